import Forte.Leaves.Multisets
import Forte.Spec.Library.Tables
/-!
# Sums over distinct entries, and over people

A distance between multisets is a gap between two sums. So each fact about people follows from
writing a sum over one table as a sum over the people of another.
-/
namespace Forte.Leaf
open Ref

variable {α β : Type} [OrderedRing α]

section
variable [DecidableEq β] {a : β} {v : List β} {f g : β → α}

theorem distinct_repeated (h : a ∈ v) : distinct (a :: v) = distinct v := ite_eq_left h
theorem distinct_new (h : a ∉ v) : distinct (a :: v) = a :: distinct v := ite_eq_right h

theorem mem_of_mem_distinct : ∀ {v : List β}, a ∈ distinct v → a ∈ v
  | b :: v, h => by
    by_cases seen : b ∈ v
    · exact .tail b (mem_of_mem_distinct (distinct_repeated seen ▸ h))
    · exact List.mem_cons.2 ((List.mem_cons.1 (distinct_new seen ▸ h)).imp id mem_of_mem_distinct)

theorem sumOver_distinct_absent (off : ∀ b, b ≠ a → f b = g b) (absent : a ∉ v) :
    sumOver f (distinct v) = sumOver g (distinct v) :=
  sumOver_congr fun b h => off b fun e => absent (e ▸ mem_of_mem_distinct h)

/-- A change to one entry's term counts once. -/
theorem sumOver_distinct_present (off : ∀ b, b ≠ a → f b = g b) (present : a ∈ v) :
    sumOver f (distinct v) = sumOver g (distinct v) + (f a - g a) := by
  induction v with
  | nil => cases present
  | cons b v ih =>
    by_cases seen : b ∈ v
    · rw [distinct_repeated seen]; exact ih ((List.mem_cons.1 present).elim (· ▸ seen) id)
    rewrite [distinct_new seen, sumOver_cons, sumOver_cons]
    by_cases e : b = a
    · subst e; rw [sumOver_distinct_absent off seen, add_right_comm, add_sub_cancel]
    · rw [off b e, ih ((List.mem_cons.1 present).elim (fun h => (e h.symm).elim) id), add_assoc]

/-- Each distinct entry of `u` is one of `v`, or is a row that `v` lacks. -/
theorem count_distinct_le (v : List β) : ∀ u : List β, (count (distinct u) : α) ≤
    sumOver (fun a => if a ∈ u then 1 else 0) (distinct v) + sumOver (fun a => if a ∈ v then 0 else 1) u
  | [] => add_nonneg (le_trans (le_of_eq ((sumOver_count 0 _).trans (zero_mul _)).symm)
      (sumOver_le (fun _ => (indicator_bounds _).1) _)) le_rfl
  | a :: u => by
    have ih := count_distinct_le v u
    have more : sumOver (fun b => if b ∈ u then (1 : α) else 0) (distinct v) ≤
        sumOver (fun b => if b ∈ a :: u then 1 else 0) (distinct v) := sumOver_le (fun b => by
      by_cases h : b ∈ u
      · rw [ite_eq_left h, ite_eq_left (List.mem_cons_of_mem a h)]; exact le_rfl
      · rw [ite_eq_right h]; exact (indicator_bounds _).1) _
    rw [sumOver_cons]
    by_cases seen : a ∈ u
    · rw [distinct_repeated seen]
      refine le_trans ih (add_le_add more (le_add_of_nonneg_left ?_))
      split
      · exact le_rfl
      · exact zero_le_one
    rewrite [distinct_new seen, count_cons]
    refine le_trans (add_le_add_right ih 1) ?_
    by_cases shared : a ∈ v
    · rw [ite_eq_left shared, zero_add, add_right_comm,
        sumOver_distinct_present (f := fun b => if b ∈ a :: u then 1 else 0)
          (g := fun b => if b ∈ u then 1 else 0) (fun b e => by simp only [List.mem_cons, e, false_or]) shared,
        ite_eq_left List.mem_cons_self, ite_eq_right seen, sub_zero]
      exact le_rfl
    · rewrite [ite_eq_right shared, add_assoc, add_comm 1]; exact add_le_add_right more _

theorem count_distinct_gap (u v : List β) : ∃ g : β → α, (∀ a, abs (g a) ≤ 1) ∧
    count (distinct u) - count (distinct v) ≤ sumOver g u - sumOver g v := by
  refine ⟨fun a => if a ∈ v then 0 else 1, fun a => ?_, ?_⟩
  · dsimp only
    split
    · rw [abs_zero]; exact zero_le_one
    · exact le_of_eq abs_one
  rw [sumOver_congr (v := v) fun _ h => ite_eq_left h, sumOver_count, zero_mul, sub_zero,
    sub_le_iff_le_add, add_comm, ← one_mul (count (distinct v)), ← sumOver_count]
  exact le_trans (count_distinct_le v u)
    (add_le_add_right (sumOver_le (fun _ => (indicator_bounds _).2) _) _)

theorem dist_count_distinct (u v : List β) :
    dist (count (distinct u) : α) (count (distinct v)) ≤ addedOrRemoved u v := by
  obtain ⟨g, small, up⟩ := count_distinct_gap (α := α) u v
  obtain ⟨k, little, down⟩ := count_distinct_gap (α := α) v u
  exact dist_le_of (le_trans up (IsGap.le_addedOrRemoved ⟨g, small, rfl⟩))
    (le_trans down (IsGap.swap ⟨k, little, rfl⟩).le_addedOrRemoved)

end

/-! ## People -/

variable {person : Int} {row : Row} {v : Table}

theorem filter_keeps {p : β → Bool} {a : β} (h : p a = true) (v : List β) :
    (a :: v).filter p = a :: v.filter p := List.filter_cons.trans (ite_eq_left h)

theorem filter_drops {p : β → Bool} {a : β} (h : ¬p a = true) (v : List β) :
    (a :: v).filter p = v.filter p := List.filter_cons.trans (ite_eq_right h)

theorem filter_swap (p q : β → Bool) : ∀ v : List β, (v.filter p).filter q = (v.filter q).filter p
  | [] => rfl
  | a :: v => by
    by_cases h : p a = true <;> by_cases k : q a = true
    · rw [filter_keeps h, filter_keeps k, filter_keeps k, filter_keeps h, filter_swap p q v]
    · rw [filter_keeps h, filter_drops k, filter_drops k, filter_swap p q v]
    · rw [filter_drops h, filter_keeps k, filter_drops h, filter_swap p q v]
    · rw [filter_drops h, filter_drops k, filter_swap p q v]

theorem rowsOf_own (row : Row) (v : Table) :
    rowsOf (owner row) (row :: v) = row :: rowsOf (owner row) v :=
  filter_keeps (p := fun r => decide (owner r = owner row)) (decide_eq_true rfl) v

theorem rowsOf_other (h : person ≠ owner row) (v : Table) : rowsOf person (row :: v) = rowsOf person v :=
  filter_drops (fun e => h (of_decide_eq_true e).symm) v

theorem rowsOf_eq_nil : ∀ {v : Table}, rowsOf person v = [] ↔ person ∉ v.map owner
  | [] => ⟨fun _ => nofun, fun _ => rfl⟩
  | row :: v => by
    by_cases e : person = owner row
    · rewrite [e, rowsOf_own]; exact ⟨nofun, fun h => (h (.head _)).elim⟩
    · rewrite [rowsOf_other e, rowsOf_eq_nil (v := v)]
      exact ⟨fun h k => (List.mem_cons.1 k).elim e h, fun h k => h (.tail _ k)⟩

/-- The sum of a term of each person and their rows. -/
noncomputable def overPeople (F : Int → Table → α) (v : Table) : α :=
  sumOver (fun person => F person (rowsOf person v)) (distinct (v.map owner))

/-- A further row changes its owner's term alone. -/
theorem overPeople_cons (F G : Int → Table → α) (off : ∀ i, i ≠ owner row → F i = G i)
    (nobody : G (owner row) [] = 0) : overPeople F (row :: v) = overPeople G v +
      (F (owner row) (row :: rowsOf (owner row) v) - G (owner row) (rowsOf (owner row) v)) := by
  have others (i : Int) (e : i ≠ owner row) : F i (rowsOf i (row :: v)) = G i (rowsOf i v) := by
    rw [rowsOf_other e, off i e]
  rewrite [overPeople, overPeople, List.map_cons]
  by_cases seen : owner row ∈ v.map owner
  · rw [distinct_repeated seen, sumOver_distinct_present others seen, rowsOf_own]
  · rw [distinct_new seen, sumOver_cons, sumOver_distinct_absent others seen, rowsOf_own,
      rowsOf_eq_nil.2 seen, nobody, sub_zero, add_comm]

theorem overPeople_step (F : Int → Table → α) (nobody : F (owner row) [] = 0) :
    overPeople F (row :: v) = overPeople F v +
      (F (owner row) (row :: rowsOf (owner row) v) - F (owner row) (rowsOf (owner row) v)) :=
  overPeople_cons F F (fun _ _ => rfl) nobody

/-- The weight `g`, but 0 for one who has no rows. -/
noncomputable def unlessEmpty (g : Table → α) : Table → α
  | [] => 0
  | rows => g rows

theorem unlessEmpty_small {g : Table → α} (small : ∀ rows, abs (g rows) ≤ 1) :
    ∀ rows, abs (unlessEmpty g rows) ≤ 1
  | [] => le_trans (le_of_eq abs_zero) zero_le_one
  | _ :: _ => small _

theorem sumOver_people (g : Table → α) (v : Table) :
    sumOver g (people v) = overPeople (fun _ => unlessEmpty g) v :=
  (sumOver_map _).trans <| sumOver_congr fun person member =>
    match e : rowsOf person v with
    | [] => (rowsOf_eq_nil.1 e (mem_of_mem_distinct member)).elim
    | _ :: _ => rfl

theorem sumOver_people_filter (g : Table → α) (p : Row → Bool) (v : Table) :
    sumOver g (people (v.filter p)) = sumOver (fun rows => unlessEmpty g (rows.filter p)) (people v) := by
  rw [sumOver_people g, people, sumOver_map]
  show _ = overPeople (fun _ rows => unlessEmpty g (rows.filter p)) v
  induction v with
  | nil => rfl
  | cons row v ih =>
    rw [overPeople_step (fun _ rows => unlessEmpty g (rows.filter p)) rfl, ← ih]
    by_cases h : p row = true
    · rw [filter_keeps h, filter_keeps h, overPeople_step (fun _ => unlessEmpty g) rfl,
        rowsOf, rowsOf, filter_swap]
    · rw [filter_drops h, filter_drops h, sub_self, add_zero]

/-- A filter may leave a person no rows, and then drops that person from both tables. -/
theorem people_filter (p : Row → Bool) (u v : Table) :
    (addedOrRemoved (people (u.filter p)) (people (v.filter p)) : α) ≤
      addedOrRemoved (people u) (people v) := by
  obtain ⟨g, small, e⟩ := isGap_addedOrRemoved (α := α) (people (u.filter p)) (people (v.filter p))
  rw [sumOver_people_filter, sumOver_people_filter] at e
  exact IsGap.le_addedOrRemoved ⟨_, fun _ => unlessEmpty_small small _, e⟩

theorem sumOver_firstRows (g : Row → α) : ∀ (v : Table) (left : Int → Nat),
    sumOver g (firstRows left v) = overPeople (fun i rows => sumOver g (rows.take (left i))) v
  | [], _ => rfl
  | row :: v, left => by
    have nobody : ∀ n, sumOver g (List.take n []) = 0 := fun | 0 | _ + 1 => rfl
    rw [firstRows]
    split
    next e =>
      rw [overPeople_step (fun i rows => sumOver g (rows.take (left i))) (nobody _), e,
        ← sumOver_firstRows g v left]
      exact (add_zero _).symm.trans (congrArg _ (sub_self 0).symm)
    next n e =>
      rw [overPeople_cons _ (fun i rows => sumOver g (rows.take (if i = owner row then n else left i)))
        (fun i h => by rw [ite_eq_right h]) (nobody _), ← sumOver_firstRows g v, e, ite_eq_left rfl]
      apply (add_comm ..).trans (congrArg _ (add_sub_cancel_right ..).symm)

theorem abs_sumOver_take {g : β → α} (small : ∀ a, abs (g a) ≤ 1) :
    ∀ (k : Nat) (v : List β), abs (sumOver g (v.take k)) ≤ ofInt (.ofNat k)
  | 0, _ | _ + 1, [] => le_trans (le_of_eq abs_zero) (ofInt_ofNat_nonneg _)
  | k + 1, a :: v => by
    rw [ofInt_ofNat_succ, add_comm]
    exact le_trans (abs_add_le ..) (add_le_add (small a) (abs_sumOver_take small k v))

theorem firstRows_near (k : Nat) (u v : Table) :
    (addedOrRemoved (firstRows (fun _ => k) u) (firstRows (fun _ => k) v) : α) ≤
      ofInt (.ofNat k) * addedOrRemoved (people u) (people v) := by
  obtain ⟨g, small, e⟩ :=
    isGap_addedOrRemoved (α := α) (firstRows (fun _ => k) u) (firstRows (fun _ => k) v)
  have bound := sumOver_addedOrRemoved (u := people u) (v := people v)
    (fun rows _ => abs_sumOver_take small k rows) fun rows _ => abs_sumOver_take small k rows
  rw [e, sumOver_firstRows, sumOver_firstRows]
  refine le_trans (sub_le_dist ..) (le_trans (le_of_eq ?_) bound)
  rewrite [people, people, sumOver_map, sumOver_map]; rfl

/-! ## Real neighbours -/

theorem rowsOf_filter_owner (q : Int → Bool) (person : Int) : ∀ v : Table,
    (rowsOf person v).filter (fun row => q (owner row)) = cond (q person) (rowsOf person v) []
  | [] => by cases q person <;> rfl
  | row :: v => by
    by_cases e : person = owner row
    · rw [e, rowsOf_own, List.filter_cons, rowsOf_filter_owner q _ v]; cases q (owner row) <;> rfl
    · rw [rowsOf_other e, rowsOf_filter_owner q _ v]

/-- Deleting one person's rows, wherever they stand, moves a sum over people by one term. -/
theorem IsGap.le_one_person {x : α} (person : Int) :
    IsGap x (people v) (people (v.filter fun row => decide (owner row ≠ person))) → x ≤ 1 := by
  rintro ⟨g, small, rfl⟩
  have kept := rowsOf_filter_owner (fun i => decide (i ≠ person))
  have others (i : Int) (e : i ≠ person) : unlessEmpty g (rowsOf i v) =
      unlessEmpty g ((rowsOf i v).filter fun row => decide (owner row ≠ person)) := by
    rewrite [kept, decide_eq_true e]; rfl
  rewrite [sumOver_people_filter, sumOver_people g, people, sumOver_map, overPeople]
  by_cases present : person ∈ v.map owner
  · rewrite [sumOver_distinct_present others present, add_sub_cancel_left, kept,
      decide_eq_false (p := person ≠ person) (· rfl)]
    exact le_trans (le_of_eq (sub_zero _)) (le_trans (le_abs_self _) (unlessEmpty_small small _))
  · rewrite [sumOver_distinct_absent others present, sub_self]; exact zero_le_one

end Forte.Leaf
