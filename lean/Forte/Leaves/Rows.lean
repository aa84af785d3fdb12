import Forte.Generated.Leaves
import Forte.Leaves.Environments
import Forte.Leaves.Multisets
import Forte.Leaves.Terms
/-!
# The leaves of `SVec`
-/
namespace Forte
open Leaf

section
variable {α : Type} [OrderedRing α] [DecidableEq α] {u v : List α}

theorem Leaf.linf_prefixCounts (len : u.length = v.length) (candidates : List α) :
    linf (Ref.prefixCounts u candidates) (Ref.prefixCounts v candidates) ≤ substituted u v := by
  refine linf_map (substituted_nonneg u v) (fun c => ?_) candidates
  have bound := sumOver_substituted (f := fun a => if a ≤ c then 1 else 0) len
    (fun _ _ => indicator_bounds _) fun _ _ => indicator_bounds _
  rw [sub_zero, one_mul] at bound
  exact bound

theorem Leaf.linf_quantileScores (len : u.length = v.length) (candidates : List α) {num den : α}
    (low : 0 ≤ num) (high : num ≤ den) :
    linf (Ref.quantileScores u candidates num den) (Ref.quantileScores v candidates num den)
      ≤ den * substituted u v := by
  refine linf_map (mul_nonneg (le_trans low high) (substituted_nonneg u v)) (fun c => ?_) candidates
  have bound := sumOver_substituted len
    (fun a _ => rankWeight_bounds low high c a) fun a _ => rankWeight_bounds low high c a
  rw [sub_neg_eq_add, sub_add_cancel] at bound
  exact le_trans (dist_abs_abs_le ..) bound

end

theorem clamp_bounded : Statement.clamp_bounded := fun _ _ v lo hi le =>
  clampRows_between (α := Int) (lo := lo) (hi := hi) (ofInt_le.1 le) v

theorem clamp_rowwise_stable : Statement.clamp_rowwise_stable :=
  fun R _ _ _ v₁ v₂ lo hi len near le =>
    ⟨length_map_congr len, keptInt (substituted_map _ v₁ v₂) near, ofInt_le.1 le,
      clamp_bounded R v₁ lo hi le, clamp_bounded R v₂ lo hi le⟩

theorem map_vals_subst_stable : Statement.map_vals_subst_stable := fun _ _ _ _ v₁ v₂ _ len near =>
  ⟨length_map_congr len, keptInt (substituted_map _ v₁ v₂) near⟩

theorem histogram_subst_l1 : Statement.histogram_subst_l1 := fun _ _ _ _ v₁ v₂ _ len near =>
  follows_when fun _ => ⟨counts_length ..,
    scaledInt (c := 2) ((isGap_counts v₁ v₂ _ _).le_substituted len) (by decide) rfl near⟩

theorem count_le_subst_stable : Statement.count_le_subst_stable :=
  fun _ _ _ _ _ _ candidates len near =>
    ⟨length_map_map candidates, keptInt (linf_prefixCounts len candidates) near⟩

theorem quantile_scores_subst_linf : Statement.quantile_scores_subst_linf :=
  fun _ _ _ _ _ _ candidates _ _ len near low high =>
    ⟨length_map_map candidates,
      scaledInt (linf_quantileScores len candidates (ofInt_nonneg.1 low) (ofInt_le.1 high))
        (ofInt_nonneg.1 (le_trans low high)) rfl near⟩

end Forte
