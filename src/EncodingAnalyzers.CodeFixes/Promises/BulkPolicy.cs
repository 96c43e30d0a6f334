namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>Decides which repairs a bulk fix may apply. Nobody reads their titles there.</summary>
internal sealed class BulkPolicy
{
    private const string Option = "encoding_analyzers.fix_all";
    private const string Safe = "SAFE";
    private const string All = "ALL";

    private bool hasSkippedStoredValue;

    public List<Repair> Allowed(Project project, IEnumerable<Repair> repairs)
    {
        var allowed = new List<(Repair Repair, Storage? Storage)>();
        foreach (var repair in repairs)
        {
            var mode = ModeFor(project, repair);
            if (!repair.ChangesStoredValues || mode == All)
            {
                allowed.Add((repair, null));
                continue;
            }

            if (mode == Safe)
                continue;

            var storage = new Storage(repair.Site.Solution, repair.Results);
            if (storage.IsReached)
                hasSkippedStoredValue = true;
            else
                allowed.Add((repair, storage));
        }

        // The code that checks a password must not change while the code that saves it stays.
        var kept = allowed.Where(each => !hasSkippedStoredValue || each.Storage?.IsMatched != true);
        return [.. kept.Select(each => each.Repair)];
    }

    private static string ModeFor(Project project, Repair repair)
    {
        var tree = repair.Site.Operation.Syntax.SyntaxTree;
        var options = project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(tree);
        return options.TryGetValue(Option, out var mode) ? mode.Trim().ToUpperInvariant() : "";
    }
}
