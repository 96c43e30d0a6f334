namespace EncodingAnalyzers.Knowledge;

/// <summary>The ways to reorder chars, as parts of a sentence, and the calls that do so.</summary>
internal static class Reorderings
{
    public const string Reversed = "reversed";
    public const string Sorted = "sorted";
    public const string Shuffled = "shuffled";
    public const string Swapped = "swapped";
    public const string Deduplicated = "deduplicated";

    /// <summary>A constructor goes by the name of its type.</summary>
    public static readonly Dictionary<string, string> VerbsByCall = new(StringComparer.Ordinal)
    {
        ["Reverse"] = Reversed,
        ["Stack"] = Reversed,
        ["Sort"] = Sorted,
        ["Order"] = Sorted,
        ["OrderBy"] = Sorted,
        ["OrderDescending"] = Sorted,
        ["OrderByDescending"] = Sorted,
        ["SortedSet"] = Sorted,
        ["Shuffle"] = Shuffled,
        ["Distinct"] = Deduplicated,
        ["ToHashSet"] = Deduplicated,
        ["HashSet"] = Deduplicated,
    };
}
