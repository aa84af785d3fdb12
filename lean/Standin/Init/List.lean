prelude
import Init.Nat
/-! # Options and lists -/
universe u v w
variable {α : Type u} {β : Type v} {γ : Type w}

namespace Option
instance : Inhabited (Option α) := ⟨none⟩
protected def bind (o : Option α) (f : α → Option β) : Option β := o.casesOn none f
protected def map (f : α → β) (o : Option α) : Option β := o.casesOn none fun a => some (f a)
def getD (o : Option α) (d : α) : α := o.casesOn d fun a => a
def isSome (o : Option α) : Bool := o.casesOn false fun _ => true
instance [DecidableEq α] : DecidableEq (Option α)
  | none, none => isTrue rfl
  | some a, some b => decidable_of_iff (a = b) ⟨congrArg _, some.inj⟩
  | none, some _ | some _, none => isFalse nofun
end Option

namespace List
instance : Inhabited (List α) := ⟨[]⟩
/-! The kernel runs recursors fastest. Lean cannot compile one, and `extern` tells it not to try. -/
@[extern] def length (xs : List α) : Nat := xs.rec 0 fun _ _ n => n + 1
@[extern] protected def append (xs ys : List α) : List α := xs.rec ys fun x _ => cons x
instance : Append (List α) := ⟨List.append⟩
@[extern] def map (f : α → β) (xs : List α) : List β := xs.rec [] fun x _ => cons (f x)
def foldr (f : α → β → β) (init : β) : List α → β
  | [] => init
  | x :: xs => f x (foldr f init xs)
def foldl (f : α → β → α) (init : α) : List β → α
  | [] => init
  | x :: xs => foldl f (f init x) xs
/-- What the stock library writes `xs[n]?`. -/
@[extern] def get?Internal (xs : List α) : Nat → Option α :=
  xs.rec (fun _ => none) fun x _ later n => n.rec (some x) fun n _ => later n
def getD (xs : List α) (n : Nat) (d : α) : α := (get?Internal xs n).getD d
def headD : List α → α → α
  | [], d => d
  | x :: _, _ => x
def tail : List α → List α
  | [] => []
  | _ :: xs => xs
def isEmpty : List α → Bool
  | [] => true
  | _ :: _ => false
def set : List α → Nat → α → List α
  | _ :: xs, 0, a => a :: xs
  | x :: xs, n + 1, a => x :: set xs n a
  | [], _, _ => []
def take : Nat → List α → List α
  | 0, _ => []
  | _ + 1, [] => []
  | n + 1, x :: xs => x :: take n xs
def drop : Nat → List α → List α
  | 0, xs => xs
  | _ + 1, [] => []
  | n + 1, _ :: xs => drop n xs
def zipWith (f : α → β → γ) : List α → List β → List γ
  | x :: xs, y :: ys => f x y :: zipWith f xs ys
  | _, _ => []
def zip : List α → List β → List (α × β) := zipWith Prod.mk
def replicate : Nat → α → List α
  | 0, _ => []
  | n + 1, a => a :: replicate n a
def range (n : Nat) : List Nat := loop n []
where loop : Nat → List Nat → List Nat
  | 0, ns => ns
  | n + 1, ns => loop n (n :: ns)
@[extern] def filter (p : α → Bool) (xs : List α) : List α :=
  xs.rec [] fun x _ later => (p x).rec later (x :: later)
@[extern] def all (xs : List α) (p : α → Bool) : Bool := xs.rec true fun x _ later => p x && later
@[extern] def any (xs : List α) (p : α → Bool) : Bool := xs.rec false fun x _ later => p x || later
def reverseAux : List α → List α → List α
  | [], done => done
  | x :: xs, done => reverseAux xs (x :: done)
def reverse (xs : List α) : List α := reverseAux xs []

inductive Mem (a : α) : List α → Prop
  | head (xs : List α) : Mem a (a :: xs)
  | tail (b : α) {xs : List α} : Mem a xs → Mem a (b :: xs)
instance : Membership α (List α) := ⟨fun xs a => Mem a xs⟩
inductive Pairwise (r : α → α → Prop) : List α → Prop
  | nil : Pairwise r []
  | cons {a : α} {xs : List α} : (∀ b, b ∈ xs → r a b) → Pairwise r xs → Pairwise r (a :: xs)
def Nodup : List α → Prop := Pairwise (· ≠ ·)

instance hasDecEq [DecidableEq α] : (xs ys : List α) → Decidable (xs = ys)
  | [], [] => isTrue rfl
  | x :: xs, y :: ys =>
    have := hasDecEq xs ys
    decidable_of_iff (x = y ∧ xs = ys) (.of_eq (cons.injEq ..).symm)
  | [], _ :: _ | _ :: _, [] => isFalse nofun

/-! ## Equations -/
section
variable {a x : α} {xs ys : List α} {n : Nat}
theorem length_cons : length (a :: xs) = length xs + 1 := rfl
theorem nil_append (xs : List α) : [] ++ xs = xs := rfl
theorem cons_append : a :: xs ++ ys = a :: (xs ++ ys) := rfl
theorem map_cons {f : α → β} {a : α} {xs : List α} : map f (a :: xs) = f a :: map f xs := rfl
theorem foldl_cons {f : β → α → β} {b : β} : foldl f b (a :: xs) = foldl f (f b a) xs := rfl
theorem getD_nil : getD [] n a = a := rfl
theorem getD_cons_zero : getD (x :: xs) 0 a = x := rfl
theorem getD_cons_succ : getD (x :: xs) (n + 1) a = getD xs n a := rfl
theorem set_cons_zero : set (x :: xs) 0 a = a :: xs := rfl
theorem set_cons_succ : set (x :: xs) (n + 1) a = x :: set xs n a := rfl
theorem filter_cons {p : α → Bool} : filter p (x :: xs) = if p x then x :: filter p xs else filter p xs := by
  show (p x).rec (filter p xs) (x :: filter p xs) = (_ : List α)
  cases p x <;> rfl
theorem all_cons {p : α → Bool} : all (a :: xs) p = (p a && all xs p) := rfl
theorem any_cons {p : α → Bool} : any (a :: xs) p = (p a || any xs p) := rfl
end

/-! ## Appending and mapping -/
theorem append_nil (xs : List α) : xs ++ [] = xs := xs.rec rfl fun x _ => congrArg (cons x)
theorem append_assoc (xs ys zs : List α) : xs ++ ys ++ zs = xs ++ (ys ++ zs) := xs.rec rfl fun x _ => congrArg (cons x)
theorem map_append {f : α → β} {xs ys : List α} : map f (xs ++ ys) = map f xs ++ map f ys :=
  xs.rec rfl fun x _ => congrArg (cons (f x))
theorem map_map {g : β → γ} {f : α → β} {xs : List α} : map g (map f xs) = map (g ∘ f) xs :=
  xs.rec rfl fun x _ => congrArg (cons (g (f x)))
theorem map_id (xs : List α) : map id xs = xs := xs.rec rfl fun x _ => congrArg (cons x)
theorem take_append_drop : ∀ (n : Nat) (xs : List α), take n xs ++ drop n xs = xs
  | 0, _ | _ + 1, [] => rfl
  | n + 1, x :: xs => congrArg (cons x) (take_append_drop n xs)
private theorem loop_append : ∀ n xs ys, range.loop n (xs ++ ys) = range.loop n xs ++ ys
  | 0, _, _ => rfl
  | n + 1, xs, ys => loop_append n (n :: xs) ys
theorem range_succ {n : Nat} : range n.succ = range n ++ [n] := loop_append n [] [n]

/-! ## Lengths -/
theorem length_append {xs ys : List α} : length (xs ++ ys) = length xs + length ys :=
  xs.rec (Nat.zero_add _).symm fun _ _ ih => (congrArg Nat.succ ih).trans (Nat.succ_add ..).symm
theorem length_map {xs : List α} (f : α → β) : length (map f xs) = length xs := xs.rec rfl fun _ _ => congrArg Nat.succ
theorem length_replicate {n : Nat} {a : α} : length (replicate n a) = n := n.rec rfl fun _ => congrArg Nat.succ
theorem length_set : ∀ {xs : List α} {i : Nat} {a : α}, length (set xs i a) = length xs
  | [], _, _ | _ :: _, 0, _ => rfl
  | _ :: xs, i + 1, a => congrArg Nat.succ (@length_set xs i a)
theorem length_take : ∀ {i : Nat} {xs : List α}, length (take i xs) = min i (length xs)
  | 0, _ | _ + 1, [] => rfl
  | i + 1, _ :: xs => (congrArg Nat.succ (@length_take i xs)).trans (Nat.succ_min_succ ..).symm
theorem length_drop : ∀ {i : Nat} {xs : List α}, length (drop i xs) = length xs - i
  | 0, _ => rfl
  | _ + 1, [] => (Nat.zero_sub _).symm
  | i + 1, _ :: xs => (@length_drop i xs).trans (Nat.succ_sub_succ ..).symm
theorem eq_nil_of_length_eq_zero : ∀ {xs : List α}, length xs = 0 → xs = []
  | [], _ => rfl

/-! ## Membership -/
section
variable {a b : α} {xs ys : List α}
theorem forall_mem_nil (p : α → Prop) : ∀ x, x ∈ @nil α → p x := nofun
theorem mem_nil_iff (a : α) : a ∈ [] ↔ False := ⟨forall_mem_nil (fun _ => False) a, False.elim⟩
theorem mem_cons_self : a ∈ a :: xs := .head xs
theorem mem_cons_of_mem (b : α) {a : α} {xs : List α} : a ∈ xs → a ∈ b :: xs := .tail b
theorem mem_cons : a ∈ b :: xs ↔ a = b ∨ a ∈ xs :=
  ⟨fun | .head _ => .inl rfl | .tail _ h => .inr h, (·.elim (· ▸ .head xs) (.tail b))⟩
theorem mem_singleton : a ∈ [b] ↔ a = b := by rw [mem_cons, mem_nil_iff, or_false]
theorem forall_mem_cons {p : α → Prop} {a : α} {xs : List α} : (∀ x ∈ a :: xs, p x) ↔ p a ∧ ∀ x ∈ xs, p x :=
  ⟨fun h => ⟨h a (.head xs), fun x m => h x (.tail a m)⟩, fun h x m => (mem_cons.1 m).elim (· ▸ h.1) (h.2 x)⟩
theorem mem_append : a ∈ xs ++ ys ↔ a ∈ xs ∨ a ∈ ys := by
  induction xs with
  | nil => rw [nil_append, mem_nil_iff, false_or]
  | cons x xs ih => rw [cons_append, mem_cons, mem_cons, ih, or_assoc]
theorem mem_append_left (ys : List α) (h : a ∈ xs) : a ∈ xs ++ ys := mem_append.2 (.inl h)
theorem mem_map_of_mem {f : α → β} (h : a ∈ xs) : f a ∈ map f xs := h.rec (fun _ => .head _) fun _ _ _ => .tail _
theorem mem_map {b : β} {f : α → β} {xs : List α} : b ∈ map f xs ↔ ∃ a, a ∈ xs ∧ f a = b := by
  refine ⟨xs.rec nofun fun x _ ih h => ?_, fun ⟨_, h, e⟩ => e ▸ mem_map_of_mem h⟩
  exact (mem_cons.1 h).elim (fun e => ⟨x, .head _, e.symm⟩) fun h => (ih h).elim fun a k => ⟨a, .tail x k.1, k.2⟩
theorem mem_range {m n : Nat} : m ∈ range n ↔ m < n := by
  induction n with
  | zero => exact ⟨nofun, nofun⟩
  | succ n ih =>
    rw [range_succ, mem_append, ih, mem_singleton, Nat.lt_succ_iff]
    exact ⟨(·.elim Nat.le_of_lt Nat.le_of_eq), Nat.lt_or_eq_of_le⟩
theorem mem_of_mem_take {i : Nat} (h : a ∈ take i xs) : a ∈ xs := take_append_drop i xs ▸ mem_append_left _ h
theorem map_congr_left {f g : α → β} : (∀ a ∈ xs, f a = g a) → map f xs = map g xs :=
  xs.rec (fun _ => rfl) fun _ _ ih h => by
    rw [map_cons, map_cons, (forall_mem_cons.1 h).1, ih (forall_mem_cons.1 h).2]
theorem all_eq_true {p : α → Bool} : all xs p = true ↔ ∀ x ∈ xs, p x = true :=
  xs.rec ⟨fun _ => nofun, fun _ => rfl⟩ fun _ _ ih => by rw [all_cons, Bool.and_eq_true, forall_mem_cons, ih]
theorem nodup_cons : Nodup (a :: xs) ↔ a ∉ xs ∧ Nodup xs :=
  ⟨fun | .cons h t => ⟨(h a · rfl), t⟩, fun h => .cons (fun _ m e => h.1 (e ▸ m)) h.2⟩
end

instance decidableBAll (p : α → Prop) [DecidablePred p] (xs : List α) : Decidable (∀ x ∈ xs, p x) :=
  decidable_of_bool (xs.all fun x => decide (p x)) (by simp only [all_eq_true, decide_eq_true_eq])
instance [BEq α] [LawfulBEq α] (a : α) (xs : List α) : Decidable (a ∈ xs) :=
  decidable_of_bool (xs.any (a == ·))
    (xs.rec ⟨nofun, nofun⟩ fun _ _ ih => by rw [any_cons, Bool.or_eq_true, beq_iff_eq, mem_cons, ih])
instance nodupDecidable [DecidableEq α] : (xs : List α) → Decidable (Nodup xs)
  | [] => isTrue .nil
  | _ :: xs =>
    have := nodupDecidable xs
    decidable_of_iff _ nodup_cons.symm
end List
