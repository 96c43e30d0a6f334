using System.Reflection;
using System.Text;
using EncodingAnalyzers.Knowledge;

namespace EncodingAnalyzers.Tests;

/// <summary>Holds the table of names against the running framework, in both directions.</summary>
public class EncodingNamesTests
{
    [Fact]
    public void BuiltInNamesAreExactlyTheFrameworks()
    {
        var table = typeof(Encoding).Assembly.GetType("System.Text.EncodingTable");
        var codePagesByName = table
            .GetProperty("CodePagesByName", BindingFlags.NonPublic | BindingFlags.Static)
            .GetMethod.CreateDelegate<Func<ReadOnlySpan<ushort>>>();

        Assert.Equal(
            codePagesByName().ToArray().Select(page => (int)page),
            EncodingNames.BuiltIn.OrderBy(row => row.Key, StringComparer.Ordinal).Select(row => row.Value)
        );
        Assert.All(EncodingNames.BuiltIn.Where(row => row.Value != 65000), row =>
            Assert.Equal(row.Value, Encoding.GetEncoding(row.Key).CodePage)
        );
    }

    [Fact]
    public void CodePagesAreThoseThatNeedTheProvider() =>
        Assert.All(CodePagesEncodingProvider.Instance.GetEncodings(), page =>
        {
            var isBuiltIn = Encoding.GetEncodings().Any(builtIn => builtIn.CodePage == page.CodePage);

            Assert.True(EncodingNames.Exists(page.Name));
            Assert.Equal(!isBuiltIn, EncodingNames.CodePage((long)page.CodePage) is not null);
        });

    [Theory]
    [InlineData("utf8", "utf-8")]
    [InlineData("utf16", "utf-16")]
    [InlineData("936", "gb2312")]
    [InlineData("cp-1252", "windows-1252")]
    [InlineData("ansi", null)]
    public void MisspeltNamesThrowAndHaveACorrection(string name, string correction)
    {
        Assert.Throws<ArgumentException>(() =>
            CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)
        );
        Assert.Equal((false, correction), (EncodingNames.Exists(name), EncodingNames.Correct(name)));
    }
}
