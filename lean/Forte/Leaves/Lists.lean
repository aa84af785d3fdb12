import Forte.Algebra.Order
import Forte.Spec.Library.Reference
/-!
# Sums over lists, and how far they move

Most leaves are a sum over the rows. `sumOver_substituted` and `sumOver_addedOrRemoved` bound such a
sum under the two distances between datasets.
-/
namespace Forte.Leaf
open Ref

variable {α β γ : Type} [OrderedRing α] {a b c lo hi : α} {u v : List α} {f g : α → α}

/-- Induction on two lists of one length. -/
theorem paired {motive : (u v : List β) → u.length = v.length → Prop}
    (nil : motive [] [] rfl)
    (cons : ∀ (a b : β) (u v : List β) (len : u.length = v.length), motive u v len →
      motive (a :: u) (b :: v) (congrArg Nat.succ len)) : ∀ u v len, motive u v len
  | [], [], _ => nil
  | a :: u, b :: v, len => cons a b u v _ (paired nil cons u v (Nat.succ.inj len))

theorem sum_cons : sum (a :: v) = a + sum v := rfl
theorem sumOver_nil {f : β → α} : sumOver f [] = 0 := rfl
theorem sumOver_cons {f : β → α} {a : β} {v : List β} : sumOver f (a :: v) = f a + sumOver f v := rfl
theorem count_cons (a : β) (v : List β) : (count (a :: v) : α) = count v + 1 := ofInt_ofNat_succ _
theorem size_cons : size (a :: v) = size v + 1 := ofInt_ofNat_succ _
theorem size_nonneg (v : List α) : 0 ≤ size v := ofInt_ofNat_nonneg _
theorem size_congr (len : u.length = v.length) : size u = size v := by
  unfold size count; rw [len]
theorem l1_cons : l1 (a :: u) (b :: v) = dist a b + l1 u v := rfl

theorem sumOver_id (v : List α) : sumOver id v = sum v := congrArg sum (List.map_id v)

theorem sumOver_map {f : β → γ} {g : γ → α} (v : List β) :
    sumOver g (v.map f) = sumOver (fun a => g (f a)) v :=
  congrArg sum List.map_map

theorem sumOver_count (c : α) : ∀ v : List β, sumOver (fun _ => c) v = c * count v
  | [] => (mul_zero c).symm
  | _ :: v => by rw [sumOver_cons, sumOver_count c v, count_cons, mul_add, mul_one, add_comm]

theorem sumOver_const (c : α) (v : List α) : sumOver (fun _ => c) v = c * size v := sumOver_count c v

theorem sumOver_le {f g : β → α} (h : ∀ a, f a ≤ g a) : ∀ v, sumOver f v ≤ sumOver g v
  | [] => le_rfl
  | a :: v => add_le_add (h a) (sumOver_le h v)

theorem sumOver_linear (c : α) (f g : β → α) :
    ∀ v, sumOver (fun a => c * f a + g a) v = c * sumOver f v + sumOver g v
  | [] => by simp only [sumOver_nil, mul_zero, add_zero]
  | _ :: v => by
    rw [sumOver_cons, sumOver_cons, sumOver_cons, sumOver_linear c f g v, mul_add, add_add_add_comm]

theorem dist_clamp (a b : α) (lo hi : Int) : dist (clamp a lo hi) (clamp b lo hi) ≤ dist a b :=
  le_trans (dist_max_max_le ..) (dist_min_min_le ..)

theorem between_cons (h : Between lo hi (a :: v)) : (lo ≤ a ∧ a ≤ hi) ∧ Between lo hi v :=
  List.forall_mem_cons.1 h

theorem between_singleton (l : lo ≤ a) (h : a ≤ hi) : Between lo hi [a] :=
  List.forall_mem_cons.2 ⟨⟨l, h⟩, List.forall_mem_nil _⟩

theorem indicator_bounds (p : Prop) [Decidable p] :
    (0 : α) ≤ (if p then 1 else 0) ∧ (if p then 1 else 0) ≤ (1 : α) := by
  split
  · exact ⟨zero_le_one, le_rfl⟩
  · exact ⟨le_rfl, zero_le_one⟩

omit [OrderedRing α] in
theorem length_map_congr {f : α → β} (len : u.length = v.length) : (u.map f).length = (v.map f).length := by
  rw [List.length_map, List.length_map, len]

omit [OrderedRing α] in
theorem length_map_map {f g : β → α} (v : List β) : (v.map f).length = (v.map g).length := by
  rw [List.length_map, List.length_map]

theorem l1_self : ∀ v : List α, l1 v v = 0
  | [] => rfl
  | _ :: v => by rw [l1_cons, dist_self, l1_self v, add_zero]

theorem l1_nonneg : ∀ u v : List α, 0 ≤ l1 u v
  | [], _ | _ :: _, [] => le_rfl
  | a :: u, b :: v => add_nonneg (dist_nonneg a b) (l1_nonneg u v)

theorem linf_map (nonneg : 0 ≤ c) (each : ∀ a, dist (f a) (g a) ≤ c) :
    ∀ v : List α, linf (v.map f) (v.map g) ≤ c
  | [] => nonneg
  | a :: v => max_le (each a) (linf_map nonneg each v)

variable [DecidableEq α]

/-! ## Substituted rows -/

theorem substituted_cons :
    substituted (a :: u) (b :: v) = (if a = b then 0 else 1) + substituted u v := rfl

theorem substituted_self : ∀ v : List α, substituted v v = 0
  | [] => rfl
  | _ :: v => by rw [substituted_cons, ite_eq_left rfl, substituted_self v, add_zero]

theorem differ_bounds (a b : α) :
    (0 : α) ≤ (if a = b then 0 else 1) ∧ (if a = b then 0 else 1) ≤ (1 : α) := by
  split
  · exact ⟨le_rfl, zero_le_one⟩
  · exact ⟨zero_le_one, le_rfl⟩

theorem substituted_nonneg : ∀ u v : List α, 0 ≤ substituted u v
  | [], _ | _ :: _, [] => le_rfl
  | a :: u, b :: v => add_nonneg (differ_bounds a b).1 (substituted_nonneg u v)

theorem substituted_map (f : α → α) : ∀ u v : List α, substituted (u.map f) (v.map f) ≤ substituted u v
  | [], _ | _ :: _, [] => le_rfl
  | a :: u, b :: v => by
    refine add_le_add ?_ (substituted_map f u v)
    by_cases e : a = b
    · rw [ite_eq_left e, ite_eq_left (congrArg f e)]; exact le_rfl
    · rw [ite_eq_right e]; exact (differ_bounds _ _).2

/-- If every row's term lies between `lo` and `hi`, a substituted row moves the sum by `hi - lo`. -/
theorem sumOver_substituted (len : u.length = v.length)
    (hu : ∀ a ∈ u, lo ≤ f a ∧ f a ≤ hi) (hv : ∀ a ∈ v, lo ≤ f a ∧ f a ≤ hi) :
    dist (sumOver f u) (sumOver f v) ≤ (hi - lo) * substituted u v := by
  induction u, v, len using paired with
  | nil => exact le_of_eq ((dist_self _).trans (mul_zero _).symm)
  | cons a b u v _ ih =>
    obtain ⟨ha, hu⟩ := List.forall_mem_cons.1 hu
    obtain ⟨hb, hv⟩ := List.forall_mem_cons.1 hv
    rw [substituted_cons, mul_add]
    refine le_trans (dist_add_add_le ..) (add_le_add ?_ (ih hu hv))
    by_cases e : a = b
    · rw [ite_eq_left e, e, dist_self, mul_zero]; exact le_rfl
    · rw [ite_eq_right e, mul_one]; exact dist_le_of_bounds ha.1 ha.2 hb.1 hb.2

end Forte.Leaf

/-! ## Added and removed rows -/

namespace Forte.Leaf
open Ref

variable {α β : Type} [OrderedRing α] [DecidableEq β] {a b : β} {v : List β}

theorem without_self (a : β) (v : List β) : without a (a :: v) = some v := ite_eq_left rfl

theorem without_other (e : a ≠ b) (v : List β) : without a (b :: v) = (without a v).map (b :: ·) :=
  ite_eq_right e

theorem addedOrRemoved_some {rest : List β} (e : without a v = some rest) (u : List β) :
    (addedOrRemoved (a :: u) v : α) = addedOrRemoved u rest := by rw [addedOrRemoved, e]

theorem addedOrRemoved_none (e : without a v = none) (u : List β) :
    (addedOrRemoved (a :: u) v : α) = 1 + addedOrRemoved u v := by rw [addedOrRemoved, e]

theorem addedOrRemoved_append (extra : List β) :
    ∀ v, (addedOrRemoved v (v ++ extra) : α) = count extra
  | [] => rfl
  | a :: v => (addedOrRemoved_some (without_self a _) v).trans (addedOrRemoved_append extra v)

theorem addedOrRemoved_self (v : List β) : (addedOrRemoved v v : α) = 0 := by
  have same := addedOrRemoved_append (α := α) [] v
  rewrite [List.append_nil] at same
  exact same

end Forte.Leaf
