using System.Globalization;
using Xunit.Abstractions;

namespace EncodingAnalyzers.Runtime.Tests;

/// <summary>Measured on the month, day and language names of every installed culture.</summary>
public class MojibakeTests(ITestOutputHelper output)
{
    private static readonly string[] Names =
    [
        .. CultureInfo
            .GetCultures(CultureTypes.AllCultures)
            .SelectMany(culture =>
                culture.DateTimeFormat.MonthNames.Concat(culture.DateTimeFormat.DayNames).Append(culture.NativeName)
            )
            .Where(name => !Ascii.IsValid(name))
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    private static readonly int[] CodePages = [28591, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258];

    [Theory]
    [InlineData("Latin", 0x00C0, 0x024F)]
    [InlineData("Greek", 0x0370, 0x03FF)]
    [InlineData("Cyrillic", 0x0400, 0x04FF)]
    [InlineData("Arabic", 0x0600, 0x06FF)]
    [InlineData("CJK", 0x3040, 0xD7A3)]
    [InlineData("Emoji", 0x1F300, 0x1F64F)]
    public void RepairsNineteenInTwenty(string script, int first, int last)
    {
        var texts =
            script == "Emoji"
                ?
                [
                    .. Enumerable
                        .Range(first, last - first + 1)
                        .Select(value => (value % 2 == 0 ? "ok " : "") + char.ConvertFromUtf32(value)),
                ]
                : Names.Where(name => name.Any(unit => unit >= first && unit <= last)).ToList();
        Assert.True(texts.Count >= 20, "The cultures' data is missing. Is ICU installed?");

        foreach (var layers in Enumerable.Range(1, 2))
        {
            var missed = CodePages
                .SelectMany(page => texts.Select(text => (Text: text, Garbled: Garble(text, page, layers))))
                .Where(sample => !Mojibake.TryRepair(sample.Garbled, out var repaired) || repaired != sample.Text)
                .ToList();
            var rate = 1 - ((double)missed.Count / (texts.Count * CodePages.Length));
            output.WriteLine($"{script}, {texts.Count} texts, {layers} layers: {rate:P2}");
            Assert.True(
                rate >= 0.95,
                $"{rate:P2} with {layers} layers, missing {string.Join(", ", missed.Where((_, number) => number % 9 == 0).Take(60))}"
            );
        }
    }

    [Fact]
    public void ChangesNoSoundText()
    {
        string[] frames = ["{0}", "«{0}»", "“{0}”", "„{0}“", "{0}…", "{0}\u00A0: 1", "{0}’s", "{0}®", "x {0} – é"];
        var sound = Names
            .SelectMany(name => new[] { name, name.ToUpperInvariant(), name.ToLowerInvariant() })
            .SelectMany(name => frames.Select(frame => string.Format(CultureInfo.InvariantCulture, frame, name)))
            .Distinct()
            .ToList();

        output.WriteLine($"{sound.Count} sound texts from {Names.Length} names");
        Assert.Equal("", string.Join(" | ", sound.Where(text => Mojibake.TryRepair(text, out _)).Take(60)));
    }

    [Theory]
    [InlineData("GrÃ¼ÃŸe aus KÃ¶ln", "Grüße aus Köln")]
    [InlineData("itâ€™s", "it’s")]
    [InlineData("25Â°C", "25°C")]
    [InlineData("Â© 2020", "© 2020")]
    [InlineData("Ã©", "é")]
    [InlineData("voilÃ\u00A0", "voilà")]
    [InlineData("5 â‚¬", "5 €")]
    [InlineData("Ãœber", "Über")]
    [InlineData("cafÃƒÆ’Ã‚Â©", "café")]
    [InlineData("größer als cafÃ©", "größer als café")]
    public void RepairsFamiliarGarblings(string garbled, string expected) =>
        Assert.Equal((true, expected), (Mojibake.TryRepair(garbled, out var repaired), repaired));

    [Fact]
    public void LeavesLookAlikesAlone() =>
        Assert.All(
            [
                "اک لکھ",
                "",
                "IRMÃ ÂNGELA",
                "SÃO",
                "CAFÉ…",
                "Fuß“",
                "Úžas",
                "PÄŤ",
                "Ні",
                "дії",
                "Её",
                "NESCAFÉ®",
                "2×½",
                "É\u00A0bom",
                "IRMÃ”",
                "a\uD800Ã©",
                "رگ",
            ],
            text => Assert.Equal((false, text), (Mojibake.TryRepair(text, out var repaired), repaired))
        );

    private static string Garble(string text, int codePage, int layers) =>
        layers == 0
            ? text
            : Garble(
                (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Latin1).GetString(
                    Encoding.UTF8.GetBytes(text)
                ),
                codePage,
                layers - 1
            );
}
