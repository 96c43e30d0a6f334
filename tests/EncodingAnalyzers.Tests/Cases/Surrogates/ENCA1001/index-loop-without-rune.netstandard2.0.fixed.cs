public static class Subject
{
    public static bool IsWord(string text)
    {
        for (int i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1)
        {
            if (!char.IsLetter(text, i)) return false;
        }

        return true;
    }
}
