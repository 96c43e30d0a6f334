using System.Buffers;
using System.Runtime.InteropServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>The Levenshtein distance of long texts, in stripes of rows, with memory linear in their length.</summary>
internal static class LongDistance
{
    // Two columns of 64 rows advance together: the second needs only the first's last row, so the processor overlaps them.
    private const int StripeHeight = 2 * BitColumn.Height;
    private const int LastRow = BitColumn.Height - 1;

    /// <summary>Exact up to <paramref name="maxDistance"/>, and above it otherwise.</summary>
    public static int Compute(ReadOnlySpan<char> pattern, ReadOnlySpan<char> text, int maxDistance)
    {
        var symbols = ArrayPool<int>.Shared.Rent(pattern.Length + text.Length);
        var alphabet = new Alphabet(pattern.Length);
        var rows = symbols.AsSpan(0, alphabet.Spell(pattern, symbols, adds: true));
        var columns = symbols.AsSpan(rows.Length, alphabet.Spell(text, symbols.AsSpan(rows.Length), adds: false));

        var matches = ArrayPool<ulong>.Shared.Rent(2 * alphabet.Count);
        var steps = ArrayPool<byte>.Shared.Rent(2 * columns.Length);
        matches.AsSpan(0, 2 * alphabet.Count).Clear();

        var gap = Math.Abs(rows.Length - columns.Length);
        var distance =
            gap > maxDistance
                ? gap
                : Sweep(
                    rows,
                    columns,
                    matches,
                    MemoryMarshal.Cast<byte, Step>(steps.AsSpan(0, 2 * columns.Length)),
                    maxDistance
                );

        ArrayPool<byte>.Shared.Return(steps);
        ArrayPool<ulong>.Shared.Return(matches);
        ArrayPool<int>.Shared.Return(symbols);
        alphabet.Dispose();
        return distance;
    }

    // steps[j] says how the last finished row changes from column j to j + 1, and corner is that row's cell at column start.
    private static int Sweep(
        ReadOnlySpan<int> rows,
        ReadOnlySpan<int> columns,
        Span<ulong> matches,
        Span<Step> steps,
        int maxDistance
    )
    {
        // A path that costs at most k strays from the diagonal by at most half of what is left of k after the difference in length.
        var drift = columns.Length - rows.Length;
        var slack = (Math.Min(maxDistance, Math.Max(rows.Length, columns.Length)) - Math.Abs(drift) + 1) / 2;
        var (start, corner) = (0, 0);
        steps.Clear();

        for (var top = 0; ; top += StripeHeight)
        {
            var stripe = rows.Slice(top, Math.Min(StripeHeight, rows.Length - top));
            var first = Math.Max(start, top + Math.Min(drift, 0) - slack);
            var end = (int)Math.Min(columns.Length, (long)top + stripe.Length + Math.Max(drift, 0) + slack);
            var isLast = top + stripe.Length == rows.Length;
            corner += Sum(steps.Slice(start, (isLast ? end : first) - start));
            start = first;

            for (var row = 0; row < stripe.Length; row++)
                matches[(2 * stripe[row]) + (row / BitColumn.Height)] |= 1UL << row;
            var descent = Advance(columns.Slice(start, end - start), matches, steps.Slice(start), stripe.Length);
            if (isLast)
                return corner + descent;

            corner += stripe.Length;
            foreach (var symbol in stripe)
                matches[2 * symbol] = matches[(2 * symbol) + 1] = 0;
        }
    }

    /// <summary>Moves a stripe across the columns, and returns how much the last column grows from above the stripe to its last row.</summary>
    private static unsafe int Advance(
        ReadOnlySpan<int> columns,
        ReadOnlySpan<ulong> matches,
        Span<Step> steps,
        int height
    )
    {
        BitColumn upper = new(),
            lower = new();

        // With bounds checks the loop's state no longer fits the registers.
        fixed (int* firstColumn = columns)
        fixed (ulong* table = matches)
        fixed (Step* firstStep = steps)
        {
            var step = firstStep;
            for (int* column = firstColumn, end = firstColumn + columns.Length; column < end; column++, step++)
            {
                var pair = table + (2L * *column);
                ulong holds = step->Holds,
                    shrinks = step->Shrinks;
                upper.Advance(pair[0], ref holds, ref shrinks);
                (holds, shrinks) = (holds >> LastRow, shrinks >> LastRow);
                lower.Advance(pair[1], ref holds, ref shrinks);
                (step->Holds, step->Shrinks) = ((byte)(holds >> LastRow), (byte)(shrinks >> LastRow));
            }
        }

        return upper.Descent(height) + lower.Descent(height - BitColumn.Height);
    }

    private static int Sum(ReadOnlySpan<Step> steps)
    {
        var sum = 0;
        foreach (var step in steps)
            sum += 1 - step.Holds - step.Shrinks;
        return sum;
    }

    private struct Step
    {
        public byte Holds;
        public byte Shrinks;
    }
}
