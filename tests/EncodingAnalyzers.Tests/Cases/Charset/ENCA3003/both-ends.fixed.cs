using System.Text;

public static class Subject
{
    private static readonly Encoding Wire = Encoding.UTF8;

    public static byte[] Encode(string text) => Wire.GetBytes(text);

    public static string Decode(byte[] bytes) => Wire.GetString(bytes);
}
