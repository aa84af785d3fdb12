prelude
import Init.Logic
/-! # Natural numbers

The kernel evaluates `Nat.mul`, `div`, `mod` and `gcd` on literals by name and trusts these
definitions to agree. -/
universe u
gen_injective_theorems% Nat
instance : Inhabited Nat := ⟨0⟩
instance instSubNat : Sub Nat := ⟨Nat.sub⟩

@[extern "lean_nat_mul"] protected def Nat.mul : (@& Nat) → (@& Nat) → Nat
  | _, 0 => 0
  | m, n + 1 => Nat.mul m n + m
instance instMulNat : Mul Nat := ⟨Nat.mul⟩

protected inductive Nat.le (n : Nat) : Nat → Prop
  | refl : Nat.le n n
  | step {m} : Nat.le n m → Nat.le n m.succ
protected def Nat.lt (n m : Nat) : Prop := Nat.le n.succ m
instance instLENat : LE Nat := ⟨Nat.le⟩
instance instLTNat : LT Nat := ⟨Nat.lt⟩

namespace Nat
@[extern "lean_nat_mod"] protected def mod : (@& Nat) → (@& Nat) → Nat
  | 0, _ => 0
  | m + 1, n => if Nat.mod m n + 1 = n then 0 else Nat.mod m n + 1
@[extern "lean_nat_div"] protected def div : (@& Nat) → (@& Nat) → Nat
  | 0, _ => 0
  | m + 1, n => if Nat.mod m n + 1 = n then Nat.div m n + 1 else Nat.div m n
instance instMod : Mod Nat := ⟨Nat.mod⟩
instance instDiv : Div Nat := ⟨Nat.div⟩

/-- Euclid's algorithm. The first number falls at each step, so it bounds the fuel. -/
private def euclid : Nat → Nat → Nat → Nat
  | 0, _, n => n
  | fuel + 1, m, n => if m = 0 then n else euclid fuel (n % m) m
@[extern "lean_nat_gcd"] def gcd (m n : @& Nat) : Nat := euclid m m n

/-! `induction` and `cases` show `0` and `n + 1`, not the constructors. -/
@[elab_as_elim, induction_eliminator] protected noncomputable abbrev recAux {motive : Nat → Sort u}
    (zero : motive 0) (succ : ∀ n, motive n → motive (n + 1)) (t : Nat) : motive t := Nat.rec zero succ t
@[elab_as_elim, cases_eliminator] protected abbrev casesAuxOn {motive : Nat → Sort u} (t : Nat)
    (zero : motive 0) (succ : ∀ n, motive (n + 1)) : motive t := Nat.casesOn t zero succ

/-! ## Sums and products -/
theorem zero_eq : Nat.zero = 0 := rfl
theorem succ_eq_add_one (n : Nat) : n.succ = n + 1 := rfl
theorem add_eq {m n : Nat} : Nat.add m n = m + n := rfl
theorem succ_ne_zero (n : Nat) : n.succ ≠ 0 := nofun
theorem ne_of_beq_eq_false {m n : Nat} (h : beq m n = false) : ¬m = n := of_decide_eq_false h
protected theorem zero_add : ∀ n : Nat, 0 + n = n
  | 0 => rfl
  | n + 1 => congrArg succ (Nat.zero_add n)
theorem succ_add : ∀ n m : Nat, succ n + m = succ (n + m)
  | _, 0 => rfl
  | n, m + 1 => congrArg succ (succ_add n m)
protected theorem add_comm : ∀ n m : Nat, n + m = m + n
  | n, 0 => (Nat.zero_add n).symm
  | n, m + 1 => (congrArg succ (Nat.add_comm n m)).trans (succ_add m n).symm
protected theorem add_assoc : ∀ n m k : Nat, n + m + k = n + (m + k)
  | _, _, 0 => rfl
  | n, m, k + 1 => congrArg succ (Nat.add_assoc n m k)
protected theorem add_right_comm (n m k : Nat) : n + m + k = n + k + m := by
  rw [Nat.add_assoc, Nat.add_comm m, Nat.add_assoc]
protected theorem add_right_cancel {n m k : Nat} (h : n + m = k + m) : n = k := by
  induction m with
  | zero => exact h
  | succ m ih => exact ih (succ.inj h)
theorem mul_succ (n m : Nat) : n * succ m = n * m + n := rfl
protected theorem zero_mul : ∀ n : Nat, 0 * n = 0
  | 0 => rfl
  | n + 1 => Nat.zero_mul n
theorem succ_mul (n m : Nat) : succ n * m = n * m + m := by
  induction m with
  | zero => rfl
  | succ m ih => rw [mul_succ, ih]; exact congrArg succ (Nat.add_right_comm ..)
protected theorem mul_comm : ∀ n m : Nat, n * m = m * n
  | n, 0 => (Nat.zero_mul n).symm
  | n, m + 1 => (congrArg (· + n) (Nat.mul_comm n m)).trans (succ_mul m n).symm
protected theorem mul_one (n : Nat) : n * 1 = n := Nat.zero_add n
protected theorem mul_add (n m : Nat) : ∀ k : Nat, n * (m + k) = n * m + n * k
  | 0 => rfl
  | k + 1 => (congrArg (· + n) (Nat.mul_add n m k)).trans (Nat.add_assoc ..)
protected theorem mul_assoc (n m : Nat) : ∀ k : Nat, n * m * k = n * (m * k)
  | 0 => rfl
  | k + 1 => (congrArg (· + n * m) (Nat.mul_assoc n m k)).trans (Nat.mul_add ..).symm

/-! ## Order -/
theorem le_succ (n : Nat) : n ≤ succ n := .step .refl
protected theorem le_of_eq {n m : Nat} (h : n = m) : n ≤ m := h ▸ .refl
protected theorem le_trans {n m k : Nat} (h : n ≤ m) (g : m ≤ k) : n ≤ k := g.rec h fun _ => .step
theorem zero_le (n : Nat) : 0 ≤ n := n.rec .refl fun _ => .step
theorem succ_le_succ {n m : Nat} (h : n ≤ m) : succ n ≤ succ m := h.rec .refl fun _ => .step
theorem le_of_succ_le {n m : Nat} (h : succ n ≤ m) : n ≤ m := Nat.le_trans n.le_succ h
theorem le_of_succ_le_succ {n m : Nat} : succ n ≤ succ m → n ≤ m
  | .refl => .refl
  | .step h => le_of_succ_le h
theorem not_succ_le_zero (n : Nat) : succ n ≤ 0 → False := nofun
theorem not_lt_zero (n : Nat) : ¬n < 0 := not_succ_le_zero n
theorem zero_lt_succ (n : Nat) : 0 < succ n := succ_le_succ n.zero_le
theorem succ_pos (n : Nat) : 0 < succ n := n.zero_lt_succ
theorem lt_succ_self (n : Nat) : n < succ n := .refl
theorem le_of_lt_succ {n m : Nat} : n < succ m → n ≤ m := le_of_succ_le_succ
theorem lt_succ_of_lt {n m : Nat} (h : n < m) : n < succ m := .step h
protected theorem le_of_lt {n m : Nat} : n < m → n ≤ m := le_of_succ_le
protected theorem lt_of_lt_of_le {n m k : Nat} : n < m → m ≤ k → n < k := Nat.le_trans
protected theorem lt_of_le_of_lt {n m k : Nat} (h : n ≤ m) : m < k → n < k := Nat.le_trans (succ_le_succ h)
protected theorem lt_trans {n m k : Nat} (h : n < m) : m < k → n < k := Nat.lt_of_le_of_lt (Nat.le_of_lt h)
instance : Trans (α := Nat) (· ≤ ·) (· ≤ ·) (· ≤ ·) := ⟨Nat.le_trans⟩
instance : Trans (α := Nat) (· < ·) (· ≤ ·) (· < ·) := ⟨Nat.lt_of_lt_of_le⟩
instance : Trans (α := Nat) (· ≤ ·) (· < ·) (· < ·) := ⟨Nat.lt_of_le_of_lt⟩
instance : Trans (α := Nat) (· < ·) (· < ·) (· < ·) := ⟨Nat.lt_trans⟩
protected theorem lt_irrefl (n : Nat) : ¬n < n :=
  n.rec (not_lt_zero 0) fun _ ih h => ih (le_of_succ_le_succ h)
theorem ne_of_lt {n m : Nat} (h : n < m) : n ≠ m := fun e => Nat.lt_irrefl m (e ▸ h)
theorem ne_of_gt {n m : Nat} (h : m < n) : n ≠ m := (Nat.ne_of_lt h).symm
protected theorem eq_or_lt_of_le {n m : Nat} : n ≤ m → n = m ∨ n < m
  | .refl => .inl rfl
  | .step h => .inr (succ_le_succ h)
protected theorem lt_or_eq_of_le {n m : Nat} (h : n ≤ m) : n < m ∨ n = m := (Nat.eq_or_lt_of_le h).symm
protected theorem lt_of_le_of_ne {n m : Nat} (h : n ≤ m) : ¬n = m → n < m := (Nat.eq_or_lt_of_le h).resolve_left
protected theorem lt_or_ge : ∀ n m : Nat, n < m ∨ n ≥ m
  | n, 0 => .inr n.zero_le
  | 0, m + 1 => .inl m.zero_lt_succ
  | n + 1, m + 1 => (Nat.lt_or_ge n m).imp succ_le_succ succ_le_succ
protected theorem le_total (n m : Nat) : n ≤ m ∨ m ≤ n := (n.lt_or_ge m).imp Nat.le_of_lt id
protected theorem not_le_of_gt {n m : Nat} (h : n > m) : ¬n ≤ m := fun g => Nat.lt_irrefl m (Nat.le_trans h g)
protected theorem le_of_not_lt {n m : Nat} : ¬n < m → m ≤ n := (n.lt_or_ge m).resolve_left
protected theorem not_lt {n m : Nat} : ¬n < m ↔ m ≤ n := ⟨Nat.le_of_not_lt, fun h g => Nat.not_le_of_gt g h⟩
protected theorem le_antisymm {n m : Nat} (h : n ≤ m) (g : m ≤ n) : n = m :=
  (Nat.eq_or_lt_of_le h).resolve_right (Nat.not_lt.2 g)
theorem le_of_ble_eq_true : ∀ {n m : Nat}, ble n m = true → n ≤ m
  | 0, m, _ => m.zero_le
  | n + 1, m + 1, h => succ_le_succ (@le_of_ble_eq_true n m h)
theorem ble_eq_true_of_le : ∀ {n m : Nat}, n ≤ m → ble n m = true
  | 0, _, _ => rfl
  | n + 1, m + 1, h => @ble_eq_true_of_le n m (le_of_succ_le_succ h)
theorem ble_eq {n m : Nat} : (ble n m = true) = (n ≤ m) := propext ⟨le_of_ble_eq_true, ble_eq_true_of_le⟩
def blt (n m : Nat) : Bool := ble n.succ m
@[extern "lean_nat_dec_le"] instance decLe (n m : @& Nat) : Decidable (n ≤ m) :=
  decidable_of_bool (ble n m) (.of_eq ble_eq)
@[extern "lean_nat_dec_lt"] instance decLt (n m : @& Nat) : Decidable (n < m) := decLe (succ n) m
instance : Max Nat := ⟨fun n m => if n ≤ m then m else n⟩
instance : Min Nat := ⟨fun n m => if n ≤ m then n else m⟩
protected theorem min_def {n m : Nat} : min n m = if n ≤ m then n else m := rfl
protected theorem min_eq_left {n m : Nat} (h : n ≤ m) : min n m = n := ite_eq_left h
protected theorem min_eq_right {n m : Nat} (h : m ≤ n) : min n m = m := by
  rw [Nat.min_def]; split; exact Nat.le_antisymm ‹_› h; rfl
theorem succ_min_succ (n m : Nat) : min (succ n) (succ m) = succ (min n m) :=
  (n.le_total m).elim (fun h => by rw [Nat.min_eq_left h, Nat.min_eq_left (succ_le_succ h)])
    fun h => by rw [Nat.min_eq_right h, Nat.min_eq_right (succ_le_succ h)]
theorem le_add_right (n k : Nat) : n ≤ n + k := k.rec .refl fun _ => .step
theorem le_add_left (n m : Nat) : n ≤ m + n := Nat.add_comm n m ▸ le_add_right n m
theorem le.dest {n m : Nat} (h : n ≤ m) : ∃ k, n + k = m :=
  h.rec ⟨0, rfl⟩ fun _ ⟨k, e⟩ => ⟨k + 1, congrArg succ e⟩
protected theorem add_le_add_iff_right {n m k : Nat} : n + k ≤ m + k ↔ n ≤ m :=
  k.rec .rfl fun _ ih => ⟨fun h => ih.1 (le_of_succ_le_succ h), fun h => succ_le_succ (ih.2 h)⟩
theorem succ_le_succ_iff {n m : Nat} : succ n ≤ succ m ↔ n ≤ m := ⟨le_of_succ_le_succ, succ_le_succ⟩
protected theorem lt_succ_iff {n m : Nat} : n < succ m ↔ n ≤ m := succ_le_succ_iff

/-! ## Differences -/
theorem succ_sub_succ (n : Nat) : ∀ m, succ n - succ m = n - m
  | 0 => rfl
  | m + 1 => congrArg pred (succ_sub_succ n m)
protected theorem add_sub_add_right (n k m : Nat) : n + k - (m + k) = n - m :=
  k.rec rfl fun _ ih => (succ_sub_succ ..).trans ih
protected theorem zero_sub (n : Nat) : 0 - n = 0 := n.rec rfl fun _ => congrArg pred
protected theorem add_sub_cancel (n m : Nat) : n + m - m = n := m.rec rfl fun _ ih => (succ_sub_succ ..).trans ih
protected theorem add_sub_cancel_left (n m : Nat) : n + m - n = m := by rw [n.add_comm, Nat.add_sub_cancel]
theorem add_sub_of_le {n m : Nat} (h : n ≤ m) : n + (m - n) = m := by
  obtain ⟨k, rfl⟩ := le.dest h; rw [Nat.add_sub_cancel_left]
protected theorem sub_add_cancel {n m : Nat} (h : m ≤ n) : n - m + m = n := (Nat.add_comm ..).trans (add_sub_of_le h)

/-! ## Division -/
theorem zero_mod (n : Nat) : 0 % n = 0 := rfl
protected theorem zero_div (n : Nat) : 0 / n = 0 := rfl
private theorem mod_step (m n : Nat) : (m + 1) % n = if m % n + 1 = n then 0 else m % n + 1 := rfl
private theorem div_step (m n : Nat) : (m + 1) / n = if m % n + 1 = n then m / n + 1 else m / n := rfl
theorem div_add_mod (m n : Nat) : n * (m / n) + m % n = m := by
  induction m with
  | zero => rfl
  | succ m ih =>
    rw [mod_step, div_step]
    split
    next full => exact (congrArg (n * (m / n) + ·) full.symm).trans (congrArg succ ih)
    next => exact congrArg succ ih
theorem mod_lt (m : Nat) {n : Nat} (h : 0 < n) : m % n < n := by
  induction m with
  | zero => exact h
  | succ m ih => rw [mod_step]; split; exact h; exact Nat.lt_of_le_of_ne ih ‹_›
theorem mod_zero (m : Nat) : m % 0 = m := by
  have h := div_add_mod m 0
  rw [Nat.zero_mul, Nat.zero_add] at h; exact h
protected theorem div_zero (m : Nat) : m / 0 = 0 := m.rec rfl fun _ ih => ih

private theorem euclid_fuel : ∀ {f g m : Nat} (n : Nat), m ≤ f → m ≤ g → euclid f m n = euclid g m n
  | f, g, 0, _, _, _ => by cases f <;> cases g <;> rfl
  | f + 1, g + 1, m + 1, n, hf, hg =>
    have less := mod_lt n m.succ_pos
    @euclid_fuel f g (n % (m + 1)) (m + 1) (le_of_lt_succ (Nat.le_trans less hf)) (le_of_lt_succ (Nat.le_trans less hg))
theorem gcd_zero_left (n : Nat) : gcd 0 n = n := rfl
theorem gcd_succ (m n : Nat) : gcd (succ m) n = gcd (n % succ m) (succ m) :=
  @euclid_fuel m _ (n % (m + 1)) (m + 1) (le_of_lt_succ (mod_lt n m.succ_pos)) .refl
attribute [irreducible] Nat.div Nat.mod gcd

/-! ## Lemmas with which `simp` cancels numerals on the two sides of `=`, `≤` and `-` -/
namespace Simproc
theorem add_le_gt (a : Nat) {b c : Nat} (h : b > c) : (a + b ≤ c) = False :=
  eq_false fun g => Nat.not_le_of_gt h (Nat.le_trans (le_add_left b a) g)
theorem add_eq_gt (a : Nat) {b c : Nat} (h : b > c) : (a + b = c) = False :=
  eq_false fun e => (add_le_gt a h).mp (Nat.le_of_eq e)
theorem eq_add_gt (a : Nat) (b : Nat) {c : Nat} (h : c > a) : (a = b + c) = False :=
  (propext eq_comm).trans (add_eq_gt b h)
theorem add_eq_le (a : Nat) {b c : Nat} (h : b ≤ c) : (a + b = c) = (a = c - b) :=
  propext ⟨fun e => by rw [← e, Nat.add_sub_cancel], fun e => by rw [e, Nat.sub_add_cancel h]⟩
theorem eq_add_le {a : Nat} (b : Nat) {c : Nat} (h : c ≤ a) : (a = b + c) = (b = a - c) :=
  (propext eq_comm).trans (add_eq_le b h)
private theorem shift (c : Nat) {b d : Nat} (h : b ≤ d) : c + d = c + (d - b) + b := by
  rw [Nat.add_assoc, Nat.sub_add_cancel h]
theorem add_eq_add_le (a c : Nat) {b d : Nat} (h : b ≤ d) : (a + b = c + d) = (a = c + (d - b)) := by
  rw [shift c h]; exact propext ⟨Nat.add_right_cancel, congrArg (· + b)⟩
theorem add_eq_add_ge (a c : Nat) {b d : Nat} (h : b ≥ d) : (a + b = c + d) = (a + (b - d) = c) := by
  rw [shift a h]; exact propext ⟨Nat.add_right_cancel, congrArg (· + d)⟩
theorem add_le_add_le (a c : Nat) {b d : Nat} (h : b ≤ d) : (a + b ≤ c + d) = (a ≤ c + (d - b)) := by
  rw [shift c h, Nat.add_le_add_iff_right]
theorem add_le_add_ge (a c : Nat) {b d : Nat} (h : b ≥ d) : (a + b ≤ c + d) = (a + (b - d) ≤ c) := by
  rw [shift a h, Nat.add_le_add_iff_right]
theorem add_le_le (a : Nat) {b c : Nat} (h : b ≤ c) : (a + b ≤ c) = (a ≤ c - b) := by
  rw [← @Nat.add_le_add_iff_right a (c - b) b, Nat.sub_add_cancel h]
theorem le_add_le (a b c : Nat) (h : a ≤ c) : (a ≤ b + c) = True := eq_true (Nat.le_trans h (le_add_left c b))
theorem le_add_ge (a b c : Nat) (h : a ≥ c) : (a ≤ b + c) = (a - c ≤ b) := by
  rw [← @Nat.add_le_add_iff_right (a - c) b c, Nat.sub_add_cancel h]
theorem add_sub_add_le (a c : Nat) {b d : Nat} (h : b ≤ d) : a + b - (c + d) = a - (c + (d - b)) := by
  rw [shift c h, Nat.add_sub_add_right]
theorem add_sub_add_ge (a c : Nat) {b d : Nat} (h : b ≥ d) : a + b - (c + d) = a + (b - d) - c := by
  rw [shift a h, Nat.add_sub_add_right]
theorem add_sub_le (a : Nat) {b c : Nat} (h : b ≤ c) : a + b - c = a - (c - b) := by
  rw [← Nat.add_sub_add_right a b (c - b), Nat.sub_add_cancel h]
end Simproc
protected theorem add_sub_assoc {m k : Nat} (h : k ≤ m) (n : Nat) : n + m - k = n + (m - k) := by
  rw [Simproc.shift n h, Nat.add_sub_cancel]
end Nat
