"""The lexer and the scan, and that real Lean reads the hard cases as they do."""

import pytest

from pyforte.check.lean.scan import scan
from tests.lean_session import LeanSession


def findings(code, **options):
    return scan(f"namespace Forte\n{code}\nend Forte", **options).findings


@pytest.mark.parametrize(
    "code",
    [
        "-- sorry",
        "/- a /- sorry -/ sorry -/",
        "/-- axiom -/ def a := 1 /-! unsafe -/",
        'def a := "sorry \\" sorry"',
        'def a := r#"sorry " sorry"#',
        "def «not sorry» := not_partial sorry' partialSum axioms",
        "def a := f 'x' h' '\\n'",
        "@[simp, local reducible] def a := #[1]",
        "attribute [-simp, instance 10] a",
        "set_option maxRecDepth 9 in instance (priority := 5) : A := a",
        "theorem List.mine : a.prefix = b := rfl",
        "section A\nnamespace B\nend B\nend A\nmutual\nend\ndef a := 1",
    ],
)
def test_harmless(code):
    assert findings(code) == []


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ('def a := "--" sorry', "`sorry`"),
        ('def a := "/-" sorry "-/"', "`sorry`"),
        ('def a := "\\\\" sorry "x"', "`sorry`"),
        ("def a := '\"' sorry '\"'", "`sorry`"),
        ('def a := r"\\" sorry "x"', "`sorry`"),
        ("def «/-» := sorry def «-/» := 1", "`sorry`"),
        ('def «"» := sorry def «"» := 1', "`sorry`"),
        ("def a := 'x'sorry", "`sorry`"),
        ("def a := 1sorry", "`sorry`"),
        ("def a := 1e5axiom", "`axiom`"),
        ("def a := 0xfunsafe", "`unsafe`"),
        ("def a := λ_↦sorry", "`sorry`"),
        ("def a := _root_.«sorryAx»", "`sorryAx`"),
        ("/-/- -/ sorry /- -/", "`sorry`"),
        ('def a := s!"{sorry}"', "may open code"),
        ("rw [<--a] sorry", "touches an operator"),
        ("def a := {x //-x} sorry -/", "touches an operator"),
        ("def a := v[i]'\"' sorry", "touches a symbol"),
        ("/- open", "never closed"),
        ('def a := "open', "never closed"),
        ("def «open", "never closed"),
        ("set_option «debug».skipKernelTC true", "option"),
        ("set_option /- -/ warn.sorry false", "option"),
        ("#guard_msgs in def a := 1", "#guard_msgs"),
        ("#checksorry", "#checksorry"),
        ("#eval 1", "#eval"),
        ("@[simp, «macro» a] def b := 1", "attribute"),
        ("attribute [local term_parser] a", "attribute"),
        ("macro_rules | _ => a", "belongs in"),
        ('local infixl:6 "+" => f', "belongs in"),
        ("def a := `(namespace Forte)", "quotations"),
        ("with_weak_namespace _root_.Nat def gcd := 1", "with_weak_namespace"),
        ("end Forte inductive Forte.T | namespace Forte : T def Nat.gcd := 1", "kernel trusts"),
        ("import Lean", "only Forte's own"),
        ("end Forte def Nat.gcd := 1 namespace Forte", "outside"),
        ("end Forte namespace Nat", "outside"),
        ("instance (priority := (1)) _root_.Nat.gcd : A := a", "outside"),
        ("namespace A section A end A end Forte.A def Nat.gcd := 1", "outside"),
    ],
)
def test_refused(code, complaint):
    assert any(complaint in text and line == 2 for text, line in findings(code))


def test_the_notation_file_may_hold_grammar_and_nothing_else():
    assert findings('macro "a" : term => `(b)', grammar_allowed=True) == []
    assert findings('macro "a" : term => `(sorry)', grammar_allowed=True)


def test_a_module_header_is_refused():
    assert scan("module\nimport Forte.A").findings


def test_imports_and_declarations():
    scanned = scan(
        "/- import Forte.No\n-/ import Forte.A import Forte.«B»\nnamespace Forte.N\n"
        "/-- doc\n-/ theorem «a b».c : True := trivial\nend N\ndef d := 1\nend Forte"
    )
    assert scanned.imports == [("Forte.A", 2), ("Forte.B", 2)]
    assert scanned.declarations == [("Forte.N.a b.c", 5), ("Forte.d", 7)]


def test_lean_agrees_on_what_is_code(mini):
    text = "\n".join(
        [
            "/-/- -/ #check seen /- -/",
            "/- /- -/ #check hidden -/",
            "/- -- -/ #check seen",
            "-- /- \r #check hidden",
            "/- /-/ -/ #check hidden -/ #check seen",
            "/-!/- -/ #check hidden -/",
            '#print "\\" #check hidden" #check seen',
            '#print r"\\" #check seen',
            '#print r#"" #check hidden"#',
            "def «/-» : Prop := True #check seen",
        ]
    )
    with LeanSession(mini.root) as session:
        module = session.check_text("def seen : Prop := True " + text.replace("hidden", "seen"))
    by_lean = [message.line for message in module.messages if "seen : Prop" in message.text]
    scanned = scan(text.replace("seen", "sorry").replace("hidden", "sorry"))
    assert module.ok
    assert by_lean == [line for text, line in scanned.findings if "sorry" in text]
    assert by_lean == [1, 3, 5, 7, 8, 10]
