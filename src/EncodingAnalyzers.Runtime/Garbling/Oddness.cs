using System.Globalization;

namespace EncodingAnalyzers.Runtime;

/// <summary>Scores how unlike written language a text is, from its characters and their neighbours. The analyzer compiles this file too.</summary>
internal static class Oddness
{
    private const int Never = 4,
        Rare = 2,
        Unusual = 1;

    // Marks that follow a word, stand inside one, or open one in ordinary writing.
    private const string Trailing = "\u00A0\u00AD»«›‹”“’‘…–—·•®™©°²³¹ªº´†‡،؛؟";
    private const string Inner = "\u00A0\u00AD’‘´–—…·\u200C\u200D\u200E\u200F־׳״";
    private const string Leading = "\u00A0\u00AD«»‹›“”„‘’‚…–—·•¿¡°§£€¥№";

    private enum Script
    {
        None,
        Latin,
        Greek,
        Cyrillic,
        Armenian,
        Hebrew,
        Arabic,
        EastAsian,
        Other,
    }

    public static int Of(string text)
    {
        var score = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var (before, unit, after) = (At(text, at - 1), text[at], At(text, at + 1));
            if (unit >= 0x80)
                score += OfChar(text, at) + (IsWordPart(unit) ? OfLetter(text, at) : OfSign(before, unit, after));
            if (unit >= 0x80 || before >= 0x80)
                score += OfNeighbours(At(text, at - 2), before, unit);
        }

        return score;
    }

    private static int OfChar(string text, int at) =>
        char.IsLowSurrogate(text[at])
            ? 0
            : CharUnicodeInfo.GetUnicodeCategory(text, at) switch
            {
                UnicodeCategory.Control or UnicodeCategory.PrivateUse => Never,

                // An older runtime does not know the newest emoji.
                UnicodeCategory.OtherNotAssigned => text[at] is '\uD83D' or '\uD83E' ? 0 : Never,

                // A Canadian syllabic or a rune by itself: what a short word in Arabic script happens to spell.
                _ when text[at] is >= '\u1400' and <= '\u16FF'
                        && !IsWordPart(At(text, at - 1))
                        && !IsWordPart(At(text, at + 1)) => Unusual,

                // The rare Han characters and Mongolian: what a small letter and two more happen to spell.
                _ when text[at] is (>= '\u3400' and <= '\u4DFF') or (>= '\u1800' and <= '\u18AF') => Rare,

                // Phonetic and historic letters, and the extensions of Greek, Cyrillic and Arabic: what a capital and a quotation mark happen to spell.
                _ => text[at]
                    is (
                            >= '\u0180'
                            and <= '\u036F'
                            and not ('ơ' or 'ư' or 'Ơ' or 'Ư' or 'ș' or 'ț' or 'Ș' or 'Ț' or 'ə' or 'ʻ' or 'ʼ')
                        )
                        or (>= '\u0370' and <= '\u0383')
                        or (>= '\u03CF' and <= '\u03FF')
                        or (>= '\u0460' and <= '\u048F')
                        or (>= '\u0500' and <= '\u052F')
                        or (>= '\u0590' and <= '\u05AF')
                        or (>= '\u0600' and <= '\u060B')
                        or (>= '\u06D6' and <= '\u06EF')
                        or (>= '\u0700' and <= '\u08FF')
                        or 'ƒ'
                    ? Unusual
                    : 0,
            };

    private static char At(string text, int at) => at >= 0 && at < text.Length ? text[at] : ' ';

    private static int OfLetter(string text, int at)
    {
        var (before, unit, after) = (At(text, at - 1), text[at], At(text, at + 1));
        if (IsMark(unit))
            return IsWordPart(before) || unit >= '\u2000' ? 0 : Rare;

        // These start most garbled Latin letters, and in sound text only plain letters follow them, unless they end a word in capitals.
        var endsCapitals = char.IsUpper(before) && Trailing.Contains(after) && !char.IsLetter(At(text, at + 2));
        var precedesSpace = char.IsUpper(before) && char.IsUpper(At(text, at - 2)) && after is '\u00A0' or '’';
        return unit is 'Ã' or 'Â' && after >= 0x80 && !endsCapitals && !precedesSpace ? Rare : 0;
    }

    private static int OfSign(char before, char unit, char after)
    {
        // Emoji, and the punctuation of East Asian and other scripts, touch anything.
        if (unit > '\u2122' || char.IsDigit(unit) || unit is > '\u0700' and < '\u2000')
            return 0;

        var (endsWord, startsWord) = (IsAlphabetic(before), IsAlphabetic(after));
        if (endsWord && startsWord)
            return Inner.Contains(unit) ? 0 : Rare;
        if (endsWord)
            return Trailing.Contains(unit) ? 0 : Rare;
        if (startsWord)
            return Leading.Contains(unit) ? 0 : Unusual;
        return
            before >= 0x80
            && !IsWordPart(before)
            && before != unit
            && !(Trailing.Contains(before) && Trailing.Contains(unit))
            ? Unusual
            : 0;
    }

    private static int OfNeighbours(char earlier, char before, char unit)
    {
        if (!char.IsLetter(before) || !IsWordPart(unit))
            return 0;
        var (left, right) = (ScriptOf(before), ScriptOf(unit));
        if (left != right && left != Script.None && right != Script.None)
            return left == Script.EastAsian || right == Script.EastAsian ? Unusual : Rare + Unusual;
        if (char.IsLower(before) && char.IsUpper(unit) && before != 'ß')
            return Rare;
        return char.IsUpper(earlier) && char.IsUpper(before) && char.IsLower(unit) && unit != 'ß' ? Unusual : 0;
    }

    private static bool IsMark(char unit) =>
        char.GetUnicodeCategory(unit)
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark;

    /// <summary>The ordinal signs, the micro sign and the spacing accents are letters to Unicode, but are used as signs.</summary>
    private static bool IsWordPart(char unit) =>
        (char.IsLetter(unit) || IsMark(unit)) && unit is not ('ª' or 'º' or 'µ' or 'ˆ' or 'ˇ');

    private static bool IsAlphabetic(char unit) => IsWordPart(unit) && ScriptOf(unit) != Script.EastAsian;

    private static Script ScriptOf(char letter) =>
        letter switch
        {
            < '\u02B0' or (>= '\u1E00' and < '\u1F00') => Script.Latin,
            < '\u0370' or (>= '\uFE00' and < '\uFE10') => Script.None,
            < '\u0400' or (>= '\u1F00' and < '\u2000') => Script.Greek,
            < '\u0530' => Script.Cyrillic,
            < '\u0590' => Script.Armenian,
            < '\u0600' => Script.Hebrew,
            < '\u0700' => Script.Arabic,
            >= '\u2E80' => Script.EastAsian,
            _ => Script.Other,
        };
}
