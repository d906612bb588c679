PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test fuzz mutate lint check-install

demo: $(VENV)/installed
	$(BIN)/hwgen build examples/week-2.yaml --roster examples/roster.csv

test: $(VENV)/installed-dev
	$(BIN)/pytest -n auto

fuzz: $(VENV)/installed-dev
	$(BIN)/pytest -n auto tests/fuzz --hypothesis-profile=fuzz

mutate: $(VENV)/installed-dev
	$(BIN)/python -m benchmarks.mutate_steps

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

check-install: $(VENV)/installed-dev
	UV=$(BIN)/uv PYTHON=$(BIN)/python .ci/check-install

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --prefer-binary --editable '.[dev]'
	touch $@
