import Forte.Generated.Leaves
import Forte.Leaves.Environments
import Forte.Leaves.Lists
/-!
# The leaves of `SVecL1`
-/
namespace Forte
open Leaf

namespace Leaf
open Ref
variable {α : Type} [OrderedRing α] {u v : List α}

theorem dist_sum_le_l1 (len : u.length = v.length) : dist (sum u) (sum v) ≤ l1 u v := by
  induction u, v, len using paired with
  | nil => exact le_of_eq (dist_self _)
  | cons a b u v _ ih => exact le_trans (dist_add_add_le ..) (add_le_add_left ih _)

theorem l1_append (len : u.length = v.length) (u' v' : List α) :
    l1 (u ++ u') (v ++ v') = l1 u v + l1 u' v' := by
  induction u, v, len using paired with
  | nil => exact (zero_add _).symm
  | cons a b u v _ ih => rw [List.cons_append, List.cons_append, l1_cons, l1_cons, ih, add_assoc]

theorem runningSums_near (len : u.length = v.length) (x y : α) :
    (runningSums x u).length = (runningSums y v).length ∧
      linf (runningSums x u) (runningSums y v) ≤ dist x y + l1 u v := by
  induction u, v, len using paired generalizing x y with
  | nil => exact ⟨rfl, add_nonneg (dist_nonneg x y) le_rfl⟩
  | cons a b u v _ ih =>
    obtain ⟨len, rest⟩ := ih (x + a) (y + b)
    refine ⟨congrArg Nat.succ len, le_trans (b := dist (x + a) (y + b) + l1 u v) ?_ ?_⟩
    · exact max_le (le_add_of_nonneg_right (l1_nonneg u v)) rest
    · rewrite [l1_cons, ← add_assoc]; exact add_le_add_right (dist_add_add_le ..) _

theorem chunks_near (k : Nat) : ∀ (n : Nat) {u v : List α}, u.length = v.length →
    (chunks k n u).length = (chunks k n v).length ∧ l1 (chunks k n u) (chunks k n v) ≤ l1 u v
  | 0, u, v, _ => ⟨rfl, l1_nonneg u v⟩
  | _ + 1, [], [], _ => ⟨rfl, le_rfl⟩
  | n + 1, a :: u, b :: v, len => by
    have heads : ((a :: u).take k).length = ((b :: v).take k).length := by
      rw [List.length_take, List.length_take, len]
    have tails : ((a :: u).drop k).length = ((b :: v).drop k).length := by
      rw [List.length_drop, List.length_drop, len]
    obtain ⟨same, rest⟩ := chunks_near k n tails
    refine ⟨congrArg Nat.succ same, le_trans (add_le_add (dist_sum_le_l1 heads) rest) ?_⟩
    rw [← l1_append heads, List.take_append_drop, List.take_append_drop]
    exact le_rfl

theorem l1_set_add (len : u.length = v.length) (zero x y : α) (i : Nat) :
    l1 (u.set i (u.getD i zero + x)) (v.set i (v.getD i zero + y)) ≤ l1 u v + dist x y := by
  induction u, v, len using paired generalizing i with
  | nil => apply le_add_of_nonneg_right (dist_nonneg x y)
  | cons a b u v _ ih =>
    cases i with
    | zero =>
      simp only [List.getD_cons_zero, List.set_cons_zero, l1_cons]
      rewrite [add_right_comm]; exact add_le_add_right (dist_add_add_le ..) _
    | succ i =>
      simp only [List.getD_cons_succ, List.set_cons_succ, l1_cons]
      rewrite [add_assoc]; exact add_le_add_left (ih i) _

end Leaf

theorem sum_le_sum_absdiff : Statement.sum_le_sum_absdiff := fun _ _ _ _ _ _ len =>
  keptInt (dist_sum_le_l1 len)

theorem prefix_sums_l1_linf : Statement.prefix_sums_l1_linf := fun _ _ _ _ _ _ len near =>
  have ⟨same, bound⟩ := runningSums_near len 0 0
  ⟨same, keptInt (le_trans bound (le_of_eq (zero_add _))) near⟩

theorem chunk_sums_l1_stable : Statement.chunk_sums_l1_stable := fun _ _ _ _ _ v₂ k len near _ =>
  follows_when fun _ => by
    obtain ⟨same, bound⟩ := chunks_near k.toNat v₂.length len
    rw [len]
    exact ⟨same, keptInt bound near⟩

theorem concat_l1_additive : Statement.concat_l1_additive :=
  fun _ _ _ _ _ _ _ v₁ v₂ len near len' near' =>
    ⟨by simp only [Ref.concat, List.length_append, len, len'],
      addedInt (le_of_eq (l1_append len v₁ v₂)) near near'⟩

theorem add_at_l1 : Statement.add_at_l1 := by
  intro R _ d s t v₁ v₂ i y₁ y₂ len near near'
  rw [Ref.addAt, Ref.addAt, Ref.setAt, Ref.setAt, size_congr len]
  exact follows_when fun _ =>
    ⟨by rw [List.length_set, List.length_set, len], addedInt (l1_set_add len ..) near near'⟩

end Forte
