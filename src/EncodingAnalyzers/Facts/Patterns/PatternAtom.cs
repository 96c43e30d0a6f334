namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>One char of a pattern, spelled as itself or as an escape.</summary>
/// <param name="Start">Where its spelling starts.</param>
/// <param name="End">Where its spelling ends.</param>
/// <param name="Unit">Its value; <see cref="NoUnit"/> for a class such as <c>\d</c>.</param>
internal readonly record struct PatternChar(int Start, int End, int Unit)
{
    public const int NoUnit = -1;

    public bool IsHigh => UnitRange.HighSurrogates.Contains(Unit);

    public bool IsLow => UnitRange.LowSurrogates.Contains(Unit);
}

/// <summary>A member of a class: a range, or one char that is both its ends.</summary>
internal readonly record struct PatternRange(PatternChar First, PatternChar Last)
{
    public bool IsSingle => First == Last;

    public bool Contains(int unit) => First.Unit != PatternChar.NoUnit && First.Unit <= unit && unit <= Last.Unit;
}

/// <summary>Something that matches one char: a literal, an escape, or a class in brackets.</summary>
internal sealed record PatternAtom(int Start, int End, IReadOnlyList<PatternRange> Members)
{
    public bool IsClass { get; init; }

    public bool IsNegated { get; init; }

    public bool HasSubtraction { get; init; }

    public bool IsQuantified { get; init; }

    public bool Lists(int unit) => Members.Any(member => member.Contains(unit));
}
