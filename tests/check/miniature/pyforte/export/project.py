from pyforte.export.obligation import Emission, Evidence, Obligation, Statement
from pyforte.primitives import PRIMITIVES


def statement(leaf, name, body):
    return Statement(
        theorem=f"Forte.{name}",
        file=f"lean/Forte/Leaves/{leaf.title()}.lean",
        proposition=f"Forte.Statement.{name}",
        stated_in=f"lean/Forte/Generated/{leaf.title()}.lean",
        text=f"def Forte.Statement.{name} : Prop := {body}",
    )


def emit_leaf(signature, steps, constant, roles):
    leaf = signature.removeprefix("Count::")
    claim = statement(leaf, leaf, f"∀ n : Count, AtMost n{'.next' * steps} n{'.next' * constant}")
    pieces = [statement(leaf, f"{leaf}_{name}", "True") for name in ("tie", "tight")]
    text = "\n".join(["import Forte.Spec.Count", "open Forte", *(s.text for s in (claim, *pieces))])
    evidence = tuple(Evidence(r, r, piece) for r, piece in zip(roles, pieces, strict=True) if r)
    obligation = Obligation(leaf, "leaf", (signature,), f"At most {constant}.", claim, evidence)
    return Emission({claim.stated_in: text + "\n"}, (obligation,))


def emit_project(root):
    if (root / "examples/kernel.rs").read_text().strip() != "// accepted":
        raise ValueError("examples/kernel.rs is rejected")
    return Emission.join(emit_leaf(name, **fields) for name, fields in PRIMITIVES.items())
