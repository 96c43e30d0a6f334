namespace EncodingAnalyzers.Runtime;

/// <summary>String operations that never part a surrogate pair.</summary>
/// <remarks>
/// A rune is one code point, and a grapheme is what a reader sees as one character. Unless a member says otherwise, a lone surrogate is
/// left as it is, and counts as one char, one rune and three UTF-8 bytes.
/// </remarks>
public static partial class UnicodeText
{
    /// <summary>The characters of the text. A lone surrogate gives U+FFFD.</summary>
    public static CodePointEnumerator EnumerateCodePoints(this string text) => new(Require.NotNull(text));

    /// <inheritdoc cref="EnumerateCodePoints(string)"/>
    public static SpanCodePointEnumerator EnumerateCodePoints(this ReadOnlySpan<char> text) => new(text);

    /// <inheritdoc cref="EnumerateCodePoints(string)"/>
    public static SpanCodePointEnumerator EnumerateCodePoints(this Span<char> text) => new(text);

    /// <summary>How many code points the text has.</summary>
    public static int CountRunes(this string text) => CountRunes(Require.NotNull(text).AsSpan());

    /// <inheritdoc cref="CountRunes(string)"/>
    public static int CountRunes(this ReadOnlySpan<char> text)
    {
        var count = text.Length;
        for (var at = Pairs.IndexOfSurrogate(text); at >= 0 && at < text.Length; at++)
        {
            if (Pairs.StartsAt(text, at))
                count--;
        }

        return count;
    }

    /// <summary>How many graphemes the text has.</summary>
    public static int CountGraphemes(this string text) => CountGraphemes(Require.NotNull(text).AsSpan());

    /// <inheritdoc cref="CountGraphemes(string)"/>
    public static int CountGraphemes(this ReadOnlySpan<char> text)
    {
        var count = 0;
        var graphemes = new Graphemes(text);
        while (graphemes.MoveNext())
            count++;
        return count;
    }

    /// <summary>The index of the first surrogate that is not part of a pair, or -1.</summary>
    public static int IndexOfLoneSurrogate(this string text) => Pairs.IndexOfLone(Require.NotNull(text).AsSpan());

    /// <inheritdoc cref="IndexOfLoneSurrogate(string)"/>
    public static int IndexOfLoneSurrogate(this ReadOnlySpan<char> text) => Pairs.IndexOfLone(text);

    /// <summary>Whether the text has no lone surrogate, so that any Unicode encoding can hold it.</summary>
    public static bool IsWellFormed(this string text) => IndexOfLoneSurrogate(text) < 0;

    /// <inheritdoc cref="IsWellFormed(string)"/>
    public static bool IsWellFormed(this ReadOnlySpan<char> text) => Pairs.IndexOfLone(text) < 0;

    /// <summary>The text with U+FFFD for each lone surrogate.</summary>
    public static string ReplaceLoneSurrogates(this string text) => ReplaceLoneSurrogates(text, "\uFFFD");

    /// <summary>The text with the replacement, which may be empty, for each lone surrogate.</summary>
    /// <exception cref="ArgumentException">The replacement has a lone surrogate itself.</exception>
    public static string ReplaceLoneSurrogates(this string text, string replacement)
    {
        RequireWellFormed(replacement, nameof(replacement));
        if (IsWellFormed(text))
            return text;

        var result = new StringBuilder(text.Length);
        var start = 0;
        for (int lone; (lone = Pairs.IndexOfLone(text.AsSpan(start))) >= 0; start += lone + 1)
            result.Append(text, start, lone).Append(replacement);
        return result.Append(text, start, text.Length - start).ToString();
    }

    private static void RequireWellFormed(string text, string name)
    {
        var lone = Pairs.IndexOfLone(Require.NotNull(text, name).AsSpan());
        if (lone >= 0)
        {
            throw new ArgumentException(
                $"The text has a lone surrogate, U+{(int)text[lone]:X4}, at index {lone}.",
                name
            );
        }
    }
}
