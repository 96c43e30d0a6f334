using System.Text.Json.Nodes;

namespace EncodingAnalyzers.PackageTests;

/// <summary>The MSBuild properties, and the recipes of the manual as they are printed there.</summary>
[Collection(nameof(Feed))]
public class ConfigurationTests(Feed feed)
{
    private const string SuggestionAndCompilerWarning =
        "public class More { int unused; public object Page() => System.Text.Encoding.GetEncoding(1252); }";

    [Fact]
    public void PropertiesWorkFromEveryPlaceAndTouchOnlyTheseRules()
    {
        var project = new UserProject(feed)
            .WithFourPitfalls()
            .Write("More.cs", SuggestionAndCompilerWarning)
            .Write(
                "Directory.Build.props",
                "<Project><PropertyGroup><EncodingAnalysisMode>Minimum</EncodingAnalysisMode></PropertyGroup></Project>"
            );

        Assert.Equal(["CS0169", "ENCA1001", "ENCA2001", "ENCA3003"], project.Build().Succeeded().Ids("warning"));
        Assert.Equal(["CS0169"], project.Dotnet("build", "-p:EncodingAnalysisMode=none").Succeeded().Ids("warning"));
        var strict = project.Build("-p:EncodingAnalysisMode=All", "-p:EncodingAnalyzersTreatWarningsAsErrors=true");
        Assert.Equal(["CS0169"], strict.Ids("warning"));
        Assert.Equal([.. UserProject.FourPitfalls, "ENCA3011"], strict.Ids("error"));
    }

    [Theory]
    [InlineData("EncodingAnalysisMode=Strict", "'Strict'. The valid modes are None, Minimum, Default and All.")]
    [InlineData("EncodingAnalyzersTreatWarningsAsErrors=yes", "'yes'. The valid values are true and false.")]
    public void UnknownValueFailsTheBuildAndListsTheValidOnes(string property, string message)
    {
        var build = new UserProject(feed).WithFourPitfalls().Build($"-p:{property}");

        Assert.Equal(["ENCA0002"], build.Ids("error"));
        Assert.Contains(message, build.Output);
    }

    [Fact]
    public void GradualStartEnforcesNewCodeAndLeavesTheOld()
    {
        var project = new UserProject(feed)
            .Write("Directory.Build.props", Manual.Block("adoption.md", "<EncodingAnalysisMode>"))
            .Write(".editorconfig", Manual.Block("adoption.md", "[Legacy/"))
            .Write("Legacy/Program.cs", UserProject.Program("FourPitfalls.cs"));

        Assert.Equal(["ENCA2001"], project.Build().Succeeded().Ids("warning"));
        Assert.Equal(
            ["ENCA1001"],
            project
                .Write(
                    "New.cs",
                    "using System.Linq; public class New { public int Letters(string text) => text.Count(char.IsLetter); }"
                )
                .Build()
                .Ids("error")
        );
    }

    [Fact]
    public void PipelinesWriteSarif21WithHelpLinks()
    {
        string[] Command(string pipeline) =>
            Manual
                .Block("adoption.md", pipeline)
                .Split('\n')
                .Single(line => line.Contains("dotnet build", StringComparison.Ordinal))
                .Split("dotnet ")[1]
                .Split(' ');
        var project = new UserProject(feed).WithFourPitfalls();

        project.Dotnet(Command("upload-sarif")).Succeeded();

        var log = JsonNode.Parse(project.Read("build.sarif"));
        Assert.Equal(Command("upload-sarif"), Command("CodeAnalysisLogs"));
        Assert.Equal("2.1.0", (string)log["version"]);
        Assert.Superset(
            UserProject.FourPitfalls.ToHashSet(),
            log["runs"][0]["results"].AsArray().Select(result => (string)result["ruleId"]).ToHashSet()
        );
        Assert.EndsWith(
            "ENCA2001.md",
            (string)
                log["runs"][0]["tool"]["driver"]["rules"].AsArray().Single(rule => (string)rule["id"] == "ENCA2001")[
                    "helpUri"
                ]
        );
    }

    [Fact]
    public void SarifLinksToTheOriginAndTheFate()
    {
        var project = new UserProject(feed).Write(
            "Program.cs",
            """
            var line = System.Console.ReadLine();
            var bytes = System.Text.Encoding.ASCII.GetBytes(line);
            System.IO.File.WriteAllBytes("out.txt", bytes);
            """
        );

        project.Build("-p:ErrorLog=out.sarif%2Cversion=2.1").Succeeded();

        var results = JsonNode.Parse(project.Read("out.sarif"))["runs"][0]["results"].AsArray();
        var finding = results.Single(result => (string)result["ruleId"] == "ENCA3003");
        Assert.Equal([2], Lines(finding["locations"]));
        Assert.Equal([1, 3], Lines(finding["relatedLocations"]));
        Assert.Contains("comes from user input", (string)finding["message"]["text"]);
        Assert.Equal("Outside", (string)finding["properties"]["customProperties"]["Origin"]);

        static int[] Lines(JsonNode places) =>
            [.. places.AsArray().Select(place => (int)place["physicalLocation"]["region"]["startLine"])];
    }

    [Fact]
    public void OneDllAndARuleSetAreEnoughAsInUnity()
    {
        var project = new UserProject(
            feed,
            "<TargetFramework>netstandard2.1</TargetFramework><LangVersion>9</LangVersion><CodeAnalysisRuleSet>Default.ruleset</CodeAnalysisRuleSet>",
            """<PackageReference Remove="EncodingAnalyzers" /><Analyzer Include="EncodingAnalyzers.dll" />"""
        )
            .WithFourPitfalls()
            .Write("Default.ruleset", Manual.Block("adoption.md", "<RuleSet"));
        File.WriteAllBytes(
            Path.Combine(project.Folder, "EncodingAnalyzers.dll"),
            feed.Unpack("EncodingAnalyzers", "analyzers/dotnet/cs/EncodingAnalyzers.dll")
        );

        var build = project.Build();

        Assert.Equal(["ENCA1001", "ENCA3003"], build.Ids("warning"));
        Assert.Equal(["ENCA2001"], build.Ids("error"));
    }

    [Fact]
    public void SafeFixesComeFirstAndTheRestOneRuleAtATime()
    {
        var project = new UserProject(feed)
            .WithFourPitfalls()
            .Write(".editorconfig", Manual.Block("adoption.md", "fix_all"));

        project.Dotnet("format", "analyzers").Succeeded();
        Assert.Equal(["ENCA2001"], project.Build().Succeeded().Ids("warning"));

        project
            .Write(".editorconfig", "")
            .Dotnet(Manual.Block("adoption.md", "--diagnostics").Trim().Split(' ')[1..])
            .Succeeded();
        project.Build("-warnaserror").Succeeded();
    }

    [Fact]
    public void BadLineOfAnApiFileIsReportedWithItsPlace()
    {
        var project = new UserProject(feed, items: Manual.Block("configuration.md", "<AdditionalFiles"))
            .Write("Program.cs", "return;")
            .Write(
                "EncodingAnalyzers.apis.txt",
                "# ours\nBinaryData M:System.IO.File.ReadAllBytes\nBinary M:Shop.Vault.Seal\n"
            );

        Assert.Contains(
            "EncodingAnalyzers.apis.txt(3,1): warning ENCA0001: This line is ignored, because it starts with 'Binary'",
            project.Build().Succeeded().Output
        );
    }
}
