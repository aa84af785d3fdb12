import Forte.Spec.Samples
import Forte.Spec.Semantics
/-!
# Concrete runs, which the kernel compares
-/
namespace Forte

theorem Sample.sameVal_iff (v w : Val Q) : sameVal v w = true ↔ v = w := by
  induction v generalizing w <;> cases w <;>
    simp only [sameVal, decide_eq_true_eq, Bool.and_eq_true, reduceCtorEq, Val.bool.injEq,
      Val.int.injEq, Val.real.injEq, Val.ints.injEq, Val.pair.injEq, *]

/-- A derived instance would cast along an equation of two rationals. The kernel gets stuck there
when they are written as different fractions. -/
instance Val.decEq : DecidableEq (Val Q) := fun v w => decidable_of_iff _ (Sample.sameVal_iff v w)

instance Draw.decEq : DecidableEq Draw
  | ⟨_, _, _⟩, ⟨_, _, _⟩ => decidable_of_iff _ (Iff.of_eq (Draw.mk.injEq ..).symm)

instance Outcome.decEq : DecidableEq (Outcome Q)
  | ⟨_, _, _⟩, ⟨_, _, _⟩ => decidable_of_iff _ (Iff.of_eq (Outcome.mk.injEq ..).symm)

/-- A state holds a function, so a run is decided by a part of it. -/
theorem run_returns {α : Type} {run : Option (Val Q × State Q)} {v : Val Q} (part : State Q → α)
    {a : α} (h : run.map (fun r => (r.1, part r.2)) = some (v, a)) :
    ∃ σ, run = some (v, σ) ∧ part σ = a :=
  match run, h with
  | some (_, σ), h => by cases h; exact ⟨σ, rfl, rfl⟩

theorem run_yields {run : Option (Val Q × State Q)} {v : Val Q} (h : run.map Prod.fst = some v) :
    ∃ σ, run = some (v, σ) :=
  match run, h with
  | some (_, σ), h => by cases h; exact ⟨σ, rfl⟩

end Forte
