# Needs make and Python 3.11 or later, and cargo for `test`, `crate` and `bench`.
# `make proofs ARGS=--update` passes options on.

VENV := .venv
RUN := $(VENV)/bin/python -m
INSTALL := $(RUN) pip install --quiet --disable-pip-version-check --editable
# pip compiles no editable package, and Python may be set not to. Start-up would then double.
COMPILE := $(RUN) compileall -q pyforte
TOOLCHAIN := FORTE_LEAN="$$(sh .ci/lean)"
# LeanDojo, which one test needs, does not install on Python 3.13 or later.
PYTHON ?= $(shell for python in python3.12 python3.11 python3 python python3.14 python3.13; do \
	$$python -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null \
	&& echo $$python && break; done)

.PHONY: proofs test crate cargo browser docs bench lint clean
.NOTPARALLEL:

proofs: $(VENV)/base.stamp
	$(if $(filter --lean%,$(ARGS)),,$(TOOLCHAIN)) $(RUN) pyforte proofs --report build/report $(ARGS)

# Lean installs beside the rest. The gate runs on both routes, since users have both.
test:
	sh .ci/lean >/dev/null & $(MAKE) cargo lint browser; status=$$?; wait; exit $$status
	$(TOOLCHAIN) $(RUN) pyforte proofs
	$(RUN) pyforte proofs
	$(MAKE) crate
	$(RUN) pytest -n 2

crate: cargo
	cd rust && cargo fmt --all --check
	cd rust && cargo clippy --offline --quiet --all-targets -- --deny warnings
	cd rust && cargo test --offline --quiet

bench: $(VENV)/dev.stamp cargo
	$(RUN) benchmarks $(ARGS)

cargo:
	@sh .ci/cargo

browser:
	@sh .ci/browser

# Rewrites the manual's generated tables.
docs: $(VENV)/base.stamp
	$(RUN) pyforte.report.primitives docs/primitives.md
	$(RUN) pyforte.report.trusted docs/trusted-base.md

lint: $(VENV)/dev.stamp
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) mypy --strict

clean:
	rm -rf $(VENV) build dist rust/target .hypothesis .mypy_cache .pytest_cache .ruff_cache

# pip is the last thing that `venv` makes, so an environment left half made is made again.
$(VENV)/bin/pip:
	$(or $(PYTHON),$(error Python 3.11 or later is needed: name it with PYTHON=)) -m venv $(VENV)

$(VENV)/base.stamp: pyproject.toml | $(VENV)/bin/pip
	$(INSTALL) .
	$(COMPILE)
	@touch $@

$(VENV)/dev.stamp: pyproject.toml | $(VENV)/bin/pip
	$(INSTALL) '.[dev]'
	$(COMPILE)
	@touch $@ $(VENV)/base.stamp
