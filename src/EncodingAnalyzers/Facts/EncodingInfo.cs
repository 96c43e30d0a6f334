namespace EncodingAnalyzers.Facts;

/// <summary>One encoding that an expression can be.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Origin">The expression that made it; null when unknown.</param>
internal sealed record EncodingInfo(EncodingKind Kind, IOperation? Origin)
{
    public bool EmitsBom { get; init; }

    public bool Throws { get; init; }

    /// <summary>Whether the author chose what happens to a character that does not fit.</summary>
    public bool HasChosenFallback { get; init; }

    /// <summary>The name or number that a code page was looked up by.</summary>
    public object? Key { get; init; }

    public bool LosesSilently => Kind is EncodingKind.Ascii or EncodingKind.Latin1 && !Throws && !HasChosenFallback;
}
