"""The proof gate: runs Lean, caches, audits, and compares with the manifest. Private."""
