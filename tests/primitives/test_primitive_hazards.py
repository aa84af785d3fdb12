"""A closure's hazards can be proved just when no row makes it panic."""

from itertools import product
from random import Random

import pytest

from pyforte.arithmetic.solver import Solver
from pyforte.calculus import rows
from pyforte.calculus.hazards import hazards
from pyforte.calculus.index import Var, variables
from pyforte.calculus.machine import INTEGER_TYPES, Range
from pyforte.calculus.rows import Binary, Closure, Field, Fits, Numeral
from tests.primitives.closures import both, row_expression

FIELDS, CAPTURED = (Range(-3, 3), Range(0, 2)), (Range(1, 2),)


def panics(expression, row, captured, bound=()):
    """As compiled code would, which runs only the branch that it takes."""

    def value(part):
        return rows.evaluate(part, row, captured, bound)

    def within(*parts):
        return any(panics(part, row, captured, bound) for part in parts)

    match expression:
        case rows.Bind(first, body):
            return within(first) or panics(body, row, captured, (value(first), *bound))
        case rows.Choose(test, yes, no):
            return within(test, yes if value(test) else no)
        case Binary("/" | "%", _, divisor) if value(divisor) == 0:
            return True
        case Fits(body, limits) if value(body) not in limits:
            return True
    return within(*rows.children(expression))


def verdicts(closure):
    solver = Solver()
    found = hazards(closure, [Var("k")])
    return [(h.cause, solver.decide(h.facts, h.goal).status) for h in found]


def test_hazards_are_exact_on_random_closures():
    random, seen = Random(0), []
    every = list(product(*(range(r.lo, r.hi + 1) for r in (*FIELDS, *CAPTURED))))
    for _ in range(150):
        expression = row_expression(random)
        found = verdicts(Closure((expression,), ("k",), FIELDS, CAPTURED))
        safe = not any(panics(expression, [a, b], [k]) for a, b, k in every)
        assert all(status == "proved" for _, status in found) == safe, expression
        seen += [safe] * bool(found)
    assert min(seen.count(True), seen.count(False)) > 15


@pytest.mark.parametrize(("field", "status"), [("u8", "proved"), ("i8", "refuted")])
def test_a_cast_keeps_only_a_value_that_fits(field, status):
    cast = rows.Wrap(Binary("min", Field(0), Numeral(100)), INTEGER_TYPES["u8"])
    doubled = Fits(Binary("*", cast, Numeral(2)), INTEGER_TYPES["u8"])
    assert verdicts(Closure((doubled,), fields=(INTEGER_TYPES[field],))) == [("overflow", status)]


def test_a_long_chain_of_guards_stays_small():
    test = Binary("<", Numeral(0), Field(0))
    for n in range(1, 40):
        test = both(test, Binary("<", Field(1), Numeral(n)))
    (hazard,) = hazards(Closure((both(test, Binary("/", Field(1), Field(0))),)), [])
    assert sum(1 for fact in hazard.facts for _ in variables(fact)) == 40
    assert Solver().decide(hazard.facts, hazard.goal).status == "proved"
