namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>With a decoder, a piece that is only the start of a character gives no text. Code may take that for the end.</summary>
internal static class EmptyPieces
{
    public static bool MayBeMistaken(Inquiry inquiry, IOperation piece) =>
        ForwardTrace.From(inquiry, new(piece)).Any(NeedsSomeText);

    private static bool NeedsSomeText(Use use)
    {
        if (use.Consumer.AsElementAccess()?.Sequence == use.Operation)
            return true;
        if (use.Consumer.AsLengthOf() is not null)
            return use.Consumer!.IsTestForEmpty() && !OnlySkips(use.Consumer!.Parent!);
        if (use.Consumer.Uses(Apis.TestsForNoText))
            return !OnlySkips(use.Consumer);

        return use.IsTest()
            && Destinations.Counterparts(use).Any(other => other.TextConstant() is "" || other.Uses(Apis.AnyEmpty));
    }

    private static bool OnlySkips(IOperation test)
    {
        var taker = test.Parent is IUnaryOperation negation ? negation.Parent : test.Parent;
        return taker is IConditionalOperation { WhenFalse: null } guard
            && !guard.WhenTrue.DescendantsAndSelf().Any(MayEndReading);
    }

    private static bool MayEndReading(IOperation step) =>
        step is IBranchOperation jump
            ? jump.BranchKind != BranchKind.Continue
            : step is IReturnOperation or IThrowOperation or IAssignmentOperation;
}
