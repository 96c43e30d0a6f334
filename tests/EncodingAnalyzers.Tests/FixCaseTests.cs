namespace EncodingAnalyzers.Tests;

/// <summary>Each case is fixed into its twin, and the fixed code is run.</summary>
public class FixCaseTests
{
    private static bool WritesTwins => Environment.GetEnvironmentVariable("UPDATE_TWINS") == "1";

    public static IEnumerable<object[]> Fixed =>
        from @case in RuleCase.All
        from target in @case.Targets.Where(@case.IsFixedOn)
        from choice in @case.Choices.Prepend(null)
        select new object[] { @case.Name, target.Name, choice };

    public static IEnumerable<object[]> Unfixed =>
        from @case in RuleCase.All.Where(@case => @case.Ids.Count > 0)
        from target in @case.Targets.Where(target => !@case.IsFixedOn(target))
        select new object[] { @case.Name, target.Name };

    [Theory]
    [MemberData(nameof(Fixed))]
    public async Task FixGivesTheTwinAndRepairsTheResult(string name, string targetName, string choice)
    {
        var @case = new RuleCase(name);
        var target = @case.TargetNamed(targetName);
        var before = Open(@case, target);
        var after = await Editor.FixAllAsync(before, choice);

        var twin = @case.TwinPath(target, choice);
        if (WritesTwins)
            await WriteTwinAsync(@case, twin.Contains(target.Name) ? target : @case.Targets.First(), choice);
        Assert.Equal(await File.ReadAllTextAsync(twin), await after.TextAsync());
        await AssertRepairedAsync(@case, after, choice);
        await AssertRepairedAsync(@case, await Editor.FixOneByOneAsync(before, choice), choice);

        Assert.Empty(await Proof.FailuresAsync(before, @case.Kept));
        var failing = await Proof.FailuresAsync(before, @case.Repaired);
        Assert.Empty(
            @case.Repaired.Where(expression =>
                !failing.Any(failure => failure.EndsWith(expression, StringComparison.Ordinal))
            )
        );
    }

    [Theory]
    [MemberData(nameof(Unfixed))]
    public async Task NoFixIsOffered(string name, string targetName)
    {
        var @case = new RuleCase(name);
        var project = @case.TargetNamed(targetName).Open(@case.Source).Project;
        foreach (var diagnostic in await Editor.AnalyzeAsync(project))
        {
            Assert.Empty(
                (await Editor.ActionsAsync(project, diagnostic)).Select(action =>
                    $"{diagnostic.Location.GetLineSpan()}: {action.Title}"
                )
            );
        }
    }

    /// <summary>StoredValueTests holds which fixes a bulk fix skips without this option.</summary>
    private static Project Open(RuleCase @case, Target target) =>
        target.Open(@case.Source).Project.WithOptions("encoding_analyzers.fix_all = all");

    private static async Task WriteTwinAsync(RuleCase @case, Target target, string choice) =>
        await File.WriteAllTextAsync(
            @case.TwinPath(target, choice),
            await (await Editor.FixAllAsync(Open(@case, target), choice)).TextAsync()
        );

    private static async Task AssertRepairedAsync(RuleCase @case, Project project, string choice)
    {
        var remaining = await Editor.AnalyzeAsync(project);
        Assert.True(remaining.Length == @case.Remaining, $"Remaining: {string.Join('\n', remaining.AsEnumerable())}");
        var checks = choice is null ? @case.Repaired.Concat(@case.Kept) : @case.Kept.Concat(@case.Proofs(choice));
        var failures = await Proof.FailuresAsync(project, [.. checks]);
        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }
}
