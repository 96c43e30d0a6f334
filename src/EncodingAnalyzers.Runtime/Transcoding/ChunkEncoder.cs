using System.Runtime.InteropServices;

namespace EncodingAnalyzers.Runtime;

/// <summary>Encodes one text that arrives in pieces. Any split, even inside a surrogate pair, gives the same bytes as the whole. No BOM is written.</summary>
/// <remarks>Not for use by two threads, nor after it has thrown or encoded its final piece.</remarks>
public sealed class ChunkEncoder
{
    private readonly Encoding encoding;
    private readonly Encoder encoder;
    private readonly bool copiesUtf16;
    private char[] pending = new char[1];
    private bool holdsHighHalf;
    private byte[] bytes = [];
    private long offset;
    private bool hasEnded;

    /// <summary>Makes an encoder that throws on lone surrogates and on characters that the encoding lacks, whatever fallback it has.</summary>
    public ChunkEncoder(Encoding encoding)
        : this(encoding, InvalidText.Throw) { }

    /// <summary>Makes an encoder with the given error policy.</summary>
    public ChunkEncoder(Encoding encoding, InvalidText onInvalid)
    {
        Require.NotNull(encoding);
        this.encoding = onInvalid == InvalidText.Replace ? encoding.Replacing() : encoding.Strict();
        encoder = this.encoding.GetEncoder();
        copiesUtf16 = encoding.CodePage is CodePages.Utf16 or CodePages.Utf16BigEndian;
    }

    /// <summary>Encodes the next piece, and keeps a final high surrogate for the piece after it.</summary>
    /// <exception cref="TranscodingException">The text has a lone surrogate, or a character that the encoding lacks.</exception>
    public byte[] Encode(string text) => Encode(Require.NotNull(text).AsSpan());

    /// <inheritdoc cref="Encode(string)"/>
    public byte[] Encode(ReadOnlySpan<char> text) => EncodeToSpan(text, isFinal: false).ToArray();

    /// <summary>Ends the text, and returns the bytes that a stateful encoding still has to write.</summary>
    /// <exception cref="TranscodingException">The text ends with a high surrogate.</exception>
    public byte[] Flush() => EncodeToSpan([], isFinal: true).ToArray();

    /// <summary>Encodes the next piece without allocating. The result is valid until the next call.</summary>
    /// <exception cref="TranscodingException">The text has a lone surrogate, or a character that the encoding lacks.</exception>
    public ReadOnlySpan<byte> EncodeToSpan(ReadOnlySpan<char> text, bool isFinal) => EncodeToSegment(text, isFinal);

    internal ArraySegment<byte> EncodeToSegment(ReadOnlySpan<char> text, bool isFinal)
    {
        if (hasEnded)
        {
            throw new InvalidOperationException(
                "The encoder has reached the end of its text, or an error. Make a new one for another text."
            );
        }

        hasEnded = true;
        if (holdsHighHalf)
        {
            if (pending.Length <= text.Length)
                Array.Resize(ref pending, text.Length + 1);
            text.CopyTo(pending.AsSpan(1));
            text = pending.AsSpan(0, text.Length + 1);
        }

        holdsHighHalf = !isFinal && !text.IsEmpty && char.IsHighSurrogate(text[text.Length - 1]);
        var whole = holdsHighHalf ? text.Slice(0, text.Length - 1) : text;
        if (bytes.Length < encoding.GetMaxByteCount(whole.Length))
            bytes = new byte[encoding.GetMaxByteCount(whole.Length + 8)];

        var count = Convert(whole, isFinal);
        if (holdsHighHalf)
            pending[0] = text[text.Length - 1];
        (offset, hasEnded) = (offset + whole.Length, isFinal);
        return new(bytes, 0, count);
    }

    private int Convert(ReadOnlySpan<char> text, bool isFinal)
    {
#if NET
        if (encoding.CodePage == CodePages.Utf8 && FastUtf8.Encode(text, bytes) is >= 0 and var count)
            return count;
#endif
        if (copiesUtf16 && Pairs.IndexOfLone(text) < 0)
        {
            Utf16Order.Copy(MemoryMarshal.AsBytes(text), bytes, encoding.CodePage == CodePages.Utf16BigEndian);
            return 2 * text.Length;
        }

        // The framework's encoder would hold back a lone high surrogate that only another one follows.
        var isUnicode = encoding.HoldsAllOfUnicode();
        try
        {
            return encoder.GetBytes(text, bytes, isFinal || isUnicode);
        }
        catch (EncoderFallbackException error)
        {
            var at = isUnicode ? Pairs.IndexOfLone(text) : error.Index;
            var value = error.IsUnknownSurrogate()
                ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow)
                : error.CharUnknown;
            var cause = CodePoint.IsValid(value) ? $"does not exist in {encoding.WebName}" : "is a lone surrogate";
            throw new TranscodingException($"U+{value:X4} at index {offset + at} {cause}.", -1, [], offset + at, error);
        }
    }
}
