namespace EncodingAnalyzers.Knowledge;

/// <summary>The characters that a reader cannot see, or that reorder what they see.</summary>
internal static class Invisibles
{
    public const char ArabicLetterMark = '\u061C';
    public const char ZeroWidthSpace = '\u200B';
    public const char NonJoiner = '\u200C';
    public const char Joiner = '\u200D';
    public const char LeftToRightMark = '\u200E';
    public const char RightToLeftMark = '\u200F';
    public const char WordJoiner = '\u2060';
    public const char ByteOrderMark = '\uFEFF';

    public const char First = ArabicLetterMark;
    public const char Last = ByteOrderMark;

    public static bool Has(char unit) =>
        unit switch
        {
            ArabicLetterMark or WordJoiner or ByteOrderMark => true,
            >= ZeroWidthSpace and <= RightToLeftMark => true,
            >= '\u202A' and <= '\u202E' => true, // Embeddings and overrides of the direction.
            >= '\u2066' and <= '\u2069' => true, // Isolates.
            _ => false,
        };

    public static bool MarksDirection(char unit) => unit is LeftToRightMark or RightToLeftMark or ArabicLetterMark;
}
