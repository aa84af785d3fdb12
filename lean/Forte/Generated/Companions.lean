import Forte.Algebra.Rationals
import Forte.Spec.Library.MachineSum
import Forte.Spec.Library.Reference
import Forte.Spec.Library.Scheme
import Forte.Spec.Library.Stability
/-!
# Chains, the paper's sum of squares, the checked sum, and neighbouring files

Emitted from `pyforte/export/templates/companions.lean.j2`. Do not edit.
-/
namespace Forte

/-- Two stable maps, one after the other, are stable at the product of their constants. -/
def Statement.chain_tt_product : Prop :=
  ∀ (R : Type) [OrderedField R] (m₀ m₁ m₂ : Metric R) (t0 t1 : Val R → Val R),
    ∀ c0 c1 : Int, Stable m₀ m₁ (ofInt c0) t0 → Stable m₁ m₂ (ofInt c1) t1 →
    Stable m₀ m₂ (ofInt c1 * ofInt c0) fun v => t1 (t0 v)

/-- For all constants, a chain of two scalings is stable at no smaller constant. -/
def Statement.chain_tt_product_tight : Prop :=
  ∀ (R : Type) [OrderedField R] (c0 c1 : Int), 0 ≤ c0 → 0 ≤ c1 →
    ∃ (m : Metric R) (t0 t1 : Val R → Val R),
      Stable m m (ofInt c0) t0 ∧ Stable m m (ofInt c1) t1 ∧
      ∀ c, Stable m m c (fun v => t1 (t0 v)) → (ofInt c1 * ofInt c0) ≤ c

/-- The paper's constant hi² − lo² for a sum of squares is false: on [−5, 5] it is 0, and one row
moves the sum by 25. -/
def Statement.sum_squares_refutation : Prop :=
  ¬∀ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) ≤ dot (scaleEnv (ofInt hi * ofInt hi - ofInt lo * ofInt lo : Q) s) d

/-- Under OpenDP's overflow check every running total fits in an i64, and the wrapping loop gives
the mathematical sum. -/
def Statement.checked_sum : Prop :=
  ∀ (lo hi : Int) (v : List Int), lo ≤ hi → Between lo hi v →
    Ref.size v * max (abs lo) (abs hi) ≤ Machine.largest →
    (∀ i, Machine.Fits (Ref.sum (v.take i))) ∧ Machine.wrappingSum v = Ref.sum v

/-- Seven rows pass the check and sum to i64::MAX exactly. With an eighth, the loop wraps. -/
def Statement.checked_sum_tight : Prop :=
  ∃ (lo hi : Int) (v : List Int), lo ≤ hi ∧ Between lo hi v ∧
    Ref.size v * max (abs lo) (abs hi) ≤ Machine.largest ∧
    Machine.wrappingSum v = Machine.largest ∧
    Machine.wrappingSum (hi :: v) ≠ Ref.sum (hi :: v)

/-- A table, and the same without one person's rows, are at most one person apart, wherever those
rows stood. -/
def Statement.one_person_apart : Prop :=
  ∀ (v : Table) (person : Int),
    let rest := v.filter fun row => decide (owner row ≠ person)
    peopleApart v rest ≤ 1 ∧ peopleApart rest v ≤ 1

end Forte
