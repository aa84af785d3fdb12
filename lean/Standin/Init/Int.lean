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
def negOfNat : Nat → Int
  | 0 => 0
  | n + 1 => negSucc n
def subNatNat (m n : Nat) : Int :=
  match n - m with
  | 0 => ofNat (m - n)
  | k + 1 => negSucc k

/-! The code generator turns a match on integers into the operations of this section. -/
section
set_option bootstrap.genMatcherCode false
@[extern "lean_int_neg"] protected def neg : (@& Int) → Int
  | ofNat n => negOfNat n
  | negSucc n => ofNat n.succ
@[extern "lean_nat_abs"] def natAbs : (@& Int) → Nat
  | ofNat n => n
  | negSucc n => n.succ
@[extern "lean_int_add"] protected def add : (@& Int) → (@& Int) → Int
  | ofNat m, ofNat n => ofNat (m + n)
  | ofNat m, negSucc n => subNatNat m n.succ
  | negSucc m, ofNat n => subNatNat n m.succ
  | negSucc m, negSucc n => negSucc (m + n).succ
@[extern "lean_int_mul"] protected def mul : (@& Int) → (@& Int) → Int
  | ofNat m, ofNat n => ofNat (m * n)
  | ofNat m, negSucc n => negOfNat (m * n.succ)
  | negSucc m, ofNat n => negOfNat (m.succ * n)
  | negSucc m, negSucc n => ofNat (m.succ * n.succ)
@[default_instance 500] instance instNegInt : Neg Int := ⟨Int.neg⟩
instance instAdd : Add Int := ⟨Int.add⟩
instance instMul : Mul Int := ⟨Int.mul⟩
@[extern "lean_int_sub"] protected def sub (a b : @& Int) : Int := a + -b
instance instSub : Sub Int := ⟨Int.sub⟩

inductive NonNeg : Int → Prop | mk (n : Nat) : NonNeg (ofNat n)
protected def le (a b : Int) : Prop := NonNeg (b - a)
instance instLEInt : LE Int := ⟨Int.le⟩
protected def lt (a b : Int) : Prop := a + 1 ≤ b
instance instLTInt : LT Int := ⟨Int.lt⟩
@[instance_reducible, extern "lean_int_dec_nonneg"] def decNonneg : (a : @& Int) → Decidable (NonNeg a)
  | ofNat n => isTrue ⟨n⟩
  | negSucc _ => isFalse nofun
@[extern "lean_int_dec_le"] instance decLe (a b : @& Int) : Decidable (a ≤ b) := decNonneg _
@[extern "lean_int_dec_lt"] instance decLt (a b : @& Int) : Decidable (a < b) := decNonneg _
@[instance_reducible, extern "lean_int_dec_eq"] protected def decEq : (a b : @& Int) → Decidable (a = b)
  | ofNat m, ofNat n => decidable_of_iff (m = n) ⟨congrArg _, ofNat.inj⟩
  | negSucc m, negSucc n => decidable_of_iff (m = n) ⟨congrArg _, negSucc.inj⟩
  | ofNat _, negSucc _ | negSucc _, ofNat _ => isFalse nofun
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
end Int
