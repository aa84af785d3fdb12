-- Forte certificate, format 1
-- The proofs. Lean's kernel runs a proved checker on each derivation.
import Forte.Checker.Certificate
import Forte.Certificates.kernel_rs_statement

set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

namespace Forte.Certificates
private noncomputable def h0 := Arith.Combination.fact (nat_lit 0)
private noncomputable def h1 := Arith.Combination.fact (nat_lit 1)
private noncomputable def h2 := Arith.Combination.fact (nat_lit 2)
private noncomputable def h3 := Arith.Combination.fact (nat_lit 3)
private noncomputable def h4 := Arith.Combination.fact (nat_lit 4)
private noncomputable def h5 := Arith.Combination.fact (nat_lit 5)
private noncomputable def h9 := Arith.Combination.fact (nat_lit 9)
private noncomputable def h10 := Arith.Combination.fact (nat_lit 10)
private noncomputable def h16 := Arith.Combination.fact (nat_lit 16)
private noncomputable def h17 := Arith.Combination.fact (nat_lit 17)
private noncomputable def h19 := Arith.Combination.fact (nat_lit 19)
private noncomputable def n0 := Ix.lit (Int.ofNat (nat_lit 0))
private noncomputable def n1 := Ix.lit (Int.ofNat (nat_lit 1))
private noncomputable def n7 := Ix.lit (Int.ofNat (nat_lit 7))
private noncomputable def n9 := Ix.lit (Int.ofNat (nat_lit 9))
private noncomputable def n1000000 := Ix.lit (Int.ofNat (nat_lit 1000000))
private noncomputable def x0 := Ix.var (nat_lit 0)
private noncomputable def x1 := Ix.var (nat_lit 1)
private noncomputable def x2 := Ix.var (nat_lit 2)
private noncomputable def x3 := Ix.var (nat_lit 3)
private noncomputable def x4 := Ix.var (nat_lit 4)
end Forte.Certificates

-- Source: kernel.rs
-- SHA-256 of its text: 540b8a55e0bffc8be679c417850d76446612d12193d0324871725235fcaadf2c
namespace Forte.Certificates.kernel_rs

noncomputable def table : Checker.Table :=
  (.split 2
    (.only 1 Statement.kernel_rs.fn_gather.signature)
    (.only 2 Statement.kernel_rs.fn_publish.signature))

-- The derivation of `gather`.
-- Variables: 0 t.north, 1 t.south, 2 s.north, 3 s.south, 4 top
noncomputable def fn_gather.steps : List Checker.Step := [
  -- Line 9: SVec::clamp
  Checker.Step.call [[x2, x3]] [n0, x4] [
    -- top >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 9: SVecBnd::sum
  Checker.Step.call [[x2, x3]] [n0, x4] [],
  -- Line 9: SInt::add_assign
  Checker.Step.call [[x0, x1], [(Ix.mul x2 x4), (Ix.mul x3 x4)]] [] [],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_gather.checks :
    Checker.checks Statement.kernel_rs.crate table 1 Statement.kernel_rs.fn_gather.decl
      (fn_gather.steps) = true := by
  decide +kernel

-- The derivation of `publish`.
-- Variables: 0 n, 1 top, 2 budget.eps
noncomputable def fn_publish.steps : List Checker.Step := [
  -- Line 14: SInt::constant
  Checker.Step.call [] [n0] [],
  -- Line 15: the loop's invariant is
  --   total: SInt[top * rounds, 0]
  --   %day: i64[rounds]
  --   rounds >= 0
  --   rounds <= n
  -- New variables: 3 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x3), (Formula.le n0 x3), (Formula.le x3 x0)]
    [((nat_lit 3), (Shape.sens Kind.int [] (EnvIx.coords [(Ix.mul x1 x3), n0]))), ((nat_lit 4), (Shape.int x3))]
    Shape.moved,
  -- Line 15: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- n >= 0
    (Checker.Why.fact (nat_lit 5))],
  -- Line 15: i64::lt
  Checker.Step.call [] [x3, x0] [],
  -- Line 16: i64::rem
  Checker.Step.call [] [x3, n7] [],
  -- Line 16: i64::eq
  Checker.Step.call [] [(Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))), n0] [],
  -- Line 16: bool::not
  Checker.Step.call [] [(Ix.sub (Ix.sub n1 (Ix.app Fn.less (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))) n0)) (Ix.app Fn.less n0 (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7)))))] [
    -- (rounds % 7 != 0 || 1 - (if rounds % 7 < 0 { 1 } else { 0 }) - (if rounds % 7 > 0 { 1 } else { 0 }) > 0) && (1 - (if rounds % 7 < 0 { 1 } else { 0 }) - (if rounds % 7 > 0 { 1 } else { 0 }) <= 0 || rounds % 7 == 0)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.law (Arith.Law.define Fn.less n0 (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7)))) (Arith.Refutation.law (Arith.Law.define Fn.less (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))) n0) (Arith.Refutation.law (Arith.Law.define Fn.quot x3 n7) (Arith.Refutation.cases (nat_lit 11) (Arith.Refutation.cases (nat_lit 12) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h2)) (Arith.Refutation.cases (nat_lit 11) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h4))) (Arith.Refutation.absurd (Arith.Combination.add h5 (Arith.Combination.add h3 h1))))) (Arith.Refutation.cases (nat_lit 1) (Arith.Refutation.cases (nat_lit 3) (Arith.Refutation.absurd (Arith.Combination.add h16 (Arith.Combination.round h0))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0))) (Arith.Refutation.cases (nat_lit 13) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h1) (Arith.Combination.add (Arith.Combination.round h3) h10))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h2) h0))))))))))],
  -- Line 16: after the `if`,
  --   total: SInt[total.north, 0]
  --   total.north <= top * rounds + top
  --   total.north >= 0
  --   rounds % 7 != 0 && total.north == top * rounds + top || rounds % 7 == 0 && total.north == top * rounds
  -- New variables: 4 total.north
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x4), (Formula.le x4 (Ix.add (Ix.mul x1 x3) x1)), (Formula.le n0 x4), (Formula.or (Formula.and (Formula.not (Formula.eq (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))) n0)) (Formula.eq x4 (Ix.add (Ix.mul x1 x3) x1))) (Formula.and (Formula.eq (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))) n0) (Formula.eq x4 (Ix.mul x1 x3))))]
    [((nat_lit 3), (Shape.sens Kind.int [] (EnvIx.coords [x4, n0])))]
    Shape.unit,
  -- Line 17: load
  -- New variables: 4 load()
  Checker.Step.call [] [x3] [
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 3))],
  -- Line 17: SVec::from_source_x
  Checker.Step.call [] [x4] [],
  -- Line 17: gather
  Checker.Step.call [] [(Ix.mul x1 x3), n0, n1, n0, x1] [
    -- top * rounds >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 5), (nat_lit 6), (nat_lit 10), (nat_lit 14)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.mul h3 h1))))),
    -- top >= 0
    (Checker.Why.fact (nat_lit 10))],
  -- Line 16: the first branch reaches the join.
  Checker.Step.fit [(Ix.add (Ix.mul x1 x3) x1)] [
    -- top * rounds + top >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 5), (nat_lit 6), (nat_lit 10), (nat_lit 14)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.add (Arith.Combination.mul h3 h1) h3))))),
    -- rounds % 7 != 0 && top * rounds + top == top * rounds + top || rounds % 7 == 0 && top * rounds + top == top * rounds
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 5), (nat_lit 6)] (Arith.Refutation.law (Arith.Law.define Fn.less n0 (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7)))) (Arith.Refutation.law (Arith.Law.define Fn.less (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))) n0) (Arith.Refutation.law (Arith.Law.define Fn.quot x3 n7) (Arith.Refutation.cases (nat_lit 10) (Arith.Refutation.cases (nat_lit 13) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0)) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd h0))) (Arith.Refutation.cases (nat_lit 9) (Arith.Refutation.cases (nat_lit 4) (Arith.Refutation.absurd (Arith.Combination.add h19 (Arith.Combination.round h0))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0))) (Arith.Refutation.absurd (Arith.Combination.add h17 (Arith.Combination.add h3 h1))))))))))],
  -- Line 16: the second branch reaches the join.
  Checker.Step.fit [(Ix.mul x1 x3)] [
    -- top * rounds <= top * rounds + top
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 8), (nat_lit 12)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- top * rounds >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 3), (nat_lit 4), (nat_lit 8), (nat_lit 12)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.mul h3 h1))))),
    -- rounds % 7 != 0 && top * rounds == top * rounds + top || rounds % 7 == 0 && top * rounds == top * rounds
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 4)] (Arith.Refutation.law (Arith.Law.define Fn.less n0 (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7)))) (Arith.Refutation.law (Arith.Law.define Fn.less (Ix.sub x3 (Ix.mul n7 (Ix.app Fn.quot x3 n7))) n0) (Arith.Refutation.law (Arith.Law.define Fn.quot x3 n7) (Arith.Refutation.cases (nat_lit 12) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.cases (nat_lit 2) (Arith.Refutation.absurd (Arith.Combination.add h17 (Arith.Combination.round h0))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0))) (Arith.Refutation.cases (nat_lit 12) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h1) (Arith.Combination.add (Arith.Combination.round h17) h9))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h2) h0)))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd h0))))))))],
  -- Line 15: i64::add
  Checker.Step.call [] [x3, n1] [],
  -- Line 15: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x3 n1)] [
    -- total.north <= top * (rounds + 1)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3), (nat_lit 7), (nat_lit 15)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 6), (nat_lit 7)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 4), (nat_lit 7), (nat_lit 16)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- Line 20: Budget::split
  Checker.Step.call [] [x2, n1000000] [
    -- budget.eps >= 1000000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 4), (nat_lit 10)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))))],
  -- Line 21: i64::mul
  Checker.Step.call [] [n9, x0] [],
  -- Line 21: laplace_release_x
  -- New variables: 4 laplace_release_north()
  Checker.Step.call [] [(Ix.mul x1 x3), n1000000, (Ix.mul n9 x0), n0] [
    -- 9 * n > 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 8), (nat_lit 12)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 9)) (Arith.Combination.round h1)) h0)))),
    -- 1000000 * (top * rounds) <= 1000000 * (9 * n)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3), (nat_lit 6), (nat_lit 7), (nat_lit 8), (nat_lit 11), (nat_lit 12)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 1000000) h0)) (Arith.Combination.add (Arith.Combination.mul h4 h1) (Arith.Combination.mul (Arith.Combination.add (Arith.Combination.round h5) (Arith.Combination.number (nat_lit 1))) h3))))))],
  -- The result fits the signature.
  Checker.Step.fit [x4] []]

theorem fn_publish.checks :
    Checker.checks Statement.kernel_rs.crate table 2 Statement.kernel_rs.fn_publish.decl
      (fn_publish.steps) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.kernel_rs.crate table Statement.kernel_rs.crate.functions :=
  .cons fn_gather.checks <|
  .cons fn_publish.checks <|
  .nil

-- #[spec(fn(total: &mut SInt[@t], rows: &SVec[@s], top: i64{top >= 0})
--        ensures total: SInt[t.north + top * s.north, t.south + top * s.south])]
-- fn gather(total: &mut SInt, rows: &SVec, top: i64)
theorem fn_gather : Statement.kernel_rs.fn_gather :=
  all_check.keeps rfl

-- #[spec(fn(n: usize{n > 0}, top: i64{0 <= top && top <= 9}, budget: Budget{b: b.eps >= 2_000_000}) -> i64)]
-- fn publish(n: usize, top: i64, budget: Budget) -> i64
theorem fn_publish : Statement.kernel_rs.fn_publish :=
  all_check.keeps rfl

-- The privacy loss of `publish` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_publish.privacy : Statement.kernel_rs.fn_publish.privacy :=
  Checker.loses_at_most fn_publish (by decide +kernel)

end Forte.Certificates.kernel_rs
