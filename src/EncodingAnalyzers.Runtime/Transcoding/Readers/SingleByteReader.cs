namespace EncodingAnalyzers.Runtime;

internal sealed class SingleByteReader : ByteReader
{
    private const int Block = 32;

    private readonly char[] table;
    private readonly bool extendsAscii;

    public SingleByteReader(Encoding encoding)
        : base(encoding)
    {
        table = encoding.Replacing().GetChars([.. Enumerable.Range(0, 256).Select(value => (byte)value)]);
        extendsAscii = Enumerable.Range(0, 128).All(value => table[value] == value);
    }

    public override int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, long offset, bool isFinal)
    {
        ReadOnlySpan<char> map = table;
        var at = 0;
        while (at < bytes.Length)
        {
#if NET
            if (extendsAscii)
            {
                Ascii.ToUtf16(bytes.Slice(at), chars.Slice(at), out var run);
                at += run;
            }
#endif
            // After one byte outside ASCII there are usually more, so a few are mapped before the next search for a run.
            for (var end = Math.Min(bytes.Length, at + (extendsAscii ? Block : bytes.Length - at)); at < end; at++)
                chars[at] = map[bytes[at]];
        }

        var undefined = chars.Slice(0, bytes.Length).IndexOf('\uFFFD');
        return undefined < 0 ? bytes.Length : throw Error(bytes, offset, undefined, 1);
    }
}
