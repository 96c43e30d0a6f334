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
    /// <param name="grows">In: 1 if the cell above the top row is one more than its left neighbour. Out: the rows of which that is true.</param>
    /// <param name="shrinks">The same, for one less.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(ulong matches, ref ulong grows, ref ulong shrinks)
    {
        var (topGrows, topShrinks) = (grows, shrinks);
        var free = matches | topShrinks;
        var sameAsDiagonal = (((free & rises) + rises) ^ rises) | free | falls;
        grows = falls | ~(sameAsDiagonal | rises);
        shrinks = rises & sameAsDiagonal;

        var growsAbove = (grows << 1) | topGrows;
        var reachable = matches | falls;
        rises = (shrinks << 1) | topShrinks | ~(reachable | growsAbove);
        falls = growsAbove & reachable;
    }
}
