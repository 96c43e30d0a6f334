// targets: net10.0
using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static IEnumerable<int> Points(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            int point = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                point = {|ENCA1010:char.ConvertToUtf32(text[i], text[i + 1])|};
                i++;
            }

            yield return point;
        }
    }

    public static int Highest(string text)
    {
        var highest = 0;
        for (var i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1)
        {
            var point = {|ENCA1010:char.ConvertToUtf32(text, i)|};
            highest = Math.Max(highest, point);
        }

        return highest;
    }
}
