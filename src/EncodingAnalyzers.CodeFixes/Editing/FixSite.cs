namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>The code that a diagnostic points at.</summary>
/// <param name="Solution">For the other ends of values.</param>
/// <param name="Inquiry">For questions about values.</param>
/// <param name="Operation">The operation that was reported.</param>
/// <param name="MayAddUsings">False when a new <c>using</c> would make a name in the file ambiguous.</param>
internal sealed record FixSite(SolutionIndex Solution, Inquiry Inquiry, IOperation Operation, bool MayAddUsings)
{
    public Compilation Compilation => Inquiry.Program.Compilation;

    public LanguageVersion Language => ((CSharpCompilation)Compilation).LanguageVersion;

    public static FixSite? Find(
        SolutionIndex solution,
        Location location,
        bool mayAddUsings,
        CancellationToken cancellation
    )
    {
        if (location.SourceTree?.GetRoot(cancellation) is not { } root || !root.FullSpan.Contains(location.SourceSpan))
            return null;

        var innermost = root.FindNode(location.SourceSpan, getInnermostNodeForTie: true);
        var nodes = innermost.AncestorsAndSelf().TakeWhile(node => node.Span == location.SourceSpan);
        var operations = nodes.Select(node => solution.Own.OperationOf(node, cancellation));
        if (operations.FirstOrDefault(found => found is not null) is not { } operation)
            return null;

        return new(solution, solution.About(operation), Reported(operation), mayAddUsings);
    }

    /// <summary>
    /// Where several operations share their syntax, the semantic model gives the outermost, and rules report the
    /// innermost.
    /// </summary>
    private static IOperation Reported(IOperation operation) =>
        operation switch
        {
            IDelegateCreationOperation creation => creation.Target,
            IInterpolatedStringTextOperation part => part.Text,
            IInterpolatedStringAppendOperation part => Call.From(part.AppendCall)?.Argument(0) ?? operation,
            _ => operation,
        };
}
