namespace EncodingAnalyzers.Knowledge;

/// <summary>The edges of the ranges of chars and code points that the analysis tells apart.</summary>
internal static class CodeUnits
{
    public const char LastAscii = '\u007F';
    public const char FirstNonAscii = '\u0080';
    public const char LastLatin1 = '\u00FF';
    public const char FirstNonLatin1 = '\u0100';
    public const char LastBeforeSurrogates = '\uD7FF';
    public const char FirstSurrogate = '\uD800';
    public const char LastSurrogate = '\uDFFF';
    public const char FirstAfterSurrogates = '\uE000';
    public const int FirstSupplementary = 0x10000;
    public const int LastCodePoint = 0x10FFFF;

    /// <summary>What a decoder puts in place of bytes that it cannot read.</summary>
    public const char Replacement = '\uFFFD';
}
