using System;

public static class Subject
{
    public static string Codewords(long value)
    {
        var words = new char[5];
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = (char)(value % 900);
            value /= 900;
        }

        Array.Reverse(words);
        return new string(words);
    }
}
