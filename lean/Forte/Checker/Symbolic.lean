import Forte.Algebra.Checker
import Forte.Spec.Scheme
import Forte.Spec.Typing
/-!
# The checker that certificates are run through

It walks a function's body with a symbolic context and a list of facts, and computes every type
itself. A derivation only tells it what needs a search: the values of a signature's variables,
the invariants, and the proofs of arithmetic.

The kernel runs it. It is written with continuations, so that a long function needs no deep stack.
-/
namespace Forte.Checker
noncomputable section

/-! ## Derivations -/

/-- Values for the variables of a signature or a family, and proofs that the types then fit. -/
structure Fit where
  values : List Ix
  proofs : List Arith.Proof

/-- A loop's invariant or the join of two branches: for some `count` new variables that meet the
`facts`, the `locals` have these types. Every other local keeps its type. -/
structure Family where
  count : Nat
  facts : List Formula
  locals : List (Local × Shape)
  result : Shape

/-- A derivation is a list of steps, in the order in which the checker asks for them. -/
inductive Step
  | call (envs : List (List Ix)) (values : List Ix) (proofs : List Arith.Proof)
  | family (count : Nat) (facts : List Formula) (locals : List (Local × Shape)) (result : Shape)
  | fit (values : List Ix) (proofs : List Arith.Proof)

def takeFit : List Step → (Fit → List Step → Bool) → Bool
  | .fit values proofs :: steps, k => k ⟨values, proofs⟩ steps
  | _, _ => false

def takeFamily : List Step → (Family → List Step → Bool) → Bool
  | .family count facts locals result :: steps, k => k ⟨count, facts, locals, result⟩ steps
  | _, _ => false

def takeCall : List Step → (List (List Ix) → Fit → List Step → Bool) → Bool
  | .call envs values proofs :: steps, k => k envs ⟨values, proofs⟩ steps
  | _, _ => false

def must {α : Type} : Option α → (α → Bool) → Bool
  | some a, k => k a
  | none, _ => false

/-! ## Substitution -/

def substIx (σ : Nat → Ix) : Ix → Ix
  | .var i => σ i
  | .lit n => .lit n
  | .add a b => .add (substIx σ a) (substIx σ b)
  | .sub a b => .sub (substIx σ a) (substIx σ b)
  | .mul a b => .mul (substIx σ a) (substIx σ b)
  | .app f a b => .app f (substIx σ a) (substIx σ b)

def substFormula (σ : Nat → Ix) : Formula → Formula
  | .true => .true
  | .le a b => .le (substIx σ a) (substIx σ b)
  | .lt a b => .lt (substIx σ a) (substIx σ b)
  | .eq a b => .eq (substIx σ a) (substIx σ b)
  | .whole a => .whole (substIx σ a)
  | .not p => .not (substFormula σ p)
  | .and p q => .and (substFormula σ p) (substFormula σ q)
  | .or p q => .or (substFormula σ p) (substFormula σ q)

def substEnv (σ : Nat → Ix) (ε : Nat → EnvIx) : EnvIx → EnvIx
  | .coords s => .coords (s.map (substIx σ))
  | .var j => ε j
  | .source x => .source x
  | .add s t => .add (substEnv σ ε s) (substEnv σ ε t)
  | .scale c s => .scale (substIx σ c) (substEnv σ ε s)

def substShape (σ : Nat → Ix) (ε : Nat → EnvIx) : Shape → Shape
  | .unit => .unit
  | .bool p => .bool (substFormula σ p)
  | .int x => .int (substIx σ x)
  | .ints x => .ints (substIx σ x)
  | .transformation x => .transformation (substIx σ x)
  | .budget x => .budget (substIx σ x)
  | .sens kind params s => .sens kind (params.map (substIx σ)) (substEnv σ ε s)
  | .pair τ υ => .pair (substShape σ ε τ) (substShape σ ε υ)
  | .moved => .moved

/-- The first `n` variables stay, and the others become 0. Whatever comes from outside passes
through this, so no type mentions a variable that is not yet in scope. -/
def keep (n i : Nat) : Ix := cond (Nat.ble n i) (.lit 0) (.var i)

/-- The `count` variables that follow the first `n`. -/
def fresh (n count i : Nat) : Ix := keep (Nat.add n count) (Nat.add n i)

/-- The derivation's values, in a scope of `n` variables. -/
def supplied (n : Nat) (values : List Ix) (i : Nat) : Ix :=
  substIx (keep n) (values.getD i (.lit 0))

def suppliedEnv (n : Nat) (envs : List (List Ix)) (j : Nat) : EnvIx :=
  .coords ((envs.getD j []).map (substIx (keep n)))

/-- `σ` for the first `n` variables, and `σ'` for those that follow. -/
def join (n : Nat) (σ σ' : Nat → Ix) (i : Nat) : Ix := cond (Nat.ble n i) (σ' (Nat.sub i n)) (σ i)

/-! ## Subtyping, as a list of goals -/

/-- What two types of different form need. -/
def impossible : List Formula := [.not .true]

def addCoords : List Ix → List Ix → List Ix
  | a :: s, b :: t => .add a b :: addCoords s t
  | [], t => t
  | s, [] => s

def sourceCoords : Nat → List Ix
  | 0 => [.lit 1]
  | x + 1 => .lit 0 :: sourceCoords x

def coordinates : EnvIx → Option (List Ix)
  | .coords s => some s
  | .var _ => none
  | .source x => some (sourceCoords x)
  | .add s t => (coordinates s).bind fun a => (coordinates t).map (addCoords a)
  | .scale c s => (coordinates s).map (List.map (.mul c))

def equalGoals : List Ix → List Ix → List Formula
  | [], [] => []
  | a :: s, b :: t => .eq a b :: equalGoals s t
  | _, _ => impossible

def coordGoals : List Ix → List Ix → List Formula
  | [], t => t.map (.le (.lit 0))
  | a :: s, [] => .le a (.lit 0) :: coordGoals s []
  | a :: s, b :: t => .le a b :: coordGoals s t

def envGoals : Option (List Ix) → Option (List Ix) → List Formula
  | some s, some t => coordGoals s t
  | _, _ => impossible

def subGoals : Shape → Shape → List Formula
  | _, .moved => []
  | .unit, .unit => []
  | .bool p, .bool q => cond (p.same q) [] [.and (.or (.not p) q) (.or (.not q) p)]
  | .int x, .int y => [.eq x y]
  | .ints x, .ints y => [.eq x y]
  | .transformation x, .transformation y => [.eq x y]
  | .budget x, .budget y => [.eq x y]
  | .sens k ps s, .sens l qs t =>
    cond (Nat.beq k.ctorIdx l.ctorIdx)
      (equalGoals ps qs ++ envGoals (coordinates s) (coordinates t)) impossible
  | .pair τ τ', .pair υ υ' => subGoals τ υ ++ subGoals τ' υ'
  | _, _ => impossible

/-- The goals that normal forms do not settle. -/
def pending : List Formula → List Formula
  | [] => []
  | p :: ps => cond (Arith.obvious p) (pending ps) (p :: pending ps)

/-- What makes `τ` a subtype of `υ`. It does not depend on the facts, so the kernel remembers the
answer for a local that stays as it is. -/
def needs (τ υ : Shape) : List Formula := pending (subGoals τ υ)

def needsAll : List Shape → List Shape → List Formula
  | [], [] => []
  | τ :: τs, υ :: υs => needs τ υ ++ needsAll τs υs
  | _, _ => impossible

abbrev Locals := List (Local × Shape)

def needsLocals : Locals → Locals → List Formula
  | [], [] => []
  | (x, τ) :: Γ, (y, υ) :: Δ => cond (Nat.beq x y) (needs τ υ ++ needsLocals Γ Δ) impossible
  | _, _ => impossible

/-- Find a proof of the goal, and go on with the list rotated past it. Proofs may thus come in any
order, and cost one try each when they come in the order of the goals. -/
def pick (facts : List Formula) (goal : Formula) (k : List Arith.Proof → Bool) :
    List Arith.Proof → List Arith.Proof → Bool
  | [], _ => false
  | proof :: rest, tried =>
    cond (Arith.check facts goal proof) (k (rest ++ (proof :: tried).reverse))
      (pick facts goal k rest (proof :: tried))

def wholeGoal (facts : List Formula) : Formula → Bool
  | .whole a => a.isWhole facts
  | _ => false

/-- The facts imply every goal. -/
def discharge (facts : List Formula) : List Formula → List Arith.Proof → Bool
  | [], _ => true
  | goal :: goals, proofs =>
    cond (wholeGoal facts goal) (discharge facts goals proofs)
      (pick facts goal (discharge facts goals) proofs [])

/-! ## States -/

/-- The variables in scope are those below `size`. The newest fact comes first. -/
structure State where
  size : Nat
  facts : List Formula
  locals : Locals

/- These match on the state, and do not project from it, so that the kernel evaluates it once and
does not build a chain of projections. -/

def State.withLocals : State → Locals → State
  | ⟨size, facts, _⟩, locals => ⟨size, facts, locals⟩

def State.assume : State → Formula → State
  | ⟨size, facts, locals⟩, p => ⟨size, p :: facts, locals⟩

def State.grow : State → Nat → State
  | ⟨size, facts, locals⟩, count => ⟨Nat.add size count, facts, locals⟩

def State.assumeAll (s : State) : List Formula → State
  | [] => s
  | p :: ps => (s.assume p).assumeAll ps

/-- Bring `count` new variables into scope, with facts about them. -/
def State.enter (s : State) (count : Nat) (facts : List Formula) (locals : Locals) : State :=
  ((s.grow count).withLocals locals).assumeAll facts

def State.drop (s : State) (count : Nat) : State := s.withLocals (s.locals.drop count)

def Family.context (f : Family) (σ : Nat → Ix) (base : State) : Locals :=
  updateAll base.locals (f.locals.map Prod.fst) ((f.locals.map Prod.snd).map (substShape σ .var))

/-- The state of which only the family is known, beyond what was known at `base`. -/
def Family.state (f : Family) (base : State) : State :=
  let σ := keep (Nat.add base.size f.count)
  base.enter f.count (f.facts.map (substFormula σ)) (f.context σ base)

def Family.type (f : Family) (base : State) : Shape :=
  substShape (keep (Nat.add base.size f.count)) .var f.result

/-- The type `τ` and the state `s` fit the family. -/
def Family.admits (f : Family) (base : State) (τ : Shape) (s : State) (fit : Fit) : Bool :=
  let σ := join base.size (keep base.size) (supplied s.size fit.values)
  Nat.beq fit.values.length f.count &&
    discharge s.facts
      (needs τ (substShape σ .var f.result) ++ (needsLocals s.locals (f.context σ base) ++
        pending (f.facts.map (substFormula σ))))
      fit.proofs

/-! ## The rules -/

def litShape : Lit → Shape
  | .unit => .unit
  | .bool b => .bool (cond b .true (.not .true))
  | .int n => .int (.lit n)
  | .ints xs => .ints (.lit (Int.ofNat xs.length))

def copyable : Shape → Bool
  | .budget _ => false
  | .pair τ υ => copyable τ && copyable υ
  | _ => true

def tuple : List Shape → Shape
  | [] => .unit
  | τ :: τs => .pair τ (tuple τs)

def items : Shape → Option (List Shape)
  | .unit => some []
  | .pair τ υ => (items υ).map (τ :: ·)
  | _ => none

def condition : Shape → Option Formula
  | .bool p => some p
  | _ => none

def absent (x : Local) : List Local → Bool
  | [] => true
  | y :: ys => cond (Nat.beq x y) false (absent x ys)

def distinct : List Local → Bool
  | [] => true
  | x :: xs => absent x xs && distinct xs

/-- What to do with an expression's type, the state after it, and the rest of the derivation. -/
abbrev Next := Shape → State → List Step → Bool

/-- Apply a signature to the borrowed locals `zs` and to arguments of type `τ`. -/
def applyScheme (scheme : Scheme) (zs : List Local) (k : Next) : Next := fun τ s steps =>
  takeCall steps fun envs fit steps =>
  must (findAll s.locals zs) fun τs =>
    let σ := supplied s.size fit.values
    let ε := suppliedEnv s.size envs
    let σ' := join scheme.given σ (fresh s.size scheme.chosen)
    let borrowed := scheme.borrowed.map (substShape σ ε)
    Nat.beq fit.values.length scheme.given && (Nat.beq scheme.outs.length zs.length &&
    (discharge s.facts
      (needs τ (tuple (scheme.params.map (substShape σ ε))) ++ (needsAll τs borrowed ++
        pending (scheme.requires.map (substFormula σ))))
      fit.proofs &&
    k (substShape σ' ε scheme.result)
      (s.enter scheme.chosen (scheme.ensures.map (substFormula σ'))
        (updateAll (updateAll s.locals zs borrowed) zs (scheme.outs.map (substShape σ' ε))))
      steps))

/-- Fit the family with the next step, and go on with the rest of the derivation. -/
def reach (f : Family) (base : State) (k : List Step → Bool) : Next := fun τ s steps =>
  takeFit steps fun fit steps => f.admits base τ s fit && k steps

variable {P : Type}

/-- Type an expression, given the signatures `S` of the primitives and `F` of the functions. -/
def infer (S : P → Option Scheme) (F : Nat → Option Scheme) :
    Expr P → State → List Step → Next → Bool
  | .lit l, s, steps, k => k (litShape l) s steps
  | .var x, s, steps, k =>
    must (find s.locals x) fun τ =>
    cond (copyable τ) (k τ s steps) (k τ (s.withLocals (update s.locals x .moved)) steps)
  | .pair a b, s, steps, k =>
    infer S F a s steps fun τ s steps => infer S F b s steps fun υ => k (.pair τ υ)
  | .bind x e body, s, steps, k =>
    infer S F e s steps fun τ s steps =>
    infer S F body (s.withLocals ((x, τ) :: s.locals)) steps fun υ s => k υ (s.drop 1)
  | .unpack xs e body, s, steps, k =>
    infer S F e s steps fun τ s steps =>
    must (items τ) fun τs => must (extend xs τs s.locals) fun locals =>
    infer S F body (s.withLocals locals) steps fun υ s => k υ (s.drop xs.length)
  | .assign x e, s, steps, k =>
    infer S F e s steps fun τ s steps =>
    must (find s.locals x) fun _ => k .unit (s.withLocals (update s.locals x τ)) steps
  | .seq a b, s, steps, k => infer S F a s steps fun _ s steps => infer S F b s steps k
  | .branch guard yes no, s, steps, k =>
    infer S F guard s steps fun τ s steps =>
    must (condition τ) fun p => takeFamily steps fun f steps =>
    infer S F yes (s.assume p) steps <| reach f s fun steps =>
    infer S F no (s.assume (.not p)) steps <| reach f s <| k (f.type s) (f.state s)
  | .loop guard body, s, steps, k =>
    takeFamily steps fun f steps =>
    reach f s (fun steps =>
      infer S F guard (f.state s) steps fun τ tested steps =>
      must (condition τ) fun p =>
      infer S F body (tested.assume p) steps <| reach f s <| k .unit (tested.assume (.not p)))
      .unit s steps
  | .prim p zs args, s, steps, k =>
    distinct zs && must (S p) fun scheme => infer S F args s steps (applyScheme scheme zs k)
  | .call f zs args, s, steps, k =>
    distinct zs && must (F f) fun scheme => infer S F args s steps (applyScheme scheme zs k)

/-- At the end of a body, the result and the borrowed locals fit the signature. -/
def returns (scheme : Scheme) (params : Nat) : Next := fun τ s steps =>
  takeFit steps fun fit _ =>
    let σ := join scheme.given (keep scheme.given) (supplied s.size fit.values)
    Nat.beq fit.values.length scheme.chosen &&
      discharge s.facts
        (needs τ (substShape σ .var scheme.result) ++
          (needsAll ((s.locals.drop params).map Prod.snd) (scheme.outs.map (substShape σ .var)) ++
            pending (scheme.ensures.map (substFormula σ))))
        fit.proofs

/-- The derivation shows that the declaration has the signature. -/
def accepts (S : P → Option Scheme) (F : Nat → Option Scheme) (decl : Decl P) (scheme : Scheme)
    (steps : List Step) : Bool :=
  let σ := keep scheme.given
  Nat.beq decl.borrowed.length scheme.borrowed.length &&
    must (extend decl.params (scheme.params.map (substShape σ .var))
        (decl.borrowed.zip (scheme.borrowed.map (substShape σ .var)))) fun locals =>
      infer S F decl.body
        (State.assumeAll ⟨scheme.given, [], locals⟩ (scheme.requires.map (substFormula σ)))
        steps (returns scheme decl.params.length)

end
end Forte.Checker
