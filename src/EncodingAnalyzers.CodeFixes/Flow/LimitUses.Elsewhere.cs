namespace EncodingAnalyzers.CodeFixes.Flow;

// The uses of the limit outside the member that cuts.
internal sealed partial class LimitUses
{
    /// <summary>A caller, or another member nearby, can go by the same limit.</summary>
    private bool IsSharedWithOtherMember(IOperation term)
    {
        var variable = term.Variable();
        if (variable is ILocalSymbol)
            return false;

        var given = variable is IParameterSymbol parameter ? site.Solution.ArgumentsFor(parameter) : [];
        var inCallers = given.SelectMany(value => UsesOfTerm(value.WithoutConversions(), value.Parent!.Parent!));
        if (inCallers.Any(use => use.Consumer is ICompoundAssignmentOperation || NeedsExactCut(use)))
            return true;

        var elsewhere = site.Solution.Neighbours(term).Where(part => part.Root().Syntax != term.Root().Syntax);
        var namesakes = elsewhere.Where(part => IsMention(part, term) || IsNamesake(part, variable));
        return namesakes.SelectMany(inquiry.UsesOfNumber).Any(NeedsExactCut);
    }

    private static bool IsNamesake(IOperation part, ISymbol? limit) =>
        part is IParameterReferenceOperation other && other.Parameter.Name == limit?.Name;

    /// <summary>Whether the use takes the rest from the limit, or knows a cut text by its length.</summary>
    private bool NeedsExactCut(Use use)
    {
        if (MatchesByLimit(use))
            return true;
        if (StartOfRest(use.Consumer) is { } start)
            return !HasOwnHead(use.Consumer!) && inquiry.Terms(start).All(term => term.AsLengthOf() is null);

        if (use.Consumer is not IBinaryOperation test)
            return false;

        var isExact = test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals;
        return isExact && test.OtherOperand(use.Operation).AsLengthOf()?.Type.IsText() == true;
    }

    /// <summary>Whether the use compares or looks up that many units of a text, as code that finds a cut text does.</summary>
    private bool MatchesByLimit(Use use)
    {
        if (use.SequenceAt()?.Type.IsText() != true || use.Consumer is not { } taker)
            return false;

        var about = site.Solution.About(taker);
        if (Slice.From(taker) is not { Start: null })
            return Consumers.Table.Find(taker.Member()) == Sink.Compared;

        var matches = about.DestinationsOf(new(taker)).Where(end => end.Sink is Sink.Compared or Sink.Searched);
        return matches
            .SelectMany(end => Destinations.Counterparts(end.Use))
            .Any(other => !other.ConstantValue.HasValue);
    }

    private bool HasOwnHead(IOperation rest) =>
        rest.Root()
            .Descendants()
            .Select(Slice.From)
            .Any(head => head is { Start: null } && inquiry.AreSame(head.Length, StartOfRest(rest)));
}
