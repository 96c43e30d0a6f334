using System.Diagnostics;
using System.IO;
using System.Net.Http;
using System.Text;
using System.Threading.Tasks;
using System.Xml;

public static class Subject
{
    public static void Text(Microsoft.AspNetCore.Http.HttpContext context)
    {
        using var writer = new StreamWriter(context.Response.Body, new UTF8Encoding(false));
        writer.Write("hi");
    }

    public static void Feed(Microsoft.AspNetCore.Http.HttpResponse response)
    {
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true };
        using var xml = XmlWriter.Create(response.BodyWriter.AsStream(), settings);
        xml.WriteElementString("feed", "");
    }

    public static HttpContent Request()
    {
        var body = new MemoryStream();
        using (var writer = new StreamWriter(body, new UTF8Encoding(false), leaveOpen: true)) writer.Write("hi");
        body.Position = 0;
        return new StreamContent(body);
    }

    public static ProcessStartInfo Start() => new() { StandardInputEncoding = new UTF8Encoding(false) };

    public sealed class Greeting : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, System.Net.TransportContext context)
        {
            await using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
            await writer.WriteAsync("hi");
        }

        protected override bool TryComputeLength(out long length) => (length = 0) > 0;
    }
}
