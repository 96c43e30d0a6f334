using System.Globalization;
using CsCheck;

namespace EncodingAnalyzers.Runtime.Tests;

public class UnicodeTextTests
{
    private static readonly Gen<(string Text, int Limit)> TextAndLimit = Gen.Select(Samples.AnyText, Gen.Int[0, 160]);

    [Fact]
    public void TruncationIsTheLongestPrefixInBudget() =>
        TextAndLimit.Holds(sample =>
        {
            var (text, limit) = sample;
            var points = Samples.Points(text);
            Assert.Equal(Prefix(points, limit, point => point.Length), text.TruncateChars(limit));
            Assert.Equal(Prefix(points, limit / 3, _ => 1), text.TruncateRunes(limit / 3));
            Assert.Equal(Prefix(Graphemes(text), limit / 4, _ => 1), text.TruncateGraphemes(limit / 4));
            Assert.Equal(Prefix(points, limit, Encoding.UTF8.GetByteCount), text.TruncateUtf8(limit));
            Assert.Equal(text.TruncateUtf8(limit), text.AsSpan().TruncateUtf8(limit).ToString());
            Assert.Equal(
                Encoding.UTF8.GetBytes(text.TruncateUtf8(limit)),
                new ReadOnlySpan<byte>(Encoding.UTF8.GetBytes(text)).TruncateUtf8(limit).ToArray()
            );
        });

    [Fact]
    public void LongTextIsMeasuredLikeShortText() =>
        Gen.Select(Samples.AnyText, Gen.Int[0, 60_000])
            .Holds(
                (sample) =>
                {
                    var text = string.Concat(Enumerable.Repeat(sample.Item1, 400));
                    Assert.Equal(
                        Prefix(Samples.Points(text), sample.Item2, Encoding.UTF8.GetByteCount),
                        text.TruncateUtf8(sample.Item2)
                    );
                },
                iterations: 100
            );

    [Fact]
    public void EllipsisStaysInsideTheBudget() =>
        TextAndLimit.Holds(sample =>
        {
            var (text, limit) = sample;
            string Expected(List<string> parts, Func<string, int> cost, int ellipsis) =>
                parts.Sum(cost) <= limit ? text
                : limit < ellipsis ? Prefix(parts, limit, cost)
                : Prefix(parts, limit - ellipsis, cost) + "…😀";

            Assert.Equal(Expected(Samples.Points(text), point => point.Length, 3), text.TruncateChars(limit, "…😀"));
            Assert.Equal(Expected(Samples.Points(text), _ => 1, 2), text.TruncateRunes(limit, "…😀"));
            Assert.Equal(Expected(Graphemes(text), _ => 1, 2), text.TruncateGraphemes(limit, "…😀"));
            Assert.Equal(
                Expected(Samples.Points(text), Encoding.UTF8.GetByteCount, 7),
                text.AsSpan().TruncateUtf8(limit, "…😀")
            );
        });

    [Fact]
    public void ReversalKeepsCharactersWholeAndReplacesLoneSurrogates() =>
        Samples.AnyText.Holds(text =>
        {
            Assert.Equal(string.Concat(text.EnumerateRunes().Reverse()), text.ReverseRunes());
            Assert.Equal(text.ReverseRunes(), text.AsSpan().ReverseRunes());
            Assert.Equal(
                string.Concat(Enumerable.Reverse(Graphemes(string.Concat(text.EnumerateRunes())))),
                text.ReverseGraphemes()
            );
        });

    [Fact]
    public void ChunksAreFullAndJoinToTheText() =>
        Gen.Select(Samples.AnyText, Gen.Int[4, 30])
            .Holds(sample =>
            {
                var (text, limit) = sample;
                List<string> Expected(Func<string, int> cost)
                {
                    var chunks = new List<string>();
                    for (var rest = text; rest.Length > 0; rest = rest[chunks[^1].Length..])
                        chunks.Add(Prefix(Samples.Points(rest), limit, cost));
                    return chunks;
                }

                Assert.Equal(Expected(point => point.Length), text.ChunkByChars(limit));
                Assert.Equal(Expected(Encoding.UTF8.GetByteCount), text.ChunkByUtf8(limit));
            });

    [Fact]
    public void BoundariesAndOffsetsAgreeWithCounting() =>
        Samples.AnyText.Holds(
            text =>
            {
                var (runes, graphemes) = (Starts(Samples.Points(text)), Starts(Graphemes(text)));
                for (var index = 0; index <= text.Length; index++)
                {
                    Assert.Equal(
                        (runes.Last(start => start <= index), runes.First(start => start >= index)),
                        (text.PreviousRuneBoundary(index), text.NextRuneBoundary(index))
                    );
                    Assert.Equal(
                        (graphemes.Last(start => start <= index), graphemes.First(start => start >= index)),
                        (text.PreviousGraphemeBoundary(index), text.NextGraphemeBoundary(index))
                    );
                }

                Assert.Equal(
                    runes.Select(start => Encoding.UTF8.GetByteCount(text[..start])),
                    runes.Select(start => text.ToUtf8Offset(start))
                );
                Assert.Equal(runes, runes.Select(start => text.ToCharIndex(text.ToUtf8Offset(start))));
                Assert.Equal((runes.Count - 1, graphemes.Count - 1), (text.CountRunes(), text.CountGraphemes()));
            },
            iterations: 200
        );

    [Fact]
    public void LoneSurrogatesAreFoundAndReplaced() =>
        Gen.Select(Samples.WellFormed, Samples.AnyText, (sound, any) => sound + any)
            .Holds(text =>
            {
                var points = Samples.Points(text);
                static bool IsLone(string point) => point is [>= '\uD800' and <= '\uDFFF'];

                Assert.Equal(
                    points.Any(IsLone) ? points.TakeWhile(point => !IsLone(point)).Sum(point => point.Length) : -1,
                    text.IndexOfLoneSurrogate()
                );
                Assert.Equal(string.Concat(points.Where(point => !IsLone(point))), text.ReplaceLoneSurrogates(""));
                Assert.Equal(string.Concat(text.EnumerateRunes()), text.ReplaceLoneSurrogates());
                Assert.Equal(
                    text.EnumerateRunes().Select(rune => rune.Value),
                    text.EnumerateCodePoints().Select(point => point.Value)
                );
            });

    [Fact]
    public void CodePointAgreesWithRuneEverywhere()
    {
        foreach (
            var value in Enumerable
                .Range(0, 0x22000)
                .Concat(Enumerable.Range(0xE0000, 0x200))
                .Append(0x10FFFF)
                .Where(Rune.IsValid)
        )
        {
            var (rune, point) = (new Rune(value), new CodePoint(value));
            bool[] expected =
            [
                Rune.IsLetter(rune),
                Rune.IsDigit(rune),
                Rune.IsLetterOrDigit(rune),
                Rune.IsNumber(rune),
                Rune.IsUpper(rune),
                Rune.IsLower(rune),
                Rune.IsPunctuation(rune),
                Rune.IsSymbol(rune),
                Rune.IsSeparator(rune),
                Rune.IsWhiteSpace(rune),
                Rune.IsControl(rune),
            ];
            bool[] actual =
            [
                CodePoint.IsLetter(point),
                CodePoint.IsDigit(point),
                CodePoint.IsLetterOrDigit(point),
                CodePoint.IsNumber(point),
                CodePoint.IsUpper(point),
                CodePoint.IsLower(point),
                CodePoint.IsPunctuation(point),
                CodePoint.IsSymbol(point),
                CodePoint.IsSeparator(point),
                CodePoint.IsWhiteSpace(point),
                CodePoint.IsControl(point),
            ];
            var units = new char[2];

            Assert.True(expected.SequenceEqual(actual), $"U+{value:X4}");
            Assert.Equal(
                (
                    Rune.ToUpperInvariant(rune).Value,
                    Rune.ToLowerInvariant(rune).Value,
                    Rune.GetNumericValue(rune),
                    rune.Utf8SequenceLength,
                    rune.ToString()
                ),
                (
                    CodePoint.ToUpperInvariant(point).Value,
                    CodePoint.ToLowerInvariant(point).Value,
                    CodePoint.GetNumericValue(point),
                    point.Utf8SequenceLength,
                    new string(units, 0, point.EncodeToUtf16(units))
                )
            );
        }
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Equal("maxBytes", Assert.Throws<ArgumentOutOfRangeException>(() => "a".TruncateUtf8(-1)).ParamName);
        Assert.Equal("text", Assert.Throws<ArgumentNullException>(() => ((string)null).TruncateChars(1)).ParamName);
        Assert.Equal("ellipsis", Assert.Throws<ArgumentException>(() => "abc".TruncateChars(1, "\uDE00")).ParamName);
        Assert.Contains(
            "index 1 does not fit",
            Assert.Throws<ArgumentException>(() => "a😀".ChunkByChars(1).ToList()).Message
        );
        Assert.Contains("starts at 0", Assert.Throws<ArgumentException>(() => "😀".ToUtf8Offset(1)).Message);
        Assert.Contains("starts at byte 1", Assert.Throws<ArgumentException>(() => "aé".ToCharIndex(2)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => "aé".ToCharIndex(4));
        Assert.Throws<ArgumentOutOfRangeException>(() => new CodePoint('\uD800'));
    }

    [UnicodeDataFact]
    public void GraphemesPassUnicodesOwnTest()
    {
        var lines = File.ReadLines(UnicodeDataFactAttribute.Path)
            .Select(line => line.Split('#')[0].Trim())
            .Where(line => line.Length > 0)
            .ToList();
        Assert.True(lines.Count > 500);
        foreach (var line in lines)
        {
            var expected = line.Split('÷', StringSplitOptions.RemoveEmptyEntries)
                .Select(grapheme =>
                    string.Concat(
                        grapheme.Split('×').Select(hex => char.ConvertFromUtf32(Convert.ToInt32(hex.Trim(), 16)))
                    )
                )
                .ToList();
            var text = string.Concat(expected);

            Assert.Equal(
                Starts(expected),
                Enumerable.Range(0, expected.Count + 1).Select(count => text.TruncateGraphemes(count).Length)
            );
            Assert.Equal(string.Concat(Enumerable.Reverse(expected)), text.ReverseGraphemes());
        }
    }

    private static string Prefix(List<string> parts, int budget, Func<string, int> cost) =>
        string.Concat(parts.TakeWhile(part => (budget -= cost(part)) >= 0));

    private static List<int> Starts(List<string> parts) =>
        [.. Enumerable.Range(0, parts.Count + 1).Select(count => parts.Take(count).Sum(part => part.Length))];

    private static List<string> Graphemes(string text) =>
        [.. StringInfo.ParseCombiningCharacters(text).Select(start => StringInfo.GetNextTextElement(text, start))];
}

/// <summary>A test that needs GraphemeBreakTest.txt, which .ci/run installs.</summary>
public sealed class UnicodeDataFactAttribute : FactAttribute
{
    public UnicodeDataFactAttribute() =>
        Skip = Path is null ? "Set GRAPHEME_BREAK_TEST to the path of GraphemeBreakTest.txt." : null;

    public static string Path => Environment.GetEnvironmentVariable("GRAPHEME_BREAK_TEST");
}
