// targets: net10.0
using System.IO;
using System.Net.Http;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Text.Json;
using System.Threading.Tasks;
using System.Xml;

public static class Subject
{
    public static async Task<int[]> Fetch(HttpResponseMessage response)
    {
        var body = await response.Content.ReadAsStringAsync();
        return JsonSerializer.Deserialize<int[]>(new MemoryStream(Encoding.UTF8.GetBytes(body)));
    }

    public static XmlReader Open(Stream reply)
    {
        var body = new StreamReader(reply, Encoding.UTF8).ReadToEnd();
        return JsonReaderWriterFactory.CreateJsonReader(Encoding.UTF8.GetBytes(body), new XmlDictionaryReaderQuotas());
    }

    public static void CopyKind(BinaryReader source, Stream target)
    {
        var kind = Encoding.UTF8.GetString(source.ReadBytes(4));
        target.Write(Encoding.UTF8.GetBytes(kind));
    }
}
