public static class Subject
{
    public static string WithoutStars(string text)
    {
        for (var last = text.Length - 1; last >= 0; last--)
        {
            if (text[last] == '*') continue;
            if (last < text.Length - 1) text = text.Substring(0, last + 1);
            break;
        }

        return text;
    }

    public static string BeforeQuote(string text)
    {
        var at = IndexOfQuote(text);
        if ((uint)at >= (uint)text.Length) return text;
        return text.Substring(0, at);
    }

    private static int IndexOfQuote(string text) => text.IndexOf('"');
}
