namespace EncodingAnalyzers.Runtime;

/// <summary>Joins a decoder to an encoder, and traces a character that cannot be written back to its place in the source.</summary>
internal sealed class GeneralConverter(Encoding from, Encoding to, InvalidText onInvalid) : PieceConverter
{
    private readonly ChunkDecoder decoder = new(from, onInvalid);
    private readonly ChunkEncoder encoder = new(to, onInvalid);

    // A multi-byte code page's decoder does not say how many bytes it holds back, so its text is encoded again to count them.
    private readonly ChunkEncoder recount = new(from, InvalidText.Replace);
    private readonly bool mayFailToEncode = onInvalid == InvalidText.Throw && !to.HoldsAllOfUnicode();
    private long recountedBytes;
    private long charsDone;

    public override ArraySegment<byte> Input { get; } = new(new byte[PieceSize]);

    public override ArraySegment<byte> Convert(int count)
    {
        var start = decoder.KeepsState ? recountedBytes : decoder.Offset;
        var text = decoder.DecodeToSpan(Input.AsSpan(0, count), isFinal: count == 0);
        try
        {
            var output = encoder.EncodeToSegment(text, isFinal: count == 0);
            if (mayFailToEncode && decoder.KeepsState)
                recountedBytes += recount.EncodeToSegment(text, isFinal: false).Count;
            charsDone += text.Length;
            return output;
        }
        catch (TranscodingException error)
        {
            var at = (int)(error.CharOffset - charsDone);
            var bom = decoder.DroppedBom && (start == 0 || decoder.KeepsState) ? from.GetByteCount("\uFEFF") : 0;
            var offset = start + bom + recount.EncodeToSegment(text.Slice(0, at), isFinal: false).Count;
            var bytes = recount.Encode(text.Slice(at, Pairs.StartsAt(text, at) ? 2 : 1));
            throw new TranscodingException(
                $"U+{Pairs.ValueAt(text, at):X4}, the bytes {TranscodingException.Spell(bytes)} at offset {offset}, does not exist in {to.WebName}.",
                offset,
                bytes,
                error.CharOffset,
                error
            );
        }
    }
}
