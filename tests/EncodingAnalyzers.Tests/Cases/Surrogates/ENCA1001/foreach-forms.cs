// legacy: unfixed
// repaired: Subject.Letters(Han + "a1") == 2
// repaired: Subject.Clean(Han + " a-" + Emoji) == Han + "_a-_"
// repaired: Subject.Whisper(Capital + "A") == Small + "a"
// repaired: Subject.Kinds(Han + Emoji + "1 ") == "L?D_"
// kept: Subject.Clean("a b-c") == "a_b-c" && Subject.Kinds("a1 !") == "LD_?"
using System.Collections.Generic;
using System.Text;

public static class Subject
{
    public static int Letters(string text)
    {
        var total = 0;
        foreach (char c in text.ToCharArray()) // every char
        {
            /* count it */
            if ({|ENCA1001:char.IsLetter(c)|}) total++;
        }

        return total;
    }

    public static string Clean(string name)
    {
        var clean = new StringBuilder();
        foreach (var c in name) clean.Append({|ENCA1001:char.IsLetterOrDigit(c)|} || "-.".IndexOf(c) >= 0 ? c : '_');
        return clean.ToString();
    }

    public static string Whisper(string text)
    {
        var result = new List<char>();
        foreach (var c in text)
        {
            char lower = {|ENCA1001:char.ToLower(c)|};
            result.Add(lower);
        }

        return new string(result.ToArray());
    }

    public static string Kinds(string text)
    {
        var kinds = "";
        foreach (var c in text)
        {
            switch (c)
            {
                case ' ':
                    kinds += "_";
                    break;
                default:
                    kinds += {|ENCA1001:char.IsLetter(c)|} ? "L" : char.IsDigit(c) ? "D" : "?";
                    break;
            }
        }

        return kinds;
    }
}
