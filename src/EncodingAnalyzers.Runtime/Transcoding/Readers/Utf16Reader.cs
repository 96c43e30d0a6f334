using System.Runtime.InteropServices;

namespace EncodingAnalyzers.Runtime;

internal sealed class Utf16Reader(Encoding encoding) : ByteReader(encoding)
{
    private bool IsBigEndian => Encoding.CodePage == CodePages.Utf16BigEndian;

    public override int IncompleteTail(ReadOnlySpan<byte> bytes)
    {
        var odd = bytes.Length % 2;
        var endsInHighHalf = bytes.Length >= 2 && (bytes[bytes.Length - odd - (IsBigEndian ? 2 : 1)] & 0xFC) == 0xD8;
        return odd + (endsInHighHalf ? 2 : 0);
    }

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
        chars = chars.Slice(0, bytes.Length / 2);
        Utf16Order.Copy(bytes.Slice(0, 2 * chars.Length), MemoryMarshal.AsBytes(chars), IsBigEndian);
        if (offset == 0 && chars is ['\uFFFE', ..])
        {
            throw new TranscodingException(
                $"The BOM at offset 0 has the opposite byte order to {Encoding.WebName}.",
                0,
                bytes.Slice(0, 2).ToArray()
            );
        }

        var lone = Pairs.IndexOfLone(chars);
        return lone < 0 && bytes.Length % 2 == 0
            ? chars.Length
            : throw Error(bytes, offset, 2 * (lone < 0 ? chars.Length : lone), 2);
    }
}
