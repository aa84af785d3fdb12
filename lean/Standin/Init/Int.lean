prelude
import Init.Nat
/-! # Integers -/
universe u

set_option genCtorIdx false in
inductive Int | ofNat (n : Nat) | negSucc (n : Nat)
attribute [extern "lean_nat_to_int"] Int.ofNat
attribute [extern "lean_int_neg_succ_of_nat"] Int.negSucc
protected noncomputable def Int.ctorIdx (a : Int) : Nat := a.casesOn (fun _ => 0) fun _ => 1

class NatCast (R : Type u) where protected natCast : Nat → R
@[reducible, match_pattern] protected def Nat.cast {R : Type u} [NatCast R] : Nat → R := NatCast.natCast
instance {R : Type u} [NatCast R] {n : Nat} : CoeT Nat n R := ⟨Nat.cast n⟩
instance instNatCastInt : NatCast Int := ⟨Int.ofNat⟩
instance instOfNat {n : Nat} : OfNat Int n := ⟨.ofNat n⟩

namespace Int
instance : Inhabited Int := ⟨0⟩
/-! The kernel spends much of its time on the next five, and it runs recursors fastest. -/
noncomputable def negOfNat (n : Nat) : Int := n.rec (ofNat 0) fun n _ => negSucc n
noncomputable def subNatNat (m n : Nat) : Int := (n - m).rec (ofNat (m - n)) fun k _ => negSucc k

/-! The code generator turns a match on integers into the operations of this section. -/
section
set_option bootstrap.genMatcherCode false
@[extern "lean_int_neg"] protected def neg (a : @& Int) : Int := a.rec negOfNat fun n => ofNat n.succ
@[extern "lean_int_add"] protected def add (a b : @& Int) : Int :=
  a.rec (fun m => b.rec (fun n => ofNat (m.add n)) fun n => subNatNat m n.succ)
    fun m => b.rec (fun n => subNatNat n m.succ) fun n => negSucc (m.add n).succ
@[extern "lean_int_mul"] protected def mul (a b : @& Int) : Int :=
  a.rec (fun m => b.rec (fun n => ofNat (m.mul n)) fun n => negOfNat (m.mul n.succ))
    fun m => b.rec (fun n => negOfNat (m.succ.mul n)) fun n => ofNat (m.succ.mul n.succ)
@[extern "lean_nat_abs"] def natAbs (a : @& Int) : Nat := a.rec (fun n => n) Nat.succ
@[default_instance 500] instance instNegInt : Neg Int := ⟨Int.neg⟩
instance instAdd : Add Int := ⟨Int.add⟩
instance instMul : Mul Int := ⟨Int.mul⟩
@[extern "lean_int_sub"] protected def sub (a b : @& Int) : Int := a.add b.neg
instance instSub : Sub Int := ⟨Int.sub⟩

inductive NonNeg : Int → Prop | mk (n : Nat) : NonNeg (ofNat n)
protected def le (a b : Int) : Prop := NonNeg (b - a)
instance instLEInt : LE Int := ⟨Int.le⟩
protected def lt (a b : Int) : Prop := a + 1 ≤ b
instance instLTInt : LT Int := ⟨Int.lt⟩
@[instance_reducible, extern "lean_int_dec_nonneg"] def decNonneg (a : @& Int) : Decidable (NonNeg a) :=
  a.rec (fun n => ⟨true, ⟨n⟩⟩) fun _ => ⟨false, nofun⟩
@[extern "lean_int_dec_le"] instance decLe (a b : @& Int) : Decidable (a ≤ b) := decNonneg (b.add a.neg)
@[extern "lean_int_dec_lt"] instance decLt (a b : @& Int) : Decidable (a < b) := decLe (a.add (ofNat 1)) b
@[instance_reducible, extern "lean_int_dec_eq"] protected def decEq (a b : @& Int) : Decidable (a = b) :=
  a.rec (fun m => b.rec (fun n => decidable_of_iff (m = n) ⟨congrArg _, ofNat.inj⟩) fun _ => isFalse nofun)
    fun m => b.rec (fun _ => isFalse nofun) fun n => decidable_of_iff (m = n) ⟨congrArg _, negSucc.inj⟩
instance instDecidableEq : DecidableEq Int := Int.decEq

/-- Division that rounds toward zero. -/
@[extern "lean_int_div"] def tdiv : (@& Int) → (@& Int) → Int
  | ofNat m, ofNat n => ofNat (m / n)
  | ofNat m, negSucc n => -ofNat (m / n.succ)
  | negSucc m, ofNat n => -ofNat (m.succ / n)
  | negSucc m, negSucc n => ofNat (m.succ / n.succ)
@[extern "lean_int_mod"] def tmod : (@& Int) → (@& Int) → Int
  | ofNat m, b => ofNat (m % b.natAbs)
  | negSucc m, b => -ofNat (m.succ % b.natAbs)

/-- Division whose remainder is never negative: `/` and `%`. -/
@[extern "lean_int_ediv"] def ediv : (@& Int) → (@& Int) → Int
  | ofNat m, ofNat n => ofNat (m / n)
  | ofNat m, negSucc n => -ofNat (m / n.succ)
  | negSucc _, ofNat 0 => 0
  | negSucc m, ofNat (n + 1) => negSucc (m / n.succ)
  | negSucc m, negSucc n => ofNat (m / n.succ).succ
@[extern "lean_int_emod"] def emod : (@& Int) → (@& Int) → Int
  | ofNat m, b => ofNat (m % b.natAbs)
  | negSucc m, b => subNatNat b.natAbs (m % b.natAbs).succ
instance instDiv : Div Int := ⟨ediv⟩
instance instMod : Mod Int := ⟨emod⟩
end

def toNat : Int → Nat
  | ofNat n => n
  | negSucc _ => 0

/-! ## Casts -/
protected theorem natCast_zero : ((0 : Nat) : Int) = 0 := rfl
theorem natCast_add (m n : Nat) : ((m + n : Nat) : Int) = m + n := rfl
theorem natCast_mul (m n : Nat) : ((m * n : Nat) : Int) = m * n := rfl
theorem natAbs_eq : ∀ a : Int, a = natAbs a ∨ a = -(natAbs a : Int)
  | ofNat _ => .inl rfl
  | negSucc _ => .inr rfl
protected theorem eq_nat_or_neg (a : Int) : ∃ n : Nat, a = n ∨ a = -(n : Int) := ⟨_, natAbs_eq a⟩

/-! ## Sums. Every integer is a difference of two natural numbers, and these add by parts. -/
private theorem diff_succ (m n : Nat) : subNatNat (m + 1) (n + 1) = subNatNat m n := by
  unfold subNatNat; rw [Nat.add_sub_add_right, Nat.add_sub_add_right]
private theorem diff_zero (m : Nat) : subNatNat m 0 = ofNat m := by unfold subNatNat; rw [Nat.zero_sub]; rfl
private theorem exists_diff : ∀ a : Int, ∃ m n, a = subNatNat m n
  | ofNat m => ⟨m, 0, (diff_zero m).symm⟩
  | negSucc n => ⟨0, n + 1, rfl⟩
private theorem diff_add : ∀ m n p q, subNatNat m n + subNatNat p q = subNatNat (m + p) (n + q)
  | m + 1, n + 1, p, q => by rw [m.add_right_comm, n.add_right_comm, diff_succ, diff_succ, diff_add m n]
  | m, 0, p, q => by
    rw [diff_zero, Nat.zero_add]
    induction p generalizing q with
    | zero => cases q; exact (diff_zero m).symm; rfl
    | succ p ih =>
      cases q with
      | zero => rw [diff_zero, diff_zero]; rfl
      | succ q => rw [← Nat.add_assoc, diff_succ, diff_succ, ih]
  | 0, n + 1, p, q => by
    rw [Nat.zero_add]
    induction p generalizing q with
    | zero => cases q; rfl; rw [Nat.add_right_comm]; rfl
    | succ p ih =>
      cases q with
      | zero => rw [diff_zero]; rfl
      | succ q => rw [← Nat.add_assoc, diff_succ, diff_succ p, ih]
protected theorem add_comm (a b : Int) : a + b = b + a := by
  obtain ⟨⟨m, n, rfl⟩, p, q, rfl⟩ := And.intro (exists_diff a) (exists_diff b)
  rw [diff_add, diff_add, m.add_comm, n.add_comm]
protected theorem add_assoc (a b c : Int) : a + b + c = a + (b + c) := by
  obtain ⟨⟨_, _, rfl⟩, ⟨_, _, rfl⟩, _, _, rfl⟩ := And.intro (exists_diff a) (And.intro (exists_diff b) (exists_diff c))
  simp only [diff_add, Nat.add_assoc]
protected theorem add_zero (a : Int) : a + 0 = a := by cases a <;> rfl
protected theorem zero_add (a : Int) : 0 + a = a := (Int.add_comm ..).trans a.add_zero
protected theorem add_left_comm (a b c : Int) : a + (b + c) = b + (a + c) := by
  rw [← Int.add_assoc, a.add_comm, Int.add_assoc]
protected theorem add_right_comm (a b c : Int) : a + b + c = a + c + b := by
  rw [Int.add_assoc, b.add_comm, Int.add_assoc]
theorem subNatNat_self (n : Nat) : subNatNat n n = 0 := n.rec rfl fun n => (diff_succ n n).trans
protected theorem add_right_neg : ∀ a : Int, a + -a = 0
  | ofNat 0 => rfl
  | ofNat (n + 1) | negSucc n => subNatNat_self (n + 1)
protected theorem add_left_neg (a : Int) : -a + a = 0 := (Int.add_comm ..).trans a.add_right_neg
protected theorem neg_neg : ∀ a : Int, - -a = a
  | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl
protected theorem sub_eq_add_neg {a b : Int} : a - b = a + -b := rfl
protected theorem sub_zero (a : Int) : a - 0 = a := a.add_zero
protected theorem zero_sub (a : Int) : 0 - a = -a := Int.zero_add _
protected theorem add_sub_cancel (a b : Int) : a + b - b = a := by
  rw [Int.sub_eq_add_neg, Int.add_assoc, Int.add_right_neg, Int.add_zero]
protected theorem sub_add_cancel (a b : Int) : a - b + b = a := (Int.add_right_comm ..).trans (a.add_sub_cancel b)
protected theorem neg_eq_of_add_eq_zero {a b : Int} (h : a + b = 0) : -a = b := by
  rw [← Int.zero_sub, ← h, a.add_comm, Int.add_sub_cancel]
protected theorem neg_add {a b : Int} : -(a + b) = -a + -b := Int.neg_eq_of_add_eq_zero (by
  rw [Int.add_left_comm, Int.add_assoc, Int.add_right_neg, Int.add_zero, Int.add_left_neg])
protected theorem neg_sub (a b : Int) : -(a - b) = b - a := by
  rw [Int.sub_eq_add_neg, Int.neg_add, Int.neg_neg, Int.add_comm]; rfl

/-! ## Products -/
protected theorem mul_comm (a b : Int) : a * b = b * a := by
  cases a <;> cases b <;> first | exact congrArg ofNat (Nat.mul_comm ..) | exact congrArg negOfNat (Nat.mul_comm ..)
protected theorem mul_zero (a : Int) : a * 0 = 0 := by cases a <;> rfl
protected theorem zero_mul (a : Int) : 0 * a = 0 := (Int.mul_comm ..).trans a.mul_zero
protected theorem mul_one : ∀ a : Int, a * 1 = a
  | ofNat n => congrArg ofNat n.mul_one
  | negSucc n => congrArg negOfNat n.succ.mul_one
protected theorem one_mul (a : Int) : 1 * a = a := (Int.mul_comm ..).trans a.mul_one
protected theorem mul_neg : ∀ a b : Int, a * -b = -(a * b)
  | ofNat _, ofNat 0 | negSucc _, ofNat 0 | ofNat _, ofNat (_ + 1) | negSucc _, negSucc _ => rfl
  | negSucc m, ofNat (n + 1) => (Int.neg_neg (ofNat (m.succ * n.succ))).symm
  | ofNat m, negSucc n => (Int.neg_neg (ofNat (m * n.succ))).symm
protected theorem neg_mul (a b : Int) : -a * b = -(a * b) := by rw [Int.mul_comm, Int.mul_neg, Int.mul_comm]
protected theorem mul_assoc (a b c : Int) : a * b * c = a * (b * c) := by
  rcases Int.eq_nat_or_neg a with ⟨a, rfl | rfl⟩ <;> rcases Int.eq_nat_or_neg b with ⟨b, rfl | rfl⟩ <;>
    rcases Int.eq_nat_or_neg c with ⟨c, rfl | rfl⟩ <;>
    simp only [Int.mul_neg, Int.neg_mul, ← natCast_mul, Nat.mul_assoc]
protected theorem mul_left_comm (a b c : Int) : a * (b * c) = b * (a * c) := by
  rw [← Int.mul_assoc, a.mul_comm, Int.mul_assoc]
private theorem natCast_mul_add (n : Nat) (b c : Int) : n * (b + c) = n * b + n * c := by
  have step (n : Nat) (a : Int) : ((n + 1 : Nat) : Int) * a = n * a + a := by
    rcases Int.eq_nat_or_neg a with ⟨a, rfl | rfl⟩ <;>
      simp only [Int.mul_neg, ← Int.neg_add, ← natCast_mul, ← natCast_add, Nat.succ_mul]
  induction n with
  | zero => simp only [Int.natCast_zero, Int.zero_mul, Int.add_zero]
  | succ n ih => rw [step, step, step, ih, Int.add_assoc, Int.add_assoc, Int.add_left_comm b]
protected theorem mul_add (a b c : Int) : a * (b + c) = a * b + a * c := by
  rcases Int.eq_nat_or_neg a with ⟨a, rfl | rfl⟩ <;> simp only [Int.neg_mul, natCast_mul_add, Int.neg_add]
protected theorem add_mul (a b c : Int) : (a + b) * c = a * c + b * c := by
  rw [Int.mul_comm, Int.mul_add, c.mul_comm, c.mul_comm]
protected theorem mul_sub (a b c : Int) : a * (b - c) = a * b - a * c :=
  (Int.mul_add ..).trans (congrArg _ (Int.mul_neg ..))

/-! ## Order -/
theorem le.intro {a b : Int} (n : Nat) (h : a + n = b) : a ≤ b := by
  show NonNeg (b - a)
  rw [← h, a.add_comm, Int.add_sub_cancel]; exact ⟨n⟩
theorem le.dest {a b : Int} (h : a ≤ b) : ∃ n : Nat, a + n = b :=
  have ⟨n, e⟩ : ∃ n : Nat, n = b - a := NonNeg.rec (motive := fun c _ => ∃ n : Nat, n = c) (⟨·, rfl⟩) h
  ⟨n, by rw [e, a.add_comm, Int.sub_add_cancel]⟩
protected theorem le_trans {a b c : Int} (h : a ≤ b) (g : b ≤ c) : a ≤ c := by
  obtain ⟨⟨m, rfl⟩, n, rfl⟩ := And.intro (le.dest h) (le.dest g)
  exact le.intro (m + n) (a.add_assoc m n).symm
protected theorem add_le_add_left {a b : Int} (h : a ≤ b) (c : Int) : c + a ≤ c + b :=
  (le.dest h).elim fun n e => le.intro n (by rw [Int.add_assoc, e])
protected theorem add_le_add_right {a b : Int} (h : a ≤ b) (c : Int) : a + c ≤ b + c := by
  rw [a.add_comm, b.add_comm]; exact Int.add_le_add_left h c
protected theorem le_of_add_le_add_right {a b c : Int} (h : a + b ≤ c + b) : a ≤ c := by
  rw [← a.add_sub_cancel b, ← c.add_sub_cancel b]; exact Int.add_le_add_right h _
theorem ofNat_le {m n : Nat} : (m : Int) ≤ n ↔ m ≤ n :=
  ⟨fun h => (le.dest h).elim fun k e => ofNat.inj e ▸ m.le_add_right k,
    fun h => (Nat.le.dest h).elim fun k e => le.intro k (congrArg ofNat e)⟩
theorem ofNat_lt {m n : Nat} : (m : Int) < n ↔ m < n := @ofNat_le (m + 1) n
theorem natCast_nonneg (n : Nat) : (0 : Int) ≤ n := ⟨n⟩
theorem natCast_pos {n : Nat} : (0 : Int) < n ↔ 0 < n := @ofNat_lt 0 n
theorem eq_ofNat_of_zero_le {a : Int} (h : 0 ≤ a) : ∃ n : Nat, a = n :=
  (le.dest h).elim fun n e => ⟨n, e.symm.trans (Int.zero_add n)⟩
theorem le_of_lt_add_one {a b : Int} (h : a < b + 1) : a ≤ b := Int.le_of_add_le_add_right h
theorem negSucc_lt_zero (n : Nat) : negSucc n < 0 :=
  le.intro n ((Int.add_assoc ..).trans ((congrArg _ (Int.add_comm 1 n)).trans (subNatNat_self (n + 1))))
protected theorem le_of_lt {a b : Int} (h : a < b) : a ≤ b := Int.le_trans (le.intro 1 rfl) h
protected theorem lt_irrefl (a : Int) : ¬a < a := fun h =>
  absurd (Int.le_of_add_le_add_right (a := 1) (b := a) (c := 0) (by rw [Int.zero_add, Int.add_comm]; exact h)) (by decide)
protected theorem lt_of_lt_of_le {a b c : Int} (h : a < b) (g : b ≤ c) : a < c := Int.le_trans h g
protected theorem lt_of_le_of_lt {a b c : Int} (h : a ≤ b) (g : b < c) : a < c :=
  Int.le_trans (Int.add_le_add_right h 1) g
protected theorem lt_trans {a b c : Int} (h : a < b) (g : b < c) : a < c := Int.lt_of_le_of_lt (Int.le_of_lt h) g
instance : Trans (α := Int) (· ≤ ·) (· ≤ ·) (· ≤ ·) := ⟨Int.le_trans⟩
instance : Trans (α := Int) (· < ·) (· ≤ ·) (· < ·) := ⟨Int.lt_of_lt_of_le⟩
instance : Trans (α := Int) (· ≤ ·) (· < ·) (· < ·) := ⟨Int.lt_of_le_of_lt⟩
instance : Trans (α := Int) (· < ·) (· < ·) (· < ·) := ⟨Int.lt_trans⟩
protected theorem not_le {a b : Int} : ¬a ≤ b ↔ b < a := by
  refine ⟨fun h => ?_, fun h g => b.lt_irrefl (Int.lt_of_lt_of_le h g)⟩
  cases e : b - a with
  | ofNat n => exact absurd (e ▸ NonNeg.mk n : NonNeg (b - a)) h
  | negSucc n =>
    have k := Int.add_le_add_right (negSucc_lt_zero n) a
    rw [← e, Int.add_right_comm, Int.sub_add_cancel, Int.zero_add] at k; exact k
protected theorem not_lt {a b : Int} : ¬a < b ↔ b ≤ a :=
  ⟨fun h => Decidable.byContradiction fun g => h (Int.not_le.1 g), fun h g => Int.not_le.2 g h⟩
protected theorem le_total (a b : Int) : a ≤ b ∨ b ≤ a :=
  (Decidable.em _).imp id fun h => Int.le_of_lt (Int.not_le.1 h)
protected theorem le_antisymm {a b : Int} (h : a ≤ b) (g : b ≤ a) : a = b := by
  obtain ⟨_ | n, rfl⟩ := le.dest h
  · exact a.add_zero.symm
  · exact absurd (Int.add_le_add_left (ofNat_le.2 n.succ_pos) a) (Int.not_lt.2 g)
protected theorem neg_le_neg {a b : Int} (h : a ≤ b) : -b ≤ -a := by
  show NonNeg (-a + - -b)
  rw [Int.neg_neg, Int.add_comm]; exact h
protected theorem neg_lt_neg {a b : Int} (h : a < b) : -b < -a :=
  Int.not_le.1 fun g => Int.not_le.2 h (by rw [← a.neg_neg, ← b.neg_neg]; exact Int.neg_le_neg g)
protected theorem sub_nonneg {a b : Int} : 0 ≤ a - b ↔ b ≤ a := .of_eq (congrArg NonNeg (Int.sub_zero _))
protected theorem mul_nonneg {a b : Int} (h : 0 ≤ a) (g : 0 ≤ b) : 0 ≤ a * b := by
  obtain ⟨⟨m, rfl⟩, n, rfl⟩ := And.intro (eq_ofNat_of_zero_le h) (eq_ofNat_of_zero_le g)
  exact natCast_nonneg (m * n)
protected theorem mul_le_mul_of_nonneg_left {a b c : Int} (h : a ≤ b) (g : 0 ≤ c) : c * a ≤ c * b :=
  Int.sub_nonneg.1 (Int.mul_sub .. ▸ Int.mul_nonneg g (Int.sub_nonneg.2 h))
protected theorem mul_pos {a b : Int} (h : 0 < a) (g : 0 < b) : 0 < a * b :=
  Int.lt_of_lt_of_le (a.mul_one.symm ▸ h) (Int.mul_le_mul_of_nonneg_left (a := 1) g (Int.le_of_lt h))
protected theorem mul_lt_mul_of_pos_left {a b c : Int} (h : a < b) (g : 0 < c) : c * a < c * b := by
  have k := Int.mul_le_mul_of_nonneg_left h (Int.le_of_lt g)
  rw [Int.mul_add, Int.mul_one] at k
  exact Int.le_trans (Int.add_le_add_left g _) k
theorem toNat_of_nonneg {a : Int} (h : 0 ≤ a) : (toNat a : Int) = a := by
  obtain ⟨n, rfl⟩ := eq_ofNat_of_zero_le h; rfl
theorem natAbs_neg : ∀ a : Int, natAbs (-a) = natAbs a
  | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl

/-! ## Division -/
theorem ofNat_tdiv (m n : Nat) : ((m / n : Nat) : Int) = tdiv m n := rfl
theorem ofNat_tmod (m n : Nat) : ((m % n : Nat) : Int) = tmod m n := rfl
protected theorem zero_tdiv (b : Int) : tdiv 0 b = 0 := by
  cases b; exact congrArg ofNat (Nat.zero_div _); exact congrArg negOfNat (Nat.zero_div _)
protected theorem tdiv_zero (a : Int) : tdiv a 0 = 0 := by
  cases a; exact congrArg ofNat (Nat.div_zero _); exact congrArg negOfNat (Nat.div_zero _)
protected theorem neg_tdiv : ∀ a b : Int, tdiv (-a) b = -tdiv a b
  | ofNat 0, b => (Int.zero_tdiv b).trans (congrArg Neg.neg (Int.zero_tdiv b).symm)
  | ofNat (_ + 1), ofNat _ | negSucc _, negSucc _ => rfl
  | ofNat (_ + 1), negSucc _ | negSucc _, ofNat _ => (Int.neg_neg _).symm
protected theorem tdiv_neg : ∀ a b : Int, tdiv a (-b) = -tdiv a b
  | a, ofNat 0 => (Int.tdiv_zero a).trans (congrArg Neg.neg (Int.tdiv_zero a).symm)
  | ofNat _, ofNat (_ + 1) | negSucc _, negSucc _ => rfl
  | ofNat _, negSucc _ | negSucc _, ofNat (_ + 1) => (Int.neg_neg _).symm
theorem tmod_neg (a b : Int) : tmod a (-b) = tmod a b := by unfold tmod; cases a <;> simp only [natAbs_neg]
theorem neg_tmod : ∀ a b : Int, tmod (-a) b = -tmod a b
  | ofNat 0, b => by show ofNat (0 % _) = -ofNat (0 % _); rw [Nat.zero_mod]; rfl
  | ofNat (_ + 1), _ => rfl
  | negSucc _, _ => (Int.neg_neg _).symm
theorem mul_tdiv_add_tmod (a b : Int) : b * tdiv a b + tmod a b = a := by
  rcases Int.eq_nat_or_neg a with ⟨a, rfl | rfl⟩ <;> rcases Int.eq_nat_or_neg b with ⟨b, rfl | rfl⟩ <;>
    simp only [Int.neg_tdiv, Int.tdiv_neg, neg_tmod, tmod_neg, Int.mul_neg, Int.neg_mul, Int.neg_neg, ← Int.neg_add,
      ← ofNat_tdiv, ← ofNat_tmod, ← natCast_mul, ← natCast_add, Nat.div_add_mod]
theorem tmod_nonneg {a : Int} (b : Int) (h : 0 ≤ a) : 0 ≤ tmod a b := by
  obtain ⟨n, rfl⟩ := eq_ofNat_of_zero_le h; exact natCast_nonneg _
theorem tmod_lt_of_pos (a : Int) {b : Int} (h : 0 < b) : tmod a b < b := by
  obtain ⟨n, rfl⟩ := eq_ofNat_of_zero_le (Int.le_of_lt h)
  cases a with
  | ofNat m => exact ofNat_lt.2 (m.mod_lt (natCast_pos.1 h))
  | negSucc m => exact Int.lt_of_le_of_lt (Int.neg_le_neg (natCast_nonneg _)) h
theorem lt_tmod_of_pos (a : Int) {b : Int} (h : 0 < b) : -b < tmod a b := by
  have k := Int.neg_lt_neg (tmod_lt_of_pos (-a) h)
  rw [neg_tmod, Int.neg_neg] at k; exact k
end Int
