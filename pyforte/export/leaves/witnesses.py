"""Inputs that meet a leaf's hypotheses and, where it has a constant, reach it."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from pyforte.calculus import types
from pyforte.calculus.index import variables
from pyforte.calculus.metrics import Root, Value
from pyforte.calculus.types import Sensitive, inputs_of, leaves_like
from pyforte.export.lean.index_text import argument
from pyforte.export.lean.row_text import closure_term
from pyforte.export.lean.scheme_text import SOURCE
from pyforte.export.lean.value_text import plain
from pyforte.export.leaves.claims import (
    FUNCTIONS,
    RUNS,
    SPACES,
    LeafClaim,
    binders,
    conjunction,
    local,
    lone,
    name_of,
)
from pyforte.primitives import Primitive

# One source, whose data `Leaves/Worlds.lean` moves by 1.
_SETTING = {"w₁": "Leaf.calm", "w₂": "Leaf.nudged", "now": "⟨0, 0⟩", SOURCE: "0"}
_PROOFS = {"proper": "Leaf.oneApart_proper", "worlds": "Leaf.calm_nudged"}


def has_constant(claim: LeafClaim) -> bool:
    return claim.primitive.draws or any(isinstance(t, Sensitive) for t in claim.output_types)


def _values(claim: LeafClaim) -> dict[str, str]:
    """The least environments and the narrowest bounds that the witness allows."""
    found = _SETTING | {"d": "Leaf.oneApart" if claim.proper else "[1]"}
    witness = claim.primitive.witness
    if witness.closure is not None:
        found[FUNCTIONS] = f"closureOf {closure_term(witness.closure)}"
    for param, left, right in zip(claim.signature.params, witness.left, witness.right, strict=True):
        name, type_ = name_of(param), param.type
        found[name] = plain(left)
        match type_:
            case types.Bool(formula):
                found |= {local(flag.name): "1" if left else "0" for flag in variables(formula)}
            case Sensitive(kind, env, bounds):
                found |= {f"{name}₁": plain(left), f"{name}₂": plain(right)}
                moved = plain(Fraction(kind.distance(left, right) or 0))
                if isinstance(env, types.EnvVar):
                    found[local(env.name)] = f"[{moved}]"
                elif isinstance(env, types.EnvScale):
                    found[local(lone(env.factor).name)] = moved
                if bounds:
                    assert isinstance(left, list) and isinstance(right, list)
                    ends = min(left + right), max(left + right)
                    found |= {
                        local(lone(b).name): plain(x) for b, x in zip(bounds, ends, strict=True)
                    }
    return found


def irrational(primitive: Primitive) -> bool:
    """Whether the witness's results are a root apart, which no rational constant can equal."""
    result, witness = primitive.signature.result, primitive.witness
    if not (isinstance(result, Sensitive) and SPACES[result.kind].squared):
        return False
    leading = [witness.closure] * primitive.per_row
    ends = (primitive.reference(*leading, *args) for args in (witness.left, witness.right))
    return isinstance(result.kind.distance(*ends), Root)


def _reached(claim: LeafClaim) -> Iterator[str]:
    for output in claim.outputs:
        if isinstance(output.type, Sensitive):
            moved = claim.moved(output.type, output.left, output.right)
            allowed = claim.allowance(output.type)
            if irrational(claim.primitive):
                yield f"¬WithinL2 {output.left} {output.right} (999999 / 1000000 * {allowed})"
            elif SPACES[output.type.kind].squared:
                yield f"{moved} = {allowed} * {allowed}"
            else:
                yield f"{moved} = {allowed}"
    if claim.primitive.draws:
        (token,) = leaves_like(types.Token, inputs_of(claim.signature))
        loss = f"loss .{token.currency} {' '.join(map(claim.draws, RUNS))}"
        rate = f"Currency.{token.currency}.rate d.most"
        yield f"1000000 * {loss} = {claim.credit(token.currency)} * {rate}"


def _positive(claim: LeafClaim) -> list[str]:
    """That the results may move. If none can, that the arguments do."""
    for every in (claim.output_types, [param.type for param in claim.signature.params]):
        if moving := [t for t in every if isinstance(t, Sensitive) and t.env != ()]:
            return [f"0 < {claim.allowance(type_)}" for type_ in moving]
    return []


def witnessed(claim: LeafClaim) -> tuple[list[str], str] | None:
    """The clause and its proof. None if the claim has no constant and no hypothesis to meet."""
    bound, known = claim.variables(), _values(claim)
    values = [known[name] for name, _ in bound]
    facts = claim.hypotheses()
    facts += dict.fromkeys(_positive(claim))
    reached = list(dict.fromkeys(_reached(claim)))
    if claim.primitive.stops:
        facts.append(f"({claim.call('₁')} : Option {argument(claim.result_type)}).isSome = true")
    if reached:
        facts.append("\n    ".join(claim.of_results(reached, "")))
    if not facts:
        return None
    facts[:0] = (text for _, text in claim.setting())
    values += (_PROOFS[name] for name, _ in claim.setting())
    lines = [f"∃ {binders(bound)},", *conjunction(facts, "  ")]
    return lines, f"⟨{', '.join(values)}, by decide +kernel⟩"


def always_witnessed(claim: LeafClaim) -> list[str]:
    """Whatever the public parameters, some inputs at most one apart reach the constant."""
    (data,) = (p for p in claim.signature.params if isinstance(p.type, Sensitive))
    assert isinstance(data.type, Sensitive)
    secret = [*claim.context(), *claim.arguments(data)[-2:]]
    public = [variable for variable in claim.variables() if variable not in secret]
    needs = [*claim.within(data.type), *map(claim.formula, claim.signature.requires)]
    facts = [text for text in claim.hypotheses() if text not in needs]
    facts += [f"{claim.allowance(data.type)} = 1", *_reached(claim)]
    return [
        f"∀ {binders(public)}, {' '.join(f'{text} →' for text in needs)}",
        f"  ∃ {binders(secret)},",
        *conjunction(facts, "    "),
    ]


def described(claim: LeafClaim) -> str:
    """The witness as calls."""
    primitive = claim.primitive

    def call(args: tuple[Value, ...]) -> str:
        return f"{primitive.name}({', '.join(str(arg).lower() for arg in args)})"

    left, right = call(primitive.witness.left), call(primitive.witness.right)
    if left != right:
        return f"{left} against {right}" + ", to within a millionth" * irrational(primitive)
    return f"{left} in two worlds one apart" if primitive.per_source else left
