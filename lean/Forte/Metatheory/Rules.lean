import Forte.Spec.Calculus.Typing
/-!
# Lookups, subtyping, and derived rules
-/
namespace Forte

section Lookups
variable {α β : Type}

theorem bind_returns {o : Option α} {f : α → Option β} {b : β} (h : o.bind f = some b) :
    ∃ a, o = some a ∧ f a = some b :=
  match o, h with
  | some a, h => ⟨a, rfl, h⟩

theorem map_returns {o : Option α} {f : α → β} {b : β} (h : o.map f = some b) :
    ∃ a, o = some a ∧ f a = b :=
  match o, h with
  | some a, h => ⟨a, rfl, Option.some.inj h⟩

theorem cond_beq_self (x : Nat) (a b : α) : cond (Nat.beq x x) a b = a := by
  rw [Nat.beq_refl]; rfl

theorem cond_beq_ne {x y : Nat} (h : x ≠ y) (a b : α) : cond (Nat.beq x y) a b = b := by
  cases same : Nat.beq x y
  · rfl
  · exact absurd (Nat.eq_of_beq_eq_true same) h

variable {x y : Local} {a b : α} {Γ : List (Local × α)}

theorem find_here : find ((x, a) :: Γ) x = some a := cond_beq_self ..

theorem find_there (h : x ≠ y) : find ((y, a) :: Γ) x = find Γ x := cond_beq_ne h ..

theorem update_here : update ((x, b) :: Γ) x a = (x, a) :: Γ := cond_beq_self ..

theorem update_there (h : x ≠ y) : update ((y, b) :: Γ) x a = (y, b) :: update Γ x a :=
  cond_beq_ne h ..

theorem find_update_ne (h : x ≠ y) : find (update Γ y a) x = find Γ x := by
  induction Γ with
  | nil => rfl
  | cons first Γ ih =>
    obtain ⟨z, b⟩ := first
    by_cases here : y = z
    · subst here; rw [update_here, find_there h, find_there h]
    · rw [update_there here]; exact congrArg (cond _ _) ih

theorem find_update_self (h : find Γ x = some b) : find (update Γ x a) x = some a := by
  induction Γ with
  | nil => cases h
  | cons first Γ ih =>
    obtain ⟨z, c⟩ := first
    by_cases here : x = z
    · subst here; rw [update_here, find_here]
    · rw [find_there here] at h; rw [update_there here, find_there here, ih h]

theorem findAll_cons {xs : List Local} {as : List α} (first : find Γ x = some a)
    (rest : findAll Γ xs = some as) : findAll Γ (x :: xs) = some (a :: as) := by
  unfold findAll; rw [first, rest]; rfl

/-- Induction on a successful `findAll`. -/
theorem findAll_induction {motive : List Local → List α → Prop} (nil : motive [] [])
    (cons : ∀ x a xs as, find Γ x = some a → findAll Γ xs = some as → motive xs as →
      motive (x :: xs) (a :: as)) :
    ∀ {xs as}, findAll Γ xs = some as → motive xs as
  | [], _, h => Option.some.inj h ▸ nil
  | x :: xs, _, h =>
    have ⟨a, first, h⟩ := bind_returns (o := find Γ x) h
    have ⟨as, rest, h⟩ := map_returns h
    h ▸ cons x a xs as first rest (findAll_induction nil cons rest)

theorem findAll_cons_returns {xs : List Local} {all : List α} (h : findAll Γ (x :: xs) = some all) :
    ∃ a as, find Γ x = some a ∧ findAll Γ xs = some as ∧ all = a :: as :=
  have ⟨a, first, h⟩ := bind_returns (o := find Γ x) h
  have ⟨as, rest, h⟩ := map_returns h
  ⟨a, as, first, rest, h.symm⟩

theorem findAll_update {xs : List Local} (h : ∀ x, x ∈ xs → y ≠ x) :
    findAll (update Γ y a) xs = findAll Γ xs := by
  induction xs with
  | nil => rfl
  | cons x xs ih =>
    unfold findAll
    rw [find_update_ne (h x (.head _)).symm, ih fun x mem => h x (.tail _ mem)]

end Lookups

theorem range_shift (n : Nat) : List.range (n + 1) = 0 :: (List.range n).map (· + 1) := by
  induction n with
  | zero => rfl
  | succ n ih =>
    exact List.range_succ.trans ((congrArg (· ++ _) ih).trans
      (by rw [List.range_succ, List.map_append]; rfl))

theorem range_distinct (n : Nat) : (List.range n).Nodup := by
  have shift {cs : List Nat} (apart : cs.Nodup) : (cs.map (· + 1)).Nodup := by
    induction apart with
    | nil => exact .nil
    | cons fresh _ ih =>
      refine .cons (fun _ mem same => ?_) ih
      obtain ⟨c, old, rfl⟩ := List.mem_map.1 mem
      exact fresh c old (Nat.succ.inj same)
  induction n with
  | zero => exact .nil
  | succ n ih =>
    rw [range_shift]
    refine .cons (fun _ mem same => ?_) (shift ih)
    obtain ⟨c, _, rfl⟩ := List.mem_map.1 mem
    exact Nat.succ_ne_zero c same.symm

theorem getD_range {α : Type} (default : α) : ∀ vs : List α,
    (List.range vs.length).map (fun c => vs.getD c default) = vs
  | [] => rfl
  | v :: vs => by
    have shifted : (fun c => (v :: vs).getD c default) ∘ (· + 1) = fun c => vs.getD c default :=
      funext fun c => by apply List.getD_cons_succ (x := v) (xs := vs) (n := c)
    rw [List.length_cons, range_shift, List.map_cons, List.map_map, List.getD_cons_zero]
    rw [shifted, getD_range default vs]

theorem drop_succ {α : Type} : ∀ (n : Nat) (as : List α), (as.drop n).drop 1 = as.drop (n + 1)
  | 0, _ | _ + 1, [] => rfl
  | n + 1, _ :: as => drop_succ n as

variable {R P : Type} [OrderedField R]

theorem Ty.Sub.trans {τ υ φ : Ty R} (first : τ.Sub υ) (second : υ.Sub φ) : τ.Sub φ := by
  induction second generalizing τ with
  | refl => exact first
  | forget => exact .forget τ
  | sens raise =>
    cases first with
    | refl => exact .sens raise
    | sens earlier => exact .sens fun i => OrderedRing.le_trans (earlier i) (raise i)
  | pair left right ihLeft ihRight =>
    cases first with
    | refl => exact .pair left right
    | pair a b => exact .pair (ihLeft a) (ihRight b)

theorem Ctx.Sub.refl : ∀ Γ : Ctx R, Ctx.Sub Γ Γ
  | [] => .nil
  | (_, τ) :: Γ => .cons (.refl τ) (Ctx.Sub.refl Γ)

theorem Ctx.Sub.trans {Γ Δ Θ : Ctx R} (first : Ctx.Sub Γ Δ) (second : Ctx.Sub Δ Θ) :
    Ctx.Sub Γ Θ := by
  induction first generalizing Θ with
  | nil => exact second
  | cons head _ ih =>
    cases second with
    | cons next rest => exact .cons (head.trans next) (ih rest)

variable {Apart : List Local → Prop} {S : P → Sig R} {F : Nat → Sig R} {Γ : Ctx R} {e : Expr P}

/-- The set of endings may grow. -/
theorem Derives.imp {M Q : Post R} (typed : Derives Apart S F Γ e M)
    (grow : ∀ τ Δ, M τ Δ → Q τ Δ) : Derives Apart S F Γ e Q :=
  .sub (.refl Γ) typed fun τ Δ h => ⟨τ, Δ, .refl τ, .refl Δ, grow τ Δ h⟩

/-- No derivation gets round the side condition of a call. -/
theorem Derives.apart {Q : Post R} (typed : Derives Apart S F Γ e Q) {f zs args}
    (call : e = .call f zs args) : Apart zs := by
  induction typed with
  | call apart => cases call; exact apart
  | sub _ _ _ ih => exact ih call
  | _ => cases call

end Forte
