"""A slip in a reference function changes the facts that Lean's kernel confirms."""

import ast
import copy
import inspect
from dataclasses import replace
from fractions import Fraction
from types import FunctionType

import pytest

from pyforte.calculus import rows
from pyforte.export.leaves import samples
from pyforte.export.leaves.claims import constructor_of
from pyforte.export.leaves.ties import InputNames
from pyforte.primitives import PRIMITIVES, floats, mechanisms, reference, table_reference

SWAPS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.Pow: ast.Mult,
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.LtE,
    ast.NotEq: ast.Lt,
}

UNSEEN = {
    # The same function: a row on a bound is clamped to itself.
    "clamp_rows: row <= lo",
    "clamp_rows: row >= hi",
    # The same function again: `zip` is strict for any true value.
    "_entries: 2",
    # Lean has no running total of the budget spent: it reads budgets from types.
    *(
        f"{name}: effects.spent -= eps"
        for name in ("laplace_vector", "select_max", "above_threshold")
    ),
    "gaussian_vector: effects.rho_spent -= rho",
}


def changes(node):
    """New fields for the node, each time with one operator or number changed."""
    match node:
        case ast.BinOp(op=op) | ast.AugAssign(op=op) if type(op) in SWAPS:
            yield {"op": SWAPS[type(op)]()}
        case ast.Compare(ops=ops):
            for n, op in enumerate(ops):
                if type(op) in SWAPS:
                    yield {"ops": [*ops[:n], SWAPS[type(op)](), *ops[n + 1 :]]}
        case ast.Constant(int(value)):
            yield {"value": value + 1}


def mutants(function):
    tree = ast.parse(inspect.getsource(function))
    for position, node in enumerate(ast.walk(tree)):
        for change in changes(node):
            mutant = copy.deepcopy(tree)
            changed = list(ast.walk(mutant))[position]
            vars(changed).update(change)
            scope = dict(function.__globals__)
            exec(compile(mutant, "mutant", "exec"), scope)
            yield f"{function.__name__}: {ast.unparse(changed)}", scope[function.__name__].__code__


def fingerprint(primitive):
    return InputNames().tie(primitive)[-1]


def reached(*args):
    raise NotImplementedError


def callers(monkeypatch, function):
    """The primitives whose samples reach the function."""
    found = []
    with monkeypatch.context() as patch:
        patch.setattr(function, "__code__", reached.__code__)
        for primitive in PRIMITIVES.values():
            try:
                for args in samples.inputs(primitive):
                    samples.output(primitive, args)
            except NotImplementedError:
                found.append(primitive)
    return found


def noticed(before, after):
    """A mutant that crashes the emitter fails the gate as well."""
    try:
        return after() != before
    except (IndexError, TypeError, ValueError, ZeroDivisionError, OverflowError):
        return True


def survivors(monkeypatch, function, facts):
    before = facts()
    for label, code in list(mutants(function)):
        with monkeypatch.context() as patch:
            patch.setattr(function, "__code__", code)
            if not noticed(before, facts):
                yield label


def test_the_samples_notice_every_mutant(monkeypatch):
    unseen, tried = set(), 0
    for module in (reference, table_reference, mechanisms):
        for function in vars(module).values():
            own = isinstance(function, FunctionType) and function.__module__ == module.__name__
            if (
                own
                and (count := len(list(mutants(function))))
                and (users := callers(monkeypatch, function))
            ):
                tried += count
                unseen.update(
                    survivors(monkeypatch, function, lambda u=users: [*map(fingerprint, u)])
                )
    assert tried > 70
    assert unseen == UNSEEN


# The same function: a zero on either side makes the quotient 0, whatever sign it is given.
SIGNS = ["truncate: left <= 0", "truncate: right <= 0", "truncate: 1", "truncate: 1"]


@pytest.mark.parametrize(
    ("function", "same"), [(rows.entry, []), (rows.truncate, SIGNS), (rows._remainder, [])]
)
def test_the_row_expressions_notice_every_mutant(monkeypatch, function, same):
    assert list(survivors(monkeypatch, function, lambda: list(InputNames().row_values()))) == same


def altered(primitive, position, change):
    """The primitive, whose reference function misreads one argument."""
    at = position - len(primitive.signature.params)

    def misread(*args):
        args = list(args)
        args[at] = change(args[at])
        return primitive.reference(*args)

    return replace(primitive, reference=misread)


def parameters(*sorts):
    return [
        (f"{primitive.name}({param.name})", primitive, position)
        for primitive in PRIMITIVES.values()
        for position, param in enumerate(primitive.signature.params)
        if constructor_of(param.type) in sorts and primitive is not floats.APPLY
    ]


def unnoticed(found, change):
    return {
        label
        for label, primitive, position in found
        if not noticed(
            fingerprint(primitive),
            lambda p=primitive, n=position: fingerprint(altered(p, n, change)),
        )
    }


@pytest.mark.parametrize("rows_read", [20, 32, 47])
def test_the_samples_notice_a_function_that_reads_only_the_first_rows(rows_read):
    found = parameters("ints", "table")
    assert len(found) > 70
    # The samples' closures capture one integer.
    captures = {label for label, _, _ in found if label.endswith("(captured)")}
    assert unnoticed(found, lambda v: v[:rows_read]) == captures


def narrowed(value):
    """As a 64-bit machine would hold it."""
    if isinstance(value, list | tuple):
        return type(value)(map(narrowed, value))
    return (
        Fraction(float(value)) if isinstance(value, Fraction) else (value + 2**63) % 2**64 - 2**63
    )


def test_the_samples_notice_a_function_that_reads_only_64_bits():
    found = [
        (label, primitive, position)
        for label, primitive, position in parameters("int", "real", "ints", "table")
        if primitive.signature.params[position].name not in (*primitive.sizes, "seed", "budget")
    ]
    assert len(found) > 170
    lengths = {label for label, primitive, _ in found if primitive.reference is len}
    low_bits = {f"i64::as_{sign}{bits}(a)" for sign in "iu" for bits in (8, 16, 32, 64)}
    assert unnoticed(found, narrowed) == lengths | low_bits


@pytest.mark.parametrize(
    ("name", "function", "right", "wrong"),
    [
        ("SVec::clamp", "clamp_rows", "hi if row > hi", "hi if row > hi + 1"),
        ("SVec::clamp", "clamp_rows", "lo if row < lo", "lo if row < lo - 1"),
        ("SBag::filter_range", "filter_range", "lo <= row", "lo < row"),
        ("SBag::filter_range", "filter_range", "row <= hi", "row < hi"),
        ("SVec::bucketize", "bucketize", "bisect_right", "bisect_left"),
        ("SVec::bucketize", "bucketize", "sorted(edges)", "edges"),
        ("SVec::histogram", "histogram", "+= 1", "= 1"),
        ("SBag::histogram", "histogram", "in rows", "in set(rows)"),
        ("SVec::bucketize", "bucketize", "sorted(edges)", "sorted(set(edges))"),
        ("SBag::quantile_scores", "quantile_scores", "sorted(rows)", "sorted(set(rows))"),
        ("SBag::filter_range", "filter_range", "in rows", "in sorted(rows)"),
        ("SVecBnd::sum_squares", "sum_squares", "in rows", "in set(rows)"),
        ("SVec::histogram", "histogram", "0 <= row", "0 < row"),
        ("SVec::histogram", "histogram", "0 <= row", "-bins <= row"),
        ("SVec::histogram", "histogram", "row < bins", "row < bins - 1"),
        ("SVec::quantile_scores", "quantile_scores", "bisect_left(", "bisect_right("),
        ("SVec::quantile_scores", "quantile_scores", "bisect_right(", "bisect_left("),
        ("SVecL1::chunk_sums", "chunk_sums", "0, len(values), k", "0, len(values) - k + 1, k"),
        ("SVecBnd::sum_squared_deviations", "sum_squared_deviations", "n != len", "n > len"),
        ("SVecBnd::sum_squared_deviations", "sum_squared_deviations", "n != len", "n < len"),
        ("i64::div", "quotient", "truncate(a, _divisor(b))", "a // _divisor(b)"),
        ("i64::rem", "remainder", "a - b * quotient(a, b)", "a % _divisor(b)"),
    ],
)
def test_the_samples_show_a_slip_in_a_reference_function(name, function, right, wrong):
    source = inspect.getsource(getattr(reference, function))
    assert right in source
    scope = dict(vars(reference))
    exec(source.replace(right, wrong), scope)
    primitive = PRIMITIVES[name]
    assert noticed(
        fingerprint(primitive), lambda: fingerprint(replace(primitive, reference=scope[function]))
    )
