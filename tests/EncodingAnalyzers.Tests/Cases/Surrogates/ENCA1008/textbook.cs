// repaired: Subject.Matrix("a😀", "a") == 1 && Subject.Rows("😀", "") == 1 && Subject.Differences("😀", "𝄢") == 1
// kept: Subject.Matrix("kitten", "sitting") == 3 && Subject.Rows(null, "ab") == 2 && Throws<ArgumentException>(() => Subject.Differences("a", ""))
using System;

public static class Subject
{
    public static int Matrix(string a, string b)
    {
        if (a == null) throw new ArgumentNullException(nameof(a));
        var cells = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++) cells[i, 0] = i;
        for (var j = 0; j <= b.Length; j++) cells[0, j] = j;
        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++)
            {
                var cost = {|ENCA1008:a[i - 1] == b[j - 1]|} ? 0 : 1;
                cells[i, j] = Math.Min(Math.Min(cells[i - 1, j] + 1, cells[i, j - 1] + 1), cells[i - 1, j - 1] + cost);
            }
        }

        return cells[a.Length, b.Length];
    }

    public static int Rows(string source, string target)
    {
        if (string.IsNullOrEmpty(source)) return target?.Length ?? 0;
        var previous = new int[target.Length + 1];
        for (var j = 0; j < previous.Length; j++) previous[j] = j;
        foreach (var unit in source)
        {
            var current = new int[previous.Length];
            current[0] = previous[0] + 1;
            for (var j = 0; j < target.Length; j++) current[j + 1] = Math.Min(Math.Min(current[j], previous[j + 1]) + 1, previous[j] + ({|ENCA1008:unit != target[j]|} ? 1 : 0));
            previous = current;
        }

        return previous[target.Length];
    }

    public static int Differences(string a, string b)
    {
        if (a.Length != b.Length) throw new ArgumentException("The lengths differ.");
        var count = 0;
        for (var i = 0; i < a.Length; i++) count += {|ENCA1008:a[i] != b[i]|} ? 1 : 0;
        return count;
    }
}
