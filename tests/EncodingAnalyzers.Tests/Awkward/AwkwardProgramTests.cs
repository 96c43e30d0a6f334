using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace EncodingAnalyzers.Tests.Awkward;

/// <summary>Programs that a careless fix breaks. The format is described in docs/architecture.md.</summary>
[Collection(nameof(OwnWorkingDirectory))]
public partial class AwkwardProgramTests
{
    private const string WitnessStart = "public static class Witness";

    private static readonly string Folder = Repository.PathOf(
        "tests",
        "EncodingAnalyzers.Tests",
        "Awkward",
        "Programs"
    );

    public static IEnumerable<object[]> Names =>
        Directory
            .GetFiles(Folder, "*.cs")
            .Order(StringComparer.Ordinal)
            .Select(path => new object[] { Path.GetFileName(path) });

    [Theory]
    [MemberData(nameof(Names))]
    public async Task FixRepairsTheProgramOrIsWithheld(string name)
    {
        var text = await File.ReadAllTextAsync(Path.Combine(Folder, name));
        var header = Header().Match(text);
        var start = text.IndexOf(WitnessStart, StringComparison.Ordinal);
        var witness = string.Concat(Using().Matches(text).Select(line => line.Value)) + text[start..];
        var before = Target.Net10.Open(text[..start]).Project;
        var ids = header.Groups["ids"].Value.Split('|');
        var isRepaired = header.Groups["fix"].Value == "repairs";

        var after = await Editor.FixOneByOneAsync(before);

        Assert.Contains(await Editor.AnalyzeAsync(before), finding => ids.Contains(finding.Id));
        Assert.Equal(!isRepaired, (await Editor.AnalyzeAsync(after)).Any(finding => ids.Contains(finding.Id)));
        Assert.True(await PassesAsync(after, witness, "StillWorks"), await after.TextAsync());
        if (isRepaired)
            Assert.True(await PassesAsync(after, witness, "Holds"), await after.TextAsync());
    }

    private static async Task<bool> PassesAsync(Project subject, string witness, string check)
    {
        var tree = CSharpSyntaxTree.ParseText(witness, Target.Net10.ParseOptions);
        var image = Proof.Emit((await subject.GetCompilationAsync()).AddSyntaxTrees(tree));
        var context = new AssemblyLoadContext("awkward", isCollectible: true);
        var home = Environment.CurrentDirectory;
        var scratch = Directory.CreateTempSubdirectory("awkward-");
        try
        {
            Environment.CurrentDirectory = scratch.FullName;
            var type = context.LoadFromStream(new MemoryStream(image)).GetType("Witness");
            var method = type.GetMethod(check, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
            return await Task.Run(() => (bool)method.Invoke(null, null));
        }
        finally
        {
            Environment.CurrentDirectory = home;
            scratch.Delete(recursive: true);
            context.Unload();
        }
    }

    [GeneratedRegex(@"\A// expect: (?<ids>.*)\n// fix: (?<fix>repairs|withheld)\n")]
    private static partial Regex Header();

    [GeneratedRegex(@"^using [\w.]+;\n", RegexOptions.Multiline)]
    private static partial Regex Using();
}

/// <summary>The programs write files into the working directory, which all threads share.</summary>
[CollectionDefinition(nameof(OwnWorkingDirectory), DisableParallelization = true)]
public sealed class OwnWorkingDirectory;
