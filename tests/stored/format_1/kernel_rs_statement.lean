-- Forte certificate, format 1
-- The statements, from the signatures and the program alone.
import Forte.Spec.Guarantee

set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

namespace Forte.Statement
private noncomputable def n0 := Ix.lit (Int.ofNat (nat_lit 0))
private noncomputable def n9 := Ix.lit (Int.ofNat (nat_lit 9))
private noncomputable def n2000000 := Ix.lit (Int.ofNat (nat_lit 2000000))
private noncomputable def x0 := Ix.var (nat_lit 0)
private noncomputable def x1 := Ix.var (nat_lit 1)
private noncomputable def x2 := Ix.var (nat_lit 2)
private noncomputable def x3 := Ix.var (nat_lit 3)
private noncomputable def x4 := Ix.var (nat_lit 4)
end Forte.Statement

-- Source: kernel.rs
-- SHA-256 of its text: 540b8a55e0bffc8be679c417850d76446612d12193d0324871725235fcaadf2c
namespace Forte.Statement.kernel_rs

-- External 0:
-- #[trusted]
-- fn load(day: usize) -> Vec<i64>;
-- Variables: 0 day, 1 result.len
noncomputable def fn_load.signature : Scheme :=
  (Scheme.mk (nat_lit 1)
    [(Formula.whole x0), (Formula.le n0 x0)]
    []
    [(Shape.int x0)]
    (nat_lit 1)
    []
    (Shape.ints x1)
    [(Formula.whole x1), (Formula.le n0 x1)])

-- Function 1:
-- #[spec(fn(total: &mut SInt[@t], rows: &SVec[@s], top: i64{top >= 0})
--        ensures total: SInt[t.north + top * s.north, t.south + top * s.south])]
-- fn gather(total: &mut SInt, rows: &SVec, top: i64)
-- Variables: 0 t.north, 1 t.south, 2 s.north, 3 s.south, 4 top
noncomputable def fn_gather.signature : Scheme :=
  (Scheme.mk (nat_lit 5)
    [(Formula.whole x4), (Formula.le n0 x0), (Formula.le n0 x1), (Formula.le n0 x2), (Formula.le n0 x3), (Formula.le n0 x4)]
    [(Shape.sens Kind.int [] (EnvIx.coords [x0, x1]))]
    [(Shape.sens Kind.rows [] (EnvIx.coords [x2, x3])), (Shape.int x4)]
    (nat_lit 0)
    [(Shape.sens Kind.int [] (EnvIx.coords [(Ix.add x0 (Ix.mul x4 x2)), (Ix.add x1 (Ix.mul x4 x3))]))]
    Shape.unit
    [])

-- Locals: 0 total, 1 rows, 2 top
noncomputable def fn_gather.decl : Decl Callee where
  borrowed := [0]
  params := [1, 2]
  body :=
    .seq (.prim (Callee.library Prim.SInt_add_assign) [0] (.pair (.prim (Callee.library Prim.SVecBnd_sum) [] (.pair (.prim (Callee.library Prim.SVec_clamp) [] (.pair (.var 1) (.pair (.lit (.int 0)) (.pair (.var 2) (.lit .unit))))) (.lit .unit))) (.lit .unit))) <|
    .lit .unit

-- Function 2:
-- #[spec(fn(n: usize{n > 0}, top: i64{0 <= top && top <= 9}, budget: Budget{b: b.eps >= 2_000_000}) -> i64)]
-- fn publish(n: usize, top: i64, budget: Budget) -> i64
-- Variables: 0 n, 1 top, 2 budget.eps, 3 result
noncomputable def fn_publish.signature : Scheme :=
  (Scheme.mk (nat_lit 3)
    [(Formula.whole x0), (Formula.whole x1), (Formula.whole x2), (Formula.le n0 x0), (Formula.lt n0 x0), (Formula.le n0 x1), (Formula.le x1 n9), (Formula.le n0 x2), (Formula.le n2000000 x2)]
    []
    [(Shape.int x0), (Shape.int x1), (Shape.budget x2)]
    (nat_lit 1)
    []
    (Shape.int x3)
    [(Formula.whole x3)])

-- Locals: 0 n, 1 top, 2 budget, 3 total, 4 %day, 5 %day.limit, 6 day, 7 share, 8 %part.1
noncomputable def fn_publish.decl : Decl Callee where
  borrowed := []
  params := [0, 1, 2]
  body :=
    .bind 3 (.prim (Callee.library Prim.SInt_constant) [] (.pair (.lit (.int 0)) (.lit .unit))) <|
    .seq (.bind 4 (.lit (.int 0)) <|
      .bind 5 (.var 0) <|
      .loop (.prim (Callee.library Prim.i64_lt) [] (.pair (.var 4) (.pair (.var 5) (.lit .unit)))) (
        .seq (.bind 6 (.var 4) <|
          .branch (.prim (Callee.library Prim.bool_not) [] (.pair (.prim (Callee.library Prim.i64_eq) [] (.pair (.prim (Callee.library Prim.i64_rem) [] (.pair (.var 6) (.pair (.lit (.int 7)) (.lit .unit)))) (.pair (.lit (.int 0)) (.lit .unit)))) (.lit .unit))) (
            .seq (.call 1 [3] (.pair (.prim (Callee.library (Prim.SVec_from_source_x (nat_lit 0))) [] (.pair (.prim (Callee.external 0) [] (.pair (.var 6) (.lit .unit))) (.lit .unit))) (.pair (.var 1) (.lit .unit)))) <|
            .lit .unit) (
            .lit .unit)) <|
        .assign 4 (.prim (Callee.library Prim.i64_add) [] (.pair (.var 4) (.pair (.lit (.int 1)) (.lit .unit)))))) <|
    .unpack [7, 8] (.prim (Callee.library Prim.Budget_split) [] (.pair (.var 2) (.pair (.lit (.int 1000000)) (.lit .unit)))) <|
    .prim (Callee.library (Prim.laplace_release_x (nat_lit 0))) [] (.pair (.var 3) (.pair (.var 7) (.pair (.prim (Callee.library Prim.i64_mul) [] (.pair (.lit (.int 9)) (.pair (.var 0) (.lit .unit)))) (.pair (.lit (.int 0)) (.lit .unit)))))

-- Hypothesis: the data of `SVec::from_source_north` on line 17 moves by at most the distance of north.
-- Hypothesis: the external `load` keeps its signature, and both runs agree on it.
noncomputable def crate : Crate where
  externals := [
    (0, fn_load.signature)]
  functions := [
    (1, fn_gather.decl),
    (2, fn_publish.decl)]

-- `gather` keeps its signature in every pair of runs on neighbouring inputs.
def fn_gather : Prop := crate.Keeps 1 fn_gather.signature

-- `publish` keeps its signature in every pair of runs on neighbouring inputs.
def fn_publish : Prop := crate.Keeps 2 fn_publish.signature

-- The privacy loss of `publish` is at most budget.eps millionths of ε per unit of source distance.
def fn_publish.privacy : Prop :=
  crate.LosesAtMost 2 fn_publish.signature (Ix.var (nat_lit 2))

end Forte.Statement.kernel_rs
