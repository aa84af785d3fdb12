import Forte.Algebra.Certificate
/-!
# The checker of arithmetic certificates is sound

Each step is proved in a model over any ordered ring. The theorems about fields are at the end.
-/
namespace Forte
namespace Arith

variable {R : Type} [OrderedRing R] {M : Model R} {facts : List Formula}

theorem both_true : ∀ {a b : Bool}, (a.rec false b : Bool) = true → a = true ∧ b = true
  | true, _, h => ⟨rfl, h⟩
  | false, _, h => Bool.noConfusion h

theorem either_true : ∀ {a b : Bool}, (a.rec b true : Bool) = true → a = true ∨ b = true
  | true, _, _ => .inl rfl
  | false, _, h => .inr h

theorem of_and {a b : Bool} (h : (a && b) = true) : a = true ∧ b = true := Bool.and_eq_true a b ▸ h
theorem of_or {a b : Bool} (h : (a || b) = true) : a = true ∨ b = true := Bool.or_eq_true a b ▸ h

/-! ## Tests that need no certificate -/

theorem value_gap (a b : Ix) : (gap a b).value M = b.value M - a.value M := by
  rw [gap, Poly.value_sub, value_normal, value_normal]

theorem equalNormal_value {a b : Ix} (h : equalNormal a b = true) : a.value M = b.value M :=
  sub_eq_zero.1 ((value_gap b a).symm.trans (Poly.value_isZero M h))

theorem same_value {a b : Ix} (h : a.same b = true) : a.value M = b.value M := by
  rcases either_true h with h | h
  · rw [compare_eq (Rank.isEq_eq h)]
  · generalize ((isLeaf a).rec false (isLeaf b) : Bool) = leaves at h
    cases leaves
    · exact equalNormal_value h
    · cases h

theorem same_sat {p : Formula} : ∀ {q : Formula}, p.same q = true → (p.Sat M ↔ q.Sat M) := by
  induction p with
  | true => intro q h; cases q <;> first | apply Iff.rfl | cases h
  | le a b | lt a b | eq a b =>
    intro q h
    induction q <;> first
      | exact absurd h Bool.false_ne_true
      | exact .of_eq (congr₂ (α := R) _ (same_value (M := M) (of_and h).1) (same_value (of_and h).2))
  | whole a =>
    intro q h
    cases q <;> first | apply Bool.noConfusion h | exact .of_eq (congrArg Whole (same_value h))
  | not p body =>
    intro q h
    cases q <;> first | apply Bool.noConfusion h | exact .of_eq (congrArg Not (propext (body h)))
  | and _ _ left right | or _ _ left right =>
    intro q h
    induction q <;> first
      | exact absurd h Bool.false_ne_true
      | exact .of_eq (congr₂ (α := Prop) _ (propext (left (of_and h).1)) (propext (right (of_and h).2)))

theorem declared_whole {a : Ix} (h : declared facts a = true) (all : AllSat M facts) :
    Whole (a.value M) := by
  induction facts with
  | nil => cases h
  | cons p _ next =>
    rcases either_true h with h | h
    · induction p <;> first | apply Bool.noConfusion h | exact (same_value (M := M) h).symm ▸ all.1
    · exact next h all.2

theorem isWhole_value {a : Ix} (h : a.isWhole facts = true) (all : AllSat M facts) :
    Whole (a.value M) := by
  induction a with
  | var n => exact declared_whole (a := .var n) h all
  | lit n => exact .ofInt n
  | add _ _ left right => exact (left (both_true h).1).add (right (both_true h).2)
  | sub _ _ left right => exact (left (both_true h).1).sub (right (both_true h).2)
  | mul _ _ left right => exact (left (both_true h).1).mul (right (both_true h).2)
  | app f a b left right =>
    cases f
    · cases h
    · exact whole_quot ..
    · exact (left (both_true h).1).max (right (both_true h).2)
    · show Whole (if _ then _ else _)
      split <;> exact .ofInt _

def Sign.Holds : Sign → R → Prop
  | .zero, x => x = 0
  | .weak, x => 0 ≤ x
  | .strict, x => 0 < x

theorem Sign.evident_holds {s : Sign} {p : Poly} : s.evident p = true → s.Holds (p.value M) := by
  refine Poly.ifConstant_cases M (· = true → s.Holds (p.value M)) Bool.noConfusion fun a b e h => ?_
  rw [e]
  cases s
  · exact Nat.eq_of_beq_eq_true h ▸ sub_self _
  · exact sub_nonneg.2 (ofInt_le.2 (Int.ofNat_le.2 (Nat.le_of_ble_eq_true h)))
  · exact sub_pos.2 (ofInt_lt.2 (Int.ofNat_lt.2 (Nat.le_of_ble_eq_true h)))

theorem evidentLe_value {a b : Ix} (h : evidentLe a b = true) : a.value M ≤ b.value M :=
  (either_true h).elim (fun h => compare_eq (Rank.isEq_eq h) ▸ le_rfl)
    fun h => sub_nonneg.1 (value_gap (M := M) a b ▸ Sign.evident_holds (s := .weak) h)

theorem evidentLt_value {a b : Ix} (h : evidentLt a b = true) : a.value M < b.value M :=
  sub_pos.1 (value_gap (M := M) a b ▸ Sign.evident_holds (s := .strict) h)

theorem evident_sat (p : Formula) :
    (evident p true = true → p.Sat M) ∧ (evident p false = true → ¬p.Sat M) := by
  induction p with
  | true => exact ⟨fun _ => trivial, Bool.noConfusion⟩
  | le a b => exact ⟨evidentLe_value, fun h => not_le.2 (evidentLt_value h)⟩
  | lt a b => exact ⟨evidentLt_value, fun h => not_lt.2 (evidentLe_value h)⟩
  | eq a b =>
    exact ⟨same_value, fun h => (of_or h).elim (fun h => ne_of_lt (evidentLt_value h))
      fun h => ne_of_gt (evidentLt_value h)⟩
  | whole a => exact ⟨fun h => isWhole_value (facts := []) h trivial, Bool.noConfusion⟩
  | not p body => exact ⟨body.2, fun h k => k (body.1 h)⟩
  | and p q l r =>
    exact ⟨fun h => ⟨l.1 (of_and h).1, r.1 (of_and h).2⟩,
      fun h k => (of_or h).elim (l.2 · k.1) (r.2 · k.2)⟩
  | or p q l r =>
    exact ⟨fun h => (of_or h).imp l.1 r.1, fun h k => k.elim (l.2 (of_and h).1) (r.2 (of_and h).2)⟩

/-! ## The list of facts -/

theorem assume_sat (p : Formula) : ∀ {facts : List Formula}, AllSat M facts →
    (p.Sat M → AllSat M (assume p true facts)) ∧ (¬p.Sat M → AllSat M (assume p false facts)) := by
  induction p with
  | true => exact fun all => ⟨fun _ => all, fun h => absurd trivial h⟩
  | le a b => exact fun all => ⟨(⟨·, all⟩), fun h => ⟨not_le.1 h, all⟩⟩
  | lt a b => exact fun all => ⟨(⟨·, all⟩), fun h => ⟨not_lt.1 h, all⟩⟩
  | eq a b => exact fun all => ⟨(⟨·, all⟩), fun h => ⟨lt_or_gt_of_ne h, all⟩⟩
  | whole a => exact fun all => ⟨(⟨·, all⟩), (⟨·, all⟩)⟩
  | not p body => exact fun all => ⟨(body all).2, fun h => (body all).1 (Classical.not_not.1 h)⟩
  | and p q l r =>
    exact fun all => ⟨fun h => (l ((r all).1 h.2)).1 h.1,
      fun h => ⟨(Classical.em (p.Sat M)).symm.imp id fun hp hq => h ⟨hp, hq⟩, all⟩⟩
  | or p q l r =>
    exact fun all => ⟨(⟨·, all⟩), fun h => (l ((r all).2 fun k => h (.inr k))).2 fun k => h (.inl k)⟩

theorem skip_sat : ∀ (n : Nat) {facts : List Formula}, AllSat M facts → AllSat M (skip n facts)
  | 0, _, all => all
  | _ + 1, [], _ => trivial
  | n + 1, _ :: _, all => skip_sat n all.2

theorem first_sat : ∀ {facts : List Formula}, AllSat M facts → (first facts).Sat M
  | [], _ => trivial
  | _ :: _, all => all.1

theorem select_sat : ∀ (uses : List Nat) (start : Nat) {facts : List Formula},
    AllSat M facts → AllSat M (select uses start facts)
  | [], _, _, _ => trivial
  | n :: uses, start, _, all =>
    have rest := skip_sat (n - start) all
    (assume_sat _ (select_sat uses n rest)).1 (first_sat rest)

/-! ## Combinations -/

def Bound.Holds (M : Model R) (x : Bound) : Prop := x.sign.Holds (x.poly.value M)

theorem Sign.Holds.nonneg : ∀ {s : Sign} {x : R}, s.Holds x → 0 ≤ x
  | .zero, _, h => le_of_eq (Eq.symm h)
  | .weak, _, h => h
  | .strict, _, h => le_of_lt h

theorem Sign.Holds.add {x y : R} : ∀ {s t : Sign}, s.Holds x → t.Holds y → (s.add t).Holds (x + y)
  | .zero, _, h, k => by rewrite [show x = 0 from h, zero_add]; exact k
  | .weak, .zero, h, k | .weak, .weak, h, k => add_nonneg h k.nonneg
  | .weak, .strict, h, k => add_pos_of_nonneg_of_pos h k
  | .strict, _, h, k => add_pos_of_pos_of_nonneg h k.nonneg

theorem Sign.Holds.mul {x y : R} {s t : Sign} (h : s.Holds x) (k : t.Holds y) :
    (s.mul t).Holds (x * y) := by
  induction s with
  | zero => exact (congrArg (· * y) h).trans (zero_mul y)
  | weak => induction t with
    | zero => exact (congrArg _ k).trans (mul_zero x)
    | _ => exact mul_nonneg h k.nonneg
  | strict => induction t with
    | zero => exact (congrArg _ k).trans (mul_zero x)
    | weak => exact mul_nonneg h.nonneg k
    | strict => exact mul_pos h k

theorem Sign.Holds.cancel {c x : R} (pos : 0 < c) : ∀ {s : Sign}, s.Holds (c * x) → s.Holds x
  | .zero, h => mul_left_cancel₀ (ne_of_gt pos) (Eq.trans h (mul_zero c).symm)
  | .weak, h => le_of_mul_le_mul_left (le_trans (le_of_eq (mul_zero c)) h) pos
  | .strict, h => lt_of_not_le fun k => not_le_of_lt h
    (le_trans (mul_le_mul_of_nonneg_left k (le_of_lt pos)) (le_of_eq (mul_zero c)))

namespace Bound

theorem holds_of {s : Sign} {p : Poly} {x : R} (e : p.value M = x) (h : s.Holds x) : Holds M ⟨s, p⟩ :=
  show s.Holds (p.value M) from e.symm ▸ h

theorem ofFact_holds : ∀ {p : Formula}, p.Sat M → (ofFact p).Holds M
  | .le a b, h => holds_of (value_gap a b) (sub_nonneg.2 h)
  | .lt a b, h => holds_of (value_gap a b) (sub_pos.2 h)
  | .eq a b, h => holds_of (value_gap a b) (sub_eq_zero.2 (Eq.symm h))
  | .whole a, h => holds_of (value_gap _ a) (sub_eq_zero.2 (Whole.quot_one h).symm)
  | .true, _ | .not _, _ | .and .., _ | .or .., _ => rfl

theorem number_holds : ∀ n : Nat, (number n).Holds M
  | 0 => rfl
  | n + 1 => holds_of (s := .strict) (Poly.value_ofNat M (n + 1)) (ofInt_ofNat_succ_pos n)

theorem times_holds (a : Ix) : ∀ {x : Bound}, x.Holds M → (times a x).Holds M
  | ⟨.zero, _⟩, h => holds_of (Poly.value_mul ..) ((congrArg (_ * ·) h).trans (mul_zero _))
  | ⟨.weak, _⟩, _ | ⟨.strict, _⟩, _ => rfl

theorem guarded {b : Bool} {x : Bound} (h : b = true → x.Holds M) :
    Holds M (b.rec empty x : Bound) := by
  induction b
  · exact rfl
  · exact h rfl

theorem divide_holds {x : Bound} (h : x.Holds M) : ∀ n : Nat, (divide n x).Holds M
  | 0 => rfl
  | n + 1 => by
    refine guarded fun divides => ?_
    have e := Poly.value_isZero M divides
    rewrite [Poly.value_sub, sub_eq_zero, Poly.value_mul, Poly.value_ofNat] at e
    exact Sign.Holds.cancel (ofInt_ofNat_succ_pos n) (e.symm ▸ h)

theorem round_holds (all : AllSat M facts) : ∀ {x : Bound}, x.Holds M → (round facts x).Holds M
  | ⟨.zero, _⟩, _ | ⟨.weak, _⟩, _ => rfl
  | ⟨.strict, p⟩, h => by
    refine guarded fun whole => holds_of (Poly.value_sub ..) (le_sub_iff_add_le.2 ?_)
    rewrite [Poly.value_ofNat]
    exact (Whole.ofInt 0).add_one_le (Poly.value_ix M p ▸ isWhole_value whole all) h

theorem not_holds : ∀ {x : Bound}, x.isFalse = true → ¬x.Holds M
  | ⟨.zero, p⟩, e, h | ⟨.weak, p⟩, e, h =>
    not_le_of_lt (neg_pos.1 (Poly.value_neg M p ▸ Sign.evident_holds (s := .strict) e)) (Sign.Holds.nonneg h)
  | ⟨.strict, p⟩, e, h =>
    not_le_of_lt h (neg_nonneg.1 (Poly.value_neg M p ▸ Sign.evident_holds (s := .weak) e))

end Bound

theorem Combination.bound_holds (all : AllSat M facts) (c : Combination) : (c.bound facts).Holds M := by
  induction c with
  | fact n => exact Bound.ofFact_holds (first_sat (skip_sat n all))
  | number n => exact Bound.number_holds n
  | square a => exact Bound.holds_of (s := .weak) (Poly.value_mul ..) (mul_self_nonneg _)
  | add _ _ l r => exact Bound.holds_of (Poly.value_add ..) (Sign.Holds.add l r)
  | mul _ _ l r => exact Bound.holds_of (Poly.value_mul ..) (Sign.Holds.mul l r)
  | times a _ h => exact Bound.times_holds a h
  | divide n _ h => exact Bound.divide_holds h n
  | round _ h => exact Bound.round_holds all h

/-! ## Laws and refutations -/

theorem quotLaw_sat {a b : Ix} : Whole (a.value M) → Whole (b.value M) → (quotLaw a b).Sat M := by
  rintro ⟨m, hm⟩ ⟨n, hn⟩
  dsimp only [quotLaw, Formula.Sat, Ix.value, Model.apply]
  simp only [← hm, ← hn, sub_mul_quot]
  simp only [quot_ofInt, ← ofInt_sub, ofInt_le, ofInt_lt, ofInt_inj, Int.zero_sub]
  refine ⟨(lt_or_le m 0).imp id (Int.tmod_nonneg n), (lt_or_le 0 m).imp id fun h => ?_,
    (le_or_lt n 0).imp id fun h => ⟨Int.tmod_lt_of_pos m h, Int.lt_tmod_of_pos m h⟩,
    (le_or_lt 0 n).imp id fun h => ?_,
    (Classical.em (n = 0)).symm.imp id fun (h : n = 0) => h.symm ▸ Int.tdiv_zero m⟩
  · exact neg_nonneg.1 (Int.neg_tmod m n ▸ Int.tmod_nonneg n (neg_nonneg.2 h))
  · have bounds := And.intro (Int.tmod_lt_of_pos m (neg_pos.2 h)) (Int.lt_tmod_of_pos m (neg_pos.2 h))
    rw [Int.tmod_neg, Int.neg_neg] at bounds
    exact bounds

theorem cond_sat {p : Formula} : ∀ {b : Bool}, (b = true → p.Sat M) → (cond b p .true).Sat M
  | true, h => h rfl
  | false, _ => trivial

variable {exact : Bool}

theorem Law.formula_sat (field : exact = true → M.Exact) (all : AllSat M facts) :
    ∀ l : Law, (l.formula exact facts).Sat M
  | .define .div _ _ => cond_sat fun h => (Classical.em _).imp id (field h _ _)
  | .define .quot _ _ =>
    cond_sat fun h => quotLaw_sat (isWhole_value (of_and h).1 all) (isWhole_value (of_and h).2 all)
  | .define .max _ _ => ⟨le_max_left .., le_max_right .., max_choice ..⟩
  | .define .less a b => by
    dsimp only [Law.formula, Formula.Sat, Ix.value, Model.apply]
    split
    next h => exact ⟨le_rfl, zero_le_one, .inr ⟨h, rfl⟩⟩
    next h => exact ⟨zero_le_one, le_rfl, .inl ⟨not_le.1 h, rfl⟩⟩
  | .congr f a b c d =>
    (Classical.em (a.value M = c.value M ∧ b.value M = d.value M)).symm.imp id fun h =>
      show M.apply f _ _ = M.apply f _ _ by rw [h.1, h.2]

theorem difference_sat (all : AllSat M facts) (whole : Ix) {p : Formula} (h : p.Sat M) :
    (difference facts whole p).Sat M := by
  unfold difference
  split
  · exact cond_sat fun k e => h (show Whole _ from Eq.symm e ▸ isWhole_value k all)
  · trivial

theorem Refutation.refutes_sound (field : exact = true → M.Exact) (r : Refutation) :
    ∀ {facts : List Formula}, r.refutes exact facts = true → ¬AllSat M facts := by
  induction r with
  | absurd c => exact fun h all => Bound.not_holds h (c.bound_holds all)
  | cases n _ _ left right =>
    intro facts h all
    have fact := first_sat (skip_sat n all)
    change ifOr (first (skip n facts)) _ = true at h
    generalize first (skip n facts) = p at h fact
    induction p with
    | or p q =>
      exact Or.elim fact (fun k => left (both_true h).1 ((assume_sat p all).1 k))
        fun k => right (both_true h).2 ((assume_sat q all).1 k)
    | _ => exact Bool.noConfusion h
  | cut p _ _ yes no =>
    exact fun h all => no (both_true h).1 <| (assume_sat p all).2 fun k =>
      yes (both_true h).2 ((assume_sat p all).1 k)
  | law l _ rest => exact fun h all => rest h ((assume_sat _ all).1 (l.formula_sat field all))
  | differs n whole _ rest =>
    exact fun h all =>
      rest h ((assume_sat _ all).1 (difference_sat all whole (first_sat (skip_sat n all))))

/-- A certificate that passes proves its goal in every model, over every ordered ring. -/
theorem checkIn_sound {goal : Formula} {proof : Proof} (field : exact = true → M.Exact)
    (h : checkIn exact facts goal proof = true) (all : AllSat M facts) : goal.Sat M :=
  Classical.byContradiction fun fails =>
    proof.refutation.refutes_sound field h ((assume_sat goal (select_sat _ 0 all)).2 fails)

end Arith

/-! ## In a field -/

variable {R : Type} [OrderedField R] {ρ : Nat → R} {facts : List Formula}

/-- If the certificate passes, the goal holds wherever the facts do. -/
theorem Arith.check_sound {goal : Formula} {proof : Arith.Proof}
    (h : Arith.check facts goal proof = true) (all : AllHold ρ facts) : goal.Holds ρ :=
  (goal.holds_iff_sat ρ).2 (Arith.checkIn_sound (fun _ => Model.field_exact ρ) h all.sat)

theorem Arith.obvious_sound {goal : Formula} (h : Arith.obvious goal = true) : goal.Holds ρ :=
  (goal.holds_iff_sat ρ).2 ((Arith.evident_sat goal).1 h)

theorem Ix.same_sound {a b : Ix} (h : a.same b = true) : a.eval ρ = b.eval ρ := by
  rw [eval_eq_value, eval_eq_value]; exact Arith.same_value h

theorem Formula.same_sound {p q : Formula} (h : p.same q = Bool.true) : p.Holds ρ ↔ q.Holds ρ := by
  rewrite [holds_iff_sat, holds_iff_sat]; exact Arith.same_sat h

theorem Ix.isWhole_sound {a : Ix} (h : a.isWhole facts = true) (all : AllHold ρ facts) :
    Whole (a.eval ρ) :=
  (a.eval_eq_value ρ).symm ▸ Arith.isWhole_value h all.sat

end Forte
