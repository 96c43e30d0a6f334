using System.Text.RegularExpressions;

public static class Subject
{
    private const string Marks = "(?:😀|[\\-a])";

    public static string Mixed(string text) => Regex.Replace(text, Marks, "");

    public static string Range(string text) => new Regex("(?:\\uD83D[\\uDE00-\\uDE4F])+").Replace(text, "");

    public static string Wide(string text) => Regex.Replace(text, "(?:\\uD83C[\\uDF00-\\uDFFF]|\\uD83D[\\uDC00-\\uDFFF]|\\uD83E[\\uDC00-\\uDDFF])", "");

    public static string Negated(string text) => Regex.Replace(text, "(?:(?!😀)[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]|[^\\uD800-\\uDFFF])", "?");

    public static bool Optional(string text) => Regex.IsMatch(text, pattern: "^a(?:😀)?$");

    public static string Escaped(string text) => Regex.Replace(text, @"(?:\uD83D\uDE00)", "");

    public static bool Five(string text) => Regex.IsMatch(text, @"^\uD83D\uDE00$");

    public static string Smile() => "\U0001F600";

    public static string Everything(string text) => Regex.Replace(text, @"(?:[\uD800-\uDBFF][\uDC00-\uDFFF])", "");
}
