"""Users' names and comments stay text."""

import re

import pytest

from pyforte.export.certificate.text import comment, file_names, function_name

NAMES = [
    *("sorry", "axiom", "theorem", "end", "namespace", "def", "Prop", "by", "open", "partial"),
    *("metric_preservation", "leaf_validity", "table", "all_check", "x0", "signature", "privacy"),
    *("f", "fn_f", "é", "É", "数", "r#match", "__", "a" * 300),
]  # fmt: skip


def test_names_that_mean_something_to_lean(certify):
    functions = "".join(f"fn {name}({name}: i64) -> i64 {{ {name} }}\n" for name in NAMES)
    run = certify(f"""#![forte::sources(sorry, où)]
        {functions}
        #[trusted] fn admit(instance: i64) -> i64 {{ 0 }}
        #[spec(fn(λ: usize) -> SInt[0, λ])]
        fn caller(λ: usize) -> SInt {{
            let mut native_decide = SInt::constant(sorry(é(1)));
            for unsafe_ in 0..λ {{ native_decide.add_assign(SInt::from_source_où(admit(0))); }}
            native_decide
        }}
    """)
    assert run.status == 0
    theorems = {run.certificate(name)["theorem"] for name in run.functions} - {None}
    assert len(theorems) == len(NAMES) + 1


def test_comments_cannot_become_code(certify):
    run = certify("""
        #[spec(fn(x: SInt[1, 0, 0]) /* -/ axiom bad : False /- » " */ -> SInt[1, 0, 0])]
        fn same(x: SInt /* -/ \u2028 #exit \x0b\x0c\t\x1b
        axiom bad : False
        import Lean
        /- « */) -> SInt { x }
    """)
    assert run.statuses == {"same": "verified"}
    for text in run.texts.values():
        quoted = [line for line in text.splitlines() if re.search("axiom|#exit|Lean$", line)]
        assert quoted
        assert all(line.startswith("-- ") for line in quoted)


@pytest.mark.parametrize("name", ["sorry.rs", "1 -- é».x.rs", "a\nb", "Init.rs"])
def test_odd_file_names(certify, name):
    assert certify("fn f() {}", name).statuses == {"f": "verified"}


def test_each_line_of_a_comment_is_marked():
    assert comment("a\r\nb\rc\u2028\udcff\n") == "-- a\n-- b\\rc\\u2028\\udcff\n--\n"


def test_different_names_stay_different():
    files = ["k.rs", "K.rs", "k.rs", "k_rs_2.rs", "k", "a-b.rs", "a_b.rs", "a b.rs", "é.rs", "è.rs"]
    assert len({name.lower() for name in file_names(files)}) == len(files)
    assert len({function_name(name) for name in NAMES}) == len(NAMES)
