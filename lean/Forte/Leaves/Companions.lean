import Forte.Generated.Companions
import Forte.Leaves.People
import Forte.Leaves.Terms
/-!
# Chains, the paper's sum of squares, the checked sum, and neighbouring files
-/
namespace Forte
open Leaf

theorem chain_tt_product : Statement.chain_tt_product := by
  intro R _ m₀ m₁ m₂ t0 t1 c0 c1 first second v w r d apart near
  obtain ⟨r', apart', near'⟩ := first v w r d apart near
  rw [mul_assoc]
  exact second _ _ r' _ apart' near'

noncomputable def Leaf.stretch {R : Type} [OrderedField R] (c : R) : Val R → Val R
  | .real x => .real (c * x)
  | v => v

theorem Leaf.stretch_stable {R : Type} [OrderedField R] {c : R} (nonneg : 0 ≤ c) :
    Stable (Kind.metric [] .real) (Kind.metric [] .real) c (stretch c) := by
  rintro _ _ _ d ⟨a, b, rfl, rfl, rfl⟩ near
  exact ⟨_, ⟨_, _, rfl, rfl, (dist_mul_left nonneg a b).symm⟩, mul_le_mul_of_nonneg_left near nonneg⟩

theorem chain_tt_product_tight : Statement.chain_tt_product_tight := by
  intro R _ c0 c1 h k
  refine ⟨_, _, _, stretch_stable (ofInt_nonneg.2 h), stretch_stable (ofInt_nonneg.2 k), ?_⟩
  intro c stable
  obtain ⟨_, ⟨_, _, ⟨⟩, ⟨⟩, rfl⟩, near⟩ := stable (.real 1) (.real 0) _ 1 ⟨1, 0, rfl, rfl, rfl⟩
    (le_of_eq ((dist_zero_right 1).trans abs_one))
  simp only [mul_one, mul_zero, dist_zero_right] at near
  exact le_trans (le_abs_self _) near

theorem sum_squares_refutation : Statement.sum_squares_refutation := fun claim =>
  absurd (claim [1] [1] (-5) 5 [0] [5] rfl (by decide +kernel) (by decide)
      (between_singleton (by decide) (by decide)) (between_singleton (by decide) (by decide)))
    (by decide +kernel)

namespace Leaf
open Machine

theorem emod_small {a b : Int} (low : 0 ≤ a) (high : a < b) : a % b = a := by
  obtain ⟨m, rfl⟩ := Int.eq_ofNat_of_zero_le low
  obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le (le_trans low (le_of_lt high))
  refine congrArg Int.ofNat (?_ : m % n = m)
  have split := Nat.div_add_mod m n
  generalize m / n = quotient at split
  cases quotient with
  | zero => exact (Nat.zero_add _).symm.trans split
  | succ q =>
    rewrite [Nat.mul_succ, Nat.add_comm _ n, Nat.add_assoc] at split
    exact absurd (split ▸ Nat.le_add_right ..) (Nat.not_le_of_gt (Int.ofNat_lt.1 high))

theorem wrap_of_fits {n : Int} (fits : Fits n) : wrap n = n := by
  have low : 0 ≤ n + (largest + 1) := by
    rewrite [← sub_neg_eq_add]; exact sub_nonneg.2 fits.1
  have high : n + (largest + 1) < 2 * (largest + 1) :=
    lt_of_le_of_lt (add_le_add_right fits.2 _) (by decide +kernel)
  rw [wrap, emod_small low high, add_sub_cancel_right]

theorem foldl_wrap : ∀ (v : List Int) (acc : Int), (∀ i, Fits (acc + Ref.sum (v.take i))) →
    v.foldl (fun acc a => wrap (acc + a)) acc = acc + Ref.sum v
  | [], acc, _ => (add_zero acc).symm
  | a :: v, acc, fits => by
    have rest (i : Nat) : Fits (acc + a + Ref.sum (v.take i)) := add_assoc acc a _ ▸ fits (i + 1)
    have first : Fits (acc + a) := add_zero (acc + a) ▸ rest 0
    rw [List.foldl_cons, wrap_of_fits first, foldl_wrap v _ rest, sum_cons, add_assoc]

theorem abs_sum_take {lo hi : Int} {v : List Int} (between : Between lo hi v) (i : Nat) :
    abs (Ref.sum (v.take i)) ≤ Ref.size v * max (abs lo) (abs hi) := by
  have shorter : Ref.size (v.take i) ≤ Ref.size v :=
    have split := congrArg List.length (List.take_append_drop i v)
    Int.ofNat_le.2 (split ▸ List.length_append ▸ Nat.le_add_right ..)
  rw [← sumOver_id, mul_comm]
  refine le_trans (abs_sumOver_le fun a member => ?_)
    (mul_le_mul_of_nonneg_left shorter (le_trans (abs_nonneg lo) (le_max_left ..)))
  obtain ⟨l, h⟩ := between a (List.mem_of_mem_take member)
  exact abs_le_max_of_bounds l h

end Leaf

theorem checked_sum : Statement.checked_sum := by
  intro lo hi v _ between checked
  have fits (i : Nat) : Machine.Fits (Ref.sum (v.take i)) :=
    have ⟨l, h⟩ := abs_le.1 (le_trans (abs_sum_take between i) checked)
    ⟨le_trans (by decide +kernel) l, h⟩
  exact ⟨fits, (foldl_wrap v 0 fun i => (Int.zero_add _).symm ▸ fits i).trans (Int.zero_add _)⟩

theorem checked_sum_tight : Statement.checked_sum_tight :=
  ⟨0, Machine.largest / 7, List.replicate 7 (Machine.largest / 7), by unfold Between; decide +kernel⟩

theorem one_person_apart : Statement.one_person_apart := fun _ person =>
  ⟨(isGap_addedOrRemoved _ _).le_one_person person,
    (isGap_addedOrRemoved _ _).swap.le_one_person person⟩

end Forte
