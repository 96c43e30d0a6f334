namespace EncodingAnalyzers.Runtime;

/// <summary>Sets an encoding's error policy, whatever it was made with.</summary>
internal static class CodePages
{
    public const int Utf8 = 65001;
    public const int Utf16 = 1200;
    public const int Utf16BigEndian = 1201;
    public const int Utf32 = 12000;
    public const int Utf32BigEndian = 12001;
    public const int Ascii = 20127;
    public const int Gb18030 = 54936;

    public static bool HoldsAllOfUnicode(this Encoding encoding) =>
        encoding.CodePage is Utf8 or Utf16 or Utf16BigEndian or Utf32 or Utf32BigEndian or Gb18030;

    /// <summary>The same encoding, made to throw.</summary>
    public static Encoding Strict(this Encoding encoding, bool withBom = false) =>
        encoding.CodePage switch
        {
            Utf8 => new UTF8Encoding(withBom, true),
            Utf16 or Utf16BigEndian => new UnicodeEncoding(encoding.CodePage == Utf16BigEndian, withBom, true),
            Utf32 or Utf32BigEndian => new UTF32Encoding(encoding.CodePage == Utf32BigEndian, withBom, true),
            _ => encoding.With(EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback),
        };

    /// <summary>The same encoding, made to write U+FFFD, or '?' where it has no such character, and never a look-alike.</summary>
    public static Encoding Replacing(this Encoding encoding) =>
        encoding.With(
            new EncoderReplacementFallback(encoding.HoldsAllOfUnicode() ? "\uFFFD" : "?"),
            new DecoderReplacementFallback("\uFFFD")
        );

    private static Encoding With(
        this Encoding encoding,
        EncoderFallback encoderFallback,
        DecoderFallback decoderFallback
    )
    {
        var copy = (Encoding)encoding.Clone();
        copy.EncoderFallback = encoderFallback;
        copy.DecoderFallback = decoderFallback;
        return copy;
    }
}
