// doubtful: 1
// targets: net10.0
// references: aspnetcore
// repaired: Sent(body => Subject.Text(new Microsoft.AspNetCore.Http.DefaultHttpContext { Response = { Body = body } })) == "6869"
// repaired: Sent(body => Subject.Feed(new Microsoft.AspNetCore.Http.DefaultHttpContext { Response = { Body = body } }.Response)).StartsWith("3C3F")
// repaired: Hex(Subject.Request().ReadAsByteArrayAsync().Result) == "6869" && Hex(new Subject.Greeting().ReadAsByteArrayAsync().Result) == "6869" && Subject.Start().StandardInputEncoding.Preamble.IsEmpty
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
        using var writer = {|ENCA4006:new StreamWriter(context.Response.Body, Encoding.UTF8)|};
        writer.Write("hi");
    }

    public static void Feed(Microsoft.AspNetCore.Http.HttpResponse response)
    {
        var settings = new XmlWriterSettings { Indent = true };
        using var xml = {|ENCA4006:XmlWriter.Create(response.BodyWriter.AsStream(), settings)|};
        xml.WriteElementString("feed", "");
    }

    public static HttpContent Request()
    {
        var body = new MemoryStream();
        using (var writer = {|ENCA4006:new StreamWriter(body, Encoding.UTF8, leaveOpen: true)|}) writer.Write("hi");
        body.Position = 0;
        return new StreamContent(body);
    }

    public static ProcessStartInfo Start() => new() { {|ENCA4006:StandardInputEncoding = Encoding.UTF8|} };

    public sealed class Greeting : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, System.Net.TransportContext context)
        {
            await using var writer = {|ENCA4006:new StreamWriter(stream, Encoding.UTF8, leaveOpen: true)|};
            await writer.WriteAsync("hi");
        }

        protected override bool TryComputeLength(out long length) => (length = 0) > 0;
    }
}
