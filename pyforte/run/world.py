"""What a real run takes from outside: noise, and the caller's externals."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from pyforte.calculus.index import Number, Var, conjuncts, holds, variables
from pyforte.calculus.interpreter import Stopped, World
from pyforte.calculus.metrics import Value
from pyforte.calculus.notation import show_formula
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Product, Type
from pyforte.diagnostics import InputError
from pyforte.run.contract import observe
from pyforte.run.noise import Laplace
from pyforte.run.values import convert, gathered, labelled, plain, spread


def _checked(function: Function, args: Sequence[Value], returned: object) -> Value:
    """The checker believed the external's signature, so its result is held to it."""
    signature = function.signature
    known: dict[Var, Number] = {}
    facts = [fact for whole in signature.ensures for fact in conjuncts(whole)]

    def take(label: str, type_: Type, value: object) -> Value:
        parts = dict(spread(type_, value, label))
        values = {name: convert(leaf, parts[name], name) for name, leaf in labelled(type_, label)}
        for name, leaf in labelled(type_, label):
            facts.extend(observe(name, leaf, values[name], known))
        return gathered(type_, label, values)

    for param, arg in zip(signature.params, args, strict=True):
        take(f"old {param.name}", param.type, arg)
    outs = [param.out for param in signature.borrowed]
    promised = Product((*outs, signature.result)) if outs else signature.result
    result = take("result", promised, returned)
    for fact in facts:
        if not (known.keys() >= set(variables(fact)) and holds(fact, known)):
            raise InputError(f"`{show_formula(fact)}` does not hold")
    return result


@dataclass(frozen=True)
class RealWorld(World):
    externals: Mapping[str, Callable[..., object]]
    noise: Laplace | None

    def draw(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        if self.noise is None:
            return super().draw(position, centres, scale)
        return self.noise.around(centres, scale)

    def external(self, function: Function, args: Sequence[Value]) -> Value:
        try:
            returned = self.externals[function.name](*map(plain, args))
        except Exception as error:
            # A loader's own message may quote the row that it failed on.
            fault = f"raised {type(error).__name__}; call it yourself to see the message"
        else:
            try:
                return _checked(function, args, returned)
            except InputError as error:
                fault = f"broke its signature: {error.message}"
        raise Stopped(f"the external `{function.name}` {fault}")
