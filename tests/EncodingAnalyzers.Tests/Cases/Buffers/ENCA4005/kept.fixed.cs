using System;
using System.IO;
using System.Linq;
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

    public static int Parsed(string path) => JsonDocument.Parse(WithoutBom(File.ReadAllBytes(path))).RootElement.GetInt32();

    public static int Typed(string path)
    {
        var json = File.ReadAllBytes(path);
        return JsonSerializer.Deserialize<int>(WithoutBom(json));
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

    private static byte[] WithoutBom(byte[] bytes)
    {
        var hasBom = bytes.Length >= 3 && bytes[0] == 0xEF && bytes[1] == 0xBB && bytes[2] == 0xBF;
        return hasBom ? bytes.Skip(3).ToArray() : bytes;
    }
}
