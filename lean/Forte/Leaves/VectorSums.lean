import Forte.Leaves.Multisets
import Forte.Leaves.Norms
import Forte.Spec.Library.Tables
/-!
# Sums of one vector for each row

`t row j` is entry `j` of the row's vector. If each vector has norm at most `c`, an added or removed
row moves their sum by at most `c`.
-/
namespace Forte.Leaf
open Ref

variable {α β ι : Type} [OrderedRing α]

/-- `Near f g x` says that two vectors are at most `x` apart, in some norm. -/
theorem vectorSums_near [DecidableEq β] {Near : (ι → α) → (ι → α) → α → Prop} {t : β → ι → α} {c : α}
    (same : ∀ f, Near f f 0)
    (plus : ∀ {f g x f' g' y}, Near f g x → Near f' g' y →
      Near (fun j => f j + f' j) (fun j => g j + g' j) (x + y))
    (removed : ∀ row, Near (t row) (fun _ => 0) c) (added : ∀ row, Near (fun _ => 0) (t row) c)
    (u v : List β) :
    Near (fun j => sumOver (t · j) u) (fun j => sumOver (t · j) v) (c * addedOrRemoved u v) := by
  induction u generalizing v with
  | nil =>
    induction v with
    | nil => exact (mul_zero c).symm ▸ same _
    | cons b v ih =>
      have step := plus (added b) ih
      simp only [zero_add] at step
      show Near _ _ (c * count (b :: v))
      rw [count_cons, add_comm, mul_add, mul_one]
      apply step
  | cons a u ih =>
    rcases without_cases (α := α) a v with ⟨gone, _⟩ | ⟨rest, found, _, sums⟩
    · have step := plus (removed a) (ih v)
      simp only [zero_add] at step
      rw [addedOrRemoved_none gone, mul_add, mul_one]
      exact step
    · have step := plus (same (t a)) (ih rest)
      rw [zero_add] at step
      rw [addedOrRemoved_some found, funext fun j => sums (t · j)]
      exact step

theorem zipWith_map (f g : ι → α) :
    ∀ js : List ι, List.zipWith add (js.map f) (js.map g) = js.map fun j => f j + g j
  | [] => rfl
  | j :: js => congrArg (List.cons (f j + g j)) (zipWith_map f g js)

theorem l1_maps (f g : ι → α) :
    ∀ js : List ι, l1 (js.map f) (js.map g) = sumOver (fun j => dist (f j) (g j)) js
  | [] => rfl
  | j :: js => congrArg (dist (f j) (g j) + ·) (l1_maps f g js)

theorem squaredL2_maps (f g : ι → α) : ∀ js : List ι,
    squaredL2 (js.map f) (js.map g) = sumOver (fun j => (f j - g j) * (f j - g j)) js
  | [] => rfl
  | j :: js => congrArg ((f j - g j) * (f j - g j) + ·) (squaredL2_maps f g js)

theorem l1_vectorSums [DecidableEq β] {t : β → ι → α} {c : α} {js : List ι}
    (small : ∀ row, sumOver (fun j => abs (t row j)) js ≤ c) (u v : List β) :
    l1 (js.map fun j => sumOver (t · j) u) (js.map fun j => sumOver (t · j) v) ≤
      c * addedOrRemoved u v := by
  refine vectorSums_near (Near := fun f g x => l1 (js.map f) (js.map g) ≤ x)
    (fun _ => le_of_eq (l1_self _)) (fun h k => ?_) (fun row => ?_) (fun row => ?_) u v
  · rw [← zipWith_map, ← zipWith_map]
    exact le_trans (l1_zipWith (length_map_map js) (length_map_map js) (length_map_map js)
      dist_add_add_le) (add_le_add h k)
  · simp only [l1_maps, dist_zero_right]; exact small row
  · simp only [l1_maps, dist_comm (0 : α), dist_zero_right]; exact small row

theorem withinL2_vectorSums [DecidableEq β] {t : β → ι → Int} {c : Int} {js : List ι} (nonneg : 0 ≤ c)
    (small : ∀ row, sumOver (fun j => t row j * t row j) js ≤ c * c) (u v : List β) :
    WithinL2 (js.map fun j => sumOver (t · j) u) (js.map fun j => sumOver (t · j) v)
      (c * addedOrRemoved u v) := by
  refine vectorSums_near (Near := fun f g (x : Int) => WithinL2 (js.map f) (js.map g) x)
    (fun _ => withinL2_mono (withinL2_l1 _ _) (le_of_eq (l1_self _))) (fun h k => ?_)
    (fun row => ⟨nonneg, ?_⟩) (fun row => ⟨nonneg, ?_⟩) u v
  · rw [← zipWith_map, ← zipWith_map]
    exact withinL2_add (length_map_map js) (length_map_map js) (length_map_map js) h k
  · simp only [squaredL2_maps, sub_zero]; exact small row
  · simp only [squaredL2_maps, zero_sub, neg_mul_neg]; exact small row

/-! ## One row's vector in `sumBy` -/

theorem sumOver_key (key x : Int) : ∀ (n : Nat) (first : Int),
    sumOver (fun j => abs (if key = j then x else 0)) (consecutive first n) ≤
      if first ≤ key then abs x else 0
  | 0, _ => by
    split
    · exact abs_nonneg x
    · exact le_rfl
  | n + 1, first => by
    apply le_trans (add_le_add_left (sumOver_key key x n (first + 1)) _)
    dsimp only
    by_cases e : key = first
    · rewrite [ite_eq_left e, e, ite_eq_left (le_refl first), ite_eq_right (c := first + 1 ≤ first) (Int.lt_irrefl first)]
      exact le_of_eq (add_zero _)
    rewrite [ite_eq_right e]
    refine le_trans (le_of_eq (zero_add _)) ?_
    by_cases later : first ≤ key
    · rw [ite_eq_left later, ite_eq_left (c := first + 1 ≤ key) (lt_of_le_of_ne later (Ne.symm e))]; exact le_rfl
    · rw [ite_eq_right later, ite_eq_right (c := first + 1 ≤ key) (mt Int.le_of_lt later)]; exact le_rfl

/-! ## One row's vector in `clippedSum` -/

theorem le_rootBetween {n : Nat} : ∀ (fuel lo : Nat) {hi : Nat}, n ≤ hi * hi →
    n ≤ rootBetween n fuel lo hi * rootBetween n fuel lo hi
  | 0, _, _, h => h
  | fuel + 1, lo, hi, h => by
    dsimp only [rootBetween]
    cases Nat.ble hi lo.succ
    · cases reaches : Nat.ble n _
      · exact le_rootBetween fuel _ h
      · exact le_rootBetween fuel lo (Nat.le_of_ble_eq_true reaches)
    · exact h

theorem le_ceilRoot {n : Int} (pos : 0 < n) : n ≤ ceilRoot n * ceilRoot n := by
  obtain ⟨n, rfl⟩ := Int.eq_ofNat_of_zero_le (Int.le_of_lt pos)
  refine Int.ofNat_le.2 (le_rootBetween n 0 ?_)
  cases n with
  | zero => exact Nat.zero_le _
  | succ n => exact Nat.le_add_left ..

theorem tdiv_square_le (a m : Int) : m * m * (a.tdiv m * a.tdiv m) ≤ a * a := by
  have natural (a m : Nat) : (m * m * (Int.tdiv a m * Int.tdiv a m) : Int) ≤ a * a := by
    rewrite [mul_mul_mul_comm]
    refine mul_self_le (Int.mul_nonneg (Int.natCast_nonneg m) (Int.ofNat_tdiv a m ▸ Int.natCast_nonneg _))
      (le_trans (le_add_of_nonneg_right (Int.tmod_nonneg m (Int.natCast_nonneg a)))
        (le_of_eq (Int.mul_tdiv_add_tmod a m)))
  obtain ⟨a, rfl | rfl⟩ := Int.eq_nat_or_neg a <;> obtain ⟨m, rfl | rfl⟩ := Int.eq_nat_or_neg m
  · exact natural a m
  all_goals simp only [Int.neg_tdiv, Int.tdiv_neg, Int.neg_mul, Int.mul_neg, Int.neg_neg]; exact natural a m

theorem sumOver_mul (c : α) (f : β → α) : ∀ v, sumOver (fun a => c * f a) v = c * sumOver f v
  | [] => (mul_zero c).symm
  | a :: v => (congrArg (c * f a + ·) (sumOver_mul c f v)).trans (mul_add ..).symm

theorem shrunk_small (c : Int) (x : ι → Int) (js : List ι) {squares : Int}
    (e : sumOver (fun j => x j * x j) js = squares) :
    sumOver (fun j => shrunk c squares (x j) * shrunk c squares (x j)) js ≤ c * c := by
  by_cases inside : squares ≤ c * c
  · simp only [shrunk, ite_eq_left inside]; exact e ▸ inside
  simp only [shrunk, ite_eq_right inside]
  have pos : 0 < squares := lt_of_le_of_lt (mul_self_nonneg c) (lt_of_not_le inside)
  have root := le_ceilRoot pos
  refine le_of_mul_le_mul_left ?_ (lt_of_lt_of_le pos root)
  rw [← sumOver_mul, mul_comm _ (c * c)]
  refine le_trans (sumOver_le (g := fun j => c * c * (x j * x j)) (fun j => ?_) js) ?_
  · exact le_trans (tdiv_square_le ..) (le_of_eq ((mul_mul_mul_comm ..).trans (mul_comm ..)))
  · rw [sumOver_mul, e]; exact mul_le_mul_of_nonneg_left root (mul_self_nonneg c)

end Forte.Leaf
