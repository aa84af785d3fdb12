import Forte.Algebra.Polynomial
/-!
# Arithmetic certificates, and how to check them

A certificate refutes the goal's negation together with some of the facts. It splits cases, proves
lemmas and cites laws, until a combination of comparisons says something false of a constant.
Python finds certificates and is not trusted. The theorems are in `Checker.lean`.
-/
namespace Forte
set_option genInjectivity false
open Arith

/-! ## Tests that need no certificate -/

noncomputable def Arith.equalNormal (a b : Ix) : Bool := ((normal a).sub (normal b)).isZero

noncomputable def Arith.isLeaf (a : Ix) : Bool := Nat.beq (tag a) 0

/-- The two have one normal form. -/
noncomputable def Ix.same (a b : Ix) : Bool :=
  (Arith.compare a b).isEq.rec (((isLeaf a).rec false (isLeaf b) : Bool).rec (equalNormal a b) false) true

/-- The two have one shape, and their indices have the same normal forms. -/
noncomputable def Formula.same (p : Formula) : Formula → Bool :=
  p.rec (fun | .true => Bool.true | _ => false)
    (fun a b => fun | .le c d => a.same c && b.same d | _ => false)
    (fun a b => fun | .lt c d => a.same c && b.same d | _ => false)
    (fun a b => fun | .eq c d => a.same c && b.same d | _ => false)
    (fun a => fun | .whole c => a.same c | _ => false)
    (fun _ body => fun | .not q => body q | _ => false)
    (fun _ _ left right => fun | .and q r => left q && right r | _ => false)
    (fun _ _ left right => fun | .or q r => left q && right r | _ => false)

noncomputable def Arith.declares (a : Ix) (p : Formula) : Bool :=
  p.rec false (fun _ _ => false) (fun _ _ => false) (fun _ _ => false) (Ix.same a) (fun _ _ => false)
    (fun _ _ _ _ => false) fun _ _ _ _ => false

noncomputable def Arith.declared (facts : List Formula) (a : Ix) : Bool :=
  facts.rec false fun p _ next => (declares a p).rec next true

/-- It is built from literals and variables with a `whole` fact, by operations that keep integers. -/
noncomputable def Ix.isWhole (facts : List Formula) (a : Ix) : Bool :=
  a.rec (fun n => declared facts (.var n)) (fun _ => true) (fun _ _ l r => l.rec false r)
    (fun _ _ l r => l.rec false r) (fun _ _ l r => l.rec false r)
    fun f _ _ l r => f.rec false true (l.rec false r) true

namespace Arith

/-- What is known of a number: it is zero, at least zero, or above zero. -/
inductive Sign
  | zero | weak | strict

/-- The polynomial is a constant of that sign. -/
noncomputable def Sign.evident (s : Sign) (p : Poly) : Bool :=
  p.ifConstant false fun a b => s.rec (Nat.beq a b) (Nat.ble b a) (Nat.ble (Nat.succ b) a)

noncomputable def gap (a b : Ix) : Poly := (normal b).sub (normal a)
noncomputable def evidentLe (a b : Ix) : Bool :=
  (compare a b).isEq.rec (Sign.weak.evident (gap a b)) true
noncomputable def evidentLt (a b : Ix) : Bool := Sign.strict.evident (gap a b)

/-- Normalisation alone shows that the formula has this truth value. -/
noncomputable def evident (p : Formula) : Bool → Bool :=
  p.rec (fun truth => truth)
    (fun a b truth => truth.rec (evidentLt b a) (evidentLe a b))
    (fun a b truth => truth.rec (evidentLe b a) (evidentLt a b))
    (fun a b truth => truth.rec (evidentLt a b || evidentLt b a) (a.same b))
    (fun a truth => truth.rec false (a.isWhole []))
    (fun _ body truth => body (!truth))
    (fun _ _ l r truth => truth.rec (l false || r false) (l true && r true))
    (fun _ _ l r truth => truth.rec (l false && r false) (l true || r true))

/-- The goal holds by normalisation alone. -/
noncomputable def obvious (goal : Formula) : Bool := evident goal true

/-! ## Certificates -/

set_option genCtorIdx false

/-- A way to derive the sign of a polynomial. A step that does not apply gives `0 = 0`. -/
inductive Combination
  /-- `a ≤ b`, `a < b` and `a = b` give the sign of `b - a`. `whole a` gives `a - quot a 1 = 0`. -/
  | fact (position : Nat)
  | number (n : Nat)
  | square (a : Ix)
  | add (c d : Combination)
  | mul (c d : Combination)
  /-- Any multiple of an equation. -/
  | times (a : Ix) (c : Combination)
  /-- Divides by a number that divides every coefficient. -/
  | divide (n : Nat) (c : Combination)
  /-- A whole number above 0 is at least 1. -/
  | round (c : Combination)

/-- A formula that holds for every value of its variables. -/
inductive Law
  /-- What is known of `app f a b`. -/
  | define (f : Fn) (a b : Ix)
  /-- Equal operands give equal results. -/
  | congr (f : Fn) (a b c d : Ix)

/-- A proof that some facts contradict each other. Each new fact goes in front. -/
inductive Refutation
  | absurd (c : Combination)
  /-- The fact is a disjunction. -/
  | cases (position : Nat) (left right : Refutation)
  /-- The formula holds or it fails. Refuting its failure makes it a lemma. -/
  | cut (p : Formula) (yes no : Refutation)
  | law (l : Law) (rest : Refutation)
  /-- The fact says that some number is not whole, so it differs from `whole`. -/
  | differs (position : Nat) (whole : Ix) (rest : Refutation)

/-- The refutation starts from the negated goal, then the facts at `uses`, which ascend. -/
structure Proof where
  uses : List Nat
  refutation : Refutation

/-- Puts in front the conjuncts of a formula, or of its negation, from left to right. -/
noncomputable def assume (p : Formula) : Bool → List Formula → List Formula :=
  p.rec (fun truth facts => truth.rec (.lt (.lit 0) (.lit 0) :: facts) facts)
    (fun a b truth facts => truth.rec (.lt b a) (.le a b) :: facts)
    (fun a b truth facts => truth.rec (.le b a) (.lt a b) :: facts)
    (fun a b truth facts => truth.rec (.or (.lt a b) (.lt b a)) (.eq a b) :: facts)
    (fun a truth facts => truth.rec (.not (.whole a)) (.whole a) :: facts)
    (fun _ body truth => body (!truth))
    (fun p q l r truth facts => truth.rec (.or (.not p) (.not q) :: facts) (l true (r true facts)))
    (fun p q l r truth facts => truth.rec (l false (r false facts)) (.or p q :: facts))

noncomputable def skip (n : Nat) : List Formula → List Formula :=
  n.rec (fun facts => facts) fun _ next facts => facts.rec [] fun _ rest _ => next rest

noncomputable def first (facts : List Formula) : Formula := facts.rec .true fun p _ _ => p

/-- The facts at `uses`, in one pass. `facts` starts at position `start`. -/
noncomputable def select (uses : List Nat) : Nat → List Formula → List Formula :=
  uses.rec (fun _ _ => []) fun n _ next start facts =>
    let rest := skip (Nat.sub n start) facts
    assume (first rest) true (next n rest)

/-- A polynomial and its sign. -/
structure Bound where
  sign : Sign
  poly : Poly

noncomputable def Bound.empty : Bound := ⟨.zero, .zero⟩

noncomputable def Bound.ofFact (p : Formula) : Bound :=
  p.rec .empty (fun a b => ⟨.weak, gap a b⟩) (fun a b => ⟨.strict, gap a b⟩)
    (fun a b => ⟨.zero, gap a b⟩) (fun a => ⟨.zero, gap (.app .quot a (.lit 1)) a⟩)
    (fun _ _ => .empty) (fun _ _ _ _ => .empty) fun _ _ _ _ => .empty

noncomputable def Sign.add (s t : Sign) : Sign := s.rec t (t.rec weak weak strict) strict
noncomputable def Sign.mul (s t : Sign) : Sign := s.rec zero (t.rec zero weak weak) t

noncomputable def Bound.add (x y : Bound) : Bound := ⟨x.1.add y.1, x.2.add y.2⟩
noncomputable def Bound.mul (x y : Bound) : Bound := ⟨x.1.mul y.1, x.2.mul y.2⟩
noncomputable def Bound.number (n : Nat) : Bound := ⟨(Nat.beq n 0).rec .strict .zero, .ofNat n⟩
noncomputable def Bound.times (a : Ix) (x : Bound) : Bound :=
  x.1.rec ⟨.zero, (normal a).mul x.2⟩ empty empty

noncomputable def Bound.divide (n : Nat) (x : Bound) : Bound :=
  let smaller := x.2.shrink n
  (!Nat.beq n 0 && (((Poly.ofNat n).mul smaller).sub x.2).isZero).rec empty ⟨x.1, smaller⟩

noncomputable def Bound.round (facts : List Formula) (x : Bound) : Bound :=
  x.1.rec empty empty ((x.2.ix.isWhole facts).rec empty ⟨.weak, x.2.sub (.ofNat 1)⟩)

noncomputable def Bound.isFalse (x : Bound) : Bool :=
  Sign.evident (x.1.rec .strict .strict .weak) x.2.neg

noncomputable def Combination.bound (facts : List Formula) (c : Combination) : Bound :=
  c.rec (fun n => .ofFact (first (skip n facts))) .number
    (fun a => ⟨.weak, (normal a).mul (normal a)⟩) (fun _ _ => .add) (fun _ _ => .mul)
    (fun a _ => .times a) (fun n _ => .divide n) fun _ => .round facts

/-- The remainder has the dividend's sign, and is nearer to 0 than the divisor. -/
noncomputable def quotLaw (a b : Ix) : Formula :=
  let q := Ix.app .quot a b
  let r := Ix.sub a (.mul b q)
  let zero := Ix.lit 0
  .and (.or (.lt a zero) (.le zero r)) <|
  .and (.or (.lt zero a) (.le r zero)) <|
  .and (.or (.le b zero) (.and (.lt r b) (.lt (.sub zero b) r))) <|
  .and (.or (.le zero b) (.and (.lt r (.sub zero b)) (.lt b r))) <|
  .or (.not (.eq b zero)) (.eq q zero)

/-- `exact` says whether `div` is a field's division. -/
noncomputable def Law.formula (exact : Bool) (facts : List Formula) : Law → Formula
  | .define .div a b => cond exact (.or (.eq b (.lit 0)) (.eq (.mul b (.app .div a b)) a)) .true
  | .define .quot a b => cond (a.isWhole facts && b.isWhole facts) (quotLaw a b) .true
  | .define .max a b =>
    let m := Ix.app .max a b
    .and (.le a m) (.and (.le b m) (.or (.eq m a) (.eq m b)))
  | .define .less a b =>
    let l := Ix.app .less a b
    .and (.le (.lit 0) l) <| .and (.le l (.lit 1)) <|
    .or (.and (.lt a b) (.eq l (.lit 1))) (.and (.le b a) (.eq l (.lit 0)))
  | .congr f a b c d => .or (.not (.and (.eq a c) (.eq b d))) (.eq (.app f a b) (.app f c d))

noncomputable def ifOr (p : Formula) (k : Formula → Formula → Bool) : Bool :=
  p.rec false (fun _ _ => false) (fun _ _ => false) (fun _ _ => false) (fun _ => false)
    (fun _ _ => false) (fun _ _ _ _ => false) fun p q _ _ => k p q

noncomputable def difference (facts : List Formula) (whole : Ix) : Formula → Formula
  | .not (.whole a) => cond (whole.isWhole facts) (.not (.eq a whole)) .true
  | _ => .true

noncomputable def Refutation.refutes (exact : Bool) (r : Refutation) : List Formula → Bool :=
  r.rec (fun c facts => (c.bound facts).isFalse)
    (fun n _ _ left right facts => ifOr (first (skip n facts)) fun p q =>
      (left (assume p true facts)).rec false (right (assume q true facts)))
    (fun p _ _ yes no facts => (no (assume p false facts)).rec false (yes (assume p true facts)))
    (fun l _ rest facts => rest (assume (l.formula exact facts) true facts))
    fun n whole _ rest facts => rest (assume (difference facts whole (first (skip n facts))) true facts)

noncomputable def checkIn (exact : Bool) (facts : List Formula) (goal : Formula) (proof : Proof) :
    Bool :=
  proof.refutation.refutes exact (assume goal false (select proof.uses 0 facts))

/-- The certificate shows that the facts imply the goal, in every ordered field. -/
noncomputable def check : List Formula → Formula → Proof → Bool := checkIn true

end Arith
end Forte
