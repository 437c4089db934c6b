# make fuzz [TARGETS="logs xls"] [FUZZ_SECONDS=300]. See docs/fuzzing.md.
FUZZ_NAMES := $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_PROGRAMS := $(FUZZ_NAMES:%=$(BUILD)/tests/fuzz/fuzz_%)
FUZZ_SEEDS := $(BUILD)/seeds
TARGETS ?= $(FUZZ_NAMES)
FUZZ_SECONDS ?= 300
FUZZ_MAIN ?= $(BUILD)/tests/fuzz/replay.o
FUZZ_ENVIRONMENT := G_DEBUG=fatal-criticals G_SLICE=always-malloc

.PHONY: fuzz fuzz-run seeds test-fuzz
test: test-fuzz

fuzz:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g' FUZZ_MAIN= \
		SANITIZE='$(SANITIZERS) -fsanitize=fuzzer' fuzz-run

fuzz-run: $(TARGETS:%=$(BUILD)/tests/fuzz/fuzz_%) seeds
	@for name in $(TARGETS); do \
		mkdir -p tests/fuzz/findings/$$name && \
		$(FUZZ_ENVIRONMENT) $(BUILD)/tests/fuzz/fuzz_$$name -max_total_time=$(FUZZ_SECONDS) \
			-timeout=20 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
			-artifact_prefix=tests/fuzz/findings/$$name/ $(FUZZ_SEEDS)/$$name || exit 1; \
	done

test-fuzz: $(FUZZ_PROGRAMS) seeds
	@for name in $(FUZZ_NAMES); do \
		$(FUZZ_ENVIRONMENT) $(BUILD)/tests/fuzz/fuzz_$$name $(FUZZ_SEEDS)/$$name/* \
			$$(find tests/fuzz/findings -type f -path "*/$$name/*") || exit 1; \
	done

seeds:
	@$(PYTHON) tests/fuzz/seeds.py $(FUZZ_SEEDS)

$(FUZZ_PROGRAMS): %: %.o $(BUILD)/tests/fuzz/fuzz.o $(BUILD)/tests/support/packing.o $(FUZZ_MAIN) $(LIBRARY)
	@$(LINK) -o $@ $^ $(LIBS)

-include $(wildcard $(BUILD)/tests/fuzz/*.d)
