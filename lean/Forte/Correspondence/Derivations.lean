import Forte.Algebra.Model
import Forte.Generated.Correspondence
/-!
# The model accepts the worked program

Each derivation is written out rule by rule. `plainly` takes the side conditions that computing
settles, so what is left to read is each call's instantiation, the invariant, the join, and the
solver's queries.
-/
namespace Forte.Flux.Example

noncomputable instance (k : Nat) (φ : Refinement) : Decidable (φ.InF k) :=
  by unfold Refinement.InF; infer_instance

noncomputable instance allInF (k : Nat) : (T : Refined) → Decidable (T.All (Refinement.InF k))
  | .sens _ _ φ => (inferInstance : Decidable (φ.InF k))
  | .pair T U => have := allInF k T; have := allInF k U
    (inferInstance : Decidable (T.All _ ∧ U.All _))
  | .unit | .bool _ | .indexed _ _ | .moved => isTrue trivial

noncomputable instance (k : Nat) (s : Signature) : Decidable (s.InF k) :=
  by unfold Signature.InF; infer_instance

variable {Δ : Context}

/-- An implication between two refinements of two atoms each. -/
theorem implied {a b c d : Atom} (inF : Refinement.InF 2 [c, d])
    (h : Entails Q Δ fun ρ => ∀ ν, a.Holds ρ ν → b.Holds ρ ν → c.Holds ρ ν ∧ d.Holds ρ ν) :
    Subtype Q 2 Δ (.sens .int [] [a, b]) (.sens .int [] [c, d]) :=
  .implies inF (fun _ _ => rfl) fun ρ facts ν holds =>
    have both := h ρ facts ν (holds.2 a (.head _)) (holds.2 b (.tail _ (.head _)))
    ⟨holds.1, List.forall_mem_cons.2 ⟨both.1, List.forall_mem_cons.2 ⟨both.2, nofun⟩⟩⟩

/-- `SInt[a, b]` is below `ν.a ≤ bound ∧ ν.b = 0`. -/
theorem bounded {a b bound : Ix} (h : Entails Q Δ fun ρ => a.eval ρ ≤ bound.eval ρ ∧ b.eval ρ = 0) :
    Subtype Q 2 Δ (.sens .int [] [⟨0, .eq, a⟩, ⟨1, .eq, b⟩]) (.sens .int [] (upTo bound)) :=
  implied (of_decide_eq_true rfl) fun ρ facts _ first second =>
    ⟨le_trans (le_of_eq first) (h ρ facts).1, Eq.trans second (h ρ facts).2⟩

theorem plainly {s : Signature} {zs Ts lent} (σ : List Ix)
    (computed : (findAll Δ.locals zs, σ.length, σ.map (Ix.subst (names Δ.scope)), s.outs.length,
      decide (s.InF 2 ∧ zs.Nodup)) = (some lent, s.given, σ, zs.length, true))
    (fits : Fits Q 2 Δ σ s.requires (.tuple Ts :: lent) (.tuple s.params :: s.borrowed)) :
    Calls Q 2 s zs Ts Δ (s.result.subst (σ ++ fresh Δ.scope s.chosen))
      ((Δ.assume s.chosen (s.ensures.map (Formula.subst (σ ++ fresh Δ.scope s.chosen)))).having
        (updateAll Δ.locals zs (s.outs.map (Refined.subst (σ ++ fresh Δ.scope s.chosen))))) := by
  simp only [Prod.mk.injEq] at computed
  obtain ⟨found, count, inScope, arity, decided⟩ := computed
  exact .mk σ count inScope (of_decide_eq_true decided).1 (of_decide_eq_true decided).2 arity found
    fits rfl

/-- Nothing is required, and the types are equal. -/
theorem same {σ ps Ts Us} (h : (ps, Ts) = ([], Us.map (Refined.subst σ))) :
    Fits Q 2 Δ σ ps Ts Us := by
  cases h; exact ⟨fun _ _ => trivial, .refl⟩

abbrev Judged := Checks Q 2 Prim.scheme (signatures 100)

/-- The arguments of a call, one after another. -/
theorem more {e rest T Ts Δ₁ Δ₂} (first : Judged Δ e T Δ₁) (others : Judged Δ₁ rest (.tuple Ts) Δ₂) :
    Judged Δ (.pair e rest) (.tuple (T :: Ts)) Δ₂ :=
  .pair first others

theorem done : Judged Δ (.lit .unit) (.tuple []) Δ := .lit

theorem add_clamped_sum_checks :
    ChecksFn Q 2 Prim.scheme (signatures 100) add_clamped_sum add_clamped_sum_signature := by
  let diameter (n : Nat) : Ix := .mul (.sub (.var 5) (.var 4)) (.var n)
  exact .mk [] (by decide +kernel) ⟨rfl, rfl⟩ rfl rfl rfl
    (.prim (more (.prim (more (.prim
        (more (.copy rfl trivial) (more (.copy rfl trivial) (more (.copy rfl trivial) done)))
        (plainly [.var 4, .var 5, .var 2, .var 3] rfl ⟨fun _ facts => facts, .refl⟩)) done)
      (plainly [.var 4, .var 5, .var 2, .var 3] rfl (same rfl))) done)
      (plainly [.var 0, .var 1, diameter 2, diameter 3] rfl (same rfl)))
    (same rfl)

/-! ## The loop -/

/-- The name 0 is `n` and the name 1 is `i`. `acc` is within `100·days`. -/
noncomputable def counting (facts : List Formula) (days : Ix) : Context :=
  ⟨2, facts ++ [.whole (.var 1), .whole (.var 0)],
    [(3, .indexed .int (.var 1)), (2, .sens .int [] (upTo (.mul (.lit 100) days))), (1, column),
      (0, .indexed .int (.var 0))]⟩

noncomputable def invariant : Context := counting [.le (.var 1) (.var 0)] (.var 1)

/-- Either branch leaves `acc` within `100·(i + 1)`. -/
noncomputable def join : Context := counting [.lt (.var 1) (.var 0)] (.add (.var 1) (.lit 1))

/-- One branch: open `acc` as the names 2 and 3, call through `&mut`, and weaken into the join. -/
theorem branch_checks (p : Formula) (hi : Int) (ordered : (0 : Q) ≤ ofInt hi)
    (narrow : (ofInt hi - 0) * 1 ≤ (100 : Q) * 1) :
    ∃ T Δ, Judged ((invariant.assume 0 [.lt (.var 1) (.var 0)]).assume 0 [p])
      (.call 0 [2] (.pair (.var 1) (.pair (.lit (.int 0)) (.pair (.lit (.int hi)) (.lit .unit)))))
      T Δ ∧ Weakens Q 2 2 T Δ .unit join := by
  refine ⟨_, _, .call (s := add_clamped_sum_signature) rfl
    (.openLocal 2 (more (.copy rfl trivial) (more .lit (more .lit done))) rfl .mk)
    (plainly [.var 2, .var 3, .lit 1, .lit 0, .lit 0, .lit hi] (by rfl)
      ⟨fun _ _ => ⟨ordered, trivial⟩, .refl⟩),
    [], rfl, rfl, ⟨rfl, rfl⟩, fun _ facts => ⟨facts.2.2.2.1, facts.2.2.2.2.2⟩,
    .pair .refl (.pair .refl (.pair (bounded fun ρ facts => ⟨?_, ?_⟩) .refl))⟩
  · show ρ 2 + _ ≤ 100 * (ρ 1 + 1)
    rewrite [mul_add]
    apply add_le_add facts.1 narrow
  · show ρ 3 + (ofInt hi - 0) * 0 = 0
    rw [mul_zero, add_zero]
    apply facts.2.1

theorem sum_days_checks :
    ChecksFn Q 2 Prim.scheme (signatures 100) sum_days (sum_days_signature 100) := by
  obtain ⟨_, _, yes, left⟩ :=
    branch_checks (.lt (.var 1) (.lit 5)) 100 (by decide +kernel) (by decide +kernel)
  obtain ⟨_, _, no, right⟩ :=
    branch_checks (.not (.lt (.var 1) (.lit 5))) 50 (by decide +kernel) (by decide +kernel)
  refine .mk [] (by decide +kernel) ⟨rfl, rfl⟩ rfl rfl rfl
    (.bind (.prim (more .lit done) (plainly [.lit 0] rfl (same rfl))) <|
      .bind .lit <|
      .seq (.loop invariant
        ⟨[.lit 0], rfl, rfl, ⟨rfl, rfl⟩, fun _ facts => ⟨facts.2.1, ⟨0, rfl⟩, facts.1, trivial⟩,
          .pair .refl (.pair .refl (.pair
            (bounded fun _ _ => ⟨le_of_eq (mul_zero _).symm, rfl⟩) .refl))⟩
        (.prim (more (.copy rfl trivial) (more (.copy rfl trivial) done))
          (plainly [.var 1, .var 0] rfl (same rfl)))
        (.seq (.branch join
            (.prim (more (.copy rfl trivial) (more .lit done))
              (plainly [.var 1, .lit 5] rfl (same rfl)))
            yes left no right) <|
          .assign (.prim (more (.copy rfl trivial) (more .lit done))
            (plainly [.var 1, .lit 1] rfl (same rfl))) rfl)
        ⟨[.add (.var 1) (.lit 1)], rfl, rfl, ⟨rfl, rfl⟩, fun _ facts =>
          ⟨Whole.add_one_le facts.2.1 facts.2.2.1 facts.1, Whole.add facts.2.1 ⟨1, rfl⟩, facts.2.2⟩,
          .refl⟩) <|
      .copy rfl trivial)
    ⟨fun _ _ => trivial, .pair (implied (by decide +kernel) fun _ facts _ bound zero =>
      ⟨le_trans bound (mul_le_mul_of_nonneg_left facts.2.1 ?_), zero⟩) .refl⟩
  exact ofInt_nonneg.2 (by decide)

/-- The sum's bound is opened as the names 0 and 1, so that the release can speak of them. -/
theorem release_week_checks :
    ChecksFn Q 2 Prim.scheme (signatures 100) release_week release_week_signature := by
  have split : (0 : Q) ≤ 1000000 ∧ (1000000 : Q) ≤ 2000000 ∧ True := by decide +kernel
  have week : Whole (7 : Q) ∧ (0 : Q) ≤ 7 ∧ True := ⟨⟨7, rfl⟩, by decide +kernel⟩
  have scale : (0 : Q) < 700 ∧ (100 : Q) * 7 ≤ 700 ∧ (0 : Q) ≤ 1000000 := by decide +kernel
  exact .mk [.var 2] (by decide +kernel) ⟨rfl, rfl⟩ rfl rfl rfl
    (.unpack [_, _] (.prim (more (.move rfl) (more .lit done))
        (plainly [.lit 2000000, .lit 1000000] rfl ⟨fun _ _ => split, .refl⟩)) rfl <|
      .prim (more (.openResult (.call (s := sum_days_signature 100) rfl
            (more .lit (more (.copy rfl trivial) done))
            (plainly [.lit 7] rfl ⟨fun _ _ => week, .refl⟩)) .mk)
          (more (.move rfl) (more .lit (more .lit done))))
        (plainly [.var 0, .lit 1000000, .lit 700, .lit 0] rfl
          ⟨fun _ facts => ⟨scale.1,
            mul_le_mul_of_nonneg_left (le_trans facts.1 scale.2.1) scale.2.2, trivial⟩,
          .pair (.pair (implied (by decide +kernel) fun _ facts _ first second =>
            ⟨Eq.trans first (mul_one _).symm, Eq.trans second facts.2.1⟩) .refl) .refl⟩))
    (same rfl)

theorem accepted : Accepts Q 2 Prim.scheme (signatures 100) program
  | 0, _, rfl => ⟨_, rfl, add_clamped_sum_checks⟩
  | 1, _, rfl => ⟨_, rfl, sum_days_checks⟩
  | 2, _, rfl => ⟨_, rfl, release_week_checks⟩
  | _ + 3, _, h => nomatch h

end Forte.Flux.Example
