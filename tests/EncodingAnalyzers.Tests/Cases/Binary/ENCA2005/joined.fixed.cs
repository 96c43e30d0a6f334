using System;
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Selected(byte[] digest) => string.Concat(digest.Select(b => b.ToString("X2")));

    public static string Added(byte[] digest)
    {
        var hex = "";
        for (var i = 0; i < digest.Length; i++) hex += $"{digest[i]:x2}";
        return hex;
    }

    public static string Composite(byte[] digest)
    {
        var hex = new StringBuilder();
        foreach (var b in digest) hex.AppendFormat("{0:x2}", b);
        return hex.ToString();
    }

    public static string Radix(byte[] digest) => string.Join("", digest.Select(b => b.ToString("x2").ToUpperInvariant()));

    public static string Words(uint[] state)
    {
        var hex = new StringBuilder();
        foreach (var word in state) hex.Append(word.ToString("x8"));
        return hex.ToString();
    }

    public static string Colour(byte red, byte green, byte blue) => $"#{red:X2}{green:X2}{blue:X2}";

    public static string Percent(byte unit) => string.Format("%{0:X2}", unit);
}
