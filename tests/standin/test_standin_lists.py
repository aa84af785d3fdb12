"""The stand-in's lists, options and truth values against Python's."""

import itertools

LISTS = [[], [2], [0, 3], [3, 1, 0, 2]]
FUNCTIONS = {
    "u.length": lambda u, v: len(u),
    "u ++ v": lambda u, v: u + v,
    "u.map (· + 1)": lambda u, v: [a + 1 for a in u],
    "u.filter (· < 2)": lambda u, v: [a for a in u if a < 2],
    "u.all (0 < ·)": lambda u, v: all(u),
    "u.any (· < 1)": lambda u, v: 0 in u,
    "u.getD v.length 9": lambda u, v: [*u, *[9] * 5][len(v)],
    "cond (u.isEmpty && v.isEmpty) 1 2": lambda u, v: 2 if u or v else 1,
    "(u.isEmpty || !v.isEmpty)": lambda u, v: not u or bool(v),
    "if u = v then u else []": lambda u, v: u if u == v else [],
    "((cond u.isEmpty none (some u)).map (· ++ v)).getD [9]": lambda u, v: u + v if u else [9],
    "((some u).bind fun u => cond u.isEmpty none (some v)).isSome": lambda u, v: bool(u),
}


def claim(expression, function):
    values = [function(u, v) for u, v in itertools.product(LISTS, repeat=2)]
    pairs = [list(pair) for pair in itertools.product(LISTS, repeat=2)]
    each = f"fun p : List (List Nat) => let u := p.headD []; let v := p.tail.headD []; {expression}"
    return f"example : {pairs}.map ({each}) = {str(values).lower()} := by decide +kernel\n"


def test_each_function_agrees_with_python(lean):
    text = "".join(claim(*each) for each in FUNCTIONS.items())
    result = lean.check_text(f"set_option linter.all false\n{text}")
    assert result.ok, result.messages


def test_a_wrong_value_is_noticed(lean):
    result = lean.check_text(claim("u ++ v", lambda u, v: v + u))
    assert "decide" in result.problems[0].text
