using System.Globalization;
using System.IO;
using System.Text;

public static class Subject
{
    public static void Digits(Stream stream, int number)
    {
        var text = number.ToString(CultureInfo.InvariantCulture);
        stream.Write(Encoding.UTF8.GetBytes(text), 0, text.Length);
    }

    public static int Roomy(string text) => Encoding.UTF8.GetBytes(text, 0, text.Length, new byte[text.Length * 3], 0);

    public static int Maximal(string text) => Encoding.UTF8.GetBytes(text, 0, text.Length, new byte[Encoding.UTF8.GetMaxByteCount(text.Length)], 0);

    public static void Wide(Stream stream, string text) => stream.Write(Encoding.Unicode.GetBytes(text), 0, text.Length * 2);

    public static void Both(BinaryWriter writer, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        writer.Write(text.Length);
        writer.Write(bytes.Length);
        writer.Write(bytes);
    }

    public static string Report(string text) => string.Format("{0} chars in {1}", text.Length, Encoding.UTF8.GetBytes(text).Length);
}
