import Forte.Checker.Soundness
import Forte.Generated.Validity
import Forte.Metatheory.Preservation
import Forte.Spec.Guarantee
/-!
# From a run of the checker to a function's guarantee

A certificate runs `checks` on each function of its file, and cites the theorems here.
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

/-- What the table has for `f`, if the file declares it. A call of any other would be stuck. -/
noncomputable def declared (crate : Crate) (table : Table) (f : Nat) : Option Scheme :=
  (lookup f crate.functions).rec none fun _ => table.get f

/-- The derivation gives function `f` the signature that the table has for it. -/
noncomputable def checks (crate : Crate) (table : Table) (f : Nat) (decl : Decl Callee)
    (steps : List Step) : Bool :=
  must (table.get f) fun scheme => accepts (schemeOf crate) (declared crate table) decl scheme steps

inductive AllCheck (crate : Crate) (table : Table) : List (Nat × Decl Callee) → Prop
  | nil : AllCheck crate table []
  | cons {f decl steps rest} : checks crate table f decl steps = true → AllCheck crate table rest →
    AllCheck crate table ((f, decl) :: rest)

variable {R : Type} [OrderedField R] {crate : Crate} {table : Table} {f : Nat} {scheme : Scheme}

theorem AllCheck.found {functions decl} (h : AllCheck crate table functions)
    (found : find functions f = some decl) : ∃ steps, checks crate table f decl steps = true := by
  induction h with
  | nil => cases found
  | @cons g _ _ _ checked _ ih =>
    by_cases here : f = g
    · subst here; cases find_here.symm.trans found; exact ⟨_, checked⟩
    · exact ih ((find_there here).symm.trans found)

theorem AllCheck.ok (h : AllCheck crate table crate.functions) :
    Program.Ok (R := R) (fun p => sigOf (schemeOf crate p)) (fun f => sigOf (declared crate table f))
      (find crate.functions) := by
  refine ⟨fun f decl found => ?_, fun f _ member => ?_⟩
  · obtain ⟨_, checked⟩ := h.found found
    obtain ⟨scheme, listed, accepted⟩ := must_true checked
    have signed : declared crate table f = some scheme := by
      unfold declared; rewrite [lookup_eq, found]; exact listed
    rw [signed]
    exact accepts_sound accepted
  · unfold declared at member
    rw [lookup_eq] at member
    cases found : find crate.functions f with
    | none => rw [found] at member; cases member
    | some decl => exact ⟨decl, rfl⟩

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
    (listed : declared crate table f = some scheme) : crate.Keeps f scheme := by
  intro R _ d one two fuel assumed
  have valid := h.ok.valid assumed.distances (callees_valid assumed) fuel f
  rewrite [listed] at valid
  exact valid

noncomputable def budgetOf (k : Currency) : Shape → Ix
  | .budget eps => if .eps = k then eps else .lit 0
  | .rhoBudget rho => if .rho = k then rho else .lit 0
  | .pair τ υ => .add (budgetOf k τ) (budgetOf k υ)
  | _ => .lit 0

/-- All of one currency that the parameters hold. -/
noncomputable def budgetGiven (scheme : Scheme) (k : Currency) : Ix :=
  .add (budgetOf k (tuple scheme.borrowed)) (budgetOf k (tuple scheme.params))

theorem budgetOf_eval (ρ : Nat → R) (η k) (τ : Shape) :
    (budgetOf k τ).eval ρ = (τ.eval ρ η).credit k := by
  induction τ with
  | pair _ _ left right => apply congr₂ (fun x y : R => x + y) left right
  | budget | rhoBudget => cases k <;> rfl
  | _ => rfl

theorem budgetOf_tuple (ρ : Nat → R) (η k) :
    ∀ τs, (budgetOf k (tuple τs)).eval ρ = credits (τs.map (Shape.eval ρ η)) k
  | [] => rfl
  | τ :: τs => congr₂ (fun x y : R => x + y) (budgetOf_eval ρ η k τ) (budgetOf_tuple ρ η k τs)

/-- A function that keeps its signature loses no more privacy than the budgets that it is given. -/
theorem spends {eps rho : Ix} (keeps : crate.Keeps f scheme)
    (total : ((budgetGiven scheme .eps).same eps && (budgetGiven scheme .rho).same rho) = true) :
    crate.Spends f scheme eps rho := by
  intro R _ d one two fuel assumed xs η given requires now _ _ _ _ borrowed args
  have sum (k) : (budgetGiven scheme k).eval (entry xs) = (scheme.contract xs η).credit k :=
    congr₂ (fun x y : R => x + y) (budgetOf_tuple _ η k _) (budgetOf_tuple _ η k _)
  have same : (scheme.contract xs η).credit = .of (eps.eval (entry xs)) (rho.eval (entry xs)) := by
    funext k
    cases k
    · exact (sum _).symm.trans (Ix.same_sound (both total).1)
    · exact (sum _).symm.trans (Ix.same_sound (both total).2)
  rw [← same]
  exact (keeps R d one two fuel assumed).pays assumed.distances ⟨xs, η, given, requires, rfl⟩
    borrowed args

/-- The same, for a function that is given no ρ. -/
theorem loses_at_most {budget : Ix} (keeps : crate.Keeps f scheme)
    (total :
      ((budgetGiven scheme .eps).same budget && (budgetGiven scheme .rho).same (.lit 0)) = true) :
    crate.LosesAtMost f scheme budget :=
  spends keeps total

end Forte.Checker
