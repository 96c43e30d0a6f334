namespace EncodingAnalyzers.Runtime;

internal sealed class FrameworkReader(Encoding encoding) : ByteReader(encoding)
{
    private readonly Decoder decoder = encoding.GetDecoder();

    public override bool KeepsState => true;

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
        try
        {
            return decoder.GetChars(bytes, chars, isFinal);
        }
        catch (DecoderFallbackException error)
        {
            // The index is negative when the bad sequence began in an earlier piece.
            throw TranscodingException.Undecodable(
                Encoding,
                Math.Max(0, offset + error.Index),
                error.BytesUnknown ?? []
            );
        }
    }
}
