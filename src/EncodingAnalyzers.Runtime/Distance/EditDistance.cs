using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>Distances between texts, counted in code points, so that one emoji is one edit. A lone surrogate is a code point equal only to itself.</summary>
public static class EditDistance
{
    /// <summary>The fewest insertions, deletions and substitutions that turn one text into the other.</summary>
    public static int Levenshtein(string a, string b) => Levenshtein(a, b, int.MaxValue);

    /// <inheritdoc cref="Levenshtein(string, string)"/>
    public static int Levenshtein(ReadOnlySpan<char> a, ReadOnlySpan<char> b) => Levenshtein(a, b, int.MaxValue);

    /// <summary>The Levenshtein distance if it is at most <paramref name="maxDistance"/>, and otherwise <paramref name="maxDistance"/> + 1. A low cut-off is faster.</summary>
    public static int Levenshtein(string a, string b, int maxDistance) =>
        Levenshtein(Require.NotNull(a).AsSpan(), Require.NotNull(b).AsSpan(), maxDistance);

    /// <inheritdoc cref="Levenshtein(string, string, int)"/>
    public static int Levenshtein(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int maxDistance)
    {
        Require.NotNegative(maxDistance);
        TrimCommonEnds(ref a, ref b);

        var shorter = a.Length <= b.Length ? a : b;
        var longer = a.Length <= b.Length ? b : a;
        var distance =
            shorter.IsEmpty ? longer.CountRunes()
            : shorter.Length <= BitColumn.Height ? ShortDistance.Compute(shorter, longer)
            : LongDistance.Compute(shorter, longer, maxDistance);
        return distance <= maxDistance ? distance : maxDistance + 1;
    }

    /// <summary>At how many positions two texts with equally many code points differ.</summary>
    /// <exception cref="ArgumentException">The texts have different numbers of code points.</exception>
    public static int Hamming(string a, string b) => Hamming(Require.NotNull(a).AsSpan(), Require.NotNull(b).AsSpan());

    /// <inheritdoc cref="Hamming(string, string)"/>
    public static int Hamming(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        var (inA, inB, distance) = (0, 0, 0);
        while (inA < a.Length && inB < b.Length)
            distance += Next(a, ref inA) == Next(b, ref inB) ? 0 : 1;
        return inA == a.Length && inB == b.Length
            ? distance
            : throw new ArgumentException(
                $"The texts must be equally long, but have {a.CountRunes()} and {b.CountRunes()} code points.",
                nameof(b)
            );
    }

    /// <summary>Reads the code point at an index, and moves the index past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Next(ReadOnlySpan<char> text, ref int index)
    {
        var unit = text[index++];
        return char.IsHighSurrogate(unit) && index < text.Length && char.IsLowSurrogate(text[index])
            ? char.ConvertToUtf32(unit, text[index++])
            : unit;
    }

    private static void TrimCommonEnds(ref ReadOnlySpan<char> a, ref ReadOnlySpan<char> b)
    {
        var (limit, start, end) = (Math.Min(a.Length, b.Length), 0, 0);
        while (start < limit && a[start] == b[start])
            start++;
        if (start > 0 && char.IsHighSurrogate(a[start - 1]))
            start--;
        while (start + end < limit && a[a.Length - 1 - end] == b[b.Length - 1 - end])
            end++;
        if (end > 0 && char.IsLowSurrogate(a[a.Length - end]))
            end--;

        a = a.Slice(start, a.Length - start - end);
        b = b.Slice(start, b.Length - start - end);
    }
}
