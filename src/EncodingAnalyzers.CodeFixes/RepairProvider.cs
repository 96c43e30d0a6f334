using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes;

/// <summary>
/// The base of every fix. A subclass plans edits. This offers those that keep the promises and compile, and gives them
/// Fix All.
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

    /// <summary>Whether the fix changes no result, and so need not compile the solution's other projects.</summary>
    private protected virtual bool KeepsEveryValue => false;

    public sealed override FixAllProvider GetFixAllProvider() => RepairAllProvider.Instance;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        var cancellation = context.CancellationToken;
        var index = await IndexAsync(project, cancellation).ConfigureAwait(false);
        var tree = await context.Document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var location = Location.Create(tree!, diagnostic.Location.SourceSpan);
            var proven = await ProveAsync(project.Solution, index, location, cancellation).ConfigureAwait(false);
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
        SolutionIndex index,
        Location location,
        CancellationToken cancellation
    )
    {
        var proven = new List<(Repair Repair, Solution Result)>();
        var withUsings = Plan(index, location, mayAddUsings: true, cancellation);
        var withFullNames = Plan(index, location, mayAddUsings: false, cancellation);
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
        SolutionIndex index,
        Location location,
        bool mayAddUsings,
        CancellationToken cancellation
    )
    {
        if (FixSite.Find(index, location, mayAddUsings, cancellation) is not { } site)
            return [];

        return Plan(site).OfType<Repair>().Where(PromiseCheck.KeepsPromises);
    }

    internal Task<SolutionIndex> IndexAsync(Project project, CancellationToken cancellation) =>
        SolutionIndex.OpenAsync(project, isAlone: KeepsEveryValue, cancellation);

    /// <summary>The possible repairs, best first. A null is a way that does not apply here.</summary>
    private protected abstract IEnumerable<Repair?> Plan(FixSite site);
}
