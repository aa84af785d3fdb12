import Forte.Checker.Goals
/-!
# What symbolic types and states stand for

A list `xs` gives the values of the variables in scope. A symbolic type stands for a type if it
evaluates to it whatever the later variables turn out to be. So nothing is lost when a call brings
new variables into scope, and no lemma has to speak of free variables.
-/
namespace Forte.Checker

variable {R : Type} [OrderedField R] {η η' : Nat → Env R}

/-! ## Scopes -/

variable {xs xs' as bs : List R} {σ σ' : Nat → Ix} {ε : Nat → EnvIx}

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
  rewrite [entry_append, size]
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
    (map (substIx σ) s).map (Ix.eval (entry xs')) = s.map (Ix.eval (entry as)) := by
  rewrite [map_eq, List.map_map]; exact congrArg (List.map · s) (funext (h.ix grows))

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
    AllHold (entry xs') (map (substFormula σ) ps) = AllHold (entry as) ps := by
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
    GivesEnvs η xs' (suppliedEnv n envs) fun j => (item [] envs j).map (Ix.eval (entry xs)) :=
  fun _ more _ => (gives_keep size).ixs (grows.trans more) _

theorem Gives.env (h : Gives xs σ as) (envs : GivesEnvs η xs ε η') (grows : Grows xs xs')
    (s : EnvIx) : (substEnv σ ε s).eval (entry xs') η = s.eval (entry as) η' := by
  induction s with
  | coords s => exact h.ixs grows s
  | var j => exact envs xs' grows j
  | source => rfl
  | add s t left right => exact congr₂ addEnv left right
  | scale c s ih => exact congr₂ scaleEnv (h.ix grows c) ih
  | max s t left right => exact congr₂ maxEnv left right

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
  | budget x | rhoBudget x => apply congrArg (Ty.budget _) (h.ix grows x)
  | sens kind params s =>
    exact congr₂ (fun ps => Ty.sens (kind.metric ps)) (h.ixs grows params)
      (h.env envs grows s)
  | pair τ υ left right => exact congr₂ Ty.pair left right

theorem Gives.shapes (h : Gives xs σ as) (envs : GivesEnvs η xs ε η') (τs : List Shape) :
    Each (Stands η xs) (map (substShape σ ε) τs) (τs.map (Shape.eval (entry as) η')) :=
  each_map (h.shape envs) τs

theorem needs_sound {τ υ t u} (h : AllHold (entry xs) (needs τ υ)) (left : Stands η xs τ t)
    (right : Stands η xs υ u) : t.Sub u :=
  left xs .refl ▸ right xs .refl ▸ subGoals_sound (pending_sound h)

theorem needsAll_sound {τs υs ts us} (h : AllHold (entry xs) (pairGoals needs τs υs))
    (left : Each (Stands η xs) τs ts) (right : Each (Stands η xs) υs us) : Each Ty.Sub ts us := by
  induction left generalizing υs us with
  | nil => induction right with
    | nil => exact .nil
    | cons => exact not_impossible h
  | cons head _ ih => induction right with
    | nil => exact not_impossible h
    | cons other rest =>
      exact .cons (needs_sound (allHold_append h).1 head other) (ih (allHold_append h).2 rest)

theorem needsLocals_sound {ls ms Γ Δ} (h : AllHold (entry xs) (pairGoals needsLocal ls ms))
    (left : EachLocal (Stands η xs) ls Γ) (right : EachLocal (Stands η xs) ms Δ) : Ctx.Sub Γ Δ := by
  induction left generalizing ms Δ with
  | nil => induction right with
    | nil => exact .nil
    | cons => exact not_impossible h
  | cons head _ ih => induction right with
    | nil => exact not_impossible h
    | cons other rest =>
      obtain ⟨first, later⟩ := allHold_append h
      obtain ⟨same, goals⟩ | ⟨_, goals⟩ := rec_cases (AllHold (entry xs)) first
      · cases Nat.eq_of_beq_eq_true same
        exact .cons (needs_sound goals head other) (ih later rest)
      · exact not_impossible goals

/-- The state stands for the context `Γ`, when its variables have the values `xs`. -/
structure Denotes (η : Nat → Env R) (xs : List R) (s : Symbolic) (Γ : Ctx R) : Prop where
  size : xs.length = s.size
  facts : ∀ xs', Grows xs xs' → AllHold (entry xs') s.facts
  locals : EachLocal (Stands η xs) s.locals Γ

variable {s : Symbolic} {Γ Δ : Ctx R}

theorem Denotes.withLocals {ls} (h : Denotes η xs s Γ) (new : EachLocal (Stands η xs) ls Δ) :
    Denotes η xs (s.withLocals ls) Δ :=
  ⟨h.size, h.facts, new⟩

theorem Denotes.assume {p : Formula} (h : Denotes η xs s Γ)
    (holds : ∀ xs', Grows xs xs' → p.Holds (entry xs')) : Denotes η xs (s.assume p) Γ :=
  ⟨h.size, fun _ grows => ⟨holds _ grows, h.facts _ grows⟩, h.locals⟩

theorem Denotes.assumeAll {ps : List Formula} (h : Denotes η xs s Γ) (gives : Gives xs σ as)
    (holds : AllHold (entry as) ps) : Denotes η xs (s.assumeAll (map (substFormula σ) ps)) Γ := by
  induction ps generalizing s with
  | nil => exact h
  | cons p ps ih => exact ih (h.assume fun _ grows => (gives.formula grows p).mpr holds.1) holds.2

theorem Denotes.enter {ys : List R} {count ls ps} (h : Denotes η xs s Γ) (size : ys.length = count)
    (gives : Gives (xs ++ ys) σ as) (holds : AllHold (entry as) ps)
    (new : EachLocal (Stands η (xs ++ ys)) ls Δ) :
    Denotes η (xs ++ ys) (s.enter count (map (substFormula σ) ps) ls) Δ := by
  refine Denotes.assumeAll ⟨?_, fun _ grows => h.facts _ (Grows.trans ⟨ys, rfl⟩ grows), new⟩
    gives holds
  rewrite [List.length_append, h.size, size]; rfl

theorem Denotes.discharge {goals proofs} (h : Denotes η xs s Γ)
    (proved : discharge s.facts goals proofs = true) : AllHold (entry xs) goals :=
  discharge_sound (h.facts xs .refl) proved

end Forte.Checker
