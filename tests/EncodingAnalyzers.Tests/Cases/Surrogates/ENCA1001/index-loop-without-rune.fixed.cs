using System.Text;

public static class Subject
{
    public static bool IsWord(string text)
    {
        foreach (Rune c in text.EnumerateRunes())
        {
            if (!Rune.IsLetter(c)) return false;
        }

        return true;
    }
}
