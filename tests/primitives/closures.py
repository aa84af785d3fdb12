"""Random row expressions over two fields and one captured integer."""

from pyforte.calculus import rows
from pyforte.calculus.machine import Range

NIBBLE = Range(-8, 7)


def both(left, right):
    return rows.Choose(left, right, rows.Numeral(0))


def either(left, right):
    return rows.Choose(left, rows.Numeral(1), right)


def row_expression(random, depth=3, bound=0):
    """Each `+`, `-` and `*` must fit a type of four bits."""

    def part(more=0):
        return row_expression(random, depth - 1, bound + more)

    if depth == 0 or random.random() < 0.2:
        leaves = [rows.Field(0), rows.Field(1), rows.Captured(0), *map(rows.LetValue, range(bound))]
        return random.choice([*leaves, rows.Numeral(random.randint(-2, 3))])
    match random.randrange(10):
        case 0:
            return rows.Bind(part(), part(1))
        case 1:
            return rows.Choose(part(), part(), part())
        case 2:
            return rows.Choose(random.choice([both, either])(part(), part()), part(), part())
        case 3:
            lo, hi = part(), part()
            return rows.clamp(part(), rows.ordered(lo, hi), hi)
    applied = rows.Binary(random.choice(list(rows.OPERATORS)), part(), part())
    return rows.Fits(applied, NIBBLE) if applied.operator in "+-*" else applied
