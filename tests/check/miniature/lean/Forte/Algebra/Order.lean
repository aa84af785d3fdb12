import Forte.Spec.Count
namespace Forte

theorem atMost_self (n : Count) : AtMost n n := AtMost.same n

end Forte
