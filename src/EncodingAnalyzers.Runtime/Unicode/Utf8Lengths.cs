#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace EncodingAnalyzers.Runtime;

/// <summary>Measures text in UTF-8 bytes without encoding it. A lone surrogate counts as the three bytes of U+FFFD.</summary>
internal static class Utf8Lengths
{
    /// <summary>How many chars the longest run of whole characters at the start has that fits the budget. Reads no further than that.</summary>
    public static int Fit(ReadOnlySpan<char> text, long budget, out long size)
    {
        var (at, bytes) = (0, 0L);
#if NET
        const int lanes = 8,
            maxBlock = 4096;
        var units = MemoryMarshal.Cast<char, ushort>(text);
        at = units.Slice(0, (int)Math.Min(units.Length, budget)).IndexOfAnyExceptInRange((ushort)0, (ushort)0x7F);
        bytes = at = at < 0 ? (int)Math.Min(units.Length, budget) : at;

        // A char takes at most three bytes, so a third of what is left of the budget is sure to fit.
        int block;
        while (
            Vector128.IsHardwareAccelerated
            && (block = (int)Math.Min(Math.Min(units.Length - at - 1, maxBlock), (budget - bytes) / 3) / lanes * lanes)
                > 0
        )
        {
            var extra = Vector128<ushort>.Zero;
            for (var end = at + block; at < end; at += lanes)
            {
                // A comparison gives -1 in a lane. A pair counts as one byte for its high half and three for its low half.
                var chars = Vector128.Create(units.Slice(at));
                var pairs = Pairs.Halves(units.Slice(at), 0xD800) & Pairs.Halves(units.Slice(at + 1), 0xDC00);
                extra +=
                    pairs
                    + pairs
                    - Vector128.GreaterThan(chars, Vector128.Create((ushort)0x7F))
                    - Vector128.GreaterThan(chars, Vector128.Create((ushort)0x7FF));
            }

            bytes += block + Vector128.Sum(extra);
        }

        if (Pairs.StartsAt(text, at - 1))
            (at, bytes) = (at - 1, bytes - 1);
#endif
        while (at < text.Length)
        {
            var next = text[at] switch
            {
                < '\u0080' => 1,
                < '\u0800' => 2,
                _ => Pairs.StartsAt(text, at) ? 4 : 3,
            };
            if (bytes + next > budget)
                break;
            (at, bytes) = (at + (next == 4 ? 2 : 1), bytes + next);
        }

        size = bytes;
        return at;
    }

    public static long Of(ReadOnlySpan<char> text)
    {
        Fit(text, long.MaxValue, out var size);
        return size;
    }
}
