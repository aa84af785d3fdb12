prelude
import Init.Syntax
/-! # The grammar of tactics

The engine implements the tactics and reads their nodes by position, so each node has the stock
kind and the stock number and order of children. -/

namespace Lean
syntax calcFirstStep := colGe term optional(" := " term)
syntax calcStep := colGe term " := " term
syntax calcSteps := ppLine withPosition(calcFirstStep) withPosition(many(ppLine linebreak calcStep))
syntax (name := «calc») "calc" calcSteps : term
syntax (name := calcTactic) "calc" calcSteps : tactic
syntax cdotTk := unicode("· ", ". ")
syntax (name := cdot) cdotTk tacticSeqIndentGt : tactic
syntax reduceConfig := many(atomic("(" ident " := ") term ")")
syntax (name := reduceCmd) "#reduce " reduceConfig term : command
namespace Parser.Tactic

/-! ## Options and locations -/
syntax posConfigItem := " +" noWs ident
syntax negConfigItem := " -" noWs ident
syntax valConfigItem := atomic(" (" ident " := ") withoutPosition(term) ")"
syntax configItem := orelse(posConfigItem, orelse(negConfigItem, valConfigItem))
syntax optConfig := many(colGt configItem)
syntax locationWildcard := " *"
syntax locationType := "⊢"
syntax locationHyp := many1(colGt orelse(term:max, locationType))
syntax location := withPosition(" at" orelse(locationWildcard, locationHyp))

/-! ## Goals and hypotheses -/
syntax (name := intro) "intro" notFollowedBy("|") many(colGt term:max) : tactic
syntax (name := intros) "intros" many(colGt orelse(ident, hole)) : tactic
syntax (name := exact) "exact " term : tactic
syntax (name := apply) "apply " term : tactic
syntax (name := refine) "refine " term : tactic
syntax (name := assumption) "assumption" : tactic
syntax (name := contradiction) "contradiction" : tactic
syntax (name := constructor) "constructor" optConfig : tactic
syntax (name := left) "left" : tactic
syntax (name := right) "right" : tactic
syntax (name := decide) "decide" optConfig : tactic
syntax (name := eqRefl) "eq_refl" : tactic
syntax (name := applyRfl) "apply_rfl" : tactic
syntax (name := «show») "show " term : tactic
syntax (name := change) "change " term optional(location) : tactic
syntax (name := revert) "revert" many1(colGt term:max) : tactic
syntax (name := clear) "clear" many1(colGt term:max) : tactic
syntax (name := renameI) "rename_i" many1(colGt binderIdent) : tactic
syntax (name := specialize) "specialize " term : tactic
syntax (name := replace) "replace" letDecl : tactic
syntax generalizeArg := optional(atomic(ident " : ")) term:51 " = " ident
syntax (name := generalize) "generalize " sepBy1(generalizeArg, ",") optional(location) : tactic
syntax (name := subst) "subst" many1(colGt term:max) : tactic
syntax (name := substVars) "subst_vars" : tactic
syntax (name := injection) "injection " term optional(" with" many1(colGt orelse(ident, hole))) : tactic
syntax (name := congr) "congr" optional(num) : tactic
syntax (name := classical) "classical" tacticSeq : tactic

/-! ## Control -/
syntax (name := skip) "skip" : tactic
syntax (name := done) "done" : tactic
syntax (name := traceState) "trace_state" : tactic
syntax (name := paren) "(" withoutPosition(tacticSeq) ")" : tactic
syntax "repeat " tacticSeq : tactic
syntax (name := focus) "focus " tacticSeq : tactic
syntax (name := allGoals) "all_goals " tacticSeq : tactic
syntax (name := anyGoals) "any_goals " tacticSeq : tactic
syntax (name := first) "first " withPosition(many1(colGe "| " tacticSeq)) : tactic
syntax (name := failIfSuccess) "fail_if_success " tacticSeq : tactic
syntax (name := rotateLeft) "rotate_left" optional(num) : tactic
syntax (name := rotateRight) "rotate_right" optional(num) : tactic
syntax (name := withReducible) "with_reducible " tacticSeq : tactic
declare_syntax_cat rawStx
syntax (name := withAnnotateState) "with_annotate_state " rawStx tactic : tactic
syntax caseArg := binderIdent many(binderIdent)
syntax (name := case') "case' " sepBy1(caseArg, " | ") " => " tacticSeq : tactic
syntax (name := case) "case " sepBy1(caseArg, " | ") " => " tacticSeq : tactic

/-! ## Rewriting -/
syntax rwRule := optional(unicode("← ", "<- ")) term
syntax rwRuleSeq := " [" withoutPosition(sepBy(rwRule, ",", ", ", allowTrailingSep)) "]"
syntax (name := rewriteSeq) "rewrite" optConfig rwRuleSeq optional(location) : tactic
syntax (name := rwa) "rwa " rwRuleSeq : tactic
syntax (name := rwaAt) "rwa " rwRuleSeq " at " term:max : tactic
syntax simpStar := "*"
syntax simpPre := "↓"
syntax simpLemma := optional(simpPre) optional(unicode("← ", "<- ")) term
syntax (name := simp) "simp" optConfig optional("(disch)") optional(&" only")
  optional(" [" withoutPosition(sepBy(orelse(simpStar, simpLemma), ",")) "]") optional(location) : tactic
syntax (name := dsimp) "dsimp" optConfig optional("(disch)") optional(&" only")
  optional(" [" withoutPosition(sepBy(simpLemma, ",")) "]") optional(location) : tactic
syntax (name := unfold) "unfold" many1(colGt ident) optional(location) : tactic
syntax (name := split) "split" optional(colGt term) optional(location) : tactic

/-! ## Cases and induction -/
syntax inductionAltLHS :=
  withPosition("| " orelse(group(optional("@") ident), hole) many(colGt orelse(ident, hole)))
syntax inductionAlt := many1(inductionAltLHS) optional(" => " orelse(hole, orelse(syntheticHole, tacticSeq)))
syntax inductionAlts := " with" optional(colGt tactic) withPosition(many(colGe inductionAlt))
syntax elimTarget := optional(atomic(binderIdent " : ")) term
syntax (name := induction) "induction " sepBy1(elimTarget, ",") optional(" using " term)
  optional(" generalizing" many1(colGt term:max)) optional(inductionAlts) : tactic
syntax (name := cases) "cases " sepBy1(elimTarget, ",") optional(" using " term) optional(inductionAlts) : tactic
declare_syntax_cat rcasesPat
syntax rcasesPatMed := sepBy1(rcasesPat, " | ")
syntax rcasesPatLo := rcasesPatMed optional(" : " term)
syntax (name := rcasesPat.one) ident : rcasesPat
syntax (name := rcasesPat.ignore) "_" : rcasesPat
syntax (name := rcasesPat.clear) "-" : rcasesPat
syntax (name := rcasesPat.explicit) "@" noWs rcasesPat : rcasesPat
syntax (name := rcasesPat.tuple) "⟨" sepBy(rcasesPatLo, ",") "⟩" : rcasesPat
syntax (name := rcasesPat.paren) "(" rcasesPatLo ")" : rcasesPat
declare_syntax_cat rintroPat
syntax (name := rintroPat.one) rcasesPat : rintroPat
syntax (name := rcases) "rcases " sepBy(elimTarget, ",") optional(" with " rcasesPatLo) : tactic
syntax (name := rintro) "rintro" many1(colGt rintroPat) optional(" : " term) : tactic
syntax (name := obtain) "obtain" optional(rcasesPatMed) optional(" : " term) optional(" := " sepBy1(term, ",")) : tactic

/-! ## Tactics that are macros, bound to the engine's code as in `Init.Notation` -/
syntax "try " tacticSeq : tactic
@[macro tacticTry_, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTry__1 : Macro
syntax:1 tactic " <;> " tactic:2 : tactic
@[macro «tactic_<;>_», extern] opaque «_aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tactic_<;>__1» : Macro
syntax "exfalso" : tactic
@[macro tacticExfalso, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticExfalso_1 : Macro
syntax "infer_instance" : tactic
@[macro tacticInfer_instance, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticInfer_instance_1 : Macro
syntax "sorry" : tactic
@[macro tacticSorry, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticSorry_1 : Macro
syntax (name := «tacticNomatch_,,») "nomatch " sepBy1(term, ",") : tactic
@[macro «tacticNomatch_,,», extern] opaque «_aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticNomatch_,,_1» : Macro
syntax "nofun" : tactic
@[macro tacticNofun, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticNofun_1 : Macro
syntax "refine_lift " term : tactic
@[macro tacticRefine_lift_, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticRefine_lift__1 : Macro
syntax "have" letConfig letDecl : tactic
@[macro tacticHave__, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticHave___1 : Macro
syntax "let" letConfig letDecl : tactic
@[macro tacticLet__, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticLet___1 : Macro
syntax "suffices " sufficesDecl : tactic
@[macro tacticSuffices_, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticSuffices__1 : Macro
syntax (name := rwSeq) "rw " optConfig rwRuleSeq optional(location) : tactic
@[macro rwSeq, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_rwSeq_1 : Macro
syntax "next " many(binderIdent) " => " tacticSeq : tactic
@[macro «tacticNext_=>_», extern] opaque «_aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticNext_=>__1» : Macro
syntax "trivial" : tactic
@[macro tacticTrivial, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTrivial_1 : Macro
@[macro tacticTrivial, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTrivial_2 : Macro
@[macro tacticTrivial, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTrivial_3 : Macro
@[macro tacticTrivial, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTrivial_4 : Macro
@[macro tacticTrivial, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTrivial_5 : Macro
@[macro tacticTrivial, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticTrivial_6 : Macro
syntax "rfl" : tactic
@[macro tacticRfl, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticRfl_1 : Macro
@[macro tacticRfl, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticRfl_2 : Macro
@[macro tacticRfl, extern] opaque _aux_Init_Tactics___macroRules_Lean_Parser_Tactic_tacticRfl_3 : Macro
syntax (name := tacDepIfThenElse) "if " binderIdent " : " term " then " tacticSeq " else " tacticSeq : tactic
@[macro tacDepIfThenElse, extern] opaque _aux_Init_TacticsExtra___macroRules_Lean_Parser_Tactic_tacDepIfThenElse_1 : Macro
end Parser.Tactic
end Lean

open Lean
@[macro Lean.Parser.Tactic.tacticRfl, extern]
opaque _aux_Init_Core___macroRules_Lean_Parser_Tactic_tacticRfl_1 : Macro
syntax "‹" withoutPosition(term) "›" : term
@[macro «term‹_›», extern] opaque «_aux_Init_Tactics___macroRules_term‹_›_1» : Macro
syntax (name := tacticFunext___) "funext" many(colGt term:max) : tactic
@[macro tacticFunext___, extern] opaque _aux_Init_NotationExtra___macroRules_tacticFunext____1 : Macro
syntax "by_cases " optional(atomic(ident " : ")) term : tactic
@[macro «tacticBy_cases_:_», extern] opaque «_aux_Init_ByCases___macroRules_tacticBy_cases_:__1» : Macro
@[macro «tacticBy_cases_:_», extern] opaque «_aux_Init_ByCases___macroRules_tacticBy_cases_:__2» : Macro
