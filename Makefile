# make deps demo   install what is missing, build, and score the sample year
# make deps test   the same for the tests
# See docs/development.md for the other targets.

BUILD ?= build
CFLAGS ?= -O2 -g
CTY ?= /usr/share/hamradio-files/cty.dat
PYTHON ?= /usr/bin/python3

ifneq ($(filter deps,$(MAKECMDGOALS)),)

# The other goals need the packages even to be planned, so they get a make of their own.
GOALS := $(filter-out deps,$(MAKECMDGOALS))
.PHONY: deps $(GOALS)
deps:
	@tools/install-deps $(GOALS)
	@$(if $(GOALS),$(MAKE) --no-print-directory -j$$(nproc) -Otarget $(GOALS))
$(GOALS): deps
	@:

else

LIBRARY_MODULES := glib-2.0 gio-2.0 libcjson libzip expat freexl xlsxwriter erfa pangocairo gmime-3.0 libxml-2.0
MODULES := $(LIBRARY_MODULES) libmicrohttpd
LIBRARY_CFLAGS := $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(MODULES) 2>/dev/null))
LIBS := $(shell pkg-config --libs $(MODULES) 2>/dev/null) -lcsv -lm
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
PREPROCESS = -std=c11 -D_GNU_SOURCE -Iinclude -Isrc $(LIBRARY_CFLAGS) $(CPPFLAGS)
COMPILE = $(CC) $(PREPROCESS) $(CFLAGS) $(SANITIZE) -MMD -MP
LINK = $(CC) $(CFLAGS) $(SANITIZE) -Wl,--as-needed $(LDFLAGS)

# Of the folders under src/os/, only that of this system is built.
SYSTEM ?= posix
SOURCES := $(sort $(shell find src -name '*.c' ! -path 'src/os/*/*' ! -path 'src/browser/*') \
	$(wildcard src/os/$(SYSTEM)/*.c))
FRONT_SOURCES := $(filter src/cli/% src/server/% src/pages/%,$(SOURCES))
LIBRARY_SOURCES := $(filter-out $(FRONT_SOURCES),$(SOURCES))
FRONT_OBJECTS := $(FRONT_SOURCES:%.c=$(BUILD)/%.o)
LIBRARY_OBJECTS := $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/builtin.o
BUILTIN_FOLDERS ?= categories sessions data samples/2020-spring samples/2020-autumn
BUILTIN_FILES := $(sort $(shell find $(BUILTIN_FOLDERS) -type f 2>/dev/null))
# The engine of the operators' page is built in, and kept up to date, once a goal has asked for it.
PAGE := build/page
ENGINE ?= $(if $(wildcard $(PAGE)/engine.wasm)$(filter page test-page bench deb windows test-windows,$(MAKECMDGOALS)),\
	$(addprefix $(PAGE)/,engine.wasm engine.js licences.txt))
LIBRARY := $(BUILD)/libemetrophy.a
PROGRAM := $(BUILD)/emetrophy

.PHONY: all clean libraries
.DELETE_ON_ERROR:
all: $(PROGRAM)

libraries:
	@pkg-config --exists $(MODULES) && test -f $(CTY) || \
		{ echo "Some libraries are missing: run 'make deps' first." >&2; exit 1; }

$(PROGRAM): $(FRONT_OBJECTS) $(LIBRARY)
	@echo "  LINK  $@"
	@$(LINK) -o $@ $^ $(LIBS)

$(LIBRARY): $(LIBRARY_OBJECTS)
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/src/%.o: src/%.c | libraries
	@mkdir -p $(@D)
	@echo "  CC    $<"
	@$(COMPILE) $(WARNINGS) $(WERROR) -c -o $@ $<

$(BUILD)/it.mo: $(wildcard po/it/*.po) | libraries
	@mkdir -p $(@D)
	@msgcat --use-first $^ | msgfmt --check-format --no-hash -o $@ -

$(BUILD)/builtin.c: $(BUILTIN_FILES) $(BUILD)/it.mo $(wildcard $(CTY)) $(ENGINE)
	@{ echo '<gresources><gresource prefix="/">'; \
	   printf '<file>%s</file>\n' $(BUILTIN_FILES); \
	   $(foreach file,$(ENGINE),echo '<file alias="$(notdir $(file))">$(file)</file>';) \
	   echo '<file alias="it.mo">$(BUILD)/it.mo</file><file alias="cty.dat">$(CTY)</file>'; \
	   echo '</gresource></gresources>'; } > $(BUILD)/builtin.xml
	@glib-compile-resources --generate-source --manual-register --internal --c-name et_builtin \
		--sourcedir . --target $@ $(BUILD)/builtin.xml

$(BUILD)/builtin.o: $(BUILD)/builtin.c
	@$(COMPILE) -c -o $@ $<

clean:
	rm -rf $(BUILD)

include $(wildcard mk/*.mk)
-include $(LIBRARY_OBJECTS:.o=.d) $(FRONT_OBJECTS:.o=.d)

endif
