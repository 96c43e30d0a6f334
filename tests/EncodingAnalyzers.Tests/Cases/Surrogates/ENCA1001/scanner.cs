// doubtful: 1
// repaired: string.Join("|", Subject.Words(Han + "a " + Emoji + "b")) == Han + "a|b"
// kept: string.Join("|", Subject.Words("ab \uD800")) == "ab"
using System.Collections.Generic;

public static class Subject
{
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        var at = 0;
        while (at < text.Length)
        {
            if ({|ENCA1001:char.IsLetter(text[at])|})
            {
                var start = at;
                while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] == '_')) at++;
                words.Add(text.Substring(start, at - start));
            }
            else
            {
                at++;
            }
        }

        return words;
    }
}
