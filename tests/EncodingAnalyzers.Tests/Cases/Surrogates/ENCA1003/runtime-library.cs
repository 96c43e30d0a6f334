// runtime: referenced
// repaired: Subject.Mirror("a😀") == "😀a"
// choice: Graphemes Subject.Mirror("ae\u0301") == "e\u0301a"
using System.Linq;

public static class Subject
{
    public static string Mirror(string text) => new string({|ENCA1003:text.Reverse()|}.ToArray());
}
