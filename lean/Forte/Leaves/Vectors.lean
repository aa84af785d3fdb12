import Forte.Generated.Leaves
import Forte.Leaves.Environments
import Forte.Leaves.Multisets
import Forte.Leaves.Norms
/-!
# The leaves that work entry by entry, and those of `SVecLInf` and `SVecL2`
-/
namespace Forte
open Leaf

namespace Leaf
open Ref
variable {R : Type} [OrderedField R] {s t d : Env R} {u v u₁ u₂ v₁ v₂ : List Int}

theorem follows_entrywise {P : List Int → List Int → Prop} {f : Int → Int → Int}
    (first : u₁.length = u₂.length) (second : v₁.length = v₂.length)
    (h : u₁.length = v₁.length → P (List.zipWith f u₁ v₁) (List.zipWith f u₂ v₂)) :
    Follows (fun r₁ r₂ => r₁.length = r₂.length ∧ P r₁ r₂) (entrywise f u₁ v₁) (entrywise f u₂ v₂) := by
  rewrite [entrywise, entrywise, ← first, ← second]
  exact follows_when fun across => ⟨zipWith_length first second across f, h across⟩

theorem follows_getAt {x : R} (len : u.length = v.length) (near : ofInt (linf u v) ≤ x) (i : Int) :
    Follows (fun a b => ofInt (dist a b) ≤ x) (getAt u i) (getAt v i) := by
  rewrite [getAt, getAt, size_congr len]
  exact follows_when fun _ => keptInt (dist_getD_le_linf len ..) near

theorem linf_counts (len : u.length = v.length) :
    ∀ (n : Nat) (first : Int), linf (counts u first n) (counts v first n) ≤ substituted u v
  | 0, _ => substituted_nonneg u v
  | n + 1, _ => max_le (le_trans (sumOver_substituted (lo := 0) (hi := 1) len
      (fun _ _ => indicator_bounds _) fun _ _ => indicator_bounds _) (le_of_eq (one_mul _)))
    (linf_counts len n _)

/-- With `k` substituted rows, each bin moves by at most `k`, and all together by at most `2k`. -/
theorem squaredL2_counts (len : u.length = v.length) (first : Int) (n : Nat) :
    squaredL2 (counts u first n) (counts v first n) ≤ 2 * (substituted u v * substituted u v) :=
  le_trans (squaredL2_le_linf_mul_l1 ..) <| le_trans
    (mul_le_mul (linf_counts len n first) ((isGap_counts u v first n).le_substituted len)
      (l1_nonneg ..) (substituted_nonneg u v)) (le_of_eq (mul_left_comm ..))

theorem two_le_square {x : R} (h : 1000000 * x = 1414214) : 2 ≤ x * x := by
  refine le_of_mul_le_mul_left (c := 1000000 * 1000000) ?_
    (mul_pos (ofInt_pos.2 (by decide +kernel)) (ofInt_pos.2 (by decide +kernel)))
  rewrite [mul_mul_mul_comm _ _ x, h]
  show (ofInt _ * ofInt _ * ofInt _ : R) ≤ ofInt _ * ofInt _
  simp only [← ofInt_mul]
  exact ofInt_le.2 (by decide +kernel)

end Leaf

theorem get_sensitivity : Statement.get_sensitivity := fun _ _ =>
  ⟨fun _ _ v₁ v₂ i len near => follows_getAt len (keptInt (linf_le_l1 v₁ v₂) near) i,
   fun _ _ _ _ i len near => follows_getAt len near i⟩

theorem entrywise_l1 : Statement.entrywise_l1 := fun _ _ =>
  ⟨fun _ _ _ _ _ _ _ first near second near' => follows_entrywise first second fun across =>
    addedInt (l1_zipWith first second across dist_add_add_le) near near',
   fun _ _ _ _ _ _ _ first near second near' => follows_entrywise first second fun across =>
    addedInt (l1_zipWith first second across dist_sub_sub_le) near near'⟩

theorem each_entry_l1 : Statement.each_entry_l1 := fun _ _ =>
  ⟨fun _ _ _ _ shift len near => follows_entrywise len rfl fun across =>
    keptInt (le_trans (l1_zipWith len rfl across dist_add_add_le)
      (by rewrite [l1_self shift]; exact le_of_eq (add_zero _))) near,
   fun _ _ v₁ v₂ _ _ len near _ =>
    ⟨length_map_congr len, keptInt (l1_map (fun _ _ => dist_clamp ..) v₁ v₂) near⟩,
   fun _ _ v₁ v₂ len near => ⟨length_map_congr len, keptInt (l1_map dist_abs_abs_le v₁ v₂) near⟩⟩

theorem to_linf_stable : Statement.to_linf_stable := fun _ _ _ _ v₁ v₂ len near =>
  ⟨len, keptInt (linf_le_l1 v₁ v₂) near⟩

theorem push_linf : Statement.push_linf := fun _ _ _ _ _ _ _ x₁ x₂ proper len near near' =>
  ⟨by rewrite [Ref.push, Ref.push, List.length_append, List.length_append, len]; rfl,
    largerInt proper (linf_push len x₁ x₂) near near'⟩

theorem to_l2_stable : Statement.to_l2_stable := fun _ _ _ _ v₁ v₂ len near =>
  ⟨len, withinL2_mono (withinL2_ofInt (withinL2_l1 v₁ v₂)) near⟩

theorem histogram_subst_l2 : Statement.histogram_subst_l2 := fun R _ _ _ v₁ v₂ _ len near =>
  follows_when fun _ => by
    have pos : (0 : R) < 1000000 := ofInt_pos.2 (by decide +kernel)
    have nonneg : (0 : R) ≤ 1414214 / 1000000 := div_nonneg (ofInt_ofNat_nonneg _) pos
    refine ⟨counts_length .., withinL2_mono
      ⟨mul_nonneg nonneg (ofInt_nonneg.2 (substituted_nonneg v₁ v₂)), ?_⟩ (scaled le_rfl nonneg near)⟩
    refine le_trans (ofInt_le.2 (squaredL2_counts len ..)) ?_
    rw [mul_mul_mul_comm (_ / _), ofInt_mul, ofInt_mul]
    exact mul_le_mul_of_nonneg_right (two_le_square (mul_div_cancel₀ _ (ne_of_gt pos)))
      (mul_self_nonneg _)

theorem add_l2 : Statement.add_l2 := fun _ _ d s t _ _ _ _ first near second near' =>
  follows_entrywise first second fun across =>
    dot_addEnv s t d ▸ withinL2_add first second across near near'

theorem concat_l2 : Statement.concat_l2 := fun _ _ d s t _ _ _ _ len near len' near' =>
  ⟨by simp only [Ref.concat, List.length_append, len, len'],
    dot_addEnv s t d ▸ withinL2_append len near near'⟩

end Forte
