prelude
import Init.Syntax
/-! # Operator classes and the notation of terms -/
universe u v w

/-! ## Classes -/
class HSub (α : Type u) (β : Type v) (γ : outParam (Type w)) where hSub : α → β → γ
class HMul (α : Type u) (β : Type v) (γ : outParam (Type w)) where hMul : α → β → γ
class HDiv (α : Type u) (β : Type v) (γ : outParam (Type w)) where hDiv : α → β → γ
class HMod (α : Type u) (β : Type v) (γ : outParam (Type w)) where hMod : α → β → γ
class HAppend (α : Type u) (β : Type v) (γ : outParam (Type w)) where hAppend : α → β → γ
class Sub (α : Type u) where sub : α → α → α
class Mul (α : Type u) where mul : α → α → α
class Div (α : Type u) where div : α → α → α
class Mod (α : Type u) where mod : α → α → α
class Append (α : Type u) where append : α → α → α
class Neg (α : Type u) where neg : α → α
class Max (α : Type u) where max : α → α → α
class Min (α : Type u) where min : α → α → α
class LT (α : Type u) where lt : α → α → Prop
class BEq (α : Type u) where beq : α → α → Bool
class Membership (α : outParam (Type u)) (γ : Type v) where mem : γ → α → Prop
export Max (max)
export Min (min)
attribute [match_pattern] Neg.neg
@[default_instance] instance instHSub {α : Type u} [Sub α] : HSub α α α := ⟨Sub.sub⟩
@[default_instance] instance instHMul {α : Type u} [Mul α] : HMul α α α := ⟨Mul.mul⟩
@[default_instance] instance instHDiv {α : Type u} [Div α] : HDiv α α α := ⟨Div.div⟩
@[default_instance] instance instHMod {α : Type u} [Mod α] : HMod α α α := ⟨Mod.mod⟩
@[default_instance] instance instHAppendOfAppend {α : Type u} [Append α] : HAppend α α α :=
  ⟨Append.append⟩
instance (priority := 500) instBEqOfDecidableEq {α : Type u} [DecidableEq α] : BEq α :=
  ⟨fun a b => decide (Eq a b)⟩
@[reducible] def GE.ge {α : Type u} [LE α] (a b : α) : Prop := LE.le b a
@[reducible] def GT.gt {α : Type u} [LT α] (a b : α) : Prop := LT.lt b a
def bne {α : Type u} [BEq α] (a b : α) : Bool := (BEq.beq a b).not

/-! ## Operators -/
macro "max" : prec => `(prec| 1024)
macro "low" : prio => `(prio| 100)
infix:20 " ↔ " => Iff
infixr:30 " ∨ " => Or
infixl:30 " || " => or
infixr:35 " ∧ " => And
infixl:35 " && " => and
infixr:35 " × " => Prod
notation:max "¬" p:40 => Not p
notation:max "!" b:40 => not b
infix:50 " = " => Eq
infix:50 " ≠ " => Ne
infix:50 " ≤ " => LE.le
infix:50 " < " => LT.lt
notation:50 a:50 " ∈ " s:50 => Membership.mem s a
infixl:65 " + " => HAdd.hAdd
infixl:65 " - " => HSub.hSub
infixl:65 " ++ " => HAppend.hAppend
infixr:67 " :: " => List.cons
infixl:70 " * " => HMul.hMul
infixl:70 " / " => HDiv.hDiv
infixl:70 " % " => HMod.hMod
prefix:75 "-" => Neg.neg
infixr:90 " ∘ " => Function.comp

/-! `binop%` and `binrel%` find one type for a whole tree of operators. -/
macro_rules
  | `($a = $b) => `(binrel% Eq $a $b)
  | `($a ≠ $b) => `(binrel% Ne $a $b)
  | `($a ≤ $b) => `(binrel% LE.le $a $b)
  | `($a < $b) => `(binrel% LT.lt $a $b)
  | `($a + $b) => `(binop% HAdd.hAdd $a $b)
  | `($a - $b) => `(binop% HSub.hSub $a $b)
  | `($a ++ $b) => `(binop% HAppend.hAppend $a $b)
  | `($a * $b) => `(binop% HMul.hMul $a $b)
  | `($a / $b) => `(binop% HDiv.hDiv $a $b)
  | `($a % $b) => `(binop% HMod.hMod $a $b)
  | `(-$a) => `(unop% Neg.neg $a)
macro:50 a:term:51 " ≥ " b:term:51 : term => `(binrel% GE.ge $a $b)
macro:50 a:term:51 " > " b:term:51 : term => `(binrel% GT.gt $a $b)
macro:50 a:term:51 " == " b:term:51 : term => `(binrel_no_prop% BEq.beq $a $b)
macro:50 a:term:51 " != " b:term:51 : term => `(binrel_no_prop% bne $a $b)
macro:50 a:term:50 " ∉ " s:term:50 : term => `(¬($a ∈ $s))
macro:10 f:term " <| " a:term:10 : term => `($f $a)
macro:10 a:term " |> " f:term:11 : term => `($f $a)
syntax:max (name := coeNotation) "↑" term:max : term

/-! ## Conditionals, lists and binders -/
syntax Lean.binderIdent := orelse(ident, hole)
open Lean

macro (name := termIfThenElse) "if " c:term " then " t:term " else " e:term : term =>
  `(let_mvar% ?c := $c; wait_if_type_mvar% ?c; ite ?c $t $e)
macro (name := termDepIfThenElse) "if " h:binderIdent " : " c:term " then " t:term " else " e:term : term =>
  let h : TSyntax `term := h.raw.getArg 0
  `(let_mvar% ?c := $c; wait_if_type_mvar% ?c; dite ?c (fun $h:term => $t) (fun $h:term => $e))

syntax (name := «term[_]») "[" withoutPosition(sepBy(term, ",", ", ", allowTrailingSep)) "]" : term
@[macro «term[_]»] def Lean.expandList : Macro := fun s =>
  Bind.bind `(List.nil) fun nil =>
    (s.getArg 1).foldChildren 2 nil.raw fun x xs => `(List.cons $x $xs)

syntax Lean.unbracketedExplicitBinders := many1(ppSpace binderIdent) optional(" : " term)
syntax Lean.bracketedExplicitBinders := "(" many1(binderIdent ppSpace) ": " term ")"
syntax Lean.explicitBinders := orelse(many1(bracketedExplicitBinders), unbracketedExplicitBinders)
syntax (name := «term∃_,_») "∃" explicitBinders ", " term : term
@[macro «term∃_,_»] def Lean.expandExists : Macro := fun s =>
  let bind (names type body : Syntax) := names.foldChildren 1 body fun x p =>
    `(Exists fun ($(x.getArg 0):term : $type) => $p)
  let binders := (s.getArg 1).getArg 0
  cond (binders.isOfKind ``unbracketedExplicitBinders)
    (Bind.bind `(_) fun hole =>
      let type := binders.getArg 1
      bind (binders.getArg 0) (cond (type.matchesNull 0) hole.raw (type.getArg 1)) (s.getArg 3))
    (binders.foldChildren 1 (s.getArg 3) fun group => bind (group.getArg 1) (group.getArg 3))
macro "∃ " x:ident " ∈ " s:term ", " p:term : term => `(Exists fun $x:ident => $x ∈ $s ∧ $p)
macro "∀ " x:ident " ∈ " s:term ", " p:term : term => `(∀ $x:ident, $x ∈ $s → $p)
macro "∀ " x:ident " < " n:term ", " p:term : term => `(∀ $x:ident, $x < $n → $p)
macro "{ " x:ident " : " t:term " // " p:term " }" : term => `(Subtype fun ($x:ident : $t) => $p)

/-! ## Printing, by the engine's own code -/
open PrettyPrinter
instance : Inhabited Unexpander := ⟨Pure.pure⟩
@[app_unexpander List.nil, extern "l_unexpandListNil"] opaque unexpandListNil : Unexpander
@[app_unexpander List.cons, extern "l_unexpandListCons"] opaque unexpandListCons : Unexpander
@[app_unexpander Prod.mk, extern "l_unexpandProdMk"] opaque unexpandProdMk : Unexpander
@[app_unexpander Exists, extern "l_unexpandExists"] opaque unexpandExists : Unexpander
@[app_unexpander ite, extern "l_unexpandIte"] opaque unexpandIte : Unexpander
