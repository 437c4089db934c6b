# make bench [PARTS="spreadsheets pages"]. See docs/performance.md.
# The generated sessions are kept, and written again only when the generator changes.
BENCH := $(BUILD)/bench
BENCH_SESSIONS := eme-200-xlsx eme-200-xls eme-100 eme-1000 eme-10000 hf-1000 hf-10000
GENERATOR := tools/generate.py $(wildcard tools/generator/*.py)

.PHONY: bench
bench: $(PROGRAM) $(BENCH_SESSIONS:%=$(BENCH)/%.made)
	@$(PYTHON) tools/bench.py $(PROGRAM) $(BENCH) $(if $(PARTS),--parts $(PARTS))

# A session's name is RULES-LOGS, then the format unless that is Cabrillo.
bench_word = $(word $(1),$(subst -, ,$*))
$(BENCH)/%.made: $(GENERATOR)
	@echo "  MAKE  $(BENCH)/$*"
	@rm -rf $(BENCH)/$*
	@$(PYTHON) tools/generate.py $(call bench_word,1) $(BENCH)/$* --logs $(call bench_word,2) \
		$(if $(call bench_word,3),--format $(call bench_word,3) --qsos 100,--qsos 200) --busted 2 --seed 1
	@touch $@
