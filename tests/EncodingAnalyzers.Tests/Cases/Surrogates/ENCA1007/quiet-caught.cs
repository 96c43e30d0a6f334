using System;

public static class Subject
{
    public static int CodePointAt(string text, int at)
    {
        if (!char.IsHighSurrogate(text[at])) return text[at];
        try
        {
            return char.ConvertToUtf32(text[at], text[at + 1]);
        }
        catch (IndexOutOfRangeException)
        {
            return 0xFFFD;
        }
    }
}
