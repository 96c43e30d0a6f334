using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CSharp;

namespace EncodingAnalyzers.Benchmarks;

/// <summary>Source files that are compiled as one project. Names from other packages stay unresolved.</summary>
internal sealed record Corpus(string Name, (string Path, string Text)[] Files)
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;
        """;

    private static readonly string[] EverydayMembers =
    [
        """
            public decimal Total#(IEnumerable<int> prices, int discount)
            {
                var total = 0m;
                foreach (var price in prices.Where(price => price > 0))
                {
                    total += price * (100 - discount) / 100m;
                }

                return Math.Round(total, 2);
            }
            """,
        """
            public string Describe#(string name, int count)
            {
                ArgumentNullException.ThrowIfNull(name);
                var at = name.IndexOf(':');
                var label = at < 0 ? name : name.Substring(0, at);
                return count == 1 ? label : $"{label} ({count.ToString()})";
            }
            """,
        """
            public bool TryAdd#(Dictionary<string, List<int>> groups, string key, int value)
            {
                if (!groups.TryGetValue(key, out var group))
                {
                    groups[key] = group = new List<int>();
                }

                for (var i = 0; i < group.Count; i++)
                {
                    if (group[i] == value) return false;
                }

                group.Add(value);
                return true;
            }
            """,
    ];

    private static readonly string[] TextMembers =
    [
        "public string Hash#(string text) => System.Text.Encoding.UTF8.GetString(System.Security.Cryptography.SHA256.HashData(Bytes#(text)));\n"
            + "private static byte[] Bytes#(string text) => System.Text.Encoding.UTF8.GetBytes(text);",
        "public int Letters#(string text) => text.Count(char.IsLetter);",
        "public string Preview#(string text, int max) => text.Length > max ? text[..max] : text;",
        "public void Send#(Stream peer, int id) => peer.Write(System.Text.Encoding.ASCII.GetBytes(\"ID \" + id));",
    ];

    public int Lines => Files.Sum(file => file.Text.Count('\n') + 1);

    public static Corpus FromFolder(string folder) =>
        new(
            new DirectoryInfo(folder).Name,
            [
                .. Directory
                    .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                    .Select(path => (path, File.ReadAllText(path, System.Text.Encoding.UTF8))),
            ]
        );

    /// <summary>Seeded classes of ten members each. One member in fifty handles encoded text.</summary>
    public static Corpus Generate(int files)
    {
        var random = new Random(1);
        string Member(int number) =>
            random
                .GetItems(random.Next(50) == 0 ? TextMembers : EverydayMembers, 1)[0]
                .Replace("#", $"{number}", StringComparison.Ordinal);
        return new(
            "generated",
            [
                .. Enumerable
                    .Range(0, files)
                    .Select(file =>
                        (
                            $"File{file}.cs",
                            $"namespace Shop;\n\npublic class Class{file}\n{{\n{string.Join("\n\n", Enumerable.Range(0, 10).Select(Member))}\n}}\n"
                        )
                    ),
            ]
        );
    }

    public Compilation Compile(bool isConcurrent) =>
        CSharpCompilation.Create(
            Name,
            Files
                .Append((Path: "Usings.g.cs", Text: ImplicitUsings))
                .Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)),
            Net100.References.All,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, concurrentBuild: isConcurrent)
        );
}
