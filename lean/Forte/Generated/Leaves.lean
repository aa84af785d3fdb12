import Forte.Spec.Library.Scheme
import Forte.Spec.Library.Tables
import Forte.Spec.Library.World
/-!
# The two-run claim of each primitive

Emitted from `pyforte/primitives/`. Do not edit.
-/
namespace Forte

set_option linter.all false

/-- A source's data moves by at most its own distance. -/
def Statement.from_source_distance : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::from_source_x
  (∀ (d : Env R) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : Int),
    Neighbours d w₁ w₂ →
      ofInt (dist (Ref.injectInt w₁ now source v) (Ref.injectInt w₂ now source v)) ≤ dot (sourceEnv source) d) ∧
  -- SVec::from_source_x
  (∀ (d : Env R) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : List Int),
    Neighbours d w₁ w₂ →
      (Ref.injectRows .rows w₁ now source v).length = (Ref.injectRows .rows w₂ now source v).length ∧
      ofInt (substituted (Ref.injectRows .rows w₁ now source v) (Ref.injectRows .rows w₂ now source v)) ≤ dot (sourceEnv source) d) ∧
  -- SVecL1::from_source_x
  (∀ (d : Env R) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : List Int),
    Neighbours d w₁ w₂ →
      (Ref.injectRows .l1 w₁ now source v).length = (Ref.injectRows .l1 w₂ now source v).length ∧
      ofInt (l1 (Ref.injectRows .l1 w₁ now source v) (Ref.injectRows .l1 w₂ now source v)) ≤ dot (sourceEnv source) d) ∧
  -- SBag::from_source_x
  (∀ (d : Env R) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : List Int),
    Neighbours d w₁ w₂ →
      ofInt (addedOrRemoved (Ref.injectRows .bag w₁ now source v) (Ref.injectRows .bag w₂ now source v)) ≤ dot (sourceEnv source) d)

/-- A public constant does not move. -/
def Statement.constant_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::constant
  (∀ (d : Env R) (c : Int),
      ofInt (dist (Ref.same c) (Ref.same c)) ≤ dot [] d) ∧
  -- SReal::constant
  (∀ (d : Env R) (c : Int),
      dist (Ref.toReal c) (Ref.toReal c) ≤ dot [] d) ∧
  -- SVecL1::zeros
  (∀ (d : Env R) (n : Int),
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot [] d
        ) (Ref.zeros n) (Ref.zeros n)) ∧
  -- SVecLInf::new
  (∀ (d : Env R),
      Ref.empty.length = Ref.empty.length ∧
      ofInt (linf Ref.empty Ref.empty) ≤ dot [] d)

/-- A sum moves by at most the sum of the movements. -/
def Statement.add_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::add, SInt::add_assign
  (∀ (d s t : Env R) (x₁ x₂ y₁ y₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
    ofInt (dist y₁ y₂) ≤ dot t d →
      ofInt (dist (Ref.add x₁ y₁) (Ref.add x₂ y₂)) ≤ dot (addEnv s t) d) ∧
  -- SReal::add, SReal::add_assign
  (∀ (d s t : Env R) (x₁ x₂ y₁ y₂ : R),
    dist x₁ x₂ ≤ dot s d →
    dist y₁ y₂ ≤ dot t d →
      dist (Ref.add x₁ y₁) (Ref.add x₂ y₂) ≤ dot (addEnv s t) d)

/-- A difference moves by at most the sum of the movements. -/
def Statement.sub_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::sub
  (∀ (d s t : Env R) (x₁ x₂ y₁ y₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
    ofInt (dist y₁ y₂) ≤ dot t d →
      ofInt (dist (Ref.sub x₁ y₁) (Ref.sub x₂ y₂)) ≤ dot (addEnv s t) d) ∧
  -- SReal::sub
  (∀ (d s t : Env R) (x₁ x₂ y₁ y₂ : R),
    dist x₁ x₂ ≤ dot s d →
    dist y₁ y₂ ≤ dot t d →
      dist (Ref.sub x₁ y₁) (Ref.sub x₂ y₂) ≤ dot (addEnv s t) d)

/-- A public factor c ≥ 0 scales the movement by c. -/
def Statement.scale_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::scale
  (∀ (d s : Env R) (x₁ x₂ c : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
    0 ≤ (ofInt c : R) →
      ofInt (dist (Ref.scale x₁ c) (Ref.scale x₂ c)) ≤ dot (scaleEnv (ofInt c) s) d) ∧
  -- SReal::scale
  (∀ (d s : Env R) (x₁ x₂ : R) (c : Int),
    dist x₁ x₂ ≤ dot s d →
    0 ≤ (ofInt c : R) →
      dist (Ref.scale x₁ c) (Ref.scale x₂ c) ≤ dot (scaleEnv (ofInt c) s) d)

/-- The bound is reached for every value of the public parameters. -/
def Statement.scale_sensitivity_always_tight : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::scale
  (∀ (c : Int), 0 ≤ (ofInt c : R) →
    ∃ (d s : Env R) (x₁ x₂ : Int),
      ofInt (dist x₁ x₂) ≤ dot s d ∧
      dot s d = 1 ∧
      ofInt (dist (Ref.scale x₁ c) (Ref.scale x₂ c)) = dot (scaleEnv (ofInt c) s) d) ∧
  -- SReal::scale
  (∀ (c : Int), 0 ≤ (ofInt c : R) →
    ∃ (d s : Env R) (x₁ x₂ : R),
      dist x₁ x₂ ≤ dot s d ∧
      dot s d = 1 ∧
      dist (Ref.scale x₁ c) (Ref.scale x₂ c) = dot (scaleEnv (ofInt c) s) d)

/-- A public factor c scales the movement by |c|. -/
def Statement.mul_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::mul
  (∀ (d s : Env R) (x₁ x₂ c : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
      ofInt (dist (Ref.scale x₁ c) (Ref.scale x₂ c)) ≤ dot (scaleEnv (max (ofInt c) (0 - ofInt c) : R) s) d) ∧
  -- SReal::mul
  (∀ (d s : Env R) (x₁ x₂ : R) (c : Int),
    dist x₁ x₂ ≤ dot s d →
      dist (Ref.scale x₁ c) (Ref.scale x₂ c) ≤ dot (scaleEnv (max (ofInt c) (0 - ofInt c) : R) s) d)

/-- Negation keeps the movement. -/
def Statement.neg_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::neg
  (∀ (d s : Env R) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
      ofInt (dist (Ref.opposite x₁) (Ref.opposite x₂)) ≤ dot s d) ∧
  -- SReal::neg
  (∀ (d s : Env R) (x₁ x₂ : R),
    dist x₁ x₂ ≤ dot s d →
      dist (Ref.opposite x₁) (Ref.opposite x₂) ≤ dot s d)

/-- Clamping a number does not increase its movement. -/
def Statement.clamp_lipschitz : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::clamp
  (∀ (d s : Env R) (x₁ x₂ lo hi : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
    (ofInt lo : R) ≤ (ofInt hi : R) →
      ofInt (dist (Ref.clamp x₁ lo hi) (Ref.clamp x₂ lo hi)) ≤ dot s d) ∧
  -- SReal::clamp
  (∀ (d s : Env R) (x₁ x₂ : R) (lo hi : Int),
    dist x₁ x₂ ≤ dot s d →
    (ofInt lo : R) ≤ (ofInt hi : R) →
      dist (Ref.clamp x₁ lo hi) (Ref.clamp x₂ lo hi) ≤ dot s d)

/-- Each copy moves as far as the original. -/
def Statement.dup_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::dup
  (∀ (d s : Env R) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
      ofInt (dist (Ref.dup x₁).1 (Ref.dup x₂).1) ≤ dot s d ∧
      ofInt (dist (Ref.dup x₁).2 (Ref.dup x₂).2) ≤ dot s d) ∧
  -- SReal::dup
  (∀ (d s : Env R) (x₁ x₂ : R),
    dist x₁ x₂ ≤ dot s d →
      dist (Ref.dup x₁).1 (Ref.dup x₂).1 ≤ dot s d ∧
      dist (Ref.dup x₁).2 (Ref.dup x₂).2 ≤ dot s d) ∧
  -- SVecL1::dup
  (∀ (d s : Env R) (x₁ x₂ : List Int),
    x₁.length = x₂.length →
    ofInt (l1 x₁ x₂) ≤ dot s d →
      (Ref.dup x₁).1.length = (Ref.dup x₂).1.length ∧
      ofInt (l1 (Ref.dup x₁).1 (Ref.dup x₂).1) ≤ dot s d ∧
      (Ref.dup x₁).2.length = (Ref.dup x₂).2.length ∧
      ofInt (l1 (Ref.dup x₁).2 (Ref.dup x₂).2) ≤ dot s d)

/-- Exact division by a public n > 0 divides the movement by n. -/
def Statement.div_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::div
  (∀ (d s : Env R) (x₁ x₂ n : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
    0 < (ofInt n : R) →
      Follows (fun r₁ r₂ : R =>
          dist r₁ r₂ ≤ dot (scaleEnv (1 / ofInt n : R) s) d
        ) (Ref.divide x₁ n) (Ref.divide x₂ n)) ∧
  -- SReal::div
  (∀ (d s : Env R) (x₁ x₂ : R) (n : Int),
    dist x₁ x₂ ≤ dot s d →
    0 < (ofInt n : R) →
      Follows (fun r₁ r₂ : R =>
          dist r₁ r₂ ≤ dot (scaleEnv (1 / ofInt n : R) s) d
        ) (Ref.divideReal x₁ n) (Ref.divideReal x₂ n))

/-- A magnitude moves no further than its number. -/
def Statement.abs_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::abs
  ∀ (d s : Env R) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d →
      ofInt (dist (Ref.magnitude x₁) (Ref.magnitude x₂)) ≤ dot s d

/-- A minimum or a maximum moves by the larger of two movements. -/
def Statement.extremum_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SInt::min
  (∀ (d : Distances R) (s t : Env R) (x₁ x₂ y₁ y₂ : Int),
    d.Proper →
    ofInt (dist x₁ x₂) ≤ dot s d.each →
    ofInt (dist y₁ y₂) ≤ dot t d.each →
      ofInt (dist (Ref.least x₁ y₁) (Ref.least x₂ y₂)) ≤ dot (maxEnv s t) d.each) ∧
  -- SInt::max
  (∀ (d : Distances R) (s t : Env R) (x₁ x₂ y₁ y₂ : Int),
    d.Proper →
    ofInt (dist x₁ x₂) ≤ dot s d.each →
    ofInt (dist y₁ y₂) ≤ dot t d.each →
      ofInt (dist (Ref.greatest x₁ y₁) (Ref.greatest x₂ y₂)) ≤ dot (maxEnv s t) d.each)

/-- Clamping substitutes no further rows. -/
def Statement.clamp_rowwise_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::clamp
  ∀ (d s : Env R) (v₁ v₂ : List Int) (lo hi : Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    (ofInt lo : R) ≤ (ofInt hi : R) →
      (Ref.clampRows v₁ lo hi).length = (Ref.clampRows v₂ lo hi).length ∧
      ofInt (substituted (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) ≤ dot s d ∧
      lo ≤ hi ∧
      Between lo hi (Ref.clampRows v₁ lo hi) ∧
      Between lo hi (Ref.clampRows v₂ lo hi)

/-- Every clamped row lies between lo and hi. -/
def Statement.clamp_bounded : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::clamp, SBag::clamp
  ∀ (v₁ : List Int) (lo hi : Int),
    (ofInt lo : R) ≤ (ofInt hi : R) →
      Between lo hi (Ref.clampRows v₁ lo hi)

/-- A map of each row substitutes no further rows. -/
def Statement.map_vals_subst_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::bucketize
  ∀ (d s : Env R) (v₁ v₂ edges : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      (Ref.bucketize v₁ edges).length = (Ref.bucketize v₂ edges).length ∧
      ofInt (substituted (Ref.bucketize v₁ edges) (Ref.bucketize v₂ edges)) ≤ dot s d

/-- A substituted row moves a histogram by 2 in L1. -/
def Statement.histogram_subst_l1 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::histogram
  ∀ (d s : Env R) (v₁ v₂ : List Int) (bins : Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot (scaleEnv 2 s) d
        ) (Ref.histogram v₁ bins) (Ref.histogram v₂ bins)

/-- A substituted row moves the count at or below each candidate by at most 1. -/
def Statement.count_le_subst_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::prefix_counts
  ∀ (d s : Env R) (v₁ v₂ candidates : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      (Ref.prefixCounts v₁ candidates).length = (Ref.prefixCounts v₂ candidates).length ∧
      ofInt (linf (Ref.prefixCounts v₁ candidates) (Ref.prefixCounts v₂ candidates)) ≤ dot s d

/-- A substituted row moves each score of the num/den quantile by at most den. -/
def Statement.quantile_scores_subst_linf : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::quantile_scores
  ∀ (d s : Env R) (v₁ v₂ candidates : List Int) (num den : Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    0 ≤ (ofInt num : R) →
    (ofInt num : R) ≤ (ofInt den : R) →
      (Ref.quantileScores v₁ candidates num den).length = (Ref.quantileScores v₂ candidates num den).length ∧
      ofInt (linf (Ref.quantileScores v₁ candidates num den) (Ref.quantileScores v₂ candidates num den)) ≤ dot (scaleEnv (ofInt den) s) d

/-- A sized vector has the same length in both runs. -/
def Statement.length_invariant : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::count
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      ofInt (dist (Ref.size v₁) (Ref.size v₂)) ≤ dot [] d) ∧
  -- SVec::len
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      (Ref.size v₁) = (Ref.size v₂) ∧
      0 ≤ (ofInt (Ref.size v₁) : R)) ∧
  -- SVecBnd::count
  (∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.size v₁) (Ref.size v₂)) ≤ dot [] d) ∧
  -- SVecL1::len
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      (Ref.size v₁) = (Ref.size v₂) ∧
      0 ≤ (ofInt (Ref.size v₁) : R)) ∧
  -- SVecLInf::len
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (linf v₁ v₂) ≤ dot s d →
      (Ref.size v₁) = (Ref.size v₂) ∧
      0 ≤ (ofInt (Ref.size v₁) : R)) ∧
  -- SVecL2::len
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    WithinL2 v₁ v₂ (dot s d) →
      (Ref.size v₁) = (Ref.size v₂) ∧
      0 ≤ (ofInt (Ref.size v₁) : R))

/-- A substituted row moves a bounded sum by at most hi − lo. -/
def Statement.sum_clamped_k_subst_diameter : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecBnd::sum
  ∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) ≤ dot (scaleEnv (ofInt hi - ofInt lo : R) s) d

/-- The bound is reached for every value of the public parameters. -/
def Statement.sum_clamped_k_subst_diameter_always_tight : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecBnd::sum
  ∀ (lo hi : Int), lo ≤ hi →
    ∃ (d s : Env R) (v₁ v₂ : List Int),
      v₁.length = v₂.length ∧
      ofInt (substituted v₁ v₂) ≤ dot s d ∧
      Between lo hi v₁ ∧
      Between lo hi v₂ ∧
      dot s d = 1 ∧
      ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) = dot (scaleEnv (ofInt hi - ofInt lo : R) s) d

/-- A substituted row moves a sum of squares by at most the largest square between the bounds less the smallest. -/
def Statement.sum_squares_bounded_k_subst : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecBnd::sum_squares
  ∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) ≤ dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) - max 0 (max (ofInt lo) (0 - ofInt hi)) * max 0 (max (ofInt lo) (0 - ofInt hi)) : R) s) d

/-- The bound is reached for every value of the public parameters. -/
def Statement.sum_squares_bounded_k_subst_always_tight : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecBnd::sum_squares
  ∀ (lo hi : Int), lo ≤ hi →
    ∃ (d s : Env R) (v₁ v₂ : List Int),
      v₁.length = v₂.length ∧
      ofInt (substituted v₁ v₂) ≤ dot s d ∧
      Between lo hi v₁ ∧
      Between lo hi v₂ ∧
      dot s d = 1 ∧
      ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) = dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) - max 0 (max (ofInt lo) (0 - ofInt hi)) * max 0 (max (ofInt lo) (0 - ofInt hi)) : R) s) d

/-- One substituted row of n moves the sum of squared deviations from the mean by at most (hi − lo)²(n − 1)/n. -/
def Statement.sum_squared_deviations_subst : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecBnd::sum_squared_deviations
  ∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int) (n : Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
    0 < (ofInt n : R) →
      Follows (fun r₁ r₂ : R =>
          dist r₁ r₂ ≤ dot (scaleEnv ((ofInt hi - ofInt lo) * (ofInt hi - ofInt lo) * (ofInt n - 1) / ofInt n : R) s) d
        ) (Ref.sumSquaredDeviations v₁ n) (Ref.sumSquaredDeviations v₂ n)

/-- A sum moves by at most the L1 distance. -/
def Statement.sum_le_sum_absdiff : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::sum
  ∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) ≤ dot s d

/-- Each running total moves by at most the L1 distance. -/
def Statement.prefix_sums_l1_linf : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::prefix_sums
  ∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      (Ref.prefixSums v₁).length = (Ref.prefixSums v₂).length ∧
      ofInt (linf (Ref.prefixSums v₁) (Ref.prefixSums v₂)) ≤ dot s d

/-- Summing each run of k entries does not increase the L1 distance. -/
def Statement.chunk_sums_l1_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::chunk_sums
  ∀ (d s : Env R) (v₁ v₂ : List Int) (k : Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
    0 < (ofInt k : R) →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot s d
        ) (Ref.chunkSums v₁ k) (Ref.chunkSums v₂ k)

/-- The L1 distances of joined vectors add up. -/
def Statement.concat_l1_additive : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::concat, SVecL1::concat_assign
  ∀ (d s t : Env R) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length →
    ofInt (l1 u₁ u₂) ≤ dot s d →
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot t d →
      (Ref.concat u₁ v₁).length = (Ref.concat u₂ v₂).length ∧
      ofInt (l1 (Ref.concat u₁ v₁) (Ref.concat u₂ v₂)) ≤ dot (addEnv s t) d

/-- Adding a number at a public index adds its movement to the L1 distance. -/
def Statement.add_at_l1 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::add_at
  ∀ (d s t : Env R) (v₁ v₂ : List Int) (i y₁ y₂ : Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
    ofInt (dist y₁ y₂) ≤ dot t d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot (addEnv s t) d
        ) (Ref.addAt v₁ i y₁) (Ref.addAt v₂ i y₂)

/-- An entry moves no further than its vector. -/
def Statement.get_sensitivity : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::get
  (∀ (d s : Env R) (v₁ v₂ : List Int) (i : Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      Follows (fun r₁ r₂ : Int =>
          ofInt (dist r₁ r₂) ≤ dot s d
        ) (Ref.getAt v₁ i) (Ref.getAt v₂ i)) ∧
  -- SVecLInf::get
  (∀ (d s : Env R) (v₁ v₂ : List Int) (i : Int),
    v₁.length = v₂.length →
    ofInt (linf v₁ v₂) ≤ dot s d →
      Follows (fun r₁ r₂ : Int =>
          ofInt (dist r₁ r₂) ≤ dot s d
        ) (Ref.getAt v₁ i) (Ref.getAt v₂ i))

/-- The L1 distances of two vectors that are added or subtracted add up. -/
def Statement.entrywise_l1 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::add
  (∀ (d s t : Env R) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length →
    ofInt (l1 u₁ u₂) ≤ dot s d →
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot t d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot (addEnv s t) d
        ) (Ref.addVectors u₁ v₁) (Ref.addVectors u₂ v₂)) ∧
  -- SVecL1::sub
  (∀ (d s t : Env R) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length →
    ofInt (l1 u₁ u₂) ≤ dot s d →
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot t d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot (addEnv s t) d
        ) (Ref.subVectors u₁ v₁) (Ref.subVectors u₂ v₂))

/-- An offset, a clamp or a magnitude of each entry does not increase the L1 distance. -/
def Statement.each_entry_l1 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::offset
  (∀ (d s : Env R) (v₁ v₂ shift : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot s d
        ) (Ref.addVectors v₁ shift) (Ref.addVectors v₂ shift)) ∧
  -- SVecL1::clamp
  (∀ (d s : Env R) (v₁ v₂ : List Int) (lo hi : Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
    (ofInt lo : R) ≤ (ofInt hi : R) →
      (Ref.clampRows v₁ lo hi).length = (Ref.clampRows v₂ lo hi).length ∧
      ofInt (l1 (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) ≤ dot s d) ∧
  -- SVecL1::abs
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      (Ref.magnitudes v₁).length = (Ref.magnitudes v₂).length ∧
      ofInt (l1 (Ref.magnitudes v₁) (Ref.magnitudes v₂)) ≤ dot s d)

/-- No entry moves by more than the L1 distance. -/
def Statement.to_linf_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::to_linf
  ∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      (Ref.sameVector v₁).length = (Ref.sameVector v₂).length ∧
      ofInt (linf (Ref.sameVector v₁) (Ref.sameVector v₂)) ≤ dot s d

/-- With a further entry, a vector moves by the larger of the two movements. -/
def Statement.push_linf : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecLInf::push
  ∀ (d : Distances R) (s t : Env R) (v₁ v₂ : List Int) (x₁ x₂ : Int),
    d.Proper →
    v₁.length = v₂.length →
    ofInt (linf v₁ v₂) ≤ dot s d.each →
    ofInt (dist x₁ x₂) ≤ dot t d.each →
      (Ref.push v₁ x₁).length = (Ref.push v₂ x₂).length ∧
      ofInt (linf (Ref.push v₁ x₁) (Ref.push v₂ x₂)) ≤ dot (maxEnv s t) d.each

/-- The L2 distance is at most the L1 distance. -/
def Statement.to_l2_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL1::to_l2
  ∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot s d →
      (Ref.sameVector v₁).length = (Ref.sameVector v₂).length ∧
      WithinL2 (Ref.sameVector v₁) (Ref.sameVector v₂) (dot s d)

/-- A substituted row moves a histogram by at most 1.414214 in L2. -/
def Statement.histogram_subst_l2 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::histogram_l2
  ∀ (d s : Env R) (v₁ v₂ : List Int) (bins : Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          WithinL2 r₁ r₂ (dot (scaleEnv (1414214 / 1000000 : R) s) d)
        ) (Ref.histogram v₁ bins) (Ref.histogram v₂ bins)

/-- Minkowski's inequality: the L2 distances of two terms add up. -/
def Statement.add_l2 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL2::add
  ∀ (d s t : Env R) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length →
    WithinL2 u₁ u₂ (dot s d) →
    v₁.length = v₂.length →
    WithinL2 v₁ v₂ (dot t d) →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          WithinL2 r₁ r₂ (dot (addEnv s t) d)
        ) (Ref.addVectors u₁ v₁) (Ref.addVectors u₂ v₂)

/-- Joined vectors move by at most the sum of their L2 distances. -/
def Statement.concat_l2 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVecL2::concat
  ∀ (d s t : Env R) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length →
    WithinL2 u₁ u₂ (dot s d) →
    v₁.length = v₂.length →
    WithinL2 v₁ v₂ (dot t d) →
      (Ref.concat u₁ v₁).length = (Ref.concat u₂ v₂).length ∧
      WithinL2 (Ref.concat u₁ v₁) (Ref.concat u₂ v₂) (dot (addEnv s t) d)

/-- A substituted row is one removed and one added. -/
def Statement.to_bag_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SVec::to_bag
  ∀ (d s : Env R) (v₁ v₂ : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.toBag v₁) (Ref.toBag v₂)) ≤ dot (scaleEnv 2 s) d

/-- An added row moves the count by 1. -/
def Statement.bag_count_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::count
  (∀ (d s : Env R) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (dist (Ref.size v₁) (Ref.size v₂)) ≤ dot s d) ∧
  -- SBagBnd::count
  (∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.size v₁) (Ref.size v₂)) ≤ dot s d)

/-- An added row moves the number of distinct rows by at most 1. -/
def Statement.count_distinct_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::count_distinct
  ∀ (d s : Env R) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (dist (Ref.countDistinct v₁) (Ref.countDistinct v₂)) ≤ dot s d

/-- An added row moves a histogram by at most 1 in L1. -/
def Statement.bag_histogram_l1 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::histogram
  ∀ (d s : Env R) (v₁ v₂ : List Int) (bins : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot s d
        ) (Ref.histogram v₁ bins) (Ref.histogram v₂ bins)

/-- A map of each row adds or removes no further rows. -/
def Statement.bag_map_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::bucketize
  ∀ (d s : Env R) (v₁ v₂ edges : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.bucketize v₁ edges) (Ref.bucketize v₂ edges)) ≤ dot s d

/-- Keeping the rows from lo to hi adds or removes no further rows. -/
def Statement.bag_filter_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::filter_range
  ∀ (d s : Env R) (v₁ v₂ : List Int) (lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.filterRange v₁ lo hi) (Ref.filterRange v₂ lo hi)) ≤ dot s d

/-- Clamping adds or removes no further rows. -/
def Statement.bag_clamp_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::clamp
  ∀ (d s : Env R) (v₁ v₂ : List Int) (lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    (ofInt lo : R) ≤ (ofInt hi : R) →
      ofInt (addedOrRemoved (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) ≤ dot s d ∧
      lo ≤ hi ∧
      Between lo hi (Ref.clampRows v₁ lo hi) ∧
      Between lo hi (Ref.clampRows v₂ lo hi)

/-- An added row moves each score of the num/den quantile by at most max(num, den − num). -/
def Statement.bag_quantile_scores_linf : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBag::quantile_scores
  ∀ (d s : Env R) (v₁ v₂ candidates : List Int) (num den : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    0 ≤ (ofInt num : R) →
    (ofInt num : R) ≤ (ofInt den : R) →
      (Ref.quantileScores v₁ candidates num den).length = (Ref.quantileScores v₂ candidates num den).length ∧
      ofInt (linf (Ref.quantileScores v₁ candidates num den) (Ref.quantileScores v₂ candidates num den)) ≤ dot (scaleEnv (max (ofInt num) (ofInt den - ofInt num) : R) s) d

/-- An added row moves a bounded sum by at most max(|lo|, |hi|). -/
def Statement.bag_sum_bounded : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBagBnd::sum
  ∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) ≤ dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : R) s) d

/-- The bound is reached for every value of the public parameters. -/
def Statement.bag_sum_bounded_always_tight : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBagBnd::sum
  ∀ (lo hi : Int), lo ≤ hi →
    ∃ (d s : Env R) (v₁ v₂ : List Int),
      ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
      Between lo hi v₁ ∧
      Between lo hi v₂ ∧
      dot s d = 1 ∧
      ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) = dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : R) s) d

/-- An added row moves a sum of squares by at most max(lo², hi²). -/
def Statement.bag_sum_squares_bounded : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBagBnd::sum_squares
  ∀ (d s : Env R) (lo hi : Int) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    lo ≤ hi →
    Between lo hi v₁ →
    Between lo hi v₂ →
      ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) ≤ dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) : R) s) d

/-- The bound is reached for every value of the public parameters. -/
def Statement.bag_sum_squares_bounded_always_tight : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SBagBnd::sum_squares
  ∀ (lo hi : Int), lo ≤ hi →
    ∃ (d s : Env R) (v₁ v₂ : List Int),
      ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
      Between lo hi v₁ ∧
      Between lo hi v₂ ∧
      dot s d = 1 ∧
      ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) = dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) : R) s) d

/-- Whatever its test, a filter adds or removes no further rows. -/
def Statement.filter_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- STable::filter
  (∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.filterRows fs v₁ captured) (Ref.filterRows fs v₂ captured)) ≤ dot s d) ∧
  -- SBag::filter
  (∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.filterNumbers fs v₁ captured) (Ref.filterNumbers fs v₂ captured)) ≤ dot s d)

/-- Whatever its test, a filter adds or removes no further people. -/
def Statement.filter_people_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SUsers::filter
  ∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int),
    ofInt (peopleApart v₁ v₂) ≤ dot s d →
      ofInt (peopleApart (Ref.filterRows fs v₁ captured) (Ref.filterRows fs v₂ captured)) ≤ dot s d

/-- Whatever its function, a map changes no further rows than differed. -/
def Statement.map_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- STable::map
  (∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.mapRows fs v₁ captured) (Ref.mapRows fs v₂ captured)) ≤ dot s d) ∧
  -- SBag::map
  (∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (addedOrRemoved (Ref.mapNumbers fs v₁ captured) (Ref.mapNumbers fs v₂ captured)) ≤ dot s d) ∧
  -- SVec::map
  (∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ captured : List Int),
    v₁.length = v₂.length →
    ofInt (substituted v₁ v₂) ≤ dot s d →
      (Ref.mapNumbers fs v₁ captured).length = (Ref.mapNumbers fs v₂ captured).length ∧
      ofInt (substituted (Ref.mapNumbers fs v₁ captured) (Ref.mapNumbers fs v₂ captured)) ≤ dot s d)

/-- An added row moves the count by 1. -/
def Statement.count_rows_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- STable::count
  ∀ (d s : Env R) (v₁ v₂ : Table),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
      ofInt (dist (Ref.countRows v₁) (Ref.countRows v₂)) ≤ dot s d

/-- Whatever its key and value, an added row moves the groups' sums by at most max(|lo|, |hi|) in L1. -/
def Statement.sum_by_l1 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- STable::sum_by
  ∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int) (groups lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    (ofInt lo : R) ≤ (ofInt hi : R) →
      Follows (fun r₁ r₂ : List Int =>
          r₁.length = r₂.length ∧
          ofInt (l1 r₁ r₂) ≤ dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : R) s) d
        ) (Ref.sumBy fs v₁ captured groups lo hi) (Ref.sumBy fs v₂ captured groups lo hi)

/-- Whatever its vector, an added row moves a clipped sum by at most c in L2. -/
def Statement.clipped_sum_l2 : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- STable::clipped_sum
  ∀ (d s : Env R) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int) (c : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d →
    0 ≤ (ofInt c : R) →
      (Ref.clippedSum fs v₁ captured c).length = (Ref.clippedSum fs v₂ captured c).length ∧
      WithinL2 (Ref.clippedSum fs v₁ captured c) (Ref.clippedSum fs v₂ captured c) (dot (scaleEnv (ofInt c) s) d)

/-- An added person moves the count by 1. -/
def Statement.count_people_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SUsers::count_users
  ∀ (d s : Env R) (v₁ v₂ : Table),
    ofInt (peopleApart v₁ v₂) ≤ dot s d →
      ofInt (dist (Ref.countPeople v₁) (Ref.countPeople v₂)) ≤ dot s d

/-- An added person adds at most k rows to each person's first k. -/
def Statement.truncate_stable : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- SUsers::truncate
  ∀ (d s : Env R) (v₁ v₂ : Table) (k : Int),
    ofInt (peopleApart v₁ v₂) ≤ dot s d →
    0 ≤ (ofInt k : R) →
      ofInt (addedOrRemoved (Ref.truncate v₁ k) (Ref.truncate v₂ k)) ≤ dot (scaleEnv (ofInt k) s) d

/-- At every output, a calibrated Laplace release loses at most its budget, per unit of source distance. -/
def Statement.laplace_calibration : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- laplace_release_x
  (∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ eps scale seed : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    ofInt (dist v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each →
    0 ≤ eps →
    0 < (ofInt scale : R) →
    1000000 * sens ≤ (ofInt eps : R) * (ofInt scale : R) →
      (Ref.laplace w₁ now source v₁ eps scale seed).value = (Ref.laplace w₂ now source v₂ eps scale seed).value ∧
      Pays d (Credit.of (ofInt eps) 0) (Ref.laplace w₁ now source v₁ eps scale seed).draws (Ref.laplace w₂ now source v₂ eps scale seed).draws) ∧
  -- laplace_release_vec_x
  (∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ : List Int) (eps scale seed : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    v₁.length = v₂.length →
    ofInt (l1 v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each →
    0 ≤ eps →
    0 < (ofInt scale : R) →
    1000000 * sens ≤ (ofInt eps : R) * (ofInt scale : R) →
      (Ref.laplaceVec w₁ now source v₁ eps scale seed).value = (Ref.laplaceVec w₂ now source v₂ eps scale seed).value ∧
      0 ≤ (ofInt (Int.ofNat (Ref.laplaceVec w₁ now source v₁ eps scale seed).value.length) : R) ∧
      Pays d (Credit.of (ofInt eps) 0) (Ref.laplaceVec w₁ now source v₁ eps scale seed).draws (Ref.laplaceVec w₂ now source v₂ eps scale seed).draws)

/-- A calibrated selection costs at most its budget, per unit of source distance, however many candidates it has. -/
def Statement.selection_calibration : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- select_max_x
  (∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ : List Int) (eps scale : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    v₁.length = v₂.length →
    ofInt (linf v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each →
    0 ≤ eps →
    0 < (ofInt scale : R) →
    2000000 * sens ≤ (ofInt eps : R) * (ofInt scale : R) →
      Follows (fun r₁ r₂ : Released Int =>
          r₁.value = r₂.value ∧
          0 ≤ (ofInt r₁.value : R) ∧
          Pays d (Credit.of (ofInt eps) 0) r₁.draws r₂.draws
        ) (Ref.selectMax w₁ now source v₁ eps scale) (Ref.selectMax w₂ now source v₂ eps scale)) ∧
  -- select_min_x
  (∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ : List Int) (eps scale : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    v₁.length = v₂.length →
    ofInt (linf v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each →
    0 ≤ eps →
    0 < (ofInt scale : R) →
    2000000 * sens ≤ (ofInt eps : R) * (ofInt scale : R) →
      Follows (fun r₁ r₂ : Released Int =>
          r₁.value = r₂.value ∧
          0 ≤ (ofInt r₁.value : R) ∧
          Pays d (Credit.of (ofInt eps) 0) r₁.draws r₂.draws
        ) (Ref.selectMin w₁ now source v₁ eps scale) (Ref.selectMin w₂ now source v₂ eps scale))

/-- A calibrated AboveThreshold costs at most its budget, per unit of source distance, however many queries it tests. -/
def Statement.above_threshold_calibration : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- above_threshold_x
  ∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ : List Int) (threshold eps scale : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    v₁.length = v₂.length →
    ofInt (linf v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each →
    0 ≤ eps →
    0 < (ofInt scale : R) →
    2000000 * sens ≤ (ofInt eps : R) * (ofInt scale : R) →
      (Ref.aboveThreshold w₁ now source v₁ threshold eps scale).value = (Ref.aboveThreshold w₂ now source v₂ threshold eps scale).value ∧
      0 ≤ (ofInt (Ref.aboveThreshold w₁ now source v₁ threshold eps scale).value : R) ∧
      Pays d (Credit.of (ofInt eps) 0) (Ref.aboveThreshold w₁ now source v₁ threshold eps scale).draws (Ref.aboveThreshold w₂ now source v₂ threshold eps scale).draws

/-- A calibrated Gaussian release costs at most its budget of ρ, per unit of squared source distance. -/
def Statement.gaussian_calibration : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- gaussian_release_x
  (∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ rho scale : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    ofInt (dist v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each →
    0 ≤ rho →
    0 < (ofInt scale : R) →
    1000000 * (sens * sens) ≤ 2 * (ofInt rho : R) * ((ofInt scale : R) * (ofInt scale : R)) →
      (Ref.noisy .gaussian w₁ now source v₁ rho scale).value = (Ref.noisy .gaussian w₂ now source v₂ rho scale).value ∧
      Pays d (Credit.of 0 (ofInt rho)) (Ref.noisy .gaussian w₁ now source v₁ rho scale).draws (Ref.noisy .gaussian w₂ now source v₂ rho scale).draws) ∧
  -- gaussian_release_vec_x
  (∀ (d : Distances R) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : R) (v₁ v₂ : List Int) (rho scale : Int),
    d.Proper →
    Neighbours d.each w₁ w₂ →
    v₁.length = v₂.length →
    WithinL2 v₁ v₂ (dot (scaleEnv sens (sourceEnv source)) d.each) →
    0 ≤ rho →
    0 < (ofInt scale : R) →
    1000000 * (sens * sens) ≤ 2 * (ofInt rho : R) * ((ofInt scale : R) * (ofInt scale : R)) →
      (Ref.noisyVec .gaussian w₁ now source v₁ rho scale).value = (Ref.noisyVec .gaussian w₂ now source v₂ rho scale).value ∧
      0 ≤ (ofInt (Int.ofNat (Ref.noisyVec .gaussian w₁ now source v₁ rho scale).value.length) : R) ∧
      Pays d (Credit.of 0 (ofInt rho)) (Ref.noisyVec .gaussian w₁ now source v₁ rho scale).draws (Ref.noisyVec .gaussian w₂ now source v₂ rho scale).draws)

/-- A number of zero sensitivity is the same in both runs. -/
def Statement.release_insensitive_equal : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- release_insensitive
  ∀ (d : Env R) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot [] d →
      (Ref.same x₁) = (Ref.same x₂)

/-- Splitting a budget gives two that are not negative and add up to it. -/
def Statement.split_conserves : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- Budget::split
  (∀ (d : Distances R) (eps k : Int),
    d.Proper →
    0 ≤ eps →
    0 ≤ (ofInt k : R) →
    (ofInt k : R) ≤ (ofInt eps : R) →
      (ofInt (Ref.split eps k).1 : R) = ofInt k ∧
      0 ≤ (Ref.split eps k).1 ∧
      (ofInt (Ref.split eps k).2 : R) = ofInt eps - ofInt k ∧
      0 ≤ (Ref.split eps k).2 ∧
      Pays d (Credit.of (ofInt eps - (ofInt k + (ofInt eps - ofInt k))) 0) [] []) ∧
  -- RhoBudget::split
  (∀ (d : Distances R) (rho k : Int),
    d.Proper →
    0 ≤ rho →
    0 ≤ (ofInt k : R) →
    (ofInt k : R) ≤ (ofInt rho : R) →
      (ofInt (Ref.split rho k).1 : R) = ofInt k ∧
      0 ≤ (Ref.split rho k).1 ∧
      (ofInt (Ref.split rho k).2 : R) = ofInt rho - ofInt k ∧
      0 ≤ (Ref.split rho k).2 ∧
      Pays d (Credit.of 0 (ofInt rho - (ofInt k + (ofInt rho - ofInt k)))) [] [])

/-- Spending a budget creates none. -/
def Statement.spend_discards : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- Budget::spend
  (∀ (d : Distances R) (eps : Int),
    d.Proper →
    0 ≤ eps →
      Pays d (Credit.of (ofInt eps) 0) [] []) ∧
  -- RhoBudget::spend
  (∀ (d : Distances R) (rho : Int),
    d.Proper →
    0 ≤ rho →
      Pays d (Credit.of 0 (ofInt rho)) [] [])

/-- A budget tells its amount, and stays as it is. -/
def Statement.amount_keeps : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- Budget::eps
  (∀ (d : Distances R) (eps : Int),
    d.Proper →
    0 ≤ eps →
      (ofInt (Ref.dup eps).1 : R) = ofInt eps ∧
      0 ≤ (Ref.dup eps).1 ∧
      (ofInt (Ref.dup eps).2 : R) = ofInt eps ∧
      Pays d (Credit.of (ofInt eps - ofInt eps) 0) [] []) ∧
  -- RhoBudget::rho
  (∀ (d : Distances R) (rho : Int),
    d.Proper →
    0 ≤ rho →
      (ofInt (Ref.dup rho).1 : R) = ofInt rho ∧
      0 ≤ (Ref.dup rho).1 ∧
      (ofInt (Ref.dup rho).2 : R) = ofInt rho ∧
      Pays d (Credit.of 0 (ofInt rho - ofInt rho)) [] [])

/-- A stability map multiplies a distance by its constant. -/
def Statement.stability_map_exact : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- Transformation::new_from_constant
  (∀ (c : Int),
    0 ≤ (ofInt c : R) →
      (ofInt (Ref.same c) : R) = ofInt c ∧
      0 ≤ (Ref.same c)) ∧
  -- Transformation::stability_map
  (∀ (c d_in : Int),
    0 ≤ c →
    0 ≤ (ofInt d_in : R) →
      (ofInt (Ref.mul c d_in) : R) = ofInt c * ofInt d_in)

/-- A chain's constant is the product of two. -/
def Statement.chain_tt_constant : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- Transformation::chain_tt
  ∀ (c1 c0 : Int),
    0 ≤ c1 →
    0 ≤ c0 →
      (ofInt (Ref.mul c1 c0) : R) = ofInt c1 * ofInt c0 ∧
      0 ≤ (Ref.mul c1 c0)

/-- Arithmetic on public integers gives what its index says. -/
def Statement.public_arithmetic : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- i64::add
  (∀ (a b : Int),
      (ofInt (Ref.add a b) : R) = ofInt a + ofInt b) ∧
  -- i64::sub
  (∀ (a b : Int),
      (ofInt (Ref.sub a b) : R) = ofInt a - ofInt b) ∧
  -- i64::mul
  (∀ (a b : Int),
      (ofInt (Ref.mul a b) : R) = ofInt a * ofInt b) ∧
  -- i64::div
  (∀ (a b : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂ ∧
          (ofInt r₁ : R) = quot (ofInt a) (ofInt b)
        ) (Ref.quotient a b) (Ref.quotient a b)) ∧
  -- i64::rem
  (∀ (a b : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂ ∧
          (ofInt r₁ : R) = ofInt a - ofInt b * quot (ofInt a) (ofInt b)
        ) (Ref.remainder a b) (Ref.remainder a b)) ∧
  -- i64::min
  (∀ (a b : Int),
      (ofInt (Ref.least a b) : R) = 0 - max (0 - ofInt a) (0 - ofInt b)) ∧
  -- i64::max
  (∀ (a b : Int),
      (ofInt (Ref.greatest a b) : R) = max (ofInt a) (ofInt b)) ∧
  -- i64::abs
  (∀ (a : Int),
      (ofInt (Ref.magnitude a) : R) = max (ofInt a) (0 - ofInt a)) ∧
  -- f64::apply
  (∀ (op a b : Int),
      True)

/-- A public comparison is true just when its formula holds. -/
def Statement.public_logic : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- i64::lt
  (∀ (a b : Int),
      ((Ref.isLess a b) = true ↔ (ofInt a : R) < (ofInt b : R))) ∧
  -- i64::le
  (∀ (a b : Int),
      ((Ref.isAtMost a b) = true ↔ (ofInt a : R) ≤ (ofInt b : R))) ∧
  -- i64::eq
  (∀ (a b : Int),
      ((Ref.isEqual a b) = true ↔ (ofInt a : R) = (ofInt b : R))) ∧
  -- bool::not
  (∀ (a : R) (p : Bool),
    (p = true ↔ 0 < a) →
      ((Ref.negate p) = true ↔ ¬0 < a)) ∧
  -- bool::eq
  (∀ (a b : R) (p q : Bool),
    (p = true ↔ 0 < a) →
    (q = true ↔ 0 < b) →
      ((Ref.agree p q) = true ↔ ((¬0 < a ∨ 0 < b) ∧ (¬0 < b ∨ 0 < a))))

/-- A public vector has the length that its index says. -/
def Statement.public_vectors : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- Vec::len
  (∀ (v : List Int),
      (ofInt (Ref.size v) : R) = ofInt (Int.ofNat v.length) ∧
      0 ≤ (ofInt (Int.ofNat v.length) : R)) ∧
  -- Vec::get
  (∀ (v : List Int) (i : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂
        ) (Ref.getAt v i) (Ref.getAt v i)) ∧
  -- Vec::set
  (∀ (v : List Int) (i x : Int),
      Follows (fun r₁ r₂ : List Int =>
          r₁ = r₂ ∧
          (ofInt (Int.ofNat r₁.length) : R) = ofInt (Int.ofNat v.length)
        ) (Ref.setAt v i x) (Ref.setAt v i x)) ∧
  -- Vec::push
  (∀ (v : List Int) (x : Int),
      (ofInt (Int.ofNat (Ref.push v x).length) : R) = ofInt (Int.ofNat v.length) + 1) ∧
  -- Vec::repeat
  (∀ (x n : Int),
      Follows (fun r₁ r₂ : List Int =>
          r₁ = r₂ ∧
          (ofInt (Int.ofNat r₁.length) : R) = ofInt n ∧
          0 ≤ (ofInt n : R)
        ) (Ref.copies x n) (Ref.copies x n))

/-- A cast gives the integer of its type that has the same low bits, and keeps one that fits. -/
def Statement.public_casts : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- i64::as_i8
  (∀ (a : Int),
      ofInt (-128) ≤ (ofInt (Ref.wrap (Int.neg 128) 127 a) : R) ∧
      (ofInt (Ref.wrap (Int.neg 128) 127 a) : R) ≤ 127 ∧
      ((ofInt (Ref.wrap (Int.neg 128) 127 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < ofInt (-128) ∨ 127 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap (Int.neg 128) 127 a) : R) = 256 * quot ((ofInt a : R) - (ofInt (Ref.wrap (Int.neg 128) 127 a) : R)) 256)) ∧
  -- i64::as_i16
  (∀ (a : Int),
      ofInt (-32768) ≤ (ofInt (Ref.wrap (Int.neg 32768) 32767 a) : R) ∧
      (ofInt (Ref.wrap (Int.neg 32768) 32767 a) : R) ≤ 32767 ∧
      ((ofInt (Ref.wrap (Int.neg 32768) 32767 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < ofInt (-32768) ∨ 32767 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap (Int.neg 32768) 32767 a) : R) = 65536 * quot ((ofInt a : R) - (ofInt (Ref.wrap (Int.neg 32768) 32767 a) : R)) 65536)) ∧
  -- i64::as_i32
  (∀ (a : Int),
      ofInt (-2147483648) ≤ (ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a) : R) ∧
      (ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a) : R) ≤ 2147483647 ∧
      ((ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < ofInt (-2147483648) ∨ 2147483647 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a) : R) = 4294967296 * quot ((ofInt a : R) - (ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a) : R)) 4294967296)) ∧
  -- i64::as_i64
  (∀ (a : Int),
      ofInt (-9223372036854775808) ≤ (ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a) : R) ∧
      (ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a) : R) ≤ 9223372036854775807 ∧
      ((ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < ofInt (-9223372036854775808) ∨ 9223372036854775807 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a) : R) = 18446744073709551616 * quot ((ofInt a : R) - (ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a) : R)) 18446744073709551616)) ∧
  -- i64::as_i128
  (∀ (a : Int),
      ofInt (-170141183460469231731687303715884105728) ≤ (ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a) : R) ∧
      (ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a) : R) ≤ 170141183460469231731687303715884105727 ∧
      ((ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < ofInt (-170141183460469231731687303715884105728) ∨ 170141183460469231731687303715884105727 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a) : R) = 340282366920938463463374607431768211456 * quot ((ofInt a : R) - (ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a) : R)) 340282366920938463463374607431768211456)) ∧
  -- i64::as_u8
  (∀ (a : Int),
      0 ≤ (ofInt (Ref.wrap 0 255 a) : R) ∧
      (ofInt (Ref.wrap 0 255 a) : R) ≤ 255 ∧
      ((ofInt (Ref.wrap 0 255 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < 0 ∨ 255 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap 0 255 a) : R) = 256 * quot ((ofInt a : R) - (ofInt (Ref.wrap 0 255 a) : R)) 256)) ∧
  -- i64::as_u16
  (∀ (a : Int),
      0 ≤ (ofInt (Ref.wrap 0 65535 a) : R) ∧
      (ofInt (Ref.wrap 0 65535 a) : R) ≤ 65535 ∧
      ((ofInt (Ref.wrap 0 65535 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < 0 ∨ 65535 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap 0 65535 a) : R) = 65536 * quot ((ofInt a : R) - (ofInt (Ref.wrap 0 65535 a) : R)) 65536)) ∧
  -- i64::as_u32
  (∀ (a : Int),
      0 ≤ (ofInt (Ref.wrap 0 4294967295 a) : R) ∧
      (ofInt (Ref.wrap 0 4294967295 a) : R) ≤ 4294967295 ∧
      ((ofInt (Ref.wrap 0 4294967295 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < 0 ∨ 4294967295 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap 0 4294967295 a) : R) = 4294967296 * quot ((ofInt a : R) - (ofInt (Ref.wrap 0 4294967295 a) : R)) 4294967296)) ∧
  -- i64::as_u64
  (∀ (a : Int),
      0 ≤ (ofInt (Ref.wrap 0 18446744073709551615 a) : R) ∧
      (ofInt (Ref.wrap 0 18446744073709551615 a) : R) ≤ 18446744073709551615 ∧
      ((ofInt (Ref.wrap 0 18446744073709551615 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < 0 ∨ 18446744073709551615 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap 0 18446744073709551615 a) : R) = 18446744073709551616 * quot ((ofInt a : R) - (ofInt (Ref.wrap 0 18446744073709551615 a) : R)) 18446744073709551616)) ∧
  -- i64::as_u128
  (∀ (a : Int),
      0 ≤ (ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a) : R) ∧
      (ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a) : R) ≤ 340282366920938463463374607431768211455 ∧
      ((ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a) : R) = (ofInt a : R) ∨ ((ofInt a : R) < 0 ∨ 340282366920938463463374607431768211455 < (ofInt a : R)) ∧ (ofInt a : R) - (ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a) : R) = 340282366920938463463374607431768211456 * quot ((ofInt a : R) - (ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a) : R)) 340282366920938463463374607431768211456)) ∧
  -- i64::from_unsigned
  (∀ (a : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂ ∧
          (ofInt r₁ : R) = ofInt a ∧
          0 ≤ (ofInt a : R)
        ) (Ref.fromUnsigned a) (Ref.fromUnsigned a))

/-- An overflow check or an assertion stops both runs or neither, and holds if they go on. -/
def Statement.public_stops : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- i64::within
  (∀ (a lo hi : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂ ∧
          (ofInt r₁ : R) = ofInt a ∧
          (ofInt lo : R) ≤ (ofInt a : R) ∧
          (ofInt a : R) ≤ (ofInt hi : R)
        ) (Ref.within a lo hi) (Ref.within a lo hi)) ∧
  -- bool::assert
  (∀ (a : R) (p : Bool),
    (p = true ↔ 0 < a) →
      Follows (fun r₁ r₂ : Bool =>
          r₁ = r₂ ∧
          (r₁ = true ↔ 0 < a) ∧
          0 < a
        ) (Ref.asserted p) (Ref.asserted p))

/-- A public clamp gives what its index says, and a power has the sign of a positive base. -/
def Statement.public_clamp_and_power : Prop :=
  ∀ (R : Type) [OrderedField R],
  -- i64::clamp
  (∀ (a lo hi : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂ ∧
          (ofInt r₁ : R) = max (ofInt lo) (0 - max (0 - ofInt a) (0 - ofInt hi)) ∧
          (ofInt lo : R) ≤ (ofInt hi : R)
        ) (Ref.publicClamp a lo hi) (Ref.publicClamp a lo hi)) ∧
  -- i64::pow
  (∀ (a b : Int),
      Follows (fun r₁ r₂ : Int =>
          r₁ = r₂ ∧
          ((ofInt a : R) < 0 ∨ 0 ≤ (ofInt r₁ : R)) ∧
          ((ofInt a : R) < 1 ∨ 1 ≤ (ofInt r₁ : R))
        ) (Ref.power a b) (Ref.power a b))

end Forte
