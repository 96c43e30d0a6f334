using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes;

/// <summary>
/// The base of every fix. A subclass plans edits; this offers those that compile, and gives them Fix All.
/// </summary>
public abstract class RepairProvider : CodeFixProvider
{
    /// <summary>
    /// Every main fix shares one key, or <c>dotnet format</c> would skip the sites whose fix differs from the first
    /// site's.
    /// </summary>
    internal const string MainChoice = "EncodingAnalyzers";

    private protected RepairProvider(params DiagnosticDescriptor[] descriptors) =>
        FixableDiagnosticIds = descriptors.Select(descriptor => descriptor.Id).ToImmutableArray();

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    public sealed override FixAllProvider GetFixAllProvider() => RepairAllProvider.Instance;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        var cancellation = context.CancellationToken;
        if (await project.GetCompilationAsync(cancellation).ConfigureAwait(false) is not { } compilation)
            return;

        var program = new ProgramIndex(compilation, project.AnalyzerOptions);
        var tree = await context.Document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var location = Location.Create(tree!, diagnostic.Location.SourceSpan);
            var proven = await ProveAsync(project.Solution, program, location, cancellation).ConfigureAwait(false);
            foreach (var (repair, result) in proven)
            {
                var action = CodeAction.Create(repair.Title, _ => Task.FromResult(result), repair.Choice ?? MainChoice);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The repairs that compile, one for each choice, the main one first.</summary>
    internal async Task<List<(Repair Repair, Solution Result)>> ProveAsync(
        Solution solution,
        ProgramIndex program,
        Location location,
        CancellationToken cancellation
    )
    {
        var proven = new List<(Repair Repair, Solution Result)>();
        var withUsings = Plan(program, location, mayAddUsings: true, cancellation);
        var withFullNames = Plan(program, location, mayAddUsings: false, cancellation);
        foreach (var repair in withUsings.Concat(withFullNames))
        {
            if (proven.Any(earlier => earlier.Repair.Choice == repair.Choice))
                continue;

            // A second choice is never offered alone, since `dotnet format` applies whichever comes first.
            if (proven.Count == 0 && repair.Choice is not null)
                continue;

            if (await RepairApplier.TryApplyAsync(solution, [repair], cancellation).ConfigureAwait(false) is { } result)
                proven.Add((repair, result));
        }

        return proven;
    }

    internal IEnumerable<Repair> Plan(
        ProgramIndex program,
        Location location,
        bool mayAddUsings,
        CancellationToken cancellation
    ) => FixSite.Find(program, location, mayAddUsings, cancellation) is { } site ? Plan(site).OfType<Repair>() : [];

    /// <summary>The possible repairs, best first. A null is a way that does not apply here.</summary>
    private protected abstract IEnumerable<Repair?> Plan(FixSite site);
}
