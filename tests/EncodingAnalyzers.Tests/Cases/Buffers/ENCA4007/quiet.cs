using System.IO;
using System.Linq;
using System.Text;

public static class Subject
{
    public static byte[] WithPreamble(string text)
    {
        var encoding = new UTF8Encoding(true);
        return encoding.GetPreamble().Concat(encoding.GetBytes(text)).ToArray();
    }

    public static byte[] Strict(string text) => new UTF8Encoding(true, true).GetBytes(text);

    public static byte[] Usual(string text) => Encoding.UTF8.GetBytes(text).Concat(Encoding.Unicode.GetBytes(text)).ToArray();

    public static void ByWriter(string path, string text) => File.WriteAllText(path, text, new UTF8Encoding(true));
}
