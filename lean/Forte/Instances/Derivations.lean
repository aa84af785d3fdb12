import Forte.Checker.Soundness
import Forte.Generated.Metatheory
import Forte.Instances.Runs
import Forte.Metatheory.States
/-!
# The worked programs are well typed, and their aliased calls are not

The paper's loop is derived from the rules themselves. `needs` applies those that leave no choice, and
what is left to write is each call's instance of its signature, and the invariant. The other functions
go through the checker that certificates use.
-/
namespace Forte.Worked

/-- `p` holds of every list of `n` numbers. -/
def Every (p : List Q → Prop) : Nat → Prop
  | 0 => p []
  | n + 1 => ∀ y, Every (fun ys => p (y :: ys)) n

theorem Every.use : ∀ (ys : List Q) {p : List Q → Prop}, Every p ys.length → p ys
  | [], _, h => h
  | y :: ys, p, h => Every.use ys (p := fun ys => p (y :: ys)) (h y)

/-- A call fits the scheme at the numbers `xs` and the environments `η`. -/
inductive Fits (s : Scheme) (zs : List Local) (post : Post Q) (τ : Ty Q) (Γ : Ctx Q) : Prop
  | mk (xs : List Q) (η : List (Env Q)) (pre : AllHold (entry xs) s.requires)
    (shape : (xs.length, zs.length, τ, findAll Γ zs) =
      (s.given, s.outs.length, Ty.tuple (s.contract xs (η.getD · [])).params,
        some (s.contract xs (η.getD · [])).borrowed))
    (next : Every (fun ys => AllHold (entry (xs ++ ys)) s.ensures →
      post (s.result.eval (entry (xs ++ ys)) (η.getD · []))
        (updateAll Γ zs (s.outs.map (Shape.eval (entry (xs ++ ys)) (η.getD · []))))) s.chosen)

theorem Fits.applies {s zs post} (τ Γ) : Fits s zs post τ Γ → Applies s.sig zs post τ Γ
  | .mk xs η pre shape next => by
    simp only [Prod.mk.injEq] at shape
    refine ⟨_, ⟨xs, _, shape.1, pre, rfl⟩, shape.2.2.1, shape.2.2.2, ?_⟩
    rintro _ _ ⟨ys, length, promised, rfl, rfl⟩
    rewrite [← length] at next
    exact ⟨(List.length_map _).trans shape.2.1.symm, Every.use ys next promised⟩

def read (post : Post Q) (Γ : Ctx Q) (x : Local) : Option (Ty Q) → Prop
  | some (.int n) => post (.int n) Γ
  | some (.sens m s) => post (.sens m s) Γ
  | some τ => post τ (update Γ x .moved)
  | none => False

/-- What is enough for `Typed sigma signature Γ e post`. -/
def needs : Expr Prim → Post Q → Ctx Q → Prop
  | .lit l, post, Γ => post l.type Γ
  | .var x, post, Γ => read post Γ x (find Γ x)
  | .pair a b, post, Γ => needs a (fun τ => needs b fun υ => post (.pair τ υ)) Γ
  | .bind x e body, post, Γ =>
    needs e (fun τ Δ => needs body (fun υ Θ => post υ (Θ.drop 1)) ((x, τ) :: Δ)) Γ
  | .unpack xs e body, post, Γ => needs e (fun τ Δ => ∃ τs Θ, τ = Ty.tuple τs ∧
    extend xs τs Δ = some Θ ∧ needs body (fun υ Θ => post υ (Θ.drop xs.length)) Θ) Γ
  | .assign x e, post, Γ =>
    needs e (fun τ Δ => (find Δ x).isSome = true ∧ post .unit (update Δ x τ)) Γ
  | .seq a b, post, Γ => needs a (fun _ => needs b post) Γ
  | .branch guard yes no, post, Γ => needs guard (Guard (needs yes post) (needs no post)) Γ
  | .loop guard body, post, Γ => Typed sigma signature Γ (.loop guard body) post
  | .prim p zs args, post, Γ =>
    cond (zs.drop 1).isEmpty (needs args (Fits p.scheme zs post) Γ) False
  | .call f zs args, post, Γ =>
    cond (zs.drop 1).isEmpty (needs args (Fits (scheme f) zs post) Γ) False

theorem single {zs : List Local} {p : Prop} (h : cond (zs.drop 1).isEmpty p False) : zs.Nodup ∧ p :=
  match zs, h with
  | [], h => ⟨.nil, h⟩
  | [_], h => ⟨.cons (List.forall_mem_nil _) .nil, h⟩

theorem derive {e : Expr Prim} {post Γ} (h : needs e post Γ) : Typed sigma signature Γ e post := by
  induction e generalizing post Γ with
  | lit => exact .lit h
  | var x =>
    change read post Γ x (find Γ x) at h
    cases found : find Γ x with
    | none => rw [found] at h; cases h
    | some τ =>
      rw [found] at h
      induction τ with
      | int | sens => exact .copy found trivial h
      | _ => exact .move found h
  | pair _ _ a b => exact .pair (a h) fun _ _ => b
  | bind _ _ _ a b => exact .bind (a h) fun _ _ => b
  | unpack _ _ _ a b => exact .unpack (a h) fun _ => b
  | assign _ _ a =>
    exact .assign ((a h).imp fun _ _ h => ⟨fun none => (by rw [none] at h; cases h.1), h.2⟩)
  | seq _ _ a b => exact .seq (a h) fun _ => b
  | branch _ _ _ a b c => exact .branch (a h) (fun _ => b) fun _ => c
  | loop => exact h
  | prim _ _ _ a => exact .prim (single h).1 ((a (single h).2).imp Fits.applies)
  | call _ _ _ a => exact .call (single h).1 ((a (single h).2).imp Fits.applies)

theorem declared {decl : Decl Prim} {s : Scheme}
    (h : Every (fun xs => ∀ η, AllHold (entry xs) s.requires →
      decl.borrowed.length = (s.contract xs η).borrowed.length ∧
      ∃ Γ, extend decl.params (s.contract xs η).params
        (decl.borrowed.zip (s.contract xs η).borrowed) = some Γ ∧
        needs decl.body (fun τ Δ =>
          (s.contract xs η).post ((Δ.drop decl.params.length).map Prod.snd) τ) Γ) s.given) :
    decl.Ok sigma signature s.sig := by
  rintro _ ⟨xs, η, length, pre, rfl⟩
  rw [← length] at h
  obtain ⟨arity, Γ, bound, body⟩ := Every.use xs h η pre
  exact ⟨arity, Γ, bound, derive body⟩

/-! ## The functions -/

theorem checked {decl : Decl Prim} {s : Scheme} (steps : List Checker.Step)
    (h : Checker.accepts (fun p => some p.scheme) (fun f => some (scheme f)) decl s steps = true) :
    decl.Ok sigma signature s.sig :=
  Checker.accepts_sound h

theorem double_into_ok : double_into.Ok sigma signature (signature 0) :=
  checked [.call [[.var 0], [.var 1]] [] [], .fit [] []] (by decide +kernel)

theorem double_both_ok : double_both.Ok sigma signature (signature 1) :=
  checked [.call [[.var 0], [.var 1]] [] [], .call [[.add (.var 0) (.var 1)], [.var 1]] [] [],
    .fit [] []] (by decide +kernel)

theorem add_clamped_sum_ok : add_clamped_sum.Ok sigma signature (signature 2) :=
  checked [.call [[.var 1]] [.var 2, .var 3] [.fact 0], .call [[.var 1]] [.var 2, .var 3] [],
    .call [[.var 0], [.mul (.sub (.var 3) (.var 2)) (.var 1)]] [] [], .fit [] []] (by decide +kernel)

/-- The loop's invariant: `acc.a ≤ 100·i` and `i ≤ n`. Local 4 is `i`, and local 3 is `acc`. -/
def Daily (n lo hi : Q) (still : Q → Prop) (Γ : Ctx Q) : Prop :=
  ∃ i a, Whole i ∧ still i ∧ a ≤ 100 * i ∧
    Γ = [(4, .int i), (3, Ty.scalar [a]), (2, .int hi), (1, .int lo), (0, .int n)]

theorem sum_n_daily_releases_ok : sum_n_daily_releases.Ok sigma signature (signature 3) := by
  refine declared fun n lo hi _ pre => ⟨rfl, _, rfl, Fits.mk [0] [] trivial rfl fun _ => ?_⟩
  obtain ⟨⟨m, (rfl : ofInt m = n)⟩, low, high, nonneg, ordered, narrow, _⟩ := pre
  have zero : Ty.Sub (Ty.scalar []) (Ty.scalar [(0 : Q)]) := .sens fun
    | 0 => le_rfl
    | i + 1 => le_of_eq ((entry_nil_eq _).trans ((entry_nil_eq i).symm.trans (entry_tail [0] i)))
  refine .sub (.cons (.refl _) (.cons zero (.refl _))) ?_ fun τ Δ h => ⟨τ, Δ, .refl τ, .refl Δ, h⟩
  refine .loop (Invariant := Daily (ofInt m) lo hi (· ≤ ofInt m))
    (Yes := Daily (ofInt m) lo hi (· < ofInt m))
    ⟨0, 0, ⟨0, rfl⟩, nonneg, le_of_eq (mul_zero _).symm, rfl⟩ ?_ ?_
  · rintro _ ⟨i, a, whole, within, bound, rfl⟩
    refine derive (Fits.mk [i, ofInt m] [] trivial rfl fun _ =>
      ⟨_, rfl, fun less => ⟨i, a, whole, less, bound, rfl⟩,
        fun _ => ⟨[a], rfl, ⟨?_, trivial⟩, rfl, rfl⟩⟩)
    apply le_trans bound (mul_le_mul_of_nonneg_left within (by decide +kernel))
  · rintro _ ⟨_, a, ⟨k, rfl⟩, less, bound, rfl⟩
    refine derive (Fits.mk [2] [] trivial rfl fun _ =>
      Fits.mk [a, 1, lo, hi] [] ⟨low, high, ordered, trivial⟩ rfl fun _ =>
      Fits.mk [ofInt k, 1] [] trivial rfl fun _ =>
      ⟨rfl, ofInt k + 1, a + (hi - lo) * 1, ⟨k + 1, ofInt_add k 1⟩, ofInt_add_one_le less, ?_, rfl⟩)
    rewrite [mul_add, mul_one, mul_one]
    exact add_le_add bound narrow

/-- A call whose variables are all constants. -/
noncomputable def given (values : List Int) : Checker.Step := .call [] (values.map .lit) []

theorem release_twice_ok : release_twice.Ok sigma signature (signature 4) :=
  checked [given [2000000, 1000000], given [1, 1000000, 1, 0], .call [] [.var 0, .lit 0] [],
    .family 1 [.whole (.var 1)] [(3, .moved)] (.int (.var 1)), .fit [.var 0] [],
    .call [[.lit 1]] [.lit 2] [], given [2, 1000000, 2, 0], .fit [.var 1] [], .fit [.var 1] []]
    (by decide +kernel)

theorem divide_by_release_ok : divide_by_release.Ok sigma signature (signature 5) :=
  checked [given [1, 1000000, 1, 0], .call [] [.lit 100, .var 0] [],
    .fit [.app .quot (.lit 100) (.var 0)] []] (by decide +kernel)

theorem gaussian_twice_ok : gaussian_twice.Ok sigma signature (signature 6) :=
  checked [given [625000, 500000], given [1, 500000, 1], given [1, 125000, 2], .fit [.var 1] []]
    (by decide +kernel)

theorem program_ok : Program.Ok sigma signature program := by
  constructor
  · rintro (_ | _ | _ | _ | _ | _ | _ | _) _ ⟨⟩
    · exact double_into_ok
    · exact double_both_ok
    · exact add_clamped_sum_ok
    · exact sum_n_daily_releases_ok
    · exact release_twice_ok
    · exact divide_by_release_ok
    · exact gaussian_twice_ok
  · rintro (_ | _ | _ | _ | _ | _ | _ | _) _ ⟨_, _, _, requires, _⟩
    all_goals first | exact ⟨_, rfl⟩ | exact absurd trivial requires.1

/-! ## One local, borrowed twice -/

theorem addToItself_typed {R : Type} [OrderedField R] {F : Nat → Sig R} {Γ : Ctx R} {x s}
    (type : find Γ x = some (Ty.scalar s)) : Typed sigma F Γ (Expr.addToItself x)
      fun τ Δ => τ = .unit ∧ Δ = update Γ x (Ty.scalar (addEnv s s)) := by
  refine .prim (.cons (List.forall_mem_nil _) .nil) (.pair (M := fun τ Δ => τ = Ty.scalar s ∧ Δ = Γ)
    (.copy type trivial ⟨rfl, rfl⟩) ?_)
  rintro _ _ ⟨rfl, rfl⟩
  refine .lit ⟨_, ⟨[], fun _ => s, rfl, trivial, rfl⟩, rfl, findAll_cons type rfl, ?_⟩
  rintro _ _ ⟨_, _, _, rfl, rfl⟩
  exact ⟨rfl, rfl, rfl⟩

theorem near {a b : Int} {s : Env Q} (h : ofInt (dist a b) ≤ dot s oneRow.each) :
    Related oneRow.each (Ty.scalar s) (.int a) (.int b) :=
  ⟨_, ⟨a, b, rfl, rfl, rfl⟩, h⟩

/-- Two runs at their start, when the locals hold the whole budget. -/
theorem fresh {d scope Γ total vs ws}
    (stores : StoresRelated d.each (state vs).store (state ws).store (Scope.cells scope) Γ)
    (held : ∀ k, total k = Γ.credit k) : StatesRelated d scope Γ total (state vs) (state ws) :=
  ⟨stores, rfl, Pays.nothing.cast fun k => by rw [held, sub_self]⟩

theorem alone_proper : alone.Proper :=
  Scope.Proper.push (scope := ⟨[], 0⟩) ⟨.nil, List.forall_mem_nil _⟩ 0

theorem refutes {f claimed observed}
    (fits : Fits (scheme f) [0, 0] (fun τ Δ => τ = .unit ∧ Δ = [(0, Ty.scalar [claimed])]) .unit
      [(0, Ty.scalar [1])])
    (first : Leaves (before 0) program (.call f [0, 0] (.lit .unit)) 0 0)
    (second : Leaves (before 0) program (.call f [0, 0] (.lit .unit)) 1 observed)
    (beyond : ¬ofInt (dist 0 observed) ≤ dot [claimed] oneRow.each) :
    Refutes f claimed observed := by
  have start : StatesRelated oneRow alone [(0, Ty.scalar [1])] (fun _ => 0) (state [.int 0])
      (state [.int 1]) :=
    fresh (.cons (near (by decide +kernel)) .nil) fun _ => (add_zero 0).symm
  refine ⟨.call trivial (.lit (fits.applies _ _)), start, first, second, fun preserves => ?_,
    fun _ _ typed => ?_⟩
  · obtain ⟨_, run₁, last₁⟩ := first
    obtain ⟨_, run₂, last₂⟩ := second
    obtain ⟨_, run, _, _, ⟨_, rfl⟩, _, related⟩ :=
      (preserves _ _ _ _ _ alone_proper start).second run₁
    cases run₂.symm.trans run
    obtain _ | ⟨⟨_, ⟨_, _, one, two, rfl⟩, bound⟩, _⟩ := related.stores
    cases last₁.symm.trans one; cases last₂.symm.trans two
    exact beyond bound
  · obtain _ | ⟨fresh, _⟩ := typed.apart rfl
    exact fresh 0 (.head _) rfl

theorem double_into_refutes : Refutes 0 1 2 :=
  refutes (Fits.mk [1, 1] [] trivial rfl fun _ => ⟨rfl, rfl⟩)
    (run_returns (·.store 0) (by decide +kernel))
    (run_returns (·.store 0) (by decide +kernel)) (by decide +kernel)

theorem double_both_refutes : Refutes 1 3 4 :=
  refutes (Fits.mk [1, 1] [] trivial rfl fun _ => ⟨rfl, rfl⟩)
    (run_returns (·.store 0) (by decide +kernel))
    (run_returns (·.store 0) (by decide +kernel)) (by decide +kernel)

end Forte.Worked
