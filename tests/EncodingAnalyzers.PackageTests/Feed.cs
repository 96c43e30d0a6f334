namespace EncodingAnalyzers.PackageTests;

/// <summary>The packages, packed once for all the tests into a folder outside the checkout.</summary>
public sealed class Feed : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("encoding-analyzers-");

    public Feed()
    {
        Shell.Dotnet(Repository.Root, "pack", "-c", "Release", "-o", Folder, "--artifacts-path", Path.Combine(root.FullName, "artifacts")).Succeeded();
        Version = Path.GetFileNameWithoutExtension(Directory.GetFiles(Folder, "EncodingAnalyzers.*.nupkg").Min())["EncodingAnalyzers.".Length..];
    }

    public string Folder => Path.Combine(root.FullName, "feed");

    /// <summary>NuGet caches a package by its version, so the user's own cache could hold an older build.</summary>
    public string Cache => Path.Combine(root.FullName, "packages");

    public string Version { get; }

    public string PackagePath(string id) => Path.Combine(Folder, $"{id}.{Version}.nupkg");

    public string NewFolder() => root.CreateSubdirectory($"app-{Guid.NewGuid():N}").FullName;

    public void Dispose() => root.Delete(recursive: true);
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharesTheFeed : ICollectionFixture<Feed>;
