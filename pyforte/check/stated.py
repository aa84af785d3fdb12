"""What a stored certificate states, decoded from its object file into the calculus's terms."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, replace
from string import ascii_lowercase
from typing import get_args

from pyforte.calculus import index, terms, types
from pyforte.calculus.index import Formula, Index, Var
from pyforte.calculus.metrics import KINDS
from pyforte.calculus.rows import Closure
from pyforte.calculus.terms import Call, Function, Prim, Program
from pyforte.check.lean.data import Data, Made, NotData
from pyforte.export.lean.index_text import CONSTRUCTORS
from pyforte.export.lean.scheme_text import SHAPES, constructor
from pyforte.graphs import preorder
from pyforte.primitives import PRIMITIVES

FORMS = ("Keeps", "LosesAtMost", "Spends", "Private")
_MOST = 100_000  # variables or sources, far above what the reader allows
_PRIMITIVES = {f"Prim.{constructor(name)}": name for name in PRIMITIVES}
_KINDS = {f"Kind.{kind.lean}": kind for kind in KINDS.values()}
_OPERATORS: Mapping[str, index.Operator] = {
    f"Ix.{CONSTRUCTORS[sign]}" if sign in CONSTRUCTORS else f"Fn.{sign}": sign
    for sign in get_args(index.Operator)
}
_RELATIONS = {f"Formula.{CONSTRUCTORS[sign]}": sign for sign in get_args(index.Relation)}
_INDEXED = {f"Shape.{name}": type_ for type_, name in SHAPES.items()}


@dataclass(frozen=True)
class Legend:
    """What the certificate's comments call things. No verdict rests on a name."""

    function: str
    variables: Mapping[int, str]
    locals: Mapping[int, str]


@dataclass(frozen=True)
class Decoded:
    """In `program`, a body is only the list of its calls."""

    form: str
    program: Program
    function: Function
    budgets: tuple[Index, ...]


def decode(statement: Data, names: Mapping[int, Legend]) -> Decoded:
    """Raises `NotData` unless it is one of `FORMS`, about a function of its crate."""
    match statement:
        case Made(head, (Made("Crate.mk", (externals, bodies)), int(f), scheme, *budgets)) if (
            head.removeprefix("Crate.") in FORMS
        ):
            pass
        case _:
            raise NotData("it is not one of the statements that a certificate makes")
    signatures, declared = _table(externals), _table(bodies)
    if f not in declared:
        raise NotData("its program lacks the function")

    def named(number: int, external: bool = False) -> Legend:
        return names.get(number) or Legend(
            f"{'external' if external else 'function'} {number}", {}, {}
        )

    def body(decl: Data) -> terms.Term:
        return terms.Tuple(tuple(_calls(decl, named, signatures.keys(), declared.keys())))

    own = _Decoder(scheme, named(f))
    function = Function(
        named(f).function, own.signature(_parameters(declared[f])), body(declared[f])
    )
    functions = [
        function,
        *(
            Function(named(k).function, types.Signature(), body(d))
            for k, d in declared.items()
            if k != f
        ),
        *(
            Function(named(k, True).function, _Decoder(s, named(k, True)).signature(()), None)
            for k, s in signatures.items()
        ),
    ]
    if len({g.name for g in functions}) < len(functions):
        raise NotData("two of its functions have one name")
    program = Program(tuple(functions), _sources(functions))
    return Decoded(head.removeprefix("Crate."), program, function, tuple(map(own.index, budgets)))


def _table(rows: Data) -> dict[int, Data]:
    """Lean's `find` takes the first row of each number."""
    found: dict[int, Data] = {}
    for row in _items(rows):
        assert isinstance(row, Made) and isinstance(row.args[0], int)
        found.setdefault(row.args[0], row.args[1])
    return found


def _items(data: Data) -> list[Data]:
    assert isinstance(data, list)
    return data


def _parameters(decl: Data) -> list[Data]:
    assert isinstance(decl, Made)
    return _items(decl.args[0]) + _items(decl.args[1])


def _within(data: Data) -> Iterator[Made]:
    nodes = preorder(data, lambda node: node.args if isinstance(node, Made) else ())
    return (node for node in nodes if isinstance(node, Made))


def _calls(
    decl: Data, named: Callable[[int, bool], Legend], externals: Set[int], functions: Set[int]
) -> Iterator[Prim | Call]:
    for node in _within(decl):
        match node:
            case Made("Expr.call", (int(f), _, _)) if f in functions:
                yield Call(named(f, False).function)
            case Made("Expr.prim", (Made("Callee.external", (int(k),)), _, _)) if k in externals:
                yield Call(named(k, True).function)
            case Made("Expr.prim", (Made("Callee.library", (Made(head, carried),)), _, args)):
                name = _PRIMITIVES[head]
                source = carried[0] if PRIMITIVES[name].per_source else None
                assert source is None or isinstance(source, int)
                argument = terms.Lit(0) if _constant(args) else terms.Read("")
                closure = Closure((), ()) if PRIMITIVES[name].per_row else None
                yield Prim(name, (argument,), source, closure=closure)
            case Made("Expr.call" | "Expr.prim", _):
                raise NotData("its program calls a function that it lacks")


def _constant(term: Data) -> bool:
    """Whether the term reads no local and calls nothing but public operators."""
    return {"Expr.var", "Expr.call", "Callee.external"}.isdisjoint(n.head for n in _within(term))


def _sources(functions: Sequence[Function]) -> tuple[str, ...]:
    """A certificate numbers its sources. They are shown as a, b, c and so on."""
    count = 3
    for function in functions:
        for leaf in types.leaves_like(types.Sensitive, types.types_of(function.signature)):
            count = max(count, len(types.coordinates(leaf.env)))
        for term in terms.subterms(function.body):
            count = max(count, 1 + (term.source or 0) if isinstance(term, Prim) else 0)
    if count > _MOST:
        raise NotData("it has too many sources")
    return tuple(ascii_lowercase[n] if n < 26 else f"source{n}" for n in range(count))


def _whole_variable(fact: Data) -> int | None:
    match fact:
        case Made("Formula.whole", (Made("Ix.var", (int(n),)),)):
            return n
    return None


class _Decoder:
    """One `Scheme`."""

    def __init__(self, scheme: Data, names: Legend) -> None:
        assert isinstance(scheme, Made)
        given, requires, borrowed, params, chosen, outs, result, ensures = scheme.args
        assert isinstance(given, int) and isinstance(chosen, int)
        if given + chosen > _MOST:
            raise NotData("its signature has too many variables")
        self._names, self._given = names, given
        self._borrowed, self._params, self._outs = _items(borrowed), _items(params), _items(outs)
        self._result = result
        facts = [_items(requires), _items(ensures)]
        # A signature shows that a variable is an integer by its sort, not by a fact.
        bound = (range(given), range(given, given + chosen))
        sorts = [
            {_whole_variable(p) for p in group} & {*own}
            for group, own in zip(facts, bound, strict=True)
        ]
        self._variables = [
            Var(names.variables.get(n, f"x{n}"), n in sorts[n >= given], n)
            for n in range(given + chosen)
        ]
        self._facts = [
            [p for p in group if _whole_variable(p) not in whole]
            for group, whole in zip(facts, sorts, strict=True)
        ]

    def signature(self, locals_: Sequence[Data]) -> types.Signature:
        if len(self._outs) != len(self._borrowed):
            raise NotData("its signature does not say what each `&mut` argument becomes")
        params = []
        for n, shape in enumerate((*self._borrowed, *self._params)):
            local = locals_[n] if n < len(locals_) else None
            name = self._names.locals.get(local, "") if isinstance(local, int) else ""
            param = types.Param(name or f"argument{n}", self._type(shape))
            if n < len(self._borrowed):
                param = replace(param, mode="&mut", ensures=self._type(self._outs[n]))
            params.append(param)
        requires, ensures = (tuple(map(self._formula, group)) for group in self._facts)
        given, chosen = self._variables[: self._given], self._variables[self._given :]
        result = self._type(self._result)
        return types.Signature(
            tuple(given), tuple(params), result, requires, tuple(chosen), ensures
        )

    def index(self, data: Data) -> Index:
        match data:
            case Made("Ix.var", (int(n),)) if n < len(self._variables):
                return self._variables[n]
            case Made("Ix.lit", (int(value),)):
                return index.Const(value)
            case Made("Ix.app", (Made(head, _), left, right)) | Made(head, (left, right)):
                return index.Apply(_OPERATORS[head], self.index(left), self.index(right))
        raise NotData("its signature uses a variable that it does not bind")

    def _formula(self, data: Data) -> Formula:
        match data:
            case Made("Formula.whole", (value,)):
                return index.Whole(self.index(value))
            case Made("Formula.not", (body,)):
                return index.Not(self._formula(body))
            case Made("Formula.and" | "Formula.or" as head, (left, right)):
                join = index.And if head == "Formula.and" else index.Or
                return join(self._formula(left), self._formula(right))
            case Made(head, (left, right)):
                return index.Compare(_RELATIONS[head], self.index(left), self.index(right))
        return index.Truth()

    def _type(self, data: Data) -> types.Type:
        match data:
            case Made("Shape.unit", _):
                return types.UNIT
            case Made("Shape.bool", (formula,)):
                return types.Bool(self._formula(formula))
            case Made(head, (value,)):
                return _INDEXED[head](self.index(value))
            case Made(
                "Shape.sens", (Made(kind, _), list(bounds), Made("EnvIx.coords", (list(env),)))
            ):
                return types.Sensitive(
                    _KINDS[kind], tuple(map(self.index, env)), tuple(map(self.index, bounds))
                )
            case Made("Shape.pair", (first, rest)) if isinstance(
                others := self._type(rest), types.Product
            ):
                return types.Product((self._type(first), *others.items))
        raise NotData("its signature has a type that no kernel can have")
