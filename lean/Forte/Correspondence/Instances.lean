import Forte.Correspondence.Derivations
import Forte.Correspondence.Refinements
import Forte.Instances.Runs
import Forte.Leaves.Worlds
/-!
# The hypotheses of Theorem 2 and its lemmas hold together

The numbers are rationals, and the kernel does the arithmetic and the runs.
-/
namespace Forte
open Flux Flux.Example Leaf

namespace Flux.Example

noncomputable instance (ρ : Nat → Q) (ν : Env Q) : (a : Atom) → Decidable (a.Holds ρ ν)
  | ⟨_, .le, _⟩ | ⟨_, .ge, _⟩ => OrderedRing.decLe ..
  | ⟨i, .eq, e⟩ => (inferInstance : Decidable (entry ν i = e.eval ρ))

noncomputable instance (k : Nat) (ρ : Nat → Q) (φ : Refinement) (ν : Env Q) :
    Decidable (φ.Holds k ρ ν) := by
  unfold Refinement.Holds; infer_instance

/-- Two integers are related at `SInt[s]` when they are within `s`. -/
theorem related_ints {a b : Int} {s d : Env Q} :
    Related d (Ty.scalar s) (.int a) (.int b) ↔ ofInt (dist a b) ≤ dot s d := by
  refine ⟨?_, fun h => ⟨_, ⟨a, b, rfl, rfl, rfl⟩, h⟩⟩
  rintro ⟨_, ⟨_, _, one, two, rfl⟩, bound⟩
  cases one; cases two
  exact bound

theorem exact_satisfiable {ρ : Nat → Q} {kind params} (a b : Ix) :
    (Refined.sens kind params (exactly 2 [a, b])).Satisfiable 2 ρ :=
  ⟨exactly_inF rfl, _, exactly_holds (exactly_inF rfl)⟩

theorem three_requires : Whole (3 : Q) ∧ (0 : Q) ≤ 3 ∧ True := ⟨⟨3, rfl⟩, by decide +kernel⟩

/-- `sum_days` may be called for 3 days. -/
theorem three_days (rate : Int) :
    elaborateAll 2 (signatures rate) 1 ((sum_days_signature rate).contract 2 [(3 : Q)]) :=
  ⟨_, rfl, [3], rfl, ⟨three_requires,
    List.forall_mem_cons.2 ⟨trivial, List.forall_mem_cons.2 ⟨exact_satisfiable _ _, nofun⟩⟩⟩, rfl⟩

theorem three_days_related (rate : Int) :
    AllRelated Worked.oneRow.each ((sum_days_signature rate).contract 2 [(3 : Q)]).params
      [.int 3, .ints [0]] [.int 3, .ints [100]] :=
  ⟨⟨3, rfl, rfl, rfl⟩, ⟨_, ⟨_, _, rfl, rfl, rfl, rfl⟩,
    (by decide +kernel : ofInt (substituted [(0 : Int)] [100]) ≤ dot [(1 : Q), 0] [1])⟩, trivial⟩

theorem three_days_result {rate outs τ}
    (post : ((sum_days_signature rate).contract 2 [(3 : Q)]).post outs τ) :
    τ = Ty.scalar [ofInt rate * 3, 0] := by
  obtain ⟨_, _, _, _, rfl⟩ := post
  rfl

theorem three_days_run :
    days calm 3 0 = .returns ⟨[], .int 0, []⟩ ∧ days nudged 3 100 = .returns ⟨[], .int 300, []⟩ := by
  decide +kernel

theorem interval_at_five : interval.InF 2 ∧ interval.Holds 2 (entry [(5 : Q)]) [2, 0] ∧
    interval.ub 2 (entry [(5 : Q)]) = [5, 0] := by
  decide +kernel

theorem signatures_inhabited :
    ∀ f ∈ [0, 1, 2], ∃ c : Contract Q, elaborateAll 2 (signatures 100) f c := by
  have each {P : Refined → Prop} {T Ts} := @List.forall_mem_cons _ P T Ts
  simp only [List.forall_mem_cons]
  refine ⟨⟨_, _, rfl, [0, 0, 1, 0, 0, 1], rfl, ⟨⟨zero_le_one, trivial⟩, ?_⟩, rfl⟩,
    ⟨_, three_days 100⟩, ⟨_, _, rfl, [], rfl, ⟨trivial, ?_⟩, rfl⟩, List.forall_mem_nil _⟩
  · exact each.2 ⟨exact_satisfiable _ _, each.2 ⟨exact_satisfiable _ _,
      each.2 ⟨trivial, each.2 ⟨trivial, List.forall_mem_nil _⟩⟩⟩⟩
  · exact each.2 ⟨exact_satisfiable _ _, each.2 ⟨trivial, List.forall_mem_nil _⟩⟩

end Flux.Example

theorem refinement_maximum_instance : Statement.refinement_maximum_instance :=
  ⟨2, _, _, interval_at_five.1, ⟨_, interval_at_five.2.1⟩, rfl, interval_at_five.2⟩

theorem implication_elaborates_instance : Statement.implication_elaborates_instance := by
  obtain ⟨inF, holds, bounds⟩ := interval_at_five
  refine ⟨2, _, _, upTo (.lit 7), inF, by decide +kernel, ⟨_, holds⟩, fun ν h => ?_, bounds, rfl⟩
  simp only [Refinement.Holds, interval, upTo, List.forall_mem_cons] at h ⊢
  exact ⟨h.1, h.2.2.1, h.2.2.2.2⟩

theorem semantic_agreement_instance : Statement.semantic_agreement_instance :=
  ⟨2, _, _, oneApart, oneApart_proper, interval_at_five.1, ⟨_, interval_at_five.2.1⟩,
    related_ints.2 (by decide +kernel), mt related_ints.1 (by decide +kernel)⟩

theorem correspondence_instance : Statement.correspondence_instance := by
  obtain ⟨_, _, _, _, _, bound, body, _⟩ := sum_days_checks
  cases bound
  exact ⟨2, _, _, _, _, _, _, _, _, _, [3], body, ⟨rfl, rfl⟩, rfl,
    ⟨three_requires, List.forall_mem_cons.2
      ⟨exact_satisfiable _ _, List.forall_mem_cons.2 ⟨trivial, List.forall_mem_nil _⟩⟩⟩,
    sum_days_checks, accepted, rfl, rfl, rfl, rfl, rfl, signatures_inhabited⟩

theorem correspondence_preservation_instance : Statement.correspondence_preservation_instance :=
  ⟨2, _, _, oneApart, calm, nudged, _, accepted, oneApart_proper, calm_nudged, rfl, three_days 100,
    three_days_related 100,
    fun _ _ post => (three_days_result post).trans (congrArg Ty.scalar (by decide +kernel)),
    three_days_run⟩

end Forte
