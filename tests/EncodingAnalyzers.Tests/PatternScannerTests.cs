using System.Text.RegularExpressions;
using EncodingAnalyzers.Facts.Patterns;

namespace EncodingAnalyzers.Tests;

public class PatternScannerTests
{
    private static readonly string[] Pieces =
    [
        "[",
        "]",
        "[^",
        "-",
        "-[",
        "\\",
        "\\u",
        "\\x",
        "\\p{",
        "}",
        "{2",
        "(",
        ")",
        "(?#",
        "#",
        "\n",
        "*",
        "?",
        "|",
        ".",
        "a",
        "0",
        "D83D",
        "1F600",
        "\uD83D",
        "\uDE00",
        "😀",
        "\0",
    ];

    [Fact]
    public void AnyTextIsScannedInOrderAndInLinearSteps()
    {
        var random = new Random(1);
        for (var round = 0; round < 20_000; round++)
        {
            var pattern = string.Concat(random.GetItems(Pieces, random.Next(24)));
            var scanner = new PatternScanner(pattern, ignoresWhiteSpace: round % 2 == 0);
            var atoms = scanner.Scan();

            Assert.True(scanner.Steps <= 12 * pattern.Length, pattern);
            Assert.True(atoms.Zip(atoms.Skip(1)).All(pair => pair.First.End <= pair.Second.Start), pattern);
            Assert.All(PatternFaults.In(pattern, round % 2 == 0), fault =>
                Assert.InRange(fault.End, fault.Start + 1, pattern.Length)
            );
        }
    }

    [Fact]
    public void LongRepeatsStayLinear() =>
        Assert.All(
            Pieces.SelectMany(first => Pieces.Select(second => string.Concat(Enumerable.Repeat(first + second, 500)))),
            pattern =>
            {
                var scanner = new PatternScanner(pattern, ignoresWhiteSpace: true);
                scanner.Scan();
                Assert.InRange(scanner.Steps, 1, 12 * pattern.Length);
            }
        );

    [Theory]
    [InlineData(@"[a-c\]x]")]
    [InlineData(@"[]a]")]
    [InlineData(@"[^]\u0041-\x44-]")]
    [InlineData(@"[\t\-\\]")]
    public void ClassesMeanWhatTheyMeanToRegex(string pattern)
    {
        var atom = Assert.Single(new PatternScanner(pattern, ignoresWhiteSpace: false).Scan());

        Assert.All(Enumerable.Range(0, 128), unit =>
            Assert.Equal(Regex.IsMatch($"{(char)unit}", pattern), atom.Lists(unit) != atom.IsNegated)
        );
    }
}
