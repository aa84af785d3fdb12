import Forte.Generated.Agreement
import Forte.Instances.Runs
/-!
# The two interpreters agree

This is a test of both on chosen calls, and no proof that they agree on every program.
-/
namespace Forte

/-- The kernel runs each call, and finds the outcome that Python's interpreter gave. -/
theorem interpreters_agree : Statement.interpreters_agree := by
  unfold Statement.interpreters_agree
  decide +kernel

end Forte
