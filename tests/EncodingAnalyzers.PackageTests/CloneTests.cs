namespace EncodingAnalyzers.PackageTests;

/// <summary>The README's two ways to install, from a clone in another folder.</summary>
[Collection(nameof(Feed))]
public class CloneTests(Feed feed)
{
    private static readonly string[] Outputs = ["bin", "obj", "artifacts", "TestResults", ".git", ".vs"];

    [Fact]
    public void PackingACloneGivesTheSameDllsAndTheyInstall()
    {
        var (clone, packages) = (Clone(), feed.NewFolder());
        var project = new UserProject(feed, isInstalled: false).WithFourPitfalls();

        // A shared compiler would hide an order that rests on the hash seed of its process.
        Shell.Dotnet(clone, "pack", "-c", "Release", "-o", packages, "-p:UseSharedCompilation=false").Succeeded();
        project
            .Write("nuget.config", "<configuration />")
            .Dotnet("nuget", "add", "source", packages, "--name", "local", "--configfile", "nuget.config")
            .Succeeded();
        project.Dotnet("add", "package", "EncodingAnalyzers", "--version", feed.Version).Succeeded();

        Assert.Equal(UserProject.FourPitfalls, project.Build().Succeeded().Ids("warning"));
        Assert.All(Feed.Dlls, dll =>
            Assert.True(
                feed.Unpack(dll.Package, dll.Path).SequenceEqual(feed.Unpack(dll.Package, dll.Path, packages)),
                dll.Path
            )
        );
    }

    [Fact]
    public void ReferencingTheProjectsOfACloneWarnsAndTakesThePresets()
    {
        var references = Manual
            .Block("../README.md", "<ProjectReference")
            .Replace("../EncodingAnalyzers/", $"{Clone()}/", StringComparison.Ordinal);
        var project = new UserProject(feed, isInstalled: false).WithFourPitfalls();
        project.Write(
            "App.csproj",
            project.Read("App.csproj").Replace("</Project>", $"{references}</Project>", StringComparison.Ordinal)
        );

        Assert.Equal(UserProject.FourPitfalls, project.Dotnet("build").Succeeded().Ids("warning"));
        Assert.Equal(
            ["ENCA1001", "ENCA2001", "ENCA3003"],
            project.Dotnet("build", "-p:EncodingAnalysisMode=Minimum").Succeeded().Ids("warning")
        );
    }

    /// <summary>The working files are committed to a new repository, so that the test sees changes which are not committed yet. A machine without git uses them as they are.</summary>
    private string Clone()
    {
        var (origin, clone) = (feed.NewFolder(), Path.Combine(feed.NewFolder(), "a clone"));
        Copy(new(Repository.Root), origin);
        if (
            !Environment
                .GetEnvironmentVariable("PATH")
                .Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "git.exe" : "git")))
        )
        {
            return origin;
        }

        Shell.Run("git", origin, "init").Succeeded();
        Shell.Run("git", origin, "add", "--all").Succeeded();
        Shell
            .Run(
                "git",
                origin,
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.invalid",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "--message",
                "Sources"
            )
            .Succeeded();
        Shell.Run("git", origin, "clone", new Uri(origin).AbsoluteUri, clone).Succeeded();
        return clone;
    }

    private static void Copy(DirectoryInfo source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var file in source.GetFiles().Where(file => !Outputs.Contains(file.Name)))
            file.CopyTo(Path.Combine(target, file.Name));
        foreach (var folder in source.GetDirectories().Where(folder => !Outputs.Contains(folder.Name)))
            Copy(folder, Path.Combine(target, folder.Name));
    }
}
