import Forte.Algebra.Checker
import Forte.Spec.Library.Scheme
import Forte.Spec.Calculus.Typing
/-!
# The checker that certificates are run through

It walks a function's body with a symbolic context and a list of facts, and computes every type
itself. A derivation only tells it what needs a search: the values of a signature's variables,
the invariants, and the proofs of arithmetic.

The kernel runs it. So it is written with recursors, which reduce several times faster than
recursive definitions, and with continuations, so that a long function needs no deep stack.
-/
namespace Forte.Checker
set_option genInjectivity false
set_option genCtorIdx false

/-! ## Derivations -/

/-- Why a goal holds. The join of nested branches repeats the facts of the inner joins, and citing
those is far shorter than proving them again by cases. -/
inductive Why
  | arith (proof : Arith.Proof)
  | fact (position : Nat)
  | both (first second : Why)
  | left (why : Why)
  | right (why : Why)

/-- Values for the variables of a signature or a family, and proofs that the types then fit. -/
structure Fit where
  values : List Ix
  proofs : List Why

/-- A loop's invariant or the join of two branches: for some `count` new variables that meet the
`facts`, the `locals` have these types. Every other local keeps its type. -/
structure Family where
  count : Nat
  facts : List Formula
  locals : List (Local × Shape)
  result : Shape

/-- A derivation is a list of steps, in the order in which the checker asks for them. -/
inductive Step
  | call (envs : List (List Ix)) (values : List Ix) (proofs : List Why)
  | family (count : Nat) (facts : List Formula) (locals : List (Local × Shape)) (result : Shape)
  | fit (values : List Ix) (proofs : List Why)

noncomputable def takeFit : List Step → (Fit → List Step → Bool) → Bool
  | .fit values proofs :: steps, k => k ⟨values, proofs⟩ steps
  | _, _ => false

noncomputable def takeFamily : List Step → (Family → List Step → Bool) → Bool
  | .family count facts locals result :: steps, k => k ⟨count, facts, locals, result⟩ steps
  | _, _ => false

noncomputable def takeCall : List Step → (List (List Ix) → Fit → List Step → Bool) → Bool
  | .call envs values proofs :: steps, k => k envs ⟨values, proofs⟩ steps
  | _, _ => false

noncomputable def must {α : Type} (o : Option α) (k : α → Bool) : Bool := o.rec false k

/-! ## Lists and locals -/

section
variable {α β : Type}

noncomputable def map (f : α → β) (as : List α) : List β := as.rec [] fun a _ rest => f a :: rest

noncomputable def append (as bs : List α) : List α := as.rec bs fun a _ rest => a :: rest

noncomputable def length (as : List α) : Nat := as.rec 0 fun _ _ rest => Nat.succ rest

noncomputable def item (default : α) (as : List α) : Nat → α :=
  as.rec (fun _ => default) fun a _ later i => i.rec a fun j _ => later j

noncomputable def lookup (x : Local) (Γ : List (Local × α)) : Option α :=
  Γ.rec none fun first _ later => first.rec fun y a => (Nat.beq x y).rec later (some a)

noncomputable def rebind (x : Local) (a : α) (Γ : List (Local × α)) : List (Local × α) :=
  Γ.rec [] fun first rest later =>
    first.rec fun y _ => (Nat.beq x y).rec (first :: later) ((y, a) :: rest)

noncomputable def lookupAll (Γ : List (Local × α)) (xs : List Local) : Option (List α) :=
  xs.rec (some []) fun x _ later =>
    (lookup x Γ).rec none fun a => later.rec none fun as => some (a :: as)

noncomputable def rebindAll (xs : List Local) : List α → List (Local × α) → List (Local × α) :=
  xs.rec (fun _ Γ => Γ) fun x _ later as Γ => as.rec Γ fun a as _ => later as (rebind x a Γ)

end

/-! ## Substitution -/

noncomputable def substIx (σ : Nat → Ix) (a : Ix) : Ix :=
  a.rec σ .lit (fun _ _ => .add) (fun _ _ => .sub) (fun _ _ => .mul) fun f _ _ => .app f

noncomputable def substFormula (σ : Nat → Ix) (p : Formula) : Formula :=
  p.rec .true
    (fun a b => .le (substIx σ a) (substIx σ b))
    (fun a b => .lt (substIx σ a) (substIx σ b))
    (fun a b => .eq (substIx σ a) (substIx σ b))
    (fun a => .whole (substIx σ a))
    (fun _ => .not) (fun _ _ => .and) fun _ _ => .or

noncomputable def substEnv (σ : Nat → Ix) (ε : Nat → EnvIx) (s : EnvIx) : EnvIx :=
  s.rec (fun s => .coords (map (substIx σ) s)) ε .source (fun _ _ => .add)
    (fun c _ => .scale (substIx σ c)) fun _ _ => .max

noncomputable def substShape (σ : Nat → Ix) (ε : Nat → EnvIx) (τ : Shape) : Shape :=
  τ.rec .unit
    (fun p => .bool (substFormula σ p))
    (fun x => .int (substIx σ x))
    (fun x => .ints (substIx σ x))
    (fun x => .transformation (substIx σ x))
    (fun x => .budget (substIx σ x))
    (fun kind params s => .sens kind (map (substIx σ) params) (substEnv σ ε s))
    (fun _ _ => .pair) .moved fun x => .rhoBudget (substIx σ x)

noncomputable def zero : Ix := .lit (.ofNat (nat_lit 0))

/-- The first `n` variables stay, and the others become 0. Whatever comes from outside passes
through this, so no type mentions a variable that is not yet in scope. -/
noncomputable def keep (n i : Nat) : Ix := (Nat.ble n i).rec (.var i) zero

/-- The `count` variables that follow the first `n`. -/
noncomputable def fresh (n count i : Nat) : Ix := keep (Nat.add n count) (Nat.add n i)

/-- The derivation's values, in a scope of `n` variables. -/
noncomputable def supplied (n : Nat) (values : List Ix) (i : Nat) : Ix :=
  substIx (keep n) (item zero values i)

noncomputable def suppliedEnv (n : Nat) (envs : List (List Ix)) (j : Nat) : EnvIx :=
  .coords (map (substIx (keep n)) (item [] envs j))

/-- `σ` for the first `n` variables, and `σ'` for those that follow. -/
noncomputable def join (n : Nat) (σ σ' : Nat → Ix) (i : Nat) : Ix :=
  (Nat.ble n i).rec (σ i) (σ' (Nat.sub i n))

/-! ## Subtyping, as a list of goals -/

/-- What two types of different form need. -/
noncomputable def impossible : List Formula := [.not .true]

noncomputable def addCoords (s : List Ix) : List Ix → List Ix :=
  s.rec (fun t => t) fun a s later t => t.rec (a :: s) fun b t _ => .add a b :: later t

noncomputable def maxCoords (s : List Ix) : List Ix → List Ix :=
  s.rec (map (.app .max zero)) fun a _ later t =>
    t.rec (.app .max a zero :: later []) fun b t _ => .app .max a b :: later t

noncomputable def sourceCoords (x : Nat) : List Ix := x.rec [.lit 1] fun _ later => .lit 0 :: later

noncomputable def coordinates (s : EnvIx) : Option (List Ix) :=
  s.rec some (fun _ => none) (fun x => some (sourceCoords x))
    (fun _ _ left right => left.rec none fun s => right.rec none fun t => some (addCoords s t))
    (fun c _ inner => inner.rec none fun s => some (map (.mul c) s))
    fun _ _ left right => left.rec none fun s => right.rec none fun t => some (maxCoords s t)

/-- The goals, if the two lists have one length. -/
noncomputable def pairGoals {α : Type} (goals : α → α → List Formula) (as : List α) :
    List α → List Formula :=
  as.rec (fun bs => bs.rec [] fun _ _ _ => impossible)
    fun a _ later bs => bs.rec impossible fun b bs _ => append (goals a b) (later bs)

noncomputable def coordGoals (s : List Ix) : List Ix → List Formula :=
  s.rec (map (.le zero)) fun a _ later t =>
    t.rec (.le a zero :: later []) fun b t _ => .le a b :: later t

noncomputable def envGoals (s t : EnvIx) : List Formula :=
  (coordinates s).rec impossible fun s => (coordinates t).rec impossible (coordGoals s)

noncomputable def sensGoals (kind : Kind) (params : List Ix) (t : EnvIx) : Shape → List Formula
  | .sens k ps s =>
    (Nat.beq k.ctorIdx kind.ctorIdx).rec impossible
      (append (pairGoals (fun a b => [.eq a b]) ps params) (envGoals s t))
  | _ => impossible

/-- What makes the second type a subtype of `υ`. -/
noncomputable def subGoals (υ : Shape) : Shape → List Formula :=
  υ.rec (fun | .unit => [] | _ => impossible)
    (fun q => fun
      | .bool p => (p.same q).rec [.and (.or (.not p) q) (.or (.not q) p)] []
      | _ => impossible)
    (fun y => fun | .int x => [.eq x y] | _ => impossible)
    (fun y => fun | .ints x => [.eq x y] | _ => impossible)
    (fun y => fun | .transformation x => [.eq x y] | _ => impossible)
    (fun y => fun | .budget x => [.eq x y] | _ => impossible)
    sensGoals
    (fun _ _ left right => fun | .pair τ τ' => append (left τ) (right τ') | _ => impossible)
    (fun _ => [])
    fun y => fun | .rhoBudget x => [.eq x y] | _ => impossible

/-- The goals that normal forms do not settle. -/
noncomputable def pending (ps : List Formula) : List Formula :=
  ps.rec [] fun p _ later => (Arith.obvious p).rec (p :: later) later

/-- What makes `τ` a subtype of `υ`. It does not depend on the facts, so the kernel remembers the
answer for a local that stays as it is. -/
noncomputable def needs (τ υ : Shape) : List Formula := pending (subGoals υ τ)

abbrev Locals := List (Local × Shape)

noncomputable def needsLocal (a b : Local × Shape) : List Formula :=
  a.rec fun x τ => b.rec fun y υ => (Nat.beq x y).rec impossible (needs τ υ)

noncomputable def Why.shows (why : Why) (facts : List Formula) : Formula → Bool :=
  why.rec (fun proof goal => Arith.check facts goal proof)
    (fun position => (item .true facts position).same)
    (fun _ _ first second => fun | .and p q => first p && second q | _ => false)
    (fun _ side => fun | .or p _ => side p | _ => false)
    fun _ side => fun | .or _ q => side q | _ => false

/-- Find a proof of the goal, and go on with the list rotated past it. Proofs may thus come in any
order, and cost one try each when they come in the order of the goals. -/
noncomputable def pick (facts : List Formula) (goal : Formula) (k : List Why → Bool)
    (proofs : List Why) : (tried : List Why) → Bool :=
  proofs.rec (fun _ => false) fun proof rest later tried =>
    (proof.shows facts goal).rec (later (append tried [proof]))
      (k (append rest (append tried [proof])))

noncomputable def wholeGoal (facts : List Formula) : Formula → Bool
  | .whole a => a.isWhole facts
  | _ => false

/-- The facts imply every goal. -/
noncomputable def discharge (facts goals : List Formula) : List Why → Bool :=
  goals.rec (fun _ => true) fun goal _ later proofs =>
    (wholeGoal facts goal).rec (pick facts goal later proofs []) (later proofs)

/-! ## States -/

/-- The variables in scope are those below `size`. The newest fact comes first. -/
structure Symbolic where
  size : Nat
  facts : List Formula
  locals : Locals

/- These match on the state, and do not project from it, so that the kernel evaluates it once and
does not build a chain of projections. -/

noncomputable def Symbolic.withLocals : Symbolic → Locals → Symbolic
  | ⟨size, facts, _⟩, locals => ⟨size, facts, locals⟩

noncomputable def Symbolic.assume : Symbolic → Formula → Symbolic
  | ⟨size, facts, locals⟩, p => ⟨size, p :: facts, locals⟩

noncomputable def Symbolic.grow : Symbolic → Nat → Symbolic
  | ⟨size, facts, locals⟩, count => ⟨Nat.add size count, facts, locals⟩

noncomputable def Symbolic.assumeAll (s : Symbolic) (ps : List Formula) : Symbolic :=
  ps.rec (motive := fun _ => Symbolic → Symbolic) (fun s => s)
    (fun p _ later s => later (s.assume p)) s

/-- Bring `count` new variables into scope, with facts about them. -/
noncomputable def Symbolic.enter (s : Symbolic) (count : Nat) (facts : List Formula)
    (locals : Locals) : Symbolic :=
  ((s.grow count).withLocals locals).assumeAll facts

noncomputable def Symbolic.drop (s : Symbolic) (count : Nat) : Symbolic :=
  s.withLocals (s.locals.drop count)

noncomputable def Family.context (f : Family) (σ : Nat → Ix) (base : Symbolic) : Locals :=
  rebindAll (map Prod.fst f.locals) (map (substShape σ .var) (map Prod.snd f.locals)) base.locals

/-- The state of which only the family is known, beyond what was known at `base`. -/
noncomputable def Family.state (f : Family) (base : Symbolic) : Symbolic :=
  let σ := keep (Nat.add base.size f.count)
  base.enter f.count (map (substFormula σ) f.facts) (f.context σ base)

noncomputable def Family.type (f : Family) (base : Symbolic) : Shape :=
  substShape (keep (Nat.add base.size f.count)) .var f.result

/-- The type `τ` and the state `s` fit the family. -/
noncomputable def Family.admits (f : Family) (base : Symbolic) (τ : Shape) (s : Symbolic)
    (fit : Fit) : Bool :=
  let σ := join base.size (keep base.size) (supplied s.size fit.values)
  Nat.beq (length fit.values) f.count &&
    discharge s.facts
      (append (needs τ (substShape σ .var f.result)) <|
        append (pairGoals needsLocal s.locals (f.context σ base)) <|
        pending (map (substFormula σ) f.facts))
      fit.proofs

/-! ## The rules -/

noncomputable def litShape : Lit → Shape
  | .unit => .unit
  | .bool b => .bool (cond b .true (.not .true))
  | .int n => .int (.lit n)
  | .ints xs => .ints (.lit (Int.ofNat xs.length))

noncomputable def copyable (τ : Shape) : Bool :=
  τ.rec true (fun _ => true) (fun _ => true) (fun _ => true) (fun _ => true)
    (budget := fun _ => false) (fun _ _ _ => true) (fun _ _ left right => left && right) true
    (rhoBudget := fun _ => false)

noncomputable def tuple (τs : List Shape) : Shape := τs.rec .unit fun τ _ rest => .pair τ rest

noncomputable def items : Shape → Option (List Shape)
  | .unit => some []
  | .pair τ υ => (items υ).map (τ :: ·)
  | _ => none

noncomputable def condition : Shape → Option Formula
  | .bool p => some p
  | _ => none

noncomputable def absent (x : Local) (ys : List Local) : Bool :=
  ys.rec true fun y _ later => (Nat.beq x y).rec later false

noncomputable def distinct (xs : List Local) : Bool :=
  xs.rec true fun x xs later => absent x xs && later

/-- What to do with an expression's type, the state after it, and the rest of the derivation. -/
abbrev Next := Shape → Symbolic → List Step → Bool

/-- Apply a signature to the borrowed locals `zs` and to arguments of type `τ`. -/
noncomputable def applyScheme (scheme : Scheme) (zs : List Local) (k : Next) : Next :=
  fun τ s steps =>
  takeCall steps fun envs fit steps =>
  must (lookupAll s.locals zs) fun τs =>
    let σ := supplied s.size fit.values
    let ε := suppliedEnv s.size envs
    let σ' := join scheme.given σ (fresh s.size scheme.chosen)
    let borrowed := map (substShape σ ε) scheme.borrowed
    Nat.beq (length fit.values) scheme.given && (Nat.beq (length scheme.outs) (length zs) &&
    (discharge s.facts
      (append (needs τ (tuple (map (substShape σ ε) scheme.params))) <|
        append (pairGoals needs τs borrowed) <| pending (map (substFormula σ) scheme.requires))
      fit.proofs &&
    k (substShape σ' ε scheme.result)
      (s.enter scheme.chosen (map (substFormula σ') scheme.ensures)
        (rebindAll zs (map (substShape σ' ε) scheme.outs) (rebindAll zs borrowed s.locals)))
      steps))

/-- Fit the family with the next step, and go on with the rest of the derivation. -/
noncomputable def reach (f : Family) (base : Symbolic) (k : List Step → Bool) : Next :=
  fun τ s steps =>
  takeFit steps fun fit steps => f.admits base τ s fit && k steps

/-- How to type one expression. -/
abbrev Rule := Symbolic → List Step → Next → Bool

noncomputable def litRule (l : Lit) : Rule := fun s steps k => k (litShape l) s steps

noncomputable def varRule (x : Local) : Rule := fun s steps k =>
  must (lookup x s.locals) fun τ =>
  (copyable τ).rec (k τ (s.withLocals (rebind x .moved s.locals)) steps) (k τ s steps)

noncomputable def pairRule (a b : Rule) : Rule := fun s steps k =>
  a s steps fun τ s steps => b s steps fun υ => k (.pair τ υ)

noncomputable def bindRule (x : Local) (value body : Rule) : Rule := fun s steps k =>
  value s steps fun τ s steps =>
  body (s.withLocals ((x, τ) :: s.locals)) steps fun υ s => k υ (s.drop 1)

noncomputable def unpackRule (xs : List Local) (value body : Rule) : Rule := fun s steps k =>
  value s steps fun τ s steps =>
  must (items τ) fun τs => must (extend xs τs s.locals) fun locals =>
  body (s.withLocals locals) steps fun υ s => k υ (s.drop xs.length)

noncomputable def assignRule (x : Local) (value : Rule) : Rule := fun s steps k =>
  value s steps fun τ s steps =>
  must (lookup x s.locals) fun _ => k .unit (s.withLocals (rebind x τ s.locals)) steps

noncomputable def seqRule (a b : Rule) : Rule :=
  fun s steps k => a s steps fun _ s steps => b s steps k

noncomputable def branchRule (guard yes no : Rule) : Rule := fun s steps k =>
  guard s steps fun τ s steps =>
  must (condition τ) fun p => takeFamily steps fun f steps =>
  yes (s.assume p) steps <| reach f s fun steps =>
  no (s.assume (.not p)) steps <| reach f s <| k (f.type s) (f.state s)

noncomputable def loopRule (guard body : Rule) : Rule := fun s steps k =>
  takeFamily steps fun f steps =>
  reach f s (fun steps =>
    guard (f.state s) steps fun τ tested steps =>
    must (condition τ) fun p =>
    body (tested.assume p) steps <| reach f s <| k .unit (tested.assume (.not p)))
    .unit s steps

noncomputable def callRule (callee : Option Scheme) (zs : List Local) (args : Rule) : Rule :=
  fun s steps k =>
  distinct zs && must callee fun scheme => args s steps (applyScheme scheme zs k)

variable {P : Type}

/-- Type an expression, given the signatures `S` of the primitives and `F` of the functions. -/
noncomputable def infer (S : P → Option Scheme) (F : Nat → Option Scheme) (e : Expr P) : Rule :=
  e.rec litRule varRule (fun _ _ => pairRule) (fun x _ _ => bindRule x)
    (fun xs _ _ => unpackRule xs) (fun x _ => assignRule x) (fun _ _ => seqRule)
    (fun _ _ _ => branchRule) (fun _ _ => loopRule) (fun p zs _ => callRule (S p) zs)
    fun f zs _ => callRule (F f) zs

/-- At the end of a body, the result and the borrowed locals fit the signature. -/
noncomputable def returns (scheme : Scheme) (params : Nat) : Next := fun τ s steps =>
  takeFit steps fun fit _ =>
    let σ := join scheme.given (keep scheme.given) (supplied s.size fit.values)
    Nat.beq (length fit.values) scheme.chosen &&
      discharge s.facts
        (append (needs τ (substShape σ .var scheme.result)) <|
          append (pairGoals needs (map Prod.snd (s.locals.drop params))
            (map (substShape σ .var) scheme.outs)) <|
          pending (map (substFormula σ) scheme.ensures))
        fit.proofs

/-- The derivation shows that the declaration has the signature. -/
noncomputable def accepts (S : P → Option Scheme) (F : Nat → Option Scheme) (decl : Decl P)
    (scheme : Scheme) (steps : List Step) : Bool :=
  let σ := keep scheme.given
  Nat.beq decl.borrowed.length scheme.borrowed.length &&
    must (extend decl.params (map (substShape σ .var) scheme.params)
        (decl.borrowed.zip (map (substShape σ .var) scheme.borrowed))) fun locals =>
      infer S F decl.body
        (Symbolic.assumeAll ⟨scheme.given, [], locals⟩ (map (substFormula σ) scheme.requires))
        steps (returns scheme decl.params.length)

/-- The signature of a scheme. Without a scheme nothing can be called. -/
noncomputable def sigOf {R : Type} [OrderedField R] : Option Scheme → Sig R
  | some scheme => scheme.sig
  | none => fun _ => False

end Forte.Checker
