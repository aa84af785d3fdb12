import Forte.Spec.Library.Reference
/-!
# Closures of one row

`pyforte/calculus/rows.py` is this file's twin. A row expression is total, over unbounded integers.
-/
namespace Forte
set_option genInjectivity false

/-- `div` and `rem` are Rust's, and 0 for a zero divisor. A comparison gives 0 or 1. -/
inductive RowOp
  | add | sub | mul | div | rem | min | max | lt | le | eq

set_option genCtorIdx false in
/-- `bound 0` is the value of the innermost `bind`. An entry that is not there is 0. -/
inductive RowExpr
  | field (n : Nat)
  | captured (n : Nat)
  | bound (n : Nat)
  | number (n : Int)
  | bind (value body : RowExpr)
  | choose (test yes no : RowExpr)
  | binary (op : RowOp) (a b : RowExpr)
  | wrap (lo hi : Int) (e : RowExpr)

/-- What each operator computes. -/
noncomputable def RowOp.eval (a b : Int) : RowOp → Int
  | .add => a + b
  | .sub => a - b
  | .mul => a * b
  | .div => a.tdiv b
  | .rem => if b = 0 then 0 else a.tmod b
  | .min => Forte.min a b
  | .max => Forte.max a b
  | .lt => if a < b then 1 else 0
  | .le => if a ≤ b then 1 else 0
  | .eq => if a = b then 1 else 0

/-- The value at a row, given the public integers that are captured and the values of the `bind`s. -/
noncomputable def RowExpr.eval (publics : List Int) (row : Row) (values : List Int) : RowExpr → Int
  | .field n => row.getD n 0
  | .captured n => publics.getD n 0
  | .bound n => values.getD n 0
  | .number n => n
  | .bind value body => body.eval publics row (value.eval publics row values :: values)
  | .choose test yes no =>
    if test.eval publics row values = 0 then no.eval publics row values
    else yes.eval publics row values
  | .binary op a b => op.eval (a.eval publics row values) (b.eval publics row values)
  | .wrap lo hi e => Ref.wrap lo hi (e.eval publics row values)

/-- Any function of the captured integers and one row. The leaves hold for all of them. -/
abbrev RowFunction := List Int → Row → Int

/-- A closure has one part for each number that it gives: a test, a key and a value, or a vector's
entries. -/
noncomputable def closureOf (parts : List RowExpr) : List RowFunction :=
  parts.map fun e publics row => e.eval publics row []

end Forte
