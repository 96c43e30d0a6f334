namespace EncodingAnalyzers.Tests;

public class TestCodeTests
{
    private const string Bug =
        "public static int Letters(string text) => System.Linq.Enumerable.Count(text, char.IsLetter);";

    [Theory]
    [InlineData("class A { [Fact] void Runs() { } BUG }", "")]
    [InlineData("namespace N { class A { [SkippableTheoryAttribute] void Runs() { } } class B { BUG } }", "")]
    [InlineData("namespace N; [NUnit.Framework.TestFixture] class A { BUG }", "")]
    [InlineData("using Microsoft.VisualStudio.TestTools.UnitTesting; class A { BUG }", "")]
    [InlineData("namespace Shop.UnitTests.Data; class A { BUG }", "")]
    [InlineData("namespace Shop.Test.Data; class A { BUG }", "")]
    [InlineData("class A { BUG }", "build_property.IsTestProject = true")]
    public async Task TestsAreLeftOutUnlessAskedFor(string source, string options)
    {
        var project = Target.Net10.Open(source.Replace("BUG", Bug)).Project;

        Assert.Empty(await Editor.AnalyzeAsync(project.WithOptions(options)));
        Assert.Single(
            await Editor.AnalyzeAsync(project.WithOptions($"{options}\nencoding_analyzers.analyze_tests = true"))
        );
    }

    [Theory]
    [InlineData("Lab.BloodTests")]
    [InlineData("Test")]
    public async Task ASimilarNameMakesNoTest(string space) =>
        Assert.Single(
            await Editor.AnalyzeAsync(
                Target
                    .Net10.Open($"namespace {space}; class SpeedTests {{ [System.Obsolete] void Test() {{ }} {Bug} }}")
                    .Project
            )
        );

    [Fact]
    public async Task WhatATestPassesIsNoEvidence()
    {
        var project = Target
            .Net10.Open(
                "static class Charsets { internal static System.Text.Encoding Find(string name) => System.Text.Encoding.GetEncoding(name); }"
            )
            .Project;

        Assert.Single(
            await Editor.AnalyzeAsync(
                project.AddDocument("Use.cs", "class Use { void Run() => Charsets.Find(\"bogus\"); }").Project
            )
        );
        Assert.Empty(
            await Editor.AnalyzeAsync(
                project.AddDocument("Use.cs", "class Use { [Fact] void Run() => Charsets.Find(\"bogus\"); }").Project
            )
        );
    }
}
