import Forte.Spec.Calculus.Contract
import Forte.Spec.Calculus.Index
import Forte.Spec.Library.Metrics
/-!
# Signatures as they are written

A scheme is a signature with variables. Its meaning is the set of its instances.
-/
namespace Forte
set_option genInjectivity false
set_option genCtorIdx false

/-- An environment. Only primitives need more than `coords`: they serve any number of sources. -/
inductive EnvIx
  | coords (s : List Ix)
  | var (n : Nat)
  | source (x : Nat)
  | add (s t : EnvIx)
  | scale (c : Ix) (s : EnvIx)
  | max (s t : EnvIx)

/-- A type whose indices are expressions. -/
inductive Shape
  | unit
  | bool (p : Formula)
  | int (x : Ix)
  | ints (length : Ix)
  | transformation (c : Ix)
  | budget (eps : Ix)
  | sens (kind : Kind) (params : List Ix) (s : EnvIx)
  | pair (τ υ : Shape)
  | moved
  | rhoBudget (rho : Ix)

/-- The caller chooses the first `given` variables, and the callee the next `chosen`. -/
structure Scheme where
  given : Nat
  requires : List Formula
  borrowed : List Shape
  params : List Shape
  chosen : Nat
  outs : List Shape
  result : Shape
  ensures : List Formula

variable {R : Type} [OrderedField R]

/-- So many millionths of ε, and of ρ. -/
noncomputable def Credit.of (eps rho : R) : Credit R
  | .eps => eps
  | .rho => rho

/-- The sum, source by source. -/
noncomputable def addEnv : Env R → Env R → Env R
  | a :: s, b :: t => (a + b) :: addEnv s t
  | [], t => t
  | s, [] => s

/-- The larger of the two for each source. -/
noncomputable def maxEnv : Env R → Env R → Env R
  | a :: s, t => max a (t.headD 0) :: maxEnv s t.tail
  | [], t => t.map (max 0)

/-- Each source's entry, times `c`. -/
noncomputable def scaleEnv (c : R) (s : Env R) : Env R := s.map (c * ·)

/-- 1 for source `x`, and 0 for the others. -/
noncomputable def sourceEnv : Nat → Env R
  | 0 => [1]
  | x + 1 => 0 :: sourceEnv x

/-- `ρ` gives the numbers' values, and `η` the environments'. -/
noncomputable def EnvIx.eval (ρ : Nat → R) (η : Nat → Env R) : EnvIx → Env R
  | .coords s => s.map (Ix.eval ρ)
  | .var n => η n
  | .source x => sourceEnv x
  | .add s t => addEnv (s.eval ρ η) (t.eval ρ η)
  | .scale c s => scaleEnv (c.eval ρ) (s.eval ρ η)
  | .max s t => maxEnv (s.eval ρ η) (t.eval ρ η)

/-- The type, at those values of its variables. -/
noncomputable def Shape.eval (ρ : Nat → R) (η : Nat → Env R) : Shape → Ty R
  | .unit => .unit
  | .bool p => .bool (p.Holds ρ)
  | .int x => .int (x.eval ρ)
  | .ints length => .ints (length.eval ρ)
  | .transformation c => .transformation (c.eval ρ)
  | .budget eps => .budget .eps (eps.eval ρ)
  | .rhoBudget rho => .budget .rho (rho.eval ρ)
  | .sens kind params s => .sens (kind.metric (params.map (Ix.eval ρ))) (s.eval ρ η)
  | .pair τ υ => .pair (τ.eval ρ η) (υ.eval ρ η)
  | .moved => .moved

/-- The instance at the caller's numbers `xs` and environments `η`. -/
noncomputable def Scheme.contract (s : Scheme) (xs : List R) (η : Nat → Env R) : Contract R where
  borrowed := s.borrowed.map (Shape.eval (entry xs) η)
  params := s.params.map (Shape.eval (entry xs) η)
  post outs τ := ∃ ys : List R, ys.length = s.chosen ∧ AllHold (entry (xs ++ ys)) s.ensures ∧
    outs = s.outs.map (Shape.eval (entry (xs ++ ys)) η) ∧ τ = s.result.eval (entry (xs ++ ys)) η

/-- Every instance that meets the preconditions. -/
def Scheme.sig (s : Scheme) : Sig R := fun c =>
  ∃ xs η, xs.length = s.given ∧ AllHold (entry xs) s.requires ∧ c = s.contract xs η

end Forte
