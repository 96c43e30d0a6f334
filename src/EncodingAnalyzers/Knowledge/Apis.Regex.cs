namespace EncodingAnalyzers.Knowledge;

// The members of regular expressions.
internal static partial class Apis
{
    public static readonly Api PatternTakers = Api.Of(
            Types.Regex,
            ".ctor IsMatch Match Matches Replace Split Count EnumerateMatches EnumerateSplits"
        )
        .Or(Types.GeneratedRegex, ".ctor");
    public static readonly Api RegexIsMatch = Api.Of(Types.Regex, "IsMatch");

    public static readonly Api RegexMatches = Api.Of(Types.Regex, "Match Matches");
    public static readonly Api RegexReplace = Api.Of(Types.Regex, "Replace");
}
