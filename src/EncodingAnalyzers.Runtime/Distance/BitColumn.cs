using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>
/// 64 rows of one column of the Levenshtein matrix, by Myers' bit-parallel method. Neighbouring cells differ by at most one,
/// so a column is two words: the rows that are one more than the row above, and those that are one less.
/// </summary>
internal struct BitColumn()
{
    public const int Height = 64;

    private ulong rises = ulong.MaxValue;
    private ulong falls;

    /// <summary>Moves one column to the right.</summary>
    /// <param name="matches">The rows whose code point is the column's.</param>
    /// <param name="holds">In: 1 if the cell above the top row is no more than its left neighbour. Out: the rows of which that is true.</param>
    /// <param name="shrinks">The same, for one less than its left neighbour.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(ulong matches, ref ulong holds, ref ulong shrinks)
    {
        // Myers' formulas, rearranged so that a column waits for seven dependent operations and not twelve.
        var (topHolds, topShrinks) = (holds, shrinks);
        var free = matches | topShrinks;
        var starts = free & rises;
        var carried = starts + rises;
        holds = (carried | (rises | free)) & ~falls;
        shrinks = (rises & ~carried) | starts;

        var (holdsAbove, reachable) = ((2 * holds) + topHolds, matches | falls);
        rises = ((2 * shrinks) + topShrinks) | (holdsAbove & ~reachable);
        falls = reachable & ~holdsAbove;
    }

    /// <summary>How much more than the cell above the column its first rows end on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Descent(int rows) =>
        rows <= 0 ? 0 : Ones(rises << Math.Max(0, Height - rows)) - Ones(falls << Math.Max(0, Height - rows));

    private static int Ones(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.PopCount(bits);
#else
        var count = 0;
        for (; bits != 0; bits &= bits - 1)
            count++;
        return count;
#endif
    }
}
