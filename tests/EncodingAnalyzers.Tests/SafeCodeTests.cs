namespace EncodingAnalyzers.Tests;

/// <summary>Each row is correct code that draws nothing, beside the bug that it differs from in one fact.</summary>
public class SafeCodeTests
{
    [Theory]
    [InlineData(
        "percent-encoded",
        "byte[] Run(string a) => Encoding.ASCII.GetBytes(Uri.EscapeDataString(a));",
        "byte[] Run(string a) => Encoding.ASCII.GetBytes(a.Trim());"
    )]
    [InlineData(
        "Base64",
        "string Run(byte[] a) { var b = Convert.ToBase64String(a); return b.Length > 40 ? b[..40] : b; }",
        "string Run(byte[] a) { var b = Encoding.UTF8.GetString(a); return b.Length > 40 ? b[..40] : b; }"
    )]
    [InlineData(
        "cleaned by a pattern",
        "string Run(string a) { a = Regex.Replace(a, \"[^a-z]\", \"\"); return a.Length > 40 ? a[..40] : a; }",
        "string Run(string a) { a = Regex.Replace(a, \"[a-z]\", \"\"); return a.Length > 40 ? a[..40] : a; }"
    )]
    [InlineData(
        "matched by a pattern",
        "string Run(string a) { var b = Regex.Match(a, \"[0-9a-f]+\").Value; return b.Length > 40 ? b[..40] : b; }",
        "string Run(string a) { var b = Regex.Match(a, \".+\").Value; return b.Length > 40 ? b[..40] : b; }"
    )]
    [InlineData(
        "a code point through UTF-32",
        "string Run(int a) => Encoding.UTF32.GetString(BitConverter.GetBytes(a));",
        "string Run(Guid a) => Encoding.UTF32.GetString(a.ToByteArray());"
    )]
    [InlineData(
        "a separator that was just appended",
        "string Run(string[] all) { var s = \"\"; foreach (var a in all) s += a + \", \"; return s.Length > 2 ? s.Substring(0, s.Length - 2) : s; }",
        "string Run(string[] all) { var s = \"\"; foreach (var a in all) s += a + \", \"; return s.Length > 200 ? s.Substring(0, 200) : s; }"
    )]
    [InlineData(
        "an encoding that defaults to Latin-1",
        "void Go(Stream a) => Run(a); void Run(Stream a, Encoding e = null) { e ??= Encoding.Latin1; var b = new byte[99]; for (int n; (n = a.Read(b)) > 0;) Console.Write(e.GetString(b, 0, n)); }",
        "void Go(Stream a) => Run(a); void Run(Stream a, Encoding e = null) { e ??= Encoding.UTF8; var b = new byte[99]; for (int n; (n = a.Read(b)) > 0;) Console.Write(e.GetString(b, 0, n)); }"
    )]
    [InlineData(
        "overwritten",
        "void Run(HttpListenerResponse to, string a) { var b = Encoding.UTF8.GetBytes(a); to.ContentLength64 = a.Length; to.ContentLength64 = b.Length; to.OutputStream.Write(b); }",
        "void Run(HttpListenerResponse to, string a) { var b = Encoding.UTF8.GetBytes(a); to.ContentLength64 = a.Length; to.OutputStream.Write(b); }"
    )]
    [InlineData(
        "only searched for ASCII",
        "bool Run(string a) => Encoding.ASCII.GetString(File.ReadAllBytes(a)).Contains(\"charset\");",
        "bool Run(string a) => Encoding.ASCII.GetString(File.ReadAllBytes(a)).Contains(\"Köln\");"
    )]
    [InlineData(
        "accents stripped by a code page",
        "string Run(string a) => Encoding.ASCII.GetString(CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(a));",
        "string Run(string a) => Encoding.ASCII.GetString(Encoding.UTF8.GetBytes(a));"
    )]
    [InlineData(
        "a digest carried in Latin-1 through a helper",
        "byte[] Run(byte[] a) => Again(Encoding.Latin1.GetString(MD5.HashData(a)), Encoding.Latin1); static byte[] Again(string b, Encoding e) => MD5.HashData(e.GetBytes(b));",
        "byte[] Run(byte[] a) => Again(Encoding.Latin1.GetString(MD5.HashData(a)), Encoding.UTF8); static byte[] Again(string b, Encoding e) => MD5.HashData(e.GetBytes(b));"
    )]
    [InlineData(
        "bytes in a member whose readers can test its type",
        "object Held { get; private set; } public void Run(byte[] a) => Held = a; public override string ToString() => Held.ToString();",
        "void Run(byte[] a) => held = a; object held; public override string ToString() => held.ToString();"
    )]
    [InlineData(
        "settings that are changed before use",
        "void Go(NetworkStream a) => Run(a, new()); void Run(Stream a, System.Xml.XmlWriterSettings b) { b.Encoding = new UTF8Encoding(false); System.Xml.XmlWriter.Create(a, b).Flush(); }",
        "void Go(NetworkStream a) => Run(a, new()); void Run(Stream a, System.Xml.XmlWriterSettings b) { b.Indent = true; System.Xml.XmlWriter.Create(a, b).Flush(); }"
    )]
    [InlineData(
        "a test of the char at the cut",
        "string Run(string a) => a.Length > 30 && a[30] == ' ' ? a[..30] : a;",
        "string Run(string a) => a.Length > 30 && a[9] == ' ' ? a[..30] : a;"
    )]
    [InlineData(
        "an ending in two parts",
        "string Run(string a, string end) => a.Length > end.Length + 3 ? a.Substring(0, a.Length - end.Length - 3) : a;",
        "string Run(string a, string end) => a.Length > 80 ? a.Substring(0, 80 - end.Length - 3) : a;"
    )]
    [InlineData(
        "a guard ahead of a local function",
        "byte[] Run(string a) { if (!Ascii.IsValid(a)) return null; return Go(); byte[] Go() => Encoding.ASCII.GetBytes(a); }",
        "byte[] Run(string a) { if (a == null) return null; return Go(); byte[] Go() => Encoding.ASCII.GetBytes(a); }"
    )]
    public async Task OneFactSettlesIt(string fact, string correct, string bug)
    {
        Assert.Equal($"{fact}: ", $"{fact}: {await Snippet.Open(correct).LevelsAsync()}");
        Assert.EndsWith("Warning", await Snippet.Open(bug).LevelsAsync());
    }
}
