using System.IO.Compression;
using System.Text.RegularExpressions;

namespace EncodingAnalyzers.PackageTests;

/// <summary>The packed package on each target framework, compiler and kind of editor.</summary>
[Collection(nameof(Feed))]
public partial class HostTests(Feed feed)
{
    [Theory]
    [InlineData("<TargetFramework>net8.0</TargetFramework>", true)]
    [InlineData("<TargetFramework>netstandard2.0</TargetFramework>", false)]
    [InlineData("<TargetFramework>net472</TargetFramework><LangVersion>7.3</LangVersion>", false)]
    [InlineData("<TargetFrameworks>net10.0;net472</TargetFrameworks>", false)]
    public void FixesCompileForEveryTarget(string targets, bool hasRunes)
    {
        var project = new UserProject(
            feed,
            $"{targets}<OutputType>Library</OutputType><UseAppHost>false</UseAppHost>"
        ).WithFourPitfalls();

        Assert.Equal(UserProject.FourPitfalls, project.Build().Succeeded().Ids("warning"));
        project.Dotnet("format", "analyzers").Succeeded();

        Assert.Equal(hasRunes ? [] : ["ENCA1001"], project.Build().Succeeded().Ids("warning"));
        Assert.Equal(hasRunes, project.Read("Program.cs").Contains("EnumerateRunes", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("oldest", "roslyn 4.3")]
    [InlineData("newest", "roslyn 5.")]
    public void EditorComposesTheFixesAndGetsThemForASpan(string roslyn, string version)
    {
        var (package, host) = (feed.NewFolder(), feed.NewFolder());
        ZipFile.ExtractToDirectory(feed.PackagePath("EncodingAnalyzers"), package);
        Shell
            .Dotnet(
                Repository.Root,
                "build",
                "tests/EncodingAnalyzers.EditorHost",
                $"-p:Roslyn={roslyn}",
                "--artifacts-path",
                host
            )
            .Succeeded();
        string[] Open(IEnumerable<string> files) =>
            Shell
                .Dotnet(
                    host,
                    [
                        "bin/EncodingAnalyzers.EditorHost/debug/EncodingAnalyzers.EditorHost.dll",
                        Path.Combine(package, "analyzers/dotnet/cs"),
                        .. files,
                    ]
                )
                .Succeeded()
                .Output.TrimEnd()
                .Split('\n');

        var pitfalls = Open([UserProject.ProgramPath("FourPitfalls.cs")]);
        var cases = Open(UnmarkedCases());

        Assert.StartsWith(version, pitfalls[0]);
        Assert.Equal("not composed 0", pitfalls[1]);
        Assert.Equal(
            UserProject.FourPitfalls.Select(id => $"{id} fixed"),
            pitfalls.Skip(2).Order(StringComparer.Ordinal)
        );
        Assert.Equal(
            Directory
                .GetFiles(Repository.PathOf("docs", "rules"), "ENCA*.md")
                .Select(Path.GetFileNameWithoutExtension)
                .Where(id => id[4] != '0')
                .Order(StringComparer.Ordinal),
            cases.Skip(2).Select(line => line.Split(' ')[0]).Distinct().Order(StringComparer.Ordinal)
        );
    }

    [LanguageServerFact]
    public async Task LanguageServerShowsTheWarningWithItsRangeAndHelpLink()
    {
        var project = new UserProject(feed).WithFourPitfalls();
        project.Dotnet("restore").Succeeded();
        var lines = project.Read("Program.cs").Split('\n');
        using var server = new LanguageServer(project.Folder);

        var warning = (await server.DiagnosticsAsync("Program.cs")).Single(diagnostic =>
            (string)diagnostic["code"] == "ENCA3003"
        );

        var (start, end) = (warning["range"]["start"], warning["range"]["end"]);
        Assert.Equal(
            "Encoding.ASCII.GetBytes(text)",
            lines[(int)start["line"]][(int)start["character"]..(int)end["character"]]
        );
        Assert.Equal(2, (int)warning["severity"]);
        Assert.EndsWith("/docs/rules/ENCA3003.md", (string)warning["codeDescription"]["href"]);
    }

    [GeneratedRegex(@"\{\|ENCA\d+:|\|\}")]
    private static partial Regex Markup();

    private IEnumerable<string> UnmarkedCases()
    {
        var folder = feed.NewFolder();
        var cases = Directory.GetFiles(
            Repository.PathOf("tests", "EncodingAnalyzers.Tests", "Cases"),
            "*.cs",
            SearchOption.AllDirectories
        );
        foreach (
            var (number, path) in cases.Where(path => !path.EndsWith(".fixed.cs", StringComparison.Ordinal)).Index()
        )
        {
            var copy = Path.Combine(folder, $"{number}.cs");
            File.WriteAllText(copy, Markup().Replace(File.ReadAllText(path), ""));
            yield return copy;
        }
    }
}
