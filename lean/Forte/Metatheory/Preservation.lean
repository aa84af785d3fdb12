import Forte.Metatheory.Relatedness
/-!
# Metric preservation, for any valid primitives and any metrics

The proof is by induction on the fuel, and within that on the typing derivation. Its invariant is
that the releases so far, and every budget still alive, come to at most a fixed `total`.
-/
namespace Forte.Preservation

variable {R P : Type} [OrderedField R]

/-- The runs are in step, and after their releases `total` still covers `alive`. -/
def Covers (d : Distances R) (total alive : R) (σ₁ σ₂ : State R) : Prop :=
  σ₁.clock = σ₂.clock ∧ Pays d (total - alive) σ₁.draws σ₂.draws

/-- `held` is the budget outside the context: in a caller's locals, or in a value not yet bound. -/
structure Linked (d : Distances R) (total held : R) (scope : Scope) (Γ : Ctx R) (σ₁ σ₂ : State R) :
    Prop where
  stores : StoresRelated d.each σ₁.store σ₂.store scope.cells Γ
  covers : Covers d total (held + Γ.credit) σ₁ σ₂

variable {d : Distances R} {total held a b : R} {scope inner : Scope} {Γ Δ Θ : Ctx R}
  {σ₁ σ₂ σ₁' σ₁'' : State R} {τ υ : Ty R} {v₁ v₂ : Val R} {x : Local}

theorem Covers.less (proper : d.Proper) (h : Covers d total a σ₁ σ₂) (less : b ≤ a) :
    Covers d total b σ₁ σ₂ :=
  ⟨h.1, h.2.more proper (sub_le_sub le_rfl less)⟩

theorem Covers.cast (h : Covers d total a σ₁ σ₂) (same : a = b) : Covers d total b σ₁ σ₂ := same ▸ h

theorem Covers.record {first second cells vs ws} (h : Covers d total (held + a) σ₁ σ₂)
    (pays : Pays d (a - b) first second) :
    Covers d total (held + b) ((σ₁.writeAll cells vs).record first)
      ((σ₂.writeAll cells ws).record second) := by
  have one := State.writeAll_rest cells vs σ₁
  have two := State.writeAll_rest cells ws σ₂
  unfold Covers State.record
  dsimp only
  rw [one.1, one.2, two.1, two.2, h.1, pays.1.same_length]
  have both := h.2.followed pays
  rw [← sub_sub, sub_add_sub_cancel, sub_sub] at both
  exact ⟨rfl, both⟩

namespace Linked

theorem cast (h : Linked d total a scope Γ σ₁ σ₂) (same : a = b) : Linked d total b scope Γ σ₁ σ₂ :=
  same ▸ h

/-- With a result that holds no budget. -/
theorem idle (h : Linked d total held scope Γ σ₁ σ₂) : Linked d total (held + 0) scope Γ σ₁ σ₂ :=
  h.cast (add_zero _).symm

theorem weaken (proper : d.Proper) (h : Linked d total a scope Γ σ₁ σ₂) (less : b ≤ a)
    (sub : Ctx.Sub Γ Δ) : Linked d total b scope Δ σ₁ σ₂ :=
  have ⟨stores, credit⟩ := h.stores.weaken proper sub
  ⟨stores, h.covers.less proper (add_le_add less credit)⟩

theorem discard (proper : d.Proper) (h : Linked d total (held + τ.credit) scope Γ σ₁ σ₂)
    (value : Related d.each τ v₁ v₂) : Linked d total held scope Γ σ₁ σ₂ :=
  h.weaken proper (le_add_of_nonneg_right value.credit_nonneg) (.refl Γ)

theorem push (wf : scope.Proper) (h : Linked d total (held + τ.credit) scope Γ σ₁ σ₂)
    (value : Related d.each τ v₁ v₂) : Linked d total held (scope.push x) ((x, τ) :: Γ)
      (σ₁.write scope.free v₁) (σ₂.write scope.free v₂) := by
  refine ⟨.cons ?_ (h.stores.unchanged fun c mem => ?_), h.covers.cast (add_assoc ..)⟩
  · rw [State.write_self, State.write_self]; exact value
  · have old := Nat.ne_of_lt (wf.2 c mem)
    exact ⟨State.write_other old, State.write_other old⟩

theorem pop (proper : d.Proper) (h : Linked d total held (scope.push x) Γ σ₁ σ₂) :
    Linked d total held scope (Γ.drop 1) σ₁ σ₂ := by
  obtain ⟨_ | ⟨first, rest⟩, covers⟩ := h
  exact ⟨rest, covers.less proper (add_le_add_left (le_add_of_nonneg_left first.credit_nonneg) _)⟩

theorem pushAll {xs τs vs₁ vs₂} (wf : scope.Proper)
    (h : Linked d total (held + credits τs) scope Γ σ₁ σ₂) (values : AllRelated d.each τs vs₁ vs₂)
    (bound : extend xs τs Γ = some Δ) (fresh : allocate xs vs₁ scope σ₁ = some (inner, σ₁')) :
    ∃ σ₂', allocate xs vs₂ scope σ₂ = some (inner, σ₂') ∧ inner.Proper ∧
      Linked d total held inner Δ σ₁' σ₂' := by
  induction xs generalizing τs vs₁ vs₂ scope Γ σ₁ σ₂ with
  | nil =>
    match τs, vs₁, vs₂, values, bound with
    | [], [], [], _, bound => cases bound; cases fresh; exact ⟨σ₂, rfl, wf, h.cast (add_zero _)⟩
  | cons x xs ih =>
    match τs, vs₁, vs₂, values, bound with
    | τ :: τs, _ :: _, _ :: _, values, bound =>
      have h := h.cast ((add_assoc held τ.credit (credits τs)).symm.trans (add_right_comm ..))
      exact ih (wf.push x) (h.push wf values.1) values.2 bound fresh

theorem popAll (proper : d.Proper) {σ σ' : State R} {xs vs}
    (fresh : allocate xs vs scope σ = some (inner, σ')) (h : Linked d total held inner Γ σ₁ σ₂) :
    Linked d total held scope (Γ.drop xs.length) σ₁ σ₂ := by
  induction xs generalizing vs scope σ with
  | nil =>
    match vs, fresh with
    | [], fresh => cases fresh; exact h
  | cons x xs ih =>
    match vs, fresh with
    | _ :: _, fresh =>
      have popped := (ih (scope := scope.push x) fresh).pop proper
      rw [drop_succ] at popped
      exact popped

/-- At a call, the borrowed locals' budget goes to the callee with the arguments'. -/
theorem lend {params} (h : Linked d total (held + (Ty.tuple params).credit) scope Γ σ₁ σ₂)
    (lent : R) :
    Covers d total (held + (Γ.credit - lent) + (lent + credits params)) σ₁ σ₂ := by
  refine h.covers.cast ?_
  rw [Ty.tuple_credit, ← add_assoc _ lent, add_assoc held _ lent, sub_add_cancel, add_right_comm]

theorem regain {zs borrowed outs} (apart : List.Nodup zs) (types : findAll Γ zs = some borrowed)
    (length : List.length outs = zs.length)
    (stores : StoresRelated d.each σ₁.store σ₂.store scope.cells (updateAll Γ zs outs))
    (covers : Covers d total (held + (Γ.credit - credits borrowed) + (credits outs + a)) σ₁ σ₂) :
    Linked d total (held + a) scope (updateAll Γ zs outs) σ₁ σ₂ := by
  refine ⟨stores, covers.cast ?_⟩
  rw [Ctx.credit_updateAll apart types length, add_comm _ a, add_add_add_comm,
    add_comm _ (credits outs)]

end Linked

/-- What stays fixed throughout the induction. -/
structure Setting (R P : Type) [OrderedField R] where
  d : Distances R
  l₁ : P → Action R
  l₂ : P → Action R
  program : Program P
  total : R
  proper : d.Proper

/-- The theorem, on runs within one amount of fuel. -/
def Sound (s : Setting R P) (fuel : Nat) (Γ : Ctx R) (e : Expr P) (Q : Post R) : Prop :=
  ∀ {scope held σ₁ σ₂ v₁ σ₁'}, scope.Proper → Linked s.d s.total held scope Γ σ₁ σ₂ →
    eval s.l₁ s.program fuel scope e σ₁ = some (v₁, σ₁') →
    ∃ v₂ σ₂' τ Δ, eval s.l₂ s.program fuel scope e σ₂ = some (v₂, σ₂') ∧ Q τ Δ ∧
      Related s.d.each τ v₁ v₂ ∧ Linked s.d s.total (held + τ.credit) scope Δ σ₁' σ₂'

namespace Sound
variable {s : Setting R P} {fuel : Nat} {M Q : Post R} {e e' guard yes no body args : Expr P}
  {Yes No N : Ctx R → Prop}

theorem lit {l} (post : Q l.type Γ) : Sound s (fuel + 1) Γ (.lit l) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' _ linked run
  cases Step.of_eval run
  exact ⟨_, _, _, _, rfl, post, .literal l, by cases l <;> exact linked.idle⟩

theorem copy (type : find Γ x = some τ) (copyable : τ.Copyable) (post : Q τ Γ) :
    Sound s (fuel + 1) Γ (.var x) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' _ linked run
  cases Step.of_eval run with | var cell =>
  obtain ⟨_, same, value⟩ := linked.stores.read cell
  cases type.symm.trans same
  exact ⟨_, _, _, _, (Step.var cell).to_eval, post, value, copyable.credit ▸ linked.idle⟩

theorem move (type : find Γ x = some τ) (post : Q τ (update Γ x .moved)) :
    Sound s (fuel + 1) Γ (.var x) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | var cell =>
  obtain ⟨_, same, value⟩ := linked.stores.read cell
  cases type.symm.trans same
  refine ⟨_, _, _, _, (Step.var cell).to_eval, post, value,
    linked.stores.retype wf.1 cell trivial fun _ _ => ⟨rfl, rfl⟩, linked.covers.cast ?_⟩
  rw [add_assoc, Ctx.credit_update type]
  exact congrArg _ (zero_add _).symm

theorem pair (first : Sound s fuel Γ e M)
    (second : ∀ τ Δ, M τ Δ → Sound s fuel Δ e' fun υ => Q (.pair τ υ)) :
    Sound s (fuel + 1) Γ (.pair e e') Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | pair a b =>
  obtain ⟨_, _, _, _, a, post, left, linked⟩ := first wf linked a
  obtain ⟨_, _, _, _, b, post, right, linked⟩ := second _ _ post wf linked b
  exact ⟨_, _, _, _, (Step.pair a b).to_eval, post, ⟨_, _, _, _, rfl, rfl, left, right⟩,
    linked.cast (add_assoc ..)⟩

theorem bind (first : Sound s fuel Γ e M)
    (second : ∀ τ Δ, M τ Δ → Sound s fuel ((x, τ) :: Δ) body fun υ Θ => Q υ (Θ.drop 1)) :
    Sound s (fuel + 1) Γ (.bind x e body) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | bind a b =>
  obtain ⟨_, _, _, _, a, post, value, linked⟩ := first wf linked a
  obtain ⟨_, _, _, _, b, post, value, linked⟩ := second _ _ post (wf.push x) (linked.push wf value) b
  exact ⟨_, _, _, _, (Step.bind a b).to_eval, post, value, linked.pop s.proper⟩

theorem unpack {xs}
    (first : Sound s fuel Γ e fun τ Δ => ∃ τs Θ, τ = Ty.tuple τs ∧ extend xs τs Δ = some Θ ∧ N Θ)
    (second : ∀ Δ, N Δ → Sound s fuel Δ body fun υ Θ => Q υ (Θ.drop xs.length)) :
    Sound s (fuel + 1) Γ (.unpack xs e body) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | unpack a items fresh₁ b =>
  obtain ⟨_, _, _, _, a, ⟨τs, _, rfl, bound, post⟩, value, linked⟩ := first wf linked a
  obtain ⟨_, items, values⟩ := value.items items
  rw [Ty.tuple_credit] at linked
  obtain ⟨_, fresh₂, wf, linked⟩ := linked.pushAll wf values bound fresh₁
  obtain ⟨_, _, _, _, b, post, value, linked⟩ := second _ post wf linked b
  exact ⟨_, _, _, _, (Step.unpack a items fresh₂ b).to_eval, post, value,
    linked.popAll s.proper fresh₁⟩

theorem assign (first : Sound s fuel Γ e fun τ Δ => find Δ x ≠ none ∧ Q .unit (update Δ x τ)) :
    Sound s (fuel + 1) Γ (.assign x e) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | assign a cell =>
  obtain ⟨_, _, τ, _, a, ⟨_, post⟩, value, linked⟩ := first wf linked a
  obtain ⟨_, type, old⟩ := linked.stores.read cell
  refine ⟨_, _, _, _, (Step.assign a cell).to_eval, post, ⟨rfl, rfl⟩,
    Linked.idle ⟨linked.stores.write wf.1 cell value, linked.covers.less s.proper ?_⟩⟩
  rw [add_assoc, ← Ctx.credit_update type τ]
  exact add_le_add_left (le_add_of_nonneg_left old.credit_nonneg) _

theorem seq (first : Sound s fuel Γ e fun _ => N) (second : ∀ Δ, N Δ → Sound s fuel Δ e' Q) :
    Sound s (fuel + 1) Γ (.seq e e') Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | seq a b =>
  obtain ⟨_, _, _, _, a, post, value, linked⟩ := first wf linked a
  obtain ⟨_, _, _, _, b, rest⟩ := second _ post wf (linked.discard s.proper value) b
  exact ⟨_, _, _, _, (Step.seq a b).to_eval, rest⟩

/-- A guard is public, so both runs go the same way. -/
theorem decides {way} (test : Sound s fuel Γ guard (Guard Yes No)) (wf : scope.Proper)
    (linked : Linked s.d s.total held scope Γ σ₁ σ₂)
    (run : eval s.l₁ s.program fuel scope guard σ₁ = some (.bool way, σ₁')) :
    ∃ σ₂' Δ, eval s.l₂ s.program fuel scope guard σ₂ = some (.bool way, σ₂') ∧
      cond way Yes No Δ ∧ Linked s.d s.total held scope Δ σ₁' σ₂' := by
  obtain ⟨_, _, _, Δ, run, ⟨p, rfl, yes, no⟩, ⟨_, same, rfl, meaning⟩, linked⟩ := test wf linked run
  cases same
  refine ⟨_, Δ, run, ?_, linked.cast (add_zero _)⟩
  cases way
  · exact no fun holds => Bool.noConfusion (meaning.2 holds)
  · exact yes (meaning.1 rfl)

theorem branch (test : Sound s fuel Γ guard (Guard Yes No))
    (left : ∀ Δ, Yes Δ → Sound s fuel Δ yes Q) (right : ∀ Δ, No Δ → Sound s fuel Δ no Q) :
    Sound s (fuel + 1) Γ (.branch guard yes no) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | @branch _ _ _ way _ _ _ a b =>
  obtain ⟨_, Δ, a, post, linked⟩ := decides test wf linked a
  have taken : Sound s fuel Δ (cond way yes no) Q := by
    cases way
    · exact right Δ post
    · exact left Δ post
  obtain ⟨_, _, _, _, b, rest⟩ := taken wf linked b
  exact ⟨_, _, _, _, (Step.branch a b).to_eval, rest⟩

theorem loop (test : Sound s fuel Γ guard (Guard Yes (Q .unit)))
    (once : ∀ Δ, Yes Δ → Sound s fuel Δ body fun _ => N)
    (again : ∀ Δ, N Δ → Sound s fuel Δ (.loop guard body) Q) :
    Sound s (fuel + 1) Γ (.loop guard body) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with
  | leave a =>
    obtain ⟨_, Δ, a, post, linked⟩ := decides test wf linked a
    exact ⟨_, _, .unit, Δ, (Step.leave a).to_eval, post, ⟨rfl, rfl⟩, linked.idle⟩
  | round a b c =>
    obtain ⟨_, Δ, a, post, linked⟩ := decides test wf linked a
    obtain ⟨_, _, _, _, b, post, value, linked⟩ := once Δ post wf linked b
    obtain ⟨_, _, _, _, c, rest⟩ := again _ post wf (linked.discard s.proper value) c
    exact ⟨_, _, _, _, (Step.round a b c).to_eval, rest⟩

theorem prim {p zs} {sig : Sig R} (valid : Valid s.d sig (s.l₁ p) (s.l₂ p)) (apart : List.Nodup zs)
    (first : Sound s fuel Γ args (Applies sig zs Q)) :
    Sound s (fuel + 1) Γ (.prim p zs args) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | prim a items found acts =>
  obtain ⟨_, _, _, _, a, ⟨c, member, rfl, types, post⟩, value, linked⟩ := first wf linked a
  obtain ⟨_, items, values⟩ := value.items items
  obtain ⟨_, outs, τ, acts, kept, written, value, pays⟩ :=
    valid c member _ _ _ _ _ _ (linked.stores.readAll found types) values acts
  rw [linked.covers.1] at acts
  obtain ⟨length, post⟩ := post outs τ kept
  exact ⟨_, _, _, _, (Step.prim a items found acts).to_eval, post, value,
    .regain apart types length (linked.stores.writeAll wf.1 found written)
      ((linked.lend _).record pays)⟩

variable {S : P → Sig R} {F : Nat → Sig R}

/-- A well-typed body keeps its signature, on distinct cells wherever they lie in the store. -/
theorem enter {decl : Decl P} {sig c cells free vs₁ vs₂}
    (sound : ∀ {Γ e Q}, Typed S F Γ e Q → Sound s fuel Γ e Q) (ok : decl.Ok S F sig)
    (member : sig c)
    (apart : List.Nodup cells) (old : ∀ c, c ∈ cells → c < free)
    (borrowed : AllRelated s.d.each c.borrowed (cells.map σ₁.store) (cells.map σ₂.store))
    (values : AllRelated s.d.each c.params vs₁ vs₂)
    (covers : Covers s.d s.total (held + (credits c.borrowed + credits c.params)) σ₁ σ₂)
    (entered : decl.enter cells free vs₁ σ₁ = some (inner, σ₁'))
    (run : eval s.l₁ s.program fuel inner decl.body σ₁' = some (v₁, σ₁'')) :
    ∃ σ₂' v₂ σ₂'' outs τ, decl.enter cells free vs₂ σ₂ = some (inner, σ₂') ∧
      eval s.l₂ s.program fuel inner decl.body σ₂' = some (v₂, σ₂'') ∧ c.post outs τ ∧
      AllRelated s.d.each outs (cells.map σ₁''.store) (cells.map σ₂''.store) ∧
      Related s.d.each τ v₁ v₂ ∧
      Covers s.d s.total (held + (credits outs + τ.credit)) σ₁'' σ₂'' := by
  obtain ⟨arity, Γ, bound, typed⟩ := ok c member
  obtain ⟨length, fresh₁⟩ := Decl.enter_returns entered
  have wf : Scope.Proper ⟨decl.borrowed.zip cells, free⟩ := by
    unfold Scope.Proper Scope.used; dsimp only; rw [zip_snd length]; exact ⟨apart, old⟩
  have linked : Linked s.d s.total (held + credits c.params) ⟨decl.borrowed.zip cells, free⟩
      (decl.borrowed.zip c.borrowed) σ₁ σ₂ := by
    refine ⟨.zip borrowed length, covers.cast ?_⟩
    rw [Ctx.credit, zip_snd arity, ← add_assoc, add_right_comm]
  obtain ⟨_, fresh₂, wf, linked⟩ := linked.pushAll wf values bound fresh₁
  obtain ⟨_, _, τ, _, run, post, value, linked⟩ := sound typed wf linked run
  have linked := linked.popAll s.proper fresh₁
  have outs := linked.stores.values
  dsimp only at outs
  rw [zip_snd length] at outs
  exact ⟨_, _, _, _, τ, (ite_eq_left length).trans fresh₂, run, post, outs, value,
    linked.covers.cast ((add_right_comm ..).trans (add_assoc ..))⟩

theorem call {f zs} (sound : ∀ {Γ e Q}, Typed S F Γ e Q → Sound s fuel Γ e Q)
    (ok : Program.Ok S F s.program) (apart : List.Nodup zs)
    (first : Sound s fuel Γ args (Applies (F f) zs Q)) :
    Sound s (fuel + 1) Γ (.call f zs args) Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  cases Step.of_eval run with | call a items found declared entered₁ run₁ =>
  obtain ⟨_, _, _, _, a, ⟨c, member, rfl, types, post⟩, value, linked⟩ := first wf linked a
  obtain ⟨_, items, values⟩ := value.items items
  obtain ⟨_, _, _, outs, τ, entered₂, run₂, kept, written, value, covers⟩ :=
    enter sound (ok f _ declared) member (wf.distinct found apart)
      (fun c mem => wf.2 c (findAll_used found mem)) (linked.stores.readAll found types) values
      (linked.lend _) entered₁ run₁
  obtain ⟨length, post⟩ := post outs τ kept
  refine ⟨_, _, _, _, (Step.call a items found declared entered₂ run₂).to_eval, post, value,
    .regain apart types length ?_ covers⟩
  exact (linked.stores.writeAll wf.1 found written).unchanged fun c mem =>
    ⟨State.writeAll_map _ (body_frame entered₁ run₁ (wf.2 c mem)),
      State.writeAll_map _ (body_frame entered₂ run₂ (wf.2 c mem))⟩

theorem sub (before : Ctx.Sub Γ Δ) (sound : Sound s fuel Δ e M)
    (after : ∀ τ Θ, M τ Θ → ∃ υ Θ', Ty.Sub τ υ ∧ Ctx.Sub Θ Θ' ∧ Q υ Θ') : Sound s fuel Γ e Q := by
  intro scope held σ₁ σ₂ v₁ σ₁' wf linked run
  obtain ⟨_, _, _, _, run, post, value, linked⟩ := sound wf (linked.weaken s.proper le_rfl before) run
  obtain ⟨_, _, type, context, post⟩ := after _ _ post
  exact ⟨_, _, _, _, run, post, value.weaken s.proper type,
    linked.weaken s.proper (add_le_add_left (value.credit_le type) _) context⟩

theorem of_typed (leaves : ∀ p, Valid s.d (S p) (s.l₁ p) (s.l₂ p)) (ok : Program.Ok S F s.program)
    (typed : Typed S F Γ e Q) : Sound s fuel Γ e Q := by
  induction fuel generalizing Γ e Q with
  | zero => exact fun _ _ run => nomatch run
  | succ fuel ih =>
    induction typed with
    | lit post => exact lit post
    | copy type copyable post => exact copy type copyable post
    | move type post => exact move type post
    | pair a b => exact pair (ih a) fun τ Δ h => ih (b τ Δ h)
    | bind a b => exact bind (ih a) fun τ Δ h => ih (b τ Δ h)
    | unpack a b => exact unpack (ih a) fun Δ h => ih (b Δ h)
    | assign a => exact assign (ih a)
    | seq a b => exact seq (ih a) fun Δ h => ih (b Δ h)
    | branch a b c => exact branch (ih a) (fun Δ h => ih (b Δ h)) fun Δ h => ih (c Δ h)
    | loop start a b =>
      exact loop (ih (a _ start)) (fun Δ h => ih (b Δ h)) fun Δ h => ih (.loop h a b)
    | prim apart a => exact prim (leaves _) apart (ih a)
    | call apart a => exact call ih ok apart (ih a)
    | sub before _ after sound => exact sub before sound after

end Sound

end Forte.Preservation

namespace Forte

open Preservation

variable {R P : Type} [OrderedField R] {S : P → Sig R} {F : Nat → Sig R} {program : Program P}

/-- Every typing judgment means what it claims. -/
theorem Program.Ok.preserves (ok : Program.Ok S F program) {d : Distances R} (proper : d.Proper)
    {l₁ l₂ : P → Action R} (leaves : ∀ p, Valid d (S p) (l₁ p) (l₂ p)) {Γ e Q}
    (typed : Typed S F Γ e Q) : Preserves d l₁ l₂ program Γ e Q := by
  intro fuel scope spent σ₁ σ₂ v₁ σ₁' wf related run
  have linked : Linked d (spent + Γ.credit) 0 scope Γ σ₁ σ₂ := by
    refine ⟨related.stores, related.clock, ?_⟩
    rw [zero_add, add_sub_cancel_right]; exact related.pays
  obtain ⟨_, _, τ, Δ, run, post, value, stores, clock, pays⟩ :=
    Sound.of_typed (s := ⟨d, l₁, l₂, program, _, proper⟩) leaves ok typed wf linked run
  rw [zero_add] at pays
  exact ⟨_, _, τ, Δ, run, post, value, stores, clock, pays⟩

/-- Every function of a well-typed program keeps its signature, as a primitive does. -/
theorem Program.Ok.valid (ok : Program.Ok S F program) {d : Distances R} (proper : d.Proper)
    {l₁ l₂ : P → Action R} (leaves : ∀ p, Valid d (S p) (l₁ p) (l₂ p)) (fuel f : Nat) :
    Valid d (F f) (invoke l₁ program fuel f) (invoke l₂ program fuel f) := by
  intro c member now xs₁ xs₂ ys₁ ys₂ o₁ borrowed values run
  obtain ⟨decl, declared, run⟩ := bind_returns (o := program f) run
  obtain ⟨⟨inner, _⟩, entered, run⟩ := bind_returns run
  obtain ⟨⟨_, _⟩, body, rfl⟩ := map_returns run
  have length : xs₁.length = xs₂.length := borrowed.lengths.1.trans borrowed.lengths.2.symm
  let s : Setting R P := ⟨d, l₁, l₂, program, credits c.borrowed + credits c.params, proper⟩
  obtain ⟨_, _, _, outs, τ, entered, run, post, written, value, _, pays⟩ :=
    Sound.enter (s := s) (held := 0) (σ₁ := ⟨fun c => xs₁.getD c .unit, now, []⟩)
      (σ₂ := ⟨fun c => xs₂.getD c .unit, now, []⟩)
      (Sound.of_typed leaves ok) (ok f decl declared) member (range_distinct xs₁.length)
      (fun _ => List.mem_range.1)
      (by dsimp only; rw [getD_range, length, getD_range]; exact borrowed) values
      ⟨rfl, by rw [zero_add, sub_self]; exact .nothing⟩ entered body
  rw [zero_add] at pays
  unfold invoke
  rw [← length]
  exact ⟨_, outs, τ, bind_of declared (bind_of entered (map_of run)), post, written, value, pays⟩

end Forte
