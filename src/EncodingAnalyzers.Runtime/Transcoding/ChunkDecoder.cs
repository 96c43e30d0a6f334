using System.Buffers;

namespace EncodingAnalyzers.Runtime;

/// <summary>Decodes one text whose bytes arrive in pieces. Any split gives the same text as the whole, and a leading BOM is dropped.</summary>
/// <remarks>Not for use by two threads, nor after it has thrown or decoded its final piece.</remarks>
public sealed class ChunkDecoder
{
    // Room for what a decoder holds back from earlier pieces, such as an escape sequence.
    private const int HeldBytes = 8;

    private readonly ByteReader reader;
    private byte[] pending = new byte[HeldBytes];
    private int pendingCount;
    private char[] chars = [];
    private bool hasStarted;
    private bool hasEnded;

    /// <summary>Makes a decoder that throws on invalid bytes, whatever fallback the encoding has.</summary>
    public ChunkDecoder(Encoding encoding)
        : this(encoding, InvalidText.Throw) { }

    /// <summary>Makes a decoder with the given error policy.</summary>
    public ChunkDecoder(Encoding encoding, InvalidText onInvalid) =>
        reader = ByteReader.For(Require.NotNull(encoding), onInvalid);

    /// <summary>How many source bytes the chars returned so far stand for, unless <see cref="KeepsState"/>.</summary>
    internal long Offset { get; private set; }

    internal bool KeepsState => reader.KeepsState;

    internal bool DroppedBom { get; private set; }

    /// <summary>Decodes the next piece, and keeps an unfinished character for the piece after it.</summary>
    /// <exception cref="TranscodingException">The bytes are invalid.</exception>
    public string Decode(ReadOnlySpan<byte> bytes) => DecodeToSpan(bytes, isFinal: false).ToString();

    /// <summary>Decodes the next piece, which lies in several segments.</summary>
    /// <exception cref="TranscodingException">The bytes are invalid.</exception>
    public string Decode(in ReadOnlySequence<byte> bytes)
    {
        var text = new StringBuilder();
        foreach (var segment in bytes)
            text.Append(Decode(segment.Span));
        return text.ToString();
    }

    /// <summary>Ends the text, and returns what was kept back.</summary>
    /// <exception cref="TranscodingException">The text ends inside a character.</exception>
    public string Flush() => DecodeToSpan([], isFinal: true).ToString();

    /// <summary>Decodes the next piece without allocating. The result is valid until the next call.</summary>
    /// <exception cref="TranscodingException">The bytes are invalid, or the final piece ends inside a character.</exception>
    public ReadOnlySpan<char> DecodeToSpan(ReadOnlySpan<byte> bytes, bool isFinal)
    {
        if (hasEnded)
        {
            throw new InvalidOperationException(
                "The decoder has reached the end of its text, or an error. Make a new one for another text."
            );
        }

        hasEnded = true;
        if (pendingCount > 0)
        {
            if (pending.Length < pendingCount + bytes.Length)
                Array.Resize(ref pending, HeldBytes + bytes.Length);
            bytes.CopyTo(pending.AsSpan(pendingCount));
            bytes = pending.AsSpan(0, pendingCount + bytes.Length);
        }

        pendingCount = isFinal ? 0 : reader.IncompleteTail(bytes);
        var whole = bytes.Slice(0, bytes.Length - pendingCount);
        if (chars.Length < reader.Encoding.GetMaxCharCount(whole.Length + HeldBytes))
            chars = new char[reader.Encoding.GetMaxCharCount(whole.Length + (2 * HeldBytes))];

        var text = chars.AsSpan(0, reader.Decode(whole, chars, Offset, isFinal));
        bytes.Slice(whole.Length).CopyTo(pending);
        (Offset, hasEnded) = (Offset + whole.Length, isFinal);
        return hasStarted || text.IsEmpty ? text : Start(text);
    }

    private ReadOnlySpan<char> Start(ReadOnlySpan<char> text)
    {
        (hasStarted, DroppedBom) = (true, text[0] == '\uFEFF');
        return DroppedBom ? text.Slice(1) : text;
    }
}
