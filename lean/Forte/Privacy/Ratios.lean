import Forte.Algebra.Reflection
import Forte.Privacy.Series
import Forte.Spec.Library.Metrics
import Forte.Spec.Privacy.Masses
/-!
# How far each mass function moves with its input
-/
namespace Forte.Privacy
open Arith

variable {R : Type} [ExpField R] {scale k m n Δ : Int}

/-! ## Discrete Laplace noise -/

theorem scale_ne (pos : 0 < scale) : (ofInt scale : R) ≠ 0 := ne_of_gt (ofInt_pos.2 pos)

theorem over_add (pos : 0 < scale) (m n : Int) :
    (ofInt (m + n) / ofInt scale : R) = ofInt m / ofInt scale + ofInt n / ofInt scale := by
  rw [ofInt_add, add_div _ _ (scale_ne pos)]

theorem over_le (pos : 0 < scale) (h : m ≤ n) :
    (ofInt m / ofInt scale : R) ≤ ofInt n / ofInt scale :=
  div_le_div_of_le (ofInt_le.2 h) (ofInt_pos.2 pos)

theorem over_nonneg (pos : 0 < scale) (h : 0 ≤ n) : (0 : R) ≤ ofInt n / ofInt scale :=
  div_nonneg (ofInt_nonneg.2 h) (ofInt_pos.2 pos)

theorem decay_add (pos : 0 < scale) (m n : Int) :
    (decay scale (m + n) : R) = decay scale m * decay scale n := by
  unfold decay; rw [over_add pos, neg_add, exp_add]

theorem decay_zero (pos : 0 < scale) : (decay scale 0 : R) = 1 := by
  unfold decay; rw [ofInt_zero, zero_div (scale_ne pos), neg_zero, exp_zero]

theorem decay_le (pos : 0 < scale) (h : m ≤ n) : (decay scale n : R) ≤ decay scale m :=
  exp_le_exp (neg_le_neg (over_le pos h))

theorem decay_le_one (pos : 0 < scale) (h : 0 ≤ n) : (decay scale n : R) ≤ 1 :=
  decay_zero (R := R) pos ▸ decay_le pos h

theorem one_add_decay_pos (scale : Int) : (0 : R) < 1 + decay scale 1 :=
  add_pos_of_pos_of_nonneg zero_lt_one (exp_nonneg _)

theorem laplace_peak_nonneg (pos : 0 < scale) :
    (0 : R) ≤ (1 - decay scale 1) / (1 + decay scale 1) :=
  div_nonneg (sub_nonneg.2 (decay_le_one pos (by decide))) (one_add_decay_pos scale)

theorem laplaceMass_nonneg (pos : 0 < scale) (k : Int) : (0 : R) ≤ laplaceMass scale k :=
  mul_nonneg (laplace_peak_nonneg pos) (exp_nonneg _)

theorem laplaceMass_le (pos : 0 < scale) (near : dist m n ≤ Δ) :
    (laplaceMass scale m : R) ≤ exp (ofInt Δ / ofInt scale) * laplaceMass scale n := by
  refine le_exp_mul_of (le_trans (le_of_eq (mul_left_comm ..))
    (mul_le_mul_of_nonneg_left ?_ (laplace_peak_nonneg pos)))
  refine le_trans (le_of_eq (decay_add pos Δ _).symm) (decay_le pos ?_)
  rw [← dist_zero_right, ← dist_zero_right]
  exact le_trans (dist_triangle n m _) (add_le_add_right (dist_comm m n ▸ near) _)

theorem laplaceTail_add_mirror (scale k : Int) :
    (laplaceTail scale k + laplaceTail scale (1 - k) : R) = 1 := by
  unfold laplaceTail
  by_cases h : 0 < k
  · have other : ¬0 < 1 - k := Int.not_lt.2 ((sub_nonpos (R := Int)).2 h)
    rw [ite_eq_left h, ite_eq_right other, sub_sub_cancel (R := Int), add_sub_cancel]
  · have other : 0 < 1 - k := (sub_pos (R := Int)).2 (Int.lt_of_le_of_lt (Int.not_lt.1 h) (by decide))
    rw [ite_eq_right h, ite_eq_left other, sub_add_cancel]

theorem laplaceTail_eq_one_sub (scale k : Int) :
    (laplaceTail scale k : R) = 1 - laplaceTail scale (1 - k) := by
  rw [← laplaceTail_add_mirror (R := R) scale k, add_sub_cancel_right]

theorem laplaceTail_of_nonneg (pos : 0 < scale) (h : 0 ≤ k) :
    (laplaceTail scale k : R) = decay scale k / (1 + decay scale 1) := by
  by_cases above : 0 < k
  · exact ite_eq_left above
  · have ne := ne_of_gt (one_add_decay_pos (R := R) scale)
    cases Int.le_antisymm (Int.not_lt.1 above) h
    refine (ite_eq_right above).trans ((div_eq_iff ne).2 ?_).symm
    rw [sub_mul, div_mul_cancel₀ _ ne, one_mul, decay_zero pos]
    exact (add_sub_cancel_right ..).symm

theorem laplaceTail_succ (pos : 0 < scale) (h : 0 ≤ k) :
    (laplaceTail scale (k + 1) : R) = decay scale 1 * laplaceTail scale k := by
  have next : 0 ≤ k + 1 := Int.le_trans h (Int.le.intro 1 rfl)
  rw [laplaceTail_of_nonneg pos h, laplaceTail_of_nonneg pos next,
    decay_add pos, mul_comm, mul_div_assoc _ _ (ne_of_gt (one_add_decay_pos scale))]

theorem laplaceMass_eq (pos : 0 < scale) (k : Int) :
    (laplaceMass scale k : R) = (1 - decay scale 1) * laplaceTail scale (abs k) := by
  have ne := ne_of_gt (one_add_decay_pos (R := R) scale)
  rewrite [laplaceTail_of_nonneg pos (abs_nonneg k), ← mul_div_assoc _ _ ne]
  exact div_mul_eq_mul_div _ _ ne

theorem laplaceTail_step (pos : 0 < scale) (k : Int) :
    (laplaceTail scale k : R) = laplaceMass scale k + laplaceTail scale (k + 1) := by
  rw [laplaceMass_eq pos]
  rcases Int.le_total 0 k with h | h
  · rw [abs_of_nonneg h, laplaceTail_succ pos h, ← add_mul, sub_add_cancel, one_mul]
  · have up : 1 - k = -k + 1 := Int.add_comm 1 (-k)
    have down : 1 - (k + 1) = -k := identity [k] (1 - (X 0 + 1)) (-X 0) (by decide +kernel)
    rw [abs_of_nonpos h, laplaceTail_eq_one_sub scale k, laplaceTail_eq_one_sub scale (k + 1), up,
      down, laplaceTail_succ pos ((neg_nonneg (R := Int)).2 h)]
    apply identity [decay scale 1, laplaceTail scale (-k)] (1 - X 0 * X 1)
      ((1 - X 0) * X 1 + (1 - X 1)) (by decide +kernel)

theorem ofNat_succ_right (m : Int) (j : Nat) : m + ↑(j + 1) = m + ↑j + 1 :=
  (Int.add_assoc m j 1).symm

theorem laplaceTail_antitone (pos : 0 < scale) (h : m ≤ n) :
    (laplaceTail scale n : R) ≤ laplaceTail scale m := by
  obtain ⟨j, rfl⟩ := Int.le.dest h
  clear h
  induction j with
  | zero => exact le_of_eq (congrArg _ (Int.add_zero m))
  | succ j ih =>
    rewrite [laplaceTail_step pos (m + j), ← ofNat_succ_right] at ih
    exact le_trans (le_add_of_nonneg_left (laplaceMass_nonneg pos _)) ih

theorem laplaceTail_nonneg (pos : 0 < scale) (k : Int) : (0 : R) ≤ laplaceTail scale k := by
  refine le_trans ?_ (laplaceTail_antitone pos (le_abs_self k))
  rw [laplaceTail_of_nonneg pos (abs_nonneg k)]
  exact div_nonneg (exp_nonneg _) (one_add_decay_pos scale)

theorem laplaceTail_le_one (pos : 0 < scale) (k : Int) : (laplaceTail scale k : R) ≤ 1 := by
  rw [laplaceTail_eq_one_sub]; exact sub_le_self _ (laplaceTail_nonneg pos _)

theorem decay_mul_laplaceTail (pos : 0 < scale) (k : Int) :
    (decay scale 1 * laplaceTail scale k : R) ≤ laplaceTail scale (k + 1) := by
  rewrite [← add_le_add_iff_left (laplaceMass scale k), ← laplaceTail_step pos, laplaceMass_eq pos]
  refine le_trans (add_le_add_right (mul_le_mul_of_nonneg_left
    (laplaceTail_antitone pos (le_abs_self k)) (sub_nonneg.2 (decay_le_one pos (by decide)))) _) ?_
  rw [← add_mul, sub_add_cancel, one_mul]; exact le_rfl

theorem laplaceTail_le (pos : 0 < scale) (nonneg : 0 ≤ Δ) (near : n ≤ m + Δ) :
    (laplaceTail scale m : R) ≤ exp (ofInt Δ / ofInt scale) * laplaceTail scale n := by
  refine le_exp_mul_of (le_trans ?_ (laplaceTail_antitone pos near))
  obtain ⟨j, rfl⟩ := Int.eq_ofNat_of_zero_le nonneg
  clear near nonneg
  show decay scale j * _ ≤ _
  induction j with
  | zero => rw [Int.natCast_zero, decay_zero pos, one_mul, Int.add_zero]; exact le_rfl
  | succ j ih =>
    rw [ofNat_succ_right, Int.natCast_add, decay_add pos, mul_comm (decay scale j), mul_assoc]
    exact le_trans (mul_le_mul_of_nonneg_left ih (exp_nonneg _)) (decay_mul_laplaceTail pos _)

/-! ## Lists of chances -/

/-- Two vectors of one length, whose entries differ by at most `Δ`. -/
inductive Near (Δ : Int) : List Int → List Int → Prop
  | nil : Near Δ [] []
  | cons {a b u v} : dist a b ≤ Δ → Near Δ u v → Near Δ (a :: u) (b :: v)

variable {u v : List Int}

theorem Near.of_linf : ∀ {u v : List Int}, u.length = v.length → linf u v ≤ Δ → Near Δ u v
  | [], [], _, _ => .nil
  | _ :: _, _ :: _, len, near =>
    .cons (max_le_iff.1 near).1 (of_linf (Nat.succ.inj len) (max_le_iff.1 near).2)

theorem Near.symm (near : Near Δ u v) : Near Δ v u :=
  near.rec .nil fun first _ rest => .cons (dist_comm (R := Int) _ _ ▸ first) rest

theorem getD_scaled (c : R) (ps : List R) (i : Nat) :
    (ps.map (c * ·)).getD i 0 = c * ps.getD i 0 := by
  induction ps generalizing i with
  | nil => exact (mul_zero c).symm
  | cons _ _ ih => exact i.casesOn rfl ih

theorem massAt_nonneg {ps : List R} (each : ∀ i, 0 ≤ ps.getD i 0) (i : Int) : 0 ≤ massAt ps i :=
  i.casesOn each fun _ => le_rfl

theorem massAt_le {ps qs : List R} {c : R} (each : ∀ i, ps.getD i 0 ≤ c * qs.getD i 0) (i : Int) :
    massAt ps i ≤ c * massAt qs i :=
  i.casesOn each fun _ => le_of_eq (mul_zero c).symm

/-! ## The exponential mechanism -/

theorem total_exp_pos (f : Int → R) (a : Int) (v : List Int) :
    0 < total (fun a => exp (f a)) (a :: v) :=
  add_pos_of_pos_of_nonneg (exp_pos _) (total_nonneg (fun _ => exp_nonneg _) v)

theorem getD_map_nonneg {f : Int → R} (each : ∀ a, 0 ≤ f a) (v : List Int) :
    ∀ i, 0 ≤ (v.map f).getD i 0 :=
  v.rec (fun _ => le_rfl) fun a _ ih i => i.casesOn (each a) ih

theorem selectMass_nonneg (v : List Int) (scale i : Int) : (0 : R) ≤ selectMass v scale i := by
  refine massAt_nonneg ?_ i
  cases v with
  | nil => exact fun _ => le_rfl
  | cons a v => exact getD_map_nonneg (fun _ => div_nonneg (exp_nonneg _) (total_exp_pos _ a v)) _

theorem Near.total_le {f : Int → R} {c : R} (near : Near Δ u v)
    (each : ∀ a b, dist a b ≤ Δ → f a ≤ c * f b) : total f u ≤ c * total f v :=
  near.rec (le_of_eq (mul_zero c).symm) fun first _ rest =>
    le_trans (add_le_add (each _ _ first) rest) (le_of_eq (mul_add ..).symm)

theorem Near.getD_le {f g : Int → R} {c : R} (near : Near Δ u v)
    (each : ∀ a b, dist a b ≤ Δ → f a ≤ c * g b) :
    ∀ i, (u.map f).getD i 0 ≤ c * (v.map g).getD i 0 :=
  near.rec (fun _ => le_of_eq (mul_zero c).symm) fun first _ rest i =>
    i.casesOn (each _ _ first) rest

theorem over_double (pos : 0 < scale) (Δ : Int) :
    (ofInt (2 * Δ) / ofInt scale : R) = ofInt Δ / ofInt scale + ofInt Δ / ofInt scale :=
  (congrArg (ofInt · / (ofInt scale : R)) (two_mul Δ)).trans (over_add pos Δ Δ)

/-- The weight of an index and the sum of all weights each move by `exp (Δ / scale)`. -/
theorem selectMass_le (pos : 0 < scale) (near : Near Δ u v) (i : Int) :
    (selectMass u scale i : R) ≤ exp (ofInt (2 * Δ) / ofInt scale) * selectMass v scale i := by
  have moves (a b : Int) (h : dist a b ≤ Δ) : exp (ofInt a / ofInt scale : R) ≤
      exp (ofInt Δ / ofInt scale) * exp (ofInt b / ofInt scale) := by
    rw [← exp_add, ← over_add pos]
    exact exp_le_exp (over_le pos (sub_le_iff_le_add.1 (dist_le_iff.1 h).1))
  refine massAt_le ?_ i
  have sums := near.symm.total_le moves
  cases id near with
  | nil => exact fun _ => le_of_eq (mul_zero _).symm
  | cons =>
    refine near.getD_le fun a b h => ?_
    rw [← mul_div_assoc _ _ (ne_of_gt (total_exp_pos _ _ _)), le_div_iff₀ (total_exp_pos _ _ _),
      div_mul_eq_mul_div _ _ (ne_of_gt (total_exp_pos _ _ _)), div_le_iff₀ (total_exp_pos _ _ _),
      over_double pos, mul_assoc]
    exact mul_le_exp_mul (moves a b h) sums (le_of_lt (total_exp_pos _ _ _)) (exp_nonneg _)

/-! ## AboveThreshold -/

theorem firstSuccess_nonneg {f : Int → R} (low : ∀ a, 0 ≤ f a) (high : ∀ a, f a ≤ 1)
    (v : List Int) : ∀ i, 0 ≤ (firstSuccess (v.map f)).getD i 0 :=
  v.rec (fun i => i.casesOn zero_le_one fun _ => le_rfl) fun a _ ih i =>
    i.casesOn (low a) fun i =>
      le_trans (mul_nonneg (sub_nonneg.2 (high a)) (ih i)) (le_of_eq (getD_scaled ..).symm)

/-- If no trial grows likelier to succeed, the failures cost nothing. Only the one success is paid
for, so the bound does not depend on the number of trials. -/
theorem firstSuccess_le {f g : Int → R} {c : R} (near : Near Δ u v) (one : 1 ≤ c)
    (low : ∀ a, 0 ≤ f a) (high : ∀ a, f a ≤ 1)
    (each : ∀ a b, dist a b ≤ Δ → g b ≤ f a ∧ f a ≤ c * g b) (i : Nat) :
    (firstSuccess (u.map f)).getD i 0 ≤ c * (firstSuccess (v.map g)).getD i 0 := by
  induction near generalizing i with
  | nil =>
    exact i.casesOn (le_trans one (le_of_eq (mul_one c).symm)) fun _ => le_of_eq (mul_zero c).symm
  | @cons a b u v first _ ih =>
    cases i with
    | zero => apply (each a b first).2
    | succ i =>
      show (List.map _ _).getD i 0 ≤ c * (List.map _ _).getD i 0
      rw [getD_scaled, getD_scaled, mul_left_comm]
      exact mul_le_mul (sub_le_sub le_rfl (each a b first).1) (ih i)
        (firstSuccess_nonneg low high u i) (sub_nonneg.2 (le_trans (each a b first).1 (high a)))

theorem double_pos (pos : 0 < scale) : 0 < 2 * scale := Int.mul_pos (by decide) pos

theorem firstAbove_nonneg (pos : 0 < scale) (bar : Int) (v : List Int) (i : Int) :
    (0 : R) ≤ massAt (firstSuccess (v.map fun a => laplaceTail scale (bar - a))) i :=
  massAt_nonneg
    (firstSuccess_nonneg (fun _ => laplaceTail_nonneg pos _) (fun _ => laplaceTail_le_one pos _) v) i

theorem aboveThresholdMass_nonneg (pos : 0 < scale) (v : List Int) (t i : Int) :
    (0 : R) ≤ aboveThresholdMass v scale t i :=
  mul_nonneg (laplaceMass_nonneg pos t) (firstAbove_nonneg (double_pos pos) ..)

/-- Raise the threshold's noise by `Δ`. That costs `Δ / scale`, and makes each failure no less
likely. The one success needs `2 Δ` more noise, which at twice the scale costs the same again. -/
theorem aboveThresholdMass_le (pos : 0 < scale) (nonneg : 0 ≤ Δ) (near : Near Δ u v)
    (t i : Int) : (aboveThresholdMass u scale t i : R) ≤
      exp (ofInt (2 * Δ) / ofInt scale) * aboveThresholdMass v scale (t + Δ) i := by
  have wide := double_pos pos
  have halves : (ofInt (2 * Δ) / ofInt (2 * scale) : R) = ofInt Δ / ofInt scale := by
    rw [div_eq_iff (scale_ne wide), ofInt_mul, ofInt_mul, mul_left_comm,
      div_mul_cancel₀ _ (scale_ne pos)]
  have shifted : dist t (t + Δ) ≤ Δ :=
    le_of_eq ((dist_of_le (le_add_of_nonneg_right nonneg)).trans (add_sub_cancel_left t Δ))
  rw [over_double pos]
  refine mul_le_exp_mul (laplaceMass_le pos shifted) (massAt_le (firstSuccess_le near
    (one_le_exp (over_nonneg pos nonneg)) (fun _ => laplaceTail_nonneg wide _)
    (fun _ => laplaceTail_le_one wide _) fun a b h => ?_) i) (firstAbove_nonneg wide ..)
    (laplaceMass_nonneg pos _)
  have gap : t + Δ - b = t - a + (Δ + (a - b)) :=
    identity [t, Δ, a, b] (X 0 + X 1 - X 3) (X 0 - X 2 + (X 1 + (X 2 - X 3))) (by decide +kernel)
  have low : 0 ≤ Δ + (a - b) := by
    rw [← neg_sub b a]; apply (sub_nonneg (R := Int)).2 (dist_le_iff.1 h).2
  have high : Δ + (a - b) ≤ 2 * Δ :=
    le_trans (add_le_add_left (dist_le_iff.1 h).1 Δ) (le_of_eq (two_mul Δ).symm)
  rewrite [gap, ← halves]
  exact ⟨laplaceTail_antitone wide (le_add_of_nonneg_right (R := Int) low),
    laplaceTail_le wide (Int.le_trans low high) (Int.add_le_add_left high _)⟩

end Forte.Privacy
