// doubtful: 1
// targets: net10.0
// repaired: WithFile([0xEF, 0xBB, 0xBF, 0x31], path => Subject.Later(path).Result + Subject.Parsed(path) + Subject.Typed(path) + Subject.Copied(path)) == "1111"
// repaired: Subject.Response(new ByteArrayContent([0xEF, 0xBB, 0xBF, 0x31])).Result.Length == 1 && Subject.Stripped("ab") == "ab"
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
        return {|ENCA4005:Encoding.UTF8.GetString(bytes)|};
    }

    public static int Parsed(string path) => {|ENCA4005:JsonDocument.Parse(File.ReadAllBytes(path))|}.RootElement.GetInt32();

    public static int Typed(string path)
    {
        var json = File.ReadAllBytes(path);
        return {|ENCA4005:JsonSerializer.Deserialize<int>(json)|};
    }

    public static string Copied(string path)
    {
        using var file = File.OpenRead(path);
        var copy = new MemoryStream();
        file.CopyTo(copy);
        return {|ENCA4005:Encoding.UTF8.GetString(copy.ToArray())|};
    }

    public static async Task<string> Response(HttpContent content) => {|ENCA4005:Encoding.UTF8.GetString(await content.ReadAsByteArrayAsync())|};

    public static string Stripped(string text) => {|ENCA4005:text.StartsWith("\uFEFF")|} ? text[1..] : text;
}
