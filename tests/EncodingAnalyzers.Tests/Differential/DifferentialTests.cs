namespace EncodingAnalyzers.Tests.Differential;

/// <summary>Runs each program before and after its fix. What worked stays as it was, and what was broken is repaired.</summary>
public class DifferentialTests
{
    private static readonly bool[] BothWays = [false, true];

    public static IEnumerable<object[]> Rows =>
        from numbered in Specimens.All.Index()
        from hasLibrary in BothWays
        where !hasLibrary || numbered.Item.UsesLibrary
        select new object[] { numbered.Item.Name, hasLibrary, numbered.Index };

    [Fact]
    public void EveryFixHasASpecimen() =>
        Assert.Equal(
            Editor.Fixers.SelectMany(fixer => fixer.FixableDiagnosticIds).Order(),
            Specimens.All.Select(specimen => specimen.Id).Distinct().Order()
        );

    [Theory]
    [MemberData(nameof(Rows))]
    public async Task FixKeepsWhatWorkedAndRepairsTheRest(string name, bool hasLibrary, int seed)
    {
        var specimen = Specimens.All.Single(each => each.Name == name);
        var target = hasLibrary ? Target.Net10.WithRuntime() : Target.Net10;
        var faults = new List<string>();
        foreach (var (shape, source) in Surroundings.Of(specimen.Body, seed))
        {
            var fault = await FaultAsync(
                specimen,
                target.Open(source).Project,
                isPlain: shape.StartsWith("plain", StringComparison.Ordinal)
            );
            if (fault is not null)
                faults.Add($"{shape}: {fault}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static async Task<string> FaultAsync(Specimen specimen, Project before, bool isPlain)
    {
        var problems = (await before.GetCompilationAsync()).GetDiagnostics();
        if (problems.FirstOrDefault(problem => problem.Severity == DiagnosticSeverity.Error) is { } error)
            return isPlain ? $"{error}" : null;

        var finding = (await Editor.AnalyzeAsync(before)).FirstOrDefault(each => each.Id == specimen.Id);
        if (finding is null)
            return isPlain ? "no finding" : null;
        if (await Editor.ActionsAsync(before, finding) is not [var fix, ..])
            return isPlain && !specimen.IsAwkward ? "no fix" : null;

        var after = await Editor.ApplyAsync(before, fix);
        var runs = Input.All.Zip(await Outcome.OfAsync(before), await Outcome.OfAsync(after)).ToList();
        if (isPlain && specimen.IsLatent != runs.All(run => Worked(specimen, run.First, run.Second)))
            return specimen.IsLatent ? "the specimen is wrong for some input" : "no input shows the bug";

        var mayRespell = fix.Title.EndsWith("(changes stored values)", StringComparison.Ordinal);
        var broken = runs.Where(run => !IsKept(specimen, run.First, run.Second, run.Third, mayRespell));
        var code = await after.TextAsync();
        return broken.Select(run => $"{run.First} gave {run.Second}, and gives {run.Third}\n{code}").FirstOrDefault();
    }

    private static bool IsKept(Specimen specimen, Input input, Outcome before, Outcome after, bool mayRespell)
    {
        var mayChange = !Worked(specimen, input, before) || (mayRespell && before.Error is null);
        return mayChange ? IsRepaired(specimen, input, before, after) : before == after;
    }

    /// <summary>A run that the bug used to end goes further now, and has more effects.</summary>
    private static bool IsRepaired(Specimen specimen, Input input, Outcome before, Outcome after) =>
        Worked(specimen, input, after) && (before.Error is not null || before.Effects == after.Effects);

    /// <summary>What code does for null is its contract, and so is how it refuses a negative limit or a guard's input.</summary>
    private static bool Worked(Specimen specimen, Input input, Outcome outcome)
    {
        if (outcome.Error is not null && outcome.Error == specimen.ErrorOfBug)
            return false;
        if (input.Text is null || outcome.Error == Surroundings.Refusal)
            return true;
        if (outcome.Error is not null)
            return input.Max < 0;

        return (input.Max < 0 && outcome.Result is "") || specimen.IsRight(input, outcome.Result);
    }
}
