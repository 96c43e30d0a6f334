using System.Collections.Generic;

public static class Subject
{
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        var at = 0;
        while (at < text.Length)
        {
            if (char.IsLetter(text, at))
            {
                var start = at;
                while (at < text.Length && (char.IsLetterOrDigit(text, at) || text[at] == '_')) at += char.IsSurrogatePair(text, at) ? 2 : 1;
                words.Add(text.Substring(start, at - start));
            }
            else
            {
                at += char.IsSurrogatePair(text, at) ? 2 : 1;
            }
        }

        return words;
    }
}
