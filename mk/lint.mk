# FILES narrows `format` and `tidy`: make tidy FILES="src/core/call.c"
FILES ?= $(sort $(shell find src include tests examples tools packaging -name '*.[ch]' 2>/dev/null))
# What only Windows' headers can parse is left to `make test-windows`.
WINDOWS_FILES := $(foreach file,$(FILES),$(if $(findstring /windows/,$(file)),$(file)))
TIDY_GOALS := $(addprefix tidy/,$(filter-out $(if $(filter windows,$(SYSTEM)),,$(WINDOWS_FILES)),$(filter %.c,$(FILES))))

.PHONY: lint format check-format tidy check-flow check-translations check-python check-javascript check-browser \
	$(TIDY_GOALS)
lint: check-format check-flow check-translations check-python check-javascript check-browser tidy

format:
	@clang-format -i $(FILES)

check-format:
	@clang-format --dry-run --Werror $(FILES)

tidy: $(TIDY_GOALS)
$(TIDY_GOALS): tidy/%:
	@clang-tidy --quiet $* -- $(PREPROCESS) -Itests/support -fno-caret-diagnostics

check-flow:
	@tools/check-flow

check-python:
	@$(PYTHON) -m flake8 tools tests packaging
	@MYPYPATH=tools $(PYTHON) -m mypy --strict --ignore-missing-imports --cache-dir $(BUILD)/mypy \
		$(shell find tools packaging -name '*.py')

TYPE_CHECK := tsc --allowJs --checkJs --noEmit --strict --target es2021 --typeRoots none
check-javascript:
	@eslint --format unix data
	@$(TYPE_CHECK) --lib es2021,dom,dom.iterable data/web/web.js data/page/page.js
	@$(TYPE_CHECK) --lib es2021,webworker data/page/worker.js data/page/engine.d.ts

# What only the browser's engine has gets the same warnings as the rest.
check-browser:
	@$(CC) $(PREPROCESS) $(WARNINGS) -Werror -fsyntax-only src/browser/*.c src/os/browser/*.c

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
