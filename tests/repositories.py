"""Git repositories for tests, whatever the user's own settings are."""

import os
import subprocess


def commit_all(root):
    """Commit every file of a folder, and return the commit."""
    env = {"PATH": os.environ["PATH"], "GIT_CONFIG_NOSYSTEM": "1"}
    git = ["git", "-C", root, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init"], ["add", "."], ["commit", "-m", "Start"], ["rev-parse", "HEAD"]):
        done = subprocess.run([*git, *words], env=env, check=True, capture_output=True, text=True)
    return done.stdout.strip()
