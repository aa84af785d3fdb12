prelude
import Init.Syntax
/-! # Operator classes and the notation of terms

The engine holds the compiled code of the stock macros and printers. An `extern` declaration with
the stock name runs that code, so the notation expands as it does on the stock library. The names
are those that Lean generated for it. -/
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

open Lean PrettyPrinter

/-! ## Operators -/
syntax:20 term:21 " ↔ " term:21 : term
@[macro «term_↔_», extern] opaque «_aux_Init_Core___macroRules_term_↔__1» : Macro
@[app_unexpander Iff, extern] opaque _aux_Init_Core___unexpand_Iff_2 : Unexpander
syntax:30 term:31 " ∨ " term:30 : term
@[macro «term_∨_», extern] opaque «_aux_Init_Notation___macroRules_term_∨__1» : Macro
@[app_unexpander Or, extern] opaque _aux_Init_Notation___unexpand_Or_1 : Unexpander
syntax:30 term:30 " || " term:31 : term
@[macro «term_||_», extern] opaque «_aux_Init_Notation___macroRules_term_||__1» : Macro
@[app_unexpander Bool.or, extern] opaque _aux_Init_Notation___unexpand_Bool_or_1 : Unexpander
syntax:35 term:36 " ∧ " term:35 : term
@[macro «term_∧_», extern] opaque «_aux_Init_Notation___macroRules_term_∧__1» : Macro
@[app_unexpander And, extern] opaque _aux_Init_Notation___unexpand_And_1 : Unexpander
syntax:35 term:35 " && " term:36 : term
@[macro «term_&&_», extern] opaque «_aux_Init_Notation___macroRules_term_&&__1» : Macro
@[app_unexpander Bool.and, extern] opaque _aux_Init_Notation___unexpand_Bool_and_1 : Unexpander
syntax:35 term:36 " × " term:35 : term
@[macro «term_×_», extern] opaque «_aux_Init_Notation___macroRules_term_×__1» : Macro
@[app_unexpander Prod, extern] opaque _aux_Init_Notation___unexpand_Prod_1 : Unexpander
syntax:50 term:51 " = " term:51 : term
@[macro «term_=_», extern] opaque «_aux_Init_Notation___macroRules_term_=__2» : Macro
@[app_unexpander Eq, extern] opaque _aux_Init_Notation___unexpand_Eq_1 : Unexpander
syntax:50 term:51 " ≠ " term:51 : term
@[macro «term_≠_», extern] opaque «_aux_Init_Core___macroRules_term_≠__2» : Macro
@[app_unexpander Ne, extern] opaque _aux_Init_Core___unexpand_Ne_1 : Unexpander
syntax:50 term:51 " ≤ " term:51 : term
@[macro «term_≤_», extern] opaque «_aux_Init_Notation___macroRules_term_≤__2» : Macro
@[app_unexpander LE.le, extern] opaque _aux_Init_Notation___unexpand_LE_le_2 : Unexpander
syntax:50 term:51 " < " term:51 : term
@[macro «term_<_», extern] opaque «_aux_Init_Notation___macroRules_term_<__2» : Macro
@[app_unexpander LT.lt, extern] opaque _aux_Init_Notation___unexpand_LT_lt_1 : Unexpander
syntax:50 term:51 " ≥ " term:51 : term
@[macro «term_≥_», extern] opaque «_aux_Init_Notation___macroRules_term_≥__2» : Macro
@[app_unexpander GE.ge, extern] opaque _aux_Init_Notation___unexpand_GE_ge_2 : Unexpander
syntax:50 term:51 " > " term:51 : term
@[macro «term_>_», extern] opaque «_aux_Init_Notation___macroRules_term_>__2» : Macro
@[app_unexpander GT.gt, extern] opaque _aux_Init_Notation___unexpand_GT_gt_1 : Unexpander
syntax:50 term:51 " == " term:51 : term
@[macro «term_==_», extern] opaque «_aux_Init_Notation___macroRules_term_==__2» : Macro
@[app_unexpander BEq.beq, extern] opaque _aux_Init_Notation___unexpand_BEq_beq_1 : Unexpander
syntax:50 term:51 " != " term:51 : term
@[macro «term_!=_», extern] opaque «_aux_Init_Core___macroRules_term_!=__2» : Macro
@[app_unexpander bne, extern] opaque _aux_Init_Core___unexpand_bne_1 : Unexpander
syntax:50 term:50 " ∈ " term:50 : term
@[macro «term_∈_», extern] opaque «_aux_Init_Notation___macroRules_term_∈__1» : Macro
@[app_unexpander Membership.mem, extern] opaque _aux_Init_Notation___unexpand_Membership_mem_1 : Unexpander
syntax:50 term:50 " ∉ " term:50 : term
@[macro «term_∉_», extern] opaque «_aux_Init_Notation___macroRules_term_∉__1» : Macro
syntax:65 term:65 " + " term:66 : term
@[macro «term_+_», extern] opaque «_aux_Init_Notation___macroRules_term_+__2» : Macro
@[app_unexpander HAdd.hAdd, extern] opaque _aux_Init_Notation___unexpand_HAdd_hAdd_1 : Unexpander
syntax:65 term:65 " - " term:66 : term
@[macro «term_-_», extern] opaque «_aux_Init_Notation___macroRules_term_-__2» : Macro
@[app_unexpander HSub.hSub, extern] opaque _aux_Init_Notation___unexpand_HSub_hSub_1 : Unexpander
syntax:65 term:65 " ++ " term:66 : term
@[macro «term_++_», extern] opaque «_aux_Init_Notation___macroRules_term_++__2» : Macro
@[app_unexpander HAppend.hAppend, extern] opaque _aux_Init_Notation___unexpand_HAppend_hAppend_1 : Unexpander
syntax:67 term:68 " :: " term:67 : term
@[macro «term_::_», extern] opaque «_aux_Init_Notation___macroRules_term_::__1» : Macro
@[app_unexpander List.cons, extern] opaque _aux_Init_Notation___unexpand_List_cons_1 : Unexpander
syntax:70 term:70 " * " term:71 : term
@[macro «term_*_», extern] opaque «_aux_Init_Notation___macroRules_term_*__2» : Macro
@[app_unexpander HMul.hMul, extern] opaque _aux_Init_Notation___unexpand_HMul_hMul_1 : Unexpander
syntax:70 term:70 " / " term:71 : term
@[macro «term_/_», extern] opaque «_aux_Init_Notation___macroRules_term_/__2» : Macro
@[app_unexpander HDiv.hDiv, extern] opaque _aux_Init_Notation___unexpand_HDiv_hDiv_1 : Unexpander
syntax:70 term:70 " % " term:71 : term
@[macro «term_%_», extern] opaque «_aux_Init_Notation___macroRules_term_%__2» : Macro
@[app_unexpander HMod.hMod, extern] opaque _aux_Init_Notation___unexpand_HMod_hMod_1 : Unexpander
syntax:90 term:91 " ∘ " term:90 : term
@[macro «term_∘_», extern] opaque «_aux_Init_Notation___macroRules_term_∘__1» : Macro
@[app_unexpander Function.comp, extern] opaque _aux_Init_Notation___unexpand_Function_comp_1 : Unexpander
syntax:max "¬" term:40 : term
@[macro «term¬_», extern] opaque «_aux_Init_Notation___macroRules_term¬__1» : Macro
@[app_unexpander Not, extern] opaque _aux_Init_Notation___unexpand_Not_1 : Unexpander
syntax:max "!" term:40 : term
@[macro «term!_», extern] opaque «_aux_Init_Notation___macroRules_term!__1» : Macro
@[app_unexpander Bool.not, extern] opaque _aux_Init_Notation___unexpand_Bool_not_1 : Unexpander
syntax:75 "-" term:75 : term
@[macro «term-_», extern] opaque «_aux_Init_Notation___macroRules_term-__2» : Macro
@[app_unexpander Neg.neg, extern] opaque _aux_Init_Notation___unexpand_Neg_neg_1 : Unexpander
syntax:10 term " <| " term:10 : term
@[macro «term_<|_», extern] opaque «_aux_Init_Notation___macroRules_term_<|__1» : Macro
syntax:10 term " |> " term:11 : term
@[macro «term_|>_», extern] opaque «_aux_Init_Notation___macroRules_term_|>__1» : Macro
syntax:max (name := coeNotation) "↑" term:max : term
syntax (name := rawNatLit) "nat_lit " num : term

/-! ## Conditionals and lists -/
syntax (name := termIfThenElse) "if " term " then " term " else " term : term
@[macro termIfThenElse, extern] opaque _aux_Init_Notation___macroRules_termIfThenElse_1 : Macro
syntax (name := termDepIfThenElse) "if " binderIdent " : " term " then " term " else " term : term
@[macro termDepIfThenElse, extern] opaque _aux_Init_Notation___macroRules_termDepIfThenElse_1 : Macro
syntax (name := «term[_]») "[" withoutPosition(sepBy(term, ",", ", ", allowTrailingSep)) "]" : term
@[macro «term[_]», extern] opaque Lean.«_aux_Init_Data_List_Notation___macroRules_term[_]_1» : Macro
/-- A long literal is cut in halves, which keeps the term shallow. -/
syntax (name := «term%[_|_]») "%[" withoutPosition(sepBy(term, ",") " | " term) "]" : term
@[macro «term%[_|_]», extern] opaque «_aux_Init_NotationExtra___macroRules_term%[_|_]_1» : Macro

/-! ## Binders -/
syntax (name := «term{_:_//_}») "{ " withoutPosition(ident optional(" : " term) " // " term) " }" : term
@[macro «term{_:_//_}», extern] opaque «_aux_Init_Notation___macroRules_term{_:_//_}_1» : Macro
namespace Lean
syntax unbracketedExplicitBinders := many1(binderIdent) optional(" : " term)
syntax bracketedExplicitBinders := "(" many1(binderIdent) ": " term ")"
syntax explicitBinders := orelse(many1(bracketedExplicitBinders), unbracketedExplicitBinders)
declare_syntax_cat binderPred
syntax " ∈ " term : binderPred
syntax " < " term : binderPred
syntax "∀ " binderIdent binderPred ", " term : term
@[macro «term∀__,_», extern] opaque «_aux_Init_BinderPredicates___macroRules_Lean_term∀__,__1» : Macro
syntax "∃ " binderIdent binderPred ", " term : term
@[macro «term∃__,_», extern] opaque «_aux_Init_BinderPredicates___macroRules_Lean_term∃__,__1» : Macro
syntax "satisfies_binder_pred% " term:max binderPred : term
macro_rules
  | `(satisfies_binder_pred% $x ∈ $s) => `($x ∈ $s)
  | `(satisfies_binder_pred% $x < $n) => `($x < $n)
end Lean
syntax (name := «term∃_,_») "∃" explicitBinders ", " term : term
@[macro «term∃_,_», extern] opaque «_aux_Init_NotationExtra___macroRules_term∃_,__1» : Macro

/-! ## Printers of special forms -/
@[app_unexpander List.nil, extern] opaque unexpandListNil : Unexpander
@[app_unexpander List.cons, extern] opaque unexpandListCons : Unexpander
@[app_unexpander Prod.mk, extern] opaque unexpandProdMk : Unexpander
@[app_unexpander Exists, extern] opaque unexpandExists : Unexpander
@[app_unexpander ite, extern] opaque unexpandIte : Unexpander
