namespace EncodingAnalyzers.Runtime;

public static partial class UnicodeText
{
    /// <summary>The nearest index at or before <paramref name="index"/> that is not inside a pair.</summary>
    public static int PreviousRuneBoundary(this string text, int index) =>
        PreviousRuneBoundary(Require.NotNull(text).AsSpan(), index);

    /// <inheritdoc cref="PreviousRuneBoundary(string, int)"/>
    public static int PreviousRuneBoundary(this ReadOnlySpan<char> text, int index) =>
        IsInsidePair(text, index) ? index - 1 : index;

    /// <summary>The nearest index at or after <paramref name="index"/> that is not inside a pair.</summary>
    public static int NextRuneBoundary(this string text, int index) =>
        NextRuneBoundary(Require.NotNull(text).AsSpan(), index);

    /// <inheritdoc cref="NextRuneBoundary(string, int)"/>
    public static int NextRuneBoundary(this ReadOnlySpan<char> text, int index) =>
        IsInsidePair(text, index) ? index + 1 : index;

    /// <summary>The nearest index at or before <paramref name="index"/> that is not inside a grapheme. Reads from the start of the text.</summary>
    public static int PreviousGraphemeBoundary(this string text, int index) =>
        PreviousGraphemeBoundary(Require.NotNull(text).AsSpan(), index);

    /// <inheritdoc cref="PreviousGraphemeBoundary(string, int)"/>
    public static int PreviousGraphemeBoundary(this ReadOnlySpan<char> text, int index) =>
        GraphemeUpTo(text, index) is var found && found.End == index ? index : found.Start;

    /// <summary>The nearest index at or after <paramref name="index"/> that is not inside a grapheme. Reads from the start of the text.</summary>
    public static int NextGraphemeBoundary(this string text, int index) =>
        NextGraphemeBoundary(Require.NotNull(text).AsSpan(), index);

    /// <inheritdoc cref="NextGraphemeBoundary(string, int)"/>
    public static int NextGraphemeBoundary(this ReadOnlySpan<char> text, int index) => GraphemeUpTo(text, index).End;

    /// <summary>Where the char at an index starts in the text's UTF-8 bytes.</summary>
    /// <exception cref="ArgumentException">The index lies inside a pair.</exception>
    public static int ToUtf8Offset(this string text, int index) => ToUtf8Offset(Require.NotNull(text).AsSpan(), index);

    /// <inheritdoc cref="ToUtf8Offset(string, int)"/>
    public static int ToUtf8Offset(this ReadOnlySpan<char> text, int index) =>
        IsInsidePair(text, index)
            ? throw new ArgumentException(
                $"Index {index} lies inside the surrogate pair that starts at {index - 1}.",
                nameof(index)
            )
            : checked((int)Utf8Lengths.Of(text.Slice(0, index)));

    /// <summary>The index of the char that starts at an offset in the text's UTF-8 bytes.</summary>
    /// <exception cref="ArgumentException">The offset lies inside a character, or past the end.</exception>
    public static int ToCharIndex(this string text, int utf8Offset) =>
        ToCharIndex(Require.NotNull(text).AsSpan(), utf8Offset);

    /// <inheritdoc cref="ToCharIndex(string, int)"/>
    public static int ToCharIndex(this ReadOnlySpan<char> text, int utf8Offset)
    {
        Require.NotNegative(utf8Offset);
        var chars = Utf8Lengths.Fit(text, utf8Offset, out var bytes);
        if (chars == text.Length)
            Require.InRange(utf8Offset, 0, (int)bytes);
        return bytes == utf8Offset
            ? chars
            : throw new ArgumentException(
                $"Offset {utf8Offset} lies inside the character that starts at byte {bytes}.",
                nameof(utf8Offset)
            );
    }

    /// <summary>Splits the text into pieces of at most <paramref name="max"/> chars, each as long as it can be without parting a pair.</summary>
    /// <exception cref="ArgumentException">A character is longer than the limit. Thrown when the enumeration reaches it.</exception>
    public static IEnumerable<string> ChunkByChars(this string text, int max) =>
        Chunk(text, max, Unit.Chars, nameof(max));

    /// <summary>Splits the text into pieces of at most <paramref name="maxBytes"/> UTF-8 bytes, each as long as it can be in whole characters.</summary>
    /// <exception cref="ArgumentException">A character is longer than the limit. Thrown when the enumeration reaches it.</exception>
    public static IEnumerable<string> ChunkByUtf8(this string text, int maxBytes) =>
        Chunk(text, maxBytes, Unit.Utf8Bytes, nameof(maxBytes));

    private static IEnumerable<string> Chunk(string text, int limit, Unit unit, string limitName)
    {
        Require.NotNull(text);
        Require.InRange(limit, 1, int.MaxValue, limitName);
        return Pieces();

        IEnumerable<string> Pieces()
        {
            for (int start = 0, length; start < text.Length; start += length)
            {
                length = Fit(text.AsSpan(start), limit, unit);
                yield return length > 0
                    ? text.Substring(start, length)
                    : throw new ArgumentException(
                        $"The character at index {start} does not fit a limit of {limit}.",
                        limitName
                    );
            }
        }
    }

    private static bool IsInsidePair(ReadOnlySpan<char> text, int index)
    {
        Require.InRange(index, 0, text.Length);
        return Pairs.StartsAt(text, index - 1);
    }

    private static Graphemes GraphemeUpTo(ReadOnlySpan<char> text, int index)
    {
        Require.InRange(index, 0, text.Length);
        var graphemes = new Graphemes(text);
        while (graphemes.End < index)
            graphemes.MoveNext();
        return graphemes;
    }
}
