// A file header.

namespace Game;

public class Rune
{
}

public static class Subject
{
    public static int Letters(string text)
    {
        var rune = 0;
        foreach (var rune2 in text.EnumerateRunes()) rune += System.Text.Rune.IsLetter(rune2) ? 1 : 0;
        return rune;
    }
}
