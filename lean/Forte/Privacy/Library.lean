import Forte.Privacy.TotalMass
import Forte.Spec.Privacy.Guarantee
/-!
# Each primitive reads the tape in order

A release reads one entry for each draw that it records, and no other primitive reads any.
-/
namespace Forte.Privacy

variable {R β : Type} {earlier : List Draw} {w : World} {now : Clock}

/-- `Reads`, of a primitive that has arguments left to take. -/
def Takes (earlier : List Draw) (take : (Nat → Int) → Take R) : Prop :=
  ∀ vs, Reads earlier (take · vs)

theorem Reads.returns {outs : List (Val R)} {result} :
    Reads earlier fun _ => .returns ⟨outs, result, []⟩ :=
  Branches.returns (List.append_nil _).symm

theorem Reads.halts {why} : Reads (R := R) earlier fun _ => .halts why [] := by
  show Branches _ _ fun _ => .halts why (earlier ++ [])
  rw [List.append_nil]; exact .halts

theorem Reads.quiet {r : Result (Outcome R)} (silent : r.draws = []) : Reads earlier fun _ => r := by
  obtain ⟨_, _, _⟩ | _ | _ := r
  · cases silent; exact .returns
  · cases silent; exact .halts
  · exact Branches.stuck

/-- One draw around each centre, and then a result that is made of them. -/
theorem drawn_branches {m : Mechanism} (additive : m ≠ .exponential) (scale : Int) (v : List Int)
    {Done : β → List Draw → Prop} (finish : List Draw → β)
    (done : ∀ draws, Done (finish draws) (earlier ++ draws)) :
    Branches Done earlier fun tape =>
      .returns (finish (Ref.drawn m tape scale earlier.length v)) := by
  induction v generalizing earlier finish with
  | nil => exact .returns (List.append_nil earlier ▸ done [])
  | cons centre v ih =>
    refine .draw m [centre] scale (fun y tape => .returns
      (finish (⟨m, [centre], scale, y⟩ :: Ref.drawn m tape scale (earlier.length + 1) v)))
      (absurd · additive) fun y => ?_
    have rest := ih (earlier := earlier ++ [⟨m, [centre], scale, y⟩])
      (fun draws => finish (⟨m, [centre], scale, y⟩ :: draws)) fun draws => by
        rw [List.append_assoc]; exact done _
    rw [List.length_append] at rest
    exact rest

namespace Takes

theorem int {next : (Nat → Int) → Int → Take R} (h : ∀ n, Takes earlier (next · n)) :
    Takes earlier fun tape => .int (next tape) := by
  rintro (_ | ⟨v, rest⟩)
  · exact Branches.stuck
  · cases v with
    | int n => exact h n rest
    | _ => apply Branches.stuck

theorem ints {next : (Nat → Int) → List Int → Take R} (h : ∀ v, Takes earlier (next · v)) :
    Takes earlier fun tape => .ints (next tape) := by
  rintro (_ | ⟨v, rest⟩)
  · exact Branches.stuck
  · cases v with
    | ints v => exact h v rest
    | _ => apply Branches.stuck

theorem done {outcome : (Nat → Int) → Option (Outcome R)}
    (h : Reads earlier fun tape => Take.done (outcome tape) []) :
    Takes earlier fun tape => .done (outcome tape)
  | [] => h
  | _ :: _ => Branches.stuck

/-- A primitive that ignores the tape, and records no draw. -/
theorem quiet {outcome : (Nat → Int) → Option (Outcome R)}
    (same : ∀ tape, outcome tape = outcome fun _ => 0)
    (none : ∀ o, outcome (fun _ => 0) = some o → o.draws = []) :
    Takes earlier fun tape => .done (outcome tape) := by
  rw [funext same]
  refine done ?_
  cases ends : outcome fun _ => 0 with
  | none => exact .halts
  | some o =>
    obtain ⟨_, _, _⟩ := o
    cases none _ ends
    exact .returns

theorem returning {outs : (Nat → Int) → List (Val R)} {result : (Nat → Int) → Val R}
    (same : ∀ tape, (outs tape, result tape) = (outs fun _ => 0, result fun _ => 0)) :
    Takes earlier fun tape => .done (some ⟨outs tape, result tape, []⟩) :=
  quiet (fun tape => congrArg (fun r : _ × _ => some (Outcome.mk r.1 r.2 [])) (same tape))
    fun _ ends => by cases ends; rfl

variable {m : Mechanism} {calls source : Nat} {budget scale : Int}

/-- One draw, and a result that is made of its output. -/
theorem once {v : List Int} (result : Int → Int) (candidates : m = .exponential → v ≠ []) :
    Takes (R := R) earlier fun tape => .done
      (some ⟨[], .int (result (tape earlier.length)), [⟨m, v, scale, tape earlier.length⟩]⟩) := by
  refine done ?_
  exact Branches.draw m v scale
    (fun y _ => .returns (Outcome.mk (R := R) [] (.int (result y)) [⟨m, v, scale, y⟩])) candidates
    fun _ => .returns (by rfl)

theorem each {v : List Int} (additive : m ≠ .exponential) : Takes (R := R) earlier fun tape =>
    .done (some ⟨[], .ints ((Ref.drawn m tape scale earlier.length v).map Draw.output),
      Ref.drawn m tape scale earlier.length v⟩) := by
  refine done ?_
  exact drawn_branches additive scale v
    (fun draws => Outcome.mk (R := R) [] (.ints (draws.map Draw.output)) draws) fun _ => by rfl

theorem select {v : List Int} : Takes (R := R) earlier fun tape =>
    .done ((Ref.selectMax (w.reading tape) ⟨calls, earlier.length⟩ source v budget scale).map
      fun r => ⟨[], .int r.value, r.draws⟩) :=
  match v with
  | [] => done .halts
  | a :: v => by apply once (m := .exponential) (v := a :: v) (max 0) nofun

end Takes

/-- `Reads`, of a primitive at each call. -/
def Acts (w : World) (action : World → Action R) : Prop :=
  ∀ now earlier xs ys, now.draws = earlier.length →
    Reads earlier fun tape => action (w.reading tape) now xs ys

theorem Acts.taking {take : World → Clock → Take R}
    (h : ∀ calls earlier, Takes earlier fun tape => take (w.reading tape) ⟨calls, earlier.length⟩) :
    Acts w fun w => Take.action (take w) := by
  rintro ⟨calls, _⟩ earlier xs ys ⟨⟩
  exact h calls earlier (xs ++ ys)

/-- It records no draw. Instances find that for most primitives, far faster than a tactic. -/
class Silent (take : Take R) : Prop where
  draws : ∀ vs, (take vs).draws = []

namespace Silent

instance {next : Bool → Take R} [h : ∀ b, Silent (next b)] : Silent (.bool next) :=
  ⟨by rintro (_ | ⟨v, rest⟩); rfl; cases v <;> first | rfl | exact (h _).draws rest⟩

instance {next : Int → Take R} [h : ∀ n, Silent (next n)] : Silent (.int next) :=
  ⟨by rintro (_ | ⟨v, rest⟩); rfl; cases v <;> first | rfl | exact (h _).draws rest⟩

instance {next : R → Take R} [h : ∀ x, Silent (next x)] : Silent (.real next) :=
  ⟨by rintro (_ | ⟨v, rest⟩); rfl; cases v <;> first | rfl | exact (h _).draws rest⟩

instance {next : List Int → Take R} [h : ∀ v, Silent (next v)] : Silent (.ints next) :=
  ⟨by rintro (_ | ⟨v, rest⟩); rfl; cases v <;> first | rfl | exact (h _).draws rest⟩

instance {next : Table → Take R} [h : ∀ v, Silent (next v)] : Silent (.table next) :=
  ⟨by rintro (_ | ⟨v, rest⟩); rfl; exact (h _).draws rest⟩

instance {outs : List (Val R)} {result} : Silent (.done (some ⟨outs, result, []⟩)) :=
  ⟨by rintro (_ | _) <;> rfl⟩

instance {value : Option β} {outs : β → List (Val R)} {result : β → Val R} :
    Silent (.done (value.map fun r => ⟨outs r, result r, []⟩)) :=
  ⟨by rintro (_ | _) <;> cases value <;> rfl⟩

end Silent

theorem Acts.silent (take : Take R) [h : Silent take] : Acts w fun _ => Take.action fun _ => take :=
  fun _ _ _ _ _ => .quiet (h.draws _)

variable [OrderedField R]

-- So that an attempt which does not fit fails at once.
attribute [local irreducible] Takes Take.done in
/-- A primitive that asks the world takes its arguments one by one, and ends in one of five ways. -/
theorem primitive_acts (p : Prim) : Acts (R := R) w (Prim.action · p) := by
  induction p
  all_goals first
    | apply Acts.silent
    | refine .taking fun _ _ => ?_
      repeat
        with_reducible first | apply Takes.int | apply Takes.ints
        intro _
      first
      | (with_reducible apply Takes.returning); exact fun _ => rfl
      | apply Takes.select
      | apply Takes.once (max 0); nofun
      | apply Takes.once id; nofun
      | apply Takes.each; decide

theorem library_reads (w : World) : AllRead (R := R) fun tape => Prim.action (w.reading tape) :=
  primitive_acts

theorem outside_reads (outside : Outside R)
    (silent : ∀ k now xs ys, (outside.external k now xs ys).draws = []) :
    AllRead fun tape => Outside.action ⟨outside.world.reading tape, outside.external⟩
  | .library p => library_reads outside.world p
  | .external k => fun now _ xs ys _ => .quiet (silent k now xs ys)

end Forte.Privacy
