import Forte.Checker.Symbolic
import Forte.Metatheory.Rules
/-!
# What symbolic types and states stand for

A list `xs` gives the values of the variables in scope. A symbolic type stands for a type if it
evaluates to it whatever the later variables turn out to be. So nothing is lost when a call brings
new variables into scope, and no lemma has to speak of free variables.
-/
namespace Forte.Checker

/-! ## Lists -/

section Lists
variable {α β γ : Type} {r r' : α → β → Prop}

theorem both {a b : Bool} (h : (a && b) = true) : a = true ∧ b = true :=
  (Bool.and_eq_true a b).mp h

theorem congr₂ (f : α → β → γ) {a a' : α} {b b' : β} (left : a = a') (right : b = b') :
    f a b = f a' b' :=
  left ▸ right ▸ rfl

theorem must_true {o : Option α} {k : α → Bool} (h : must o k = true) :
    ∃ a, o = some a ∧ k a = true :=
  match o, h with
  | some a, h => ⟨a, rfl, h⟩

theorem cond_cases {b : Bool} {x y : α} (p : α → Prop) (h : p (cond b x y)) :
    (b = true ∧ p x) ∨ (b = false ∧ p y) :=
  match b, h with
  | true, h => .inl ⟨rfl, h⟩
  | false, h => .inr ⟨rfl, h⟩

inductive Each (r : α → β → Prop) : List α → List β → Prop
  | nil : Each r [] []
  | cons {a b as bs} : r a b → Each r as bs → Each r (a :: as) (b :: bs)

/-- The same locals, bound to related things. -/
inductive Bound (r : α → β → Prop) : List (Local × α) → List (Local × β) → Prop
  | nil : Bound r [] []
  | cons {x a b Γ Δ} : r a b → Bound r Γ Δ → Bound r ((x, a) :: Γ) ((x, b) :: Δ)

variable {as : List α} {bs : List β} {Γ : List (Local × α)} {Δ : List (Local × β)}

theorem Each.map {f : γ → α} {g : γ → β} (h : ∀ c, r (f c) (g c)) :
    ∀ cs : List γ, Each r (cs.map f) (cs.map g)
  | [] => .nil
  | c :: cs => .cons (h c) (Each.map h cs)

theorem Bound.imp (f : ∀ {a b}, r a b → r' a b) (h : Bound r Γ Δ) : Bound r' Γ Δ := by
  induction h with
  | nil => exact .nil
  | cons head _ ih => exact .cons (f head) ih

theorem Bound.find (h : Bound r Γ Δ) {x a} (found : find Γ x = some a) :
    ∃ b, find Δ x = some b ∧ r a b := by
  induction h with
  | nil => cases found
  | @cons y _ b _ _ head _ ih =>
    by_cases here : x = y
    · subst here; cases find_here.symm.trans found; exact ⟨b, find_here, head⟩
    · rw [find_there here] at found ⊢; exact ih found

theorem Bound.findAll (h : Bound r Γ Δ) {zs} (found : findAll Γ zs = some as) :
    ∃ bs, findAll Δ zs = some bs ∧ Each r as bs := by
  induction zs generalizing as with
  | nil => cases found; exact ⟨[], rfl, .nil⟩
  | cons z zs ih =>
    obtain ⟨a, as, first, rest, rfl⟩ := findAll_cons_returns found
    obtain ⟨b, first, head⟩ := h.find first
    obtain ⟨bs, rest, tail⟩ := ih rest
    exact ⟨b :: bs, findAll_cons first rest, .cons head tail⟩

theorem Bound.update (h : Bound r Γ Δ) (x : Local) {a b} (new : r a b) :
    Bound r (update Γ x a) (update Δ x b) := by
  induction h with
  | nil => exact .nil
  | @cons y _ _ _ _ head tail ih =>
    by_cases here : x = y
    · subst here; rw [update_here, update_here]; exact .cons new tail
    · rw [update_there here, update_there here]; exact .cons head ih

theorem Bound.updateAll (h : Bound r Γ Δ) (zs : List Local) (new : Each r as bs) :
    Bound r (updateAll Γ zs as) (updateAll Δ zs bs) := by
  induction new generalizing zs Γ Δ with
  | nil => cases zs <;> exact h
  | cons head _ ih =>
    cases zs with
    | nil => exact h
    | cons z zs => exact ih (h.update z head) zs

theorem Bound.extend (h : Bound r Γ Δ) {zs Γ'} (new : Each r as bs)
    (done : extend zs as Γ = some Γ') : ∃ Δ', extend zs bs Δ = some Δ' ∧ Bound r Γ' Δ' := by
  induction new generalizing zs Γ Δ with
  | nil => cases zs <;> cases done; exact ⟨Δ, rfl, h⟩
  | cons head _ ih =>
    cases zs with
    | nil => cases done
    | cons z zs => exact ih (.cons head h) done

theorem Bound.drop (h : Bound r Γ Δ) (n : Nat) : Bound r (Γ.drop n) (Δ.drop n) := by
  induction h generalizing n with
  | nil => cases n <;> exact .nil
  | cons head tail ih =>
    cases n with
    | zero => exact .cons head tail
    | succ n => exact ih n

theorem Bound.zip (zs : List Local) (h : Each r as bs) : Bound r (zs.zip as) (zs.zip bs) := by
  induction h generalizing zs with
  | nil => cases zs <;> exact .nil
  | cons head _ ih =>
    cases zs with
    | nil => exact .nil
    | cons z zs => exact .cons head (ih zs)

theorem Bound.each (h : Bound r Γ Δ) : Each r (Γ.map Prod.snd) (Δ.map Prod.snd) := by
  induction h with
  | nil => exact .nil
  | cons head _ ih => exact .cons head ih

end Lists

variable {R : Type} [OrderedField R] {ρ : Nat → R} {η η' : Nat → Env R}

/-! ## Goals -/

theorem allHold_append {ps qs : List Formula} (h : AllHold ρ (ps ++ qs)) :
    AllHold ρ ps ∧ AllHold ρ qs := by
  induction ps with
  | nil => exact ⟨trivial, h⟩
  | cons p ps ih => exact ⟨⟨h.1, (ih h.2).1⟩, (ih h.2).2⟩

theorem not_impossible {p : Prop} (h : AllHold ρ impossible) : p := absurd trivial h.1

theorem pending_sound {ps : List Formula} (h : AllHold ρ (pending ps)) : AllHold ρ ps := by
  induction ps with
  | nil => trivial
  | cons p ps ih =>
    obtain ⟨settled, h⟩ | ⟨_, h⟩ := cond_cases (AllHold ρ) h
    · exact ⟨Arith.obvious_sound settled, ih h⟩
    · exact ⟨h.1, ih h.2⟩

theorem pick_sound {facts goal k proofs tried} (known : AllHold ρ facts)
    (h : pick facts goal k proofs tried = true) : goal.Holds ρ ∧ ∃ rest, k rest = true := by
  induction proofs generalizing tried with
  | nil => cases h
  | cons proof rest ih =>
    obtain ⟨proved, h⟩ | ⟨_, h⟩ := cond_cases (· = true) h
    · exact ⟨Arith.check_sound proved known, _, h⟩
    · exact ih h

theorem discharge_sound {facts goals proofs} (known : AllHold ρ facts)
    (h : discharge facts goals proofs = true) : AllHold ρ goals := by
  induction goals generalizing proofs with
  | nil => trivial
  | cons goal goals ih =>
    obtain ⟨whole, rest⟩ | ⟨_, h⟩ := cond_cases (· = true) h
    · cases goal with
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
    | cons b t => exact congrArg (List.cons _) (ih t)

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
    obtain ⟨a, first, h⟩ := bind_returns (o := coordinates s) h
    obtain ⟨b, second, rfl⟩ := map_returns h
    rw [addCoords_eval, ← left first, ← right second]; rfl
  | scale c s ih =>
    obtain ⟨a, inner, rfl⟩ := map_returns (o := coordinates s) h
    show (s.eval ρ η).map _ = _
    rw [ih inner, List.map_map, List.map_map]; rfl

theorem equalGoals_sound {s t : List Ix} (h : AllHold ρ (equalGoals s t)) :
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
    · exact ih (s := []) h.2
    · exact ih (t := []) h.2
    · exact ih h.2

theorem envGoals_sound {m : Metric R} {s t : EnvIx}
    (h : AllHold ρ (envGoals (coordinates s) (coordinates t))) :
    Ty.Sub (.sens m (s.eval ρ η)) (.sens m (t.eval ρ η)) := by
  unfold envGoals at h
  split at h
  next first second =>
    rw [coordinates_eval first, coordinates_eval second]
    exact .sens fun i => coordGoals_sound i h
  next => exact not_impossible h

theorem kind_eq {k l : Kind} (h : Nat.beq k.ctorIdx l.ctorIdx = true) : k = l := by
  have inverse (k : Kind) :
      List.getD [.int, .real, .rows, .boundedRows, .l1, .linf, .bag, .boundedBag] k.ctorIdx .int
        = k := by cases k <;> rfl
  rw [← inverse k, Nat.eq_of_beq_eq_true h, inverse l]

theorem sub_of_eq {τ υ : Ty R} (h : τ = υ) : τ.Sub υ := h ▸ .refl τ

theorem subGoals_sound {τ υ : Shape} (h : AllHold ρ (subGoals τ υ)) :
    Ty.Sub (τ.eval ρ η) (υ.eval ρ η) := by
  induction υ generalizing τ with
  | moved => exact .forget _
  | unit => cases τ with
    | unit => exact .refl _
    | _ => exact not_impossible h
  | bool q => cases τ with
    | bool p =>
      refine sub_of_eq (congrArg Ty.bool (propext ?_))
      obtain ⟨same, _⟩ | ⟨_, ⟨there, back⟩, _⟩ := cond_cases (AllHold ρ) h
      · exact Formula.same_sound same
      · exact ⟨fun hp => there.elim (absurd hp) id, fun hq => back.elim (absurd hq) id⟩
    | _ => exact not_impossible h
  | int => cases τ with
    | int => exact sub_of_eq (congrArg Ty.int h.1)
    | _ => exact not_impossible h
  | ints => cases τ with
    | ints => exact sub_of_eq (congrArg Ty.ints h.1)
    | _ => exact not_impossible h
  | transformation => cases τ with
    | transformation => exact sub_of_eq (congrArg Ty.transformation h.1)
    | _ => exact not_impossible h
  | budget => cases τ with
    | budget => exact sub_of_eq (congrArg Ty.budget h.1)
    | _ => exact not_impossible h
  | sens l qs t => cases τ with
    | sens k ps s =>
      obtain ⟨same, h⟩ | ⟨_, h⟩ := cond_cases (AllHold ρ) h
      · obtain ⟨params, envs⟩ := allHold_append h
        show Ty.Sub (.sens (k.metric (ps.map _)) _) _
        rw [kind_eq same, equalGoals_sound params]
        exact envGoals_sound envs
      · exact not_impossible h
    | _ => exact not_impossible h
  | pair _ _ left right => cases τ with
    | pair => exact .pair (left (allHold_append h).1) (right (allHold_append h).2)
    | _ => exact not_impossible h

/-! ## Scopes -/

variable {xs xs' xs'' as bs : List R} {σ σ' : Nat → Ix} {ε : Nat → EnvIx}

/-- The scope `xs'` has the variables of `xs`, and perhaps more. -/
def Grows (xs xs' : List R) : Prop := ∃ ys, xs' = xs ++ ys

omit [OrderedField R] in
theorem Grows.refl : Grows xs xs := ⟨[], (List.append_nil xs).symm⟩

omit [OrderedField R] in
theorem Grows.trans : Grows xs xs' → Grows xs' xs'' → Grows xs xs''
  | ⟨ys, first⟩, ⟨zs, second⟩ => ⟨ys ++ zs, by rw [second, first, List.append_assoc]⟩

theorem entry_append (as bs : List R) (i : Nat) :
    entry (as ++ bs) i = cond (Nat.ble as.length i) (entry bs (i - as.length)) (entry as i) := by
  induction as generalizing i with
  | nil => cases i <;> rfl
  | cons a as ih =>
    cases i with
    | zero => rfl
    | succ i => rw [List.length_cons, Nat.succ_sub_succ]; exact ih i

theorem entry_beyond (as : List R) {i : Nat} (h : Nat.ble as.length i = true) : entry as i = 0 := by
  have padded := entry_append as [] i
  rw [List.append_nil, h] at padded
  exact padded

/-- In the scope `xs` and in every larger one, the substitution gives the values `as`. -/
def Gives (xs : List R) (σ : Nat → Ix) (as : List R) : Prop :=
  ∀ xs', Grows xs xs' → ∀ i, (σ i).eval (entry xs') = entry as i

theorem Gives.grow (h : Gives xs σ as) (grows : Grows xs xs') : Gives xs' σ as :=
  fun _ more => h _ (grows.trans more)

theorem gives_keep {n : Nat} (size : xs.length = n) : Gives xs (keep n) xs := by
  rintro _ ⟨ys, rfl⟩ i
  subst size
  unfold keep
  cases beyond : Nat.ble xs.length i
  · exact (entry_append xs ys i).trans (by rw [beyond]; rfl)
  · exact (entry_beyond xs beyond).symm

theorem gives_more {n m : Nat} (old : xs.length = n) (new : as.length = m) :
    Gives (xs ++ as) (keep (Nat.add n m)) (xs ++ as) :=
  gives_keep (by rw [List.length_append, old, new]; rfl)

theorem gives_fresh {n m : Nat} (old : xs.length = n) (new : as.length = m) :
    Gives (xs ++ as) (fresh n m) as := by
  intro xs' grows i
  refine (gives_more old new xs' grows (n + i)).trans ?_
  rw [entry_append, old, Nat.ble_eq_true_of_le (Nat.le_add_right n i), Nat.add_sub_cancel_left]
  rfl

theorem Gives.join {n : Nat} (left : Gives xs σ as) (size : as.length = n)
    (right : Gives xs σ' bs) : Gives xs (join n σ σ') (as ++ bs) := by
  intro xs' grows i
  unfold Checker.join
  rw [entry_append, size]
  cases Nat.ble n i
  · exact left xs' grows i
  · exact right xs' grows (i - n)

theorem Gives.ix (h : Gives xs σ as) (grows : Grows xs xs') (a : Ix) :
    (substIx σ a).eval (entry xs') = a.eval (entry as) := by
  induction a with
  | var i => exact h xs' grows i
  | lit => rfl
  | add a b left right => exact congr₂ (fun x y : R => x + y) left right
  | sub a b left right => exact congr₂ (fun x y : R => x - y) left right
  | mul a b left right => exact congr₂ (fun x y : R => x * y) left right
  | app f a b left right => exact congr₂ f.eval left right

theorem Gives.ixs (h : Gives xs σ as) (grows : Grows xs xs') (s : List Ix) :
    (s.map (substIx σ)).map (Ix.eval (entry xs')) = s.map (Ix.eval (entry as)) := by
  rw [List.map_map]; exact congrArg (List.map · s) (funext (h.ix grows))

theorem Gives.formula (h : Gives xs σ as) (grows : Grows xs xs') (p : Formula) :
    (substFormula σ p).Holds (entry xs') = p.Holds (entry as) := by
  induction p with
  | true => rfl
  | le a b => exact congr₂ (fun x y : R => x ≤ y) (h.ix grows a) (h.ix grows b)
  | lt a b => exact congr₂ (fun x y : R => x < y) (h.ix grows a) (h.ix grows b)
  | eq a b => exact congr₂ (fun x y : R => x = y) (h.ix grows a) (h.ix grows b)
  | whole a => exact congrArg Whole (h.ix grows a)
  | not p ih => exact congrArg Not ih
  | and p q left right => exact congr₂ And left right
  | or p q left right => exact congr₂ Or left right

theorem Gives.formulas (h : Gives xs σ as) (grows : Grows xs xs') (ps : List Formula) :
    AllHold (entry xs') (ps.map (substFormula σ)) = AllHold (entry as) ps := by
  induction ps with
  | nil => rfl
  | cons p ps ih => exact congr₂ And (h.formula grows p) ih

theorem gives_supplied {n : Nat} (size : xs.length = n) (values : List Ix) :
    Gives xs (supplied n values) (values.map (Ix.eval (entry xs))) := by
  intro xs' grows i
  refine ((gives_keep size).ix grows _).trans ?_
  induction values generalizing i with
  | nil => rfl
  | cons v values ih =>
    cases i with
    | zero => rfl
    | succ i => exact ih i

/-- The same for environments. -/
def GivesEnvs (η : Nat → Env R) (xs : List R) (ε : Nat → EnvIx) (η' : Nat → Env R) : Prop :=
  ∀ xs', Grows xs xs' → ∀ j, (ε j).eval (entry xs') η = η' j

theorem givesEnvs_var : GivesEnvs η xs .var η := fun _ _ _ => rfl

theorem givesEnvs_supplied {n : Nat} (size : xs.length = n) (envs : List (List Ix))
    (grows : Grows xs xs') :
    GivesEnvs η xs' (suppliedEnv n envs) fun j => (envs.getD j []).map (Ix.eval (entry xs)) :=
  fun _ more _ => (gives_keep size).ixs (grows.trans more) _

theorem Gives.env (h : Gives xs σ as) (envs : GivesEnvs η xs ε η') (grows : Grows xs xs')
    (s : EnvIx) : (substEnv σ ε s).eval (entry xs') η = s.eval (entry as) η' := by
  induction s with
  | coords s => exact h.ixs grows s
  | var j => exact envs xs' grows j
  | source => rfl
  | add s t left right => exact congr₂ addEnv left right
  | scale c s ih => exact congr₂ scaleEnv (h.ix grows c) ih

/-! ## Types and states -/

/-- In the scope `xs` and in every larger one, the symbolic type `τ` evaluates to `t`. -/
def Stands (η : Nat → Env R) (xs : List R) (τ : Shape) (t : Ty R) : Prop :=
  ∀ xs', Grows xs xs' → τ.eval (entry xs') η = t

theorem Stands.grow {τ t} (h : Stands η xs τ t) (grows : Grows xs xs') : Stands η xs' τ t :=
  fun _ more => h _ (grows.trans more)

theorem Stands.pair {τ υ t u} (left : Stands η xs τ t) (right : Stands η xs υ u) :
    Stands η xs (.pair τ υ) (.pair t u) :=
  fun _ grows => congr₂ Ty.pair (left _ grows) (right _ grows)

theorem Gives.shape (h : Gives xs σ as) (envs : GivesEnvs η xs ε η') (τ : Shape) :
    Stands η xs (substShape σ ε τ) (τ.eval (entry as) η') := by
  intro xs' grows
  induction τ with
  | unit | moved => rfl
  | bool p => exact congrArg Ty.bool (h.formula grows p)
  | int x => exact congrArg Ty.int (h.ix grows x)
  | ints x => exact congrArg Ty.ints (h.ix grows x)
  | transformation x => exact congrArg Ty.transformation (h.ix grows x)
  | budget x => exact congrArg Ty.budget (h.ix grows x)
  | sens kind params s =>
    exact congr₂ (fun ps => Ty.sens (kind.metric ps)) (h.ixs grows params)
      (h.env envs grows s)
  | pair τ υ left right => exact congr₂ Ty.pair left right

theorem Gives.shapes (h : Gives xs σ as) (envs : GivesEnvs η xs ε η') (τs : List Shape) :
    Each (Stands η xs) (τs.map (substShape σ ε)) (τs.map (Shape.eval (entry as) η')) :=
  .map (h.shape envs) τs

theorem needs_sound {τ υ t u} (h : AllHold (entry xs) (needs τ υ)) (left : Stands η xs τ t)
    (right : Stands η xs υ u) : t.Sub u :=
  left xs .refl ▸ right xs .refl ▸ subGoals_sound (pending_sound h)

theorem needsAll_sound {τs υs ts us} (h : AllHold (entry xs) (needsAll τs υs))
    (left : Each (Stands η xs) τs ts) (right : Each (Stands η xs) υs us) : Each Ty.Sub ts us := by
  induction left generalizing υs us with
  | nil => cases right with
    | nil => exact .nil
    | cons => exact not_impossible h
  | cons head _ ih => cases right with
    | nil => exact not_impossible h
    | cons other rest =>
      exact .cons (needs_sound (allHold_append h).1 head other) (ih (allHold_append h).2 rest)

theorem needsLocals_sound {ls ms Γ Δ} (h : AllHold (entry xs) (needsLocals ls ms))
    (left : Bound (Stands η xs) ls Γ) (right : Bound (Stands η xs) ms Δ) : Ctx.Sub Γ Δ := by
  induction left generalizing ms Δ with
  | nil => cases right with
    | nil => exact .nil
    | cons => exact not_impossible h
  | cons head _ ih => cases right with
    | nil => exact not_impossible h
    | cons other rest =>
      obtain ⟨same, goals⟩ | ⟨_, h⟩ := cond_cases (AllHold (entry xs)) h
      · cases Nat.eq_of_beq_eq_true same
        obtain ⟨first, later⟩ := allHold_append goals
        exact .cons (needs_sound first head other) (ih later rest)
      · exact not_impossible h

/-- The state stands for the context `Γ`, when its variables have the values `xs`. -/
structure Denotes (η : Nat → Env R) (xs : List R) (s : State) (Γ : Ctx R) : Prop where
  size : xs.length = s.size
  facts : ∀ xs', Grows xs xs' → AllHold (entry xs') s.facts
  locals : Bound (Stands η xs) s.locals Γ

variable {s : State} {Γ Δ : Ctx R}

theorem Denotes.withLocals {ls} (h : Denotes η xs s Γ) (new : Bound (Stands η xs) ls Δ) :
    Denotes η xs (s.withLocals ls) Δ :=
  ⟨h.size, h.facts, new⟩

theorem Denotes.assume {p : Formula} (h : Denotes η xs s Γ)
    (holds : ∀ xs', Grows xs xs' → p.Holds (entry xs')) : Denotes η xs (s.assume p) Γ :=
  ⟨h.size, fun _ grows => ⟨holds _ grows, h.facts _ grows⟩, h.locals⟩

theorem Denotes.assumeAll {ps : List Formula} (h : Denotes η xs s Γ) (gives : Gives xs σ as)
    (holds : AllHold (entry as) ps) : Denotes η xs (s.assumeAll (ps.map (substFormula σ))) Γ := by
  induction ps generalizing s with
  | nil => exact h
  | cons p ps ih => exact ih (h.assume fun _ grows => (gives.formula grows p).mpr holds.1) holds.2

theorem Denotes.enter {ys : List R} {count ls ps} (h : Denotes η xs s Γ) (size : ys.length = count)
    (gives : Gives (xs ++ ys) σ as) (holds : AllHold (entry as) ps)
    (new : Bound (Stands η (xs ++ ys)) ls Δ) :
    Denotes η (xs ++ ys) (s.enter count (ps.map (substFormula σ)) ls) Δ := by
  refine Denotes.assumeAll ⟨?_, fun _ grows => h.facts _ (Grows.trans ⟨ys, rfl⟩ grows), new⟩
    gives holds
  rw [List.length_append, h.size, size]; rfl

theorem Denotes.discharge {goals proofs} (h : Denotes η xs s Γ)
    (proved : discharge s.facts goals proofs = true) : AllHold (entry xs) goals :=
  discharge_sound (h.facts xs .refl) proved

end Forte.Checker
