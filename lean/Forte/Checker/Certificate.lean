import Forte.Checker.Soundness
import Forte.Generated.Validity
import Forte.Metatheory.Preservation
import Forte.Spec.Guarantee
/-!
# From a run of the checker to a function's guarantee

A certificate runs `checks` on each function of its file, and cites the two theorems here.
-/
namespace Forte.Checker

/-- The functions' signatures as a search tree, so that a call costs little in a long file. -/
inductive Table
  | only (f : Nat) (scheme : Scheme)
  | split (least : Nat) (below rest : Table)

noncomputable def Table.get (table : Table) (f : Nat) : Option Scheme :=
  table.rec (fun g scheme => (Nat.beq f g).rec none (some scheme))
    fun least _ _ below rest => (Nat.ble least f).rec below rest

noncomputable def schemeOf (crate : Crate) : Callee → Option Scheme
  | .library p => some p.scheme
  | .external k => find crate.externals k

/-- The derivation gives function `f` the signature that the table has for it. -/
noncomputable def checks (crate : Crate) (table : Table) (f : Nat) (decl : Decl Callee)
    (steps : List Step) : Bool :=
  must (table.get f) fun scheme => accepts (schemeOf crate) table.get decl scheme steps

inductive AllCheck (crate : Crate) (table : Table) : List (Nat × Decl Callee) → Prop
  | nil : AllCheck crate table []
  | cons {f decl steps rest} : checks crate table f decl steps = true → AllCheck crate table rest →
    AllCheck crate table ((f, decl) :: rest)

variable {R : Type} [OrderedField R] {crate : Crate} {table : Table} {f : Nat} {scheme : Scheme}

theorem AllCheck.ok {functions} (h : AllCheck crate table functions) :
    Program.Ok (R := R) (fun p => sigOf (schemeOf crate p)) (fun f => sigOf (table.get f))
      (find functions) := by
  intro f decl found
  induction h with
  | nil => cases found
  | @cons g _ _ _ checked _ ih =>
    by_cases here : f = g
    · subst here
      cases find_here.symm.trans found
      obtain ⟨scheme, listed, accepted⟩ := must_true checked
      show Decl.Ok _ _ _ (sigOf (table.get f))
      rw [listed]
      exact accepts_sound accepted
    · exact ih ((find_there here).symm.trans found)

theorem callees_valid {d : Distances R} {one two} (assumed : crate.Hypotheses d one two) :
    ∀ p, Valid d (sigOf (schemeOf crate p)) (one.action p) (two.action p)
  | .library p => leaf_validity R d _ _ assumed.distances assumed.injections p
  | .external k => by
    show Valid d (sigOf (find crate.externals k)) _ _
    cases found : find crate.externals k with
    | none => exact fun _ impossible => impossible.elim
    | some scheme => exact assumed.externals k scheme found

/-- If every function of a file checks, each keeps its signature in all pairs of runs. -/
theorem AllCheck.keeps (h : AllCheck crate table crate.functions)
    (listed : table.get f = some scheme) : crate.Keeps f scheme := by
  intro R _ d one two fuel assumed
  have valid := h.ok.valid assumed.distances (callees_valid assumed) fuel f
  rw [listed] at valid
  exact valid

def budgetOf : Shape → Ix
  | .budget eps => eps
  | .pair τ υ => .add (budgetOf τ) (budgetOf υ)
  | _ => .lit 0

/-- All the budget that the parameters hold. -/
noncomputable def budgetGiven (scheme : Scheme) : Ix :=
  .add (budgetOf (tuple scheme.borrowed)) (budgetOf (tuple scheme.params))

theorem budgetOf_eval (ρ : Nat → R) (η) (τ : Shape) :
    (budgetOf τ).eval ρ = (τ.eval ρ η).credit := by
  induction τ with
  | pair _ _ left right => exact congr₂ (fun x y : R => x + y) left right
  | _ => rfl

theorem budgetOf_tuple (ρ : Nat → R) (η) :
    ∀ τs, (budgetOf (tuple τs)).eval ρ = credits (τs.map (Shape.eval ρ η))
  | [] => rfl
  | τ :: τs => congr₂ (fun x y : R => x + y) (budgetOf_eval ρ η τ) (budgetOf_tuple ρ η τs)

/-- A function that keeps its signature loses no more privacy than the budgets that it is given. -/
theorem loses_at_most {budget : Ix} (keeps : crate.Keeps f scheme)
    (total : (budgetGiven scheme).same budget = true) : crate.LosesAtMost f scheme budget := by
  intro R _ d one two fuel assumed xs η given requires now _ _ _ _ first borrowed args returned
  obtain ⟨second, outs, τ, returned, _, left, result, pays⟩ := keeps R d one two fuel assumed _
    ⟨xs, η, given, requires, rfl⟩ now _ _ _ _ first borrowed args returned
  refine ⟨second, returned, pays.more assumed.distances ?_⟩
  have sum : (budgetGiven scheme).eval (entry xs) = _ :=
    congr₂ (fun x y : R => x + y) (budgetOf_tuple _ η _) (budgetOf_tuple _ η _)
  rw [← Ix.same_sound total, sum]
  exact sub_le_self _ (add_nonneg left.credits_nonneg result.credit_nonneg)

end Forte.Checker
