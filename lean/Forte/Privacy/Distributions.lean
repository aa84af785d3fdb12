import Forte.Privacy.Ratios
/-!
# Each mass function is a distribution
-/
namespace Forte.Privacy
open Arith

/-! ## Sums -/

section
variable {R α β : Type} [OrderedField R] {f : α → R} {S T : α → Prop} {p q c : R}

theorem SumAtMost.weaken (bound : SumAtMost f T p) (inside : ∀ x, S x → T x) (le : p ≤ q) :
    SumAtMost f S q :=
  fun xs distinct each => le_trans (bound xs distinct fun x mem => inside x (each x mem)) le

theorem SumAtMost.of_zero (zero : ∀ x, S x → f x = 0) : SumAtMost f S 0 := fun _ _ inside =>
  le_trans (total_le (g := fun x => 0 * f x) fun x mem =>
    le_of_eq ((zero x (inside x mem)).trans (zero_mul _).symm))
    (le_of_eq ((total_mul ..).trans (zero_mul _)))

theorem SumAtMost.single {a : α} (nonneg : 0 ≤ f a) : SumAtMost f (· = a) (f a) := by
  intro xs distinct inside
  obtain _ | ⟨x, _ | ⟨y, _⟩⟩ := xs
  · exact nonneg
  · apply le_of_eq ((add_zero _).trans (congrArg f (inside x (.head _))))
  · obtain _ | ⟨fresh, _⟩ := distinct
    exact absurd ((inside x (.head _)).trans (inside y (.tail _ (.head _))).symm) (fresh y (.head _))

theorem total_split (f : α → R) (S : α → Prop) {xs : List α} (distinct : xs.Nodup) :
    ∃ ys zs : List α, ys.Nodup ∧ zs.Nodup ∧ (∀ y ∈ ys, y ∈ xs ∧ S y) ∧ (∀ z ∈ zs, z ∈ xs ∧ ¬S z) ∧
      total f xs = total f ys + total f zs := by
  induction distinct with
  | nil => exact ⟨[], [], .nil, .nil, List.forall_mem_nil _, nofun, (add_zero _).symm⟩
  | @cons x xs fresh _ ih =>
    obtain ⟨ys, zs, dy, dz, yes, no, sum⟩ := ih
    have yes' (y) (mem : y ∈ ys) : y ∈ x :: xs ∧ S y := ⟨.tail _ (yes y mem).1, (yes y mem).2⟩
    have no' (z) (mem : z ∈ zs) : z ∈ x :: xs ∧ ¬S z := ⟨.tail _ (no z mem).1, (no z mem).2⟩
    rw [total_cons, sum]
    rcases Classical.em (S x) with h | h
    · exact ⟨x :: ys, zs, .cons (fun y mem => fresh y (yes y mem).1) dy, dz,
        List.forall_mem_cons.2 ⟨⟨.head _, h⟩, yes'⟩, no', (add_assoc ..).symm⟩
    · exact ⟨ys, x :: zs, dy, .cons (fun z mem => fresh z (no z mem).1) dz, yes',
        List.forall_mem_cons.2 ⟨⟨.head _, h⟩, no'⟩, add_left_comm ..⟩

theorem SumAtMost.split (first : SumAtMost f T p) (rest : SumAtMost f (fun x => S x ∧ ¬T x) q) :
    SumAtMost f S (p + q) := by
  intro xs distinct inside
  obtain ⟨ys, zs, dy, dz, yes, no, sum⟩ := total_split f T distinct
  rewrite [sum]
  exact add_le_add (first ys dy fun y mem => (yes y mem).2)
    (rest zs dz fun z mem => ⟨inside z (no z mem).1, (no z mem).2⟩)

theorem SumAtMost.support (bound : SumAtMost f T p) (zero : ∀ x, ¬T x → f x = 0) :
    SumAtMost f S p :=
  add_zero p ▸ bound.split (.of_zero fun x h => zero x h.2)

theorem SumAtMost.fibres {key : α → β} {h : β → R} (each : ∀ k, SumAtMost f (key · = k) (h k))
    (ks : List β) : SumAtMost f (key · ∈ ks) (total h ks) := by
  induction ks with
  | nil => exact .of_zero nofun
  | cons k _ ih =>
    exact (each k).split (ih.weaken (fun _ h => (List.mem_cons.1 h.1).resolve_left h.2) le_rfl)

theorem distinct_keys (key : α → β) (xs : List α) :
    ∃ ks : List β, ks.Nodup ∧ ∀ x ∈ xs, key x ∈ ks := by
  induction xs with
  | nil => exact ⟨[], .nil, List.forall_mem_nil _⟩
  | cons x _ ih =>
    obtain ⟨ks, distinct, covers⟩ := ih
    rcases Classical.em (key x ∈ ks) with old | new
    · exact ⟨ks, distinct, List.forall_mem_cons.2 ⟨old, covers⟩⟩
    · exact ⟨key x :: ks, List.nodup_cons.2 ⟨new, distinct⟩,
        List.forall_mem_cons.2 ⟨.head _, fun y mem => .tail _ (covers y mem)⟩⟩

/-- Draw `a` from `f`, and then `b` from `g a`. -/
theorem SumAtMost.bind {g : α → β → R} (nonneg : ∀ a, 0 ≤ f a)
    (first : SumAtMost f (fun _ => True) 1) (second : ∀ a, SumAtMost (g a) (fun _ => True) 1) :
    SumAtMost (fun x : α × β => f x.1 * g x.1 x.2) (fun _ => True) 1 := by
  intro xs distinct _
  obtain ⟨ks, apart, covers⟩ := distinct_keys Prod.fst xs
  refine le_trans (SumAtMost.fibres (h := f) (fun a => ?_) ks xs distinct covers)
    (first ks apart fun _ _ => trivial)
  exact mul_one (f a) ▸ (second a).matched Prod.snd (nonneg a)
    (fun _ _ hx hy => Prod.ext (hx.trans hy.symm)) fun x hx => ⟨trivial, hx ▸ le_rfl⟩

/-- A sum keeps its bound when its terms are renamed, and zeros are put among them. -/
theorem SumAtMost.rename {g : β → R} (bound : SumAtMost f (fun _ => True) p) (φ : α → β) (ψ : β → α)
    (same : ∀ a, g (φ a) = f a) (zero : ∀ b, φ (ψ b) ≠ b → g b = 0) :
    SumAtMost g (fun _ => True) p := by
  refine .support (T := fun b => φ (ψ b) = b) (one_mul p ▸ bound.matched ψ zero_le_one ?_ ?_) zero
  · exact fun _ _ hx hy e => hx.symm.trans ((congrArg φ e).trans hy)
  · exact fun b h => ⟨trivial, le_of_eq (by rw [one_mul, ← same, h])⟩

theorem Distribution.rename {g : β → R} (law : Distribution f) (φ : α → β) (ψ : β → α)
    (inverse : ∀ a, ψ (φ a) = a) (same : ∀ a, g (φ a) = f a) (zero : ∀ b, φ (ψ b) ≠ b → g b = 0) :
    Distribution g := by
  refine ⟨fun b => ?_, law.2.1.rename φ ψ same zero, fun n => ?_⟩
  · rcases Classical.em (φ (ψ b) = b) with h | h
    · rewrite [← h, same]; exact law.1 _
    · exact le_of_eq (zero b h).symm
  · obtain ⟨xs, distinct, _, near⟩ := law.2.2 n
    refine ⟨xs.map φ, nodup_map distinct fun x _ y _ e => ?_, fun _ _ => trivial, ?_⟩
    · rw [← inverse x, e, inverse]
    · rewrite [total_map, funext same]; exact near

theorem total_append (xs ys : List α) : total f (xs ++ ys) = total f xs + total f ys :=
  xs.rec (zero_add _).symm fun x _ ih => by apply (congrArg (f x + ·) ih).trans (add_assoc ..).symm

theorem nodup_append {xs ys : List α} (first : xs.Nodup) (second : ys.Nodup)
    (apart : ∀ x ∈ xs, x ∉ ys) : (xs ++ ys).Nodup := by
  induction first with
  | nil => exact second
  | cons fresh _ ih =>
    exact .cons (fun y mem => (List.mem_append.1 mem).elim (fresh y) fun mem e =>
      apart _ (.head _) (e ▸ mem)) (ih fun x mem => apart x (.tail _ mem))

/-- Two gaps of `1 / 2n` make one of `1 / n`. -/
theorem within_halves {n : Nat} {a b c : R} (first : ofInt (.ofNat (n + n)) * (a - b) ≤ 1)
    (second : ofInt (.ofNat (n + n)) * (b - c) ≤ 1) : ofInt (.ofNat n) * (a - c) ≤ 1 := by
  refine le_of_mul_le_mul_left (c := 1 + 1) ?_ (add_pos_of_pos_of_nonneg zero_lt_one zero_le_one)
  rewrite [mul_one, ← mul_assoc, add_mul, one_mul, ← ofInt_ofNat_add, ← sub_add_sub_cancel a b c, mul_add]
  exact add_le_add first second

theorem Distribution.pairs_near {g : α → β → R} (nonneg : ∀ a, 0 ≤ f a)
    (second : ∀ a, Distribution (g a)) (n : Nat) {xs : List α} (distinct : xs.Nodup) :
    ∃ zs : List (α × β), zs.Nodup ∧ (∀ z ∈ zs, z.1 ∈ xs) ∧
      ofInt (.ofNat n) * (total f xs - total (fun x => f x.1 * g x.1 x.2) zs) ≤ total f xs := by
  induction distinct with
  | nil => exact ⟨[], .nil, nofun, le_of_eq ((congrArg _ (sub_self _)).trans (mul_zero _))⟩
  | @cons a xs fresh _ ih =>
    obtain ⟨zs, dz, keys, rest⟩ := ih
    obtain ⟨ys, dy, _, near⟩ := (second a).2.2 n
    refine ⟨ys.map (a, ·) ++ zs, nodup_append (nodup_map dy fun _ _ _ _ => congrArg Prod.snd) dz
      (forall_mem_map fun _ _ mem => fresh a (keys _ mem) rfl), fun z mem => ?_, ?_⟩
    · exact (List.mem_append.1 mem).elim
        (forall_mem_map (φ := (a, ·)) (U := (·.1 ∈ a :: xs)) (fun _ _ => .head _) z)
        fun mem => .tail _ (keys z mem)
    · rewrite [total_append, total_map, total_cons, add_sub_add_comm, mul_add]
      refine add_le_add ?_ rest
      have scaled := mul_le_mul_of_nonneg_left near (nonneg a)
      rewrite [mul_left_comm, mul_sub, mul_one, ← total_mul] at scaled
      exact scaled

theorem Distribution.bind {g : α → β → R} (first : Distribution f)
    (second : ∀ a, Distribution (g a)) : Distribution fun x : α × β => f x.1 * g x.1 x.2 := by
  refine ⟨fun x => mul_nonneg (first.1 _) ((second _).1 _),
    .bind first.1 first.2.1 fun a => (second a).2.1, fun n => ?_⟩
  obtain ⟨xs, distinct, inside, near⟩ := first.2.2 (n + n)
  obtain ⟨zs, apart, _, rest⟩ := pairs_near first.1 second (n + n) distinct
  exact ⟨zs, apart, fun _ _ => trivial,
    within_halves near (le_trans rest (first.2.1 xs distinct inside))⟩

theorem Distribution.of_list {xs : List α} (nonneg : ∀ x, 0 ≤ f x) (distinct : xs.Nodup)
    (sum : total f xs = 1) (zero : ∀ x, x ∉ xs → f x = 0) : Distribution f :=
  ⟨nonneg, sum ▸ (SumAtMost.fibres (key := id) (fun x => .single (nonneg x)) xs).support zero,
    fun _ => ⟨xs, distinct, fun _ _ => trivial, by rw [sum, sub_self, mul_zero]; exact zero_le_one⟩⟩

theorem div_pos (h : 0 < p) (k : 0 < q) : 0 < p / q :=
  lt_of_not_le fun low => not_le_of_lt h (zero_mul q ▸ (div_le_iff₀ k).1 low)

theorem SumAtMost.term {a : α} (bound : SumAtMost f S p) (inside : S a) : f a ≤ p :=
  add_zero (f a) ▸ bound [a] (.cons nofun .nil) (List.forall_mem_cons.2 ⟨inside, nofun⟩)

theorem Distribution.certain (a : α) (one : f a = 1) (zero : ∀ x, x ≠ a → f x = 0) :
    Distribution f :=
  .of_list (xs := [a])
    (fun x => (Classical.em (x = a)).elim (fun e => by rw [e, one]; exact zero_le_one)
      fun ne => le_of_eq (zero x ne).symm)
    (.cons nofun .nil) ((add_zero _).trans one) fun x out => zero x fun e => out (e ▸ .head _)

end

variable {R : Type} [ExpField R] {scale : Int}

/-! ## Finitely many chances -/

theorem getD_listed (ps : List R) : ∃ xs : List Nat, xs.Nodup ∧
    total (ps.getD · 0) xs = total id ps ∧ ∀ i, i ∉ xs → ps.getD i 0 = 0 := by
  induction ps with
  | nil => exact ⟨[], .nil, rfl, fun _ _ => rfl⟩
  | cons p ps ih =>
    obtain ⟨xs, distinct, sum, zero⟩ := ih
    refine ⟨0 :: xs.map Nat.succ, .cons (forall_mem_map fun _ _ => nofun)
      (nodup_map distinct fun _ _ _ _ => Nat.succ.inj),
      congrArg (p + ·) ((total_map ..).trans sum), fun i out => ?_⟩
    cases i with
    | zero => exact absurd (.head _) out
    | succ i => exact zero i fun mem => out (.tail _ (List.mem_map_of_mem mem))

theorem massAt_distribution {ps : List R} (nonneg : ∀ i, 0 ≤ massAt ps i) (one : total id ps = 1) :
    Distribution (massAt ps) := by
  obtain ⟨xs, distinct, sum, zero⟩ := getD_listed ps
  refine (Distribution.of_list (fun i => nonneg (.ofNat i)) distinct (sum.trans one) zero).rename
    Int.ofNat Int.toNat (fun _ => rfl) (fun _ => rfl) fun i other => ?_
  cases i with
  | ofNat _ => exact absurd rfl other
  | negSucc _ => rfl

theorem selectMass_distribution {scores : List Int} (some : scores ≠ []) (scale : Int) :
    Distribution (selectMass (R := R) scores scale) := by
  refine massAt_distribution (selectMass_nonneg scores scale) ?_
  obtain _ | ⟨a, v⟩ := scores
  · exact absurd rfl some
  have ne := ne_of_gt (total_exp_pos (fun a => (ofInt a / ofInt scale : R)) a v)
  refine mul_left_cancel₀ ne ?_
  rewrite [total_map, ← total_mul, mul_one]
  exact congrArg (total · (a :: v)) (funext fun _ => mul_div_cancel₀ _ ne)

theorem total_firstSuccess (ps : List R) : total id (firstSuccess ps) = 1 := by
  induction ps with
  | nil => exact add_zero _
  | cons p ps ih =>
    show p + total id (List.map _ _) = 1
    rewrite [total_map]
    show p + total (fun x => (1 - p) * id x) _ = 1
    rewrite [total_mul, ih, mul_one]; exact add_sub_cancel p 1

/-! ## Discrete Laplace noise -/

/-- The masses from `m` up to `m + j` telescope. -/
theorem laplace_window (pos : 0 < scale) (m : Int) (j : Nat) : ∃ xs : List Int, xs.Nodup ∧
    (∀ k, k ∈ xs ↔ m ≤ k ∧ k < m + j) ∧
    laplaceTail scale m - total (laplaceMass scale) xs = (laplaceTail scale (m + j) : R) := by
  induction j with
  | zero =>
    rw [Int.natCast_zero, Int.add_zero]
    exact ⟨[], .nil, fun _ => ⟨nofun, fun h => absurd h.1 (Int.not_le.2 h.2)⟩, sub_zero _⟩
  | succ j ih =>
    obtain ⟨xs, distinct, listed, sum⟩ := ih
    rw [ofNat_succ_right]
    refine ⟨(m + j) :: xs, .cons (fun k mem => ne_of_gt (R := Int) ((listed k).1 mem).2) distinct,
      fun k => ?_, ?_⟩
    · rewrite [List.mem_cons, listed]
      refine ⟨?_, fun h =>
        (lt_or_eq_of_le (R := Int) (Int.le_of_lt_add_one h.2)).symm.imp id (⟨h.1, ·⟩)⟩
      rintro (rfl | h)
      · exact ⟨Int.le.intro j rfl, lt_add_one (R := Int) _⟩
      · exact ⟨h.1, Int.lt_trans h.2 (lt_add_one (R := Int) _)⟩
    · rw [total_cons, add_comm, ← sub_sub, sum, laplaceTail_step pos, add_sub_cancel_left]

theorem bounded_list (xs : List Int) : ∃ b : Int, ∀ k ∈ xs, abs k ≤ b :=
  xs.rec ⟨0, List.forall_mem_nil _⟩ fun x _ ih => ih.elim fun b each => ⟨max (abs x) b,
    List.forall_mem_cons.2 ⟨le_max_left .., fun k mem => le_trans (each k mem) (le_max_right ..)⟩⟩

/-- This is all that the field's size could spoil: `qᵏ` falls below each `1 / n`, since
`exp x ≥ x`. -/
theorem laplaceTail_small (pos : 0 < scale) (n : Nat) {k : Int} (far : n * scale ≤ k) :
    ofInt (.ofNat n) * laplaceTail scale k ≤ (1 : R) := by
  have nonneg := Int.mul_nonneg (Int.natCast_nonneg n) (Int.le_of_lt pos)
  have tail : (laplaceTail scale k : R) ≤ decay scale (n * scale) := by
    refine le_trans (laplaceTail_antitone pos far) ?_
    rw [laplaceTail_of_nonneg pos nonneg, div_le_iff₀ (one_add_decay_pos scale), mul_add, mul_one]
    exact le_add_of_nonneg_right (mul_nonneg (exp_nonneg _) (exp_nonneg _))
  rw [decay, ofInt_mul, mul_div_assoc _ _ (scale_ne pos), div_self (scale_ne pos), mul_one] at tail
  exact le_trans (mul_le_mul (le_trans (le_add_of_nonneg_left zero_le_one) (one_add_le_exp _)) tail
    (laplaceTail_nonneg pos k) (exp_nonneg _)) (le_of_eq (exp_mul_exp_neg _))

/-- `laplaceTail` is what its name says. -/
theorem laplaceTail_sum (pos : 0 < scale) (m : Int) :
    SumsTo (laplaceMass (R := R) scale) (m ≤ ·) (laplaceTail scale m) := by
  have beyond (b : Int) : ∃ j : Nat, b ≤ m + j :=
    (Int.le.dest (le_max_left m b)).elim fun j e => ⟨j, e ▸ le_max_right m b⟩
  refine ⟨fun ks distinct inside => ?_, fun n => ?_⟩
  · obtain ⟨b, below⟩ := bounded_list ks
    obtain ⟨j, far⟩ := beyond (b + 1)
    obtain ⟨xs, _, listed, sum⟩ := laplace_window (R := R) pos m j
    refine le_trans (SumAtMost.fibres (key := id) (fun k => .single (laplaceMass_nonneg pos k)) xs ks
      distinct fun k mem => (listed k).2 ⟨inside k mem, ?_⟩)
      (sub_nonneg.1 (sum ▸ laplaceTail_nonneg pos _))
    exact Int.lt_of_le_of_lt (le_trans (le_abs_self k) (below k mem)) far
  · obtain ⟨j, far⟩ := beyond (n * scale)
    obtain ⟨xs, distinct, listed, sum⟩ := laplace_window (R := R) pos m j
    exact ⟨xs, distinct, fun k mem => ((listed k).1 mem).1, sum ▸ laplaceTail_small pos n far⟩

theorem laplaceMass_distribution (pos : 0 < scale) : Distribution (laplaceMass (R := R) scale) := by
  refine ⟨laplaceMass_nonneg pos, fun ks distinct _ => ?_, fun n => ?_⟩
  · obtain ⟨b, below⟩ := bounded_list ks
    exact le_trans ((laplaceTail_sum pos (-b)).1 ks distinct fun k mem => (abs_le.1 (below k mem)).1)
      (laplaceTail_le_one pos _)
  · obtain ⟨xs, distinct, _, near⟩ :=
      (laplaceTail_sum (R := R) pos (1 - ↑(n + n) * scale)).2 (n + n)
    refine ⟨xs, distinct, fun _ _ => trivial, within_halves ?_ near⟩
    rw [← laplaceTail_eq_one_sub]
    exact laplaceTail_small pos _ (le_refl (R := Int) _)

theorem laplaceMass_pos (pos : 0 < scale) (k : Int) : (0 : R) < laplaceMass scale k := by
  have rate : (0 : R) < ofInt 1 / ofInt scale :=
    div_pos zero_lt_one (ofInt_pos.2 pos)
  have above : (1 : R) < exp (ofInt 1 / ofInt scale) :=
    lt_of_lt_of_le (lt_of_le_of_lt (le_of_eq (add_zero 1).symm) (add_lt_add_left rate 1))
      (one_add_le_exp _)
  have below := mul_lt_mul_of_pos_left above (exp_pos (-(ofInt 1 / ofInt scale)))
  rw [mul_one, mul_comm, exp_mul_exp_neg] at below
  exact mul_pos (div_pos (sub_pos.2 below) (one_add_decay_pos scale)) (exp_pos _)

theorem aboveThresholdMass_distribution (pos : 0 < scale) (answers : List Int) :
    Distribution fun x : Int × Int => (aboveThresholdMass answers scale x.1 x.2 : R) :=
  by apply (laplaceMass_distribution pos).bind fun t =>
    massAt_distribution (firstAbove_nonneg (double_pos pos) t answers)
      (total_firstSuccess _)

end Forte.Privacy
