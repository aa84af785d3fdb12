import Forte.Theorems.MetricPreservation
/-!
# The lemmas about calls: frame, strong update, and function call

A call is by reference: the callee gets the caller's own cells. None of these lemmas promises that a
call returns. The frame leaves out what the call's arguments write, since they are terms like any
other and may assign.
-/
namespace Forte

variable (R : Type) [OrderedField R]

/-- From the state `σ'` in which its arguments are evaluated, a call changes only the cells that it
borrows, and fresh ones. It need not be well typed. -/
theorem frame (w : World) (program : Program Prim) (fuel : Nat) (scope : Scope)
    (call args : Expr Prim) (zs : List Local) (cells : List Nat) (cell : Nat)
    (σ σ' σ'' : State R) (u v : Val R)
    (form : (∃ p, call = .prim p zs args) ∨ ∃ f, call = .call f zs args)
    (arguments : eval (Prim.action w) program fuel scope args σ = .returns (u, σ'))
    (borrowed : findAll scope.cells zs = some cells)
    (run : eval (Prim.action w) program (fuel + 1) scope call σ = .returns (v, σ''))
    (old : cell < scope.free) (other : cell ∉ cells) :
    σ''.store cell = σ'.store cell := by
  obtain ⟨_, rfl⟩ | ⟨_, rfl⟩ := form
  · cases BigStep.of_eval run with | prim evaluated _ found =>
    cases arguments.symm.trans evaluated; cases borrowed.symm.trans found
    exact State.writeAll_other other
  · cases BigStep.of_eval run with | call evaluated _ found _ entered body =>
    cases arguments.symm.trans evaluated; cases borrowed.symm.trans found
    exact body_frame entered body old other

/-- A primitive's signature says what each of its `&mut` arguments becomes. -/
theorem Prim.one_out_each (p : Prim) : p.scheme.outs.length = p.scheme.borrowed.length := by
  let fits (s : Scheme) := Nat.beq s.outs.length s.borrowed.length
  apply Nat.eq_of_beq_eq_true (show fits p.scheme = true from ?_)
  induction p <;> apply Eq.refl

/-- After a primitive writes the distinct locals `zs`, each holds its own new value, and the stores
are related at the context that gives those locals their new types. -/
theorem strong_update (d : Distances R) (w₁ w₂ : World) (p : Prim) (c : Contract R) (now : Clock)
    (scope : Scope) (Γ : Ctx R) (zs : List Local) (cells : List Nat) (σ₁ σ₂ : State R)
    (vs₁ vs₂ : List (Val R)) (o₁ : Outcome R)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (unaliased : scope.Proper)
    (related : StoresRelated d.each σ₁.store σ₂.store scope.cells Γ)
    (member : sigma p c) (distinct : zs.Nodup) (types : findAll Γ zs = some c.borrowed)
    (borrowed : findAll scope.cells zs = some cells) (args : AllRelated d.each c.params vs₁ vs₂)
    (first : p.action w₁ now (cells.map σ₁.store) vs₁ = .returns o₁) :
    ∃ o₂ outs τ, p.action w₂ now (cells.map σ₂.store) vs₂ = .returns o₂ ∧ c.post outs τ ∧
      cells.map (σ₁.writeAll cells o₁.outs).store = o₁.outs ∧
      cells.map (σ₂.writeAll cells o₂.outs).store = o₂.outs ∧
      StoresRelated d.each (σ₁.writeAll cells o₁.outs).store (σ₂.writeAll cells o₂.outs).store
        scope.cells (updateAll Γ zs outs) := by
  obtain ⟨_, same, old⟩ := related.readAll types
  cases borrowed.symm.trans same
  obtain ⟨o₂, second, outs, τ, post, new, _⟩ :=
    (leaf_validity R d w₁ w₂ proper worlds p c member _ _ _ _ _ old args).second first
  have count : outs.length = cells.length := by
    obtain ⟨_, _, _, _, rfl⟩ := member
    obtain ⟨_, _, _, rfl, _⟩ := post
    have before := old.lengths.1
    simp only [Scheme.contract, List.length_map] at before ⊢
    exact p.one_out_each.trans before.symm
  have apart := unaliased.distinct borrowed distinct
  exact ⟨o₂, outs, τ, second, post, State.writeAll_each apart (new.lengths.1.trans count),
    State.writeAll_each apart (new.lengths.2.trans count),
    related.writeAll unaliased.1 borrowed new⟩

/-- A call of a well-typed function on the distinct locals `zs` leaves the stores related at the
context that gives those locals the types of its `ensures`. -/
theorem function_call (d : Distances R) (w₁ w₂ : World) (F : Nat → Sig R) (program : Program Prim)
    (Γ Θ : Ctx R) (f : Nat) (c : Contract R) (zs : List Local) (args : Expr Prim) (fuel : Nat)
    (scope : Scope) (total : Credit R) (σ₁ σ₂ σ₁' : State R) (v₁ : Val R)
    (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) (ok : Program.Ok sigma F program)
    (member : F f c) (count : ∀ outs τ, c.post outs τ → outs.length = zs.length)
    (distinct : zs.Nodup)
    (arguments : Typed sigma F Γ args fun τ Δ => τ = Ty.tuple c.params ∧ Δ = Θ)
    (types : findAll Θ zs = some c.borrowed)
    (unaliased : scope.Proper) (related : StatesRelated d scope Γ total σ₁ σ₂)
    (first : eval (Prim.action w₁) program fuel scope (.call f zs args) σ₁ = .returns (v₁, σ₁')) :
    ∃ (v₂ : Val R) (σ₂' : State R) (τ : Ty R) (Δ : Ctx R),
      eval (Prim.action w₂) program fuel scope (.call f zs args) σ₂ = .returns (v₂, σ₂') ∧
      (∃ outs, c.post outs τ ∧ Δ = updateAll Θ zs outs) ∧ Related d.each τ v₁ v₂ ∧
      StatesRelated d scope Δ (fun k => total k - τ.credit k) σ₁' σ₂' := by
  refine metric_preservation R d w₁ w₂ F program Γ _ _ fuel scope total σ₁ σ₂ σ₁' v₁
    proper worlds ok (.call distinct (arguments.imp ?_)) unaliased related first
  rintro _ _ ⟨rfl, rfl⟩
  exact ⟨c, member, rfl, types, fun outs τ post => ⟨count outs τ post, outs, post, rfl⟩⟩

end Forte
