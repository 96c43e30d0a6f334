using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Editing;

// What a fix states about its edits. PromiseCheck holds the edits to it.
internal sealed partial class Repair
{
    private readonly List<(SyntaxTree Tree, TextSpan Span)> accounted = [];
    private readonly List<Move> moves = [];
    private readonly List<IOperation> ends = [];
    private readonly List<IOperation> results = [];

    public Effect Effect { get; set; } = effect;

    /// <summary>The old result held none of the data, so no reader can have taken it apart by position.</summary>
    public bool ReplacesPlaceholder { get; set; }

    public bool ChangesStoredValues => Effect == Effect.Respells;

    public bool IsWithheld { get; private set; }

    /// <summary>The expressions whose values change: the reported one, unless the fix names others.</summary>
    public IReadOnlyList<IOperation> Results => results.Count > 0 ? results : [site.Operation];

    public IReadOnlyList<Move> Moves => moves;

    public IReadOnlyList<IOperation> Ends => ends;

    public void Withhold() => IsWithheld = true;

    public void ChangesResultOf(IOperation value) => results.Add(value);

    /// <summary>States that these places may read what the code writes, or write what it reads, and must change too.</summary>
    public void HasEnds(IEnumerable<IOperation> places) => ends.AddRange(places);

    /// <summary>States that a call or a constant gives way to one with the same contract. Its operands do not.</summary>
    public void Supersede(IOperation operation) => Supersede(operation.MemberName() ?? operation.Syntax);

    public void Supersede(SyntaxNode name)
    {
        if (name is SimpleNameSyntax or LiteralExpressionSyntax)
            accounted.Add((name.SyntaxTree, name.Span));
    }

    /// <summary>States that the new code does the work of all of this code, of which the fix has checked each part.</summary>
    public void Absorb(IOperation code) => accounted.Add((code.Syntax.SyntaxTree, code.Syntax.Span));

    /// <summary>States that the new code needs this value no longer. One that has a side effect withholds the fix.</summary>
    public void Drop(IOperation? value)
    {
        if (value is null)
            return;

        IsWithheld |= !value.IsPure();
        Absorb(value);
    }

    /// <summary>The text of an expression, to be written at another place.</summary>
    public string Move(IOperation value, SyntaxNode to)
    {
        moves.Add(new(value, to));
        Absorb(value);
        return value.Syntax.ToString();
    }

    public bool AccountsFor(SyntaxToken token) =>
        accounted.Any(part => part.Tree == token.SyntaxTree && part.Span.Contains(token.Span));

    public bool Removes(SyntaxNode node) =>
        edits.Any(edit => edit.Tree == node.SyntaxTree && edit.Span.Contains(node.Span));

    /// <summary>Whether an edit meets the code, or the fix has changed its result from further away.</summary>
    public bool Changes(IOperation code) =>
        results.Any(result => result.Syntax == code.Syntax)
        || edits.Any(edit => edit.Tree == code.Syntax.SyntaxTree && edit.Span.IntersectsWith(code.Syntax.Span));
}
