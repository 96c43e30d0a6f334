namespace EncodingAnalyzers.Tests;

/// <summary>Each row is one fault in two forms: shown to get an input that goes wrong, and not.</summary>
public class DoubtTests
{
    private const string Usings =
        "using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Net.Http; using System.Security.Cryptography; using System.Text;";

    private const string Elsewhere = """
        public class Order { public string Note { get; set; } public string Stage { get; set; } }
        public static class Wire
        {
            public static void Send(string text) => Console.OpenStandardOutput().Write(Encoding.UTF8.GetBytes(text));
        }
        """;

    [Theory]
    [InlineData(
        "a caller's text, or another object's",
        "bool Run(string text) => text.All(char.IsLetter);",
        "bool Run(Order order) => order.Note.All(char.IsLetter);"
    )]
    [InlineData(
        "its own property, or an opaque call",
        "string Title { get; set; } public bool Run() => Title.Any(char.IsSymbol);",
        "bool Run(object item) => item.ToString().Any(char.IsSymbol);"
    )]
    [InlineData(
        "typed text, or an opaque call",
        "bool Run() => Console.ReadLine().All(char.IsLetter);",
        "bool Run(Func<string> next) => next().All(char.IsLetter);"
    )]
    [InlineData(
        "through a private helper",
        "bool Run(string a) => Fits(a); static bool Fits(string b) => b.All(char.IsLetter);",
        "bool Run(Order a) => Fits(a.Note); static bool Fits(string b) => b.All(char.IsLetter);"
    )]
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
        "a parser",
        "bool Greet(string text) => text.All(char.IsLetter);",
        "bool TryParse(string text) => text.All(char.IsLetter);"
    )]
    [InlineData(
        "a tokenizer",
        "int Run(string s) { var n = 0; foreach (var c in s) if (c == '(' || char.IsLetter(c)) n++; return n; }",
        "int Run(string s) { var n = 0; foreach (var c in s) if (c == '(' || c == ')' || c == ';' || char.IsLetter(c)) n++; return n; }"
    )]
    [InlineData(
        "case, asked inside",
        "bool Run(string a) => a.Any(char.IsUpper);",
        "bool Run(string a) => Has(a); static bool Has(string b) => b.Any(char.IsUpper);"
    )]
    [InlineData(
        "mapped to keep, or to compare",
        "void Run(char[] a) { for (var i = 0; i < a.Length; i++) a[i] = char.ToUpper(a[i]); }",
        "bool Run(string a, string b) { for (var i = 0; i < a.Length; i++) if (char.ToUpper(a[i]) != b[i]) return false; return true; }"
    )]
    [InlineData(
        "case, with a look around",
        "int Run(string a) { var n = 0; for (var i = 0; i < a.Length; i++) if (char.IsUpper(a[i])) n++; return n; }",
        "int Run(string a) { var n = 0; for (var i = 0; i < a.Length; i++) if (char.IsUpper(a[i]) && i + 1 < a.Length) n++; return n; }"
    )]
    [InlineData(
        "a name for prose",
        "int Run(Order a) => a.Note.Count(char.IsLetter);",
        "int Run(Order a) => a.Stage.Count(char.IsLetter);"
    )]
    [InlineData(
        "a proven walk after a doubtful one",
        "bool Run(string scheme, string a) => scheme.All(char.IsLetter) && a.All(char.IsLetter);",
        "bool Run(string scheme, string host) => scheme.All(char.IsLetter) && host.All(char.IsLetter);"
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
        "a key",
        "string KeyPoints(string a) => a.Length > 40 ? a[..40] : a;",
        "string CacheKey(string a) => a.Length > 40 ? a[..40] : a;"
    )]
    [InlineData(
        "a password",
        "string Run(string motto) => motto.Length > 15 ? motto[..15] : motto;",
        "string Run(string password) => password.Length > 15 ? password[..15] : password;"
    )]
    [InlineData(
        "a span",
        "string Run(string a) => string.Concat(a.AsSpan(0, Math.Min(a.Length, 99)), \"…\");",
        "int Run(string a) => string.GetHashCode(a.AsSpan(0, Math.Min(a.Length, 99)));"
    )]
    [InlineData(
        "a position",
        "string Run(string a, int most) => a[..Math.Min(a.Length, most)];",
        "string Run(string a, int caretIndex) => a[..Math.Min(a.Length, caretIndex)];"
    )]
    [InlineData(
        "a short code",
        "string Run(string a) => a.Length > 4 ? a[..4] : a;",
        "string Run(string a) => a.Length > 3 ? a[..3] : a;"
    )]
    [InlineData(
        "a name for prose",
        "string Run(Order a) => a.Note.Length > 40 ? a.Note[..40] : a.Note;",
        "string Run(Order a) => a.Stage.Length > 40 ? a.Stage[..40] : a.Stage;"
    )]
    [InlineData(
        "an ellipsis",
        "string Run(Order a) => a.Stage.Length > 40 ? a.Stage[..40] + \"…\" : a.Stage;",
        "string Run(Order a) => a.Stage.Length > 40 ? a.Stage[..40] + \"_\" : a.Stage;"
    )]
    [InlineData(
        "a caller's limit",
        "string Run(Order a, int n) => a.Stage[..Math.Min(n, a.Stage.Length)];",
        "string Run(Order a) => a.Stage[..Math.Min(9, a.Stage.Length)];"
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
        "sent on as text",
        "void Run(byte[] a, Stream to) => to.Write(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(a)));",
        "void Run(byte[] a) => Wire.Send(Encoding.UTF8.GetString(a)); byte[] Stop() => Encoding.UTF8.GetBytes(\"stop\");"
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
        "a decoder's input",
        "byte[] Pack(string a) => Encoding.ASCII.GetBytes(a);",
        "byte[] Decode(string a) => Encoding.ASCII.GetBytes(a);"
    )]
    [InlineData(
        "Latin-1",
        "byte[] Run() => Encoding.Latin1.GetBytes(Console.ReadLine());",
        "byte[] Run(string a) => Encoding.Latin1.GetBytes(a);"
    )]
    [InlineData(
        "a part of a file",
        "string Run(string a) => Encoding.ASCII.GetString(File.ReadAllBytes(a));",
        "string Run(string a, int n) => Encoding.ASCII.GetString(File.ReadAllBytes(a), 8, n);"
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
    public Task Losses(string reason, string proven, string doubtful) =>
        AssertLoweredAsync("ENCA3003", reason, proven, doubtful);

    [Theory]
    [InlineData(
        "another object's text",
        "byte[] Run(string a) => a.Select(c => (byte)c).ToArray();",
        "byte[] Run(Order a) => a.Note.Select(c => (byte)c).ToArray();"
    )]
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
        "a protocol's buffer",
        "string Run(byte[] a) { var s = \"\"; foreach (var b in a) s += (char)b; return s; }",
        "byte[] a; public Subject(byte[] given) => a = given; public string Run() { var s = \"\"; for (var i = 0; i < a.Length; i++) s += (char)a[i]; return s; }"
    )]
    [InlineData(
        "a line of a protocol",
        "string Run(Stream a) { var s = \"\"; for (int b; (b = a.ReadByte()) > 0;) s += (char)b; return s; }",
        "string Run(Stream a) { var s = \"\"; for (int b; (b = a.ReadByte()) > 0 && b != '\\r';) s += (char)b; return s; }"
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
        "ENCA2007",
        "void Run(BinaryReader a) => a.ReadChars(4);",
        "void Run(BinaryReader a) { a.ReadChar(); }"
    )]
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
        "ENCA3002",
        "byte[] Run(string a) => Encoding.Default.GetBytes(a);",
        "byte[] Run(string a) => MD5.HashData(Encoding.Default.GetBytes(a));"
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
        "string Run(HttpClient a, Uri b) => Encoding.UTF8.GetString(a.GetByteArrayAsync(b).Result);",
        "object Run(HttpClient a, Uri b) => System.Text.Json.JsonDocument.Parse(Encoding.UTF8.GetString(a.GetByteArrayAsync(b).Result));"
    )]
    [InlineData(
        "ENCA4005",
        "int[] Run(string a) => System.Text.Json.JsonSerializer.Deserialize<int[]>(File.ReadAllBytes(a));",
        "int[] Run(string a) => System.Text.Json.JsonSerializer.Deserialize<int[]>(File.ReadAllBytes(a)); void Save(Stream to, int[] all) => System.Text.Json.JsonSerializer.Serialize(to, all);"
    )]
    [InlineData(
        "ENCA1003",
        "string Run(string a) => string.Concat(a.Reverse().SkipWhile(c => c != '/'));",
        "string Run(string a) => string.Concat(a.Reverse().SkipWhile(c => c != '/').Reverse());"
    )]
    [InlineData(
        "ENCA3002",
        "Encoding Run(Encoding a) => a ?? Encoding.Default;",
        "Encoding Run() => Encoding.Default;"
    )]
    [InlineData(
        "ENCA3002",
        "TextReader Run(Stream a) => new StreamReader(a, Encoding.Default);",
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

        Assert.Equal([$"{id} Warning"], await FindingsAsync($"static void {shows} {caller}", Elsewhere));
        Assert.Equal([$"{id} Info"], await FindingsAsync($"static void {shows}", caller));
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

    private static async Task AssertLoweredAsync(string id, string reason, string proven, string doubtful) =>
        Assert.Equal(
            $"{reason}: {id} Warning, {id} Info",
            $"{reason}: {string.Join(", ", [.. await FindingsAsync(proven, Elsewhere), .. await FindingsAsync(doubtful, Elsewhere)])}"
        );

    private static async Task<string[]> FindingsAsync(string member, string otherFile)
    {
        var project = Target
            .Net10.Open($"{Usings} public class Subject {{ public {member} }}")
            .Project.AddDocument("Other.cs", $"{Usings} {otherFile}", filePath: "/src/Other.cs")
            .Project;
        Assert.Empty(
            (await project.GetCompilationAsync())
                .GetDiagnostics()
                .Where(problem => problem.Severity == DiagnosticSeverity.Error)
        );
        return [.. (await Editor.AnalyzeAsync(project)).Select(finding => $"{finding.Id} {finding.Severity}")];
    }
}
