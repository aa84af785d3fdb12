import Forte.Algebra.Model
import Forte.Metatheory.Pointwise
import Forte.Metatheory.Relatedness
import Forte.Spec.Calculus.ModelElaboration
/-!
# The refinements of F

A satisfiable one holds of its own least upper bounds, and of nothing above them. An equation has
one solution, and a substitution changes only the values of the names.
-/
namespace Forte.Flux

/-! ## Lists -/

section Lists
variable {α β : Type} {p : α → Bool} {a : α}

theorem mem_kept : ∀ {as : List α}, a ∈ as.filter p ↔ a ∈ as ∧ p a = true
  | [] => ⟨nofun, nofun⟩
  | b :: as => by
    rw [List.filter_cons, List.mem_cons]
    split
    · rw [List.mem_cons, mem_kept (as := as)]
      exact ⟨(·.elim (fun h => ⟨.inl h, h ▸ ‹_›⟩) fun h => ⟨.inr h.1, h.2⟩),
        fun h => h.1.imp id (⟨·, h.2⟩)⟩
    · rewrite [mem_kept (as := as)]
      exact ⟨fun h => ⟨.inr h.1, h.2⟩,
        fun h => ⟨h.1.resolve_left fun same => ‹¬p b = true› (same ▸ h.2), h.2⟩⟩

theorem any_iff : ∀ {as : List α}, as.any p = true ↔ ∃ a, a ∈ as ∧ p a = true
  | [] => ⟨nofun, nofun⟩
  | b :: as => by
    rw [List.any_cons, Bool.or_eq_true, any_iff (as := as)]
    refine ⟨(·.elim (⟨b, .head _, ·⟩) (·.elim fun a h => ⟨a, .tail _ h.1, h.2⟩)), ?_⟩
    rintro ⟨a, _ | ⟨_, later⟩, h⟩
    · exact .inl h
    · exact .inr ⟨a, later, h⟩

theorem forall_map {f : α → β} {P : β → Prop} {as : List α} :
    (∀ b ∈ as.map f, P b) ↔ ∀ a ∈ as, P (f a) :=
  ⟨fun h _ mem => h _ (List.mem_map_of_mem mem),
    fun h _ mem => (List.mem_map.1 mem).elim fun a found => found.2 ▸ h a found.1⟩

theorem tabulated_length (f : Nat → α) : ∀ n, ((List.range n).map f).length = n
  | 0 => rfl
  | n + 1 => by
    rw [List.range_succ, List.map_append, List.length_append, tabulated_length f n]; rfl

end Lists

variable {R : Type} [OrderedField R] {k i : Nat} {ρ : Nat → R} {φ ψ : Refinement} {ν : Env R}

theorem entry_tabulated (f : Nat → R) (h : i < k) : entry ((List.range k).map f) i = f i := by
  induction k generalizing f i with
  | zero => exact absurd h (Nat.not_lt_zero i)
  | succ k ih =>
    rw [range_shift, List.map_cons, List.map_map]
    cases i with
    | zero => exact entry_head _
    | succ i => exact (entry_tail _ i).symm.trans (ih _ (Nat.le_of_succ_le_succ h))

theorem entry_past (h : ν.length ≤ i) : entry ν i = 0 :=
  entry_beyond ν (Nat.ble_eq_true_of_le h)

theorem entry_values : ∀ (s : List Ix) (i : Nat),
    (s.getD i (.lit 0)).eval ρ = entry (s.map (Ix.eval ρ)) i
  | [], _ | _ :: _, 0 => rfl
  | _ :: s, i + 1 => entry_values s i

theorem least_spec (a : R) : ∀ as : List R, least (a :: as) ∈ a :: as ∧
    ∀ b ∈ a :: as, least (a :: as) ≤ b
  | [] => ⟨.head _, List.forall_mem_cons.2 ⟨le_rfl, List.forall_mem_nil _⟩⟩
  | c :: as => by
    obtain ⟨mem, below⟩ := least_spec a as
    rw [List.forall_mem_cons] at below
    show min c (least (a :: as)) ∈ _ ∧ ∀ b ∈ _, min c (least (a :: as)) ≤ b
    refine ⟨?_, List.forall_mem_cons.2 ⟨le_trans (min_le_right ..) below.1, List.forall_mem_cons.2
      ⟨min_le_left .., fun b h => le_trans (min_le_right ..) (below.2 b h)⟩⟩⟩
    obtain h | h := min_choice c (least (a :: as)) <;> rewrite [h]
    · exact .tail _ (.head _)
    · exact List.mem_cons.2 ((List.mem_cons.1 mem).imp id (.tail _))

/-! ## The least upper bounds -/

theorem ub_length : (φ.ub k ρ).length = k := tabulated_length _ k

theorem entry_ub_past (h : k ≤ i) : entry (φ.ub k ρ) i = 0 :=
  entry_past (Nat.le_trans (Nat.le_of_eq ub_length) h)

/-- Each coordinate of `ub` is one of that coordinate's upper bounds, and is below them all. -/
theorem ub_spec (inF : φ.InF k) (h : i < k) :
    (∃ a, a ∈ φ ∧ a.caps i = true ∧ a.bound.eval ρ = entry (φ.ub k ρ) i) ∧
    ∀ a ∈ φ, a.caps i = true → entry (φ.ub k ρ) i ≤ a.bound.eval ρ := by
  have listed {a} (mem : a ∈ φ) (caps : a.caps i = true) :=
    List.mem_map_of_mem (f := (·.bound.eval ρ)) (mem_kept.2 ⟨mem, caps⟩)
  obtain ⟨_, mem, caps⟩ := any_iff.1 (inF.2 i (List.mem_range.2 h))
  have spec : ∀ {b} {bs : List R}, b ∈ bs → least bs ∈ bs ∧ ∀ b ∈ bs, least bs ≤ b
    | _, b :: bs, _ => least_spec b bs
  obtain ⟨attained, below⟩ := spec (listed mem caps)
  obtain ⟨a, kept, value⟩ := List.mem_map.1 attained
  rw [show entry (φ.ub k ρ) i = _ from entry_tabulated _ h]
  exact ⟨⟨a, (mem_kept.1 kept).1, (mem_kept.1 kept).2, value⟩,
    fun _ mem caps => below _ (listed mem caps)⟩

theorem le_ub (inF : φ.InF k) (holds : φ.Holds k ρ ν) (i : Nat) :
    entry ν i ≤ entry (φ.ub k ρ) i := by
  obtain inside | past := Nat.lt_or_ge i k
  · obtain ⟨⟨j, comparison, _⟩, mem, caps, value⟩ := (ub_spec (ρ := ρ) inF inside).1
    have atom := holds.2 _ mem
    rw [← value]
    cases comparison
    · cases Nat.eq_of_beq_eq_true caps; exact atom
    · cases caps
    · cases Nat.eq_of_beq_eq_true caps; exact le_of_eq atom
  · rw [entry_past (holds.1 ▸ past), entry_ub_past past]; exact le_rfl

theorem ub_holds (inF : φ.InF k) (holds : φ.Holds k ρ ν) : φ.Holds k ρ (φ.ub k ρ) := by
  refine ⟨ub_length, fun ⟨i, comparison, _⟩ mem => ?_⟩
  have capped := (ub_spec (ρ := ρ) inF (inF.1 _ mem)).2 _ mem
  have atom := holds.2 _ mem
  cases comparison
  · exact capped (Nat.beq_refl i)
  · exact le_trans atom (le_ub inF holds i)
  · exact le_antisymm (capped (Nat.beq_refl i))
      (le_trans (le_of_eq (Eq.symm atom)) (le_ub inF holds i))

theorem ub_le_ub (first : φ.InF k) (second : ψ.InF k) (holds : φ.Holds k ρ ν)
    (implies : ∀ ν, φ.Holds k ρ ν → ψ.Holds k ρ ν) (i : Nat) :
    entry (φ.ub k ρ) i ≤ entry (ψ.ub k ρ) i :=
  le_ub second (implies _ (ub_holds first holds)) i

/-! ## Equations -/

section Equations
variable {s : List Ix}

theorem exactly_inF (size : s.length = k) : (exactly k s).InF k := by
  have width : k + (s.length - k) = k := by
    rw [size]; exact congrArg (k + ·) (Nat.add_sub_cancel_left k 0)
  unfold exactly; rw [width]
  exact ⟨forall_map.2 fun _ => List.mem_range.1,
    fun i mem => any_iff.2 ⟨_, List.mem_map_of_mem mem, Nat.beq_refl i⟩⟩

theorem exactly_holds (inF : (exactly k s).InF k) :
    (exactly k s).Holds k ρ ((List.range k).map (entry (s.map (Ix.eval ρ)))) :=
  ⟨tabulated_length _ k, forall_map.2 fun i mem =>
    (entry_tabulated _ (forall_map.1 inF.1 i mem)).trans (entry_values s i).symm⟩

theorem exactly_ub (inF : (exactly k s).InF k) (i : Nat) :
    entry ((exactly k s).ub k ρ) i = entry (s.map (Ix.eval ρ)) i := by
  obtain inside | past := Nat.lt_or_ge i (k + (s.length - k))
  · exact Eq.trans (forall_map.1 (ub_holds inF (exactly_holds inF)).2 i (List.mem_range.2 inside))
      (entry_values s i)
  · have wide : s.length ≤ k + (s.length - k) := (Nat.le_total k s.length).elim
      (fun h => Nat.le_of_eq (Nat.add_sub_of_le h).symm) (Nat.le_trans · (Nat.le_add_right ..))
    rw [entry_ub_past (Nat.le_trans (Nat.le_add_right ..) past),
      entry_past ((List.length_map _).symm ▸ Nat.le_trans wide past)]

theorem about_holds (holds : φ.Holds k ρ (s.map (Ix.eval ρ))) : AllHold ρ (φ.map (Atom.about s)) := by
  replace holds := holds.2
  induction φ with
  | nil => trivial
  | cons a φ ih =>
    obtain ⟨atom, rest⟩ := List.forall_mem_cons.1 holds
    obtain ⟨i, _ | _ | _, _⟩ := a <;> dsimp only [Atom.Holds] at atom <;>
      rewrite [← entry_values] at atom <;> exact ⟨atom, ih rest⟩

end Equations

/-! ## Substitution -/

section Substitution
variable {σ : List Ix} {vs : List R} (values : σ.map (Ix.eval ρ) = vs)
include values

theorem subst_eval (a : Ix) : (a.subst σ).eval ρ = a.eval (entry vs) := by
  induction a with
  | var n => exact values ▸ entry_values σ n
  | lit => rfl
  | add _ _ left right => apply congr₂ (fun x y : R => x + y) left right
  | sub _ _ left right => exact congr₂ (fun x y : R => x - y) left right
  | mul _ _ left right => exact congr₂ (fun x y : R => x * y) left right
  | app f _ _ left right => exact congr₂ f.eval left right

theorem subst_evals (s : List Ix) :
    (s.map (Ix.subst σ)).map (Ix.eval ρ) = s.map (Ix.eval (entry vs)) :=
  List.map_map.trans (List.map_congr_left fun a _ => subst_eval values a)

theorem subst_holds (p : Formula) : (p.subst σ).Holds ρ = p.Holds (entry vs) := by
  have same := subst_eval values
  induction p with
  | true => rfl
  | le a b => exact congr₂ (fun x y : R => x ≤ y) (same a) (same b)
  | lt a b => exact congr₂ (fun x y : R => x < y) (same a) (same b)
  | eq a b => exact congr₂ (fun x y : R => x = y) (same a) (same b)
  | whole a => exact congrArg Whole (same a)
  | not _ ih => exact congrArg Not ih
  | and _ _ left right => exact congr₂ And left right
  | or _ _ left right => exact congr₂ Or left right

theorem subst_allHold (ps : List Formula) :
    AllHold ρ (ps.map (Formula.subst σ)) = AllHold (entry vs) ps := by
  induction ps with
  | nil => rfl
  | cons p _ ih => exact congr₂ And (subst_holds values p) ih

omit values in
theorem subst_caps (a : Atom) : Atom.caps i ⟨a.source, a.comparison, a.bound.subst σ⟩ = a.caps i := by
  obtain ⟨_, _ | _ | _, _⟩ := a <;> rfl

omit values in
theorem subst_inF : (φ.subst σ).InF k = φ.InF k := by
  have capped (i) : (φ.subst σ).any (Atom.caps i) = φ.any (Atom.caps i) := by
    induction φ with
    | nil => rfl
    | cons a _ ih => exact congr₂ or (subst_caps a) ih
  exact congr₂ And (propext forall_map) (by simp only [capped])

theorem subst_refinement : (φ.subst σ).Holds k ρ = φ.Holds k (entry vs) := by
  funext ν
  refine congrArg (And _) ((propext forall_map).trans (forall_congr fun a => ?_))
  obtain ⟨_, _ | _ | _, e⟩ := a <;> dsimp only [Atom.Holds] <;> rw [subst_eval values]

theorem subst_ub : (φ.subst σ).ub k ρ = φ.ub k (entry vs) := by
  refine List.map_congr_left fun i _ => congrArg least ?_
  induction φ with
  | nil => rfl
  | cons a φ ih =>
    show (List.filter _ (_ :: Refinement.subst σ φ)).map _ = _
    rw [List.filter_cons, List.filter_cons, subst_caps]
    split
    · exact congr₂ List.cons (subst_eval values _) ih
    · exact ih

theorem subst_elaborate (T : Refined) : (T.subst σ).elaborate k ρ = T.elaborate k (entry vs) := by
  induction T with
  | unit | moved => rfl
  | bool p => exact congrArg Ty.bool (subst_holds values p)
  | indexed base x => exact congrArg base.type (subst_eval values x)
  | sens kind params =>
    exact congr₂ (fun ps => Ty.sens (kind.metric ps)) (subst_evals values params) (subst_ub values)
  | pair _ _ left right => exact congr₂ Ty.pair left right

theorem subst_satisfiable (T : Refined) :
    (T.subst σ).Satisfiable k ρ = T.Satisfiable k (entry vs) := by
  induction T with
  | sens => exact congr₂ And subst_inF (congrArg Exists (subst_refinement values))
  | pair _ _ left right => exact congr₂ And left right
  | _ => rfl

end Substitution
end Forte.Flux
