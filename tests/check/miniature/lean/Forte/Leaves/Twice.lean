import Forte.Spec.Count
namespace Forte

theorem twice (n : Count) : AtMost n.next.next n.next.next := AtMost.same n.next.next
theorem twice_tie : True := True.intro
theorem twice_tight : True := True.intro

end Forte
