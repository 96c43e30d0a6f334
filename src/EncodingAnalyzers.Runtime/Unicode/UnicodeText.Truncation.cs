namespace EncodingAnalyzers.Runtime;

public static partial class UnicodeText
{
    private enum Unit
    {
        Chars,
        Runes,
        Graphemes,
        Utf8Bytes,
    }

    /// <summary>The longest start of the text that has at most <paramref name="max"/> chars and does not end inside a pair.</summary>
    public static string TruncateChars(this string text, int max) =>
        Require.NotNull(text).Substring(0, Fit(text.AsSpan(), max, Unit.Chars));

    /// <inheritdoc cref="TruncateChars(string, int)"/>
    public static ReadOnlySpan<char> TruncateChars(this ReadOnlySpan<char> text, int max) =>
        text.Slice(0, Fit(text, max, Unit.Chars));

    /// <summary>The text if it fits, and otherwise a start of it and the ellipsis, which together fit. An ellipsis that is itself too long is left out.</summary>
    public static string TruncateChars(this string text, int max, string ellipsis) =>
        Shorten(Require.NotNull(text).AsSpan(), max, ellipsis, Unit.Chars) ?? text;

    /// <inheritdoc cref="TruncateChars(string, int, string)"/>
    public static string TruncateChars(this ReadOnlySpan<char> text, int max, string ellipsis) =>
        Shorten(text, max, ellipsis, Unit.Chars) ?? text.ToString();

    /// <summary>The first <paramref name="max"/> code points.</summary>
    public static string TruncateRunes(this string text, int max) =>
        Require.NotNull(text).Substring(0, Fit(text.AsSpan(), max, Unit.Runes));

    /// <inheritdoc cref="TruncateRunes(string, int)"/>
    public static ReadOnlySpan<char> TruncateRunes(this ReadOnlySpan<char> text, int max) =>
        text.Slice(0, Fit(text, max, Unit.Runes));

    /// <summary>The text if it fits, and otherwise a start of it and the ellipsis, which together fit. An ellipsis that is itself too long is left out.</summary>
    public static string TruncateRunes(this string text, int max, string ellipsis) =>
        Shorten(Require.NotNull(text).AsSpan(), max, ellipsis, Unit.Runes) ?? text;

    /// <inheritdoc cref="TruncateRunes(string, int, string)"/>
    public static string TruncateRunes(this ReadOnlySpan<char> text, int max, string ellipsis) =>
        Shorten(text, max, ellipsis, Unit.Runes) ?? text.ToString();

    /// <summary>The first <paramref name="max"/> graphemes.</summary>
    public static string TruncateGraphemes(this string text, int max) =>
        Require.NotNull(text).Substring(0, Fit(text.AsSpan(), max, Unit.Graphemes));

    /// <inheritdoc cref="TruncateGraphemes(string, int)"/>
    public static ReadOnlySpan<char> TruncateGraphemes(this ReadOnlySpan<char> text, int max) =>
        text.Slice(0, Fit(text, max, Unit.Graphemes));

    /// <summary>The text if it fits, and otherwise a start of it and the ellipsis, which together fit. An ellipsis that is itself too long is left out.</summary>
    public static string TruncateGraphemes(this string text, int max, string ellipsis) =>
        Shorten(Require.NotNull(text).AsSpan(), max, ellipsis, Unit.Graphemes) ?? text;

    /// <inheritdoc cref="TruncateGraphemes(string, int, string)"/>
    public static string TruncateGraphemes(this ReadOnlySpan<char> text, int max, string ellipsis) =>
        Shorten(text, max, ellipsis, Unit.Graphemes) ?? text.ToString();

    /// <summary>The longest run of whole characters at the start that takes at most <paramref name="maxBytes"/> bytes in UTF-8.</summary>
    public static string TruncateUtf8(this string text, int maxBytes)
    {
        Require.NotNull(text);
#if NET
        if ((uint)maxBytes <= (uint)text.Length && Ascii.IsValid(text.AsSpan(0, maxBytes)))
            return text.Substring(0, maxBytes);
#endif
        return text.Substring(0, Fit(text.AsSpan(), maxBytes, Unit.Utf8Bytes));
    }

    /// <inheritdoc cref="TruncateUtf8(string, int)"/>
    public static ReadOnlySpan<char> TruncateUtf8(this ReadOnlySpan<char> text, int maxBytes) =>
        text.Slice(0, Fit(text, maxBytes, Unit.Utf8Bytes));

    /// <summary>The text if it fits, and otherwise a start of it and the ellipsis, which together fit. An ellipsis that is itself too long is left out.</summary>
    public static string TruncateUtf8(this string text, int maxBytes, string ellipsis) =>
        Shorten(Require.NotNull(text).AsSpan(), maxBytes, ellipsis, Unit.Utf8Bytes) ?? text;

    /// <inheritdoc cref="TruncateUtf8(string, int, string)"/>
    public static string TruncateUtf8(this ReadOnlySpan<char> text, int maxBytes, string ellipsis) =>
        Shorten(text, maxBytes, ellipsis, Unit.Utf8Bytes) ?? text.ToString();

    /// <summary>The longest start of UTF-8 bytes that has at most <paramref name="maxBytes"/> and does not end inside a character.</summary>
    public static ReadOnlySpan<byte> TruncateUtf8(this ReadOnlySpan<byte> utf8, int maxBytes)
    {
        Require.NotNegative(maxBytes);
        return utf8.Length <= maxBytes
            ? utf8
            : utf8.Slice(0, maxBytes - Utf8Sequences.IncompleteTail(utf8.Slice(0, maxBytes)));
    }

    /// <summary>Null when the text fits as it is.</summary>
    private static string? Shorten(ReadOnlySpan<char> text, int limit, string ellipsis, Unit unit)
    {
        RequireWellFormed(ellipsis, nameof(ellipsis));
        var plain = Fit(text, limit, unit);
        if (plain == text.Length)
            return null;

        var room =
            limit
            - unit switch
            {
                Unit.Chars => ellipsis.Length,
                Unit.Runes => CountRunes(ellipsis),
                Unit.Graphemes => CountGraphemes(ellipsis),
                _ => Utf8Lengths.Of(ellipsis.AsSpan()),
            };
        if (room < 0)
            return text.Slice(0, plain).ToString();
#if NET
        return string.Concat(text.Slice(0, Fit(text, (int)room, unit)), ellipsis);
#else
        return text.Slice(0, Fit(text, (int)room, unit)).ToString() + ellipsis;
#endif
    }

    /// <summary>How many chars at the start fit the limit.</summary>
    private static int Fit(ReadOnlySpan<char> text, int limit, Unit unit)
    {
        Require.NotNegative(limit, unit == Unit.Utf8Bytes ? "maxBytes" : "max");
        if (text.Length <= (unit == Unit.Utf8Bytes ? limit / 3 : limit))
            return text.Length;

        switch (unit)
        {
            case Unit.Chars:
                return PreviousRuneBoundary(text, limit);
            case Unit.Runes:
                var end = 0;
                for (; limit > 0 && end < text.Length; limit--)
                    end += Pairs.StartsAt(text, end) ? 2 : 1;
                return end;
            case Unit.Graphemes:
                var graphemes = new Graphemes(text);
                while (limit > 0 && graphemes.MoveNext())
                    limit--;
                return graphemes.End;
            default:
                return Utf8Lengths.Fit(text, limit, out _);
        }
    }
}
