using System.Linq;

public static class Subject
{
    public static string ToIdentifier(string text) => new string(text.Select(c => char.IsLetterOrDigit(c) ? c : '_').ToArray());

    public static string LowerAscii(string header) => new string(header.Select(char.ToLowerInvariant).ToArray());
}
