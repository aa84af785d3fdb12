import Forte.Correspondence.Instances
import Forte.Instances.Derivations
import Forte.Theorems.Correspondence
/-!
# What the model rejects, and where the paper's argument fails

That no derivation exists is shown by metric preservation: two runs break what it would derive.
-/
namespace Forte
open Flux Flux.Example Leaf

/-- Two calls that keep a contract and return have related results. -/
theorem Flux.Example.results_related {R : Type} [OrderedField R] {d : Distances R} {c : Contract R}
    {first second o₁ o₂ halted} (alike : Alike (c.Kept d) halted first second)
    (one : first = .returns o₁) (two : second = .returns o₂) :
    ∃ outs τ, c.post outs τ ∧ Related d.each τ o₁.result o₂.result := by
  subst one two
  obtain ⟨outs, τ, post, _, related, _⟩ | _ := alike
  exact ⟨outs, τ, post, related⟩

/-- Over 3 days the two runs end 300 apart, and the claim allows 297. -/
theorem false_bound_refutation : Statement.false_bound_refutation := by
  intro accepts
  have valid :=
    correspondence_preservation Q 2 _ _ oneApart _ _ 40 1 accepts oneApart_proper calm_nudged
  obtain ⟨_, _, post, related⟩ := results_related
    (valid _ (three_days 99) ⟨0, 0⟩ [] [] _ _ trivial (three_days_related 99))
    three_days_run.1 three_days_run.2
  rw [three_days_result post] at related
  exact absurd (related_ints.1 related) (by decide +kernel)

/-- The solver proves anything from `2 ≤ ν.a ≤ 1`. Two runs on 0 and 1 break the elaboration. -/
theorem unsatisfiable_refinement_refutation : Statement.unsatisfiable_refinement_refutation := by
  have post (outs τ) : (launder_signature.contract 2 ([] : List Q)).post outs τ ↔
      outs = [] ∧ τ = Ty.scalar [0, 0] := by
    refine ⟨fun ⟨_, _, _, h⟩ => h, fun h => ⟨[], rfl, ⟨trivial, ?_⟩, h⟩⟩
    exact List.forall_mem_cons.2 ⟨⟨by decide +kernel, [0, 0], by decide +kernel⟩, nofun⟩
  refine ⟨.mk [] (by decide +kernel) ⟨rfl, rfl⟩ rfl rfl rfl (.copy rfl trivial)
    ⟨fun _ _ => trivial, .pair (.implies (by decide +kernel) (fun _ _ => rfl) ?_) .refl⟩,
    rfl, post, fun ok => ?_⟩
  · intro _ _ _ holds
    exact absurd (le_trans (holds.2 _ (.head _)) (holds.2 _ (.tail _ (.head _))))
      (by decide +kernel : ¬(2 : Q) ≤ 1)
  have valid := Program.Ok.valid (program := fun _ => some launder)
    (F := fun _ c => c = launder_signature.contract 2 ([] : List Q))
    ⟨fun _ _ same => Option.some.inj same ▸ ok, fun _ _ _ => ⟨_, rfl⟩⟩ oneApart_proper
    (leaf_validity Q oneApart _ _ oneApart_proper calm_nudged) 1 0
  obtain ⟨_, _, ends, related⟩ := results_related (o₁ := ⟨[], .int 0, []⟩) (o₂ := ⟨[], .int 1, []⟩)
    (valid _ rfl ⟨0, 0⟩ [] [] [.int 0] [.int 1] trivial
      ⟨(related_ints (s := [1, 0])).2 (by decide +kernel), trivial⟩) rfl rfl
  rw [((post _ _).1 ends).2] at related
  exact absurd (related_ints.1 related) (by decide +kernel)

/-- Both 0 and the bound satisfy the refinement, and they cannot both solve an equation. -/
theorem instantiation_refutation : Statement.instantiation_refutation := by
  intro Δ ρ e s facts positive sub
  have first : (⟨0, .eq, s.getD 0 (.lit 0)⟩ : Atom) ∈ exactly 2 s :=
    List.mem_map_of_mem (f := fun i => Atom.mk i .eq (s.getD i (.lit 0)))
      (List.mem_range.2 (Nat.lt_of_lt_of_le (by decide) (Nat.le_add_right 2 _)))
  generalize exactly 2 s = ψ at sub first
  have implies : ∀ ν, (upTo e).Holds 2 ρ ν → ψ.Holds 2 ρ ν := by
    cases sub with
    | implies _ _ valid => exact valid ρ facts
    | refl => exact fun _ => id
  have solves (x : Q) (h : x ≤ e.eval ρ) : x = (s.getD 0 (.lit 0)).eval ρ :=
    (implies [x, 0] ⟨rfl, List.forall_mem_cons.2 ⟨h, List.forall_mem_cons.2 ⟨rfl, List.forall_mem_nil _⟩⟩⟩).2 _ first
  exact ne_of_lt positive ((solves 0 (le_of_lt positive)).trans (solves _ le_rfl).symm)

/-- From `acc` at 0 and `s`, and `y` at 0 and 1, the two runs leave `acc` more than `s` apart. -/
theorem ground_invariant_refutation : Statement.ground_invariant_refutation := by
  intro R _ s nonneg Γ typed
  have apart {x : R} (h : 0 ≤ x) : dist 0 x = x := (dist_of_le h).trans (sub_zero x)
  have bound (x : R) : dot [x] [1] = x := (add_zero _).trans (mul_one x)
  have near {x : R} (h : 0 ≤ x) : Related [1] (.sens (Kind.real.metric []) [x]) (.real 0) (.real x) :=
    ⟨_, ⟨_, _, rfl, rfl, rfl⟩, le_of_eq ((apart h).trans (bound x).symm)⟩
  have valid := Program.Ok.preserves (program := fun _ => none) ⟨nofun, nofun⟩ oneApart_proper
    (leaf_validity R oneApart _ _ oneApart_proper calm_nudged) typed
  have unspent : Pays (oneApart : Distances R) (fun k => Γ.credit k - Γ.credit k) [] [] :=
    ⟨trivial, fun _ => by dsimp only; rewrite [sub_self, zero_mul]; exact le_of_eq (mul_zero _)⟩
  have alike : Alike _ _ (.returns _) (.returns _) :=
    valid 3 (((Scope.mk [] 0).push 0).push 1) Γ.credit ⟨fun _ => .real 0, ⟨0, 0⟩, []⟩
      ⟨fun cell => .real (entry [s, 1] cell), ⟨0, 0⟩, []⟩
      ((Scope.Proper.push (scope := ⟨[], 0⟩) ⟨.nil, List.forall_mem_nil _⟩ 0).push 1)
      ⟨.cons (near zero_le_one) (.cons (near nonneg) .nil), rfl, unspent⟩
  obtain ⟨_, Δ, same, _, related⟩ | _ := alike
  replace same : Δ = [_, _] := same
  subst same
  obtain _ | ⟨_, _ | ⟨⟨_, ⟨_, _, one, two, rfl⟩, within⟩, _⟩⟩ := related.stores
  cases one; cases two
  replace within : dist (0 + 0) (s + 1) ≤ dot [s] [1] := within
  rw [add_zero, apart (add_nonneg nonneg zero_le_one), bound] at within
  exact not_le_of_lt (lt_add_one s) within

/-- Clamping to `[0, 1]` leaves 1 alone and moves 2. -/
theorem unchanged_store_refutation : Statement.unchanged_store_refutation :=
  ⟨Worked.derive (Worked.Fits.mk [0, 1] [[1]] ⟨zero_le_one, trivial⟩ rfl fun _ => ⟨rfl, rfl⟩),
    .cons (related_ints.2 (by decide +kernel)) .nil,
    run_returns (·.store 0) (by decide +kernel), run_returns (·.store 0) (by decide +kernel)⟩

end Forte
