# tests/ has a folder for each of src/. A test_NAME.c there is a Check program, and a test_NAME.py
# runs the built program. Each is a goal of its own, so that -j runs them side by side:
# make run/tests/score/test_eme_tables.c
UNIT_SOURCES := $(sort $(shell find tests -name 'test_*.c'))
CLI_SOURCES := $(sort $(shell find tests -name 'test_*.py' ! -path 'tests/browser/*'))
# These need the engine, and so Emscripten: make test-page
PAGE_TESTS := $(wildcard tests/browser/test_*.py)
UNIT_TESTS := $(UNIT_SOURCES:%.c=$(BUILD)/%$(EXE))
UNIT_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
CHECK_LIBS ?= $$(pkg-config --libs check)

.PHONY: test test-unit test-cli sanitize $(addprefix run/,$(UNIT_SOURCES) $(CLI_SOURCES) $(PAGE_TESTS))
test: test-unit test-cli
test-unit: $(addprefix run/,$(UNIT_SOURCES))
test-cli: $(addprefix run/,$(CLI_SOURCES))

$(addprefix run/,$(UNIT_SOURCES)): run/%.c: $(BUILD)/%$(EXE)
	@G_DEBUG=fatal-criticals $<

# ONLY narrows it to the tests whose names have that word.
$(addprefix run/,$(CLI_SOURCES) $(PAGE_TESTS)): run/%: $(PROGRAM)
	@echo "  TEST  $*"
	@EMETROPHY=$(abspath $(PROGRAM)) PYTHONPATH=tests/support:$(*D) \
		$(PYTHON) -m unittest $(if $(ONLY),-k $(ONLY)) $(basename $(*F))

# GOAL names what to run under the sanitizers.
GOAL ?= test
sanitize:
	@G_SLICE=always-malloc $(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g' \
		SANITIZE='$(SANITIZERS)' $(GOAL)

# The work on all cores, under ThreadSanitizer. FOLDERS are what is scored.
FOLDERS ?= samples/2020-spring tests/data/trophy-2020/spring
GLIB_LOCKS := g_mutex_lock g_mutex_trylock g_mutex_unlock g_cond_wait_until g_once_init_enter g_once_init_leave
.PHONY: test-threads
test-threads: $(BUILD)/tests/threads/glib_locks.o
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/threads CFLAGS='-O1 -g' ENGINE= SANITIZE=-fsanitize=thread \
		LDFLAGS='$< $(GLIB_LOCKS:%=-Wl,--wrap=%)'
	@for folder in $(FOLDERS); do \
		G_SLICE=always-malloc setarch -R $(BUILD)/threads/emetrophy score $$folder > /dev/null || exit; done

$(BUILD)/tests/%.o: tests/%.c | libraries
	@mkdir -p $(@D)
	@echo "  CC    $<"
	@$(COMPILE) -Itests/support -O0 -Wall -Wextra $(WERROR) -c -o $@ $<

$(BUILD)/tests/support.a: $(UNIT_SUPPORT)
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/tests/pages.a: $(filter $(BUILD)/src/pages/%,$(FRONT_OBJECTS))
	@rm -f $@
	@$(AR) qcs $@ $^

$(UNIT_TESTS): %$(EXE): %.o $(BUILD)/tests/support.a $(BUILD)/tests/pages.a $(LIBRARY)
	@$(LINK) -o $@ $^ $(LIBS) $(CHECK_LIBS)

-include $(UNIT_SOURCES:%.c=$(BUILD)/%.d) $(UNIT_SUPPORT:.o=.d)
