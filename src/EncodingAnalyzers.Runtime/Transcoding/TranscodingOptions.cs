namespace EncodingAnalyzers.Runtime;

/// <summary>The choices of a <see cref="Transcoder"/>. By default it writes no BOM and throws on bad input.</summary>
public sealed class TranscodingOptions
{
    /// <summary>Whether to start the output with a BOM. The destination's encoding must have one.</summary>
    public bool WriteBom { get; set; }

    /// <summary>What to do with invalid bytes, and with characters that the destination's encoding lacks.</summary>
    public InvalidText OnInvalid { get; set; }
}

/// <summary>What to do with input that cannot be converted. This overrides the fallbacks of the <see cref="Encoding"/> that is given.</summary>
public enum InvalidText
{
    /// <summary>Throw a <see cref="TranscodingException"/>.</summary>
    Throw,

    /// <summary>Write U+FFFD, or one '?' for each char where the encoding has no such character.</summary>
    Replace,
}
