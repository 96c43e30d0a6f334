namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>An inclusive range of char, byte or code point values.</summary>
internal readonly record struct UnitRange(long Min, long Max)
{
    public static UnitRange NonAscii => new(0x80, 0x10FFFF);

    public static UnitRange HighSurrogates => new(0xD800, 0xDBFF);

    public static UnitRange LowSurrogates => new(0xDC00, 0xDFFF);

    public static UnitRange Supplementary => new(0x10000, 0x10FFFF);

    public bool Contains(long value) => value >= Min && value <= Max;

    public bool IsWithin(long min, long max) => Min >= min && Max <= max;

    public bool IsOutside(long min, long max) => Max < min || Min > max;
}

/// <summary>
/// A guard is recognised by supposing that the bad value is there, and seeing whether the code can still get past.
/// This names the unit supposed to lie in the range, or the sequence supposed to hold such a unit.
/// </summary>
internal sealed record Supposition(UnitRange Range)
{
    public Func<IOperation, bool> IsUnit { get; init; } = _ => false;

    public Func<IOperation, bool> IsSequence { get; init; } = _ => false;

    /// <summary>The same range, supposed for each unit that a loop or a lambda takes from the sequence.</summary>
    public Supposition ForUnits(Func<IOperation, bool> isUnit) => new(Range) { IsUnit = isUnit };
}
