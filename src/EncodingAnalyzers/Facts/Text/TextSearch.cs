namespace EncodingAnalyzers.Facts.Text;

/// <summary>How far a text is followed.</summary>
internal enum TextSearch
{
    AllOrigins,

    /// <summary>Up to the first origin that can be any text.</summary>
    UpToAnyText,
}
