namespace EncodingAnalyzers.Runtime;

internal sealed class Utf8Reader() : ByteReader(TextEncodings.StrictUtf8)
{
    public override int IncompleteTail(ReadOnlySpan<byte> bytes) => Utf8Sequences.IncompleteTail(bytes);

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
        try
        {
            return Encoding.GetChars(bytes, chars);
        }
        catch (DecoderFallbackException)
        {
            // Runtimes disagree on the index and length that they report.
            var start = Utf8Sequences.WellFormedLength(bytes);
            throw Error(bytes, offset, start, Utf8Sequences.SoundPrefix(bytes.Slice(start)));
        }
    }
}
