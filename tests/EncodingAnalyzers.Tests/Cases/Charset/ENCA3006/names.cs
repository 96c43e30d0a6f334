// targets: net10.0 netstandard2.0
// repaired: Subject.Wide().CodePage == 1200 && Subject.Shared().CodePage == 28591 && Subject.Named().CodePage == 65001
// repaired: Subject.Header == "application/json; charset=utf-8" && Subject.Body().Headers.ContentType.CharSet == "utf-8"
using System.Net.Http;
using System.Net.Http.Headers;
using System.Text;

public static class Subject
{
    private const string Western = "latin-1";

    public static Encoding Wide() => {|ENCA3006:Encoding.GetEncoding("UTF16")|};

    public static Encoding Shared() => {|ENCA3006:Encoding.GetEncoding(Western, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)|};

    public static Encoding Named() => Lookup("utf_8");

    private static Encoding Lookup(string name) => {|ENCA3006:Encoding.GetEncoding(name)|};

    public static string Header => {|ENCA3006:"application/json; charset=utf8"|};

    public static HttpContent Body()
    {
        var content = new ByteArrayContent(new byte[0]);
        content.Headers.ContentType = new MediaTypeHeaderValue("text/plain") { {|ENCA3006:CharSet|} = "UTF8" };
        return content;
    }
}
