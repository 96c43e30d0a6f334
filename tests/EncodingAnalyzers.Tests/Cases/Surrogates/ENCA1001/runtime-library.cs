// doubtful: 1
// targets: netstandard2.0 net472
// runtime: referenced
// repaired: Subject.Key(Capital + " b!") == Small + "-b"
// repaired: Subject.Capitals(Capital + "a") == 1 && Subject.FirstOther(Han + "!") == 2
// kept: Subject.Key("A b") == "a-b"
using System.Linq;
using System.Text;

public static class Subject
{
    public static string Key(string title)
    {
        var key = new StringBuilder();
        foreach (var c in title)
        {
            if ({|ENCA1001:char.IsLetter(c)|} || c == ' ') key.Append(c == ' ' ? '-' : char.ToLowerInvariant(c));
        }

        return key.ToString();
    }

    public static int Capitals(string text) => text.Count({|ENCA1001:char.IsUpper|});

    public static int FirstOther(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!{|ENCA1001:char.IsLetter(text[i])|}) return i;
        }

        return -1;
    }
}
