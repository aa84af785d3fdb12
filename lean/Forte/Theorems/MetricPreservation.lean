import Forte.Generated.Metatheory
import Forte.Generated.Validity
import Forte.Metatheory.Preservation
/-!
# Theorem 1: metric preservation

The sources of two runs are `d` apart. A well-typed term keeps their stores as close as its types
say. This holds of every construct, in any ordered field, with no assumption left about primitives.

It does not promise:
* that a run returns. It says that the second run returns if the first does;
* that real data is `d` apart. `Neighbours` assumes so of each `from_source_x`;
* anything of machine integers, or of the time that a run takes.

`Instances/Hypotheses.lean` meets all the hypotheses with the paper's loop.
-/
namespace Forte

variable (R : Type) [OrderedField R] (d : Distances R) (w₁ w₂ : World) (F : Nat → Sig R)
  (program : Program Prim)

/-- If a well-typed term returns in one run, it returns in any related run on the same fuel. They
end related at one of its endings `τ ⊣ Δ`, and the budget that left the context pays for their new
releases. -/
theorem metric_preservation (Γ : Ctx R) (e : Expr Prim) (post : Post R) (fuel : Nat) (scope : Scope)
    (spent : R) (σ₁ σ₂ σ₁' : State R) (v₁ : Val R)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
    (typed : Typed sigma F Γ e post)
    (unaliased : scope.Proper) (related : StatesRelated d scope Γ spent σ₁ σ₂)
    (first : eval (Prim.action w₁) program fuel scope e σ₁ = some (v₁, σ₁')) :
    ∃ (v₂ : Val R) (σ₂' : State R) (τ : Ty R) (Δ : Ctx R),
      eval (Prim.action w₂) program fuel scope e σ₂ = some (v₂, σ₂') ∧
      post τ Δ ∧ Related d.each τ v₁ v₂ ∧
      StatesRelated d scope Δ (spent + Γ.credit - (τ.credit + Δ.credit)) σ₁' σ₂' :=
  ok.preserves proper (leaf_validity R d w₁ w₂ proper worlds) typed _ _ _ _ _ _ _ unaliased related
    first

/-- Every function of a well-typed program keeps each instance `c` of its signature. The `xs` are
its `&mut` arguments, and the `ys` its others. -/
theorem function_validity (fuel f : Nat) (c : Contract R) (now : Clock)
    (xs₁ xs₂ ys₁ ys₂ : List (Val R)) (o₁ : Outcome R)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
    (member : F f c)
    (borrowed : AllRelated d.each c.borrowed xs₁ xs₂) (args : AllRelated d.each c.params ys₁ ys₂)
    (first : invoke (Prim.action w₁) program fuel f now xs₁ ys₁ = some o₁) :
    ∃ o₂ outs τ, invoke (Prim.action w₂) program fuel f now xs₂ ys₂ = some o₂ ∧
      c.post outs τ ∧ AllRelated d.each outs o₁.outs o₂.outs ∧
      Related d.each τ o₁.result o₂.result ∧
      Pays d (credits c.borrowed + credits c.params - (credits outs + τ.credit))
        o₁.draws o₂.draws :=
  ok.valid proper (leaf_validity R d w₁ w₂ proper worlds) fuel f c member _ _ _ _ _ _ borrowed args
    first

end Forte
