PYTHON ?= python3
VENV ?= .venv
PAIR ?= en-ja
export PYTHON

BIN = $(VENV)/bin
SWIPL = swipl -q -f none --no-packs --on-error=status --on-warning=status
HAS_JANUS_PROLOG = $(SWIPL) -g 'current_prolog_flag(version, V), V >= 90112' -t halt 2>/dev/null

.PHONY: help install install-dev demo test lint test-python test-prolog check-prolog \
	review accept words features test-janus test-janus-here bench system-dictionary \
	dictionaries mongolian-costs
.NOTPARALLEL:

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' Makefile | awk -F'|' '{printf "%-18s %s\n", $$1, $$2}'

install: ## Install whatever is missing, and leave the command at .venv/bin/yakugo
	@scripts/system-packages.sh python prolog wordnet
	@scripts/environment.sh $(VENV)

install-dev:
	@scripts/system-packages.sh python prolog wordnet git
	@scripts/environment.sh $(VENV) dev

demo: install ## Learn the starter corpus, show a rule, and translate new sentences
	@scripts/demo.sh $(BIN)/yakugo

test: lint check-prolog test-prolog test-python ## Run every check and every test

lint: install-dev ## Run ruff and mypy, and check the direction of imports
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

check-prolog: install-dev ## Load each Prolog module alone, without a warning, and run check/0
	@find prolog -name '*.pl' ! -path '*/dictionary/*' | sort | LC_ALL=C xargs -P 2 -I FILE sh -c \
		'$(SWIPL) -g check_module -t halt scripts/prolog_checks.pl -- "$$0" </dev/null \
			|| { echo "$$0 does not pass check/0" >&2; exit 1; }' FILE

test-prolog: install-dev ## Run the plunit tests
	$(SWIPL) -g run_test_files -t halt scripts/prolog_checks.pl -- tests/prolog </dev/null

test-python: install-dev ## Run pytest
	@scripts/system-packages.sh chromium gettext
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=loadfile

review: install-dev ## Show the examples and table rows whose output changed; ONLY="en-ja negation"
	@$(BIN)/python tests/translation/regression.py review $(ONLY)

accept: install-dev ## Write those outputs into the rules and the tables, once you have read them
	@$(BIN)/python tests/translation/regression.py accept $(ONLY)

words: install-dev ## Add the words that they lack to the tests' fixed dictionary
	@$(BIN)/python tests/translation/regression.py words $(ONLY)

features: ## Write the cases and features that prolog/features.pl declares as Python's types
	$(SWIPL) -g write_types -t halt scripts/feature_types.pl >pyside/yakugo/features.py

test-janus: ## Test the janus bridge; in a Debian 13 root if SWI-Prolog is too old here
	@scripts/system-packages.sh python prolog
	@if $(HAS_JANUS_PROLOG); then $(MAKE) test-janus-here; \
	else scripts/in-debian-13.sh test-janus-here; fi

test-janus-here: install-dev
	@scripts/system-packages.sh compiler
	@scripts/environment.sh $(VENV) janus
	YAKUGO_BRIDGE=janus $(BIN)/pytest tests/engine/bridge
	@$(MAKE) check-prolog test-prolog

bench: install-dev ## Time learning and translating against spaCy, on CORPUS=path (English, Japanese)
	@test -n "$(CORPUS)" || { echo "Name the pairs: make $@ CORPUS=path" >&2; exit 2; }
	@scripts/system-packages.sh compiler
	-@scripts/environment.sh $(VENV) bench
	$(BIN)/python benchmarks/against_parsing.py $(CORPUS)

system-dictionary: install ## Induce the system dictionary of PAIR (en-ja) from CORPUS=path
	@test -n "$(CORPUS)" || { echo "Name the pairs: make $@ CORPUS=path" >&2; exit 2; }
	$(BIN)/python -m yakugo.api.system --pair $(PAIR) $(CORPUS)

dictionaries: install ## Induce every shipped dictionary from the corpora in the folder TRAIN=path
	@test -n "$(TRAIN)" || { echo "Name the corpora's folder: make $@ TRAIN=path" >&2; exit 2; }
	$(BIN)/python -m yakugo.api.rebuilding $(TRAIN) $(addprefix --pair ,$(ONLY))

mongolian-costs: install ## Estimate the Mongolian lattice's costs from SEGMENTS="file..."
	@test -n "$(SEGMENTS)" || { echo "Name the segmented files: make $@ SEGMENTS=path" >&2; exit 2; }
	$(BIN)/python -m yakugo.languages.mn.analysis.estimation $(SEGMENTS)
