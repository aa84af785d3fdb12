import Forte.Algebra.Model
import Forte.Instances.Example
import Forte.Instances.Hypotheses
/-!
# Deciding `Crate.Runs`, where every variable is an integer
-/
namespace Forte.Example

/-- The variables that are known. -/
abbrev Known := Nat → Option Int

noncomputable def lookup : List Int → Known
  | [], _ => none
  | x :: _, 0 => some x
  | _ :: xs, n + 1 => lookup xs n

noncomputable def both {α β : Type} (a b : Option α) (f : α → α → Option β) : Option β :=
  a.bind fun x => b.bind (f x)

noncomputable def apply : Fn → Int → Int → Option Int
  | .div, a, b => if b ≠ 0 ∧ a = a.tdiv b * b then some (a.tdiv b) else none
  | .quot, a, b => some (a.tdiv b)
  | .max, a, b => some (if a ≤ b then b else a)
  | .less, a, b => some (if b ≤ a then 0 else 1)

noncomputable def value (κ : Known) (a : Ix) : Option Int :=
  a.rec κ some (fun _ _ x y => both x y fun x y => some (x + y))
    (fun _ _ x y => both x y fun x y => some (x - y))
    (fun _ _ x y => both x y fun x y => some (x * y)) fun f _ _ x y => both x y (apply f)

noncomputable def truth (κ : Known) (p : Formula) : Option Bool :=
  p.rec (some true) (fun a b => both (value κ a) (value κ b) fun x y => some (decide (x ≤ y)))
    (fun a b => both (value κ a) (value κ b) fun x y => some (decide (x < y)))
    (fun a b => both (value κ a) (value κ b) fun x y => some (decide (x = y)))
    (fun a => (value κ a).bind fun _ => some true) (fun _ x => x.bind fun x => some !x)
    (fun _ _ x y => both x y fun x y => some (x && y)) fun _ _ x y => both x y fun x y => some (x || y)

variable {κ : Known} {ρ : Nat → Q}

def Agree (κ : Known) (ρ : Nat → Q) : Prop := ∀ n x, κ n = some x → ρ n = ofInt x

theorem bound {α β : Type} {a : Option α} {f : α → Option β} {z : β} (h : a.bind f = some z) :
    ∃ x, a = some x ∧ f x = some z := by
  cases a with
  | none => cases h
  | some x => exact ⟨x, rfl, h⟩

theorem both_some {α β : Type} {a b : Option α} {f : α → α → Option β} {z : β}
    (h : both a b f = some z) : ∃ x y, a = some x ∧ b = some y ∧ f x y = some z := by
  obtain ⟨x, first, h⟩ := bound h
  obtain ⟨y, second, h⟩ := bound h
  exact ⟨x, y, first, second, h⟩

theorem apply_sound {f x y z} (h : apply f x y = some z) : f.eval (ofInt x : Q) (ofInt y) = ofInt z := by
  cases f with
  | div =>
    by_cases exact : y ≠ 0 ∧ x = x.tdiv y * y
    · cases (ite_eq_left exact).symm.trans h
      exact (div_eq_iff fun zero => exact.1 (ofInt_inj.1 zero)).2
        ((congrArg ofInt exact.2).trans (ofInt_mul ..))
    · cases (ite_eq_right exact).symm.trans h
  | quot => cases h; exact quot_ofInt x y
  | max => cases h; exact (ofInt_max x y).symm
  | less =>
    cases h
    by_cases le : y ≤ x
    · exact (ite_eq_left (ofInt_le.2 le)).trans (congrArg ofInt (ite_eq_left le).symm)
    · exact (ite_eq_right (mt ofInt_le.1 le)).trans (congrArg ofInt (ite_eq_right le).symm)

theorem value_sound (agree : Agree κ ρ) {a : Ix} : ∀ {z}, value κ a = some z → a.eval ρ = ofInt z := by
  induction a with intro z h
  | var n => exact agree n z h
  | lit n => cases h; rfl
  | add _ _ left right =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    exact (congr₂ (· + ·) (left hx) (right hy)).trans (ofInt_add x y).symm
  | sub _ _ left right =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    exact (congr₂ (· - ·) (left hx) (right hy)).trans (ofInt_sub x y).symm
  | mul _ _ left right =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    exact (congr₂ (· * ·) (left hx) (right hy)).trans (ofInt_mul x y).symm
  | app f _ _ left right =>
    obtain ⟨x, y, hx, hy, h⟩ := both_some h
    exact (congr₂ f.eval (left hx) (right hy)).trans (apply_sound h)

theorem truth_sound (agree : Agree κ ρ) {p : Formula} :
    ∀ {z}, truth κ p = some z → (z = true ↔ p.Holds ρ) := by
  have sound := @value_sound κ ρ agree
  induction p with intro z h
  | true => cases h; exact ⟨fun _ => trivial, fun _ => rfl⟩
  | le a b =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    show _ ↔ a.eval ρ ≤ b.eval ρ
    rw [sound hx, sound hy, ofInt_le]; exact ⟨of_decide_eq_true, decide_eq_true⟩
  | lt a b =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    show _ ↔ a.eval ρ < b.eval ρ
    rw [sound hx, sound hy, ofInt_lt]; exact ⟨of_decide_eq_true, decide_eq_true⟩
  | eq a b =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    show _ ↔ a.eval ρ = b.eval ρ
    rewrite [sound hx, sound hy, ofInt_inj]; exact ⟨of_decide_eq_true, decide_eq_true⟩
  | whole a =>
    obtain ⟨x, hx, ⟨⟩⟩ := bound h
    exact ⟨fun _ => ⟨x, (sound hx).symm⟩, fun _ => rfl⟩
  | not p inner =>
    obtain ⟨x, hx, ⟨⟩⟩ := bound h
    show _ ↔ ¬p.Holds ρ
    rw [← inner hx]; cases x <;> decide
  | and p q left right =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    show _ ↔ p.Holds ρ ∧ q.Holds ρ
    rw [← left hx, ← right hy]; cases x <;> cases y <;> decide
  | or p q left right =>
    obtain ⟨x, y, hx, hy, ⟨⟩⟩ := both_some h
    show _ ↔ p.Holds ρ ∨ q.Holds ρ
    rw [← left hx, ← right hy]; cases x <;> cases y <;> decide

noncomputable def allTrue (κ : Known) (ps : List Formula) : Bool :=
  ps.all fun p => (truth κ p).getD false

theorem allTrue_sound (agree : Agree κ ρ) {ps : List Formula} (h : allTrue κ ps = true) :
    AllHold ρ ps := by
  induction ps with
  | nil => trivial
  | cons p _ ih =>
    obtain ⟨here, rest⟩ := (Bool.and_eq_true ..).mp h
    refine ⟨?_, ih rest⟩
    change (truth κ p).getD false = true at here
    cases found : truth κ p with rw [found] at here
    | none => cases here
    | some z => exact (truth_sound agree found).1 here

/-! ## A value is related to itself -/

/-- The index has a value that passes the test. -/
noncomputable def has (κ : Known) (a : Ix) (test : Int → Prop) [DecidablePred test] : Bool :=
  (value κ a).rec false fun n => decide (test n)

theorem has_sound (agree : Agree κ ρ) {a test} {_ : DecidablePred test} (h : has κ a test = true) :
    ∃ n, ofInt n = a.eval ρ ∧ test n := by
  unfold has at h
  cases found : value κ a with rw [found] at h
  | none => cases h
  | some n => exact ⟨n, (value_sound agree found).symm, of_decide_eq_true h⟩

noncomputable def number (v : Val Q) (test : Int → Bool) : Bool :=
  v.rec false (fun _ => false) test (fun _ => false) (fun _ => false) fun _ _ _ _ => false

noncomputable def vector (v : Val Q) (test : List Int → Bool) : Bool :=
  v.rec false (fun _ => false) (fun _ => false) (fun _ => false) test fun _ _ _ _ => false

theorem number_sound {v test} (h : number v test = true) : ∃ n, v = .int n ∧ test n = true := by
  cases v with
  | int n => exact ⟨n, rfl, h⟩
  | _ => exact Bool.noConfusion h

theorem vector_sound {v test} (h : vector v test = true) : ∃ u, v = .ints u ∧ test u = true := by
  cases v with
  | ints u => exact ⟨u, rfl, h⟩
  | _ => exact Bool.noConfusion h

/-- The rows lie between a kind's two parameters. -/
noncomputable def between (κ : Known) (params : List Ix) (v : List Int) : Bool :=
  (value κ (params.getD 0 (.lit 0))).rec false fun lo =>
    has κ (params.getD 1 (.lit 0)) fun hi => lo ≤ hi ∧ ∀ a, a ∈ v → lo ≤ a ∧ a ≤ hi

/-- The value belongs to the kind's space. -/
noncomputable def member (κ : Known) (kind : Kind) (params : List Ix) (v : Val Q) : Bool :=
  let any := vector v fun _ => true
  let table := Sample.sameVal v (.table v.rows)
  kind.rec (int := number v fun _ => true) (real := v.casesOn false (fun _ => false) (fun _ => false)
      (fun _ => true) (fun _ => false) fun _ _ => false)
    (rows := any) (l1 := any) (linf := any) (l2 := any) (bag := any) (table := table) (users := table)
    (boundedRows := vector v (between κ params)) (boundedBag := vector v (between κ params))

theorem entry_eval (params : List Ix) :
    ∀ i, entry (params.map (Ix.eval ρ)) i = (params.getD i (.lit 0)).eval ρ := by
  induction params with
  | nil => exact fun _ => rfl
  | cons _ _ ih => exact fun i => i.casesOn rfl ih

theorem between_sound (agree : Agree κ ρ) {params v} {m : Metric Q} (h : between κ params v = true)
    (still : m (.ints v) (.ints v) 0) :
    bounded m (entry (params.map (Ix.eval ρ)) 0) (entry (params.map (Ix.eval ρ)) 1)
      (.ints v) (.ints v) 0 := by
  unfold between at h
  cases found : value κ (params.getD 0 (.lit 0)) with rw [found] at h
  | none => cases h
  | some lo =>
    obtain ⟨hi, named, le, all⟩ := has_sound agree h
    exact ⟨still, lo, hi, v, v, ((entry_eval params 0).trans (value_sound agree found)).symm,
      named.trans (entry_eval params 1).symm, le, rfl, rfl, all, all⟩

theorem linf_still (v : List Int) : linf v v = 0 :=
  v.rec rfl fun a _ ih => (congr₂ max (dist_self a) ih).trans (max_self 0)

theorem squaredL2_still (v : List Int) : squaredL2 v v = 0 :=
  v.rec rfl fun a _ ih => by apply (congr₂ (fun x y => x * x + y) (sub_self a) ih).trans rfl

theorem member_sound (agree : Agree κ ρ) {kind params v} (h : member κ kind params v = true) :
    kind.metric (params.map (Ix.eval ρ)) v v 0 := by
  have zero {n : Int} (h : n = 0) : (0 : Q) = ofInt n := congrArg ofInt h.symm
  have fixed {δ : List Int → List Int → Int} {v} (still : δ v v = 0) : sized δ (.ints v) (.ints v) (0 : Q) :=
    ⟨v, v, rfl, rfl, rfl, zero still⟩
  have bag (v) : unsized (.ints v) (.ints v) (0 : Q) :=
    ⟨v, v, rfl, rfl, zero (Leaf.addedOrRemoved_self v)⟩
  induction kind with
  | int => obtain ⟨n, rfl, _⟩ := number_sound h; exact ⟨n, n, rfl, rfl, zero (dist_self n)⟩
  | real =>
    cases v with
    | real x => exact ⟨x, x, rfl, rfl, (dist_self x).symm⟩
    | _ => exact Bool.noConfusion h
  | rows => obtain ⟨v, rfl, _⟩ := vector_sound h; exact fixed (Leaf.substituted_self v)
  | l1 => obtain ⟨v, rfl, _⟩ := vector_sound h; exact fixed (Leaf.l1_self v)
  | linf => obtain ⟨v, rfl, _⟩ := vector_sound h; exact fixed (linf_still v)
  | bag => obtain ⟨v, rfl, _⟩ := vector_sound h; exact bag v
  | l2 =>
    obtain ⟨v, rfl, _⟩ := vector_sound h
    exact ⟨v, v, rfl, rfl, rfl, le_rfl, le_of_eq ((zero (squaredL2_still v)).symm.trans (mul_zero 0).symm)⟩
  | boundedRows =>
    obtain ⟨v, rfl, h⟩ := vector_sound h; exact between_sound agree h (fixed (Leaf.substituted_self v))
  | boundedBag => obtain ⟨v, rfl, h⟩ := vector_sound h; exact between_sound agree h (bag v)
  | table | users =>
    exact ⟨_, _, Sample.eq_of_sameVal h, Sample.eq_of_sameVal h, zero (Leaf.addedOrRemoved_self _)⟩

/-- The value has the type. It may be a budget only if `tokens`. -/
noncomputable def inhabits (κ : Known) (tokens : Bool) (τ : Shape) : Val Q → Bool :=
  let natural (x : Ix) (v : Val Q) := number v fun n => has κ x fun m => m = n ∧ 0 ≤ n
  τ.rec (unit := fun v => Sample.sameVal v .unit) (moved := fun _ => true)
    (bool := fun p v => (truth κ p).rec false fun b => Sample.sameVal v (.bool b))
    (int := fun x v => number v fun n => has κ x (· = n))
    (ints := fun x v => vector v fun v => has κ x (· = Int.ofNat v.length))
    (transformation := natural)
    (budget := fun x v => tokens && natural x v) (rhoBudget := fun x v => tokens && natural x v)
    (sens := fun kind params s v => member κ kind params v &&
      match s with | .coords s => s.all (has κ · (0 ≤ ·)) | _ => false)
    (pair := fun _ _ left right => fun | .pair v w => left v && right w | _ => false)

noncomputable def everyone (sources : Nat) : Distances Q := ⟨List.replicate sources 1, 1⟩

theorem everyone_proper : ∀ n, (everyone n).Proper
  | 0, _ => ⟨le_rfl, zero_le_one⟩
  | _ + 1, 0 => ⟨zero_le_one, le_rfl⟩
  | n + 1, i + 1 => everyone_proper n i

theorem allowed (agree : Agree κ ρ) {s : List Ix} (h : s.all (has κ · (0 ≤ ·)) = true) :
    ∀ n, 0 ≤ dot (s.map (Ix.eval ρ)) (everyone n).each := by
  induction s with
  | nil => exact fun _ => le_rfl
  | cons _ _ ih =>
    obtain ⟨here, rest⟩ := (Bool.and_eq_true ..).mp h
    obtain ⟨_, named, nonneg⟩ := has_sound agree here
    exact fun
      | 0 => le_rfl
      | n + 1 => add_nonneg (mul_nonneg (named ▸ ofInt_le.2 nonneg) zero_le_one) (ih rest n)

theorem inhabits_sound (agree : Agree κ ρ) {tokens} (n η) {τ : Shape} :
    ∀ {v}, inhabits κ tokens τ v = true →
      Related (everyone n).each (τ.eval ρ η) v v ∧ (tokens = false → ∀ k, (τ.eval ρ η).credit k = 0) := by
  have split {a b : Bool} (h : (a && b) = true) := (Bool.and_eq_true a b).mp h
  induction τ with intro v h
  | unit => cases Sample.eq_of_sameVal h; exact ⟨⟨rfl, rfl⟩, fun _ _ => rfl⟩
  | moved => exact ⟨trivial, fun _ _ => rfl⟩
  | bool p =>
    change Option.rec (motive := fun _ => Bool) _ _ _ = true at h
    cases found : truth κ p with rw [found] at h
    | none => cases h
    | some b =>
      cases Sample.eq_of_sameVal h
      exact ⟨⟨b, rfl, rfl, truth_sound agree found⟩, fun _ _ => rfl⟩
  | int x | ints x =>
    first | obtain ⟨_, rfl, h⟩ := number_sound h | obtain ⟨_, rfl, h⟩ := vector_sound h
    obtain ⟨_, named, rfl⟩ := has_sound agree h
    exact ⟨⟨_, rfl, rfl, named⟩, fun _ _ => rfl⟩
  | transformation x =>
    obtain ⟨_, rfl, h⟩ := number_sound h
    obtain ⟨_, named, rfl, nonneg⟩ := has_sound agree h
    exact ⟨⟨_, rfl, rfl, named, nonneg⟩, fun _ _ => rfl⟩
  | budget x | rhoBudget x =>
    obtain ⟨rfl, h⟩ := split h
    obtain ⟨_, rfl, h⟩ := number_sound h
    obtain ⟨_, named, rfl, nonneg⟩ := has_sound agree h
    exact ⟨⟨_, rfl, rfl, named, nonneg⟩, Bool.noConfusion⟩
  | sens kind params s =>
    obtain ⟨inside, h⟩ := split h
    cases s with
    | coords => exact ⟨⟨0, member_sound agree inside, allowed agree h n⟩, fun _ _ => rfl⟩
    | _ => exact Bool.noConfusion h
  | pair _ _ left right =>
    cases v with
    | pair =>
      obtain ⟨a, b⟩ := And.intro (left (split h).1) (right (split h).2)
      exact ⟨⟨_, _, _, _, rfl, rfl, a.1, b.1⟩,
        fun none k => (congr₂ (· + ·) (a.2 none k) (b.2 none k)).trans (add_zero 0)⟩
    | _ => exact Bool.noConfusion h

noncomputable def inhabit (κ : Known) : List Shape → List (Val Q) → Bool
  | [], vs => vs.isEmpty
  | τ :: τs, v :: vs => inhabits κ true τ v && inhabit κ τs vs
  | _, _ => false

theorem inhabit_sound (agree : Agree κ ρ) (n η) : ∀ {τs vs}, inhabit κ τs vs = true →
    AllRelated (everyone n).each (τs.map (Shape.eval ρ η)) vs vs
  | [], [], _ => trivial
  | _ :: _, _ :: _, h =>
    have both := (Bool.and_eq_true ..).mp h
    ⟨(inhabits_sound agree n η both.1).1, inhabit_sound agree n η both.2⟩

/-! ## Externals that always give one answer -/

/-- The variables from `skipped` on are `ys`. -/
noncomputable def after (ys : List Int) : Nat → Known
  | 0, n => lookup ys n
  | _ + 1, 0 => none
  | skipped + 1, n + 1 => after ys skipped n

theorem lookup_agrees : ∀ ys, Agree (lookup ys) (entry (ys.map ofInt))
  | _ :: _, 0, _, h => by cases h; rfl
  | _ :: ys, n + 1, x, h => lookup_agrees ys n x h

theorem after_agrees (ys) : ∀ xs : List Q, Agree (after ys xs.length) (entry (xs ++ ys.map ofInt))
  | [], n, x, h => lookup_agrees ys n x h
  | _ :: xs, n + 1, x, h => after_agrees ys xs n x h

/-- For each external: the values of its chosen variables, and its result. -/
abbrev Answers := List (Nat × List Int × Val Q)

noncomputable def outside (tape : List Int) (answers : Answers) : Outside Q where
  world := .plain (tape.getD · 0)
  external k _ _ _ := (find answers k).rec .stuck fun answer => .returns ⟨[], answer.2, []⟩

/-- The answer keeps the external's signature, whatever its arguments are. -/
noncomputable def answered (answers : Answers) (k : Nat) (s : Scheme) : Bool :=
  (find answers k).rec false fun answer =>
    decide (answer.1.length = s.chosen ∧ s.outs.length = 0) &&
      (allTrue (after answer.1 s.given) s.ensures &&
        inhabits (after answer.1 s.given) false s.result answer.2)

theorem answered_valid (n tape) {answers k s} (h : answered answers k s = true) :
    Valid (everyone n) s.sig ((outside tape answers).external k) ((outside tape answers).external k) := by
  rintro _ ⟨xs, η, given, _, rfl⟩ _ _ _ _ _ borrowed params
  unfold answered at h
  dsimp only [outside]
  cases found : find answers k with rw [found] at h
  | none => cases h
  | some answer =>
    obtain ⟨sizes, h⟩ := (Bool.and_eq_true ..).mp h
    obtain ⟨⟨chosen, noOuts⟩, ensures, result⟩ :=
      And.intro (of_decide_eq_true sizes) ((Bool.and_eq_true ..).mp h)
    have agree := given ▸ after_agrees answer.1 xs
    obtain ⟨related, free⟩ := inhabits_sound agree n η result
    have none : s.outs = [] := by cases outs : s.outs; rfl; cases outs ▸ noOuts
    refine .returns ⟨[], _, ⟨_, (List.length_map _).trans chosen, allTrue_sound agree ensures,
      by rw [none]; rfl, rfl⟩, trivial, related, Pays.nothing.more (everyone_proper n) fun k => ?_⟩
    rw [free rfl k]
    exact sub_nonneg.2 (le_trans (le_of_eq (add_zero 0))
      (add_nonneg borrowed.credits_nonneg params.credits_nonneg))

theorem all_found {α : Type} {test : Nat → α → Bool} {k a} : ∀ {rows : List (Nat × α)},
    rows.all (fun row => test row.1 row.2) = true → find rows k = some a → test k a = true
  | (j, _) :: _, h, found => by
    obtain ⟨here, rest⟩ := (Bool.and_eq_true ..).mp h
    by_cases same : k = j
    · subst same; cases find_here.symm.trans found; exact here
    · exact all_found rest ((find_there same).symm.trans found)

/-- `xs` are the signature's given variables, and `tape` the noisy outputs. -/
noncomputable def check (crate : Crate) (f : Nat) (signature : Scheme) (s : Sample)
    (xs tape : List Int) (answers : Answers) : Bool :=
  decide (xs.length = signature.given ∧ crate.externals.all (fun row => answered answers row.1 row.2) ∧
    allTrue (lookup xs) signature.requires ∧ inhabit (lookup xs) signature.borrowed s.borrowed ∧
    inhabit (lookup xs) signature.params s.args ∧
    crate.run (outside tape answers) 100000 f ⟨0, 0⟩ s.borrowed s.args = s.expected) &&
  match s.expected with | .returns _ => true | _ => false

theorem runs {crate f signature n s} (xs tape answers)
    (h : check crate f signature s xs tape answers = true) : crate.Runs f signature n s := by
  obtain ⟨h, returns⟩ := (Bool.and_eq_true ..).mp h
  obtain ⟨given, externals, requires, borrowed, params, ran⟩ := of_decide_eq_true h
  have agree := lookup_agrees xs
  split at returns
  case h_2 => cases returns
  exact ⟨outside tape answers, _, xs.map ofInt, fun _ => [], _,
    ⟨everyone_proper n, .refl (everyone_proper n) _,
      fun _ _ found => answered_valid n tape (all_found externals found)⟩,
    (List.length_map _).trans given, allTrue_sound agree requires, inhabit_sound agree n _ borrowed,
    inhabit_sound agree n _ params, ran.trans ‹_›, ‹_›⟩

end Forte.Example
