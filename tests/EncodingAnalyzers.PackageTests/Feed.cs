using System.IO.Compression;

namespace EncodingAnalyzers.PackageTests;

/// <summary>The packages, packed once for all the tests into a folder outside the checkout.</summary>
public sealed class Feed : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("encoding-analyzers-");

    public Feed()
    {
        Shell
            .Dotnet(
                Repository.Root,
                "pack",
                "-c",
                "Release",
                "-o",
                Folder,
                "--artifacts-path",
                Path.Combine(root.FullName, "artifacts")
            )
            .Succeeded();
        Version = Path.GetFileNameWithoutExtension(Directory.GetFiles(Folder, "EncodingAnalyzers.*.nupkg").Min())[
            "EncodingAnalyzers.".Length..
        ];
    }

    public static IEnumerable<(string Package, string Path)> Dlls =>
        [
            ("EncodingAnalyzers", "analyzers/dotnet/cs/EncodingAnalyzers.dll"),
            ("EncodingAnalyzers", "analyzers/dotnet/cs/EncodingAnalyzers.CodeFixes.dll"),
            ("EncodingAnalyzers.Runtime", "lib/net10.0/EncodingAnalyzers.Runtime.dll"),
            ("EncodingAnalyzers.Runtime", "lib/netstandard2.0/EncodingAnalyzers.Runtime.dll"),
        ];

    public string Folder => Path.Combine(root.FullName, "feed");

    /// <summary>NuGet caches a package by its version, so the user's own cache could hold an older build.</summary>
    public string Cache => Path.Combine(root.FullName, "packages");

    public string Version { get; }

    public string PackagePath(string id) => Path.Combine(Folder, $"{id}.{Version}.nupkg");

    public byte[] Unpack(string id, string path, string folder = null)
    {
        using var package = ZipFile.OpenRead(Path.Combine(folder ?? Folder, $"{id}.{Version}.nupkg"));
        using var content = new MemoryStream();
        package.GetEntry(path).Open().CopyTo(content);
        return content.ToArray();
    }

    public string NewFolder() => root.CreateSubdirectory($"app-{Guid.NewGuid():N}").FullName;

    public void Dispose() => root.Delete(recursive: true);
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharesTheFeed : ICollectionFixture<Feed>;
