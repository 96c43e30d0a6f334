using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.CodeFixes;

/// <summary>
/// Fix All. Unlike the batch fixer it goes on past sites that have no fix, and where two fixes touch the same code
/// it applies one, analyses again, and then applies the other.
/// </summary>
internal sealed class RepairAllProvider : FixAllProvider
{
    private const int MaxRounds = 20;

    public static RepairAllProvider Instance { get; } = new();

    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(
            CodeAction.Create($"Fix all {string.Join(", ", fixAllContext.DiagnosticIds)}", cancellation =>
                FixAllAsync(fixAllContext.WithCancellationToken(cancellation))
            )
        );

    private static async Task<Solution> FixAllAsync(FixAllContext context)
    {
        var solution = context.Solution;
        var policy = new BulkPolicy();
        foreach (var project in ProjectsInScope(context))
            solution = await FixProjectAsync(solution, project, context, policy).ConfigureAwait(false);
        return solution;
    }

    private static IEnumerable<Project> ProjectsInScope(FixAllContext context) =>
        context.Scope == FixAllScope.Solution
            ? context.Solution.Projects.Where(project => project.Language == LanguageNames.CSharp)
            : [context.Project];

    private static async Task<Solution> FixProjectAsync(
        Solution solution,
        Project project,
        FixAllContext context,
        BulkPolicy policy
    )
    {
        var reported = context is { Scope: FixAllScope.Document, Document: { } document }
            ? await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false)
            : await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
        var owners = reported.Select(diagnostic => project.GetDocumentId(diagnostic.Location.SourceTree));
        var documents = owners.OfType<DocumentId>().Distinct().ToList();
        if (documents.Count == 0)
            return solution;

        // Another target of the same project may have changed these files already.
        var locations =
            solution == context.Solution ? reported.Select(diagnostic => diagnostic.Location).ToList() : null;
        for (var round = 0; round < MaxRounds; round++)
        {
            var current = solution.GetProject(project.Id)!;
            locations ??= await AnalyzeAsync(current, documents, context).ConfigureAwait(false);
            var (changed, hasLeftovers) = await FixRoundAsync(current, locations, context, policy)
                .ConfigureAwait(false);
            if (changed is null)
                return solution;
            if (!hasLeftovers)
                return changed;

            solution = changed;
            locations = null;
        }

        return solution;
    }

    private static async Task<(Solution? Changed, bool HasLeftovers)> FixRoundAsync(
        Project project,
        List<Location> locations,
        FixAllContext context,
        BulkPolicy policy
    )
    {
        var provider = (RepairProvider)context.CodeFixProvider;
        var cancellation = context.CancellationToken;
        var solution = project.Solution;
        var index = await provider.IndexAsync(project, cancellation).ConfigureAwait(false);
        var key = context.CodeActionEquivalenceKey;
        var choice = key == RepairProvider.MainChoice ? null : key;
        var sites = InTextOrder(locations);

        Repair? BestAt(Location location) =>
            provider
                .Plan(index, location, mayAddUsings: true, cancellation)
                .FirstOrDefault(repair => repair.Choice == choice);

        // Compiling once for all the sites is much faster, and nearly always succeeds.
        var planned = policy.Allowed(project, sites.Select(BestAt).OfType<Repair>());
        if (planned.Count == 0)
            return (null, false);

        var batch = Compatible(planned);
        if (await RepairApplier.TryApplyAsync(solution, batch, cancellation).ConfigureAwait(false) is { } all)
            return (all, batch.Count < planned.Count);

        var proven = new List<(Repair Repair, Solution Result)>();
        foreach (var location in sites)
        {
            var offered = await provider.ProveAsync(solution, index, location, cancellation).ConfigureAwait(false);
            proven.AddRange(offered.Where(found => found.Repair.Choice == choice));
        }

        var allowed = policy.Allowed(project, proven.Select(found => found.Repair));
        proven.RemoveAll(found => !allowed.Contains(found.Repair));
        batch = Compatible(allowed);
        if (await RepairApplier.TryApplyAsync(solution, batch, cancellation).ConfigureAwait(false) is { } some)
            return (some, batch.Count < proven.Count);
        return (proven.Select(found => found.Result).FirstOrDefault(), true);
    }

    private static List<Location> InTextOrder(List<Location> locations) =>
        locations
            .OrderBy(location => location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(location => location.SourceSpan.Start)
            .ToList();

    private static List<Repair> Compatible(IEnumerable<Repair> repairs)
    {
        var chosen = new List<Repair>();
        foreach (var repair in repairs)
        {
            if (chosen.All(other => RepairApplier.AreCompatible(repair, other)))
                chosen.Add(repair);
        }

        return chosen;
    }

    private static async Task<List<Location>> AnalyzeAsync(
        Project project,
        List<DocumentId> documents,
        FixAllContext context
    )
    {
        var cancellation = context.CancellationToken;
        var compilation = await project.GetCompilationAsync(cancellation).ConfigureAwait(false);
        var analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new EncodingAnalyzer());
        var analysis = compilation!.WithAnalyzers(analyzers, project.AnalyzerOptions, cancellation);
        var found = await analysis.GetAnalyzerDiagnosticsAsync(cancellation).ConfigureAwait(false);
        var locations = found
            .Where(diagnostic => context.DiagnosticIds.Contains(diagnostic.Id))
            .Select(diagnostic => diagnostic.Location);
        return [.. locations.Where(location => documents.Contains(project.GetDocumentId(location.SourceTree)!))];
    }
}
