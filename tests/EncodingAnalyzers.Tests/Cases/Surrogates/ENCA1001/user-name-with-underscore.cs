// doubtful: 1
// repaired: Subject.IsAllowed("\U00020BB7_7")
// targets: net10.0
using System.Linq;

public static class Subject
{
    public static bool IsAllowed(string nickname) => nickname.All(c => {|ENCA1001:char.IsLetterOrDigit(c)|} || c == '_');
}
