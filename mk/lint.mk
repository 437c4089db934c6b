# FILES narrows `format` and `tidy`: make tidy FILES="src/core/call.c"
FILES ?= $(sort $(shell find src include tests examples tools -name '*.[ch]' 2>/dev/null))
# What only Windows' headers can parse is left to `make test-windows`.
WINDOWS_FILES := $(foreach file,$(FILES),$(if $(findstring /windows/,$(file)),$(file)))
TIDY_GOALS := $(addprefix tidy/,$(filter-out $(if $(filter windows,$(SYSTEM)),,$(WINDOWS_FILES)),$(filter %.c,$(FILES))))

.PHONY: lint format check-format tidy check-flow check-translations $(TIDY_GOALS)
lint: check-format check-flow check-translations tidy

format:
	@clang-format -i $(FILES)

check-format:
	@clang-format --dry-run --Werror $(FILES)

tidy: $(TIDY_GOALS)
$(TIDY_GOALS): tidy/%:
	@clang-tidy --quiet $* -- $(PREPROCESS) -Itests/support -fno-caret-diagnostics

check-flow:
	@tools/check-flow

# Prints each marked sentence that has no Italian.
check-translations:
	@mkdir -p $(BUILD)
	@xgettext --from-code=UTF-8 -k_ -kN_ -kET_PLURAL:2 --force-po \
		-o $(BUILD)/marked.pot $(filter src/%,$(FILES))
	@xgettext --from-code=UTF-8 -kET_PLURAL:3 --join-existing \
		-o $(BUILD)/marked.pot $(filter src/%,$(FILES))
	@msgcat --use-first po/it/*.po | msgmerge --quiet --no-fuzzy-matching - $(BUILD)/marked.pot \
		> $(BUILD)/merged.po
	@msgfmt --check-format -o /dev/null $(BUILD)/merged.po
	@! msgattrib --untranslated --no-obsolete --no-wrap $(BUILD)/merged.po | grep -A1 '^#:'
