public static class Subject
{
    public static bool IsWellFormed(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if ({|ENCA1007:char.IsHighSurrogate(text[i])|} && !char.IsLowSurrogate(text[++i])) return false;
        }

        return true;
    }
}
