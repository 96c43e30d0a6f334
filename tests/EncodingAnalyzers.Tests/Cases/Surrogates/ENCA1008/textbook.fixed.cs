using System;
using System.Collections.Generic;

public static class Subject
{
    public static int Matrix(string a, string b)
    {
        if (a == null) throw new ArgumentNullException(nameof(a));
        var aPoints = ToCodePoints(a);
        var bPoints = ToCodePoints(b);
        var cells = new int[aPoints.Length + 1, bPoints.Length + 1];
        for (var i = 0; i <= aPoints.Length; i++) cells[i, 0] = i;
        for (var j = 0; j <= bPoints.Length; j++) cells[0, j] = j;
        for (var i = 1; i <= aPoints.Length; i++)
        {
            for (var j = 1; j <= bPoints.Length; j++)
            {
                var cost = aPoints[i - 1] == bPoints[j - 1] ? 0 : 1;
                cells[i, j] = Math.Min(Math.Min(cells[i - 1, j] + 1, cells[i, j - 1] + 1), cells[i - 1, j - 1] + cost);
            }
        }

        return cells[aPoints.Length, bPoints.Length];
    }

    public static int Rows(string source, string target)
    {
        var sourcePoints = ToCodePoints(source);
        var targetPoints = ToCodePoints(target);
        if (string.IsNullOrEmpty(source)) return targetPoints?.Length ?? 0;
        var previous = new int[targetPoints.Length + 1];
        for (var j = 0; j < previous.Length; j++) previous[j] = j;
        foreach (var unit in sourcePoints)
        {
            var current = new int[previous.Length];
            current[0] = previous[0] + 1;
            for (var j = 0; j < targetPoints.Length; j++) current[j + 1] = Math.Min(Math.Min(current[j], previous[j + 1]) + 1, previous[j] + (unit != targetPoints[j] ? 1 : 0));
            previous = current;
        }

        return previous[targetPoints.Length];
    }

    public static int Differences(string a, string b)
    {
        var aPoints = ToCodePoints(a);
        var bPoints = ToCodePoints(b);
        if (aPoints.Length != bPoints.Length) throw new ArgumentException("The lengths differ.");
        var count = 0;
        for (var i = 0; i < aPoints.Length; i++) count += aPoints[i] != bPoints[i] ? 1 : 0;
        return count;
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
