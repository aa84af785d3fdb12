prelude
import Init.Notation
/-! # The grammar of tactics

The engine implements the tactics and reads their nodes by position, so each node has the stock
kind and the stock number and order of children. -/
universe u v

/-! ## Names that the macros below cite -/
protected theorem Iff.rfl {p : Prop} : p ↔ p := ⟨id, id⟩
protected theorem HEq.rfl {α : Sort u} {a : α} : HEq a a := .refl a
axiom Quot.sound {α : Sort u} {r : α → α → Prop} {a b : α} : r a b → Quot.mk r a = Quot.mk r b
theorem funext {α : Sort u} {β : α → Sort v} {f g : (x : α) → β x} (h : ∀ x, f x = g x) : f = g :=
  congrArg (fun q x => Quot.lift (r := fun (f g : (x : α) → β x) => ∀ x, f x = g x) (· x) (fun _ _ e => e x) q)
    (@Quot.sound _ _ f g h)
namespace Classical
end Classical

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
syntax (name := case) "case " sepBy1(caseArg, " | ") " => " tacticSeq : tactic

/-! ## Rewriting -/
syntax rwRule := optional(unicode("← ", "<- ")) term
syntax rwRuleSeq := " [" withoutPosition(sepBy(rwRule, ",", ", ", allowTrailingSep)) "]"
syntax (name := rewriteSeq) "rewrite" optConfig rwRuleSeq optional(location) : tactic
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

/-! ## Tactics that are macros -/
macro "try " t:tacticSeq : tactic => `(tactic| first | $t:tacticSeq | skip)
macro:1 a:tactic " <;> " b:tactic:2 : tactic => `(tactic| focus ($a:tactic; all_goals $b:tactic))
syntax "repeat " tacticSeq : tactic
macro_rules | `(tactic| repeat $t) => `(tactic| first | ($t); repeat $t | skip)
macro "rfl" : tactic => `(tactic| first | exact Iff.rfl | exact HEq.rfl | eq_refl)
macro "exfalso" : tactic => `(tactic| refine False.elim ?_)
macro "infer_instance" : tactic => `(tactic| exact inferInstance)
macro "sorry" : tactic => `(tactic| exact sorry)
macro "nomatch " h:term : tactic => `(tactic| exact nomatch $h:term)
macro "nofun" : tactic => `(tactic| exact nofun)
macro "refine_lift " e:term : tactic => `(tactic| focus (refine no_implicit_lambda% $e; rotate_right))
macro "have" c:letConfig d:letDecl : tactic => `(tactic| refine_lift have $c:letConfig $d:letDecl; ?_)
macro "let" c:letConfig d:letDecl : tactic => `(tactic| refine_lift let $c:letConfig $d:letDecl; ?_)
macro "suffices " d:sufficesDecl : tactic => `(tactic| refine_lift suffices $d:sufficesDecl; ?_)
syntax "trivial" : tactic
macro_rules | `(tactic| trivial) => `(tactic| first
  | apply And.intro <;> trivial | apply True.intro | decide | contradiction | rfl | assumption)
macro "by_cases " h:ident " : " p:term : tactic =>
  `(tactic| open Classical in refine dite $p (fun $h:ident => ?pos) (fun $h:ident => ?neg))
macro "‹" p:term "›" : term => `((by assumption : $p))

syntax (name := rwSeq) "rw " optConfig rwRuleSeq optional(location) : tactic
@[macro rwSeq] def expandRw : Macro := fun s =>
  `(tactic| ($(s.setKind ``rewriteSeq):tactic; try with_reducible rfl))

syntax (name := next) "next" many(binderIdent) " => " tacticSeq : tactic
@[macro next] def expandNext : Macro := fun s =>
  Bind.bind `(caseArg| _) fun tag =>
    `(tactic| case $(tag.raw.setArg 1 (s.getArg 1)):caseArg => $(s.getArg 3):tacticSeq)

syntax (name := funextTactic) "funext" many1(colGt term:max) : tactic
@[macro funextTactic] def expandFunext : Macro := fun s =>
  Bind.bind `(tactic| skip) fun last => (s.getArg 1).foldChildren 1 last.raw fun x rest =>
    `(tactic| (apply funext; intro $x:term; $rest:tactic))

end Parser.Tactic
end Lean
