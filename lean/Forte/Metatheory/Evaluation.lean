import Forte.Metatheory.Rules
import Forte.Spec.Calculus.Stores
/-!
# One run: the rules of evaluation, fuel, and the frame
-/
namespace Forte

variable {R P : Type}

/-! ## Results -/

section
variable {α β : Type} {r : Result α} {o : Option α} {f : α → Result β} {a : α} {b : β}

theorem Result.bind_returns (h : r.bind f = .returns b) : ∃ a, r = .returns a ∧ f a = .returns b := by
  cases r with
  | returns a => exact ⟨a, rfl, h⟩
  | _ => cases h

theorem Result.after_returns {earlier} (h : r.after earlier = .returns a) : r = .returns a := by
  cases r with
  | returns => exact h
  | _ => cases h

theorem need_returns (h : need o f = .returns b) : ∃ a, o = some a ∧ f a = .returns b := by
  cases o with
  | some a => exact ⟨a, rfl, h⟩
  | none => cases h

theorem Val.truth_some {v : Val R} {way : Bool} (h : v.truth = some way) : v = .bool way := by
  cases v <;> cases h
  rfl

end

/-! ## Runs that return -/

/-- The big-step rules that a run follows if it returns, with `run` for their premises. -/
inductive BigStep (library : P → Action R) (program : Program P)
    (run : Scope → Expr P → State R → Result (Val R × State R)) (scope : Scope) (σ : State R) :
    Expr P → Val R → State R → Prop
  | lit {l} : BigStep library program run scope σ (.lit l) l.val σ
  | var {x c} : find scope.cells x = some c →
    BigStep library program run scope σ (.var x) (σ.store c) σ
  | pair {a b v w σ' σ''} : run scope a σ = .returns (v, σ') → run scope b σ' = .returns (w, σ'') →
    BigStep library program run scope σ (.pair a b) (.pair v w) σ''
  | bind {x e body v w σ' σ''} : run scope e σ = .returns (v, σ') →
    run (scope.push x) body (σ'.write scope.free v) = .returns (w, σ'') →
    BigStep library program run scope σ (.bind x e body) w σ''
  | unpack {xs e body v vs w inner σ' σ'' σ'''} : run scope e σ = .returns (v, σ') →
    v.items = some vs → allocate xs vs scope σ' = some (inner, σ'') →
    run inner body σ'' = .returns (w, σ''') →
    BigStep library program run scope σ (.unpack xs e body) w σ'''
  | assign {x e v c σ'} : run scope e σ = .returns (v, σ') → find scope.cells x = some c →
    BigStep library program run scope σ (.assign x e) .unit (σ'.write c v)
  | seq {a b v w σ' σ''} : run scope a σ = .returns (v, σ') → run scope b σ' = .returns (w, σ'') →
    BigStep library program run scope σ (.seq a b) w σ''
  | branch {guard yes no b w σ' σ''} : run scope guard σ = .returns (.bool b, σ') →
    run scope (cond b yes no) σ' = .returns (w, σ'') →
    BigStep library program run scope σ (.branch guard yes no) w σ''
  | leave {guard body σ'} : run scope guard σ = .returns (.bool false, σ') →
    BigStep library program run scope σ (.loop guard body) .unit σ'
  | round {guard body v w σ' σ'' σ'''} : run scope guard σ = .returns (.bool true, σ') →
    run scope body σ' = .returns (v, σ'') → run scope (.loop guard body) σ'' = .returns (w, σ''') →
    BigStep library program run scope σ (.loop guard body) w σ'''
  | prim {p zs args v vs cells o σ'} : run scope args σ = .returns (v, σ') → v.items = some vs →
    findAll scope.cells zs = some cells → library p σ'.clock (cells.map σ'.store) vs = .returns o →
    BigStep library program run scope σ (.prim p zs args) o.result
      ((σ'.writeAll cells o.outs).record o.draws)
  | call {f zs args v vs cells decl inner w σ' σ'' σ'''} : run scope args σ = .returns (v, σ') →
    v.items = some vs → findAll scope.cells zs = some cells → program f = some decl →
    decl.enter cells scope.free vs σ' = some (inner, σ'') →
    run inner decl.body σ'' = .returns (w, σ''') →
    BigStep library program run scope σ (.call f zs args) w σ'''

variable {library : P → Action R} {program : Program P} {fuel : Nat} {scope inner : Scope}
  {e : Expr P} {v : Val R} {σ σ' : State R}

theorem BigStep.of_eval (h : eval library program (fuel + 1) scope e σ = .returns (v, σ')) :
    BigStep library program (eval library program fuel) scope σ e v σ' := by
  cases e with
  | lit l => cases h; exact .lit
  | var x =>
    obtain ⟨c, found, h⟩ := need_returns (o := find scope.cells x) h
    cases h; exact .var found
  | pair a b =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope a σ) h
    obtain ⟨⟨_, _⟩, second, h⟩ := Result.bind_returns h
    cases h; exact .pair first second
  | bind x e body =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope e σ) h
    exact .bind first h
  | unpack xs e body =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope e σ) h
    obtain ⟨_, items, h⟩ := need_returns h
    obtain ⟨⟨_, _⟩, fresh, h⟩ := need_returns h
    exact .unpack first items fresh h
  | assign x e =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope e σ) h
    obtain ⟨_, found, h⟩ := need_returns h
    cases h; exact .assign first found
  | seq a b =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope a σ) h
    exact .seq first h
  | branch guard yes no =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope guard σ) h
    obtain ⟨way, truth, h⟩ := need_returns h
    cases Val.truth_some truth
    cases way <;> exact .branch first h
  | loop guard body =>
    obtain ⟨⟨_, middle⟩, first, h⟩ :=
      Result.bind_returns (r := eval library program fuel scope guard σ) h
    obtain ⟨way, truth, h⟩ := need_returns h
    cases Val.truth_some truth
    cases way
    · cases h; exact .leave first
    · obtain ⟨⟨_, _⟩, second, h⟩ :=
        Result.bind_returns (r := eval library program fuel scope body middle) h
      exact .round first second h
  | prim p zs args =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope args σ) h
    obtain ⟨_, items, h⟩ := need_returns h
    obtain ⟨_, found, h⟩ := need_returns h
    obtain ⟨_, acts, h⟩ := Result.bind_returns h
    cases h; exact .prim first items found (Result.after_returns acts)
  | call f zs args =>
    obtain ⟨⟨_, _⟩, first, h⟩ := Result.bind_returns (r := eval library program fuel scope args σ) h
    obtain ⟨_, items, h⟩ := need_returns h
    obtain ⟨_, found, h⟩ := need_returns h
    obtain ⟨_, declared, h⟩ := need_returns h
    obtain ⟨⟨_, _⟩, entered, h⟩ := need_returns h
    exact .call first items found declared entered h

/-! ## Runs that are cut short -/

/-- `r` is `full`, unless it halts for one of the `reasons`. -/
def CutShort {α : Type} (reasons : Halt → Prop) (r full : Result α) : Prop :=
  r = full ∨ ∃ why draws, reasons why ∧ r = .halts why draws

namespace CutShort
variable {α β : Type} {reasons : Halt → Prop} {r full : Result α} {f g : α → Result β}

theorem refl : CutShort reasons r r := .inl rfl

theorem returns {a : α} (h : CutShort reasons r full) (run : r = .returns a) : full = .returns a := by
  obtain rfl | ⟨_, _, _, rfl⟩ := h
  · exact run
  · cases run

theorem bind (h : CutShort reasons r full) (next : ∀ a, CutShort reasons (f a) (g a)) :
    CutShort reasons (r.bind f) (full.bind g) := by
  obtain rfl | ⟨why, draws, reason, rfl⟩ := h
  · cases r with
    | returns a => exact next a
    | _ => exact refl
  · exact .inr ⟨why, draws, reason, rfl⟩

theorem after {earlier} (h : CutShort reasons r full) :
    CutShort reasons (r.after earlier) (full.after earlier) := by
  obtain rfl | ⟨why, _, reason, rfl⟩ := h
  · exact refl
  · exact .inr ⟨why, _, reason, rfl⟩

theorem need {o : Option α} (next : ∀ a, CutShort reasons (f a) (g a)) :
    CutShort reasons (need o f) (need o g) := by
  cases o with
  | some a => exact next a
  | none => exact refl

variable {whole : P → Action R} {more : Nat}

/-- Less fuel, and primitives that may halt where they did not, only cut a run short. -/
theorem eval (each : ∀ p now xs ys, CutShort reasons (library p now xs ys) (whole p now xs ys))
    (enough : fuel = more ∨ (fuel ≤ more ∧ reasons .outOfFuel)) :
    CutShort reasons (eval library program fuel scope e σ) (eval whole program more scope e σ) := by
  induction fuel generalizing more scope e σ with
  | zero =>
    obtain rfl | ⟨_, reason⟩ := enough
    · exact refl
    · exact .inr ⟨_, _, reason, rfl⟩
  | succ fuel ih =>
    cases more with
    | zero => exact enough.elim nofun fun h => absurd h.1 (Nat.not_succ_le_zero _)
    | succ more =>
      have run := fun {scope e σ} => @ih scope e σ more
        (enough.imp Nat.succ.inj fun h => ⟨Nat.le_of_succ_le_succ h.1, h.2⟩)
      induction e with
      | lit | var => apply refl
      | pair => apply run.bind fun _ => run.bind fun _ => refl
      | bind | seq => apply run.bind fun _ => run
      | unpack => apply run.bind fun _ => need fun _ => need fun _ => run
      | assign => apply run.bind fun _ => refl
      | branch => apply run.bind fun _ => need fun way => by cases way <;> exact run
      | loop => exact run.bind fun _ => need (Bool.rec refl (run.bind fun _ => run))
      | prim =>
        apply run.bind fun _ => need fun _ => need fun _ => (each _ _ _ _).after.bind fun _ => refl
      | call =>
        apply run.bind fun _ => need fun _ => need fun _ => need fun _ => need fun _ => run

theorem invoke {f now xs ys}
    (each : ∀ p now xs ys, CutShort reasons (library p now xs ys) (whole p now xs ys))
    (enough : fuel = more ∨ (fuel ≤ more ∧ reasons .outOfFuel)) :
    CutShort reasons (invoke library program fuel f now xs ys)
      (invoke whole program more f now xs ys) :=
  need fun _ => need fun _ => (eval each enough).bind fun _ => refl

/-- A run that does not lack fuel was not cut short for that reason. -/
theorem settled (h : CutShort (· = .outOfFuel) r full) (ends : ∀ draws, r ≠ .halts .outOfFuel draws) :
    full = r := by
  obtain rfl | ⟨_, draws, rfl, halted⟩ := h
  · rfl
  · exact absurd halted (ends draws)

end CutShort

/-- A run that does not lack fuel ends the same way on more. -/
theorem eval_more_fuel {more : Nat} (enough : fuel ≤ more)
    (ends : ∀ draws, eval library program fuel scope e σ ≠ .halts .outOfFuel draws) :
    eval library program more scope e σ = eval library program fuel scope e σ :=
  CutShort.settled (.eval (fun _ _ _ _ => .refl) (.inr ⟨enough, rfl⟩)) ends

/-! ## The frame -/

theorem State.write_self (σ : State R) (c : Nat) (v : Val R) : (σ.write c v).store c = v :=
  cond_beq_self ..

theorem State.write_other {c cell : Nat} (h : c ≠ cell) : (σ.write cell v).store c = σ.store c :=
  cond_beq_ne h ..

theorem State.writeAll_other {c : Nat} : ∀ {cells : List Nat} {vs : List (Val R)} {σ : State R},
    c ∉ cells → (σ.writeAll cells vs).store c = σ.store c
  | [], _, _, _ | _ :: _, [], _, _ => rfl
  | _ :: cells, _ :: _, _, h =>
    (State.writeAll_other (cells := cells) fun mem => h (.tail _ mem)).trans
      (State.write_other fun same => h (same ▸ .head _))

/-- Distinct cells each keep the value that they were given. -/
theorem State.writeAll_each {cells : List Nat} {vs : List (Val R)} (apart : cells.Nodup)
    (length : vs.length = cells.length) : cells.map (σ.writeAll cells vs).store = vs := by
  induction apart generalizing vs σ with
  | nil => exact (List.eq_nil_of_length_eq_zero length).symm
  | @cons c cells fresh _ ih =>
    match vs, length with
    | v :: vs, length =>
      show List.map ((σ.write c v).writeAll cells vs).store _ = _
      rw [List.map_cons, ih (Nat.succ.inj length), State.writeAll_other fun mem => fresh c mem rfl,
        State.write_self]

theorem State.writeAll_map (s : Nat → Val R) {c : Nat} : ∀ {cells : List Nat} {σ : State R},
    (c ∉ cells → s c = σ.store c) → s c = (σ.writeAll cells (cells.map s)).store c
  | [], _, same => same nofun
  | b :: cells, σ, same => by
    refine State.writeAll_map s (cells := cells) (σ := σ.write b (s b)) fun later => ?_
    by_cases here : c = b
    · rw [here, State.write_self]
    · rw [State.write_other here]
      exact same fun | .head _ => here rfl | .tail _ mem => later mem

theorem State.writeAll_rest : ∀ (cells : List Nat) (vs : List (Val R)) (σ : State R),
    (σ.writeAll cells vs).clock = σ.clock ∧ (σ.writeAll cells vs).draws = σ.draws
  | [], _, _ | _ :: _, [], _ => ⟨rfl, rfl⟩
  | c :: cells, v :: vs, σ => State.writeAll_rest cells vs (σ.write c v)

theorem find_mem {α : Type} {Γ : List (Local × α)} {x : Local} {a : α} (h : find Γ x = some a) :
    a ∈ Γ.map Prod.snd := by
  induction Γ with
  | nil => cases h
  | cons first Γ ih =>
    obtain ⟨y, b⟩ := first
    by_cases here : x = y
    · subst here; cases find_here.symm.trans h; exact .head _
    · exact .tail _ (ih ((find_there here).symm.trans h))

theorem findAll_mem {α : Type} {Γ : List (Local × α)} {xs : List Local} {as : List α}
    (h : findAll Γ xs = some as) : ∀ a, a ∈ as → ∃ x, x ∈ xs ∧ find Γ x = some a := by
  refine findAll_induction (motive := fun xs as => ∀ a, a ∈ as → ∃ x, x ∈ xs ∧ find Γ x = some a)
    (List.forall_mem_nil _) (fun x _ _ _ first _ ih a mem => ?_) h
  cases mem with
  | head => exact ⟨x, .head _, first⟩
  | tail _ mem => exact have ⟨y, mem, found⟩ := ih a mem; ⟨y, .tail _ mem, found⟩

theorem findAll_used {zs cells : List Nat} (h : findAll scope.cells zs = some cells) {c : Nat}
    (mem : c ∈ cells) : c ∈ scope.used :=
  have ⟨_, _, found⟩ := findAll_mem h c mem
  find_mem found

/-- The scope can neither name the cell nor allocate it. -/
def Scope.Hides (scope : Scope) (c : Nat) : Prop := c < scope.free ∧ c ∉ scope.used

theorem Scope.Hides.push {c : Nat} (h : scope.Hides c) (x : Local) : (scope.push x).Hides c := by
  refine ⟨Nat.lt_succ_of_lt h.1, fun mem => ?_⟩
  cases mem with
  | head => exact Nat.lt_irrefl _ h.1
  | tail _ mem => exact h.2 mem

theorem allocate_frame {c : Nat} : ∀ {xs : List Local} {vs : List (Val R)} {scope σ},
    allocate xs vs scope σ = some (inner, σ') → scope.Hides c →
    inner.Hides c ∧ σ'.store c = σ.store c
  | [], [], _, _, h, hidden => by cases h; exact ⟨hidden, rfl⟩
  | x :: xs, _ :: _, _, _, h, hidden =>
    have ⟨still, same⟩ := allocate_frame (xs := xs) h (hidden.push x)
    ⟨still, same.trans (State.write_other (Nat.ne_of_lt hidden.1))⟩

theorem zip_snd {α β : Type} : ∀ {xs : List α} {ys : List β}, xs.length = ys.length →
    (xs.zip ys).map Prod.snd = ys
  | [], [], _ => rfl
  | _ :: xs, y :: _, h => congrArg (y :: ·) (zip_snd (xs := xs) (Nat.succ.inj h))

theorem Decl.enter_returns {decl : Decl P} {cells free vs r}
    (h : decl.enter cells free vs σ = some r) : decl.borrowed.length = cells.length ∧
    allocate decl.params vs ⟨decl.borrowed.zip cells, free⟩ σ = some r := by
  unfold Decl.enter at h
  split at h
  · exact ⟨‹_›, h⟩
  · cases h

theorem Decl.enter_frame {decl : Decl P} {cells free vs c}
    (h : decl.enter cells free vs σ = some (inner, σ')) (old : c < free) (other : c ∉ cells) :
    inner.Hides c ∧ σ'.store c = σ.store c :=
  have ⟨length, fresh⟩ := Decl.enter_returns h
  allocate_frame fresh ⟨old, fun mem => other (zip_snd length ▸ mem)⟩

/-- A run writes only the cells of its own locals, and fresh ones. -/
theorem eval_frame {c : Nat} (h : eval library program fuel scope e σ = .returns (v, σ'))
    (hidden : scope.Hides c) : σ'.store c = σ.store c := by
  induction fuel generalizing scope e σ v σ' with
  | zero => cases h
  | succ fuel ih =>
    cases BigStep.of_eval h with
    | lit | var => rfl
    | pair a b | seq a b | branch a b => exact (ih b hidden).trans (ih a hidden)
    | bind a b =>
      rw [ih b (hidden.push _), State.write_other (Nat.ne_of_lt hidden.1), ih a hidden]
    | unpack a _ fresh b =>
      obtain ⟨still, same⟩ := allocate_frame fresh hidden
      rw [ih b still, same, ih a hidden]
    | assign a found =>
      rw [State.write_other fun same => hidden.2 (by rw [same]; exact find_mem found), ih a hidden]
    | leave a => exact ih a hidden
    | round a b c => rw [ih c hidden, ih b hidden, ih a hidden]
    | prim a _ found =>
      exact (State.writeAll_other fun mem => hidden.2 (findAll_used found mem)).trans (ih a hidden)
    | call a _ found _ entered b =>
      obtain ⟨still, same⟩ :=
        Decl.enter_frame entered hidden.1 fun mem => hidden.2 (findAll_used found mem)
      rw [ih b still, same, ih a hidden]

/-- A declared function writes only the cells that it borrows, and fresh ones. -/
theorem body_frame {decl : Decl P} {cells free vs c} {σ'' : State R}
    (entered : decl.enter cells free vs σ = some (inner, σ'))
    (h : eval library program fuel inner decl.body σ' = .returns (v, σ''))
    (old : c < free) (other : c ∉ cells) : σ''.store c = σ.store c :=
  have ⟨hidden, same⟩ := Decl.enter_frame entered old other
  (eval_frame h hidden).trans same

end Forte
