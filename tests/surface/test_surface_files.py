"""Files as editors save them, and as accidents leave them."""

import random
import re
from pathlib import Path

import pytest

from pyforte.diagnostics import InputError
from pyforte.surface import read_file, read_source

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").rglob("*.rs"))
CLEAN = """// Café.
#[spec(fn(x: SInt[1, 0, 0])
    -> SInt[2, 0, 0])]
fn f(x: SInt) -> SInt {
    x.add(x)
}
"""


def read(tmp_path, data):
    (tmp_path / "k.rs").write_bytes(data)
    return read_file(tmp_path / "k.rs")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *((mark, e) for mark in ("", "\ufeff") for e in ("utf-8", "utf-16-le", "utf-16-be")),
        ("\ufeff", "utf-32-le"),
        ("", "latin-1"),
    ],
)
def test_each_encoding_reads_like_the_clean_file(tmp_path, mark, encoding, newline):
    found = read(tmp_path, (mark + CLEAN.replace("\n", newline)).encode(encoding)).program
    clean = read_source(CLEAN).program
    assert found == clean
    assert found.functions[0].body.span == clean.functions[0].body.span


def test_tabs_and_nested_comments():
    text = CLEAN.replace("    ", "\t").replace("fn f", "/* fn g() {} /* } */ // */ fn f")
    assert read_source(text).program == read_source(CLEAN).program


def test_a_character_may_straddle_the_parser_s_chunks():
    for padding in range(4):
        name = "値" * 30_000
        assert read_source(" " * padding + f"fn {name}() {{}}").program.functions[0].name == name


@pytest.mark.parametrize("separator", ["\u2028", "\x85", "\x0c"])
def test_only_a_line_feed_ends_a_comment(separator):
    functions = read_source(f"// a{separator}fn g() {{}}\nfn f() {{}}").program.functions
    assert [(f.name, f.span.line) for f in functions] == [("f", 2)]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "no function"),
        (b"// fn f() {}", "no function"),
        (b"\x7fELF\x02\x01\x01\x00 and so on", "not a text file"),
        (b"fn caf\xe9() {}", "not UTF-8"),
        (CLEAN.encode("utf-16")[:-1], "breaks off"),
        (b"fn f() {\n// a\r loop {}\n}", "carriage return"),
        ("fn f() { /* \u202e */ }".encode(), "U+202E"),
        (b"fn f() {\n    let x = 1;\n", "1:8: syntax error: this `{` is never closed"),
    ],
)
def test_unusable_bytes(tmp_path, data, words):
    with pytest.raises(InputError, match=re.escape(words)):
        read(tmp_path, data)


@pytest.mark.parametrize("name", ["missing.rs", "."])
def test_unreadable_path(tmp_path, name):
    with pytest.raises(InputError, match="cannot read"):
        read_file(tmp_path / name)


def mutants(seed, count):
    """Examples with a few tokens dropped, repeated or replaced. Many of them still parse."""
    rng = random.Random(seed)
    split = re.compile(r"\w+|\s+|.", re.DOTALL).findall
    files = [split(re.sub("//.*", "", path.read_text(encoding="utf-8"))) for path in EXAMPLES]
    extra = [
        "&",
        "&mut ",
        "*",
        "_",
        "()",
        "@",
        "é",
        "/*",
        '"',
        "vec![]",
        ".0",
        "0.5",
        "[0]",
        "self",
    ]
    for _ in range(count):
        tokens = list(rng.choice(files))
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(tokens))
            alike = [t for t in tokens if t[:1].isalnum() == tokens[at][:1].isalnum()]
            choices = [rng.choice(alike)] * 4 + ["", tokens[at] * 2, rng.choice(extra) + tokens[at]]
            tokens[at] = rng.choice(choices)
        yield "".join(tokens)


def test_fuzz_gives_a_module_or_a_placed_error():
    read_whole = 0
    for text in mutants(seed=4, count=600):
        try:
            read_source(text)
            read_whole += 1
        except InputError as error:
            assert error.span is None or error.span.line <= text.count("\n") + 1, text
    assert 20 < read_whole < 580
