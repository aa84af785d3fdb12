import Forte.Theorems.MetricPreservation
/-!
# The privacy loss of a whole program

Fix any tape of noisy outputs. Two related runs that read it take the same path, even where they
branch on a release, and draw at the same scales. So the logarithm of the ratio of their chances of
that tape is `loss`, and the theorem bounds it by the budget.

Two steps from there to ε-differential privacy are trusted:
* the sampler draws each output independently, with weight `exp (-|output - centre| / scale)`;
* `exp` is monotone, so that a bound on `loss` is a bound on the ratio.

It does not promise that a result which is still sensitive is private, nor a bound for a run that
stops part of the way.
-/
namespace Forte

variable (R : Type) [OrderedField R]

/-- The two runs release the same outputs at the same scales, and the loss is at most the budget
that the function was given, per unit of source distance. Budgets count millionths of ε. -/
theorem privacy_loss (d : Distances R) (w₁ w₂ : World) (F : Nat → Sig R) (program : Program Prim)
    (fuel f : Nat) (c : Contract R) (now : Clock) (xs₁ xs₂ ys₁ ys₂ : List (Val R)) (o₁ : Outcome R)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
    (member : F f c)
    (borrowed : AllRelated d.each c.borrowed xs₁ xs₂) (args : AllRelated d.each c.params ys₁ ys₂)
    (first : invoke (Prim.action w₁) program fuel f now xs₁ ys₁ = some o₁) :
    ∃ o₂, invoke (Prim.action w₂) program fuel f now xs₂ ys₂ = some o₂ ∧
      Aligned o₁.draws o₂.draws ∧
      1000000 * loss o₁.draws o₂.draws ≤ (credits c.borrowed + credits c.params) * d.most :=
  have ⟨o₂, _, _, second, _, outs, result, pays⟩ :=
    function_validity R d w₁ w₂ F program fuel f c now
    xs₁ xs₂ ys₁ ys₂ o₁ proper worlds ok member borrowed args first
  ⟨o₂, second, pays.more proper
    (sub_le_self _ (add_nonneg outs.credits_nonneg result.credit_nonneg))⟩

/-- The budgets of successive releases add up. -/
theorem sequential_composition (d : Distances R) (a b : R)
    (first₁ first₂ second₁ second₂ : List Draw)
    (first : Pays d a first₁ first₂) (second : Pays d b second₁ second₂) :
    Pays d (a + b) (first₁ ++ second₁) (first₂ ++ second₂) :=
  first.followed second

/-- A ratio bound at each output is a ratio bound on the weight of any finite set of outputs. -/
theorem ratio_of_sums (Output : Type) (outputs : List Output) (p q : Output → R) (ratio : R)
    (each : ∀ y, y ∈ outputs → p y ≤ ratio * q y) :
    (outputs.map p).foldr (· + ·) 0 ≤ ratio * (outputs.map q).foldr (· + ·) 0 := by
  induction outputs with
  | nil => exact le_of_eq (mul_zero _).symm
  | cons y _ ih =>
    exact le_trans (add_le_add (each y (.head _)) (ih fun y mem => each y (.tail _ mem)))
      (le_of_eq (mul_add ..).symm)

end Forte
