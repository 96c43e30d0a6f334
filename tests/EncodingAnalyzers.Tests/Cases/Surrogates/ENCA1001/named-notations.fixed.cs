using System.Linq;
using System.Text;

public static class Subject
{
    public static string ToIdentifier(string text) => string.Concat(text.EnumerateRunes().Select(c => Rune.IsLetterOrDigit(c) ? c : new Rune('_')));

    public static string LowerAscii(string header) => string.Concat(header.EnumerateRunes().Select(Rune.ToLowerInvariant));
}
