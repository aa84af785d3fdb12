import Forte.Correspondence.Refinements
/-!
# What the model's types and contexts stand for

A list `xs` gives the values of the names in scope. A type stands for its elaboration if it is
satisfiable, and stays the same whatever the later names turn out to be. Subtyping, weakening and
opening all keep that, which is how every refinement along a derivation comes to be satisfiable.
-/
namespace Forte.Flux

/-! ## Lists -/

section Lists
variable {α β γ : Type} {r : α → β → Prop}

theorem map_dropped (f : α → β) : ∀ (n : Nat) (as : List α), (as.drop n).map f = (as.map f).drop n
  | 0, _ | _ + 1, [] => rfl
  | n + 1, _ :: as => map_dropped f n as

theorem map_taken (f : α → β) : ∀ (n : Nat) (as : List α), (as.take n).map f = (as.map f).take n
  | 0, _ | _ + 1, [] => rfl
  | n + 1, _ :: as => congrArg (List.cons _) (map_taken f n as)

theorem drop_front (bs : List α) : ∀ as : List α, (as ++ bs).drop as.length = bs
  | [] => rfl
  | _ :: as => drop_front bs as

theorem fixed_of_map {f : α → α} : ∀ {as : List α}, as.map f = as → ∀ a ∈ as, f a = a
  | [], _ => List.forall_mem_nil _
  | _ :: _, h => List.forall_mem_cons.2 ⟨(List.cons.inj h).1, fixed_of_map (List.cons.inj h).2⟩

theorem each_map {f : γ → α} {g : γ → β} : ∀ {cs : List γ}, (∀ c ∈ cs, r (f c) (g c)) →
    Each r (cs.map f) (cs.map g)
  | [], _ => .nil
  | _ :: _, h => .cons (List.forall_mem_cons.1 h).1 (each_map (List.forall_mem_cons.1 h).2)

theorem each_image {g : α → β} {as : List α} (h : ∀ a ∈ as, r a (g a)) : Each r as (as.map g) := by
  have each := each_map (f := id) h
  rwa [List.map_id] at each

theorem each_length {as bs} (h : Each r as bs) : as.length = bs.length := by
  induction h with
  | nil => rfl
  | cons _ _ ih => exact congrArg Nat.succ ih

theorem update_found {Γ : List (Local × α)} {x a} (found : find Γ x = some a) :
    update Γ x a = Γ := by
  induction Γ with
  | nil => rfl
  | cons first Γ ih =>
    obtain ⟨y, b⟩ := first
    by_cases here : x = y
    · subst here; cases find_here.symm.trans found; exact update_here
    · rw [update_there here, ih ((find_there here).symm.trans found)]

end Lists

variable {R : Type} [OrderedField R] {k n : Nat} {ρ : Nat → R} {xs xs' ys vs : List R}
  {σ σ' : List Ix} {ps : List Formula} {T U : Refined} {Ts Us : List Refined} {τ υ : Ty R}
  {τs υs : List (Ty R)} {Δ Θ : Context} {Γ : Ctx R}

/-! ## Names -/

/-- In the scope `xs` and in every larger one, the expressions `σ` have the values `vs`. -/
def Values (xs : List R) (σ : List Ix) (vs : List R) : Prop :=
  ∀ xs', Grows xs xs' → σ.map (Ix.eval (entry xs')) = vs

theorem Values.grow (h : Values xs σ vs) (grows : Grows xs xs') : Values xs' σ vs :=
  fun _ more => h _ (grows.trans more)

theorem Values.append (left : Values xs σ vs) (right : Values xs σ' ys) :
    Values xs (σ ++ σ') (vs ++ ys) :=
  fun _ grows => List.map_append.trans (congr₂ (· ++ ·) (left _ grows) (right _ grows))

theorem values_names (size : xs.length = n) : Values xs (names n) xs := by
  rintro _ ⟨ys, rfl⟩
  subst size
  refine List.map_map.trans ((List.map_congr_left fun i mem => ?_).trans (getD_range 0 xs))
  apply (entry_append xs ys i).trans
  cases past : Nat.ble xs.length i
  · rfl
  · exact absurd (Nat.le_of_ble_eq_true past) (Nat.not_le_of_gt (List.mem_range.1 mem))

theorem values_fresh {m : Nat} (old : xs.length = n) (new : ys.length = m) :
    Values (xs ++ ys) (fresh n m) ys := fun _ grows => by
  unfold fresh
  rw [map_dropped, values_names (by rw [List.length_append, old, new]) _ grows, ← old, drop_front]

/-! ## Types and contexts -/

variable (k) in
/-- In the scope `xs` and in every larger one, `T` is satisfiable and elaborates to `τ`. -/
def Stands (xs : List R) (T : Refined) (τ : Ty R) : Prop :=
  ∀ xs', Grows xs xs' → T.Satisfiable k (entry xs') ∧ T.elaborate k (entry xs') = τ

theorem Stands.grow (h : Stands k xs T τ) (grows : Grows xs xs') : Stands k xs' T τ :=
  fun _ more => h _ (grows.trans more)

theorem Stands.pair (left : Stands k xs T τ) (right : Stands k xs U υ) :
    Stands k xs (.pair T U) (.pair τ υ) := fun _ grows =>
  ⟨⟨(left _ grows).1, (right _ grows).1⟩, congr₂ Ty.pair (left _ grows).2 (right _ grows).2⟩

theorem stands_unit : Stands k xs .unit .unit := fun _ _ => ⟨trivial, rfl⟩

theorem Stands.parts (h : Stands k xs (.tuple Ts) τ) :
    ∃ τs, τ = Ty.tuple τs ∧ Each (Stands k xs) Ts τs := by
  induction Ts generalizing τ with
  | nil => exact ⟨[], (h xs .refl).2.symm, .nil⟩
  | cons T Ts ih =>
    cases (h xs .refl).2
    obtain ⟨τs, tail, each⟩ := ih fun _ grows => ⟨(h _ grows).1.2, (Ty.pair.inj (h _ grows).2).2⟩
    exact ⟨_ :: τs, congrArg (Ty.pair _) tail,
      .cons (fun _ grows => ⟨(h _ grows).1.1, (Ty.pair.inj (h _ grows).2).1⟩) each⟩

theorem Values.stands (h : Values xs σ vs) (satisfiable : T.Satisfiable k (entry vs)) :
    Stands k xs (T.subst σ) (T.elaborate k (entry vs)) := fun _ grows =>
  ⟨(subst_satisfiable (h _ grows) T).mpr satisfiable, subst_elaborate (h _ grows) T⟩

/-- In the scope `xs` and in every larger one, the facts hold. -/
def Known (xs : List R) (ps : List Formula) : Prop := ∀ xs', Grows xs xs' → AllHold (entry xs') ps

theorem Values.known (h : Values xs σ vs) (holds : AllHold (entry vs) ps) :
    Known xs (ps.map (Formula.subst σ)) :=
  fun _ grows => (subst_allHold (h _ grows) ps).mpr holds

theorem Scoped.stand (h : Scoped n ps Ts) (size : xs.length = n) (meets : Meets k xs ps Ts) :
    Known xs ps ∧ ∀ T ∈ Ts, Stands k xs T (T.elaborate k (entry xs)) := by
  refine ⟨h.1 ▸ (values_names size).known meets.1, fun T mem => ?_⟩
  have stands := (values_names size).stands (meets.2 T mem)
  rwa [fixed_of_map h.2 T mem] at stands

variable (k) in
/-- `Δ` stands for `Γ`, when its names have the values `xs`. -/
structure Denotes (xs : List R) (Δ : Context) (Γ : Ctx R) : Prop where
  size : xs.length = Δ.scope
  facts : Known xs Δ.facts
  locals : EachLocal (Stands k xs) Δ.locals Γ

theorem Denotes.having {ls Γ'} (h : Denotes k xs Δ Γ) (new : EachLocal (Stands k xs) ls Γ') :
    Denotes k xs (Δ.having ls) Γ' :=
  ⟨h.size, h.facts, new⟩

theorem Denotes.assume (h : Denotes k xs Δ Γ) (size : ys.length = n) (known : Known (xs ++ ys) ps) :
    Denotes k (xs ++ ys) (Δ.assume n ps) Γ := by
  refine ⟨List.length_append.trans (congr₂ (· + ·) h.size size), fun xs' grows => ?_,
    h.locals.imp (·.grow ⟨ys, rfl⟩)⟩
  replace known := known xs' grows
  induction ps with
  | nil => exact h.facts _ (Grows.trans ⟨ys, rfl⟩ grows)
  | cons _ _ ih => exact ⟨known.1, ih known.2⟩

theorem denotes_elaborated (size : xs.length = Δ.scope) (known : Known xs Δ.facts)
    (stand : ∀ T ∈ Δ.locals.map Prod.snd, Stands k xs T (T.elaborate k (entry xs))) :
    Denotes k xs Δ (Δ.elaborate k xs) := by
  refine ⟨size, known, ?_⟩
  unfold Context.elaborate
  generalize Δ.locals = ls at stand
  induction ls with
  | nil => exact .nil
  | cons _ _ ih => exact .cons (List.forall_mem_cons.1 stand).1 (ih (List.forall_mem_cons.1 stand).2)

variable (k) in
/-- The endings that `T ⊣ Δ` stands for, in a scope that has grown from `xs`. -/
def Ends (xs : List R) (T : Refined) (Δ : Context) : Post R := fun τ Γ =>
  ∃ xs', Grows xs xs' ∧ Stands k xs' T τ ∧ Denotes k xs' Δ Γ

theorem Ends.from (h : Ends k xs' T Δ τ Γ) (grows : Grows xs xs') : Ends k xs T Δ τ Γ :=
  h.elim fun _ h => ⟨_, grows.trans h.1, h.2⟩

theorem Ends.endings (h : Ends k xs T Δ τ Γ) : endings k xs T Δ τ Γ := by
  obtain ⟨_, ⟨ys, rfl⟩, type, size, facts, locals⟩ := h
  have each : (∀ T ∈ Δ.locals.map Prod.snd, T.Satisfiable k (entry (xs ++ ys))) ∧
      Γ = Δ.elaborate k (xs ++ ys) := by
    unfold Context.elaborate
    generalize Δ.locals = ls at locals
    induction locals with
    | nil => exact ⟨List.forall_mem_nil _, rfl⟩
    | cons head _ ih =>
      exact ⟨List.forall_mem_cons.2 ⟨(head _ .refl).1, ih.1⟩,
        congr₂ List.cons (congrArg _ (head _ .refl).2.symm) ih.2⟩
  exact ⟨ys, size, ⟨facts _ .refl, List.forall_mem_cons.2 ⟨(type _ .refl).1, each.1⟩⟩,
    (type _ .refl).2.symm, each.2⟩

/-! ## Subtyping, weakening and opening -/

/-- The paper's step from M-Sub to T-Sub. -/
theorem Subtype.elaborates (h : Subtype R k Δ T U) (facts : AllHold ρ Δ.facts)
    (satisfiable : T.Satisfiable k ρ) :
    U.Satisfiable k ρ ∧ (T.elaborate k ρ).Sub (U.elaborate k ρ) := by
  induction h with
  | implies inF params implies =>
    obtain ⟨first, ν, holds⟩ := satisfiable
    refine ⟨⟨inF, ν, implies ρ facts ν holds⟩, ?_⟩
    show Ty.Sub (.sens (Kind.metric (List.map _ _) _) _) _
    rw [show List.map _ _ = _ from params ρ facts]
    exact .sens (ub_le_ub first inF holds (implies ρ facts))
  | bool same => exact ⟨trivial, sub_of_eq (congrArg Ty.bool (propext (same ρ facts)))⟩
  | @indexed base _ _ same => exact ⟨trivial, sub_of_eq (congrArg base.type (same ρ facts))⟩
  | pair _ _ left right =>
    exact ⟨⟨(left satisfiable.1).1, (right satisfiable.2).1⟩,
      .pair (left satisfiable.1).2 (right satisfiable.2).2⟩
  | refl => exact ⟨satisfiable, .refl _⟩
  | drop => exact ⟨trivial, .forget _⟩

theorem sub_parts (h : (Ty.tuple τs).Sub (Ty.tuple υs)) : Each Ty.Sub τs υs := by
  have pair {τ τ' υ υ' : Ty R} (h : (τ.pair υ).Sub (τ'.pair υ')) : τ.Sub τ' ∧ υ.Sub υ' := by
    cases h with
    | refl => exact ⟨.refl _, .refl _⟩
    | pair left right => exact ⟨left, right⟩
  induction τs generalizing υs with
  | nil => cases υs with
    | nil => exact .nil
    | cons => cases (h : Ty.Sub .unit (.pair _ _))
  | cons _ _ ih => cases υs with
    | nil => cases (h : Ty.Sub (.pair _ _) .unit)
    | cons => exact .cons (pair h).1 (ih (pair h).2)

theorem tuple_elaborate : ∀ Ts : List Refined,
    (Refined.tuple Ts).elaborate k ρ = Ty.tuple (Ts.map (Refined.elaborate k ρ))
  | [] => rfl
  | _ :: Ts => congrArg (Ty.pair _) (tuple_elaborate Ts)

theorem tuple_satisfiable : ∀ {Ts : List Refined},
    (Refined.tuple Ts).Satisfiable k ρ → ∀ T ∈ Ts, T.Satisfiable k ρ
  | [], _ => List.forall_mem_nil _
  | _ :: _, h => List.forall_mem_cons.2 ⟨h.1, tuple_satisfiable h.2⟩

theorem Fits.elaborates (h : Fits R k Δ σ ps Ts Us) (state : Denotes k xs Δ Γ)
    (values : σ.map (Ix.eval (entry xs)) = vs) (types : Each (Stands k xs) Ts τs) :
    Meets k vs ps Us ∧ Each Ty.Sub τs (Us.map (Refined.elaborate k (entry vs))) := by
  have whole : Stands k xs (.tuple Ts) (Ty.tuple τs) := by
    clear h
    induction types with
    | nil => exact stands_unit
    | cons head _ ih => exact head.pair ih
  obtain ⟨satisfiable, sub⟩ := h.types.elaborates (state.facts _ .refl) (whole _ .refl).1
  rw [(whole _ .refl).2, tuple_elaborate, List.map_map,
    List.map_congr_left (f := _ ∘ _) fun U _ => subst_elaborate values U] at sub
  exact ⟨⟨(subst_allHold values ps).mp (h.facts _ (state.facts _ .refl)), fun U mem =>
    (subst_satisfiable values U).mp (forall_map.1 (tuple_satisfiable satisfiable) U mem)⟩,
    sub_parts sub⟩

theorem locals_sub {r} {ls ms : List (Local × Refined)} {f : Refined → Ty R} (h : EachLocal r ls Γ)
    (same : ls.map Prod.fst = ms.map Prod.fst)
    (sub : Each Ty.Sub (Γ.map Prod.snd) ((ms.map Prod.snd).map f)) :
    Ctx.Sub Γ (ms.map fun b => (b.1, f b.2)) := by
  induction h generalizing ms with
  | nil => cases ms with
    | nil => exact .nil
    | cons => cases same
  | cons _ _ ih => cases ms with
    | nil => cases same
    | cons =>
      obtain _ | ⟨head, tail⟩ := sub
      obtain ⟨rfl, rest⟩ := List.cons.inj same
      exact .cons head (ih rest tail)

/-- The paper's step from `Δ ⊑ Δ'` to `Γ ⊑ Γ'`. -/
theorem Weakens.elaborates (h : Weakens R k n T Δ U Θ) (size : xs.length = n)
    (ends : Ends k xs T Δ τ Γ) : Below (Ends k xs U Θ) τ Γ := by
  obtain ⟨σ, count, same, inScope, fits⟩ := h
  obtain ⟨xs', grows, type, state⟩ := ends
  obtain ⟨meets, _ | ⟨result, locals⟩⟩ := fits.elaborates state
    (List.map_append.trans (congrArg (· ++ _) (values_names size _ grows)))
    (.cons type state.locals.each)
  have total : (xs ++ σ.map (Ix.eval (entry xs'))).length = Θ.scope := by
    rw [List.length_append, List.length_map, size, count]
  obtain ⟨known, stand⟩ := inScope.stand total meets
  rw [List.forall_mem_cons] at stand
  exact ⟨_, _, result, locals_sub state.locals same locals, _, ⟨_, rfl⟩, stand.1,
    denotes_elaborated total known stand.2⟩

/-- The fresh names take the values `ub(φ)`, which satisfy `φ`. The elaboration does not change. -/
theorem Opens.elaborates (h : Opens k Δ T U Θ) (type : Stands k xs T τ) (state : Denotes k xs Δ Γ) :
    ∃ xs', Grows xs xs' ∧ Stands k xs' U τ ∧ Denotes k xs' Θ Γ := by
  induction h with | @mk kind params φ =>
  cases (type _ .refl).2
  have grows : Grows xs (xs ++ φ.ub k (entry xs)) := ⟨_, rfl⟩
  have values := values_fresh state.size (ub_length (φ := φ) (k := k) (ρ := entry xs))
  have inF : (exactly k (fresh Δ.scope k)).InF k :=
    exactly_inF ((List.length_map _).symm.trans ((congrArg _ (values _ .refl)).trans ub_length))
  refine ⟨_, grows, fun xs' more => ⟨⟨inF, _, exactly_holds inF⟩, ?_⟩,
    state.assume ub_length fun xs' more => about_holds (k := k) ?_⟩
  all_goals obtain ⟨⟨first, _, holds⟩, same⟩ := type _ (grows.trans more)
  · refine congr₂ Ty.sens (Ty.sens.inj same).1 ((getD_range 0 _).symm.trans
      (Eq.trans ?_ (getD_range 0 _)))
    rewrite [ub_length, ub_length, ← values _ more]
    exact List.map_congr_left fun i _ => exactly_ub inF i
  · rw [values _ more, ← (Ty.sens.inj same).2]
    exact ub_holds first holds

end Forte.Flux
