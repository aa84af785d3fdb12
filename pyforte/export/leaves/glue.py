"""Each primitive's action in Lean, and the proof that its claim makes its signature valid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyforte.calculus import types
from pyforte.calculus.types import Param, Sensitive, Type
from pyforte.export.lean.index_text import argument, list_term, nat_term
from pyforte.export.leaves.claims import (
    CLOSURE,
    FUNCTIONS,
    RUNS,
    SPACES,
    LeafClaim,
    Output,
    constructor_of,
    local,
    name_of,
    projection,
)

_PUBLIC = {
    types.Bool: "public_bool",
    types.Int: "public_int",
    types.Vec: "public_ints",
    types.Budget: "public_budget",
    types.RhoBudget: "public_budget",
    types.Transformation: "public_transformation",
}


def _nest(type_: Type, parts: Iterator[str], unit: str, pair: str) -> str:
    """The result's parts in the shape of its type."""
    if not isinstance(type_, types.Product):
        return next(parts)
    items = [_nest(item, parts, unit, pair) for item in type_.items]
    text = unit
    for item in reversed(items):
        text = f"{pair} ({item}) {text if text == unit else f'({text})'}"
    return text


def action(claim: LeafClaim) -> str:
    """A term of type `Action`, which calls the reference function."""
    signature = claim.signature
    takes = "".join(
        f" Take.{constructor_of(p.type)} fun {name_of(p) if claim.outputs else '_'} =>"
        for p in (*signature.borrowed, *signature.by_value)
    )
    parts = zip(claim.output_types, claim.parts(""), strict=True)
    values = iter([f"Val.{constructor_of(type_)} {part}" for type_, part in parts])
    outs = list_term(next(values) for _ in signature.borrowed)
    result = argument(_nest(signature.result, values, "Val.unit", "Val.pair"))
    outcome = f"Outcome.mk {outs} {result} {claim.draws('')}"
    if claim.primitive.stops:
        ending = f"({claim.call('')}).map fun r => {outcome}"
    else:
        ending = f"some ({outcome})"
    clock = "now" if claim.primitive.per_source else "_"
    return f"Take.action fun {clock} =>{takes}\n    Take.done ({ending})"


def _assumptions(claim: LeafClaim, param: Param) -> list[str]:
    return [f"{name_of(param)}_{n}" for n in range(len(claim.assumed(param)))]


def _introduced(claim: LeafClaim, param: Param) -> list[str]:
    """The binders of `Leaf.Argument` at the parameter's shape."""
    names, facts = [name for name, _ in claim.arguments(param)], _assumptions(claim, param)
    if isinstance(param.type, Sensitive) and param.type.bounds:
        return [*names[2:], *facts[:-3], *names[:2], *facts[-3:]]
    return [*names, *facts]


def _related(claim: LeafClaim, output: Output, facts: Iterator[str]) -> str:
    proofs = [next(facts) if text else "rfl" for text in claim.promised(output)]
    if not isinstance(output.type, Sensitive):
        return " ".join([_PUBLIC[type(output.type)], *proofs])
    lemma = SPACES[output.type.kind].related
    if output.type.bounds:
        return f"related_bounded ({' '.join([lemma, *proofs[:-3]])}) {' '.join(proofs[-3:])}"
    return " ".join([lemma, *proofs])


def _all(proofs: Sequence[str]) -> str:
    first, *rest = proofs
    return f"And.intro {argument(first)} {argument(_all(rest))}" if rest else first


def _applied(claim: LeafClaim, theorem: str, needs: Sequence[str]) -> str:
    """The claim, at what `Leaf.Meets` binds."""
    signature = claim.signature
    known = {"d": "d" if claim.proper else "d.each", FUNCTIONS: f"(closureOf {CLOSURE})"}
    envs = types.env_variables(signature)
    known |= {local(env.name): f"(η {nat_term(n)})" for n, env in enumerate(envs)}
    known |= {
        local(variable.name): f"(ρ {nat_term(n)})"
        for n, variable in enumerate(signature.given)
        if variable not in claim.integers
    }
    known |= {name: f"{name}.rows" for name, type_ in claim.variables() if type_ == "Table"}
    return " ".join(
        [
            theorem,
            *(known.get(name, name) for name, _ in claim.variables()),
            *(name for name, _ in claim.setting()),
            *(name for param in signature.params for name in _assumptions(claim, param)),
            *needs,
        ]
    )


def _facts(claim: LeafClaim) -> Iterator[str]:
    """Each of the claim's conclusions, which the proof calls `facts`."""
    count = len(claim.conclusions())
    return (argument(projection("facts", n, count)) for n in range(count))


def _only_gives(claim: LeafClaim) -> bool:
    """Whether `Leaf.gives` applies."""
    signature = claim.signature
    more = signature.borrowed or signature.chosen or signature.ensures or claim.pays
    return not (more or isinstance(signature.result, types.Product))


def _returns(claim: LeafClaim) -> str:
    """A proof of `Leaf.Returns`."""
    signature, facts = claim.signature, _facts(claim)
    related = iter([f"by apply {_related(claim, output, facts)}" for output in claim.outputs])
    outs = _all([*(next(related) for _ in signature.borrowed), "trivial"])
    result = _nest(signature.result, related, "related_unit", "related_pair")
    wholes = [f"Whole.ofInt {claim.integers[v]}" for v in signature.chosen if v.whole]
    ensures = [next(facts) for _ in signature.ensures]
    text = _all([*wholes, *ensures, outs, result, next(facts, "trivial")])
    for variable in reversed(signature.chosen):
        text = f"⟨ofInt {claim.integers[variable]}, {text}⟩"
    return text


def glue(claim: LeafClaim, theorem: str) -> list[str]:
    """A proof that the signature is valid, given one of `claim.lines()`.

    It is made of tactics. `apply` compares a lemma with its goal once, and a term three times.
    """
    signature = claim.signature
    needs = [f"needs_{n}" for n in range(len(signature.requires))]
    bound = (x for p in (*signature.borrowed, *signature.by_value) for x in _introduced(claim, p))
    lemma = "valid_of_paying proper" if claim.pays else "valid_of_free proper (Eq.refl true)"
    start = f"refine {lemma} ?_; intro {' '.join(['ρ', 'η', 'now', *bound, *needs])}"
    applied = _applied(claim, theorem, needs)
    if claim.primitive.stops:
        ending = f"intro {' '.join(f'r{run}' for run in RUNS)} facts"
        return [start, f"apply done_map ({applied})", f"{ending}; exact {_returns(claim)}"]
    ending = f"apply done_some; exact {_returns(claim)}"
    if _only_gives(claim):
        ending = f"apply gives; apply {_related(claim, claim.outputs[0], _facts(claim))}"
    return [start, f"have facts := {applied}", ending]
