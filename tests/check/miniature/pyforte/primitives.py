"""Each primitive adds some steps to a count, and claims to add at most a constant."""

PRIMITIVES = {
    "Count::once": {"steps": 1, "constant": 1, "roles": ("tie", "tight")},
    "Count::twice": {"steps": 2, "constant": 2, "roles": ("tie", "tight")},
}
