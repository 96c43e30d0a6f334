using CsCheck;

namespace EncodingAnalyzers.Runtime.Tests;

public class EditDistanceTests
{
    private static readonly string[] Alphabet = ["a", "b", "á", "š", "漢", "😀", "😁", "🈀", "\uD83D", "\uDE00"];

    [Theory]
    [InlineData(12, 3000)]
    [InlineData(80, 800)]
    [InlineData(420, 150)]
    public void LevenshteinAgreesWithTheMatrix(int length, int iterations) =>
        Gen.Select(Samples.Text(Alphabet, length), Samples.Text(Alphabet, length), Gen.Int[0, length])
            .Holds(sample => AssertDistance(sample.Item1, sample.Item2, sample.Item3), iterations);

    [Fact]
    public void CutOffIsExactForSimilarTexts() =>
        Gen.Select(
                Samples.Text(Alphabet, 600),
                Gen.Select(Gen.Int[0, 999], Gen.Int[0, 9], Samples.Text(Alphabet, 9)).Array[0, 8]
            )
            .Holds(
                sample =>
                {
                    var edited = sample.Item2.Aggregate(sample.Item1, (text, edit) =>
                    {
                        var at = text.Length * edit.Item1 / 1000;
                        return text.Remove(at, Math.Min(edit.Item2, text.Length - at)).Insert(at, edit.Item3);
                    });
                    AssertDistance(sample.Item1, edited, 20);
                },
                iterations: 200
            );

    [Fact]
    public void HammingCountsCodePoints()
    {
        Assert.Equal(2, EditDistance.Hamming("𝄢a\uD83D", "xa😀"));
        Assert.Contains(
            "2 and 1 code points",
            Assert.Throws<ArgumentException>(() => EditDistance.Hamming("ab", "😀")).Message
        );
    }

    private static void AssertDistance(string a, string b, int cutOff)
    {
        var expected = Matrix(Samples.Points(a), Samples.Points(b));
        Assert.Equal(
            (expected, expected),
            (EditDistance.Levenshtein(a, b), EditDistance.Levenshtein(b.AsSpan(), a.AsSpan()))
        );
        foreach (var limit in new[] { cutOff, expected, Math.Max(0, expected - 1) })
            Assert.Equal(Math.Min(expected, limit + 1), EditDistance.Levenshtein(a, b, limit));
    }

    private static int Matrix(List<string> a, List<string> b)
    {
        var cells = new int[a.Count + 1, b.Count + 1];
        for (var row = 0; row <= a.Count; row++)
        {
            for (var column = 0; column <= b.Count; column++)
            {
                cells[row, column] =
                    row == 0 || column == 0
                        ? row + column
                        : Math.Min(
                            Math.Min(cells[row - 1, column], cells[row, column - 1]) + 1,
                            cells[row - 1, column - 1] + (a[row - 1] == b[column - 1] ? 0 : 1)
                        );
            }
        }

        return cells[a.Count, b.Count];
    }
}
