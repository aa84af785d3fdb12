namespace Forte

inductive Count : Type
  | zero : Count
  | next : Count → Count

inductive AtMost : Count → Count → Prop
  | same (n : Count) : AtMost n n
  | step {m n : Count} : AtMost m n → AtMost m n.next

end Forte
