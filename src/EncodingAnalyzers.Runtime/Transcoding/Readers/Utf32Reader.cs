using System.Buffers.Binary;

namespace EncodingAnalyzers.Runtime;

internal sealed class Utf32Reader(Encoding encoding) : ByteReader(encoding)
{
    public override int IncompleteTail(ReadOnlySpan<byte> bytes) => bytes.Length % 4;

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
        var (written, isBigEndian) = (0, Encoding.CodePage == CodePages.Utf32BigEndian);
        for (var at = 0; at < bytes.Length; at += 4)
        {
            var isWhole = isBigEndian
                ? BinaryPrimitives.TryReadInt32BigEndian(bytes.Slice(at), out var value)
                : BinaryPrimitives.TryReadInt32LittleEndian(bytes.Slice(at), out value);
            written +=
                isWhole && CodePoint.IsValid(value)
                    ? new CodePoint(value).EncodeToUtf16(chars.Slice(written))
                    : throw Error(bytes, offset, at, 4);
        }

        return written;
    }
}
