PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: report check test lint coq-8.20 benchmark clean

report: .venv/.product  ## check the paper and write reports/
	$(BIN)/verify report

check: .venv/.product  ## the gate
	$(BIN)/verify check

test: .venv/.test
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --quiet

lint: .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

coq-8.20: .venv/.test .coq-8.20/bin/coqc  ## the Coq checks again, with Debian 13's Coq
	PATH="$(CURDIR)/.coq-8.20/bin:$$PATH" REQUIRE_COQ=1 $(BIN)/pytest --quiet tests/test_coq
	PATH="$(CURDIR)/.coq-8.20/bin:$$PATH" $(BIN)/verify coq --out .coq-8.20/paper

.coq-8.20/bin/coqc:
	tools/debian13-coq.sh .coq-8.20

benchmark: .venv/.benchmark
	set -e; for script in benchmarks/*_speed.py; do echo "== $$script"; $(BIN)/python $$script; done

clean:
	rm -rf .venv .coq-8.20 build dist *.egg-info .*_cache

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.product: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

.venv/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable ".[$*]"
	touch $@
