using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static int Zipped(string a, string b) => a.Zip(b, (x, y) => x != y).Count(differs => differs);

    public static int Weighted(string a, string b)
    {
        var aPoints = ToCodePoints(a);
        var bPoints = ToCodePoints(b);
        var cells = new int[aPoints.Length + 1, bPoints.Length + 1];
        for (var i = 1; i <= aPoints.Length; i++)
        {
            for (var j = 1; j <= bPoints.Length; j++) cells[i, j] = Math.Min(Math.Min(cells[i - 1, j], cells[i, j - 1]) + 1, cells[i - 1, j - 1] + (aPoints[i - 1] == bPoints[j - 1] ? 0 : 2));
        }

        return cells[aPoints.Length, bPoints.Length];
    }

    private static int[] ToCodePoints(string text)
    {
        if (text == null)
        {
            return null;
        }

        var points = new List<int>(text.Length);
        var at = 0;
        while (at < text.Length)
        {
            var isPair = char.IsSurrogatePair(text, at);
            points.Add(isPair ? char.ConvertToUtf32(text, at) : text[at]);
            at += isPair ? 2 : 1;
        }

        return points.ToArray();
    }
}
