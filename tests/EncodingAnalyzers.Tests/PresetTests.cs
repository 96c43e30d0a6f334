namespace EncodingAnalyzers.Tests;

public class PresetTests
{
    private const string Strict = "build_property.EncodingAnalyzersTreatWarningsAsErrors = True";

    [Theory]
    [InlineData("")]
    [InlineData("Default")]
    [InlineData("None")]
    [InlineData("minimum")]
    [InlineData("All")]
    public async Task PresetCoversEveryRuleOfTheCatalog(string mode)
    {
        var project = RuleCase
            .All.Where(@case => @case.Targets.First().Name == Target.Net10.Name)
            .Index()
            .Aggregate(Target.Net10.NewProject(), (all, next) =>
                all.AddDocument(
                    $"{next.Index}.cs",
                    $"namespace Case{next.Index} {{ {next.Item.Source} }}",
                    filePath: $"/src/{next.Index}.cs"
                ).Project
            );
        var rules = Editor
            .Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Where(rule => rule.Category != "Encoding.Configuration")
            .OrderBy(rule => rule.Id)
            .ToList();
        var expected = mode switch
        {
            "None" => [],
            "minimum" => rules
                .Where(rule => rule.DefaultSeverity == DiagnosticSeverity.Warning && rule.Id != "ENCA3001")
                .Select(rule => $"{rule.Id} Warning"),
            "All" => rules.Select(rule => $"{rule.Id} Warning"),
            _ => rules.Select(rule => $"{rule.Id} {rule.DefaultSeverity}"),
        };

        // A provider that one case registers or declares would quiet the other cases of its rule.
        project = project
            .Documents.Where(document =>
                document.GetTextAsync().Result.ToString() is var text
                && (
                    text.Contains("RegisterProvider")
                    || text.Contains(": EncodingProvider")
                    || text.Contains("Console.OutputEncoding")
                )
            )
            .Aggregate(project, (rest, document) => rest.RemoveDocument(document.Id));

        // Only the default preset shows doubtful findings beside the proven ones.
        var doubtful = mode is "" or "Default"
            ? rules
                .Where(rule => rule.DefaultSeverity == DiagnosticSeverity.Warning)
                .Select(rule => $"{rule.Id} Info")
                .ToList()
            : [];
        Assert.Equal(
            expected,
            (await FindingsAsync(project.WithOptions($"build_property.EncodingAnalysisMode = {mode}"))).Except(doubtful)
        );
        Assert.Equal(
            expected.Select(line => line.Replace("Warning", "Error")),
            (
                await FindingsAsync(project.WithOptions($"build_property.EncodingAnalysisMode = {mode}\n{Strict}"))
            ).Except(doubtful)
        );
    }

    [Theory]
    [InlineData("None", "dotnet_diagnostic.ENCA3001.severity = warning", "ENCA3001 Warning")]
    [InlineData(
        "None",
        "dotnet_analyzer_diagnostic.category-Encoding.Charset.severity = suggestion",
        "ENCA3001 Info, ENCA3011 Info"
    )]
    [InlineData("Minimum", "dotnet_diagnostic.ENCA3011.severity = warning", "ENCA1001 Error, ENCA3011 Warning")]
    [InlineData("All", "dotnet_analyzer_diagnostic.category-Encoding.Charset.severity = none", "ENCA1001 Error")]
    [InlineData(
        "All",
        "dotnet_diagnostic.ENCA1001.severity = suggestion",
        "ENCA1001 Info, ENCA3001 Error, ENCA3011 Error"
    )]
    public async Task EditorConfigWins(string mode, string line, string expected)
    {
        var project = Target
            .Net10.Open(
                """
                using System.IO; using System.Linq; using System.Text;
                public class Subject { public object[] Run(string text) => [text.Count(char.IsLetter), File.ReadAllText(text), Encoding.GetEncoding(1252)]; }
                """
            )
            .Project.WithOptions($"build_property.EncodingAnalysisMode = {mode}\n{Strict}");

        var configured = project
            .AddAnalyzerConfigDocument(
                ".editorconfig",
                Microsoft.CodeAnalysis.Text.SourceText.From($"[*.cs]\n{line}"),
                filePath: "/src/.editorconfig"
            )
            .Project;

        Assert.Equal(expected, string.Join(", ", await FindingsAsync(configured)));
    }

    [Theory]
    [InlineData("Default", "", "ENCA1001 Error, ENCA1001 Info")]
    [InlineData("Minimum", "", "ENCA1001 Error")]
    [InlineData("All", "", "ENCA1001 Error, ENCA1001 Error")]
    [InlineData("Default", "dotnet_diagnostic.ENCA1001.severity = error", "ENCA1001 Error")]
    [InlineData("None", "dotnet_diagnostic.ENCA1001.severity = warning", "ENCA1001 Warning")]
    [InlineData(
        "Default",
        "dotnet_analyzer_diagnostic.category-Encoding.Surrogates.severity = Warning",
        "ENCA1001 Warning"
    )]
    [InlineData("Default", "dotnet_analyzer_diagnostic.severity = error", "ENCA1001 Error")]
    [InlineData(
        "Default",
        "dotnet_analyzer_diagnostic.severity = error\ndotnet_diagnostic.ENCA1001.severity = suggestion",
        "ENCA1001 Info, ENCA1001 Info"
    )]
    [InlineData("All", "dotnet_diagnostic.ENCA1001.severity = warning", "ENCA1001 Warning, ENCA1001 Warning")]
    public async Task DoubtfulFindingFailsABuildOnlyWhenAllAreAskedFor(string mode, string lines, string expected)
    {
        var project = Target
            .Net10.Open(
                """
                using System.Linq;
                public class Subject
                {
                    public int InWord(string text) => text.Count(char.IsLetter);
                    public int InScheme(string scheme) => scheme.Count(char.IsLetter);
                }
                """
            )
            .Project.WithOptions($"build_property.EncodingAnalysisMode = {mode}\n{Strict}");

        var configured = project
            .AddAnalyzerConfigDocument(
                ".editorconfig",
                Microsoft.CodeAnalysis.Text.SourceText.From($"[*.cs]\n{lines}"),
                filePath: "/src/.editorconfig"
            )
            .Project;

        Assert.Equal(
            expected,
            string.Join(
                ", ",
                (await Editor.AnalyzeAsync(configured)).Select(finding => $"{finding.Id} {finding.Severity}")
            )
        );
    }

    private static async Task<string[]> FindingsAsync(Project project) =>
        [
            .. (await Editor.AnalyzeAsync(project))
                .Select(finding => $"{finding.Id} {finding.Severity}")
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
}
