import Forte.Algebra.Checker
/-!
# Ordinary theorems by certificate

The checker's conclusion unfolds to a statement in ordinary notation, once its variables are given.
-/
namespace Forte.Arith
set_option genInjectivity false
set_option genCtorIdx false

variable {R : Type}

/-- Variable `n` is the list's entry `n`. -/
noncomputable def valuation [OrderedRing R] : List R → Nat → R
  | [], _ => 0
  | x :: _, 0 => x
  | _ :: xs, n + 1 => valuation xs n

/-- A lemma without division holds in every ordered ring. -/
theorem inRing [OrderedRing R] (xs : List R) (facts : List Formula) (goal : Formula) (proof : Proof)
    (h : checkIn false facts goal proof = true) (all : AllSat ⟨valuation xs, fun a _ => a⟩ facts) :
    goal.Sat ⟨valuation xs, fun a _ => a⟩ :=
  checkIn_sound Bool.noConfusion h all

theorem inField [OrderedField R] (xs : List R) (facts : List Formula) (goal : Formula) (proof : Proof)
    (h : check facts goal proof = true) (all : AllHold (valuation xs) facts) :
    goal.Holds (valuation xs) :=
  check_sound h all

/-! ## Identities -/

/-- A polynomial, to be written with the usual operators and numerals. -/
inductive Term
  | X (n : Nat)
  | number (n : Nat)
  | add (a b : Term)
  | sub (a b : Term)
  | mul (a b : Term)
  | neg (a : Term)

namespace Term

instance (n : Nat) : OfNat Term n := ⟨number n⟩
instance : Add Term := ⟨add⟩
instance : Sub Term := ⟨sub⟩
instance : Mul Term := ⟨mul⟩
instance : Neg Term := ⟨neg⟩

noncomputable def ix (a : Term) : Ix :=
  a.rec .var (fun n => .lit (.ofNat n)) (fun _ _ => .add) (fun _ _ => .sub) (fun _ _ => .mul)
    fun _ => .sub (.lit 0)

variable [OrderedRing R]

noncomputable def eval (xs : List R) : Term → R
  | X n => valuation xs n
  | number n => ofInt (.ofNat n)
  | add a b => a.eval xs + b.eval xs
  | sub a b => a.eval xs - b.eval xs
  | mul a b => a.eval xs * b.eval xs
  | neg a => -a.eval xs

theorem eval_eq_value (xs : List R) (a : Term) : a.eval xs = a.ix.value ⟨valuation xs, fun a _ => a⟩ := by
  induction a with
  | X _ | number _ => rfl
  | add _ _ ha hb => exact congr₂ HAdd.hAdd ha hb
  | sub _ _ ha hb => exact congr₂ HSub.hSub ha hb
  | mul _ _ ha hb => exact congr₂ HMul.hMul ha hb
  | neg a ha => exact (congrArg Neg.neg ha).trans (zero_sub _).symm

end Term

export Term (X)

/-- Two polynomials with one normal form are equal. With `open Arith`,
`identity [a, b] ((X 0 + X 1) * (X 0 - X 1)) (X 0 * X 0 - X 1 * X 1) (by decide +kernel)` proves
`(a + b) * (a - b) = a * a - b * b`. -/
theorem identity [OrderedRing R] (xs : List R) (a b : Term) (h : equalNormal a.ix b.ix = true) :
    a.eval xs = b.eval xs := by
  rw [Term.eval_eq_value, Term.eval_eq_value]; exact equalNormal_value h

end Forte.Arith
