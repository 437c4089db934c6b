# make deps page        the program with the engine of the operators' page, which is WebAssembly
# make deps test-page   that page in Chromium
# See docs/page.md.
PAGE_PREFIX := $(PAGE)/libraries
# Debian's source packages, the slowest first.
PAGE_PACKAGES := glib2.0 libzip erfa libxlsxwriter libxml2 pcre2 zlib expat freexl cjson libcsv
page_built = $(1:%=$(PAGE_PREFIX)/%.built)

# Debian's emscripten, eslint and tsc find their modules there, whichever Node.js runs them.
export NODE_PATH := /usr/share/nodejs
export EM_COMPILER_WRAPPER := $(shell command -v ccache)

ifneq ($(SYSTEM),browser)

.PHONY: page test-page page-libraries
page: $(PROGRAM)
test-page: $(addprefix run/,$(PAGE_TESTS))

# The Makefile's own rules compile it, in a second make that sees only the browser's libraries.
$(PAGE)/engine.wasm: page-libraries
	@$(MAKE) --no-print-directory -s SYSTEM=browser BUILD=$(PAGE) EXE= CC=emcc AR=emar CFLAGS=-Os LDFLAGS= SANITIZE= \
		WARNINGS='-Wall -Wno-unused-variable' PROGRAM=$(PAGE)/none CPPFLAGS= LIBRARY_CFLAGS='-isystem $(PAGE_PREFIX)/include' \
		BUILTIN_FOLDERS='categories sessions data' ENGINE= $@
$(PAGE)/engine.js: $(PAGE)/engine.wasm ;

# The page is handed on to others, so it carries the licences of what is in it.
$(PAGE)/licences.txt: packaging/copyright $(call page_built,$(PAGE_PACKAGES))
	@{ cat $<; tail -v -n +1 /usr/share/emscripten/system/lib/libc/musl/COPYRIGHT; cd $(PORT_SOURCES) && \
		tail -n +1 $$(find $(PAGE_PACKAGES:%=%/) -maxdepth 1 ! -type d \( -iname 'copying*' -o -iname 'licen[cs]e*' \) | sort); \
	} | iconv -c -t UTF-8 -f UTF-8 | tr -d '\f' > $@

page-libraries: $(call page_built,$(PAGE_PACKAGES))
$(call page_built,glib2.0): $(call page_built,pcre2)
$(call page_built,libzip libxlsxwriter): $(call page_built,zlib)

$(PAGE_PREFIX)/%.built: $(PORT_SOURCES)/%/.version
	@echo "  PORT  $* for the browser"
	@mkdir -p $(@D)
	@packaging/page/build-library $* $(PORT_SOURCES) $(@D) > $(@D)/$*.log 2>&1 || \
		{ tail -n 30 $(@D)/$*.log; echo "The rest is in $(@D)/$*.log"; exit 1; }
	@touch $@

else

# A browser has files in memory, which serve as scratch files. It has no mail, PDF or session folder.
ENGINE_SOURCES := $(wildcard src/browser/*.c) src/os/posix/disk.c src/os/posix/terminal.c \
	$(filter-out src/cli/% src/server/% src/pages/manager/% src/pages/home/% src/pages/post/% src/session/home/% \
		src/session/post/% src/session/publish/% src/session/desk/% src/write/pdf/% src/%/mail.c,$(SOURCES))
ENGINE_OBJECTS := $(ENGINE_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/builtin.o

# GLib calls through pointers that are cast to other types, which WebAssembly alone would refuse.
$(PAGE)/engine.wasm: $(ENGINE_OBJECTS) $(call page_built,$(PAGE_PACKAGES))
	@echo "  LINK  $@"
	@$(LINK:-Wl,--as-needed=) -o $(PAGE)/engine.js $(ENGINE_OBJECTS) $(wildcard $(PAGE_PREFIX)/lib/*.a) --no-entry \
		-sEMULATE_FUNCTION_POINTER_CASTS -sWASM_BIGINT -sENVIRONMENT=worker -sMODULARIZE -sEXPORT_NAME=startEngine \
		-sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=512MB \
		-sEXPORTED_FUNCTIONS=_et_engine_open,_et_engine_answer,_malloc,_free

-include $(ENGINE_OBJECTS:.o=.d)

endif
