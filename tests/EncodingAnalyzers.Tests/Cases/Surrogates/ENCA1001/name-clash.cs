// targets: net10.0
// repaired: Game.Subject.Letters(Han) == 1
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
        for (var i = 0; i < text.Length; i++) rune += {|ENCA1001:char.IsLetter(text[i])|} ? 1 : 0;
        return rune;
    }
}
