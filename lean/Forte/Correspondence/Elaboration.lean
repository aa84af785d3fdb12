import Forte.Correspondence.Calls
/-!
# Each derivation of the model elaborates to one of the calculus

The induction is on the model's derivation, for all values of its names at once. A path whose facts
contradict each other has no such values, so it asks for no derivation.
-/
namespace Forte.Flux

variable {R P : Type} [OrderedField R] {k : Nat} {S : P → Scheme} {Φ : Nat → Option Signature}
  {xs : List R} {Δ Θ : Context} {Γ : Ctx R} {T : Refined} {τ : Ty R} {e : Expr P}

theorem literal_stands (l : Lit) : Stands k xs (literalType l) l.type := by
  intro _ _
  cases l with
  | bool b =>
    refine ⟨trivial, congrArg Ty.bool ?_⟩
    cases b
    · exact not_true_eq_false.trans Bool.false_eq_true.symm
    · exact (eq_self true).symm
  | _ => exact ⟨trivial, rfl⟩

theorem copyable_elaborates {ρ : Nat → R} (h : T.Copyable) : (T.elaborate k ρ).Copyable := by
  induction T with
  | indexed base => cases base <;> apply h
  | pair _ _ left right => exact ⟨left h.1, right h.2⟩
  | _ => trivial

variable (k) in
/-- The contexts that `Δ` stands for, in a scope that has grown from `xs`. -/
def Reaches (xs : List R) (Δ : Context) (Γ : Ctx R) : Prop :=
  ∃ xs', Grows xs xs' ∧ Denotes k xs' Δ Γ

/-- Each side of a guard may assume what it learns. -/
theorem Ends.guard {p} (h : Ends k xs (.bool p) Δ τ Γ) :
    Guard (Reaches k xs (Δ.assume 0 [p])) (Reaches k xs (Δ.assume 0 [.not p])) τ Γ := by
  obtain ⟨xs', grows, type, state⟩ := h
  cases (type _ .refl).2
  have same {later} (more : Grows xs' later) := Ty.bool.inj (type _ more).2
  exact ⟨_, rfl,
    fun holds => ⟨_, grows, state.size, fun _ more => ⟨(same more).mpr holds, state.facts _ more⟩,
      state.locals⟩,
    fun fails => ⟨_, grows, state.size, fun _ more => ⟨mt (same more).mp fails, state.facts _ more⟩,
      state.locals⟩⟩

theorem Checks.elaborates (h : Checks R k S Φ Δ e T Θ) (state : Denotes k xs Δ Γ) :
    Typed (fun p => (S p).sig) (elaborateAll k Φ) Γ e (Ends k xs T Θ) := by
  induction h generalizing xs Γ with
  | prim _ calls args =>
    exact .sub (.refl _) (.prim calls.apart (.sub (.refl _) (args state)
      fun _ _ => calls.elaborates trusted_serves)) fun _ _ => id
  | call found _ calls args =>
    exact .sub (.refl _) (.call calls.apart (.sub (.refl _) (args state)
      fun _ _ => calls.elaborates fun _ => checked_serves found)) fun _ _ => id
  | sub _ weakens ih => exact .sub (.refl _) (ih state) fun _ _ => weakens.elaborates state.size
  | bind _ _ first body =>
    refine .bind (first state) ?_
    rintro _ _ ⟨_, grows, type, state⟩
    refine (body (state.having (.cons type state.locals))).imp ?_
    rintro _ _ ⟨_, more, type, state⟩
    exact ⟨_, grows.trans more, type, state.having (state.locals.drop 1)⟩
  | assign _ found ih =>
    refine .assign ((ih state).imp ?_)
    rintro _ _ ⟨_, grows, type, state⟩
    obtain ⟨_, found, _⟩ := state.locals.find found
    exact ⟨found ▸ nofun, _, grows, stands_unit, state.having (state.locals.update _ type)⟩
  | @seq _ _ _ _ Δ₁ _ _ _ _ first second =>
    refine .seq (M := Reaches k xs Δ₁) ((first state).imp fun _ _ h => ?_) ?_
    · exact h.elim fun _ h => ⟨_, h.1, h.2.2⟩
    · rintro _ ⟨_, grows, state⟩
      exact (second state).imp fun _ _ h => h.from grows
  | branch _ _ _ left _ right guard yes no =>
    refine .branch ((guard state).imp fun _ _ => Ends.guard) ?_ ?_ <;> rintro _ ⟨_, grows, state⟩
    · exact (Derives.sub (.refl _) (yes state) fun _ _ => left.elaborates state.size).imp
        fun _ _ h => h.from grows
    · exact (Derives.sub (.refl _) (no state) fun _ _ => right.elaborates state.size).imp
        fun _ _ h => h.from grows
  | @loop _ _ _ p Δ₁ _ _ invariant start _ _ again guard body =>
    obtain ⟨_, _, _, sub, _, grows, _, entered⟩ :=
      start.elaborates state.size ⟨_, .refl, stands_unit, state⟩
    refine .sub sub (.loop (Invariant := Reaches k xs invariant)
      (Yes := Reaches k xs (Δ₁.assume 0 [p])) ⟨_, grows, entered⟩ ?_ ?_)
      fun τ Δ h => ⟨τ, Δ, .refl τ, .refl Δ, h⟩
    · rintro _ ⟨_, grows, inside⟩
      refine (guard inside).imp fun _ _ h => ?_
      obtain ⟨q, type, yes, no⟩ := (h.from grows).guard
      exact ⟨q, type, yes, fun fails => (no fails).elim fun _ h => ⟨_, h.1, stands_unit, h.2⟩⟩
    · rintro _ ⟨_, grows, inside⟩
      refine .sub (.refl _) (body inside) ?_
      rintro τ _ ⟨_, more, _, after⟩
      obtain ⟨_, _, _, sub, _, grows, _, back⟩ :=
        again.elaborates state.size ⟨_, grows.trans more, stands_unit, after⟩
      exact ⟨τ, _, .refl τ, sub, _, grows, back⟩
  | openResult _ opens ih =>
    refine (ih state).imp ?_
    rintro _ _ ⟨_, grows, type, state⟩
    exact Ends.from (opens.elaborates type state) grows
  | openLocal x _ found opens ih =>
    refine (ih state).imp ?_
    rintro _ _ ⟨_, grows, type, state⟩
    obtain ⟨_, found, old⟩ := state.locals.find found
    obtain ⟨_, more, new, opened⟩ := opens.elaborates old state
    have locals := (state.locals.imp (·.grow more)).update x new
    rw [update_found found] at locals
    exact ⟨_, grows.trans more, type.grow more, opened.having locals⟩
  | lit => exact .lit ⟨_, .refl, literal_stands _, state⟩
  | copy found copyable =>
    obtain ⟨_, found, type⟩ := state.locals.find found
    exact .copy found ((type _ .refl).2 ▸ copyable_elaborates copyable) ⟨_, .refl, type, state⟩
  | move found =>
    obtain ⟨_, found, type⟩ := state.locals.find found
    exact .move found
      ⟨_, .refl, type, state.having (state.locals.update _ fun _ _ => ⟨trivial, rfl⟩)⟩
  | pair _ _ first second =>
    refine .pair (first state) ?_
    rintro _ _ ⟨_, grows, left, state⟩
    refine (second state).imp ?_
    rintro _ _ ⟨_, more, right, state⟩
    exact ⟨_, grows.trans more, (left.grow more).pair right, state⟩
  | @unpack _ _ _ _ Δ₁ locals _ _ _ _ bound _ first body =>
    refine .unpack (M := Reaches k xs (Δ₁.having locals)) ((first state).imp ?_) ?_
    · rintro _ _ ⟨_, grows, type, state⟩
      obtain ⟨τs, rfl, parts⟩ := type.parts
      obtain ⟨Γ, bound, inner⟩ := state.locals.extend parts bound
      exact ⟨τs, Γ, rfl, bound, _, grows, state.having inner⟩
    · rintro _ ⟨_, grows, state⟩
      refine (body state).imp ?_
      rintro _ _ ⟨_, more, type, state⟩
      exact ⟨_, grows.trans more, type, state.having (state.locals.drop _)⟩

/-- The paper's step from M-Fn to WF-Fn. -/
theorem ChecksFn.elaborates {decl : Decl P} {s} (h : ChecksFn R k S Φ decl s) :
    decl.Ok (R := R) (fun p => (S p).sig) (elaborateAll k Φ) (s.elaborate k) := by
  obtain ⟨σ, _, inScope, count, arity, bound, body, fits⟩ := h
  rintro _ ⟨xs, size, meets, rfl⟩
  obtain ⟨known, stand⟩ := inScope.stand size meets
  obtain ⟨Γ, bound, locals⟩ := EachLocal.extend
    (EachLocal.zip decl.borrowed (each_image fun T mem => stand T (List.mem_append.2 (.inl mem))))
    (each_image fun T mem => stand T (List.mem_append.2 (.inr mem))) bound
  refine ⟨arity.trans (List.length_map _).symm, Γ, bound,
    .sub (.refl _) (body.elaborates ⟨size, known, locals⟩) ?_⟩
  rintro _ _ ⟨_, grows, type, state⟩
  obtain ⟨promised, _ | ⟨result, outs⟩⟩ := fits.elaborates state
    (List.map_append.trans (congrArg (· ++ _) (values_names size _ grows)))
    (.cons type (state.locals.drop _).each)
  obtain ⟨Γ, sub, outs⟩ := raise_outs outs
  exact ⟨_, Γ, result, sub, _, (List.length_map _).trans count, promised, outs, rfl⟩

theorem Accepts.elaborates {program : Program P} (h : Accepts R k S Φ program) :
    Program.Ok (R := R) (fun p => (S p).sig) (elaborateAll k Φ) program := by
  constructor
  · rintro f _ declared c ⟨s, found, member⟩
    obtain ⟨_, same, checks⟩ := h f s found
    cases declared.symm.trans same
    exact checks.elaborates c member
  · rintro f _ ⟨s, found, _⟩
    exact (h f s found).elim fun decl h => ⟨decl, h.1⟩

end Forte.Flux
