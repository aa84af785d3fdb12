import Forte.Metatheory.Rules
import Forte.Spec.Calculus.Locals
/-!
# Carrying a derivation to another context

Renaming, weakening, exchange and contraction each move a derivation to a context that answers every
lookup as well, so one induction serves them all.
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
  share {Γ Γ' x τ} h read shared found := by
    induction h with
    | zero base =>
      obtain ⟨υ, found, copyable, sub, base⟩ := sim.share base read shared found
      exact ⟨υ, found, copyable, sub, .zero base⟩
    | @succ _ _ _ y φ other _ ih =>
      have elsewhere : x ≠ y := fun same => shared (same ▸ other)
      obtain ⟨υ, found, copyable, sub, rest⟩ := ih ((find_there elsewhere).symm.trans found)
      rw [update_there elsewhere, find_there (mt (sim.apart (.inl read) other) elsewhere)]
      exact ⟨υ, found, copyable, sub, .succ φ other rest⟩
  raise {Γ Γ' Δ} h sub := by
    induction h generalizing Δ with
    | zero base => exact have ⟨_, sub, base⟩ := sim.raise base sub; ⟨_, sub, .zero base⟩
    | succ _ name _ ih =>
      obtain _ | ⟨head, tail⟩ := sub
      obtain ⟨_, tail, rest⟩ := ih tail
      exact ⟨_, .cons head tail, .succ _ name rest⟩

theorem lookupAll (sim : Simulation ρ Read Write B) (h : B Γ Γ') {zs : List Local}
    (names : ∀ z, z ∈ zs → Write z) : findAll Γ' (zs.map ρ) = findAll Γ zs := by
  induction zs with
  | nil => rfl
  | cons z zs ih =>
    rewrite [List.map_cons]; unfold findAll
    rw [sim.lookup h (names z (.head _)), ih fun z mem => names z (.tail _ mem)]

theorem retypeAll (sim : Simulation ρ Read Write B) : ∀ {zs : List Local} (τs) {Γ Γ'}, B Γ Γ' →
    (∀ z, z ∈ zs → Write z) → B (updateAll Γ zs τs) (updateAll Γ' (zs.map ρ) τs)
  | [], _, _, _, h, _ | _ :: _, [], _, _, h, _ => h
  | z :: zs, τ :: τs, _, _, h, names =>
    retypeAll sim (zs := zs) τs (sim.retype τ h (names z (.head _))) fun z mem =>
      names z (.tail _ mem)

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
  | ⟨Δ, h, p, type, yes, no⟩ =>
    ⟨p, type, fun holds => ⟨Δ, h, yes holds⟩, fun fails => ⟨Δ, h, no fails⟩⟩

theorem applies (sim : Simulation ρ Read Write B) {sig : Sig R} {zs} {Q : Post R}
    (names : ∀ z, z ∈ zs → Write z) (τ Δ') :
    carry B (Applies sig zs Q τ) Δ' → Applies sig (zs.map ρ) (fun υ => carry B (Q υ)) τ Δ'
  | ⟨_, h, c, member, type, found, post⟩ =>
    ⟨c, member, type, (sim.lookupAll h names).trans found, fun outs υ kept =>
      ⟨by rewrite [List.length_map]; exact (post outs υ kept).1, _, sim.retypeAll outs h names,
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
    · obtain ⟨_, found, copyable, sub, _⟩ := sim.share h uses own found
      exact copy_as found copyable sub ⟨_, h, post⟩
  | @move _ x _ _ found post =>
    by_cases own : Write x
    · exact .move ((sim.lookup h own).trans found) ⟨_, sim.retype _ h own, post⟩
    · obtain ⟨_, found, copyable, sub, h⟩ := sim.share h uses own found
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
      obtain ⟨_, bound, h⟩ := (Under.zero (ρ := ρ) h).extend uses.1 bound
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
    obtain ⟨_, before, h⟩ := sim.raise h before
    refine .sub before (ih sim uses h) fun τ _ ⟨Θ, h, post⟩ => ?_
    obtain ⟨υ, _, type, context, post⟩ := after τ Θ post
    obtain ⟨_, context, h⟩ := sim.raise h context
    exact ⟨υ, _, type, context, _, h, post⟩

end Simulation

end Forte.Structural
