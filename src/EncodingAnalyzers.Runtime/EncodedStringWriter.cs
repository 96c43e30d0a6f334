namespace EncodingAnalyzers.Runtime;

/// <summary>A <see cref="StringWriter"/> that reports a chosen encoding, so that XML written to it declares that encoding and not UTF-16.</summary>
public sealed class EncodedStringWriter : StringWriter
{
    /// <summary>Writes to a new builder.</summary>
    public EncodedStringWriter(Encoding encoding)
        : this(new StringBuilder(), encoding, null) { }

    /// <summary>Writes to the given builder.</summary>
    public EncodedStringWriter(StringBuilder builder, Encoding encoding)
        : this(builder, encoding, null) { }

    /// <summary>Writes to the given builder, and formats values with the given provider.</summary>
    public EncodedStringWriter(StringBuilder builder, Encoding encoding, IFormatProvider? formatProvider)
        : base(builder, formatProvider) => Encoding = Require.NotNull(encoding);

    /// <summary>The encoding in which the text is going to be saved.</summary>
    public override Encoding Encoding { get; }
}
