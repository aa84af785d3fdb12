"""What a spec means, and what a written invariant lowers to."""

from fractions import Fraction

import pytest

from pyforte.calculus import index as ix
from pyforte.calculus.notation import show_formula, show_type
from pyforte.surface import read_source


def signature(spec, header, prelude=""):
    module = read_source(f"{prelude} #[spec({spec})] fn f{header} {{}}")
    return module.program.functions[0].signature


def shown(formulas):
    return [show_formula(formula) for formula in formulas]


def at(sig, **values):
    return {v: values.get(v.name.replace(".", "_"), 0) for v in sig.given + sig.chosen}


@pytest.mark.parametrize("name", ["spec", "sig", "flux::sig", "flux_rs::sig", "flux::spec"])
def test_each_spelling_of_the_attribute(name):
    text = f"/// Doc.\n#[{name}(fn f(n: i64) -> i64[n])] #[inline] fn f(n: i64) -> i64 {{n}}"
    assert show_type(read_source(text).program.functions[0].signature.result) == "i64[n]"


def test_names_bind_by_position():
    sig = signature("fn(hi: i64, lo: _) -> i64[lo]", "(lo: i64, hi: i64) -> i64")
    assert [param.name for param in sig.params] == ["lo", "hi"]
    assert sig.result == sig.params[1].type


@pytest.mark.parametrize(
    "spec",
    [
        "fn(lo: i64, hi: i64{lo <= hi})",
        "fn(lo: i64{lo <= hi}, hi: i64)",
        "fn(lo: i64, hi: i64{v: lo <= v})",
        "fn(i64[@lo], {i64[@hi] | hi >= lo})",
        "fn(lo: i64, hi: i64,) requires /* a /* b */ */ lo <= hi, // c\n",
    ],
)
def test_ways_to_write_a_precondition(spec):
    assert shown(signature(spec, "(lo: i64, hi: i64)").requires) == ["lo <= hi"]


def test_no_spec_is_the_weakest_one():
    text = "fn f(n: usize, v: &SVecBnd, b: Budget, x: &mut SInt) -> (u64, Vec<i64>) {}"
    sig = read_source("#![forte::sources(p)]" + text).program.functions[0].signature
    assert shown(sig.requires) == ["n >= 0", "v.lo <= v.hi", "v.p >= 0", "b.eps >= 0", "x.p >= 0"]
    assert shown(sig.ensures) == ["result.0 >= 0", "result.1.len >= 0", "x'.p >= 0"]


@pytest.mark.parametrize(
    ("refinement", "env", "facts"),
    [
        ("v.a <= 2 * n && v.b == 0 && 3 >= v.sc", "2 * n, 0, 3", []),
        ("v.a <= 1", "1, result.b, result.c", ["result.b >= 0", "result.c >= 0"]),
        ("v.a <= n && v.a >= 2 && 0 == v.b && v.c == 0 && n > 4", "n, 0, 0", ["n >= 2", "n > 4"]),
        ("v.a < 2 && v.b == 0 && v.c == 0", "result.a, 0, 0", ["result.a >= 0", "result.a < 2"]),
    ],
)
def test_a_refinement_gives_each_coordinate_its_bound(refinement, env, facts):
    sig = signature(f"fn(n: i64) -> SInt{{v: {refinement}}}", "(n: i64) -> SInt")
    assert (show_type(sig.result), shown(sig.ensures)) == (f"SInt[{env}]", facts)


def test_several_bounds_give_their_minimum():
    sig = signature("fn(n: i64) -> SInt{v: v.a <= n && v.a <= 5}", "(n: i64) -> SInt")
    assert [ix.evaluate(sig.result.env[0], at(sig, n=n)) for n in (3, 9)] == [3, 5]


def test_a_bounded_parameter_takes_its_bound():
    sig = signature("fn(x: {SInt[@s] | s.a <= 5 && s.b == 0})", "(x: SInt)")
    assert show_type(sig.params[0].type) == "SInt[5, 0, s.c]"


def test_a_bounded_coordinate_that_the_result_follows_stays_a_variable():
    spec = "fn(x: {SInt[@s] | s.a <= 5 && s.b == 1}) -> SInt[s]"
    sig = signature(spec, "(x: SInt) -> SInt")
    assert show_type(sig.result) == "SInt[s.a, 1, s.c]"
    assert "s.a <= 5" in shown(sig.requires)


@pytest.mark.parametrize("token", ["Budget", "RhoBudget"])
def test_so_does_one_that_a_budget_follows(token):
    sig = signature(f"fn(x: {{SInt[@s] | s.a <= 5}}) -> {token}[s.a]", f"(x: SInt) -> {token}")
    assert show_type(sig.result) == f"{token}[s.a]"


def test_a_false_constant_condition_is_kept():
    sig = signature("fn() -> SInt{v: v.a <= 1 && v.a >= 2}", "() -> SInt")
    assert not all(ix.holds(fact, at(sig)) for fact in sig.ensures)


@pytest.mark.parametrize(
    ("spec", "rust", "out", "facts"),
    [
        ("fn(x: &mut SInt[@s])", "SInt", "SInt[s.a, s.b, s.c]", []),
        ("fn(x: &mut SInt{v: v.a <= 2 && v.b == 0 && v.c == 0})", "SInt", "SInt[2, 0, 0]", []),
        ("fn(x: &mut i64[@n])", "i64", "i64[n]", []),
        ("fn(x: &mut i64)", "i64", "i64[x']", []),
        ("fn(x: &mut i64{v: v > 0})", "i64", "i64[x']", ["x' > 0"]),
        ("fn(x: &mut i64{x > 0})", "i64", "i64[x']", ["x' > 0"]),
        ("fn(x: &strg i64[@n]) ensures x: i64[n + 1]", "i64", "i64[n + 1]", []),
        ("fn(x: &mut i64) ensures x: i64{v: x < v}", "i64", "i64[x']", ["x < x'"]),
    ],
)
def test_what_a_borrowed_parameter_leaves_with(spec, rust, out, facts):
    sig = signature(spec, f"(x: &mut {rust})")
    assert (show_type(sig.params[0].out), shown(sig.ensures)) == (out, facts)


@pytest.mark.parametrize("written", ["@lo, @hi, @s", "@lo, @hi, @a, @b, @c", "@all"])
def test_bounds_come_before_coordinates(written):
    sig = signature(f"fn(v: &SVecBnd[{written}])", "(v: &SVecBnd)")
    assert [v.whole for v in sig.given] == [True, True, False, False, False]
    assert sig.params[0].type.bounds + sig.params[0].type.env == sig.given


@pytest.mark.parametrize(
    ("expr", "coordinate", "public"),
    [
        ("n / 2", Fraction(-7, 2), -3),
        ("n % 4 + LIMIT", 7, 7),
        ("1 + 2 * 3 - 4 - -1", 4, 4),
        ("max(n, 2) * min(n, 2) + abs(n)", -7, -7),
        ("if n / 2 == -3 { 1 / 2 } else { 5 }", Fraction(1, 2), 0),
        ("if n > 0 { 1 } else if n > -9 { 2 } else { 3 }", 2, 2),
        ("1_0.25 * 4", 41, 41),
    ],
)
def test_division_is_exact_only_in_a_coordinate(expr, coordinate, public):
    spec = f"fn(n: i64) -> (SReal[{expr}, 0, 0], i64[{expr}])"
    sig = signature(spec, "(n: i64) -> (SReal, i64)", "const LIMIT: i64 = 10;")
    first, second = sig.result.items
    values = [ix.evaluate(index, at(sig, n=-7)) for index in (first.env[0], second.value)]
    assert values == [coordinate, public]


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("2 * s.a == n / 2 * 2", True),
        ("n / 2 * 2 == 3", False),
        ("n > 5 => n > 9 => false", True),
        ("n > 0 => n > 9", False),
        ("n > 0 || n > 9 && n < 0", True),
        ("!(n != 3) <=> b", True),
        ("b == (n < 0)", False),
        ("if b { n == 3 } else { false }", True),
        ("v.len() == v.len && k.eps == k", True),
    ],
)
def test_conditions(condition, expected):
    spec = f"fn(x: SInt[@s], n: i64, b: bool, v: &Vec<i64>, k: Budget) requires {condition}"
    sig = signature(spec, "(x: SInt, n: i64, b: bool, v: &Vec<i64>, k: Budget)")
    values = at(sig, s_a=Fraction(3, 2), n=3, b=1)
    assert all(ix.holds(fact, values) for fact in sig.requires) is expected


def test_a_written_invariant_mentions_locals_and_the_signature():
    text = """#[spec(fn(x: SInt[@s]))] fn f(total: SInt) {
        #[invariant(total.b <= s.b * i / 2)] #[invariant(i >= 0)] for i in 0..3 {} }"""
    hint = read_source(text).program.functions[0].body.body.body.hint
    assert [(m.local, m.source) for m in hint.mentions] == [("total", 1), ("%i", None)]
    total, i = (mention.variable for mention in hint.mentions)
    given = ix.Var("s.b", whole=False)
    assert hint.formula == (total <= given * i / 2) & (i >= 0)
