using System.Globalization;

namespace EncodingAnalyzers.Tests;

/// <summary>A finding can be judged from its message and the places that it links to.</summary>
public class ExplanationTests
{
    [Fact]
    public async Task MessageTellsOriginInputAndFate()
    {
        var finding = await FindingAsync(
            "void Run(Stream to) { var line = Console.ReadLine(); to.Write(Encoding.ASCII.GetBytes(line)); }"
        );

        Assert.EndsWith(
            "The value comes from user input ('Console.ReadLine()'). It goes wrong on \"café\". "
                + "The result is written out by 'to.Write(Encoding.ASCII.GetBytes(line))'.",
            Message(finding)
        );
        Assert.Equal(["Console.ReadLine()", "to.Write(Encoding.ASCII.GetBytes(line))"], Places(finding));
    }

    [Fact]
    public async Task ContradictionIsTheLastPlace()
    {
        var finding = await FindingAsync(
            "void Run(Stream to, string a) { var b = Encoding.UTF8.GetBytes(a); to.Write(b, 0, a.Length); }"
        );

        Assert.EndsWith("'Encoding.UTF8.GetBytes(a)' makes the bytes.", Message(finding));
        Assert.Equal("Encoding.UTF8.GetBytes(a)", Places(finding)[^1]);
    }

    [Theory]
    [InlineData("byte[] Run(string host) => Encoding.ASCII.GetBytes(host);", "though its name suggests a code")]
    [InlineData("byte[] Run() => Encoding.ASCII.GetBytes(\"Köln\");", "('\"Köln\"'). It goes wrong on that text.")]
    [InlineData(
        "int Run(string a) { var n = 0; foreach (var c in a) { if (char.IsLetter(c)) n++; } return n; }",
        "counted by 'foreach (var c in a)'."
    )]
    public async Task MessageHolds(string member, string words) =>
        Assert.Contains(words, Message(await FindingAsync(member)));

    [Theory]
    [InlineData("string Run(byte[] a) => Encoding.ASCII.GetString(a);")]
    [InlineData("string Run(Func<byte[]> next) => Encoding.ASCII.GetString(next());")]
    [InlineData("string Run(byte[] a) => Encoding.ASCII.GetString(SHA256.HashData(a));")]
    public async Task WhatMayBeADigestIsNotAdvisedUtf8(string member)
    {
        var message = Message(await FindingAsync(member));

        Assert.Contains("Base64", message);
        Assert.DoesNotContain("use UTF-8", message);
    }

    private static async Task<Diagnostic> FindingAsync(string member) =>
        Assert.Single(await Snippet.Open(member).FindingsAsync());

    private static string Message(Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);

    private static string[] Places(Diagnostic finding) =>
        [.. finding.AdditionalLocations.Select(place => place.SourceTree.GetText().ToString(place.SourceSpan))];
}
