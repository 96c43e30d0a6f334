namespace EncodingAnalyzers.Runtime;

/// <summary>Bytes are not valid in their encoding, or a character does not exist in the encoding that it is written in.</summary>
public sealed class TranscodingException : FormatException
{
    private readonly byte[] bytes;

    internal TranscodingException(
        string message,
        long byteOffset,
        byte[] bytes,
        long charOffset = -1,
        Exception? cause = null
    )
        : base(message, cause)
    {
        this.bytes = bytes;
        ByteOffset = byteOffset;
        CharOffset = charOffset;
    }

    /// <summary>Where the offending bytes start in the source, counting any BOM; -1 when the source is text.</summary>
    public long ByteOffset { get; }

    /// <summary>The offending bytes of the source; empty when the source is text.</summary>
    public IReadOnlyList<byte> Bytes => bytes;

    /// <summary>The index of the character that could not be written; -1 when the error is in decoding.</summary>
    public long CharOffset { get; }

    internal static TranscodingException Undecodable(Encoding encoding, long offset, byte[] bytes) =>
        new($"The bytes {Spell(bytes)} at offset {offset} are not valid {encoding.WebName}.", offset, bytes);

    internal static string Spell(IEnumerable<byte> bytes) => BitConverter.ToString([.. bytes]).Replace('-', ' ');
}
