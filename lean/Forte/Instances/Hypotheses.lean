import Forte.Instances.Derivations
import Forte.Leaves.Lists
/-!
# The hypotheses of each theorem hold together

Each proof lists the values, at the rationals, and then meets the hypotheses in order. The kernel
does the runs.
-/
namespace Forte

/-- A world is its own neighbour. -/
theorem Neighbours.refl {R : Type} [OrderedField R] {d : Distances R} (proper : d.Proper)
    (w : World) : Neighbours d.each w w :=
  have still {n : Int} (x) (h : n = 0) : ofInt n ≤ entry d.each x := h ▸ (proper x).1
  ⟨rfl, fun x _ _ => still x (dist_self _), fun x _ _ => ⟨rfl, still x (Leaf.substituted_self _)⟩,
    fun x _ _ => ⟨rfl, still x (Leaf.l1_self _)⟩, fun x _ _ => still x (Leaf.addedOrRemoved_self _)⟩

namespace Worked

theorem oneRow_proper : oneRow.Proper
  | 0 => ⟨zero_le_one, le_rfl⟩
  | i + 1 => by
    rw [← entry_tail, show entry oneRow.each.tail i = 0 from entry_nil_eq i]
    exact ⟨le_rfl, zero_le_one⟩

/-- Like `before`, but the first row of each dataset of source 0 is 100. -/
noncomputable def after (output : Int) : World where
  tape _ := output
  int _ _ v := v
  rows
    | .rows, 0, _, _ :: rest => 100 :: rest
    | _, _, _, v => v

theorem neighbours (output : Int) : Neighbours oneRow.each (before output) (after output) := by
  have same := Neighbours.refl oneRow_proper (before output)
  refine ⟨rfl, same.int, fun x call v => ?_, same.l1, same.bag⟩
  match x, v with
  | 0, a :: v =>
    refine ⟨rfl, ofInt_le (n := 1).2 ?_⟩
    show (if a = 100 then 0 else 1) + substituted v v ≤ (1 : Int)
    rewrite [Leaf.substituted_self]
    split <;> decide
  | 0, [] => exact same.rows 0 call []
  | x + 1, v => exact same.rows (x + 1) call v

theorem plain (n : Int) : Related oneRow.each (.int (ofInt n)) (.int n) (.int n) :=
  ⟨n, rfl, rfl, rfl⟩

theorem moved : Related oneRow.each (Ty.scalar [1]) (.int 0) (.int 1) := near (by decide +kernel)

theorem raised : Ty.Sub (Ty.scalar [(1 : Q)]) (Ty.scalar [2]) := .sens fun
  | 0 => by decide +kernel
  | i + 1 => le_of_eq ((entry_tail [1] i).symm.trans (entry_tail [2] i))

theorem both_proper : both.Proper := alone_proper.push 1

/-- `x` and `y`, each of type `SInt[1]`. -/
noncomputable def two : Ctx Q := [(1, Ty.scalar [1]), (0, Ty.scalar [1])]

theorem sum_typed : Typed sigma signature two sum fun τ _ => τ = Ty.scalar [2] :=
  derive (Fits.mk [] [[1], [1]] trivial rfl fun _ => rfl)

theorem sum_runs : ∃ σ, eval (Prim.action (before 0)) program 4 both sum (state [.int 1, .int 2]) =
    .returns (.int 3, σ) :=
  run_yields (by decide +kernel)

theorem sum_uses {Read Write : Local → Prop} (x : Read 0) (y : Read 1) : sum.Uses Read Write :=
  ⟨List.forall_mem_nil _, x, y, trivial⟩

/-- `double_into` at `s = t = 1`. -/
theorem double_into_at : signature 0 (double_into_scheme.contract [1, 1] fun _ => []) :=
  ⟨[1, 1], _, rfl, trivial, rfl⟩

end Worked

open Worked

theorem metric_preservation_instance : Statement.metric_preservation_instance := by
  obtain ⟨_, _, bound, typed⟩ := sum_n_daily_releases_ok _ ⟨[3, 0, 100], fun _ => [], rfl,
    ⟨⟨3, rfl⟩, ⟨0, rfl⟩, ⟨100, rfl⟩, (by decide +kernel : (0 : Q) ≤ 3 ∧ (0 : Q) ≤ 100 ∧
      (100 - 0 : Q) ≤ 100 ∧ True)⟩, rfl⟩
  cases bound
  obtain ⟨last, first⟩ := run_yields (v := .int 21) (run := eval (Prim.action (before 0)) program 30
    (both.push 2) sum_n_daily_releases.body (state [.int 3, .int 0, .int 100])) (by decide +kernel)
  refine ⟨oneRow, before 0, after 0, signature, program, _, _, _, 30, both.push 2, _,
    state [.int 3, .int 0, .int 100], state [.int 3, .int 0, .int 100], last, _,
    oneRow_proper, neighbours 0, program_ok, typed, both_proper.push 2,
    fresh (.cons (plain 100) (.cons (plain 0) (.cons (plain 3) .nil))) fun _ => rfl, first,
    rfl, rfl, rfl, ?_, run_yields (by decide +kernel)⟩
  rintro _ _ ⟨_, _, promised, _, type⟩
  exact ⟨_, type, promised.1⟩

theorem type_safety_instance : Statement.type_safety_instance := by
  obtain ⟨_, _, bound, typed⟩ := divide_by_release_ok _ ⟨[], fun _ => [], rfl, trivial, rfl⟩
  cases bound
  exact ⟨oneRow, before 0, after 0, signature, program, _, _, _, 9, both, _,
    state [.int 0, .int 1000000], state [.int 1, .int 1000000],
    oneRow_proper, neighbours 0, program_ok, typed, both_proper,
    fresh (.cons ⟨1000000, rfl, rfl, rfl, by decide⟩ (.cons moved .nil)) fun _ => rfl,
    run_halts (by decide +kernel), run_halts (by decide +kernel), run_halts (by decide +kernel),
    run_sticks (by decide +kernel)⟩

theorem function_validity_instance : Statement.function_validity_instance :=
  ⟨oneRow, before 0, after 0, signature, program, 9, 0, _, ⟨0, 0⟩,
    [.int 0, .int 0], [.int 1, .int 1], [], [],
    oneRow_proper, neighbours 0, program_ok, double_into_at, ⟨moved, moved, trivial⟩, trivial,
    rfl, by decide +kernel⟩

theorem weakening_instance : Statement.weakening_instance :=
  ⟨⟨oneRow, _, _, _, _, oneRow_proper, raised, moved, rfl, rfl, rfl⟩,
    oneRow, _, _, fun _ => .int 0, fun _ => .int 1, _, oneRow_proper, .cons raised .nil,
    .cons moved .nil, rfl, rfl, rfl, rfl⟩

theorem frame_instance : Statement.frame_instance := by
  let args : Expr Prim :=
    .pair (.var 1) (.pair (.lit (.int 0)) (.pair (.lit (.int 9)) (.lit .unit)))
  let start := state [.int 1, .ints [0, 7]]
  obtain ⟨last, run, written⟩ := run_returns (v := .unit) (·.store 0) (a := .int 8)
    (run := eval (Prim.action (before 0)) program 12 both (.call 2 [0] args) start)
      (by decide +kernel)
  exact ⟨before 0, program, 11, both, _, args, [0], [0], 1, start, start, last,
    .pair (.ints [0, 7]) (.pair (.int 0) (.pair (.int 9) .unit)), _,
    .inr ⟨2, rfl⟩, rfl, rfl, run, by decide, nofun, rfl, rfl, written⟩

theorem strong_update_instance : Statement.strong_update_instance :=
  ⟨oneRow, before 0, after 0, .SInt_add_assign, Schemes.SInt_add_assign.contract [] fun _ => [1],
    ⟨0, 0⟩, alone, [(0, Ty.scalar [1])], [0], [0], state [.int 0], state [.int 1],
    [.int 5], [.int 5], ⟨[.int 5], .unit, []⟩,
    oneRow_proper, neighbours 0, alone_proper, .cons moved .nil,
    ⟨[], _, rfl, trivial, rfl⟩, .cons nofun .nil, rfl, rfl, ⟨near (by decide +kernel), trivial⟩,
    by decide +kernel, rfl, rfl, rfl⟩

theorem function_call_instance : Statement.function_call_instance := by
  obtain ⟨last, run, written⟩ := run_returns (v := .unit) (·.store 0) (a := .int 3)
    (run := eval (Prim.action (before 0)) program 9 both (.call 0 [0, 1] (.lit .unit))
      (state [.int 1, .int 2])) (by decide +kernel)
  exact ⟨oneRow, before 0, after 0, signature, program, two, two, 0, _, [0, 1], .lit .unit,
    9, both, _, state [.int 1, .int 2], state [.int 2, .int 3], last, _,
    oneRow_proper, neighbours 0, program_ok, double_into_at,
    fun _ _ ⟨_, _, _, outs, _⟩ => congrArg List.length outs,
    .cons (fun | _, .head _ => by decide) (.cons nofun .nil), .lit ⟨rfl, rfl⟩, rfl, both_proper,
    fresh (.cons (near (a := 2) (b := 3) (by decide +kernel))
      (.cons (near (a := 1) (b := 2) (by decide +kernel)) .nil)) fun _ => rfl,
    run, rfl, written⟩

theorem renaming_invariance_instance : Statement.renaming_invariance_instance := by
  let N (x : Local) := x = 0 ∨ x = 1
  have swap : InjectiveOn N (1 - ·) := by rintro _ _ (rfl | rfl) (rfl | rfl) <;> decide
  have uses : sum.Uses N N := sum_uses (.inl rfl) (.inr rfl)
  have within {α : Type} {a b : α} : Within N [(1, a), (0, b)]
    | _, .head _ => .inr rfl
    | _, .tail _ (.head _) => .inl rfl
  exact ⟨⟨_, N, signature, two, sum, fun τ _ => τ = Ty.scalar [2],
      swap, uses, within, rfl, rfl, rfl, sum_typed⟩,
    ⟨_, N, before 0, program, 4, both, sum, _, swap, uses, within, rfl, rfl, rfl, sum_runs⟩⟩

theorem admissible_weakening_instance : Statement.admissible_weakening_instance :=
  ⟨signature, two, sum, _, 2, _, sum_uses (by decide) (by decide), sum_typed, rfl, sum_runs⟩

theorem admissible_exchange_instance : Statement.admissible_exchange_instance :=
  ⟨signature, [], sum, _, [], 1, 0, _, _, by decide, sum_typed, sum_runs⟩

theorem admissible_contraction_instance : Statement.admissible_contraction_instance :=
  ⟨signature, [], sum, _, 0, 1, Ty.scalar [1], trivial, sum_uses trivial trivial, sum_typed,
    rfl, rfl, sum_runs⟩

theorem fuel_monotonicity_instance : Statement.fuel_monotonicity_instance := by
  obtain ⟨_, run⟩ := sum_runs
  exact ⟨_, _, 4, 5, _, _, _, by decide, fun _ halts => (nomatch run.symm.trans halts), by decide,
    _, run⟩

theorem privacy_loss_instance : Statement.privacy_loss_instance :=
  ⟨oneRow, before 0, after 0, signature, program, 20, 4,
    release_twice_scheme.contract [] fun _ => [], ⟨0, 0⟩,
    [], [], [.int 0, .int 2000000], [.int 1, .int 2000000],
    oneRow_proper, neighbours 0, program_ok, ⟨[], _, rfl, trivial, rfl⟩, trivial,
    ⟨moved, ⟨2000000, rfl, rfl, rfl, by decide⟩, trivial⟩, rfl, rfl, by decide +kernel⟩

theorem concentrated_loss_instance : Statement.concentrated_loss_instance := by
  have proper : Distances.Proper ⟨[(2 : Q)], 2⟩
    | 0 => ⟨zero_le_two, le_rfl⟩
    | _ + 1 => ⟨le_rfl, zero_le_two⟩
  exact ⟨_, before 0, before 0, signature, program, 20, 6,
    gaussian_twice_scheme.contract [] fun _ => [], ⟨0, 0⟩,
    [], [], [.int 0, .int 625000], [.int 2, .int 625000],
    proper, .refl proper _, program_ok, ⟨[], _, rfl, trivial, rfl⟩, trivial,
    ⟨⟨_, ⟨0, 2, rfl, rfl, rfl⟩, by decide +kernel⟩, ⟨625000, rfl, rfl, rfl, by decide⟩, trivial⟩,
    rfl, by decide +kernel⟩

theorem sequential_composition_instance : Statement.sequential_composition_instance :=
  ⟨oneRow, .of 1000000 0, .of 1000000 0,
    [⟨.laplace, [0], 1, 0⟩], [⟨.laplace, [1], 1, 0⟩],
    [⟨.laplace, [0], 2, 0⟩], [⟨.laplace, [2], 2, 0⟩],
    ⟨⟨⟨rfl, rfl, rfl, rfl, by decide⟩, trivial⟩, fun k => by cases k <;> decide +kernel⟩,
    ⟨⟨⟨rfl, rfl, rfl, rfl, by decide⟩, trivial⟩, fun k => by cases k <;> decide +kernel⟩,
    by decide +kernel⟩

theorem ratio_of_sums_instance : Statement.ratio_of_sums_instance :=
  ⟨Bool, [true, false], (cond · 2 1), (cond · 1 2), 2,
    fun y _ => by cases y <;> decide +kernel, rfl, rfl, rfl⟩

theorem add_assign_self_instance : Statement.add_assign_self_instance :=
  ⟨oneRow, before 0, after 0, signature, program, [(0, Ty.scalar [1])], 0, [1],
    oneRow_proper, neighbours 0, program_ok, rfl,
    fresh (.cons (near (a := 1) (b := 0) (by decide +kernel)) .nil) fun _ => (add_zero 0).symm,
    run_returns (·.store 0) (by decide +kernel)⟩

end Forte
