using System;
using System.Linq;
using System.Text;
using EncodingAnalyzers.Runtime;

public static class Subject
{
    public static string Key(string title)
    {
        var key = new StringBuilder();
        foreach (var c in title.EnumerateCodePoints())
        {
            if (CodePoint.IsLetter(c) || c.Value == ' ') key.Append((c.Value == ' ' ? new CodePoint('-') : CodePoint.ToLowerInvariant(c)).ToString());
        }

        return key.ToString();
    }

    public static int Capitals(string text) => text.EnumerateCodePoints().Count(CodePoint.IsUpper);

    public static int FirstOther(string text)
    {
        for (int i = 0, width; i < text.Length; i += width)
        {
            CodePoint.DecodeFromUtf16(text.AsSpan(i), out var rune, out width);
            if (!CodePoint.IsLetter(rune)) return i;
        }

        return -1;
    }
}
