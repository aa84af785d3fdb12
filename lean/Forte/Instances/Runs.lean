import Forte.Instances.Samples
import Forte.Spec.Calculus.Semantics
/-!
# Concrete runs, which the kernel compares
-/
namespace Forte

theorem Sample.sameVal_self (v : Val Q) : sameVal v v = true := by
  induction v with
  | unit => rfl
  | pair _ _ left right => exact (Bool.and_eq_true ..).mpr ⟨left, right⟩
  | _ => apply decide_eq_true rfl

theorem Sample.eq_of_sameVal {v w : Val Q} (h : sameVal v w = true) : v = w := by
  induction v generalizing w <;> cases w <;> try exact absurd h Bool.false_ne_true
  case unit.unit => rfl
  case pair.pair left right _ _ =>
    have both := (Bool.and_eq_true ..).mp h
    rw [left both.1, right both.2]
  all_goals exact congrArg _ (of_decide_eq_true h)

/-- A derived instance would cast along an equation of two rationals. The kernel gets stuck there
when they are written as different fractions. -/
noncomputable instance Val.decEq : DecidableEq (Val Q) := fun v w =>
  decidable_of_iff (Sample.sameVal v w = true) ⟨Sample.eq_of_sameVal, (· ▸ Sample.sameVal_self v)⟩

noncomputable instance Draw.decEq : DecidableEq Draw
  | ⟨_, _, _, _⟩, ⟨_, _, _, _⟩ => decidable_of_iff _ (Iff.of_eq (Draw.mk.injEq ..).symm)

noncomputable instance Outcome.decEq : DecidableEq (Outcome Q)
  | ⟨_, _, _⟩, ⟨_, _, _⟩ => decidable_of_iff _ (Iff.of_eq (Outcome.mk.injEq ..).symm)

noncomputable instance Result.decEq {α : Type} [DecidableEq α] : DecidableEq (Result α)
  | .returns _, .returns _ => decidable_of_iff _ (Iff.of_eq (Result.returns.injEq ..).symm)
  | .halts _ _, .halts _ _ => decidable_of_iff _ (Iff.of_eq (Result.halts.injEq ..).symm)
  | .stuck, .stuck => isTrue rfl
  | .returns _, .halts _ _ | .returns _, .stuck | .halts _ _, .returns _ | .halts _ _, .stuck
  | .stuck, .returns _ | .stuck, .halts _ _ => isFalse nofun

/-- A state holds a function, so a run is decided by a part of it. -/
theorem run_returns {α : Type} {run : Result (Val Q × State Q)} {v : Val Q} (part : State Q → α)
    {a : α} (h : (run.bind fun r => .returns (r.1, part r.2)) = .returns (v, a)) :
    ∃ σ, run = .returns (v, σ) ∧ part σ = a := by
  obtain ⟨⟨_, σ⟩⟩ | _ | _ := run <;> cases h
  exact ⟨σ, rfl, rfl⟩

theorem run_yields {run : Result (Val Q × State Q)} {v : Val Q}
    (h : (run.bind fun r => .returns r.1) = .returns v) : ∃ σ, run = .returns (v, σ) := by
  obtain ⟨⟨_, σ⟩⟩ | _ | _ := run <;> cases h
  exact ⟨σ, rfl⟩

theorem run_halts {α : Type} {run : Result α} {why draws}
    (h : (run.bind fun _ => .returns true) = .halts why draws) : run = .halts why draws := by
  cases run <;> cases h
  rfl

theorem run_sticks {α : Type} {run : Result α} (h : (run.bind fun _ => .returns true) = .stuck) :
    run = .stuck := by
  cases run <;> cases h
  rfl

end Forte
