import Forte.Generated.Leaves
import Forte.Leaves.Environments
import Forte.Leaves.Lists
/-!
# Releases, budgets and stability maps
-/
namespace Forte
open Leaf

namespace Leaf
open Ref
variable {R : Type} [OrderedField R] {u v : List Int} {scale : Int}

/-- The reverse triangle inequality bounds the loss, whatever the tape's outputs are. -/
theorem loss_drawn (len : u.length = v.length) (pos : (0 : R) < ofInt scale) (tape : Nat → Int)
    (n : Nat) :
    ofInt scale * loss (drawn tape scale n u) (drawn tape scale n v) ≤ (ofInt (l1 u v) : R) := by
  induction u, v, len using paired generalizing n with
  | nil => exact le_of_eq (mul_zero _)
  | cons a b u v _ ih =>
    simp only [drawn, loss, Draw.noise]
    rw [mul_add, mul_div_cancel₀ _ (ne_of_gt pos), l1_cons, ofInt_add, ofInt_dist,
      dist_comm _ (ofInt b), dist_comm _ (ofInt a), dist_comm (ofInt a) (ofInt b)]
    exact add_le_add (dist_sub_dist_le ..) (ih (n + 1))

theorem drawn_aligned (len : u.length = v.length) (pos : 0 < scale) (tape : Nat → Int) (n : Nat) :
    Aligned (drawn tape scale n u) (drawn tape scale n v) ∧
      (drawn tape scale n u).map Draw.output = (drawn tape scale n v).map Draw.output := by
  induction u, v, len using paired generalizing n with
  | nil => exact ⟨trivial, rfl⟩
  | cons a b u v _ ih => exact ⟨⟨rfl, rfl, pos, (ih (n + 1)).1⟩, congrArg (tape n :: ·) (ih (n + 1)).2⟩

theorem pays_drawn {d : Distances R} {sens : R} {source : Nat} {eps : Int} (proper : d.Proper)
    (len : u.length = v.length)
    (near : ofInt (l1 u v) ≤ dot (scaleEnv sens (sourceEnv source)) d.each) (nonneg : 0 ≤ eps)
    (pos : (0 : R) < ofInt scale) (calibrated : 1000000 * sens ≤ ofInt eps * ofInt scale)
    (tape : Nat → Int) (n : Nat) :
    Pays d (ofInt eps) (drawn tape scale n u) (drawn tape scale n v) := by
  refine ⟨(drawn_aligned len (ofInt_pos.1 pos) tape n).1, le_of_mul_le_mul_left ?_ pos⟩
  rw [dot_scaleEnv, dot_sourceEnv] at near
  rw [mul_left_comm]
  refine le_trans (mul_le_mul_of_nonneg_left (le_trans (loss_drawn len pos tape n) near)
    (ofInt_ofNat_nonneg _)) ?_
  rw [← mul_assoc, ← mul_assoc, mul_comm (ofInt scale)]
  exact mul_le_mul calibrated (proper source).2 (proper source).1
    (mul_nonneg (ofInt_nonneg.2 nonneg) (le_of_lt pos))

theorem pays_unspent {d : Distances R} (proper : d.Proper) {credit : R} (nonneg : 0 ≤ credit) :
    Pays d credit [] [] :=
  ⟨trivial, le_trans (le_of_eq (mul_zero _)) (mul_nonneg nonneg (le_trans (proper 0).1 (proper 0).2))⟩

end Leaf

theorem laplace_calibration : Statement.laplace_calibration := by
  refine fun R _ => ⟨?_, ?_⟩
  · intro d w₁ w₂ now source sens v₁ v₂ eps scale _ proper worlds near nonneg pos calibrated
    simp only [Ref.laplace, worlds.tape, true_and]
    exact pays_drawn (u := [v₁]) (v := [v₂]) proper rfl (keptInt (le_of_eq (add_zero _)) near)
      nonneg pos calibrated ..
  · intro d w₁ w₂ now source sens v₁ v₂ eps scale _ proper worlds len near nonneg pos calibrated
    simp only [Ref.laplaceVec, worlds.tape]
    exact ⟨(drawn_aligned len (ofInt_pos.1 pos) ..).2, ofInt_ofNat_nonneg _,
      pays_drawn proper len near nonneg pos calibrated ..⟩

theorem split_conserves : Statement.split_conserves := fun _ _ _ eps k proper _ low high =>
  ⟨rfl, ofInt_nonneg.1 low, ofInt_sub eps k, sub_nonneg.2 (ofInt_le.1 high),
    pays_unspent proper (by rw [add_sub_cancel, sub_self]; exact le_rfl)⟩

theorem spend_discards : Statement.spend_discards := fun _ _ _ _ proper nonneg =>
  pays_unspent proper (ofInt_nonneg.2 nonneg)

theorem stability_map_exact : Statement.stability_map_exact := fun _ _ =>
  ⟨fun _ nonneg => ⟨rfl, ofInt_nonneg.1 nonneg⟩, fun c d _ _ => ofInt_mul c d⟩

theorem chain_tt_constant : Statement.chain_tt_constant := fun _ _ c1 c0 h k =>
  ⟨ofInt_mul c1 c0, Int.mul_nonneg h k⟩

end Forte
