using System.Text;

namespace EncodingAnalyzers.Runtime;

/// <summary>
/// Turns text back into the bytes that a code page read it from, and keeps the UTF-8 reading of those bytes if it is clearly less odd.
/// The analyzer compiles this file too.
/// </summary>
internal static class Ungarbler
{
    private const int MaxLayers = 4;

    // One word is weaker evidence than a whole text, and a long text offers many words to be wrong about.
    private const int WordMargin = 2;

    private static readonly UTF8Encoding Utf8 = new(false);
    private static readonly Dictionary<char, byte>[] Pages =
    [
        .. new[] { 1252, 1251, 1250, 1254, 1257, 1253, 1256, 1255, 1258 }.Select(BytesOf),
    ];

    public static string Repair(string text)
    {
        if (!MayBeGarbled(text))
            return text;
        if (RepairWhole(text, Pages.Length, 1) is { } whole)
            return whole;

        // Garbled text is often pasted into sound text. Only the commonest code page is tried for that.
        var words = text.Split(' ');
        return words.Length == 1
            ? text
            : string.Join(" ", words.Select(word => RepairWhole(word, 1, WordMargin) ?? word));
    }

    /// <summary>Every garbled character is at least two chars outside ASCII, so most text is passed over at once.</summary>
    public static bool MayBeGarbled(string text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            if (text[at] is >= '\u0080' and <= '\u2122' && text[at - 1] is >= '\u00A0' and <= '\u2122')
                return true;
        }

        return false;
    }

    private static string? RepairWhole(string text, int pages, int margin) =>
        Peel(text, pages, MaxLayers, out var gain) is var best && gain >= margin ? best : null;

    /// <summary>The reading, some layers down, that gains most over the text; the text itself when none gains anything.</summary>
    private static string Peel(string text, int pages, int layers, out int bestGain)
    {
        var best = text;
        bestGain = 0;
        foreach (
            var reread in Pages
                .Take(layers > 0 ? pages : 0)
                .Select(page => Reread(text, page))
                .OfType<string>()
                .Distinct()
        )
        {
            var deepest = Peel(reread, pages, layers - 1, out var gain);
            gain += Oddness.Of(text) + Coincidences(text) - Oddness.Of(reread);
            if (gain > bestGain)
                (best, bestGain) = (deepest, gain);
        }

        return best;
    }

    /// <summary>In sound text, two neighbours rarely happen to spell a UTF-8 sequence, and hardly ever do all its non-ASCII chars. Each further one is evidence.</summary>
    private static int Coincidences(string text) => text.Where(unit => unit >= 0x80).Distinct().Skip(2).Count();

    /// <summary>Null unless the text's bytes in the code page are well-formed UTF-8 with a character outside ASCII.</summary>
    private static string? Reread(string text, Dictionary<char, byte> page)
    {
        byte[]? bytes = null;
        var owed = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var unit = (byte)text[at];
            if (text[at] >= 0x80 && !page.TryGetValue(text[at], out unit))
                return null;

            // Sound text nearly always fails here, at its first letter outside ASCII.
            if ((unit & 0xC0) == 0x80 != owed > 0)
                return null;
            owed = unit switch
            {
                >= 0xF0 => 3,
                >= 0xE0 => 2,
                >= 0xC0 => 1,
                >= 0x80 => owed - 1,
                _ => 0,
            };
            (bytes ??= new byte[text.Length])[at] = unit;
        }

        var reread = Utf8.GetString(bytes ?? []);
        return reread.Length < text.Length && Utf8.GetBytes(reread).SequenceEqual(bytes!) ? reread : null;
    }

    private static Dictionary<char, byte> BytesOf(int codePage)
    {
        var upperHalf = Enumerable.Range(0x80, 0x80).Select(value => (byte)value).ToArray();
        var chars = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetChars(upperHalf);

        // Latin-1 reads 80 to 9F as controls, and otherwise agrees with Windows-1252.
        var page = upperHalf.Take(0x20).ToDictionary(value => (char)value);
        for (var at = 0; at < chars.Length; at++)
            page[chars[at]] = upperHalf[at];
        return page;
    }
}
