import Forte.Theorems.MetricPreservation
/-!
# The privacy loss of a whole program

Fix any tape of noisy outputs. Two related runs that read it take the same path, even where they
branch on a release, and draw by the same mechanisms at the same scales. `loss` sums the costs of
those draws, and the theorems bound it by the budget. They cover runs that stop part of the way.

For ε, `DifferentialPrivacy.lean` goes on to probabilities. For ρ that step is trusted: a discrete
Gaussian whose centre moves by Δ is `Δ²/2σ²`-zCDP, and zCDP adds up under adaptive composition.

Neither promises that a result which is still sensitive is private.
-/
namespace Forte

variable (R : Type) [OrderedField R]

section
variable (d : Distances R) (w₁ w₂ : World) (F : Nat → Sig R) (program : Program Prim)
  (fuel f : Nat) (c : Contract R) (now : Clock) (xs₁ xs₂ ys₁ ys₂ : List (Val R))
  (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
  (member : F f c)
  (borrowed : AllRelated d.each c.borrowed xs₁ xs₂) (args : AllRelated d.each c.params ys₁ ys₂)
include proper worlds ok member borrowed args

/-- The two runs make the same releases, and their loss in ε is at most the budget that the function
was given, per unit of source distance. Budgets count millionths. -/
theorem privacy_loss :
    let first := invoke (Prim.action w₁) program fuel f now xs₁ ys₁
    let second := invoke (Prim.action w₂) program fuel f now xs₂ ys₂
    Aligned first.draws second.draws ∧
      1000000 * loss .eps first.draws second.draws ≤ c.credit .eps * d.most :=
  have pays := ((ok.valid proper (leaf_validity R d w₁ w₂ proper worlds) fuel f).pays (now := now)
    proper member borrowed args).draws
  ⟨pays.1, pays.2 .eps⟩

/-- The sum of `Δ²/2σ²` over the Gaussian draws is at most the ρ that the function was given, times
the square of the source distance. -/
theorem concentrated_loss :
    let first := invoke (Prim.action w₁) program fuel f now xs₁ ys₁
    let second := invoke (Prim.action w₂) program fuel f now xs₂ ys₂
    Aligned first.draws second.draws ∧
      1000000 * loss .rho first.draws second.draws ≤ c.credit .rho * (d.most * d.most) :=
  have pays := ((ok.valid proper (leaf_validity R d w₁ w₂ proper worlds) fuel f).pays (now := now)
    proper member borrowed args).draws
  ⟨pays.1, pays.2 .rho⟩

end

/-- The budgets of successive releases add up. -/
theorem sequential_composition (d : Distances R) (a b : Credit R)
    (first₁ first₂ second₁ second₂ : List Draw)
    (first : Pays d a first₁ first₂) (second : Pays d b second₁ second₂) :
    Pays d (fun k => a k + b k) (first₁ ++ second₁) (first₂ ++ second₂) :=
  first.followed second

/-- A ratio bound at each output is a ratio bound on the weight of any finite set of outputs. -/
theorem ratio_of_sums (Output : Type) (outputs : List Output) (p q : Output → R) (ratio : R)
    (each : ∀ y, y ∈ outputs → p y ≤ ratio * q y) :
    (outputs.map p).foldr (· + ·) 0 ≤ ratio * (outputs.map q).foldr (· + ·) 0 := by
  induction outputs with
  | nil => exact le_of_eq (mul_zero _).symm
  | cons y _ ih =>
    apply le_trans (add_le_add (each y (.head _)) (ih fun y mem => each y (.tail _ mem)))
      (le_of_eq (mul_add ..).symm)

end Forte
