prelude
/-! # Logic and data

The types that the kernel and the elaborator look up by name. No notation exists yet. -/
universe u v w

/-! ## Placeholders of the code generator (needed to run `syntax` and `macro`) -/
unsafe axiom lcErased : Type
unsafe axiom lcAny : Type
unsafe axiom lcVoid : Type
unsafe axiom lcProof {p : Prop} : p
unsafe axiom lcUnreachable {α : Sort u} : α

/-! ## Logic -/
set_option bootstrap.inductiveCheckResultingUniverse false in
inductive PUnit : Sort u | unit
inductive Eq {α : Sort u} : α → α → Prop | refl (a : α) : Eq a a
@[reducible] def Eq.ndrec.{a, b} {α : Sort b} {x : α} {motive : α → Sort a} (m : motive x) {y : α}
    (h : Eq x y) : motive y := Eq.rec (motive := fun y _ => motive y) m h
inductive HEq : {α : Sort u} → α → {β : Sort u} → β → Prop | refl {α : Sort u} (a : α) : HEq a a
inductive Bool | false | true
export Bool (false true)
inductive True : Prop | intro
inductive False : Prop
@[inline, implicit_reducible] def id {α : Sort u} (a : α) : α := a
abbrev Unit : Type := PUnit
@[match_pattern] abbrev Unit.unit : Unit := PUnit.unit
def Not (p : Prop) : Prop := p → False
@[macro_inline] def False.elim {α : Sort u} (h : False) : α := h.rec
@[macro_inline] def absurd {p : Prop} {α : Sort v} (h : p) (n : Not p) : α := (n h).elim
set_option linter.defProp false in
@[match_pattern] def rfl {α : Sort u} {a : α} : Eq a a := .refl a
theorem Eq.subst {α : Sort u} {motive : α → Prop} {a b : α} (h : Eq a b) (m : motive a) : motive b := h.ndrec m
theorem Eq.symm {α : Sort u} {a b : α} (h : Eq a b) : Eq b a := h.subst (motive := fun b => Eq b a) rfl
theorem Eq.trans {α : Sort u} {a b c : α} (h : Eq a b) (k : Eq b c) : Eq a c := k.subst h
@[macro_inline] def cast {α β : Sort u} (h : Eq α β) (a : α) : β := h ▸ a
@[macro_inline] def Eq.mp {α β : Sort u} (h : Eq α β) (a : α) : β := h ▸ a
@[macro_inline] def Eq.mpr {α β : Sort u} (h : Eq α β) (b : β) : α := h ▸ b
theorem congrArg {α : Sort u} {β : Sort v} {a b : α} (f : α → β) (h : Eq a b) : Eq (f a) (f b) := h ▸ rfl
theorem congr {α : Sort u} {β : Sort v} {f g : α → β} {a b : α} (e : Eq f g) (h : Eq a b) : Eq (f a) (g b) := e ▸ h ▸ rfl
theorem congrFun {α : Sort u} {β : α → Sort v} {f g : (a : α) → β a} (e : Eq f g) (a : α) : Eq (f a) (g a) := e ▸ rfl
theorem congrFun' {α : Sort u} {β : Sort v} {f g : α → β} (e : Eq f g) (a : α) : Eq (f a) (g a) := e ▸ rfl
theorem eq_of_heq {α : Sort u} {a b : α} (h : HEq a b) : Eq a b :=
  @HEq.rec α a (fun {β} c _ => (e : Eq α β) → @Eq β (cast e a) c) (fun _ => rfl) α b h rfl
theorem heq_of_eq {α : Sort u} {a b : α} (h : Eq a b) : HEq a b := h ▸ .refl a
init_quot
structure Prod (α : Type u) (β : Type v) where (fst : α) (snd : β)
structure PProd (α : Sort u) (β : Sort v) where (fst : α) (snd : β)
structure And (p q : Prop) : Prop where intro :: (left : p) (right : q)
inductive Or (p q : Prop) : Prop | inl (h : p) | inr (h : q)
structure Iff (p q : Prop) : Prop where intro :: (mp : p → q) (mpr : q → p)
inductive Exists {α : Sort u} (p : α → Prop) : Prop | intro (w : α) (h : p w)
@[reducible] def Ne {α : Sort u} (a b : α) := Not (Eq a b)
@[reducible] def optParam (α : Sort u) (_ : α) := α
@[reducible] def outParam (α : Sort u) := α
@[reducible] def semiOutParam (α : Sort u) := α
@[extern "lean_sorry", never_extract] axiom sorryAx (α : Sort u) (synthetic : Bool) : α
axiom propext {p q : Prop} : Iff p q → Eq p q
class Inhabited (α : Sort u) where default : α
export Inhabited (default)
class inductive Nonempty (α : Sort u) : Prop | intro (val : α)

/-! ## Data -/
@[macro_inline] def cond {α : Sort u} (b : Bool) (t e : α) : α := b.casesOn e t
@[macro_inline] def Bool.or (a b : Bool) : Bool := a.casesOn b true
@[macro_inline] def Bool.and (a b : Bool) : Bool := a.casesOn false b
def Bool.not (a : Bool) : Bool := a.casesOn true false
export Bool (or and not)
abbrev Bool.Reflects (b : Bool) (p : Prop) : Prop := cond b p (Not p)
class Decidable (p : Prop) where intro :: (decide : Bool) (reflects_decide : decide.Reflects p)
@[match_pattern] abbrev Decidable.isTrue {p : Prop} (h : p) : Decidable p := ⟨true, h⟩
@[match_pattern] abbrev Decidable.isFalse {p : Prop} (h : Not p) : Decidable p := ⟨false, h⟩
export Decidable (isTrue isFalse decide)
abbrev DecidableEq (α : Sort u) := (a b : α) → Decidable (Eq a b)
abbrev DecidablePred {α : Sort u} (p : α → Prop) := (a : α) → Decidable (p a)
def decEq {α : Sort u} [d : DecidableEq α] (a b : α) : Decidable (Eq a b) := d a b
@[macro_inline] def ite {α : Sort u} (c : Prop) [h : Decidable c] (t e : α) : α :=
  h.decide.casesOn e t
@[macro_inline] def dite {α : Sort u} (c : Prop) [h : Decidable c] (t : c → α) (e : Not c → α) : α :=
  match h with | ⟨true, h⟩ => t h | ⟨false, h⟩ => e h
structure PULift.{r, s} (α : Sort s) : Sort (max s r 1) where up :: down : α
@[inline] def Function.const {α : Sort u} (β : Sort v) (a : α) : β → α := fun _ => a
instance instDecidableEqBool : DecidableEq Bool := fun a b =>
  ⟨match b with | true => a | false => a.not,
    match a, b with
    | true, true | false, false => rfl
    | true, false | false, true => Bool.noConfusion⟩

/-! ## Natural numbers, as far as macros need them

The kernel evaluates `Nat.add`, `sub`, `beq` and `ble` on literals by name and trusts these
definitions to agree. -/
set_option genCtorIdx false in
inductive Nat | zero | succ (n : Nat)
class OfNat (α : Type u) (_ : Nat) where ofNat : α
@[default_instance 100] instance instOfNatNat (n : Nat) : OfNat Nat n := ⟨n⟩
class HAdd (α : Type u) (β : Type v) (γ : outParam (Type w)) where hAdd : α → β → γ
class Add (α : Type u) where add : α → α → α
@[default_instance] instance instHAdd {α : Type u} [Add α] : HAdd α α α := ⟨Add.add⟩
class LE (α : Type u) where le : α → α → Prop
set_option bootstrap.genMatcherCode false in
@[extern "lean_nat_add"] protected def Nat.add : (@& Nat) → (@& Nat) → Nat
  | m, .zero => m
  | m, .succ n => .succ (Nat.add m n)
set_option bootstrap.genMatcherCode false in
@[extern "lean_nat_dec_eq"] def Nat.beq : (@& Nat) → (@& Nat) → Bool
  | .zero, .zero => true
  | .succ m, .succ n => Nat.beq m n
  | .zero, .succ _ | .succ _, .zero => false
theorem Nat.beq_refl : (n : Nat) → Eq (Nat.beq n n) true
  | .zero => rfl
  | .succ n => Nat.beq_refl n
theorem Nat.eq_of_beq_eq_true : {m n : Nat} → Eq (Nat.beq m n) true → Eq m n
  | .zero, .zero, _ => rfl
  | .succ m, .succ n, h => congrArg Nat.succ (@Nat.eq_of_beq_eq_true m n h)
  | .zero, .succ _, h | .succ _, .zero, h => Bool.noConfusion h
@[reducible, extern "lean_nat_dec_eq"] protected def Nat.decEq (m n : @& Nat) : Decidable (Eq m n) :=
  ⟨Nat.beq m n, match h : Nat.beq m n with
    | true => Nat.eq_of_beq_eq_true h
    | false => fun e =>
      Bool.noConfusion (P := False) ((e ▸ Nat.beq_refl m : Eq (Nat.beq m n) true).symm.trans h)⟩
instance instDecidableEqNat : DecidableEq Nat := Nat.decEq
set_option bootstrap.genMatcherCode false in
@[extern "lean_nat_dec_le"] def Nat.ble : (@& Nat) → (@& Nat) → Bool
  | .zero, _ => true
  | .succ _, .zero => false
  | .succ m, .succ n => Nat.ble m n
theorem noConfusion_of_Nat {α : Sort u} (f : α → Nat) {a b : α} (h : Eq a b) :
    (Nat.beq (f a) (f b)).rec False True :=
  h ▸ (Nat.beq_refl (f a)).symm ▸ True.intro
set_option bootstrap.genMatcherCode false in
@[extern "lean_nat_pred"] def Nat.pred : (@& Nat) → Nat
  | .zero => .zero
  | .succ n => n
set_option bootstrap.genMatcherCode false in
@[extern "lean_nat_sub"] protected def Nat.sub : (@& Nat) → (@& Nat) → Nat
  | m, .zero => m
  | m, .succ n => (Nat.sub m n).pred
protected def Bool.ctorIdx (b : Bool) : Nat := b.casesOn 0 1
protected def Nat.ctorIdx (n : Nat) : Nat := n.casesOn 0 fun _ => 1
instance instAddNat : Add Nat := ⟨Nat.add⟩
attribute [match_pattern] Nat.add Add.add HAdd.hAdd

/-! ## Containers and `calc` -/
inductive Option (α : Type u) | none | some (val : α)
export Option (none some)
inductive List (α : Type u) | nil | cons (head : α) (tail : List α)
class Trans.{i, j, k, x, y, z} {α : Sort x} {β : Sort y} {γ : Sort z} (r : α → β → Sort i)
    (s : β → γ → Sort j) (t : outParam (α → γ → Sort k)) where trans {a b c} : r a b → s b c → t a c
export Trans (trans)
instance {α : Sort u} {γ : Sort v} (r : α → γ → Prop) : Trans Eq r r := ⟨fun e h => e ▸ h⟩
instance {α : Sort u} {β : Sort v} (r : α → β → Prop) : Trans r Eq r := ⟨fun h e => e ▸ h⟩

/-! ## Helpers of the elaborator -/
set_option checkBinderAnnotations false in
abbrev inferInstance {α : Sort u} [i : α] : α := i
@[reducible] def namedPattern {α : Sort u} (x a : α) (_ : Eq x a) : α := a
def letFun {α : Sort u} {β : α → Sort v} (a : α) (f : (x : α) → β x) : β a := f a
@[inline] def Function.comp {α : Sort u} {β : Sort v} {γ : Sort w} (f : β → γ) (g : α → β) : α → γ :=
  fun x => f (g x)
structure Subtype {α : Sort u} (p : α → Prop) where (val : α) (property : p val)
unsafe axiom Quot.lcInv {α : Sort u} {r : α → α → Prop} (q : Quot r) : α

/-! ## Coercions, one step at a time -/
class CoeT (α : Sort u) (_ : α) (β : Sort v) where coe : β
class Coe (α : semiOutParam (Sort u)) (β : Sort v) where coe : α → β
class CoeSort (α : Sort u) (β : outParam (Sort v)) where coe : α → β
class CoeFun (α : Sort u) (γ : outParam (α → Sort v)) where coe : (f : α) → γ f
attribute [coe_decl] CoeT.coe Coe.coe CoeSort.coe CoeFun.coe
instance {α : Sort u} {β : Sort v} {a : α} [Coe α β] : CoeT α a β := ⟨Coe.coe a⟩
instance {α : Sort u} {p : α → Prop} {a : Subtype p} : CoeT (Subtype p) a α := ⟨a.val⟩
instance {p : Prop} [Decidable p] : CoeT Prop p Bool := ⟨decide p⟩
instance boolToProp : Coe Bool Prop := ⟨fun b => Eq b true⟩
instance boolToSort : CoeSort Bool Prop := ⟨fun b => Eq b true⟩
