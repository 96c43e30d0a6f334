// legacy: unfixed
// repaired: Subject.Backwards("a😀") == "😀a" && Subject.Prepended("a😀") == "😀a" && Subject.Inserted("a😀") == "😀a" && Subject.Unique("😀😁😀") == "😀😁"
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    public static string Backwards(string text)
    {
        var result = new StringBuilder();
        for (var i = text.Length - 1; i >= 0; i--) {|ENCA1003:result.Append(text[i])|};
        return result.ToString();
    }

    public static string Prepended(string text)
    {
        var result = "";
        foreach (var c in text) {|ENCA1003:result = c + result|};
        return result;
    }

    public static string Inserted(string text)
    {
        var result = new StringBuilder();
        for (var i = 0; i < text.Length; i++) {|ENCA1003:result.Insert(0, text[i])|};
        return result.ToString();
    }

    public static string Unique(string text)
    {
        var seen = new HashSet<char>();
        var result = new StringBuilder();
        foreach (var c in text)
        {
            if (seen.Add(c)) {|ENCA1003:result.Append(c)|};
        }

        return result.ToString();
    }
}
