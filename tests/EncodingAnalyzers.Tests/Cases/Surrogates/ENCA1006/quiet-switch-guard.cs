// targets: net10.0
using System.Text;

public static class Subject
{
    public static void Write(string text, StringBuilder output)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (IsSign(rune.Value)) output.Append((char)rune.Value);
        }
    }

    private static bool IsSign(int value) => value switch
    {
        '+' or '-' => true,
        _ => false,
    };
}
