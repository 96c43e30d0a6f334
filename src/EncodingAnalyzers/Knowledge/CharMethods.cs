namespace EncodingAnalyzers.Knowledge;

internal enum CharMethod
{
    /// <summary>A test that some supplementary characters pass and no surrogate does.</summary>
    Classifies,
    Categorises,
    MapsCase,

    /// <summary>A digit or number test, which some supplementary characters pass.</summary>
    Numeric,

    /// <summary>A test that no supplementary character and no surrogate passes.</summary>
    BmpOnly,

    /// <summary>A test that only ASCII passes.</summary>
    AsciiOnly,

    /// <summary>Shows that the author thought of surrogate pairs.</summary>
    KnowsPairs,
}

/// <summary>The framework's questions about a single char.</summary>
internal static class CharMethods
{
    public static readonly ApiTable<CharMethod> Table = new()
    {
        { CharMethod.Classifies, Types.Char, "IsLetter IsLetterOrDigit IsUpper IsLower IsPunctuation IsSymbol" },
        { CharMethod.Categorises, Types.Char, "GetUnicodeCategory" },
        { CharMethod.Categorises, Types.CharUnicodeInfo, "GetUnicodeCategory" },
        { CharMethod.MapsCase, Types.Char, "ToUpper ToLower ToUpperInvariant ToLowerInvariant" },
        { CharMethod.MapsCase, Types.TextInfo, "ToUpper ToLower" },
        { CharMethod.Numeric, Types.Char, "IsDigit IsNumber GetNumericValue" },
        { CharMethod.BmpOnly, Types.Char, "IsWhiteSpace IsControl IsSeparator" },
        {
            CharMethod.AsciiOnly,
            Types.Char,
            "IsAscii IsAsciiDigit IsAsciiLetter IsAsciiLetterOrDigit IsAsciiLetterLower IsAsciiLetterUpper"
        },
        { CharMethod.AsciiOnly, Types.Char, "IsAsciiHexDigit IsAsciiHexDigitLower IsAsciiHexDigitUpper" },
        { CharMethod.AsciiOnly, Types.Uri, "IsHexDigit" },
        { CharMethod.AsciiOnly, Types.Ascii, "IsValid" },
        {
            CharMethod.KnowsPairs,
            Types.Char,
            "IsSurrogate IsHighSurrogate IsLowSurrogate IsSurrogatePair ConvertToUtf32"
        },
        { CharMethod.KnowsPairs, Types.Rune, "TryCreate TryGetRuneAt GetRuneAt DecodeFromUtf16 DecodeLastFromUtf16" },
        {
            CharMethod.KnowsPairs,
            Types.AnyOfRuntimeLibrary,
            "DecodeFromUtf16 PreviousRuneBoundary NextRuneBoundary PreviousGraphemeBoundary NextGraphemeBoundary"
        },
        { CharMethod.KnowsPairs, Types.StringInfo, "GetNextTextElement GetNextTextElementLength" },
    };
}
