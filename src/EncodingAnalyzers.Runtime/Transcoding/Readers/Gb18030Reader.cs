namespace EncodingAnalyzers.Runtime;

/// <summary>The framework's decoder for this one gives other results, and other error positions, depending on where its input is split.</summary>
internal sealed class Gb18030Reader(Encoding encoding, InvalidText onInvalid) : ByteReader(encoding)
{
    public override int IncompleteTail(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty && SequenceLength(bytes) <= bytes.Length)
            bytes = bytes.Slice(SequenceLength(bytes));
        return bytes.Length;
    }

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
        try
        {
            return Encoding.GetChars(bytes, chars);
        }
        catch (DecoderFallbackException)
        {
            return DecodeOneByOne(bytes, chars, offset);
        }
    }

    private int DecodeOneByOne(ReadOnlySpan<byte> bytes, Span<char> chars, long offset)
    {
        var (written, lenient) = (0, Encoding.Replacing());
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            length = Math.Min(SequenceLength(bytes.Slice(at)), bytes.Length - at);
            var sequence = bytes.Slice(at, length).ToArray();
            var decoded = lenient.GetString(sequence);
            if (!lenient.GetBytes(decoded).SequenceEqual(sequence))
                decoded = onInvalid == InvalidText.Replace ? "\uFFFD" : throw Error(bytes, offset, at, length);
            decoded.AsSpan().CopyTo(chars.Slice(written));
            written += decoded.Length;
        }

        return written;
    }

    /// <summary>A lead byte and a digit start four bytes, a lead byte and anything else two. A sequence that goes wrong loses only its first byte.</summary>
    private static int SequenceLength(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [< 0x81 or 0xFF, ..] => 1,
            [_] or [_, (>= 0x40 and < 0x7F) or (>= 0x80 and < 0xFF), ..] => 2,
            [_, >= 0x30 and <= 0x39]
            or [_, >= 0x30 and <= 0x39, >= 0x81 and < 0xFF]
            or [_, >= 0x30 and <= 0x39, >= 0x81 and < 0xFF, >= 0x30 and <= 0x39, ..] => 4,
            _ => 1,
        };
}
