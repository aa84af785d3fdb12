import Forte.Leaves.Mechanisms
import Forte.Privacy.Ratios
import Forte.Spec.Privacy.Definition
/-!
# From a bound on the loss at each tape to a bound on each event

Each trace of the first run is matched with the trace of the second that has the same outputs, and
whose hidden noise is raised by as much as the centres moved.
-/
namespace Forte.Privacy

variable {R : Type} [ExpField R] {gaussian : Int → Int → R} {a b : Draw} {as bs : List Draw}

theorem dist_heads_le : ∀ {u v : List Int}, u.length = v.length →
    dist (u.headD 0) (v.headD 0) ≤ linf u v
  | [], [], _ => by decide
  | _ :: _, _ :: _, _ => le_max_left ..

theorem mass_nonneg (nonneg : ∀ scale k, 0 ≤ gaussian scale k) (pos : 0 < a.scale) (hidden : Int) :
    0 ≤ mass gaussian a hidden := by
  have plain {x : R} (h : 0 ≤ x) : 0 ≤ if hidden = 0 then x else 0 := by
    split
    · exact h
    · exact le_rfl
  obtain ⟨_ | _ | _ | _, _, _, _⟩ := a
  · exact plain (laplaceMass_nonneg pos _)
  · exact plain (selectMass_nonneg ..)
  · exact aboveThresholdMass_nonneg pos ..
  · exact plain (nonneg ..)

theorem weight_cons (x : Int × Int) (rest : Trace) : weight gaussian (a :: as) (x :: rest) =
    (if a.output = x.2 ∧ 0 < a.scale then mass gaussian a x.1 else 0) * weight gaussian as rest :=
  rfl

theorem weight_nonneg (nonneg : ∀ scale k, 0 ≤ gaussian scale k) (as : List Draw) (trace : Trace) :
    0 ≤ weight gaussian as trace := by
  induction as generalizing trace with
  | nil => exact trace.casesOn zero_le_one fun _ _ => le_rfl
  | cons a as ih =>
    refine trace.casesOn le_rfl fun x rest => ?_
    rw [weight_cons]
    refine mul_nonneg ?_ (ih rest)
    split
    · exact mass_nonneg nonneg (And.right ‹_›) _
    · exact le_rfl

/-- One draw's term of `loss`. -/
noncomputable def costIn (k : Currency) (a b : Draw) : R :=
  if a.mechanism.currency = k then a.cost b else 0

/-- How far the second run's hidden noise is raised. -/
noncomputable def raise (a b : Draw) : Int :=
  if a.mechanism = .aboveThreshold then linf a.centres b.centres else 0

theorem gaussian_divisor_pos {scale : Int} (pos : 0 < scale) :
    (0 : R) < 2 * (ofInt scale * ofInt scale) :=
  mul_pos (ofInt_ofNat_succ_pos 1) (mul_pos (ofInt_pos.2 pos) (ofInt_pos.2 pos))

theorem costIn_rho_nonneg (pos : 0 < a.scale) : (0 : R) ≤ costIn .rho a b := by
  obtain ⟨_ | _ | _ | _, _, _, _⟩ := a
  case gaussian => exact div_nonneg (mul_self_nonneg _) (gaussian_divisor_pos pos)
  all_goals exact le_rfl

/-- Each mechanism's cost bounds the ratio of its masses. -/
theorem mass_le (same : a.Matches b) (free : (costIn .rho a b : R) ≤ 0) (hidden : Int) :
    mass gaussian a hidden ≤ exp (costIn .eps a b) * mass gaussian b (hidden + raise a b) := by
  obtain ⟨mechanism, u, scale, output⟩ := a
  obtain ⟨_, v, _, _⟩ := b
  obtain ⟨⟨⟩, len, ⟨⟩, ⟨⟩, pos⟩ := same
  have near : Near (linf u v) u v := .of_linf len (le_refl (R := Int) _)
  have twice : (2 * shift u v : R) = ofInt (2 * linf u v) := by rw [Leaf.shift_eq len, ofInt_mul]; rfl
  have plain {x y c : R} (h : x ≤ c * y) :
      (if hidden = 0 then x else 0) ≤ c * if hidden + 0 = 0 then y else 0 := by
    rw [Int.add_zero]
    split
    · exact h
    · exact le_of_eq (mul_zero c).symm
  induction mechanism with
  | laplace =>
    apply plain (le_of_eq ?_)
    show _ * exp (-(ofInt (dist output (u.headD 0)) / _)) =
      exp ((dist _ _ - dist _ _) / _) * (_ * exp (-(ofInt (dist output (v.headD 0)) / _)))
    rw [mul_left_comm (exp _), ← exp_add, sub_div _ _ (scale_ne pos), ofInt_dist, ofInt_dist,
      add_comm (_ - _), sub_eq_add_neg (_ / _), neg_add_cancel_left]
  | exponential =>
    apply plain
    show _ ≤ exp (2 * shift u v / _) * _
    rw [twice]; exact selectMass_le pos near output
  | aboveThreshold =>
    show _ ≤ exp (2 * shift u v / _) * _
    rw [twice]
    apply aboveThresholdMass_le pos (le_trans (dist_nonneg ..) (dist_heads_le len)) near hidden output
  | gaussian =>
    have square := (div_le_iff₀ (gaussian_divisor_pos pos)).1 free
    rw [zero_mul] at square
    have still : (shift u v : R) = ofInt 0 :=
      Classical.byContradiction fun moved => not_le_of_lt (mul_self_pos moved) square
    rw [Leaf.shift_eq len, ofInt_inj] at still
    apply plain (le_of_eq ?_)
    show gaussian _ (_ - u.headD 0) = exp 0 * gaussian _ (_ - v.headD 0)
    rw [exp_zero, one_mul, eq_of_dist_le_zero (le_trans (dist_heads_le len) (le_of_eq still))]

/-- The second run's trace, for a trace of the first. -/
noncomputable def partner : List Draw → List Draw → Trace → Trace
  | a :: as, b :: bs, x :: rest => (x.1 + raise a b, x.2) :: partner as bs rest
  | _, _, trace => trace

theorem partner_outputs : ∀ (as bs : List Draw) (trace : Trace),
    (partner as bs trace).map Prod.snd = trace.map Prod.snd
  | _ :: as, _ :: bs, x :: rest => congrArg (x.2 :: ·) (partner_outputs as bs rest)
  | [], _, _ | _ :: _, [], _ | _ :: _, _ :: _, [] => rfl

theorem partner_tape (as bs : List Draw) (trace : Trace) : (partner as bs trace).tape = trace.tape :=
  funext fun i => congrArg (List.getD · i 0) (partner_outputs as bs trace)

theorem partner_injective {one two : Trace} (same : partner as bs one = partner as bs two) :
    one = two := by
  induction as generalizing bs one two with
  | nil => exact same
  | cons a as ih =>
    obtain _ | ⟨b, bs⟩ := bs
    · exact same
    obtain _ | ⟨x, one⟩ := one <;> obtain _ | ⟨y, two⟩ := two
    · rfl
    · cases same
    · cases same
    · obtain ⟨first, rest⟩ := List.cons.inj same
      rw [ih rest, Prod.ext (add_right_cancel (R := Int) (Prod.mk.inj first).1) (Prod.mk.inj first).2]

theorem loss_rho_nonneg (same : Aligned as bs) : (0 : R) ≤ loss .rho as bs :=
  same.induction le_rfl fun first _ => add_nonneg (costIn_rho_nonneg first.positive)

theorem weight_le (nonneg : ∀ scale k, 0 ≤ gaussian scale k) (same : Aligned as bs)
    (free : (loss .rho as bs : R) ≤ 0) (trace : Trace) :
    weight gaussian as trace ≤ exp (loss .eps as bs) * weight gaussian bs (partner as bs trace) := by
  induction as generalizing bs trace with
  | nil =>
    obtain _ | _ := bs
    · exact le_exp_mul le_rfl (weight_nonneg nonneg [] trace)
    · exact same.elim
  | cons a as ih =>
    obtain _ | ⟨b, bs⟩ := bs
    · exact same.elim
    obtain _ | ⟨x, rest⟩ := trace
    · exact le_of_eq (mul_zero _).symm
    obtain ⟨first, others⟩ := same
    have later := ih others (le_trans (le_add_of_nonneg_left (costIn_rho_nonneg first.positive)) free)
    show weight gaussian _ _ ≤ _ * weight gaussian _ (_ :: _)
    rw [weight_cons, weight_cons, ← first.output, ← first.scale]
    split
    · apply mul_le_exp_mul
        (mass_le first (le_trans (le_add_of_nonneg_right (loss_rho_nonneg others)) free) x.1)
        (later rest) (weight_nonneg nonneg as rest)
        (mass_nonneg nonneg (first.scale ▸ first.positive) _)
    · rw [zero_mul, zero_mul, mul_zero]; exact le_rfl

/-! ## What is seen -/

theorem Public.same {d : Env R} {τ : Ty R} {v w : Val R} (shared : Public τ)
    (related : Related d τ v w) : v = w := by
  induction τ generalizing v w with
  | sens | moved => exact shared.elim
  | unit => exact related.1.trans related.2.symm
  | pair _ _ left right =>
    obtain ⟨_, _, _, _, rfl, rfl, first, second⟩ := related
    rw [left shared.1 first, right shared.2 second]
  | _ => exact related.elim fun _ h => h.1.trans h.2.1.symm

theorem Public.all_same {d : Env R} : ∀ {τs : List (Ty R)} {vs ws : List (Val R)},
    (∀ τ ∈ τs, Public τ) → AllRelated d τs vs ws → vs = ws
  | [], [], [], _, _ => rfl
  | _ :: _, _ :: _, _ :: _, shared, ⟨first, rest⟩ => by
    rw [(shared _ (.head _)).same first, all_same (fun τ mem => shared τ (.tail _ mem)) rest]

theorem shown_eq (same : Aligned as bs) : as.map shown = bs.map shown :=
  same.induction rfl fun first _ rest => by
    rw [List.map_cons, List.map_cons, rest, shown, shown, first.mechanism, first.scale, first.output]

/-- The releases of a run that is not stuck. -/
noncomputable def made : Result (Outcome R) → Option (List Draw)
  | .returns o => some o.draws
  | .halts _ draws => some draws
  | .stuck => none

theorem chance_eq (run : Experiment R) (trace : Trace) :
    chance gaussian run trace = ((made (run trace.tape)).map (weight gaussian · trace)).getD 0 := by
  unfold chance; cases run trace.tape <;> rfl

variable {d : Distances R} {credit : Credit R} {c : Contract R}

/-- The runs end alike, and the credit pays for their releases. -/
abbrev Paid (d : Distances R) (credit : Credit R) :=
  Alike (fun o₁ o₂ : Outcome R => Pays d credit o₁.draws o₂.draws) (Pays d credit)

theorem Paid.made {r₁ r₂ : Result (Outcome R)} (paid : Paid d credit r₁ r₂) :
    ∃ as bs, made r₁ = some as ∧ made r₂ = some bs ∧ Pays d credit as bs := by
  obtain pays | pays := paid <;> exact ⟨_, _, rfl, rfl, pays⟩

/-- Two runs that keep a contract with public results look the same. -/
theorem view_eq {r₁ r₂ : Result (Outcome R)} (kept : Alike (c.Kept d) (Pays d c.credit) r₁ r₂)
    (shared : ∀ outs τ, c.post outs τ → Public τ ∧ ∀ υ ∈ outs, Public υ) : view r₁ = view r₂ := by
  obtain ⟨_, _, post, outs, result, pays⟩ | pays := kept
  · rw [view, view, Public.all_same (shared _ _ post).2 outs, (shared _ _ post).1.same result,
      shown_eq pays.1]
  · rw [view, view, shown_eq pays.1]

/-- Runs that look the same on each tape, and are paid for with no ρ, are indistinguishable. -/
theorem indistinguishable {first second : Experiment R}
    (views : ∀ tape, view (first tape) = view (second tape))
    (paid : ∀ tape, Paid d credit (first tape) (second tape)) (pure : credit .rho = 0) :
    Indistinguishable (credit .eps / 1000000 * d.most) first second := by
  intro gaussian nonneg S p bound
  have million : (0 : R) < 1000000 := ofInt_ofNat_succ_pos 999999
  refine bound.matched
    (fun t => partner ((made (first t.tape)).getD []) ((made (second t.tape)).getD []) t)
    (exp_nonneg _) (fun one two _ _ same => ?_) fun trace seen => ?_
  · have tapes := congrArg Trace.tape same
    rw [partner_tape, partner_tape] at tapes
    rw [tapes] at same
    exact partner_injective same
  · obtain ⟨as, bs, one, two, aligned, paid⟩ := (paid trace.tape).made
    rw [chance_eq, chance_eq, partner_tape, ← views, one, two]
    refine ⟨seen, le_trans (weight_le nonneg aligned ?_ trace)
      (mul_le_mul_of_nonneg_right (exp_le_exp ?_) (weight_nonneg nonneg ..))⟩
    · refine le_of_mul_le_mul_left (le_trans (paid .rho) (le_of_eq ?_)) million
      rw [pure, zero_mul, mul_zero]
    · refine le_of_mul_le_mul_left (le_trans (paid .eps) (le_of_eq ?_)) million
      rw [← mul_assoc, mul_div_cancel₀ _ (ne_of_gt million)]; rfl

end Forte.Privacy
