using System.Globalization;
using System.Linq;
using System.Net;

public static class Subject
{
    public static string Entities(string text) => string.Concat(WebUtility.HtmlEncode(text).Select(c => c > 127 ? $"&#{(int)c};" : c.ToString()));

    public static string Describe(NumberFormatInfo format) => string.Join(" ", format.NumberGroupSeparator.Select(c => $"U+{(int)c:X4}"));
}
