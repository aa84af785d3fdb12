import Forte.Leaves.Lists
import Forte.Instances.Samples
/-!
# Two worlds that differ, and are neighbours
-/
namespace Forte.Leaf

variable {R : Type} [OrderedField R]

noncomputable def bump : List Int → List Int
  | [] => []
  | a :: v => (a + 1) :: v

noncomputable def calm : World := World.plain fun _ => 0

/-- Source 0 differs from `calm`'s: a number and a first entry by 1, and a bag by one row. -/
noncomputable def nudged : World where
  tape _ := 0
  int | 0, _, v => v + 1 | _, _, v => v
  rows | .bag, 0, _, v => v ++ [0] | _, 0, _, v => bump v | _, _, _, v => v

noncomputable def oneApart : Distances R := ⟨[1], 1⟩

theorem oneApart_proper : (oneApart : Distances R).Proper
  | 0 => ⟨zero_le_one, le_rfl⟩
  | _ + 1 => ⟨le_rfl, zero_le_one⟩

theorem dist_succ (a : Int) : dist a (a + 1) = 1 :=
  (dist_of_le (le_of_lt (lt_add_one a))).trans (add_sub_cancel_left a 1)

theorem bump_length : ∀ v, v.length = (bump v).length
  | [] | _ :: _ => rfl

theorem substituted_bump : ∀ v, substituted v (bump v) ≤ 1
  | [] => by decide
  | a :: v => by
    rw [bump, substituted_cons, substituted_self, ite_eq_right (ne_of_lt (lt_add_one a))]; decide

theorem l1_bump : ∀ v, l1 v (bump v) ≤ 1
  | [] => by decide
  | a :: v => by rewrite [bump, l1_cons, l1_self, dist_succ]; decide

theorem calm_nudged : Neighbours ([1] : Env R) calm nudged where
  tape := rfl
  int
    | 0, _, v => ofInt_le.2 (le_of_eq (dist_succ v))
    | _ + 1, _, v => ofInt_le.2 (le_of_eq (dist_self v))
  rows
    | 0, _, v => ⟨bump_length v, ofInt_le.2 (substituted_bump v)⟩
    | _ + 1, _, v => ⟨rfl, ofInt_le.2 (le_of_eq (substituted_self v))⟩
  l1
    | 0, _, v => ⟨bump_length v, ofInt_le.2 (l1_bump v)⟩
    | _ + 1, _, v => ⟨rfl, ofInt_le.2 (le_of_eq (l1_self v))⟩
  bag
    | 0, _, v => ofInt_le.2 (le_of_eq (addedOrRemoved_append [0] v))
    | _ + 1, _, v => ofInt_le.2 (le_of_eq (addedOrRemoved_self v))

/-! ## What the kernel needs to confirm witnesses -/

noncomputable instance (lo hi : Int) (v : List Int) : Decidable (Between lo hi v) :=
  List.decidableBAll _ v

noncomputable instance (u v : List Int) (r : Q) : Decidable (WithinL2 u v r) :=
  inferInstanceAs (Decidable (_ ∧ _))

noncomputable instance {β : Type} (P : β → β → Prop) [∀ a b, Decidable (P a b)] : ∀ a b, Decidable (Follows P a b)
  | some a, some b => inferInstanceAs (Decidable (P a b))
  | none, none => isTrue trivial
  | some _, none | none, some _ => isFalse id

end Forte.Leaf
