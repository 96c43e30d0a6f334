namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>What a repair does to the text or bytes that the code makes, from least to most.</summary>
internal enum Effect
{
    /// <summary>No text or bytes come out at another length, or the fix has checked what depends on that.</summary>
    KeepsWidth,

    /// <summary>Input that worked gives the same result. Other input can give a longer or a shorter one.</summary>
    Resizes,

    /// <summary>Input that worked is written another way, so values that were stored no longer match.</summary>
    Respells,
}
