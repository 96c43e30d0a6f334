using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Testing.Verifiers;

namespace EncodingAnalyzers.Tests;

/// <summary>Each case gives exactly its marked findings, on each of its targets.</summary>
public class RuleCaseTests
{
    public static IEnumerable<object[]> Cases =>
        RuleCase.All.SelectMany(@case => @case.Targets.Select(target => new object[] { @case.Name, target.Name }));

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task ReportsWhatIsMarked(string name, string targetName)
    {
        var target = new RuleCase(name).TargetNamed(targetName);
        var test = new CSharpAnalyzerTest<EncodingAnalyzer, XUnitVerifier>
        {
            TestCode = new RuleCase(name).Markup,
            ReferenceAssemblies = new ReferenceAssemblies(target.Name),
            SolutionTransforms =
            {
                (solution, id) =>
                    solution
                        .WithProjectMetadataReferences(id, target.References)
                        .WithProjectParseOptions(id, target.ParseOptions),
            },
        };

        await test.RunAsync();
    }

    [Fact]
    public async Task OnlyDoubtfulFindingsAreLowered()
    {
        var wrong = new List<string>();
        foreach (var @case in RuleCase.All.Where(@case => @case.Ids.Count > 0))
        {
            var lowered = (await Editor.AnalyzeAsync(@case.Targets.First().Open(@case.Source).Project))
                .Where(finding => finding.Severity < finding.DefaultSeverity)
                .ToList();
            if (lowered.Count != @case.Doubtful)
            {
                wrong.Add(
                    $"{@case.Name}: {@case.Doubtful} expected, but {string.Concat(lowered.Select(finding => $"\n  {finding}"))}"
                );
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }
}
