import Forte.Generated.Leaves
import Forte.Leaves.Environments
import Forte.Leaves.Lists
/-!
# A calibrated release costs no more than its budget

Each mechanism's loss is bounded by how far its centres move, and `calibrated` does the rest.
-/
namespace Forte
open Leaf

namespace Leaf
open Ref
variable {R : Type} [OrderedField R] {d : Distances R} {u v : List Int} {scale : Int} {sens : R}
  {source : Nat} {m : Mechanism} {k : Currency}

/-! ## Draws -/

theorem drawn_aligned (len : u.length = v.length) (pos : 0 < scale) (tape : Nat → Int) (n : Nat) :
    Aligned (drawn m tape scale n u) (drawn m tape scale n v) ∧
      (drawn m tape scale n u).map Draw.output = (drawn m tape scale n v).map Draw.output := by
  induction u, v, len using paired generalizing n with
  | nil => exact ⟨trivial, rfl⟩
  | cons a b u v _ ih =>
    exact ⟨⟨⟨rfl, rfl, rfl, rfl, pos⟩, (ih (n + 1)).1⟩, congrArg (tape n :: ·) (ih (n + 1)).2⟩

/-- A mechanism costs nothing in another currency than its own. -/
theorem drawn_free (other : m.currency ≠ k) (len : u.length = v.length) (tape : Nat → Int) (n : Nat) :
    loss k (drawn m tape scale n u) (drawn m tape scale n v) = (0 : R) := by
  induction u, v, len using paired generalizing n with
  | nil => rfl
  | cons a b u v _ ih =>
    apply (congr (congrArg _ (ite_eq_right other)) (ih (n + 1))).trans (add_zero 0)

theorem shift_eq (len : u.length = v.length) : shift u v = (ofInt (linf u v) : R) := by
  induction u, v, len using paired with
  | nil => rfl
  | cons a b u v _ ih =>
    show max _ (shift u v) = ofInt (max (dist a b) (linf u v))
    rw [ih, ofInt_max, ofInt_dist]

theorem shift_map {f : Int → Int} (keeps : ∀ a b, dist (f a) (f b) = dist a b)
    (len : u.length = v.length) : (shift (u.map f) (v.map f) : R) = shift u v := by
  induction u, v, len using paired with
  | nil => rfl
  | cons a b u v _ ih =>
    show max _ (shift (u.map f) (v.map f)) = max _ (shift u v)
    rw [ih, ← ofInt_dist, keeps, ofInt_dist]

/-! ## From a loss to a budget -/

/-- If `unit * lost ≤ sens * apart` and `1000000 * sens ≤ budget * unit`, the budget pays. -/
theorem calibrated {lost unit apart most budget : R} (pos : 0 < unit)
    (bound : unit * lost ≤ sens * apart) (enough : 1000000 * sens ≤ budget * unit)
    (nonneg : 0 ≤ budget) (near : 0 ≤ apart ∧ apart ≤ most) : 1000000 * lost ≤ budget * most := by
  refine le_of_mul_le_mul_left ?_ pos
  rw [mul_left_comm]
  refine le_trans (mul_le_mul_of_nonneg_left bound (ofInt_ofNat_nonneg _)) ?_
  rewrite [← mul_assoc, ← mul_assoc, mul_comm unit]
  exact mul_le_mul enough near.2 near.1 (mul_nonneg nonneg (le_of_lt pos))

theorem unpaid {lost rate : R} (free : lost = 0) : 1000000 * lost ≤ 0 * rate := by
  rw [free, mul_zero, zero_mul]; exact le_rfl

theorem own_source {x : R} (near : x ≤ dot (scaleEnv sens (sourceEnv source)) d.each) :
    x ≤ sens * entry d.each source := by
  rw [dot_scaleEnv, dot_sourceEnv] at near; exact near

/-! ## Laplace -/

/-- The reverse triangle inequality bounds the loss, whatever the tape's outputs are. -/
theorem laplace_loss (len : u.length = v.length) (pos : (0 : R) < ofInt scale) (tape : Nat → Int)
    (n : Nat) :
    ofInt scale * loss .eps (drawn .laplace tape scale n u) (drawn .laplace tape scale n v) ≤
      (ofInt (l1 u v) : R) := by
  induction u, v, len using paired generalizing n with
  | nil => exact le_of_eq (mul_zero _)
  | cons a b u v _ ih =>
    show ofInt scale * ((dist (ofInt (tape n)) (ofInt b) - dist (ofInt (tape n)) (ofInt a)) /
      ofInt scale + _) ≤ (_ : R)
    rewrite [mul_add, mul_div_cancel₀ _ (ne_of_gt pos), l1_cons, ofInt_add, ofInt_dist,
      dist_comm _ (ofInt b), dist_comm _ (ofInt a), dist_comm (ofInt a) (ofInt b)]
    exact add_le_add (dist_sub_dist_le ..) (ih (n + 1))

theorem laplace_pays {eps : Int} (proper : d.Proper) (len : u.length = v.length)
    (near : ofInt (l1 u v) ≤ dot (scaleEnv sens (sourceEnv source)) d.each) (nonneg : 0 ≤ eps)
    (pos : (0 : R) < ofInt scale) (enough : 1000000 * sens ≤ ofInt eps * ofInt scale)
    (tape : Nat → Int) (n : Nat) :
    Pays d (Credit.of (ofInt eps) 0)
      (drawn .laplace tape scale n u) (drawn .laplace tape scale n v) :=
  ⟨(drawn_aligned len (ofInt_pos.1 pos) tape n).1, Currency.rec
    (calibrated pos (le_trans (laplace_loss len pos tape n) (own_source near)) enough
      (ofInt_nonneg.2 nonneg) (proper source))
    (unpaid (drawn_free (by decide) len tape n))⟩

/-! ## Choosing an index -/

theorem chosen_pays {eps : Int} {w₁ w₂ : World} {now : Clock}
    (kind : m = .exponential ∨ m = .aboveThreshold)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (len : u.length = v.length)
    (near : shift u v ≤ dot (scaleEnv sens (sourceEnv source)) d.each) (nonneg : 0 ≤ eps)
    (pos : (0 : R) < ofInt scale) (enough : 2000000 * sens ≤ ofInt eps * ofInt scale) :
    (chosen m w₁ now u scale).value = (chosen m w₂ now v scale).value ∧
      (0 : R) ≤ ofInt (chosen m w₁ now u scale).value ∧
      Pays d (Credit.of (ofInt eps) 0)
        (chosen m w₁ now u scale).draws (chosen m w₂ now v scale).draws := by
  unfold chosen
  rw [worlds.tape]
  refine ⟨rfl, ofInt_nonneg.2 (le_max_left ..), ⟨⟨rfl, len, rfl, rfl, ofInt_pos.1 pos⟩, trivial⟩, ?_⟩
  have paid : 1000000 * (2 * shift u v / ofInt scale + 0) ≤ ofInt eps * d.most := by
    refine calibrated (sens := 2 * sens) pos ?_ ?_ (ofInt_nonneg.2 nonneg) (proper source)
    · rewrite [add_zero, mul_div_cancel₀ _ (ne_of_gt pos), mul_assoc]
      exact mul_le_mul_of_nonneg_left (own_source near) zero_le_two
    · rewrite [← mul_assoc]; exact (ofInt_mul (R := R) 1000000 2) ▸ enough
  obtain rfl | rfl := kind <;> exact Currency.rec paid (unpaid (add_zero 0))

/-! ## Gaussian -/

theorem dist_mul_self (a b : Int) :
    dist (ofInt a) (ofInt b) * dist (ofInt a) (ofInt b) = (ofInt ((a - b) * (a - b)) : R) := by
  rw [ofInt_mul, ofInt_sub, dist_eq, ← abs_mul, abs_of_nonneg (mul_self_nonneg _)]

theorem gaussian_loss (len : u.length = v.length) (pos : (0 : R) < 2 * (ofInt scale * ofInt scale))
    (tape : Nat → Int) (n : Nat) :
    2 * (ofInt scale * ofInt scale) *
      loss .rho (drawn .gaussian tape scale n u) (drawn .gaussian tape scale n v) =
        (ofInt (squaredL2 u v) : R) := by
  induction u, v, len using paired generalizing n with
  | nil => exact mul_zero _
  | cons a b u v _ ih =>
    show _ * (max (dist (ofInt a) (ofInt b)) 0 * max (dist (ofInt a) (ofInt b)) 0 / _ + _) = (_ : R)
    rewrite [mul_add, mul_div_cancel₀ _ (ne_of_gt pos), max_eq_left (dist_nonneg ..), dist_mul_self]
    exact (congrArg _ (ih (n + 1))).trans (ofInt_add ..).symm

theorem gaussian_pays {rho : Int} (proper : d.Proper) (len : u.length = v.length)
    (near : WithinL2 u v (dot (scaleEnv sens (sourceEnv source)) d.each)) (nonneg : 0 ≤ rho)
    (pos : (0 : R) < ofInt scale)
    (enough : 1000000 * (sens * sens) ≤ 2 * ofInt rho * (ofInt scale * ofInt scale))
    (tape : Nat → Int) (n : Nat) :
    Pays d (Credit.of 0 (ofInt rho))
      (drawn .gaussian tape scale n u) (drawn .gaussian tape scale n v) := by
  have unit : (0 : R) < 2 * (ofInt scale * ofInt scale) :=
    mul_pos (ofInt_ofNat_succ_pos 1) (mul_pos pos pos)
  rewrite [dot_scaleEnv, dot_sourceEnv] at near
  obtain ⟨low, high⟩ := proper source
  refine ⟨(drawn_aligned len (ofInt_pos.1 pos) tape n).1, Currency.rec
    (unpaid (drawn_free (by decide) len tape n))
    (calibrated (sens := sens * sens) unit ?_ ?_ (ofInt_nonneg.2 nonneg)
      ⟨mul_self_nonneg _, mul_le_mul high high low proper.most_nonneg⟩)⟩
  · rewrite [gaussian_loss len unit, mul_mul_mul_comm]
    exact near.2
  · exact le_trans enough (le_of_eq ((mul_assoc ..).trans (mul_left_comm ..)))

end Leaf

theorem laplace_calibration : Statement.laplace_calibration := by
  refine fun R _ => ⟨?_, ?_⟩
  · intro d w₁ w₂ now source sens v₁ v₂ eps scale _ proper worlds near nonneg pos enough
    unfold Ref.laplace Ref.noisy
    rw [worlds.tape]
    exact ⟨rfl, laplace_pays (u := [v₁]) (v := [v₂]) proper rfl (keptInt (le_of_eq (add_zero _)) near)
      nonneg pos enough ..⟩
  · intro d w₁ w₂ now source sens v₁ v₂ eps scale _ proper worlds len near nonneg pos enough
    unfold Ref.laplaceVec Ref.noisyVec
    rw [worlds.tape]
    exact ⟨(drawn_aligned len (ofInt_pos.1 pos) ..).2, ofInt_ofNat_nonneg _,
      laplace_pays proper len near nonneg pos enough ..⟩

theorem selection_calibration : Statement.selection_calibration := by
  refine fun R _ => ⟨?_, ?_⟩
  all_goals
    intro d w₁ w₂ now source sens v₁ v₂ eps scale proper worlds len near nonneg pos enough
    rewrite [← shift_eq len] at near
  · unfold Ref.selectMax
    rw [len]
    exact follows_unless fun _ => chosen_pays (.inl rfl) proper worlds len near nonneg pos enough
  · rw [← shift_map (f := (0 - ·)) (fun a b => by rw [zero_sub, zero_sub, dist_neg_neg]) len] at near
    unfold Ref.selectMin Ref.selectMax
    rw [length_map_congr len]
    exact follows_unless fun _ =>
      chosen_pays (.inl rfl) proper worlds (length_map_congr len) near nonneg pos enough

theorem above_threshold_calibration : Statement.above_threshold_calibration := by
  intro R _ d w₁ w₂ now source sens v₁ v₂ threshold eps scale proper worlds len near
  rw [← shift_eq len, ← shift_map (f := (· - threshold)) (fun _ _ => dist_add_right ..) len] at near
  apply chosen_pays (.inr rfl) proper worlds (length_map_congr len) near

theorem gaussian_calibration : Statement.gaussian_calibration := by
  refine fun R _ => ⟨?_, ?_⟩
  · intro d w₁ w₂ now source sens v₁ v₂ rho scale proper worlds near nonneg pos enough
    unfold Ref.noisy
    rw [ofInt_dist] at near
    rw [worlds.tape]
    have radius := le_trans (dist_nonneg ..) near
    refine ⟨rfl, gaussian_pays (u := [v₁]) (v := [v₂]) proper rfl ⟨radius, ?_⟩ nonneg pos enough ..⟩
    show ofInt ((v₁ - v₂) * (v₁ - v₂) + 0) ≤ (_ : R)
    rw [add_zero, ← dist_mul_self]
    exact mul_le_mul near near (dist_nonneg ..) radius
  · intro d w₁ w₂ now source sens v₁ v₂ rho scale proper worlds len near nonneg pos enough
    unfold Ref.noisyVec
    rw [worlds.tape]
    exact ⟨(drawn_aligned len (ofInt_pos.1 pos) ..).2, ofInt_ofNat_nonneg _,
      gaussian_pays proper len near nonneg pos enough ..⟩

end Forte
