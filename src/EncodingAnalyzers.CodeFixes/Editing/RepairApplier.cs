using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>
/// Applies repairs to a solution, but only if the result compiles as well as the original, for every target that shares
/// the files.
/// </summary>
internal static class RepairApplier
{
    public static async Task<Solution?> TryApplyAsync(
        Solution solution,
        IReadOnlyList<Repair> repairs,
        CancellationToken cancellation
    )
    {
        var changed = solution;
        var touched = new List<DocumentId>();
        foreach (var edits in Merge(repairs).GroupBy(edit => edit.Tree))
        {
            if (solution.GetDocument(edits.Key) is not { } document || document is SourceGeneratedDocument)
                return null;
            var usings = UsingDirectives.Add(edits.Key, NamespacesFor(edits.Key, repairs));
            if (Edit.ToChanges(edits.Concat(usings)) is not { } changes)
                return null;

            var text = (await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(changes);
            foreach (var id in document.GetLinkedDocumentIds().Add(document.Id))
            {
                changed = changed.WithDocumentText(id, text);
                touched.Add(id);
            }
        }

        foreach (var id in touched)
        {
            var after = await CountProblemsAsync(changed.GetDocument(id)!, cancellation).ConfigureAwait(false);
            if (after.Count == 0)
                continue;

            var before = await CountProblemsAsync(solution.GetDocument(id)!, cancellation).ConfigureAwait(false);
            if (after.Any(problem => problem.Count() > before[problem.Key].Count()))
                return null;
        }

        return touched.Count > 0 ? changed : null;
    }

    /// <summary>Whether two repairs can be applied together: wherever they meet, they make the same edit.</summary>
    public static bool AreCompatible(Repair repair, Repair other) =>
        repair.Edits.All(edit => other.Edits.Any(edit.IsSameAs) || !other.Edits.Any(edit.Touches))
        && !AddHelperTwice(repair, other);

    /// <summary>The parts of a partial type lie in several files, where the edits would not meet.</summary>
    private static bool AddHelperTwice(Repair repair, Repair other) =>
        !repair.Site.Operation.IsInFileOf(other.Site.Operation) && repair.Helpers.Intersect(other.Helpers).Any();

    private static IEnumerable<string> NamespacesFor(SyntaxTree tree, IReadOnlyList<Repair> repairs)
    {
        var usings = repairs.SelectMany(repair => repair.Usings).Where(added => added.Tree == tree);
        return usings.Select(added => added.Namespace).Distinct();
    }

    private static List<Edit> Merge(IReadOnlyList<Repair> repairs)
    {
        var merged = new List<Edit>();
        var seen = new HashSet<(SyntaxTree, TextSpan, string)>();
        foreach (var repair in repairs)
        {
            merged.AddRange(repair.Edits.Where(edit => !seen.Contains((edit.Tree, edit.Span, edit.Text))));
            seen.UnionWith(repair.Edits.Select(edit => (edit.Tree, edit.Span, edit.Text)));
        }

        return merged;
    }

    private static async Task<ILookup<string, Diagnostic>> CountProblemsAsync(
        Document document,
        CancellationToken cancellation
    )
    {
        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return model!
            .GetDiagnostics(cancellationToken: cancellation)
            .Where(problem => problem.Severity >= DiagnosticSeverity.Warning)
            .ToLookup(problem => problem.Id);
    }
}
