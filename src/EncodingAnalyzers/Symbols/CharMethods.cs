namespace EncodingAnalyzers.Symbols;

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
        { CharMethod.Classifies, "System.Char", "IsLetter IsLetterOrDigit IsUpper IsLower IsPunctuation IsSymbol" },
        { CharMethod.Categorises, "System.Char", "GetUnicodeCategory" },
        { CharMethod.Categorises, "System.Globalization.CharUnicodeInfo", "GetUnicodeCategory" },
        { CharMethod.MapsCase, "System.Char", "ToUpper ToLower ToUpperInvariant ToLowerInvariant" },
        { CharMethod.MapsCase, "System.Globalization.TextInfo", "ToUpper ToLower" },
        { CharMethod.Numeric, "System.Char", "IsDigit IsNumber GetNumericValue" },
        { CharMethod.BmpOnly, "System.Char", "IsWhiteSpace IsControl IsSeparator" },
        { CharMethod.AsciiOnly, "System.Char", "IsAscii IsAsciiDigit IsAsciiLetter IsAsciiLetterOrDigit IsAsciiLetterLower IsAsciiLetterUpper" },
        { CharMethod.AsciiOnly, "System.Char", "IsAsciiHexDigit IsAsciiHexDigitLower IsAsciiHexDigitUpper" },
        { CharMethod.AsciiOnly, "System.Uri", "IsHexDigit" },
        { CharMethod.AsciiOnly, "System.Text.Ascii", "IsValid" },
        { CharMethod.KnowsPairs, "System.Char", "IsSurrogate IsHighSurrogate IsLowSurrogate IsSurrogatePair ConvertToUtf32" },
        { CharMethod.KnowsPairs, "System.Text.Rune", "TryCreate TryGetRuneAt GetRuneAt DecodeFromUtf16 DecodeLastFromUtf16" },
        { CharMethod.KnowsPairs, RuntimeLibrary.Namespace + ".*", "DecodeFromUtf16 PreviousRuneBoundary NextRuneBoundary PreviousGraphemeBoundary NextGraphemeBoundary" },
        { CharMethod.KnowsPairs, "System.Globalization.StringInfo", "GetNextTextElement GetNextTextElementLength" },
    };
}
