// targets: netstandard2.0 net472
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static int Kilobytes(int high, int low) => (high << 10) + low;

    public static bool IsPair(string text, int at) => at + 1 < text.Length && char.IsHighSurrogate(text[at]) && char.IsLowSurrogate(text[at + 1]);

    public static IEnumerable<int> Points(string text)
    {
        for (var i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1) yield return char.ConvertToUtf32(text, i);
    }
}
