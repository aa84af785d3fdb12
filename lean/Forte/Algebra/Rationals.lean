import Forte.Spec.Calculus.Field
/-!
# The rationals are an ordered field

So no theorem about ordered fields is vacuous. Every operation computes, and `decide` settles a
comparison of closed terms. Fractions are never reduced: they are identified by a quotient.
-/
namespace Forte

/-- An integer over a positive denominator. -/
structure Fraction where
  num : Int
  den : Int
  den_pos : 0 < den

namespace Fraction
open Int (mul_comm mul_left_comm)

/-- The two fractions denote one number. -/
def Same (a b : Fraction) : Prop := a.num * b.den = b.num * a.den

def add (a b : Fraction) : Fraction :=
  ⟨a.num * b.den + b.num * a.den, a.den * b.den, Int.mul_pos a.den_pos b.den_pos⟩

def mul (a b : Fraction) : Fraction :=
  ⟨a.num * b.num, a.den * b.den, Int.mul_pos a.den_pos b.den_pos⟩

def neg (a : Fraction) : Fraction := ⟨-a.num, a.den, a.den_pos⟩

private theorem square_pos {n : Int} (h : n ≠ 0) : 0 < n * n := by
  cases n with
  | ofNat k =>
    cases k with
    | zero => exact absurd rfl h
    | succ k => exact Int.mul_pos (Int.natCast_pos.2 k.succ_pos) (Int.natCast_pos.2 k.succ_pos)
  | negSucc k =>
    have pos := Int.natCast_pos.2 k.succ_pos
    exact (Int.mul_pos pos pos :)

/-- The numerator is squared to keep the denominator positive. Zero is its own inverse. -/
def inv (a : Fraction) : Fraction :=
  if h : a.num = 0 then ⟨0, 1, by decide⟩ else ⟨a.den * a.num, a.num * a.num, square_pos h⟩

/-! ## The operations respect `Same` -/

theorem Same.symm {a b : Fraction} (h : Same a b) : Same b a := Eq.symm h

private theorem exchange (p q r s : Int) : p * q * (r * s) = p * r * (q * s) := by
  rw [Int.mul_assoc, mul_left_comm q, Int.mul_assoc]

/-- One side of a comparison of two sums. -/
theorem add_cross (a b c : Fraction) : (a.add c).num * (b.add c).den =
    c.den * c.den * (a.num * b.den) + c.num * c.den * (a.den * b.den) := by
  dsimp only [add]
  rw [Int.add_mul, exchange a.num, mul_comm (a.num * b.den), mul_comm b.den, exchange c.num]

theorem Same.add {a b : Fraction} (c : Fraction) (h : Same a b) : Same (a.add c) (b.add c) := by
  rw [Same, add_cross, add_cross, show _ = _ from h, mul_comm a.den]

theorem Same.mul {a b : Fraction} (c : Fraction) (h : Same a b) : Same (a.mul c) (b.mul c) :=
  (exchange ..).trans ((congrArg (· * _) h).trans (exchange ..))

theorem Same.neg {a b : Fraction} (h : Same a b) : Same a.neg b.neg := by
  simp only [Same, Fraction.neg, Int.neg_mul]
  exact congrArg Neg.neg h

theorem Same.pos {a b : Fraction} (h : Same a b) (pos : 0 < a.num) : 0 < b.num := by
  refine Int.not_le.1 fun nonpos => Int.not_le.2 (Int.mul_pos pos b.den_pos) ?_
  rewrite [show _ = _ from h, mul_comm, ← Int.mul_zero a.den]
  exact Int.mul_le_mul_of_nonneg_left nonpos (Int.le_of_lt a.den_pos)

theorem Same.zero {a b : Fraction} (h : Same a b) (zero : a.num = 0) : b.num = 0 := by
  refine Decidable.byContradiction fun nonzero => ?_
  have pos := (h.symm.mul b).pos (square_pos nonzero)
  simp only [Fraction.mul, zero, Int.zero_mul] at pos
  exact Int.lt_irrefl 0 pos

theorem Same.inv {a b : Fraction} (h : Same a b) : Same a.inv b.inv := by
  unfold Fraction.inv
  split <;> split
  · rfl
  · exact absurd (h.zero ‹_›) ‹_›
  · exact absurd (h.symm.zero ‹_›) ‹_›
  · dsimp only [Same]
    rw [exchange, exchange b.den, mul_comm a.den, ← show _ = _ from h, mul_comm b.den, mul_comm b.num]

theorem add_swap (a b : Fraction) : a.add b = b.add a := by
  simp only [add, Int.add_comm, mul_comm]

theorem mul_swap (a b : Fraction) : a.mul b = b.mul a := by
  simp only [mul, mul_comm]

end Fraction

/-- The rational numbers. -/
def Q : Type := Quot Fraction.Same

namespace Q

def mk (a : Fraction) : Q := Quot.mk _ a

/-- Lifts a commutative operation that respects `Same` on its left. -/
def lift₂ (f : Fraction → Fraction → Fraction) (comm : ∀ a b, f a b = f b a)
    (respects : ∀ {a b} c, a.Same b → (f a c).Same (f b c)) (x y : Q) : Q :=
  Quot.lift
    (fun a => Quot.lift (fun b => mk (f a b))
      (fun b c h => by rw [comm a b, comm a c]; exact Quot.sound (respects a h)) y)
    (fun _ _ h => Quot.inductionOn y fun c => Quot.sound (respects c h)) x

protected def ofInt (n : Int) : Q := mk ⟨n, 1, by decide⟩
protected def add : Q → Q → Q := lift₂ .add Fraction.add_swap Fraction.Same.add
protected def mul : Q → Q → Q := lift₂ .mul Fraction.mul_swap Fraction.Same.mul
protected def neg : Q → Q := Quot.lift (fun a => mk a.neg) fun _ _ h => Quot.sound h.neg
protected def inv : Q → Q := Quot.lift (fun a => mk a.inv) fun _ _ h => Quot.sound h.inv

def isPositive : Q → Bool :=
  Quot.lift (fun a => decide (0 < a.num)) fun _ _ h => by
    simp only [propext ⟨h.pos, h.symm.pos⟩]

protected def le (x y : Q) : Prop := (x.add y.neg).isPositive = false

/-! ## The laws, by way of the integers -/

private theorem sound {a b : Fraction} (h : a.num * b.den = b.num * a.den) : mk a = mk b :=
  Quot.sound h

private theorem mk_le {a b : Fraction} : (mk a).le (mk b) ↔ a.num * b.den ≤ b.num * a.den := by
  refine Iff.trans decide_eq_false_iff_not (Int.not_lt.trans ?_)
  show a.num * b.den + -b.num * a.den ≤ 0 ↔ _
  rw [Int.neg_mul, ← Int.sub_nonneg, Int.zero_sub, ← Int.sub_eq_add_neg, Int.neg_sub, Int.sub_nonneg]

private theorem mk_pos {a : Fraction} : ¬(mk a).le (.ofInt 0) ↔ 0 < a.num := by
  rw [Q.ofInt, mk_le, Int.mul_one, Int.zero_mul, Int.not_le]

private theorem cases (x : Q) : ∃ a, mk a = x := Quot.exists_rep x

private theorem add_comm (x y : Q) : x.add y = y.add x := by
  obtain ⟨⟨a, rfl⟩, b, rfl⟩ := And.intro (cases x) (cases y)
  exact congrArg mk (a.add_swap b)

private theorem add_assoc (x y z : Q) : (x.add y).add z = x.add (y.add z) := by
  obtain ⟨⟨a, rfl⟩, ⟨b, rfl⟩, c, rfl⟩ := And.intro (cases x) (And.intro (cases y) (cases z))
  refine congrArg mk ?_
  simp only [Fraction.add, Int.add_mul, Int.add_assoc, Int.mul_assoc]
  simp only [Int.mul_comm]

private theorem add_zero (x : Q) : x.add (.ofInt 0) = x := by
  obtain ⟨a, rfl⟩ := cases x
  exact sound (by simp only [Fraction.add, Int.mul_one, Int.zero_mul, Int.add_zero])

private theorem add_neg (x : Q) : x.add x.neg = .ofInt 0 := by
  obtain ⟨a, rfl⟩ := cases x
  exact sound (by simp only [Fraction.add, Fraction.neg, Int.neg_mul, Int.add_right_neg, Int.zero_mul])

private theorem mul_comm (x y : Q) : x.mul y = y.mul x := by
  obtain ⟨⟨a, rfl⟩, b, rfl⟩ := And.intro (cases x) (cases y)
  exact congrArg mk (a.mul_swap b)

private theorem mul_assoc (x y z : Q) : (x.mul y).mul z = x.mul (y.mul z) := by
  obtain ⟨⟨a, rfl⟩, ⟨b, rfl⟩, c, rfl⟩ := And.intro (cases x) (And.intro (cases y) (cases z))
  exact sound (by simp only [Fraction.mul, Int.mul_assoc])

private theorem mul_one (x : Q) : x.mul (.ofInt 1) = x := by
  obtain ⟨a, rfl⟩ := cases x
  exact sound (by simp only [Fraction.mul, Int.mul_one])

private theorem mul_add (x y z : Q) : x.mul (y.add z) = (x.mul y).add (x.mul z) := by
  obtain ⟨⟨a, rfl⟩, ⟨b, rfl⟩, c, rfl⟩ := And.intro (cases x) (And.intro (cases y) (cases z))
  have swap (p q r s : Int) : p * q * (r * s) = p * (q * s) * r := by
    rw [Int.mul_comm r, Int.mul_assoc, Int.mul_assoc, Int.mul_assoc]
  refine sound ?_
  dsimp only [Fraction.add, Fraction.mul]
  rw [swap a.num b.num, swap a.num c.num, ← Int.add_mul, ← Int.mul_add, Int.mul_assoc _ a.den,
    Int.mul_assoc a.den, Int.mul_left_comm b.den]

private theorem mul_inv {x : Q} (h : x ≠ .ofInt 0) : x.mul x.inv = .ofInt 1 := by
  obtain ⟨a, rfl⟩ := cases x
  have nonzero : ¬a.num = 0 := fun zero => h (sound (by simp only [zero, Int.zero_mul]))
  refine sound ?_
  simp only [Fraction.mul, Fraction.inv, nonzero, ↓reduceDIte, Int.mul_one, Int.one_mul]
  exact Int.mul_left_comm ..

private theorem le_trans {x y z : Q} (first : x.le y) (second : y.le z) : x.le z := by
  obtain ⟨⟨a, rfl⟩, ⟨b, rfl⟩, c, rfl⟩ := And.intro (cases x) (And.intro (cases y) (cases z))
  refine mk_le.2 (Int.not_lt.1 fun gap => ?_)
  have left := Int.mul_le_mul_of_nonneg_left (mk_le.1 first) (Int.le_of_lt c.den_pos)
  have right := Int.mul_le_mul_of_nonneg_left (mk_le.1 second) (Int.le_of_lt a.den_pos)
  have strict := Int.mul_lt_mul_of_pos_left gap b.den_pos
  have ends (p q r : Int) : p * (q * r) = r * (q * p) := by
    rw [Int.mul_left_comm, Int.mul_comm p, Int.mul_left_comm]
  rw [ends c.den, ends c.den] at left
  rw [ends a.den c.num] at right
  exact Int.not_le.2 strict (Int.le_trans left right)

private theorem le_antisymm {x y : Q} (h : x.le y) (k : y.le x) : x = y := by
  obtain ⟨⟨a, rfl⟩, b, rfl⟩ := And.intro (cases x) (cases y)
  exact sound (Int.le_antisymm (mk_le.1 h) (mk_le.1 k))

private theorem le_total (x y : Q) : x.le y ∨ y.le x := by
  obtain ⟨⟨a, rfl⟩, b, rfl⟩ := And.intro (cases x) (cases y)
  exact (Int.le_total ..).imp mk_le.2 mk_le.2

private theorem add_le_add {x y : Q} (z : Q) (h : x.le y) : (z.add x).le (z.add y) := by
  obtain ⟨⟨a, rfl⟩, ⟨b, rfl⟩, c, rfl⟩ := And.intro (cases x) (And.intro (cases y) (cases z))
  have scaled := Int.mul_le_mul_of_nonneg_left (mk_le.1 h) (Int.le_of_lt (Int.mul_pos c.den_pos c.den_pos))
  refine mk_le.2 ?_
  rewrite [c.add_swap, c.add_swap, Fraction.add_cross, Fraction.add_cross, Int.mul_comm a.den]
  exact Int.add_le_add_right scaled _

private theorem mul_pos {x y : Q} (h : ¬x.le (.ofInt 0)) (k : ¬y.le (.ofInt 0)) :
    ¬(x.mul y).le (.ofInt 0) := by
  obtain ⟨⟨a, rfl⟩, b, rfl⟩ := And.intro (cases x) (cases y)
  exact mk_pos.2 (Int.mul_pos (mk_pos.1 h) (mk_pos.1 k))

instance : OrderedField Q where
  add := Q.add
  mul := Q.mul
  neg := Q.neg
  sub x y := x.add y.neg
  div x y := x.mul y.inv
  le := Q.le
  lt x y := ¬y.le x
  ofInt := Q.ofInt
  decLe x y := instDecidableEqBool (x.add y.neg).isPositive false
  ofInt_add _ _ := sound (by simp only [Fraction.add, Int.mul_one])
  add_comm := add_comm
  add_assoc := add_assoc
  add_ofInt_zero := add_zero
  add_neg_eq_ofInt_zero := add_neg
  sub_eq_add_neg _ _ := rfl
  mul_comm := mul_comm
  mul_assoc := mul_assoc
  mul_ofInt_one := mul_one
  mul_add := mul_add
  le_trans := le_trans
  le_antisymm := le_antisymm
  le_total := le_total
  lt_iff_not_le _ _ := Iff.rfl
  add_le_add_left := add_le_add
  ofInt_zero_lt_one := mk_pos.2 (by decide)
  ofInt_zero_lt_mul := mul_pos
  mul_div_cancel_of_ne {y} x h := by
    show y.mul (x.mul y.inv) = x
    rw [mul_comm, mul_assoc, mul_comm y.inv, mul_inv h, mul_one]

instance (x y : Q) : Decidable (x < y) := decidable_of_iff _ (OrderedRing.lt_iff_not_le x y).symm

instance : DecidableEq Q := fun x y =>
  decidable_of_iff (x ≤ y ∧ y ≤ x)
    ⟨fun h => le_antisymm h.1 h.2, fun h => h ▸ (le_total x x).elim (fun k => ⟨k, k⟩) fun k => ⟨k, k⟩⟩

end Q
end Forte
