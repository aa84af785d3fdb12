"""A signature's two-run obligation in LaTeX, derived from the primitive's record."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from pyforte.calculus import index, types
from pyforte.calculus.index import Const, Formula, Index, Var
from pyforte.calculus.notation import as_written
from pyforte.calculus.types import Env, Sensitive, Type
from pyforte.export.leaves.claims import SPACES, LeafClaim, spelling
from pyforte.primitives import Primitive
from pyforte.report.site.typeset import Inference

# By the name that Lean's statements give each distance.
DISTANCES = {
    "dist": "|{} - {}|",
    "l1": "‖{} - {}‖_1",
    "squaredL2": "‖{} - {}‖_2",
    "linf": "‖{} - {}‖_∞",
    "substituted": r"δ_{{\text{{sub}}}}({}, {})",
    "addedOrRemoved": r"δ_{{\text{{rows}}}}({}, {})",
    "peopleApart": r"δ_{{\text{{people}}}}({}, {})",
}
LEGEND = (
    r"Subscripts 1 and 2 tell the two runs apart, and $i$ is either. The sources move by $d$, so "
    r"a value with the environment $s$ may move by $s ⋅ d$. $δ_{\text{sub}}$ counts the positions "
    r"at which two vectors differ. $δ_{\text{rows}}$ and $δ_{\text{people}}$ count the rows or the "
    r"people to add and remove. A prime marks what a `&mut` argument holds afterwards, and $÷$ is "
    r"Rust's integer division. $d_x$ is the movement of the source that a call names, $h$ is any "
    r"function of a row, and $ω$ is the record of a call's draws."
)
_OR, _AND, _SUM, _PRODUCT, _ATOM = range(5)  # how tightly each form binds
_RELATIONS = {"<=": "≤", "<": "<", "==": "="}
_RUNS = ("1", "2")
_TAKEN = ("d", "h", "i", "r", "w")  # a parameter with one of these names is set in another face


def _letter(name: str) -> str:
    if name in _TAKEN:
        return rf"\texttt{{{name}}}"
    return name if len(name) == 1 else rf"\textit{{{name}}}"


def _number(value: int) -> str:
    """The limits of Rust's integers are powers of two, or one less."""
    if value < 0:
        return f"{{-{_within(_number(-value), ' ' in _number(-value))}}}"
    if value > 30_000 and value.bit_count() == 1:
        return f"2^{{{value.bit_length() - 1}}}"
    if value > 30_000 and (value + 1).bit_count() == 1:
        return f"2^{{{value.bit_length()}}} - 1"
    return f"{value:,}".replace(",", r"\,") if value > 9999 else str(value)


def _within(text: str, brackets: bool) -> str:
    return f"({text})" if brackets else text


@dataclass(frozen=True)
class _Value:
    """An argument or an output, under the letter that stands for it."""

    type: Type
    letter: str
    prime: str = ""

    def at(self, run: str) -> str:
        return f"{self.letter}_{run}{self.prime}"

    @property
    def both(self) -> list[str]:
        return list(map(self.at, _RUNS))


@dataclass(frozen=True)
class TwoRuns:
    primitive: Primitive

    def obligation(self) -> Inference:
        signature = self.primitive.signature
        given = [r"d\text{ proper}"] * LeafClaim(self.primitive).proper
        given += ["w_1 ∼_d w_2"] * self.primitive.per_source
        given += (text for argument in self._arguments for text in self._assumed(argument))
        given += map(self._formula, signature.requires)
        then = [r"\text{both stop, or both return and}"] * self.primitive.stops
        then += (text for output in self._outputs for text in self._promised(output))
        then += (self._formula(fact) for fact in signature.ensures if fact != index.TRUE)
        return Inference([*then, *self._payment()], [*given, self._call()], self.primitive.name)

    def bounds(self) -> Inference:
        """Just that one run's rows lie between the result's bounds."""
        output = self._outputs[0]
        assert isinstance(output.type, Sensitive)
        given = [*map(self._formula, self.primitive.signature.requires), self._call()]
        return Inference([self._between(output.type, output.at("i"))], given, self.primitive.name)

    # The call.

    @cached_property
    def _arguments(self) -> list[_Value]:
        """A public number goes by the name of its index, as it does in the signature's formulas."""
        return [_Value(p.type, _letter(spelling(p))) for p in self.primitive.signature.params]

    @cached_property
    def _outputs(self) -> list[_Value]:
        signature = self.primitive.signature
        pairs = zip(signature.params, self._arguments, strict=True)
        written = [_Value(p.out, value.letter, "′") for p, value in pairs if p.mode == "&mut"]
        parts = enumerate(types.leaves(signature.result))
        return [*written, *(_Value(part, "r", "′" * n) for n, part in parts)]

    def _call(self) -> str:
        primitive = self.primitive
        args = ["w_i"] * primitive.per_source + ["h"] * primitive.per_row
        args += (a.at("i") if isinstance(a.type, Sensitive) else a.letter for a in self._arguments)
        gives = [*(output.at("i") for output in self._outputs), *["ω_i"] * primitive.draws]
        name = primitive.name.rpartition("::")[2]
        return rf"{_within(', '.join(gives), len(gives) != 1)} = \text{{{name}}}({', '.join(args)})"

    # Indices.

    @cached_property
    def _stands_for(self) -> dict[Var, str]:
        """The lengths, and the numbers that the callee chooses."""
        found: dict[Var, str] = {}
        named = [(a.type, a.letter) for a in self._arguments]
        for type_, text in [*named, *((o.type, o.at("1")) for o in self._outputs)]:
            match type_:
                case types.Vec(Var() as length):
                    found.setdefault(length, rf"\text{{len}}({text})")
                case types.Int(Var() as chosen) if chosen in self.primitive.signature.chosen:
                    found.setdefault(chosen, text)
        return found

    def _index(self, node: Index, context: int = _SUM) -> str:
        def infix(left: Index, sign: str, right: Index, strength: int) -> str:
            text = f"{self._index(left, strength)} {sign} {self._index(right, strength + 1)}"
            return _within(text, strength < context)

        match node:
            case Var(name):
                return self._stands_for.get(node, _letter(name))
            case Const(value):
                return _within(_number(value), context > _SUM and " " in _number(value))
        match as_written(node):
            case "min" | "max" as operator, a, b:
                return rf"\text{{{operator}}}({self._index(a)}, {self._index(b)})"
            case "neg", a, _:
                return _within(f"{{-{self._index(a, _ATOM)}}}", context > _SUM)
            case "abs", a, _:
                return f"|{self._index(a)}|"
            case "*", a, b if a == b:
                return f"{{{self._index(a, _ATOM)}}}^2"
            case "*" | "quot" as operator, a, b:
                return infix(a, "⋅" if operator == "*" else "÷", b, _PRODUCT)
            case "div", a, b:
                return rf"\frac{{{self._index(a)}}}{{{self._index(b)}}}"
            case "less", a, b:
                return f"[{self._formula(a < b)}]"
        return infix(node.left, node.operator, node.right, _SUM)

    def _formula(self, formula: Formula, context: int = _OR) -> str:
        match formula:
            case index.Truth():
                return r"\text{true}"
            case index.Compare(relation, left, right):
                return f"{self._index(left)} {_RELATIONS[relation]} {self._index(right)}"
            case index.Whole(value):
                return f"{self._index(value)} ∈ ℤ"
            case index.Not(body):
                return f"¬({self._formula(body)})"
            case index.And(p, q):
                return f"{self._formula(p, _AND)} ∧ {self._formula(q, _AND)}"
            case index.Or(p, q):
                sides = (_within(self._formula(x), isinstance(x, index.And)) for x in (p, q))
                return _within(" ∨ ".join(sides), context > _OR)

    def _env(self, env: Env, context: int = _SUM) -> str:
        match env:
            case tuple():
                return f"({', '.join(map(self._index, env))})"
            case types.EnvVar(name):
                return _letter(name)
            case types.OwnSource():
                return r"\text{unit}_x"
            case types.EnvSum(left, right):
                return _within(f"{self._env(left)} + {self._env(right)}", context > _SUM)
            case types.EnvMax(left, right):
                return rf"\text{{max}}({self._env(left)}, {self._env(right)})"
            case types.EnvScale(factor, inner):
                return rf"{self._index(factor, _PRODUCT)}\,{self._env(inner, _PRODUCT)}"

    def _allowance(self, env: Env) -> str:
        match env:
            case ():
                return "0"
            case types.OwnSource():
                return "d_x"
            case types.EnvScale(factor, types.OwnSource()):
                return f"{self._index(factor, _PRODUCT)} ⋅ d_x"
        return f"{self._env(env, _PRODUCT)} ⋅ d"

    # What a type says of two runs.

    def _near(self, type_: Sensitive, left: str, right: str) -> Iterator[str]:
        space = SPACES[type_.kind]
        if type_.kind.sized:
            yield rf"\text{{len}}({left}) = \text{{len}}({right})"
        form = DISTANCES.get(space.distance, rf"\text{{{{{space.distance}}}}}({{}}, {{}})")
        yield f"{form.format(left, right)} ≤ {self._allowance(type_.env)}"
        if type_.bounds:
            yield " ≤ ".join(map(self._index, type_.bounds))
            yield self._between(type_, f"{left}, {right}")

    def _between(self, type_: Sensitive, values: str) -> str:
        return f"{values} ⊆ [{', '.join(map(self._index, type_.bounds))}]"

    def _assumed(self, argument: _Value) -> Iterator[str]:
        match argument.type:
            case Sensitive() as type_:
                yield from self._near(type_, *argument.both)
            case types.Bool(formula):
                yield f"{argument.letter} ⇔ {self._formula(formula, _AND)}"
            case types.Token() | types.Transformation():
                yield f"0 ≤ {argument.letter}"

    def _promised(self, output: _Value) -> Iterator[str]:
        type_, (left, right) = output.type, output.both
        if isinstance(type_, Sensitive):
            yield from self._near(type_, left, right)
            return
        equal = f"{left} = {right}"
        chosen = isinstance(type_, types.Indexed) and type_.value in self.primitive.signature.chosen
        match type_:
            case types.Bool(formula):
                yield from (equal, f"{left} ⇔ {self._formula(formula, _AND)}")
            case types.Vec(length) if not chosen:
                yield from (equal, rf"\text{{len}}({left}) = {self._index(length)}")
            case types.Int(value) | types.Token(value) | types.Transformation(value) if not chosen:
                yield f"{equal} = {self._index(value)}"
            case _:
                yield equal
        if isinstance(type_, types.Token | types.Transformation):
            yield f"0 ≤ {left}"

    # Budgets.

    def _payment(self) -> Iterator[str]:
        """The budget that goes in and does not come out pays for the draws."""
        before, after = (
            [value.type for value in values if isinstance(value.type, types.Token)]
            for values in (self._arguments, self._outputs)
        )
        if before and self.primitive.draws:
            yield "ω_1 ≍ ω_2"
        for currency in dict.fromkeys(token.currency for token in before):
            given, left = (
                " + ".join(self._index(t.value, _PRODUCT) for t in side if t.currency == currency)
                for side in (before, after)
            )
            spent = (
                f"({given} - {_within(left, '+' in left)})"
                if left
                else _within(given, "+" in given)
            )
            sign, rate = ("ε", r"\hat d") if currency == "eps" else ("ρ", r"{\hat d}^2")
            loss = rf"10^6 ⋅ \text{{loss}}_{sign}(ω_1, ω_2)" if self.primitive.draws else "0"
            yield f"{loss} ≤ {spent} ⋅ {rate}"
