import Forte.Metatheory.States
/-!
# The rules for calls are sound

A call lends the callee the budget of its arguments and of the locals that it borrows. The caller's
other locals keep theirs, so the callee works within a smaller `total`.
-/
namespace Forte

variable {R P : Type} [OrderedField R] {d : Distances R} {total : Credit R} {scope : Scope}
  {Γ : Ctx R} {σ₁ σ₂ : State R} {Q : Post R} {a₁ a₂ : Run R} {zs : List Local} {c : Contract R}

/-- What is left of `total` for the callee. -/
noncomputable def lent (total : Credit R) (Γ : Ctx R) (c : Contract R) : Credit R := fun k =>
  total k - (Γ.credit k - credits c.borrowed k)

namespace StatesRelated

theorem lend (h : StatesRelated d scope Γ (fun k => total k - (Ty.tuple c.params).credit k) σ₁ σ₂) :
    Pays d (fun k => lent total Γ c k - c.credit k) σ₁.draws σ₂.draws := by
  refine h.pays.cast fun k => ?_
  unfold lent Contract.credit
  rw [Ty.tuple_credit, sub_sub, sub_sub, ← add_assoc, sub_add_cancel, add_comm]

theorem lent_le {left} (h : StatesRelated d scope Γ left σ₁ σ₂) (wf : scope.Proper)
    (apart : zs.Nodup) (types : findAll Γ zs = some c.borrowed) (k : Currency) :
    lent total Γ c k ≤ total k :=
  sub_le_self _ (sub_nonneg.2 (h.stores.lent_le wf.1 apart types))

theorem regain {outs} {τ : Ty R} (apart : zs.Nodup) (types : findAll Γ zs = some c.borrowed)
    (length : List.length outs = zs.length)
    (stores : StoresRelated d.each σ₁.store σ₂.store scope.cells (updateAll Γ zs outs))
    (clock : σ₁.clock = σ₂.clock)
    (pays : Pays d (fun k => lent total Γ c k - (credits outs k + τ.credit k)) σ₁.draws σ₂.draws) :
    StatesRelated d scope (updateAll Γ zs outs) (fun k => total k - τ.credit k) σ₁ σ₂ := by
  refine ⟨stores, clock, pays.cast fun k => ?_⟩
  unfold lent
  rw [Ctx.credit_updateAll apart types length, sub_sub, sub_sub, add_left_comm,
    add_comm _ (τ.credit k), add_left_comm]

end StatesRelated

theorem Sound.prim {sig : Sig R} {f g : Action R} (proper : d.Proper) (valid : Valid d sig f g)
    (apart : zs.Nodup) (first : Sound d Γ a₁ a₂ (Applies sig zs Q)) :
    Sound d Γ (.prim f zs a₁) (.prim g zs a₂) Q := by
  refine fun _ total _ _ wf related => first.andThen wf related ?_
  rintro _ σ₁ _ σ₂ _ Δ ⟨c, member, rfl, types, post⟩ value related
  obtain ⟨_, _, items₁, items₂, values⟩ := value.items
  obtain ⟨cells, found, borrowed⟩ := related.stores.readAll types
  refine .need items₁ items₂ <| .need found found ?_
  rw [related.clock]
  refine ((valid c member _ _ _ _ _ borrowed values).after fun _ _ pays =>
    (related.lend.followed pays).more proper fun k => ?_).bind ?_
  · rw [sub_add_cancel]; exact related.lent_le wf apart types k
  rintro o₁ o₂ ⟨outs, τ, kept, written, value, pays⟩
  obtain ⟨length, post⟩ := post outs τ kept
  have one := State.writeAll_rest cells o₁.outs σ₁
  have two := State.writeAll_rest cells o₂.outs σ₂
  refine .returns ⟨_, _, post, value,
    .regain apart types length (related.stores.writeAll wf.1 found written) ?_ ?_⟩
  all_goals dsimp only [State.record]
  · rw [one.1, two.1, related.clock, pays.1.same_length]
  · rw [one.2, two.2]
    exact (related.lend.followed pays).cast fun _ => sub_add_sub_cancel ..

/-- A body has returned, and has left its borrowed `cells` as the contract says. -/
def Contract.Left (c : Contract R) (d : Distances R) (total : Credit R) (cells : List Nat)
    (first second : Val R × State R) : Prop :=
  ∃ outs τ, c.post outs τ ∧
    AllRelated d.each outs (cells.map first.2.store) (cells.map second.2.store) ∧
    Related d.each τ first.1 second.1 ∧ first.2.clock = second.2.clock ∧
    Pays d (fun k => total k - (credits outs k + τ.credit k)) first.2.draws second.2.draws

variable {S : P → Sig R} {F : Nat → Sig R}

/-- A well-typed body keeps its signature, on distinct cells wherever they lie in the store. -/
theorem Decl.Ok.enter {decl : Decl P} {sig cells free vs₁ vs₂} (ok : decl.Ok S F sig)
    (proper : d.Proper) (sound : ∀ {Γ Q}, Typed S F Γ decl.body Q → Sound d Γ a₁ a₂ Q)
    (member : sig c) (apart : List.Nodup cells) (old : ∀ c, c ∈ cells → c < free)
    (borrowed : AllRelated d.each c.borrowed (cells.map σ₁.store) (cells.map σ₂.store))
    (values : AllRelated d.each c.params vs₁ vs₂) (clock : σ₁.clock = σ₂.clock)
    (pays : Pays d (fun k => total k - c.credit k) σ₁.draws σ₂.draws) :
    ∃ inner σ₁' σ₂', decl.enter cells free vs₁ σ₁ = some (inner, σ₁') ∧
      decl.enter cells free vs₂ σ₂ = some (inner, σ₂') ∧
      Alike (c.Left d total cells) (Pays d total) (a₁ inner σ₁') (a₂ inner σ₂') := by
  obtain ⟨arity, Γ, bound, typed⟩ := ok c member
  have length := arity.trans (borrowed.lengths.1.symm.trans (List.length_map _))
  have wf : Scope.Proper ⟨decl.borrowed.zip cells, free⟩ := by
    unfold Scope.Proper Scope.used; dsimp only; rw [zip_snd length]; exact ⟨apart, old⟩
  have related : StatesRelated d ⟨decl.borrowed.zip cells, free⟩ (decl.borrowed.zip c.borrowed)
      (fun k => total k - credits c.params k) σ₁ σ₂ := by
    refine ⟨.zip borrowed length, clock, pays.cast fun _ => ?_⟩
    rewrite [Ctx.credit, zip_snd arity, sub_sub, add_comm]; rfl
  obtain ⟨_, _, _, fresh₁, fresh₂, wf, related⟩ := related.pushAll wf values bound
  refine ⟨_, _, _, (ite_eq_left length).trans fresh₁, (ite_eq_left length).trans fresh₂,
    (sound typed wf related).imp ?_ fun _ _ => id⟩
  rintro _ _ - - ⟨τ, _, post, value, related⟩
  have related := related.popAll proper fresh₁
  have outs := related.stores.values
  dsimp only at outs
  rw [zip_snd length] at outs
  exact ⟨_, τ, post, outs, value, related.clock,
    related.pays.cast fun _ => by rewrite [sub_sub, add_comm]; rfl⟩

theorem Sound.call {l₁ l₂ : P → Action R} {program : Program P} {fuel f} (proper : d.Proper)
    (sound : ∀ {Γ e Q}, Typed S F Γ e Q →
      Sound d Γ (eval l₁ program fuel · e) (eval l₂ program fuel · e) Q)
    (ok : Program.Ok S F program) (apart : zs.Nodup) (first : Sound d Γ a₁ a₂ (Applies (F f) zs Q)) :
    Sound d Γ (.call (program f) (fun e => (eval l₁ program fuel · e)) zs a₁)
      (.call (program f) (fun e => (eval l₂ program fuel · e)) zs a₂) Q := by
  refine fun _ total _ _ wf related => first.andThen wf related ?_
  rintro _ σ₁ _ σ₂ _ Δ ⟨c, member, rfl, types, post⟩ value related
  obtain ⟨_, _, items₁, items₂, values⟩ := value.items
  obtain ⟨cells, found, borrowed⟩ := related.stores.readAll types
  obtain ⟨decl, declared⟩ := ok.declared f c member
  obtain ⟨_, _, _, entered₁, entered₂, body⟩ :=
    (ok.bodies f decl declared).enter proper sound member (wf.distinct found apart)
      (fun c mem => wf.2 c (findAll_used found mem)) borrowed values related.clock related.lend
  refine .need items₁ items₂ <| .need found found <| .need declared declared <|
    .need entered₁ entered₂ <|
      body.imp ?_ fun _ _ pays => pays.more proper (related.lent_le wf apart types)
  rintro ⟨_, _⟩ ⟨_, _⟩ run₁ run₂ ⟨outs, τ, kept, written, value, clock, pays⟩
  obtain ⟨length, post⟩ := post outs τ kept
  refine ⟨_, _, post, value, .regain apart types length ?_ clock pays⟩
  exact (related.stores.writeAll wf.1 found written).unchanged fun c mem =>
    ⟨State.writeAll_map _ (body_frame entered₁ run₁ (wf.2 c mem)),
      State.writeAll_map _ (body_frame entered₂ run₂ (wf.2 c mem))⟩

end Forte
