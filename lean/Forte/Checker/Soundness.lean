import Forte.Checker.Meaning
/-!
# The checker accepts only what the typing rules derive

There is one lemma for each construct, and `accepts_sound` joins them.
-/
namespace Forte.Checker

variable {R P : Type} [OrderedField R] {η : Nat → Env R} {xs xs' : List R} {Γ Δ : Ctx R}
  {τ υ : Shape} {t : Ty R} {s base : Symbolic}

/-! ## Types of a known form -/

theorem litShape_stands (l : Lit) : Stands η xs (litShape l) l.type := by
  intro _ _
  cases l with
  | bool b =>
    refine congrArg Ty.bool (propext ?_)
    cases b
    · exact ⟨absurd trivial, nofun⟩
    · exact ⟨fun _ => rfl, fun _ => trivial⟩
  | _ => rfl

theorem copyable_sound {ρ : Nat → R} (h : copyable τ = true) : (τ.eval ρ η).Copyable := by
  induction τ with
  | budget | rhoBudget => cases h
  | pair _ _ left right => exact ⟨left (both h).1, right (both h).2⟩
  | _ => trivial

theorem tuple_stands {τs ts} (h : Each (Stands η xs) τs ts) :
    Stands η xs (tuple τs) (Ty.tuple ts) := by
  induction h with
  | nil => exact fun _ _ => rfl
  | cons head _ ih => exact head.pair ih

theorem items_stand {τs} (found : items τ = some τs) (h : Stands η xs τ t) :
    ∃ ts, t = Ty.tuple ts ∧ Each (Stands η xs) τs ts := by
  induction τ generalizing τs t with
  | unit => cases found; exact ⟨[], (h xs .refl).symm, .nil⟩
  | pair τ υ _ ih =>
    obtain ⟨rest, later, rfl⟩ := map_returns (o := items υ) found
    cases h xs .refl
    obtain ⟨ts, tail, each⟩ := ih later fun _ grows => (Ty.pair.inj (h _ grows)).2
    exact ⟨_ :: ts, congrArg _ tail, .cons (fun _ grows => (Ty.pair.inj (h _ grows)).1) each⟩
  | _ => cases found

/-- Each side of a guard may assume what it learns. -/
theorem guard_holds {p} {Yes No : Ctx R → Prop} (found : condition τ = some p)
    (h : Stands η xs τ t) (state : Denotes η xs s Γ) (yes : Denotes η xs (s.assume p) Γ → Yes Γ)
    (no : Denotes η xs (s.assume (.not p)) Γ → No Γ) : Guard Yes No t Γ := by
  induction τ <;> cases found
  cases h xs .refl
  exact ⟨_, rfl,
    fun holds => yes (state.assume fun _ grows => (Ty.bool.inj (h _ grows)).mpr holds),
    fun fails => no (state.assume fun _ grows => mt (Ty.bool.inj (h _ grows)).mp fails)⟩

/-! ## Distinct locals -/

theorem absent_sound {x : Local} {ys : List Local} (h : absent x ys = true) (y : Local)
    (member : y ∈ ys) : x ≠ y := by
  induction member with
  | head =>
    obtain ⟨_, h⟩ | ⟨other, _⟩ := rec_cases (· = true) h
    · cases h
    · exact Nat.ne_of_beq_eq_false other
  | tail _ _ ih =>
    obtain ⟨_, h⟩ | ⟨_, h⟩ := rec_cases (· = true) h
    · cases h
    · exact ih h

theorem distinct_sound : ∀ {zs : List Local}, distinct zs = true → zs.Nodup
  | [], _ => .nil
  | _ :: _, h => .cons (absent_sound (both h).1) (distinct_sound (both h).2)

/-! ## Endings -/

/-- `Q` holds of whatever `τ` and `s` stand for, in a scope that has grown from `xs`. -/
def Covers (η : Nat → Env R) (xs : List R) (τ : Shape) (s : Symbolic) (Q : Post R) : Prop :=
  ∀ ⦃xs' t Γ⦄, Grows xs xs' → Stands η xs' τ t → Denotes η xs' s Γ → Q t Γ

theorem Covers.grow {Q} (h : Covers η xs τ s Q) (grows : Grows xs xs') : Covers η xs' τ s Q :=
  fun _ _ _ more => h (grows.trans more)

theorem Family.admits_sound {f : Family} {fit Q} (h : f.admits base τ s fit = true)
    (before : Denotes η xs base Γ) (next : Covers η xs (f.type base) (f.state base) Q) :
    Covers η xs τ s (Below Q) := by
  intro xs' t Δ grows type state
  have size := counted (f := Ix.eval (entry xs')) (both h).1
  have here := ((gives_keep before.size).grow grows).join before.size
    (gives_supplied state.size fit.values)
  have there := gives_more before.size size
  obtain ⟨result, goals⟩ := allHold_append (state.discharge (both h).2)
  obtain ⟨locals, facts⟩ := allHold_append goals
  have context {zs σ as} (grows : Grows xs zs) (gives : Gives zs σ as) :=
    each_rebindAll (before.locals.imp (·.grow grows)) (map Prod.fst f.locals)
      (gives.shapes (η := η) givesEnvs_var (map Prod.snd f.locals))
  exact ⟨_, _, needs_sound result type (here.shape givesEnvs_var f.result),
    needsLocals_sound locals state.locals (context grows here),
    next ⟨_, rfl⟩ (there.shape givesEnvs_var f.result)
      (before.enter size there ((here.formulas .refl _).mp (pending_sound facts))
        (context ⟨_, rfl⟩ there))⟩

theorem takeFit_true {steps k} (h : takeFit steps k = true) : ∃ fit rest, k fit rest = true := by
  obtain _ | ⟨_ | _ | _, _⟩ := steps
  case cons.fit => exact ⟨_, _, h⟩
  all_goals exact Bool.noConfusion h

theorem takeFamily_true {steps k} (h : takeFamily steps k = true) : ∃ f rest, k f rest = true := by
  obtain _ | ⟨_ | _ | _, _⟩ := steps
  case cons.family => exact ⟨_, _, h⟩
  all_goals exact Bool.noConfusion h

theorem takeCall_true {steps k} (h : takeCall steps k = true) :
    ∃ envs fit rest, k envs fit rest = true := by
  obtain _ | ⟨_ | _ | _, _⟩ := steps
  case cons.call => exact ⟨_, _, _, h⟩
  all_goals exact Bool.noConfusion h

theorem reach_true {f k steps} (h : reach f base k τ s steps = true) :
    ∃ fit rest, f.admits base τ s fit = true ∧ k rest = true :=
  have ⟨fit, rest, h⟩ := takeFit_true h
  ⟨fit, rest, both h⟩

theorem applyScheme_sound {scheme : Scheme} {zs k steps} (apart : zs.Nodup)
    (h : applyScheme scheme zs k τ s steps = true) :
    ∃ υ s' rest, k υ s' rest = true ∧ ∀ {xs Q}, Covers η xs υ s' Q →
      Covers η xs τ s (Below (Applies scheme.sig zs Q)) := by
  obtain ⟨envs, fit, rest, h⟩ := takeCall_true h
  obtain ⟨τs, found, h⟩ := must_true h
  obtain ⟨given, h⟩ := both h
  obtain ⟨outs, h⟩ := both h
  obtain ⟨proved, h⟩ := both h
  refine ⟨_, _, _, h, fun next xs t Γ grows type state => ?_⟩
  have size := counted (f := Ix.eval (entry xs)) given
  have values := gives_supplied state.size fit.values
  have chosen {xs'} := givesEnvs_supplied (η := η) (xs' := xs') state.size envs
  obtain ⟨args, goals⟩ := allHold_append (state.discharge proved)
  obtain ⟨borrows, requires⟩ := allHold_append goals
  obtain ⟨ts, found, each⟩ := state.locals.findAll ((lookupAll_eq ..).symm.trans found)
  have borrowed := values.shapes (chosen .refl) scheme.borrowed
  obtain ⟨sub, found⟩ := raise_borrowed apart found (needsAll_sound borrows each borrowed)
  refine ⟨_, _, needs_sound args type (tuple_stands (values.shapes (chosen .refl) _)), sub, _,
    ⟨_, _, size, (values.formulas .refl _).mp (pending_sound requires), rfl⟩, rfl, found, ?_⟩
  rintro _ _ ⟨ys, count, ensures, rfl, rfl⟩
  have more : Grows xs (xs ++ ys) := ⟨ys, rfl⟩
  have all := (values.grow more).join size (gives_fresh state.size count)
  exact ⟨(counted outs).trans (length_eq zs),
    next (grows.trans more) (all.shape (chosen more) _) (state.enter count all ensures
      (each_rebindAll ((each_rebindAll state.locals zs borrowed).imp (·.grow more)) zs
        (all.shapes (chosen more) _)))⟩

/-! ## The rules -/

variable {S : P → Option Scheme} {F : Nat → Option Scheme} {a b e : Expr P}

abbrev Types (S : P → Option Scheme) (F : Nat → Option Scheme) : Ctx R → Expr P → Post R → Prop :=
  Typed (fun p => sigOf (S p)) fun f => sigOf (F f)

theorem Types.below {Q : Post R} (h : Types S F Γ e (Below Q)) : Types S F Γ e Q :=
  .sub (.refl Γ) h fun _ _ below => below

/-- If the checker gets through `e`, it goes on with a type and a state that the rules derive. -/
def Inferred (η : Nat → Env R) (S : P → Option Scheme) (F : Nat → Option Scheme) (e : Expr P) : Prop :=
  ∀ ⦃s steps k⦄, infer S F e s steps k = true → ∃ τ s' rest, k τ s' rest = true ∧
    ∀ ⦃xs Γ Q⦄, Denotes η xs s Γ → Covers η xs τ s' Q → Types S F Γ e Q

theorem sound_lit (l : Lit) : Inferred η S F (.lit l) := fun _ _ _ h =>
  ⟨_, _, _, h, fun _ _ _ state next => .lit (next .refl (litShape_stands l) state)⟩

theorem sound_var (x : Local) : Inferred η S F (.var x) := by
  intro s steps k h
  obtain ⟨τ, found, h⟩ := must_true h
  obtain ⟨copy, h⟩ | ⟨_, h⟩ := rec_cases (· = true) h
  all_goals
    refine ⟨_, _, _, h, fun xs Γ Q state next => ?_⟩
    obtain ⟨t, found, type⟩ := state.locals.find ((lookup_eq ..).symm.trans found)
  · exact .copy found (type xs .refl ▸ copyable_sound copy) (next .refl type state)
  · exact .move found (next .refl type (state.withLocals (each_rebind state.locals x fun _ _ => rfl)))

theorem sound_pair (first : Inferred η S F a) (second : Inferred η S F b) : Inferred η S F (.pair a b) := by
  intro s steps k h
  obtain ⟨_, _, _, h, first⟩ := first h
  obtain ⟨_, _, _, h, second⟩ := second h
  refine ⟨_, _, _, h, fun xs Γ Q state next => .pair (first state ?_) fun _ _ typed => typed⟩
  exact fun _ _ _ grows left state => second state fun _ _ _ more right =>
    next (grows.trans more) ((left.grow more).pair right)

theorem sound_seq (first : Inferred η S F a) (second : Inferred η S F b) : Inferred η S F (.seq a b) := by
  intro s steps k h
  obtain ⟨_, _, _, h, first⟩ := first h
  obtain ⟨_, _, _, h, second⟩ := second h
  refine ⟨_, _, _, h, fun xs Γ Q state next => .seq (first state ?_) fun _ typed => typed⟩
  exact fun _ _ _ grows _ state => second state (next.grow grows)

theorem Covers.drop {n Q} (h : Covers η xs τ (s.drop n) Q) :
    Covers η xs τ s fun t Γ => Q t (Γ.drop n) :=
  fun _ _ _ grows type state => h grows type (state.withLocals (state.locals.drop n))

theorem sound_bind {x} (value : Inferred η S F e) (body : Inferred η S F b) :
    Inferred η S F (.bind x e b) := by
  intro s steps k h
  obtain ⟨_, _, _, h, value⟩ := value h
  obtain ⟨_, _, _, h, body⟩ := body h
  refine ⟨_, _, _, h, fun xs Γ Q state next => .bind (value state ?_) fun _ _ typed => typed⟩
  exact fun _ _ _ grows type state =>
    body (state.withLocals (.cons type state.locals)) (next.grow grows).drop

theorem sound_unpack {names} (value : Inferred η S F e) (body : Inferred η S F b) :
    Inferred η S F (.unpack names e b) := by
  intro s steps k h
  obtain ⟨_, _, _, h, value⟩ := value h
  obtain ⟨_, parts, h⟩ := must_true h
  obtain ⟨_, extended, h⟩ := must_true h
  obtain ⟨_, _, _, h, body⟩ := body h
  refine ⟨_, _, _, h, fun xs Γ Q state next => .unpack (value state ?_) fun _ typed => typed⟩
  intro _ _ _ grows type state
  obtain ⟨ts, isTuple, each⟩ := items_stand parts type
  obtain ⟨Δ, extended, locals⟩ := state.locals.extend each extended
  exact ⟨ts, Δ, isTuple, extended, body (state.withLocals locals) (next.grow grows).drop⟩

theorem sound_assign {x} (value : Inferred η S F e) : Inferred η S F (.assign x e) := by
  intro s steps k h
  obtain ⟨_, _, _, h, value⟩ := value h
  obtain ⟨_, found, h⟩ := must_true h
  refine ⟨_, _, _, h, fun xs Γ Q state next => .assign (value state ?_)⟩
  intro _ _ _ grows type state
  obtain ⟨_, found, _⟩ := state.locals.find ((lookup_eq ..).symm.trans found)
  exact ⟨fun missing => (nomatch found.symm.trans missing),
    next grows (fun _ _ => rfl) (state.withLocals (each_rebind state.locals x type))⟩

theorem sound_branch (guard : Inferred η S F e) (yes : Inferred η S F a) (no : Inferred η S F b) :
    Inferred η S F (.branch e a b) := by
  intro s steps k h
  obtain ⟨_, _, _, h, guard⟩ := guard h
  obtain ⟨p, found, h⟩ := must_true h
  obtain ⟨f, _, h⟩ := takeFamily_true h
  obtain ⟨_, _, _, h, yes⟩ := yes h
  obtain ⟨_, _, yesFits, h⟩ := reach_true h
  obtain ⟨_, _, _, h, no⟩ := no h
  obtain ⟨_, _, noFits, h⟩ := reach_true h
  refine ⟨_, _, _, h, fun xs Γ Q state next =>
    .branch (guard state ?_) (fun _ typed => typed) fun _ typed => typed⟩
  exact fun _ _ _ grows type state => guard_holds found type state
    (fun taken => Types.below (yes taken (f.admits_sound yesFits state (next.grow grows))))
    (fun taken => Types.below (no taken (f.admits_sound noFits state (next.grow grows))))

/-- The invariant is the set of contexts that the family's state stands for. -/
theorem sound_loop (guard : Inferred η S F e) (body : Inferred η S F b) : Inferred η S F (.loop e b) := by
  intro s steps k h
  obtain ⟨f, _, h⟩ := takeFamily_true h
  obtain ⟨_, _, entryFits, h⟩ := reach_true h
  obtain ⟨_, _, _, h, guard⟩ := guard h
  obtain ⟨p, found, h⟩ := must_true h
  obtain ⟨_, _, _, h, body⟩ := body h
  obtain ⟨_, _, bodyFits, h⟩ := reach_true h
  refine ⟨_, _, _, h, fun xs Γ Q start next => ?_⟩
  let Invariant (Δ : Ctx R) := ∃ xs', Grows xs xs' ∧ Denotes η xs' (f.state s) Δ
  have kept : Covers η xs (f.type s) (f.state s) fun _ => Invariant :=
    fun xs' _ _ grows _ state => ⟨xs', grows, state⟩
  obtain ⟨_, Δ, _, sub, entered⟩ := f.admits_sound entryFits start kept .refl (fun _ _ => rfl) start
  refine .sub (M := Q) sub (.loop (Invariant := Invariant) entered ?_ fun _ typed => typed)
    fun t Θ ended => ⟨t, Θ, .refl t, .refl Θ, ended⟩
  rintro _ ⟨_, grows, state⟩
  exact guard state fun _ _ _ more type state => guard_holds found type state
    (fun taken =>
      Types.below (body taken ((f.admits_sound bodyFits start kept).grow (grows.trans more))))
    (next (grows.trans more) fun _ _ => rfl)

theorem sound_args {callee : Option Scheme} {zs steps k} (args : Inferred η S F e)
    (h : callRule callee zs (infer S F e) s steps k = true) :
    zs.Nodup ∧ ∃ τ s' rest, k τ s' rest = true ∧ ∀ ⦃xs Γ Q⦄, Denotes η xs s Γ →
      Covers η xs τ s' Q → Types S F Γ e (Applies (sigOf callee) zs Q) := by
  have apart := distinct_sound (both h).1
  obtain ⟨scheme, rfl, checked⟩ := must_true (both h).2
  obtain ⟨_, _, _, applied, args⟩ := args checked
  obtain ⟨_, _, _, h, applies⟩ := applyScheme_sound (η := η) apart applied
  exact ⟨apart, _, _, _, h, fun _ _ _ state next => Types.below (args state (applies next))⟩

theorem infer_sound (e : Expr P) : Inferred η S F e := by
  induction e with
  | lit l => exact sound_lit l
  | var x => exact sound_var x
  | pair _ _ first second => exact sound_pair first second
  | bind _ _ _ value body => exact sound_bind value body
  | unpack _ _ _ value body => exact sound_unpack value body
  | assign _ _ value => exact sound_assign value
  | seq _ _ first second => exact sound_seq first second
  | branch _ _ _ guard yes no => exact sound_branch guard yes no
  | loop _ _ guard body => exact sound_loop guard body
  | prim _ _ _ args =>
    intro _ _ _ h
    obtain ⟨apart, _, _, _, h, typed⟩ := sound_args args h
    exact ⟨_, _, _, h, fun _ _ _ state next => .prim apart (typed state next)⟩
  | call _ _ _ args =>
    intro _ _ _ h
    obtain ⟨apart, _, _, _, h, typed⟩ := sound_args args h
    exact ⟨_, _, _, h, fun _ _ _ state next => .call apart (typed state next)⟩

theorem returns_sound {scheme : Scheme} {n steps} (h : returns scheme n τ s steps = true)
    (given : xs.length = scheme.given) :
    Covers η xs τ s (Below fun t Γ => (scheme.contract xs η).post ((Γ.drop n).map Prod.snd) t) := by
  obtain ⟨fit, _, h⟩ := takeFit_true h
  intro xs' t Γ grows type state
  have size := counted (f := Ix.eval (entry xs')) (both h).1
  have all := ((gives_keep given).grow grows).join given (gives_supplied state.size fit.values)
  obtain ⟨result, goals⟩ := allHold_append (state.discharge (both h).2)
  obtain ⟨outs, ensures⟩ := allHold_append goals
  obtain ⟨Δ, sub, outs⟩ := raise_outs
    (needsAll_sound outs (map_eq .. ▸ (state.locals.drop n).each)
      (all.shapes givesEnvs_var scheme.outs))
  exact ⟨_, Δ, needs_sound result type (all.shape givesEnvs_var _), sub, _, size,
    (all.formulas .refl _).mp (pending_sound ensures), outs, rfl⟩

theorem accepts_sound {decl : Decl P} {scheme : Scheme} {steps : List Step}
    (h : accepts S F decl scheme steps = true) :
    decl.Ok (R := R) (fun p => sigOf (S p)) (fun f => sigOf (F f)) scheme.sig := by
  rintro _ ⟨xs, η, given, requires, rfl⟩
  have values := gives_keep given
  obtain ⟨locals, extended, checked⟩ := must_true (both h).2
  obtain ⟨Γ, extended, bound⟩ :=
    (EachLocal.zip decl.borrowed (values.shapes (η := η) givesEnvs_var scheme.borrowed)).extend
      (values.shapes givesEnvs_var scheme.params) extended
  obtain ⟨_, _, _, returned, body⟩ := infer_sound (η := η) decl.body checked
  have start : Denotes η xs ⟨scheme.given, [], locals⟩ Γ := ⟨given, fun _ _ => trivial, bound⟩
  exact ⟨(Nat.eq_of_beq_eq_true (both h).1).trans (List.length_map _).symm, Γ, extended,
    Types.below (body (start.assumeAll values requires) (returns_sound returned given))⟩

end Forte.Checker

namespace Forte

/-- If the checker accepts a declaration, then the typing rules give it its signature, at every
instance and in every ordered field. -/
theorem checker_soundness (R P : Type) [OrderedField R] (S : P → Option Scheme)
    (F : Nat → Option Scheme) (decl : Decl P) (scheme : Scheme) (steps : List Checker.Step)
    (accepted : Checker.accepts S F decl scheme steps = true) :
    decl.Ok (R := R) (fun p => Checker.sigOf (S p)) (fun f => Checker.sigOf (F f)) scheme.sig :=
  Checker.accepts_sound accepted

end Forte
