namespace EncodingAnalyzers.Tests;

/// <summary>Each row of the table in docs/doubtful.md, in its order, with the evidence that selects it.</summary>
public class VerdictTests
{
    private const string CallsRun = "public class Caller { public object Go(string given) => Subject.Run(given); }";

    [Theory]
    [InlineData("byte[] Run(byte[] a) => Encoding.ASCII.GetBytes(Convert.ToHexString(a));")]
    [InlineData("bool Run(byte[] a) => Encoding.ASCII.GetString(a) == \"OK\";")]
    public async Task SafeOriginOrInspectedFateGivesNothing(string member) =>
        Assert.Empty(await Snippet.Open(member).FindingsAsync());

    [Theory]
    [InlineData("byte[] Run(string host) => Encoding.ASCII.GetBytes(host);", "Info: Open Kept ValueName")]
    [InlineData(
        "object Run(string a) => Regex.Match(Encoding.ASCII.GetString(File.ReadAllBytes(a)), \"v(.)\");",
        "Info: Outside Picked"
    )]
    [InlineData(
        "void Run(Func<string> next, Stream to) { var a = next(); to.Write(Encoding.UTF8.GetBytes(a), 0, a.Length); }",
        "Warning: Unknown Kept Contradiction"
    )]
    [InlineData("byte[] Run() => Encoding.ASCII.GetBytes(\"Köln\");", "Warning: Failing Kept")]
    [InlineData(
        "void Run(string a) => throw new Exception(a.Substring(0, Math.Min(a.Length, 80)));",
        "Info: Open Logged"
    )]
    [InlineData("bool Run(string a) => a.All(char.IsLetter);", "Info: Open Decides")]
    [InlineData(
        "byte[] Run(Func<string> next) => SHA256.HashData(Encoding.Latin1.GetBytes(next()));",
        "Info: Unknown Identity"
    )]
    [InlineData(
        "void Run(string a) => Console.Write(Encoding.ASCII.GetString(File.ReadAllBytes(a)));",
        "Warning: Outside Shown"
    )]
    [InlineData(
        "byte[] Run(Func<string> next) => SHA256.HashData(Encoding.ASCII.GetBytes(next()));",
        "Warning: Unknown Identity"
    )]
    [InlineData("byte[] Run(string a) => Encoding.ASCII.GetBytes(a);", "Warning: Open Kept")]
    [InlineData("byte[] Run(Func<string> next) => Encoding.ASCII.GetBytes(next());", "Info: Unknown Kept")]
    public async Task EvidenceDecidesTheLevel(string member, string expected) =>
        Assert.Equal(expected, Summary(Assert.Single(await Snippet.Open(member).FindingsAsync())));

    [Theory]
    [InlineData("int Run(string a) => a.Count(char.IsLetter);", "Info: Open Kept IsDistant")]
    [InlineData("byte[] Run(string a) => Encoding.ASCII.GetBytes(a);", "Info: Open Kept IsDistant")]
    [InlineData("string Run(string a) => a.Length > 80 ? a[..80] : a;", "Info: Open Kept IsDistant")]
    [InlineData("string Run(string a) => a.Length > 80 ? a[..80] + \"…\" : a;", "Warning: Open Abridged IsDistant")]
    [InlineData(
        "byte[] Run(string a) => SHA256.HashData(Encoding.ASCII.GetBytes(a));",
        "Warning: Open Identity IsDistant"
    )]
    [InlineData(
        "string Run(string a) => string.Concat(a.Select(c => Uri.EscapeDataString(c.ToString())));",
        "Warning: Open Kept IsDistant"
    )]
    public async Task TextFromAnotherFileNeedsMoreEvidence(string member, string expected)
    {
        var project = Snippet.Open($"int Unused; internal static {member}", CallsRun);

        Assert.Equal(expected, Summary(Assert.Single(await project.FindingsAsync())));
    }

    [Theory]
    [InlineData(OutputKind.ConsoleApplication, "\"PING\"", "")]
    [InlineData(OutputKind.ConsoleApplication, "Console.ReadLine()", "ENCA3003 Warning")]
    [InlineData(OutputKind.DynamicallyLinkedLibrary, "\"PING\"", "ENCA3003 Info")]
    [InlineData(OutputKind.DynamicallyLinkedLibrary, "\"Köln\"", "ENCA3003 Warning")]
    public async Task PublicOpensNothingInAProgram(OutputKind kind, string argument, string expected)
    {
        var project = Snippet.Open(
            "static byte[] Run(string a) => Encoding.ASCII.GetBytes(a);",
            $"class Program {{ static void Main() => Console.OpenStandardOutput().Write(Subject.Run({argument})); }}"
        );

        Assert.Equal(
            expected,
            await project.WithCompilationOptions(project.CompilationOptions.WithOutputKind(kind)).LevelsAsync()
        );
    }

    private static string Summary(Diagnostic finding)
    {
        var evidence = finding.Properties;
        string[] parts =
        [
            evidence["Origin"],
            evidence["Fate"],
            .. evidence["Sign"] == "None" ? [] : new[] { evidence["Sign"] },
            .. evidence.Where(flag => flag.Value == "True").Select(flag => flag.Key).Order(),
        ];
        return $"{finding.Severity}: {string.Join(' ', parts)}";
    }
}
