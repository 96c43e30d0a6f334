using System.Buffers.Text;
using System.Reflection;
using System.Runtime.Versioning;
using System.Xml.Linq;

namespace EncodingAnalyzers.Runtime.Tests;

public class SmallTypesTests
{
    [Fact]
    public void TheIntendedBuildIsUnderTest()
    {
#if TESTS_NETSTANDARD_BUILD
        const string expected = ".NETStandard,Version=v2.0";
#else
        const string expected = ".NETCoreApp,Version=v10.0";
#endif
        Assert.Equal(expected, typeof(TextFile).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName);
    }

    [Theory]
    [InlineData(65001, "utf8|UTF-8|\"utf-8\"| 'UTF_8' ;|charset=\"utf8\"|utf8mb4|65001|cp65001")]
    [InlineData(1252, "cp1252|CP-1252|windows1252|Win-1252|1252|windows-1252")]
    [InlineData(28591, "latin1|Latin-1|ISO8859_1|iso88591")]
    [InlineData(28605, "iso885915")]
    [InlineData(936, "936|GBK|gb2312|cp936")]
    [InlineData(932, "Shift-JIS|shiftjis|ms932|windows-31j")]
    [InlineData(1200, "utf16|UTF-16LE|unicode")]
    [InlineData(1201, "utf16be")]
    [InlineData(51932, "eucjp")]
    public void LabelsResolveAsHeadersCarryThem(int codePage, string labels) =>
        Assert.All(labels.Split('|').Select(TextEncodings.Resolve), encoding =>
            Assert.Equal((codePage, 0), (encoding.CodePage, encoding.GetPreamble().Length))
        );

    [Theory]
    [InlineData("")]
    [InlineData("ansi")]
    [InlineData("0")]
    [InlineData("cp")]
    [InlineData("-")]
    [InlineData("utf-7")]
    [InlineData("99999999999")]
    [InlineData("gzip")]
    public void UnknownLabelIsNamed(string label)
    {
        Assert.False(TextEncodings.TryResolve(label, out _));
        Assert.Contains($"'{label}'", Assert.Throws<ArgumentException>(() => TextEncodings.Resolve(label)).Message);
    }

    [Fact]
    public void EncodingsThrowAndNothingIsRegistered()
    {
        Assert.Throws<EncoderFallbackException>(() => TextEncodings.Resolve("1252").GetBytes("ā"));
        Assert.Throws<EncoderFallbackException>(() => TextEncodings.StrictAscii.GetBytes("é"));
        Assert.Throws<DecoderFallbackException>(() => TextEncodings.StrictUtf8.GetString([0xE9]));
        Assert.Throws<ArgumentException>(() => Encoding.GetEncoding("windows-1252"));
    }

    [Fact]
    public void BinaryTextAgreesWithTheFramework() =>
        Samples.AnyBytes.Holds(
            bytes =>
            {
                Assert.Equal(
                    (
                        Convert.ToHexString(bytes),
                        Convert.ToHexStringLower(bytes),
                        Convert.ToBase64String(bytes),
                        Base64Url.EncodeToString(bytes)
                    ),
                    (
                        BinaryText.ToHex(bytes),
                        BinaryText.ToHexLower(bytes),
                        BinaryText.ToBase64(bytes),
                        BinaryText.ToBase64Url(bytes)
                    )
                );
                Assert.All(
                    [
                        BinaryText.FromHex(BinaryText.ToHexLower(bytes)),
                        BinaryText.FromBase64(BinaryText.ToBase64(bytes) + "\r\n"),
                        BinaryText.FromBase64Url(BinaryText.ToBase64Url(bytes)),
                    ],
                    read => Assert.Equal(bytes, read)
                );
            },
            iterations: 300
        );

    [Fact]
    public void MalformedBinaryTextIsRefusedAsByTheFramework() =>
        Samples
            .Text(["A", "QQ", "=", " ", "/", "-", "é"], 8)
            .Holds(text =>
            {
                Assert.Equal(
                    Convert.TryFromBase64String(text, new byte[16], out _),
                    BinaryText.TryFromBase64(text, out _)
                );
                Assert.Null(Record.Exception(() => BinaryText.TryFromBase64Url(text, out _)));
            });

    [Fact]
    public void MalformedBinaryTextNamesTheIndex()
    {
        Assert.Contains("U+0067 at index 2", Assert.Throws<FormatException>(() => BinaryText.FromHex("00g0")).Message);
        Assert.Contains("incomplete group", Assert.Throws<FormatException>(() => BinaryText.FromHex("000")).Message);
        Assert.Contains(
            "U+002B at index 1",
            Assert.Throws<FormatException>(() => BinaryText.FromBase64Url("a+b")).Message
        );
    }

    [Theory]
    [InlineData("EDA090", "??")]
    [InlineData("E08041", "?A")]
    [InlineData("F4908080", "???")]
    [InlineData("C080", "??")]
    [InlineData("F09F9841", "?A")]
    [InlineData("61F09F9880E282", "a😀?")]
    public void LegacyUtf8ReplacesAsNetFrameworkDoes(string hex, string expected) =>
        Assert.Equal(expected.Replace('?', '\uFFFD'), LegacyUtf8.GetString(Convert.FromHexString(hex)));

    [Fact]
    public void XmlDeclaresTheChosenEncoding()
    {
        using var writer = new EncodedStringWriter(TextEncodings.Utf8NoBom);
        XDocument.Parse("<a/>").Save(writer);
        Assert.StartsWith("<?xml version=\"1.0\" encoding=\"utf-8\"?>", writer.ToString());
    }
}
