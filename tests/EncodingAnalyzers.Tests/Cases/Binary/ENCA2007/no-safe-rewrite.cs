// targets: net10.0 netstandard2.0
using System.IO;
using System.IO.Compression;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Threading.Tasks;

public static class Subject
{
    public static string Packed(byte[] data)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress, true)) gzip.Write(data, 0, data.Length);
        packed.Position = 0;
        return {|ENCA2007:new StreamReader(packed)|}.ReadToEnd();
    }

    public static string Opened(string folder) => {|ENCA2007:new StreamReader(File.OpenRead(folder + "/scan.pdf"), Encoding.ASCII)|}.ReadToEnd();

    public static async Task<string> Downloaded(HttpClient client, string host)
    {
        var response = await client.GetAsync($"https://{host}/logo.png");
        return await {|ENCA2007:response.Content.ReadAsStringAsync()|};
    }

    public static void Written(StreamWriter writer, byte[] data)
    {
        foreach (var b in SHA1.Create().ComputeHash(data)) {|ENCA2007:writer.Write((char)b)|};
    }
}
