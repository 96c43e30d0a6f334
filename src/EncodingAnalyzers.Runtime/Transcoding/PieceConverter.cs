namespace EncodingAnalyzers.Runtime;

/// <summary>Converts the pieces of one stream, which are read into <see cref="Input"/>.</summary>
internal abstract class PieceConverter
{
    protected const int PieceSize = 16 * 1024;

    public abstract ArraySegment<byte> Input { get; }

    public static PieceConverter For(Encoding from, Encoding to, InvalidText onInvalid)
    {
#if NET
        if (onInvalid == InvalidText.Throw && DirectConverter.Handles(from, to))
            return new DirectConverter(from);
#endif
        return new GeneralConverter(from, to, onInvalid);
    }

    /// <summary>Converts the bytes that were just read. None means that the source has ended.</summary>
    public abstract ArraySegment<byte> Convert(int count);
}
