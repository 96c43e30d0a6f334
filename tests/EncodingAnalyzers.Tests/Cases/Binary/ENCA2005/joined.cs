// repaired: Subject.Selected([1, 171]) == "01AB" && Subject.Added([1]) == "01" && Subject.Composite([1]) == "01" && Subject.Radix([1]) == "01"
// repaired: Subject.Words([1]) == "00000001" && Subject.Colour(1, 2, 3) == "#010203" && Subject.Percent(10) == "%0A"
using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Selected(byte[] digest) => string.Concat(digest.Select(b => {|ENCA2005:b.ToString("X")|}));

    public static string Added(byte[] digest)
    {
        var hex = "";
        for (var i = 0; i < digest.Length; i++) hex += $"{{|ENCA2005:digest[i]|}:x}";
        return hex;
    }

    public static string Composite(byte[] digest)
    {
        var hex = new StringBuilder();
        foreach (var b in digest) hex.AppendFormat("{0:x}", {|ENCA2005:b|});
        return hex.ToString();
    }

    public static string Radix(byte[] digest) => string.Join("", digest.Select(b => {|ENCA2005:Convert.ToString(b, 16)|}.ToUpperInvariant()));

    public static string Words(uint[] state)
    {
        var hex = new StringBuilder();
        foreach (var word in state) hex.Append({|ENCA2005:word.ToString("x")|});
        return hex.ToString();
    }

    public static string Colour(byte red, byte green, byte blue) => $"#{{|ENCA2005:red|}:X}{{|ENCA2005:green|}:X}{{|ENCA2005:blue|}:X}";

    public static string Percent(byte unit) => string.Format("%{0:X}", {|ENCA2005:unit|});
}
