using System.IO;
using System.Net.Http;
using System.Text;

public static class Subject
{
    public static void Save(string path, string text) => File.WriteAllText(path, text, new UTF8Encoding(false));

    public static void Send(Stream stream, string text)
    {
        using (var writer = new StreamWriter(stream, new UTF8Encoding(false))) writer.Write(text);
    }

    public static string Load(string path) => File.ReadAllText(path, Encoding.UTF8);

    public static HttpContent Body(string json) => new StringContent(json, Encoding.UTF8);
}
