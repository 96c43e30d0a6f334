using System.Globalization;

namespace EncodingAnalyzers.Knowledge;

/// <summary>The Unicode categories that code may test for char by char.</summary>
internal static class CharCategories
{
    private static readonly UnicodeCategory[] BmpOnly =
    [
        UnicodeCategory.TitlecaseLetter,
        UnicodeCategory.EnclosingMark,
        UnicodeCategory.SpaceSeparator,
        UnicodeCategory.LineSeparator,
        UnicodeCategory.ParagraphSeparator,
        UnicodeCategory.Control,
        UnicodeCategory.ConnectorPunctuation,
        UnicodeCategory.OpenPunctuation,
        UnicodeCategory.ClosePunctuation,
        UnicodeCategory.InitialQuotePunctuation,
        UnicodeCategory.FinalQuotePunctuation,
    ];

    // Stripping accents or invisible chars one by one leaves every pair whole.
    private static readonly UnicodeCategory[] Stripped =
    [
        UnicodeCategory.NonSpacingMark,
        UnicodeCategory.SpacingCombiningMark,
        UnicodeCategory.Format,
    ];

    public static bool IsSafeByChar(long? category) =>
        category is { } number && BmpOnly.Concat(Stripped).Contains((UnicodeCategory)number);
}
