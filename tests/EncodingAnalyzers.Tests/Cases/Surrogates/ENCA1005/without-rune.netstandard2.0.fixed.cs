using System.Net;
using System.Text;

public static class Subject
{
    public static string Escaped(string text)
    {
        var result = new StringBuilder();
        for (var i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1) result.Append(Encode(text.Substring(i, char.IsSurrogatePair(text, i) ? 2 : 1)));
        return result.ToString();
    }

    private static string Encode(string part) => WebUtility.UrlEncode(part);

    public static string First(string text) => Encode(text.Substring(0, char.IsSurrogatePair(text, 0) ? 2 : 1));

    public static byte[] Bytes(string text)
    {
        var bytes = new byte[text.Length * 3];
        var used = 0;
        for (var i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1) used += Encoding.UTF8.GetBytes(text, i, char.IsSurrogatePair(text, i) ? 2 : 1, bytes, used);
        return bytes;
    }
}
