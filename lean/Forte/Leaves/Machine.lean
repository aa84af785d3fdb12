import Forte.Algebra.Model
import Forte.Generated.Leaves
import Forte.Leaves.Environments
/-!
# Casts, overflow checks and powers
-/
namespace Forte
open Leaf

namespace Leaf
open Ref
variable {R : Type} [OrderedField R] {lo hi size a : Int}

theorem wrap_between (pos : 0 < hi - lo + 1) (a : Int) :
    lo ≤ wrap lo hi a ∧ wrap lo hi a ≤ hi ∧ ∃ k, a - wrap lo hi a = (hi - lo + 1) * k := by
  have high := Int.tmod_lt_of_pos (a - lo) pos
  have low := Int.lt_tmod_of_pos (a - lo) pos
  have parts := Int.mul_tdiv_add_tmod (a - lo) (hi - lo + 1)
  have fits {r : Int} (k : Int) (l : 0 ≤ r) (h : r < hi - lo + 1)
      (e : (hi - lo + 1) * k + r = a - lo) :
      lo ≤ lo + r ∧ lo + r ≤ hi ∧ ∃ k, a - (lo + r) = (hi - lo + 1) * k :=
    ⟨le_add_of_nonneg_right l,
      le_trans (add_le_add_left (Int.le_of_lt_add_one h) lo) (le_of_eq (add_sub_cancel lo hi)),
      k, by rewrite [← sub_sub, ← e]; exact add_sub_cancel_right ..⟩
  dsimp only [wrap]
  split
  · exact fits _ ‹_› high parts
  · refine fits ((a - lo).tdiv (hi - lo + 1) - 1) ?_ ?_ (Eq.trans ?_ parts)
    · rw [← sub_neg_eq_add]; exact sub_nonneg.2 (le_of_lt low)
    · exact lt_of_lt_of_le (add_lt_add_right (lt_of_not_le ‹_›) _) (le_of_eq (zero_add _))
    · rw [Int.mul_sub, Int.mul_one, Int.add_comm (Int.tmod ..), ← Int.add_assoc, Int.sub_add_cancel]

/-- A multiple of `size` that is nearer to 0 than `size` is 0. -/
theorem multiple_small {k : Int} (pos : 0 < size) (high : size * k < size) (low : -(size * k) < size) :
    k = 0 :=
  have small {k : Int} (h : size * k < size) : k ≤ 0 := Int.le_of_lt_add_one <| lt_of_not_le
    fun one : 1 ≤ k => not_le_of_lt h (le_trans (le_of_eq (Int.mul_one size).symm)
      (mul_le_mul_of_nonneg_left one (le_of_lt pos)))
  le_antisymm (small high) (neg_nonpos.1 (small (Int.mul_neg size k ▸ low)))

theorem mul_tdiv_self (pos : 0 < size) (k : Int) : (size * k).tdiv size = k := by
  have rest : size * (k - (size * k).tdiv size) = (size * k).tmod size := by
    rewrite [Int.mul_sub]
    exact (congrArg (· - _) (Int.mul_tdiv_add_tmod ..).symm).trans (add_sub_cancel_left ..)
  refine (sub_eq_zero.1 (multiple_small pos ?_ ?_)).symm <;> rewrite [rest]
  · exact Int.tmod_lt_of_pos _ pos
  · rw [← Int.neg_tmod]; exact Int.tmod_lt_of_pos _ pos

theorem cast_spec (lo hi size : Int) (count : hi - lo + 1 = size ∧ 0 < size) (a : Int) :
    let y : R := ofInt (wrap lo hi a)
    ofInt lo ≤ y ∧ y ≤ ofInt hi ∧ (y = ofInt a ∨ ((ofInt a : R) < ofInt lo ∨ (ofInt hi : R) < ofInt a) ∧
      ofInt a - y = ofInt size * quot (ofInt a - y) (ofInt size)) := by
  obtain ⟨rfl, pos⟩ := count
  obtain ⟨low, high, k, e⟩ := wrap_between pos a
  refine ⟨ofInt_le.2 low, ofInt_le.2 high, ?_⟩
  rw [← ofInt_sub, quot_ofInt, ← ofInt_mul, e, mul_tdiv_self pos]
  rcases lt_or_le a lo with out | l
  · exact .inr ⟨.inl (ofInt_lt.2 out), rfl⟩
  rcases lt_or_le hi a with out | h
  · exact .inr ⟨.inr (ofInt_lt.2 out), rfl⟩
  have zero : k = 0 := multiple_small pos
    (e ▸ lt_of_le_of_lt (sub_le_sub h low) (lt_add_one _))
    (by rewrite [← e, Int.neg_sub]; exact lt_of_le_of_lt (sub_le_sub high l) (lt_add_one _))
  rw [zero, Int.mul_zero] at e
  exact .inl (congrArg ofInt (sub_eq_zero.1 e).symm)

theorem natPower_nonneg (h : 0 ≤ a) : ∀ n, 0 ≤ natPower a n
  | 0 => zero_le_one
  | n + 1 => Int.mul_nonneg h (natPower_nonneg h n)

theorem natPower_pos (h : 0 < a) : ∀ n, 0 < natPower a n
  | 0 => zero_lt_one
  | n + 1 => Int.mul_pos h (natPower_pos h n)

end Leaf

theorem public_casts : Statement.public_casts := fun _ _ => by
  refine ⟨?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_,
    fun _ => follows_when fun fits => ⟨rfl, rfl, ofInt_nonneg.2 fits.1⟩⟩ <;>
  apply cast_spec _ _ _ (by decide +kernel)

theorem public_stops : Statement.public_stops := fun _ _ =>
  ⟨fun _ _ _ => follows_when fun fits => ⟨rfl, rfl, ofInt_le.2 fits.1, ofInt_le.2 fits.2⟩,
   fun _ _ means => follows_when fun holds => ⟨rfl, means, means.1 holds⟩⟩

theorem public_clamp_and_power : Statement.public_clamp_and_power := fun R _ =>
  ⟨fun a lo hi => follows_when fun le =>
    ⟨rfl, by simp only [zero_sub, max_neg_neg, neg_neg, ofInt_max, ofInt_min], ofInt_le.2 le⟩,
   fun a _ => follows_when fun _ => ⟨rfl,
    (lt_or_le a 0).imp (ofInt_lt (R := R)).2 fun h => ofInt_nonneg.2 (natPower_nonneg h _),
    (lt_or_le a 1).imp (ofInt_lt (R := R)).2 fun h => (ofInt_le (m := 1)).2 (natPower_pos h _)⟩⟩

end Forte
