using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Xml.Linq;

namespace EncodingAnalyzers.PackageTests;

[Collection(nameof(Feed))]
public class InstallTests(Feed feed)
{
    [Fact]
    public void BothPackagesSayWhatTheyAreAndCarryTheirSymbols() => Assert.All(Feed.Dlls, dll =>
        {
            var manifest = XDocument
                .Load(new MemoryStream(feed.Unpack(dll.Package, $"{dll.Package}.nuspec")))
                .Descendants()
                .ToLookup(element => element.Name.LocalName);
            using var image = new PEReader(new MemoryStream(feed.Unpack(dll.Package, dll.Path)));

            Assert.Equal("MIT", manifest["license"].Single().Value);
            Assert.Contains("unicode", manifest["tags"].Single().Value);
            Assert.NotEmpty(feed.Unpack(dll.Package, manifest["readme"].Single().Value));
            Assert.Equal(manifest["projectUrl"].Single().Value, manifest["repository"].Single().Attribute("url").Value);
            Assert.Contains(image.ReadDebugDirectory(), entry =>
                entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb
            );
        });

    [Fact]
    public void FourPitfallsWarnFailTheStrictBuildAndGetFixed()
    {
        var project = new UserProject(feed).WithFourPitfalls();

        Assert.Equal(UserProject.FourPitfalls, project.Build().Succeeded().Ids("warning"));
        Assert.Equal(["1", "3F"], project.Run().Split('\n').Where((_, line) => line is 0 or 2));
        var strict = project.Build("-warnaserror");
        Assert.NotEqual(0, strict.ExitCode);
        Assert.Equal(UserProject.FourPitfalls, strict.Ids("error"));

        project.Dotnet("format", "analyzers").Succeeded();

        project.Build("-warnaserror").Succeeded();
        Assert.Equal("2\nv4tFMNjSRt10rFOhNHG7oXlB3/c=\nC3-A9\nC3-A9\n", project.Run());
        Assert.All(
            ["// Counts the letters.", "// one at a time", "/* the digest */", "// for the peer", "/* all of it */"],
            comment => Assert.Contains(comment, project.Read("Program.cs"))
        );
    }

    [Fact]
    public void PlainFormatLeavesAStoredHashAsItIs()
    {
        var project = new UserProject(feed).Write("Program.cs", UserProject.Program("StoredHash.cs"));

        project.Dotnet("format").Succeeded();
        var formatted = project.Read("Program.cs");
        var warnings = project.Build().Succeeded().Ids("warning");
        project.Write(".editorconfig", "[*.cs]\nencoding_analyzers.fix_all = all\n").Dotnet("format").Succeeded();

        Assert.Contains("File.ReadAllText(\"users.txt\", Encoding.UTF8)", formatted);
        Assert.Contains("Encoding.UTF8.GetString(", formatted);
        Assert.Equal(["ENCA2001"], warnings);
        Assert.Contains("Convert.ToBase64String(", project.Read("Program.cs"));
    }

    [Theory]
    [InlineData("EncodingAnalyzers")]
    [InlineData("EncodingAnalyzers.Runtime")]
    public void LinksLeadToPagesOfThePackage(string id)
    {
        using var package = ZipFile.OpenRead(feed.PackagePath(id));
        var names = package
            .Entries.Select(entry => entry.FullName)
            .Where(name => name.EndsWith(".md", StringComparison.Ordinal));
        var pages = names.ToDictionary(name => name, name => Encoding.UTF8.GetString(feed.Unpack(id, name)));

        Assert.NotEmpty(pages);
        Assert.Empty(Links.BrokenAmong(pages));
    }

    [Fact]
    public void RuntimePackageHasThreeBuildsAndNoDependencyOnModernTargets()
    {
        using var package = ZipFile.OpenRead(feed.PackagePath("EncodingAnalyzers.Runtime"));
        var groups = XDocument
            .Load(package.GetEntry("EncodingAnalyzers.Runtime.nuspec").Open())
            .Descendants()
            .Where(element => element.Name.LocalName == "group");

        Assert.Equal(
            [".NETStandard2.0: 2", "net10.0: 0", "net8.0: 0"],
            groups
                .Select(group => $"{group.Attribute("targetFramework").Value}: {group.Elements().Count()}")
                .Order(StringComparer.Ordinal)
        );
        Assert.All(["netstandard2.0", "net8.0", "net10.0"], target =>
            Assert.NotNull(package.GetEntry($"lib/{target}/EncodingAnalyzers.Runtime.xml"))
        );
    }

    [Fact]
    public void PackageIsADevelopmentDependencyThatBringsOnlyAnalyzers()
    {
        using var package = ZipFile.OpenRead(feed.PackagePath("EncodingAnalyzers"));
        var manifest = XDocument
            .Load(package.GetEntry("EncodingAnalyzers.nuspec").Open())
            .Descendants()
            .ToLookup(element => element.Name.LocalName, element => element.Value);

        Assert.Equal(
            ["analyzers/dotnet/cs/EncodingAnalyzers.CodeFixes.dll", "analyzers/dotnet/cs/EncodingAnalyzers.dll"],
            package
                .Entries.Select(entry => entry.FullName)
                .Where(name => name.EndsWith(".dll", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );
        Assert.Equal(["true"], manifest["developmentDependency"]);
        Assert.Empty(manifest["dependency"]);
        Assert.NotNull(package.GetEntry("docs/rules/ENCA1001.md"));
    }
}
