namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>One thing that some bytes can be.</summary>
/// <param name="Kind">What they are.</param>
/// <param name="Producer">The expression that made them.</param>
internal sealed record ByteOrigin(ByteKind Kind, Value Producer)
{
    /// <summary>The encoding, for bytes that are text.</summary>
    public Value? Encoding { get; init; }

    /// <summary>The text that was encoded, where that is one expression.</summary>
    public Value? Text { get; init; }

    /// <summary>The last slice that was taken of them on the way; null when they arrive whole.</summary>
    public Value? Part { get; init; }
}
