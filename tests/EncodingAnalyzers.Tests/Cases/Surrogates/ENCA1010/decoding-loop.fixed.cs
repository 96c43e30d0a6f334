using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static IEnumerable<int> Points(string text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            var point = rune.Value;

            yield return point;
        }
    }

    public static int Highest(string text)
    {
        var highest = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            var point = rune.Value;
            highest = Math.Max(highest, point);
        }

        return highest;
    }
}
