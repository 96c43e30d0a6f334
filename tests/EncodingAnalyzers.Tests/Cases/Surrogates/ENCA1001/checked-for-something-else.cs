// doubtful: 3
// repaired: Subject.IsName("\U00020BB7\u7530") && Subject.HasLetter("<\U00020BB7>") && Subject.IsTitle("\U00020BB7\u7530")
// targets: net10.0
using System.Linq;
using System.Text.RegularExpressions;

public static class Subject
{
    public static bool IsName(string name)
    {
        if (name.Length < 2 || name.Length > 40) return false;
        return name.All({|ENCA1001:char.IsLetter|});
    }

    public static bool HasLetter(string line) => Regex.Match(line, "<([^>]+)>").Groups[1].Value.Any({|ENCA1001:char.IsLetter|});

    public static bool IsTitle(string title)
    {
        if (!Regex.IsMatch(title, @"^\S+$")) return false;
        return title.All({|ENCA1001:char.IsLetter|});
    }
}
