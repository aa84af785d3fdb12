prelude
import Init.Nat
/-! # Options and lists -/
universe u v w
variable {α : Type u} {β : Type v} {γ : Type w}

namespace Option
instance : Inhabited (Option α) := ⟨none⟩
protected def bind : Option α → (α → Option β) → Option β
  | none, _ => none
  | some a, f => f a
protected def map (f : α → β) : Option α → Option β
  | none => none
  | some a => some (f a)
def getD : Option α → α → α
  | none, d => d
  | some a, _ => a
def isSome : Option α → Bool
  | none => false
  | some _ => true
instance [DecidableEq α] : DecidableEq (Option α)
  | none, none => isTrue rfl
  | some a, some b => decidable_of_iff (a = b) ⟨congrArg _, some.inj⟩
  | none, some _ | some _, none => isFalse nofun
end Option

namespace List
instance : Inhabited (List α) := ⟨[]⟩
def length : List α → Nat
  | [] => 0
  | _ :: xs => length xs + 1
protected def append : List α → List α → List α
  | [], ys => ys
  | x :: xs, ys => x :: List.append xs ys
instance : Append (List α) := ⟨List.append⟩
def map (f : α → β) : List α → List β
  | [] => []
  | x :: xs => f x :: map f xs
def foldr (f : α → β → β) (init : β) : List α → β
  | [] => init
  | x :: xs => f x (foldr f init xs)
def foldl (f : α → β → α) (init : α) : List β → α
  | [] => init
  | x :: xs => foldl f (f init x) xs
def getD : List α → Nat → α → α
  | [], _, d => d
  | x :: _, 0, _ => x
  | _ :: xs, n + 1, d => getD xs n d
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
def filter (p : α → Bool) : List α → List α
  | [] => []
  | x :: xs => match p x with
    | true => x :: filter p xs
    | false => filter p xs
def all : List α → (α → Bool) → Bool
  | [], _ => true
  | x :: xs, p => p x && all xs p
def any : List α → (α → Bool) → Bool
  | [], _ => false
  | x :: xs, p => p x || any xs p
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
end List
