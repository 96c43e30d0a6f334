namespace EncodingAnalyzers.Knowledge;

internal enum HalfPairResult
{
    /// <summary>It is taken for U+FFFD.</summary>
    Replaced,
    Throws,
}

/// <summary>The members that need whole characters in their text, and what they do with half a pair.</summary>
internal static class WholeCharacterApis
{
    public static readonly ApiTable<HalfPairResult> Table = new()
    {
        { HalfPairResult.Replaced, Types.Encoding, "GetBytes GetByteCount TryGetBytes" },
        { HalfPairResult.Replaced, Types.Uri, "EscapeDataString EscapeUriString" },
        { HalfPairResult.Replaced, Types.WebUtility, "UrlEncode HtmlEncode" },
        { HalfPairResult.Replaced, Types.HttpUtility, "UrlEncode UrlPathEncode HtmlEncode" },
        { HalfPairResult.Replaced, Types.TextEncoder, "Encode" },
        { HalfPairResult.Throws, Types.JsonEncodedText, "Encode" },
        { HalfPairResult.Throws, Types.String, "Normalize IsNormalized" },
        { HalfPairResult.Throws, Types.Char, "ConvertToUtf32" },
    };
}
