// doubtful: 2
// legacy: unfixed
// repaired: Subject.IsName(Han + "'") && Subject.IsTag(Han + "#")
// repaired: Subject.Folded(Capital) == Small
// kept: Subject.IsTagPart('#') && Subject.StartsTag("#a") && !Subject.IsName("a1")
using System.IO;
using System.Linq;

public static class Subject
{
    public static bool IsName(string name) => name.All(IsNamePart);

    private static bool IsNamePart(char c) => {|ENCA1001:char.IsLetter(c)|} || c == '\'';

    public static bool IsTag(string tag)
    {
        foreach (var c in tag)
        {
            if (!IsTagPart(c)) return false;
        }

        return true;
    }

    public static bool StartsTag(string text) => IsTagPart(text[0]);

    public static bool IsTagPart(char c)
    {
        return c == '#' || {|ENCA1001:char.IsLetterOrDigit(c)|};
    }

    public static string Folded(string text)
    {
        char Fold(char c) => c == ' ' ? '-' : {|ENCA1001:char.ToLowerInvariant(c)|};
        var writer = new StringWriter();
        foreach (var c in text) writer.Write(Fold(c));
        return writer.ToString();
    }
}
