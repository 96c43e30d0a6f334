// targets: net10.0 netstandard2.0
using System.Collections.Generic;
using System.IO;
using System.Net.Http;
using System.Text;
using System.Threading.Tasks;

public class Subject
{
    private readonly Dictionary<string, string> cache = new Dictionary<string, string>();

    public void Put(string key, byte[] value) => cache[key] = {|ENCA2003:Encoding.UTF8.GetString(value)|};

    public byte[] Get(string key) => cache.TryGetValue(key, out var text) ? Encoding.UTF8.GetBytes(text) : null;

    public static async Task<HttpContent> Forward(HttpContent content) => new StringContent(await {|ENCA2003:content.ReadAsStringAsync()|});

    public static Stream Buffered(Stream body)
    {
        var text = {|ENCA2003:new StreamReader(body, Encoding.UTF8).ReadToEnd()|};
        return new MemoryStream(Encoding.UTF8.GetBytes(text));
    }
}
