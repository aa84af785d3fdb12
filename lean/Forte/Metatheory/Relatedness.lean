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
  rw [entry_head]
  cases s
  · show (0 : R) = 0 * b + 0; rw [zero_mul, add_zero]
  · rfl

theorem dot_raise {s t d : Env R} (apart : ∀ i, 0 ≤ entry d i)
    (raise : ∀ i, entry s i ≤ entry t i) :
    dot s d ≤ dot t d := by
  induction d generalizing s t with
  | nil => cases s <;> cases t <;> exact le_rfl
  | cons b d ih =>
    rw [dot_first, dot_first]
    refine add_le_add (mul_le_mul_of_nonneg_right (raise 0) ?_) (ih (fun i => ?_) fun i => ?_)
    · have := apart 0; rw [entry_head] at this; exact this
    · have := apart (i + 1); rw [← entry_tail] at this; exact this
    · rw [entry_tail, entry_tail]; exact raise _

variable {d : Distances R} {δ : Env R} {τ υ : Ty R} {v w : Val R}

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

theorem Related.credit_nonneg (h : Related δ τ v w) : 0 ≤ τ.credit := by
  induction τ generalizing v w with
  | budget => obtain ⟨n, _, _, rfl, nonneg⟩ := h; exact ofInt_nonneg.2 nonneg
  | pair _ _ left right =>
    obtain ⟨_, _, _, _, _, _, a, b⟩ := h
    exact add_nonneg (left a) (right b)
  | _ => exact le_rfl

theorem Related.credit_le (sub : τ.Sub υ) (h : Related δ τ v w) : υ.credit ≤ τ.credit := by
  induction sub generalizing v w with
  | refl | sens => exact le_rfl
  | forget => exact h.credit_nonneg
  | pair _ _ left right =>
    obtain ⟨_, _, _, _, _, _, a, b⟩ := h
    exact add_le_add (left a) (right b)

theorem Ty.Copyable.credit (h : τ.Copyable) : τ.credit = 0 := by
  induction τ with
  | budget => cases h
  | pair τ υ left right => show τ.credit + υ.credit = 0; rw [left h.1, right h.2, add_zero]
  | _ => rfl

theorem Ty.tuple_credit : ∀ τs : List (Ty R), (Ty.tuple τs).credit = credits τs
  | [] => rfl
  | τ :: τs => congrArg (τ.credit + ·) (Ty.tuple_credit τs)

theorem Related.literal : ∀ l : Lit, Related δ l.type l.val l.val
  | .unit => ⟨rfl, rfl⟩
  | .bool b => ⟨b, rfl, rfl, .rfl⟩
  | .int n => ⟨n, rfl, rfl, rfl⟩
  | .ints xs => ⟨xs, rfl, rfl, rfl⟩

theorem Related.items {τs : List (Ty R)} {vs : List (Val R)} (h : Related δ (Ty.tuple τs) v w)
    (items : v.items = some vs) : ∃ ws, w.items = some ws ∧ AllRelated δ τs vs ws := by
  induction τs generalizing v w vs with
  | nil => obtain ⟨rfl, rfl⟩ := h; cases items; exact ⟨[], rfl, trivial⟩
  | cons τ τs ih =>
    obtain ⟨_, rest, _, _, rfl, rfl, first, h⟩ := h
    obtain ⟨_, later, rfl⟩ := map_returns (o := rest.items) items
    obtain ⟨_, others, related⟩ := ih h later
    exact ⟨_, map_of others, first, related⟩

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

theorem AllRelated.credits_nonneg {τs vs ws} (h : AllRelated δ τs vs ws) : 0 ≤ credits τs :=
  h.induction (motive := fun τs _ _ => 0 ≤ credits τs) le_rfl
    fun _ _ _ _ _ _ first _ rest => add_nonneg first.credit_nonneg rest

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
    StoresRelated d.each s₁ s₂ cells Δ ∧ Δ.credit ≤ Γ.credit := by
  induction h generalizing Δ with
  | nil => cases sub; exact ⟨.nil, le_rfl⟩
  | cons first _ ih =>
    obtain _ | ⟨head, tail⟩ := sub
    exact ⟨.cons (first.weaken proper head) (ih tail).1,
      add_le_add (first.credit_le head) (ih tail).2⟩

theorem unchanged (h : StoresRelated δ s₁ s₂ cells Γ)
    (same : ∀ c, c ∈ cells.map Prod.snd → t₁ c = s₁ c ∧ t₂ c = s₂ c) :
    StoresRelated δ t₁ t₂ cells Γ := by
  induction h with
  | nil => exact .nil
  | @cons _ c _ _ _ first _ ih =>
    obtain ⟨one, two⟩ := same c (.head _)
    exact .cons (one ▸ two ▸ first) (ih fun c mem => same c (.tail _ mem))

theorem read {c} (h : StoresRelated δ s₁ s₂ cells Γ) (cell : find cells x = some c) :
    ∃ τ, find Γ x = some τ ∧ Related δ τ (s₁ c) (s₂ c) := by
  induction h with
  | nil => cases cell
  | @cons y _ _ _ _ first _ ih =>
    by_cases here : x = y
    · subst here; cases find_here.symm.trans cell; exact ⟨_, find_here, first⟩
    · rw [find_there here] at cell ⊢; exact ih cell

theorem readAll {zs cs τs} (h : StoresRelated δ s₁ s₂ cells Γ) (found : findAll cells zs = some cs)
    (types : findAll Γ zs = some τs) : AllRelated δ τs (cs.map s₁) (cs.map s₂) := by
  induction zs generalizing cs τs with
  | nil => cases found; cases types; trivial
  | cons z zs ih =>
    obtain ⟨c, cs, cell, later, rfl⟩ := findAll_cons_returns found
    obtain ⟨τ, τs, type, others, rfl⟩ := findAll_cons_returns types
    obtain ⟨_, same, related⟩ := h.read cell
    cases type.symm.trans same
    exact ⟨related, ih later others⟩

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
      exact ih (σ₁ := σ₁.write c v) (σ₂ := σ₂.write c w) (h.write apart cell new.1) later new.2

end StoresRelated

/-! ## The budget -/

variable {Γ : Ctx R}

theorem Ctx.credit_cons (x : Local) (τ : Ty R) (Γ : Ctx R) :
    Ctx.credit ((x, τ) :: Γ) = τ.credit + Γ.credit := rfl

theorem Ctx.credit_update {x : Local} (found : find Γ x = some τ) (υ : Ty R) :
    τ.credit + Ctx.credit (update Γ x υ) = υ.credit + Γ.credit := by
  induction Γ with
  | nil => cases found
  | cons first Γ ih =>
    obtain ⟨y, φ⟩ := first
    by_cases here : x = y
    · subst here; cases find_here.symm.trans found
      rw [update_here]; exact add_left_comm ..
    · rw [find_there here] at found
      rw [update_there here, Ctx.credit_cons, Ctx.credit_cons, add_left_comm, ih found,
        add_left_comm]

/-- Distinct locals each lend their budget once. -/
theorem Ctx.credit_updateAll {zs : List Local} {τs υs : List (Ty R)} (apart : zs.Nodup)
    (found : findAll Γ zs = some τs) (length : υs.length = zs.length) :
    Ctx.credit (updateAll Γ zs υs) = credits υs + (Γ.credit - credits τs) := by
  induction apart generalizing Γ τs υs with
  | nil =>
    cases found
    match υs, length with
    | [], _ => show Γ.credit = 0 + (Γ.credit - 0); rw [zero_add, sub_zero]
  | cons fresh _ ih =>
    obtain ⟨τ, τs, type, types, rfl⟩ := findAll_cons_returns found
    match υs, length with
    | υ :: υs, length =>
      refine (ih ((findAll_update fresh).trans types) (Nat.succ.inj length)).trans ?_
      show _ = υ.credit + credits υs + (Γ.credit - (τ.credit + credits τs))
      rw [← add_sub_add_left_eq_sub _ _ τ.credit, Ctx.credit_update type, add_sub_assoc,
        add_left_comm, add_assoc]

variable {a b : R} {as bs cs ds : List Draw}

theorem Distances.Proper.most_nonneg (proper : d.Proper) : 0 ≤ d.most :=
  le_trans (proper 0).1 (proper 0).2

theorem Pays.more (proper : d.Proper) (h : Pays d a as bs) (more : a ≤ b) : Pays d b as bs :=
  ⟨h.1, le_trans h.2 (mul_le_mul_of_nonneg_right more proper.most_nonneg)⟩

theorem Pays.nothing : Pays d 0 [] [] :=
  ⟨trivial, le_of_eq ((mul_zero _).trans (zero_mul _).symm)⟩

theorem Aligned.same_length : ∀ {as bs}, Aligned as bs → as.length = bs.length
  | [], [], _ => rfl
  | _ :: as, _ :: _, h => congrArg (· + 1) (Aligned.same_length (as := as) h.2.2.2)

theorem Aligned.followed (later : Aligned cs ds) : ∀ {as bs}, Aligned as bs →
    Aligned (as ++ cs) (bs ++ ds) ∧ (loss (as ++ cs) (bs ++ ds) : R) = loss as bs + loss cs ds
  | [], [], _ => ⟨later, (zero_add _).symm⟩
  | _ :: as, _ :: _, h =>
    have ⟨aligned, sum⟩ := Aligned.followed later (as := as) h.2.2.2
    ⟨⟨h.1, h.2.1, h.2.2.1, aligned⟩, (congrArg (_ + ·) sum).trans (add_assoc ..).symm⟩

/-- The losses of successive releases add up. -/
theorem Pays.followed (first : Pays d a as bs) (second : Pays d b cs ds) :
    Pays d (a + b) (as ++ cs) (bs ++ ds) := by
  obtain ⟨aligned, sum⟩ := Aligned.followed (R := R) second.1 first.1
  refine ⟨aligned, ?_⟩
  rw [sum, mul_add, add_mul]
  exact add_le_add first.2 second.2

end Forte
