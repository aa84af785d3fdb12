prelude
import Init.Notation
import Init.Tactics
/-! # Lemmas of logic

`simp`, `split`, `decide`, `injection` and `inductive` cite many of these by name and pass their
arguments by position. -/
universe u v w

/-! ## Names that the macros of tactics cite -/
protected theorem Iff.rfl {p : Prop} : p ↔ p := ⟨id, id⟩
protected theorem HEq.rfl {α : Sort u} {a : α} : HEq a a := .refl a
axiom Quot.sound {α : Sort u} {r : α → α → Prop} {a b : α} : r a b → Quot.mk r a = Quot.mk r b
theorem funext {α : Sort u} {β : α → Sort v} {f g : (x : α) → β x} (h : ∀ x, f x = g x) : f = g :=
  congrArg (fun q x => Quot.lift (r := fun (f g : (x : α) → β x) => ∀ x, f x = g x) (· x) (fun _ _ e => e x) q)
    (@Quot.sound _ _ f g h)
namespace Classical
end Classical

/-! ## Equality -/
theorem trivial : True := ⟨⟩
theorem of_eq_true {p : Prop} (h : p = True) : p := h ▸ trivial
theorem of_eq_false {p : Prop} (h : p = False) : ¬p := fun x => h ▸ x
theorem eq_true {p : Prop} (h : p) : p = True := propext ⟨fun _ => trivial, fun _ => h⟩
theorem eq_false {p : Prop} (h : ¬p) : p = False := propext ⟨h, False.elim⟩
theorem eq_false' {p : Prop} (h : p → False) : p = False := eq_false h
theorem eq_self {α : Sort u} (a : α) : (a = a) = True := eq_true rfl
theorem iff_self (p : Prop) : (p ↔ p) = True := eq_true ⟨id, id⟩
theorem Eq.propIntro {p q : Prop} (f : p → q) (g : q → p) : p = q := propext ⟨f, g⟩
theorem Eq.mpr_prop {p q : Prop} (e : p = q) (h : q) : p := e ▸ h
theorem Eq.mpr_not {p q : Prop} (e : p = q) (h : ¬q) : ¬p := e ▸ h
theorem Lean.injEq_helper {p q r : Prop} (f : p → q → r) (h : p ∧ q) : r := f h.1 h.2
theorem eq_comm {α : Sort u} {a b : α} : a = b ↔ b = a := ⟨Eq.symm, Eq.symm⟩
theorem Ne.symm {α : Sort u} {a b : α} (h : a ≠ b) : b ≠ a := fun e => h e.symm
theorem ne_eq {α : Sort u} (a b : α) : (a ≠ b) = ¬a = b := rfl
theorem HEq.symm {α β : Sort u} {a : α} {b : β} (h : HEq a b) : HEq b a := h.rec (.refl a)
noncomputable def HEq.ndrec.{m, s} {α : Sort s} {a : α} {motive : {β : Sort s} → β → Sort m}
    (x : motive a) {β : Sort s} {b : β} (h : HEq a b) : motive b := h.rec x
noncomputable def HEq.homo_ndrec.{m, s} {α : Sort s} {a : α} {motive : α → Sort m}
    (x : motive a) {b : α} (h : HEq a b) : motive b := (eq_of_heq h).ndrec x
noncomputable def HEq.homo_ndrec_symm.{m, s} {α : Sort s} {a : α} {motive : α → Sort m}
    (x : motive a) {b : α} (h : HEq b a) : motive b := (eq_of_heq h).symm.ndrec x
def Eq.ndrec_symm.{m, s} {α : Sort s} {a : α} {motive : α → Sort m}
    (x : motive a) {b : α} (h : b = a) : motive b := h.symm.ndrec x
theorem heq_eq_eq {α : Sort u} (a b : α) : HEq a b = (a = b) := propext ⟨eq_of_heq, heq_of_eq⟩

/-! ## Quotients and subsingletons -/
@[elab_as_elim] protected theorem Quot.inductionOn {α : Sort u} {r : α → α → Prop}
    {motive : Quot r → Prop} (q : Quot r) (h : ∀ a, motive (Quot.mk r a)) : motive q := Quot.ind h q
theorem Quot.exists_rep {α : Sort u} {r : α → α → Prop} (q : Quot r) : ∃ a, Quot.mk r a = q :=
  q.inductionOn fun a => ⟨a, rfl⟩
class Subsingleton (α : Sort u) : Prop where intro :: allEq (a b : α) : a = b
protected theorem Subsingleton.elim {α : Sort u} [h : Subsingleton α] (a b : α) : a = b := h.allEq a b
instance (p : Prop) : Subsingleton p := ⟨fun _ _ => rfl⟩

/-! ## Congruence -/
theorem implies_congr {p p' : Sort u} {q q' : Sort v} (a : p = p') (b : q = q') : (p → q) = (p' → q') :=
  a ▸ b ▸ rfl
theorem implies_congr_ctx {p p' q q' : Prop} (a : p = p') (b : p' → q = q') : (p → q) = (p' → q') :=
  a ▸ propext ⟨fun f x => b (a ▸ x) ▸ f x, fun f x => b (a ▸ x) ▸ f x⟩
theorem forall_congr {α : Sort u} {p q : α → Prop} (h : ∀ a, p a = q a) : (∀ a, p a) = (∀ a, q a) :=
  (funext h : p = q) ▸ rfl
theorem pi_congr {α : Sort u} {p q : α → Sort v} (h : ∀ a, p a = q a) : (∀ a, p a) = (∀ a, q a) :=
  (funext h : p = q) ▸ rfl
theorem Eq.substr {α : Sort u} {p : α → Prop} {a b : α} (e : b = a) (h : p a) : p b := e ▸ h
theorem forall_prop_domain_congr {p p' : Prop} {q : p → Prop} {q' : p' → Prop} (e : p = p')
    (h : ∀ a : p', q (e.substr (p := fun x => x) a) = q' a) : (∀ a, q a) = (∀ a, q' a) := by
  subst e; exact forall_congr h
theorem have_unused' {α : Sort u} {β : Sort v} (a : α) {b b' : β} (h : b = b') : (fun _ => b) a = b' := h
theorem have_congr' {α : Sort u} {β : Sort v} {a a' : α} {f f' : α → β} (e : a = a')
    (h : ∀ x, f x = f' x) : f a = f' a' := e ▸ h a
theorem have_val_congr' {α : Sort u} {β : Sort v} {a a' : α} {f : α → β} (e : a = a') : f a = f a' := e ▸ rfl
theorem have_body_congr' {α : Sort u} {β : Sort v} (a : α) {f f' : α → β} (h : ∀ x, f x = f' x) :
    f a = f' a := h a

/-! ## Connectives -/
section
variable {p q r : Prop}
@[refl] theorem Iff.refl (p : Prop) : p ↔ p := ⟨id, id⟩
theorem Iff.symm (h : p ↔ q) : q ↔ p := ⟨h.2, h.1⟩
theorem Iff.trans (h : p ↔ q) (k : q ↔ r) : p ↔ r := ⟨fun x => k.1 (h.1 x), fun x => h.2 (k.2 x)⟩
theorem Iff.of_eq (h : p = q) : p ↔ q := h ▸ .rfl
theorem iff_of_eq (h : p = q) : p ↔ q := .of_eq h
instance : Trans Iff Iff Iff := ⟨Iff.trans⟩
theorem And.symm (h : p ∧ q) : q ∧ p := ⟨h.2, h.1⟩
theorem Or.elim (h : p ∨ q) (left : p → r) (right : q → r) : r := h.rec left right
theorem Or.symm (h : p ∨ q) : q ∨ p := h.elim .inr .inl
theorem Or.imp {a c b d : Prop} (f : a → c) (g : b → d) (h : a ∨ b) : c ∨ d :=
  h.elim (fun x => .inl (f x)) fun x => .inr (g x)
theorem Or.resolve_left (h : p ∨ q) (n : ¬p) : q := h.elim (absurd · n) id
theorem Or.resolve_right (h : p ∨ q) (n : ¬q) : p := h.elim id (absurd · n)
theorem Exists.elim {α : Sort u} {p : α → Prop} {q : Prop} (h : ∃ x, p x) (f : ∀ a, p a → q) : q := h.rec f
theorem mt (f : p → q) (n : ¬q) : ¬p := fun x => n (f x)
theorem not_false : ¬False := id
theorem not_not_intro (h : p) : ¬¬p := fun n => n h
theorem not_congr (h : p ↔ q) : ¬p ↔ ¬q := ⟨mt h.2, mt h.1⟩
theorem and_comm : p ∧ q ↔ q ∧ p := ⟨And.symm, And.symm⟩
theorem or_comm : p ∨ q ↔ q ∨ p := ⟨Or.symm, Or.symm⟩
theorem and_assoc : (p ∧ q) ∧ r ↔ p ∧ q ∧ r :=
  ⟨fun h => ⟨h.1.1, h.1.2, h.2⟩, fun h => ⟨⟨h.1, h.2.1⟩, h.2.2⟩⟩
theorem or_assoc : (p ∨ q) ∨ r ↔ p ∨ q ∨ r :=
  ⟨(·.elim (.imp id .inl) fun x => .inr (.inr x)), (·.elim (fun x => .inl (.inl x)) (.imp .inr id))⟩
theorem and_imp : (p ∧ q → r) ↔ (p → q → r) := ⟨fun f x y => f ⟨x, y⟩, fun f h => f h.1 h.2⟩
theorem not_and : ¬(p ∧ q) ↔ (p → ¬q) := and_imp
theorem not_or : ¬(p ∨ q) ↔ ¬p ∧ ¬q := ⟨fun n => ⟨mt .inl n, mt .inr n⟩, fun n h => h.elim n.1 n.2⟩
variable (p)
theorem and_true : (p ∧ True) = p := propext ⟨(·.1), (⟨·, trivial⟩)⟩
theorem true_and : (True ∧ p) = p := propext ⟨(·.2), (⟨trivial, ·⟩)⟩
theorem and_false : (p ∧ False) = False := eq_false (·.2)
theorem false_and : (False ∧ p) = False := eq_false (·.1)
theorem and_self : (p ∧ p) = p := propext ⟨(·.1), fun h => ⟨h, h⟩⟩
theorem or_true : (p ∨ True) = True := eq_true (.inr trivial)
theorem true_or : (True ∨ p) = True := eq_true (.inl trivial)
theorem or_false : (p ∨ False) = p := propext ⟨(·.resolve_right id), .inl⟩
theorem false_or : (False ∨ p) = p := propext ⟨(·.resolve_left id), .inr⟩
theorem or_self : (p ∨ p) = p := propext ⟨(·.elim id id), .inl⟩
theorem iff_true : (p ↔ True) = p := propext ⟨(·.2 trivial), fun h => ⟨fun _ => trivial, fun _ => h⟩⟩
theorem true_iff : (True ↔ p) = p := propext ⟨(·.1 trivial), fun h => ⟨fun _ => h, fun _ => trivial⟩⟩
theorem iff_false : (p ↔ False) = ¬p := propext ⟨(·.1), (⟨·, False.elim⟩)⟩
theorem false_iff : (False ↔ p) = ¬p := propext ⟨(·.2), (⟨False.elim, ·⟩)⟩
theorem true_implies : (True → p) = p := propext ⟨(· trivial), fun h _ => h⟩
theorem false_implies : (False → p) = True := eq_true False.elim
theorem implies_true (α : Sort u) : (α → True) = True := eq_true fun _ => trivial
theorem not_false_eq_true : (¬False) = True := eq_true id
theorem not_true_eq_false : (¬True) = False := eq_false (· trivial)
end

/-! ## Decidable propositions -/
theorem of_decide_eq_true {p : Prop} [d : Decidable p] (h : decide p = true) : p :=
  (h ▸ d.reflects_decide : Bool.Reflects true p)
theorem of_decide_eq_false {p : Prop} [d : Decidable p] (h : decide p = false) : ¬p :=
  (h ▸ d.reflects_decide : Bool.Reflects false p)
theorem decide_eq_true {p : Prop} : [Decidable p] → p → decide p = true
  | isTrue _, _ => rfl
  | isFalse n, h => absurd h n
theorem decide_eq_false {p : Prop} : [Decidable p] → ¬p → decide p = false
  | isTrue h, n => absurd h n
  | isFalse _, _ => rfl
theorem eq_true_of_decide {p : Prop} {_ : Decidable p} (h : decide p = true) : p = True :=
  eq_true (of_decide_eq_true h)
theorem eq_false_of_decide {p : Prop} {_ : Decidable p} (h : decide p = false) : p = False :=
  eq_false (of_decide_eq_false h)
theorem decide_eq_true_eq {p : Prop} [Decidable p] : (decide p = true) = p :=
  propext ⟨of_decide_eq_true, decide_eq_true⟩
theorem decide_eq_false_iff_not {p : Prop} {_ : Decidable p} : decide p = false ↔ ¬p :=
  ⟨of_decide_eq_false, decide_eq_false⟩
@[cases_eliminator] def Decidable.falseTrueCases {p : Prop} {motive : Decidable p → Sort u}
    (isFalse : ∀ h, motive (isFalse h)) (isTrue : ∀ h, motive (isTrue h)) : ∀ d, motive d
  | ⟨false, h⟩ => isFalse h
  | ⟨true, h⟩ => isTrue h
instance (p : Prop) : Subsingleton (Decidable p) :=
  ⟨fun | isTrue _, isTrue _ | isFalse _, isFalse _ => rfl
       | isTrue h, isFalse n | isFalse n, isTrue h => absurd h n⟩
theorem Decidable.em (p : Prop) [Decidable p] : p ∨ ¬p := dite p .inl .inr
theorem Decidable.byContradiction {p : Prop} [Decidable p] (h : ¬p → False) : p :=
  dite p id fun n => (h n).elim
theorem Decidable.of_not_not {p : Prop} [Decidable p] : ¬¬p → p := byContradiction
abbrev decidable_of_bool {p : Prop} (b : Bool) (h : b = true ↔ p) : Decidable p :=
  ⟨b, match b, h with | true, h => h.1 rfl | false, h => fun x => Bool.noConfusion (h.2 x)⟩
abbrev decidable_of_iff {q : Prop} (p : Prop) (h : p ↔ q) [Decidable p] : Decidable q :=
  decidable_of_bool (decide p) ((Iff.of_eq decide_eq_true_eq).trans h)

/-! ## Booleans -/
namespace Bool
theorem false_ne_true : false ≠ true := Bool.noConfusion
theorem false_eq_true : (false = true) = False := eq_false Bool.noConfusion
theorem true_eq_false : (true = false) = False := eq_false Bool.noConfusion
theorem true_and (b : Bool) : (true && b) = b := rfl
theorem false_and (b : Bool) : (false && b) = false := rfl
theorem true_or (b : Bool) : (true || b) = true := rfl
theorem false_or (b : Bool) : (false || b) = b := rfl
theorem and_true (b : Bool) : (b && true) = b := by cases b <;> rfl
theorem and_false (b : Bool) : (b && false) = false := by cases b <;> rfl
theorem or_true (b : Bool) : (b || true) = true := by cases b <;> rfl
theorem or_false (b : Bool) : (b || false) = b := by cases b <;> rfl
theorem not_true : (!true) = false := rfl
theorem not_false : (!false) = true := rfl
theorem not_not (b : Bool) : (!!b) = b := by cases b <;> rfl
theorem and_eq_true : ∀ a b : Bool, ((a && b) = true) = (a = true ∧ b = true)
  | true, _ => propext ⟨(⟨rfl, ·⟩), (·.2)⟩
  | false, _ => propext ⟨Bool.noConfusion, (·.1)⟩
theorem or_eq_true : ∀ a b : Bool, ((a || b) = true) = (a = true ∨ b = true)
  | true, _ => propext ⟨.inl, fun _ => rfl⟩
  | false, _ => propext ⟨.inr, (·.resolve_left Bool.noConfusion)⟩
theorem not_eq_true : ∀ b : Bool, (¬b = true) = (b = false)
  | true => propext ⟨absurd rfl, Bool.noConfusion⟩
  | false => propext ⟨fun _ => rfl, fun _ => Bool.noConfusion⟩
theorem not_eq_true' : ∀ b : Bool, ((!b) = true) = (b = false)
  | true => propext eq_comm
  | false => propext ⟨fun _ => rfl, fun _ => rfl⟩
theorem of_not_eq_true {b : Bool} (h : ¬b = true) : b = false := not_eq_true b ▸ h
theorem of_not_eq_false : ∀ {b : Bool}, ¬b = false → b = true
  | true, _ => rfl
  | false, h => absurd rfl h
end Bool
theorem cond_true {α : Sort u} (a b : α) : cond true a b = a := rfl
theorem cond_false {α : Sort u} (a b : α) : cond false a b = b := rfl

section
variable {p q : Prop} [Decidable p] [Decidable q]
instance instDecidableTrue : Decidable True := isTrue trivial
instance instDecidableFalse : Decidable False := isFalse id
instance instDecidableAnd : Decidable (p ∧ q) :=
  decidable_of_bool (decide p && decide q) (by simp only [Bool.and_eq_true, decide_eq_true_eq])
instance instDecidableOr : Decidable (p ∨ q) :=
  decidable_of_bool (decide p || decide q) (by simp only [Bool.or_eq_true, decide_eq_true_eq])
instance instDecidableNot : Decidable (¬p) :=
  decidable_of_bool (!decide p) (by simp only [Bool.not_eq_true', decide_eq_false_iff_not])
instance : Decidable (p → q) :=
  decidable_of_iff (¬p ∨ q) ⟨fun h x => h.resolve_left (· x), fun f => (Decidable.em p).symm.imp id f⟩
instance instDecidableIff : Decidable (p ↔ q) :=
  decidable_of_iff ((p → q) ∧ (q → p)) ⟨fun h => ⟨h.1, h.2⟩, fun h => ⟨h.1, h.2⟩⟩
end
theorem decide_true (h : Decidable True) : @decide True h = true := decide_eq_true trivial
theorem decide_false (h : Decidable False) : @decide False h = false := decide_eq_false id

class LawfulBEq (α : Type u) [BEq α] : Prop where
  protected rfl {a : α} : (a == a) = true
  eq_of_beq {a b : α} : (a == b) = true → a = b
export LawfulBEq (eq_of_beq)
instance {α : Type u} [DecidableEq α] : LawfulBEq α := ⟨decide_eq_true rfl, of_decide_eq_true⟩
theorem beq_iff_eq {α : Type u} [BEq α] [LawfulBEq α] {a b : α} : (a == b) = true ↔ a = b :=
  ⟨eq_of_beq, fun h => h ▸ LawfulBEq.rfl⟩
theorem beq_self_eq_true {α : Type u} [BEq α] [LawfulBEq α] (a : α) : (a == a) = true := LawfulBEq.rfl

/-! ## Conditionals -/
theorem ite_eq_left {c : Prop} {d : Decidable c} (h : c) {α : Sort u} {t e : α} : ite c t e = t :=
  match d with | isTrue _ => rfl | isFalse n => absurd h n
theorem ite_eq_right {c : Prop} {d : Decidable c} (n : ¬c) {α : Sort u} {t e : α} : ite c t e = e :=
  match d with | isTrue h => absurd h n | isFalse _ => rfl
theorem dite_eq_left {c : Prop} {d : Decidable c} (h : c) {α : Sort u} {t : c → α} {e : ¬c → α} :
    dite c t e = t h := match d with | isTrue _ => rfl | isFalse n => absurd h n
theorem dite_eq_right {c : Prop} {d : Decidable c} (n : ¬c) {α : Sort u} {t : c → α} {e : ¬c → α} :
    dite c t e = e n := match d with | isTrue h => absurd h n | isFalse _ => rfl
theorem if_pos {c : Prop} {d : Decidable c} (h : c) {α : Sort u} {t e : α} : ite c t e = t := ite_eq_left h
theorem if_neg {c : Prop} {d : Decidable c} (n : ¬c) {α : Sort u} {t e : α} : ite c t e = e := ite_eq_right n
theorem ite_true {α : Sort u} {_ : Decidable True} (t e : α) : ite True t e = t := ite_eq_left trivial
theorem ite_false {α : Sort u} {_ : Decidable False} (t e : α) : ite False t e = e := ite_eq_right id
theorem ite_self {α : Sort u} {c : Prop} {d : Decidable c} (a : α) : ite c a a = a := by cases d <;> rfl
theorem ite_eq_left_of_eq_true {α : Sort u} {c : Prop} {_ : Decidable c} (t e : α) (h : c = True) :
    ite c t e = t := ite_eq_left (of_eq_true h)
theorem ite_eq_right_of_eq_false {α : Sort u} {c : Prop} {_ : Decidable c} (t e : α) (h : c = False) :
    ite c t e = e := ite_eq_right (of_eq_false h)
theorem dite_eq_left_of_eq_true {α : Sort u} {c : Prop} {_ : Decidable c} {t : c → α} {e : ¬c → α}
    (h : c = True) : dite c t e = t (of_eq_true h) := dite_eq_left _
theorem dite_eq_right_of_eq_false {α : Sort u} {c : Prop} {_ : Decidable c} {t : c → α} {e : ¬c → α}
    (h : c = False) : dite c t e = e (of_eq_false h) := dite_eq_right _
@[congr] theorem ite_congr {α : Sort u} {b c : Prop} {x y s t : α} {_ : Decidable b} [Decidable c]
    (h : b = c) (yes : c → x = s) (no : ¬c → y = t) : ite b x y = ite c s t := by
  cases Decidable.em c with
  | inl k => rw [ite_eq_left k, ite_eq_left (h.mpr_prop k), yes k]
  | inr k => rw [ite_eq_right k, ite_eq_right (h.mpr_not k), no k]
@[congr] theorem dite_congr {b c : Prop} {α : Sort u} {_ : Decidable b} [Decidable c]
    {x : b → α} {s : c → α} {y : ¬b → α} {t : ¬c → α} (h : b = c)
    (yes : ∀ k : c, x (h.mpr_prop k) = s k) (no : ∀ k : ¬c, y (h.mpr_not k) = t k) :
    dite b x y = dite c s t := by
  cases Decidable.em c with
  | inl k => rw [dite_eq_left k, dite_eq_left (h.mpr_prop k), yes k]
  | inr k => rw [dite_eq_right k, dite_eq_right (h.mpr_not k), no k]

/-! ## Classical logic -/
instance {α : Sort u} [Inhabited α] : Nonempty α := ⟨default⟩
namespace Classical
axiom choice {α : Sort u} : Nonempty α → α
noncomputable def indefiniteDescription {α : Sort u} (p : α → Prop) (h : ∃ x, p x) : Subtype p :=
  choice (h.elim fun x k => ⟨⟨x, k⟩⟩)
noncomputable def choose {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : α := (indefiniteDescription p h).1
theorem choose_spec {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : p (choose h) := (indefiniteDescription p h).2

/-- Diaconescu's argument: if `p` holds, the two choices are made from the same set. -/
theorem em (p : Prop) : p ∨ ¬p :=
  have some (b : Bool) : ∃ x, x = b ∨ p := ⟨b, .inl rfl⟩
  have same (h : p) : choose (some false) = choose (some true) := by simp only [h, or_true]
  (choose_spec (some false)).symm.elim .inl fun f => (choose_spec (some true)).symm.imp id
    fun t h => Bool.false_ne_true (f.symm.trans ((same h).trans t))
noncomputable scoped instance (priority := low) propDecidable (p : Prop) : Decidable p :=
  choice ((em p).elim (⟨isTrue ·⟩) (⟨isFalse ·⟩))
theorem byContradiction {p : Prop} (h : ¬p → False) : p := Decidable.byContradiction h
theorem byCases {p q : Prop} (yes : p → q) (no : ¬p → q) : q := (em p).elim yes no
theorem not_not {p : Prop} : ¬¬p ↔ p := ⟨byContradiction, not_not_intro⟩
end Classical

/-! ## Pairs, sums and functions -/
gen_injective_theorems% Prod
gen_injective_theorems% Subtype
gen_injective_theorems% Option
gen_injective_theorems% List
inductive Empty : Type
inductive Sum (α : Type u) (β : Type v) | inl (val : α) | inr (val : β)
structure Sigma {α : Type u} (β : α → Type v) where (fst : α) (snd : β fst)
structure PSigma {α : Sort u} (β : α → Sort v) where (fst : α) (snd : β fst)
instance : Inhabited Bool := ⟨false⟩
instance : Inhabited Prop := ⟨True⟩
instance : Inhabited PUnit := ⟨⟨⟩⟩
instance {α : Sort u} {β : Sort v} [Inhabited β] : Inhabited (α → β) := ⟨fun _ => default⟩
protected theorem Subtype.ext {α : Sort u} {p : α → Prop} : ∀ {a b : Subtype p}, a.1 = b.1 → a = b
  | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl
theorem Prod.ext {α : Type u} {β : Type v} : ∀ {a b : α × β}, a.1 = b.1 → a.2 = b.2 → a = b
  | ⟨_, _⟩, ⟨_, _⟩, rfl, rfl => rfl
instance {α : Type u} {β : Type v} [DecidableEq α] [DecidableEq β] : DecidableEq (α × β) := fun a b =>
  decidable_of_iff (a.1 = b.1 ∧ a.2 = b.2) ⟨fun h => Prod.ext h.1 h.2, fun h => h ▸ ⟨rfl, rfl⟩⟩
theorem id_eq {α : Sort u} (a : α) : id a = a := rfl
theorem Function.comp_apply {β : Sort v} {γ : Sort w} {α : Sort u} {f : β → γ} {g : α → β} {x : α} :
    (f ∘ g) x = f (g x) := rfl
