using System;
using System.Collections.Generic;
using System.Linq;

public static class Subject
{
    public static string Singular(string name) => name.Length > 4 && name.EndsWith("List", StringComparison.Ordinal) ? name.Substring(0, name.Length - 4) : name;

    public static IEnumerable<string> FirstColumn(IEnumerable<string> lines)
    {
        var edge = -1;
        foreach (var line in lines)
        {
            if (edge < 0) edge = line.IndexOf('|');
            yield return string.Concat(line.Take(edge));
        }
    }
}
