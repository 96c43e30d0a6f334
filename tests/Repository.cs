namespace EncodingAnalyzers;

/// <summary>Locates the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string FindRoot(DirectoryInfo folder) =>
        folder is null
            ? throw new InvalidOperationException($"No EncodingAnalyzers.sln above {AppContext.BaseDirectory}.")
        : File.Exists(Path.Combine(folder.FullName, "EncodingAnalyzers.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
