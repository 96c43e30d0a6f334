using System.Net.Http;
using System.Net.Http.Headers;
using System.Text;

public static class Subject
{
    private const string Western = "iso-8859-1";

    public static Encoding Wide() => Encoding.GetEncoding("utf-16");

    public static Encoding Shared() => Encoding.GetEncoding(Western, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    public static Encoding Named() => Lookup("utf-8");

    private static Encoding Lookup(string name) => Encoding.GetEncoding(name);

    public static string Header => "application/json; charset=utf-8";

    public static HttpContent Body()
    {
        var content = new ByteArrayContent(new byte[0]);
        content.Headers.ContentType = new MediaTypeHeaderValue("text/plain") { CharSet = "utf-8" };
        return content;
    }
}
