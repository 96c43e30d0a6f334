namespace EncodingAnalyzers.Runtime;

public static partial class UnicodeText
{
    /// <summary>The code points in reverse order. A lone surrogate becomes U+FFFD, since two of them could otherwise meet as a pair.</summary>
    public static string ReverseRunes(this string text)
    {
#if NET
        return string.Create(Require.NotNull(text).Length, text, static (result, source) => ReverseInto(result, source));
#else
        return ReverseRunes(Require.NotNull(text).AsSpan());
#endif
    }

    /// <inheritdoc cref="ReverseRunes(string)"/>
    public static string ReverseRunes(this ReadOnlySpan<char> text)
    {
        var result = new char[text.Length];
        ReverseInto(result, text);
        return new string(result);
    }

    /// <summary>The graphemes in reverse order, so that accents stay on their letters and joined emoji stay joined. A lone surrogate becomes U+FFFD.</summary>
    public static string ReverseGraphemes(this string text)
    {
        var source = ReplaceLoneSurrogates(text).AsSpan();
        var result = new char[source.Length];
        for (var graphemes = new Graphemes(source); graphemes.MoveNext();)
        {
            source.Slice(graphemes.Start, graphemes.End - graphemes.Start).CopyTo(result.AsSpan(source.Length - graphemes.End));
        }

        return new string(result);
    }

    /// <inheritdoc cref="ReverseGraphemes(string)"/>
    public static string ReverseGraphemes(this ReadOnlySpan<char> text) => ReverseGraphemes(text.ToString());

    private static void ReverseInto(Span<char> result, ReadOnlySpan<char> text)
    {
        text.CopyTo(result);
        result.Reverse();

        // Each pair now has its low half first.
        for (var at = Pairs.IndexOfSurrogate(result); at >= 0 && at < result.Length; at++)
        {
            if (!char.IsSurrogate(result[at])) continue;
            if (at + 1 < result.Length && char.IsSurrogatePair(result[at + 1], result[at])) result.Slice(at++, 2).Reverse();
            else result[at] = '\uFFFD';
        }
    }
}
