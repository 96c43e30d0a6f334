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
    private const string FixAllOption = "encoding_analyzers.fix_all";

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
        foreach (
            var project in context.Scope == FixAllScope.Solution
                ? solution.Projects.Where(project => project.Language == LanguageNames.CSharp)
                : [context.Project]
        )
        {
            var reported = context is { Scope: FixAllScope.Document, Document: { } document }
                ? await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false)
                : await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
            var documents = reported
                .Select(diagnostic => project.GetDocumentId(diagnostic.Location.SourceTree))
                .OfType<DocumentId>()
                .Distinct()
                .ToList();
            if (documents.Count == 0)
                continue;

            // Another target of the same project may have changed these files already.
            var locations =
                solution == context.Solution ? reported.Select(diagnostic => diagnostic.Location).ToList() : null;
            for (var round = 0; round < MaxRounds; round++)
            {
                var current = solution.GetProject(project.Id)!;
                locations ??= await AnalyzeAsync(current, documents, context).ConfigureAwait(false);
                var (changed, hasLeftovers) = await FixRoundAsync(current, locations, context).ConfigureAwait(false);
                (solution, locations) = (changed ?? solution, null);
                if (changed is null || !hasLeftovers)
                    break;
            }
        }

        return solution;
    }

    private static async Task<(Solution? Changed, bool HasLeftovers)> FixRoundAsync(
        Project project,
        List<Location> locations,
        FixAllContext context
    )
    {
        var (provider, cancellation) = ((RepairProvider)context.CodeFixProvider, context.CancellationToken);
        var program = new ProgramIndex(
            (await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!,
            project.AnalyzerOptions
        );
        var choice =
            context.CodeActionEquivalenceKey == RepairProvider.MainChoice ? null : context.CodeActionEquivalenceKey;
        bool IsWanted(Repair repair) =>
            repair.Choice == choice && !(repair.ChangesStoredValues && OnlySafeFixes(project, repair));

        // Compiling once for all the sites is much faster, and nearly always succeeds.
        locations =
        [
            .. locations
                .OrderBy(location => location.SourceTree?.FilePath, StringComparer.Ordinal)
                .ThenBy(location => location.SourceSpan.Start),
        ];
        var planned = locations
            .Select(location =>
                provider
                    .Plan(program, location, mayAddUsings: true, cancellation)
                    .FirstOrDefault(repair => repair.Choice == choice)
            )
            .OfType<Repair>()
            .Where(IsWanted)
            .ToList();
        var batch = Compatible(planned);
        if (await RepairApplier.TryApplyAsync(project.Solution, batch, cancellation).ConfigureAwait(false) is { } all)
            return (all, batch.Count < planned.Count);

        var proven = new List<(Repair Repair, Solution Result)>();
        foreach (var location in locations)
        {
            proven.AddRange(
                (
                    await provider.ProveAsync(project.Solution, program, location, cancellation).ConfigureAwait(false)
                ).Where(found => IsWanted(found.Repair))
            );
        }

        batch = Compatible(proven.Select(found => found.Repair));
        return
            await RepairApplier.TryApplyAsync(project.Solution, batch, cancellation).ConfigureAwait(false) is { } some
            ? (some, batch.Count < proven.Count)
            : (proven.Select(found => found.Result).FirstOrDefault(), true);
    }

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

    private static bool OnlySafeFixes(Project project, Repair repair) =>
        project
            .AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(repair.Site.Operation.Syntax.SyntaxTree)
            .TryGetValue(FixAllOption, out var mode) && mode.Trim().Equals("safe", StringComparison.OrdinalIgnoreCase);

    private static async Task<List<Location>> AnalyzeAsync(
        Project project,
        List<DocumentId> documents,
        FixAllContext context
    )
    {
        var compilation = await project.GetCompilationAsync(context.CancellationToken).ConfigureAwait(false);
        var found = await compilation!
            .WithAnalyzers(
                ImmutableArray.Create<DiagnosticAnalyzer>(new EncodingAnalyzer()),
                project.AnalyzerOptions,
                context.CancellationToken
            )
            .GetAnalyzerDiagnosticsAsync(context.CancellationToken)
            .ConfigureAwait(false);
        return
        [
            .. found
                .Where(diagnostic =>
                    context.DiagnosticIds.Contains(diagnostic.Id)
                    && documents.Contains(project.GetDocumentId(diagnostic.Location.SourceTree)!)
                )
                .Select(diagnostic => diagnostic.Location),
        ];
    }
}
