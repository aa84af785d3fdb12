import Forte.Metatheory.States
/-!
# Each typing rule is sound, but for those of calls
-/
namespace Forte.Sound

variable {R : Type} [OrderedField R] {d : Distances R} {Γ Δ : Ctx R} {τ : Ty R} {x : Local}
  {M Q : Post R} {Yes No N : Ctx R → Prop} {a₁ a₂ b₁ b₂ c₁ c₂ : Run R}

theorem lit (l : Lit) (post : Q l.type Γ) :
    Sound d Γ (fun _ σ => .returns (l.val, σ)) (fun _ σ => .returns (l.val, σ)) Q :=
  fun _ _ _ _ _ related => .returns ⟨_, _, post, .literal l, by cases l <;> apply related.idle⟩

theorem copy (type : find Γ x = some τ) (copyable : τ.Copyable) (post : Q τ Γ) :
    Sound d Γ (.var x) (.var x) Q := by
  intro _ _ _ _ _ related
  obtain ⟨_, cell, value⟩ := related.stores.read type
  exact .need cell cell <| .returns ⟨_, _, post, value,
    related.idle.cast fun _ => by rw [copyable.credit]⟩

theorem move (type : find Γ x = some τ) (post : Q τ (update Γ x .moved)) :
    Sound d Γ (.var x) (.var x) Q := by
  intro _ _ _ _ wf related
  obtain ⟨_, cell, value⟩ := related.stores.read type
  refine .need cell cell <| .returns ⟨_, _, post, value,
    related.stores.retype wf.1 cell trivial fun _ _ => ⟨rfl, rfl⟩, related.clock,
    related.pays.cast fun _ => ?_⟩
  rw [sub_sub, Ctx.credit_update type]
  exact congrArg _ (zero_add _).symm

theorem pair (proper : d.Proper) (first : Sound d Γ a₁ a₂ M)
    (second : ∀ τ Δ, M τ Δ → Sound d Δ b₁ b₂ fun υ => Q (.pair τ υ)) :
    Sound d Γ (.pair a₁ b₁) (.pair a₂ b₂) Q := by
  refine fun _ _ _ _ wf related => first.andThen wf related fun _ _ _ _ τ Δ post left related => ?_
  refine ((second τ Δ post wf related).imp (fun _ _ _ _ h => h) fun _ _ pays =>
    pays.more proper fun _ => sub_le_self _ left.credit_nonneg).bind ?_
  rintro ⟨_, _⟩ ⟨_, _⟩ ⟨_, _, post, right, related⟩
  exact .returns ⟨_, _, post, ⟨_, _, _, _, rfl, rfl, left, right⟩, related.cast fun _ => sub_sub ..⟩

theorem bind (proper : d.Proper) (first : Sound d Γ a₁ a₂ M)
    (second : ∀ τ Δ, M τ Δ → Sound d ((x, τ) :: Δ) b₁ b₂ fun υ Θ => Q υ (Θ.drop 1)) :
    Sound d Γ (.bind x a₁ b₁) (.bind x a₂ b₂) Q := by
  refine fun _ _ _ _ wf related => first.andThen wf related fun _ _ _ _ τ Δ post value related => ?_
  refine (second τ Δ post (wf.push x) (related.push wf value)).imp ?_ fun _ _ => id
  rintro _ _ - - ⟨_, _, post, value, related⟩
  exact ⟨_, _, post, value, related.pop proper⟩

theorem unpack {xs} (proper : d.Proper)
    (first : Sound d Γ a₁ a₂ fun τ Δ => ∃ τs Θ, τ = Ty.tuple τs ∧ extend xs τs Δ = some Θ ∧ N Θ)
    (second : ∀ Δ, N Δ → Sound d Δ b₁ b₂ fun υ Θ => Q υ (Θ.drop xs.length)) :
    Sound d Γ (.unpack xs a₁ b₁) (.unpack xs a₂ b₂) Q := by
  refine fun _ _ _ _ wf related => first.andThen wf related ?_
  rintro _ _ _ _ _ _ ⟨τs, _, rfl, bound, post⟩ value related
  obtain ⟨_, _, items₁, items₂, values⟩ := value.items
  simp only [Ty.tuple_credit] at related
  obtain ⟨_, _, _, fresh₁, fresh₂, wf, related⟩ := related.pushAll wf values bound
  refine .need items₁ items₂ <| .need fresh₁ fresh₂ <|
    (second _ post wf related).imp ?_ fun _ _ => id
  rintro _ _ - - ⟨_, _, post, value, related⟩
  exact ⟨_, _, post, value, related.popAll proper fresh₁⟩

theorem assign (proper : d.Proper)
    (first : Sound d Γ a₁ a₂ fun τ Δ => find Δ x ≠ none ∧ Q .unit (update Δ x τ)) :
    Sound d Γ (.assign x a₁) (.assign x a₂) Q := by
  refine fun _ _ _ _ wf related => first.andThen wf related fun _ _ _ _ τ Δ post value related => ?_
  cases type : find Δ x with
  | none => exact absurd type post.1
  | some =>
    obtain ⟨_, cell, old⟩ := related.stores.read type
    refine .need cell cell <| .returns ⟨.unit, _, post.2, ⟨rfl, rfl⟩, StatesRelated.idle
      ⟨related.stores.write wf.1 cell value, related.clock, related.pays.more proper fun _ => ?_⟩⟩
    rewrite [sub_sub, ← Ctx.credit_update type τ]
    exact sub_le_sub le_rfl (le_add_of_nonneg_left old.credit_nonneg)

theorem seq (proper : d.Proper) (first : Sound d Γ a₁ a₂ fun _ => N)
    (second : ∀ Δ, N Δ → Sound d Δ b₁ b₂ Q) : Sound d Γ (.seq a₁ b₁) (.seq a₂ b₂) Q :=
  fun _ _ _ _ wf related => first.andThen wf related fun _ _ _ _ _ Δ post value related =>
    second Δ post wf (related.discard proper value)

/-- A guard is public, so both runs go the same way. -/
theorem branch (test : Sound d Γ a₁ a₂ (Guard Yes No)) (left : ∀ Δ, Yes Δ → Sound d Δ b₁ b₂ Q)
    (right : ∀ Δ, No Δ → Sound d Δ c₁ c₂ Q) : Sound d Γ (.branch a₁ b₁ c₁) (.branch a₂ b₂ c₂) Q := by
  refine fun _ _ _ _ wf related => test.andThen wf related ?_
  rintro _ _ _ _ _ Δ ⟨p, rfl, yes, no⟩ ⟨way, rfl, rfl, meaning⟩ related
  have related := related.cast fun _ => sub_zero _
  cases way
  · apply right Δ (no fun holds => Bool.noConfusion (meaning.2 holds)) wf related
  · apply left Δ (yes (meaning.1 rfl)) wf related

theorem loop (proper : d.Proper) (test : Sound d Γ a₁ a₂ (Guard Yes (Q .unit)))
    (once : ∀ Δ, Yes Δ → Sound d Δ b₁ b₂ fun _ => N) (again : ∀ Δ, N Δ → Sound d Δ c₁ c₂ Q) :
    Sound d Γ (.loop a₁ b₁ c₁) (.loop a₂ b₂ c₂) Q :=
  branch test (fun Δ yes => seq proper (once Δ yes) again) fun _ no => lit .unit no

theorem sub (proper : d.Proper) (before : Ctx.Sub Γ Δ) (sound : Sound d Δ a₁ a₂ M)
    (after : ∀ τ Θ, M τ Θ → ∃ υ Θ', Ty.Sub τ υ ∧ Ctx.Sub Θ Θ' ∧ Q υ Θ') : Sound d Γ a₁ a₂ Q := by
  intro _ _ _ _ wf related
  refine (sound wf (related.weaken proper (fun _ => le_rfl) before)).imp ?_ fun _ _ => id
  rintro _ _ - - ⟨_, _, post, value, related⟩
  obtain ⟨_, _, type, context, post⟩ := after _ _ post
  exact ⟨_, _, post, value.weaken proper type,
    related.weaken proper (fun _ => sub_le_sub le_rfl (value.credit_le type)) context⟩

end Forte.Sound
