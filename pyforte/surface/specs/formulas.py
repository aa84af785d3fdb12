"""The expressions of specs and invariants, as indices and formulas."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from pyforte.arithmetic.polynomial import TooLarge, is_whole, normal
from pyforte.calculus import index as ix
from pyforte.calculus.index import Apply, Formula, Index
from pyforte.graphs import preorder
from pyforte.surface import limits, shapes
from pyforte.surface.names.definitions import find_constant
from pyforte.surface.names.sites import Site
from pyforte.surface.specs.parser import Expr
from pyforte.surface.syntax import COMPARISONS, RustFile


class Quantity(NamedTuple):
    value: Index
    coordinate: bool = False  # whether it is a sensitivity, beside which `/` is exact


class Record(NamedTuple):
    """The indices of a library type, by name. A record of one field also stands for that field."""

    fields: Mapping[str, Quantity]

    def find(self, name: str) -> Quantity | None:
        short = self.fields.get(name.removeprefix("s"))
        return self.fields.get(name, short if short and short.coordinate else None)


Denotation: TypeAlias = Quantity | Record | Formula
FIELDS = {"Budget": "eps", "RhoBudget": "rho", "Transformation": "c", "Vec": "len"}

_COMPARE: dict[str, Callable[[Index, Index], Formula]] = {
    "<": lambda a, b: a < b,
    "<=": lambda a, b: a <= b,
    ">": lambda a, b: a > b,
    ">=": lambda a, b: a >= b,
    "==": ix.equal,
    "!=": lambda a, b: ~ix.equal(a, b),
}
_FUNCTIONS: dict[tuple[str, int], Callable[..., Index]] = {
    ("max", 2): ix.maximum,
    ("min", 2): ix.minimum,
    ("abs", 1): ix.absolute,
}


def slots_of(shape: shapes.Shape, sources: Sequence[str]) -> list[str]:
    """The names of a type's indices, in the order in which they are written."""
    if kind := shapes.kind(shape):
        return ["lo", "hi"] * kind.bounded + list(sources)
    return ["len" if shape == "str" else FIELDS.get(shapes.name(shape), "")]


def _operands(expr: Expr, sign: str) -> Iterator[Expr]:
    """The operands of a chain of one operator, however long."""
    chain = preorder(expr, lambda part: part.operands if part.form == sign else ())
    return (part for part in chain if part.form != sign)


class Elaborator(NamedTuple):
    site: Site
    lookup: Callable[[Expr], Denotation | None]  # of a name

    @property
    def file(self) -> RustFile:
        return self.site.file

    def conditions(self, expr: Expr) -> list[Formula]:
        """One formula for each operand of `&&`, so that a message can name the one that fails."""
        return [self.formula(part) for part in _operands(expr, "&&")]

    def formula(self, expr: Expr, depth: int = 0) -> Formula:
        meaning = self.meaning(expr, False, depth)
        if isinstance(meaning, Quantity | Record):
            self.file.fail(expr.span, "expected a condition, found a number")
        return meaning

    def number(self, expr: Expr, exact: bool, depth: int = 0) -> Index:
        return self._quantity(expr, self.meaning(expr, exact, depth)).value

    def _quantity(self, expr: Expr, meaning: Denotation) -> Quantity:
        if isinstance(meaning, Record):
            first, *others = meaning.fields
            if others:
                advice = f"name one, as in `{expr.word}.{first}`"
                self.file.fail(expr.span, f"`{expr.word}` has several indices; {advice}")
            return meaning.fields[first]
        if not isinstance(meaning, Quantity):
            self.file.fail(expr.span, "expected a number, found a condition")
        return meaning

    def meaning(self, expr: Expr, exact: bool, depth: int = 0) -> Denotation:
        self.file.check_depth(expr.span, depth)
        match expr.form:
            case "number":
                return Quantity(ix.index(expr.number))
            case "name":
                return self._name(expr)
            case "field":
                return self._field(expr)
        result = self._operation(expr, exact, depth + 1)
        # The other forms grow no faster than their text, so one look at the top is enough.
        if depth == 0 or expr.form not in ("+", "-", "*", "/", "&&", "||"):
            self._check_size(expr, result)
        return Quantity(result) if isinstance(result, Index) else result

    def _name(self, expr: Expr) -> Denotation:
        if expr.word in ("true", "false"):
            return ix.TRUE if expr.word == "true" else ix.FALSE
        if (meaning := self.lookup(expr)) is not None:
            return meaning
        constant = find_constant(self.site, expr.span, tuple(expr.word.split("::")))
        if constant is None:
            self.file.fail(expr.span, f"there is no `{expr.word}` in scope")
        if isinstance(constant.value, bool):
            return ix.TRUE if constant.value else ix.FALSE
        if isinstance(constant.value, tuple):
            return Record({"len": Quantity(ix.Const(len(constant.value)))})
        if not isinstance(constant.value, int):
            self.file.fail(expr.span, f"`{expr.word}` is no integer, so a spec cannot use it")
        return Quantity(ix.Const(constant.value))

    def _field(self, expr: Expr) -> Denotation:
        owner = expr.operands[0]
        if (part := self.lookup(expr._replace(word=f"{owner.word}.{expr.word}"))) is not None:
            return part
        record = self._name(owner)
        if not isinstance(record, Record):
            self.file.fail(expr.span, f"`{owner.word}` has no fields")
        if (found := record.find(expr.word)) is None:
            known = ", ".join(f"`{name}`" for name in record.fields)
            self.file.fail(expr.span, f"`{owner.word}` has no `{expr.word}`, only {known}")
        return found

    def _operation(self, expr: Expr, exact: bool, depth: int) -> Index | Formula:
        match expr.form, expr.operands:
            case "!", (body,):
                return ~self.formula(body, depth)
            case "&&" | "||" | "=>" | "<=>" as sign, (left, right):
                p, q = self.formula(left, depth), self.formula(right, depth)
                return {"&&": p & q, "||": p | q, "=>": ~p | q, "<=>": ix.iff(p, q)}[sign]
            case sign, (left, right) if sign in COMPARISONS:
                exact = self._mentions_coordinate(expr)
                a = self.meaning(left, exact, depth)
                if sign in ("==", "!=") and isinstance(a, Formula):
                    same = ix.iff(a, self.formula(right, depth))
                    return same if sign == "==" else ~same
                value = self._quantity(left, a).value
                return _COMPARE[sign](value, self.number(right, exact, depth))
            case "if", (guard, yes, no):
                p, a = self.formula(guard, depth), self.meaning(yes, exact, depth)
                if isinstance(a, Formula):
                    return (p & a) | (~p & self.formula(no, depth))
                taken, value = ix.indicator(p), self._quantity(yes, a).value
                return taken * value + (1 - taken) * self.number(no, exact, depth)
        return self._arithmetic(expr, [self.number(e, exact, depth) for e in expr.operands], exact)

    def _arithmetic(self, expr: Expr, values: list[Index], exact: bool) -> Index:
        form = "//" if expr.form == "call" and expr.word == "quot" else expr.form
        match form, values:
            case "-", [ix.Const(value)]:
                return ix.Const(-value)
            case "-", [a]:
                return -a
            case "+" | "-" | "*" as sign, [a, b]:
                return Apply(sign, a, b)
            case "/", [a, b] if exact:
                return a / b
            case "/" | "//" | "%" as sign, [a, b]:
                if not (self._is_whole(expr, a) and self._is_whole(expr, b)):
                    message = f"`{expr.word or sign}` works on integers here"
                    self.file.fail(expr.span, f"{message}, and an operand may be a fraction")
                return a % b if sign == "%" else a // b
        function = _FUNCTIONS.get((expr.word, len(values)))
        if function is None:
            message = "a spec can call only `max`, `min`, `quot` and `abs`"
            self.file.fail(expr.span, f"this call of `{expr.word}` is not supported; {message}")
        return function(*values)

    def _is_whole(self, expr: Expr, value: Index) -> bool:
        self._check_size(expr, value)
        try:
            return is_whole(normal(value))
        except TooLarge:
            self.file.past_limit(
                expr.span, "the expression is larger than the limit of the checker"
            )

    def _mentions_coordinate(self, comparison: Expr) -> bool:
        pending = list(comparison.operands)
        while pending:
            expr = pending.pop()
            if expr.form not in ("name", "field"):
                # The guard of an `if` is a comparison of its own.
                pending += expr.operands[expr.form == "if" :]
                continue
            meaning = self.meaning(expr, False)
            if isinstance(meaning, Quantity | Record) and self._quantity(expr, meaning).coordinate:
                return True
        return False

    def _check_size(self, expr: Expr, result: Index | Formula) -> None:
        """Shared subterms count each time, as every later walk visits them each time."""
        level, size, depth = [result], 0, 0
        while level:
            size, depth = size + len(level), depth + 1
            if size > limits.SPEC_TERMS:
                limit = f"the limit of {limits.SPEC_TERMS} terms"
                self.file.past_limit(expr.span, f"the expression is larger than {limit}")
            level = [part for node in level for part in ix.operands(node)]
        self.file.check_depth(expr.span, depth)
