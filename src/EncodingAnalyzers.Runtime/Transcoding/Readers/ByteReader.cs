namespace EncodingAnalyzers.Runtime;

/// <summary>Decodes one family of encodings, and says exactly where bad input starts.</summary>
internal abstract class ByteReader(Encoding encoding)
{
    public Encoding Encoding => encoding;

    /// <summary>Whether it keeps unfinished characters itself, so that its caller cannot tell where in the source a char came from.</summary>
    public virtual bool KeepsState => false;

    public static ByteReader For(Encoding encoding, InvalidText onInvalid) =>
        encoding.CodePage switch
        {
            CodePages.Gb18030 => new Gb18030Reader(encoding.Strict(), onInvalid),
            _ when onInvalid == InvalidText.Replace => new FrameworkReader(encoding.Replacing()),
            CodePages.Utf8 => new Utf8Reader(),
            CodePages.Utf16 or CodePages.Utf16BigEndian => new Utf16Reader(encoding),
            CodePages.Utf32 or CodePages.Utf32BigEndian => new Utf32Reader(encoding),
            _ => encoding.IsSingleByte
                ? new SingleByteReader(encoding.Strict())
                : new FrameworkReader(encoding.Strict()),
        };

    /// <summary>How many bytes at the end must wait for more input.</summary>
    public virtual int IncompleteTail(ReadOnlySpan<byte> bytes) => 0;

    /// <summary>Decodes all the bytes, which start at <paramref name="offset"/> in the source, and returns the number of chars.</summary>
    public abstract int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal);

    protected TranscodingException Error(ReadOnlySpan<byte> bytes, long offset, int start, int length) =>
        TranscodingException.Undecodable(
            encoding,
            offset + start,
            bytes.Slice(start, Math.Min(length, bytes.Length - start)).ToArray()
        );
}
