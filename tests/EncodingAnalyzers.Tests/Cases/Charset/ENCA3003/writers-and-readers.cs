// repaired: Saved(path => Subject.Save(path, "é")) == "C3A9" && Sent(stream => Subject.Send(stream, "é")) == "C3A9"
// repaired: WithFile([0xC3, 0xA9], Subject.Load) == "é"
// repaired: Hex(Subject.Body("é").ReadAsByteArrayAsync().Result) == "C3A9"
// targets: net10.0 netstandard2.0
using System.IO;
using System.Net.Http;
using System.Text;

public static class Subject
{
    public static void Save(string path, string text) => {|ENCA3003:File.WriteAllText(path, text, Encoding.ASCII)|};

    public static void Send(Stream stream, string text)
    {
        using (var writer = {|ENCA3003:new StreamWriter(stream, Encoding.GetEncoding("us-ascii"))|}) writer.Write(text);
    }

    public static string Load(string path) => {|ENCA3003:File.ReadAllText(path, Encoding.ASCII)|};

    public static HttpContent Body(string json) => {|ENCA3003:new StringContent(json, Encoding.ASCII)|};
}
