using System;
using System.Text;

public static class Subject
{
    public static string Year(string stamp)
    {
        if (stamp.Length < 4) throw new FormatException(stamp);
        return stamp.Substring(0, 4);
    }

    public static string ShortId(Guid id, int max)
    {
        var text = id.ToString("N");
        return text.Length > max ? text.Substring(0, max) : text;
    }

    public static string WithoutQuotes(string text) => text.Length > 2 ? text.Substring(1, text.Length - 2) : text;

    public static string WithoutSuffix(string text, string suffix) => text.Length > suffix.Length ? text.Substring(0, text.Length - suffix.Length) : text;

    public static int Prefix(string text) => int.Parse(text.Length > 3 ? text.Substring(0, 3) : text);

    public static string FirstLine(string text)
    {
        var end = text.IndexOf('\n');
        return end >= 0 && text.Length > end ? text.Substring(0, end) : text;
    }

    public static string WithoutComma(StringBuilder list)
    {
        if (list.Length > 2) list.Length -= 2;
        return list.ToString();
    }

    public static string Initial(string name) => name.Length > 1 ? name.Substring(0, 1).ToUpperInvariant() + name.Substring(1) : name;
}
