prelude
import Init.Core
/-! # Syntax trees and macros

The engine already holds this code, and each `extern` binds a name to its symbol. The order of
constructors and fields is the engine's memory layout. -/
universe u

opaque String : Type := Unit
structure Substring.Raw where (text : String) (start stop : Nat)
class Pure (m : Type → Type) where pure {α : Type} : α → m α
class Bind (m : Type → Type) where bind {α β : Type} : m α → (α → m β) → m β
class Functor (m : Type → Type) where map {α β : Type} : (α → β) → m α → m β
structure Array (α : Type u) where toList : List α
attribute [extern "lean_array_to_list"] Array.toList
attribute [extern "lean_array_mk"] Array.mk
@[extern "lean_mk_empty_array_with_capacity"] def Array.mkEmpty {α : Type u} (_ : @& Nat) : Array α := ⟨.nil⟩
def Array.mkArray0 {α : Type u} : Array α := .mkEmpty 0
class MonadExcept (ε : outParam Type) (m : Type → Type) where throw {α : Type} : ε → m α

namespace Lean
inductive Name | anonymous | str (pre : Name) (s : String) | num (pre : Name) (i : Nat)
@[extern "l_Lean_Name_mkStr1"] opaque Name.mkStr1 (a : String) : Name := .anonymous
@[extern "l_Lean_Name_mkStr2"] opaque Name.mkStr2 (a b : String) : Name := .anonymous
@[extern "l_Lean_Name_mkStr3"] opaque Name.mkStr3 (a b c : String) : Name := .anonymous
@[extern "l_Lean_Name_mkStr4"] opaque Name.mkStr4 (a b c d : String) : Name := .anonymous
@[extern "l_Lean_Name_mkStr5"] opaque Name.mkStr5 (a b c d e : String) : Name := .anonymous
@[extern "l_Lean_addMacroScope"] opaque addMacroScope (ctx n : Name) (scope : Nat) : Name := n
abbrev SyntaxNodeKind := Name
abbrev SyntaxNodeKinds := List Name
inductive ParserDescr
  | const (n : Name) | unary (n : Name) (p : ParserDescr) | binary (n : Name) (p q : ParserDescr)
  | node (k : Name) (prec : Nat) (p : ParserDescr) | trailingNode (k : Name) (prec lhs : Nat) (p : ParserDescr)
  | symbol (s : String) | nonReservedSymbol (s : String) (includeIdent : Bool)
  | cat (n : Name) (prec : Nat) | parser (n : Name)
  | nodeWithAntiquot (s : String) (k : Name) (p : ParserDescr)
  | sepBy (p : ParserDescr) (s : String) (q : ParserDescr) (trailing : Bool)
  | sepBy1 (p : ParserDescr) (s : String) (q : ParserDescr) (trailing : Bool)
  | unicodeSymbol (s ascii : String) (preserve : Bool)
abbrev TrailingParserDescr := ParserDescr
structure Parser.Category
opaque SourceInfo.Impl : Type := Unit
inductive SourceInfo | original (a b c d : SourceInfo.Impl) | synthetic (a b : Nat) (c : Bool) | none
inductive Syntax.Preresolved | «namespace» (n : Name) | decl (n : Name) (fields : List String)
inductive Syntax
  | missing | node (i : SourceInfo) (k : Name) (args : Array Syntax) | atom (i : SourceInfo) (s : String)
  | ident (i : SourceInfo) (raw : Substring.Raw) (n : Name) (pre : List Syntax.Preresolved)
structure TSyntax (ks : SyntaxNodeKinds) where raw : Syntax
instance {ks s} : CoeT (TSyntax ks) s Syntax := ⟨s.raw⟩
instance {ks ls s} : CoeT (TSyntax ks) s (TSyntax ls) := ⟨⟨s.raw⟩⟩
instance {ks s} : CoeT Syntax s (TSyntax ks) := ⟨⟨s⟩⟩
instance {k} : CoeT Name k SyntaxNodeKinds := ⟨.cons k .nil⟩
namespace Syntax
@[extern "l_Lean_Syntax_node1"] opaque node1 (i : SourceInfo) (k : Name) (a : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_node2"] opaque node2 (i : SourceInfo) (k : Name) (a b : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_node3"] opaque node3 (i : SourceInfo) (k : Name) (a b c : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_node4"] opaque node4 (i : SourceInfo) (k : Name) (a b c d : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_node5"] opaque node5 (i : SourceInfo) (k : Name) (a b c d e : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_node6"] opaque node6 (i : SourceInfo) (k : Name) (a b c d e f : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_node7"] opaque node7 (i : SourceInfo) (k : Name) (a b c d e f g : Syntax) : Syntax := a
@[extern "l_Lean_Syntax_isOfKind"] opaque isOfKind (s : Syntax) (k : Name) : Bool := false
@[extern "l_Lean_Syntax_getArg"] opaque getArg (s : Syntax) (i : Nat) : Syntax := s
@[extern "l_Lean_Syntax_matchesNull"] opaque matchesNull (s : Syntax) (n : Nat) : Bool := false
@[extern "l_Lean_Syntax_matchesIdent"] opaque matchesIdent (s : Syntax) (n : Name) : Bool := false
end Syntax
@[extern "l_Lean_SourceInfo_fromRef"] opaque SourceInfo.fromRef (s : Syntax) (canonical : Bool) : SourceInfo := .none
structure Macro.Context where
  (methods : SourceInfo.Impl) (quotContext : Name) (scope depth maxDepth : Nat) (ref : Syntax)
inductive Macro.Exception | error (s : Syntax) (m : String) | unsupportedSyntax
inductive Result (ε σ α : Type) | ok (a : α) (s : σ) | error (e : ε) (s : σ)
/-- Reader, state and exception in the layout that the runtime uses for macros. -/
def Step (ρ ε σ α : Type) := ρ → σ → Result ε σ α
instance {ρ ε σ} : Pure (Step ρ ε σ) := ⟨fun a _ s => .ok a s⟩
instance {ρ ε σ} : Bind (Step ρ ε σ) :=
  ⟨fun x f r s => match x r s with | .ok a s => f a r s | .error e s => .error e s⟩
instance {ρ ε σ} : Functor (Step ρ ε σ) := ⟨fun f x => Bind.bind x fun a => Pure.pure (f a)⟩
instance {ρ ε σ} : MonadExcept ε (Step ρ ε σ) := ⟨fun e _ s => .error e s⟩
class MonadRef (m : Type → Type) where
  mkInfoFromRefPos : m SourceInfo
  withRef {α : Type} : Syntax → m α → m α
class MonadQuotation (m : Type → Type) where (getCurrMacroScope : m Nat) (getContext : m Name)
abbrev MacroM := Step Macro.Context Macro.Exception SourceInfo.Impl
abbrev Macro := Syntax → MacroM Syntax
instance : MonadRef MacroM := ⟨fun c s => .ok (.fromRef c.ref false) s, fun _ x => x⟩
instance : MonadQuotation MacroM := ⟨fun c s => .ok c.scope s, fun c s => .ok c.quotContext s⟩
abbrev PrettyPrinter.UnexpandM := Step Syntax Unit Unit
abbrev PrettyPrinter.Unexpander := Syntax → UnexpandM Syntax
instance : MonadRef PrettyPrinter.UnexpandM := ⟨fun r s => .ok (.fromRef r false) s, fun r x _ => x r⟩
instance : MonadQuotation PrettyPrinter.UnexpandM := ⟨Pure.pure 0, Pure.pure `_pp⟩
def withRef {m : Type → Type} [MonadRef m] {α : Type} (r : Syntax) (x : m α) := MonadRef.withRef r x
def Parser.Category.command : Category := {}
def Parser.Category.prec : Category := {}
def Parser.Category.term : Category := {}
def Parser.Category.tactic : Category := {}
def Parser.Category.attr : Category := {}
def Parser.Category.stx : Category := {}
def Parser.Category.prio : Category := {}
end Lean
@[extern "l_String_toRawSubstring_x27"] opaque String.toRawSubstring' (s : String) : Substring.Raw := ⟨s, 0, 0⟩

open Lean PrettyPrinter
instance : Inhabited Macro := ⟨Pure.pure⟩
instance : Inhabited Unexpander := ⟨Pure.pure⟩

/-! ## The grammar that terms and tactics share -/
syntax (name := precMax) "max" : prec
@[macro precMax, extern] opaque _aux_Init_Notation___macroRules_precMax_1 : Macro
syntax (name := prioLow) "low" : prio
@[macro prioLow, extern] opaque _aux_Init_Notation___macroRules_prioLow_1 : Macro
syntax Lean.binderIdent := orelse(ident, hole)
