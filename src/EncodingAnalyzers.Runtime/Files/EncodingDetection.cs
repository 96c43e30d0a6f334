using System.Globalization;

namespace EncodingAnalyzers.Runtime;

/// <summary>Reads the encoding off the bytes, where they show it. It never guesses between code pages.</summary>
internal static class EncodingDetection
{
    private static readonly Encoding Utf32BigEndian = new UTF32Encoding(bigEndian: true, byteOrderMark: true);

    public static Encoding? FromBom(byte[] bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0, 0, 0xFE, 0xFF, ..] => Utf32BigEndian,

            // This is also UTF-16 text that starts with a NUL.
            [0xFF, 0xFE, 0, 0, ..]
                when TryDecode(bytes, Encoding.UTF32) is not null || TryDecode(bytes, Encoding.Unicode) is null =>
                Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>UTF-16 or UTF-32 without a BOM, where the NULs are the high bytes of ASCII chars. Other text has no NULs, or a stray one.</summary>
    public static Encoding? FromNuls(byte[] bytes, bool isUtf8)
    {
        if (Array.IndexOf(bytes, (byte)0) < 0)
            return null;
        if (
            new[] { Encoding.UTF32, Utf32BigEndian }.FirstOrDefault(wide =>
                TryDecode(bytes, wide)?.All(IsText) == true
            ) is
            { } utf32
        )
        {
            return utf32;
        }

        var readsWellAsUtf8 = isUtf8 && bytes.All(unit => unit is 0 or >= 0x80 || IsText((char)unit));
        var (little, big) = (
            Evidence(bytes, Encoding.Unicode, readsWellAsUtf8),
            Evidence(bytes, Encoding.BigEndianUnicode, readsWellAsUtf8)
        );
        return little > 2 * big ? Encoding.Unicode
            : big > 2 * little ? Encoding.BigEndianUnicode
            : null;
    }

    /// <summary>How many ASCII chars the bytes have in this byte order; 0 unless that makes them text.</summary>
    private static int Evidence(byte[] bytes, Encoding order, bool readsWellAsUtf8)
    {
        if (TryDecode(bytes, order) is not { } text)
            return 0;
        var (ascii, spaces) = (
            text.Count(unit => unit is > '\0' and < '\u0080'),
            text.Count(unit => unit is ' ' or '\r' or '\n' or '\t')
        );
        var isEvident =
            2 * ascii > text.Length
            || (text.All(IsText) && (spaces >= 2 || (!readsWellAsUtf8 && (spaces == 1 || 8 * ascii >= text.Length))));
        return isEvident ? ascii : 0;
    }

    private static bool IsText(char unit) =>
        unit is '\t' or '\n' or '\r' or '\f' or '\u001B'
        || char.GetUnicodeCategory(unit) is not (UnicodeCategory.Control or UnicodeCategory.OtherNotAssigned);

    private static string? TryDecode(byte[] bytes, Encoding encoding)
    {
        try
        {
            return new ChunkDecoder(encoding).DecodeToSpan(bytes, isFinal: true).ToString();
        }
        catch (TranscodingException)
        {
            return null;
        }
    }
}
