// doubtful: 1
// legacy: differs
// repaired: Subject.IsWord(Han + "a")
// kept: !Subject.IsWord("a1")
public static class Subject
{
    public static bool IsWord(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (!{|ENCA1001:char.IsLetter(c)|}) return false;
        }

        return true;
    }
}
