"""What makes a declared signature well formed, and what an external may not have."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import islice
from typing import TypeVar, get_args

from pyforte.arithmetic.facts import Facts
from pyforte.arithmetic.logic import either
from pyforte.arithmetic.solver import Solver
from pyforte.calculus import types
from pyforte.calculus.index import (
    FALSE,
    And,
    Apply,
    Compare,
    Const,
    Formula,
    Index,
    Not,
    Operator,
    Or,
    Relation,
    Truth,
    Var,
    Whole,
)
from pyforte.calculus.metrics import Kind
from pyforte.calculus.terms import Function
from pyforte.calculus.types import (
    Param,
    Sensitive,
    Signature,
    Type,
    indices,
    inputs_of,
    leaves,
    mentioned,
    outputs_of,
    own_variable,
    types_of,
)
from pyforte.diagnostics import Diagnostic
from pyforte.typecheck.messages import on_signatures

_OPERATORS, _RELATIONS = get_args(Operator), get_args(Relation)
_T = TypeVar("_T")


def _standing_alone(type_: Type) -> set[Index | None]:
    return {node for leaf in leaves(type_) for node in (own_variable(leaf), *indices(leaf))}


def _is_index(node: object) -> bool:
    if isinstance(node, Apply):
        return node.operator in _OPERATORS and _is_index(node.left) and _is_index(node.right)
    return isinstance(node, Var) or (isinstance(node, Const) and isinstance(node.value, int))


def _is_formula(node: object) -> bool:
    match node:
        case Compare(relation, left, right):
            return relation in _RELATIONS and _is_index(left) and _is_index(right)
        case And(p, q) | Or(p, q):
            return _is_formula(p) and _is_formula(q)
        case Not(body):
            return _is_formula(body)
        case Whole(value):
            return _is_index(value)
    return isinstance(node, Truth)


def _is_leaf(node: object) -> bool:
    if isinstance(node, Sensitive):
        env = node.env if isinstance(node.env, tuple) else ()
        return isinstance(node.kind, Kind) and all(map(_is_index, (*node.bounds, *env)))
    if isinstance(node, types.Bool):
        return _is_formula(node.formula)
    return _is_index(node.value) if isinstance(node, types.Indexed) else node == types.Moved()


def _shape_fault(leaf: Type, sources: int) -> str | None:
    if not _is_leaf(leaf):
        return on_signatures.malformed(leaf, "a type whose indices are expressions")
    if not isinstance(leaf, Sensitive):
        return None
    if not isinstance(leaf.env, tuple):
        return on_signatures.SYMBOLIC_ENVIRONMENT
    if len(leaf.env) > sources:
        return on_signatures.too_many_coordinates(leaf, sources)
    return None if len(leaf.bounds) == 2 * leaf.kind.bounded else on_signatures.wrong_bounds(leaf)


def _malformed(signature: Signature, sources: int) -> Iterator[str]:
    """What a hand-built signature may hold in place of a type, a formula or a variable."""
    for leaf in leaves(types_of(signature)):
        if fault := _shape_fault(leaf, sources):
            yield fault
    for formula in (*signature.requires, *signature.ensures):
        if not _is_formula(formula):
            yield on_signatures.malformed(formula, "a formula")
    for variable in (*signature.given, *signature.chosen):
        if not isinstance(variable, Var):
            yield on_signatures.malformed(variable, "a variable")


def _repeated(names: Iterable[_T]) -> Iterator[_T]:
    return (name for name, count in Counter(names).items() if count > 1)


def _parameter_faults(params: Sequence[Param]) -> Iterator[str]:
    for name in _repeated(param.name for param in params):
        yield on_signatures.declared_twice("parameter", name)
    for param in params:
        if param.mode not in get_args(types.Mode):
            yield on_signatures.unknown_mode(param)
        elif param.ensures is not None and param.mode != "&mut":
            yield on_signatures.ensures_without_borrow(param)


def _binding_faults(function: Function) -> Iterator[str]:
    signature = function.signature
    inputs, outputs = inputs_of(signature), outputs_of(signature)
    declared = (*signature.given, *signature.chosen)
    for name, _ in _repeated((v.name, v.serial) for v in declared):
        yield on_signatures.declared_twice("variable", name)
    before: list[Type | Formula] = [inputs, *signature.requires]
    after: list[Type | Formula] = [outputs, *signature.ensures]
    for parts, bound in ((before, set(signature.given)), (after, set(declared))):
        unbound = (v for part in parts for v in mentioned(part) if v not in bound)
        yield from (on_signatures.unbound_variable(variable.name) for variable in unbound)
    alone = _standing_alone(inputs)
    yield from (on_signatures.not_found_at_calls(v) for v in signature.given if v not in alone)
    if function.body is not None:
        alone = _standing_alone(outputs)
        yield from (on_signatures.not_found_at_exit(v) for v in signature.chosen if v not in alone)


def check_signature(function: Function, sources: int) -> list[Diagnostic]:
    faults = list(islice(_malformed(function.signature, sources), 1))
    faults = faults or [*_parameter_faults(function.signature.params), *_binding_faults(function)]
    return [on_signatures.ill_formed(function, fault) for fault in dict.fromkeys(faults)]


def check_external(function: Function) -> list[Diagnostic]:
    """Nobody checks an external's body, so it gets nothing private and it makes no budget.

    It may return private data, but not at sensitivity 0, which anyone could release.
    """
    signature = function.signature
    for leaf in leaves(inputs_of(signature)):
        if isinstance(leaf, Sensitive | types.Token):
            return [on_signatures.trusted_takes(function, leaf)]
    for leaf in leaves(outputs_of(signature)):
        if isinstance(leaf, types.Token):
            return [on_signatures.trusted_mints(function)]
        if isinstance(leaf, Sensitive) and not _moves(
            (*signature.requires, *signature.ensures), leaf
        ):
            return [on_signatures.trusted_hides(function, leaf)]
    return []


def _moves(facts: Sequence[Formula], leaf: Sensitive) -> bool:
    some = reduce(either, (c > 0 for c in types.coordinates(leaf.env)), FALSE)
    return Facts().assume(facts).proves(some) or Solver().decide(facts, some).status == "proved"
