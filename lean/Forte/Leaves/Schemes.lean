import Forte.Algebra.Model
import Forte.Leaves.Environments
/-!
# From a claim about numbers and lists to a valid signature

`Generated/Glue.lean` applies `valid_of_free` or `valid_of_paying` to each primitive. A new kind of
sensitive type needs one case of `Takes` and one `related_` lemma.
-/
namespace Forte.Leaf

variable {R : Type} [OrderedField R]

/-! ## Arguments

The definitions use recursors, which Lean unfolds several times as fast as pattern matching. Each
public argument names its own variable, so that no proof has an equation to substitute.
-/

/-- The valuation, with `a` for variable `i`. -/
noncomputable def assign (ρ : Nat → R) (i : Nat) (a : R) : Nat → R :=
  fun j => (Nat.beq j i).rec (ρ j) a

/-- The valuation, with `n` for `x` if that is a lone variable. -/
noncomputable def named (ρ : Nat → R) (n : Int) (x : Ix) : Nat → R :=
  x.casesOn (fun i => assign ρ i (ofInt n)) (fun _ => ρ) (fun _ _ => ρ) (fun _ _ => ρ) (fun _ _ => ρ)
    fun _ _ _ => ρ

/-- What is to hold of two runs' values, at a valuation. -/
abbrev Next (R : Type) := (Nat → R) → Val R → Val R → Prop

def Within (ρ : Nat → R) (p : Next R) (u v : List Int) : List Ix → Prop
  | [x, y] => ∀ lo hi : Int, lo ≤ hi → Between lo hi u → Between lo hi v →
    p (named (named ρ lo x) hi y) (.ints u) (.ints v)
  | _ => False

/-- `p` holds of all pairs of values of the kind that are at most `most` apart. -/
def Takes (ρ : Nat → R) (params : List Ix) (most : R) (p : Next R) : Kind → Prop
  | .int => ∀ a b : Int, ofInt (dist a b) ≤ most → p ρ (.int a) (.int b)
  | .real => ∀ a b : R, dist a b ≤ most → p ρ (.real a) (.real b)
  | .rows => ∀ u v : List Int, u.length = v.length → ofInt (substituted u v) ≤ most →
    p ρ (.ints u) (.ints v)
  | .boundedRows => ∀ u v : List Int, u.length = v.length → ofInt (substituted u v) ≤ most →
    Within ρ p u v params
  | .l1 => ∀ u v : List Int, u.length = v.length → ofInt (l1 u v) ≤ most → p ρ (.ints u) (.ints v)
  | .linf => ∀ u v : List Int, u.length = v.length → ofInt (linf u v) ≤ most →
    p ρ (.ints u) (.ints v)
  | .bag => ∀ u v : List Int, ofInt (addedOrRemoved u v) ≤ most → p ρ (.ints u) (.ints v)
  | .boundedBag => ∀ u v : List Int, ofInt (addedOrRemoved u v) ≤ most → Within ρ p u v params
  | .l2 => ∀ u v, u.length = v.length → WithinL2 u v most → p ρ (.ints u) (.ints v)
  | .table => ∀ v w : Val R, ofInt (addedOrRemoved v.rows w.rows) ≤ most → p ρ v w
  | .users => ∀ v w : Val R, ofInt (peopleApart v.rows w.rows) ≤ most → p ρ v w

/-- `p` holds of all pairs of values that are related at the shape. -/
def Argument (d : Env R) (η : Nat → Env R) (ρ : Nat → R) (p : Next R) : Shape → Prop
  | .bool q => ∀ b, (b = true ↔ q.Holds ρ) → p ρ (.bool b) (.bool b)
  | .int x => ∀ n, p (named ρ n x) (.int n) (.int n)
  | .ints x => ∀ v : List Int, p (named ρ (Int.ofNat v.length) x) (.ints v) (.ints v)
  | .transformation x | .budget x | .rhoBudget x => ∀ n, 0 ≤ n → p (named ρ n x) (.int n) (.int n)
  | .sens kind params s => Takes ρ params (dot (s.eval ρ η) d) p kind
  | .unit | .pair _ _ | .moved => False

noncomputable def Arguments (d : Env R) (η : Nat → Env R) (τs : List Shape) :
    (Nat → R) → ((Nat → R) → List (Val R) → List (Val R) → Prop) → Prop :=
  τs.rec (fun ρ p => p ρ [] []) fun τ _ rest ρ p =>
    Argument d η ρ (fun ρ v w => rest ρ fun ρ vs ws => p ρ (v :: vs) (w :: ws)) τ

variable {d s : Env R} {ρ : Nat → R} {η : Nat → Env R} {params : List R} {p : Next R} {v w : Val R}

theorem named_same {n : Int} {x : Ix} (e : ofInt n = x.eval ρ) : named ρ n x = ρ := by
  cases x with
  | var i =>
    funext j
    show Bool.rec (motive := fun _ => R) (ρ j) (ofInt n) (Nat.beq j i) = ρ j
    cases same : Nat.beq j i
    · rfl
    · exact Nat.eq_of_beq_eq_true same ▸ e
  | _ => rfl

omit [OrderedField R] in
theorem rows_table (v : Table) : (Val.table v : Val R).rows = v :=
  v.rec rfl fun row _ => congrArg (List.cons row)

theorem Within.use {m : Metric R} {r : R} {a b : List Int} {xs : List Ix} (h : Within ρ p a b xs)
    (within : bounded m (entry (xs.map (Ix.eval ρ)) 0) (entry (xs.map (Ix.eval ρ)) 1) (.ints a) (.ints b) r) :
    p ρ (.ints a) (.ints b) := by
  obtain ⟨_, lo, hi, _, _, l, u, le, ⟨⟩, ⟨⟩, b₁, b₂⟩ := within
  obtain _ | ⟨x, _ | ⟨y, _ | _⟩⟩ := xs <;> try exact h.elim
  have holds := h lo hi le b₁ b₂
  rwa [named_same (x := x) l, named_same (x := y) u] at holds

theorem Takes.use {r most : R} {kind : Kind} {xs : List Ix} (h : Takes ρ xs most p kind)
    (m : kind.metric (xs.map (Ix.eval ρ)) v w r) (near : r ≤ most) : p ρ v w := by
  induction kind with
  | int | real | bag => obtain ⟨a, b, rfl, rfl, rfl⟩ := m; exact h a b near
  | rows | l1 | linf => obtain ⟨a, b, rfl, rfl, len, rfl⟩ := m; exact h a b len near
  | boundedRows => obtain ⟨a, b, rfl, rfl, len, rfl⟩ := m.1; exact (h a b len near).use m
  | boundedBag => obtain ⟨a, b, rfl, rfl, rfl⟩ := m.1; exact (h a b near).use m
  | l2 =>
    obtain ⟨a, b, rfl, rfl, len, nonneg, within⟩ := m
    have more := le_trans nonneg near
    exact h a b len ⟨more, le_trans within (mul_le_mul near near nonneg more)⟩
  | table | users =>
    obtain ⟨a, b, rfl, rfl, rfl⟩ := m
    exact h _ _ (by rewrite [rows_table, rows_table]; exact near)

theorem Argument.use {τ : Shape} (h : Argument d η ρ p τ) (related : Related d (τ.eval ρ η) v w) :
    p ρ v w := by
  induction τ with
  | unit | pair | moved => exact h.elim
  | bool => obtain ⟨a, rfl, rfl, e⟩ := related; exact h a e
  | int | ints => obtain ⟨a, rfl, rfl, e⟩ := related; exact named_same e ▸ h a
  | transformation | budget | rhoBudget =>
    obtain ⟨a, rfl, rfl, e, k⟩ := related; exact named_same e ▸ h a k
  | sens => obtain ⟨r, m, near⟩ := related; exact Takes.use h m near

theorem Arguments.use {τs : List Shape} {p vs ws} (h : Arguments d η τs ρ p)
    (related : AllRelated d (τs.map (Shape.eval ρ η)) vs ws) : p ρ vs ws := by
  induction τs generalizing p vs ws with
  | nil => exact match vs, ws, related with | [], [], _ => h
  | cons τ τs ih => exact match vs, ws, related with
    | _ :: _, _ :: _, related =>
      have rest := Argument.use (τ := τ) (η := η) (ρ := ρ) (d := d)
        (p := fun ρ v w => Arguments d η τs ρ fun ρ vs ws => p ρ (v :: vs) (w :: ws)) h related.1
      have last := ih rest related.2
      last

/-! ## Results -/

section
variable {m n lo hi : Int} {u v : List Int} {x : R}

theorem related_unit : Related d .unit .unit .unit := ⟨rfl, rfl⟩

theorem related_pair {τ υ : Ty R} {v₁ v₂ w₁ w₂ : Val R} (h : Related d τ v₁ w₁)
    (k : Related d υ v₂ w₂) : Related d (.pair τ υ) (.pair v₁ v₂) (.pair w₁ w₂) :=
  ⟨_, _, _, _, rfl, rfl, h, k⟩

theorem public_bool {a b : Bool} {p : Prop} (e : a = b) (h : a = true ↔ p) :
    Related d (.bool p) (.bool a) (.bool b) := ⟨a, rfl, e ▸ rfl, h⟩

theorem public_int (e : m = n) (h : ofInt m = x) : Related d (.int x) (.int m) (.int n) :=
  ⟨m, rfl, e ▸ rfl, h⟩

theorem public_ints (e : u = v) (h : ofInt (Int.ofNat u.length) = x) :
    Related d (.ints x) (.ints u) (.ints v) := ⟨u, rfl, e ▸ rfl, h⟩

theorem public_budget {currency} (e : m = n) (h : ofInt m = x) (k : 0 ≤ m) :
    Related d (.budget currency x) (.int m) (.int n) := ⟨m, rfl, e ▸ rfl, h, k⟩

theorem public_transformation (e : m = n) (h : ofInt m = x) (k : 0 ≤ m) :
    Related d (.transformation x) (.int m) (.int n) := ⟨m, rfl, e ▸ rfl, h, k⟩

theorem related_int (near : ofInt (dist m n) ≤ dot s d) :
    Related d (.sens (Kind.metric params .int) s) (.int m) (.int n) :=
  ⟨_, ⟨m, n, rfl, rfl, rfl⟩, near⟩

theorem related_real {y : R} (near : dist x y ≤ dot s d) :
    Related d (.sens (Kind.metric params .real) s) (.real x) (.real y) :=
  ⟨_, ⟨x, y, rfl, rfl, rfl⟩, near⟩

theorem related_sized {δ : List Int → List Int → Int} (len : u.length = v.length)
    (near : ofInt (δ u v) ≤ dot s d) : Related d (.sens (sized δ) s) (.ints u) (.ints v) :=
  ⟨_, ⟨u, v, rfl, rfl, len, rfl⟩, near⟩

theorem related_bag (near : ofInt (addedOrRemoved u v) ≤ dot s d) :
    Related d (.sens unsized s) (.ints u) (.ints v) := ⟨_, ⟨u, v, rfl, rfl, rfl⟩, near⟩

theorem related_l2 (len : u.length = v.length) (near : WithinL2 u v (dot s d)) :
    Related d (.sens euclidean s) (.ints u) (.ints v) := ⟨_, ⟨u, v, rfl, rfl, len, near⟩, le_rfl⟩

theorem related_tables {δ : Table → Table → Int} {u v : Table} (near : ofInt (δ u v) ≤ dot s d) :
    Related d (.sens (tables δ) s) (.table u) (.table v) := ⟨_, ⟨u, v, rfl, rfl, rfl⟩, near⟩

theorem related_bounded {δ : Metric R} (h : Related d (.sens δ s) (.ints u) (.ints v))
    (le : lo ≤ hi) (b₁ : Between lo hi u) (b₂ : Between lo hi v) :
    Related d (.sens (bounded δ (ofInt lo) (ofInt hi)) s) (.ints u) (.ints v) :=
  have ⟨r, m, near⟩ := h
  ⟨r, ⟨m, lo, hi, u, v, rfl, rfl, le, rfl, rfl, b₁, b₂⟩, near⟩

end

/-! ## Budgets -/

noncomputable def budgets (k : Currency) : Shape → List Ix
  | .budget eps => k.casesOn [eps] []
  | .rhoBudget rho => k.casesOn [] [rho]
  | .pair τ υ => budgets k τ ++ budgets k υ
  | _ => []

noncomputable def allBudgets (k : Currency) : List Shape → List Ix
  | [] => []
  | τ :: τs => budgets k τ ++ allBudgets k τs

/-- A sum with no idle zeros, as a statement writes it. -/
noncomputable def total (ρ : Nat → R) : List Ix → R
  | [] => 0
  | a :: rest => cond rest.isEmpty (a.eval ρ) (a.eval ρ + total ρ rest)

noncomputable def spent (ρ ρ' : Nat → R) (before after : List Ix) : R :=
  cond after.isEmpty (total ρ before) (total ρ before - total ρ' after)

theorem total_cons (a : Ix) : ∀ rest, total ρ (a :: rest) = a.eval ρ + total ρ rest
  | [] => (add_zero _).symm
  | _ :: _ => rfl

theorem total_append (b : List Ix) : ∀ a, total ρ (a ++ b) = total ρ a + total ρ b
  | [] => (zero_add _).symm
  | x :: a => by rw [List.cons_append, total_cons, total_cons, total_append b a, add_assoc]

theorem spent_eq (ρ' : Nat → R) (before : List Ix) :
    ∀ after, spent ρ ρ' before after = total ρ before - total ρ' after
  | [] => (sub_zero _).symm
  | _ :: _ => rfl

theorem credit_eval (k) (τ : Shape) : (τ.eval ρ η).credit k = total ρ (budgets k τ) := by
  induction τ with
  | pair τ υ a b => exact Eq.trans (by rw [← a, ← b]; rfl) (total_append _ _).symm
  | budget | rhoBudget => cases k <;> rfl
  | _ => rfl

theorem credits_eval (k) :
    ∀ τs : List Shape, credits (τs.map (Shape.eval ρ η)) k = total ρ (allBudgets k τs)
  | [] => rfl
  | τ :: τs =>
    Eq.trans (by rw [← credit_eval (η := η), ← credits_eval k τs]; rfl) (total_append _ _).symm

/-- What a call consumes of one currency, when its variables are `ρ` and then `ρ'`. -/
noncomputable def consumed (s : Scheme) (ρ ρ' : Nat → R) (k : Currency) : R :=
  spent ρ ρ' (allBudgets k s.borrowed ++ allBudgets k s.params)
    (allBudgets k s.outs ++ budgets k s.result)

/-! ## Signatures -/

/-- The formulas imply `p`. -/
noncomputable def Assuming (ρ : Nat → R) (p : Prop) (formulas : List Formula) : Prop :=
  formulas.rec p fun q _ rest => q.Holds ρ → rest

/-- The formulas hold, and so does `p`. -/
noncomputable def Ensuring (ρ : Nat → R) (p : Prop) (formulas : List Formula) : Prop :=
  formulas.rec p fun q _ rest => q.Holds ρ ∧ rest

/-- `p` holds for some values of the `n` variables from `i` on. -/
noncomputable def Choosing (p : (Nat → R) → Prop) (n : Nat) : Nat → (Nat → R) → Prop :=
  n.rec (fun _ => p) fun _ rest i ρ => ∃ y, rest i.succ (assign ρ i y)

theorem Assuming.use {p : Prop} : ∀ {qs}, Assuming ρ p qs → AllHold ρ qs → p
  | [], h, _ => h
  | _ :: qs, h, all => Assuming.use (qs := qs) (h all.1) all.2

theorem Ensuring.use {p : Prop} : ∀ {qs}, Ensuring ρ p qs → AllHold ρ qs ∧ p
  | [], h => ⟨trivial, h⟩
  | _ :: qs, h => ⟨⟨h.1, (Ensuring.use (qs := qs) h.2).1⟩, (Ensuring.use (qs := qs) h.2).2⟩

theorem assign_entry (y : R) (xs : List R) : assign (entry xs) xs.length y = entry (xs ++ [y]) := by
  funext j
  induction xs generalizing j with
  | nil => cases j <;> rfl
  | cons _ _ ih =>
    cases j with
    | zero => rfl
    | succ j => apply ih j

theorem Choosing.use {p : (Nat → R) → Prop} : ∀ (n : Nat) (xs : List R),
    Choosing p n xs.length (entry xs) → ∃ ys : List R, ys.length = n ∧ p (entry (xs ++ ys))
  | 0, xs, h => ⟨[], rfl, (List.append_nil xs).symm ▸ h⟩
  | n + 1, xs, h => by
    obtain ⟨y, h⟩ := h
    rw [assign_entry] at h
    obtain ⟨ys, len, holds⟩ := Choosing.use n (xs ++ [y]) (by rewrite [List.length_append]; exact h)
    exact ⟨y :: ys, congrArg Nat.succ len, List.append_assoc xs [y] ys ▸ holds⟩

/-- What the scheme promises of two outcomes. `paid` says it of their draws. -/
noncomputable def Returns (d : Env R) (s : Scheme) (η : Nat → Env R) (ρ : Nat → R)
    (paid : (Nat → R) → List Draw → List Draw → Prop) (o₁ o₂ : Outcome R) : Prop :=
  Choosing (fun ρ' => Ensuring ρ'
    (AllRelated d (s.outs.map (Shape.eval ρ' η)) o₁.outs o₂.outs ∧
      Related d (s.result.eval ρ' η) o₁.result o₂.result ∧ paid ρ' o₁.draws o₂.draws) s.ensures)
    s.chosen s.given ρ

/-- Two calls of a primitive both return, or both stop before they draw. -/
abbrev Ends (P : Outcome R → Outcome R → Prop) := Alike P fun as bs => as = [] ∧ bs = []

omit [OrderedField R] in
theorem done_some {P : Outcome R → Outcome R → Prop} {a b} (h : P a b) :
    Ends P (Take.done (some a) []) (Take.done (some b) []) := .returns h

omit [OrderedField R] in
theorem done_map {β : Type} {P : Outcome R → Outcome R → Prop} {Q : β → β → Prop} {a b f g}
    (h : Follows Q a b) (step : ∀ r₁ r₂, Q r₁ r₂ → P (f r₁) (g r₂)) :
    Ends P (Take.done (a.map f) []) (Take.done (b.map g) []) := by
  cases a <;> cases b
  · exact .halts ⟨rfl, rfl⟩
  · cases h
  · cases h
  · exact .returns (step _ _ h)

/-- For a concrete scheme, this unfolds to a claim about numbers and lists. -/
def Meets (d : Env R) (s : Scheme) (f g : Action R)
    (paid : (Nat → R) → (Nat → R) → List Draw → List Draw → Prop) : Prop :=
  ∀ ρ η now, Arguments d η s.borrowed ρ fun ρ xs₁ xs₂ => Arguments d η s.params ρ fun ρ ys₁ ys₂ =>
    Assuming ρ (Ends (Returns d s η ρ (paid ρ)) (f now xs₁ ys₁) (g now xs₂ ys₂)) s.requires

variable {d : Distances R} {s : Scheme} {f g : Action R}

theorem valid_of_meets {paid} (proper : d.Proper) (claim : Meets d.each s f g paid)
    (pays : ∀ ρ ρ' as bs, paid ρ ρ' as bs → Pays d (consumed s ρ ρ') as bs) : Valid d s.sig f g := by
  rintro _ ⟨xs, η, len, needs, rfl⟩ now xs₁ xs₂ ys₁ ys₂ borrowed args
  have rest := (claim (entry xs) η now).use borrowed
  have last := rest.use args
  have ends := last.use needs
  generalize f now xs₁ ys₁ = r₁, g now xs₂ ys₂ = r₂ at ends
  obtain ⟨returns⟩ | ⟨⟨rfl, rfl⟩⟩ := ends
  · rw [Returns, ← len] at returns
    obtain ⟨ys, chosen, holds⟩ := Choosing.use s.chosen xs returns
    obtain ⟨ensured, outs, result, paid⟩ := holds.use
    refine .returns ⟨_, _, ⟨ys, chosen, ensured, rfl, rfl⟩, outs, result,
      (pays _ _ _ _ paid).cast fun k => ?_⟩
    simp only [consumed, spent_eq, total_append, Contract.credit, Scheme.contract, credits_eval,
      credit_eval]
  · exact .halts (Pays.nothing.more proper fun _ =>
      add_nonneg borrowed.credits_nonneg args.credits_nonneg)

/-- For a scheme with tokens. -/
theorem valid_of_paying (proper : d.Proper) (claim : Meets d.each s f g fun ρ ρ' =>
    Pays d (Credit.of (consumed s ρ ρ' .eps) (consumed s ρ ρ' .rho))) : Valid d s.sig f g :=
  valid_of_meets proper claim fun _ _ _ _ pays => pays.cast fun k => by cases k <;> rfl

noncomputable def tokenless (τ : Shape) : Bool :=
  τ.rec true (fun _ => true) (fun _ => true) (fun _ => true) (fun _ => true) (fun _ => false)
    (fun _ _ _ => true) (fun _ _ a b => a.rec false b) true fun _ => false

noncomputable def allTokenless (τs : List Shape) (rest : Bool) : Bool :=
  τs.rec rest fun τ _ others => (tokenless τ).rec false others

theorem budgets_tokenless (k : Currency) {τ : Shape} (h : tokenless τ = true) : budgets k τ = [] := by
  induction τ with
  | pair τ υ a b =>
    change Bool.rec false (tokenless υ) (tokenless τ) = true at h
    cases first : tokenless τ <;> rewrite [first] at h
    · cases h
    · exact Eq.trans (b := budgets k τ ++ budgets k υ) rfl (by rw [a first, b h]; rfl)
  | budget | rhoBudget => cases h
  | _ => rfl

theorem allBudgets_tokenless (k : Currency) {rest : Bool} {τs : List Shape}
    (h : allTokenless τs rest = true) : allBudgets k τs = [] ∧ rest = true := by
  induction τs with
  | nil => exact ⟨rfl, h⟩
  | cons τ τs ih =>
    change Bool.rec false (allTokenless τs rest) (tokenless τ) = true at h
    cases first : tokenless τ <;> rewrite [first] at h
    · cases h
    · exact ⟨Eq.trans (b := budgets k τ ++ allBudgets k τs) rfl
        (by rw [budgets_tokenless k first, (ih h).1]; rfl), (ih h).2⟩

/-- Neither run draws. -/
noncomputable def Undrawn (_before _after : Nat → R) (as bs : List Draw) : Prop :=
  as.rec (bs.rec True fun _ _ _ => False) fun _ _ _ => False

/-- What most primitives do: they give one result, and write, choose and draw nothing. -/
theorem gives {d : Env R} {given requires borrowed params τ} (h : Related d (Shape.eval ρ η τ) v w) :
    Ends (Returns d ⟨given, requires, borrowed, params, nat_lit 0, [], τ, []⟩ η ρ (Undrawn ρ))
      (Take.done (some ⟨[], v, []⟩) []) (Take.done (some ⟨[], w, []⟩) []) :=
  .returns ⟨trivial, h, trivial⟩

/-- For a scheme without tokens, whose actions draw nothing. -/
theorem valid_of_free (proper : d.Proper)
    (free : allTokenless s.borrowed (allTokenless s.params (allTokenless s.outs (tokenless s.result))) = true)
    (claim : Meets d.each s f g Undrawn) : Valid d s.sig f g := by
  refine valid_of_meets proper claim fun _ _ as bs none => ?_
  obtain _ | _ := as <;> obtain _ | _ := bs <;> try exact none.elim
  refine Pays.nothing.cast fun k => ?_
  obtain ⟨borrowed, free⟩ := allBudgets_tokenless k free
  obtain ⟨params, free⟩ := allBudgets_tokenless k free
  obtain ⟨outs, free⟩ := allBudgets_tokenless k free
  rw [consumed, borrowed, params, outs, budgets_tokenless k free]; rfl

end Forte.Leaf
