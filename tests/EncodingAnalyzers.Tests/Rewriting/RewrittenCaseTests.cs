using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Xunit.Abstractions;

namespace EncodingAnalyzers.Tests.Rewriting;

/// <summary>A rule goes by what code does, so its findings and its silences survive a refactoring.</summary>
public class RewrittenCaseTests(ITestOutputHelper output)
{
    private const int VariantsPerCase = 3;

    // No rewrite may raise a new warning. A few may hide one, mostly by parting a cut or a count from its test.
    private const double MaxShareChanged = 0.04;

    // The first declares stand-ins for a library's API. In the others a name is all that keeps a rule from warning.
    private static readonly string[] RestOnNames =
    [
        "Binary/ENCA2001/third-party-hashes",
        "Binary/ENCA2002/values",
        "Charset/ENCA3003/named-tokens",
        "Charset/ENCA3003/quiet-own-errors",
        "Charset/ENCA3005/named-flag",
        "Surrogates/ENCA1001/named-notations",
        "Surrogates/ENCA1004/named-keys",
        "Surrogates/ENCA1004/searched-by-hand",
    ];

    public static IEnumerable<object[]> Names => Refactorings.All.Keys.Select(name => new object[] { name });

    [Theory]
    [MemberData(nameof(Names))]
    public async Task WarningsAndSilencesSurvive(string refactoring)
    {
        var variants = int.TryParse(Environment.GetEnvironmentVariable("REWRITES"), out var asked)
            ? asked
            : VariantsPerCase;
        var (tried, changed, alarms) = (0, new List<string>(), new List<string>());
        foreach (var (name, document) in Cases())
        {
            var model = await document.GetSemanticModelAsync();
            var ways = model
                .SyntaxTree.GetRoot()
                .DescendantNodes()
                .OfType<MethodDeclarationSyntax>()
                .SelectMany(method => Refactorings.All[refactoring](model, method, "fresh"))
                .ToArray();
            new Random(name.Length).Shuffle(ways);
            var before = await WarningsAsync(document);
            foreach (var changes in ways.Take(variants))
            {
                if (await ApplyAsync(document, changes) is not { } rewritten)
                    continue;
                tried++;
                if (await WarningsAsync(rewritten) is var after && !before.SequenceEqual(after))
                {
                    (after.Except(before).Any() && !RestOnNames.Contains(name) ? alarms : changed).Add(
                        $"{name}: {before.Length} became {after.Length} at line {model.SyntaxTree.GetLineSpan(changes[0].Span).StartLinePosition.Line + 1}: {changes[^1].NewText} {changes[0].NewText}"
                    );
                }
            }
        }

        Assert.True(tried >= 5, $"Only {tried} rewrites compiled.");
        output.WriteLine($"{refactoring}: {changed.Count} of {tried} rewrites changed the number of warnings.");
        Assert.True(alarms.Count == 0, string.Join('\n', alarms));
        Assert.True(changed.Count <= tried * MaxShareChanged, $"Of {tried}:\n{string.Join('\n', changed)}");
    }

    [Fact]
    public async Task NamesMatterOnlyWhereTheyAreTheEvidence()
    {
        var (tried, changed) = (0, new List<string>());
        foreach (var (name, document) in Cases())
        {
            if (
                await ApplyAsync(document, Refactorings.RenameEverything(await document.GetSemanticModelAsync()))
                is not { } renamed
            )
            {
                continue;
            }

            var (before, after) = (await WarningsAsync(document), await WarningsAsync(renamed));
            tried++;
            if (!before.SequenceEqual(after))
                changed.Add(name);
        }

        Assert.True(tried > 100, $"Only {tried} rewrites compiled.");
        Assert.True(RestOnNames.SequenceEqual(changed), $"Names matter in:\n{string.Join('\n', changed)}");
    }

    private static IEnumerable<(string Name, Document Document)> Cases() =>
        RuleCase.All.Select(@case => (@case.Name, @case.Targets.First().Open(@case.Source)));

    private static async Task<string[]> WarningsAsync(Document document) =>
        [
            .. (await Editor.AnalyzeAsync(document.Project))
                .Where(finding => finding.Severity == DiagnosticSeverity.Warning)
                .Select(finding => finding.Id)
                .Order(StringComparer.Ordinal),
        ];

    private static async Task<Document> ApplyAsync(Document document, TextChange[] changes)
    {
        var rewritten = document.WithText(
            (await document.GetTextAsync()).WithChanges(
                changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.Length)
            )
        );
        return (await rewritten.GetSemanticModelAsync())
            .GetDiagnostics()
            .Any(problem => problem.Severity == DiagnosticSeverity.Error)
            ? null
            : rewritten;
    }
}
