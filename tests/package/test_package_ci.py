"""The workflow and the pre-commit hook."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import yaml

from pyforte.check.layout import own_root
from tests.check.gate_project import SIGMA
from tests.repositories import commit_all

ROOT = own_root()
WORKFLOW = ROOT / ".github/workflows/ci.yml"
HOOKS = ROOT / ".pre-commit-hooks.yaml"


def run(*words, cwd=ROOT, **variables):
    env = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    env["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}"
    return subprocess.run(words, cwd=cwd, env=env | variables, capture_output=True, text=True)


def test_the_workflow_and_the_hook_fit_their_schemas():
    for words in (
        ("check_jsonschema", "--builtin-schema", "vendor.github-workflows", WORKFLOW),
        ("pre_commit", "validate-manifest", HOOKS),
    ):
        done = run(sys.executable, "-m", *words)
        assert done.returncode == 0, done.stdout


def test_the_workflows_step_reports_a_failure_and_the_changed_claims(mini):
    steps = yaml.safe_load(WORKFLOW.read_text())["jobs"]["proofs"]["steps"]
    (script,) = (step["run"] for step in steps if "BASE" in step.get("env", ()))
    base = commit_all(mini.root)
    mini.edit(SIGMA, '"constant": 2', '"constant": 1')
    shutil.copy(ROOT / "Makefile", mini.root)
    shutil.copytree(ROOT / ".ci", mini.root / ".ci")
    # The real recipe, with this environment's `forte` in place of a new installation.
    launcher = f"{sys.executable} -P -m"
    wrapper = f'make() {{ command make -o .venv/base.stamp RUN="{launcher}" "$@"; }}\n'
    for commit, compared in ((base, True), ("0" * 40, False)):
        done = run("sh", "-ec", wrapper + script, cwd=mini.root, BASE=commit, FORTE_LEAN="")
        assert (done.returncode, "Error 1" in done.stderr) == (2, True), done.stderr
        assert ("| twice | changed" in mini.read("build/proofs.md")) == compared
        assert "<failure" in mini.read("build/proofs.xml")
        assert 'id="verdict">Failed' in mini.read("build/report/index.html")


def test_pre_commit_passes_a_sound_kernel_and_stops_a_wrong_one(tmp_path):
    (hook,) = yaml.safe_load(HOOKS.read_text())
    # As `system`, the hook uses this environment's `forte`, and nothing is installed.
    config = {"repos": [{"repo": "local", "hooks": [{**hook, "language": "system"}]}]}
    project = tmp_path / "project"
    project.mkdir()
    (project / ".pre-commit-config.yaml").write_text(yaml.safe_dump(config))
    for examples, status, words in (("examples", 0, "Passed"), ("examples/rejected", 1, "Failed")):
        shutil.copy(ROOT / examples / "histogram.rs", project)
        commit_all(project)
        home = str(tmp_path / "home")
        done = run("pre-commit", "run", "--all-files", cwd=project, PRE_COMMIT_HOME=home)
        assert (done.returncode, words in done.stdout) == (status, True), done.stdout
    assert "histogram.rs:" in done.stdout
