"""Puts a copy of the project in the wheel, which an installed `forte proofs` checks."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CarryProject(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An editable install uses the checkout itself, whose manifest may not be written yet.
        if version != "editable":
            for name in ("lean", "examples", "proofs_manifest.toml"):
                build_data["force_include"][name] = f"pyforte/_project/{name}"
