namespace EncodingAnalyzers.Knowledge;

/// <summary>What the names of a native library and its functions say about their text.</summary>
internal static class NativeLibraries
{
    private const string UnixPrefix = "lib";

    private static readonly string[] UnixNames = ["c", "__Internal"];
    private static readonly string[] UnixPathParts = [".so", ".dylib", "/"];

    public static bool IsOutsideWindows(string library) =>
        library.StartsWith(UnixPrefix, StringComparison.Ordinal)
        || UnixNames.Contains(library)
        || UnixPathParts.Any(library.Contains);

    /// <summary>A function of Windows whose name ends in A takes nothing but ANSI.</summary>
    public static bool TakesOnlyAnsi(string function) => function is [.., >= 'a' and <= 'z', 'A'] or "GetProcAddress";
}
