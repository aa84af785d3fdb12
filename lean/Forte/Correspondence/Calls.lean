import Forte.Correspondence.Contexts
/-!
# M-Sig elaborates

A checked signature elaborates to the calculus's own. A trusted one was read off a scheme, whose
environments may be shorter than `k`, so it agrees with that scheme up to subtyping.
-/
namespace Forte.Flux

/-! ## Writing the borrowed locals twice -/

section Updates
variable {α β : Type} {x y : Local}

theorem update_twice (a b : α) : ∀ Γ, update (update Γ x a) x b = update Γ x b
  | [] => rfl
  | (z, _) :: Γ => by
    by_cases here : x = z
    · subst here; rw [update_here, update_here, update_here]
    · rw [update_there here, update_there here, update_there here, update_twice a b Γ]

theorem update_swap (h : x ≠ y) (a b : α) :
    ∀ Γ, update (update Γ y b) x a = update (update Γ x a) y b
  | [] => rfl
  | (z, _) :: Γ => by
    by_cases first : x = z
    · subst first; rw [update_there h.symm, update_here, update_here, update_there h.symm]
    · by_cases second : y = z
      · subst second; rw [update_here, update_there h, update_there h, update_here]
      · rw [update_there second, update_there first, update_there first, update_there second,
          update_swap h a b Γ]

theorem updateAll_swap (a : α) : ∀ {zs : List Local} (bs : List α) (Γ), (∀ z ∈ zs, x ≠ z) →
    update (updateAll Γ zs bs) x a = updateAll (update Γ x a) zs bs
  | [], _, _, _ | _ :: _, [], _, _ => rfl
  | z :: _, b :: bs, Γ, h => (updateAll_swap a bs _ (List.forall_mem_cons.1 h).2).trans
    (congrArg (updateAll · _ _) (update_swap (h z (.head _)) a b Γ))

theorem updateAll_twice {zs : List Local} (apart : zs.Nodup) (as bs : List α) (Γ)
    (size : bs.length = zs.length) : updateAll (updateAll Γ zs as) zs bs = updateAll Γ zs bs := by
  induction apart generalizing as bs Γ with
  | nil => rfl
  | cons new _ ih =>
    obtain _ | ⟨a, as⟩ := as
    · rfl
    obtain _ | ⟨b, bs⟩ := bs
    · cases size
    show updateAll (update (updateAll (update ..) ..) ..) .. = _
    rw [updateAll_swap b as _ new, update_twice]
    exact ih as bs _ (Nat.succ.inj size)

end Updates

variable {R : Type} [OrderedField R] {k : Nat} {xs vs : List R} {s : Signature} {Γ : Ctx R}
  {τs υs φs : List (Ty R)}

theorem subs_refl (τs : List (Ty R)) : Each Ty.Sub τs τs := τs.rec .nil fun τ _ => .cons (.refl τ)

theorem subs_trans (first : Each Ty.Sub τs υs) (second : Each Ty.Sub υs φs) : Each Ty.Sub τs φs := by
  induction first generalizing φs with
  | nil => exact second
  | cons head _ ih => obtain _ | ⟨next, rest⟩ := second; exact .cons (head.trans next) (ih rest)

theorem sub_tuple (h : Each Ty.Sub τs υs) : (Ty.tuple τs).Sub (Ty.tuple υs) := by
  induction h with
  | nil => exact .refl _
  | cons head _ ih => exact .pair head ih

theorem sub_updateAll (zs : List Local) (h : Each Ty.Sub τs υs) :
    Ctx.Sub (updateAll Γ zs τs) (updateAll Γ zs υs) := by
  have sub {Γ Δ : Ctx R} (h : EachLocal Ty.Sub Γ Δ) : Ctx.Sub Γ Δ := by
    induction h with
    | nil => exact .nil
    | cons head _ ih => exact .cons head ih
  refine sub (EachLocal.updateAll ?_ zs h)
  induction Γ with
  | nil => exact .nil
  | cons b _ ih => exact .cons (.refl b.2) ih

/-! ## Signatures -/

variable (k) in
/-- For each instance of the elaborated `s`, `sig` has one that asks no more and gives no less. -/
def Serves (sig : Sig R) (s : Signature) : Prop :=
  ∀ c, s.elaborate k c → ∃ c', sig c' ∧ Each Ty.Sub c.params c'.params ∧
    Each Ty.Sub c.borrowed c'.borrowed ∧
    ∀ outs τ, c'.post outs τ → ∃ outs' τ', c.post outs' τ' ∧ τ.Sub τ' ∧ Each Ty.Sub outs outs'

theorem checked_serves {Φ f} (found : Φ f = some s) : Serves k (elaborateAll (R := R) k Φ f) s :=
  fun c member => ⟨c, ⟨s, found, member⟩, subs_refl _, subs_refl _,
    fun outs τ post => ⟨outs, τ, post, .refl τ, subs_refl _⟩⟩

section Trusted
variable {ρ : Nat → R} {σ : List Ix} {ε : Nat → List Ix} {η : Nat → Env R}

theorem sumTuple_eval : ∀ s t : List Ix,
    (sumTuple s t).map (Ix.eval ρ) = addEnv (s.map (Ix.eval ρ)) (t.map (Ix.eval ρ))
  | [], _ | _ :: _, [] => rfl
  | _ :: s, _ :: t => congrArg (List.cons _) (sumTuple_eval s t)

theorem maxTuple_eval : ∀ s t : List Ix,
    (maxTuple s t).map (Ix.eval ρ) = maxEnv (s.map (Ix.eval ρ)) (t.map (Ix.eval ρ))
  | [], t => t.rec rfl fun _ _ => congrArg (List.cons _)
  | _ :: s, [] => congrArg (List.cons _) (maxTuple_eval s [])
  | _ :: s, _ :: t => congrArg (List.cons _) (maxTuple_eval s t)

variable (values : σ.map (Ix.eval ρ) = vs) (envs : ∀ j, (ε j).map (Ix.eval ρ) = η j)
include values envs

theorem coordinates_eval (s : EnvIx) :
    (coordinates σ ε s).map (Ix.eval ρ) = s.eval (entry vs) η := by
  induction s with
  | coords s => exact subst_evals values s
  | var j => exact envs j
  | source x => exact x.rec rfl fun _ => congrArg (List.cons _)
  | add _ _ left right => exact (sumTuple_eval ..).trans (congr₂ addEnv left right)
  | max _ _ left right => exact (maxTuple_eval ..).trans (congr₂ maxEnv left right)
  | scale c _ ih =>
    refine Eq.trans ?_ (congr₂ scaleEnv (subst_eval values c) ih)
    dsimp only [coordinates, scaleEnv]
    rewrite [List.map_map, List.map_map]; rfl

/-- A declared type is satisfiable, and its elaboration is the scheme's type but for zeros. -/
theorem declared_agrees (τ : Shape) (inF : (declaredType k σ ε τ).All (Refinement.InF k)) :
    (declaredType k σ ε τ).Satisfiable k ρ ∧
    ((declaredType k σ ε τ).elaborate k ρ).Sub (τ.eval (entry vs) η) ∧
    (τ.eval (entry vs) η).Sub ((declaredType k σ ε τ).elaborate k ρ) := by
  have same {τ υ : Ty R} (h : τ = υ) : True ∧ τ.Sub υ ∧ υ.Sub τ := h ▸ ⟨trivial, .refl τ, .refl τ⟩
  induction τ with
  | unit | moved => apply same rfl
  | bool p => apply same (congrArg Ty.bool (subst_holds values p))
  | sens kind params s =>
    have each := exactly_ub (ρ := ρ) inF
    rw [coordinates_eval values envs] at each
    refine ⟨⟨inF, _, exactly_holds inF⟩, ?_⟩
    dsimp only [declaredType, Refined.elaborate]
    rw [subst_evals values]
    exact ⟨.sens fun i => le_of_eq (each i), .sens fun i => le_of_eq (each i).symm⟩
  | pair _ _ left right =>
    obtain ⟨one, up, down⟩ := left inF.1
    obtain ⟨two, up', down'⟩ := right inF.2
    exact ⟨⟨one, two⟩, .pair up up', .pair down down'⟩
  | _ => apply same (congrArg (Base.type _) (subst_eval values _))

end Trusted

theorem trusted_serves {scheme : Scheme} (inF : (trusted k scheme).InF k) :
    Serves k (scheme.sig (R := R)) (trusted k scheme) := by
  rintro _ ⟨xs, size, meets, rfl⟩
  let η j := (xs.drop (scheme.given + j * k)).take k
  have before : Values xs ((names (trusted k scheme).given).take scheme.given) _ :=
    fun _ grows => (map_taken ..).trans (congrArg _ (values_names size _ grows))
  have envs (xs') (grows : Grows xs xs') (j) : (((names (trusted k scheme).given).drop
      (scheme.given + j * k)).take k).map (Ix.eval (entry xs')) = η j := by
    rw [map_taken, map_dropped, values_names size _ grows]
  simp only [Signature.InF, List.forall_mem_cons, List.mem_append] at inF
  have asked (τ) := declared_agrees (k := k) (before _ .refl) (envs _ .refl) τ
  refine ⟨_, ⟨_, η, List.length_take.trans (Nat.min_eq_left (size ▸ Nat.le_add_right ..)),
    (subst_allHold (before _ .refl) _).mp meets.1, rfl⟩, ?_, ?_, ?_⟩
  · show Each _ (List.map _ (List.map _ _)) _
    rw [List.map_map]
    apply each_map fun τ mem => (asked τ (inF.2 _ (.inr (.inr (List.mem_map_of_mem mem))))).2.1
  · show Each _ (List.map _ (List.map _ _)) _
    rw [List.map_map]
    apply each_map fun τ mem => (asked τ (inF.2 _ (.inr (.inl (List.mem_map_of_mem mem))))).2.1
  rintro _ _ ⟨ys, count, ensures, rfl, rfl⟩
  have after := (before.grow ⟨ys, rfl⟩).append (values_fresh size count) _ .refl
  have promised (τ) := declared_agrees (k := k) after (envs _ ⟨ys, rfl⟩) τ
  have outs (τ) (mem : τ ∈ scheme.outs) := promised τ (inF.2 _ (.inl (List.mem_map_of_mem mem)))
  refine ⟨_, _, ⟨ys, count, ⟨(subst_allHold after _).mpr ensures, List.forall_mem_cons.2
    ⟨(promised _ inF.1).1, forall_map.2 fun τ mem => (outs τ mem).1⟩⟩, rfl, rfl⟩,
    (promised _ inF.1).2.2, ?_⟩
  show Each _ _ (List.map _ (List.map _ _))
  rw [List.map_map]
  apply each_map fun τ mem => (outs τ mem).2.2

/-- The paper's step from M-Sig to the three rules for calls. -/
theorem Calls.elaborates {sig : Sig R} {zs Ts Δ T Θ τ} (h : Calls R k s zs Ts Δ T Θ)
    (serves : s.InF k → Serves k sig s) (ends : Ends k xs (.tuple Ts) Δ τ Γ) :
    Below (Applies sig zs (Below (Ends k xs T Θ))) τ Γ := by
  obtain ⟨σ, count, inScope, inF, apart, arity, found, fits, rfl⟩ := h
  obtain ⟨xs', grows, type, state⟩ := ends
  have values : Values xs' σ (σ.map (Ix.eval (entry xs'))) := fun _ more =>
    (congrArg _ inScope.symm).trans (subst_evals (values_names state.size _ more) σ)
  obtain ⟨_, found, lent⟩ := state.locals.findAll found
  obtain ⟨τs, rfl, _⟩ := type.parts
  obtain ⟨⟨requires, satisfiable⟩, _ | ⟨args, borrows⟩⟩ := fits.elaborates state rfl (.cons type lent)
  rw [List.forall_mem_cons] at satisfiable
  rw [tuple_elaborate] at args
  obtain ⟨c, member, params, borrowed, post⟩ := serves inF _ ⟨_, (List.length_map _).trans count,
    ⟨requires, fun U mem => (List.mem_append.1 mem).elim (satisfiable.2 U)
      (tuple_satisfiable satisfiable.1 U)⟩, rfl⟩
  obtain ⟨raised, found⟩ := raise_borrowed apart found (subs_trans borrows borrowed)
  refine ⟨_, _, args.trans (sub_tuple params), raised, c, member, rfl, found, fun outs υ left => ?_⟩
  obtain ⟨_, _, ⟨ys, chosen, ⟨ensures, promised⟩, rfl, rfl⟩, result, written⟩ := post outs υ left
  rw [List.forall_mem_cons] at promised
  have size : outs.length = zs.length := (each_length written).trans ((List.length_map _).trans arity)
  have all := (values.grow ⟨ys, rfl⟩).append (values_fresh state.size chosen)
  have next := state.assume chosen (all.known ensures)
  rw [updateAll_twice apart _ _ _ size]
  exact ⟨size, _, _, result, sub_updateAll zs written, _, grows.trans ⟨ys, rfl⟩,
    all.stands promised.1, next.having
      (next.locals.updateAll zs (each_map fun U mem => all.stands (promised.2 U mem)))⟩

theorem Calls.apart {zs Ts Δ T Θ} (h : Calls R k s zs Ts Δ T Θ) : zs.Nodup := by
  induction h; assumption

end Forte.Flux
