"""The reader: annotated Rust in, calculus terms with source spans out.

It is in the trusted base. What it lowers means what Rust means, over unbounded integers, and it
refuses everything else by name.
"""

from pyforte.surface.reader import Module, read_file, read_source

__all__ = ["Module", "read_file", "read_source"]
