-- Forte certificate, format 1
-- The proofs. Lean's kernel runs a proved checker on each derivation.
import Forte.Checker.Certificate
import Forte.Privacy.Certificate
import Forte.Instances.ExampleCheck
import Forte.Generated.Examples_statement

set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.all false

namespace Forte.Certificates
private noncomputable def call0_0 := Checker.Step.call [] [] []
private noncomputable def call0_1 := fun a0 => Checker.Step.call [] [a0] []
private noncomputable def call0_2 := fun a0 => fun a1 => Checker.Step.call [] [a0, a1] []
private noncomputable def call0_3 := fun a0 => fun a1 => fun a2 => Checker.Step.call [] [a0, a1, a2] []
private noncomputable def call0_4 := fun a0 => fun a1 => fun a2 => fun a3 => Checker.Step.call [] [a0, a1, a2, a3] []
private noncomputable def call1_0 := fun s0 => Checker.Step.call [s0] [] []
private noncomputable def call1_1 := fun s0 => fun a0 => Checker.Step.call [s0] [a0] []
private noncomputable def call1_2 := fun s0 => fun a0 => fun a1 => Checker.Step.call [s0] [a0, a1] []
private noncomputable def call1_3 := fun s0 => fun a0 => fun a1 => fun a2 => Checker.Step.call [s0] [a0, a1, a2] []
private noncomputable def call1_4 := fun s0 => fun a0 => fun a1 => fun a2 => fun a3 => Checker.Step.call [s0] [a0, a1, a2, a3] []
private noncomputable def call2_0 := fun s0 => fun s1 => Checker.Step.call [s0, s1] [] []
private noncomputable def call2_1 := fun s0 => fun s1 => fun a0 => Checker.Step.call [s0, s1] [a0] []
private noncomputable def h0 := Arith.Combination.fact (nat_lit 0)
private noncomputable def h1 := Arith.Combination.fact (nat_lit 1)
private noncomputable def h2 := Arith.Combination.fact (nat_lit 2)
private noncomputable def h3 := Arith.Combination.fact (nat_lit 3)
private noncomputable def h4 := Arith.Combination.fact (nat_lit 4)
private noncomputable def h5 := Arith.Combination.fact (nat_lit 5)
private noncomputable def h6 := Arith.Combination.fact (nat_lit 6)
private noncomputable def h7 := Arith.Combination.fact (nat_lit 7)
private noncomputable def h8 := Arith.Combination.fact (nat_lit 8)
private noncomputable def h9 := Arith.Combination.fact (nat_lit 9)
private noncomputable def h10 := Arith.Combination.fact (nat_lit 10)
private noncomputable def h11 := Arith.Combination.fact (nat_lit 11)
private noncomputable def h12 := Arith.Combination.fact (nat_lit 12)
private noncomputable def h13 := Arith.Combination.fact (nat_lit 13)
private noncomputable def h14 := Arith.Combination.fact (nat_lit 14)
private noncomputable def h15 := Arith.Combination.fact (nat_lit 15)
private noncomputable def n0 := Ix.lit (Int.ofNat (nat_lit 0))
private noncomputable def n1 := Ix.lit (Int.ofNat (nat_lit 1))
private noncomputable def n2 := Ix.lit (Int.ofNat (nat_lit 2))
private noncomputable def n3 := Ix.lit (Int.ofNat (nat_lit 3))
private noncomputable def n4 := Ix.lit (Int.ofNat (nat_lit 4))
private noncomputable def n5 := Ix.lit (Int.ofNat (nat_lit 5))
private noncomputable def n6 := Ix.lit (Int.ofNat (nat_lit 6))
private noncomputable def n7 := Ix.lit (Int.ofNat (nat_lit 7))
private noncomputable def n10 := Ix.lit (Int.ofNat (nat_lit 10))
private noncomputable def n12 := Ix.lit (Int.ofNat (nat_lit 12))
private noncomputable def n13 := Ix.lit (Int.ofNat (nat_lit 13))
private noncomputable def n14 := Ix.lit (Int.ofNat (nat_lit 14))
private noncomputable def n15 := Ix.lit (Int.ofNat (nat_lit 15))
private noncomputable def n16 := Ix.lit (Int.ofNat (nat_lit 16))
private noncomputable def n20 := Ix.lit (Int.ofNat (nat_lit 20))
private noncomputable def n30 := Ix.lit (Int.ofNat (nat_lit 30))
private noncomputable def n40 := Ix.lit (Int.ofNat (nat_lit 40))
private noncomputable def n100 := Ix.lit (Int.ofNat (nat_lit 100))
private noncomputable def n125 := Ix.lit (Int.ofNat (nat_lit 125))
private noncomputable def n250 := Ix.lit (Int.ofNat (nat_lit 250))
private noncomputable def n500 := Ix.lit (Int.ofNat (nat_lit 500))
private noncomputable def n1500 := Ix.lit (Int.ofNat (nat_lit 1500))
private noncomputable def n5000 := Ix.lit (Int.ofNat (nat_lit 5000))
private noncomputable def n9900 := Ix.lit (Int.ofNat (nat_lit 9900))
private noncomputable def n10001 := Ix.lit (Int.ofNat (nat_lit 10001))
private noncomputable def n20000 := Ix.lit (Int.ofNat (nat_lit 20000))
private noncomputable def n25000 := Ix.lit (Int.ofNat (nat_lit 25000))
private noncomputable def n50000 := Ix.lit (Int.ofNat (nat_lit 50000))
private noncomputable def n100000 := Ix.lit (Int.ofNat (nat_lit 100000))
private noncomputable def n200000 := Ix.lit (Int.ofNat (nat_lit 200000))
private noncomputable def n400000 := Ix.lit (Int.ofNat (nat_lit 400000))
private noncomputable def n500000 := Ix.lit (Int.ofNat (nat_lit 500000))
private noncomputable def n1000000 := Ix.lit (Int.ofNat (nat_lit 1000000))
private noncomputable def n1414214 := Ix.lit (Int.ofNat (nat_lit 1414214))
private noncomputable def n2147483647 := Ix.lit (Int.ofNat (nat_lit 2147483647))
private noncomputable def n2147483648 := Ix.lit (Int.ofNat (nat_lit 2147483648))
private noncomputable def n5000000000 := Ix.lit (Int.ofNat (nat_lit 5000000000))
private noncomputable def n7071070000 := Ix.lit (Int.ofNat (nat_lit 7071070000))
private noncomputable def x0 := Ix.var (nat_lit 0)
private noncomputable def x1 := Ix.var (nat_lit 1)
private noncomputable def x2 := Ix.var (nat_lit 2)
private noncomputable def x3 := Ix.var (nat_lit 3)
private noncomputable def x4 := Ix.var (nat_lit 4)
private noncomputable def x5 := Ix.var (nat_lit 5)
private noncomputable def x6 := Ix.var (nat_lit 6)
private noncomputable def x7 := Ix.var (nat_lit 7)
private noncomputable def x8 := Ix.var (nat_lit 8)
private noncomputable def x9 := Ix.var (nat_lit 9)
private noncomputable def x10 := Ix.var (nat_lit 10)
private noncomputable def x11 := Ix.var (nat_lit 11)
private noncomputable def x12 := Ix.var (nat_lit 12)
private noncomputable def x13 := Ix.var (nat_lit 13)
private noncomputable def x14 := Ix.var (nat_lit 14)
private noncomputable def x15 := Ix.var (nat_lit 15)
private noncomputable def x16 := Ix.var (nat_lit 16)
private noncomputable def x17 := Ix.var (nat_lit 17)
private noncomputable def x18 := Ix.var (nat_lit 18)
private noncomputable def x19 := Ix.var (nat_lit 19)
private noncomputable def x20 := Ix.var (nat_lit 20)
private noncomputable def x21 := Ix.var (nat_lit 21)
private noncomputable def x22 := Ix.var (nat_lit 22)
private noncomputable def x23 := Ix.var (nat_lit 23)
private noncomputable def x24 := Ix.var (nat_lit 24)
private noncomputable def x25 := Ix.var (nat_lit 25)
end Forte.Certificates

-- Source: b_ary_tree.rs
-- SHA-256 of its text: 302027c588b889e7278344269e091492ecea09eb8f690550f959a099a62f38f9
namespace Forte.Certificates.b_ary_tree_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.b_ary_tree_rs.fn_b_ary_tree.signature)

-- The derivation of `b_ary_tree`.
-- Variables: 0 branching, 1 layers
noncomputable def steps_fn_b_ary_tree : List Checker.Step := [
  -- Line 8: SVecL1::dup
  call1_0 [n1],
  -- Line 10: the loop's invariant is
  --   layer: SVecL1[1, 0, 0]
  --   tree: SVecL1[rounds + 1, 0, 0]
  --   built: i64[rounds + 1]
  --   rounds >= 0
  --   rounds + 1 <= layers
  -- New variables: 2 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x2), (Formula.le n0 x2), (Formula.le (Ix.add x2 n1) x1)]
    [((nat_lit 4), (Shape.sens Kind.l1 [] (EnvIx.coords [n1, n0, n0]))), ((nat_lit 3), (Shape.sens Kind.l1 [] (EnvIx.coords [(Ix.add x2 n1), n0, n0]))), ((nat_lit 5), (Shape.int (Ix.add x2 n1)))]
    Shape.moved,
  -- Line 10: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- 0 + 1 <= layers
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))))],
  -- Line 10: i64::lt
  call0_2 (Ix.add x2 n1) x1,
  -- Line 11: SVecL1::chunk_sums
  Checker.Step.call [[n1]] [x0] [
    -- branching > 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 6)] (Arith.Refutation.absurd (Arith.Combination.add h1 h0))))],
  -- Line 12: SVecL1::concat_assign
  call2_0 [(Ix.add x2 n1)] [n1],
  -- Line 13: i64::add
  call0_2 (Ix.add x2 n1) n1,
  -- Line 10: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x2 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 + 1 <= layers
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 8)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- rounds + 1 <= layers
    (Checker.Why.fact (nat_lit 1))]]

theorem fn_b_ary_tree.checks :
    Checker.checks Statement.b_ary_tree_rs.crate table 0 Statement.b_ary_tree_rs.fn_b_ary_tree.decl
      (steps_fn_b_ary_tree) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.b_ary_tree_rs.crate table Statement.b_ary_tree_rs.crate.functions :=
  .cons fn_b_ary_tree.checks <|
  .nil

-- #[spec(fn(leaves: &SVecL1[1, 0, 0], branching: usize{branching >= 2}, layers: usize{layers >= 1})
--        -> SVecL1{tree: tree.a <= layers && tree.b == 0 && tree.c == 0})]
-- pub fn b_ary_tree(leaves: &SVecL1, branching: usize, layers: usize) -> SVecL1
theorem fn_b_ary_tree : Statement.b_ary_tree_rs.fn_b_ary_tree :=
  all_check.keeps rfl

-- Some arguments of `b_ary_tree` meet every hypothesis, and it returns on them.
theorem fn_b_ary_tree.runs : Statement.b_ary_tree_rs.fn_b_ary_tree.runs :=
  Example.runs [3, 2] [] [] (by decide +kernel)

end Forte.Certificates.b_ary_tree_rs

-- Source: borrows.rs
-- SHA-256 of its text: d2ce59853d4cb6a380accec0a74082d3b0f536c8bd6b50f7c4c7c28c2be9d877
namespace Forte.Certificates.borrows_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.borrows_rs.fn_pour.signature)
    (.split 2
      (.only 1 Statement.borrows_rs.fn_pour_into_copy.signature)
      (.only 2 Statement.borrows_rs.fn_double.signature)))

-- The derivation of `pour`.
-- Variables: 0 g.a, 1 g.b, 2 g.c, 3 k.a, 4 k.b, 5 k.c
noncomputable def steps_fn_pour : List Checker.Step := [
  -- Line 9: SInt::add_assign
  call2_0 [x0, x1, x2] [x3, x4, x5],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_pour.checks :
    Checker.checks Statement.borrows_rs.crate table 0 Statement.borrows_rs.fn_pour.decl
      (steps_fn_pour) = true := by
  decide +kernel

-- The derivation of `pour_into_copy`.
noncomputable def steps_fn_pour_into_copy : List Checker.Step := [
  -- Line 14: SInt::dup
  call1_0 [n1],
  -- Line 15: pour
  Checker.Step.call [] [n1, n0, n0, n1, n0, n0] [],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_pour_into_copy.checks :
    Checker.checks Statement.borrows_rs.crate table 1 Statement.borrows_rs.fn_pour_into_copy.decl
      (steps_fn_pour_into_copy) = true := by
  decide +kernel

-- The derivation of `double`.
noncomputable def steps_fn_double : List Checker.Step := [
  -- Line 22: SInt::add_assign
  call2_0 [n1] [n1],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_double.checks :
    Checker.checks Statement.borrows_rs.crate table 2 Statement.borrows_rs.fn_double.decl
      (steps_fn_double) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.borrows_rs.crate table Statement.borrows_rs.crate.functions :=
  .cons fn_pour.checks <|
  .cons fn_pour_into_copy.checks <|
  .cons fn_double.checks <|
  .nil

-- #[spec(fn(grown: &mut SInt[@g], kept: &mut SInt[@k])
--        ensures grown: SInt[g.a + k.a, g.b + k.b, g.c + k.c])]
-- pub fn pour(grown: &mut SInt, kept: &mut SInt)
theorem fn_pour : Statement.borrows_rs.fn_pour :=
  all_check.keeps rfl

-- Some arguments of `pour` meet every hypothesis, and it returns on them.
theorem fn_pour.runs : Statement.borrows_rs.fn_pour.runs :=
  Example.runs [1, 1, 1, 1, 1, 1] [] [] (by decide +kernel)

-- #[spec(fn(x: SInt[1, 0, 0]) -> (SInt[2, 0, 0], SInt[1, 0, 0]))]
-- pub fn pour_into_copy(x: SInt) -> (SInt, SInt)
theorem fn_pour_into_copy : Statement.borrows_rs.fn_pour_into_copy :=
  all_check.keeps rfl

-- Some arguments of `pour_into_copy` meet every hypothesis, and it returns on them.
theorem fn_pour_into_copy.runs : Statement.borrows_rs.fn_pour_into_copy.runs :=
  Example.runs [] [] [] (by decide +kernel)

-- #[spec(fn(x: SInt[1, 0, 0]) -> SInt[2, 0, 0])]
-- pub fn double(mut x: SInt) -> SInt
theorem fn_double : Statement.borrows_rs.fn_double :=
  all_check.keeps rfl

-- Some arguments of `double` meet every hypothesis, and it returns on them.
theorem fn_double.runs : Statement.borrows_rs.fn_double.runs :=
  Example.runs [] [] [] (by decide +kernel)

end Forte.Certificates.borrows_rs

-- Source: budget_rounds.rs
-- SHA-256 of its text: 4fd0b42fa64a3da95b378090b4a819fb660847c91c0a201f15210d6023095388
namespace Forte.Certificates.budget_rounds_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.budget_rounds_rs.fn_release_each_round.signature)

-- The derivation of `release_each_round`.
-- Variables: 0 rounds, 1 b.eps, 2 seed
noncomputable def steps_fn_release_each_round : List Checker.Step := [
  -- Line 9: the loop's invariant is
  --   budget: Budget[b.eps - 100000 * rounds]
  --   answers: Vec<i64>[rounds]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= rounds
  -- New variables: 3 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x3), (Formula.le n0 x3), (Formula.le x3 x0)]
    [((nat_lit 2), (Shape.budget (Ix.sub x1 (Ix.mul n100000 x3)))), ((nat_lit 4), (Shape.ints x3)), ((nat_lit 5), (Shape.int x3))]
    Shape.moved,
  -- Line 9: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 3))],
  -- Line 9: i64::lt
  call0_2 x3 x0,
  -- Line 10: Budget::split
  Checker.Step.call [] [(Ix.sub x1 (Ix.mul n100000 x3)), n100000] [
    -- b.eps - 100000 * rounds >= 100000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 4), (nat_lit 9), (nat_lit 10)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 100000)) (Arith.Combination.round h1)) (Arith.Combination.add h3 (Arith.Combination.round h0))))))],
  -- Line 12: laplace_release_x
  -- New variables: 4 laplace_release_a()
  call0_4 n1 n100000 n10 x2,
  -- Line 12: Vec::push
  call0_2 x3 x4,
  -- Line 9: i64::add
  call0_2 x3 n1,
  -- Line 9: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x3 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 3), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= rounds
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4), (nat_lit 11)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [x3] [
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 2))]]

theorem fn_release_each_round.checks :
    Checker.checks Statement.budget_rounds_rs.crate table 0 Statement.budget_rounds_rs.fn_release_each_round.decl
      (steps_fn_release_each_round) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.budget_rounds_rs.crate table Statement.budget_rounds_rs.crate.functions :=
  .cons fn_release_each_round.checks <|
  .nil

-- #[spec(fn(x: SInt[1, 0, 0], rounds: usize, budget: Budget[@b], seed: u64) -> Vec<i64>
--        requires b.eps >= 100_000 * rounds)]
-- pub fn release_each_round(x: SInt, rounds: usize, mut budget: Budget, seed: u64) -> Vec<i64>
theorem fn_release_each_round : Statement.budget_rounds_rs.fn_release_each_round :=
  all_check.keeps rfl

-- The privacy loss of `release_each_round` is at most b.eps millionths of ε per unit of source distance.
theorem fn_release_each_round.privacy : Statement.budget_rounds_rs.fn_release_each_round.privacy :=
  Checker.loses_at_most fn_release_each_round (by decide +kernel)

-- `release_each_round` is ε-differentially private, with ε = b.eps / 1000000 per unit of source distance.
theorem fn_release_each_round.differential_privacy : Statement.budget_rounds_rs.fn_release_each_round.differential_privacy :=
  Privacy.certified fn_release_each_round fn_release_each_round.privacy (by decide +kernel)

-- Some arguments of `release_each_round` meet every hypothesis, and it returns on them.
theorem fn_release_each_round.runs : Statement.budget_rounds_rs.fn_release_each_round.runs :=
  Example.runs [0, 0, 9] [] [] (by decide +kernel)

end Forte.Certificates.budget_rounds_rs

-- Source: census.rs
-- SHA-256 of its text: 943c4d6bd4d1811aed66be2fe807501f0e12a1c466c62c5b0829e0241d2b2a2f
namespace Forte.Certificates.census_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.census_rs.fn_census_release.signature)

-- The derivation of `census_release`.
-- Variables: 0 b.eps, 1 seed
noncomputable def steps_fn_census_release : List Checker.Step := [
  -- Line 13: SVec::count
  call1_0 [n1],
  -- Line 13: release_insensitive
  -- New variables: 2 release_insensitive()
  call0_0,
  -- Line 14: SVec::clamp
  call1_2 [n1] n0 n125,
  -- Line 14: SVecBnd::sum
  call1_2 [n1] n0 n125,
  -- Line 15: SVec::clamp
  call1_2 [n1] n0 n200000,
  -- Line 15: SVecBnd::sum
  call1_2 [n1] n0 n200000,
  -- Line 16: Budget::split
  Checker.Step.call [] [x0, n1000000] [
    -- b.eps >= 1000000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))))],
  -- Line 17: laplace_release_x
  -- New variables: 3 laplace_release_a()
  call0_4 n125 n1000000 n125 x1,
  -- Line 18: i64::add
  call0_2 x1 n1,
  -- Line 18: laplace_release_x
  -- New variables: 4 laplace_release_a()
  Checker.Step.call [] [n200000, (Ix.sub x0 n1000000), n200000, (Ix.add x1 n1)] [
    -- 1000000 * 200000 <= (b.eps - 1000000) * 200000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 6)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round (Arith.Combination.divide (nat_lit 200000) h0))))))],
  -- The result fits the signature.
  Checker.Step.fit [x2, x3, x4] []]

theorem fn_census_release.checks :
    Checker.checks Statement.census_rs.crate table 0 Statement.census_rs.fn_census_release.decl
      (steps_fn_census_release) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.census_rs.crate table Statement.census_rs.crate.functions :=
  .cons fn_census_release.checks <|
  .nil

-- #[spec(fn(ages: &SVec[1, 0, 0], incomes: &SVec[1, 0, 0], budget: Budget[@b], seed: u64)
--        -> (i64, i64, i64)
--        requires b.eps >= 2_000_000)]
-- pub fn census_release(ages: &SVec, incomes: &SVec, budget: Budget, seed: u64) -> (i64, i64, i64)
theorem fn_census_release : Statement.census_rs.fn_census_release :=
  all_check.keeps rfl

-- The privacy loss of `census_release` is at most b.eps millionths of ε per unit of source distance.
theorem fn_census_release.privacy : Statement.census_rs.fn_census_release.privacy :=
  Checker.loses_at_most fn_census_release (by decide +kernel)

-- `census_release` is ε-differentially private, with ε = b.eps / 1000000 per unit of source distance.
theorem fn_census_release.differential_privacy : Statement.census_rs.fn_census_release.differential_privacy :=
  Privacy.certified fn_census_release fn_census_release.privacy (by decide +kernel)

-- Some arguments of `census_release` meet every hypothesis, and it returns on them.
theorem fn_census_release.runs : Statement.census_rs.fn_census_release.runs :=
  Example.runs [2000000, 3] [125, 200000] [] (by decide +kernel)

end Forte.Certificates.census_rs

-- Source: clipping_bound.rs
-- SHA-256 of its text: 92eecf732ad8267f58fe202b35586acbe5556fdad3a64259bba3857643ff17b1
namespace Forte.Certificates.clipping_bound_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.clipping_bound_rs.fn_clipped_sum.signature)

-- The derivation of `clipped_sum`.
-- Variables: 0 candidates.len
noncomputable def steps_fn_clipped_sum : List Checker.Step := [
  -- Line 8: SVecLInf::new
  call0_0,
  -- Line 9: Vec::len
  call0_1 x0,
  -- Line 9: the loop's invariant is
  --   fits: SVecLInf[1, 0, 0]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= candidates.len
  -- New variables: 1 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x1), (Formula.le n0 x1), (Formula.le x1 x0)]
    [((nat_lit 3), (Shape.sens Kind.linf [] (EnvIx.coords [n1, n0, n0]))), ((nat_lit 5), (Shape.int x1))]
    Shape.moved,
  -- Line 9: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- candidates.len >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 9: i64::lt
  call0_2 x1 x0,
  -- Line 9: Vec::get
  -- New variables: 2 get()
  call0_2 x0 x1,
  -- Line 10: Vec::push
  call0_2 n0 x2,
  -- Line 10: SBag::filter
  call1_1 [n1] n1,
  -- Line 10: SBag::count
  call1_0 [n1],
  -- Line 10: SInt::neg
  call1_0 [n1],
  -- Line 10: SVecLInf::push
  call2_0 [n1] [n1],
  -- Line 9: i64::add
  call0_2 x1 n1,
  -- Line 9: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x1 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 3), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= candidates.len
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4), (nat_lit 7)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- Line 12: Budget::split
  call0_2 n1000000 n500000,
  -- Line 13: above_threshold_x
  -- New variables: 2 above_threshold_a()
  call0_4 n1 n0 n500000 n4,
  -- Line 14: Vec::len
  call0_1 x0,
  -- Line 14: i64::sub
  call0_2 x0 n1,
  -- Line 14: i64::min
  call0_2 x2 (Ix.sub x0 n1),
  -- Line 14: Vec::get
  -- New variables: 3 get()
  call0_2 x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x2) (Ix.sub n1 x0))),
  -- Line 14: i64::max
  call0_2 x3 n1,
  -- Line 15: SBag::clamp
  Checker.Step.call [[n1]] [n0, (Ix.app Fn.max x3 n1)] [
    -- max(get(), 1) >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0)] (Arith.Refutation.law (Arith.Law.define Fn.max x3 n1) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h3) h1)))))],
  -- Line 15: SBagBnd::sum
  call1_2 [n1] n0 (Ix.app Fn.max x3 n1),
  -- Line 15: i64::mul
  call0_2 n2 (Ix.app Fn.max x3 n1),
  -- Line 15: laplace_release_x
  -- New variables: 4 laplace_release_a()
  Checker.Step.call [] [(Ix.app Fn.max n0 (Ix.app Fn.max (Ix.app Fn.max x3 n1) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max x3 n1)))), n500000, (Ix.mul n2 (Ix.app Fn.max x3 n1)), n0] [
    -- 2 * max(get(), 1) > 0
    (Checker.Why.arith (Arith.Proof.mk [] (Arith.Refutation.law (Arith.Law.define Fn.max x3 n1) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 2)) h1) h3))))),
    -- 1000000 * max(0, max(max(get(), 1), -1 * max(get(), 1))) <= 500000 * (2 * max(get(), 1))
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0)] (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.app Fn.max x3 n1) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max x3 n1))) (Arith.Refutation.law (Arith.Law.define Fn.max n0 (Ix.app Fn.max (Ix.app Fn.max x3 n1) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max x3 n1)))) (Arith.Refutation.law (Arith.Law.define Fn.max x3 n1) (Arith.Refutation.cases (nat_lit 5) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 1000000) h10)) (Arith.Combination.add h2 h0))) (Arith.Refutation.cases (nat_lit 9) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 1000000) h11)) (Arith.Combination.add h1 h0))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 1000000) h11)) (Arith.Combination.mul (Arith.Combination.number (nat_lit 2)) h3)) (Arith.Combination.add h1 h0))))))))))],
  -- The result fits the signature.
  Checker.Step.fit [(Ix.app Fn.max x3 n1), x4] []]

theorem fn_clipped_sum.checks :
    Checker.checks Statement.clipping_bound_rs.crate table 0 Statement.clipping_bound_rs.fn_clipped_sum.decl
      (steps_fn_clipped_sum) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.clipping_bound_rs.crate table Statement.clipping_bound_rs.crate.functions :=
  .cons fn_clipped_sum.checks <|
  .nil

-- #[spec(fn(rows: &SBag[1, 0, 0], candidates: &[i64], budget: Budget[1_000_000]) -> (i64, i64))]
-- pub fn clipped_sum(rows: &SBag, candidates: &[i64], budget: Budget) -> (i64, i64)
theorem fn_clipped_sum : Statement.clipping_bound_rs.fn_clipped_sum :=
  all_check.keeps rfl

-- The privacy loss of `clipped_sum` is at most 1000000 millionths of ε per unit of source distance.
theorem fn_clipped_sum.privacy : Statement.clipping_bound_rs.fn_clipped_sum.privacy :=
  Checker.loses_at_most fn_clipped_sum (by decide +kernel)

-- `clipped_sum` is ε-differentially private, with ε = 1 per unit of source distance.
theorem fn_clipped_sum.differential_privacy : Statement.clipping_bound_rs.fn_clipped_sum.differential_privacy :=
  Privacy.certified fn_clipped_sum fn_clipped_sum.privacy (by decide +kernel)

-- Some arguments of `clipped_sum` meet every hypothesis, and it returns on them.
theorem fn_clipped_sum.runs : Statement.clipping_bound_rs.fn_clipped_sum.runs :=
  Example.runs [1] [1, 1] [] (by decide +kernel)

end Forte.Certificates.clipping_bound_rs

-- Source: dp_release.rs
-- SHA-256 of its text: 54ddff127e147c4fbac3fc113ad416e77dc455b1a08948d9673c3bdf0c7789da
namespace Forte.Certificates.dp_release_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.dp_release_rs.fn_release_age_sum.signature)
    (.only 1 Statement.dp_release_rs.fn_release_twice.signature))

-- The derivation of `release_age_sum`.
-- Variables: 0 budget.eps, 1 seed
noncomputable def steps_fn_release_age_sum : List Checker.Step := [
  -- Line 9: SVec::clamp
  call1_2 [n1] n0 n125,
  -- Line 9: SVecBnd::sum
  call1_2 [n1] n0 n125,
  -- Line 9: laplace_release_x
  -- New variables: 2 laplace_release_a()
  Checker.Step.call [] [n125, x0, n125, x1] [
    -- 1000000 * 125 <= budget.eps * 125
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round (Arith.Combination.divide (nat_lit 125) h0))))))],
  -- The result fits the signature.
  Checker.Step.fit [x2] []]

theorem fn_release_age_sum.checks :
    Checker.checks Statement.dp_release_rs.crate table 0 Statement.dp_release_rs.fn_release_age_sum.decl
      (steps_fn_release_age_sum) = true := by
  decide +kernel

-- The derivation of `release_twice`.
-- Variables: 0 budget.eps, 1 seed
noncomputable def steps_fn_release_twice : List Checker.Step := [
  -- Line 15: Budget::split
  Checker.Step.call [] [x0, n1000000] [
    -- budget.eps >= 1000000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))))],
  -- Line 16: release_age_sum
  -- New variables: 2 release_age_sum()
  Checker.Step.call [] [n1000000, x1] [
    -- seed >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 16: i64::add
  call0_2 x1 n1,
  -- Line 16: release_age_sum
  -- New variables: 3 release_age_sum()
  Checker.Step.call [] [(Ix.sub x0 n1000000), (Ix.add x1 n1)] [
    -- budget.eps - 1000000 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0))))),
    -- budget.eps - 1000000 >= 1000000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0))))),
    -- seed + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1))))],
  -- The result fits the signature.
  Checker.Step.fit [x2, x3] []]

theorem fn_release_twice.checks :
    Checker.checks Statement.dp_release_rs.crate table 1 Statement.dp_release_rs.fn_release_twice.decl
      (steps_fn_release_twice) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.dp_release_rs.crate table Statement.dp_release_rs.crate.functions :=
  .cons fn_release_age_sum.checks <|
  .cons fn_release_twice.checks <|
  .nil

-- #[spec(fn(ages: &SVec[1, 0, 0], budget: Budget{b: b.eps >= EPSILON_ONE}, seed: u64) -> i64)]
-- pub fn release_age_sum(ages: &SVec, budget: Budget, seed: u64) -> i64
theorem fn_release_age_sum : Statement.dp_release_rs.fn_release_age_sum :=
  all_check.keeps rfl

-- The privacy loss of `release_age_sum` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_release_age_sum.privacy : Statement.dp_release_rs.fn_release_age_sum.privacy :=
  Checker.loses_at_most fn_release_age_sum (by decide +kernel)

-- `release_age_sum` is ε-differentially private, with ε = budget.eps / 1000000 per unit of source distance.
theorem fn_release_age_sum.differential_privacy : Statement.dp_release_rs.fn_release_age_sum.differential_privacy :=
  Privacy.certified fn_release_age_sum fn_release_age_sum.privacy (by decide +kernel)

-- Some arguments of `release_age_sum` meet every hypothesis, and it returns on them.
theorem fn_release_age_sum.runs : Statement.dp_release_rs.fn_release_age_sum.runs :=
  Example.runs [1000000, 3] [125] [] (by decide +kernel)

-- #[spec(fn(ages: &SVec[1, 0, 0], budget: Budget{b: b.eps >= 2 * EPSILON_ONE}, seed: u64)
--        -> (i64, i64))]
-- pub fn release_twice(ages: &SVec, budget: Budget, seed: u64) -> (i64, i64)
theorem fn_release_twice : Statement.dp_release_rs.fn_release_twice :=
  all_check.keeps rfl

-- The privacy loss of `release_twice` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_release_twice.privacy : Statement.dp_release_rs.fn_release_twice.privacy :=
  Checker.loses_at_most fn_release_twice (by decide +kernel)

-- `release_twice` is ε-differentially private, with ε = budget.eps / 1000000 per unit of source distance.
theorem fn_release_twice.differential_privacy : Statement.dp_release_rs.fn_release_twice.differential_privacy :=
  Privacy.certified fn_release_twice fn_release_twice.privacy (by decide +kernel)

-- Some arguments of `release_twice` meet every hypothesis, and it returns on them.
theorem fn_release_twice.runs : Statement.dp_release_rs.fn_release_twice.runs :=
  Example.runs [2000000, 3] [2, 2] [] (by decide +kernel)

end Forte.Certificates.dp_release_rs

-- Source: filtered_mean.rs
-- SHA-256 of its text: 0975daba541cccd3ef798b29005c99933bf9ade714802d69f10ed771e8fcc3c6
namespace Forte.Certificates.filtered_mean_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.filtered_mean_rs.fn_adult_income.signature)

-- The derivation of `adult_income`.
noncomputable def steps_fn_adult_income : List Checker.Step := [
  -- Line 8: STable::filter
  call1_1 [n1] n0,
  -- Line 9: STable::map
  call1_1 [n1] n0,
  -- Line 9: SBag::clamp
  call1_2 [n1] n0 n200000,
  -- Line 9: SBagBnd::sum
  call1_2 [n1] n0 n200000,
  -- Line 10: Budget::split
  call0_2 n1000000 n500000,
  -- Line 11: laplace_release_x
  -- New variables: 0 laplace_release_a()
  call0_4 n200000 n500000 n400000 n0,
  -- Line 12: STable::count
  call1_0 [n1],
  -- Line 12: laplace_release_x
  -- New variables: 1 laplace_release_a()
  call0_4 n1 n500000 n2 n0,
  -- Line 13: i64::max
  call0_2 x1 n1,
  -- Line 13: i64::div
  call0_2 x0 (Ix.app Fn.max x1 n1),
  -- The result fits the signature.
  Checker.Step.fit [(Ix.app Fn.quot x0 (Ix.app Fn.max x1 n1))] []]

theorem fn_adult_income.checks :
    Checker.checks Statement.filtered_mean_rs.crate table 0 Statement.filtered_mean_rs.fn_adult_income.decl
      (steps_fn_adult_income) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.filtered_mean_rs.crate table Statement.filtered_mean_rs.crate.functions :=
  .cons fn_adult_income.checks <|
  .nil

-- #[spec(fn(people: &STable<Person>[1, 0, 0], budget: Budget[1_000_000]) -> i64)]
-- pub fn adult_income(people: &STable<Person>, budget: Budget) -> i64
theorem fn_adult_income : Statement.filtered_mean_rs.fn_adult_income :=
  all_check.keeps rfl

-- The privacy loss of `adult_income` is at most 1000000 millionths of ε per unit of source distance.
theorem fn_adult_income.privacy : Statement.filtered_mean_rs.fn_adult_income.privacy :=
  Checker.loses_at_most fn_adult_income (by decide +kernel)

-- `adult_income` is ε-differentially private, with ε = 1 per unit of source distance.
theorem fn_adult_income.differential_privacy : Statement.filtered_mean_rs.fn_adult_income.differential_privacy :=
  Privacy.certified fn_adult_income fn_adult_income.privacy (by decide +kernel)

-- Some arguments of `adult_income` meet every hypothesis, and it returns on them.
theorem fn_adult_income.runs : Statement.filtered_mean_rs.fn_adult_income.runs :=
  Example.runs [] [0, 0] [] (by decide +kernel)

end Forte.Certificates.filtered_mean_rs

-- Source: gaussian_histogram.rs
-- SHA-256 of its text: 6ea1e757e3c15b6537b19678cda4c5b536c26ddfd74cba80555fbb69e2149680
namespace Forte.Certificates.gaussian_histogram_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.gaussian_histogram_rs.fn_gaussian_histogram.signature)

-- The derivation of `gaussian_histogram`.
-- Variables: 0 bins
noncomputable def steps_fn_gaussian_histogram : List Checker.Step := [
  -- Line 9: SVec::histogram_l2
  call1_1 [n1] x0,
  -- Line 9: gaussian_release_vec_x
  -- New variables: 1 gaussian_release_vec_a()
  Checker.Step.call [] [(Ix.app Fn.div n1414214 n1000000), n10001, n10] [
    -- 1000000 * (1414214 / 1000000 * (1414214 / 1000000)) <= 2 * 10001 * (10 * 10)
    (Checker.Why.arith (Arith.Proof.mk [] (Arith.Refutation.law (Arith.Law.define Fn.div n1414214 n1000000) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd (Arith.Combination.divide (nat_lit 993811020000) (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 1000000000000)) (Arith.Combination.divide (nat_lit 200) h2)) (Arith.Combination.times (Ix.add (Ix.mul n5000000000 (Ix.app Fn.div n1414214 n1000000)) n7071070000) h0))))))))],
  -- The result fits the signature.
  Checker.Step.fit [x1] [
    -- gaussian_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 0))]]

theorem fn_gaussian_histogram.checks :
    Checker.checks Statement.gaussian_histogram_rs.crate table 0 Statement.gaussian_histogram_rs.fn_gaussian_histogram.decl
      (steps_fn_gaussian_histogram) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.gaussian_histogram_rs.crate table Statement.gaussian_histogram_rs.crate.functions :=
  .cons fn_gaussian_histogram.checks <|
  .nil

-- #[spec(fn(rows: &SVec[1, 0, 0], bins: usize, budget: RhoBudget[10_001]) -> Vec<i64>)]
-- pub fn gaussian_histogram(rows: &SVec, bins: usize, budget: RhoBudget) -> Vec<i64>
theorem fn_gaussian_histogram : Statement.gaussian_histogram_rs.fn_gaussian_histogram :=
  all_check.keeps rfl

-- The privacy loss of `gaussian_histogram` is at most 10001 millionths of ρ per unit of squared source distance.
theorem fn_gaussian_histogram.privacy : Statement.gaussian_histogram_rs.fn_gaussian_histogram.privacy :=
  Checker.spends fn_gaussian_histogram (by decide +kernel)

-- Some arguments of `gaussian_histogram` meet every hypothesis, and it returns on them.
theorem fn_gaussian_histogram.runs : Statement.gaussian_histogram_rs.fn_gaussian_histogram.runs :=
  Example.runs [0] [] [] (by decide +kernel)

end Forte.Certificates.gaussian_histogram_rs

-- Source: group_sums.rs
-- SHA-256 of its text: 3b6dfb525403139ce710776f42b1c0283d7c02a0fed62b2d7cb212bb8b712f79
namespace Forte.Certificates.group_sums_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.group_sums_rs.fn_income_by_region.signature)

-- The derivation of `income_by_region`.
-- Variables: 0 regions
noncomputable def steps_fn_income_by_region : List Checker.Step := [
  -- Line 8: STable::sum_by
  call1_4 [n1] n0 x0 n0 n200000,
  -- Line 9: laplace_release_vec_x
  -- New variables: 1 laplace_release_vec_a()
  call0_4 n200000 n1000000 n200000 n0,
  -- The result fits the signature.
  Checker.Step.fit [x1] [
    -- laplace_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 0))]]

theorem fn_income_by_region.checks :
    Checker.checks Statement.group_sums_rs.crate table 0 Statement.group_sums_rs.fn_income_by_region.decl
      (steps_fn_income_by_region) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.group_sums_rs.crate table Statement.group_sums_rs.crate.functions :=
  .cons fn_income_by_region.checks <|
  .nil

-- #[spec(fn(people: &STable<Person>[1, 0, 0], regions: usize, budget: Budget[1_000_000]) -> Vec<i64>)]
-- pub fn income_by_region(people: &STable<Person>, regions: usize, budget: Budget) -> Vec<i64>
theorem fn_income_by_region : Statement.group_sums_rs.fn_income_by_region :=
  all_check.keeps rfl

-- The privacy loss of `income_by_region` is at most 1000000 millionths of ε per unit of source distance.
theorem fn_income_by_region.privacy : Statement.group_sums_rs.fn_income_by_region.privacy :=
  Checker.loses_at_most fn_income_by_region (by decide +kernel)

-- `income_by_region` is ε-differentially private, with ε = 1 per unit of source distance.
theorem fn_income_by_region.differential_privacy : Statement.group_sums_rs.fn_income_by_region.differential_privacy :=
  Privacy.certified fn_income_by_region fn_income_by_region.privacy (by decide +kernel)

-- Some arguments of `income_by_region` meet every hypothesis, and it returns on them.
theorem fn_income_by_region.runs : Statement.group_sums_rs.fn_income_by_region.runs :=
  Example.runs [0] [] [] (by decide +kernel)

end Forte.Certificates.group_sums_rs

-- Source: histogram.rs
-- SHA-256 of its text: 06de72ff6e7ef7087e52f0d7df99fc008970fdebbd2a38dacba663c4889a26fb
namespace Forte.Certificates.histogram_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.histogram_rs.fn_age_bands.signature)
    (.only 1 Statement.histogram_rs.fn_sized_age_bands.signature))

-- The derivation of `age_bands`.
-- Variables: 0 budget.eps, 1 seed
noncomputable def steps_fn_age_bands : List Checker.Step := [
  -- Line 8: SBag::bucketize
  call1_1 [n1] n3,
  -- Line 8: Vec::len
  call0_1 n3,
  -- Line 8: i64::add
  call0_2 n3 n1,
  -- Line 8: SBag::histogram
  call1_1 [n1] n4,
  -- Line 9: laplace_release_vec_x
  -- New variables: 2 laplace_release_vec_a()
  Checker.Step.call [] [n1, x0, n1, x1] [
    -- 1000000 * 1 <= budget.eps * 1
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [x2] [
    -- laplace_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 0))]]

theorem fn_age_bands.checks :
    Checker.checks Statement.histogram_rs.crate table 0 Statement.histogram_rs.fn_age_bands.decl
      (steps_fn_age_bands) = true := by
  decide +kernel

-- The derivation of `sized_age_bands`.
-- Variables: 0 budget.eps, 1 seed
noncomputable def steps_fn_sized_age_bands : List Checker.Step := [
  -- Line 16: SVec::bucketize
  call1_1 [n1] n3,
  -- Line 16: Vec::len
  call0_1 n3,
  -- Line 16: i64::add
  call0_2 n3 n1,
  -- Line 16: SVec::histogram
  call1_1 [n1] n4,
  -- Line 17: laplace_release_vec_x
  -- New variables: 2 laplace_release_vec_a()
  Checker.Step.call [] [n2, x0, n2, x1] [
    -- 1000000 * 2 <= budget.eps * 2
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round (Arith.Combination.divide (nat_lit 2) h0))))))],
  -- The result fits the signature.
  Checker.Step.fit [x2] [
    -- laplace_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 0))]]

theorem fn_sized_age_bands.checks :
    Checker.checks Statement.histogram_rs.crate table 1 Statement.histogram_rs.fn_sized_age_bands.decl
      (steps_fn_sized_age_bands) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.histogram_rs.crate table Statement.histogram_rs.crate.functions :=
  .cons fn_age_bands.checks <|
  .cons fn_sized_age_bands.checks <|
  .nil

-- #[spec(fn(ages: &SBag[1, 0, 0], budget: Budget{b: b.eps >= 1_000_000}, seed: u64) -> Vec<i64>)]
-- pub fn age_bands(ages: &SBag, budget: Budget, seed: u64) -> Vec<i64>
theorem fn_age_bands : Statement.histogram_rs.fn_age_bands :=
  all_check.keeps rfl

-- The privacy loss of `age_bands` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_age_bands.privacy : Statement.histogram_rs.fn_age_bands.privacy :=
  Checker.loses_at_most fn_age_bands (by decide +kernel)

-- `age_bands` is ε-differentially private, with ε = budget.eps / 1000000 per unit of source distance.
theorem fn_age_bands.differential_privacy : Statement.histogram_rs.fn_age_bands.differential_privacy :=
  Privacy.certified fn_age_bands fn_age_bands.privacy (by decide +kernel)

-- Some arguments of `age_bands` meet every hypothesis, and it returns on them.
theorem fn_age_bands.runs : Statement.histogram_rs.fn_age_bands.runs :=
  Example.runs [1000000, 3] [0, 0, 0, 1] [] (by decide +kernel)

-- #[spec(fn(ages: &SVec[1, 0, 0], budget: Budget{b: b.eps >= 1_000_000}, seed: u64) -> Vec<i64>)]
-- pub fn sized_age_bands(ages: &SVec, budget: Budget, seed: u64) -> Vec<i64>
theorem fn_sized_age_bands : Statement.histogram_rs.fn_sized_age_bands :=
  all_check.keeps rfl

-- The privacy loss of `sized_age_bands` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_sized_age_bands.privacy : Statement.histogram_rs.fn_sized_age_bands.privacy :=
  Checker.loses_at_most fn_sized_age_bands (by decide +kernel)

-- `sized_age_bands` is ε-differentially private, with ε = budget.eps / 1000000 per unit of source distance.
theorem fn_sized_age_bands.differential_privacy : Statement.histogram_rs.fn_sized_age_bands.differential_privacy :=
  Privacy.certified fn_sized_age_bands fn_sized_age_bands.privacy (by decide +kernel)

-- Some arguments of `sized_age_bands` meet every hypothesis, and it returns on them.
theorem fn_sized_age_bands.runs : Statement.histogram_rs.fn_sized_age_bands.runs :=
  Example.runs [1000000, 3] [0, 0, 0, 1] [] (by decide +kernel)

end Forte.Certificates.histogram_rs

-- Source: kmeans.rs
-- SHA-256 of its text: 76f4f2c8f6fb4480a8fc1df6c4801049401a2797f209166041b98cf09513aeb7
namespace Forte.Certificates.kmeans_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.kmeans_rs.fn_sums.signature)
    (.split 2
      (.only 1 Statement.kmeans_rs.fn_centre.signature)
      (.only 2 Statement.kmeans_rs.fn_kmeans.signature)))

-- The derivation of `sums`.
-- Variables: 0 a.x, 1 a.y, 2 b.x, 3 b.y, 4 c.x, 5 c.y, 6 axis
noncomputable def steps_fn_sums : List Checker.Step := [
  -- Line 10: Vec::push
  call0_2 n0 x0,
  -- Line 10: Vec::push
  call0_2 n1 x1,
  -- Line 10: Vec::push
  call0_2 n2 x2,
  -- Line 10: Vec::push
  call0_2 n3 x3,
  -- Line 10: Vec::push
  call0_2 n4 x4,
  -- Line 10: Vec::push
  call0_2 n5 x5,
  -- Line 10: Vec::push
  call0_2 n6 x6,
  -- Line 10: STable::sum_by
  call1_4 [n1] n7 n3 (Ix.lit (Int.negSucc (nat_lit 99))) n100,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_sums.checks :
    Checker.checks Statement.kmeans_rs.crate table 0 Statement.kmeans_rs.fn_sums.decl
      (steps_fn_sums) = true := by
  decide +kernel

-- The derivation of `centre`.
-- Variables: 0 noisy.len, 1 cluster
noncomputable def steps_fn_centre : List Checker.Step := [
  -- Line 23: i64::add
  call0_2 n6 x1,
  -- Line 23: Vec::get
  -- New variables: 2 get()
  call0_2 x0 (Ix.add x1 n6),
  -- Line 23: i64::div
  call0_2 x2 n100,
  -- Line 23: i64::max
  call0_2 (Ix.app Fn.quot x2 n100) n1,
  -- Line 24: Vec::get
  -- New variables: 3 get()
  call0_2 x0 x1,
  -- Line 24: i64::div
  call0_2 x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1),
  -- Line 24: i64::add
  call0_2 n3 x1,
  -- Line 24: Vec::get
  -- New variables: 4 get()
  call0_2 x0 (Ix.add x1 n3),
  -- Line 24: i64::div
  call0_2 x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1),
  -- Line 25: i64::clamp
  call0_3 (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1)) (Ix.lit (Int.negSucc (nat_lit 99))) n100,
  -- Line 25: i64::within
  call0_3 (Ix.app Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))) (Ix.lit (Int.negSucc (nat_lit 9223372036854775807))) (Ix.lit (Int.ofNat (nat_lit 9223372036854775807))),
  -- Line 25: i64::as_i16
  -- New variables: 5 as_i16()
  call0_1 (Ix.app Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))),
  -- Line 25: i64::clamp
  call0_3 (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1)) (Ix.lit (Int.negSucc (nat_lit 99))) n100,
  -- Line 25: i64::within
  call0_3 (Ix.app Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))) (Ix.lit (Int.negSucc (nat_lit 9223372036854775807))) (Ix.lit (Int.ofNat (nat_lit 9223372036854775807))),
  -- Line 25: i64::as_i16
  -- New variables: 6 as_i16()
  call0_1 (Ix.app Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))),
  -- The result fits the signature.
  Checker.Step.fit [x5, x6] [
    -- as_i16() >= -100
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 7), (nat_lit 10)] (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))) (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))) (Arith.Refutation.cases (nat_lit 7) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h7) (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h0) h1))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd (Arith.Combination.add h3 (Arith.Combination.round h0))) (Arith.Refutation.cases (nat_lit 5) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.add h8 h0)))))))))),
    -- as_i16() <= 100
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 7), (nat_lit 10)] (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))) (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x3 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))) (Arith.Refutation.cases (nat_lit 7) (Arith.Refutation.cases (nat_lit 3) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h8) (Arith.Combination.add h1 h0))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h8) h1) (Arith.Combination.add h0 h6)))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h3)) (Arith.Refutation.cases (nat_lit 5) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.add h0 h8)))))))))),
    -- as_i16() >= -100
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3)] (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))) (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))) (Arith.Refutation.cases (nat_lit 7) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h7) (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h0) h1))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd (Arith.Combination.add h3 (Arith.Combination.round h0))) (Arith.Refutation.cases (nat_lit 5) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.add h8 h0)))))))))),
    -- as_i16() <= 100
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3)] (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))) (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.lit (Int.negSucc (nat_lit 99))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.quot x4 (Ix.app Fn.max (Ix.app Fn.quot x2 n100) n1))) (Ix.lit (Int.negSucc (nat_lit 99)))))) (Arith.Refutation.cases (nat_lit 7) (Arith.Refutation.cases (nat_lit 3) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h8) (Arith.Combination.add h1 h0))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h8) h1) (Arith.Combination.add h0 h6)))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h3)) (Arith.Refutation.cases (nat_lit 5) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) h0)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.add h0 h8))))))))))]]

theorem fn_centre.checks :
    Checker.checks Statement.kmeans_rs.crate table 1 Statement.kmeans_rs.fn_centre.decl
      (steps_fn_centre) = true := by
  decide +kernel

-- The derivation of `kmeans`.
-- Variables: 0 rounds, 1 b.eps
noncomputable def steps_fn_kmeans : List Checker.Step := [
  -- Line 32: the loop's invariant is
  --   budget: Budget[b.eps - 200000 * rounds]
  --   a.x: i64[a.x]
  --   a.y: i64[a.y]
  --   b.x: i64[b.x]
  --   b.y: i64[b.y]
  --   c.x: i64[c.x]
  --   c.y: i64[c.y]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= rounds
  --   a.x <= 100
  --   a.x + 100 >= 0
  --   a.y <= 100
  --   a.y + 100 >= 0
  --   b.x <= 100
  --   b.x + 100 >= 0
  --   b.y <= 100
  --   b.y + 100 >= 0
  --   c.x <= 100
  --   c.x + 100 >= 0
  --   c.y <= 100
  --   c.y + 100 >= 0
  -- New variables: 2 rounds, 3 a.x, 4 a.y, 5 b.x, 6 b.y, 7 c.x, 8 c.y
  Checker.Step.family (nat_lit 7)
    [(Formula.whole x2), (Formula.whole x3), (Formula.whole x4), (Formula.whole x5), (Formula.whole x6), (Formula.whole x7), (Formula.whole x8), (Formula.le n0 x2), (Formula.le x2 x0), (Formula.le x3 n100), (Formula.le n0 (Ix.add x3 n100)), (Formula.le x4 n100), (Formula.le n0 (Ix.add x4 n100)), (Formula.le x5 n100), (Formula.le n0 (Ix.add x5 n100)), (Formula.le x6 n100), (Formula.le n0 (Ix.add x6 n100)), (Formula.le x7 n100), (Formula.le n0 (Ix.add x7 n100)), (Formula.le x8 n100), (Formula.le n0 (Ix.add x8 n100))]
    [((nat_lit 2), (Shape.budget (Ix.sub x1 (Ix.mul n200000 x2)))), ((nat_lit 6), (Shape.int x3)), ((nat_lit 7), (Shape.int x4)), ((nat_lit 8), (Shape.int x5)), ((nat_lit 9), (Shape.int x6)), ((nat_lit 10), (Shape.int x7)), ((nat_lit 11), (Shape.int x8)), ((nat_lit 12), (Shape.int x2))]
    Shape.moved,
  -- Line 32: the invariant holds on entry.
  Checker.Step.fit [n0, (Ix.lit (Int.negSucc (nat_lit 29))), n0, n0, n30, n30, n0] [
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 2))],
  -- Line 32: i64::lt
  call0_2 x2 x0,
  -- Line 33: Budget::split
  Checker.Step.call [] [(Ix.sub x1 (Ix.mul n200000 x2)), n200000] [
    -- b.eps - 200000 * rounds >= 200000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 21), (nat_lit 22), (nat_lit 25), (nat_lit 26)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 200000)) (Arith.Combination.round h1)) (Arith.Combination.add h3 (Arith.Combination.round h0))))))],
  -- Line 35: SVecL1::zeros
  call0_1 n0,
  -- Line 36: the loop's invariant is
  --   all: SVecL1[100 * rounds, 0, 0]
  --   %axis: i64[rounds]
  --   rounds >= 0
  --   rounds <= 3
  -- New variables: 9 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x9), (Formula.le n0 x9), (Formula.le x9 n3)]
    [((nat_lit 17), (Shape.sens Kind.l1 [] (EnvIx.coords [(Ix.mul n100 x9), n0, n0]))), ((nat_lit 18), (Shape.int x9))]
    Shape.moved,
  -- Line 36: the invariant holds on entry.
  Checker.Step.fit [n0] [],
  -- Line 36: i64::lt
  call0_2 x9 n3,
  -- Line 37: sums
  Checker.Step.call [] [x3, x4, x5, x6, x7, x8, x9] [],
  -- Line 37: SVecL1::concat_assign
  call2_0 [(Ix.mul n100 x9)] [n100],
  -- Line 36: i64::add
  call0_2 x9 n1,
  -- Line 36: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x9 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= 3
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.round h1)))))],
  -- Line 39: laplace_release_vec_x
  -- New variables: 10 laplace_release_vec_a()
  Checker.Step.call [] [(Ix.mul n100 x9), n200000, n1500, n0] [
    -- 1000000 * (100 * rounds) <= 200000 * 1500
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 100000000) h0)) h1))))],
  -- Line 40: centre
  -- New variables: 11 centre().result.x, 12 centre().result.y
  Checker.Step.call [] [x10, n0] [
    -- laplace_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 41: centre
  -- New variables: 13 centre().result.x, 14 centre().result.y
  Checker.Step.call [] [x10, n1] [
    -- laplace_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 6))],
  -- Line 42: centre
  -- New variables: 15 centre().result.x, 16 centre().result.y
  Checker.Step.call [] [x10, n2] [
    -- laplace_release_vec_a() >= 0
    (Checker.Why.fact (nat_lit 12))],
  -- Line 32: i64::add
  call0_2 x2 n1,
  -- Line 32: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x2 n1), x11, x12, x13, x14, x15, x16] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 38), (nat_lit 45)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= rounds
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 24), (nat_lit 45), (nat_lit 50)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0))))),
    -- centre().result.x <= 100
    (Checker.Why.fact (nat_lit 14)),
    -- centre().result.x + 100 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 15), (nat_lit 17)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- centre().result.y <= 100
    (Checker.Why.fact (nat_lit 12)),
    -- centre().result.y + 100 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 13), (nat_lit 16)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- centre().result.x <= 100
    (Checker.Why.fact (nat_lit 8)),
    -- centre().result.x + 100 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 9), (nat_lit 11)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- centre().result.y <= 100
    (Checker.Why.fact (nat_lit 6)),
    -- centre().result.y + 100 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 7), (nat_lit 10)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- centre().result.x <= 100
    (Checker.Why.fact (nat_lit 2)),
    -- centre().result.x + 100 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 3), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- centre().result.y <= 100
    (Checker.Why.fact (nat_lit 0)),
    -- centre().result.y + 100 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1))))],
  -- The result fits the signature.
  Checker.Step.fit [x3, x4, x5, x6, x7, x8] []]

theorem fn_kmeans.checks :
    Checker.checks Statement.kmeans_rs.crate table 2 Statement.kmeans_rs.fn_kmeans.decl
      (steps_fn_kmeans) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.kmeans_rs.crate table Statement.kmeans_rs.crate.functions :=
  .cons fn_sums.checks <|
  .cons fn_centre.checks <|
  .cons fn_kmeans.checks <|
  .nil

-- #[spec(fn(points: &STable<Point>[1, 0, 0], a: Point, b: Point, c: Point, axis: i64) -> SVecL1[100, 0, 0])]
-- fn sums(points: &STable<Point>, a: Point, b: Point, c: Point, axis: i64) -> SVecL1
theorem fn_sums : Statement.kmeans_rs.fn_sums :=
  all_check.keeps rfl

-- Some arguments of `sums` meet every hypothesis, and it returns on them.
theorem fn_sums.runs : Statement.kmeans_rs.fn_sums.runs :=
  Example.runs [Int.neg 1, Int.neg 2, 5, 3, 5, 1, 1] [] [] (by decide +kernel)

-- fn centre(noisy: &Vec<i64>[@noisy.len], cluster: i64[@cluster]) -> (i64[#result.x], i64[#result.y]) requires noisy.len >= 0 && cluster >= 0 ensures result.x >= -100, result.x <= 100, result.y >= -100, result.y <= 100
theorem fn_centre : Statement.kmeans_rs.fn_centre :=
  all_check.keeps rfl

-- Some arguments of `centre` meet every hypothesis, and it returns on them.
theorem fn_centre.runs : Statement.kmeans_rs.fn_centre.runs :=
  Example.runs [101, 1] [] [] (by decide +kernel)

-- #[spec(fn(points: &STable<Point>[1, 0, 0], rounds: usize, budget: Budget[@b]) -> (Point, Point, Point)
--        requires b.eps >= 200_000 * rounds)]
-- pub fn kmeans(points: &STable<Point>, rounds: usize, mut budget: Budget) -> (Point, Point, Point)
theorem fn_kmeans : Statement.kmeans_rs.fn_kmeans :=
  all_check.keeps rfl

-- The privacy loss of `kmeans` is at most b.eps millionths of ε per unit of source distance.
theorem fn_kmeans.privacy : Statement.kmeans_rs.fn_kmeans.privacy :=
  Checker.loses_at_most fn_kmeans (by decide +kernel)

-- `kmeans` is ε-differentially private, with ε = b.eps / 1000000 per unit of source distance.
theorem fn_kmeans.differential_privacy : Statement.kmeans_rs.fn_kmeans.differential_privacy :=
  Privacy.certified fn_kmeans fn_kmeans.privacy (by decide +kernel)

-- Some arguments of `kmeans` meet every hypothesis, and it returns on them.
theorem fn_kmeans.runs : Statement.kmeans_rs.fn_kmeans.runs :=
  Example.runs [0, 0] [] [] (by decide +kernel)

end Forte.Certificates.kmeans_rs

-- Source: loops.rs
-- SHA-256 of its text: bfe3196a2933f46c45127109b5cea0ba0fcf5df4cd8e29bc9e5a1867e0dc4718
namespace Forte.Certificates.loops_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.loops_rs.fn_nested.signature)
    (.split 2
      (.only 1 Statement.loops_rs.fn_inclusive.signature)
      (.only 2 Statement.loops_rs.fn_countdown.signature)))

-- The derivation of `nested`.
-- Variables: 0 n, 1 m
noncomputable def steps_fn_nested : List Checker.Step := [
  -- Line 7: SInt::constant
  call0_1 n0,
  -- Line 8: the loop's invariant is
  --   total: SInt[m * rounds, 0, 0]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= n
  -- New variables: 2 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x2), (Formula.le n0 x2), (Formula.le x2 x0)]
    [((nat_lit 3), (Shape.sens Kind.int [] (EnvIx.coords [(Ix.mul x1 x2), n0, n0]))), ((nat_lit 4), (Shape.int x2))]
    Shape.moved,
  -- Line 8: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- n >= 0
    (Checker.Why.fact (nat_lit 1))],
  -- Line 8: i64::lt
  call0_2 x2 x0,
  -- Line 9: the loop's invariant is
  --   total: SInt[m * rounds + rounds, 0, 0]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= m
  -- New variables: 3 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x3), (Formula.le n0 x3), (Formula.le x3 x1)]
    [((nat_lit 3), (Shape.sens Kind.int [] (EnvIx.coords [(Ix.add (Ix.mul x1 x2) x3), n0, n0]))), ((nat_lit 4), (Shape.int x3))]
    Shape.moved,
  -- Line 9: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- m >= 0
    (Checker.Why.fact (nat_lit 4))],
  -- Line 9: i64::lt
  call0_2 x3 x1,
  -- Line 10: SInt::add_assign
  call2_0 [(Ix.add (Ix.mul x1 x2) x3)] [n1],
  -- Line 9: i64::add
  call0_2 x3 n1,
  -- Line 9: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x3 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= m
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 10)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- Line 8: i64::add
  call0_2 x2 n1,
  -- Line 8: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x2 n1)] [
    -- m * rounds + rounds <= m * (rounds + 1)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3), (nat_lit 10)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 6), (nat_lit 7)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 4), (nat_lit 7), (nat_lit 11)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- m * rounds <= n * m
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3), (nat_lit 4), (nat_lit 6), (nat_lit 7)] (Arith.Refutation.cut (Formula.le n0 x1) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.mul h0 h2))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h4)))))]]

theorem fn_nested.checks :
    Checker.checks Statement.loops_rs.crate table 0 Statement.loops_rs.fn_nested.decl
      (steps_fn_nested) = true := by
  decide +kernel

-- The derivation of `inclusive`.
-- Variables: 0 n
noncomputable def steps_fn_inclusive : List Checker.Step := [
  -- Line 18: SInt::constant
  call0_1 n0,
  -- Line 19: the loop's invariant is
  --   total: SInt[rounds, 0, 0]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= n + 1
  -- New variables: 1 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x1), (Formula.le n0 x1), (Formula.le x1 (Ix.add x0 n1))]
    [((nat_lit 2), (Shape.sens Kind.int [] (EnvIx.coords [x1, n0, n0]))), ((nat_lit 3), (Shape.int x1))]
    Shape.moved,
  -- Line 19: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- n + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 1)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1))))],
  -- Line 19: i64::le
  call0_2 x1 x0,
  -- Line 20: SInt::add_assign
  call2_0 [x1] [n1],
  -- Line 19: i64::add
  call0_2 x1 n1,
  -- Line 19: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x1 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= n + 1
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1))))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- rounds <= n + 1
    (Checker.Why.fact (nat_lit 1))]]

theorem fn_inclusive.checks :
    Checker.checks Statement.loops_rs.crate table 1 Statement.loops_rs.fn_inclusive.decl
      (steps_fn_inclusive) = true := by
  decide +kernel

-- The derivation of `countdown`.
-- Variables: 0 n
noncomputable def steps_fn_countdown : List Checker.Step := [
  -- Line 28: SInt::constant
  call0_1 n0,
  -- Line 30: the loop's invariant is
  --   total: SInt[3 * rounds, 0, 0]
  --   left: i64[n - rounds]
  --   rounds >= 0
  --   rounds <= n
  -- New variables: 1 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x1), (Formula.le n0 x1), (Formula.le x1 x0)]
    [((nat_lit 2), (Shape.sens Kind.int [] (EnvIx.coords [(Ix.mul n3 x1), n0, n0]))), ((nat_lit 3), (Shape.int (Ix.sub x0 x1)))]
    Shape.moved,
  -- Line 30: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- n >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 30: i64::le
  call0_2 (Ix.sub x0 x1) n0,
  -- Line 30: bool::not
  Checker.Step.call [] [(Ix.sub n1 (Ix.app Fn.less n0 (Ix.sub x0 x1)))] [
    -- (n - rounds > 0 || 1 - (if n - rounds > 0 { 1 } else { 0 }) > 0) && (1 - (if n - rounds > 0 { 1 } else { 0 }) <= 0 || n - rounds <= 0)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 4)] (Arith.Refutation.law (Arith.Law.define Fn.less n0 (Ix.sub x0 x1)) (Arith.Refutation.cases (nat_lit 3) (Arith.Refutation.cases (nat_lit 4) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h2)) (Arith.Refutation.absurd (Arith.Combination.add h3 h1))) (Arith.Refutation.cases (nat_lit 4) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h1) (Arith.Combination.round h2))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h3) h0)))))))],
  -- Line 31: i64::rem
  call0_2 (Ix.sub x0 x1) n2,
  -- Line 31: i64::eq
  call0_2 (Ix.sub (Ix.sub x0 x1) (Ix.mul n2 (Ix.app Fn.quot (Ix.sub x0 x1) n2))) n0,
  -- Line 31: after the `if`,
  --   its value: SInt[if.a, 0, 0]
  --   if.a <= 3
  --   if.a >= 0
  --   (n - rounds) % 2 == 0 && if.a == 3 || (n - rounds) % 2 != 0 && if.a == 1
  -- New variables: 2 if.a
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x2), (Formula.le x2 n3), (Formula.le n0 x2), (Formula.or (Formula.and (Formula.eq (Ix.sub (Ix.sub x0 x1) (Ix.mul n2 (Ix.app Fn.quot (Ix.sub x0 x1) n2))) n0) (Formula.eq x2 n3)) (Formula.and (Formula.not (Formula.eq (Ix.sub (Ix.sub x0 x1) (Ix.mul n2 (Ix.app Fn.quot (Ix.sub x0 x1) n2))) n0)) (Formula.eq x2 n1)))]
    []
    (Shape.sens Kind.int [] (EnvIx.coords [x2, n0, n0])),
  -- Line 31: SInt::scale
  call1_1 [n1] n3,
  -- Line 31: the first branch reaches the join.
  Checker.Step.fit [n3] [
    -- (n - rounds) % 2 == 0 && 3 == 3 || (n - rounds) % 2 != 0 && 3 == 1
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 4), (nat_lit 6)] (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h4) (Arith.Combination.round h0))) (Arith.Refutation.absurd (Arith.Combination.add h4 (Arith.Combination.round h0)))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd h0)))))],
  -- Line 31: the second branch reaches the join.
  Checker.Step.fit [n1] [
    -- (n - rounds) % 2 == 0 && 1 == 3 || (n - rounds) % 2 != 0 && 1 == 1
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 4), (nat_lit 6)] (Arith.Refutation.cases (nat_lit 1) (Arith.Refutation.cases (nat_lit 3) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h1) (Arith.Combination.round h0))) (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd h0)))))],
  -- Line 32: SInt::add_assign
  call2_0 [(Ix.mul n3 x1)] [x2],
  -- Line 33: i64::sub
  call0_2 (Ix.sub x0 x1) n1,
  -- Line 30: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x1 n1)] [
    -- 3 * rounds + if.a <= 3 * (rounds + 1)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 6), (nat_lit 7)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 4), (nat_lit 7), (nat_lit 9)] (Arith.Refutation.law (Arith.Law.define Fn.less n0 (Ix.sub x0 x1)) (Arith.Refutation.cases (nat_lit 2) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.round h5))) (Arith.Refutation.absurd (Arith.Combination.add h6 h1))))))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- 3 * rounds <= 3 * n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 3) h0)) h1))))]]

theorem fn_countdown.checks :
    Checker.checks Statement.loops_rs.crate table 2 Statement.loops_rs.fn_countdown.decl
      (steps_fn_countdown) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.loops_rs.crate table Statement.loops_rs.crate.functions :=
  .cons fn_nested.checks <|
  .cons fn_inclusive.checks <|
  .cons fn_countdown.checks <|
  .nil

-- #[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[n * m, 0, 0])]
-- pub fn nested(x: SInt, n: usize, m: usize) -> SInt
theorem fn_nested : Statement.loops_rs.fn_nested :=
  all_check.keeps rfl

-- Some arguments of `nested` meet every hypothesis, and it returns on them.
theorem fn_nested.runs : Statement.loops_rs.fn_nested.runs :=
  Example.runs [0, 0] [] [] (by decide +kernel)

-- #[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n + 1, 0, 0])]
-- pub fn inclusive(x: SInt, n: usize) -> SInt
theorem fn_inclusive : Statement.loops_rs.fn_inclusive :=
  all_check.keeps rfl

-- Some arguments of `inclusive` meet every hypothesis, and it returns on them.
theorem fn_inclusive.runs : Statement.loops_rs.fn_inclusive.runs :=
  Example.runs [0] [] [] (by decide +kernel)

-- #[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[3 * n, 0, 0])]
-- pub fn countdown(x: SInt, n: usize) -> SInt
theorem fn_countdown : Statement.loops_rs.fn_countdown :=
  all_check.keeps rfl

-- Some arguments of `countdown` meet every hypothesis, and it returns on them.
theorem fn_countdown.runs : Statement.loops_rs.fn_countdown.runs :=
  Example.runs [0] [] [] (by decide +kernel)

end Forte.Certificates.loops_rs

-- Source: median.rs
-- SHA-256 of its text: 3d194dcee6a85874cfcc4c5537650b587fad3600701bfdbb6351e0625968dc28
namespace Forte.Certificates.median_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.median_rs.fn_median.signature)

-- The derivation of `median`.
-- Variables: 0 candidates.len
noncomputable def steps_fn_median : List Checker.Step := [
  -- Line 8: SBag::quantile_scores
  call1_3 [n1] x0 n1 n2,
  -- Line 9: select_min_x
  -- New variables: 1 select_min_a()
  call0_3 n1 n1000000 n2,
  -- Line 9: Vec::get
  -- New variables: 2 get()
  call0_2 x0 x1,
  -- The result fits the signature.
  Checker.Step.fit [x2] []]

theorem fn_median.checks :
    Checker.checks Statement.median_rs.crate table 0 Statement.median_rs.fn_median.decl
      (steps_fn_median) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.median_rs.crate table Statement.median_rs.crate.functions :=
  .cons fn_median.checks <|
  .nil

-- #[spec(fn(rows: &SBag[1, 0, 0], candidates: &[i64], budget: Budget[1_000_000]) -> i64)]
-- pub fn median(rows: &SBag, candidates: &[i64], budget: Budget) -> i64
theorem fn_median : Statement.median_rs.fn_median :=
  all_check.keeps rfl

-- The privacy loss of `median` is at most 1000000 millionths of ε per unit of source distance.
theorem fn_median.privacy : Statement.median_rs.fn_median.privacy :=
  Checker.loses_at_most fn_median (by decide +kernel)

-- `median` is ε-differentially private, with ε = 1 per unit of source distance.
theorem fn_median.differential_privacy : Statement.median_rs.fn_median.differential_privacy :=
  Privacy.certified fn_median fn_median.privacy (by decide +kernel)

-- Some arguments of `median` meet every hypothesis, and it returns on them.
theorem fn_median.runs : Statement.median_rs.fn_median.runs :=
  Example.runs [1] [0] [] (by decide +kernel)

end Forte.Certificates.median_rs

-- Source: moments.rs
-- SHA-256 of its text: e4f3899cfa89544595d8e644df2f6af48a64e0ec3d59b03222a7816a8fc26c71
namespace Forte.Certificates.moments_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.moments_rs.fn_sized_mean.signature)
    (.split 2
      (.only 1 Statement.moments_rs.fn_squared_deviations.signature)
      (.only 2 Statement.moments_rs.fn_mark_moments.signature)))

-- The derivation of `sized_mean`.
-- Variables: 0 n, 1 lo, 2 hi
noncomputable def steps_fn_sized_mean : List Checker.Step := [
  -- Line 8: SVec::clamp
  Checker.Step.call [[n1]] [x1, x2] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 8: SVecBnd::sum
  call1_2 [n1] x1 x2,
  -- Line 8: SInt::div
  Checker.Step.call [[(Ix.sub x2 x1)]] [x0] [
    -- n > 0
    (Checker.Why.fact (nat_lit 1))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- hi * (1 / n) - lo * (1 / n) <= (hi - lo) / n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.law (Arith.Law.define Fn.div n1 x0) (Arith.Refutation.law (Arith.Law.define Fn.div (Ix.sub x2 x1) x0) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h4) h0)) (Arith.Refutation.cases (nat_lit 2) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h5) h0)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.add (Arith.Combination.round h5) (Arith.Combination.number (nat_lit 1))) (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.add (Arith.Combination.round h5) (Arith.Combination.number (nat_lit 1))) h4) (Arith.Combination.times (Ix.sub x1 x2) (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h0)))) (Arith.Combination.times x0 (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h1))))))))))]]

theorem fn_sized_mean.checks :
    Checker.checks Statement.moments_rs.crate table 0 Statement.moments_rs.fn_sized_mean.decl
      (steps_fn_sized_mean) = true := by
  decide +kernel

-- The derivation of `squared_deviations`.
-- Variables: 0 n, 1 lo, 2 hi
noncomputable def steps_fn_squared_deviations : List Checker.Step := [
  -- Line 15: SVec::clamp
  Checker.Step.call [[n1]] [x1, x2] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 15: SVecBnd::sum_squared_deviations
  Checker.Step.call [[n1]] [x1, x2, x0] [
    -- n > 0
    (Checker.Why.fact (nat_lit 1))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_squared_deviations.checks :
    Checker.checks Statement.moments_rs.crate table 1 Statement.moments_rs.fn_squared_deviations.decl
      (steps_fn_squared_deviations) = true := by
  decide +kernel

-- The derivation of `mark_moments`.
noncomputable def steps_fn_mark_moments : List Checker.Step := [
  -- Line 21: sized_mean
  call0_3 n100 n0 n10,
  -- Line 21: squared_deviations
  call0_3 n100 n0 n10,
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- 10 / 100 <= 1 / 10
    (Checker.Why.arith (Arith.Proof.mk [] (Arith.Refutation.law (Arith.Law.define Fn.div n10 n100) (Arith.Refutation.law (Arith.Law.define Fn.div n1 n10) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.cases (nat_lit 2) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 100)) h4) (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 9))) h1) h0))))))))),
    -- 9900 / 100 <= 99
    (Checker.Why.arith (Arith.Proof.mk [] (Arith.Refutation.law (Arith.Law.define Fn.div n9900 n100) (Arith.Refutation.cases (nat_lit 0) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 100)) h2) h0))))))]]

theorem fn_mark_moments.checks :
    Checker.checks Statement.moments_rs.crate table 2 Statement.moments_rs.fn_mark_moments.decl
      (steps_fn_mark_moments) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.moments_rs.crate table Statement.moments_rs.crate.functions :=
  .cons fn_sized_mean.checks <|
  .cons fn_squared_deviations.checks <|
  .cons fn_mark_moments.checks <|
  .nil

-- #[spec(fn(rows: &SVec[1, 0, 0], n: i64{n > 0}, lo: i64, hi: i64{hi >= lo})
--        -> SReal[(hi - lo) / n, 0, 0])]
-- pub fn sized_mean(rows: &SVec, n: i64, lo: i64, hi: i64) -> SReal
theorem fn_sized_mean : Statement.moments_rs.fn_sized_mean :=
  all_check.keeps rfl

-- Some arguments of `sized_mean` meet every hypothesis, and it returns on them.
theorem fn_sized_mean.runs : Statement.moments_rs.fn_sized_mean.runs :=
  Example.runs [1, 0, 0] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SVec[1, 0, 0], n: i64{n > 0}, lo: i64, hi: i64{hi >= lo})
--        -> SReal[(hi - lo) * (hi - lo) * (n - 1) / n, 0, 0])]
-- pub fn squared_deviations(rows: &SVec, n: i64, lo: i64, hi: i64) -> SReal
theorem fn_squared_deviations : Statement.moments_rs.fn_squared_deviations :=
  all_check.keeps rfl

-- Some arguments of `squared_deviations` meet every hypothesis, and it returns on them.
theorem fn_squared_deviations.runs : Statement.moments_rs.fn_squared_deviations.runs :=
  Example.runs [1, 0, 0] [] [] (by decide +kernel)

-- #[spec(fn(marks: &SVec[1, 0, 0]) -> (SReal[0.1, 0, 0], SReal[99, 0, 0]))]
-- pub fn mark_moments(marks: &SVec) -> (SReal, SReal)
theorem fn_mark_moments : Statement.moments_rs.fn_mark_moments :=
  all_check.keeps rfl

-- Some arguments of `mark_moments` meet every hypothesis, and it returns on them.
theorem fn_mark_moments.runs : Statement.moments_rs.fn_mark_moments.runs :=
  Example.runs [] [] [] (by decide +kernel)

end Forte.Certificates.moments_rs

-- Source: most_common.rs
-- SHA-256 of its text: 5306cd13c729611e32207e55bff94f324c69a03cd63b1dd7b831e90433176df7
namespace Forte.Certificates.most_common_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.most_common_rs.fn_most_common.signature)

-- The derivation of `most_common`.
-- Variables: 0 categories
noncomputable def steps_fn_most_common : List Checker.Step := [
  -- Line 7: SBag::histogram
  call1_1 [n1] x0,
  -- Line 7: SVecL1::to_linf
  call1_0 [n1],
  -- Line 7: select_max_x
  -- New variables: 1 select_max_a()
  call0_3 n1 n1000000 n2,
  -- The result fits the signature.
  Checker.Step.fit [x1] [
    -- select_max_a() >= 0
    (Checker.Why.fact (nat_lit 0))]]

theorem fn_most_common.checks :
    Checker.checks Statement.most_common_rs.crate table 0 Statement.most_common_rs.fn_most_common.decl
      (steps_fn_most_common) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.most_common_rs.crate table Statement.most_common_rs.crate.functions :=
  .cons fn_most_common.checks <|
  .nil

-- #[spec(fn(rows: &SBag[1, 0, 0], categories: usize, budget: Budget[1_000_000]) -> usize)]
-- pub fn most_common(rows: &SBag, categories: usize, budget: Budget) -> usize
theorem fn_most_common : Statement.most_common_rs.fn_most_common :=
  all_check.keeps rfl

-- The privacy loss of `most_common` is at most 1000000 millionths of ε per unit of source distance.
theorem fn_most_common.privacy : Statement.most_common_rs.fn_most_common.privacy :=
  Checker.loses_at_most fn_most_common (by decide +kernel)

-- `most_common` is ε-differentially private, with ε = 1 per unit of source distance.
theorem fn_most_common.differential_privacy : Statement.most_common_rs.fn_most_common.differential_privacy :=
  Privacy.certified fn_most_common fn_most_common.privacy (by decide +kernel)

-- Some arguments of `most_common` meet every hypothesis, and it returns on them.
theorem fn_most_common.runs : Statement.most_common_rs.fn_most_common.runs :=
  Example.runs [1] [0] [] (by decide +kernel)

end Forte.Certificates.most_common_rs

-- Source: mwem.rs
-- SHA-256 of its text: e606fe0bee62729fce81ad2b6c8771bd9ef9152740381f0a3e048201172d20d5
namespace Forte.Certificates.mwem_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.mwem_rs.fn_mwem.signature)
    (.split 2
      (.only 1 Statement.mwem_rs.fn_up_to.signature)
      (.only 2 Statement.mwem_rs.fn_reweigh.signature)))

-- The derivation of `mwem`.
-- Variables: 0 start.len, 1 rounds
noncomputable def steps_fn_mwem : List Checker.Step := [
  -- Line 9: Vec::len
  call0_1 x0,
  -- Line 9: SBag::histogram
  call1_1 [n1] x0,
  -- Line 9: SVecL1::prefix_sums
  call1_0 [n1],
  -- Line 11: the loop's invariant is
  --   budget: Budget[100000 * rounds - 100000 * rounds]
  --   guess: Vec<i64>[guess.len]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   guess.len >= 0
  --   rounds <= rounds
  -- New variables: 2 rounds, 3 guess.len
  Checker.Step.family (nat_lit 2)
    [(Formula.whole x2), (Formula.whole x3), (Formula.le n0 x2), (Formula.le n0 x3), (Formula.le x2 x1)]
    [((nat_lit 3), (Shape.budget (Ix.sub (Ix.mul n100000 x1) (Ix.mul n100000 x2)))), ((nat_lit 5), (Shape.ints x3)), ((nat_lit 6), (Shape.int x2))]
    Shape.moved,
  -- Line 11: the invariant holds on entry.
  Checker.Step.fit [n0, x0] [
    -- start.len >= 0
    (Checker.Why.fact (nat_lit 0)),
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 2))],
  -- Line 11: i64::lt
  call0_2 x2 x1,
  -- Line 12: SVecLInf::new
  call0_0,
  -- Line 13: Vec::len
  call0_1 x3,
  -- Line 13: the loop's invariant is
  --   errors: SVecLInf[1, 0, 0]
  --   %j: i64[rounds]
  --   rounds >= 0
  --   rounds <= guess.len
  -- New variables: 4 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x4), (Formula.le n0 x4), (Formula.le x4 x3)]
    [((nat_lit 9), (Shape.sens Kind.linf [] (EnvIx.coords [n1, n0, n0]))), ((nat_lit 10), (Shape.int x4))]
    Shape.moved,
  -- Line 13: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 13: i64::lt
  call0_2 x4 x3,
  -- Line 14: SVecLInf::get
  call1_1 [n1] x4,
  -- Line 14: up_to
  -- New variables: 5 up_to()
  Checker.Step.call [] [x3, x4] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 4)),
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 2))],
  -- Line 14: SInt::constant
  call0_1 x5,
  -- Line 14: SInt::sub
  call2_0 [n1] [],
  -- Line 14: SInt::abs
  call1_0 [n1],
  -- Line 14: SVecLInf::push
  call2_0 [n1] [n1],
  -- Line 13: i64::add
  call0_2 x4 n1,
  -- Line 13: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x4 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 3), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= guess.len
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4), (nat_lit 10)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- Line 16: Budget::split
  Checker.Step.call [] [(Ix.sub (Ix.mul n100000 x1) (Ix.mul n100000 x2)), n100000] [
    -- 100000 * rounds - 100000 * rounds >= 100000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 5), (nat_lit 10), (nat_lit 15)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round (Arith.Combination.divide (nat_lit 100000) h0))))))],
  -- Line 17: Budget::split
  call0_2 n100000 n50000,
  -- Line 19: select_max_x
  -- New variables: 5 select_max_a()
  call0_3 n1 n50000 n40,
  -- Line 20: SVecLInf::get
  call1_1 [n1] x5,
  -- Line 20: laplace_release_x
  -- New variables: 6 laplace_release_a()
  call0_4 n1 n50000 n20 n0,
  -- Line 20: reweigh
  -- New variables: 7 reweigh()
  Checker.Step.call [] [x3, x5, x6] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 7)),
    -- select_max_a() >= 0
    (Checker.Why.fact (nat_lit 1))],
  -- Line 11: i64::add
  call0_2 x2 n1,
  -- Line 11: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x2 n1), x7] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 13), (nat_lit 15)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- reweigh() >= 0
    (Checker.Why.fact (nat_lit 0)),
    -- rounds + 1 <= rounds
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 10), (nat_lit 15), (nat_lit 20)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [x3] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 2))]]

theorem fn_mwem.checks :
    Checker.checks Statement.mwem_rs.crate table 0 Statement.mwem_rs.fn_mwem.decl
      (steps_fn_mwem) = true := by
  decide +kernel

-- The derivation of `up_to`.
-- Variables: 0 counts.len, 1 last
noncomputable def steps_fn_up_to : List Checker.Step := [
  -- Line 28: Vec::len
  call0_1 x0,
  -- Line 28: the loop's invariant is
  --   total: i64[total]
  --   %j: i64[%j]
  -- New variables: 2 rounds, 3 total, 4 %j
  Checker.Step.family (nat_lit 3)
    [(Formula.whole x2), (Formula.whole x3), (Formula.whole x4)]
    [((nat_lit 2), (Shape.int x3)), ((nat_lit 4), (Shape.int x4))]
    Shape.moved,
  -- Line 28: the invariant holds on entry.
  Checker.Step.fit [n0, n0, n0] [],
  -- Line 28: i64::lt
  call0_2 x4 x0,
  -- Line 28: Vec::get
  -- New variables: 5 get()
  call0_2 x0 x4,
  -- Line 29: i64::le
  call0_2 x4 x1,
  -- Line 29: after the `if`,
  --   its value: i64[if]
  -- New variables: 6 if
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x6)]
    []
    (Shape.int x6),
  -- Line 29: the first branch reaches the join.
  Checker.Step.fit [x5] [],
  -- Line 29: the second branch reaches the join.
  Checker.Step.fit [n0] [],
  -- Line 29: i64::add
  call0_2 x3 x6,
  -- Line 28: i64::add
  call0_2 x4 n1,
  -- Line 28: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x2 n1), (Ix.add x3 x6), (Ix.add x4 n1)] [],
  -- The result fits the signature.
  Checker.Step.fit [x3] []]

theorem fn_up_to.checks :
    Checker.checks Statement.mwem_rs.crate table 1 Statement.mwem_rs.fn_up_to.decl
      (steps_fn_up_to) = true := by
  decide +kernel

-- The derivation of `reweigh`.
-- Variables: 0 guess.len, 1 last, 2 measured
noncomputable def steps_fn_reweigh : List Checker.Step := [
  -- Line 37: up_to
  -- New variables: 3 up_to()
  Checker.Step.call [] [x0, x1] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 1)),
    -- last >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 37: f64::apply
  -- New variables: 4 apply()
  call0_3 n0 x3 n0,
  -- Line 37: Vec::len
  call0_1 x0,
  -- Line 37: up_to
  -- New variables: 5 up_to()
  Checker.Step.call [] [x0, x0] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 0)),
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 37: f64::apply
  -- New variables: 6 apply()
  call0_3 n0 x5 n0,
  -- Line 38: f64::apply
  -- New variables: 7 apply()
  call0_3 n0 x2 n0,
  -- Line 38: f64::apply
  -- New variables: 8 apply()
  call0_3 n14 x7 x4,
  -- Line 38: f64::apply
  -- New variables: 9 apply()
  call0_3 n15 (Ix.lit (Int.ofNat (nat_lit 4611686018427387904))) x6,
  -- Line 38: f64::apply
  -- New variables: 10 apply()
  call0_3 n16 x8 x9,
  -- Line 38: f64::apply
  -- New variables: 11 apply()
  call0_3 n5 x10 n0,
  -- Line 39: f64::apply
  -- New variables: 12 apply()
  call0_3 n14 x11 (Ix.lit (Int.ofNat (nat_lit 4607182418800017408))),
  -- Line 39: f64::apply
  -- New variables: 13 apply()
  call0_3 n15 x4 x12,
  -- Line 39: f64::apply
  -- New variables: 14 apply()
  call0_3 n13 x6 x13,
  -- Line 39: f64::apply
  -- New variables: 15 apply()
  call0_3 n16 x6 x14,
  -- Line 40: Vec::len
  call0_1 x0,
  -- Line 40: the loop's invariant is
  --   guess: Vec<i64>[guess.len]
  --   %j: i64[%j]
  --   guess.len >= 0
  -- New variables: 16 rounds, 17 guess.len, 18 %j
  Checker.Step.family (nat_lit 3)
    [(Formula.whole x16), (Formula.whole x17), (Formula.whole x18), (Formula.le n0 x17)]
    [((nat_lit 0), (Shape.ints x17)), ((nat_lit 7), (Shape.int x18))]
    Shape.moved,
  -- Line 40: the invariant holds on entry.
  Checker.Step.fit [n0, x0, n0] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 40: i64::lt
  call0_2 x18 x0,
  -- Line 41: Vec::get
  -- New variables: 19 get()
  call0_2 x17 x18,
  -- Line 41: f64::apply
  -- New variables: 20 apply()
  call0_3 n0 x19 n0,
  -- Line 41: f64::apply
  -- New variables: 21 apply()
  call0_3 n15 x20 x15,
  -- Line 41: i64::le
  call0_2 x18 x1,
  -- Line 41: after the `if`,
  --   its value: i64[if]
  -- New variables: 22 if
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x22)]
    []
    (Shape.int x22),
  -- Line 41: the first branch reaches the join.
  Checker.Step.fit [x11] [],
  -- Line 41: the second branch reaches the join.
  Checker.Step.fit [(Ix.lit (Int.ofNat (nat_lit 4607182418800017408)))] [],
  -- Line 41: f64::apply
  -- New variables: 23 apply()
  call0_3 n15 x21 x22,
  -- Line 41: f64::apply
  -- New variables: 24 apply()
  call0_3 n12 x23 n0,
  -- Line 41: f64::apply
  -- New variables: 25 apply()
  call0_3 n1 x24 n0,
  -- Line 41: i64::clamp
  call0_3 x25 (Ix.lit (Int.negSucc (nat_lit 9223372036854775807))) (Ix.lit (Int.ofNat (nat_lit 9223372036854775807))),
  -- Line 41: Vec::set
  call0_3 x17 x18 (Ix.app Fn.max (Ix.lit (Int.negSucc (nat_lit 9223372036854775807))) (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) (Ix.app Fn.max (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x25) (Ix.lit (Int.negSucc (nat_lit 9223372036854775806)))))),
  -- Line 40: i64::add
  call0_2 x18 n1,
  -- Line 40: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x16 n1), x17, (Ix.add x18 n1)] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 9))],
  -- The result fits the signature.
  Checker.Step.fit [x17] [
    -- guess.len >= 0
    (Checker.Why.fact (nat_lit 1))]]

theorem fn_reweigh.checks :
    Checker.checks Statement.mwem_rs.crate table 2 Statement.mwem_rs.fn_reweigh.decl
      (steps_fn_reweigh) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.mwem_rs.crate table Statement.mwem_rs.crate.functions :=
  .cons fn_mwem.checks <|
  .cons fn_up_to.checks <|
  .cons fn_reweigh.checks <|
  .nil

-- #[spec(fn(rows: &SBag[1, 0, 0], start: Vec<i64>, rounds: usize, budget: Budget[100_000 * rounds])
--        -> Vec<i64>)]
-- pub fn mwem(rows: &SBag, start: Vec<i64>, rounds: usize, mut budget: Budget) -> Vec<i64>
theorem fn_mwem : Statement.mwem_rs.fn_mwem :=
  all_check.keeps rfl

-- The privacy loss of `mwem` is at most 100000 * rounds millionths of ε per unit of source distance.
theorem fn_mwem.privacy : Statement.mwem_rs.fn_mwem.privacy :=
  Checker.loses_at_most fn_mwem (by decide +kernel)

-- `mwem` is ε-differentially private, with ε = 100000 * rounds / 1000000 per unit of source distance.
theorem fn_mwem.differential_privacy : Statement.mwem_rs.fn_mwem.differential_privacy :=
  Privacy.certified fn_mwem fn_mwem.privacy (by decide +kernel)

-- Some arguments of `mwem` meet every hypothesis, and it returns on them.
theorem fn_mwem.runs : Statement.mwem_rs.fn_mwem.runs :=
  Example.runs [0, 0] [] [] (by decide +kernel)

-- #[spec(fn(counts: &[i64], last: usize) -> i64)]
-- fn up_to(counts: &[i64], last: usize) -> i64
theorem fn_up_to : Statement.mwem_rs.fn_up_to :=
  all_check.keeps rfl

-- Some arguments of `up_to` meet every hypothesis, and it returns on them.
theorem fn_up_to.runs : Statement.mwem_rs.fn_up_to.runs :=
  Example.runs [0, 0] [] [] (by decide +kernel)

-- #[spec(fn(guess: &mut Vec<i64>, last: usize, measured: i64))]
-- fn reweigh(guess: &mut Vec<i64>, last: usize, measured: i64)
theorem fn_reweigh : Statement.mwem_rs.fn_reweigh :=
  all_check.keeps rfl

-- Some arguments of `reweigh` meet every hypothesis, and it returns on them.
theorem fn_reweigh.runs : Statement.mwem_rs.fn_reweigh.runs :=
  Example.runs [0, 0, 1] [] [] (by decide +kernel)

end Forte.Certificates.mwem_rs

-- Source: named_sources.rs
-- SHA-256 of its text: 47fdc4cb5862ae7f100a34f1849b0bce091a6c75519e7e1159ad18cf65e96e78
namespace Forte.Certificates.named_sources_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.named_sources_rs.fn_pooled_stay.signature)
    (.only 1 Statement.named_sources_rs.fn_release_south.signature))

-- The derivation of `pooled_stay`.
-- Variables: 0 s.north, 1 s.south, 2 t.north, 3 t.south
noncomputable def steps_fn_pooled_stay : List Checker.Step := [
  -- Line 9: SVec::clamp
  call1_2 [x0, x1] n0 n30,
  -- Line 9: SVecBnd::sum
  call1_2 [x0, x1] n0 n30,
  -- Line 9: SVec::clamp
  call1_2 [x2, x3] n0 n30,
  -- Line 9: SVecBnd::sum
  call1_2 [x2, x3] n0 n30,
  -- Line 9: SInt::add
  call2_0 [(Ix.mul n30 x0), (Ix.mul n30 x1)] [(Ix.mul n30 x2), (Ix.mul n30 x3)],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_pooled_stay.checks :
    Checker.checks Statement.named_sources_rs.crate table 0 Statement.named_sources_rs.fn_pooled_stay.decl
      (steps_fn_pooled_stay) = true := by
  decide +kernel

-- The derivation of `release_south`.
-- Variables: 0 budget.eps, 1 seed
noncomputable def steps_fn_release_south : List Checker.Step := [
  -- Line 14: SVec::clamp
  call1_2 [n0, n1] n0 n30,
  -- Line 14: SVecBnd::sum
  call1_2 [n0, n1] n0 n30,
  -- Line 14: laplace_release_x
  -- New variables: 2 laplace_release_south()
  Checker.Step.call [] [n30, x0, n30, x1] [
    -- 1000000 * 30 <= budget.eps * 30
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round (Arith.Combination.divide (nat_lit 30) h0))))))],
  -- The result fits the signature.
  Checker.Step.fit [x2] []]

theorem fn_release_south.checks :
    Checker.checks Statement.named_sources_rs.crate table 1 Statement.named_sources_rs.fn_release_south.decl
      (steps_fn_release_south) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.named_sources_rs.crate table Statement.named_sources_rs.crate.functions :=
  .cons fn_pooled_stay.checks <|
  .cons fn_release_south.checks <|
  .nil

-- #[spec(fn(x: &SVec[@s], y: &SVec[@t]) -> SInt[30 * (s.north + t.north), 30 * (s.south + t.south)])]
-- pub fn pooled_stay(x: &SVec, y: &SVec) -> SInt
theorem fn_pooled_stay : Statement.named_sources_rs.fn_pooled_stay :=
  all_check.keeps rfl

-- Some arguments of `pooled_stay` meet every hypothesis, and it returns on them.
theorem fn_pooled_stay.runs : Statement.named_sources_rs.fn_pooled_stay.runs :=
  Example.runs [1, 1, 1, 1] [] [] (by decide +kernel)

-- #[spec(fn(stays: &SVec[0, 1], budget: Budget{b: b.eps >= 1_000_000}, seed: u64) -> i64)]
-- pub fn release_south(stays: &SVec, budget: Budget, seed: u64) -> i64
theorem fn_release_south : Statement.named_sources_rs.fn_release_south :=
  all_check.keeps rfl

-- The privacy loss of `release_south` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_release_south.privacy : Statement.named_sources_rs.fn_release_south.privacy :=
  Checker.loses_at_most fn_release_south (by decide +kernel)

-- `release_south` is ε-differentially private, with ε = budget.eps / 1000000 per unit of source distance.
theorem fn_release_south.differential_privacy : Statement.named_sources_rs.fn_release_south.differential_privacy :=
  Privacy.certified fn_release_south fn_release_south.privacy (by decide +kernel)

-- Some arguments of `release_south` meet every hypothesis, and it returns on them.
theorem fn_release_south.runs : Statement.named_sources_rs.fn_release_south.runs :=
  Example.runs [1000000, 3] [30] [] (by decide +kernel)

end Forte.Certificates.named_sources_rs

-- Source: quantile.rs
-- SHA-256 of its text: 3c1354c989176fff71bd440d9e3a744b9eb851d8d5bbb3e93b2c03acaf107121
namespace Forte.Certificates.quantile_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.quantile_rs.fn_prefix_counts_fused.signature)
    (.only 1 Statement.quantile_rs.fn_prefix_counts_composed.signature))

-- The derivation of `prefix_counts_fused`.
-- Variables: 0 s.a, 1 s.b, 2 s.c, 3 candidates.len
noncomputable def steps_fn_prefix_counts_fused : List Checker.Step := [
  -- Line 8: SVec::prefix_counts
  call1_1 [x0, x1, x2] x3,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_prefix_counts_fused.checks :
    Checker.checks Statement.quantile_rs.crate table 0 Statement.quantile_rs.fn_prefix_counts_fused.decl
      (steps_fn_prefix_counts_fused) = true := by
  decide +kernel

-- The derivation of `prefix_counts_composed`.
-- Variables: 0 s.a, 1 s.b, 2 s.c, 3 edges.len
noncomputable def steps_fn_prefix_counts_composed : List Checker.Step := [
  -- Line 14: SVec::bucketize
  call1_1 [x0, x1, x2] x3,
  -- Line 15: Vec::len
  call0_1 x3,
  -- Line 15: i64::add
  call0_2 x3 n1,
  -- Line 15: SVec::histogram
  call1_1 [x0, x1, x2] (Ix.add x3 n1),
  -- Line 16: SVecL1::prefix_sums
  call1_0 [(Ix.mul n2 x0), (Ix.mul n2 x1), (Ix.mul n2 x2)],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_prefix_counts_composed.checks :
    Checker.checks Statement.quantile_rs.crate table 1 Statement.quantile_rs.fn_prefix_counts_composed.decl
      (steps_fn_prefix_counts_composed) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.quantile_rs.crate table Statement.quantile_rs.crate.functions :=
  .cons fn_prefix_counts_fused.checks <|
  .cons fn_prefix_counts_composed.checks <|
  .nil

-- #[spec(fn(rows: &SVec[@s], candidates: &Vec<i64>) -> SVecLInf[s.a, s.b, s.c])]
-- pub fn prefix_counts_fused(rows: &SVec, candidates: &Vec<i64>) -> SVecLInf
theorem fn_prefix_counts_fused : Statement.quantile_rs.fn_prefix_counts_fused :=
  all_check.keeps rfl

-- Some arguments of `prefix_counts_fused` meet every hypothesis, and it returns on them.
theorem fn_prefix_counts_fused.runs : Statement.quantile_rs.fn_prefix_counts_fused.runs :=
  Example.runs [1, 1, 1, 0] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SVec[@s], edges: &Vec<i64>) -> SVecLInf[2 * s.a, 2 * s.b, 2 * s.c])]
-- pub fn prefix_counts_composed(rows: &SVec, edges: &Vec<i64>) -> SVecLInf
theorem fn_prefix_counts_composed : Statement.quantile_rs.fn_prefix_counts_composed :=
  all_check.keeps rfl

-- Some arguments of `prefix_counts_composed` meet every hypothesis, and it returns on them.
theorem fn_prefix_counts_composed.runs : Statement.quantile_rs.fn_prefix_counts_composed.runs :=
  Example.runs [1, 1, 1, 0] [] [] (by decide +kernel)

end Forte.Certificates.quantile_rs

-- Source: quantile_scores.rs
-- SHA-256 of its text: 403618b2d0bf2c2e75f563727aab02b93ce52d2391bf695f98a530efef83e839
namespace Forte.Certificates.quantile_scores_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.quantile_scores_rs.fn_sized_scores.signature)
    (.split 2
      (.only 1 Statement.quantile_scores_rs.fn_unsized_scores.signature)
      (.only 2 Statement.quantile_scores_rs.fn_median_scores.signature)))

-- The derivation of `sized_scores`.
-- Variables: 0 candidates.len, 1 num, 2 den
noncomputable def steps_fn_sized_scores : List Checker.Step := [
  -- Line 8: SVec::quantile_scores
  Checker.Step.call [[n1]] [x0, x1, x2] [
    -- num >= 0
    (Checker.Why.fact (nat_lit 1)),
    -- num <= den
    (Checker.Why.fact (nat_lit 0))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_sized_scores.checks :
    Checker.checks Statement.quantile_scores_rs.crate table 0 Statement.quantile_scores_rs.fn_sized_scores.decl
      (steps_fn_sized_scores) = true := by
  decide +kernel

-- The derivation of `unsized_scores`.
-- Variables: 0 candidates.len, 1 num, 2 den
noncomputable def steps_fn_unsized_scores : List Checker.Step := [
  -- Line 15: SBag::quantile_scores
  Checker.Step.call [[n1]] [x0, x1, x2] [
    -- num >= 0
    (Checker.Why.fact (nat_lit 1)),
    -- num <= den
    (Checker.Why.fact (nat_lit 0))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_unsized_scores.checks :
    Checker.checks Statement.quantile_scores_rs.crate table 1 Statement.quantile_scores_rs.fn_unsized_scores.decl
      (steps_fn_unsized_scores) = true := by
  decide +kernel

-- The derivation of `median_scores`.
-- Variables: 0 candidates.len
noncomputable def steps_fn_median_scores : List Checker.Step := [
  -- Line 20: unsized_scores
  Checker.Step.call [] [x0, n1, n2] [
    -- candidates.len >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_median_scores.checks :
    Checker.checks Statement.quantile_scores_rs.crate table 2 Statement.quantile_scores_rs.fn_median_scores.decl
      (steps_fn_median_scores) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.quantile_scores_rs.crate table Statement.quantile_scores_rs.crate.functions :=
  .cons fn_sized_scores.checks <|
  .cons fn_unsized_scores.checks <|
  .cons fn_median_scores.checks <|
  .nil

-- #[spec(fn(rows: &SVec[1, 0, 0], candidates: &Vec<i64>, num: i64, den: i64) -> SVecLInf[den, 0, 0]
--        requires 0 <= num && num <= den)]
-- pub fn sized_scores(rows: &SVec, candidates: &Vec<i64>, num: i64, den: i64) -> SVecLInf
theorem fn_sized_scores : Statement.quantile_scores_rs.fn_sized_scores :=
  all_check.keeps rfl

-- Some arguments of `sized_scores` meet every hypothesis, and it returns on them.
theorem fn_sized_scores.runs : Statement.quantile_scores_rs.fn_sized_scores.runs :=
  Example.runs [0, 0, 1] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SBag[1, 0, 0], candidates: &Vec<i64>, num: i64, den: i64)
--        -> SVecLInf[max(num, den - num), 0, 0]
--        requires 0 <= num && num <= den)]
-- pub fn unsized_scores(rows: &SBag, candidates: &Vec<i64>, num: i64, den: i64) -> SVecLInf
theorem fn_unsized_scores : Statement.quantile_scores_rs.fn_unsized_scores :=
  all_check.keeps rfl

-- Some arguments of `unsized_scores` meet every hypothesis, and it returns on them.
theorem fn_unsized_scores.runs : Statement.quantile_scores_rs.fn_unsized_scores.runs :=
  Example.runs [0, 0, 1] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SBag[1, 0, 0], candidates: &Vec<i64>) -> SVecLInf[1, 0, 0])]
-- pub fn median_scores(rows: &SBag, candidates: &Vec<i64>) -> SVecLInf
theorem fn_median_scores : Statement.quantile_scores_rs.fn_median_scores :=
  all_check.keeps rfl

-- Some arguments of `median_scores` meet every hypothesis, and it returns on them.
theorem fn_median_scores.runs : Statement.quantile_scores_rs.fn_median_scores.runs :=
  Example.runs [0] [] [] (by decide +kernel)

end Forte.Certificates.quantile_scores_rs

-- Source: regression.rs
-- SHA-256 of its text: ff8b41ac5704fbbffa3682dbc32a353c20ff5a1acebafa6abbcac52f50886386
namespace Forte.Certificates.regression_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.regression_rs.fn_fit.signature)

-- The derivation of `fit`.
-- Variables: 0 about, 1 steps, 2 b.rho
noncomputable def steps_fn_fit : List Checker.Step := [
  -- Line 11: the loop's invariant is
  --   budget: RhoBudget[b.rho - 20000 * rounds]
  --   intercept: i64[intercept]
  --   slope: i64[slope]
  --   %_: i64[rounds]
  --   rounds >= 0
  --   rounds <= steps
  --   intercept <= 2147483647 * rounds
  --   2147483648 * rounds + intercept >= 0
  --   slope <= 2147483647 * rounds
  --   2147483648 * rounds + slope >= 0
  -- New variables: 3 rounds, 4 intercept, 5 slope
  Checker.Step.family (nat_lit 3)
    [(Formula.whole x3), (Formula.whole x4), (Formula.whole x5), (Formula.le n0 x3), (Formula.le x3 x1), (Formula.le x4 (Ix.mul n2147483647 x3)), (Formula.le n0 (Ix.add (Ix.mul n2147483648 x3) x4)), (Formula.le x5 (Ix.mul n2147483647 x3)), (Formula.le n0 (Ix.add (Ix.mul n2147483648 x3) x5))]
    [((nat_lit 3), (Shape.rhoBudget (Ix.sub x2 (Ix.mul n20000 x3)))), ((nat_lit 4), (Shape.int x4)), ((nat_lit 5), (Shape.int x5)), ((nat_lit 6), (Shape.int x3))]
    Shape.moved,
  -- Line 11: the invariant holds on entry.
  Checker.Step.fit [n0, n0, n0] [
    -- steps >= 0
    (Checker.Why.fact (nat_lit 3))],
  -- Line 11: i64::lt
  call0_2 x3 x1,
  -- Line 12: RhoBudget::split
  Checker.Step.call [] [(Ix.sub x2 (Ix.mul n20000 x3)), n20000] [
    -- b.rho - 20000 * rounds >= 20000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 9), (nat_lit 10), (nat_lit 14), (nat_lit 15)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 20000)) (Arith.Combination.round h1)) (Arith.Combination.add h3 (Arith.Combination.round h0))))))],
  -- Line 14: Vec::push
  call0_2 n0 x4,
  -- Line 14: Vec::push
  call0_2 n1 x5,
  -- Line 14: STable::clipped_sum
  call1_2 [n1] n2 n5000,
  -- Line 21: gaussian_release_vec_x
  -- New variables: 6 gaussian_release_vec_a()
  call0_3 n5000 n20000 n25000,
  -- Line 22: Vec::get
  -- New variables: 7 get()
  call0_2 x6 n0,
  -- Line 22: i64::mul
  call0_2 x7 n10,
  -- Line 22: i64::div
  call0_2 (Ix.mul n10 x7) x0,
  -- Line 22: i64::within
  call0_3 (Ix.app Fn.quot (Ix.mul n10 x7) x0) (Ix.lit (Int.negSucc (nat_lit 9223372036854775807))) (Ix.lit (Int.ofNat (nat_lit 9223372036854775807))),
  -- Line 22: i64::as_i32
  -- New variables: 8 as_i32()
  call0_1 (Ix.app Fn.quot (Ix.mul n10 x7) x0),
  -- Line 22: i64::add
  call0_2 x4 x8,
  -- Line 23: Vec::get
  -- New variables: 9 get()
  call0_2 x6 n1,
  -- Line 23: i64::div
  call0_2 x9 n10,
  -- Line 23: i64::div
  call0_2 (Ix.app Fn.quot x9 n10) x0,
  -- Line 23: i64::within
  call0_3 (Ix.app Fn.quot (Ix.app Fn.quot x9 n10) x0) (Ix.lit (Int.negSucc (nat_lit 9223372036854775807))) (Ix.lit (Int.ofNat (nat_lit 9223372036854775807))),
  -- Line 23: i64::as_i32
  -- New variables: 10 as_i32()
  call0_1 (Ix.app Fn.quot (Ix.app Fn.quot x9 n10) x0),
  -- Line 23: i64::add
  call0_2 x5 x10,
  -- Line 11: i64::add
  call0_2 x3 n1,
  -- Line 11: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x3 n1), (Ix.add x4 x8), (Ix.add x5 x10)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 17), (nat_lit 18), (nat_lit 25)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 4294967295)) (Arith.Combination.round h0)) (Arith.Combination.add h1 h2))))),
    -- rounds + 1 <= steps
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 16), (nat_lit 25), (nat_lit 31)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0))))),
    -- intercept + as_i32() <= 2147483647 * (rounds + 1)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 8), (nat_lit 10), (nat_lit 20), (nat_lit 24), (nat_lit 25)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.add h1 h3))))),
    -- 2147483648 * (rounds + 1) + (intercept + as_i32()) >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 9), (nat_lit 10), (nat_lit 19), (nat_lit 24), (nat_lit 25)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.add h1 h3))))),
    -- slope + as_i32() <= 2147483647 * (rounds + 1)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3), (nat_lit 18), (nat_lit 23), (nat_lit 25)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.add h3 h1))))),
    -- 2147483648 * (rounds + 1) + (slope + as_i32()) >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3), (nat_lit 17), (nat_lit 23), (nat_lit 25)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) (Arith.Combination.add h3 h1)))))],
  -- The result fits the signature.
  Checker.Step.fit [x4, x5] []]

theorem fn_fit.checks :
    Checker.checks Statement.regression_rs.crate table 0 Statement.regression_rs.fn_fit.decl
      (steps_fn_fit) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.regression_rs.crate table Statement.regression_rs.crate.functions :=
  .cons fn_fit.checks <|
  .nil

-- #[spec(fn(points: &STable<Point>[1, 0, 0], about: i64, steps: usize, budget: RhoBudget[@b]) -> (i32, i32)
--        requires about > 0, b.rho >= 20_000 * steps)]
-- pub fn fit(points: &STable<Point>, about: i64, steps: usize, mut budget: RhoBudget) -> (i32, i32)
theorem fn_fit : Statement.regression_rs.fn_fit :=
  all_check.keeps rfl

-- The privacy loss of `fit` is at most b.rho millionths of ρ per unit of squared source distance.
theorem fn_fit.privacy : Statement.regression_rs.fn_fit.privacy :=
  Checker.spends fn_fit (by decide +kernel)

-- Some arguments of `fit` meet every hypothesis, and it returns on them.
theorem fn_fit.runs : Statement.regression_rs.fn_fit.runs :=
  Example.runs [1, 0, 1] [] [] (by decide +kernel)

end Forte.Certificates.regression_rs

-- Source: stability_maps.rs
-- SHA-256 of its text: 11ce18669deda5c032c0ab0a60478511fe4aaa0d9749cf5748b512886b8bdc83
namespace Forte.Certificates.stability_maps_rs

noncomputable def table : Checker.Table :=
  (.split 2
    (.split 1
      (.only 0 Statement.stability_maps_rs.fn_distance_out.signature)
      (.only 1 Statement.stability_maps_rs.fn_make_clamp.signature))
    (.split 3
      (.only 2 Statement.stability_maps_rs.fn_make_sized_sum.signature)
      (.split 4
        (.only 3 Statement.stability_maps_rs.fn_make_clamped_sum.signature)
        (.only 4 Statement.stability_maps_rs.fn_make_tripled_sum.signature))))

-- The derivation of `distance_out`.
-- Variables: 0 m.c, 1 symmetric
noncomputable def steps_fn_distance_out : List Checker.Step := [
  -- Line 8: i64::div
  call0_2 x1 n2,
  -- Line 9: Transformation::stability_map
  Checker.Step.call [] [x0, (Ix.app Fn.quot x1 n2)] [
    -- symmetric / 2 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 2)] (Arith.Refutation.law (Arith.Law.define Fn.quot x1 n2) (Arith.Refutation.cases (nat_lit 2) (Arith.Refutation.absurd h0) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.mul (Arith.Combination.number (nat_lit 2)) (Arith.Combination.round h7)) (Arith.Combination.add (Arith.Combination.round h0) h8)))))))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_distance_out.checks :
    Checker.checks Statement.stability_maps_rs.crate table 0 Statement.stability_maps_rs.fn_distance_out.decl
      (steps_fn_distance_out) = true := by
  decide +kernel

-- The derivation of `make_clamp`.
-- Variables: 0 lower, 1 upper
noncomputable def steps_fn_make_clamp : List Checker.Step := [
  -- Line 14: Transformation::new_from_constant
  call0_1 n1,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_make_clamp.checks :
    Checker.checks Statement.stability_maps_rs.crate table 1 Statement.stability_maps_rs.fn_make_clamp.decl
      (steps_fn_make_clamp) = true := by
  decide +kernel

-- The derivation of `make_sized_sum`.
-- Variables: 0 lower, 1 upper
noncomputable def steps_fn_make_sized_sum : List Checker.Step := [
  -- Line 19: i64::sub
  call0_2 x1 x0,
  -- Line 20: Transformation::new_from_constant
  Checker.Step.call [] [(Ix.sub x1 x0)] [
    -- upper - lower >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 1), (nat_lit 2)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1))))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_make_sized_sum.checks :
    Checker.checks Statement.stability_maps_rs.crate table 2 Statement.stability_maps_rs.fn_make_sized_sum.decl
      (steps_fn_make_sized_sum) = true := by
  decide +kernel

-- The derivation of `make_clamped_sum`.
-- Variables: 0 lower, 1 upper
noncomputable def steps_fn_make_clamped_sum : List Checker.Step := [
  -- Line 26: make_clamp
  Checker.Step.call [] [x0, x1] [
    -- lower <= upper
    (Checker.Why.fact (nat_lit 0))],
  -- Line 27: make_sized_sum
  Checker.Step.call [] [x0, x1] [
    -- lower <= upper
    (Checker.Why.fact (nat_lit 0))],
  -- Line 27: Transformation::chain_tt
  call0_2 (Ix.sub x1 x0) n1,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_make_clamped_sum.checks :
    Checker.checks Statement.stability_maps_rs.crate table 3 Statement.stability_maps_rs.fn_make_clamped_sum.decl
      (steps_fn_make_clamped_sum) = true := by
  decide +kernel

-- The derivation of `make_tripled_sum`.
-- Variables: 0 lower, 1 upper
noncomputable def steps_fn_make_tripled_sum : List Checker.Step := [
  -- Line 32: Transformation::new_from_constant
  call0_1 n3,
  -- Line 33: make_clamped_sum
  Checker.Step.call [] [x0, x1] [
    -- lower <= upper
    (Checker.Why.fact (nat_lit 0))],
  -- Line 33: Transformation::chain_tt
  call0_2 n3 (Ix.sub x1 x0),
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_make_tripled_sum.checks :
    Checker.checks Statement.stability_maps_rs.crate table 4 Statement.stability_maps_rs.fn_make_tripled_sum.decl
      (steps_fn_make_tripled_sum) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.stability_maps_rs.crate table Statement.stability_maps_rs.crate.functions :=
  .cons fn_distance_out.checks <|
  .cons fn_make_clamp.checks <|
  .cons fn_make_sized_sum.checks <|
  .cons fn_make_clamped_sum.checks <|
  .cons fn_make_tripled_sum.checks <|
  .nil

-- #[spec(fn(map: &Transformation[@m], symmetric: i64{symmetric >= 0}) -> i64[(symmetric / 2) * m.c])]
-- pub fn distance_out(map: &Transformation, symmetric: i64) -> i64
theorem fn_distance_out : Statement.stability_maps_rs.fn_distance_out :=
  all_check.keeps rfl

-- Some arguments of `distance_out` meet every hypothesis, and it returns on them.
theorem fn_distance_out.runs : Statement.stability_maps_rs.fn_distance_out.runs :=
  Example.runs [0, 0] [] [] (by decide +kernel)

-- #[spec(fn(lower: i64, upper: i64) -> Transformation[1] requires lower <= upper)]
-- pub fn make_clamp(_lower: i64, _upper: i64) -> Transformation
theorem fn_make_clamp : Statement.stability_maps_rs.fn_make_clamp :=
  all_check.keeps rfl

-- Some arguments of `make_clamp` meet every hypothesis, and it returns on them.
theorem fn_make_clamp.runs : Statement.stability_maps_rs.fn_make_clamp.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [] (by decide +kernel)

-- #[spec(fn(lower: i64, upper: i64) -> Transformation[upper - lower] requires lower <= upper)]
-- pub fn make_sized_sum(lower: i64, upper: i64) -> Transformation
theorem fn_make_sized_sum : Statement.stability_maps_rs.fn_make_sized_sum :=
  all_check.keeps rfl

-- Some arguments of `make_sized_sum` meet every hypothesis, and it returns on them.
theorem fn_make_sized_sum.runs : Statement.stability_maps_rs.fn_make_sized_sum.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [] (by decide +kernel)

-- #[spec(fn(lower: i64, upper: i64) -> Transformation[upper - lower] requires lower <= upper)]
-- pub fn make_clamped_sum(lower: i64, upper: i64) -> Transformation
theorem fn_make_clamped_sum : Statement.stability_maps_rs.fn_make_clamped_sum :=
  all_check.keeps rfl

-- Some arguments of `make_clamped_sum` meet every hypothesis, and it returns on them.
theorem fn_make_clamped_sum.runs : Statement.stability_maps_rs.fn_make_clamped_sum.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [] (by decide +kernel)

-- #[spec(fn(lower: i64, upper: i64) -> Transformation[3 * (upper - lower)] requires lower <= upper)]
-- pub fn make_tripled_sum(lower: i64, upper: i64) -> Transformation
theorem fn_make_tripled_sum : Statement.stability_maps_rs.fn_make_tripled_sum :=
  all_check.keeps rfl

-- Some arguments of `make_tripled_sum` meet every hypothesis, and it returns on them.
theorem fn_make_tripled_sum.runs : Statement.stability_maps_rs.fn_make_tripled_sum.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [] (by decide +kernel)

end Forte.Certificates.stability_maps_rs

-- Source: stats.rs
-- SHA-256 of its text: 32d767148777cc8a584a774126a6b04ae9b42a9ccaeddef7377c0f9593da871c
namespace Forte.Certificates.stats_rs

noncomputable def table : Checker.Table :=
  (.split 2
    (.split 1
      (.only 0 Statement.stats_rs.fn_count.signature)
      (.only 1 Statement.stats_rs.fn_mean_components.signature))
    (.split 3
      (.only 2 Statement.stats_rs.fn_sum_of_squares.signature)
      (.split 4
        (.only 3 Statement.stats_rs.fn_count_by_categories.signature)
        (.only 4 Statement.stats_rs.fn_sum_of_squared_ages.signature))))

-- The derivation of `count`.
-- Variables: 0 s.a, 1 s.b, 2 s.c
noncomputable def steps_fn_count : List Checker.Step := [
  -- Line 8: SVec::count
  call1_0 [x0, x1, x2],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_count.checks :
    Checker.checks Statement.stats_rs.crate table 0 Statement.stats_rs.fn_count.decl
      (steps_fn_count) = true := by
  decide +kernel

-- The derivation of `mean_components`.
-- Variables: 0 lo, 1 hi
noncomputable def steps_fn_mean_components : List Checker.Step := [
  -- Line 14: SVec::clamp
  Checker.Step.call [[n1]] [x0, x1] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 14: SVecBnd::sum
  call1_2 [n1] x0 x1,
  -- Line 14: count
  call0_3 n1 n0 n0,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_mean_components.checks :
    Checker.checks Statement.stats_rs.crate table 1 Statement.stats_rs.fn_mean_components.decl
      (steps_fn_mean_components) = true := by
  decide +kernel

-- The derivation of `sum_of_squares`.
-- Variables: 0 lo, 1 hi
noncomputable def steps_fn_sum_of_squares : List Checker.Step := [
  -- Line 21: SVec::clamp
  Checker.Step.call [[n1]] [x0, x1] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 21: SVecBnd::sum_squares
  call1_2 [n1] x0 x1,
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- max(lo * lo, hi * hi) - max(0, max(lo, -1 * hi)) * max(0, max(lo, -1 * hi)) <= hi * hi - lo * lo
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 1), (nat_lit 2), (nat_lit 3)] (Arith.Refutation.law (Arith.Law.define Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1)) (Arith.Refutation.law (Arith.Law.define Fn.max n0 (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1))) (Arith.Refutation.law (Arith.Law.define Fn.max (Ix.mul x0 x0) (Ix.mul x1 x1)) (Arith.Refutation.cases (nat_lit 2) (Arith.Refutation.cut (Formula.le n0 (Ix.add (Ix.app Fn.max n0 (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1))) (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1)))) (Arith.Refutation.cut (Formula.le n0 (Ix.add x0 (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1)))) (Arith.Refutation.cut (Formula.le n0 (Ix.add x1 x0)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h13) (Arith.Combination.mul h2 h8)) (Arith.Combination.mul h1 h10)) h3) (Arith.Combination.mul h0 h14))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h0) h15) (Arith.Combination.add h15 h14)))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 2) (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h0) h9) (Arith.Combination.number (nat_lit 1))))) h14))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h0) h5) h8) h13))) (Arith.Refutation.cut (Formula.le n0 (Ix.add (Ix.app Fn.max n0 (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1))) (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1)))) (Arith.Refutation.cut (Formula.le n0 (Ix.add x0 (Ix.app Fn.max x0 (Ix.mul (Ix.lit (Int.negSucc (nat_lit 0))) x1)))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h12) (Arith.Combination.mul h1 h7)) (Arith.Combination.mul h0 h9)) h2)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round (Arith.Combination.divide (nat_lit 2) (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h0) h9) (Arith.Combination.number (nat_lit 1))))) h14))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h0) h5) h8) h13)))))))))]]

theorem fn_sum_of_squares.checks :
    Checker.checks Statement.stats_rs.crate table 2 Statement.stats_rs.fn_sum_of_squares.decl
      (steps_fn_sum_of_squares) = true := by
  decide +kernel

-- The derivation of `count_by_categories`.
-- Variables: 0 s.a, 1 s.b, 2 s.c, 3 categories
noncomputable def steps_fn_count_by_categories : List Checker.Step := [
  -- Line 27: SVec::histogram
  call1_1 [x0, x1, x2] x3,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_count_by_categories.checks :
    Checker.checks Statement.stats_rs.crate table 3 Statement.stats_rs.fn_count_by_categories.decl
      (steps_fn_count_by_categories) = true := by
  decide +kernel

-- The derivation of `sum_of_squared_ages`.
noncomputable def steps_fn_sum_of_squared_ages : List Checker.Step := [
  -- Line 32: sum_of_squares
  call0_2 n0 n125,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_sum_of_squared_ages.checks :
    Checker.checks Statement.stats_rs.crate table 4 Statement.stats_rs.fn_sum_of_squared_ages.decl
      (steps_fn_sum_of_squared_ages) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.stats_rs.crate table Statement.stats_rs.crate.functions :=
  .cons fn_count.checks <|
  .cons fn_mean_components.checks <|
  .cons fn_sum_of_squares.checks <|
  .cons fn_count_by_categories.checks <|
  .cons fn_sum_of_squared_ages.checks <|
  .nil

-- #[spec(fn(rows: &SVec[@s]) -> SInt[0, 0, 0])]
-- pub fn count(rows: &SVec) -> SInt
theorem fn_count : Statement.stats_rs.fn_count :=
  all_check.keeps rfl

-- Some arguments of `count` meet every hypothesis, and it returns on them.
theorem fn_count.runs : Statement.stats_rs.fn_count.runs :=
  Example.runs [1, 1, 1] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SVec[1, 0, 0], lo: i64, hi: i64{hi >= lo})
--        -> (SInt[hi - lo, 0, 0], SInt[0, 0, 0]))]
-- pub fn mean_components(rows: &SVec, lo: i64, hi: i64) -> (SInt, SInt)
theorem fn_mean_components : Statement.stats_rs.fn_mean_components :=
  all_check.keeps rfl

-- Some arguments of `mean_components` meet every hypothesis, and it returns on them.
theorem fn_mean_components.runs : Statement.stats_rs.fn_mean_components.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SVec[1, 0, 0], lo: i64{lo >= 0}, hi: i64{hi >= lo})
--        -> SInt[hi * hi - lo * lo, 0, 0])]
-- pub fn sum_of_squares(rows: &SVec, lo: i64, hi: i64) -> SInt
theorem fn_sum_of_squares : Statement.stats_rs.fn_sum_of_squares :=
  all_check.keeps rfl

-- Some arguments of `sum_of_squares` meet every hypothesis, and it returns on them.
theorem fn_sum_of_squares.runs : Statement.stats_rs.fn_sum_of_squares.runs :=
  Example.runs [0, 0] [] [] (by decide +kernel)

-- #[spec(fn(rows: &SVec[@s], categories: usize) -> SVecL1[2 * s.a, 2 * s.b, 2 * s.c])]
-- pub fn count_by_categories(rows: &SVec, categories: usize) -> SVecL1
theorem fn_count_by_categories : Statement.stats_rs.fn_count_by_categories :=
  all_check.keeps rfl

-- Some arguments of `count_by_categories` meet every hypothesis, and it returns on them.
theorem fn_count_by_categories.runs : Statement.stats_rs.fn_count_by_categories.runs :=
  Example.runs [1, 1, 1, 0] [] [] (by decide +kernel)

-- #[spec(fn(ages: &SVec[1, 0, 0]) -> SInt[15_625, 0, 0])]
-- pub fn sum_of_squared_ages(ages: &SVec) -> SInt
theorem fn_sum_of_squared_ages : Statement.stats_rs.fn_sum_of_squared_ages :=
  all_check.keeps rfl

-- Some arguments of `sum_of_squared_ages` meet every hypothesis, and it returns on them.
theorem fn_sum_of_squared_ages.runs : Statement.stats_rs.fn_sum_of_squared_ages.runs :=
  Example.runs [] [] [] (by decide +kernel)

end Forte.Certificates.stats_rs

-- Source: sum_bounded.rs
-- SHA-256 of its text: b2174780c224e160a6622c0c41de608ff6aca5d221c18f3e52003c87fc1660a3
namespace Forte.Certificates.sum_bounded_rs

noncomputable def table : Checker.Table :=
  (.split 2
    (.split 1
      (.only 0 Statement.sum_bounded_rs.fn_sized_bounded_sum.signature)
      (.only 1 Statement.sum_bounded_rs.fn_add_clamped_sum.signature))
    (.split 4
      (.only 2 Statement.sum_bounded_rs.fn_sum_three_sources.signature)
      (.only 4 Statement.sum_bounded_rs.fn_sum_over_days.signature)))

-- The derivation of `sized_bounded_sum`.
-- Variables: 0 s.a, 1 s.b, 2 s.c, 3 lo, 4 hi
noncomputable def steps_fn_sized_bounded_sum : List Checker.Step := [
  -- Line 8: SVec::clamp
  Checker.Step.call [[x0, x1, x2]] [x3, x4] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 8: SVecBnd::sum
  call1_2 [x0, x1, x2] x3 x4,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_sized_bounded_sum.checks :
    Checker.checks Statement.sum_bounded_rs.crate table 0 Statement.sum_bounded_rs.fn_sized_bounded_sum.decl
      (steps_fn_sized_bounded_sum) = true := by
  decide +kernel

-- The derivation of `add_clamped_sum`.
-- Variables: 0 t.a, 1 t.b, 2 t.c, 3 s.a, 4 s.b, 5 s.c, 6 lo, 7 hi
noncomputable def steps_fn_add_clamped_sum : List Checker.Step := [
  -- Line 15: sized_bounded_sum
  Checker.Step.call [] [x3, x4, x5, x6, x7] [
    -- s.a >= 0
    (Checker.Why.fact (nat_lit 3)),
    -- s.b >= 0
    (Checker.Why.fact (nat_lit 2)),
    -- s.c >= 0
    (Checker.Why.fact (nat_lit 1)),
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 15: SInt::add_assign
  call2_0 [x0, x1, x2] [(Ix.sub (Ix.mul x7 x3) (Ix.mul x6 x3)), (Ix.sub (Ix.mul x7 x4) (Ix.mul x6 x4)), (Ix.sub (Ix.mul x7 x5) (Ix.mul x6 x5))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_add_clamped_sum.checks :
    Checker.checks Statement.sum_bounded_rs.crate table 1 Statement.sum_bounded_rs.fn_add_clamped_sum.decl
      (steps_fn_add_clamped_sum) = true := by
  decide +kernel

-- The derivation of `sum_three_sources`.
-- Variables: 0 lo, 1 hi
noncomputable def steps_fn_sum_three_sources : List Checker.Step := [
  -- Line 23: sized_bounded_sum
  Checker.Step.call [] [n1, n0, n0, x0, x1] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 24: add_clamped_sum
  Checker.Step.call [] [(Ix.sub x1 x0), n0, n0, n0, n1, n0, x0, x1] [
    -- hi - lo >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 1), (nat_lit 2)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 25: add_clamped_sum
  Checker.Step.call [] [(Ix.sub x1 x0), (Ix.sub x1 x0), n0, n0, n0, n1, x0, x1] [
    -- hi - lo >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 1), (nat_lit 2)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- hi - lo >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 1), (nat_lit 2)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_sum_three_sources.checks :
    Checker.checks Statement.sum_bounded_rs.crate table 2 Statement.sum_bounded_rs.fn_sum_three_sources.decl
      (steps_fn_sum_three_sources) = true := by
  decide +kernel

-- The derivation of `sum_over_days`.
-- Variables: 0 n, 1 lo, 2 hi
noncomputable def steps_fn_sum_over_days : List Checker.Step := [
  -- Line 39: SInt::constant
  call0_1 n0,
  -- Line 40: the loop's invariant is
  --   total: SInt[hi * rounds - lo * rounds, 0, 0]
  --   %day: i64[rounds]
  --   rounds >= 0
  --   rounds <= n
  -- New variables: 3 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x3), (Formula.le n0 x3), (Formula.le x3 x0)]
    [((nat_lit 3), (Shape.sens Kind.int [] (EnvIx.coords [(Ix.sub (Ix.mul x2 x3) (Ix.mul x1 x3)), n0, n0]))), ((nat_lit 4), (Shape.int x3))]
    Shape.moved,
  -- Line 40: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- n >= 0
    (Checker.Why.fact (nat_lit 2))],
  -- Line 40: i64::lt
  call0_2 x3 x0,
  -- Line 41: load_day
  Checker.Step.call [] [x3] [
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 2))],
  -- Line 42: add_clamped_sum
  Checker.Step.call [] [(Ix.sub (Ix.mul x2 x3) (Ix.mul x1 x3)), n0, n0, n1, n0, n0, x1, x2] [
    -- hi * rounds - lo * rounds >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3), (nat_lit 5), (nat_lit 7), (nat_lit 8)] (Arith.Refutation.cut (Formula.le n0 (Ix.sub x2 x1)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.mul h0 h2))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h4))))),
    -- lo <= hi
    (Checker.Why.fact (nat_lit 5))],
  -- Line 40: i64::add
  call0_2 x3 n1,
  -- Line 40: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x3 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 9)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- hi * rounds - lo * rounds <= 100 * n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 3), (nat_lit 4), (nat_lit 5), (nat_lit 6), (nat_lit 7), (nat_lit 8), (nat_lit 9)] (Arith.Refutation.cut (Formula.le n0 (Ix.sub x2 x1)) (Arith.Refutation.cut (Formula.le n0 (Ix.sub (Ix.add x1 n100) x2)) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.add (Arith.Combination.round h2) (Arith.Combination.mul h1 h3)) (Arith.Combination.mul h0 h7))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h5))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h5)))))]]

theorem fn_sum_over_days.checks :
    Checker.checks Statement.sum_bounded_rs.crate table 4 Statement.sum_bounded_rs.fn_sum_over_days.decl
      (steps_fn_sum_over_days) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.sum_bounded_rs.crate table Statement.sum_bounded_rs.crate.functions :=
  .cons fn_sized_bounded_sum.checks <|
  .cons fn_add_clamped_sum.checks <|
  .cons fn_sum_three_sources.checks <|
  .cons fn_sum_over_days.checks <|
  .nil

-- #[spec(fn(rows: &SVec[@s], lo: i64, hi: i64{hi >= lo})
--        -> SInt[s.a * (hi - lo), s.b * (hi - lo), s.c * (hi - lo)])]
-- pub fn sized_bounded_sum(rows: &SVec, lo: i64, hi: i64) -> SInt
theorem fn_sized_bounded_sum : Statement.sum_bounded_rs.fn_sized_bounded_sum :=
  all_check.keeps rfl

-- Some arguments of `sized_bounded_sum` meet every hypothesis, and it returns on them.
theorem fn_sized_bounded_sum.runs : Statement.sum_bounded_rs.fn_sized_bounded_sum.runs :=
  Example.runs [1, 1, 1, Int.neg 1, Int.neg 1] [] [(3, [], .ints [2])] (by decide +kernel)

-- #[spec(fn(total: &mut SInt[@t], rows: &SVec[@s], lo: i64, hi: i64{hi >= lo})
--        ensures total: SInt[t.a + s.a * (hi - lo), t.b + s.b * (hi - lo), t.c + s.c * (hi - lo)])]
-- pub fn add_clamped_sum(total: &mut SInt, rows: &SVec, lo: i64, hi: i64)
theorem fn_add_clamped_sum : Statement.sum_bounded_rs.fn_add_clamped_sum :=
  all_check.keeps rfl

-- Some arguments of `add_clamped_sum` meet every hypothesis, and it returns on them.
theorem fn_add_clamped_sum.runs : Statement.sum_bounded_rs.fn_add_clamped_sum.runs :=
  Example.runs [1, 1, 1, 1, 1, 1, Int.neg 1, Int.neg 1] [] [(3, [], .ints [2])] (by decide +kernel)

-- #[spec(fn(first: &SVec[1, 0, 0], second: &SVec[0, 1, 0], third: &SVec[0, 0, 1],
--           lo: i64, hi: i64{hi >= lo})
--        -> SInt[hi - lo, hi - lo, hi - lo])]
-- pub fn sum_three_sources(first: &SVec, second: &SVec, third: &SVec, lo: i64, hi: i64) -> SInt
theorem fn_sum_three_sources : Statement.sum_bounded_rs.fn_sum_three_sources :=
  all_check.keeps rfl

-- Some arguments of `sum_three_sources` meet every hypothesis, and it returns on them.
theorem fn_sum_three_sources.runs : Statement.sum_bounded_rs.fn_sum_three_sources.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [(3, [], .ints [2])] (by decide +kernel)

-- #[spec(fn(n: usize, lo: i64, hi: i64) -> SInt{v: v.a <= 100 * n && v.b == 0 && v.c == 0}
--        requires lo <= hi && hi <= lo + 100)]
-- pub fn sum_over_days(n: usize, lo: i64, hi: i64) -> SInt
theorem fn_sum_over_days : Statement.sum_bounded_rs.fn_sum_over_days :=
  all_check.keeps rfl

-- Some arguments of `sum_over_days` meet every hypothesis, and it returns on them.
theorem fn_sum_over_days.runs : Statement.sum_bounded_rs.fn_sum_over_days.runs :=
  Example.runs [0, 1, 100] [] [(3, [], .ints [0])] (by decide +kernel)

end Forte.Certificates.sum_bounded_rs

-- Source: unsized_mean.rs
-- SHA-256 of its text: 6deba8061ce0bb1e63501918e35fd8796b46ec269a4cc0b57f0a28d435662ae1
namespace Forte.Certificates.unsized_mean_rs

noncomputable def table : Checker.Table :=
  (.split 1
    (.only 0 Statement.unsized_mean_rs.fn_unsized_sum.signature)
    (.only 1 Statement.unsized_mean_rs.fn_mean_age.signature))

-- The derivation of `unsized_sum`.
-- Variables: 0 lo, 1 hi
noncomputable def steps_fn_unsized_sum : List Checker.Step := [
  -- Line 7: SBag::clamp
  Checker.Step.call [[n1]] [x0, x1] [
    -- lo <= hi
    (Checker.Why.fact (nat_lit 0))],
  -- Line 7: SBagBnd::sum
  call1_2 [n1] x0 x1,
  -- The result fits the signature.
  Checker.Step.fit [] []]

theorem fn_unsized_sum.checks :
    Checker.checks Statement.unsized_mean_rs.crate table 0 Statement.unsized_mean_rs.fn_unsized_sum.decl
      (steps_fn_unsized_sum) = true := by
  decide +kernel

-- The derivation of `mean_age`.
-- Variables: 0 budget.eps, 1 seed
noncomputable def steps_fn_mean_age : List Checker.Step := [
  -- Line 13: Budget::split
  Checker.Step.call [] [x0, n500000] [
    -- budget.eps >= 500000
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 1), (nat_lit 4)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round h0)))))],
  -- Line 14: unsized_sum
  call0_2 n0 n125,
  -- Line 14: laplace_release_x
  -- New variables: 2 laplace_release_a()
  call0_4 n125 n500000 n250 x1,
  -- Line 15: SBag::count
  call1_0 [n1],
  -- Line 15: i64::add
  call0_2 x1 n1,
  -- Line 15: laplace_release_x
  -- New variables: 3 laplace_release_a()
  Checker.Step.call [] [n1, (Ix.sub x0 n500000), n2, (Ix.add x1 n1)] [
    -- 1000000 * 1 <= (budget.eps - 500000) * 2
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add h1 (Arith.Combination.round (Arith.Combination.divide (nat_lit 2) h0))))))],
  -- Line 16: i64::le
  call0_2 x3 n0,
  -- Line 16: bool::not
  Checker.Step.call [] [(Ix.sub n1 (Ix.app Fn.less n0 x3))] [
    -- (laplace_release_a() > 0 || 1 - (if laplace_release_a() > 0 { 1 } else { 0 }) > 0) && (1 - (if laplace_release_a() > 0 { 1 } else { 0 }) <= 0 || laplace_release_a() <= 0)
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0)] (Arith.Refutation.law (Arith.Law.define Fn.less n0 x3) (Arith.Refutation.cases (nat_lit 3) (Arith.Refutation.cases (nat_lit 4) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h2)) (Arith.Refutation.absurd (Arith.Combination.add h3 h1))) (Arith.Refutation.cases (nat_lit 4) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.times (Ix.lit (Int.negSucc (nat_lit 0))) h1) (Arith.Combination.round h2))) (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h3) h0)))))))],
  -- Line 16: after the `if`,
  --   its value: i64[if]
  -- New variables: 4 if
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x4)]
    []
    (Shape.int x4),
  -- Line 16: i64::div
  call0_2 x2 x3,
  -- Line 16: the first branch reaches the join.
  Checker.Step.fit [(Ix.app Fn.quot x2 x3)] [],
  -- Line 16: the second branch reaches the join.
  Checker.Step.fit [n0] [],
  -- The result fits the signature.
  Checker.Step.fit [x4] []]

theorem fn_mean_age.checks :
    Checker.checks Statement.unsized_mean_rs.crate table 1 Statement.unsized_mean_rs.fn_mean_age.decl
      (steps_fn_mean_age) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.unsized_mean_rs.crate table Statement.unsized_mean_rs.crate.functions :=
  .cons fn_unsized_sum.checks <|
  .cons fn_mean_age.checks <|
  .nil

-- #[spec(fn(rows: &SBag[1, 0, 0], lo: i64, hi: i64{hi >= lo}) -> SInt[max(abs(lo), abs(hi)), 0, 0])]
-- pub fn unsized_sum(rows: &SBag, lo: i64, hi: i64) -> SInt
theorem fn_unsized_sum : Statement.unsized_mean_rs.fn_unsized_sum :=
  all_check.keeps rfl

-- Some arguments of `unsized_sum` meet every hypothesis, and it returns on them.
theorem fn_unsized_sum.runs : Statement.unsized_mean_rs.fn_unsized_sum.runs :=
  Example.runs [Int.neg 1, Int.neg 1] [] [] (by decide +kernel)

-- #[spec(fn(ages: &SBag[1, 0, 0], budget: Budget{b: b.eps >= 1_000_000}, seed: u64) -> i64)]
-- pub fn mean_age(ages: &SBag, budget: Budget, seed: u64) -> i64
theorem fn_mean_age : Statement.unsized_mean_rs.fn_mean_age :=
  all_check.keeps rfl

-- The privacy loss of `mean_age` is at most budget.eps millionths of ε per unit of source distance.
theorem fn_mean_age.privacy : Statement.unsized_mean_rs.fn_mean_age.privacy :=
  Checker.loses_at_most fn_mean_age (by decide +kernel)

-- `mean_age` is ε-differentially private, with ε = budget.eps / 1000000 per unit of source distance.
theorem fn_mean_age.differential_privacy : Statement.unsized_mean_rs.fn_mean_age.differential_privacy :=
  Privacy.certified fn_mean_age fn_mean_age.privacy (by decide +kernel)

-- Some arguments of `mean_age` meet every hypothesis, and it returns on them.
theorem fn_mean_age.runs : Statement.unsized_mean_rs.fn_mean_age.runs :=
  Example.runs [1000000, 3] [125, 1] [] (by decide +kernel)

end Forte.Certificates.unsized_mean_rs

-- Source: visits.rs
-- SHA-256 of its text: d56ace93ad4f6eb9c3aa02d8797b50d1f4d0a3f8844856a7f58772f15a817147
namespace Forte.Certificates.visits_rs

noncomputable def table : Checker.Table :=
  (.only 0 Statement.visits_rs.fn_urgent_cost.signature)

-- The derivation of `urgent_cost`.
noncomputable def steps_fn_urgent_cost : List Checker.Step := [
  -- Line 8: SUsers::filter
  call1_1 [n1] n0,
  -- Line 8: SUsers::truncate
  call1_1 [n1] n3,
  -- Line 9: STable::map
  call1_1 [n3] n0,
  -- Line 9: SBag::clamp
  call1_2 [n3] n0 n500,
  -- Line 9: SBagBnd::sum
  call1_2 [n3] n0 n500,
  -- Line 10: laplace_release_x
  -- New variables: 0 laplace_release_a()
  call0_4 n1500 n1000000 n1500 n0,
  -- The result fits the signature.
  Checker.Step.fit [x0] []]

theorem fn_urgent_cost.checks :
    Checker.checks Statement.visits_rs.crate table 0 Statement.visits_rs.fn_urgent_cost.decl
      (steps_fn_urgent_cost) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.visits_rs.crate table Statement.visits_rs.crate.functions :=
  .cons fn_urgent_cost.checks <|
  .nil

-- #[spec(fn(visits: &SUsers<Visit>[1, 0, 0], budget: Budget[1_000_000]) -> i64)]
-- pub fn urgent_cost(visits: &SUsers<Visit>, budget: Budget) -> i64
theorem fn_urgent_cost : Statement.visits_rs.fn_urgent_cost :=
  all_check.keeps rfl

-- The privacy loss of `urgent_cost` is at most 1000000 millionths of ε per unit of source distance.
theorem fn_urgent_cost.privacy : Statement.visits_rs.fn_urgent_cost.privacy :=
  Checker.loses_at_most fn_urgent_cost (by decide +kernel)

-- `urgent_cost` is ε-differentially private, with ε = 1 per unit of source distance.
theorem fn_urgent_cost.differential_privacy : Statement.visits_rs.fn_urgent_cost.differential_privacy :=
  Privacy.certified fn_urgent_cost fn_urgent_cost.privacy (by decide +kernel)

-- Some arguments of `urgent_cost` meet every hypothesis, and it returns on them.
theorem fn_urgent_cost.runs : Statement.visits_rs.fn_urgent_cost.runs :=
  Example.runs [] [0] [] (by decide +kernel)

end Forte.Certificates.visits_rs

-- Source: weekday.rs
-- SHA-256 of its text: 67d6b9d852369151bd7b5f054d4b3fb4423dc36dc4f63fa4f5c73f193742a5cb
namespace Forte.Certificates.weekday_rs

noncomputable def table : Checker.Table :=
  (.only 1 Statement.weekday_rs.fn_weekday_report.signature)

-- The derivation of `weekday_report`.
-- Variables: 0 n
noncomputable def steps_fn_weekday_report : List Checker.Step := [
  -- Line 14: SVecL1::zeros
  call0_1 n7,
  -- Line 15: the loop's invariant is
  --   slots: SVecL1[rounds, 0, 0]
  --   %day: i64[rounds]
  --   rounds >= 0
  --   rounds <= n
  -- New variables: 1 rounds
  Checker.Step.family (nat_lit 1)
    [(Formula.whole x1), (Formula.le n0 x1), (Formula.le x1 x0)]
    [((nat_lit 1), (Shape.sens Kind.l1 [] (EnvIx.coords [x1, n0, n0]))), ((nat_lit 2), (Shape.int x1))]
    Shape.moved,
  -- Line 15: the invariant holds on entry.
  Checker.Step.fit [n0] [
    -- n >= 0
    (Checker.Why.fact (nat_lit 0))],
  -- Line 15: i64::lt
  call0_2 x1 x0,
  -- Line 16: i64::rem
  call0_2 x1 n7,
  -- Line 16: visits_on
  Checker.Step.call [] [x1] [
    -- rounds >= 0
    (Checker.Why.fact (nat_lit 2))],
  -- Line 16: SVecL1::add_at
  call2_1 [x1] [n1] (Ix.sub x1 (Ix.mul n7 (Ix.app Fn.quot x1 n7))),
  -- Line 15: i64::add
  call0_2 x1 n1,
  -- Line 15: the body keeps the invariant.
  Checker.Step.fit [(Ix.add x1 n1)] [
    -- rounds + 1 >= 0
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 2), (nat_lit 3)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h0) h1)))),
    -- rounds + 1 <= n
    (Checker.Why.arith (Arith.Proof.mk [(nat_lit 0), (nat_lit 3), (nat_lit 5)] (Arith.Refutation.absurd (Arith.Combination.add (Arith.Combination.round h1) (Arith.Combination.round h0)))))],
  -- The result fits the signature.
  Checker.Step.fit [] [
    -- rounds <= n
    (Checker.Why.fact (nat_lit 1))]]

theorem fn_weekday_report.checks :
    Checker.checks Statement.weekday_rs.crate table 1 Statement.weekday_rs.fn_weekday_report.decl
      (steps_fn_weekday_report) = true := by
  decide +kernel

theorem all_check :
    Checker.AllCheck Statement.weekday_rs.crate table Statement.weekday_rs.crate.functions :=
  .cons fn_weekday_report.checks <|
  .nil

-- #[spec(fn(n: usize) -> SVecL1{v: v.a <= n && v.b == 0 && v.c == 0})]
-- pub fn weekday_report(n: usize) -> SVecL1
theorem fn_weekday_report : Statement.weekday_rs.fn_weekday_report :=
  all_check.keeps rfl

-- Some arguments of `weekday_report` meet every hypothesis, and it returns on them.
theorem fn_weekday_report.runs : Statement.weekday_rs.fn_weekday_report.runs :=
  Example.runs [0] [] [(0, [], .int 0)] (by decide +kernel)

end Forte.Certificates.weekday_rs
