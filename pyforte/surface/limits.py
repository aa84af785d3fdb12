"""How much the reader takes. Each limit is far above real use; docs/language.md lists them."""

FILE_BYTES = 2 << 20
NESTING = 100  # levels of expressions, blocks, patterns or types
STATEMENTS = 10_000  # in one function
SOURCES = 256
TUPLE_PARTS = 256  # counting those of inner tuples
SPEC_TERMS = 2_000  # in one expression of a spec, with `%`, `abs` and `if` written out
NUMBER_BITS = 128
