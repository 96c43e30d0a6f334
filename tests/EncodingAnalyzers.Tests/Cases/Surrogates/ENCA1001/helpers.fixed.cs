using System;
using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static bool IsName(string name) => RunesOf(name).All(IsNamePart);

    private static bool IsNamePart(Rune c) => Rune.IsLetter(c) || c.Value == '\'';

    public static bool IsTag(string tag)
    {
        foreach (var c in tag.EnumerateRunes())
        {
            if (!IsTagPart(c)) return false;
        }

        return true;
    }

    public static bool StartsTag(string text) => IsTagPart(text[0]);

    public static bool IsTagPart(char c)
    {
        return c == '#' || char.IsLetterOrDigit(c);
    }

    private static bool IsTagPart(Rune c)
    {
        return c.Value == '#' || Rune.IsLetterOrDigit(c);
    }

    public static string Folded(string text)
    {
        Rune Fold(Rune c) => c.Value == ' ' ? new Rune('-') : Rune.ToLowerInvariant(c);
        var writer = new StringWriter();
        foreach (var c in text.EnumerateRunes()) writer.Write(Fold(c).ToString());
        return writer.ToString();
    }

    private static StringRuneEnumerator RunesOf(string source)
    {
        return source?.EnumerateRunes() ?? throw new ArgumentNullException(nameof(source));
    }
}
