import Forte.Checker.Soundness
import Forte.Leaves.Worlds
import Forte.Theorems.DifferentialPrivacy
/-!
# The worked function meets the hypotheses, and its events have the stated chances
-/
namespace Forte
open Leaf (calm nudged calm_nudged oneApart_proper)

namespace Privacy.Example

variable {R : Type} [ExpField R] {gaussian : Int → Int → R}

/-- Each call's values for its signature's variables. Variable 0 is the index, and 1 the released
number. -/
noncomputable def derivation : List Checker.Step :=
  let n (k : Int) : Ix := .lit k
  [.call [] [n 3000000, n 1000000] [], .call [] [n 2000000, n 1000000] [],
    .call [] [n 1, n 1000000, n 2] [], .call [] [n 1, .var 0] [],
    .call [] [n 1, n 1000000, n 1, n 0] [], .call [] [n 1, .var 1, n 1000000, n 2] [],
    .fit [.var 2] []]

theorem accepted : Checker.accepts (fun p => some p.scheme) (find [(0, scheme)])
    declaration scheme derivation = true := by
  decide +kernel

/-- Function 0 has the signature, and there is no other. -/
def signature (R : Type) [ExpField R] (f : Nat) : Sig R := Checker.sigOf (find [(0, scheme)] f)

theorem well_typed : Program.Ok sigma (signature R) program where
  bodies
    | 0, _, rfl => Checker.accepts_sound accepted
    | _ + 1, _, _ => fun _ => False.elim
  declared
    | 0, _, _ => ⟨_, rfl⟩

theorem related : AllRelated [1] (scheme.contract [] fun _ => []).params (args R [1, 0] 0)
    (args R [0, 1] 1) :=
  have near : (1 : R) ≤ 1 * 1 + 0 := le_of_eq ((add_zero _).trans (mul_one _)).symm
  ⟨⟨_, ⟨_, _, rfl, rfl, rfl, rfl⟩, near⟩, ⟨_, ⟨_, _, rfl, rfl, rfl⟩, near⟩,
    ⟨_, rfl, rfl, rfl, by decide⟩, trivial⟩

/-- Only one trace with any chance shows a lone selection of index 0. -/
theorem lone_selection {draws : List Draw} {trace : Trace}
    (seen : draws.map shown = [(.exponential, 2, 0)]) (other : trace ≠ [(0, 0)]) :
    weight gaussian draws trace = 0 := by
  obtain _ | ⟨⟨_, _, _, _⟩, _ | _⟩ := draws <;> cases seen
  obtain _ | ⟨⟨hidden, output⟩, _ | _⟩ := trace
  · rfl
  · refine (mul_one _).trans ?_
    split
    · rename_i same
      exact ite_eq_right fun zero => other (by rewrite [zero, ← same.1]; rfl)
    · rfl
  · exact mul_zero _

theorem stops {run : Experiment R} {scores : List Int}
    (ends : run (Trace.tape [(0, 0)]) = .halts .stop [⟨.exponential, scores, 2, 0⟩]) :
    SumsTo (chance gaussian run)
      (fun trace => view (run trace.tape) = .halted .stop [(.exponential, 2, 0)])
      (selectMass scores 2 0) := by
  have value : chance gaussian run [(0, 0)] = selectMass scores 2 0 := by
    rw [chance_eq, ends]; apply mul_one _
  refine ⟨?_, fun _ => ⟨[[(0, 0)]], .cons (List.forall_mem_nil _) .nil,
    List.forall_mem_cons.2 ⟨congrArg view ends, List.forall_mem_nil _⟩, ?_⟩⟩
  · rw [← add_zero (selectMass scores 2 0), ← value]
    refine (SumAtMost.single (value ▸ selectMass_nonneg ..)).split (.of_zero fun trace h => ?_)
    obtain ⟨seen, other⟩ := h
    rw [chance_eq]
    cases found : run trace.tape <;> rewrite [found] at seen
    · cases seen
    · exact lone_selection (View.halted.inj seen).2 other
    · rfl
  · show _ * (_ - (_ + 0)) ≤ _
    rw [value, add_zero, sub_self, mul_zero]; exact zero_le_one

theorem select_of_two (a b : Int) : (selectMass [a, b] 2 0 : R) =
    exp (ofInt a / 2) / (exp (ofInt a / 2) + exp (ofInt b / 2)) := by
  rw [← add_zero (exp (ofInt b / 2 : R))]; rfl

/-- The run is evaluated once, since each comparison with it would evaluate it again. -/
theorem returns : run R calm [1, 0] 0 (Trace.tape [(0, 1), (0, 0), (0, 0)]) = .returns ⟨[], .int 0,
    [⟨.exponential, [1, 0], 2, 1⟩, ⟨.laplace, [0], 1, 0⟩, ⟨.aboveThreshold, [1, 0], 2, 0⟩]⟩ := by
  apply Eq.refl

theorem returns_sometimes :
    (0 : R) < chance gaussian (run R calm [1, 0] 0) [(0, 1), (0, 0), (0, 0)] := by
  rw [chance_eq, returns]
  show 0 < selectMass [1, 0] 2 1 *
    (laplaceMass 1 0 * (laplaceMass 2 0 * laplaceTail 4 (-1) * (1 : R)))
  rw [mul_one, laplaceTail_step (by decide)]
  exact mul_pos (div_pos (exp_pos _) (total_exp_pos _ 1 [0])) (mul_pos (laplaceMass_pos (by decide) 0)
    (mul_pos (laplaceMass_pos (by decide) 0)
      (add_pos_of_pos_of_nonneg (laplaceMass_pos (by decide) _) (laplaceTail_nonneg (by decide) _))))

theorem member : signature R 0 (scheme.contract [] fun _ => []) := ⟨[], _, rfl, trivial, rfl⟩

end Privacy.Example
open Privacy Privacy.Example

theorem differential_privacy_instance : Statement.differential_privacy_instance := by
  intro R _ gaussian
  have one : exp (ofInt 0 / 2 : R) = 1 :=
    (congrArg exp (zero_div (scale_ne (by decide)))).trans exp_zero
  have first := stops (gaussian := gaussian) (run := run R calm [1, 0] 0) (scores := [1, 0])
    (by rfl)
  have second := stops (gaussian := gaussian) (run := run R nudged [0, 1] 1) (scores := [0, 1])
    (by rfl)
  rw [select_of_two, one] at first second
  refine ⟨_, _, _, _, _, 20, 0, _, [], [], _, _, oneApart_proper, calm_nudged, well_typed, member,
    trivial, related, ?_, leavesPublic_sound (scheme := scheme) rfl _ _, ?_, rfl, rfl, rfl, rfl,
    first, second, fun never => not_le_of_lt returns_sometimes (never.term (congrArg view returns))⟩
  · show (0 : R) + (0 + (0 + (0 + 0))) = 0
    simp only [zero_add]
  · show (0 : R) + (0 + (0 + (3000000 + 0))) = 3000000
    simp only [zero_add, add_zero]

theorem total_mass_instance : Statement.total_mass_instance := fun R _ =>
  have normal (_ : Int) := laplaceMass_distribution (R := R) (scale := 1) (by decide)
  ⟨_, calm, normal, (total_mass R _ 20 0 _ _ normal).2.2 _ _ _ _ _ _ [] _ oneApart_proper calm_nudged
    well_typed member trivial related⟩

end Forte
