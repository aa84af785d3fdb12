"""A primitive's two-run claim, derived from its signature.

`leaf_validity` checks in Lean that each claim implies the signature that the checker uses.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from pyforte.calculus import metrics, types
from pyforte.calculus.index import Apply, Formula, Index, Var
from pyforte.calculus.metrics import Kind
from pyforte.calculus.types import Env, Param, Sensitive, Type, inputs_of, leaves_like, types_of
from pyforte.export.lean.index_text import ARGUMENT, argument, formula_text, index_text, list_term
from pyforte.export.lean.scheme_text import SOURCE
from pyforte.primitives import Primitive

RUNS = ("₁", "₂")
CLOSURE, FUNCTIONS = "closure", "fs"  # a call's row expressions, and any functions in their place

# What statements, actions and glue bind or cite by themselves.
_TAKEN = {
    *("R", "d", "w", "r", "now", SOURCE, CLOSURE, FUNCTIONS),
    *("ρ", "η", "claim", "facts", "proper", "worlds"),
    *("dot", "dist", "max", "quot", "ofInt", "l1", "linf", "loss"),
}


@dataclass(frozen=True, slots=True)
class Space:
    """How Lean speaks of a kind."""

    distance: str
    related: str  # the lemma of `Leaves/Schemes.lean` that relates two values
    squared: bool = False  # whether `distance` gives the square of the distance


SPACES = {
    metrics.SINT: Space("dist", "related_int"),
    metrics.SREAL: Space("dist", "related_real"),
    metrics.SVEC: Space("substituted", "related_sized"),
    metrics.SVEC_BND: Space("substituted", "related_sized"),
    metrics.SVEC_L1: Space("l1", "related_sized"),
    metrics.SVEC_LINF: Space("linf", "related_sized"),
    metrics.SBAG: Space("addedOrRemoved", "related_bag"),
    metrics.SBAG_BND: Space("addedOrRemoved", "related_bag"),
    metrics.SVEC_L2: Space("squaredL2", "related_l2", squared=True),
    metrics.STABLE: Space("addedOrRemoved", "related_tables"),
    metrics.SUSERS: Space("peopleApart", "related_tables"),
}


def constructor_of(type_: Type) -> str:
    """The constructor of `Val` that holds a value of the type."""
    match type_:
        case types.Bool():
            return "bool"
        case types.Vec() | Sensitive(Kind(vector=True)):
            return "ints"
        case Sensitive(Kind(table=True)):
            return "table"
        case Sensitive(metrics.SREAL):
            return "real"
    return "int"


def lone(index: Index) -> Var:
    if not isinstance(index, Var):
        raise ValueError("a primitive's public parameters and bounds must be lone variables")
    return index


def local(name: str) -> str:
    """A signature's name in Lean, where it must not capture one of ours."""
    return f"{name}'" if name in _TAKEN else name


def spelling(param: Param) -> str:
    """A public number takes the name of its index, so that formulas read as in the signature."""
    if isinstance(param.type, types.Int | types.Token | types.Transformation):
        return lone(param.type.value).name
    return param.name


def name_of(param: Param) -> str:
    return local(spelling(param))


def projection(value: str, position: int, count: int) -> str:
    """A part of a tuple, or of a conjunction, of `count` parts."""
    path = ".2" * position + ".1" * (position < count - 1)
    return argument(value) + path if path else value


def _takes_larger(env: Env) -> bool:
    match env:
        case types.EnvSum(left, right):
            return _takes_larger(left) or _takes_larger(right)
        case types.EnvScale(_, inner):
            return _takes_larger(inner)
    return isinstance(env, types.EnvMax)


@dataclass(frozen=True, slots=True)
class Output:
    """What a `&mut` argument holds afterwards, or one part of the result, in each run."""

    type: Type
    left: str
    right: str


@dataclass(frozen=True)
class LeafClaim:
    """The parts of the claim as Lean text, over the ordered field called `field`."""

    primitive: Primitive
    field: str = "R"

    @property
    def signature(self) -> types.Signature:
        return self.primitive.signature

    @cached_property
    def pays(self) -> bool:
        return bool(leaves_like(types.Token, inputs_of(self.signature)))

    @cached_property
    def proper(self) -> bool:
        """Whether the claim needs to know that no distance is negative."""
        envs = (type_.env for type_ in self.output_types if isinstance(type_, Sensitive))
        return self.pays or any(map(_takes_larger, envs))

    @property
    def distances(self) -> str:
        return "d.each" if self.proper else "d"

    def lean_type(self, type_: Type) -> str:
        known = {"bool": "Bool", "ints": "List Int", "real": self.field, "int": "Int"}
        return known.get(constructor_of(type_), "Table")

    # The two calls.

    def call(self, run: str) -> str:
        """The reference function on one run's arguments, or with no run on an action's."""
        head = [f"w{run}", "now", SOURCE] if self.primitive.per_source else []
        if self.primitive.per_row:
            head.append(FUNCTIONS if run else f"(closureOf {CLOSURE})")
        args = [name_of(p) + run * isinstance(p.type, Sensitive) for p in self.signature.params]
        return " ".join([f"Ref.{self.primitive.lean}", *head, *args])

    @cached_property
    def output_types(self) -> list[Type]:
        return [*(p.out for p in self.signature.borrowed), *types.leaves(self.signature.result)]

    @property
    def result_type(self) -> str:
        parts = " × ".join(map(self.lean_type, self.output_types))
        return f"Released {argument(parts)}" if self.primitive.draws else parts

    def returned(self, run: str) -> str:
        """What one run gave. A function that may stop has returned `r`."""
        return f"r{run}" if self.primitive.stops else self.call(run)

    def parts(self, run: str) -> list[str]:
        """Each output of one run."""
        whole = self.returned(run)
        if self.primitive.draws:
            whole = f"{argument(whole)}.value"
        count = len(self.output_types)
        return [argument(projection(whole, n, count)) for n in range(count)]

    def draws(self, run: str) -> str:
        return f"{argument(self.returned(run))}.draws" if self.primitive.draws else "[]"

    @cached_property
    def outputs(self) -> list[Output]:
        return [Output(*x) for x in zip(self.output_types, *map(self.parts, RUNS), strict=True)]

    # Indices.

    @cached_property
    def integers(self) -> dict[Var, str]:
        """The integer that each variable stands for. The others range over the field."""
        found: dict[Var, str] = {}
        named = [(p.type, name_of(p)) for p in self.signature.params]
        for type_, value in [*named, *((o.type, o.left) for o in self.outputs)]:
            match type_:
                case types.Vec(Var() as length):
                    found.setdefault(length, f"(Int.ofNat {value}.length)")
                case types.Int(Var() as v) | types.Token(Var() as v):
                    found.setdefault(v, value)
                case types.Transformation(Var() as v):
                    found.setdefault(v, value)
                case Sensitive(bounds=bounds):
                    found |= {lone(bound): local(lone(bound).name) for bound in bounds}
        return found

    def names(self, typed: bool) -> dict[Var, str]:
        cast = "(ofInt {} : {})" if typed else "ofInt {}"
        casts = {v: cast.format(value, self.field) for v, value in self.integers.items()}
        return {v: local(v.name) for v in self.signature.given} | casts

    def index(self, node: Index, above: int = 0) -> str:
        return index_text(node, self.names(typed=False), above)

    def formula(self, formula: Formula) -> str:
        return formula_text(formula, self.names(typed=True), 36)

    def env(self, env: Env) -> str:
        match env:
            case tuple():
                return list_term(map(self.index, env))
            case types.EnvVar(name):
                return local(name)
            case types.OwnSource():
                return f"(sourceEnv {SOURCE})"
            case types.EnvSum(left, right):
                return f"(addEnv {self.env(left)} {self.env(right)})"
            case types.EnvMax(left, right):
                return f"(maxEnv {self.env(left)} {self.env(right)})"
            case types.EnvScale(factor, inner):
                text = self.index(factor, ARGUMENT)
                if isinstance(factor, Apply):  # else Lean puts off each operator in it
                    text = f"({self.index(factor)} : {self.field})"
                return f"(scaleEnv {text} {self.env(inner)})"

    def moved(self, type_: Sensitive, left: str, right: str) -> str:
        distance = f"{SPACES[type_.kind].distance} {left} {right}"
        return distance if type_.kind == metrics.SREAL else f"ofInt ({distance})"

    def allowance(self, type_: Sensitive) -> str:
        return f"dot {self.env(type_.env)} {self.distances}"

    def near(self, type_: Sensitive, left: str, right: str) -> Iterator[str]:
        if type_.kind.sized:
            yield f"{left}.length = {right}.length"
        if SPACES[type_.kind].squared:
            yield f"WithinL2 {left} {right} ({self.allowance(type_)})"
        else:
            yield f"{self.moved(type_, left, right)} ≤ {self.allowance(type_)}"

    def within(self, type_: Sensitive, *values: str) -> Iterator[str]:
        if type_.bounds:
            lo, hi = (self.integers[lone(bound)] for bound in type_.bounds)
            yield f"{lo} ≤ {hi}"
            yield from (f"Between {lo} {hi} {value}" for value in values)

    # Hypotheses.

    def context(self) -> list[tuple[str, str]]:
        """The variables, with their types, that are not the call's arguments."""
        found: list[tuple[str, str]] = []
        if self.proper:
            found.append(("d", f"Distances {self.field}"))
        elif leaves_like(Sensitive, types_of(self.signature)):
            found.append(("d", f"Env {self.field}"))
        if self.primitive.per_source:
            found += [("w₁", "World"), ("w₂", "World"), ("now", "Clock"), (SOURCE, "Nat")]
        envs = types.env_variables(self.signature)
        found += ((local(env.name), f"Env {self.field}") for env in envs)
        if self.primitive.per_row:
            found.append((FUNCTIONS, "List RowFunction"))
        free = (v for v in self.signature.given if v not in self.integers)
        return [*found, *((local(v.name), self.field) for v in free)]

    def arguments(self, param: Param) -> list[tuple[str, str]]:
        name, type_ = name_of(param), self.lean_type(param.type)
        if not isinstance(param.type, Sensitive):
            return [(name, type_)]
        bounds = [(local(lone(bound).name), "Int") for bound in param.type.bounds]
        return [*bounds, *((name + run, type_) for run in RUNS)]

    def variables(self) -> list[tuple[str, str]]:
        found = [*self.context(), *(x for p in self.signature.params for x in self.arguments(p))]
        if len(dict(found)) < len(found):
            raise ValueError(f"two variables of `{self.primitive.name}` have one name")
        return found

    def setting(self) -> list[tuple[str, str]]:
        """What is assumed of the distances and the worlds, with each assumption's name."""
        proper = [("proper", "d.Proper")] * self.proper
        worlds = [("worlds", f"Neighbours {self.distances} w₁ w₂")] * self.primitive.per_source
        return [*proper, *worlds]

    def assumed(self, param: Param) -> list[str]:
        name = name_of(param)
        match param.type:
            case Sensitive() as type_:
                runs = [name + run for run in RUNS]
                return [*self.near(type_, *runs), *self.within(type_, *runs)]
            case types.Bool(formula):
                return [f"({name} = true ↔ {self.formula(formula)})"]
            case types.Token() | types.Transformation():
                return [f"0 ≤ {name}"]
        return []

    def hypotheses(self) -> list[str]:
        related = (text for param in self.signature.params for text in self.assumed(param))
        return [*related, *map(self.formula, self.signature.requires)]

    # Conclusions. None stands for one that holds by `rfl` and would only clutter the statement.

    def promised(self, output: Output) -> list[str | None]:
        type_, left, right = output.type, output.left, output.right
        if isinstance(type_, Sensitive):
            return [*self.near(type_, left, right), *self.within(type_, left, right)]
        equal = None if left == right else f"{left} = {right}"
        if isinstance(type_, types.Bool):
            return [equal, f"({left} = true ↔ {self.formula(type_.formula)})"]
        assert isinstance(type_, types.Indexed)
        value = f"(Int.ofNat {left}.length)" if isinstance(type_, types.Vec) else left
        chosen = type_.value in self.signature.chosen
        named = None if chosen else f"(ofInt {value} : {self.field}) = {self.index(type_.value)}"
        token = isinstance(type_, types.Token | types.Transformation)
        return [equal, named, *[f"0 ≤ {left}"] * token]

    def credit(self, currency: types.Currency) -> str:
        """The budget that goes in and does not come out."""

        def total(indices: Sequence[Index]) -> Index:
            return indices[0] + total(indices[1:]) if indices[1:] else indices[0]

        before, after = (
            [token.value for token in leaves_like(types.Token, side) if token.currency == currency]
            for side in (inputs_of(self.signature), types.returned(self.signature))
        )
        if not before:
            return "0"
        return self.index(total(before) - total(after) if after else total(before), ARGUMENT)

    def conclusions(self) -> list[str]:
        found = [text for output in self.outputs for text in self.promised(output) if text]
        found += map(self.formula, self.signature.ensures)
        if self.pays:
            credit = f"(Credit.of {self.credit('eps')} {self.credit('rho')})"
            found.append(f"Pays d {credit} {' '.join(map(self.draws, RUNS))}")
        return found or ["True"]  # a public result may be anything, since both runs make one call

    def lines(self) -> list[str]:
        """The whole claim."""
        assumptions = (*(text for _, text in self.setting()), *self.hypotheses())
        lines = [f"∀ {binders(self.variables())},", *(f"  {text} →" for text in assumptions)]
        return [*lines, *self.of_results(self.conclusions(), "    ")]

    def of_results(self, facts: Sequence[str], indent: str) -> list[str]:
        """That the facts hold of what the two calls give, unless both stop."""
        if not self.primitive.stops:
            return conjunction(facts, indent)
        calls = " ".join(argument(self.call(run)) for run in RUNS)
        head = f"{indent}Follows (fun r₁ r₂ : {self.result_type} =>"
        return [head, *conjunction(facts, f"{indent}    "), f"{indent}  ) {calls}"]

    def bounds_lines(self) -> list[str]:
        """Just the claim that one run's rows lie between the result's bounds."""
        output = self.outputs[0]
        assert isinstance(output.type, Sensitive)
        names = [self.arguments(p)[0] for p in self.signature.params]
        needs = (f"  {self.formula(formula)} →" for formula in self.signature.requires)
        *_, between = self.within(output.type, output.left)
        return [f"∀ {binders(names)},", *needs, f"    {between}"]


def binders(variables: Iterable[tuple[str, str]]) -> str:
    groups = groupby(variables, key=lambda variable: variable[1])
    return " ".join(f"({' '.join(name for name, _ in run)} : {type_})" for type_, run in groups)


def conjunction(parts: Sequence[str], indent: str) -> list[str]:
    return [f"{indent}{part}{' ∧' * (n < len(parts) - 1)}" for n, part in enumerate(parts)]
