// repaired: Subject.Weighted("😀", "😁") == Subject.Weighted("a", "b")
// remaining: 1
using System;
using System.Linq;

public static class Subject
{
    public static int Zipped(string a, string b) => a.Zip(b, (x, y) => {|ENCA1008:x != y|}).Count(differs => differs);

    public static int Weighted(string a, string b)
    {
        var cells = new int[a.Length + 1, b.Length + 1];
        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++) cells[i, j] = Math.Min(Math.Min(cells[i - 1, j], cells[i, j - 1]) + 1, cells[i - 1, j - 1] + ({|ENCA1008:a[i - 1] == b[j - 1]|} ? 0 : 2));
        }

        return cells[a.Length, b.Length];
    }
}
