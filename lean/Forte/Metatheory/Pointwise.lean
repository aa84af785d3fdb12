import Forte.Metatheory.Rules
/-!
# Lists, contexts and scopes, entry by entry

The checker's soundness and the model's elaboration both say what symbolic types stand for.
-/
namespace Forte

/-! ## Related lists -/

section
variable {α β : Type} {r r' : α → β → Prop}

/-- Two lists are related, entry by entry. -/
inductive Each (r : α → β → Prop) : List α → List β → Prop
  | nil : Each r [] []
  | cons {a b as bs} : r a b → Each r as bs → Each r (a :: as) (b :: bs)

/-- The same locals, bound to related things. -/
inductive EachLocal (r : α → β → Prop) : List (Local × α) → List (Local × β) → Prop
  | nil : EachLocal r [] []
  | cons {x a b Γ Δ} : r a b → EachLocal r Γ Δ → EachLocal r ((x, a) :: Γ) ((x, b) :: Δ)

variable {as : List α} {bs : List β} {Γ : List (Local × α)} {Δ : List (Local × β)}

theorem EachLocal.imp (f : ∀ {a b}, r a b → r' a b) (h : EachLocal r Γ Δ) : EachLocal r' Γ Δ := by
  induction h with
  | nil => exact .nil
  | cons head _ ih => exact .cons (f head) ih

theorem EachLocal.find (h : EachLocal r Γ Δ) {x a} (found : find Γ x = some a) :
    ∃ b, find Δ x = some b ∧ r a b := by
  induction h with
  | nil => cases found
  | @cons y _ b _ _ head _ ih =>
    by_cases here : x = y
    · subst here; cases find_here.symm.trans found; exact ⟨b, find_here, head⟩
    · rw [find_there here] at found ⊢; exact ih found

theorem EachLocal.findAll (h : EachLocal r Γ Δ) {zs} (found : findAll Γ zs = some as) :
    ∃ bs, findAll Δ zs = some bs ∧ Each r as bs := by
  induction zs generalizing as with
  | nil => cases found; exact ⟨[], rfl, .nil⟩
  | cons z zs ih =>
    obtain ⟨a, as, first, rest, rfl⟩ := findAll_cons_returns found
    obtain ⟨b, first, head⟩ := h.find first
    obtain ⟨bs, rest, tail⟩ := ih rest
    exact ⟨b :: bs, findAll_cons first rest, .cons head tail⟩

theorem EachLocal.update (h : EachLocal r Γ Δ) (x : Local) {a b} (new : r a b) :
    EachLocal r (update Γ x a) (update Δ x b) := by
  induction h with
  | nil => exact .nil
  | @cons y _ _ _ _ head tail ih =>
    by_cases here : x = y
    · subst here; rw [update_here, update_here]; exact .cons new tail
    · rw [update_there here, update_there here]; exact .cons head ih

theorem EachLocal.updateAll (h : EachLocal r Γ Δ) (zs : List Local) (new : Each r as bs) :
    EachLocal r (updateAll Γ zs as) (updateAll Δ zs bs) := by
  induction new generalizing zs Γ Δ with
  | nil => cases zs <;> exact h
  | cons head _ ih =>
    cases zs with
    | nil => exact h
    | cons z zs => exact ih (h.update z head) zs

theorem EachLocal.extend (h : EachLocal r Γ Δ) {zs Γ'} (new : Each r as bs)
    (done : extend zs as Γ = some Γ') : ∃ Δ', extend zs bs Δ = some Δ' ∧ EachLocal r Γ' Δ' := by
  induction new generalizing zs Γ Δ with
  | nil => cases zs <;> cases done; exact ⟨Δ, rfl, h⟩
  | cons head _ ih =>
    cases zs with
    | nil => cases done
    | cons z zs => exact ih (.cons head h) done

theorem EachLocal.drop (h : EachLocal r Γ Δ) (n : Nat) : EachLocal r (Γ.drop n) (Δ.drop n) := by
  induction h generalizing n with
  | nil => cases n <;> exact .nil
  | cons head tail ih =>
    cases n with
    | zero => exact .cons head tail
    | succ n => exact ih n

theorem EachLocal.zip (zs : List Local) (h : Each r as bs) : EachLocal r (zs.zip as) (zs.zip bs) := by
  induction h generalizing zs with
  | nil => cases zs <;> exact .nil
  | cons head _ ih =>
    cases zs with
    | nil => exact .nil
    | cons z zs => exact .cons head (ih zs)

theorem EachLocal.each (h : EachLocal r Γ Δ) : Each r (Γ.map Prod.snd) (Δ.map Prod.snd) := by
  induction h with
  | nil => exact .nil
  | cons head _ ih => exact .cons head ih

end

/-! ## Scopes -/

variable {R : Type}

section
variable {xs xs' xs'' : List R}

/-- The scope `xs'` has the variables of `xs`, and perhaps more. -/
def Grows (xs xs' : List R) : Prop := ∃ ys, xs' = xs ++ ys

theorem Grows.refl : Grows xs xs := ⟨[], (List.append_nil xs).symm⟩

theorem Grows.trans : Grows xs xs' → Grows xs' xs'' → Grows xs xs''
  | ⟨ys, first⟩, ⟨zs, second⟩ => ⟨ys ++ zs, by rw [second, first, List.append_assoc]⟩

end

variable [OrderedField R]

theorem entry_append (as bs : List R) (i : Nat) :
    entry (as ++ bs) i = cond (Nat.ble as.length i) (entry bs (i - as.length)) (entry as i) := by
  induction as generalizing i with
  | nil => cases i <;> rfl
  | cons a as ih =>
    cases i with
    | zero => rfl
    | succ i => rw [List.length_cons, Nat.succ_sub_succ]; apply ih i

theorem entry_beyond (as : List R) {i : Nat} (h : Nat.ble as.length i = true) : entry as i = 0 := by
  have padded := entry_append as [] i
  rw [List.append_nil, h] at padded
  exact padded

/-! ## Raising the types of locals -/

variable {Γ Δ : Ctx R} {t : Ty R}

theorem sub_of_eq {τ υ : Ty R} (h : τ = υ) : τ.Sub υ := h ▸ .refl τ

theorem sub_update {x u} (h : Ctx.Sub Γ Δ) (found : find Γ x = some t) (raise : t.Sub u) :
    Ctx.Sub Γ (update Δ x u) := by
  induction h with
  | nil => exact .nil
  | @cons y _ _ _ _ head tail ih =>
    by_cases here : x = y
    · subst here; cases find_here.symm.trans found; rw [update_here]; exact .cons raise tail
    · rw [update_there here]; exact .cons head (ih ((find_there here).symm.trans found))

omit [OrderedField R] in
theorem find_updateAll {x : Local} {zs : List Local} (h : ∀ z, z ∈ zs → x ≠ z) (us : List (Ty R)) :
    find (updateAll Γ zs us) x = find Γ x := by
  induction zs generalizing Γ us with
  | nil => rfl
  | cons z zs ih =>
    cases us with
    | nil => rfl
    | cons u us =>
      exact (ih (fun z later => h z (.tail _ later)) us).trans (find_update_ne (h z (.head _)))

/-- Distinct locals can be raised one by one to the types that a callee asks for. -/
theorem raise_borrowed {zs : List Local} {ts us} (apart : zs.Nodup)
    (found : findAll Γ zs = some ts) (raise : Each Ty.Sub ts us) :
    Ctx.Sub Γ (updateAll Γ zs us) ∧ findAll (updateAll Γ zs us) zs = some us := by
  induction apart generalizing Γ ts us with
  | nil => cases found; cases raise; exact ⟨.refl Γ, rfl⟩
  | @cons z zs new _ ih =>
    obtain ⟨t, ts, first, rest, rfl⟩ := findAll_cons_returns found
    cases raise with
    | @cons _ u _ us head tail =>
      obtain ⟨sub, others⟩ := ih (Γ := update Γ z u) ((findAll_update new).trans rest) tail
      exact ⟨(sub_update (.refl Γ) first head).trans sub,
        findAll_cons ((find_updateAll new us).trans (find_update_self first)) others⟩

theorem raise_outs {n : Nat} {us} (h : Each Ty.Sub ((Γ.drop n).map Prod.snd) us) :
    ∃ Δ, Ctx.Sub Γ Δ ∧ (Δ.drop n).map Prod.snd = us := by
  induction Γ generalizing n us with
  | nil => cases n <;> cases h <;> exact ⟨[], .nil, rfl⟩
  | cons first Γ ih =>
    cases n with
    | zero =>
      cases h with
      | @cons _ u _ _ head tail =>
        obtain ⟨Δ, sub, outs⟩ := ih (n := 0) tail
        exact ⟨(first.1, u) :: Δ, .cons head sub, congrArg (List.cons u) outs⟩
    | succ n =>
      obtain ⟨Δ, sub, outs⟩ := ih (n := n) h
      exact ⟨first :: Δ, .cons (.refl _) sub, outs⟩

/-- The endings that subtyping takes into `Q`. -/
def Below (Q : Post R) : Post R := fun t Γ => ∃ u Δ, Ty.Sub t u ∧ Ctx.Sub Γ Δ ∧ Q u Δ

end Forte
