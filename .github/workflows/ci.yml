name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
      - run: make test PYTHON=python
        env:
          PYTEST_ADDOPTS: --junitxml=build/tests.xml
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: tests
          path: build/tests.xml

  proofs:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: mamba-org/setup-micromamba@v2
      - name: Check the proofs, and compare the claims with the base's
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: |
          mkdir -p build
          against=
          if git show "$BASE:proofs_manifest.toml" > build/base_manifest.toml; then
            against="--against build/base_manifest.toml"
          fi
          make proofs PYTHON=python ARGS="--junit build/proofs.xml --summary build/proofs.md $against"
      - name: Show the summary
        if: ${{ !cancelled() && hashFiles('build/proofs.md') != '' }}
        run: cat build/proofs.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: proofs
          path: |
            build/report
            build/proofs.xml
            build/proofs.md

  official-lean:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install the toolchain that lean-toolchain names
        id: toolchain
        uses: leanprover/lean-action@v1
        with:
          auto-config: "false"
          use-mathlib-cache: "false"
          use-github-cache: "false"
      - run: lake build
      - name: Check the proofs with that toolchain
        if: ${{ !cancelled() && steps.toolchain.outcome == 'success' }}
        run: make proofs PYTHON=python ARGS="--lean $(lean --print-prefix)"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: proofs-official-lean
          path: build/report
