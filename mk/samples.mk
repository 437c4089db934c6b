DEMO := $(BUILD)/demo

.PHONY: demo samples
demo: $(PROGRAM)
	@mkdir -p $(DEMO)
	$(PROGRAM) score samples/2020-spring -o $(DEMO)/spring
	$(PROGRAM) score samples/2020-autumn -o $(DEMO)/autumn
	$(PROGRAM) trophy samples/2020-spring samples/2020-autumn -o $(DEMO)/trophy
	$(if $(ENGINE),$(PROGRAM) page --session eme-2020-spring --mail-to logs@example.org -o $(DEMO)/operators.html)
	@echo
	@echo "That was a made-up year. Open these in a browser:"
	@printf '  $(DEMO)/%s/public/index.html\n' spring autumn trophy
	@$(if $(ENGINE),echo "  $(DEMO)/operators.html")
	@echo "Workbooks, PDFs and certificates are beside them; the manager's reports are in private/."

samples:
	$(PYTHON) tools/generate.py samples samples
