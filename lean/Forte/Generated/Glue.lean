import Forte.Generated.Leaves
import Forte.Generated.Sigma
import Forte.Leaves.Schemes
/-!
# Each claim makes its primitives' signatures valid

Emitted from `pyforte/primitives/`. Do not edit.
-/
namespace Forte

open Leaf

set_option linter.unusedVariables false

variable {R : Type} [OrderedField R] {d : Distances R} {w₁ w₂ : World}

theorem Glue.SInt_from_source_x (claim : Statement.from_source_distance) (source : Nat) (worlds : Neighbours d.each w₁ w₂) :
    Valid d (Prim.scheme (.SInt_from_source_x source)).sig (Prim.action w₁ (.SInt_from_source_x source)) (Prim.action w₂ (.SInt_from_source_x source)) := by
  apply valid_of_claim
  rintro _ η now needs v rfl
  have facts := (claim R).1 d.each w₁ w₂ now source v worlds
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SVec_from_source_x (claim : Statement.from_source_distance) (source : Nat) (worlds : Neighbours d.each w₁ w₂) :
    Valid d (Prim.scheme (.SVec_from_source_x source)).sig (Prim.action w₁ (.SVec_from_source_x source)) (Prim.action w₂ (.SVec_from_source_x source)) := by
  apply valid_of_claim
  rintro _ η now needs v rfl
  have facts := (claim R).2.1 d.each w₁ w₂ now source v worlds
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVecL1_from_source_x (claim : Statement.from_source_distance) (source : Nat) (worlds : Neighbours d.each w₁ w₂) :
    Valid d (Prim.scheme (.SVecL1_from_source_x source)).sig (Prim.action w₁ (.SVecL1_from_source_x source)) (Prim.action w₂ (.SVecL1_from_source_x source)) := by
  apply valid_of_claim
  rintro _ η now needs v rfl
  have facts := (claim R).2.2.1 d.each w₁ w₂ now source v worlds
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SBag_from_source_x (claim : Statement.from_source_distance) (source : Nat) (worlds : Neighbours d.each w₁ w₂) :
    Valid d (Prim.scheme (.SBag_from_source_x source)).sig (Prim.action w₁ (.SBag_from_source_x source)) (Prim.action w₂ (.SBag_from_source_x source)) := by
  apply valid_of_claim
  rintro _ η now needs v rfl
  have facts := (claim R).2.2.2 d.each w₁ w₂ now source v worlds
  exact follows_some ⟨[], rfl, trivial, trivial, related_bag facts, pays_nothing⟩

theorem Glue.SInt_constant (claim : Statement.constant_sensitivity) :
    Valid d (Prim.scheme .SInt_constant).sig (Prim.action w₁ .SInt_constant) (Prim.action w₂ .SInt_constant) := by
  apply valid_of_claim
  rintro _ η now needs c rfl
  have facts := (claim R).1 d.each c
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SReal_constant (claim : Statement.constant_sensitivity) :
    Valid d (Prim.scheme .SReal_constant).sig (Prim.action w₁ .SReal_constant) (Prim.action w₂ .SReal_constant) := by
  apply valid_of_claim
  rintro _ η now needs c rfl
  have facts := (claim R).2.1 d.each c
  exact follows_some ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SVecL1_zeros (claim : Statement.constant_sensitivity) :
    Valid d (Prim.scheme .SVecL1_zeros).sig (Prim.action w₁ .SVecL1_zeros) (Prim.action w₂ .SVecL1_zeros) := by
  apply valid_of_claim
  rintro _ η now needs n rfl
  refine follows_map ((claim R).2.2 d.each n) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SInt_add (claim : Statement.add_sensitivity) :
    Valid d (Prim.scheme .SInt_add).sig (Prim.action w₁ .SInt_add) (Prim.action w₂ .SInt_add) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d.each (η 0) (η 1) x₁ x₂ y₁ y₂ x_0 y_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SInt_add_assign (claim : Statement.add_sensitivity) :
    Valid d (Prim.scheme .SInt_add_assign).sig (Prim.action w₁ .SInt_add_assign) (Prim.action w₂ .SInt_add_assign) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d.each (η 0) (η 1) x₁ x₂ y₁ y₂ x_0 y_0
  exact follows_some ⟨[], rfl, trivial, ⟨related_int facts, trivial⟩, related_unit, pays_nothing⟩

theorem Glue.SReal_add (claim : Statement.add_sensitivity) :
    Valid d (Prim.scheme .SReal_add).sig (Prim.action w₁ .SReal_add) (Prim.action w₂ .SReal_add) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d.each (η 0) (η 1) x₁ x₂ y₁ y₂ x_0 y_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SReal_add_assign (claim : Statement.add_sensitivity) :
    Valid d (Prim.scheme .SReal_add_assign).sig (Prim.action w₁ .SReal_add_assign) (Prim.action w₂ .SReal_add_assign) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d.each (η 0) (η 1) x₁ x₂ y₁ y₂ x_0 y_0
  exact follows_some ⟨[], rfl, trivial, ⟨related_real facts, trivial⟩, related_unit, pays_nothing⟩

theorem Glue.SInt_sub (claim : Statement.sub_sensitivity) :
    Valid d (Prim.scheme .SInt_sub).sig (Prim.action w₁ .SInt_sub) (Prim.action w₂ .SInt_sub) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).1 d.each (η 0) (η 1) x₁ x₂ y₁ y₂ x_0 y_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SReal_sub (claim : Statement.sub_sensitivity) :
    Valid d (Prim.scheme .SReal_sub).sig (Prim.action w₁ .SReal_sub) (Prim.action w₂ .SReal_sub) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 y₁ y₂ y_0
  have facts := (claim R).2 d.each (η 0) (η 1) x₁ x₂ y₁ y₂ x_0 y_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SInt_scale (claim : Statement.scale_sensitivity) :
    Valid d (Prim.scheme .SInt_scale).sig (Prim.action w₁ .SInt_scale) (Prim.action w₂ .SInt_scale) := by
  apply valid_of_claim
  rintro _ η now needs x₁ x₂ x_0 c rfl
  have facts := (claim R).1 d.each (η 0) x₁ x₂ c x_0 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SReal_scale (claim : Statement.scale_sensitivity) :
    Valid d (Prim.scheme .SReal_scale).sig (Prim.action w₁ .SReal_scale) (Prim.action w₂ .SReal_scale) := by
  apply valid_of_claim
  rintro _ η now needs x₁ x₂ x_0 c rfl
  have facts := (claim R).2 d.each (η 0) x₁ x₂ c x_0 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SInt_clamp (claim : Statement.clamp_lipschitz) :
    Valid d (Prim.scheme .SInt_clamp).sig (Prim.action w₁ .SInt_clamp) (Prim.action w₂ .SInt_clamp) := by
  apply valid_of_claim
  rintro _ _ η now needs x₁ x₂ x_0 lo rfl hi rfl
  have facts := (claim R).1 d.each (η 0) x₁ x₂ lo hi x_0 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SReal_clamp (claim : Statement.clamp_lipschitz) :
    Valid d (Prim.scheme .SReal_clamp).sig (Prim.action w₁ .SReal_clamp) (Prim.action w₂ .SReal_clamp) := by
  apply valid_of_claim
  rintro _ _ η now needs x₁ x₂ x_0 lo rfl hi rfl
  have facts := (claim R).2 d.each (η 0) x₁ x₂ lo hi x_0 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SInt_dup (claim : Statement.dup_sensitivity) :
    Valid d (Prim.scheme .SInt_dup).sig (Prim.action w₁ .SInt_dup) (Prim.action w₂ .SInt_dup) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0
  have facts := (claim R).1 d.each (η 0) x₁ x₂ x_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_pair (related_int facts.1) (related_pair (related_int facts.2) related_unit), pays_nothing⟩

theorem Glue.SReal_dup (claim : Statement.dup_sensitivity) :
    Valid d (Prim.scheme .SReal_dup).sig (Prim.action w₁ .SReal_dup) (Prim.action w₂ .SReal_dup) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0
  have facts := (claim R).2.1 d.each (η 0) x₁ x₂ x_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_pair (related_real facts.1) (related_pair (related_real facts.2) related_unit), pays_nothing⟩

theorem Glue.SVecL1_dup (claim : Statement.dup_sensitivity) :
    Valid d (Prim.scheme .SVecL1_dup).sig (Prim.action w₁ .SVecL1_dup) (Prim.action w₂ .SVecL1_dup) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0 x_1
  have facts := (claim R).2.2 d.each (η 0) x₁ x₂ x_0 x_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_pair (related_sized facts.1 facts.2.1) (related_pair (related_sized facts.2.2.1 facts.2.2.2) related_unit), pays_nothing⟩

theorem Glue.SInt_div (claim : Statement.div_sensitivity) :
    Valid d (Prim.scheme .SInt_div).sig (Prim.action w₁ .SInt_div) (Prim.action w₂ .SInt_div) := by
  apply valid_of_claim
  rintro _ η now needs x₁ x₂ x_0 n rfl
  refine follows_map ((claim R).1 d.each (η 0) x₁ x₂ n x_0 needs.1) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SReal_div (claim : Statement.div_sensitivity) :
    Valid d (Prim.scheme .SReal_div).sig (Prim.action w₁ .SReal_div) (Prim.action w₂ .SReal_div) := by
  apply valid_of_claim
  rintro _ η now needs x₁ x₂ x_0 n rfl
  refine follows_map ((claim R).2 d.each (η 0) x₁ x₂ n x_0 needs.1) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SVec_clamp (claim : Statement.clamp_rowwise_stable) :
    Valid d (Prim.scheme .SVec_clamp).sig (Prim.action w₁ .SVec_clamp) (Prim.action w₂ .SVec_clamp) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 v_1 lo rfl hi rfl
  have facts := claim R d.each (η 0) v₁ v₂ lo hi v_0 v_1 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_bounded (related_sized facts.1 facts.2.1) facts.2.2.1 facts.2.2.2.1 facts.2.2.2.2, pays_nothing⟩

theorem Glue.SVec_bucketize (claim : Statement.map_vals_subst_stable) :
    Valid d (Prim.scheme .SVec_bucketize).sig (Prim.action w₁ .SVec_bucketize) (Prim.action w₂ .SVec_bucketize) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 v_1 edges rfl
  have facts := claim R d.each (η 0) v₁ v₂ edges v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVec_histogram (claim : Statement.histogram_subst_l1) :
    Valid d (Prim.scheme .SVec_histogram).sig (Prim.action w₁ .SVec_histogram) (Prim.action w₂ .SVec_histogram) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 v_1 bins rfl
  refine follows_map (claim R d.each (η 0) v₁ v₂ bins v_0 v_1) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVec_prefix_counts (claim : Statement.count_le_subst_stable) :
    Valid d (Prim.scheme .SVec_prefix_counts).sig (Prim.action w₁ .SVec_prefix_counts) (Prim.action w₂ .SVec_prefix_counts) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 v_1 candidates rfl
  have facts := claim R d.each (η 0) v₁ v₂ candidates v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVec_quantile_scores (claim : Statement.quantile_scores_subst_linf) :
    Valid d (Prim.scheme .SVec_quantile_scores).sig (Prim.action w₁ .SVec_quantile_scores) (Prim.action w₂ .SVec_quantile_scores) := by
  apply valid_of_claim
  rintro _ _ _ η now needs v₁ v₂ v_0 v_1 candidates rfl num rfl den rfl
  have facts := claim R d.each (η 0) v₁ v₂ candidates num den v_0 v_1 needs.1 needs.2.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVec_count (claim : Statement.length_invariant) :
    Valid d (Prim.scheme .SVec_count).sig (Prim.action w₁ .SVec_count) (Prim.action w₂ .SVec_count) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0 v_1
  have facts := (claim R).1 d.each (η 0) v₁ v₂ v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SVec_len (claim : Statement.length_invariant) :
    Valid d (Prim.scheme .SVec_len).sig (Prim.action w₁ .SVec_len) (Prim.action w₂ .SVec_len) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0 v_1
  have facts := (claim R).2.1 d.each (η 0) v₁ v₂ v_0 v_1
  exact follows_some ⟨[ofInt (Ref.size v₁)], rfl, ⟨⟨_, rfl⟩, facts.2, trivial⟩, trivial, public_int facts.1 rfl, pays_nothing⟩

theorem Glue.SVecL1_len (claim : Statement.length_invariant) :
    Valid d (Prim.scheme .SVecL1_len).sig (Prim.action w₁ .SVecL1_len) (Prim.action w₂ .SVecL1_len) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0 v_1
  have facts := (claim R).2.2 d.each (η 0) v₁ v₂ v_0 v_1
  exact follows_some ⟨[ofInt (Ref.size v₁)], rfl, ⟨⟨_, rfl⟩, facts.2, trivial⟩, trivial, public_int facts.1 rfl, pays_nothing⟩

theorem Glue.SVecBnd_sum (claim : Statement.sum_clamped_k_subst_diameter) :
    Valid d (Prim.scheme .SVecBnd_sum).sig (Prim.action w₁ .SVecBnd_sum) (Prim.action w₂ .SVecBnd_sum) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 v_1 lo hi rfl rfl v_2 v_3 v_4
  have facts := claim R d.each (η 0) lo hi v₁ v₂ v_0 v_1 v_2 v_3 v_4
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SVecBnd_sum_squares (claim : Statement.sum_squares_bounded_k_subst) :
    Valid d (Prim.scheme .SVecBnd_sum_squares).sig (Prim.action w₁ .SVecBnd_sum_squares) (Prim.action w₂ .SVecBnd_sum_squares) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 v_1 lo hi rfl rfl v_2 v_3 v_4
  have facts := claim R d.each (η 0) lo hi v₁ v₂ v_0 v_1 v_2 v_3 v_4
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SVecBnd_sum_squared_deviations (claim : Statement.sum_squared_deviations_subst) :
    Valid d (Prim.scheme .SVecBnd_sum_squared_deviations).sig (Prim.action w₁ .SVecBnd_sum_squared_deviations) (Prim.action w₂ .SVecBnd_sum_squared_deviations) := by
  apply valid_of_claim
  rintro _ _ _ η now needs v₁ v₂ v_0 v_1 lo hi rfl rfl v_2 v_3 v_4 n rfl
  refine follows_map (claim R d.each (η 0) lo hi v₁ v₂ n v_0 v_1 v_2 v_3 v_4 needs.1) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_real facts, pays_nothing⟩

theorem Glue.SVecL1_sum (claim : Statement.sum_le_sum_absdiff) :
    Valid d (Prim.scheme .SVecL1_sum).sig (Prim.action w₁ .SVecL1_sum) (Prim.action w₂ .SVecL1_sum) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0 v_1
  have facts := claim R d.each (η 0) v₁ v₂ v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SVecL1_prefix_sums (claim : Statement.prefix_sums_l1_linf) :
    Valid d (Prim.scheme .SVecL1_prefix_sums).sig (Prim.action w₁ .SVecL1_prefix_sums) (Prim.action w₂ .SVecL1_prefix_sums) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0 v_1
  have facts := claim R d.each (η 0) v₁ v₂ v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVecL1_chunk_sums (claim : Statement.chunk_sums_l1_stable) :
    Valid d (Prim.scheme .SVecL1_chunk_sums).sig (Prim.action w₁ .SVecL1_chunk_sums) (Prim.action w₂ .SVecL1_chunk_sums) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 v_1 k rfl
  refine follows_map (claim R d.each (η 0) v₁ v₂ k v_0 v_1 needs.1) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVecL1_concat (claim : Statement.concat_l1_additive) :
    Valid d (Prim.scheme .SVecL1_concat).sig (Prim.action w₁ .SVecL1_concat) (Prim.action w₂ .SVecL1_concat) := by
  apply valid_of_claim
  rintro η now needs u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  have facts := claim R d.each (η 0) (η 1) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SVecL1_concat_assign (claim : Statement.concat_l1_additive) :
    Valid d (Prim.scheme .SVecL1_concat_assign).sig (Prim.action w₁ .SVecL1_concat_assign) (Prim.action w₂ .SVecL1_concat_assign) := by
  apply valid_of_claim
  rintro η now needs u₁ u₂ u_0 u_1 v₁ v₂ v_0 v_1
  have facts := claim R d.each (η 0) (η 1) u₁ u₂ v₁ v₂ u_0 u_1 v_0 v_1
  exact follows_some ⟨[], rfl, trivial, ⟨related_sized facts.1 facts.2, trivial⟩, related_unit, pays_nothing⟩

theorem Glue.SVecL1_add_at (claim : Statement.add_at_l1) :
    Valid d (Prim.scheme .SVecL1_add_at).sig (Prim.action w₁ .SVecL1_add_at) (Prim.action w₂ .SVecL1_add_at) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 v_1 i rfl y₁ y₂ y_0
  refine follows_map (claim R d.each (η 0) (η 1) v₁ v₂ i y₁ y₂ v_0 v_1 y_0) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, ⟨related_sized facts.1 facts.2, trivial⟩, related_unit, pays_nothing⟩

theorem Glue.SVec_to_bag (claim : Statement.to_bag_stable) :
    Valid d (Prim.scheme .SVec_to_bag).sig (Prim.action w₁ .SVec_to_bag) (Prim.action w₂ .SVec_to_bag) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0 v_1
  have facts := claim R d.each (η 0) v₁ v₂ v_0 v_1
  exact follows_some ⟨[], rfl, trivial, trivial, related_bag facts, pays_nothing⟩

theorem Glue.SBag_count (claim : Statement.bag_count_stable) :
    Valid d (Prim.scheme .SBag_count).sig (Prim.action w₁ .SBag_count) (Prim.action w₂ .SBag_count) := by
  apply valid_of_claim
  rintro η now needs v₁ v₂ v_0
  have facts := claim R d.each (η 0) v₁ v₂ v_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SBag_histogram (claim : Statement.bag_histogram_l1) :
    Valid d (Prim.scheme .SBag_histogram).sig (Prim.action w₁ .SBag_histogram) (Prim.action w₂ .SBag_histogram) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 bins rfl
  refine follows_map (claim R d.each (η 0) v₁ v₂ bins v_0) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SBag_bucketize (claim : Statement.bag_map_stable) :
    Valid d (Prim.scheme .SBag_bucketize).sig (Prim.action w₁ .SBag_bucketize) (Prim.action w₂ .SBag_bucketize) := by
  apply valid_of_claim
  rintro _ η now needs v₁ v₂ v_0 edges rfl
  have facts := claim R d.each (η 0) v₁ v₂ edges v_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_bag facts, pays_nothing⟩

theorem Glue.SBag_filter_range (claim : Statement.bag_filter_stable) :
    Valid d (Prim.scheme .SBag_filter_range).sig (Prim.action w₁ .SBag_filter_range) (Prim.action w₂ .SBag_filter_range) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 lo rfl hi rfl
  have facts := claim R d.each (η 0) v₁ v₂ lo hi v_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_bag facts, pays_nothing⟩

theorem Glue.SBag_clamp (claim : Statement.bag_clamp_stable) :
    Valid d (Prim.scheme .SBag_clamp).sig (Prim.action w₁ .SBag_clamp) (Prim.action w₂ .SBag_clamp) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 lo rfl hi rfl
  have facts := claim R d.each (η 0) v₁ v₂ lo hi v_0 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_bounded (related_bag facts.1) facts.2.1 facts.2.2.1 facts.2.2.2, pays_nothing⟩

theorem Glue.SBag_quantile_scores (claim : Statement.bag_quantile_scores_linf) :
    Valid d (Prim.scheme .SBag_quantile_scores).sig (Prim.action w₁ .SBag_quantile_scores) (Prim.action w₂ .SBag_quantile_scores) := by
  apply valid_of_claim
  rintro _ _ _ η now needs v₁ v₂ v_0 candidates rfl num rfl den rfl
  have facts := claim R d.each (η 0) v₁ v₂ candidates num den v_0 needs.1 needs.2.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_sized facts.1 facts.2, pays_nothing⟩

theorem Glue.SBagBnd_sum (claim : Statement.bag_sum_bounded) :
    Valid d (Prim.scheme .SBagBnd_sum).sig (Prim.action w₁ .SBagBnd_sum) (Prim.action w₂ .SBagBnd_sum) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 lo hi rfl rfl v_1 v_2 v_3
  have facts := claim R d.each (η 0) lo hi v₁ v₂ v_0 v_1 v_2 v_3
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.SBagBnd_sum_squares (claim : Statement.bag_sum_squares_bounded) :
    Valid d (Prim.scheme .SBagBnd_sum_squares).sig (Prim.action w₁ .SBagBnd_sum_squares) (Prim.action w₂ .SBagBnd_sum_squares) := by
  apply valid_of_claim
  rintro _ _ η now needs v₁ v₂ v_0 lo hi rfl rfl v_1 v_2 v_3
  have facts := claim R d.each (η 0) lo hi v₁ v₂ v_0 v_1 v_2 v_3
  exact follows_some ⟨[], rfl, trivial, trivial, related_int facts, pays_nothing⟩

theorem Glue.release_insensitive (claim : Statement.release_insensitive_equal) :
    Valid d (Prim.scheme .release_insensitive).sig (Prim.action w₁ .release_insensitive) (Prim.action w₂ .release_insensitive) := by
  apply valid_of_claim
  rintro η now needs x₁ x₂ x_0
  have facts := claim R d.each x₁ x₂ x_0
  exact follows_some ⟨[ofInt (Ref.same x₁)], rfl, ⟨⟨_, rfl⟩, trivial⟩, trivial, public_int facts rfl, pays_nothing⟩

theorem Glue.laplace_release_x (claim : Statement.laplace_calibration) (source : Nat) (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) :
    Valid d (Prim.scheme (.laplace_release_x source)).sig (Prim.action w₁ (.laplace_release_x source)) (Prim.action w₂ (.laplace_release_x source)) := by
  apply valid_of_claim
  rintro sens _ _ _ η now needs v₁ v₂ v_0 eps rfl eps_0 scale rfl seed rfl
  have facts := (claim R).1 d w₁ w₂ now source sens v₁ v₂ eps scale seed proper worlds v_0 eps_0 needs.1 needs.2.1
  exact follows_some ⟨[ofInt (Ref.laplace w₁ now source v₁ eps scale seed).value], rfl, ⟨⟨_, rfl⟩, trivial⟩, trivial, public_int facts.1 rfl, facts.2⟩

theorem Glue.laplace_release_vec_x (claim : Statement.laplace_calibration) (source : Nat) (proper : d.Proper) (worlds : Neighbours d.each w₁ w₂) :
    Valid d (Prim.scheme (.laplace_release_vec_x source)).sig (Prim.action w₁ (.laplace_release_vec_x source)) (Prim.action w₂ (.laplace_release_vec_x source)) := by
  apply valid_of_claim
  rintro sens _ _ _ η now needs v₁ v₂ v_0 v_1 eps rfl eps_0 scale rfl seed rfl
  have facts := (claim R).2 d w₁ w₂ now source sens v₁ v₂ eps scale seed proper worlds v_0 v_1 eps_0 needs.1 needs.2.1
  exact follows_some ⟨[ofInt (Int.ofNat (Ref.laplaceVec w₁ now source v₁ eps scale seed).value.length)], rfl, ⟨⟨_, rfl⟩, facts.2.1, trivial⟩, trivial, public_ints facts.1 rfl, facts.2.2⟩

theorem Glue.Budget_split (claim : Statement.split_conserves) (proper : d.Proper) :
    Valid d (Prim.scheme .Budget_split).sig (Prim.action w₁ .Budget_split) (Prim.action w₂ .Budget_split) := by
  apply valid_of_claim
  rintro _ _ η now needs eps rfl eps_0 k rfl
  have facts := claim R d eps k proper eps_0 needs.1 needs.2.1
  exact follows_some ⟨[], rfl, trivial, trivial, related_pair (public_budget rfl facts.1 facts.2.1) (related_pair (public_budget rfl facts.2.2.1 facts.2.2.2.1) related_unit), facts.2.2.2.2⟩

theorem Glue.Budget_spend (claim : Statement.spend_discards) (proper : d.Proper) :
    Valid d (Prim.scheme .Budget_spend).sig (Prim.action w₁ .Budget_spend) (Prim.action w₂ .Budget_spend) := by
  apply valid_of_claim
  rintro _ η now needs eps rfl eps_0
  have facts := claim R d eps proper eps_0
  exact follows_some ⟨[], rfl, trivial, trivial, related_unit, facts⟩

theorem Glue.Transformation_new_from_constant (claim : Statement.stability_map_exact) :
    Valid d (Prim.scheme .Transformation_new_from_constant).sig (Prim.action w₁ .Transformation_new_from_constant) (Prim.action w₂ .Transformation_new_from_constant) := by
  apply valid_of_claim
  rintro _ η now needs c rfl
  have facts := (claim R).1 c needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, public_transformation rfl facts.1 facts.2, pays_nothing⟩

theorem Glue.Transformation_stability_map (claim : Statement.stability_map_exact) :
    Valid d (Prim.scheme .Transformation_stability_map).sig (Prim.action w₁ .Transformation_stability_map) (Prim.action w₂ .Transformation_stability_map) := by
  apply valid_of_claim
  rintro _ _ η now needs c rfl c_0 d_in rfl
  have facts := (claim R).2 c d_in c_0 needs.1
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.Transformation_chain_tt (claim : Statement.chain_tt_constant) :
    Valid d (Prim.scheme .Transformation_chain_tt).sig (Prim.action w₁ .Transformation_chain_tt) (Prim.action w₂ .Transformation_chain_tt) := by
  apply valid_of_claim
  rintro _ _ η now needs c1 rfl c1_0 c0 rfl c0_0
  have facts := claim R c1 c0 c1_0 c0_0
  exact follows_some ⟨[], rfl, trivial, trivial, public_transformation rfl facts.1 facts.2, pays_nothing⟩

theorem Glue.i64_add (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_add).sig (Prim.action w₁ .i64_add) (Prim.action w₂ .i64_add) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.i64_sub (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_sub).sig (Prim.action w₁ .i64_sub) (Prim.action w₂ .i64_sub) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).2.1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.i64_mul (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_mul).sig (Prim.action w₁ .i64_mul) (Prim.action w₂ .i64_mul) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).2.2.1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.i64_div (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_div).sig (Prim.action w₁ .i64_div) (Prim.action w₂ .i64_div) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  refine follows_map ((claim R).2.2.2.1 a b) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, public_int facts.1 facts.2, pays_nothing⟩

theorem Glue.i64_rem (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_rem).sig (Prim.action w₁ .i64_rem) (Prim.action w₂ .i64_rem) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  refine follows_map ((claim R).2.2.2.2.1 a b) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, trivial, public_int facts.1 facts.2, pays_nothing⟩

theorem Glue.i64_min (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_min).sig (Prim.action w₁ .i64_min) (Prim.action w₂ .i64_min) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).2.2.2.2.2.1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.i64_max (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_max).sig (Prim.action w₁ .i64_max) (Prim.action w₂ .i64_max) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).2.2.2.2.2.2.1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.i64_abs (claim : Statement.public_arithmetic) :
    Valid d (Prim.scheme .i64_abs).sig (Prim.action w₁ .i64_abs) (Prim.action w₂ .i64_abs) := by
  apply valid_of_claim
  rintro _ η now needs a rfl
  have facts := (claim R).2.2.2.2.2.2.2 a
  exact follows_some ⟨[], rfl, trivial, trivial, public_int rfl facts, pays_nothing⟩

theorem Glue.i64_lt (claim : Statement.public_logic) :
    Valid d (Prim.scheme .i64_lt).sig (Prim.action w₁ .i64_lt) (Prim.action w₂ .i64_lt) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_bool rfl facts, pays_nothing⟩

theorem Glue.i64_le (claim : Statement.public_logic) :
    Valid d (Prim.scheme .i64_le).sig (Prim.action w₁ .i64_le) (Prim.action w₂ .i64_le) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).2.1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_bool rfl facts, pays_nothing⟩

theorem Glue.i64_eq (claim : Statement.public_logic) :
    Valid d (Prim.scheme .i64_eq).sig (Prim.action w₁ .i64_eq) (Prim.action w₂ .i64_eq) := by
  apply valid_of_claim
  rintro _ _ η now needs a rfl b rfl
  have facts := (claim R).2.2.1 a b
  exact follows_some ⟨[], rfl, trivial, trivial, public_bool rfl facts, pays_nothing⟩

theorem Glue.bool_not (claim : Statement.public_logic) :
    Valid d (Prim.scheme .bool_not).sig (Prim.action w₁ .bool_not) (Prim.action w₂ .bool_not) := by
  apply valid_of_claim
  rintro a η now needs p p_0
  have facts := (claim R).2.2.2.1 a p p_0
  exact follows_some ⟨[], rfl, trivial, trivial, public_bool rfl facts, pays_nothing⟩

theorem Glue.bool_eq (claim : Statement.public_logic) :
    Valid d (Prim.scheme .bool_eq).sig (Prim.action w₁ .bool_eq) (Prim.action w₂ .bool_eq) := by
  apply valid_of_claim
  rintro a b η now needs p p_0 q q_0
  have facts := (claim R).2.2.2.2 a b p q p_0 q_0
  exact follows_some ⟨[], rfl, trivial, trivial, public_bool rfl facts, pays_nothing⟩

theorem Glue.Vec_len (claim : Statement.public_vectors) :
    Valid d (Prim.scheme .Vec_len).sig (Prim.action w₁ .Vec_len) (Prim.action w₂ .Vec_len) := by
  apply valid_of_claim
  rintro _ η now needs v rfl
  have facts := (claim R).1 v
  exact follows_some ⟨[], rfl, ⟨facts.2, trivial⟩, trivial, public_int rfl facts.1, pays_nothing⟩

theorem Glue.Vec_get (claim : Statement.public_vectors) :
    Valid d (Prim.scheme .Vec_get).sig (Prim.action w₁ .Vec_get) (Prim.action w₂ .Vec_get) := by
  apply valid_of_claim
  rintro _ _ η now needs v rfl i rfl
  refine follows_map ((claim R).2.1 v i) ?_
  intro r₁ r₂ facts
  exact ⟨[ofInt r₁], rfl, ⟨⟨_, rfl⟩, trivial⟩, trivial, public_int facts rfl, pays_nothing⟩

theorem Glue.Vec_set (claim : Statement.public_vectors) :
    Valid d (Prim.scheme .Vec_set).sig (Prim.action w₁ .Vec_set) (Prim.action w₂ .Vec_set) := by
  apply valid_of_claim
  rintro _ _ _ η now needs v rfl i rfl x rfl
  refine follows_map ((claim R).2.2.1 v i x) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, trivial, ⟨public_ints facts.1 facts.2, trivial⟩, related_unit, pays_nothing⟩

theorem Glue.Vec_push (claim : Statement.public_vectors) :
    Valid d (Prim.scheme .Vec_push).sig (Prim.action w₁ .Vec_push) (Prim.action w₂ .Vec_push) := by
  apply valid_of_claim
  rintro _ _ η now needs v rfl x rfl
  have facts := (claim R).2.2.2.1 v x
  exact follows_some ⟨[], rfl, trivial, ⟨public_ints rfl facts, trivial⟩, related_unit, pays_nothing⟩

theorem Glue.Vec_repeat (claim : Statement.public_vectors) :
    Valid d (Prim.scheme .Vec_repeat).sig (Prim.action w₁ .Vec_repeat) (Prim.action w₂ .Vec_repeat) := by
  apply valid_of_claim
  rintro _ _ η now needs x rfl n rfl
  refine follows_map ((claim R).2.2.2.2 x n) ?_
  intro r₁ r₂ facts
  exact ⟨[], rfl, ⟨facts.2.2, trivial⟩, trivial, public_ints facts.1 facts.2.1, pays_nothing⟩

end Forte
