# make deps windows        build/windows/emetrophy.exe, and its installer beside it
# make deps test-windows   the tests, under Wine
# See docs/windows.md.
WINDOWS := build/windows
WINDOWS_PREFIX := $(WINDOWS)/libraries
MINGW := x86_64-w64-mingw32
# Debian's source packages, the slowest first.
WINDOWS_PACKAGES := glib2.0 harfbuzz cairo pango1.0 libmicrohttpd gmime libxml2 libxlsxwriter libzip pcre2 \
	libffi pixman libpng1.6 fribidi erfa expat freexl cjson libcsv
windows_built = $(1:%=$(WINDOWS_PREFIX)/%.built)

ifneq ($(SYSTEM),windows)

# The Makefile's own rules build the program, in a second make that sees only Windows' libraries.
WINDOWS_ENVIRONMENT := env PKG_CONFIG_PATH= \
	PKG_CONFIG_LIBDIR=$(abspath $(WINDOWS_PREFIX))/lib/pkgconfig:/usr/$(MINGW)/lib/pkgconfig
FOR_WINDOWS = --no-print-directory SYSTEM=windows EXE=.exe BUILD=$(WINDOWS) PROGRAM=$(WINDOWS)/emetrophy.exe \
	AR=$(MINGW)-ar CFLAGS=-O2 ENGINE='$(ENGINE)' \
	CC='$(if $(shell command -v ccache),ccache )$(MINGW)-gcc' LDFLAGS='-static -s' SANITIZE=

.PHONY: windows windows-libraries test-windows
windows: windows-libraries $(ENGINE)
	@$(WINDOWS_ENVIRONMENT) $(MAKE) $(FOR_WINDOWS) installer

# TESTS narrows it to some files, and ONLY to the tests whose names have a word.
test-windows: windows $(call windows_built,check) $(PROGRAM)
	@$(WINDOWS_ENVIRONMENT) $(MAKE) $(FOR_WINDOWS) test-programs $(if $(TESTS),,tidy-own)
	@NATIVE=$(abspath $(PROGRAM)) $(PYTHON) tests/windows/under_wine.py $(if $(ONLY),--only $(ONLY)) $(TESTS)

windows-libraries: $(call windows_built,$(WINDOWS_PACKAGES))
$(call windows_built,glib2.0): $(call windows_built,pcre2 libffi)
$(call windows_built,gmime freexl): $(call windows_built,glib2.0)
$(call windows_built,cairo): $(call windows_built,pixman libpng1.6)
$(call windows_built,pango1.0): $(call windows_built,glib2.0 cairo fribidi harfbuzz)

$(WINDOWS_PREFIX)/%.built: $(PORT_SOURCES)/%/.version
	@echo "  PORT  $*"
	@mkdir -p $(@D)
	@packaging/windows/build-library $* $(PORT_SOURCES) $(@D) > $(@D)/$*.log 2>&1 || \
		{ tail -n 30 $(@D)/$*.log; echo "The rest is in $(@D)/$*.log"; exit 1; }
	@touch $@

else

override CPPFLAGS += -D_WIN32_WINNT=0x0A00 -D__USE_MINGW_ANSI_STDIO=1 -include src/os/windows/gnu.h
# The stack is as large as on Linux. src/os/windows/gio.c explains the wrap.
LIBS := -Wl,--stack,8388608,--wrap=gio_win32_appinfo_init,-u,__wrap_gio_win32_appinfo_init $(BUILD)/resources.o \
	$(shell pkg-config --static --libs $(MODULES)) -lcsv -lintl -lbcrypt -lssp
CHECK_LIBS := -lcheck
$(PROGRAM) $(UNIT_TESTS): | $(BUILD)/resources.o
$(BUILD)/builtin.o: $(call windows_built,$(WINDOWS_PACKAGES))

.PHONY: installer test-programs tidy-own
# `make lint` has no Windows headers to read these with.
tidy-own: PREPROCESS += --target=$(MINGW)
tidy-own: $(addprefix tidy/,$(filter %.c,$(WINDOWS_FILES)))
installer: $(BUILD)/emetrophy-$(VERSION)-setup.exe
test-programs: $(BUILD)/tests/windows/probe.exe \
	$(patsubst %.c,$(BUILD)/%.exe,$(filter %.c,$(or $(TESTS),$(UNIT_SOURCES))))

$(BUILD)/emetrophy-$(VERSION)-setup.exe: $(PROGRAM) $(BUILD)/emetrophy-app.exe $(DOCUMENTS) \
		$(wildcard packaging/windows/*)
	@echo "  PACK  $@"
	@packaging/windows/make-installer $(BUILD) $(VERSION) $(PORT_SOURCES) $(WINDOWS_PACKAGES)

$(BUILD)/emetrophy-app.exe: packaging/windows/launcher.c src/os/windows/stop_event.h $(BUILD)/resources.o
	@$(LINK) -std=c11 -Isrc $(WARNINGS) $(WERROR) -municode -mwindows -o $@ $< $(BUILD)/resources.o -lshlwapi

$(BUILD)/tests/windows/probe.exe: tests/windows/probe.c
	@mkdir -p $(@D)
	@$(LINK) -Wall -Wextra $(WERROR) -municode -o $@ $<

$(BUILD)/resources.o: $(addprefix packaging/windows/,emetrophy.rc emetrophy.manifest icon.py) include/emetrophy/base.h
	@$(PYTHON) packaging/windows/icon.py $(BUILD)/emetrophy.ico
	@$(MINGW)-windres -I$(BUILD) -I$(<D) -DVERSION_NUMBERS=$$(echo $(VERSION) | tr . ,) $< $@

endif
