using System.Buffers;

namespace EncodingAnalyzers.Runtime;

/// <summary>The Levenshtein distance of long texts, in stripes of rows, with memory linear in their length.</summary>
internal static class LongDistance
{
    // Two columns of 64 rows advance together: the second needs only the first's last row, so the processor overlaps them.
    private const int StripeHeight = 2 * BitColumn.Height;
    private const int DirectSymbols = 256;
    private const byte Grows = 1, Shrinks = 2;

    /// <summary>Exact up to <paramref name="maxDistance"/>, and above it otherwise.</summary>
    public static int Compute(ReadOnlySpan<char> pattern, ReadOnlySpan<char> text, int maxDistance)
    {
        var symbols = ArrayPool<int>.Shared.Rent(pattern.Length + text.Length);
        Dictionary<int, int>? numbers = null;
        var rows = symbols.AsSpan(0, Number(pattern, symbols, ref numbers));
        var columns = symbols.AsSpan(rows.Length, Number(text, symbols.AsSpan(rows.Length), ref numbers));

        var alphabet = DirectSymbols + (numbers?.Count ?? 0);
        var matches = ArrayPool<ulong>.Shared.Rent(2 * alphabet);
        var steps = ArrayPool<byte>.Shared.Rent(columns.Length);
        matches.AsSpan(0, 2 * alphabet).Clear();

        var gap = Math.Abs(rows.Length - columns.Length);
        var distance = gap > maxDistance ? gap : Sweep(rows, columns, matches, steps.AsSpan(0, columns.Length), maxDistance);

        ArrayPool<byte>.Shared.Return(steps);
        ArrayPool<ulong>.Shared.Return(matches);
        ArrayPool<int>.Shared.Return(symbols);
        return distance;
    }

    /// <summary>Gives each code point a small number, and returns how many code points there are.</summary>
    private static int Number(ReadOnlySpan<char> text, Span<int> symbols, ref Dictionary<int, int>? numbers)
    {
        var count = 0;
        for (var at = 0; at < text.Length; count++)
        {
            var point = EditDistance.Next(text, ref at);
            var number = point;
            if (point >= DirectSymbols && !(numbers ??= []).TryGetValue(point, out number)) numbers.Add(point, number = DirectSymbols + numbers.Count);
            symbols[count] = number;
        }

        return count;
    }

    // steps[j] says how the last finished row changes from column j to j + 1, and corner is that row's cell at column start.
    private static int Sweep(ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, Span<ulong> matches, Span<byte> steps, int maxDistance)
    {
        // A path that costs at most k strays from the diagonal by at most half of what is left of k after the difference in length.
        var drift = columns.Length - rows.Length;
        var slack = (Math.Min(maxDistance, Math.Max(rows.Length, columns.Length)) - Math.Abs(drift) + 1) / 2;
        var (start, corner) = (0, 0);
        steps.Fill(Grows);

        for (var top = 0; top < rows.Length; top += StripeHeight)
        {
            var stripe = rows.Slice(top, Math.Min(StripeHeight, rows.Length - top));
            var first = Math.Max(start, top + Math.Min(drift, 0) - slack);
            var end = (int)Math.Min(columns.Length, (long)top + stripe.Length + Math.Max(drift, 0) + slack);
            (start, corner) = (first, corner + Sum(steps.Slice(start, first - start)) + stripe.Length);

            for (var row = 0; row < stripe.Length; row++) matches[(2 * stripe[row]) + (row / BitColumn.Height)] |= 1UL << row;
            if (stripe.Length > BitColumn.Height) AdvanceTwo(columns.Slice(start, end - start), matches, steps.Slice(start), stripe.Length - 1 - BitColumn.Height);
            else AdvanceOne(columns.Slice(start, end - start), matches, steps.Slice(start), stripe.Length - 1);
            foreach (var symbol in stripe) matches[2 * symbol] = matches[(2 * symbol) + 1] = 0;
        }

        return corner + Sum(steps.Slice(start));
    }

    private static void AdvanceOne(ReadOnlySpan<int> columns, ReadOnlySpan<ulong> matches, Span<byte> steps, int lastRow)
    {
        var column = new BitColumn();
        for (var at = 0; at < columns.Length; at++)
        {
            ulong grows = steps[at] & 1UL, shrinks = (ulong)steps[at] >> 1;
            column.Advance(matches[2 * columns[at]], ref grows, ref shrinks);
            steps[at] = Step(grows, shrinks, lastRow);
        }
    }

    private static void AdvanceTwo(ReadOnlySpan<int> columns, ReadOnlySpan<ulong> matches, Span<byte> steps, int lastRow)
    {
        BitColumn upper = new(), lower = new();
        for (var at = 0; at < columns.Length; at++)
        {
            ulong grows = steps[at] & 1UL, shrinks = (ulong)steps[at] >> 1;
            upper.Advance(matches[2 * columns[at]], ref grows, ref shrinks);
            (grows, shrinks) = (grows >> (BitColumn.Height - 1), shrinks >> (BitColumn.Height - 1));
            lower.Advance(matches[(2 * columns[at]) + 1], ref grows, ref shrinks);
            steps[at] = Step(grows, shrinks, lastRow);
        }
    }

    private static byte Step(ulong grows, ulong shrinks, int row) => (byte)((((grows >> row) & 1) * Grows) | (((shrinks >> row) & 1) * Shrinks));

    private static int Sum(ReadOnlySpan<byte> steps)
    {
        var sum = 0;
        foreach (var step in steps) sum += (step & 1) - (step >> 1);
        return sum;
    }
}
