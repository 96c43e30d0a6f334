using System.Text;
using static EncodingAnalyzers.Tests.Harness.Probe;

namespace EncodingAnalyzers.Tests.Differential;

/// <summary>A text and a limit. A specimen also gets the text as bytes, as a stream and as a file.</summary>
internal sealed record Input(string Text, int Max)
{
    private const int Seed = 20;
    private const int RandomTexts = 12;

    private static readonly string[] Ascii = ["a", "B", "7", " ", "-"];
    private static readonly string[] Wide = [.. Ascii, "é", "€", "٣", Emoji, "\U0001F601", Han, Capital];

    /// <summary>Null, empty, ASCII at and around each limit, and text that shows the bugs.</summary>
    public static IReadOnlyList<Input> All { get; } = [.. Fixed(), .. Drawn()];

    public byte[] Bytes => Text is null ? null : Utf8(Text);

    public IEnumerable<Rune> Runes => Text.EnumerateRunes();

    public bool IsAscii => Text?.All(char.IsAscii) != false;

    /// <summary>The content of the text file. Editors mark UTF-8 where it matters.</summary>
    public byte[] FileContent => IsAscii ? Bytes ?? [] : [.. Encoding.UTF8.Preamble, .. Bytes];

    /// <summary>The content of a second file, which is no UTF-8 unless the text is ASCII.</summary>
    public byte[] Binary => Encoding.Latin1.GetBytes(Text ?? "");

    public override string ToString() => $"(\"{Text ?? "null"}\", {Max})";

    private static IEnumerable<Input> Fixed()
    {
        string[] texts =
        [
            null,
            "",
            "a",
            "abc",
            "abcd",
            "abcde",
            "12 ab",
            $"abc{Emoji}d",
            $"ab{Han}cd",
            $"{Han}é",
            $"{Emoji}{Emoji}a",
        ];
        int[] limits = [0, 1, 3, 4, 5];
        var inputs = texts.SelectMany(text => limits.Select(max => new Input(text, max)));
        return inputs.Append(new("abc", -1));
    }

    private static List<Input> Drawn()
    {
        var random = new Random(Seed);
        var alphabets = Enumerable.Range(0, RandomTexts).Select(number => number % 3 == 0 ? Ascii : Wide);
        return [.. alphabets.Select(parts => new Input(string.Concat(random.GetItems(parts, 6)), random.Next(2, 9)))];
    }
}
