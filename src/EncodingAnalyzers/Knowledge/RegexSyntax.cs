namespace EncodingAnalyzers.Knowledge;

/// <summary>The pieces of .NET's regular expression language that the analysis looks for in a pattern.</summary>
internal static class RegexSyntax
{
    public const string CommentStart = "(?#";
    public const string SubtractionStart = "-[";
    public const string IgnoreWhiteSpaceOption = "(?x)";
    public const string RepeatedGroupEnd = ")+";
    public const string ShortEscape = @"\u";
    public const string LongEscape = @"\U";

    /// <summary>The atoms outside brackets that match any surrogate.</summary>
    public static readonly Spelling AnyHalf = new(@". \W \S \P{IsBasicLatin}");

    /// <summary>Whether the pattern names a block or the category of surrogates.</summary>
    public static bool NamesSurrogates(string pattern) => pattern.Contains("Surrogates}") || pattern.Contains("{Cs}");

    /// <summary>Whether the wildcard, or a class that is spelled as an escape, may match a surrogate.</summary>
    public static bool MayMatchSurrogate(string spelling) =>
        spelling is "." or ['\\', 'W' or 'S' or 'D' or 'P', ..] or ['\\', 'p', '{', 'C' or 'I', ..];
}
