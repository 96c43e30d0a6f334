#if NET
using System.Runtime.InteropServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>Converts between UTF-8 and the machine's own UTF-16 in one pass, since such bytes already are chars.</summary>
internal sealed class DirectConverter(Encoding from) : PieceConverter
{
    // An unfinished character is moved to just before the place where the next piece is read.
    private const int Headroom = 8;

    private readonly ByteReader reader = ByteReader.For(from, InvalidText.Throw);
    private readonly byte[] input = new byte[Headroom + PieceSize];
    private readonly byte[] output = new byte[2 * (Headroom + PieceSize)];
    private int carried;
    private long offset;

    public override ArraySegment<byte> Input => new(input, Headroom, PieceSize);

    public static bool Handles(Encoding from, Encoding to) =>
        BitConverter.IsLittleEndian
        && (from.CodePage, to.CodePage) is (CodePages.Utf8, CodePages.Utf16) or (CodePages.Utf16, CodePages.Utf8);

    public override ArraySegment<byte> Convert(int count)
    {
        var bytes = input.AsSpan(Headroom - carried, carried + count);
        carried = count == 0 ? 0 : reader.IncompleteTail(bytes);
        var whole = bytes[..^carried];
        if (offset == 0 && whole.StartsWith(from.GetBytes("\uFEFF")))
        {
            offset = from.GetByteCount("\uFEFF");
            whole = whole[(int)offset..];
        }

        var chars = MemoryMarshal.Cast<byte, char>(output.AsSpan());
        var written =
            from.CodePage == CodePages.Utf8 ? 2 * reader.Decode(whole, chars, offset, isFinal: true)
            : whole.Length % 2 == 0 ? FastUtf8.Encode(MemoryMarshal.Cast<byte, char>(whole), output)
            : -1;

        // The reader throws the error that says what is wrong, and where.
        if (written < 0 || (offset == 0 && whole is [0xFE, 0xFF, ..]))
            reader.Decode(whole, chars, offset, isFinal: true);

        offset += whole.Length;
        bytes[^carried..].CopyTo(input.AsSpan(Headroom - carried));
        return new(output, 0, written);
    }
}
#endif
