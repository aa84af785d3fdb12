import Forte.Metatheory.Evaluation
import Forte.Spec.Locals
/-!
# Renaming, weakening, exchange and contraction

All four carry a derivation from one context to another that answers every lookup as well, so one
induction serves them.
-/
namespace Forte.Structural

variable {R P : Type} [OrderedField R] {ρ : Local → Local} {Read Write N : Local → Prop}

/-- When `B Γ Γ'`, the local `ρ x` of `Γ'` can stand in for the local `x` of `Γ`. One that is only
read may stand in for several, if it can be copied. -/
structure Simulation (ρ : Local → Local) (Read Write : Local → Prop) (B : Ctx R → Ctx R → Prop) :
    Prop where
  apart : ∀ {x y}, Read x ∨ Write x → Write y → ρ x = ρ y → x = y
  lookup : ∀ {Γ Γ' x}, B Γ Γ' → Write x → find Γ' (ρ x) = find Γ x
  retype : ∀ {Γ Γ' x} τ, B Γ Γ' → Write x → B (update Γ x τ) (update Γ' (ρ x) τ)
  share : ∀ {Γ Γ' x τ}, B Γ Γ' → Read x → ¬Write x → find Γ x = some τ →
    ∃ υ, find Γ' (ρ x) = some υ ∧ υ.Copyable ∧ υ.Sub τ ∧ B (update Γ x .moved) Γ'
  raise : ∀ {Γ Γ' Δ}, B Γ Γ' → Ctx.Sub Γ Δ → ∃ Δ', Ctx.Sub Γ' Δ' ∧ B Δ Δ'

/-- `B`, under `n` further bindings. -/
inductive Under (ρ : Local → Local) (Write : Local → Prop) (B : Ctx R → Ctx R → Prop) :
    Nat → Ctx R → Ctx R → Prop
  | zero {Γ Γ'} : B Γ Γ' → Under ρ Write B 0 Γ Γ'
  | succ {n Γ Γ' x} (τ) : Write x → Under ρ Write B n Γ Γ' →
    Under ρ Write B (n + 1) ((x, τ) :: Γ) ((ρ x, τ) :: Γ')

variable {B : Ctx R → Ctx R → Prop} {Γ Γ' Δ : Ctx R} {n : Nat}

omit [OrderedField R] in
theorem Under.drop (h : Under ρ Write B n Γ Γ') : B (Γ.drop n) (Γ'.drop n) := by
  induction h with
  | zero base => exact base
  | succ _ _ _ ih => exact ih

omit [OrderedField R] in
theorem Under.extend {xs τs} (h : Under ρ Write B n Γ Γ') (names : ∀ x, x ∈ xs → Write x)
    (bound : extend xs τs Γ = some Δ) :
    ∃ Δ', Forte.extend (xs.map ρ) τs Γ' = some Δ' ∧ Under ρ Write B (n + xs.length) Δ Δ' := by
  induction xs generalizing n τs Γ Γ' with
  | nil =>
    match τs, bound with
    | [], bound => cases bound; exact ⟨Γ', rfl, h⟩
  | cons x xs ih =>
    match τs, bound with
    | τ :: _, bound =>
      have rest := ih (h.succ τ (names x (.head _))) (fun x mem => names x (.tail _ mem)) bound
      rw [Nat.add_right_comm] at rest
      exact rest

omit [OrderedField R] in
theorem Under.of_prefix (base : B Γ Γ') : ∀ {Θ : Ctx R}, Within Write Θ →
    Under ρ Write B Θ.length (Θ ++ Γ) (rename ρ Θ ++ Γ')
  | [], _ => .zero base
  | (_, τ) :: _, names =>
    .succ τ (names _ (.head _)) (of_prefix base fun b mem => names b (.tail _ mem))

theorem within_cons {α : Type} {x : Local} {a : α} {rest} (first : N x) (others : Within N rest) :
    Within N ((x, a) :: rest)
  | _, .head _ => first
  | b, .tail _ mem => others b mem

omit [OrderedField R] in
theorem Under.to_prefix (h : Under ρ Write B n Γ Γ') : ∃ Θ Δ Δ', Θ.length = n ∧ Within Write Θ ∧
    Γ = Θ ++ Δ ∧ Γ' = rename ρ Θ ++ Δ' ∧ B Δ Δ' := by
  induction h with
  | zero base => exact ⟨[], _, _, rfl, nofun, rfl, rfl, base⟩
  | @succ _ _ _ x τ name _ ih =>
    obtain ⟨Θ, Δ, Δ', rfl, names, rfl, rfl, base⟩ := ih
    exact ⟨(x, τ) :: Θ, Δ, Δ', rfl, within_cons name names, rfl, rfl, base⟩

namespace Simulation

theorem under (sim : Simulation ρ Read Write B) (n : Nat) :
    Simulation ρ Read Write (Under ρ Write B n) where
  apart := sim.apart
  lookup {Γ Γ' x} h name := by
    induction h with
    | zero base => exact sim.lookup base name
    | @succ _ _ _ y _ other _ ih =>
      by_cases here : x = y
      · rw [here, find_here, find_here]
      · rw [find_there here, find_there (mt (sim.apart (.inr name) other) here), ih]
  retype {Γ Γ' x} τ h name := by
    induction h with
    | zero base => exact .zero (sim.retype τ base name)
    | @succ _ _ _ y υ other rest ih =>
      by_cases here : x = y
      · rw [here, update_here, update_here]; exact .succ τ other rest
      · rw [update_there here, update_there (mt (sim.apart (.inr name) other) here)]
        exact .succ υ other ih
  share {Γ Γ' x τ} h read only found := by
    induction h with
    | zero base =>
      have ⟨υ, found, copyable, sub, base⟩ := sim.share base read only found
      exact ⟨υ, found, copyable, sub, .zero base⟩
    | @succ _ _ _ y φ other _ ih =>
      have elsewhere : x ≠ y := fun same => only (same ▸ other)
      have ⟨υ, found, copyable, sub, rest⟩ := ih ((find_there elsewhere).symm.trans found)
      rw [update_there elsewhere, find_there (mt (sim.apart (.inl read) other) elsewhere)]
      exact ⟨υ, found, copyable, sub, .succ φ other rest⟩
  raise {Γ Γ' Δ} h sub := by
    induction h generalizing Δ with
    | zero base => exact have ⟨_, sub, base⟩ := sim.raise base sub; ⟨_, sub, .zero base⟩
    | succ _ name _ ih =>
      obtain _ | ⟨head, tail⟩ := sub
      have ⟨_, tail, rest⟩ := ih tail
      exact ⟨_, .cons head tail, .succ _ name rest⟩

theorem lookupAll (sim : Simulation ρ Read Write B) (h : B Γ Γ') {zs : List Local}
    (names : ∀ z, z ∈ zs → Write z) : findAll Γ' (zs.map ρ) = findAll Γ zs := by
  induction zs with
  | nil => rfl
  | cons z zs ih =>
    rw [List.map_cons]; unfold findAll
    rw [sim.lookup h (names z (.head _)), ih fun z mem => names z (.tail _ mem)]

theorem retypeAll (sim : Simulation ρ Read Write B) : ∀ {zs : List Local} (τs) {Γ Γ'}, B Γ Γ' →
    (∀ z, z ∈ zs → Write z) → B (updateAll Γ zs τs) (updateAll Γ' (zs.map ρ) τs)
  | [], _, _, _, h, _ | _ :: _, [], _, _, h, _ => h
  | z :: zs, τ :: τs, _, _, h, names =>
    retypeAll sim (zs := zs) τs (sim.retype τ h (names z (.head _))) fun z mem => names z (.tail _ mem)

theorem distinct (sim : Simulation ρ Read Write B) {zs : List Local} (apart : zs.Nodup)
    (names : ∀ z, z ∈ zs → Write z) : (zs.map ρ).Nodup := by
  induction apart with
  | nil => exact .nil
  | cons fresh _ ih =>
    refine .cons (fun _ mem same => ?_) (ih fun z mem => names z (.tail _ mem))
    obtain ⟨z, old, rfl⟩ := List.mem_map.1 mem
    exact fresh z old (sim.apart (.inr (names _ (.head _))) (names z (.tail _ old)) same)

/-- A set of contexts, carried across `B`. -/
def carry (B : Ctx R → Ctx R → Prop) (M : Ctx R → Prop) (Δ' : Ctx R) : Prop := ∃ Δ, B Δ Δ' ∧ M Δ

omit [OrderedField R] in
theorem guard {Yes No : Ctx R → Prop} (τ Δ') :
    carry B (Guard Yes No τ) Δ' → Guard (carry B Yes) (carry B No) τ Δ'
  | ⟨Δ, h, p, type, yes, no⟩ => ⟨p, type, fun holds => ⟨Δ, h, yes holds⟩, fun fails => ⟨Δ, h, no fails⟩⟩

theorem applies (sim : Simulation ρ Read Write B) {sig : Sig R} {zs} {Q : Post R}
    (names : ∀ z, z ∈ zs → Write z) (τ Δ') :
    carry B (Applies sig zs Q τ) Δ' → Applies sig (zs.map ρ) (fun υ => carry B (Q υ)) τ Δ'
  | ⟨_, h, c, member, type, found, post⟩ =>
    ⟨c, member, type, (sim.lookupAll h names).trans found, fun outs υ kept =>
      ⟨by rw [List.length_map]; exact (post outs υ kept).1, _, sim.retypeAll outs h names,
        (post outs υ kept).2⟩⟩

variable {S : P → Sig R} {F : Nat → Sig R} {e : Expr P} {Q : Post R}

theorem copy_as {x τ υ} (found : find Γ x = some υ) (copyable : υ.Copyable) (sub : υ.Sub τ)
    (post : Q τ Γ) : Typed S F Γ (.var x) Q :=
  .sub (M := fun φ Δ => φ = υ ∧ Δ = Γ) (.refl Γ) (.copy found copyable ⟨rfl, rfl⟩)
    fun _ _ ⟨type, context⟩ => ⟨τ, Γ, type ▸ sub, context ▸ .refl _, post⟩

theorem typed (typed : Typed S F Γ e Q) (sim : Simulation ρ Read Write B) (uses : e.Uses Read Write)
    (h : B Γ Γ') : Typed S F Γ' (e.rename ρ) fun τ => carry B (Q τ) := by
  induction typed generalizing B Γ' with
  | lit post => exact .lit ⟨_, h, post⟩
  | @copy _ x _ _ found copyable post =>
    by_cases own : Write x
    · exact .copy ((sim.lookup h own).trans found) copyable ⟨_, h, post⟩
    · have ⟨_, found, copyable, sub, _⟩ := sim.share h uses own found
      exact copy_as found copyable sub ⟨_, h, post⟩
  | @move _ x _ _ found post =>
    by_cases own : Write x
    · exact .move ((sim.lookup h own).trans found) ⟨_, sim.retype _ h own, post⟩
    · have ⟨_, found, copyable, sub, h⟩ := sim.share h uses own found
      exact copy_as found copyable sub ⟨_, h, post⟩
  | pair _ _ first second =>
    exact .pair (first sim uses.1 h) fun τ _ ⟨Δ, h, post⟩ => second τ Δ post sim uses.2 h
  | bind _ _ first second =>
    refine .bind (first sim uses.2.1 h) fun τ _ ⟨Δ, h, post⟩ => ?_
    exact (second τ Δ post (sim.under 1) uses.2.2 (.succ τ uses.1 (.zero h))).imp
      fun _ _ ⟨_, h, post⟩ => ⟨_, h.drop, post⟩
  | @unpack _ xs _ _ M _ _ _ first second =>
    refine .unpack (M := carry (Under ρ Write B xs.length) M) ((first sim uses.2.1 h).imp ?_) ?_
    · intro _ _ ⟨_, h, τs, _, type, bound, post⟩
      have ⟨_, bound, h⟩ := (Under.zero (ρ := ρ) h).extend uses.1 bound
      rw [Nat.zero_add] at h
      exact ⟨τs, _, type, bound, _, h, post⟩
    · intro _ ⟨Δ, h, post⟩
      rw [List.length_map]
      exact (second Δ post (sim.under _) uses.2.2 h).imp fun _ _ ⟨_, h, post⟩ => ⟨_, h.drop, post⟩
  | assign _ first =>
    exact .assign ((first sim uses.2 h).imp fun τ _ ⟨_, h, bound, post⟩ =>
      ⟨sim.lookup h uses.1 ▸ bound, _, sim.retype τ h uses.1, post⟩)
  | seq _ _ first second =>
    exact .seq (first sim uses.1 h) fun _ ⟨Δ, h, post⟩ => second Δ post sim uses.2 h
  | branch _ _ _ test yes no =>
    exact .branch ((test sim uses.1 h).imp guard) (fun _ ⟨Δ, h, post⟩ => yes Δ post sim uses.2.1 h)
      fun _ ⟨Δ, h, post⟩ => no Δ post sim uses.2.2 h
  | @loop _ _ _ Invariant Yes _ start _ _ test body =>
    exact .loop (Invariant := carry B Invariant) (Yes := carry B Yes) ⟨_, h, start⟩
      (fun _ ⟨Δ, h, post⟩ => (test Δ post sim uses.1 h).imp guard)
      fun _ ⟨Δ, h, post⟩ => body Δ post sim uses.2 h
  | prim apart _ args =>
    exact .prim (sim.distinct apart uses.1) ((args sim uses.2 h).imp (sim.applies uses.1))
  | call apart _ args =>
    exact .call (sim.distinct apart uses.1) ((args sim uses.2 h).imp (sim.applies uses.1))
  | sub before _ after ih =>
    have ⟨_, before, h⟩ := sim.raise h before
    refine .sub before (ih sim uses h) fun τ _ ⟨Θ, h, post⟩ => ?_
    have ⟨υ, _, type, context, post⟩ := after τ Θ post
    have ⟨_, context, h⟩ := sim.raise h context
    exact ⟨υ, _, type, context, _, h, post⟩

end Simulation

/-! ## Undoing a renaming -/

section Inverse
variable {α : Type} {ρ' : Local → Local} {e : Expr P}

def Image (N : Local → Prop) (ρ : Local → Local) (y : Local) : Prop := ∃ x, N x ∧ ρ x = y

theorem inverse (injective : InjectiveOn N ρ) :
    ∃ ρ', (∀ x, N x → ρ' (ρ x) = x) ∧ InjectiveOn (Image N ρ) ρ' := by
  have each (y) : ∃ x', ∀ x, N x → ρ x = y → x' = x := by
    by_cases hit : Image N ρ y
    · have ⟨x', name, image⟩ := hit
      exact ⟨x', fun x other same => injective _ _ name other (image.trans same.symm)⟩
    · exact ⟨0, fun x name same => absurd ⟨x, name, same⟩ hit⟩
  have undo (x) (name : N x) := Classical.choose_spec (each (ρ x)) x name rfl
  refine ⟨fun y => Classical.choose (each y), undo, ?_⟩
  rintro _ _ ⟨x, one, rfl⟩ ⟨y, two, rfl⟩ same
  exact congrArg ρ ((undo x one).symm.trans (same.trans (undo y two)))

theorem names_image {xs : List Local} (names : ∀ x, x ∈ xs → N x) (y) (mem : y ∈ xs.map ρ) :
    Image N ρ y :=
  have ⟨x, mem, image⟩ := List.mem_map.1 mem
  ⟨x, names x mem, image⟩

theorem within_image {Γ : List (Local × α)} (names : Within N Γ) :
    Within (Image N ρ) (rename ρ Γ) := fun _ mem =>
  have ⟨b, mem, image⟩ := List.mem_map.1 mem
  ⟨b.1, names b mem, congrArg Prod.fst image⟩

theorem uses_image (uses : e.Uses N N) : (e.rename ρ).Uses (Image N ρ) (Image N ρ) := by
  induction e with
  | lit => trivial
  | var x => exact ⟨x, uses, rfl⟩
  | pair _ _ a b | seq _ _ a b | loop _ _ a b => exact ⟨a uses.1, b uses.2⟩
  | bind x _ _ a b => exact ⟨⟨x, uses.1, rfl⟩, a uses.2.1, b uses.2.2⟩
  | unpack _ _ _ a b => exact ⟨names_image uses.1, a uses.2.1, b uses.2.2⟩
  | assign x _ a => exact ⟨⟨x, uses.1, rfl⟩, a uses.2⟩
  | branch _ _ _ a b c => exact ⟨a uses.1, b uses.2.1, c uses.2.2⟩
  | prim _ _ _ a | call _ _ _ a => exact ⟨names_image uses.1, a uses.2⟩

theorem uses_all (e : Expr P) : e.Uses (fun _ => True) fun _ => True := by
  induction e with
  | lit | var => trivial
  | pair _ _ a b | seq _ _ a b | loop _ _ a b => exact ⟨a, b⟩
  | bind _ _ _ a b => exact ⟨trivial, a, b⟩
  | unpack _ _ _ a b => exact ⟨fun _ _ => trivial, a, b⟩
  | assign _ _ a => exact ⟨trivial, a⟩
  | branch _ _ _ a b c => exact ⟨a, b, c⟩
  | prim _ _ _ a | call _ _ _ a => exact ⟨fun _ _ => trivial, a⟩

theorem rename_id (e : Expr P) : e.rename id = e := by
  induction e <;> simp only [Expr.rename, List.map_id, id_eq, *]

theorem bindings_id (Γ : List (Local × α)) : rename id Γ = Γ := List.map_id Γ

theorem names_undo (undo : ∀ x, N x → ρ' (ρ x) = x) {xs : List Local} (names : ∀ x, x ∈ xs → N x) :
    (xs.map ρ).map ρ' = xs := by
  rw [List.map_map]
  exact (List.map_congr_left fun x mem => undo x (names x mem)).trans (List.map_id xs)

theorem bindings_undo (undo : ∀ x, N x → ρ' (ρ x) = x) {Γ : List (Local × α)} (names : Within N Γ) :
    rename ρ' (rename ρ Γ) = Γ := by
  unfold rename; rw [List.map_map]
  refine (List.map_congr_left fun b mem => ?_).trans (List.map_id Γ)
  exact congrArg (·, b.2) (undo _ (names b mem))

theorem rename_undo (undo : ∀ x, N x → ρ' (ρ x) = x) (uses : e.Uses N N) :
    (e.rename ρ).rename ρ' = e := by
  induction e with simp only [Expr.rename]
  | var x => rw [undo x uses]
  | pair _ _ a b | seq _ _ a b | loop _ _ a b => rw [a uses.1, b uses.2]
  | bind x _ _ a b => rw [undo x uses.1, a uses.2.1, b uses.2.2]
  | unpack _ _ _ a b => rw [names_undo undo uses.1, a uses.2.1, b uses.2.2]
  | assign x _ a => rw [undo x uses.1, a uses.2]
  | branch _ _ _ a b c => rw [a uses.1, b uses.2.1, c uses.2.2]
  | prim _ _ _ a | call _ _ _ a => rw [names_undo undo uses.1, a uses.2]

end Inverse

/-! ## Renaming a derivation, and a run -/

theorem typed_rename {S : P → Sig R} {F : Nat → Sig R} {e : Expr P} {Q : Post R}
    (injective : InjectiveOn N ρ) (uses : e.Uses N N) (names : Within N Γ) (typed : Typed S F Γ e Q) :
    Typed S F (rename ρ Γ) (e.rename ρ) fun τ Δ' => ∃ Δ, Within N Δ ∧ Δ' = rename ρ Δ ∧ Q τ Δ := by
  have empty : Simulation (R := R) ρ N N fun Γ Γ' => Γ = [] ∧ Γ' = [] :=
    { apart := fun one => injective _ _ (one.elim id id)
      lookup := by rintro _ _ _ ⟨rfl, rfl⟩ _; rfl
      retype := by rintro _ _ _ _ ⟨rfl, rfl⟩ _; exact ⟨rfl, rfl⟩
      share := fun _ read only => absurd read only
      raise := by rintro _ _ _ ⟨rfl, rfl⟩ ⟨⟩; exact ⟨[], .nil, rfl, rfl⟩ }
  have start := Under.of_prefix (ρ := ρ) (B := fun Γ Γ' => Γ = [] ∧ Γ' = []) ⟨rfl, rfl⟩ names
  rw [List.append_nil, List.append_nil] at start
  refine (Simulation.typed typed (empty.under _) uses start).imp fun τ _ ⟨_, h, post⟩ => ?_
  obtain ⟨Θ, _, _, _, names, rfl, rfl, rfl, rfl⟩ := h.to_prefix
  rw [List.append_nil] at post
  exact ⟨Θ, names, List.append_nil _, post⟩

section Runs
variable {R : Type} {library : P → Action R} {program : Program P} {scope inner : Scope}
  {σ σ' : State R}

theorem find_rename (injective : InjectiveOn N ρ) {cells : List (Local × Nat)} {x}
    (names : Within N cells) (name : N x) : find (rename ρ cells) (ρ x) = find cells x := by
  induction cells with
  | nil => rfl
  | cons first cells ih =>
    obtain ⟨y, c⟩ := first
    show find ((ρ y, c) :: rename ρ cells) _ = _
    by_cases here : x = y
    · rw [here, find_here, find_here]
    · rw [find_there here, find_there (mt (injective x y name (names _ (.head _))) here)]
      exact ih fun b mem => names b (.tail _ mem)

theorem findAll_rename (injective : InjectiveOn N ρ) {cells : List (Local × Nat)} {zs : List Local}
    (names : Within N cells) (borrowed : ∀ z, z ∈ zs → N z) :
    findAll (rename ρ cells) (zs.map ρ) = findAll cells zs := by
  induction zs with
  | nil => rfl
  | cons z zs ih =>
    rw [List.map_cons]; unfold findAll
    rw [find_rename injective names (borrowed z (.head _)), ih fun z mem => borrowed z (.tail _ mem)]

theorem allocate_rename : ∀ {xs : List Local} {vs : List (Val R)} {scope σ},
    allocate xs vs scope σ = some (inner, σ') → (∀ x, x ∈ xs → N x) → Within N scope.cells →
    allocate (xs.map ρ) vs (scope.rename ρ) σ = some (inner.rename ρ, σ') ∧ Within N inner.cells
  | [], [], _, _, h, _, names => by cases h; exact ⟨rfl, names⟩
  | x :: xs, _ :: _, scope, _, h, bound, names =>
    allocate_rename (xs := xs) (scope := scope.push x) h (fun x mem => bound x (.tail _ mem))
      (within_cons (bound x (.head _)) names)

theorem eval_rename (injective : InjectiveOn N ρ) {fuel e v}
    (run : eval library program fuel scope e σ = some (v, σ')) (uses : e.Uses N N)
    (names : Within N scope.cells) :
    eval library program fuel (scope.rename ρ) (e.rename ρ) σ = some (v, σ') := by
  induction fuel generalizing scope e σ v σ' with
  | zero => cases run
  | succ fuel ih =>
    apply Step.to_eval
    cases Step.of_eval run with
    | lit => exact .lit
    | var found => exact .var ((find_rename injective names uses).trans found)
    | pair a b => exact .pair (ih a uses.1 names) (ih b uses.2 names)
    | bind a b => exact .bind (ih a uses.2.1 names) (ih b uses.2.2 (within_cons uses.1 names))
    | unpack a items fresh b =>
      have ⟨fresh, inside⟩ := allocate_rename (ρ := ρ) fresh uses.1 names
      exact .unpack (ih a uses.2.1 names) items fresh (ih b uses.2.2 inside)
    | assign a found =>
      exact .assign (ih a uses.2 names) ((find_rename injective names uses.1).trans found)
    | seq a b => exact .seq (ih a uses.1 names) (ih b uses.2 names)
    | @branch _ _ _ way _ _ _ a b =>
      cases way
      · exact .branch (ih a uses.1 names) (ih b uses.2.2 names)
      · exact .branch (ih a uses.1 names) (ih b uses.2.1 names)
    | leave a => exact .leave (ih a uses.1 names)
    | round a b c => exact .round (ih a uses.1 names) (ih b uses.2 names) (ih c uses names)
    | prim a items found acts =>
      exact .prim (ih a uses.2 names) items ((findAll_rename injective names uses.1).trans found) acts
    | call a items found declared entered b =>
      exact .call (ih a uses.2 names) items ((findAll_rename injective names uses.1).trans found)
        declared entered b

end Runs

end Forte.Structural

namespace Forte
open Structural

variable {R P : Type} {ρ : Local → Local} {N : Local → Prop} {e : Expr P}

/-- A renaming that is injective on the locals in play changes nothing in a run. -/
theorem eval_renamed {library : P → Action R} {program : Program P} {fuel scope σ}
    (injective : InjectiveOn N ρ) (uses : e.Uses N N) (names : Within N (Scope.cells scope)) :
    eval library program fuel (scope.rename ρ) (e.rename ρ) σ = eval library program fuel scope e σ := by
  cases renamed : eval library program fuel (scope.rename ρ) (e.rename ρ) σ with
  | some result =>
    have ⟨ρ', undo, back⟩ := inverse injective
    have run := eval_rename back renamed (uses_image uses) (within_image names)
    unfold Scope.rename at run
    dsimp only at run
    rw [rename_undo undo uses, bindings_undo undo names] at run
    exact run.symm
  | none =>
    cases run : eval library program fuel scope e σ with
    | none => rfl
    | some result => exact renamed.symm.trans (eval_rename injective run uses names)

variable [OrderedField R] {S : P → Sig R} {F : Nat → Sig R} {Γ : Ctx R} {Q : Post R} {x y : Local}
  {τ υ : Ty R}

/-- Nor does it change what can be derived. -/
theorem typed_renamed (injective : InjectiveOn N ρ) (uses : e.Uses N N) (names : Within N Γ) :
    Typed S F (rename ρ Γ) (e.rename ρ) Q ↔ Typed S F Γ e fun τ Δ => Q τ (rename ρ Δ) := by
  refine ⟨fun typed => ?_, fun typed => ?_⟩
  · have ⟨ρ', undo, back⟩ := inverse injective
    have redo : ∀ y, Image N ρ y → ρ (ρ' y) = y := by
      rintro _ ⟨x, name, rfl⟩; rw [undo x name]
    have typed := typed_rename back (uses_image uses) (within_image names) typed
    rw [rename_undo undo uses, bindings_undo undo names] at typed
    exact typed.imp fun _ _ ⟨_, names, same, post⟩ => by rw [same, bindings_undo redo names]; exact post
  · exact (typed_rename injective uses names typed).imp fun _ _ ⟨_, _, same, post⟩ => same ▸ post

/-- A local that the term does not mention may join the context. It leaves as it came. -/
theorem typed_weakened (fresh : e.Uses (· ≠ x) (· ≠ x)) (typed : Typed S F Γ e Q) :
    Typed S F ((x, τ) :: Γ) e fun υ Θ => ∃ Δ, Θ = (x, τ) :: Δ ∧ Q υ Δ := by
  have sim : Simulation id (· ≠ x) (· ≠ x) fun Γ Γ' : Ctx R => Γ' = (x, τ) :: Γ :=
    { apart := fun _ _ same => same
      lookup := by rintro _ _ _ rfl other; exact find_there other
      retype := by rintro _ _ _ _ rfl other; exact update_there other
      share := fun _ read only => absurd read only
      raise := by rintro _ _ _ rfl sub; exact ⟨_, .cons (.refl τ) sub, rfl⟩ }
  have carried := Simulation.typed typed sim fresh rfl
  rw [rename_id] at carried
  exact carried

/-- Two adjacent locals of different names may change places. -/
theorem typed_exchanged {Γ₁ Γ₂ : Ctx R} (different : x ≠ y)
    (typed : Typed S F (Γ₁ ++ (x, τ) :: (y, υ) :: Γ₂) e Q) :
    Typed S F (Γ₁ ++ (y, υ) :: (x, τ) :: Γ₂) e fun φ Θ => ∃ Δ₁ τ' υ' Δ₂, Δ₁.length = Γ₁.length ∧
      Θ = Δ₁ ++ (y, υ') :: (x, τ') :: Δ₂ ∧ Q φ (Δ₁ ++ (x, τ') :: (y, υ') :: Δ₂) := by
  let B (Γ Γ' : Ctx R) := ∃ τ υ Δ, Γ = (x, τ) :: (y, υ) :: Δ ∧ Γ' = (y, υ) :: (x, τ) :: Δ
  have sim : Simulation id (fun _ => True) (fun _ => True) B := by
    refine ⟨fun _ _ same => same, ?_, ?_, fun _ read only => absurd read only, ?_⟩
    · rintro _ _ z ⟨τ, υ, Δ, rfl, rfl⟩ _
      show find _ z = _
      by_cases first : z = x
      · rw [first, find_there different, find_here, find_here]
      · rw [find_there first]; exact congrArg (cond _ _) (find_there first)
    · rintro _ _ z φ ⟨τ, υ, Δ, rfl, rfl⟩ _
      show B _ (update _ z φ)
      by_cases first : z = x
      · rw [first, update_there different, update_here, update_here]; exact ⟨_, _, _, rfl, rfl⟩
      · by_cases second : z = y
        · rw [update_there first, second, update_here, update_here]; exact ⟨_, _, _, rfl, rfl⟩
        · simp only [update_there first, update_there second]; exact ⟨_, _, _, rfl, rfl⟩
    · rintro _ _ _ ⟨τ, υ, Δ, rfl, rfl⟩ (_ | ⟨first, _ | ⟨second, rest⟩⟩)
      exact ⟨_, .cons second (.cons first rest), _, _, _, rfl, rfl⟩
  have carried := Simulation.typed typed (sim.under _) (uses_all e)
    (Under.of_prefix (B := B) ⟨τ, υ, Γ₂, rfl, rfl⟩ fun _ _ => trivial)
  rw [rename_id, bindings_id] at carried
  refine carried.imp fun _ _ ⟨_, h, post⟩ => ?_
  obtain ⟨Δ₁, _, _, length, _, rfl, rfl, τ', υ', Δ₂, rfl, rfl⟩ := h.to_prefix
  exact ⟨Δ₁, τ', υ', Δ₂, length, by rw [bindings_id], post⟩

/-- Two locals of one copyable type, which the term reads but does not write, may become one. -/
theorem typed_contracted (copyable : τ.Copyable)
    (unwritten : e.Uses (fun _ => True) fun z => z ≠ x ∧ z ≠ y)
    (typed : Typed S F ((y, τ) :: (x, τ) :: Γ) e Q) :
    Typed S F ((x, τ) :: Γ) (e.rename (identify x y)) fun φ Θ => ∃ τ₁ τ₂ Δ, Θ = (x, τ) :: Δ ∧
      τ.Sub τ₁ ∧ τ.Sub τ₂ ∧ Q φ ((y, τ₂) :: (x, τ₁) :: Δ) := by
  let B (Γ Γ' : Ctx R) :=
    ∃ τ₁ τ₂ Δ, Γ = (y, τ₂) :: (x, τ₁) :: Δ ∧ Γ' = (x, τ) :: Δ ∧ τ.Sub τ₁ ∧ τ.Sub τ₂
  have merged : identify x y y = x := ite_eq_left rfl
  have kept {z} (other : z ≠ y) : identify x y z = z := ite_eq_right other
  have sim : Simulation (identify x y) (fun _ => True) (fun z => z ≠ x ∧ z ≠ y) B := by
    refine ⟨fun {a b} _ own same => ?_, ?_, ?_, ?_, ?_⟩
    · rw [kept own.2] at same
      by_cases second : a = y
      · rw [second, merged] at same; exact absurd same.symm own.1
      · exact (kept second).symm.trans same
    · rintro _ _ z ⟨_, _, _, rfl, rfl, _⟩ own
      simp only [kept own.2, find_there own.1, find_there own.2]
    · rintro _ _ z _ ⟨_, _, _, rfl, rfl, subs⟩ own
      simp only [kept own.2, update_there own.1, update_there own.2]
      exact ⟨_, _, _, rfl, rfl, subs⟩
    · rintro _ _ z _ ⟨_, _, _, rfl, rfl, one, two⟩ _ shared found
      by_cases second : z = y
      · rw [second] at found ⊢; cases find_here.symm.trans found
        rw [merged, update_here]
        exact ⟨τ, find_here, copyable, two, _, _, _, rfl, rfl, one, .forget τ⟩
      · have first : z = x := Decidable.byContradiction fun first => shared ⟨first, second⟩
        rw [find_there second, first, find_here] at found; cases found
        rw [kept second, update_there second, first, update_here]
        exact ⟨τ, find_here, copyable, one, _, _, _, rfl, rfl, .forget τ, two⟩
    · rintro _ _ _ ⟨_, _, _, rfl, rfl, one, two⟩ (_ | ⟨second, _ | ⟨first, rest⟩⟩)
      exact ⟨_, .cons (.refl τ) rest, _, _, _, rfl, rfl, one.trans first, two.trans second⟩
  refine (Simulation.typed typed sim unwritten ⟨τ, τ, Γ, rfl, rfl, .refl τ, .refl τ⟩).imp ?_
  rintro _ _ ⟨_, ⟨τ₁, τ₂, Δ, rfl, same, one, two⟩, post⟩
  exact ⟨τ₁, τ₂, Δ, same, one, two, post⟩

end Forte
