"""The caller's own functions, which stand for a kernel's `#[trusted]` ones."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from pyforte.calculus.index import Number, Var, Whole, conjuncts, holds, variables
from pyforte.calculus.metrics import Value
from pyforte.calculus.notation import show_formula
from pyforte.calculus.types import Sensitive, Signature
from pyforte.diagnostics import InputError
from pyforte.run import sensitivities
from pyforte.run.contract import observe, private_value
from pyforte.run.data.sources import DataSources
from pyforte.run.fast.forms import plain
from pyforte.run.marshalling import gathered, shown, spread
from pyforte.run.values import convert
from pyforte.surface.parts import Part


@dataclass(frozen=True)
class External:
    """The checker believed its signature, so each result is held to it."""

    signature: Signature
    params: Sequence[Part]
    returned: Part  # the new values of its `&mut` parameters, then its result
    supplied: Callable[..., object]
    sources: Callable[[], DataSources]

    def __call__(self, args: Sequence[Value]) -> Any:
        try:
            returned = self.supplied(*map(shown, self.params, args))
        except Exception as error:
            # A loader's own message may quote the row that it failed on.
            fault = f"raised {type(error).__name__}; call it yourself to see the message"
        else:
            try:
                return self._checked(args, returned)
            except InputError as error:
                fault = f"broke its signature: {error}"
        raise InputError(fault)

    def _checked(self, args: Sequence[Value], returned: object) -> Any:
        known: dict[Var, Number] = {}
        facts = [fact for whole in self.signature.ensures for fact in conjuncts(whole)]
        for param, arg in zip(self.params, args, strict=True):
            old = Part.of(f"old {param.label}", param.type)
            for leaf, (_, value) in zip(old.leaves(), spread(old, plain(arg)), strict=True):
                facts += observe(leaf, value, known)
        leaves, sources = list(self.returned.leaves()), self.sources()
        values: dict[str, Any] = dict(spread(self.returned, returned))
        for leaf in leaves:
            if leaf.label not in values:
                raise InputError(f"`{leaf.label}` is missing")
            values[leaf.label] = sources.bind(leaf.label, leaf.type, values[leaf.label])
        for leaf in leaves:
            if not isinstance(leaf.type, Sensitive):
                values[leaf.label] = convert(leaf.type, values[leaf.label], leaf.label)
                facts += observe(leaf, values[leaf.label], known)
        private = {leaf.label: leaf.type for leaf in leaves if isinstance(leaf.type, Sensitive)}
        unknowns = [variable for variable in self.signature.chosen if variable not in known]
        facts += (Whole(variable) for variable in unknowns if variable.whole)
        decidable = [fact for fact in facts if {*known, *unknowns} >= set(variables(fact))]
        known |= sensitivities.choose(unknowns, decidable, known, [*private.values()])
        for fact in facts:
            if not (fact in decidable and holds(fact, known)):
                raise InputError(f"`{show_formula(fact)}` does not hold")
        for label, type_ in private.items():
            sensitivities.check_protected(label, type_, known)
            values[label] = private_value(label, type_, values[label], known)
        return gathered(self.returned, values)
