import Forte.Algebra.Rationals
import Forte.Spec.Library.World
/-!
# Comparing what Lean and Python compute
-/
namespace Forte

/-- A call's arguments, and what Python made of them. -/
structure Sample where
  borrowed : List (Val Q)
  args : List (Val Q)
  expected : Result (Outcome Q)

namespace Sample

noncomputable def sameVal : Val Q → Val Q → Bool
  | .unit, .unit => true
  | .bool a, .bool b => decide (a = b)
  | .int a, .int b => decide (a = b)
  | .real a, .real b => decide (a = b)
  | .ints a, .ints b => decide (a = b)
  | .pair a b, .pair c d => sameVal a c && sameVal b d
  | _, _ => false

/-- A world whose answers show what it was asked. `SampleWorld` is its twin. -/
noncomputable def world : World where
  tape position := 10 * Int.ofNat position
  int source call v := 1000 * Int.ofNat source + 100 * Int.ofNat call + v
  rows kind source call v :=
    (match kind with | .rows => 1 | .l1 => 2 | .bag => 3 | _ => 0) ::
      Int.ofNat source :: Int.ofNat call :: v

end Sample
end Forte
