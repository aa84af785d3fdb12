import Forte.Checker.Symbolic
import Forte.Metatheory.Pointwise
/-!
# The checker's lists and goals

Its list functions are the usual ones, a discharged goal holds, and the goals of two types make one
a subtype of the other.
-/
namespace Forte.Checker

/-! ## Lists -/

section Lists
variable {α β γ : Type} {r : α → β → Prop}

theorem both {a b : Bool} (h : (a && b) = true) : a = true ∧ b = true :=
  (Bool.and_eq_true a b).mp h

theorem must_true {o : Option α} {k : α → Bool} (h : must o k = true) :
    ∃ a, o = some a ∧ k a = true :=
  match o, h with
  | some a, h => ⟨a, rfl, h⟩

theorem rec_cases {b : Bool} {no yes : α} (p : α → Prop) (h : p (b.rec no yes)) :
    (b = true ∧ p yes) ∨ (b = false ∧ p no) :=
  match b, h with
  | true, h => .inl ⟨rfl, h⟩
  | false, h => .inr ⟨rfl, h⟩

theorem map_eq (f : α → β) : ∀ as, map f as = as.map f
  | [] => rfl
  | _ :: as => congrArg (List.cons _) (map_eq f as)

theorem length_eq : ∀ as : List α, length as = as.length
  | [] => rfl
  | _ :: as => congrArg Nat.succ (length_eq as)

/-- How the checker counts the derivation's values. -/
theorem counted {f : α → β} {as : List α} {n : Nat} (h : Nat.beq (length as) n = true) :
    (as.map f).length = n := by
  rw [List.length_map, ← length_eq, Nat.eq_of_beq_eq_true h]

theorem lookup_eq (x : Local) : ∀ Γ : List (Local × α), lookup x Γ = find Γ x
  | [] => rfl
  | (y, a) :: Γ => by
    show ((Nat.beq x y).rec (lookup x Γ) (some a) : Option α) = cond (Nat.beq x y) _ (find Γ x)
    rw [lookup_eq x Γ]; cases Nat.beq x y <;> rfl

theorem rebind_eq (x : Local) (a : α) : ∀ Γ, rebind x a Γ = update Γ x a
  | [] => rfl
  | (y, b) :: Γ => by
    show ((Nat.beq x y).rec ((y, b) :: rebind x a Γ) ((y, a) :: Γ) : List (Local × α)) =
      cond (Nat.beq x y) _ _
    rw [rebind_eq x a Γ]; cases Nat.beq x y <;> rfl

theorem lookupAll_eq (Γ : List (Local × α)) : ∀ xs, lookupAll Γ xs = findAll Γ xs
  | [] => rfl
  | x :: xs => by
    show Option.rec (motive := fun _ => Option (List α)) none
      (fun a => (lookupAll Γ xs).rec none fun as => some (a :: as)) (lookup x Γ) =
        (find Γ x).bind fun a => (findAll Γ xs).map (a :: ·)
    rw [lookup_eq, lookupAll_eq Γ xs]; cases find Γ x <;> cases findAll Γ xs <;> rfl

theorem rebindAll_eq : ∀ (xs) (as : List α) (Γ), rebindAll xs as Γ = updateAll Γ xs as
  | [], _, _ | _ :: _, [], _ => rfl
  | x :: xs, a :: as, Γ => (rebindAll_eq xs as _).trans (congrArg (updateAll · xs as) (rebind_eq x a Γ))

theorem each_map {f : γ → α} {g : γ → β} (h : ∀ c, r (f c) (g c)) :
    ∀ cs : List γ, Each r (map f cs) (cs.map g)
  | [] => .nil
  | c :: cs => .cons (h c) (each_map h cs)

variable {as : List α} {bs : List β} {Γ : List (Local × α)} {Δ : List (Local × β)}

theorem each_rebind (h : EachLocal r Γ Δ) (x : Local) {a b} (new : r a b) :
    EachLocal r (rebind x a Γ) (update Δ x b) :=
  rebind_eq x a Γ ▸ h.update x new

theorem each_rebindAll (h : EachLocal r Γ Δ) (zs : List Local) (new : Each r as bs) :
    EachLocal r (rebindAll zs as Γ) (updateAll Δ zs bs) :=
  rebindAll_eq zs as Γ ▸ h.updateAll zs new

end Lists

variable {R : Type} [OrderedField R] {ρ : Nat → R} {η η' : Nat → Env R}

/-! ## Goals -/

theorem allHold_append {ps qs : List Formula} (h : AllHold ρ (append ps qs)) :
    AllHold ρ ps ∧ AllHold ρ qs := by
  induction ps with
  | nil => exact ⟨trivial, h⟩
  | cons p ps ih => exact ⟨⟨h.1, (ih h.2).1⟩, (ih h.2).2⟩

theorem not_impossible {p : Prop} (h : AllHold ρ impossible) : p := absurd trivial h.1

theorem pending_sound {ps : List Formula} (h : AllHold ρ (pending ps)) : AllHold ρ ps := by
  induction ps with
  | nil => trivial
  | cons p ps ih =>
    obtain ⟨settled, h⟩ | ⟨_, h⟩ := rec_cases (AllHold ρ) h
    · exact ⟨Arith.obvious_sound settled, ih h⟩
    · exact ⟨h.1, ih h.2⟩

theorem item_holds : ∀ {facts}, AllHold ρ facts → ∀ i, (item Formula.true facts i).Holds ρ
  | [], _, _ => trivial
  | _ :: _, known, 0 => known.1
  | _ :: _, known, i + 1 => item_holds known.2 i

theorem Why.shows_sound {why : Why} {facts goal} (known : AllHold ρ facts)
    (h : why.shows facts goal = true) : goal.Holds ρ := by
  induction why generalizing goal with
  | arith => exact Arith.check_sound h known
  | fact i => exact (Formula.same_sound h).1 (item_holds known i)
  | both _ _ first second => cases goal with
    | and => exact ⟨first (Checker.both h).1, second (Checker.both h).2⟩
    | _ => cases h
  | left _ side => cases goal with
    | or => exact .inl (side h)
    | _ => cases h
  | right _ side => cases goal with
    | or => exact .inr (side h)
    | _ => cases h

theorem pick_sound {facts goal k proofs tried} (known : AllHold ρ facts)
    (h : pick facts goal k proofs tried = true) : goal.Holds ρ ∧ ∃ rest, k rest = true := by
  induction proofs generalizing tried with
  | nil => cases h
  | cons proof rest ih =>
    obtain ⟨proved, h⟩ | ⟨_, h⟩ := rec_cases (· = true) h
    · exact ⟨Why.shows_sound known proved, _, h⟩
    · exact ih h

theorem discharge_sound {facts goals proofs} (known : AllHold ρ facts)
    (h : discharge facts goals proofs = true) : AllHold ρ goals := by
  induction goals generalizing proofs with
  | nil => trivial
  | cons goal goals ih =>
    obtain ⟨whole, rest⟩ | ⟨_, h⟩ := rec_cases (· = true) h
    · induction goal with
      | whole a => exact ⟨Ix.isWhole_sound whole known, ih rest⟩
      | _ => cases whole
    · obtain ⟨holds, _, h⟩ := pick_sound known h
      exact ⟨holds, ih h⟩

/-! ## Subtyping -/

theorem addCoords_eval (s t : List Ix) :
    (addCoords s t).map (Ix.eval ρ) = addEnv (s.map (Ix.eval ρ)) (t.map (Ix.eval ρ)) := by
  induction s generalizing t with
  | nil => rfl
  | cons a s ih =>
    cases t with
    | nil => rfl
    | cons b t => apply congrArg (List.cons _) (ih t)

theorem maxCoords_eval (s t : List Ix) :
    (maxCoords s t).map (Ix.eval ρ) = maxEnv (s.map (Ix.eval ρ)) (t.map (Ix.eval ρ)) := by
  induction s generalizing t with
  | nil =>
    show (map _ t).map _ = (t.map _).map _
    rewrite [map_eq, List.map_map, List.map_map]; rfl
  | cons a s ih => cases t <;> apply congrArg (List.cons _) (ih _)

theorem sourceCoords_eval : ∀ x, (sourceCoords x).map (Ix.eval ρ) = sourceEnv x
  | 0 => rfl
  | x + 1 => congrArg (List.cons _) (sourceCoords_eval x)

theorem coordinates_eval {s : EnvIx} {cs} (h : coordinates s = some cs) :
    s.eval ρ η = cs.map (Ix.eval ρ) := by
  induction s generalizing cs with
  | coords s => cases h; rfl
  | var => cases h
  | source x => cases h; exact (sourceCoords_eval x).symm
  | add s t left right =>
    change ((coordinates s).rec none fun a => (coordinates t).rec none fun b =>
      some (addCoords a b) : Option (List Ix)) = _ at h
    generalize coordinates s = a, coordinates t = b at h left right
    cases a <;> cases b <;> cases h
    rw [addCoords_eval, ← left rfl, ← right rfl]; rfl
  | scale c s ih =>
    change ((coordinates s).rec none fun a => some (map (.mul c) a) : Option (List Ix)) = _ at h
    generalize coordinates s = a at h ih
    cases a <;> cases h
    show (s.eval ρ η).map _ = _
    rewrite [ih rfl, map_eq, List.map_map, List.map_map]; rfl
  | max s t left right =>
    change ((coordinates s).rec none fun a => (coordinates t).rec none fun b =>
      some (maxCoords a b) : Option (List Ix)) = _ at h
    generalize coordinates s = a, coordinates t = b at h left right
    cases a <;> cases b <;> cases h
    rw [maxCoords_eval, ← left rfl, ← right rfl]; rfl

theorem equalGoals_sound {s t : List Ix} (h : AllHold ρ (pairGoals (fun a b => [.eq a b]) s t)) :
    s.map (Ix.eval ρ) = t.map (Ix.eval ρ) := by
  induction s generalizing t with
  | nil => cases t with
    | nil => rfl
    | cons => exact not_impossible h
  | cons a s ih => cases t with
    | nil => exact not_impossible h
    | cons b t => exact congr₂ List.cons h.1 (ih h.2)

theorem coordGoals_sound (i : Nat) {s t : List Ix} (h : AllHold ρ (coordGoals s t)) :
    entry (s.map (Ix.eval ρ)) i ≤ entry (t.map (Ix.eval ρ)) i := by
  have zero : (0 : R) ≤ 0 := (OrderedRing.le_total _ _).elim id id
  induction i generalizing s t with
  | zero =>
    cases s <;> cases t
    · exact zero
    all_goals exact h.1
  | succ i ih =>
    cases s <;> cases t
    · exact zero
    · apply ih (s := []) h.2
    · apply ih (t := []) h.2
    · apply ih h.2

theorem envGoals_sound {m : Metric R} {s t : EnvIx} (h : AllHold ρ (envGoals s t)) :
    Ty.Sub (.sens m (s.eval ρ η)) (.sens m (t.eval ρ η)) := by
  unfold envGoals at h
  generalize first : coordinates s = a, second : coordinates t = b at h
  cases a <;> cases b <;> try exact not_impossible h
  rw [coordinates_eval first, coordinates_eval second]
  exact .sens fun i => coordGoals_sound i h

theorem kind_eq {k l : Kind} (h : Nat.beq k.ctorIdx l.ctorIdx = true) : k = l := by
  rw [← Kind.ofNat_ctorIdx k, Nat.eq_of_beq_eq_true h, Kind.ofNat_ctorIdx]

theorem subGoals_sound {τ υ : Shape} (h : AllHold ρ (subGoals υ τ)) :
    Ty.Sub (τ.eval ρ η) (υ.eval ρ η) := by
  induction υ generalizing τ with
  | moved => exact .forget _
  | unit => induction τ with
    | unit => exact .refl _
    | _ => exact not_impossible h
  | bool q => induction τ with
    | bool p =>
      refine sub_of_eq (congrArg Ty.bool (propext ?_))
      obtain ⟨same, _⟩ | ⟨_, ⟨there, back⟩, _⟩ := rec_cases (AllHold ρ) h
      · exact Formula.same_sound same
      · exact ⟨fun hp => there.elim (absurd hp) id, fun hq => back.elim (absurd hq) id⟩
    | _ => exact not_impossible h
  | int => induction τ with
    | int => exact sub_of_eq (congrArg Ty.int h.1)
    | _ => exact not_impossible h
  | ints => induction τ with
    | ints => exact sub_of_eq (congrArg Ty.ints h.1)
    | _ => exact not_impossible h
  | transformation => induction τ with
    | transformation => exact sub_of_eq (congrArg Ty.transformation h.1)
    | _ => exact not_impossible h
  | budget => induction τ with
    | budget => exact sub_of_eq (congrArg (Ty.budget _) h.1)
    | _ => exact not_impossible h
  | rhoBudget => induction τ with
    | rhoBudget => exact sub_of_eq (congrArg (Ty.budget _) h.1)
    | _ => exact not_impossible h
  | sens l qs t => induction τ with
    | sens k ps s =>
      obtain ⟨same, h⟩ | ⟨_, h⟩ := rec_cases (AllHold ρ) h
      · obtain ⟨params, envs⟩ := allHold_append h
        show Ty.Sub (.sens (k.metric (ps.map _)) _) _
        rw [kind_eq same, equalGoals_sound params]
        exact envGoals_sound envs
      · exact not_impossible h
    | _ => exact not_impossible h
  | pair _ _ left right => induction τ with
    | pair => exact .pair (left (allHold_append h).1) (right (allHold_append h).2)
    | _ => exact not_impossible h

end Forte.Checker
