namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>An inclusive range of char, byte or code point values.</summary>
internal readonly record struct UnitRange(long Min, long Max)
{
    public const int FirstNonAscii = 0x80;
    public const int FirstSurrogate = 0xD800;
    public const int LastSurrogate = 0xDFFF;

    public static UnitRange Ascii => new(0, FirstNonAscii - 1);

    public static UnitRange NonAscii => new(FirstNonAscii, 0x10FFFF);

    public static UnitRange Bmp => new(0, char.MaxValue);

    public static UnitRange Surrogates => new(FirstSurrogate, LastSurrogate);

    public static UnitRange HighSurrogates => new(FirstSurrogate, 0xDBFF);

    public static UnitRange LowSurrogates => new(0xDC00, LastSurrogate);

    public static UnitRange Supplementary => new(0x10000, 0x10FFFF);

    public bool Contains(long value) => value >= Min && value <= Max;

    public bool IsWithin(long min, long max) => Min >= min && Max <= max;

    public bool IsOutside(long min, long max) => Max < min || Min > max;

    /// <summary>Whether a value of this range lies in the other; null when some do and some do not.</summary>
    public bool? LiesIn(UnitRange other)
    {
        if (IsWithin(other.Min, other.Max))
            return true;

        return IsOutside(other.Min, other.Max) ? false : null;
    }
}
