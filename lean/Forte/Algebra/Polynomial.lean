import Forte.Algebra.Model
/-!
# Normal forms of indices

The kernel runs these functions, so they apply recursors directly and compute with `Nat`'s
built-in operations. Soundness does not depend on any list being sorted.
-/
namespace Forte

/-! ## A total order on indices -/

inductive Arith.Rank
  | lt | eq | gt

namespace Arith.Rank

noncomputable def ofNat (m n : Nat) : Rank := (Nat.beq m n).rec ((Nat.ble m n).rec gt lt) eq
noncomputable def andThen (r s : Rank) : Rank := r.rec lt s gt
noncomputable def ofInt (m n : Int) : Rank :=
  m.rec (fun m => n.rec (ofNat m) fun _ => gt) fun m => n.rec (fun _ => lt) (ofNat m)
noncomputable def isEq (r : Rank) : Bool := r.rec false true false

theorem ofNat_eq {m n : Nat} : ofNat m n = eq → m = n := by
  unfold ofNat
  cases h : Nat.beq m n
  · cases Nat.ble m n <;> exact Rank.noConfusion
  · exact fun _ => Nat.eq_of_beq_eq_true h

theorem andThen_eq : ∀ {r s : Rank}, r.andThen s = eq → r = eq ∧ s = eq
  | eq, _, h => ⟨rfl, h⟩
  | lt, _, h | gt, _, h => Rank.noConfusion h

theorem ofInt_eq : ∀ {m n : Int}, ofInt m n = eq → m = n
  | .ofNat _, .ofNat _, h | .negSucc _, .negSucc _, h => congrArg _ (ofNat_eq h)
  | .ofNat _, .negSucc _, h | .negSucc _, .ofNat _, h => Rank.noConfusion h

theorem isEq_eq : ∀ {r : Rank}, r.isEq = true → r = eq
  | eq, _ => rfl
  | lt, h | gt, h => Bool.noConfusion h

end Arith.Rank

namespace Arith

/-- The operation at the root of an index, as a number. It is 0 for a leaf. -/
noncomputable def tag (a : Ix) : Nat :=
  a.rec (fun _ => 0) (fun _ => 0) (fun _ _ _ _ => 1) (fun _ _ _ _ => 2) (fun _ _ _ _ => 3)
    fun f _ _ _ _ => f.rec 4 5 6 7

/-- Continues with the operands of an index that is no leaf. -/
noncomputable def operands (a : Ix) (k : Ix → Ix → Rank) : Rank :=
  a.rec (fun _ => .gt) (fun _ => .gt) (fun a b _ _ => k a b) (fun a b _ _ => k a b)
    (fun a b _ _ => k a b) fun _ a b _ _ => k a b

noncomputable def compareVar (m : Nat) (b : Ix) : Rank :=
  b.rec (Rank.ofNat m) (fun _ => .lt) (fun _ _ _ _ => .lt) (fun _ _ _ _ => .lt)
    (fun _ _ _ _ => .lt) fun _ _ _ _ _ => .lt

noncomputable def compareLit (m : Int) (b : Ix) : Rank :=
  b.rec (fun _ => .gt) (Rank.ofInt m) (fun _ _ _ _ => .lt) (fun _ _ _ _ => .lt)
    (fun _ _ _ _ => .lt) fun _ _ _ _ _ => .lt

noncomputable def compareNode (t : Nat) (left right : Ix → Rank) (b : Ix) : Rank :=
  (Rank.ofNat t (tag b)).andThen (operands b fun c d => (left c).andThen (right d))

noncomputable def compare (a : Ix) : Ix → Rank :=
  a.rec compareVar compareLit (fun _ _ => compareNode 1) (fun _ _ => compareNode 2)
    (fun _ _ => compareNode 3) fun f _ _ => compareNode (f.rec 4 5 6 7)

/-- The index with that `tag` and those operands. -/
noncomputable def node (t : Nat) : Ix → Ix → Ix :=
  [Ix.add, .add, .sub, .mul, .app .div, .app .quot, .app .max, .app .less].getD t .add

theorem compareNode_eq {t : Nat} {a b c : Ix} (left : ∀ {c}, compare a c = .eq → a = c)
    (right : ∀ {c}, compare b c = .eq → b = c) (h : compareNode t (compare a) (compare b) c = .eq) :
    node t a b = c := by
  obtain ⟨root, parts⟩ := Rank.andThen_eq h
  rw [Rank.ofNat_eq root]
  rcases c with _ | _ | _ | _ | _ | ⟨_ | _ | _ | _, _, _⟩
  case var | lit => exact Rank.noConfusion parts
  all_goals
    apply congr (congrArg _ (left (Rank.andThen_eq parts).1)) (right (Rank.andThen_eq parts).2)

theorem compare_eq {a : Ix} : ∀ {b : Ix}, compare a b = .eq → a = b := by
  induction a with
  | var m => intro b h; cases b; exact congrArg _ (Rank.ofNat_eq h); all_goals exact Rank.noConfusion h
  | lit m =>
    intro b h
    cases b with
    | lit => exact congrArg _ (Rank.ofInt_eq h)
    | _ => exact Rank.noConfusion h
  | add _ _ left right | sub _ _ left right | mul _ _ left right =>
    exact fun h => (compareNode_eq left right h :)
  | app f _ _ left right => cases f <;> exact fun h => (compareNode_eq left right h :)

/-! ## Monomials and polynomials -/

/-- A product of atoms, greatest first. An atom is a variable or an `app` of normal forms. -/
inductive Mono
  | one
  | mul (atom : Ix) (rest : Mono)

/-- A sum of terms, greatest monomial first. A coefficient is `plus - minus`, and is not 0. -/
inductive Poly
  | zero
  | term (plus minus : Nat) (mono : Mono) (rest : Poly)

namespace Mono

noncomputable def compare (m : Mono) : Mono → Rank :=
  m.rec (fun n => n.rec .eq fun _ _ _ => .lt)
    fun a _ next n => n.rec .gt fun b n _ => (Arith.compare a b).rec .lt (next n) .gt

noncomputable def insert (a : Ix) (m : Mono) : Mono :=
  m.rec (mul a one) fun b m next =>
    (Arith.compare a b).rec (mul b next) (mul a (mul b m)) (mul a (mul b m))

noncomputable def times (m n : Mono) : Mono := m.rec n fun a _ next => insert a next

noncomputable def ix (c : Int) (m : Mono) : Ix := m.rec (.lit c) fun a _ next => .mul a next

end Mono

namespace Poly

noncomputable def ofNat (n : Nat) : Poly := (Nat.beq n 0).rec (term n 0 .one zero) zero
noncomputable def ofInt (n : Int) : Poly := n.rec ofNat fun n => term 0 (Nat.succ n) .one zero
noncomputable def atom (a : Ix) : Poly := term 1 0 (.mul a .one) zero
noncomputable def neg (p : Poly) : Poly := p.rec zero fun a b m _ next => term b a m next

/-- Puts a term in front, unless it is 0. -/
noncomputable def push (a b : Nat) (m : Mono) (p : Poly) : Poly :=
  (Nat.beq a b).rec (term a b m p) p

/-- Adds `term a b m p` to `q`, given how to add `p`. -/
noncomputable def merge (a b : Nat) (m : Mono) (p : Poly) (addRest : Poly → Poly) (q : Poly) :
    Poly :=
  q.rec (term a b m p) fun c d n q next =>
    (m.compare n).rec (term c d n next) (push (Nat.add a c) (Nat.add b d) m (addRest q))
      (term a b m (addRest (term c d n q)))

noncomputable def add (p : Poly) : Poly → Poly := p.rec (fun q => q) merge
noncomputable def sub (p q : Poly) : Poly := p.add q.neg

noncomputable def scale (a b : Nat) (m : Mono) (p : Poly) : Poly :=
  p.rec zero fun c d n _ next =>
    term (Nat.add (Nat.mul a c) (Nat.mul b d)) (Nat.add (Nat.mul a d) (Nat.mul b c)) (m.times n) next

noncomputable def mul (p q : Poly) : Poly := p.rec zero fun a b m _ next => add next (scale a b m q)

/-- Divides each coefficient, rounding. Whoever uses the result multiplies back to check it. -/
noncomputable def shrink (k : Nat) (p : Poly) : Poly :=
  p.rec zero fun a b m _ next => term (Nat.div (Nat.sub a b) k) (Nat.div (Nat.sub b a) k) m next

noncomputable def ix (p : Poly) : Ix :=
  p.rec (.lit 0) fun a b m _ next => .add (m.ix (Int.ofNat a - Int.ofNat b)) next

noncomputable def isZero (p : Poly) : Bool := p.rec true fun _ _ _ _ _ => false

/-- Continues with the two parts of a constant, or gives `other`. -/
noncomputable def ifConstant {α : Type} (p : Poly) (other : α) (k : Nat → Nat → α) : α :=
  p.rec (k 0 0) fun a b m rest _ => m.rec (rest.isZero.rec other (k a b)) fun _ _ _ => other

/-- `quot`, `max` and `less` are computed on constants. Anything else is an atom. -/
noncomputable def app (f : Fn) (p q : Poly) : Poly :=
  let stuck := atom (.app f p.ix q.ix)
  p.ifConstant stuck fun a b => q.ifConstant stuck fun c d =>
    let m := Int.ofNat a - Int.ofNat b
    let n := Int.ofNat c - Int.ofNat d
    f.rec stuck (ofInt (Int.tdiv m n)) (ofInt (max m n)) (if n ≤ m then ofInt 0 else ofInt 1)

end Poly

noncomputable def normal (a : Ix) : Poly :=
  a.rec (fun n => .atom (.var n)) .ofInt (fun _ _ => .add) (fun _ _ => .sub) (fun _ _ => .mul)
    fun f _ _ => .app f

/-! ## Each operation keeps the value -/

variable {R : Type} [OrderedRing R] (M : Model R)

noncomputable def coefficient (a b : Nat) : R := ofInt (.ofNat a) - ofInt (.ofNat b)
noncomputable def Mono.value (m : Mono) : R := m.rec 1 fun a _ next => a.value M * next
noncomputable def Poly.value (p : Poly) : R :=
  p.rec 0 fun a b m _ next => coefficient a b * m.value M + next

theorem coefficient_add (a b c d : Nat) :
    (coefficient (a + c) (b + d) : R) = coefficient a b + coefficient c d := by
  simp only [coefficient, ofInt_ofNat_add, add_sub_add_comm]

theorem coefficient_mul (a b c d : Nat) :
    (coefficient (a * c + b * d) (a * d + b * c) : R) = coefficient a b * coefficient c d := by
  simp only [coefficient, ofInt_ofNat_add, ofInt_ofNat_mul]
  rw [add_sub_add_comm, sub_mul, mul_sub, mul_sub, sub_eq_add_neg (_ - _), neg_sub]

namespace Mono

theorem value_mul (a : Ix) (m : Mono) : (mul a m).value M = a.value M * m.value M := rfl

theorem compare_eq {m : Mono} : ∀ {n : Mono}, m.compare n = .eq → m = n := by
  induction m with
  | one => intro n h; cases n; rfl; cases h
  | mul a m next =>
    intro n h
    cases n with
    | one => cases h
    | mul b n =>
      have both := Rank.andThen_eq (r := Arith.compare a b) (s := m.compare n) h
      rw [Arith.compare_eq both.1, next both.2]

theorem value_insert (a : Ix) (m : Mono) : (insert a m).value M = a.value M * m.value M := by
  induction m with
  | one => rfl
  | mul b m next =>
    show value M ((Arith.compare a b).rec (mul b (insert a m)) (mul a (mul b m)) (mul a (mul b m))) = _
    cases Arith.compare a b
    · exact (congrArg (b.value M * ·) next).trans (mul_left_comm ..)
    all_goals rfl

theorem value_times (m n : Mono) : (m.times n).value M = m.value M * n.value M := by
  induction m with
  | one => exact (one_mul _).symm
  | mul a m next =>
    rewrite [value_mul, mul_assoc, ← next]; exact value_insert M a _

theorem value_ix (c : Int) (m : Mono) : (m.ix c).value M = ofInt c * m.value M := by
  induction m with
  | one => exact (mul_one _).symm
  | mul a m next => apply (congrArg (a.value M * ·) next).trans (mul_left_comm ..)

end Mono

namespace Poly

theorem value_term (a b : Nat) (m : Mono) (p : Poly) :
    (term a b m p).value M = coefficient a b * m.value M + p.value M := rfl

theorem value_constant (a b : Nat) : (term a b .one zero).value M = coefficient a b :=
  (add_zero _).trans (mul_one _)

theorem value_ofNat (n : Nat) : (ofNat n).value M = Forte.ofInt (.ofNat n) := by
  cases n with
  | zero => rfl
  | succ n => exact (value_constant M (n + 1) 0).trans (sub_zero _)

theorem value_ofInt : ∀ n : Int, (ofInt n).value M = Forte.ofInt n
  | .ofNat n => value_ofNat M n
  | .negSucc n => (value_constant M 0 (n + 1)).trans ((zero_sub _).trans (ofInt_negSucc n).symm)

theorem value_atom (a : Ix) : (atom a).value M = a.value M := by
  show (1 - 0) * (a.value M * 1) + 0 = _
  rw [sub_zero, one_mul, mul_one, add_zero]

theorem value_neg (p : Poly) : p.neg.value M = -p.value M := by
  induction p with
  | zero => exact neg_zero.symm
  | term a b m p next =>
    rewrite [value_term, neg_add, ← next, ← neg_mul, coefficient, neg_sub]; rfl

theorem value_push (a b : Nat) (m : Mono) (p : Poly) :
    (push a b m p).value M = (term a b m p).value M := by
  unfold push
  cases h : Nat.beq a b
  · rfl
  · rw [value_term, Nat.eq_of_beq_eq_true h, coefficient, sub_self, zero_mul, zero_add]

theorem value_add (p : Poly) : ∀ q : Poly, (p.add q).value M = p.value M + q.value M := by
  induction p with
  | zero => exact fun q => (zero_add _).symm
  | term a b m p addRest =>
    intro q
    induction q with
    | zero => exact (add_zero _).symm
    | term c d n q next =>
      show value M ((m.compare n).rec (term c d n ((term a b m p).add q))
        (push (a + c) (b + d) m (p.add q)) (term a b m (p.add (term c d n q)))) = _
      cases h : m.compare n <;> dsimp only
      · rewrite [value_term, next]; exact add_left_comm ..
      · rewrite [value_push, value_term, addRest, coefficient_add, add_mul, Mono.compare_eq h]
        apply add_add_add_comm ..
      · rewrite [value_term, addRest]; exact (add_assoc ..).symm

theorem value_sub (p q : Poly) : (p.sub q).value M = p.value M - q.value M := by
  rw [sub, value_add, value_neg, sub_eq_add_neg]

theorem value_scale (a b : Nat) (m : Mono) (p : Poly) :
    (scale a b m p).value M = coefficient a b * m.value M * p.value M := by
  induction p with
  | zero => exact (mul_zero _).symm
  | term c d n p next =>
    rw [value_term, mul_add, ← next, mul_mul_mul_comm, ← coefficient_mul, ← Mono.value_times]; rfl

theorem value_mul (p q : Poly) : (p.mul q).value M = p.value M * q.value M := by
  induction p with
  | zero => exact (zero_mul _).symm
  | term a b m p next => rw [value_term, add_mul, ← next, ← value_scale, add_comm, ← value_add]; rfl

theorem value_ix (p : Poly) : p.ix.value M = p.value M := by
  induction p with
  | zero => rfl
  | term a b m p next => rw [value_term, ← next, coefficient, ← ofInt_sub, ← Mono.value_ix]; rfl

theorem value_isZero : ∀ {p : Poly}, p.isZero = true → p.value M = 0
  | zero, _ => rfl
  | term .., h => Bool.noConfusion h

theorem ifConstant_cases {α : Type} (motive : α → Prop) {other : α} {k : Nat → Nat → α}
    (no : motive other) : ∀ {p : Poly}, (∀ a b, p.value M = coefficient a b → motive (k a b)) →
      motive (p.ifConstant other k)
  | zero, yes => yes 0 0 (sub_self _).symm
  | term a b .one zero, yes => yes a b (value_constant M a b)
  | term _ _ .one (term ..), _ | term _ _ (.mul ..) _, _ => no

theorem value_app (f : Fn) (p q : Poly) : (app f p q).value M = M.apply f (p.value M) (q.value M) := by
  have stuck : (atom (.app f p.ix q.ix)).value M = M.apply f (p.value M) (q.value M) := by
    rewrite [value_atom, ← value_ix M p, ← value_ix M q]; rfl
  let right (r : Poly) := r.value M = M.apply f (p.value M) (q.value M)
  show right _
  dsimp only [app]
  refine ifConstant_cases M right stuck fun a b hp => ?_
  refine ifConstant_cases M right stuck fun c d hq => ?_
  rewrite [coefficient, ← ofInt_sub] at hp hq
  cases f
  · exact stuck
  all_goals (show _ = _; rewrite [hp, hq]; dsimp only [Model.apply])
  · rw [value_ofInt, quot_ofInt]
  · rw [value_ofInt, ofInt_max]
  · split
    next h => exact (ite_eq_left (ofInt_le.2 h)).symm
    next h => rewrite [ite_eq_right fun k => h (ofInt_le.1 k)]; exact value_ofInt M 1

end Poly

/-- An index and its normal form have the same value. -/
theorem value_normal (a : Ix) : (normal a).value M = a.value M := by
  induction a with
  | var n => exact Poly.value_atom M _
  | lit n => exact Poly.value_ofInt M n
  | add _ _ ha hb => exact (Poly.value_add ..).trans (congr₂ HAdd.hAdd ha hb)
  | sub _ _ ha hb => exact (Poly.value_sub ..).trans (congr₂ HSub.hSub ha hb)
  | mul _ _ ha hb => exact (Poly.value_mul ..).trans (congr₂ HMul.hMul ha hb)
  | app f _ _ ha hb => exact (Poly.value_app ..).trans (congr₂ (M.apply f) ha hb)

end Arith
end Forte
