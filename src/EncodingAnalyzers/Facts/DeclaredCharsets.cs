using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Facts;

/// <summary>Finds the name of the charset that a constant text declares.</summary>
internal static class DeclaredCharsets
{
    private const int TooShortToDeclare = 16;

    /// <summary>A cheap first test for every literal.</summary>
    public static bool MayBeIn(string text) => text.Length > TooShortToDeclare && text.IndexOf('=') > 0;

    /// <summary>The charset that a media type in the text declares.</summary>
    public static Group? InMediaType(string text) =>
        MentionsCharset(text) ? NameIn(Markers.CharsetOfMediaType.Match(text)) : null;

    /// <summary>The charset that an XML declaration or an HTML meta tag in the text declares.</summary>
    public static Group? InMarkup(string text)
    {
        var mayDeclare = text.Contains(Markers.EncodingAttribute) || MentionsCharset(text);
        return mayDeclare ? NameIn(Markers.CharsetOfMarkup.Match(text)) : null;
    }

    private static bool MentionsCharset(string text) =>
        text.IndexOf(Markers.CharsetAttribute, StringComparison.OrdinalIgnoreCase) >= 0;

    private static Group? NameIn(Match declaration) => declaration.Success ? declaration.Groups[1] : null;
}
