import Forte.Leaves.Lists
/-!
# Distances as differences of sums

The distance between two multisets is the largest gap between their sums of a weight from -1 to 1.
So is the L1 distance between their histograms. Every stability fact about bags follows from that.
-/
namespace Forte.Leaf
open Ref

variable {α β γ : Type} [OrderedRing α] [DecidableEq β] {c : α} {u v : List β} {f : β → α}

theorem without_cases (a : β) : ∀ v : List β, (without a v = none ∧ a ∉ v) ∨
    ∃ rest, without a v = some rest ∧ (∀ b ∈ rest, b ∈ v) ∧
      ∀ f : β → α, sumOver f v = f a + sumOver f rest
  | [] => .inl ⟨rfl, nofun⟩
  | b :: v => by
    by_cases e : a = b
    · subst e
      exact .inr ⟨v, without_self a v, fun _ => List.mem_cons_of_mem a, fun _ => rfl⟩
    rw [without_other e]
    rcases without_cases a v with ⟨gone, absent⟩ | ⟨rest, found, within, sums⟩
    · exact .inl ⟨by rw [gone]; rfl, fun h => (List.mem_cons.1 h).elim e absent⟩
    · refine .inr ⟨b :: rest, by rw [found]; rfl, ?_, fun f => ?_⟩
      · exact List.forall_mem_cons.2 ⟨List.mem_cons_self, fun c h => .tail b (within c h)⟩
      · rw [sumOver_cons, sumOver_cons, sums f, add_left_comm]

omit [DecidableEq β] in
theorem abs_sumOver_le (small : ∀ a ∈ v, abs (f a) ≤ c) : abs (sumOver f v) ≤ c * count v := by
  induction v with
  | nil => exact le_of_eq (abs_zero.trans (mul_zero c).symm)
  | cons a v ih =>
    obtain ⟨first, rest⟩ := List.forall_mem_cons.1 small
    rw [count_cons, add_comm (count v), mul_add, mul_one]
    exact le_trans (abs_add_le ..) (add_le_add first (ih rest))

/-- If no row's term is larger than `c`, an added or removed row moves the sum by at most `c`. -/
theorem sumOver_addedOrRemoved (hu : ∀ a ∈ u, abs (f a) ≤ c) (hv : ∀ a ∈ v, abs (f a) ≤ c) :
    dist (sumOver f u) (sumOver f v) ≤ c * addedOrRemoved u v := by
  induction u generalizing v with
  | nil => rw [dist_comm, sumOver_nil, dist_zero_right]; exact abs_sumOver_le hv
  | cons a u ih =>
    obtain ⟨first, hu⟩ := List.forall_mem_cons.1 hu
    rcases without_cases (α := α) a v with ⟨gone, _⟩ | ⟨rest, found, within, sums⟩
    · rw [addedOrRemoved_none gone, mul_add, mul_one, ← zero_add (sumOver f v)]
      exact le_trans (dist_add_add_le ..) (add_le_add (dist_zero_right (f a) ▸ first) (ih hu hv))
    · rw [addedOrRemoved_some found, sums f, sumOver_cons, dist_add_left]
      exact ih hu fun b h => hv b (within b h)

theorem addedOrRemoved_nonneg : ∀ u v : List β, (0 : α) ≤ addedOrRemoved u v
  | [], v => ofInt_ofNat_nonneg _
  | a :: u, v => by
    rewrite [addedOrRemoved]
    split
    · exact addedOrRemoved_nonneg u _
    · exact add_nonneg zero_le_one (addedOrRemoved_nonneg u v)

/-- `x` is the gap between the two lists' sums of a weight from -1 to 1. -/
def IsGap (x : α) (u v : List β) : Prop :=
  ∃ g : β → α, (∀ a, abs (g a) ≤ 1) ∧ x = sumOver g u - sumOver g v

theorem IsGap.le_addedOrRemoved {x : α} : IsGap x u v → x ≤ addedOrRemoved u v
  | ⟨_, small, e⟩ => le_trans (e ▸ sub_le_dist ..) <|
    one_mul (addedOrRemoved u v : α) ▸ sumOver_addedOrRemoved (fun a _ => small a) fun a _ => small a

omit [DecidableEq β] in
theorem IsGap.swap {x : α} : IsGap x u v → IsGap x v u := by
  rintro ⟨g, small, rfl⟩
  have opposite (w : List β) : sumOver (fun a => -1 * g a + 0) w = -sumOver g w := by
    rw [sumOver_linear, sumOver_count, zero_mul, add_zero, neg_mul, one_mul]
  refine ⟨fun a => -1 * g a + 0, fun a => ?_, by rw [opposite, opposite, neg_sub_neg]⟩
  dsimp only
  rw [add_zero, neg_mul, one_mul, abs_neg]; exact small a

theorem IsGap.le_substituted [DecidableEq α] {x : α} {u v : List α} (len : u.length = v.length) :
    IsGap x u v → x ≤ 2 * substituted u v
  | ⟨g, small, e⟩ => by
    have bound := sumOver_substituted (f := g) len (fun a _ => abs_le.1 (small a))
      fun a _ => abs_le.1 (small a)
    rewrite [sub_neg_eq_add, one_add_one_eq_two] at bound
    exact le_trans (e ▸ sub_le_dist ..) bound

theorem abs_neg_one_le : abs (-1 : α) ≤ 1 := le_of_eq ((abs_neg 1).trans abs_one)

omit [DecidableEq β] in
theorem sumOver_congr {g : β → α} (h : ∀ a ∈ v, f a = g a) : sumOver f v = sumOver g v :=
  congrArg sum (List.map_congr_left h)

/-- The weight is -1 on the rows that only `v` has, and else 1. -/
theorem addedOrRemoved_weight : ∀ u v : List β, ∃ g : β → α, (∀ a, abs (g a) ≤ 1) ∧
    (∀ a, a ∉ v → g a = 1) ∧ addedOrRemoved u v = sumOver g u - sumOver g v
  | [], v => by
    refine ⟨fun a => if a ∈ v then -1 else 1, fun a => ?_, fun _ h => ite_eq_right h, ?_⟩
    · dsimp only
      split
      · exact abs_neg_one_le
      · exact le_of_eq abs_one
    · rw [sumOver_congr (v := v) fun _ h => ite_eq_left h, sumOver_count, sumOver_nil, zero_sub,
        neg_mul, neg_neg, one_mul]
      rfl
  | a :: u, v => by
    rcases without_cases (α := α) a v with ⟨gone, absent⟩ | ⟨rest, found, within, sums⟩
    · obtain ⟨g, small, one, e⟩ := addedOrRemoved_weight u v
      refine ⟨g, small, one, ?_⟩
      rw [addedOrRemoved_none gone, sumOver_cons, one a absent, e, add_sub_assoc]
    · obtain ⟨g, small, one, e⟩ := addedOrRemoved_weight u rest
      refine ⟨g, small, fun b h => one b (mt (within b) h), ?_⟩
      rw [addedOrRemoved_some found, sumOver_cons, sums g, add_sub_add_left_eq_sub, e]

theorem isGap_addedOrRemoved (u v : List β) : IsGap (addedOrRemoved u v : α) u v :=
  have ⟨g, small, _, e⟩ := addedOrRemoved_weight (α := α) u v
  ⟨g, small, e⟩

theorem addedOrRemoved_map [DecidableEq γ] (f : β → γ) (u v : List β) :
    (addedOrRemoved (u.map f) (v.map f) : α) ≤ addedOrRemoved u v :=
  have ⟨g, small, e⟩ := isGap_addedOrRemoved (α := α) (u.map f) (v.map f)
  IsGap.le_addedOrRemoved ⟨fun a => g (f a), fun a => small (f a), by rw [e, sumOver_map, sumOver_map]⟩

omit [DecidableEq β] in
theorem sumOver_filter (p : β → Bool) :
    ∀ v : List β, sumOver f (v.filter p) = sumOver (fun a => if p a then f a else 0) v
  | [] => rfl
  | a :: v => by
    rw [List.filter_cons, sumOver_cons, ← sumOver_filter p v]
    split
    · rfl
    · exact (zero_add _).symm

theorem addedOrRemoved_filter (p : β → Bool) (u v : List β) :
    (addedOrRemoved (u.filter p) (v.filter p) : α) ≤ addedOrRemoved u v := by
  obtain ⟨g, small, e⟩ := isGap_addedOrRemoved (α := α) (u.filter p) (v.filter p)
  rw [sumOver_filter, sumOver_filter] at e
  refine IsGap.le_addedOrRemoved ⟨_, fun a => ?_, e⟩
  split
  · exact small a
  · rw [abs_zero]; exact zero_le_one

/-! ## Counts -/

theorem dist_count (u v : List β) : dist (count u : α) (count v) ≤ addedOrRemoved u v := by
  have bound := sumOver_addedOrRemoved (u := u) (v := v) (f := fun _ => (1 : α))
    (fun _ _ => le_of_eq abs_one) fun _ _ => le_of_eq abs_one
  simp only [sumOver_count, one_mul] at bound
  exact bound

/-! ## Histograms -/

theorem exists_sign (a b : α) : ∃ sign : α, abs sign ≤ 1 ∧ dist a b = sign * (a - b) :=
  (le_total 0 (a - b)).elim
    (fun h => ⟨1, le_of_eq abs_one, (abs_of_nonneg h).trans (one_mul _).symm⟩)
    fun h => ⟨-1, abs_neg_one_le, (abs_of_nonpos h).trans (by rw [neg_mul, one_mul])⟩

variable [DecidableEq α]

/-- A row's weight is the sign of its bin's difference. -/
theorem counts_weight (u v : List α) : ∀ (n : Nat) (first : α), ∃ g : α → α, (∀ a, abs (g a) ≤ 1) ∧
    (∀ a, a < first → g a = 0) ∧
    l1 (counts u first n) (counts v first n) = sumOver g u - sumOver g v
  | 0, _ => ⟨fun _ => 0, fun _ => le_trans (le_of_eq abs_zero) zero_le_one, fun _ _ => rfl, by
    rw [sumOver_const, sumOver_const, zero_mul, zero_mul, sub_self]; rfl⟩
  | n + 1, first => by
    obtain ⟨g, small, below, e⟩ := counts_weight u v n (first + 1)
    obtain ⟨sign, unit, gap⟩ := exists_sign (α := α) (sumOver (fun a => if a = first then 1 else 0) u)
      (sumOver (fun a => if a = first then 1 else 0) v)
    refine ⟨fun a => sign * (if a = first then 1 else 0) + g a, fun a => ?_, fun a h => ?_, ?_⟩
    · dsimp only
      split
      · rw [‹a = first›, below first (lt_add_one first), mul_one, add_zero]; exact unit
      · rw [mul_zero, zero_add]; exact small a
    · dsimp only
      rw [ite_eq_right (ne_of_lt h), below a (lt_trans h (lt_add_one first)), mul_zero, add_zero]
    · rw [sumOver_linear, sumOver_linear, add_sub_add_comm, ← mul_sub, ← gap, ← e]; rfl

theorem isGap_counts (u v : List α) (first : α) (n : Nat) :
    IsGap (l1 (counts u first n) (counts v first n)) u v :=
  have ⟨g, small, _, e⟩ := counts_weight u v n first
  ⟨g, small, e⟩

theorem counts_length (u v : List α) :
    ∀ (n : Nat) (first : α), (counts u first n).length = (counts v first n).length
  | 0, _ => rfl
  | n + 1, first => congrArg Nat.succ (counts_length u v n (first + 1))

end Forte.Leaf
