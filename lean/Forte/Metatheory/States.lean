import Forte.Metatheory.Relatedness
/-!
# Related states, and what each typing rule must keep

The invariant is `StatesRelated`: a `total` budget covers the releases so far and every token that is
still alive. A value that is not yet bound takes its own share out of `total`.
-/
namespace Forte

namespace Alike
variable {α β : Type} {P P' : α → α → Prop} {Q : β → β → Prop} {H H' : List Draw → List Draw → Prop}
  {r₁ r₂ : Result α} {f g : α → Result β} {a b : α}

theorem imp (h : Alike P H r₁ r₂)
    (returned : ∀ a b, r₁ = .returns a → r₂ = .returns b → P a b → P' a b)
    (halted : ∀ as bs, H as bs → H' as bs) : Alike P' H' r₁ r₂ := by
  induction h with
  | returns h => exact .returns (returned _ _ rfl rfl h)
  | halts h => exact .halts (halted _ _ h)

theorem bind (h : Alike P H r₁ r₂) (next : ∀ a b, P a b → Alike Q H (f a) (g b)) :
    Alike Q H (r₁.bind f) (r₂.bind g) := by
  induction h with
  | returns h => exact next _ _ h
  | halts h => exact .halts h

theorem need {o₁ o₂ : Option α} (one : o₁ = some a) (two : o₂ = some b)
    (next : Alike Q H (f a) (g b)) : Alike Q H (need o₁ f) (need o₂ g) := by
  subst one two; exact next

theorem after {cs ds} (h : Alike P H r₁ r₂) (halted : ∀ as bs, H as bs → H' (cs ++ as) (ds ++ bs)) :
    Alike P H' (r₁.after cs) (r₂.after ds) := by
  induction h with
  | returns h => exact .returns h
  | halts h => exact .halts (halted _ _ h)

/-- If the first run returns, then so does the second. -/
theorem second (h : Alike P H r₁ r₂) (first : r₁ = .returns a) : ∃ b, r₂ = .returns b ∧ P a b := by
  induction h with
  | returns h => cases first; exact ⟨_, rfl, h⟩
  | halts => cases first

theorem unstuck (h : Alike P H r₁ r₂) : r₁ ≠ .stuck ∧ r₂ ≠ .stuck := by
  induction h <;> exact ⟨nofun, nofun⟩

end Alike

variable {R : Type} [OrderedField R] {d : Distances R} {total more : Credit R} {scope inner : Scope}
  {Γ Δ : Ctx R} {σ₁ σ₂ : State R} {τ : Ty R} {v₁ v₂ : Val R} {x : Local}

namespace StatesRelated

theorem cast (h : StatesRelated d scope Γ total σ₁ σ₂) (same : ∀ k, total k = more k) :
    StatesRelated d scope Γ more σ₁ σ₂ :=
  (funext same : total = more) ▸ h

/-- With a result that holds no budget. -/
theorem idle (h : StatesRelated d scope Γ total σ₁ σ₂) :
    StatesRelated d scope Γ (fun k => total k - 0) σ₁ σ₂ :=
  h.cast fun _ => (sub_zero _).symm

theorem weaken (proper : d.Proper) (h : StatesRelated d scope Γ total σ₁ σ₂)
    (grows : ∀ k, total k ≤ more k) (sub : Ctx.Sub Γ Δ) : StatesRelated d scope Δ more σ₁ σ₂ :=
  have weaker := h.stores.weaken proper sub
  ⟨weaker.1, h.clock, h.pays.more proper fun k => sub_le_sub (grows k) (weaker.2 k)⟩

theorem discard (proper : d.Proper)
    (h : StatesRelated d scope Γ (fun k => total k - τ.credit k) σ₁ σ₂)
    (value : Related d.each τ v₁ v₂) : StatesRelated d scope Γ total σ₁ σ₂ :=
  h.weaken proper (fun _ => sub_le_self _ value.credit_nonneg) (.refl Γ)

/-- Runs that halt here have paid for their releases. -/
theorem paid (proper : d.Proper) (h : StatesRelated d scope Γ total σ₁ σ₂) :
    Pays d total σ₁.draws σ₂.draws :=
  h.pays.more proper fun _ => sub_le_self _ h.stores.values.credits_nonneg

theorem push (wf : scope.Proper) (h : StatesRelated d scope Γ (fun k => total k - τ.credit k) σ₁ σ₂)
    (value : Related d.each τ v₁ v₂) : StatesRelated d (scope.push x) ((x, τ) :: Γ) total
      (σ₁.write scope.free v₁) (σ₂.write scope.free v₂) := by
  refine ⟨.cons ?_ (h.stores.unchanged fun c mem => ?_), h.clock, h.pays.cast fun _ => sub_sub ..⟩
  · rw [State.write_self, State.write_self]; exact value
  · have old := Nat.ne_of_lt (wf.2 c mem)
    exact ⟨State.write_other old, State.write_other old⟩

theorem pop (proper : d.Proper) (h : StatesRelated d (scope.push x) Γ total σ₁ σ₂) :
    StatesRelated d scope (Γ.drop 1) total σ₁ σ₂ := by
  obtain ⟨_ | ⟨first, rest⟩, clock, pays⟩ := h
  exact ⟨rest, clock,
    pays.more proper fun _ => sub_le_sub le_rfl (le_add_of_nonneg_left first.credit_nonneg)⟩

theorem pushAll {xs τs vs₁ vs₂} (wf : scope.Proper)
    (h : StatesRelated d scope Γ (fun k => total k - credits τs k) σ₁ σ₂)
    (values : AllRelated d.each τs vs₁ vs₂) (bound : extend xs τs Γ = some Δ) :
    ∃ inner σ₁' σ₂', allocate xs vs₁ scope σ₁ = some (inner, σ₁') ∧
      allocate xs vs₂ scope σ₂ = some (inner, σ₂') ∧ inner.Proper ∧
      StatesRelated d inner Δ total σ₁' σ₂' := by
  induction xs generalizing τs vs₁ vs₂ scope Γ σ₁ σ₂ with
  | nil =>
    match τs, vs₁, vs₂, values, bound with
    | [], [], [], _, bound => cases bound; exact ⟨_, _, _, rfl, rfl, wf, h.cast fun _ => sub_zero _⟩
  | cons x xs ih =>
    match τs, vs₁, vs₂, values, bound with
    | τ :: τs, _ :: _, _ :: _, values, bound =>
      refine ih (wf.push x) (push wf (h.cast fun k => ?_) values.1) values.2 bound
      rw [sub_sub, add_comm]; rfl

theorem popAll (proper : d.Proper) {σ σ' : State R} {xs vs}
    (fresh : allocate xs vs scope σ = some (inner, σ')) (h : StatesRelated d inner Γ total σ₁ σ₂) :
    StatesRelated d scope (Γ.drop xs.length) total σ₁ σ₂ := by
  induction xs generalizing vs scope σ with
  | nil => cases vs <;> cases fresh; exact h
  | cons x xs ih =>
    cases vs with
    | nil => cases fresh
    | cons =>
      have popped := (ih (scope := scope.push x) fresh).pop proper
      rw [drop_succ] at popped
      exact popped

end StatesRelated

/-- What `Γ ⊢ e : Q` claims of `one` and `two`, the runs of `e` in two worlds. -/
def Sound (d : Distances R) (Γ : Ctx R) (one two : Run R) (Q : Post R) : Prop :=
  ∀ ⦃scope total σ₁ σ₂⦄, scope.Proper → StatesRelated d scope Γ total σ₁ σ₂ →
    Alike (EndsRelated d scope Q total) (Pays d total) (one scope σ₁) (two scope σ₂)

/-- Run a sound part first, and go on from its related endings. -/
theorem Sound.andThen {one two : Run R} {M : Post R} {β : Type} {P : β → β → Prop}
    {f g : Val R × State R → Result β} (first : Sound d Γ one two M) (wf : scope.Proper)
    (related : StatesRelated d scope Γ total σ₁ σ₂)
    (next : ∀ v₁ σ₁ v₂ σ₂ τ Δ, M τ Δ → Related d.each τ v₁ v₂ →
      StatesRelated d scope Δ (fun k => total k - τ.credit k) σ₁ σ₂ →
      Alike P (Pays d total) (f (v₁, σ₁)) (g (v₂, σ₂))) :
    Alike P (Pays d total) ((one scope σ₁).bind f) ((two scope σ₂).bind g) := by
  refine (first wf related).bind ?_
  rintro ⟨_, _⟩ ⟨_, _⟩ ⟨τ, Δ, post, value, related⟩
  exact next _ _ _ _ τ Δ post value related

end Forte
