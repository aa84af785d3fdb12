import Forte.Metatheory.Relatedness
import Forte.Spec.Library.Scheme
import Forte.Spec.Library.World
/-!
# From a bound on distances to a bound by environments
-/
namespace Forte.Leaf

variable {R : Type} [OrderedField R] {s t d : Env R} {k l m c : Int} {x y z : R}

theorem dot_none : ∀ s : Env R, dot s [] = 0
  | [] | _ :: _ => rfl

theorem dot_addEnv : ∀ s t d : Env R, dot (addEnv s t) d = dot s d + dot t d
  | [], _, _ => (zero_add _).symm
  | _ :: _, [], _ => (add_zero _).symm
  | _ :: _, _ :: _, [] => (add_zero _).symm
  | a :: s, b :: t, e :: d => by
    show (a + b) * e + dot (addEnv s t) d = a * e + dot s d + (b * e + dot t d)
    rw [dot_addEnv s t d, add_mul, add_add_add_comm]

theorem dot_scaleEnv (x : R) : ∀ s d : Env R, dot (scaleEnv x s) d = x * dot s d
  | [], _ | _ :: _, [] => (mul_zero x).symm
  | a :: s, e :: d => by
    show x * a * e + dot (scaleEnv x s) d = x * (a * e + dot s d)
    rw [dot_scaleEnv x s d, mul_add, mul_assoc]

theorem dot_sourceEnv : ∀ (source : Nat) (d : Env R), dot (sourceEnv source) d = entry d source
  | _, [] => (dot_none _).trans List.getD_nil.symm
  | 0, e :: _ => ((add_zero _).trans (one_mul e)).trans List.getD_cons_zero.symm
  | source + 1, e :: d => by
    show 0 * e + dot (sourceEnv source) d = _
    rw [zero_mul, zero_add, dot_sourceEnv source d]; exact List.getD_cons_succ.symm

theorem dot_one : dot ([1] : Env R) [1] = 1 := (add_zero _).trans (one_mul 1)

theorem dot_scale_one (x : R) : dot (scaleEnv x [1]) [1] = x := by rw [dot_scaleEnv, dot_one, mul_one]

theorem added (h : z ≤ x + y) (hx : x ≤ dot s d) (hy : y ≤ dot t d) : z ≤ dot (addEnv s t) d :=
  dot_addEnv s t d ▸ le_trans h (add_le_add hx hy)

theorem scaled (h : z ≤ y * x) (nonneg : 0 ≤ y) (near : x ≤ dot s d) : z ≤ dot (scaleEnv y s) d :=
  dot_scaleEnv y s d ▸ le_trans h (mul_le_mul_of_nonneg_left near nonneg)

theorem entry_maxEnv (i : Nat) : ∀ s t : Env R, entry (maxEnv s t) i = max (entry s i) (entry t i) := by
  induction i with
  | zero => intro s t; cases s <;> cases t <;> first | rfl | exact (max_self _).symm
  | succ i ih =>
    intro s t
    cases s <;> cases t
    · exact (max_self _).symm
    · apply ih [] _
    · apply ih _ []
    · apply ih _ _

theorem larger {d : Distances R} (proper : d.Proper) (h : z ≤ max x y) (hx : x ≤ dot s d.each)
    (hy : y ≤ dot t d.each) : z ≤ dot (maxEnv s t) d.each :=
  have apart := fun i => (proper i).1
  le_trans h (max_le (le_trans hx (dot_raise apart fun i => entry_maxEnv i s t ▸ le_max_left ..))
    (le_trans hy (dot_raise apart fun i => entry_maxEnv i s t ▸ le_max_right ..)))

/-! ## The same, for distances between integers -/

theorem stillInt (h : m = 0) : ofInt m ≤ dot [] d := ofInt_le.2 (le_of_eq h)

theorem keptInt (h : m ≤ k) (near : ofInt k ≤ x) : ofInt m ≤ x := le_trans (ofInt_le.2 h) near

theorem addedInt (h : m ≤ k + l) (hk : ofInt k ≤ dot s d) (hl : ofInt l ≤ dot t d) :
    ofInt m ≤ dot (addEnv s t) d := added (ofInt_add (R := R) k l ▸ ofInt_le.2 h) hk hl

theorem largerInt {d : Distances R} (proper : d.Proper) (h : m ≤ max k l)
    (hk : ofInt k ≤ dot s d.each) (hl : ofInt l ≤ dot t d.each) : ofInt m ≤ dot (maxEnv s t) d.each :=
  larger proper (ofInt_max (R := R) k l ▸ ofInt_le.2 h) hk hl

theorem scaledInt (h : m ≤ c * k) (nonneg : 0 ≤ c) (cast : ofInt c = y) (near : ofInt k ≤ dot s d) :
    ofInt m ≤ dot (scaleEnv y s) d :=
  cast ▸ scaled (ofInt_mul (R := R) c k ▸ ofInt_le.2 h) (ofInt_nonneg.2 nonneg) near

/-! ## Two runs that may stop -/

section
variable {β : Type} {P : β → β → Prop}

theorem follows_some {a b : β} (h : P a b) : Follows P (some a) (some b) := h

theorem follows_none : Follows P none none := trivial

theorem follows_same {a : Option β} (h : ∀ r, a = some r → P r r) : Follows P a a := by
  cases a with
  | none => trivial
  | some r => exact h r rfl

theorem follows_when {c : Prop} {_ : Decidable c} {a b : β} (h : c → P a b) :
    Follows P (if c then some a else none) (if c then some b else none) := by
  split
  · exact follows_some (h ‹c›)
  · exact follows_none

theorem follows_unless {c : Prop} {_ : Decidable c} {a b : β} (h : ¬c → P a b) :
    Follows P (if c then none else some a) (if c then none else some b) := by
  split
  · exact follows_none
  · exact follows_some (h ‹¬c›)

end

end Forte.Leaf
