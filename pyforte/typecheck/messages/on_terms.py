"""Faults of names, shapes and ownership, which need no arithmetic."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from pyforte.calculus import terms, types
from pyforte.calculus.notation import name_at
from pyforte.calculus.spans import Span
from pyforte.calculus.terms import Borrow, Call, Prim, Read
from pyforte.calculus.types import Moved, Param, Sensitive, Signature, Type
from pyforte.diagnostics import Diagnostic, near_name
from pyforte.typecheck.context import Globals, LocalType
from pyforte.typecheck.messages import counted, how_to_release, label, on_line, rust_name
from pyforte.typecheck.subtyping import Pair


def not_a_term(node: object) -> Diagnostic:
    match node:
        case Borrow(name):
            message = f"`&mut {name}` is not the argument of a call"
            return Diagnostic("type", message, node.span, help="a borrow lasts for one call only")
        case terms.Lit(value):
            step = "a literal is a bool, an int or a tuple of ints"
            return Diagnostic("type", f"{value!r} is not a literal", node.span, help=step)
    step = "build the body from the terms of `pyforte.calculus`"
    return Diagnostic("type", f"a `{type(node).__name__}` is not a term", None, help=step)


def unknown_name(what: str, name: str, span: Span | None, known: Iterable[str]) -> Diagnostic:
    step = near_name(name, (n for n in known if not n.startswith("%"))) or "declare it first"
    return Diagnostic("type", f"there is no {what} `{name}`", span, help=step)


_CLAMP_FIRST = "clamp the rows first, with `{0}::clamp(&v, lo, hi)`: one unclamped row has no bound"


def no_primitive(term: Prim, name: str, scope: Globals) -> Diagnostic:
    library = [
        name_at(key, source)
        for key, operation in scope.library.items()
        for source in (scope.sources if operation.per_source else ("",))
    ]
    owner, _, operation = name.rpartition("::")
    others = sorted(key.rpartition("::")[2] for key in library if key.startswith(f"{owner}::"))
    if f"{owner}Bnd::{operation}" in library:
        step = _CLAMP_FIRST.format(owner)
    elif operation == "len" and (count := next((n for n in others if "count" in n), None)):
        step = f"the size of an `{owner}` is private: release `{count}()` with noise"
    elif others:
        step = f"`{owner}` has {', '.join(f'`{other}`' for other in others)}"
    else:
        step = near_name(name, library) or "use one of the primitives"
    message = f"`{owner}` has no rule for `{operation}`" if owner else f"`{name}` has no rule"
    return Diagnostic("no-rule", message, term.span, help=step)


def no_rule(callee: str, term: Prim, pair: Pair, span: Span | None) -> Diagnostic:
    found, wanted = rust_name(pair.actual), rust_name(pair.wanted)
    step = _CLAMP_FIRST.format(found) if wanted == f"{found}Bnd" else f"pass it an `{wanted}`"
    if "::" not in callee and isinstance(pair.actual, Sensitive):  # it is a release
        source = callee.removeprefix(name_at(term.name, "")) if term.source is not None else "*"
        step = how_to_release(pair.actual.kind, source, like=callee.partition("_")[0])
    return Diagnostic("no-rule", f"`{callee}` has no rule for `{found}`", span, help=step)


def wrong_source(term: Prim, needed: bool, sources: Sequence[str]) -> Diagnostic:
    if not needed:
        message, step = f"`{term.name}` takes no source", "leave `source` out"
    else:
        message = f"`{term.name}` needs the number of a source, not {term.source!r}"
        step = f"the sources, from 0, are {', '.join(f'`{name}`' for name in sources)}"
    return Diagnostic("type", message, term.span, help=step)


def wrong_closure(term: Prim) -> Diagnostic:
    way = "needs a" if term.closure is None else "takes no"
    step = "give a `closure` to the primitives that work row by row, and to no others"
    return Diagnostic("type", f"`{term.name}` {way} closure", term.span, help=step)


def unusable_callee(term: Call) -> Diagnostic:
    message = f"`{term.name}` has no signature that a call can use"
    return Diagnostic("type", message, term.span, help=f"mend the declaration of `{term.name}`")


def wrong_arity(term: Prim | Call, callee: str, signature: Signature) -> Diagnostic:
    wanted = counted(len(signature.params), "argument")
    names = ", ".join(param.name for param in signature.params)
    message = f"`{callee}` takes {wanted}, not {len(term.args)}"
    return Diagnostic("type", message, term.span, help=f"call it as `{callee}({names})`")


def wrong_mode(callee: str, param: Param, span: Span | None) -> Diagnostic:
    way = "by value" if param.mode == "value" else f"by `{param.mode}`"
    written = {"value": "x", "&": "&x", "&mut": "&mut x"}[param.mode]
    message = f"`{callee}` takes `{param.name}` {way}"
    return Diagnostic("type", message, span, help=f"pass a local `x` as `{written}`")


def wrong_type(pair: Pair, role: str, span: Span | None) -> Diagnostic:
    found, wanted = rust_name(pair.actual), rust_name(pair.wanted)
    if isinstance(pair.actual, Sensitive) and isinstance(
        pair.wanted, types.Int | types.Bool | types.Vec
    ):
        message = f"{role} must be a public `{wanted}`, but this is a sensitive `{found}`"
        return Diagnostic("leak", message, span, help=how_to_release(pair.actual.kind))
    if isinstance(pair.actual, Moved):
        message = f"{role} must be `{wanted}`, but the branches that give it have different types"
        return Diagnostic("type", message, span, help="give both branches the same type")
    step = f"give a value of type `{wanted}`"
    if isinstance(pair.actual, types.Int) and wanted in ("SInt", "SReal"):
        step = f"wrap the public number in `{wanted}::constant`"
    return Diagnostic("type", f"{role} must be `{wanted}`, not `{found}`", span, help=step)


def wrong_pattern(found: Type, size: int, span: Span | None) -> Diagnostic:
    message = f"the pattern needs a tuple of {size}, not `{rust_name(found)}`"
    return Diagnostic("type", message, span, help="give the pattern one name for each part")


def unstable_type(name: str, span: Span | None) -> Diagnostic:
    message = f"`{name}` does not keep its type through this loop"
    return Diagnostic("type", message, span, help="give the new value a local of its own")


def aliased(
    first: Borrow | Read, second: Borrow | Read | terms.Assign, span: Span | None
) -> Diagnostic:
    name, held = first.name, "&mut " if isinstance(first, Borrow) else "&"
    again = {Borrow: "borrowed with `&mut`", Read: "borrowed with `&`"}.get(
        type(second), "assigned"
    )
    message = f"`{name}` is {again} while this call holds `{held}{name}`"
    note = "the callee's signature treats each `&mut` argument as a place of its own"
    step = f"copy `{name}` into another local first, and pass that"
    return Diagnostic(
        "alias",
        message,
        second.span or span,
        (note,),
        step,
        labels=label(first.span, "first borrowed here"),
    )


def lost(name: str, local: LocalType, span: Span | None) -> Diagnostic:
    if local.loss == "mixed":
        message = f"`{name}` has different types on different paths to this point"
        note = f"the paths part{on_line(local.span)}"
        return Diagnostic("type", message, span, (note,), "give it one type on every path")
    step = "split the token with `split`, and use each part once"
    note = f"it was moved{on_line(local.span)}"
    if local.loss == "loop":
        note += ", in an earlier round of a loop"
        step = f"split off one round's share, and assign the rest back to `{name}`"
    elif local.loss == "borrow":
        note += ": a budget moves even when it is passed by `&`"
        step = "pass it by value, and let the callee return what is left"
    message = f"`{name}` is used after its budget has moved"
    labels = label(local.span if local.span != span else None, "moved here")
    return Diagnostic("moved", message, span, (note,), step, labels=labels)


def not_returned(name: str, local: LocalType, span: Span | None) -> Diagnostic:
    if local.loss == "mixed":
        return lost(name, local, span)
    message = f"the budget in `{name}` has moved, but the caller expects it back"
    step = f"assign what is left to `*{name}`, or take the budget by value"
    notes, labels = (f"it was moved{on_line(local.span)}",), label(local.span, "moved here")
    return Diagnostic("moved", message, span, notes, step, labels=labels)
