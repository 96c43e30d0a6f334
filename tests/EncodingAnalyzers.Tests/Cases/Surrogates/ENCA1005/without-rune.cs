// legacy: differs
// repaired: Subject.Escaped("a😀") == "a%F0%9F%98%80" && Subject.First("😀a") == "%F0%9F%98%80" && Hex(Subject.Bytes("😀").Take(4)) == "F09F9880"
using System.Net;
using System.Text;

public static class Subject
{
    public static string Escaped(string text)
    {
        var result = new StringBuilder();
        for (var i = 0; i < text.Length; i++) result.Append(Encode({|ENCA1005:text.Substring(i, 1)|}));
        return result.ToString();
    }

    private static string Encode(string part) => WebUtility.UrlEncode(part);

    public static string First(string text) => Encode({|ENCA1005:text.Substring(0, 1)|});

    public static byte[] Bytes(string text)
    {
        var bytes = new byte[text.Length * 3];
        var used = 0;
        for (var i = 0; i < text.Length; i++) used += {|ENCA1005:Encoding.UTF8.GetBytes(text, i, 1, bytes, used)|};
        return bytes;
    }
}
