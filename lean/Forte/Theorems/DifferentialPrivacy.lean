import Forte.Generated.Privacy
import Forte.Privacy.Certificate
import Forte.Privacy.Library
import Forte.Theorems.MetricPreservation
/-!
# Differential privacy

Fix a tape of noisy outputs. By Theorem 1, two runs on neighbouring inputs that read it end alike,
and their budget pays for the cost of each release. Each mechanism's cost bounds the ratio of its
masses. So each trace of the first run is at most `exp (ε · d)` times as likely as a trace of the
second that looks the same, and the bound on an event is a sum of those.

It does not promise:
* that a sampler has the mass function in `Spec/Privacy/Masses.lean`, or draws independently;
* that the reals are an `ExpField`. They are, but they are not built here;
* anything of a function that is given ρ, or that leaves a sensitive value;
* anything of the time that a run takes, beyond how deep it nests.
-/
namespace Forte
open Privacy

/-- The two runs keep the signature, whichever tape they read. -/
theorem Privacy.valid_reading {R : Type} [OrderedField R] {d : Distances R} {w₁ w₂ F program}
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
    (fuel f : Nat) (tape : Nat → Int) :
    Valid d (F f) (invoke (Prim.action (w₁.reading tape)) program fuel f)
      (invoke (Prim.action (w₂.reading tape)) program fuel f) :=
  ok.valid proper (leaf_validity R d _ _ proper (neighbours_reading worlds tape)) fuel f

theorem differential_privacy : Statement.differential_privacy := by
  intro R _ d w₁ w₂ F program fuel f c xs₁ xs₂ ys₁ ys₂
    proper worlds ok member borrowed args pure shared
  have valid := valid_reading proper worlds ok fuel f
  exact indistinguishable (fun tape => view_eq (valid tape c member _ _ _ _ _ borrowed args) shared)
    (fun tape => (valid tape).pays proper member borrowed args) pure

theorem Privacy.scales_positive {as bs : List Draw} (same : Aligned as bs) : ∀ a ∈ as, 0 < a.scale :=
  same.induction (fun _ empty => nomatch empty) fun first _ rest =>
    List.forall_mem_cons.2 ⟨first.positive, rest⟩

theorem total_mass : Statement.total_mass := by
  intro R _ gaussian fuel f xs ys normal
  have tree (program w) :=
    (invoke_tree (library_reads (R := R) w) program fuel f xs ys).chances normal
  refine ⟨fun program w => (tree program w).1, fun crate outside silent =>
    ((invoke_tree (outside_reads outside silent) _ fuel f xs ys).chances normal).1, ?_⟩
  intro d w₁ w₂ F program c _ _ proper worlds ok member borrowed args
  refine (tree program w₁).2 fun tape => ?_
  obtain ⟨as, _, ends, _, aligned, _⟩ := Paid.made
    ((valid_reading proper worlds ok fuel f tape).pays (now := ⟨0, 0⟩) proper member borrowed args)
  exact ⟨as, ends, scales_positive aligned⟩

theorem mechanism_distributions : Statement.mechanism_distributions := fun _ _ scale v pos =>
  ⟨laplaceMass_distribution pos, laplaceTail_sum pos, (selectMass_distribution · scale),
    aboveThresholdMass_distribution pos v⟩

theorem mechanism_ratios : Statement.mechanism_ratios := by
  intro R _ scale a b y u v pos len
  have near : Near (linf u v) u v := .of_linf len (le_refl (R := Int) _)
  refine ⟨laplaceMass_le pos (le_of_eq ?_), selectMass_le pos near y, fun p bound => ?_⟩
  · apply (dist_add_left y (-a) (-b)).trans (dist_neg_neg a b)
  · exact bound.matched (· + linf u v) (exp_nonneg _) (fun _ _ _ _ => add_right_cancel (R := Int))
      fun t _ => ⟨trivial,
        aboveThresholdMass_le pos (le_trans (dist_nonneg ..) (dist_heads_le len)) near t y⟩

theorem noiseless_queries_refutation : Statement.noiseless_queries_refutation := by
  intro R _ scale ε pos
  have bounds (t a : Int) := Leaf.indicator_bounds (α := R) (t ≤ a)
  refine ⟨by decide, fun v => (laplaceMass_distribution pos).bind fun t => massAt_distribution
    (massAt_nonneg (firstSuccess_nonneg (fun a => (bounds t a).1) (fun a => (bounds t a).2) v))
    (total_firstSuccess _), fun ratio => ?_⟩
  have never (t : Int) : noiselessMass (R := R) [1, 0] scale t 1 = 0 := by
    show _ * ((1 - if t ≤ 1 then 1 else 0) * if t ≤ 0 then 1 else 0) = (0 : R)
    by_cases low : t ≤ 0
    · rw [ite_eq_left (Int.le_trans low (by decide)), sub_self, zero_mul, mul_zero]
    · rw [ite_eq_right low, mul_zero, mul_zero]
  have once : laplaceMass scale 1 * ((1 - 0) * 1) ≤ exp ε * 0 :=
    (ratio 0 (.of_zero fun t _ => never t)).term (a := 1) trivial
  rw [sub_zero, mul_one, mul_one, mul_zero] at once
  exact not_le_of_lt (laplaceMass_pos pos 1) once

end Forte
