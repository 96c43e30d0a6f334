namespace EncodingAnalyzers.PackageTests;

[Collection(nameof(Feed))]
public class SampleTests(Feed feed)
{
    private const string Sample = "samples/ConferenceDesk";

    [Fact]
    public void ReadmeCommandShowsTheWarningsOnEveryRun()
    {
        var readme = File.ReadAllLines(Repository.PathOf("README.md"));
        var command = readme
            .First(line => line.StartsWith($"dotnet build {Sample}", StringComparison.Ordinal))
            .Split('#')[0]
            .Trim()
            .Split(' ');
        string[] arguments = [.. command[1..], "--artifacts-path", feed.NewFolder()];

        var first = Shell.Dotnet(Repository.Root, arguments).Succeeded();
        var second = Shell.Dotnet(Repository.Root, arguments).Succeeded();

        Assert.Superset(
            new HashSet<string> { "ENCA1001", "ENCA2001", "ENCA2002", "ENCA3001", "ENCA3002", "ENCA3003" },
            first.Ids("warning").ToHashSet()
        );
        Assert.Equal(first.Ids("warning"), second.Ids("warning"));
        Assert.Contains(
            readme.Single(line => line.Contains("): warning ENCA", StringComparison.Ordinal)),
            second.Output
        );
    }

    [Fact]
    public void FixesRemoveTheDamage()
    {
        var copy = new UserProject(
            feed,
            "<TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>"
        );
        foreach (var file in Directory.GetFiles(Repository.PathOf(Sample), "*.cs"))
            File.Copy(file, Path.Combine(copy.Folder, Path.GetFileName(file)));

        copy.Build().Succeeded();
        var before = Verdicts(copy.Run());
        copy.Dotnet("format", "analyzers").Succeeded();
        copy.Build("-warnaserror").Succeeded();
        var after = Verdicts(copy.Run());

        Assert.True(before.Length >= 4);
        Assert.All(before, verdict => Assert.StartsWith("DAMAGED", verdict));
        Assert.Equal(before.Length, after.Length);
        Assert.All(after, verdict => Assert.StartsWith("ok", verdict));
    }

    private static string[] Verdicts(string output) =>
        [.. output.Split('\n').Where(line => line.Length > 0 && line[0] != ' ')];
}
