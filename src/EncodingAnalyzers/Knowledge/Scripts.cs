using System.Globalization;

namespace EncodingAnalyzers.Knowledge;

/// <summary>The scripts that need invisible characters.</summary>
internal static class Scripts
{
    private const char EmojiSelector = '\uFE0F';

    /// <summary>Whether text in the letter's script is written with the invisible character.</summary>
    public static bool Needs(char letter, char invisible) =>
        invisible switch
        {
            Invisibles.NonJoiner or Invisibles.Joiner => Joins(letter),
            Invisibles.ZeroWidthSpace => HasNoSpaces(letter),
            _ => Invisibles.MarksDirection(invisible) && RunsRightToLeft(letter),
        };

    public static bool IsEmojiPart(char unit) => char.IsSurrogate(unit) || unit == EmojiSelector || IsPictograph(unit);

    /// <summary>From Arabic to the scripts of India and South-East Asia, and Mongolian.</summary>
    private static bool Joins(char unit) =>
        unit is (>= '\u0600' and < '\u10A0') or (>= '\u1780' and < '\u18B0') or (>= '\uFB50' and < '\uFE00');

    /// <summary>From Hebrew to the extensions of Arabic.</summary>
    private static bool RunsRightToLeft(char unit) =>
        unit is >= '\u0590' and < '\u0900' and not Invisibles.ArabicLetterMark;

    /// <summary>From Thai to Myanmar, and Khmer.</summary>
    private static bool HasNoSpaces(char unit) => unit is (>= '\u0E00' and < '\u10A0') or (>= '\u1780' and < '\u1800');

    private static bool IsPictograph(char unit) =>
        unit > '\u2100' && char.GetUnicodeCategory(unit) == UnicodeCategory.OtherSymbol;
}
