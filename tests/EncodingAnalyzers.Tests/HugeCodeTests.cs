using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Tests;

/// <summary>Past its bounds the analysis ends and stays quiet, and the plain bug beside the huge code is still found.</summary>
public class HugeCodeTests
{
    private const string Hash = "System.Security.Cryptography.SHA256.HashData(data)";

    private static readonly Dictionary<string, string> Members = new()
    {
        ["stores"] =
            $"static string Long(byte[] data) {{ var bytes = data; {Repeat(10_000, _ => "bytes = bytes.ToArray();")} return Encoding.UTF8.GetString(bytes); }}",
        ["copies"] =
            $"static string Long(byte[] data) {{ var b0 = {Hash}; {Repeat(10_000, n => $"var b{n + 1} = b{n};")} return Encoding.UTF8.GetString(b10000); }}",
        ["encodings"] =
            $"static void Long(Stream peer, int id) {{ {Repeat(10_000, n => $"peer.Write(Encoding.ASCII.GetBytes(\"A\" + id + {n}));")} }}",
        ["decodings"] =
            $"static void Long(byte[] data) {{ {Repeat(10_000, _ => "System.Console.WriteLine(Encoding.UTF8.GetString(data));")} }}",
        ["appends"] =
            $"static byte[] Long() {{ var text = new StringBuilder(); {Repeat(10_000, _ => "text.Append('a');")} return Encoding.ASCII.GetBytes(text.ToString()); }}",
        ["slices"] =
            $"static void Long(string text, int at) {{ {Repeat(10_000, _ => "if (text.Length > at) _ = text.Substring(0, at) == \"a\";")} }}",
        ["concatenation"] =
            $"static byte[] Long(int id) => Encoding.ASCII.GetBytes(\"a\"{Repeat(5_000, _ => " + id.ToString()")});",
        ["condition"] =
            $"static int Long(string text) => text.Count(c => c < 128 && (c == 'a'{Repeat(5_000, n => $" || c == {n}")}) && char.IsLetter(c));",
        ["helpers that return"] =
            $"static string Long(byte[] data) => Encoding.UTF8.GetString(H0(data)); {Repeat(1_000, n => $"static byte[] H{n}(byte[] data) => H{n + 1}(data);")} static byte[] H1000(byte[] data) => {Hash};",
        ["helpers that take"] =
            $"static string Long(byte[] data) => H0(data); {Repeat(1_000, n => $"static string H{n}(byte[] data) => H{n + 1}(data);")} static string H1000(byte[] data) => Encoding.UTF8.GetString(data);",
        ["helpers that branch"] =
            $"static byte[] Long() => Encoding.ASCII.GetBytes(H0(1)); {Repeat(1_000, n => $"static string H{n}(int n) => H{n + 1}(n) + H{n + 1}(n + 1);")} static string H1000(int n) => \"a\";",
        ["mutual recursion"] = """
            static byte[] Even(byte[] data, int n) => n == 0 ? data : Odd(data, n - 1);
            static byte[] Odd(byte[] data, int n) => Even(Even(data, n), n - 1);
            static bool Fits(string text) => Suits(text) && Suits(text);
            static bool Suits(string text) => Fits(text) || Fits(text);
            static string Long(byte[] data, string text) => Fits(text) ? Encoding.UTF8.GetString(Odd(Encoding.UTF8.GetBytes(text), 3)) : text;
            """,
    };

    public static IEnumerable<object[]> Shapes => Members.Keys.Select(shape => new object[] { shape });

    [Theory]
    [MemberData(nameof(Shapes))]
    public async Task AnalysisEnds(string shape)
    {
        var project = Target
            .Net10.Open(
                $"using System.IO; using System.Linq; using System.Text; class Subject {{ {Members[shape]} string Plain(byte[] data) => Encoding.UTF8.GetString({Hash}); }}"
            )
            .Project;

        Assert.Equal(
            ["ENCA2001"],
            (await Editor.AnalyzeAsync(project))
                .Where(finding => finding.Severity == DiagnosticSeverity.Warning)
                .Select(finding => finding.Id)
        );
    }

    [Fact]
    public void NothingHoldsOnToACompilation()
    {
        var (compilation, tree) = AnalyzeAndForget();

        // The compiler's own pools and the thread pool let go of their last work a little later.
        for (var attempt = 0; attempt < 100 && (compilation.IsAlive || tree.IsAlive); attempt++)
        {
            Thread.Sleep(50);
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.Equal((false, false), (compilation.IsAlive, tree.IsAlive));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (WeakReference Compilation, WeakReference Tree) AnalyzeAndForget()
    {
        var trees = RuleCase
            .All.Select((@case, number) => CSharpSyntaxTree.ParseText($"namespace Case{number} {{ {@case.Source} }}"))
            .ToArray();
        var compilation = CSharpCompilation.Create(
            "Forgotten",
            trees,
            Target.Net10.References,
            Target.CompilationOptions
        );
        Assert.True(
            compilation.WithAnalyzers(Editor.Analyzers).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult().Length
                > 100
        );
        return (new(compilation), new(trees[0]));
    }

    private static string Repeat(int times, Func<int, string> part) =>
        string.Concat(Enumerable.Range(0, times).Select(part));
}
