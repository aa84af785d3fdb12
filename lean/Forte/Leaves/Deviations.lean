import Forte.Generated.Leaves
import Forte.Leaves.Environments
import Forte.Leaves.Terms
/-!
# The sum of squared deviations

`n` times that sum is the sum of `(a - b)²` over the pairs of rows, and a row is in `n - 1` pairs.
-/
namespace Forte
open Leaf

namespace Leaf
open Ref
open Arith (X identity)
variable {α : Type} [OrderedRing α] {a b lo hi : α} {u v : List α}

noncomputable def spread (v : List α) : α := size v * sumSquares v - sum v * sum v
noncomputable def gaps (a : α) (v : List α) : α := sumOver (fun b => (a - b) * (a - b)) v

theorem gaps_eq (a : α) :
    ∀ v, gaps a v = size v * (a * a) + sumSquares v - (a * sum v + a * sum v)
  | [] => by
    show (0 : α) = 0 * (a * a) + 0 - (a * 0 + a * 0)
    rw [zero_mul, mul_zero, sub_self]
  | b :: v => by
    show (a - b) * (a - b) + gaps a v = _ * _ + (b * b + sumSquares v) - _
    rewrite [gaps_eq a v, size_cons, sum_cons]
    apply identity [a, b, size v, sum v, sumSquares v]
      ((X 0 - X 1) * (X 0 - X 1) + (X 2 * (X 0 * X 0) + X 4 - (X 0 * X 3 + X 0 * X 3)))
      ((X 2 + 1) * (X 0 * X 0) + (X 1 * X 1 + X 4) - (X 0 * (X 1 + X 3) + X 0 * (X 1 + X 3)))
      (by decide +kernel)

theorem spread_cons (a : α) (v : List α) : spread (a :: v) = gaps a v + spread v := by
  show _ * (a * a + sumSquares v) - _ = _
  rewrite [gaps_eq, spread, size_cons, sum_cons]
  simp only [mul_add, add_mul, one_mul, mul_comm (sum v) a]
  rewrite [← add_sub_add_comm, ← add_sub_add_left_eq_sub (_ + _ + size v * sumSquares v) _ (a * a)]
  simp only [add_assoc, add_comm, add_left_comm]

theorem gap_bounds (ha : lo ≤ a ∧ a ≤ hi) (hb : lo ≤ b ∧ b ≤ hi) :
    0 ≤ (a - b) * (a - b) ∧ (a - b) * (a - b) ≤ (hi - lo) * (hi - lo) :=
  ⟨mul_self_nonneg _, gap_square_le ha.1 ha.2 hb.1 hb.2⟩

theorem gaps_bounds (ha : lo ≤ a ∧ a ≤ hi) :
    ∀ {v}, Between lo hi v → 0 ≤ gaps a v ∧ gaps a v ≤ (hi - lo) * (hi - lo) * size v
  | [], _ => ⟨le_rfl, le_of_eq (mul_zero _).symm⟩
  | _ :: v, h => by
    have first := gap_bounds ha (between_cons h).1
    have rest := gaps_bounds ha (between_cons h).2
    rewrite [size_cons, add_comm (size v), mul_add, mul_one]
    exact ⟨add_nonneg first.1 rest.1, add_le_add first.2 rest.2⟩

theorem dist_spread [DecidableEq α] (len : u.length = v.length) (hu : Between lo hi u)
    (hv : Between lo hi v) :
    dist (spread u) (spread v) ≤ (hi - lo) * (hi - lo) * (size u - 1) * substituted u v := by
  induction u, v, len using paired with
  | nil => exact le_of_eq ((dist_self _).trans (mul_zero _).symm)
  | cons a b u v len ih =>
    obtain ⟨ha, hu⟩ := between_cons hu
    obtain ⟨hb, hv⟩ := between_cons hv
    rewrite [spread_cons, spread_cons, size_cons, add_sub_cancel_right, substituted_cons]
    refine le_trans (dist_add_add_le ..) ?_
    by_cases e : a = b
    · have first := sumOver_substituted len (fun c h => gap_bounds ha (hu c h))
        fun c h => gap_bounds ha (hv c h)
      rewrite [sub_zero] at first
      rewrite [ite_eq_left e, zero_add, ← e]
      refine le_trans (add_le_add first (ih hu hv)) (le_of_eq ?_)
      rw [← add_mul, mul_sub _ (size u), mul_one, add_sub_cancel]
    · have left := gaps_bounds ha hu
      have right := size_congr len ▸ gaps_bounds hb hv
      rewrite [ite_eq_right e, mul_add, mul_one]
      refine add_le_add ?_ (le_trans (ih hu hv) ?_)
      · exact le_trans (dist_le_of_bounds left.1 left.2 right.1 right.2) (le_of_eq (sub_zero _))
      · refine mul_le_mul_of_nonneg_right ?_ (substituted_nonneg u v)
        exact mul_le_mul_of_nonneg_left (sub_le_self _ zero_le_one) (mul_self_nonneg _)

end Leaf

theorem sum_squared_deviations_subst : Statement.sum_squared_deviations_subst := by
  intro R _ d s lo hi v₁ v₂ n len near _ b₁ b₂ pos
  show Follows _ (ite ..) (ite ..)
  by_cases e : n = Ref.size v₁
  · rw [ite_eq_left e, ite_eq_left (e.trans (size_congr len))]
    have bound := (ofInt_le (R := R)).2 (dist_spread len b₁ b₂)
    rw [spread, spread, ← size_congr len, ← e, ofInt_dist, ofInt_mul _ (substituted v₁ v₂),
      ofInt_mul _ (n - 1), ofInt_mul (hi - lo), ofInt_sub hi, ofInt_sub n] at bound
    refine follows_unless fun _ => scaled ?_ (div_nonneg ?_ pos) near
    · rw [dist_div _ _ pos, div_mul_eq_mul_div _ _ (ne_of_gt pos)]
      apply div_le_div_of_le bound pos
    · have one := ofInt_add_one_le (R := R) (m := 0) pos
      rw [ofInt_zero, zero_add] at one
      exact mul_nonneg (mul_self_nonneg _) (sub_nonneg.2 one)
  · rw [ite_eq_right e, ite_eq_right (size_congr len ▸ e)]; exact follows_none

end Forte
