import Forte.Generated.Leaves
import Forte.Generated.Sigma
import Forte.Leaves.Schemes
/-!
# Each claim makes its primitives' signatures valid

The claims are hypotheses here, so an edit to a leaf's proof does not rebuild this file.

Emitted from `pyforte/primitives/`. Do not edit.
-/
namespace Forte.Leaf

set_option linter.all false
-- `apply` would otherwise unfold these, in search of more arguments.
attribute [local irreducible] Take.done Related

theorem SInt_from_source_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.from_source_distance) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.SInt_from_source_x source).sig (Actions.SInt_from_source_x R w₁ source) (Actions.SInt_from_source_x R w₂ source) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v
  have facts := (claim R).1 d.each w₁ w₂ now source v worlds
  apply gives; apply related_int facts

theorem SInt_constant_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.constant_sensitivity) :
    Valid d Schemes.SInt_constant.sig (Actions.SInt_constant R) (Actions.SInt_constant R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now c
  have facts := (claim R).1 d.each c
  apply gives; apply related_int facts

theorem SInt_add_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.add_sensitivity) :
    Valid d Schemes.SInt_add.sig (Actions.SInt_add R) (Actions.SInt_add R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ x_0 y_0
  apply gives; apply related_int facts

theorem SInt_add_assign_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.add_sensitivity) :
    Valid d Schemes.SInt_add_assign.sig (Actions.SInt_add_assign R) (Actions.SInt_add_assign R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ x_0 y_0
  apply done_some; exact And.intro (And.intro (by apply related_int facts) trivial) (And.intro related_unit trivial)

theorem SInt_sub_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sub_sensitivity) :
    Valid d Schemes.SInt_sub.sig (Actions.SInt_sub R) (Actions.SInt_sub R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ x_0 y_0
  apply gives; apply related_int facts

theorem SInt_scale_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.scale_sensitivity) :
    Valid d Schemes.SInt_scale.sig (Actions.SInt_scale R) (Actions.SInt_scale R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 c needs_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) x₁ x₂ c x_0 needs_0
  apply gives; apply related_int facts

theorem SInt_mul_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.mul_sensitivity) :
    Valid d Schemes.SInt_mul.sig (Actions.SInt_mul R) (Actions.SInt_mul R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 c
  have facts := (claim R).1 d.each (η (nat_lit 0)) x₁ x₂ c x_0
  apply gives; apply related_int facts

theorem SInt_neg_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.neg_sensitivity) :
    Valid d Schemes.SInt_neg.sig (Actions.SInt_neg R) (Actions.SInt_neg R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) x₁ x₂ x_0
  apply gives; apply related_int facts

theorem SInt_clamp_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.clamp_lipschitz) :
    Valid d Schemes.SInt_clamp.sig (Actions.SInt_clamp R) (Actions.SInt_clamp R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 lo hi needs_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) x₁ x₂ lo hi x_0 needs_0
  apply gives; apply related_int facts

theorem SInt_dup_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.dup_sensitivity) :
    Valid d Schemes.SInt_dup.sig (Actions.SInt_dup R) (Actions.SInt_dup R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) x₁ x₂ x_0
  apply done_some; exact And.intro trivial (And.intro (related_pair (by apply related_int facts.1) (related_pair (by apply related_int facts.2) related_unit)) trivial)

theorem SInt_div_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.div_sensitivity) :
    Valid d Schemes.SInt_div.sig (Actions.SInt_div R) (Actions.SInt_div R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 n needs_0
  apply done_map ((claim R).1 d.each (η (nat_lit 0)) x₁ x₂ n x_0 needs_0)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_real facts) trivial)

theorem SInt_abs_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.abs_sensitivity) :
    Valid d Schemes.SInt_abs.sig (Actions.SInt_abs R) (Actions.SInt_abs R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0
  have facts := claim R d.each (η (nat_lit 0)) x₁ x₂ x_0
  apply gives; apply related_int facts

theorem SInt_min_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.extremum_sensitivity) :
    Valid d Schemes.SInt_min.sig (Actions.SInt_min R) (Actions.SInt_min R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ proper x_0 y_0
  apply gives; apply related_int facts

theorem SInt_max_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.extremum_sensitivity) :
    Valid d Schemes.SInt_max.sig (Actions.SInt_max R) (Actions.SInt_max R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ proper x_0 y_0
  apply gives; apply related_int facts

theorem SReal_constant_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.constant_sensitivity) :
    Valid d Schemes.SReal_constant.sig (Actions.SReal_constant R) (Actions.SReal_constant R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now c
  have facts := (claim R).2.1 d.each c
  apply gives; apply related_real facts

theorem SReal_add_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.add_sensitivity) :
    Valid d Schemes.SReal_add.sig (Actions.SReal_add R) (Actions.SReal_add R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d.each (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ x_0 y_0
  apply gives; apply related_real facts

theorem SReal_add_assign_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.add_sensitivity) :
    Valid d Schemes.SReal_add_assign.sig (Actions.SReal_add_assign R) (Actions.SReal_add_assign R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d.each (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ x_0 y_0
  apply done_some; exact And.intro (And.intro (by apply related_real facts) trivial) (And.intro related_unit trivial)

theorem SReal_sub_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sub_sensitivity) :
    Valid d Schemes.SReal_sub.sig (Actions.SReal_sub R) (Actions.SReal_sub R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d.each (η (nat_lit 0)) (η (nat_lit 1)) x₁ x₂ y₁ y₂ x_0 y_0
  apply gives; apply related_real facts

theorem SReal_scale_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.scale_sensitivity) :
    Valid d Schemes.SReal_scale.sig (Actions.SReal_scale R) (Actions.SReal_scale R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 c needs_0
  have facts := (claim R).2 d.each (η (nat_lit 0)) x₁ x₂ c x_0 needs_0
  apply gives; apply related_real facts

theorem SReal_mul_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.mul_sensitivity) :
    Valid d Schemes.SReal_mul.sig (Actions.SReal_mul R) (Actions.SReal_mul R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 c
  have facts := (claim R).2 d.each (η (nat_lit 0)) x₁ x₂ c x_0
  apply gives; apply related_real facts

theorem SReal_neg_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.neg_sensitivity) :
    Valid d Schemes.SReal_neg.sig (Actions.SReal_neg R) (Actions.SReal_neg R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0
  have facts := (claim R).2 d.each (η (nat_lit 0)) x₁ x₂ x_0
  apply gives; apply related_real facts

theorem SReal_clamp_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.clamp_lipschitz) :
    Valid d Schemes.SReal_clamp.sig (Actions.SReal_clamp R) (Actions.SReal_clamp R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 lo hi needs_0
  have facts := (claim R).2 d.each (η (nat_lit 0)) x₁ x₂ lo hi x_0 needs_0
  apply gives; apply related_real facts

theorem SReal_dup_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.dup_sensitivity) :
    Valid d Schemes.SReal_dup.sig (Actions.SReal_dup R) (Actions.SReal_dup R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0
  have facts := (claim R).2.1 d.each (η (nat_lit 0)) x₁ x₂ x_0
  apply done_some; exact And.intro trivial (And.intro (related_pair (by apply related_real facts.1) (related_pair (by apply related_real facts.2) related_unit)) trivial)

theorem SReal_div_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.div_sensitivity) :
    Valid d Schemes.SReal_div.sig (Actions.SReal_div R) (Actions.SReal_div R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 n needs_0
  apply done_map ((claim R).2 d.each (η (nat_lit 0)) x₁ x₂ n x_0 needs_0)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_real facts) trivial)

theorem SVec_from_source_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.from_source_distance) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.SVec_from_source_x source).sig (Actions.SVec_from_source_x R w₁ source) (Actions.SVec_from_source_x R w₂ source) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v
  have facts := (claim R).2.1 d.each w₁ w₂ now source v worlds
  apply gives; apply related_sized facts.1 facts.2

theorem SVec_clamp_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.clamp_rowwise_stable) :
    Valid d Schemes.SVec_clamp.sig (Actions.SVec_clamp R) (Actions.SVec_clamp R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 lo hi needs_0
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ lo hi v_0 v_1 needs_0
  apply gives; apply related_bounded (related_sized facts.1 facts.2.1) facts.2.2.1 facts.2.2.2.1 facts.2.2.2.2

theorem SVec_bucketize_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.map_vals_subst_stable) :
    Valid d Schemes.SVec_bucketize.sig (Actions.SVec_bucketize R) (Actions.SVec_bucketize R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 edges
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ edges v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVec_histogram_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.histogram_subst_l1) :
    Valid d Schemes.SVec_histogram.sig (Actions.SVec_histogram R) (Actions.SVec_histogram R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 bins
  apply done_map (claim R d.each (η (nat_lit 0)) v₁ v₂ bins v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SVec_prefix_counts_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.count_le_subst_stable) :
    Valid d Schemes.SVec_prefix_counts.sig (Actions.SVec_prefix_counts R) (Actions.SVec_prefix_counts R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 candidates
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ candidates v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVec_quantile_scores_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.quantile_scores_subst_linf) :
    Valid d Schemes.SVec_quantile_scores.sig (Actions.SVec_quantile_scores R) (Actions.SVec_quantile_scores R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 candidates num den needs_0 needs_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ candidates num den v_0 v_1 needs_0 needs_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVec_count_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.length_invariant) :
    Valid d Schemes.SVec_count.sig (Actions.SVec_count R) (Actions.SVec_count R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := (claim R).1 d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_int facts

theorem SVec_len_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.length_invariant) :
    Valid d Schemes.SVec_len.sig (Actions.SVec_len R) (Actions.SVec_len R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := (claim R).2.1 d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply done_some; exact ⟨ofInt (Ref.size v₁), And.intro (Whole.ofInt (Ref.size v₁)) (And.intro facts.2 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) trivial)))⟩

theorem SVecBnd_count_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.length_invariant) :
    Valid d Schemes.SVecBnd_count.sig (Actions.SVecBnd_count R) (Actions.SVecBnd_count R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 lo hi v_2 v_3 v_4
  have facts := (claim R).2.2.1 d.each (η (nat_lit 0)) lo hi v₁ v₂ v_0 v_1 v_2 v_3 v_4
  apply gives; apply related_int facts

theorem SVecBnd_sum_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sum_clamped_k_subst_diameter) :
    Valid d Schemes.SVecBnd_sum.sig (Actions.SVecBnd_sum R) (Actions.SVecBnd_sum R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 lo hi v_2 v_3 v_4
  have facts := claim R d.each (η (nat_lit 0)) lo hi v₁ v₂ v_0 v_1 v_2 v_3 v_4
  apply gives; apply related_int facts

theorem SVecBnd_sum_squares_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sum_squares_bounded_k_subst) :
    Valid d Schemes.SVecBnd_sum_squares.sig (Actions.SVecBnd_sum_squares R) (Actions.SVecBnd_sum_squares R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 lo hi v_2 v_3 v_4
  have facts := claim R d.each (η (nat_lit 0)) lo hi v₁ v₂ v_0 v_1 v_2 v_3 v_4
  apply gives; apply related_int facts

theorem SVecBnd_sum_squared_deviations_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sum_squared_deviations_subst) :
    Valid d Schemes.SVecBnd_sum_squared_deviations.sig (Actions.SVecBnd_sum_squared_deviations R) (Actions.SVecBnd_sum_squared_deviations R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 lo hi v_2 v_3 v_4 n needs_0
  apply done_map (claim R d.each (η (nat_lit 0)) lo hi v₁ v₂ n v_0 v_1 v_2 v_3 v_4 needs_0)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_real facts) trivial)

theorem SVecL1_from_source_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.from_source_distance) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.SVecL1_from_source_x source).sig (Actions.SVecL1_from_source_x R w₁ source) (Actions.SVecL1_from_source_x R w₂ source) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v
  have facts := (claim R).2.2.1 d.each w₁ w₂ now source v worlds
  apply gives; apply related_sized facts.1 facts.2

theorem SVecL1_zeros_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.constant_sensitivity) :
    Valid d Schemes.SVecL1_zeros.sig (Actions.SVecL1_zeros R) (Actions.SVecL1_zeros R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now n
  apply done_map ((claim R).2.2.1 d.each n)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SVecL1_dup_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.dup_sensitivity) :
    Valid d Schemes.SVecL1_dup.sig (Actions.SVecL1_dup R) (Actions.SVecL1_dup R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0 x_1
  have facts := (claim R).2.2 d.each (η (nat_lit 0)) x₁ x₂ x_0 x_1
  apply done_some; exact And.intro trivial (And.intro (related_pair (by apply related_sized facts.1 facts.2.1) (related_pair (by apply related_sized facts.2.2.1 facts.2.2.2) related_unit)) trivial)

theorem SVecL1_len_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.length_invariant) :
    Valid d Schemes.SVecL1_len.sig (Actions.SVecL1_len R) (Actions.SVecL1_len R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := (claim R).2.2.2.1 d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply done_some; exact ⟨ofInt (Ref.size v₁), And.intro (Whole.ofInt (Ref.size v₁)) (And.intro facts.2 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) trivial)))⟩

theorem SVecL1_sum_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sum_le_sum_absdiff) :
    Valid d Schemes.SVecL1_sum.sig (Actions.SVecL1_sum R) (Actions.SVecL1_sum R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_int facts

theorem SVecL1_prefix_sums_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.prefix_sums_l1_linf) :
    Valid d Schemes.SVecL1_prefix_sums.sig (Actions.SVecL1_prefix_sums R) (Actions.SVecL1_prefix_sums R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVecL1_chunk_sums_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.chunk_sums_l1_stable) :
    Valid d Schemes.SVecL1_chunk_sums.sig (Actions.SVecL1_chunk_sums R) (Actions.SVecL1_chunk_sums R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 k needs_0
  apply done_map (claim R d.each (η (nat_lit 0)) v₁ v₂ k v_0 v_1 needs_0)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SVecL1_concat_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.concat_l1_additive) :
    Valid d Schemes.SVecL1_concat.sig (Actions.SVecL1_concat R) (Actions.SVecL1_concat R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) (η (nat_lit 1)) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVecL1_concat_assign_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.concat_l1_additive) :
    Valid d Schemes.SVecL1_concat_assign.sig (Actions.SVecL1_concat_assign R) (Actions.SVecL1_concat_assign R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) (η (nat_lit 1)) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1
  apply done_some; exact And.intro (And.intro (by apply related_sized facts.1 facts.2) trivial) (And.intro related_unit trivial)

theorem SVecL1_add_at_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.add_at_l1) :
    Valid d Schemes.SVecL1_add_at.sig (Actions.SVecL1_add_at R) (Actions.SVecL1_add_at R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 i y₁ y₂ y_0
  apply done_map (claim R d.each (η (nat_lit 0)) (η (nat_lit 1)) v₁ v₂ i y₁ y₂ v_0 v_1 y_0)
  intro r₁ r₂ facts; exact And.intro (And.intro (by apply related_sized facts.1 facts.2) trivial) (And.intro related_unit trivial)

theorem SVecL1_get_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.get_sensitivity) :
    Valid d Schemes.SVecL1_get.sig (Actions.SVecL1_get R) (Actions.SVecL1_get R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 i
  apply done_map ((claim R).1 d.each (η (nat_lit 0)) v₁ v₂ i v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_int facts) trivial)

theorem SVecL1_add_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.entrywise_l1) :
    Valid d Schemes.SVecL1_add.sig (Actions.SVecL1_add R) (Actions.SVecL1_add R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  apply done_map ((claim R).1 d.each (η (nat_lit 0)) (η (nat_lit 1)) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SVecL1_sub_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.entrywise_l1) :
    Valid d Schemes.SVecL1_sub.sig (Actions.SVecL1_sub R) (Actions.SVecL1_sub R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  apply done_map ((claim R).2 d.each (η (nat_lit 0)) (η (nat_lit 1)) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SVecL1_offset_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.each_entry_l1) :
    Valid d Schemes.SVecL1_offset.sig (Actions.SVecL1_offset R) (Actions.SVecL1_offset R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 shift
  apply done_map ((claim R).1 d.each (η (nat_lit 0)) v₁ v₂ shift v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SVecL1_clamp_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.each_entry_l1) :
    Valid d Schemes.SVecL1_clamp.sig (Actions.SVecL1_clamp R) (Actions.SVecL1_clamp R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 lo hi needs_0
  have facts := (claim R).2.1 d.each (η (nat_lit 0)) v₁ v₂ lo hi v_0 v_1 needs_0
  apply gives; apply related_sized facts.1 facts.2

theorem SVecL1_abs_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.each_entry_l1) :
    Valid d Schemes.SVecL1_abs.sig (Actions.SVecL1_abs R) (Actions.SVecL1_abs R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := (claim R).2.2 d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVecL1_to_linf_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.to_linf_stable) :
    Valid d Schemes.SVecL1_to_linf.sig (Actions.SVecL1_to_linf R) (Actions.SVecL1_to_linf R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem SVecLInf_new_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.constant_sensitivity) :
    Valid d Schemes.SVecLInf_new.sig (Actions.SVecLInf_new R) (Actions.SVecLInf_new R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now
  have facts := (claim R).2.2.2 d.each
  apply gives; apply related_sized facts.1 facts.2

theorem SVecLInf_push_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.push_linf) :
    Valid d Schemes.SVecLInf_push.sig (Actions.SVecLInf_push R) (Actions.SVecLInf_push R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 x₁ x₂ x_0
  have facts := claim R d (η (nat_lit 0)) (η (nat_lit 1)) v₁ v₂ x₁ x₂ proper v_0 v_1 x_0
  apply done_some; exact And.intro (And.intro (by apply related_sized facts.1 facts.2) trivial) (And.intro related_unit trivial)

theorem SVecLInf_get_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.get_sensitivity) :
    Valid d Schemes.SVecLInf_get.sig (Actions.SVecLInf_get R) (Actions.SVecLInf_get R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 i
  apply done_map ((claim R).2 d.each (η (nat_lit 0)) v₁ v₂ i v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_int facts) trivial)

theorem SVecLInf_len_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.length_invariant) :
    Valid d Schemes.SVecLInf_len.sig (Actions.SVecLInf_len R) (Actions.SVecLInf_len R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := (claim R).2.2.2.2.1 d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply done_some; exact ⟨ofInt (Ref.size v₁), And.intro (Whole.ofInt (Ref.size v₁)) (And.intro facts.2 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) trivial)))⟩

theorem SVecL1_to_l2_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.to_l2_stable) :
    Valid d Schemes.SVecL1_to_l2.sig (Actions.SVecL1_to_l2 R) (Actions.SVecL1_to_l2 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_l2 facts.1 facts.2

theorem SVec_histogram_l2_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.histogram_subst_l2) :
    Valid d Schemes.SVec_histogram_l2.sig (Actions.SVec_histogram_l2 R) (Actions.SVec_histogram_l2 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 bins
  apply done_map (claim R d.each (η (nat_lit 0)) v₁ v₂ bins v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_l2 facts.1 facts.2) trivial)

theorem SVecL2_add_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.add_l2) :
    Valid d Schemes.SVecL2_add.sig (Actions.SVecL2_add R) (Actions.SVecL2_add R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  apply done_map (claim R d.each (η (nat_lit 0)) (η (nat_lit 1)) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_l2 facts.1 facts.2) trivial)

theorem SVecL2_concat_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.concat_l2) :
    Valid d Schemes.SVecL2_concat.sig (Actions.SVecL2_concat R) (Actions.SVecL2_concat R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) (η (nat_lit 1)) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1
  apply gives; apply related_l2 facts.1 facts.2

theorem SVecL2_len_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.length_invariant) :
    Valid d Schemes.SVecL2_len.sig (Actions.SVecL2_len R) (Actions.SVecL2_len R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := (claim R).2.2.2.2.2 d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply done_some; exact ⟨ofInt (Ref.size v₁), And.intro (Whole.ofInt (Ref.size v₁)) (And.intro facts.2 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) trivial)))⟩

theorem SBag_from_source_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.from_source_distance) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.SBag_from_source_x source).sig (Actions.SBag_from_source_x R w₁ source) (Actions.SBag_from_source_x R w₂ source) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v
  have facts := (claim R).2.2.2 d.each w₁ w₂ now source v worlds
  apply gives; apply related_bag facts

theorem SVec_to_bag_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.to_bag_stable) :
    Valid d Schemes.SVec_to_bag.sig (Actions.SVec_to_bag R) (Actions.SVec_to_bag R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ v_0 v_1
  apply gives; apply related_bag facts

theorem SBag_count_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_count_stable) :
    Valid d Schemes.SBag_count.sig (Actions.SBag_count R) (Actions.SBag_count R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0
  have facts := (claim R).1 d.each (η (nat_lit 0)) v₁ v₂ v_0
  apply gives; apply related_int facts

theorem SBag_count_distinct_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.count_distinct_stable) :
    Valid d Schemes.SBag_count_distinct.sig (Actions.SBag_count_distinct R) (Actions.SBag_count_distinct R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ v_0
  apply gives; apply related_int facts

theorem SBag_histogram_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_histogram_l1) :
    Valid d Schemes.SBag_histogram.sig (Actions.SBag_histogram R) (Actions.SBag_histogram R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 bins
  apply done_map (claim R d.each (η (nat_lit 0)) v₁ v₂ bins v_0)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem SBag_bucketize_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_map_stable) :
    Valid d Schemes.SBag_bucketize.sig (Actions.SBag_bucketize R) (Actions.SBag_bucketize R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 edges
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ edges v_0
  apply gives; apply related_bag facts

theorem SBag_filter_range_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_filter_stable) :
    Valid d Schemes.SBag_filter_range.sig (Actions.SBag_filter_range R) (Actions.SBag_filter_range R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 lo hi
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ lo hi v_0
  apply gives; apply related_bag facts

theorem SBag_clamp_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_clamp_stable) :
    Valid d Schemes.SBag_clamp.sig (Actions.SBag_clamp R) (Actions.SBag_clamp R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 lo hi needs_0
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ lo hi v_0 needs_0
  apply gives; apply related_bounded (related_bag facts.1) facts.2.1 facts.2.2.1 facts.2.2.2

theorem SBag_quantile_scores_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_quantile_scores_linf) :
    Valid d Schemes.SBag_quantile_scores.sig (Actions.SBag_quantile_scores R) (Actions.SBag_quantile_scores R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 candidates num den needs_0 needs_1
  have facts := claim R d.each (η (nat_lit 0)) v₁ v₂ candidates num den v_0 needs_0 needs_1
  apply gives; apply related_sized facts.1 facts.2

theorem SBagBnd_count_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_count_stable) :
    Valid d Schemes.SBagBnd_count.sig (Actions.SBagBnd_count R) (Actions.SBagBnd_count R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 lo hi v_1 v_2 v_3
  have facts := (claim R).2 d.each (η (nat_lit 0)) lo hi v₁ v₂ v_0 v_1 v_2 v_3
  apply gives; apply related_int facts

theorem SBagBnd_sum_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_sum_bounded) :
    Valid d Schemes.SBagBnd_sum.sig (Actions.SBagBnd_sum R) (Actions.SBagBnd_sum R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 lo hi v_1 v_2 v_3
  have facts := claim R d.each (η (nat_lit 0)) lo hi v₁ v₂ v_0 v_1 v_2 v_3
  apply gives; apply related_int facts

theorem SBagBnd_sum_squares_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.bag_sum_squares_bounded) :
    Valid d Schemes.SBagBnd_sum_squares.sig (Actions.SBagBnd_sum_squares R) (Actions.SBagBnd_sum_squares R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 lo hi v_1 v_2 v_3
  have facts := claim R d.each (η (nat_lit 0)) lo hi v₁ v₂ v_0 v_1 v_2 v_3
  apply gives; apply related_int facts

theorem STable_filter_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.filter_stable) (closure : List RowExpr) :
    Valid d Schemes.STable_filter.sig (Actions.STable_filter R closure) (Actions.STable_filter R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured
  have facts := (claim R).1 d.each (η (nat_lit 0)) (closureOf closure) v₁.rows v₂.rows captured v_0
  apply gives; apply related_tables facts

theorem SUsers_filter_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.filter_people_stable) (closure : List RowExpr) :
    Valid d Schemes.SUsers_filter.sig (Actions.SUsers_filter R closure) (Actions.SUsers_filter R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured
  have facts := claim R d.each (η (nat_lit 0)) (closureOf closure) v₁.rows v₂.rows captured v_0
  apply gives; apply related_tables facts

theorem SBag_filter_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.filter_stable) (closure : List RowExpr) :
    Valid d Schemes.SBag_filter.sig (Actions.SBag_filter R closure) (Actions.SBag_filter R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured
  have facts := (claim R).2 d.each (η (nat_lit 0)) (closureOf closure) v₁ v₂ captured v_0
  apply gives; apply related_bag facts

theorem STable_map_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.map_stable) (closure : List RowExpr) :
    Valid d Schemes.STable_map.sig (Actions.STable_map R closure) (Actions.STable_map R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured
  have facts := (claim R).1 d.each (η (nat_lit 0)) (closureOf closure) v₁.rows v₂.rows captured v_0
  apply gives; apply related_bag facts

theorem SBag_map_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.map_stable) (closure : List RowExpr) :
    Valid d Schemes.SBag_map.sig (Actions.SBag_map R closure) (Actions.SBag_map R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured
  have facts := (claim R).2.1 d.each (η (nat_lit 0)) (closureOf closure) v₁ v₂ captured v_0
  apply gives; apply related_bag facts

theorem SVec_map_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.map_stable) (closure : List RowExpr) :
    Valid d Schemes.SVec_map.sig (Actions.SVec_map R closure) (Actions.SVec_map R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 v_1 captured
  have facts := (claim R).2.2 d.each (η (nat_lit 0)) (closureOf closure) v₁ v₂ captured v_0 v_1
  apply gives; apply related_sized facts.1 facts.2

theorem STable_count_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.count_rows_stable) :
    Valid d Schemes.STable_count.sig (Actions.STable_count R) (Actions.STable_count R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0
  have facts := claim R d.each (η (nat_lit 0)) v₁.rows v₂.rows v_0
  apply gives; apply related_int facts

theorem STable_sum_by_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.sum_by_l1) (closure : List RowExpr) :
    Valid d Schemes.STable_sum_by.sig (Actions.STable_sum_by R closure) (Actions.STable_sum_by R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured groups lo hi needs_0
  apply done_map (claim R d.each (η (nat_lit 0)) (closureOf closure) v₁.rows v₂.rows captured groups lo hi v_0 needs_0)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply related_sized facts.1 facts.2) trivial)

theorem STable_clipped_sum_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.clipped_sum_l2) (closure : List RowExpr) :
    Valid d Schemes.STable_clipped_sum.sig (Actions.STable_clipped_sum R closure) (Actions.STable_clipped_sum R closure) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 captured c needs_0
  have facts := claim R d.each (η (nat_lit 0)) (closureOf closure) v₁.rows v₂.rows captured c v_0 needs_0
  apply gives; apply related_l2 facts.1 facts.2

theorem SUsers_count_users_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.count_people_stable) :
    Valid d Schemes.SUsers_count_users.sig (Actions.SUsers_count_users R) (Actions.SUsers_count_users R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0
  have facts := claim R d.each (η (nat_lit 0)) v₁.rows v₂.rows v_0
  apply gives; apply related_int facts

theorem SUsers_truncate_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.truncate_stable) :
    Valid d Schemes.SUsers_truncate.sig (Actions.SUsers_truncate R) (Actions.SUsers_truncate R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v₁ v₂ v_0 k needs_0
  have facts := claim R d.each (η (nat_lit 0)) v₁.rows v₂.rows k v_0 needs_0
  apply gives; apply related_tables facts

theorem laplace_release_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.laplace_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.laplace_release_x source).sig (Actions.laplace_release_x R w₁ source) (Actions.laplace_release_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 eps eps_0 scale seed needs_0 needs_1
  have facts := (claim R).1 d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ eps scale seed proper worlds v_0 eps_0 needs_0 needs_1
  apply done_some; exact ⟨ofInt (Ref.laplace w₁ now source v₁ eps scale seed).value, And.intro (Whole.ofInt (Ref.laplace w₁ now source v₁ eps scale seed).value) (And.intro trivial (And.intro (by apply public_int facts.1 rfl) facts.2))⟩

theorem laplace_release_vec_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.laplace_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.laplace_release_vec_x source).sig (Actions.laplace_release_vec_x R w₁ source) (Actions.laplace_release_vec_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 v_1 eps eps_0 scale seed needs_0 needs_1
  have facts := (claim R).2 d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ eps scale seed proper worlds v_0 v_1 eps_0 needs_0 needs_1
  apply done_some; exact ⟨ofInt (Int.ofNat (Ref.laplaceVec w₁ now source v₁ eps scale seed).value.length), And.intro (Whole.ofInt (Int.ofNat (Ref.laplaceVec w₁ now source v₁ eps scale seed).value.length)) (And.intro facts.2.1 (And.intro trivial (And.intro (by apply public_ints facts.1 rfl) facts.2.2)))⟩

theorem select_max_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.selection_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.select_max_x source).sig (Actions.select_max_x R w₁ source) (Actions.select_max_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 v_1 eps eps_0 scale needs_0 needs_1
  apply done_map ((claim R).1 d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ eps scale proper worlds v_0 v_1 eps_0 needs_0 needs_1)
  intro r₁ r₂ facts; exact ⟨ofInt r₁.value, And.intro (Whole.ofInt r₁.value) (And.intro facts.2.1 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) facts.2.2)))⟩

theorem select_min_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.selection_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.select_min_x source).sig (Actions.select_min_x R w₁ source) (Actions.select_min_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 v_1 eps eps_0 scale needs_0 needs_1
  apply done_map ((claim R).2 d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ eps scale proper worlds v_0 v_1 eps_0 needs_0 needs_1)
  intro r₁ r₂ facts; exact ⟨ofInt r₁.value, And.intro (Whole.ofInt r₁.value) (And.intro facts.2.1 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) facts.2.2)))⟩

theorem above_threshold_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.above_threshold_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.above_threshold_x source).sig (Actions.above_threshold_x R w₁ source) (Actions.above_threshold_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 v_1 threshold eps eps_0 scale needs_0 needs_1
  have facts := claim R d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ threshold eps scale proper worlds v_0 v_1 eps_0 needs_0 needs_1
  apply done_some; exact ⟨ofInt (Ref.aboveThreshold w₁ now source v₁ threshold eps scale).value, And.intro (Whole.ofInt (Ref.aboveThreshold w₁ now source v₁ threshold eps scale).value) (And.intro facts.2.1 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) facts.2.2)))⟩

theorem gaussian_release_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.gaussian_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.gaussian_release_x source).sig (Actions.gaussian_release_x R w₁ source) (Actions.gaussian_release_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 rho rho_0 scale needs_0 needs_1
  have facts := (claim R).1 d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ rho scale proper worlds v_0 rho_0 needs_0 needs_1
  apply done_some; exact ⟨ofInt (Ref.noisy .gaussian w₁ now source v₁ rho scale).value, And.intro (Whole.ofInt (Ref.noisy .gaussian w₁ now source v₁ rho scale).value) (And.intro trivial (And.intro (by apply public_int facts.1 rfl) facts.2))⟩

theorem gaussian_release_vec_x_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.gaussian_calibration) (w₁ w₂ : World) (worlds : Neighbours d.each w₁ w₂) (source : Nat) :
    Valid d (Schemes.gaussian_release_vec_x source).sig (Actions.gaussian_release_vec_x R w₁ source) (Actions.gaussian_release_vec_x R w₂ source) := by
  refine valid_of_paying proper ?_; intro ρ η now v₁ v₂ v_0 v_1 rho rho_0 scale needs_0 needs_1
  have facts := (claim R).2 d w₁ w₂ now source (ρ (nat_lit 0)) v₁ v₂ rho scale proper worlds v_0 v_1 rho_0 needs_0 needs_1
  apply done_some; exact ⟨ofInt (Int.ofNat (Ref.noisyVec .gaussian w₁ now source v₁ rho scale).value.length), And.intro (Whole.ofInt (Int.ofNat (Ref.noisyVec .gaussian w₁ now source v₁ rho scale).value.length)) (And.intro facts.2.1 (And.intro trivial (And.intro (by apply public_ints facts.1 rfl) facts.2.2)))⟩

theorem release_insensitive_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.release_insensitive_equal) :
    Valid d Schemes.release_insensitive.sig (Actions.release_insensitive R) (Actions.release_insensitive R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x₁ x₂ x_0
  have facts := claim R d.each x₁ x₂ x_0
  apply done_some; exact ⟨ofInt (Ref.same x₁), And.intro (Whole.ofInt (Ref.same x₁)) (And.intro trivial (And.intro (by apply public_int facts rfl) trivial))⟩

theorem Budget_split_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.split_conserves) :
    Valid d Schemes.Budget_split.sig (Actions.Budget_split R) (Actions.Budget_split R) := by
  refine valid_of_paying proper ?_; intro ρ η now eps eps_0 k needs_0 needs_1
  have facts := (claim R).1 d eps k proper eps_0 needs_0 needs_1
  apply done_some; exact And.intro trivial (And.intro (related_pair (by apply public_budget rfl facts.1 facts.2.1) (related_pair (by apply public_budget rfl facts.2.2.1 facts.2.2.2.1) related_unit)) facts.2.2.2.2)

theorem Budget_spend_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.spend_discards) :
    Valid d Schemes.Budget_spend.sig (Actions.Budget_spend R) (Actions.Budget_spend R) := by
  refine valid_of_paying proper ?_; intro ρ η now eps eps_0
  have facts := (claim R).1 d eps proper eps_0
  apply done_some; exact And.intro trivial (And.intro related_unit facts)

theorem Budget_eps_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.amount_keeps) :
    Valid d Schemes.Budget_eps.sig (Actions.Budget_eps R) (Actions.Budget_eps R) := by
  refine valid_of_paying proper ?_; intro ρ η now eps eps_0
  have facts := (claim R).1 d eps proper eps_0
  apply done_some; exact And.intro (And.intro (by apply public_budget rfl facts.1 facts.2.1) trivial) (And.intro (by apply public_int rfl facts.2.2.1) facts.2.2.2)

theorem RhoBudget_split_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.split_conserves) :
    Valid d Schemes.RhoBudget_split.sig (Actions.RhoBudget_split R) (Actions.RhoBudget_split R) := by
  refine valid_of_paying proper ?_; intro ρ η now rho rho_0 k needs_0 needs_1
  have facts := (claim R).2 d rho k proper rho_0 needs_0 needs_1
  apply done_some; exact And.intro trivial (And.intro (related_pair (by apply public_budget rfl facts.1 facts.2.1) (related_pair (by apply public_budget rfl facts.2.2.1 facts.2.2.2.1) related_unit)) facts.2.2.2.2)

theorem RhoBudget_spend_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.spend_discards) :
    Valid d Schemes.RhoBudget_spend.sig (Actions.RhoBudget_spend R) (Actions.RhoBudget_spend R) := by
  refine valid_of_paying proper ?_; intro ρ η now rho rho_0
  have facts := (claim R).2 d rho proper rho_0
  apply done_some; exact And.intro trivial (And.intro related_unit facts)

theorem RhoBudget_rho_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.amount_keeps) :
    Valid d Schemes.RhoBudget_rho.sig (Actions.RhoBudget_rho R) (Actions.RhoBudget_rho R) := by
  refine valid_of_paying proper ?_; intro ρ η now rho rho_0
  have facts := (claim R).2 d rho proper rho_0
  apply done_some; exact And.intro (And.intro (by apply public_budget rfl facts.1 facts.2.1) trivial) (And.intro (by apply public_int rfl facts.2.2.1) facts.2.2.2)

theorem Transformation_new_from_constant_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.stability_map_exact) :
    Valid d Schemes.Transformation_new_from_constant.sig (Actions.Transformation_new_from_constant R) (Actions.Transformation_new_from_constant R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now c needs_0
  have facts := (claim R).1 c needs_0
  apply gives; apply public_transformation rfl facts.1 facts.2

theorem Transformation_stability_map_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.stability_map_exact) :
    Valid d Schemes.Transformation_stability_map.sig (Actions.Transformation_stability_map R) (Actions.Transformation_stability_map R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now c c_0 d_in needs_0
  have facts := (claim R).2 c d_in c_0 needs_0
  apply gives; apply public_int rfl facts

theorem Transformation_chain_tt_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.chain_tt_constant) :
    Valid d Schemes.Transformation_chain_tt.sig (Actions.Transformation_chain_tt R) (Actions.Transformation_chain_tt R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now c1 c1_0 c0 c0_0
  have facts := claim R c1 c0 c1_0 c0_0
  apply gives; apply public_transformation rfl facts.1 facts.2

theorem i64_add_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_add.sig (Actions.i64_add R) (Actions.i64_add R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).1 a b
  apply gives; apply public_int rfl facts

theorem i64_sub_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_sub.sig (Actions.i64_sub R) (Actions.i64_sub R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).2.1 a b
  apply gives; apply public_int rfl facts

theorem i64_mul_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_mul.sig (Actions.i64_mul R) (Actions.i64_mul R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).2.2.1 a b
  apply gives; apply public_int rfl facts

theorem i64_div_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_div.sig (Actions.i64_div R) (Actions.i64_div R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  apply done_map ((claim R).2.2.2.1 a b)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply public_int facts.1 facts.2) trivial)

theorem i64_rem_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_rem.sig (Actions.i64_rem R) (Actions.i64_rem R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  apply done_map ((claim R).2.2.2.2.1 a b)
  intro r₁ r₂ facts; exact And.intro trivial (And.intro (by apply public_int facts.1 facts.2) trivial)

theorem i64_min_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_min.sig (Actions.i64_min R) (Actions.i64_min R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).2.2.2.2.2.1 a b
  apply gives; apply public_int rfl facts

theorem i64_max_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_max.sig (Actions.i64_max R) (Actions.i64_max R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).2.2.2.2.2.2.1 a b
  apply gives; apply public_int rfl facts

theorem i64_abs_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.i64_abs.sig (Actions.i64_abs R) (Actions.i64_abs R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.2.2.2.1 a
  apply gives; apply public_int rfl facts

theorem i64_lt_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_logic) :
    Valid d Schemes.i64_lt.sig (Actions.i64_lt R) (Actions.i64_lt R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).1 a b
  apply gives; apply public_bool rfl facts

theorem i64_le_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_logic) :
    Valid d Schemes.i64_le.sig (Actions.i64_le R) (Actions.i64_le R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).2.1 a b
  apply gives; apply public_bool rfl facts

theorem i64_eq_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_logic) :
    Valid d Schemes.i64_eq.sig (Actions.i64_eq R) (Actions.i64_eq R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  have facts := (claim R).2.2.1 a b
  apply gives; apply public_bool rfl facts

theorem bool_not_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_logic) :
    Valid d Schemes.bool_not.sig (Actions.bool_not R) (Actions.bool_not R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now p p_0
  have facts := (claim R).2.2.2.1 (ρ (nat_lit 0)) p p_0
  apply gives; apply public_bool rfl facts

theorem bool_eq_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_logic) :
    Valid d Schemes.bool_eq.sig (Actions.bool_eq R) (Actions.bool_eq R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now p p_0 q q_0
  have facts := (claim R).2.2.2.2 (ρ (nat_lit 0)) (ρ (nat_lit 1)) p q p_0 q_0
  apply gives; apply public_bool rfl facts

theorem Vec_len_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_vectors) :
    Valid d Schemes.Vec_len.sig (Actions.Vec_len R) (Actions.Vec_len R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v
  have facts := (claim R).1 v
  apply done_some; exact And.intro facts.2 (And.intro trivial (And.intro (by apply public_int rfl facts.1) trivial))

theorem Vec_get_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_vectors) :
    Valid d Schemes.Vec_get.sig (Actions.Vec_get R) (Actions.Vec_get R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v i
  apply done_map ((claim R).2.1 v i)
  intro r₁ r₂ facts; exact ⟨ofInt r₁, And.intro (Whole.ofInt r₁) (And.intro trivial (And.intro (by apply public_int facts rfl) trivial))⟩

theorem Vec_set_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_vectors) :
    Valid d Schemes.Vec_set.sig (Actions.Vec_set R) (Actions.Vec_set R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v i x
  apply done_map ((claim R).2.2.1 v i x)
  intro r₁ r₂ facts; exact And.intro (And.intro (by apply public_ints facts.1 facts.2) trivial) (And.intro related_unit trivial)

theorem Vec_push_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_vectors) :
    Valid d Schemes.Vec_push.sig (Actions.Vec_push R) (Actions.Vec_push R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now v x
  have facts := (claim R).2.2.2.1 v x
  apply done_some; exact And.intro (And.intro (by apply public_ints rfl facts) trivial) (And.intro related_unit trivial)

theorem Vec_repeat_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_vectors) :
    Valid d Schemes.Vec_repeat.sig (Actions.Vec_repeat R) (Actions.Vec_repeat R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now x n
  apply done_map ((claim R).2.2.2.2 x n)
  intro r₁ r₂ facts; exact And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_ints facts.1 facts.2.1) trivial))

theorem i64_as_i8_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_i8.sig (Actions.i64_as_i8 R) (Actions.i64_as_i8 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).1 a
  apply done_some; exact ⟨ofInt (Ref.wrap (Int.neg 128) 127 a), And.intro (Whole.ofInt (Ref.wrap (Int.neg 128) 127 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_i16_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_i16.sig (Actions.i64_as_i16 R) (Actions.i64_as_i16 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap (Int.neg 32768) 32767 a), And.intro (Whole.ofInt (Ref.wrap (Int.neg 32768) 32767 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_i32_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_i32.sig (Actions.i64_as_i32 R) (Actions.i64_as_i32 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a), And.intro (Whole.ofInt (Ref.wrap (Int.neg 2147483648) 2147483647 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_i64_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_i64.sig (Actions.i64_as_i64 R) (Actions.i64_as_i64 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a), And.intro (Whole.ofInt (Ref.wrap (Int.neg 9223372036854775808) 9223372036854775807 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_i128_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_i128.sig (Actions.i64_as_i128 R) (Actions.i64_as_i128 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a), And.intro (Whole.ofInt (Ref.wrap (Int.neg 170141183460469231731687303715884105728) 170141183460469231731687303715884105727 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_u8_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_u8.sig (Actions.i64_as_u8 R) (Actions.i64_as_u8 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap 0 255 a), And.intro (Whole.ofInt (Ref.wrap 0 255 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_u16_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_u16.sig (Actions.i64_as_u16 R) (Actions.i64_as_u16 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap 0 65535 a), And.intro (Whole.ofInt (Ref.wrap 0 65535 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_u32_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_u32.sig (Actions.i64_as_u32 R) (Actions.i64_as_u32 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap 0 4294967295 a), And.intro (Whole.ofInt (Ref.wrap 0 4294967295 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_u64_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_u64.sig (Actions.i64_as_u64 R) (Actions.i64_as_u64 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.2.2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap 0 18446744073709551615 a), And.intro (Whole.ofInt (Ref.wrap 0 18446744073709551615 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_as_u128_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_as_u128.sig (Actions.i64_as_u128 R) (Actions.i64_as_u128 R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  have facts := (claim R).2.2.2.2.2.2.2.2.2.1 a
  apply done_some; exact ⟨ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a), And.intro (Whole.ofInt (Ref.wrap 0 340282366920938463463374607431768211455 a)) (And.intro facts.1 (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int rfl rfl) trivial)))))⟩

theorem i64_from_unsigned_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_casts) :
    Valid d Schemes.i64_from_unsigned.sig (Actions.i64_from_unsigned R) (Actions.i64_from_unsigned R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a
  apply done_map ((claim R).2.2.2.2.2.2.2.2.2.2 a)
  intro r₁ r₂ facts; exact And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int facts.1 facts.2.1) trivial))

theorem i64_within_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_stops) :
    Valid d Schemes.i64_within.sig (Actions.i64_within R) (Actions.i64_within R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a lo hi
  apply done_map ((claim R).1 a lo hi)
  intro r₁ r₂ facts; exact And.intro facts.2.2.1 (And.intro facts.2.2.2 (And.intro trivial (And.intro (by apply public_int facts.1 facts.2.1) trivial)))

theorem bool_assert_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_stops) :
    Valid d Schemes.bool_assert.sig (Actions.bool_assert R) (Actions.bool_assert R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now p p_0
  apply done_map ((claim R).2 (ρ (nat_lit 0)) p p_0)
  intro r₁ r₂ facts; exact And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_bool facts.1 facts.2.1) trivial))

theorem i64_clamp_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_clamp_and_power) :
    Valid d Schemes.i64_clamp.sig (Actions.i64_clamp R) (Actions.i64_clamp R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a lo hi
  apply done_map ((claim R).1 a lo hi)
  intro r₁ r₂ facts; exact And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int facts.1 facts.2.1) trivial))

theorem i64_pow_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_clamp_and_power) :
    Valid d Schemes.i64_pow.sig (Actions.i64_pow R) (Actions.i64_pow R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now a b
  apply done_map ((claim R).2 a b)
  intro r₁ r₂ facts; exact ⟨ofInt r₁, And.intro (Whole.ofInt r₁) (And.intro facts.2.1 (And.intro facts.2.2 (And.intro trivial (And.intro (by apply public_int facts.1 rfl) trivial))))⟩

theorem f64_apply_valid (R : Type) (_ : OrderedField R) (d : Distances R) (proper : d.Proper)
    (claim : Statement.public_arithmetic) :
    Valid d Schemes.f64_apply.sig (Actions.f64_apply R) (Actions.f64_apply R) := by
  refine valid_of_free proper (Eq.refl true) ?_; intro ρ η now op a b
  have facts := (claim R).2.2.2.2.2.2.2.2 op a b
  apply done_some; exact ⟨ofInt (Ref.floating op a b), And.intro (Whole.ofInt (Ref.floating op a b)) (And.intro trivial (And.intro (by apply public_int rfl rfl) facts))⟩

end Forte.Leaf
