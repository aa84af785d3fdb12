import Forte.Generated.Sigma
import Forte.Spec.Calculus.Semantics
/-!
# What a certificate states

A certificate is about two runs of one function, on neighbouring inputs and in neighbouring worlds.
It does not promise that they return, only that they end alike.
-/
namespace Forte
set_option genInjectivity false
set_option genCtorIdx false

/-- The primitives of a source file: those of the library, and its externals by number. -/
inductive Callee
  | library (p : Prim)
  | external (k : Nat)

/-- A source file: the signatures of its externals and the bodies of its functions, by number. -/
structure Crate where
  externals : List (Nat × Scheme)
  functions : List (Nat × Decl Callee)

/-- All that one run takes from outside. -/
structure Outside (R : Type) where
  world : World
  external : Nat → Action R

variable {R : Type} [OrderedField R]

/-- What each callee does in that run. -/
noncomputable def Outside.action (outside : Outside R) : Callee → Action R
  | .library p => p.action outside.world
  | .external k => outside.external k

/-- One run of function `f`. -/
noncomputable def Crate.run (crate : Crate) (outside : Outside R) (fuel f : Nat) : Action R :=
  invoke outside.action (find crate.functions) fuel f

/-- What a certificate assumes of the two runs. -/
structure Crate.Hypotheses (crate : Crate) (d : Distances R) (one two : Outside R) : Prop where
  /-- No source moves by a negative amount, or by more than `d.most`. -/
  distances : d.Proper
  /-- Each `from_source_x` yields data within the distance of `x`, and the noisy outputs agree. -/
  injections : Neighbours d.each one.world two.world
  /-- Each external keeps its signature. So the two runs agree on what it leaves at a public type,
  and a loader's sensitive result moves by no more than its type says. -/
  externals : ∀ k scheme, find crate.externals k = some scheme →
    Valid d scheme.sig (one.external k) (two.external k)

/-- Function `f` keeps the signature: in every ordered field, at all distances, with any fuel, and
for all arguments and environments that meet the preconditions. -/
def Crate.Keeps (crate : Crate) (f : Nat) (signature : Scheme) : Prop :=
  ∀ (R : Type) [OrderedField R] (d : Distances R) (one two : Outside R) (fuel : Nat),
    crate.Hypotheses d one two →
    Valid d signature.sig (crate.run one fuel f) (crate.run two fuel f)

/-- However the two runs of `f` end, they make the same releases. Their loss is at most `eps`
millionths of ε per unit of source distance, and `rho` millionths of ρ per unit of its square. Both
may mention the signature's variables. -/
def Crate.Spends (crate : Crate) (f : Nat) (signature : Scheme) (eps rho : Ix) : Prop :=
  ∀ (R : Type) [OrderedField R] (d : Distances R) (one two : Outside R) (fuel : Nat),
    crate.Hypotheses d one two →
    ∀ xs η, xs.length = signature.given → AllHold (entry xs) signature.requires →
    ∀ now borrowed₁ borrowed₂ args₁ args₂,
      AllRelated d.each (signature.contract xs η).borrowed borrowed₁ borrowed₂ →
      AllRelated d.each (signature.contract xs η).params args₁ args₂ →
      let paid := Pays d (Credit.of (eps.eval (entry xs)) (rho.eval (entry xs)))
      Alike (fun first second => paid first.draws second.draws) paid
        (crate.run one fuel f now borrowed₁ args₁) (crate.run two fuel f now borrowed₂ args₂)

/-- `f` loses at most `budget` millionths of ε per unit of source distance, and no ρ. -/
def Crate.LosesAtMost (crate : Crate) (f : Nat) (signature : Scheme) (budget : Ix) : Prop :=
  crate.Spends f signature budget (.lit 0)

end Forte
