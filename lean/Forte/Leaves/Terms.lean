import Forte.Generated.Lemmas
import Forte.Leaves.Lists
/-!
# The range of one row's term

Sized datasets and bags share these.
-/
namespace Forte.Leaf
open Ref

variable {α : Type} [OrderedRing α] {a b lo hi num den : α}

theorem clampRows_between {lo hi : Int} (le : (ofInt lo : α) ≤ ofInt hi) (v : List α) :
    Between (ofInt lo) (ofInt hi) (clampRows v lo hi) := by
  intro _ member
  obtain ⟨a, _, rfl⟩ := List.mem_map.1 member
  exact ⟨le_max_left .., max_le le (min_le_left ..)⟩

theorem rankWeight_bounds (low : 0 ≤ num) (high : num ≤ den) (c a : α) :
    -num ≤ rankWeight num den c a ∧ rankWeight num den c a ≤ den - num := by
  have below := neg_nonpos.2 low
  have above := sub_nonneg.2 high
  unfold rankWeight
  split
  · split
    · exact ⟨below, above⟩
    · exact ⟨le_rfl, le_trans below above⟩
  · exact ⟨le_trans below above, le_rfl⟩

theorem abs_le_max_of_bounds (l : lo ≤ a) (h : a ≤ hi) : abs a ≤ max (abs lo) (abs hi) :=
  abs_le_of (le_trans (le_trans h (le_abs_self hi)) (le_max_right ..))
    (le_trans (le_trans (neg_le_neg l) (neg_le_abs lo)) (le_max_left ..))

theorem ofInt_magnitude (lo hi : Int) : (ofInt (max (abs lo) (abs hi)) : α) =
    max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) := by
  rewrite [ofInt_max, ofInt_abs, ofInt_abs, zero_sub, zero_sub]; rfl

/-- The distance from 0 to the interval. -/
noncomputable def nearest (lo hi : α) : α := max 0 (max lo (0 - hi))

theorem nearest_reached (le : lo ≤ hi) :
    ∃ a, lo ≤ a ∧ a ≤ hi ∧ a * a = nearest lo hi * nearest lo hi := by
  rw [nearest, zero_sub]
  rcases le_total 0 lo with l | l
  · refine ⟨lo, le_rfl, le, ?_⟩
    rw [max_eq_left (le_trans (neg_nonpos.2 (le_trans l le)) l), max_eq_right l]
  rcases le_total 0 hi with h | h
  · exact ⟨0, l, h, by rw [max_eq_left (max_le l (neg_nonpos.2 h))]⟩
  · refine ⟨hi, le, le_rfl, ?_⟩
    rw [max_eq_right (le_trans l (neg_nonneg.2 h)), max_eq_right (neg_nonneg.2 h), neg_mul_neg]

theorem max_reached (le : lo ≤ hi) (f : α → α) : ∃ a, lo ≤ a ∧ a ≤ hi ∧ f a = max (f lo) (f hi) :=
  (max_choice (f lo) (f hi)).elim (fun e => ⟨lo, le_rfl, le, e.symm⟩) fun e => ⟨hi, le, le_rfl, e.symm⟩

end Forte.Leaf
