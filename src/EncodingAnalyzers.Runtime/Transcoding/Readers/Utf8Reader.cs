namespace EncodingAnalyzers.Runtime;

internal sealed class Utf8Reader() : ByteReader(TextEncodings.StrictUtf8)
{
    public override int IncompleteTail(ReadOnlySpan<byte> bytes) => Utf8Sequences.IncompleteTail(bytes);

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
#if NET
        if (FastUtf8.Decode(bytes, chars) is >= 0 and var count)
            return count;
#endif
        // Runtimes disagree on the index and length that their own errors report.
        var sound = Utf8Sequences.WellFormedLength(bytes);
        return sound == bytes.Length
            ? Encoding.GetChars(bytes, chars)
            : throw Error(bytes, offset, sound, Utf8Sequences.SoundPrefix(bytes.Slice(sound)));
    }
}
