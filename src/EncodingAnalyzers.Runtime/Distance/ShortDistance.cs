using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>The Levenshtein distance when one text fits a single <see cref="BitColumn"/>. Allocates nothing.</summary>
internal static class ShortDistance
{
    // Twice the most code points that there can be, which keeps probes short.
    private const int Slots = 128;

    [SkipLocalsInit]
    public static int Compute(ReadOnlySpan<char> pattern, ReadOnlySpan<char> text)
    {
        // A hash table from code point to the rows that hold it. Only the small array of entry numbers needs clearing; entry 0 matches nothing.
        Span<byte> entries = stackalloc byte[Slots];
        Span<int> keys = stackalloc int[BitColumn.Height + 1];
        Span<ulong> matches = stackalloc ulong[BitColumn.Height + 1];
        entries.Clear();
        matches[0] = 0;

        var rows = 0;
        for (var at = 0; at < pattern.Length; rows++)
        {
            var point = EditDistance.Next(pattern, ref at);
            ref var entry = ref Find(entries, keys, point);
            var earlier = matches[entry];
            entry = (byte)(rows + 1);
            (keys[entry], matches[entry]) = (point, earlier | (1UL << rows));
        }

        var (column, columns) = (new BitColumn(), 0);
        for (var at = 0; at < text.Length; columns++)
        {
            ulong holds = 0,
                shrinks = 0;
            column.Advance(matches[Find(entries, keys, EditDistance.Next(text, ref at))], ref holds, ref shrinks);
        }

        return columns + column.Descent(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte Find(Span<byte> entries, ReadOnlySpan<int> keys, int point)
    {
        var slot = point & (Slots - 1);
        while (entries[slot] != 0 && keys[entries[slot]] != point)
            slot = (slot + 1) & (Slots - 1);
        return ref entries[slot];
    }
}
