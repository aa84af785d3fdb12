import Forte.Metatheory.Calls
import Forte.Metatheory.Constructs
/-!
# Metric preservation and type safety, for any valid primitives, metrics and mechanisms

The proof is by induction on the fuel, and within that on the typing derivation.
-/
namespace Forte

variable {R P : Type} [OrderedField R] {S : P → Sig R} {F : Nat → Sig R} {program : Program P}
  {d : Distances R} {l₁ l₂ : P → Action R}

theorem Program.Ok.sound (ok : Program.Ok S F program) (proper : d.Proper)
    (leaves : ∀ p, Valid d (S p) (l₁ p) (l₂ p)) {fuel Γ e Q} (typed : Typed S F Γ e Q) :
    Sound d Γ (eval l₁ program fuel · e) (eval l₂ program fuel · e) Q := by
  induction fuel generalizing Γ e Q with
  | zero => exact fun _ _ _ _ _ related => .halts (related.paid proper)
  | succ fuel ih =>
    induction typed with
    | lit post => apply Sound.lit _ post
    | copy type copyable post => apply Sound.copy type copyable post
    | move type post => apply Sound.move type post
    | pair a b => apply Sound.pair proper (ih a) fun τ Δ h => ih (b τ Δ h)
    | bind a b => apply Sound.bind proper (ih a) fun τ Δ h => ih (b τ Δ h)
    | unpack a b => apply Sound.unpack proper (ih a) fun Δ h => ih (b Δ h)
    | assign a => apply Sound.assign proper (ih a)
    | seq a b => apply Sound.seq proper (ih a) fun Δ h => ih (b Δ h)
    | branch a b c => apply Sound.branch (ih a) (fun Δ h => ih (b Δ h)) fun Δ h => ih (c Δ h)
    | loop start a b =>
      apply Sound.loop proper (ih (a _ start)) (fun Δ h => ih (b Δ h)) fun Δ h => ih (.loop h a b)
    | prim apart a => apply Sound.prim proper (leaves _) apart (ih a)
    | call apart a => apply Sound.call proper ih ok apart (ih a)
    | sub before _ after sound => apply Sound.sub proper before sound after

/-- Every typing judgment means what it claims. -/
theorem Program.Ok.preserves (ok : Program.Ok S F program) (proper : d.Proper)
    (leaves : ∀ p, Valid d (S p) (l₁ p) (l₂ p)) {Γ e Q} (typed : Typed S F Γ e Q) :
    Preserves d l₁ l₂ program Γ e Q :=
  fun _ _ _ _ _ wf related => ok.sound proper leaves typed wf related

/-- Every function of a well-typed program keeps its signature, as a primitive does. -/
theorem Program.Ok.valid (ok : Program.Ok S F program) (proper : d.Proper)
    (leaves : ∀ p, Valid d (S p) (l₁ p) (l₂ p)) (fuel f : Nat) :
    Valid d (F f) (invoke l₁ program fuel f) (invoke l₂ program fuel f) := by
  intro c member now xs₁ xs₂ ys₁ ys₂ borrowed values
  obtain ⟨decl, declared⟩ := ok.declared f c member
  have length : xs₁.length = xs₂.length := borrowed.lengths.1.trans borrowed.lengths.2.symm
  obtain ⟨_, _, _, entered₁, entered₂, body⟩ :=
    (ok.bodies f decl declared).enter (total := c.credit)
      (σ₁ := ⟨fun c => xs₁.getD c .unit, now, []⟩) (σ₂ := ⟨fun c => xs₂.getD c .unit, now, []⟩)
      proper (ok.sound (fuel := fuel) proper leaves) member (range_distinct xs₁.length)
      (fun _ => List.mem_range.1)
      (by dsimp only; rw [getD_range, length, getD_range]; exact borrowed) values rfl
      (Pays.nothing.cast fun _ => (sub_self _).symm)
  unfold invoke
  rewrite [← length]
  refine .need declared declared <| .need entered₁ entered₂ <| body.bind ?_
  rintro ⟨_, _⟩ ⟨_, _⟩ ⟨outs, τ, post, written, value, _, pays⟩
  exact .returns ⟨outs, τ, post, written, value, pays⟩

/-- However two calls end, all the budget that went in pays for their releases. -/
theorem Valid.pays {sig : Sig R} {f g : Action R} {c now xs₁ xs₂ ys₁ ys₂} (valid : Valid d sig f g)
    (proper : d.Proper) (member : sig c) (borrowed : AllRelated d.each c.borrowed xs₁ xs₂)
    (args : AllRelated d.each c.params ys₁ ys₂) :
    Alike (fun o₁ o₂ => Pays d c.credit o₁.draws o₂.draws) (Pays d c.credit)
      (f now xs₁ ys₁) (g now xs₂ ys₂) := by
  refine (valid c member now _ _ _ _ borrowed args).imp ?_ fun _ _ => id
  rintro _ _ - - ⟨_, _, _, outs, result, pays⟩
  exact pays.more proper fun _ => sub_le_self _ (add_nonneg outs.credits_nonneg result.credit_nonneg)

/-- What holds of two calls' releases in every ending holds of `Result.draws`. -/
theorem Alike.draws {H : List Draw → List Draw → Prop} {R : Type} {r₁ r₂ : Result (Outcome R)}
    (h : Alike (fun o₁ o₂ => H o₁.draws o₂.draws) H r₁ r₂) : H r₁.draws r₂.draws := by
  induction h <;> assumption

end Forte
