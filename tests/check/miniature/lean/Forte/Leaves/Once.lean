import Forte.Algebra.Order
namespace Forte

theorem once (n : Count) : AtMost n.next n.next := atMost_self n.next
theorem once_tie : True := True.intro
theorem once_tight : True := True.intro

end Forte
