import Forte.Algebra.Reflection
import Forte.Leaves.Lists
/-!
# The triangle inequality in L1 and L2, and how the norms compare
-/
namespace Forte.Leaf
open Ref Arith

variable {α : Type} [OrderedRing α] {a b r t A B C : α} {u v : List α}

/-- Induction on two pairs of lists, all of one length. -/
theorem twoPaired {β : Type} {motive : List β → List β → List β → List β → Prop}
    (nil : motive [] [] [] [])
    (cons : ∀ a b c d u₁ u₂ v₁ v₂, motive u₁ u₂ v₁ v₂ → motive (a :: u₁) (b :: u₂) (c :: v₁) (d :: v₂))
    {u₁ u₂ v₁ v₂ : List β} (first : u₁.length = u₂.length) (second : v₁.length = v₂.length)
    (across : u₁.length = v₁.length) : motive u₁ u₂ v₁ v₂ := by
  induction u₁, u₂, first using paired generalizing v₁ v₂ with
  | nil => cases v₁, v₂, second using paired with
    | nil => exact nil
    | cons => cases across
  | cons _ _ _ _ _ ih => cases v₁, v₂, second using paired with
    | nil => cases across
    | cons _ _ _ _ len => exact cons _ _ _ _ _ _ _ _ (ih len (Nat.succ.inj across))

section
variable {u₁ u₂ v₁ v₂ : List α} (first : u₁.length = u₂.length) (second : v₁.length = v₂.length)
  (across : u₁.length = v₁.length)
include first second across

omit [OrderedRing α] in
theorem zipWith_length (f : α → α → α) :
    (List.zipWith f u₁ v₁).length = (List.zipWith f u₂ v₂).length :=
  twoPaired (motive := fun u₁ u₂ v₁ v₂ => (List.zipWith f u₁ v₁).length = (List.zipWith f u₂ v₂).length)
    rfl (fun _ _ _ _ _ _ _ _ => congrArg Nat.succ) first second across

theorem l1_zipWith {f : α → α → α} (each : ∀ a c b d, dist (f a c) (f b d) ≤ dist a b + dist c d) :
    l1 (List.zipWith f u₁ v₁) (List.zipWith f u₂ v₂) ≤ l1 u₁ u₂ + l1 v₁ v₂ :=
  twoPaired (motive := fun u₁ u₂ v₁ v₂ =>
      l1 (List.zipWith f u₁ v₁) (List.zipWith f u₂ v₂) ≤ l1 u₁ u₂ + l1 v₁ v₂)
    (le_of_eq (add_zero 0).symm)
    (fun _ _ _ _ _ _ _ _ ih => le_trans (add_le_add (each ..) ih) (le_of_eq (add_add_add_comm ..)))
    first second across

end

theorem l1_map {f : α → α} (each : ∀ a b, dist (f a) (f b) ≤ dist a b) :
    ∀ u v : List α, l1 (u.map f) (v.map f) ≤ l1 u v
  | [], _ | _ :: _, [] => le_rfl
  | a :: u, b :: v => add_le_add (each a b) (l1_map each u v)

/-! ## L∞ -/

theorem linf_le_l1 : ∀ u v : List α, linf u v ≤ l1 u v
  | [], _ | _ :: _, [] => le_rfl
  | a :: u, b :: v => max_le (le_add_of_nonneg_right (l1_nonneg u v))
    (le_trans (linf_le_l1 u v) (le_add_of_nonneg_left (dist_nonneg a b)))

theorem dist_getD_le_linf (len : u.length = v.length) (zero : α) (i : Nat) :
    dist (u.getD i zero) (v.getD i zero) ≤ linf u v := by
  induction u, v, len using paired generalizing i with
  | nil => exact le_of_eq (dist_self _)
  | cons a b u v _ ih =>
    cases i with
    | zero => rw [List.getD_cons_zero, List.getD_cons_zero]; exact le_max_left ..
    | succ i => rw [List.getD_cons_succ, List.getD_cons_succ]; exact le_trans (ih i) (le_max_right ..)

theorem linf_push (len : u.length = v.length) (a b : α) :
    linf (u ++ [a]) (v ++ [b]) ≤ max (linf u v) (dist a b) := by
  induction u, v, len using paired with
  | nil => exact le_of_eq (max_comm ..)
  | cons _ _ u v _ ih =>
    apply max_le (le_trans (le_max_left _ (linf u v)) (le_max_left ..))
      (le_trans ih (max_le_max (le_max_right ..) le_rfl))

/-! ## L2 -/

theorem squaredL2_cons : squaredL2 (a :: u) (b :: v) = (a - b) * (a - b) + squaredL2 u v := rfl

theorem mul_self_le (nonneg : 0 ≤ a) (le : a ≤ b) : a * a ≤ b * b :=
  mul_le_mul le le nonneg (le_trans nonneg le)

theorem le_of_mul_self_le (h : a * a ≤ b * b) (nonneg : 0 ≤ b) : a ≤ b :=
  le_of_not_lt fun lt => not_le_of_lt (lt_of_le_of_lt
    (mul_le_mul_of_nonneg_right (le_of_lt lt) nonneg)
    (mul_lt_mul_of_pos_left lt (lt_of_le_of_lt nonneg lt))) h

theorem squaredL2_le_linf_mul_l1 : ∀ u v : List α, squaredL2 u v ≤ linf u v * l1 u v
  | [], _ | _ :: _, [] => le_of_eq (mul_zero 0).symm
  | a :: u, b :: v => by
    rewrite [squaredL2_cons, l1_cons, mul_add, ← abs_of_nonneg (mul_self_nonneg (a - b)), abs_mul]
    exact add_le_add (mul_le_mul_of_nonneg_right (le_max_left ..) (abs_nonneg _))
      (le_trans (squaredL2_le_linf_mul_l1 u v)
        (mul_le_mul_of_nonneg_right (le_max_right ..) (l1_nonneg u v)))

theorem squaredL2_append (len : u.length = v.length) (u' v' : List α) :
    squaredL2 (u ++ u') (v ++ v') = squaredL2 u v + squaredL2 u' v' := by
  induction u, v, len using paired with
  | nil => exact (zero_add _).symm
  | cons a b u v _ ih =>
    rw [List.cons_append, List.cons_append, squaredL2_cons, squaredL2_cons, ih, add_assoc]

theorem cauchy_schwarz_step {P : α} (hA : 0 ≤ A) (hB : 0 ≤ B) (inner : P * P ≤ A * B) (x y : α) :
    (x * y + P) * (x * y + P) ≤ (x * x + A) * (y * y + B) := by
  have slack := sub_nonneg.2 inner
  have cross : 2 * (x * y * P) ≤ A * (y * y) + B * (x * x) :=
    let xy := X 0 * X 1; let ay := X 2 * (X 1 * X 1); let bx := X 3 * (X 0 * X 0)
    le_of_mul_self_le (le_trans (le_add_of_nonneg_right (add_nonneg
      (mul_self_nonneg (A * (y * y) - B * (x * x))) (mul_nonneg (mul_self_nonneg (2 * (x * y))) slack)))
      (le_of_eq (identity [x, y, A, B, P]
        (2 * (xy * X 4) * (2 * (xy * X 4)) +
          ((ay - bx) * (ay - bx) + 2 * xy * (2 * xy) * (X 2 * X 3 - X 4 * X 4)))
        ((ay + bx) * (ay + bx)) (by decide +kernel))))
      (add_nonneg (mul_nonneg hA (mul_self_nonneg y)) (mul_nonneg hB (mul_self_nonneg x)))
  apply le_trans (le_add_of_nonneg_right (add_nonneg slack (sub_nonneg.2 cross)))
    (le_of_eq (identity [x, y, A, B, P]
      ((X 0 * X 1 + X 4) * (X 0 * X 1 + X 4) + (X 2 * X 3 - X 4 * X 4 +
        (X 2 * (X 1 * X 1) + X 3 * (X 0 * X 0) - 2 * (X 0 * X 1 * X 4))))
      ((X 0 * X 0 + X 2) * (X 1 * X 1 + X 3)) (by decide +kernel)))

/-- `A` and `B` are the squared norms of two vectors, and `C` that of their sum. Their inner product
`P` meets the inequality of Cauchy and Schwarz. -/
def Triangle (A B C : α) : Prop := ∃ P, 0 ≤ A ∧ 0 ≤ B ∧ P * P ≤ A * B ∧ C = A + B + 2 * P

theorem Triangle.cons (x y : α) :
    Triangle A B C → Triangle (x * x + A) (y * y + B) ((x + y) * (x + y) + C) := by
  rintro ⟨P, hA, hB, inner, rfl⟩
  refine ⟨x * y + P, add_nonneg (mul_self_nonneg x) hA, add_nonneg (mul_self_nonneg y) hB,
    cauchy_schwarz_step hA hB inner x y, ?_⟩
  apply identity [x, y, A, B, P] ((X 0 + X 1) * (X 0 + X 1) + (X 2 + X 3 + 2 * X 4))
    (X 0 * X 0 + X 2 + (X 1 * X 1 + X 3) + 2 * (X 0 * X 1 + X 4)) (by decide +kernel)

theorem Triangle.cast {A B C : Int} : Triangle A B C → Triangle (ofInt A : α) (ofInt B) (ofInt C) := by
  rintro ⟨P, hA, hB, inner, rfl⟩
  refine ⟨ofInt P, ofInt_nonneg.2 hA, ofInt_nonneg.2 hB, ?_, by rewrite [ofInt_add, ofInt_add, ofInt_mul]; rfl⟩
  rewrite [← ofInt_mul, ← ofInt_mul]; exact ofInt_le.2 inner

theorem Triangle.le (hr : 0 ≤ r) (ht : 0 ≤ t) (first : A ≤ r * r) (second : B ≤ t * t) :
    Triangle A B C → C ≤ (r + t) * (r + t) := by
  rintro ⟨P, _, hB, inner, rfl⟩
  have product : P ≤ r * t := le_of_mul_self_le (le_trans inner (le_trans
    (mul_le_mul first second hB (mul_self_nonneg r)) (le_of_eq (mul_mul_mul_comm ..)))) (mul_nonneg hr ht)
  apply le_trans (add_le_add (add_le_add first second) (mul_le_mul_of_nonneg_left product zero_le_two))
    (le_of_eq (identity [r, t] (X 0 * X 0 + X 1 * X 1 + 2 * (X 0 * X 1)) ((X 0 + X 1) * (X 0 + X 1)) (by decide +kernel)))

section
variable {u v u₁ u₂ v₁ v₂ : List Int}

/-- Minkowski's inequality. -/
theorem withinL2_add (first : u₁.length = u₂.length) (second : v₁.length = v₂.length)
    (across : u₁.length = v₁.length) (hu : WithinL2 u₁ u₂ r) (hv : WithinL2 v₁ v₂ t) :
    WithinL2 (List.zipWith add u₁ v₁) (List.zipWith add u₂ v₂) (r + t) := by
  refine ⟨add_nonneg hu.1 hv.1, Triangle.le hu.1 hv.1 hu.2 hv.2 (Triangle.cast ?_)⟩
  refine twoPaired (motive := fun u₁ u₂ v₁ v₂ => Triangle (squaredL2 u₁ u₂) (squaredL2 v₁ v₂)
    (squaredL2 (List.zipWith add u₁ v₁) (List.zipWith add u₂ v₂)))
    ⟨(0 : Int), by decide +kernel⟩ (fun a b c d _ _ _ _ ih => ?_) first second across
  have step := ih.cons (a - b) (c - d)
  rewrite [← add_sub_add_comm] at step
  apply step

theorem withinL2_append (len : u₁.length = u₂.length) (hu : WithinL2 u₁ u₂ r) (hv : WithinL2 v₁ v₂ t) :
    WithinL2 (u₁ ++ v₁) (u₂ ++ v₂) (r + t) := by
  refine ⟨add_nonneg hu.1 hv.1, ?_⟩
  rewrite [squaredL2_append len, ofInt_add, add_mul]
  apply add_le_add (le_trans hu.2 (mul_le_mul_of_nonneg_left (le_add_of_nonneg_right hv.1) hu.1))
    (le_trans hv.2 (mul_le_mul_of_nonneg_left (le_add_of_nonneg_left hu.1) hv.1))

theorem withinL2_mono (h : WithinL2 u v r) (le : r ≤ t) : WithinL2 u v t :=
  ⟨le_trans h.1 le, le_trans h.2 (mul_self_le h.1 le)⟩

theorem withinL2_ofInt {k : Int} (h : WithinL2 u v k) : WithinL2 u v (ofInt k : α) :=
  ⟨ofInt_nonneg.2 h.1, ofInt_mul (R := α) k k ▸ ofInt_le.2 h.2⟩

theorem withinL2_l1 (u v : List Int) : WithinL2 u v (l1 u v) :=
  ⟨l1_nonneg u v, le_trans (squaredL2_le_linf_mul_l1 u v)
    (mul_le_mul_of_nonneg_right (linf_le_l1 u v) (l1_nonneg u v))⟩

end

end Forte.Leaf
