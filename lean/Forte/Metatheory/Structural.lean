import Forte.Algebra.Ring
import Forte.Metatheory.Evaluation
import Forte.Metatheory.Simulation
/-!
# Renaming, weakening, exchange and contraction
-/
namespace Forte.Structural

variable {R P : Type} [OrderedField R] {ρ : Local → Local} {N : Local → Prop} {Γ : Ctx R}

/-! ## Undoing a renaming -/

section Inverse
variable {α : Type} {ρ' : Local → Local} {e : Expr P}

def Image (N : Local → Prop) (ρ : Local → Local) (y : Local) : Prop := ∃ x, N x ∧ ρ x = y

theorem inverse (injective : InjectiveOn N ρ) :
    ∃ ρ', (∀ x, N x → ρ' (ρ x) = x) ∧ InjectiveOn (Image N ρ) ρ' := by
  have each (y) : ∃ x', ∀ x, N x → ρ x = y → x' = x := by
    by_cases hit : Image N ρ y
    · obtain ⟨x', name, image⟩ := hit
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

theorem congr₃ {α β γ δ : Type} (f : α → β → γ → δ) {a a' b b' c c'} (one : a = a') (two : b = b')
    (three : c = c') : f a b c = f a' b' c' :=
  congr (congr₂ f one two) three

theorem rename_id (e : Expr P) : e.rename id = e := by
  induction e with
  | lit | var => rfl
  | pair _ _ a b => exact congr₂ Expr.pair a b
  | seq _ _ a b => exact congr₂ Expr.seq a b
  | loop _ _ a b => exact congr₂ Expr.loop a b
  | bind x _ _ a b => exact congr₂ (Expr.bind x) a b
  | unpack xs _ _ a b => exact congr₃ Expr.unpack (List.map_id xs) a b
  | assign x _ a => exact congrArg (Expr.assign x) a
  | branch _ _ _ a b c => exact congr₃ Expr.branch a b c
  | prim p zs _ a => exact congr₂ (Expr.prim p) (List.map_id zs) a
  | call f zs _ a => exact congr₂ (Expr.call f) (List.map_id zs) a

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
  induction e with
  | lit => rfl
  | var x => exact congrArg Expr.var (undo x uses)
  | pair _ _ a b => exact congr₂ Expr.pair (a uses.1) (b uses.2)
  | seq _ _ a b => exact congr₂ Expr.seq (a uses.1) (b uses.2)
  | loop _ _ a b => exact congr₂ Expr.loop (a uses.1) (b uses.2)
  | bind x _ _ a b => exact congr₃ Expr.bind (undo x uses.1) (a uses.2.1) (b uses.2.2)
  | unpack _ _ _ a b =>
    exact congr₃ Expr.unpack (names_undo undo uses.1) (a uses.2.1) (b uses.2.2)
  | assign x _ a => exact congr₂ Expr.assign (undo x uses.1) (a uses.2)
  | branch _ _ _ a b c => exact congr₃ Expr.branch (a uses.1) (b uses.2.1) (c uses.2.2)
  | prim p _ _ a => exact congr₂ (Expr.prim p) (names_undo undo uses.1) (a uses.2)
  | call f _ _ a => exact congr₂ (Expr.call f) (names_undo undo uses.1) (a uses.2)

end Inverse

/-! ## Renaming a derivation, and a run -/

theorem typed_rename {S : P → Sig R} {F : Nat → Sig R} {e : Expr P} {Q : Post R}
    (injective : InjectiveOn N ρ) (uses : e.Uses N N) (names : Within N Γ)
    (typed : Typed S F Γ e Q) :
    Typed S F (rename ρ Γ) (e.rename ρ) fun τ Δ' => ∃ Δ, Within N Δ ∧ Δ' = rename ρ Δ ∧ Q τ Δ := by
  have empty : Simulation (R := R) ρ N N fun Γ Γ' => Γ = [] ∧ Γ' = [] :=
    { apart := fun one => injective _ _ (one.elim id id)
      lookup := by rintro _ _ _ ⟨rfl, rfl⟩ _; rfl
      retype := by rintro _ _ _ _ ⟨rfl, rfl⟩ _; exact ⟨rfl, rfl⟩
      share := fun _ read shared => absurd read shared
      raise := by rintro _ _ _ ⟨rfl, rfl⟩ ⟨⟩; exact ⟨[], .nil, rfl, rfl⟩ }
  have start := Under.of_prefix (ρ := ρ) (B := fun Γ Γ' => Γ = [] ∧ Γ' = []) ⟨rfl, rfl⟩ names
  rw [List.append_nil, List.append_nil] at start
  refine (Simulation.typed typed (empty.under _) uses start).imp fun τ _ ⟨_, h, post⟩ => ?_
  obtain ⟨Θ, _, _, _, names, rfl, rfl, rfl, rfl⟩ := h.to_prefix
  rw [List.append_nil] at post
  exact ⟨Θ, names, List.append_nil _, post⟩

section Runs
variable {R : Type}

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
    rw [find_rename injective names (borrowed z (.head _)), ih fun z mem =>
      borrowed z (.tail _ mem)]

theorem need_congr {α β : Type} {o o' : Option α} {f g : α → Result β} (same : o = o')
    (next : ∀ a, f a = g a) : need o f = need o' g :=
  congr₂ need same (funext next)

theorem bind_congr {α β : Type} {r r' : Result α} {f g : α → Result β} (same : r = r')
    (next : ∀ a, f a = g a) : r.bind f = r'.bind g :=
  congr₂ Result.bind same (funext next)

theorem allocate_rename {β : Type} {f g : Scope × State R → Result β}
    (next : ∀ (inner : Scope) σ', Within N inner.cells → f (inner.rename ρ, σ') = g (inner, σ')) :
    ∀ {xs : List Local} {vs : List (Val R)} {scope σ}, (∀ x, x ∈ xs → N x) → Within N scope.cells →
      need (allocate (xs.map ρ) vs (Scope.rename ρ scope) σ) f = need (allocate xs vs scope σ) g
  | [], [], _, _, _, names => next _ _ names
  | [], _ :: _, _, _, _, _ | _ :: _, [], _, _, _, _ => rfl
  | x :: xs, _ :: _, scope, _, bound, names =>
    allocate_rename next (xs := xs) (scope := scope.push x) (fun x mem => bound x (.tail _ mem))
      (within_cons (bound x (.head _)) names)

end Runs

end Forte.Structural

namespace Forte
open Structural

variable {R P : Type} {ρ : Local → Local} {N : Local → Prop} {e : Expr P}

/-- A renaming that is injective on the locals in play changes nothing in a run. -/
theorem eval_renamed {library : P → Action R} {program : Program P} {fuel scope σ}
    (injective : InjectiveOn N ρ) (uses : e.Uses N N) (names : Within N (Scope.cells scope)) :
    eval library program fuel (scope.rename ρ) (e.rename ρ) σ =
      eval library program fuel scope e σ := by
  induction fuel generalizing scope e σ with
  | zero => rfl
  | succ fuel ih =>
    cases e with
    | lit => rfl
    | var => apply need_congr (find_rename injective names uses) fun _ => rfl
    | pair => apply bind_congr (ih uses.1 names) fun _ => bind_congr (ih uses.2 names) fun _ => rfl
    | bind x =>
      apply bind_congr (ih uses.2.1 names) fun _ =>
        ih (scope := scope.push x) uses.2.2 (within_cons uses.1 names)
    | unpack =>
      refine bind_congr (ih uses.2.1 names) fun _ => need_congr rfl fun _ =>
        allocate_rename (fun _ _ inside => ?_) uses.1 names
      exact ih uses.2.2 inside
    | assign =>
      apply bind_congr (ih uses.2 names) fun _ =>
        need_congr (find_rename injective names uses.1) fun _ => rfl
    | seq => apply bind_congr (ih uses.1 names) fun _ => ih uses.2 names
    | branch =>
      exact bind_congr (ih uses.1 names) fun _ =>
        need_congr rfl (Bool.rec (ih uses.2.2 names) (ih uses.2.1 names))
    | loop guard body =>
      exact bind_congr (ih uses.1 names) fun _ => need_congr rfl
        (Bool.rec rfl (bind_congr (ih uses.2 names) fun _ => ih (e := .loop guard body) uses names))
    | prim | call =>
      apply bind_congr (ih uses.2 names) fun _ => need_congr rfl fun _ =>
        need_congr (findAll_rename injective names uses.1) fun _ => rfl

variable [OrderedField R] {S : P → Sig R} {F : Nat → Sig R} {Γ : Ctx R} {Q : Post R} {x y : Local}
  {τ υ : Ty R}

/-- Nor does it change what can be derived. -/
theorem typed_renamed (injective : InjectiveOn N ρ) (uses : e.Uses N N) (names : Within N Γ) :
    Typed S F (rename ρ Γ) (e.rename ρ) Q ↔ Typed S F Γ e fun τ Δ => Q τ (rename ρ Δ) := by
  refine ⟨fun typed => ?_, fun typed => ?_⟩
  · obtain ⟨ρ', undo, back⟩ := inverse injective
    have redo : ∀ y, Image N ρ y → ρ (ρ' y) = y := by
      rintro _ ⟨x, name, rfl⟩; rw [undo x name]
    have typed := typed_rename back (uses_image uses) (within_image names) typed
    rw [rename_undo undo uses, bindings_undo undo names] at typed
    exact typed.imp fun _ _ ⟨_, names, same, post⟩ => by
      rw [same, bindings_undo redo names]; exact post
  · exact (typed_rename injective uses names typed).imp fun _ _ ⟨_, _, same, post⟩ => same ▸ post

/-- A local that the term does not mention may join the context. It leaves as it came. -/
theorem typed_weakened (fresh : e.Uses (· ≠ x) (· ≠ x)) (typed : Typed S F Γ e Q) :
    Typed S F ((x, τ) :: Γ) e fun υ Θ => ∃ Δ, Θ = (x, τ) :: Δ ∧ Q υ Δ := by
  have sim : Simulation id (· ≠ x) (· ≠ x) fun Γ Γ' : Ctx R => Γ' = (x, τ) :: Γ :=
    { apart := fun _ _ same => same
      lookup := by rintro _ _ _ rfl other; exact find_there other
      retype := by rintro _ _ _ _ rfl other; exact update_there other
      share := fun _ read shared => absurd read shared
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
    refine ⟨fun _ _ same => same, ?_, ?_, fun _ read shared => absurd read shared, ?_⟩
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
