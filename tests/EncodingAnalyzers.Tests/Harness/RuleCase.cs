using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Testing;

namespace EncodingAnalyzers.Tests.Harness;

/// <summary>A file under Cases. The format is described in docs/architecture.md.</summary>
internal sealed partial class RuleCase
{
    private static readonly string Folder = Repository.PathOf("tests", "EncodingAnalyzers.Tests", "Cases");

    private readonly ILookup<string, string> headers;

    public RuleCase(string name)
    {
        Name = name;
        var text = File.ReadAllText(Path.Combine(Folder, name + ".cs"));
        headers = Header().Matches(text).ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);
        Markup = Header().Replace(text, "");
        TestFileMarkupParser.GetPositionsAndSpans(Markup, out var source, out _, out var findings);
        Source = source;
        Ids = [.. findings.Keys];
    }

    public static IEnumerable<RuleCase> All =>
        Directory
            .GetFiles(Folder, "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.EndsWith(".fixed.cs", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(path => new RuleCase(Path.GetRelativePath(Folder, path)[..^3].Replace('\\', '/')));

    public string Name { get; }

    public string Markup { get; }

    public string Source { get; }

    public IReadOnlyList<string> Ids { get; }

    public IEnumerable<Target> Targets =>
        (headers["targets"].SingleOrDefault() is { } names ? names.Split(' ').Select(Target.Named) : Target.All).Select(
            target =>
                headers.Contains("runtime") ? target.WithRuntime()
                : headers["references"].Contains("aspnetcore") ? target.WithAspNetCore()
                : target
        );

    /// <summary>Expressions that are false or throw before the fix, and true after it.</summary>
    public IReadOnlyList<string> Repaired => [.. headers["repaired"]];

    /// <summary>Expressions that are true before the fix and after it.</summary>
    public IReadOnlyList<string> Kept => [.. headers["kept"]];

    /// <summary>The second choices that have a twin of their own.</summary>
    public IEnumerable<string> Choices => headers["choice"].Select(line => line.Split(' ')[0]).Distinct();

    /// <summary>How many findings have no fix, in a case where others have one.</summary>
    public int Remaining => headers["remaining"].Select(int.Parse).SingleOrDefault();

    /// <summary>How many findings of rules that warn are suggestions, for want of proof.</summary>
    public int Doubtful => headers["doubtful"].Select(int.Parse).SingleOrDefault();

    /// <summary>Expressions that are true after a second choice.</summary>
    public IEnumerable<string> Proofs(string choice) =>
        headers["choice"].Select(line => line.Split(' ', 2)).Where(line => line[0] == choice).Select(line => line[1]);

    public Target TargetNamed(string name) => Targets.Single(target => target.Name == name);

    public bool IsFixedOn(Target target) =>
        Repaired.Count + Kept.Count > 0
        && Ids.Count > 0
        && (target.Name == Target.Net10.Name || !headers["legacy"].Contains("unfixed"));

    public string TwinPath(Target target, string choice)
    {
        var framework =
            target.Name != Target.Net10.Name && headers["legacy"].Contains("differs") ? $".{target.Name}" : "";
        return Path.Combine(Folder, $"{Name}{(choice is null ? "" : $".{choice}")}{framework}.fixed.cs");
    }

    [GeneratedRegex(
        @"^// (targets|runtime|references|legacy|repaired|kept|choice|remaining|doubtful): (.*)\n",
        RegexOptions.Multiline
    )]
    private static partial Regex Header();
}
