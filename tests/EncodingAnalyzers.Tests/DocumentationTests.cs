using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Tests;

/// <summary>Keeps the catalog, the rule pages and their index in step.</summary>
public partial class DocumentationTests
{
    private const string Usings = """
        using System; using System.Buffers; using System.Collections.Generic; using System.Diagnostics; using System.Globalization; using System.IO;
        using System.IO.Compression; using System.Linq; using System.Net; using System.Net.Http; using System.Net.Sockets; using System.Security.Cryptography;
        using System.Text; using System.Text.RegularExpressions; using System.Threading; using System.Threading.Tasks; using System.Xml.Linq;
        """;

    private static IEnumerable<DiagnosticDescriptor> Descriptors =>
        Editor.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).OrderBy(rule => rule.Id);

    public static IEnumerable<object[]> Ids => Descriptors.Select(rule => new object[] { rule.Id });

    [Fact]
    public void EveryPageHasARule() =>
        Assert.Equal(
            Descriptors.Select(rule => rule.Id),
            Directory
                .GetFiles(Repository.PathOf("docs", "rules"), "ENCA*.md")
                .Select(Path.GetFileNameWithoutExtension)
                .Order()
        );

    [Fact]
    public void IndexListsEveryRule()
    {
        var expected = Descriptors.Select(rule => $"| [{rule.Id}]({rule.Id}.md) | {rule.Title} | {Severity(rule)} |");
        Assert.Equal(
            expected,
            File.ReadAllLines(Repository.PathOf("docs", "rules", "README.md"))
                .Where(line => line.StartsWith("| [ENCA", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void PageMatchesTheCatalog(string id)
    {
        var rule = Descriptors.Single(candidate => candidate.Id == id);
        var page = Page(id);

        Assert.EndsWith($"/docs/rules/{id}.md", rule.HelpLinkUri);
        Assert.StartsWith($"# {id}: {rule.Title}\n\n{Severity(rule)} in `{rule.Category}`.\n", page);
        Assert.Equal(
            [
                "## What goes wrong",
                "## The fix",
                "## When the fix is withheld",
                "## What stays quiet",
                "## When to suppress",
            ],
            page.Split('\n').Where(line => line.StartsWith("## ", StringComparison.Ordinal))
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task BadExampleWarnsAndGoodOnesDoNot(string id)
    {
        var examples = Example()
            .Matches(Page(id))
            .Select(match => Target.Net10.Open($"{Usings} static class Example {{ {match.Groups[1].Value} }}").Project)
            .Concat(
                ApiFileExample()
                    .Matches(Page(id))
                    .Select(match =>
                        Target
                            .Net10.Open("")
                            .Project.AddAdditionalDocument("EncodingAnalyzers.apis.txt", match.Groups[1].Value)
                            .Project
                    )
            )
            .ToList();

        Assert.True(examples.Count >= 2, "A page has a bad example and a good one.");
        foreach (var example in examples)
        {
            Assert.Empty(
                (await example.GetCompilationAsync())
                    .GetDiagnostics()
                    .Where(problem => problem.Severity == DiagnosticSeverity.Error)
                    .Select(error => error.ToString())
            );
            Assert.Equal(
                example == examples[0] ? [id] : [],
                (await Editor.AnalyzeAsync(example)).Select(finding => finding.Id).Distinct()
            );
        }
    }

    [Fact]
    public async Task RuntimeExamplesCompileAndHoldWhatTheirCommentsSay()
    {
        var page = File.ReadAllText(Repository.PathOf("docs", "runtime.md"));
        var code = string.Concat(Example().Matches(page).Select(match => match.Groups[1].Value));
        var claims = Claim()
            .Matches(code)
            .Select(claim => $"Equals(Example.{claim.Groups[1].Value}, {claim.Groups[2].Value})")
            .ToList();
        var project = Target
            .Net10.WithRuntime()
            .Open($"{Usings} using EncodingAnalyzers.Runtime; public static class Example {{ {code} }}")
            .Project;
        const string stored = "EncodingAnalyzers.Runtime.LegacyUtf8.GetString(SHA256.HashData(\"pw\"u8))";

        Assert.True(claims.Count > 5);
        Assert.Empty(await Editor.AnalyzeAsync(project));
        Assert.Empty(
            await Proof.FailuresAsync(
                project,
                [
                    .. claims,
                    $"new Example.Account {{ OldHash = {stored} }} is var user && !Example.LogIn(user, \"no\") && Example.LogIn(user, \"pw\") && user.OldHash is null"
                        + " && Example.LogIn(user, \"pw\") && !Example.LogIn(user, \"no\")",
                ]
            )
        );
    }

    [Fact]
    public void LinksLeadToPagesAndHeadings()
    {
        var pages = Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Append(Repository.PathOf("README.md"))
            .ToDictionary(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'), File.ReadAllText);

        Assert.Empty(Links.BrokenAmong(pages));
    }

    [Fact]
    public void BrokenLinksAreSeen()
    {
        var pages = new Dictionary<string, string>
        {
            ["a.md"] = "# A title\n[1](b/c.md) [2](c.md)",
            ["b/c.md"] = "[3](../a.md#a-title) [4](../a.md#other) [`5`](#none)",
        };

        Assert.Equal(["a.md: c.md", "b/c.md: ../a.md#other", "b/c.md: #none"], Links.BrokenAmong(pages));
    }

    private static string Page(string id) => File.ReadAllText(Repository.PathOf("docs", "rules", $"{id}.md"));

    private static string Severity(DiagnosticDescriptor rule) =>
        rule.DefaultSeverity == DiagnosticSeverity.Warning ? "Warning" : "Suggestion";

    [GeneratedRegex(@"```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"```text\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ApiFileExample();

    /// <summary>A property with its value in a comment: <c>public static int Name => ...; // 2</c>.</summary>
    [GeneratedRegex(@"^public static \w+ (\w+) => .*; // (.*)$", RegexOptions.Multiline)]
    private static partial Regex Claim();
}
