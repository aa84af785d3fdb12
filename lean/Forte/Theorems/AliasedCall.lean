import Forte.Instances.Derivations
import Forte.Theorems.MetricPreservation
/-!
# Exclusivity is needed, and only between `&mut` borrows

    fn double_into(p: &mut SInt[s], q: &mut SInt[t]) ensures p: SInt[s + t], q: SInt[t]
    { p = p + q }

On `(&mut x, &mut x)` the entry for `q` says that `x` keeps its type, and `x` has doubled.
`double_both` goes on to `q = p + q`, so it writes the one cell through both names.
`Worked.Refutes`, in `Generated/Metatheory.lean`, spells out what is shown of each.

This does not say that every aliased call is unsound. The rules refuse them all.
-/
namespace Forte

/-- Both functions are well typed. Without distinctness the rules derive a claim that two concrete
runs break: 1 against a distance of 2, and 3 against 4. The real rules derive neither call. -/
theorem aliased_call_refutation :
    Program.Ok sigma Worked.signature Worked.program ∧
    Worked.program 0 = some Worked.double_into ∧ Worked.Refutes 0 1 2 ∧
    Worked.program 1 = some Worked.double_both ∧ Worked.Refutes 1 3 4 :=
  ⟨Worked.program_ok, rfl, Worked.double_into_refutes, rfl, Worked.double_both_refutes⟩

/-- `add_assign(&mut x, x)` reads `x` before it writes it, and `s + s` prices both uses. -/
theorem add_assign_self (R : Type) [OrderedField R] (d : Distances R) (w₁ w₂ : World)
    (F : Nat → Sig R) (program : Program Prim) (Γ : Ctx R) (x : Local) (s : Env R)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
    (type : find Γ x = some (Ty.scalar s)) :
    let post : Post R := fun τ Δ => τ = .unit ∧ Δ = update Γ x (Ty.scalar (addEnv s s))
    Typed sigma F Γ (Expr.addToItself x) post ∧
      Preserves d (Prim.action w₁) (Prim.action w₂) program Γ (Expr.addToItself x) post :=
  have typed := Worked.addToItself_typed (F := F) type
  ⟨typed, ok.preserves proper (leaf_validity R d w₁ w₂ proper worlds) typed⟩

end Forte
