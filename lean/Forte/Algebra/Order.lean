import Forte.Algebra.Ring
/-!
# The laws of order, distance and division

The names follow Mathlib's.
-/
namespace Forte

section Ring
variable {R : Type} [OrderedRing R] {a b c d : R}

/-! ## The order -/

theorem le_total (a b : R) : a ≤ b ∨ b ≤ a := OrderedRing.le_total a b
theorem le_refl (a : R) : a ≤ a := (le_total a a).elim id id
theorem le_rfl : a ≤ a := le_refl a
theorem le_of_eq (h : a = b) : a ≤ b := h ▸ le_refl a
theorem le_trans : a ≤ b → b ≤ c → a ≤ c := OrderedRing.le_trans
theorem le_antisymm : a ≤ b → b ≤ a → a = b := OrderedRing.le_antisymm
theorem not_le : ¬a ≤ b ↔ b < a := (OrderedRing.lt_iff_not_le b a).symm
theorem lt_of_not_le : ¬a ≤ b → b < a := not_le.1
theorem not_le_of_lt : a < b → ¬b ≤ a := not_le.2
theorem le_or_lt (a b : R) : a ≤ b ∨ b < a := (Decidable.em (a ≤ b)).imp id lt_of_not_le
theorem lt_or_le (a b : R) : a < b ∨ b ≤ a := (le_or_lt b a).symm
theorem le_of_not_le : ¬a ≤ b → b ≤ a := (le_total a b).resolve_left
theorem le_of_lt (h : a < b) : a ≤ b := le_of_not_le (not_le_of_lt h)
theorem le_of_not_lt : ¬a < b → b ≤ a := (lt_or_le a b).resolve_left
theorem not_lt : ¬a < b ↔ b ≤ a := ⟨le_of_not_lt, fun h k => not_le_of_lt k h⟩
theorem lt_irrefl (a : R) : ¬a < a := not_lt.2 le_rfl
theorem ne_of_lt (h : a < b) : a ≠ b := fun e => not_le_of_lt h (le_of_eq e.symm)
theorem ne_of_gt (h : b < a) : a ≠ b := (ne_of_lt h).symm
theorem lt_of_le_of_ne (h : a ≤ b) (n : a ≠ b) : a < b := lt_of_not_le fun k => n (le_antisymm h k)
theorem lt_or_eq_of_le (h : a ≤ b) : a < b ∨ a = b := (lt_or_le a b).imp id (le_antisymm h)
theorem lt_or_gt_of_ne (n : a ≠ b) : a < b ∨ b < a :=
  (lt_or_le a b).imp id fun h => lt_of_le_of_ne h n.symm
theorem lt_of_lt_of_le (h : a < b) (k : b ≤ c) : a < c :=
  lt_of_not_le fun l => not_le_of_lt h (le_trans k l)
theorem lt_of_le_of_lt (h : a ≤ b) (k : b < c) : a < c :=
  lt_of_not_le fun l => not_le_of_lt k (le_trans l h)
theorem lt_trans (h : a < b) : b < c → a < c := lt_of_le_of_lt (le_of_lt h)

scoped instance transLeLe : Trans (α := R) (· ≤ ·) (· ≤ ·) (· ≤ ·) := ⟨le_trans⟩
scoped instance transLtLe : Trans (α := R) (· < ·) (· ≤ ·) (· < ·) := ⟨lt_of_lt_of_le⟩
scoped instance transLeLt : Trans (α := R) (· ≤ ·) (· < ·) (· < ·) := ⟨lt_of_le_of_lt⟩
scoped instance transLtLt : Trans (α := R) (· < ·) (· < ·) (· < ·) := ⟨lt_trans⟩

/-! ## Sums and differences -/

theorem add_le_add_left (h : a ≤ b) (c : R) : c + a ≤ c + b := OrderedRing.add_le_add_left c h
theorem add_le_add_right (h : a ≤ b) (c : R) : a + c ≤ b + c := by
  rw [add_comm a, add_comm b]; exact add_le_add_left h c
theorem add_le_add (h : a ≤ b) (k : c ≤ d) : a + c ≤ b + d :=
  le_trans (add_le_add_right h c) (add_le_add_left k b)
theorem add_le_add_iff_left (c : R) : c + a ≤ c + b ↔ a ≤ b :=
  ⟨fun h => by have := add_le_add_left h (-c); simp only [neg_add_cancel_left] at this; exact this,
    fun h => add_le_add_left h c⟩
theorem add_le_add_iff_right (c : R) : a + c ≤ b + c ↔ a ≤ b := by
  rewrite [add_comm a, add_comm b]; exact add_le_add_iff_left c
theorem add_lt_add_left (h : a < b) (c : R) : c + a < c + b :=
  lt_of_not_le fun k => not_le_of_lt h ((add_le_add_iff_left c).1 k)
theorem add_lt_add_right (h : a < b) (c : R) : a + c < b + c :=
  lt_of_not_le fun k => not_le_of_lt h ((add_le_add_iff_right c).1 k)
theorem add_lt_add_of_le_of_lt (h : a ≤ b) (k : c < d) : a + c < b + d :=
  lt_of_le_of_lt (add_le_add_right h c) (add_lt_add_left k b)
theorem add_lt_add_of_lt_of_le (h : a < b) (k : c ≤ d) : a + c < b + d :=
  lt_of_lt_of_le (add_lt_add_right h c) (add_le_add_left k b)
theorem le_add_of_nonneg_right (h : 0 ≤ b) : a ≤ a + b :=
  le_trans (le_of_eq (add_zero a).symm) (add_le_add_left h a)
theorem le_add_of_nonneg_left (h : 0 ≤ b) : a ≤ b + a := add_comm a b ▸ le_add_of_nonneg_right h
theorem add_nonneg (h : 0 ≤ a) (k : 0 ≤ b) : 0 ≤ a + b := le_trans h (le_add_of_nonneg_right k)
theorem add_pos_of_pos_of_nonneg (h : 0 < a) (k : 0 ≤ b) : 0 < a + b :=
  lt_of_lt_of_le h (le_add_of_nonneg_right k)
theorem add_pos_of_nonneg_of_pos (h : 0 ≤ a) (k : 0 < b) : 0 < a + b :=
  lt_of_lt_of_le k (le_add_of_nonneg_left h)

theorem sub_le_iff_le_add : a - b ≤ c ↔ a ≤ c + b := by
  rw [← add_le_add_iff_right b, sub_add_cancel]
theorem le_sub_iff_add_le : a ≤ c - b ↔ a + b ≤ c := by
  rw [← add_le_add_iff_right b, sub_add_cancel]
theorem sub_nonneg : 0 ≤ a - b ↔ b ≤ a := by rw [le_sub_iff_add_le, zero_add]
theorem sub_nonpos : a - b ≤ 0 ↔ a ≤ b := by rw [sub_le_iff_le_add, zero_add]
theorem sub_pos : 0 < a - b ↔ b < a := by rw [← not_le, ← not_le, sub_nonpos]
theorem neg_le_neg_iff : -a ≤ -b ↔ b ≤ a := by rw [← sub_nonneg, neg_sub_neg, sub_nonneg]
theorem neg_le_neg : a ≤ b → -b ≤ -a := neg_le_neg_iff.2
theorem neg_le : -a ≤ b ↔ -b ≤ a := by rw [← neg_le_neg_iff, neg_neg]
theorem neg_nonneg : 0 ≤ -a ↔ a ≤ 0 := by rw [← zero_sub, sub_nonneg]
theorem neg_nonpos : -a ≤ 0 ↔ 0 ≤ a := by rw [← zero_sub, sub_nonpos]
theorem neg_pos : 0 < -a ↔ a < 0 := by rw [← zero_sub, sub_pos]
theorem sub_le_sub (h : a ≤ b) (k : c ≤ d) : a - d ≤ b - c := by
  rw [sub_eq_add_neg, sub_eq_add_neg]; exact add_le_add h (neg_le_neg k)
theorem sub_le_self (a : R) (h : 0 ≤ b) : a - b ≤ a := sub_le_iff_le_add.2 (le_add_of_nonneg_right h)

/-! ## Products -/

theorem zero_lt_one : (0 : R) < 1 := OrderedRing.ofInt_zero_lt_one
theorem zero_le_one : (0 : R) ≤ 1 := le_of_lt zero_lt_one
theorem lt_add_one (a : R) : a < a + 1 :=
  lt_of_le_of_lt (le_of_eq (add_zero a).symm) (add_lt_add_left zero_lt_one a)
theorem mul_pos : 0 < a → 0 < b → 0 < a * b := OrderedRing.ofInt_zero_lt_mul
theorem mul_nonneg (h : 0 ≤ a) (k : 0 ≤ b) : 0 ≤ a * b := by
  rcases lt_or_eq_of_le h with h | h
  · rcases lt_or_eq_of_le k with k | k
    · exact le_of_lt (mul_pos h k)
    · rw [← k, mul_zero]; exact le_rfl
  · rw [← h, zero_mul]; exact le_rfl
theorem mul_self_nonneg (a : R) : 0 ≤ a * a :=
  (le_total 0 a).elim (fun h => mul_nonneg h h) fun h =>
    neg_mul_neg a a ▸ mul_nonneg (neg_nonneg.2 h) (neg_nonneg.2 h)
theorem mul_self_pos (h : a ≠ 0) : 0 < a * a :=
  (lt_or_gt_of_ne h).elim (fun h => neg_mul_neg a a ▸ mul_pos (neg_pos.2 h) (neg_pos.2 h))
    fun h => mul_pos h h
theorem mul_le_mul_of_nonneg_left (h : a ≤ b) (k : 0 ≤ c) : c * a ≤ c * b :=
  sub_nonneg.1 (mul_sub c b a ▸ mul_nonneg k (sub_nonneg.2 h))
theorem mul_le_mul_of_nonneg_right (h : a ≤ b) (k : 0 ≤ c) : a * c ≤ b * c :=
  sub_nonneg.1 (sub_mul b a c ▸ mul_nonneg (sub_nonneg.2 h) k)
theorem mul_le_mul (h : a ≤ b) (k : c ≤ d) (hc : 0 ≤ c) (hb : 0 ≤ b) : a * c ≤ b * d :=
  le_trans (mul_le_mul_of_nonneg_right h hc) (mul_le_mul_of_nonneg_left k hb)
theorem mul_lt_mul_of_pos_left (h : a < b) (k : 0 < c) : c * a < c * b :=
  sub_pos.1 (mul_sub c b a ▸ mul_pos k (sub_pos.2 h))
theorem le_of_mul_le_mul_left (h : c * a ≤ c * b) (k : 0 < c) : a ≤ b :=
  le_of_not_lt fun l => not_le_of_lt (mul_lt_mul_of_pos_left l k) h
theorem mul_left_cancel₀ (n : c ≠ 0) (h : c * a = c * b) : a = b :=
  have k : c * c * a = c * c * b := by rw [mul_assoc, h, mul_assoc]
  le_antisymm (le_of_mul_le_mul_left (le_of_eq k) (mul_self_pos n))
    (le_of_mul_le_mul_left (le_of_eq k.symm) (mul_self_pos n))

/-! ## Maximum and minimum -/

theorem max_eq_right (h : a ≤ b) : max a b = b := ite_eq_left h
theorem max_eq_left (h : b ≤ a) : max a b = a :=
  (Decidable.em (a ≤ b)).elim (fun k => (ite_eq_left k).trans (le_antisymm h k)) fun k => ite_eq_right k
theorem min_eq_left (h : a ≤ b) : min a b = a := ite_eq_left h
theorem min_eq_right (h : b ≤ a) : min a b = b :=
  (Decidable.em (a ≤ b)).elim (fun k => (ite_eq_left k).trans (le_antisymm k h)) fun k => ite_eq_right k
theorem max_self (a : R) : max a a = a := max_eq_left le_rfl
theorem min_self (a : R) : min a a = a := min_eq_left le_rfl
theorem max_choice (a b : R) : max a b = a ∨ max a b = b :=
  (le_total b a).imp max_eq_left max_eq_right
theorem min_choice (a b : R) : min a b = a ∨ min a b = b :=
  (le_total a b).imp min_eq_left min_eq_right
theorem max_comm (a b : R) : max a b = max b a := by
  rcases le_total a b with h | h <;> rw [max_eq_right h, max_eq_left h]
theorem min_comm (a b : R) : min a b = min b a := by
  rcases le_total a b with h | h <;> rw [min_eq_right h, min_eq_left h]
theorem le_max_left (a b : R) : a ≤ max a b :=
  (le_total a b).elim (fun h => (max_eq_right h).symm ▸ h) fun h => le_of_eq (max_eq_left h).symm
theorem le_max_right (a b : R) : b ≤ max a b := max_comm b a ▸ le_max_left b a
theorem min_le_left (a b : R) : min a b ≤ a :=
  (le_total b a).elim (fun h => (min_eq_right h).symm ▸ h) fun h => le_of_eq (min_eq_left h)
theorem min_le_right (a b : R) : min a b ≤ b := min_comm b a ▸ min_le_left b a
theorem max_le (h : a ≤ c) (k : b ≤ c) : max a b ≤ c :=
  (max_choice a b).elim (fun e => e.symm ▸ h) fun e => e.symm ▸ k
theorem le_min (h : c ≤ a) (k : c ≤ b) : c ≤ min a b :=
  (min_choice a b).elim (fun e => e.symm ▸ h) fun e => e.symm ▸ k
theorem max_le_iff : max a b ≤ c ↔ a ≤ c ∧ b ≤ c :=
  ⟨fun h => ⟨le_trans (le_max_left a b) h, le_trans (le_max_right a b) h⟩, fun h => max_le h.1 h.2⟩
theorem max_le_max (h : a ≤ c) (k : b ≤ d) : max a b ≤ max c d :=
  max_le (le_trans h (le_max_left c d)) (le_trans k (le_max_right c d))
theorem min_le_min (h : a ≤ c) (k : b ≤ d) : min a b ≤ min c d :=
  le_min (le_trans (min_le_left a b) h) (le_trans (min_le_right a b) k)
theorem max_neg_neg (a b : R) : max (-a) (-b) = -min a b := by
  rcases le_total a b with h | h
  · rw [min_eq_left h, max_eq_left (neg_le_neg h)]
  · rw [min_eq_right h, max_eq_right (neg_le_neg h)]

/-! ## Absolute value and distance -/

theorem le_abs_self (a : R) : a ≤ abs a := le_max_left a (-a)
theorem neg_le_abs (a : R) : -a ≤ abs a := le_max_right a (-a)
theorem abs_le_of (h : a ≤ b) (k : -a ≤ b) : abs a ≤ b := max_le h k
theorem abs_le : abs a ≤ b ↔ -b ≤ a ∧ a ≤ b :=
  ⟨fun h => ⟨neg_le.1 (max_le_iff.1 h).2, (max_le_iff.1 h).1⟩, fun h => max_le h.2 (neg_le.1 h.1)⟩
theorem abs_of_nonneg (h : 0 ≤ a) : abs a = a := max_eq_left (le_trans (neg_nonpos.2 h) h)
theorem abs_of_nonpos (h : a ≤ 0) : abs a = -a := max_eq_right (le_trans h (neg_nonneg.2 h))
theorem abs_zero : abs (0 : R) = 0 := abs_of_nonneg le_rfl
theorem abs_one : abs (1 : R) = 1 := abs_of_nonneg zero_le_one
theorem abs_nonneg (a : R) : 0 ≤ abs a :=
  (le_total 0 a).elim (le_trans · (le_abs_self a)) fun h => le_trans (neg_nonneg.2 h) (neg_le_abs a)
theorem abs_neg (a : R) : abs (-a) = abs a := by unfold abs; rw [neg_neg, max_comm]
theorem abs_add_le (a b : R) : abs (a + b) ≤ abs a + abs b :=
  abs_le_of (add_le_add (le_abs_self a) (le_abs_self b))
    ((neg_add a b).symm ▸ add_le_add (neg_le_abs a) (neg_le_abs b))
theorem abs_sub_le (a b : R) : abs (a - b) ≤ abs a + abs b := by
  rw [sub_eq_add_neg, ← abs_neg b]; exact abs_add_le a (-b)
theorem abs_mul_of_nonneg (h : 0 ≤ a) (b : R) : abs (a * b) = a * abs b := by
  rcases le_total 0 b with k | k
  · rw [abs_of_nonneg k, abs_of_nonneg (mul_nonneg h k)]
  · rw [abs_of_nonpos k, ← abs_neg, ← mul_neg, abs_of_nonneg (mul_nonneg h (neg_nonneg.2 k))]
theorem abs_mul (a b : R) : abs (a * b) = abs a * abs b := by
  rcases le_total 0 a with h | h
  · rw [abs_of_nonneg h, abs_mul_of_nonneg h]
  · rw [abs_of_nonpos h, ← abs_neg, ← neg_mul, abs_mul_of_nonneg (neg_nonneg.2 h)]

theorem dist_eq (a b : R) : dist a b = abs (a - b) := rfl
theorem dist_self (a : R) : dist a a = 0 := by rw [dist_eq, sub_self, abs_zero]
theorem dist_comm (a b : R) : dist a b = dist b a := by rw [dist_eq, ← abs_neg, neg_sub, dist_eq]
theorem dist_nonneg (a b : R) : 0 ≤ dist a b := abs_nonneg _
theorem dist_zero_right (a : R) : dist a 0 = abs a := congrArg abs (sub_zero a)
theorem sub_le_dist (a b : R) : a - b ≤ dist a b := le_abs_self _
theorem dist_le_of (h : a - b ≤ c) (k : b - a ≤ c) : dist a b ≤ c :=
  abs_le_of h ((neg_sub a b).symm ▸ k)
theorem dist_le_iff : dist a b ≤ c ↔ a - b ≤ c ∧ b - a ≤ c := neg_sub a b ▸ max_le_iff
theorem dist_of_le (h : a ≤ b) : dist a b = b - a :=
  (dist_comm a b).trans (abs_of_nonneg (sub_nonneg.2 h))
theorem eq_of_dist_le_zero (h : dist a b ≤ 0) : a = b :=
  le_antisymm (sub_nonpos.1 (dist_le_iff.1 h).1) (sub_nonpos.1 (dist_le_iff.1 h).2)
theorem dist_triangle (a b c : R) : dist a c ≤ dist a b + dist b c := by
  rw [dist_eq a c, ← sub_add_sub_cancel a b c]; exact abs_add_le _ _
theorem dist_add_add_le (a b c d : R) : dist (a + b) (c + d) ≤ dist a c + dist b d := by
  rw [dist_eq (a + b), add_sub_add_comm]; exact abs_add_le _ _
theorem dist_sub_sub_le (a b c d : R) : dist (a - b) (c - d) ≤ dist a c + dist b d := by
  rw [dist_eq (a - b), sub_sub_sub_comm]; exact abs_sub_le _ _
theorem dist_add_left (c a b : R) : dist (c + a) (c + b) = dist a b :=
  congrArg abs (add_sub_add_left_eq_sub a b c)
theorem dist_add_right (a b c : R) : dist (a + c) (b + c) = dist a b :=
  congrArg abs (add_sub_add_right_eq_sub a b c)
theorem dist_neg_neg (a b : R) : dist (-a) (-b) = dist a b :=
  (congrArg abs (neg_sub_neg a b)).trans (dist_comm b a)
theorem dist_mul_left (h : 0 ≤ c) (a b : R) : dist (c * a) (c * b) = c * dist a b := by
  rw [dist_eq, ← mul_sub]; exact abs_mul_of_nonneg h _
/-- Two numbers of one interval are no further apart than its ends. -/
theorem dist_le_of_bounds {lo hi : R} (la : lo ≤ a) (ah : a ≤ hi) (lb : lo ≤ b) (bh : b ≤ hi) :
    dist a b ≤ hi - lo := dist_le_of (sub_le_sub ah lb) (sub_le_sub bh la)
theorem dist_sub_dist_le (a b c : R) : dist a c - dist b c ≤ dist a b :=
  sub_le_iff_le_add.2 (dist_triangle a b c)
theorem dist_abs_abs_le (a b : R) : dist (abs a) (abs b) ≤ dist a b := by
  rw [← dist_zero_right a, ← dist_zero_right b]
  exact dist_le_of (dist_sub_dist_le a b 0) (dist_comm b a ▸ dist_sub_dist_le b a 0)
theorem dist_max_max_le (c a b : R) : dist (max c a) (max c b) ≤ dist a b :=
  have half (a b : R) : max c a - max c b ≤ dist a b :=
    sub_le_iff_le_add.2 <| max_le
      (le_trans (le_max_left c b) (le_add_of_nonneg_left (dist_nonneg a b)))
      (le_trans (sub_le_iff_le_add.1 (sub_le_dist a b)) (add_le_add_left (le_max_right c b) _))
  dist_le_of (half a b) (dist_comm b a ▸ half b a)
theorem dist_min_min_le (c a b : R) : dist (min c a) (min c b) ≤ dist a b := by
  rw [← dist_neg_neg, ← max_neg_neg, ← max_neg_neg, ← dist_neg_neg a]; exact dist_max_max_le ..

/-! ## The copy of the integers keeps the order -/

variable {m n : Int}

theorem ofInt_ofNat_nonneg : ∀ n : Nat, (0 : R) ≤ ofInt (.ofNat n)
  | 0 => le_rfl
  | n + 1 => (ofInt_ofNat_succ (R := R) n).symm ▸ add_nonneg (ofInt_ofNat_nonneg n) zero_le_one
theorem ofInt_ofNat_succ_pos (n : Nat) : (0 : R) < ofInt (.ofNat (n + 1)) :=
  (ofInt_ofNat_succ (R := R) n).symm ▸ add_pos_of_nonneg_of_pos (ofInt_ofNat_nonneg n) zero_lt_one
theorem ofInt_negSucc_neg (n : Nat) : (ofInt (.negSucc n) : R) < 0 := by
  rw [← neg_pos, ofInt_negSucc, neg_neg]; exact ofInt_ofNat_succ_pos n
theorem zero_le_two : (0 : R) ≤ 2 := ofInt_ofNat_nonneg 2

theorem ofInt_le : (ofInt m : R) ≤ ofInt n ↔ m ≤ n := by
  rw [← sub_nonneg, ← ofInt_sub]
  show _ ↔ Int.NonNeg (n - m)
  cases n - m with
  | ofNat k => exact ⟨fun _ => ⟨k⟩, fun _ => ofInt_ofNat_nonneg k⟩
  | negSucc k => exact ⟨fun h => absurd h (not_le_of_lt (ofInt_negSucc_neg k)), nofun⟩
theorem ofInt_nonneg : (0 : R) ≤ ofInt n ↔ 0 ≤ n := ofInt_le (m := 0)
/-- No integer lies strictly between `m` and `m + 1`. -/
theorem ofInt_add_one_le (h : (ofInt m : R) < ofInt n) : (ofInt m : R) + 1 ≤ ofInt n := by
  rw [← sub_pos, ← ofInt_sub] at h
  rw [add_comm, ← le_sub_iff_add_le, ← ofInt_sub]
  exact match n - m, h with
    | .ofNat 0, h => absurd h (lt_irrefl 0)
    | .ofNat (k + 1), _ =>
      (ofInt_ofNat_succ (R := R) k).symm ▸ le_add_of_nonneg_left (ofInt_ofNat_nonneg k)
    | .negSucc k, h => absurd (lt_trans h (ofInt_negSucc_neg k)) (lt_irrefl 0)
theorem ofInt_lt : (ofInt m : R) < ofInt n ↔ m < n := by
  show _ ↔ m + 1 ≤ n
  rw [← ofInt_le (R := R), ofInt_add]
  exact ⟨ofInt_add_one_le, lt_of_lt_of_le (lt_add_one _)⟩
theorem ofInt_pos : (0 : R) < ofInt n ↔ 0 < n := ofInt_lt (m := 0)
theorem ofInt_inj : (ofInt m : R) = ofInt n ↔ m = n :=
  ⟨fun h => Int.le_antisymm (ofInt_le.1 (le_of_eq h)) (ofInt_le.1 (le_of_eq h.symm)), congrArg _⟩

theorem ofInt_max (m n : Int) : (ofInt (max m n) : R) = max (ofInt m) (ofInt n) := by
  rcases le_total m n with h | h
  · rw [max_eq_right h, max_eq_right (ofInt_le.2 h)]
  · rw [max_eq_left h, max_eq_left (ofInt_le.2 h)]
theorem ofInt_min (m n : Int) : (ofInt (min m n) : R) = min (ofInt m) (ofInt n) := by
  rcases le_total m n with h | h
  · rw [min_eq_left h, min_eq_left (ofInt_le.2 h)]
  · rw [min_eq_right h, min_eq_right (ofInt_le.2 h)]
theorem ofInt_abs (n : Int) : (ofInt (abs n) : R) = abs (ofInt n) :=
  (ofInt_max n (-n)).trans (congrArg _ (ofInt_neg n))
theorem ofInt_dist (m n : Int) : (ofInt (dist m n) : R) = dist (ofInt m) (ofInt n) :=
  (ofInt_abs (m - n)).trans (congrArg abs (ofInt_sub m n))

end Ring

/-! ## Division -/

variable {R : Type} [OrderedField R] {a b c : R}

theorem mul_div_cancel₀ (a : R) (h : b ≠ 0) : b * (a / b) = a := OrderedField.mul_div_cancel_of_ne a h
theorem div_mul_cancel₀ (a : R) (h : b ≠ 0) : a / b * b = a :=
  (mul_comm _ b).trans (mul_div_cancel₀ a h)
theorem div_eq_iff (h : b ≠ 0) : a / b = c ↔ a = c * b :=
  ⟨fun e => e ▸ (div_mul_cancel₀ a h).symm,
    fun e => mul_left_cancel₀ h (by rw [mul_div_cancel₀ a h, e, mul_comm])⟩
theorem div_one (a : R) : a / 1 = a := (div_eq_iff (ne_of_gt zero_lt_one)).2 (mul_one a).symm
theorem zero_div (h : b ≠ 0) : 0 / b = 0 := (div_eq_iff h).2 (zero_mul b).symm
theorem div_self (h : b ≠ 0) : b / b = 1 := (div_eq_iff h).2 (one_mul b).symm
theorem add_div (a b : R) (h : c ≠ 0) : (a + b) / c = a / c + b / c :=
  (div_eq_iff h).2 (by rw [add_mul, div_mul_cancel₀ a h, div_mul_cancel₀ b h])
theorem sub_div (a b : R) (h : c ≠ 0) : (a - b) / c = a / c - b / c :=
  (div_eq_iff h).2 (by rw [sub_mul, div_mul_cancel₀ a h, div_mul_cancel₀ b h])
theorem mul_div_assoc (a b : R) (h : c ≠ 0) : a * b / c = a * (b / c) :=
  (div_eq_iff h).2 (by rw [mul_assoc, div_mul_cancel₀ b h])
theorem div_mul_eq_mul_div (a b : R) (h : c ≠ 0) : a / c * b = a * b / c := by
  rw [mul_comm a, mul_div_assoc b a h, mul_comm]
theorem div_le_iff₀ (h : 0 < c) : a / c ≤ b ↔ a ≤ b * c := by
  have e := mul_div_cancel₀ a (ne_of_gt h)
  rw [mul_comm b]
  exact ⟨fun k => e ▸ mul_le_mul_of_nonneg_left k (le_of_lt h),
    fun k => le_of_mul_le_mul_left (le_trans (le_of_eq e) k) h⟩
theorem le_div_iff₀ (h : 0 < c) : a ≤ b / c ↔ a * c ≤ b := by
  have e := mul_div_cancel₀ b (ne_of_gt h)
  rw [mul_comm a]
  exact ⟨fun k => e ▸ mul_le_mul_of_nonneg_left k (le_of_lt h),
    fun k => le_of_mul_le_mul_left (le_trans k (le_of_eq e.symm)) h⟩
theorem div_nonneg (h : 0 ≤ a) (k : 0 < b) : 0 ≤ a / b :=
  (le_div_iff₀ k).2 (le_trans (le_of_eq (zero_mul b)) h)
theorem div_le_div_of_le (h : a ≤ b) (k : 0 < c) : a / c ≤ b / c :=
  (div_le_iff₀ k).2 ((div_mul_cancel₀ b (ne_of_gt k)).symm ▸ h)
theorem abs_div (a : R) (h : 0 < c) : abs (a / c) = abs a / c :=
  Eq.symm <| (div_eq_iff (ne_of_gt h)).2 <| by
    rw [mul_comm, ← abs_mul_of_nonneg (le_of_lt h), mul_div_cancel₀ a (ne_of_gt h)]
theorem dist_div (a b : R) (h : 0 < c) : dist (a / c) (b / c) = dist a b / c := by
  rw [dist_eq, ← sub_div a b (ne_of_gt h)]; exact abs_div _ h

end Forte
