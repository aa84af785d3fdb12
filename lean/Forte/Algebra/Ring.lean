import Forte.Spec.Calculus.Field
/-!
# The laws of sums and products

The names follow Mathlib's.
-/
namespace Forte

theorem congr₂ {α β γ : Type} (f : α → β → γ) {a a' b b'} (one : a = a') (two : b = b') :
    f a b = f a' b' :=
  congr (congrArg f one) two

section
-- Lean 4.33 lacks these four, and later versions deprecate its names for them.
variable {c : Prop} {d : Decidable c}

theorem ite_eq_left (h : c) {α : Sort _} {t e : α} : ite c t e = t := by
  split; rfl; contradiction

theorem ite_eq_right (h : ¬c) {α : Sort _} {t e : α} : ite c t e = e := by
  split; contradiction; rfl

theorem dite_eq_left (h : c) {α : Sort _} {t : c → α} {e : ¬c → α} : dite c t e = t h := by
  split; rfl; contradiction

theorem dite_eq_right (h : ¬c) {α : Sort _} {t : c → α} {e : ¬c → α} : dite c t e = e h := by
  split; contradiction; rfl

end

variable {R : Type} [OrderedRing R]

/-! ## Sums and differences -/

theorem add_comm (a b : R) : a + b = b + a := OrderedRing.add_comm a b
theorem add_assoc (a b c : R) : a + b + c = a + (b + c) := OrderedRing.add_assoc a b c
theorem add_zero (a : R) : a + 0 = a := OrderedRing.add_ofInt_zero a
theorem zero_add (a : R) : 0 + a = a := (add_comm 0 a).trans (add_zero a)
theorem add_neg_cancel (a : R) : a + -a = 0 := OrderedRing.add_neg_eq_ofInt_zero a
theorem neg_add_cancel (a : R) : -a + a = 0 := (add_comm (-a) a).trans (add_neg_cancel a)
theorem sub_eq_add_neg (a b : R) : a - b = a + -b := OrderedRing.sub_eq_add_neg a b

theorem add_left_comm (a b c : R) : a + (b + c) = b + (a + c) := by
  rw [← add_assoc, add_comm a, add_assoc]
theorem add_right_comm (a b c : R) : a + b + c = a + c + b := by
  rw [add_assoc, add_comm b, add_assoc]
theorem add_add_add_comm (a b c d : R) : a + b + (c + d) = a + c + (b + d) := by
  rw [add_assoc, add_left_comm b, add_assoc]

theorem neg_add_cancel_left (a b : R) : -a + (a + b) = b := by
  rw [← add_assoc, neg_add_cancel, zero_add]
theorem add_left_cancel {a b c : R} (h : a + b = a + c) : b = c := by
  rw [← neg_add_cancel_left a b, h, neg_add_cancel_left]
theorem add_right_cancel {a b c : R} (h : a + b = c + b) : a = c :=
  add_left_cancel ((add_comm b a).trans (h.trans (add_comm c b)))

theorem neg_eq_of_add_eq_zero {a b : R} (h : a + b = 0) : -a = b :=
  add_left_cancel ((add_neg_cancel a).trans h.symm)
theorem neg_neg (a : R) : - -a = a := neg_eq_of_add_eq_zero (neg_add_cancel a)
theorem neg_zero : -(0 : R) = 0 := neg_eq_of_add_eq_zero (add_zero 0)
theorem neg_add (a b : R) : -(a + b) = -a + -b :=
  neg_eq_of_add_eq_zero (by rw [add_add_add_comm, add_neg_cancel, add_neg_cancel, add_zero])

theorem sub_self (a : R) : a - a = 0 := (sub_eq_add_neg a a).trans (add_neg_cancel a)
theorem sub_zero (a : R) : a - 0 = a := by rw [sub_eq_add_neg, neg_zero, add_zero]
theorem zero_sub (a : R) : 0 - a = -a := by rw [sub_eq_add_neg, zero_add]
theorem sub_neg_eq_add (a b : R) : a - -b = a + b := by rw [sub_eq_add_neg, neg_neg]
theorem neg_sub (a b : R) : -(a - b) = b - a := by
  rw [sub_eq_add_neg, neg_add, neg_neg, add_comm, sub_eq_add_neg]
theorem neg_sub_neg (a b : R) : -a - -b = b - a := by
  rw [sub_neg_eq_add, add_comm, sub_eq_add_neg]
theorem sub_add_cancel (a b : R) : a - b + b = a := by
  rw [sub_eq_add_neg, add_assoc, neg_add_cancel, add_zero]
theorem add_sub_cancel (a b : R) : a + (b - a) = b := (add_comm a _).trans (sub_add_cancel b a)
theorem add_sub_assoc (a b c : R) : a + b - c = a + (b - c) := by
  rw [sub_eq_add_neg, sub_eq_add_neg, add_assoc]
theorem add_sub_cancel_right (a b : R) : a + b - b = a := by rw [add_sub_assoc, sub_self, add_zero]
theorem add_sub_cancel_left (a b : R) : a + b - a = b := by rw [add_comm, add_sub_cancel_right]
theorem sub_sub (a b c : R) : a - b - c = a - (b + c) := by
  simp only [sub_eq_add_neg, neg_add, add_assoc]
theorem sub_sub_cancel (a b : R) : a - (a - b) = b := by
  rw [sub_eq_add_neg, neg_sub, add_sub_cancel]
theorem sub_add_sub_cancel (a b c : R) : a - b + (b - c) = a - c := by
  rw [← add_sub_assoc, sub_add_cancel]
theorem add_sub_add_comm (a b c d : R) : a + b - (c + d) = a - c + (b - d) := by
  simp only [sub_eq_add_neg, neg_add]; exact add_add_add_comm ..
theorem sub_sub_sub_comm (a b c d : R) : a - b - (c - d) = a - c - (b - d) := by
  rw [sub_eq_add_neg a b, sub_eq_add_neg c d, add_sub_add_comm, neg_sub_neg,
    sub_eq_add_neg (a - c), neg_sub]
theorem add_sub_add_left_eq_sub (a b c : R) : c + a - (c + b) = a - b := by
  rw [add_sub_add_comm, sub_self, zero_add]
theorem add_sub_add_right_eq_sub (a b c : R) : a + c - (b + c) = a - b := by
  rw [add_sub_add_comm, sub_self, add_zero]
theorem sub_eq_zero {a b : R} : a - b = 0 ↔ a = b :=
  ⟨fun h => by rw [← sub_add_cancel a b, h, zero_add], fun h => h ▸ sub_self a⟩

/-! ## Products -/

theorem mul_comm (a b : R) : a * b = b * a := OrderedRing.mul_comm a b
theorem mul_assoc (a b c : R) : a * b * c = a * (b * c) := OrderedRing.mul_assoc a b c
theorem mul_one (a : R) : a * 1 = a := OrderedRing.mul_ofInt_one a
theorem one_mul (a : R) : 1 * a = a := (mul_comm 1 a).trans (mul_one a)
theorem mul_add (a b c : R) : a * (b + c) = a * b + a * c := OrderedRing.mul_add a b c
theorem add_mul (a b c : R) : (a + b) * c = a * c + b * c := by
  rw [mul_comm, mul_add, mul_comm c, mul_comm c]
theorem mul_left_comm (a b c : R) : a * (b * c) = b * (a * c) := by
  rw [← mul_assoc, mul_comm a, mul_assoc]
theorem mul_right_comm (a b c : R) : a * b * c = a * c * b := by
  rw [mul_assoc, mul_comm b, mul_assoc]
theorem mul_mul_mul_comm (a b c d : R) : a * b * (c * d) = a * c * (b * d) := by
  rw [mul_assoc, mul_left_comm b, mul_assoc]

theorem mul_zero (a : R) : a * 0 = 0 :=
  add_left_cancel (a := a * 0) (by rw [← mul_add, add_zero, add_zero])
theorem zero_mul (a : R) : 0 * a = 0 := (mul_comm 0 a).trans (mul_zero a)
theorem mul_neg (a b : R) : a * -b = -(a * b) :=
  (neg_eq_of_add_eq_zero (by rw [← mul_add, add_neg_cancel, mul_zero])).symm
theorem neg_mul (a b : R) : -a * b = -(a * b) := by rw [mul_comm, mul_neg, mul_comm]
theorem neg_mul_neg (a b : R) : -a * -b = a * b := by rw [neg_mul, mul_neg, neg_neg]
theorem mul_sub (a b c : R) : a * (b - c) = a * b - a * c := by
  rw [sub_eq_add_neg, mul_add, mul_neg, sub_eq_add_neg]
theorem sub_mul (a b c : R) : (a - b) * c = a * c - b * c := by
  rw [sub_eq_add_neg, add_mul, neg_mul, sub_eq_add_neg]

/-! ## The copy of the integers -/

theorem ofInt_zero : (ofInt 0 : R) = 0 := rfl
theorem ofInt_one : (ofInt 1 : R) = 1 := rfl
theorem ofInt_add (m n : Int) : (ofInt (m + n) : R) = ofInt m + ofInt n := OrderedRing.ofInt_add m n
theorem one_add_one_eq_two : (1 : R) + 1 = 2 := (ofInt_add 1 1).symm
theorem two_mul (a : R) : 2 * a = a + a := by rw [← one_add_one_eq_two, add_mul, one_mul]

theorem ofInt_ofNat_add (m n : Nat) :
    (ofInt (.ofNat (m + n)) : R) = ofInt (.ofNat m) + ofInt (.ofNat n) :=
  ofInt_add (.ofNat m) (.ofNat n)
theorem ofInt_ofNat_succ (n : Nat) : (ofInt (.ofNat (n + 1)) : R) = ofInt (.ofNat n) + 1 :=
  ofInt_ofNat_add n 1
theorem ofInt_ofNat_mul (m : Nat) :
    ∀ n : Nat, (ofInt (.ofNat (m * n)) : R) = ofInt (.ofNat m) * ofInt (.ofNat n)
  | 0 => (mul_zero _).symm
  | n + 1 => by
    rw [ofInt_ofNat_succ, mul_add, mul_one, ← ofInt_ofNat_mul m n]
    exact ofInt_ofNat_add (m * n) m

theorem ofInt_negSucc : ∀ n : Nat, (ofInt (.negSucc n) : R) = -ofInt (.ofNat (n + 1))
  | 0 => (neg_eq_of_add_eq_zero (ofInt_add 1 (.negSucc 0)).symm).symm
  | n + 1 => by
    rw [ofInt_ofNat_succ, neg_add, ← ofInt_negSucc n,
      neg_eq_of_add_eq_zero (a := (1 : R)) (ofInt_add 1 (.negSucc 0)).symm]
    exact ofInt_add (.negSucc n) (.negSucc 0)

theorem ofInt_neg : ∀ n : Int, (ofInt (-n) : R) = -ofInt n
  | .ofNat 0 => neg_zero.symm
  | .ofNat (n + 1) => ofInt_negSucc n
  | .negSucc n => by rw [ofInt_negSucc, neg_neg]; rfl

theorem ofInt_sub (m n : Int) : (ofInt (m - n) : R) = ofInt m - ofInt n := by
  rw [sub_eq_add_neg (ofInt m : R), ← ofInt_neg]; exact ofInt_add m (-n)

theorem ofInt_mul : ∀ m n : Int, (ofInt (m * n) : R) = ofInt m * ofInt n
  | .ofNat m, .ofNat n => ofInt_ofNat_mul m n
  | .ofNat m, .negSucc n => by
    rw [ofInt_negSucc, mul_neg, ← ofInt_ofNat_mul, ← ofInt_neg]; rfl
  | .negSucc m, .ofNat n => by
    rw [ofInt_negSucc, neg_mul, ← ofInt_ofNat_mul, ← ofInt_neg]; rfl
  | .negSucc m, .negSucc n => by
    rw [ofInt_negSucc, ofInt_negSucc, neg_mul_neg, ← ofInt_ofNat_mul]; rfl

end Forte
