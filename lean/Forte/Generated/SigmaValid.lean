import Forte.Generated.Sigma
/-!
# What Σ promises

Emitted from `pyforte/primitives/`. Do not edit.
-/
namespace Forte

set_option linter.all false

/-- Every primitive keeps its signature, in any two neighbouring worlds. -/
def Statement.leaf_validity : Prop :=
  ∀ (R : Type) [OrderedField R] (d : Distances R) (w₁ w₂ : World),
    d.Proper → Neighbours d.each w₁ w₂ →
    ∀ p : Prim, Valid d p.scheme.sig (p.action w₁) (p.action w₂)

end Forte
