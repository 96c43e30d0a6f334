namespace EncodingAnalyzers.Tests;

/// <summary>Each row is one fault in two forms: shown to get an input that goes wrong, and not.</summary>
public class DoubtfulTwinTests
{
    [Theory]
    [InlineData(
        "a filter needs less than a verdict",
        "string Run(Order order) => string.Concat(order.Note.Where(char.IsLetter));",
        "bool Run(Order order) => order.Note.Any(char.IsLetter);"
    )]
    [InlineData(
        "a count needs less than a search",
        "int Run(Order a) { var n = 0; foreach (var c in a.Note) if (char.IsLetter(c)) n++; return n; }",
        "int Run(Order a) { for (var i = 0; i < a.Note.Length; i++) if (char.IsLetter(a.Note[i])) return i; return -1; }"
    )]
    [InlineData(
        "the last word of a name",
        "int Run(string hostGreeting) => hostGreeting.Count(char.IsLetter);",
        "int Run(string hostName) => hostName.Count(char.IsLetter);"
    )]
    [InlineData(
        "a name on the way",
        "int Run(string text) { var line = text.Trim(); return line.Count(char.IsLetter); }",
        "int Run(string text) { var units = text.Trim(); return units.Count(char.IsLetter); }"
    )]
    [InlineData(
        "a tokenizer",
        "int Run(string s) { var n = 0; foreach (var c in s) if (c == '(' || char.IsLetter(c)) n++; return n; }",
        "int Run(string s) { var n = 0; foreach (var c in s) if (c == '(' || c == ')' || c == ';' || char.IsLetter(c)) n++; return n; }"
    )]
    [InlineData(
        "mapped to keep, or to compare",
        "void Run(char[] a) { for (var i = 0; i < a.Length; i++) a[i] = char.ToUpper(a[i]); }",
        "bool Run(string a, string b) { for (var i = 0; i < a.Length; i++) if (char.ToUpper(a[i]) != b[i]) return false; return true; }"
    )]
    [InlineData(
        "typed text, or an opaque call",
        "int Run() => Console.ReadLine().Count(char.IsLetter);",
        "int Run(Func<string> next) => next().Count(char.IsLetter);"
    )]
    [InlineData(
        "a parser",
        "int Greet(string text) => text.Count(char.IsLetter);",
        "int Parse(string text) => text.Count(char.IsLetter);"
    )]
    [InlineData(
        "a caller in sight",
        "int Go(string a) => Run(a); static int Run(string b) => b.Count(char.IsLetter);",
        "int Go(string a) => Run(a); public static int Run(string b) => b.Count(char.IsLetter);"
    )]
    [InlineData(
        "a field of a line",
        "int Run() => Console.ReadLine().Trim().Count(char.IsLetter);",
        "int Run() => Console.ReadLine().Split(',')[1].Count(char.IsLetter);"
    )]
    [InlineData(
        "a proven walk after a doubtful one",
        "int Run(string scheme, string a) => scheme.Count(char.IsLetter) + a.Count(char.IsLetter);",
        "int Run(string scheme, string host) => scheme.Count(char.IsLetter) + host.Count(char.IsLetter);"
    )]
    public Task Walks(string reason, string proven, string doubtful) =>
        AssertLoweredAsync("ENCA1001", reason, proven, doubtful);

    [Theory]
    [InlineData(
        "a postal address, or a URL",
        "string Run(string address) => address.Length > 40 ? address[..40] : address;",
        "string Run(string url) => url.Length > 40 ? url[..40] : url;"
    )]
    [InlineData(
        "a position",
        "string Run(string a, int most) => a[..Math.Min(a.Length, most)];",
        "string Run(string a, int caretIndex) => a[..Math.Min(a.Length, caretIndex)];"
    )]
    [InlineData(
        "a key",
        "string Run(string keyPoints) => keyPoints.Length > 40 ? keyPoints[..40] : keyPoints;",
        "string Run(string cacheKey) => cacheKey.Length > 40 ? cacheKey[..40] : cacheKey;"
    )]
    [InlineData(
        "a short code",
        "string Run(string a) => a.Length > 13 ? a[..13] : a;",
        "string Run(string a) => a.Length > 12 ? a[..12] : a;"
    )]
    [InlineData(
        "an ellipsis",
        "string Run(string a) => a.Length > 9 ? a[..9] + \"…\" : a;",
        "string Run(string a) => a.Length > 9 ? a[..9] + \"_\" : a;"
    )]
    public Task Cuts(string reason, string proven, string doubtful) =>
        AssertLoweredAsync("ENCA1004", reason, proven, doubtful);

    [Theory]
    [InlineData(
        "a field of a record",
        "byte[] Run(byte[] a) => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(a));",
        "byte[] Run(byte[] a, int n) => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(a, 4, n));"
    )]
    [InlineData(
        "text that is searched",
        "byte[] Run(byte[] a) { var b = Encoding.UTF8.GetString(a); Console.Write(b); return Encoding.UTF8.GetBytes(b); }",
        "byte[] Run(byte[] a) { var b = Encoding.UTF8.GetString(a); return b.Contains(\"quit\") ? null : Encoding.UTF8.GetBytes(b); }"
    )]
    [InlineData(
        "a key, in another member",
        "HMAC Run(string a) => new HMACSHA256(Encoding.UTF8.GetBytes(Open(a))); static string Open(string b) => Encoding.UTF8.GetString(Convert.FromBase64String(b));",
        "byte[] Run(string a) => Encoding.UTF8.GetBytes(Open(a)); static string Open(string b) => Encoding.UTF8.GetString(Load(b)); static extern byte[] Load(string c);"
    )]
    public Task RoundTrips(string reason, string proven, string doubtful) =>
        AssertLoweredAsync("ENCA2003", reason, proven, doubtful);

    [Theory]
    [InlineData(
        "a name of the protocol",
        "byte[] Run(string greeting) => Encoding.ASCII.GetBytes(greeting);",
        "byte[] Run(string address) => Encoding.ASCII.GetBytes(address);"
    )]
    [InlineData(
        "a name for what was put together",
        "byte[] Run(string user) { var header = \"User: \" + user; return Encoding.ASCII.GetBytes(header); }",
        "byte[] Run(string line) { var header = line.Trim(); return Encoding.ASCII.GetBytes(header); }"
    )]
    [InlineData(
        "a hash",
        "byte[] Run(Order a) => SHA256.HashData(Encoding.ASCII.GetBytes(a.Note));",
        "byte[] Run(string verifier) => SHA256.HashData(Encoding.ASCII.GetBytes(verifier));"
    )]
    [InlineData(
        "a method that says so",
        "byte[] Write(string a) => Encoding.ASCII.GetBytes(a);",
        "byte[] WriteAscii(string a) => Encoding.ASCII.GetBytes(a);"
    )]
    [InlineData(
        "a binary format",
        "string Run(byte[] a) => Encoding.ASCII.GetString(a);",
        "string Run(byte[] a) => Encoding.ASCII.GetString(a); int Size(BinaryReader b, byte[] c) => b.ReadInt32() + (c[0x10] << 8);"
    )]
    [InlineData(
        "one sign elsewhere in the type is none",
        "byte[] Run(string a) => Encoding.ASCII.GetBytes(a); int Size(BinaryReader b) => b.ReadInt32();",
        "byte[] Run(string a, byte[] b) { b[0] = (byte)(b.Length >> 8); return Encoding.ASCII.GetBytes(a); }"
    )]
    [InlineData(
        "the name of a property",
        "byte[] b; public string Motto { set => b = Encoding.ASCII.GetBytes(value); }",
        "byte[] b; public string RegionCode { set => b = Encoding.ASCII.GetBytes(value); }"
    )]
    [InlineData(
        "a handshake",
        "byte[] Run(string a) => SHA1.HashData(Encoding.ASCII.GetBytes(a + \"pepper\"));",
        "byte[] Run(string a) => SHA1.HashData(Encoding.ASCII.GetBytes(a + \"258EAFA5-E914-47DA-95CA-C5AB0DC85B11\"));"
    )]
    [InlineData(
        "an issued secret",
        "HMAC Run(string secret) => new HMACSHA256(Encoding.ASCII.GetBytes(secret));",
        "HMAC Run(string clientSecret) => new HMACSHA256(Encoding.ASCII.GetBytes(clientSecret));"
    )]
    [InlineData(
        "Latin-1",
        "byte[] Run() => Encoding.Latin1.GetBytes(Console.ReadLine());",
        "byte[] Run(Func<string> next) => MD5.HashData(Encoding.Latin1.GetBytes(next()));"
    )]
    [InlineData(
        "headers, with a body or without",
        "byte[] Run(string a) => Encoding.ASCII.GetBytes(\"POST / HTTP/1.1\\r\\nContent-Length: 9\\r\\n\\r\\n\" + a);",
        "byte[] Run(string a) => Encoding.ASCII.GetBytes(\"GET \" + a + \" HTTP/1.1\\r\\n\\r\\n\");"
    )]
    [InlineData(
        "a connection, read whole or by lines",
        "string Run(NetworkStream a) => new StreamReader(a, Encoding.ASCII).ReadToEnd();",
        "string Run(NetworkStream a) => new StreamReader(a, Encoding.ASCII).ReadLine();"
    )]
    [InlineData(
        "a field of a line",
        "byte[] Run() => Encoding.ASCII.GetBytes(Console.ReadLine());",
        "byte[] Run() => MD5.HashData(Encoding.ASCII.GetBytes(Console.ReadLine().Split(',')[1]));"
    )]
    [InlineData(
        "a filter",
        "byte[] Run(string a) => Encoding.ASCII.GetBytes(a);",
        "string Run(string a) => Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(a));"
    )]
    [InlineData(
        "its own code at the other end",
        "string Run(byte[] a) => Encoding.ASCII.GetString(a);",
        "string Run(byte[] a) => Encoding.ASCII.GetString(a); byte[] Stop() => Encoding.ASCII.GetBytes(\"stop\");"
    )]
    public Task Losses(string reason, string proven, string doubtful) =>
        AssertLoweredAsync("ENCA3003", reason, proven, doubtful);

    [Theory]
    [InlineData(
        "a codec",
        "byte[] Pack(string a) => a.Select(c => (byte)c).ToArray();",
        "byte[] FromBase58(string a) => a.Select(c => (byte)c).ToArray();"
    )]
    [InlineData(
        "a field that ends at a NUL",
        "string Run(byte[] a) { var s = \"\"; foreach (var b in a) { if (b == 10) break; s += (char)b; } return s; }",
        "string Run(byte[] a) { var s = \"\"; foreach (var b in a) { if (b == 0) break; s += (char)b; } return s; }"
    )]
    [InlineData(
        "only compared",
        "void Run(string a, byte[] b) { for (var i = 0; i < a.Length; i++) b[i] = (byte)a[i]; }",
        "bool Run(string a, byte[] b) { for (var i = 0; i < a.Length; i++) if (b[i] != (byte)a[i]) return false; return true; }"
    )]
    public Task Casts(string reason, string proven, string doubtful) =>
        AssertLoweredAsync("ENCA3005", reason, proven, doubtful);

    [Theory]
    [InlineData(
        "ENCA3006",
        "Encoding Run() { try { return Encoding.GetEncoding(\"utf8\"); } catch { return null; } }",
        "Encoding Run() { foreach (var a in new[] { \"utf8\", \"utf-8\" }) try { return Encoding.GetEncoding(a); } catch { } return null; }"
    )]
    [InlineData(
        "ENCA4005",
        "string Run(string a) => Encoding.UTF8.GetString(File.ReadAllBytes(a));",
        "string Run(string a) => Encoding.UTF8.GetString(File.ReadAllBytes(a)); int Size(byte[] b) => BitConverter.ToInt32(b, 0) + BitConverter.ToUInt16(b, 4) + b[0x06];"
    )]
    [InlineData(
        "ENCA3004",
        "string Flatten(string a) => Encoding.ASCII.GetString(Encoding.Unicode.GetBytes(a));",
        "string ToAscii(string a) => Encoding.ASCII.GetString(Encoding.Unicode.GetBytes(a));"
    )]
    [InlineData("ENCA3012", "string Run() => \"ad\u200Bmin\";", "string Run(string a) => a.Trim('\u200B');")]
    [InlineData(
        "ENCA4001",
        "void Run(Stream a, int size) { while (true) { var b = new byte[size]; var n = a.Read(b); Console.Write(Encoding.UTF8.GetString(b, 0, n)); } }",
        "void Run(Stream a, int[] sizes) { foreach (var size in sizes) { var b = new byte[size]; var n = a.Read(b); Console.Write(Encoding.UTF8.GetString(b, 0, n)); } }"
    )]
    [InlineData(
        "ENCA4002",
        "void Run(BinaryWriter w, string a) { w.Write(a.Length); w.Write(Encoding.UTF8.GetBytes(a)); }",
        "void Run(BinaryWriter w, string a) { w.Write(a.Length); w.Write(Encoding.Unicode.GetBytes(a)); }"
    )]
    [InlineData(
        "ENCA4004",
        "string Run(Stream a) { var b = new byte[99]; a.Read(b); return Encoding.UTF8.GetString(b); }",
        "string Run(Stream a, int from, int to) { var b = new byte[to - from]; a.Read(b); return Encoding.UTF8.GetString(b); }"
    )]
    [InlineData(
        "ENCA4005",
        "int[] Run(string a) => System.Text.Json.JsonSerializer.Deserialize<int[]>(File.ReadAllBytes(a));",
        "int[] Run(string a) => System.Text.Json.JsonSerializer.Deserialize<int[]>(File.ReadAllBytes(a)); void Save(Stream to, int[] all) => System.Text.Json.JsonSerializer.Serialize(to, all);"
    )]
    [InlineData(
        "ENCA3002",
        "TextReader Run(string a) => new StreamReader(a, Encoding.Default);",
        "TextWriter Run(Stream a) => new StreamWriter(a, Encoding.Default);"
    )]
    [InlineData(
        "ENCA1006",
        "string Run(string a) => a.StartsWith(\"U+\") ? $\"{(char)Convert.ToInt32(a[2..], 16)}\" : a;",
        "string Run(string a) => a.StartsWith(\"U+\") ? char.ConvertFromUtf32(Convert.ToInt32(a[2..], 16)) : $\"{(char)Convert.ToInt32(a[1..], 8)}\";"
    )]
    [InlineData(
        "ENCA3002",
        "void Run(System.Diagnostics.ProcessStartInfo a) => a.StandardOutputEncoding = Encoding.Default;",
        "void Run(System.Xml.XmlWriterSettings a) => a.Encoding = Encoding.Default;"
    )]
    [InlineData(
        "ENCA2002",
        "string Mask(string text) { var a = Encoding.UTF8.GetBytes(text); var b = new byte[9]; for (var i = 0; i < 9; i++) b[i] = (byte)(a[i] ^ 0xA5); return Encoding.UTF8.GetString(b); }",
        "string Mask(int a) => Encoding.UTF8.GetString(BitConverter.GetBytes(a));"
    )]
    [InlineData(
        "ENCA2005",
        "string Run(byte[] a) => string.Concat(MD5.HashData(a).Select(b => b.ToString(\"x\")));",
        "string Run(string a) => string.Concat(Encoding.UTF8.GetBytes(a).Select(b => b.ToString(\"x\")));"
    )]
    [InlineData(
        "ENCA3002",
        "string Run(string a) => File.ReadAllText(a, Encoding.Default);",
        "byte[] Run(string a) => Encoding.Default.GetBytes(a);"
    )]
    [InlineData("ENCA3012", "string Run() => \"a\u200Cb\";", "string Run() => \"a\u200Cb\" + \"\u0647\u0627\";")]
    [InlineData(
        "ENCA4001",
        "void Run(Stream a) { var b = new byte[99]; for (int n; (n = a.Read(b)) > 0;) Console.Write(Encoding.UTF8.GetString(b, 0, n)); }",
        "void Run(Stream a) { var b = new byte[99]; for (int n; (n = a.Read(b)) > 0;) Console.Write(Encoding.UTF8.GetString(b, 0, n).Split('|')[0]); }"
    )]
    [InlineData(
        "ENCA4005",
        "string Run(string a) => Encoding.UTF8.GetString(File.ReadAllBytes(a));",
        "string Run() => Encoding.UTF8.GetString(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, \"zones.json\")));"
    )]
    [InlineData(
        "ENCA4005",
        "bool Run(string a) => a.StartsWith(\"\\uFEFF\");",
        "bool Run(Func<string> next) => next().StartsWith(\"\\uFEFF\");"
    )]
    [InlineData(
        "ENCA4006",
        "void Run(NetworkStream a) => new StreamWriter(a, Encoding.UTF8).Write(1);",
        "void Run(System.IO.Pipes.PipeStream a) => new StreamWriter(a, Encoding.UTF8).Write(1);"
    )]
    [InlineData(
        "ENCA2002",
        "string Mask(string text) { var b = Encoding.UTF8.GetBytes(text); for (var i = 0; i < b.Length; i++) b[i] ^= 0xA5; return Encoding.UTF8.GetString(b); }",
        "string Mask(byte[] b) { for (var i = 0; i < b.Length; i++) b[i] ^= 0xA5; return Encoding.UTF8.GetString(b); }"
    )]
    [InlineData(
        "ENCA2002",
        "string Run(Aes a, string b) => Encoding.UTF8.GetString(a.EncryptCbc(Encoding.UTF8.GetBytes(b), a.IV));",
        "string Run(Aes a, string b) { var c = Encoding.UTF8.GetBytes(b); if (a != null) c = a.EncryptCbc(c, a.IV); return Encoding.UTF8.GetString(c); }"
    )]
    public Task Others(string id, string proven, string doubtful) => AssertLoweredAsync(id, id, proven, doubtful);

    [Theory]
    [InlineData(
        "ENCA4001",
        "var b = new byte[64]; int n; while ((n = peer.Read(b)) > 0) Subject.Show(b, n);",
        "Show(byte[] b, int n) => Console.Write(Encoding.UTF8.GetString(b, 0, n));"
    )]
    [InlineData(
        "ENCA4004",
        "var b = new byte[64]; peer.Read(b); Subject.Show(b);",
        "Show(byte[] b) => Console.Write(Encoding.UTF8.GetString(b));"
    )]
    public async Task BufferFromACallerInAnotherFile(string id, string reads, string shows)
    {
        var caller = $"class Caller {{ void Run(Stream peer) {{ {reads} }} }}";

        Assert.Equal($"{id} Warning", await Snippet.Open($"static void {shows} {caller}").LevelsAsync());
        Assert.Equal($"{id} Info", await Snippet.Open($"static void {shows}", caller).LevelsAsync());
    }

    [Theory]
    [InlineData("net472", DiagnosticSeverity.Warning)]
    [InlineData("netstandard2.0", DiagnosticSeverity.Warning)]
    [InlineData("net10.0", DiagnosticSeverity.Info)]
    public async Task DefaultEncodingIsInDoubtOnlyWhereItIsUtf8(string target, DiagnosticSeverity expected)
    {
        var project = Target
            .Named(target)
            .Open(
                """
                public class Subject
                {
                    public string Fetch(string address) => new System.Net.WebClient().DownloadString(address);
                    public System.Text.Encoding Chosen => System.Text.Encoding.Default;
                }
                """
            )
            .Project;

        Assert.Equal([expected, expected], (await Editor.AnalyzeAsync(project)).Select(finding => finding.Severity));
    }

    [Theory]
    [InlineData("address", "ENCA3002 Warning")]
    [InlineData("\"https://example.com/latest\"", "ENCA3002 Info")]
    public async Task PageAtTheProgramsOwnAddressIsKnown(string address, string expected)
    {
        var member = $"string Run(string address) => new WebClient().DownloadString({address});";

        Assert.Equal(expected, await Snippet.Open(member, target: "net472").LevelsAsync());
    }

    [Theory]
    [InlineData("\"\u200Ba\", \"\u200Bb\", \"\u200Bc\", \"\u200Bd\"", DiagnosticSeverity.Warning)]
    [InlineData("\"\u200Ba\", \"\u200Cb\", \"\u200Ec\", \"\u200Fd\"", DiagnosticSeverity.Info)]
    public async Task TableOfInvisibleCharactersIsMeant(string entries, DiagnosticSeverity expected)
    {
        var findings = await Snippet.Open($"string[] All = {{ {entries} }};").FindingsAsync();

        Assert.Equal(Enumerable.Repeat(expected, 4), findings.Select(finding => finding.Severity));
    }

    private static async Task AssertLoweredAsync(string id, string reason, string proven, string doubtful) =>
        Assert.Equal(
            $"{reason}: {id} Warning, {id} Info",
            $"{reason}: {await Snippet.Open(proven).LevelsAsync()}, {await Snippet.Open(doubtful).LevelsAsync()}"
        );
}
