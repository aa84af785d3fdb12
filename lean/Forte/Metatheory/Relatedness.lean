import Forte.Algebra.Order
import Forte.Metatheory.Evaluation
/-!
# Two runs: weakening, strong updates, and the budget
-/
namespace Forte

variable {R : Type} [OrderedField R]

/-! ## Values -/

theorem entry_nil_eq (i : Nat) : entry ([] : Env R) i = 0 := List.getD_nil

theorem entry_head (s : Env R) : entry s 0 = s.headD 0 := by
  cases s
  · exact entry_nil_eq 0
  · exact List.getD_cons_zero

theorem entry_tail (s : Env R) (i : Nat) : entry s.tail i = entry s (i + 1) := by
  cases s
  · exact (entry_nil_eq _).trans (entry_nil_eq _).symm
  · exact List.getD_cons_succ.symm

theorem dot_first (s : Env R) (b : R) (d : Env R) :
    dot s (b :: d) = entry s 0 * b + dot s.tail d := by
  rewrite [entry_head]
  cases s
  · show (0 : R) = 0 * b + 0; rw [zero_mul, add_zero]
  · rfl

theorem dot_raise {s t d : Env R} (apart : ∀ i, 0 ≤ entry d i)
    (raise : ∀ i, entry s i ≤ entry t i) :
    dot s d ≤ dot t d := by
  induction d generalizing s t with
  | nil => cases s <;> cases t <;> apply le_rfl
  | cons b d ih =>
    rewrite [dot_first, dot_first]
    refine add_le_add (mul_le_mul_of_nonneg_right (raise 0) ?_) (ih (fun i => ?_) fun i => ?_)
    · have := apart 0; rw [entry_head] at this; exact this
    · have := apart (i + 1); rw [← entry_tail] at this; exact this
    · rw [entry_tail, entry_tail]; exact raise _

variable {d : Distances R} {δ : Env R} {τ υ : Ty R} {v w : Val R} {k : Currency}

theorem Related.weaken (proper : d.Proper) (sub : τ.Sub υ) (h : Related d.each τ v w) :
    Related d.each υ v w := by
  induction sub generalizing v w with
  | refl => exact h
  | forget => trivial
  | sens raise =>
    obtain ⟨r, distance, bound⟩ := h
    exact ⟨r, distance, le_trans bound (dot_raise (fun i => (proper i).1) raise)⟩
  | pair _ _ left right =>
    obtain ⟨_, _, _, _, one, two, a, b⟩ := h
    exact ⟨_, _, _, _, one, two, left a, right b⟩

theorem Related.credit_nonneg (h : Related δ τ v w) : 0 ≤ τ.credit k := by
  induction τ generalizing v w with
  | budget =>
    obtain ⟨n, _, _, rfl, nonneg⟩ := h
    show 0 ≤ ite ..
    split
    · exact ofInt_nonneg.2 nonneg
    · exact le_rfl
  | pair _ _ left right =>
    obtain ⟨_, _, _, _, _, _, a, b⟩ := h
    exact add_nonneg (left a) (right b)
  | _ => apply le_rfl

theorem Related.credit_le (sub : τ.Sub υ) (h : Related δ τ v w) : υ.credit k ≤ τ.credit k := by
  induction sub generalizing v w with
  | refl | sens => exact le_rfl
  | forget => exact h.credit_nonneg
  | pair _ _ left right =>
    obtain ⟨_, _, _, _, _, _, a, b⟩ := h
    apply add_le_add (left a) (right b)

theorem Ty.Copyable.credit (h : τ.Copyable) : τ.credit k = 0 := by
  induction τ with
  | budget => cases h
  | pair τ υ left right => show τ.credit k + υ.credit k = 0; rw [left h.1, right h.2, add_zero]
  | _ => rfl

theorem Ty.tuple_credit : ∀ τs : List (Ty R), (Ty.tuple τs).credit k = credits τs k
  | [] => rfl
  | τ :: τs => congrArg (τ.credit k + ·) (Ty.tuple_credit τs)

theorem Related.literal : ∀ l : Lit, Related δ l.type l.val l.val
  | .unit => ⟨rfl, rfl⟩
  | .bool b => ⟨b, rfl, rfl, .rfl⟩
  | .int n => ⟨n, rfl, rfl, rfl⟩
  | .ints xs => ⟨xs, rfl, rfl, rfl⟩

theorem Related.items {τs : List (Ty R)} (h : Related δ (Ty.tuple τs) v w) :
    ∃ vs ws, v.items = some vs ∧ w.items = some ws ∧ AllRelated δ τs vs ws := by
  induction τs generalizing v w with
  | nil => obtain ⟨rfl, rfl⟩ := h; exact ⟨[], [], rfl, rfl, trivial⟩
  | cons τ τs ih =>
    obtain ⟨v, _, w, _, rfl, rfl, first, h⟩ := h
    obtain ⟨vs, ws, one, two, related⟩ := ih h
    exact ⟨v :: vs, w :: ws, congrArg (Option.map _) one, congrArg (Option.map _) two, first, related⟩

theorem AllRelated.induction {motive : List (Ty R) → List (Val R) → List (Val R) → Prop}
    (nil : motive [] [] [])
    (cons : ∀ τ v w τs vs ws, Related δ τ v w → AllRelated δ τs vs ws → motive τs vs ws →
      motive (τ :: τs) (v :: vs) (w :: ws)) :
    ∀ {τs vs ws}, AllRelated δ τs vs ws → motive τs vs ws
  | [], [], [], _ => nil
  | _ :: τs, _ :: _, _ :: _, h => cons _ _ _ _ _ _ h.1 h.2 (induction nil cons (τs := τs) h.2)

theorem AllRelated.lengths {τs vs ws} (h : AllRelated δ τs vs ws) :
    vs.length = τs.length ∧ ws.length = τs.length :=
  h.induction (motive := fun τs vs ws => vs.length = τs.length ∧ ws.length = τs.length) ⟨rfl, rfl⟩
    fun _ _ _ _ _ _ _ _ ih => ⟨congrArg (· + 1) ih.1, congrArg (· + 1) ih.2⟩

theorem AllRelated.credits_nonneg {τs vs ws} (h : AllRelated δ τs vs ws) : 0 ≤ credits τs k :=
  h.induction (motive := fun τs _ _ => 0 ≤ credits τs k) le_rfl
    fun _ _ _ _ _ _ first _ rest => by apply add_nonneg first.credit_nonneg rest

/-! ## Stores -/

theorem Scope.Proper.push {scope : Scope} (h : scope.Proper) (x : Local) :
    (scope.push x).Proper := by
  refine ⟨.cons (fun c mem => Nat.ne_of_gt (h.2 c mem)) h.1, fun c mem => ?_⟩
  cases mem with
  | head => exact Nat.lt_succ_self _
  | tail _ mem => exact Nat.lt_succ_of_lt (h.2 c mem)

theorem find_injective {cells : List (Local × Nat)} {x y c} (apart : (cells.map Prod.snd).Nodup)
    (one : find cells x = some c) (two : find cells y = some c) : x = y := by
  induction cells with
  | nil => cases one
  | cons first cells ih =>
    obtain ⟨z, b⟩ := first
    obtain _ | ⟨fresh, apart⟩ := apart
    by_cases hx : x = z <;> by_cases hy : y = z
    · exact hx.trans hy.symm
    · rw [hx, find_here] at one; rw [find_there hy] at two
      exact absurd (Option.some.inj one) (fresh c (find_mem two))
    · rw [hy, find_here] at two; rw [find_there hx] at one
      exact absurd (Option.some.inj two) (fresh c (find_mem one))
    · rw [find_there hx] at one; rw [find_there hy] at two
      exact ih apart one two

/-- Distinct locals name distinct cells. -/
theorem Scope.Proper.distinct {scope : Scope} (proper : scope.Proper) {zs cells}
    (found : findAll scope.cells zs = some cells) : zs.Nodup → cells.Nodup := by
  refine findAll_induction (motive := fun zs cells => zs.Nodup → cells.Nodup)
    (fun _ => .nil) ?_ found
  rintro z c zs cells first rest ih (_ | ⟨fresh, apart⟩)
  refine .cons (fun b mem same => ?_) (ih apart)
  obtain ⟨y, mem, second⟩ := findAll_mem rest b mem
  exact fresh y mem (find_injective proper.1 first (same ▸ second))

namespace StoresRelated
variable {s₁ s₂ t₁ t₂ : Nat → Val R} {cells : List (Local × Nat)} {Γ Δ : Ctx R} {x : Local}

theorem weaken (proper : d.Proper) (sub : Ctx.Sub Γ Δ) (h : StoresRelated d.each s₁ s₂ cells Γ) :
    StoresRelated d.each s₁ s₂ cells Δ ∧ ∀ k, Δ.credit k ≤ Γ.credit k := by
  induction h generalizing Δ with
  | nil => cases sub; exact ⟨.nil, fun _ => le_rfl⟩
  | cons first _ ih =>
    obtain _ | ⟨head, tail⟩ := sub
    exact ⟨.cons (first.weaken proper head) (ih tail).1,
      fun k => by apply add_le_add (first.credit_le head) ((ih tail).2 k)⟩

theorem unchanged (h : StoresRelated δ s₁ s₂ cells Γ)
    (same : ∀ c, c ∈ cells.map Prod.snd → t₁ c = s₁ c ∧ t₂ c = s₂ c) :
    StoresRelated δ t₁ t₂ cells Γ := by
  induction h with
  | nil => exact .nil
  | @cons _ c _ _ _ first _ ih =>
    obtain ⟨one, two⟩ := same c (.head _)
    exact .cons (one ▸ two ▸ first) (ih fun c mem => same c (.tail _ mem))

/-- A local that has a type has a cell. -/
theorem read (h : StoresRelated δ s₁ s₂ cells Γ) (type : find Γ x = some τ) :
    ∃ c, find cells x = some c ∧ Related δ τ (s₁ c) (s₂ c) := by
  induction h with
  | nil => cases type
  | @cons y _ _ _ _ first _ ih =>
    by_cases here : x = y
    · subst here; cases find_here.symm.trans type; exact ⟨_, find_here, first⟩
    · rw [find_there here] at type ⊢; exact ih type

theorem readAll {zs τs} (h : StoresRelated δ s₁ s₂ cells Γ) (types : findAll Γ zs = some τs) :
    ∃ cs, findAll cells zs = some cs ∧ AllRelated δ τs (cs.map s₁) (cs.map s₂) := by
  induction zs generalizing τs with
  | nil => cases types; exact ⟨[], rfl, trivial⟩
  | cons z zs ih =>
    obtain ⟨τ, τs, type, others, rfl⟩ := findAll_cons_returns types
    obtain ⟨c, cell, first⟩ := h.read type
    obtain ⟨cs, later, rest⟩ := ih others
    exact ⟨c :: cs, findAll_cons cell later, first, rest⟩

theorem values (h : StoresRelated δ s₁ s₂ cells Γ) :
    AllRelated δ (Γ.map Prod.snd) ((cells.map Prod.snd).map s₁) ((cells.map Prod.snd).map s₂) := by
  induction h with
  | nil => trivial
  | cons first _ ih => exact ⟨first, ih⟩

theorem zip : ∀ {xs : List Local} {cs : List Nat} {τs}, AllRelated δ τs (cs.map s₁) (cs.map s₂) →
    xs.length = cs.length → StoresRelated δ s₁ s₂ (xs.zip cs) (xs.zip τs)
  | [], [], [], _, _ => .nil
  | _ :: xs, _ :: _, _ :: _, h, length => .cons h.1 (zip (xs := xs) h.2 (Nat.succ.inj length))

/-- Changing one local's cell changes that local's type, and no other. -/
theorem retype {c} (h : StoresRelated δ s₁ s₂ cells Γ) (apart : (cells.map Prod.snd).Nodup)
    (cell : find cells x = some c) (new : Related δ τ (t₁ c) (t₂ c))
    (same : ∀ b, b ≠ c → t₁ b = s₁ b ∧ t₂ b = s₂ b) :
    StoresRelated δ t₁ t₂ cells (update Γ x τ) := by
  induction h with
  | nil => exact .nil
  | @cons y b _ _ _ first rest ih =>
    obtain _ | ⟨fresh, apart⟩ := apart
    by_cases here : x = y
    · subst here; cases find_here.symm.trans cell
      rw [update_here]
      exact .cons new (rest.unchanged fun b mem => same b (fresh b mem).symm)
    · rw [find_there here] at cell
      obtain ⟨one, two⟩ := same b (fresh c (find_mem cell))
      rw [update_there here]
      exact .cons (one ▸ two ▸ first) (ih apart cell)

theorem write {σ₁ σ₂ : State R} {c} (h : StoresRelated δ σ₁.store σ₂.store cells Γ)
    (apart : (cells.map Prod.snd).Nodup) (cell : find cells x = some c) (new : Related δ τ v w) :
    StoresRelated δ (σ₁.write c v).store (σ₂.write c w).store cells (update Γ x τ) :=
  h.retype apart cell (by rw [State.write_self, State.write_self]; exact new)
    fun _ other => ⟨State.write_other other, State.write_other other⟩

theorem writeAll {σ₁ σ₂ : State R} {zs cs τs vs ws} (h : StoresRelated δ σ₁.store σ₂.store cells Γ)
    (apart : (cells.map Prod.snd).Nodup) (found : findAll cells zs = some cs)
    (new : AllRelated δ τs vs ws) :
    StoresRelated δ (σ₁.writeAll cs vs).store (σ₂.writeAll cs ws).store cells
      (updateAll Γ zs τs) := by
  induction zs generalizing cs τs vs ws σ₁ σ₂ Γ with
  | nil => cases found; exact h
  | cons z zs ih =>
    obtain ⟨c, cs, cell, later, rfl⟩ := findAll_cons_returns found
    match τs, vs, ws, new with
    | [], [], [], _ => exact h
    | _ :: _, v :: _, w :: _, new =>
      apply ih (σ₁ := σ₁.write c v) (σ₂ := σ₂.write c w) (h.write apart cell new.1) later new.2

end StoresRelated

/-! ## The budget -/

variable {Γ : Ctx R}

theorem Ctx.credit_cons (x : Local) (τ : Ty R) (Γ : Ctx R) :
    Ctx.credit ((x, τ) :: Γ) k = τ.credit k + Γ.credit k := by rfl

theorem Ctx.credit_update {x : Local} (found : find Γ x = some τ) (υ : Ty R) :
    τ.credit k + Ctx.credit (update Γ x υ) k = υ.credit k + Γ.credit k := by
  induction Γ with
  | nil => cases found
  | cons first Γ ih =>
    obtain ⟨y, φ⟩ := first
    by_cases here : x = y
    · subst here; cases find_here.symm.trans found
      rewrite [update_here]; apply add_left_comm ..
    · rewrite [find_there here] at found
      rw [update_there here, Ctx.credit_cons, Ctx.credit_cons, add_left_comm, ih found,
        add_left_comm]

/-- Distinct locals each lend their budget once. -/
theorem Ctx.credit_updateAll {zs : List Local} {τs υs : List (Ty R)} (apart : zs.Nodup)
    (found : findAll Γ zs = some τs) (length : υs.length = zs.length) :
    Ctx.credit (updateAll Γ zs υs) k = credits υs k + (Γ.credit k - credits τs k) := by
  induction apart generalizing Γ τs υs with
  | nil =>
    cases found
    cases List.eq_nil_of_length_eq_zero length
    show Γ.credit k = 0 + (Γ.credit k - 0); rw [zero_add, sub_zero]
  | cons fresh _ ih =>
    obtain ⟨τ, τs, type, types, rfl⟩ := findAll_cons_returns found
    obtain _ | ⟨υ, υs⟩ := υs
    · cases length
    refine (ih ((findAll_update fresh).trans types) (Nat.succ.inj length)).trans ?_
    show _ = υ.credit k + credits υs k + (Γ.credit k - (τ.credit k + credits τs k))
    rw [← add_sub_add_left_eq_sub _ _ (τ.credit k), Ctx.credit_update type, add_sub_assoc,
      add_left_comm, add_assoc]

/-- So they lend no more than the context holds. -/
theorem StoresRelated.lent_le {s₁ s₂ cells zs τs} (h : StoresRelated δ s₁ s₂ cells Γ)
    (unaliased : (cells.map Prod.snd).Nodup) (apart : List.Nodup zs)
    (found : findAll Γ zs = some τs) : credits τs k ≤ Γ.credit k := by
  induction apart generalizing Γ τs with
  | nil => cases found; exact h.values.credits_nonneg
  | cons fresh _ ih =>
    obtain ⟨τ, τs, type, types, rfl⟩ := findAll_cons_returns found
    obtain ⟨_, cell, _⟩ := h.read type
    have rest := ih (h.retype (τ := .moved) unaliased cell trivial fun _ _ => ⟨rfl, rfl⟩)
      ((findAll_update fresh).trans types)
    exact le_trans (add_le_add_left rest _)
      (le_of_eq ((Ctx.credit_update type _).trans (zero_add _)))

variable {a b : Credit R} {as bs cs ds : List Draw}

theorem Distances.Proper.most_nonneg (proper : d.Proper) : 0 ≤ d.most :=
  le_trans (proper 0).1 (proper 0).2

theorem Distances.Proper.rate_nonneg (proper : d.Proper) : ∀ k : Currency, 0 ≤ k.rate d.most
  | .eps => proper.most_nonneg
  | .rho => mul_self_nonneg _

theorem Pays.more (proper : d.Proper) (h : Pays d a as bs) (more : ∀ k, a k ≤ b k) :
    Pays d b as bs :=
  ⟨h.1, fun k => le_trans (h.2 k) (mul_le_mul_of_nonneg_right (more k) (proper.rate_nonneg k))⟩

theorem Pays.cast (h : Pays d a as bs) (same : ∀ k, a k = b k) : Pays d b as bs :=
  (funext same : a = b) ▸ h

theorem Pays.nothing : Pays d (fun _ => 0) [] [] :=
  ⟨trivial, fun _ => le_of_eq ((mul_zero _).trans (zero_mul _).symm)⟩

@[elab_as_elim] theorem Aligned.induction {motive : ∀ as bs, Aligned as bs → Prop}
    (nil : motive [] [] trivial)
    (cons : ∀ {a b as bs} (first : a.Matches b) (rest : Aligned as bs), motive as bs rest →
      motive (a :: as) (b :: bs) ⟨first, rest⟩) (h : Aligned as bs) : motive as bs h := by
  induction as generalizing bs with
  | nil => cases bs; exact nil; exact h.elim
  | cons _ _ ih => cases bs; exact h.elim; exact cons h.1 h.2 (ih h.2)

theorem Aligned.same_length (h : Aligned as bs) : as.length = bs.length :=
  h.induction rfl fun _ _ => congrArg (· + 1)

theorem Aligned.followed (later : Aligned cs ds) (h : Aligned as bs) :
    Aligned (as ++ cs) (bs ++ ds) ∧
      ∀ k, (loss k (as ++ cs) (bs ++ ds) : R) = loss k as bs + loss k cs ds :=
  h.induction ⟨later, fun _ => (zero_add _).symm⟩ fun first _ rest =>
    ⟨⟨first, rest.1⟩, fun k => by apply (congrArg (_ + ·) (rest.2 k)).trans (add_assoc ..).symm⟩

/-- The losses of successive releases add up. -/
theorem Pays.followed (first : Pays d a as bs) (second : Pays d b cs ds) :
    Pays d (fun k => a k + b k) (as ++ cs) (bs ++ ds) := by
  obtain ⟨aligned, sum⟩ := Aligned.followed (R := R) second.1 first.1
  refine ⟨aligned, fun k => ?_⟩
  rewrite [sum, mul_add, add_mul]
  exact add_le_add (first.2 k) (second.2 k)

end Forte
