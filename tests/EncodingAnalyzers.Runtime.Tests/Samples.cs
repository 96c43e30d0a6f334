using CsCheck;

namespace EncodingAnalyzers.Runtime.Tests;

/// <summary>Generators of awkward text, and a way to run a property that gives the same cases every time.</summary>
internal static class Samples
{
    private static readonly string[] Sound =
    [
        "a",
        "b",
        " ",
        "\r\n",
        "é",
        "e\u0301",
        "ß",
        "я",
        "€",
        "漢",
        "\uFFFD",
        "\u07FF",
        "\u0800",
        "😀",
        "😁",
        "𠮷",
        "𐐀",
        "👩‍👩‍👧",
        "🇩🇪",
        "plain ascii run ",
    ];

    public static Gen<string> WellFormed { get; } = Text(Sound);

    public static Gen<string> AnyText { get; } = Text([.. Sound, "\uD83D", "\uDE00", "\uD83D", "\uDE00"]);

    /// <summary>Bytes that are dense in the edge cases of UTF-8, UTF-16 and the East Asian code pages.</summary>
    public static Gen<byte[]> AnyBytes { get; } =
        Gen.OneOf(
            OneOf<byte>(
                0,
                0x41,
                0x7F,
                0x80,
                0x81,
                0x8F,
                0x90,
                0x9F,
                0xA0,
                0xBF,
                0xC0,
                0xC2,
                0xD8,
                0xDC,
                0xE0,
                0xED,
                0xEF,
                0xF0,
                0xF4,
                0xF5
            ),
            Gen.Byte
        ).Array[0, 24];

    public static Gen<int[]> PieceSizes { get; } = Gen.Int[1, 9].Array[1, 6];

    public static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    public static Gen<string> Text(string[] pieces, int most = 40) =>
        OneOf(pieces).Array[0, most].Select(chosen => string.Concat(chosen));

    /// <summary>CsCheck seeds only its first iteration, so each iteration is given a seed of its own.</summary>
    public static void Holds<T>(this Gen<T> generator, Action<T> property, int iterations = 1500)
    {
        for (var iteration = 1u; iteration <= iterations; iteration++)
        {
            generator.Sample(
                property,
                seed: new PCG(1, iteration * 0x9E3779B97F4A7C15).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }

    /// <summary>The code points as strings; a lone surrogate is one of them.</summary>
    public static List<string> Points(string text)
    {
        var points = new List<string>();
        for (var at = 0; at < text.Length; at += points[^1].Length)
            points.Add(text.Substring(at, char.IsSurrogatePair(text, at) ? 2 : 1));
        return points;
    }

    public static IEnumerable<T[]> Split<T>(T[] whole, int[] sizes)
    {
        for (int at = 0, piece = 0; at < whole.Length; at += sizes[piece++ % sizes.Length])
            yield return whole[at..Math.Min(whole.Length, at + sizes[piece % sizes.Length])];
    }
}

/// <summary>A stream that hands out its bytes in reads of the given sizes.</summary>
internal sealed class TricklingStream(byte[] content, int[] sizes) : MemoryStream(content)
{
    private int reads;

    public override int Read(byte[] buffer, int offset, int count) =>
        base.Read(buffer, offset, Math.Min(count, sizes[reads++ % sizes.Length]));
}
