using System;
using System.IO;
using System.Net.Http;
using System.Text;
using System.Text.Json;
using System.Threading.Tasks;

public static class Subject
{
    public static async Task<string> Later(string path)
    {
        var bytes = await File.ReadAllBytesAsync(path);
        return Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
    }

    public static int Parsed(string path) => JsonDocument.Parse(File.ReadAllText(path, Encoding.UTF8)).RootElement.GetInt32();

    public static int Typed(string path)
    {
        var json = File.ReadAllBytes(path);
        return JsonSerializer.Deserialize<int>(Encoding.UTF8.GetString(json).TrimStart('\uFEFF'));
    }

    public static string Copied(string path)
    {
        using var file = File.OpenRead(path);
        var copy = new MemoryStream();
        file.CopyTo(copy);
        return Encoding.UTF8.GetString(copy.ToArray()).TrimStart('\uFEFF');
    }

    public static async Task<string> Response(HttpContent content) => Encoding.UTF8.GetString(await content.ReadAsByteArrayAsync()).TrimStart('\uFEFF');

    public static string Stripped(string text) => text.StartsWith("\uFEFF", StringComparison.Ordinal) ? text[1..] : text;
}
