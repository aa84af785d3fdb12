import Forte.Generated.Guarantees
import Forte.Generated.Validity
import Forte.Instances.Derivations
import Forte.Leaves.Worlds
/-!
# What certificates assume can be met
-/
namespace Forte
open Worked

theorem checker_soundness_instance : Statement.checker_soundness_instance :=
  ⟨fun p => some p.scheme, fun _ => none, double_into, double_into_scheme,
    [.call [[.var 0], [.var 1]] [] [], .fit [] []], by decide +kernel, rfl, rfl, by decide +kernel⟩

/-- Today is day 4, and the loader's second row is `row`. -/
noncomputable def Worked.outside (world : World) (row : Int) : Outside Q where
  world := world
  external k _ _ _ := .returns ⟨[], cond (Nat.beq k 0) (.int 4) (.ints [3, row]), []⟩

theorem hypotheses_hold : Statement.hypotheses_hold := by
  have proper := Leaf.oneApart_proper (R := Q)
  refine ⟨Leaf.oneApart, outside Leaf.calm 0, outside Leaf.nudged 10,
    ⟨proper, Leaf.calm_nudged, ?_⟩, by decide +kernel⟩
  rintro (_ | _ | _) _ ⟨⟩
  · exact Leaf.valid_of_free proper rfl fun _ _ _ =>
      .returns ⟨4, ⟨4, rfl⟩, trivial, ⟨4, rfl, rfl, rfl⟩, trivial⟩
  · exact Leaf.valid_of_free proper rfl fun _ _ _ _ _ => .returns ⟨trivial,
      ⟨1, ⟨_, _, rfl, rfl, rfl, rfl⟩, (by decide +kernel : (1 : Q) ≤ dot [1] [1])⟩, trivial⟩

noncomputable def Worked.onIntegers (s : Scheme) : Bool :=
  (s.borrowed ++ s.params).all fun | .int _ => true | _ => false

theorem Worked.takes_public {s : Scheme} (h : onIntegers s = true) :
    Sig.TakesPublic (R := Q) s.sig := by
  rintro _ ⟨xs, η, _, _, rfl⟩ _ typed
  obtain ⟨τ, mem, rfl⟩ := List.mem_map.1 (List.map_append ▸ typed)
  have integer := List.all_eq_true.1 h τ mem
  induction τ <;> first | exact trivial | cases integer

/-- The loop's counter is the one public number to which 1 is added. It overflows past 2. -/
noncomputable def Worked.pastTwo : Overflows Q Prim := fun p _ args =>
  Worked.onIntegers p.scheme && decide (args = [.int 2, .int 1])

theorem overflow_safety_instance : Statement.overflow_safety_instance :=
  have operators : (operators.all fun p => onIntegers p.scheme) = true := by decide +kernel
  ⟨Leaf.oneApart, sigma, signature, Prim.action Leaf.calm, Prim.action Leaf.nudged, program, pastTwo,
    30, 3, Leaf.oneApart_proper, leaf_validity Q _ _ _ Leaf.oneApart_proper Leaf.calm_nudged,
    program_ok, fun _ _ _ stops => takes_public ((Bool.and_eq_true ..).mp stops).1, rfl,
    fun p mem => takes_public (List.all_eq_true.1 operators p mem), rfl, by decide +kernel⟩

end Forte
