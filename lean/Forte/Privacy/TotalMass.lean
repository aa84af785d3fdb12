import Forte.Privacy.Composition
import Forte.Privacy.Distributions
import Forte.Spec.Calculus.Semantics
/-!
# The chances of a program's traces add up to 1

A run is a tree. It picks a mechanism by what came before, reads the next entry of the tape as the
output, and goes on. Evaluation keeps that form if the primitives do.
-/
namespace Forte.Privacy

variable {R P α β : Type}

/-- After the `earlier` draws, the run is such a tree. What it returns meets `Done`, together with
all the draws that were made by then. -/
inductive Branches (Done : α → List Draw → Prop) : List Draw → ((Nat → Int) → Result α) → Prop
  | returns {earlier a} : Done a earlier → Branches Done earlier fun _ => .returns a
  | halts {earlier why} : Branches Done earlier fun _ => .halts why earlier
  | stuck {earlier} : Branches Done earlier fun _ => .stuck
  | draw {earlier} (mechanism centres scale) (next : Int → (Nat → Int) → Result α) :
    (mechanism = .exponential → centres ≠ []) →
    (∀ y, Branches Done (earlier ++ [⟨mechanism, centres, scale, y⟩]) (next y)) →
    Branches Done earlier fun tape => next (tape earlier.length) tape

namespace Branches
variable {Done : α → List Draw → Prop} {Last : β → List Draw → Prop} {earlier : List Draw}

theorem bind {run : (Nat → Int) → Result α} {next : (Nat → Int) → α → Result β}
    (first : Branches Done earlier run)
    (rest : ∀ a draws, Done a draws → Branches Last draws (next · a)) :
    Branches Last earlier fun tape => (run tape).bind (next tape) := by
  induction first with
  | returns done => exact rest _ _ done
  | halts => exact .halts
  | stuck => exact .stuck
  | draw m centres scale more some _ ih =>
    exact .draw m centres scale (fun y tape => (more y tape).bind (next tape)) some ih

theorem need {found : Option α} {next : (Nat → Int) → α → Result β}
    (rest : ∀ a, found = some a → Branches Last earlier (next · a)) :
    Branches Last earlier fun tape => Forte.need found (next tape) := by
  cases found with
  | none => exact .stuck
  | some a => exact rest a rfl

end Branches

/-- A callee reads the tape in order, from where the `earlier` draws left off. -/
def Reads (earlier : List Draw) (call : (Nat → Int) → Result (Outcome R)) : Prop :=
  Branches (fun o draws => draws = earlier ++ o.draws) earlier fun tape => (call tape).after earlier

/-- So does each primitive, at each call. -/
def AllRead (library : (Nat → Int) → P → Action R) : Prop :=
  ∀ p now earlier xs ys, now.draws = earlier.length →
    Reads earlier fun tape => library tape p now xs ys

/-- The state has recorded and counted just these draws. -/
def Recorded (σ : State R) (draws : List Draw) : Prop :=
  σ.draws = draws ∧ σ.clock.draws = draws.length

variable {σ : State R} {earlier : List Draw}

theorem Recorded.allocate {xs vs scope r} (at_start : Recorded σ earlier)
    (fresh : allocate xs vs scope σ = some r) : Recorded r.2 earlier := by
  induction xs generalizing vs scope σ with
  | nil => cases vs <;> cases fresh; exact at_start
  | cons _ _ ih =>
    cases vs with
    | nil => cases fresh
    | cons v _ => exact ih (σ := σ.write scope.free v) at_start fresh

theorem Recorded.enter {decl : Decl P} {cells free vs r} (at_start : Recorded σ earlier)
    (entered : decl.enter cells free vs σ = some r) : Recorded r.2 earlier := by
  unfold Decl.enter at entered
  split at entered
  · exact at_start.allocate entered
  · cases entered

theorem Recorded.writeAll : ∀ (cells : List Nat) (vs : List (Val R)) {σ : State R},
    Recorded σ earlier → Recorded (σ.writeAll cells vs) earlier
  | [], _, _, h | _ :: _, [], _, h => h
  | c :: cells, v :: vs, σ, h => writeAll cells vs (σ := σ.write c v) h

variable {library : (Nat → Int) → P → Action R}

theorem eval_branches (reads : AllRead library) (program : Program P) (fuel : Nat) :
    ∀ scope e (σ : State R) earlier, Recorded σ earlier →
      Branches (fun r => Recorded r.2) earlier fun tape =>
        eval (library tape) program fuel scope e σ := by
  induction fuel with
  | zero => exact fun _ _ _ _ start => start.1 ▸ .halts
  | succ fuel ih =>
    intro scope e σ earlier start
    have part (e) := ih scope e σ earlier start
    induction e with
    | lit => exact .returns start
    | var => exact .need fun _ _ => .returns start
    | pair a b => exact (part a).bind fun _ _ h => (ih _ b _ _ h).bind fun _ _ h => .returns h
    | bind _ e body => exact (part e).bind fun r _ h => ih _ body (r.2.write _ _) _ h
    | unpack _ e body =>
      exact (part e).bind fun _ _ h => .need fun _ _ => .need fun _ fresh =>
        ih _ body _ _ (h.allocate fresh)
    | assign _ e => exact (part e).bind fun _ _ h => .need fun _ _ => .returns h
    | seq a b => apply (part a).bind fun _ _ h => ih _ b _ _ h
    | branch guard yes no =>
      refine (part guard).bind fun _ _ h => .need fun way _ => ?_
      cases way
      · exact ih _ no _ _ h
      · exact ih _ yes _ _ h
    | loop guard body =>
      refine (part guard).bind fun _ _ h => .need fun way _ => ?_
      cases way
      · exact .returns h
      · apply (ih _ body _ _ h).bind fun _ _ h => ih _ (.loop guard body) _ _ h
    | prim p _ args =>
      refine (part args).bind fun r _ h => .need fun vs _ => .need fun cells _ => ?_
      have call := reads p r.2.clock r.2.draws (cells.map r.2.store) vs (h.1.symm ▸ h.2)
      cases h.1
      refine Branches.bind call fun o _ all => .returns ?_
      obtain ⟨kept, counted⟩ := h.writeAll cells o.outs
      rw [all]
      exact ⟨congrArg (· ++ o.draws) kept,
        (congrArg (· + o.draws.length) counted).trans List.length_append.symm⟩
    | call _ _ args =>
      exact (part args).bind fun _ _ h => .need fun _ _ => .need fun _ _ => .need fun decl _ =>
        .need fun _ entered => ih _ decl.body _ _ (h.enter entered)

/-- A whole call, whose outcome lists all its draws. -/
abbrev Tree (earlier : List Draw) (run : Experiment R) : Prop :=
  Branches (fun o draws => o.draws = draws) earlier run

theorem invoke_tree (reads : AllRead library) (program : Program P) (fuel f : Nat) (xs ys) :
    Tree [] fun tape => invoke (library tape) program fuel f ⟨0, 0⟩ xs ys :=
  .need fun decl _ => .need fun _ entered =>
    (eval_branches reads program fuel _ decl.body _ []
      (Recorded.enter (by exact ⟨rfl, rfl⟩) entered)).bind fun _ _ h => .returns h.1

/-! ## The mass of a tree -/

variable [ExpField R] {gaussian : Int → Int → R} {run : Experiment R}

theorem Distribution.unhidden {f : Int → R} (law : Distribution f) :
    Distribution fun x : Int × Int => if x.1 = 0 then f x.2 else 0 :=
  law.rename (0, ·) Prod.snd (fun _ => rfl) (fun _ => rfl) fun _ other =>
    ite_eq_right fun zero => other (Prod.ext zero.symm rfl)

theorem Distribution.around {f : Int → R} (law : Distribution f) (centre : Int) :
    Distribution fun y => f (y - centre) :=
  law.rename (· + centre) (· - centre) (Int.add_sub_cancel · centre)
    (fun k => congrArg f (Int.add_sub_cancel k centre))
    fun y other => absurd (Int.sub_add_cancel y centre) other

/-- Each draw's hidden noise and output have a distribution. -/
theorem mass_distribution (normal : ∀ scale, Distribution (gaussian scale)) {mechanism centres scale}
    (some : mechanism = .exponential → centres ≠ []) (pos : 0 < scale) :
    Distribution fun x : Int × Int => mass gaussian ⟨mechanism, centres, scale, x.2⟩ x.1 := by
  cases mechanism <;> dsimp only [mass]
  · exact ((laplaceMass_distribution (R := R) pos).around (centres.headD 0)).unhidden
  · exact (selectMass_distribution (R := R) (some rfl) scale).unhidden
  · exact aboveThresholdMass_distribution pos centres
  · exact ((normal scale).around (centres.headD 0)).unhidden

omit [ExpField R] in
theorem Branches.extends {draws tape} (tree : Tree earlier run)
    (ends : made (run tape) = some draws) : ∃ later, draws = earlier ++ later := by
  induction tree with
  | returns done => cases ends; exact ⟨[], done.trans (List.append_nil _).symm⟩
  | halts => cases ends; exact ⟨[], (List.append_nil _).symm⟩
  | stuck => cases ends
  | draw _ _ _ _ _ _ ih => exact (ih _ ends).elim fun _ h => ⟨_, h.trans (List.append_assoc ..)⟩

theorem drop_length (xs ys : List α) : (xs ++ ys).drop xs.length = ys := xs.rec rfl fun _ _ => id

theorem tape_at (past : Trace) (x : Int × Int) (rest : Trace) :
    Trace.tape (past ++ x :: rest) past.length = x.2 :=
  past.rec rfl fun _ _ => id

/-- The chance that a run goes on with `trace`, given its `past`. -/
noncomputable def onward (gaussian : Int → Int → R) (run : Experiment R) (past trace : Trace) : R :=
  ((made (run (Trace.tape (past ++ trace)))).map fun draws =>
    weight gaussian (draws.drop past.length) trace).getD 0

/-- The run is not stuck, and its scales are positive. -/
def Sampled (r : Result (Outcome R)) : Prop := ∃ draws, made r = some draws ∧ ∀ a ∈ draws, 0 < a.scale

theorem onward_leaf {r : Result (Outcome R)} {past : Trace} (ends : made r = some earlier)
    (len : earlier.length = past.length) : Distribution (onward gaussian (fun _ => r) past) := by
  have none_left : earlier.drop past.length = [] := by
    have all := drop_length earlier []
    rw [List.append_nil, len] at all
    exact all
  unfold onward
  dsimp only
  rw [ends]
  dsimp only [Option.map, Option.getD]
  rw [none_left]
  exact .certain [] rfl fun trace => trace.casesOn (absurd rfl) fun _ _ _ => rfl

theorem onward_draw {m centres scale} {next : Int → Experiment R} {past : Trace}
    (trees : ∀ y, Tree (earlier ++ [⟨m, centres, scale, y⟩]) (next y))
    (len : earlier.length = past.length) :
    onward gaussian (fun tape => next (tape earlier.length) tape) past [] = 0 ∧
    ∀ x rest, onward gaussian (fun tape => next (tape earlier.length) tape) past (x :: rest) =
      (if 0 < scale then mass gaussian ⟨m, centres, scale, x.2⟩ x.1 else 0) *
        onward gaussian (next x.2) (past ++ [x]) rest := by
  refine ⟨?_, fun x rest => ?_⟩ <;> unfold onward <;> dsimp only
  · cases ends : made (next _ _) with
    | none => rfl
    | some =>
      obtain ⟨later, rfl⟩ := (trees _).extends ends
      dsimp only [Option.map, Option.getD]
      rw [List.append_assoc, ← len, drop_length]; rfl
  · have longer : (past ++ [x]).length = (earlier ++ [Draw.mk m centres scale x.2]).length := by
      rewrite [List.length_append, List.length_append, len]; rfl
    rw [len, tape_at, List.append_assoc, List.cons_append, List.nil_append, longer]
    cases ends : made (next _ _) with
    | none => exact (mul_zero _).symm
    | some =>
      obtain ⟨later, rfl⟩ := (trees _).extends ends
      dsimp only [Option.map, Option.getD]
      rewrite [drop_length, List.append_assoc, ← len, drop_length, List.cons_append, weight_cons]
      simp only [true_and]; rfl

theorem Branches.onward (normal : ∀ scale, Distribution (gaussian scale)) (tree : Tree earlier run)
    (past : Trace) (len : earlier.length = past.length) :
    SumAtMost (onward gaussian run past) (fun _ => True) 1 ∧
    ((∀ trace, Sampled (run (Trace.tape (past ++ trace)))) →
      Distribution (onward gaussian run past)) := by
  have leaf {f : Trace → R} {p : Prop} (law : Distribution f) :
    SumAtMost f (fun _ => True) 1 ∧ (p → Distribution f) := ⟨law.2.1, fun _ => law⟩
  have nothing {f : Trace → R} (zero : ∀ trace, f trace = 0) : SumAtMost f (fun _ => True) 1 :=
    (SumAtMost.of_zero fun trace _ => zero trace).weaken (fun _ => id) zero_le_one
  induction tree generalizing past with
  | returns done => exact leaf (onward_leaf (congrArg some done) len)
  | halts => exact leaf (onward_leaf rfl len)
  | stuck => exact ⟨nothing fun _ => rfl, fun sampled => (sampled []).elim nofun⟩
  | @draw earlier m centres scale next some trees ih =>
    obtain ⟨short, step⟩ := onward_draw (gaussian := gaussian) trees len
    have later (x : Int × Int) := ih x.2 (past ++ [x])
      (by rewrite [List.length_append, List.length_append, len]; rfl)
    have follows (x : Int × Int) (rest : Trace) :
        next (Trace.tape (past ++ x :: rest) earlier.length) (Trace.tape (past ++ x :: rest)) =
          next x.2 (Trace.tape (past ++ [x] ++ rest)) := by
      rewrite [len, tape_at, List.append_assoc]; rfl
    by_cases pos : 0 < scale
    · have law := mass_distribution normal some pos
      have same (z : (Int × Int) × Trace) := (step z.1 z.2).trans (congrArg (· * _) (ite_eq_left pos))
      have empty (trace : Trace) : trace.headD (0, 0) :: trace.tail ≠ trace →
          Privacy.onward gaussian (fun tape => next (tape earlier.length) tape) past trace = 0 :=
        trace.casesOn (fun _ => short) fun _ _ => absurd rfl
      refine ⟨(SumAtMost.bind law.1 law.2.1 fun x => (later x).1).rename (fun z => z.1 :: z.2)
        (fun trace => (trace.headD (0, 0), trace.tail)) same empty, fun sampled => ?_⟩
      exact (law.bind fun x => (later x).2 fun rest => follows x rest ▸ sampled (x :: rest)).rename
        (fun z => z.1 :: z.2) (fun trace => (trace.headD (0, 0), trace.tail)) (fun _ => rfl)
        same empty
    · refine ⟨nothing fun trace => ?_, fun sampled => ?_⟩
      · cases trace with
        | nil => exact short
        | cons => rw [step, ite_eq_right pos, zero_mul]
      · obtain ⟨_, ends, positive⟩ := sampled []
        obtain ⟨_, rfl⟩ := (trees _).extends ends
        exact absurd (positive _ (List.mem_append_left _ (List.mem_append.2 (.inr (.head _))))) pos

/-- The chances of a tree's traces add up to at most 1, and to 1 if it is sampled on every tape. -/
theorem Branches.chances (normal : ∀ scale, Distribution (gaussian scale)) (tree : Tree [] run) :
    SumAtMost (chance gaussian run) (fun _ => True) 1 ∧
    ((∀ tape, Sampled (run tape)) → Distribution (chance gaussian run)) := by
  rw [show chance gaussian run = Privacy.onward gaussian run [] from funext (chance_eq run)]
  exact ⟨(tree.onward normal [] rfl).1,
    fun sampled => (tree.onward normal [] rfl).2 fun _ => sampled _⟩

end Forte.Privacy
