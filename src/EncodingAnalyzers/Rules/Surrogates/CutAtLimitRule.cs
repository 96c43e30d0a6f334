namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1004: a length limit can fall between the halves of a surrogate pair.</summary>
internal sealed class CutAtLimitRule() : Rule(Catalog.CutAtLimit)
{
    private const int MaxSignsOfPairs = 50;
    private const int MaxStatementsBeforeRewind = 4;

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Slice.Methods, Slice.MayBe, context => CheckSlice(context, context.Operation));
        triggers.OnMember(Apis.AnyLength.Names, IsAssigned, context => CheckSlice(context, context.Operation.Parent));
        triggers.OnMember(Apis.EnumerableChunk.Names, CheckChunk);
        triggers.OnOperation<IRangeOperation>(OperationKind.Range, _ => true, CheckRange);
    }

    private static bool IsAssigned(IOperation length) =>
        length.Parent is ISimpleAssignmentOperation store && store.Target == length;

    private static void CheckRange(RuleContext context) =>
        CheckSlice(context, new Use(new(context.Operation)).Consumer);

    private static void CheckSlice(RuleContext context, IOperation? operation)
    {
        var inquiry = context.Inquiry;
        if (Slice.From(operation) is not { } slice || !slice.Sequence.Type.IsText())
            return;
        if (inquiry.LimitOf(slice) is not { } limit)
            return;
        if (IsRewind(inquiry, slice))
            return;
        if (HasPairTest(inquiry, slice))
            return;
        if (inquiry.RulesOutLowHalf(slice.Sequence, limit, slice.Operation))
            return;
        if (!inquiry.CharsOf(new(slice.Sequence)).MayHoldPairs())
            return;
        if (!MakesPart(inquiry, slice))
            return;
        if (IsRestOfEarlierCut(inquiry, slice))
            return;

        Report(context, slice, limit);
    }

    private static void CheckChunk(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments: [var text, var size] } call)
            return;
        if (!call.Is(Apis.EnumerableChunk) || !text.Value.WithoutConversions().Type.IsString())
            return;
        if (!context.Inquiry.CharsOf(new(text.Value)).MayHoldPairs())
            return;

        Report(context, new(call.Operation, text.Value, Start: null, size.Value), size.Value);
    }

    private static void Report(RuleContext context, Slice slice, IOperation limit)
    {
        var inquiry = context.Inquiry;
        var cut = slice.Operation;
        var cutsInPlace = ShortensBuilder(slice) || cut.Uses(Apis.AppendOrWrite);
        var fate = inquiry.FateOfCut(cut, cutsInPlace);

        // Most cuts are only looked at, and the origin costs far more to find than the fate.
        if (fate.Kind == FateKind.Inspected)
            return;

        var evidence = new Evidence(inquiry.OriginOfCut(slice), fate);
        context.Report(Catalog.CutAtLimit, cut, evidence, slice.Sequence, limit);
    }

    private static bool ShortensBuilder(Slice slice) =>
        slice.Sequence.Type.IsStringBuilder() && !slice.Operation.Uses(Apis.AnyToString);

    /// <summary>A builder that is set back to where its end was just copied from gets that end again.</summary>
    private static bool IsRewind(Inquiry inquiry, Slice slice)
    {
        if (!ShortensBuilder(slice))
            return false;

        var justBefore = Reachability.EarlierStatements(slice.Operation).Take(MaxStatementsBeforeRewind);
        return justBefore
            .SelectMany(statement => statement.Descendants())
            .OfType<IInvocationOperation>()
            .Any(CopiesEnd);

        bool CopiesEnd(IInvocationOperation copy) =>
            copy.Type.IsString()
            && copy.Mentions(slice.Sequence.Variable())
            && copy.Arguments.Any(argument => inquiry.AreSame(argument.Value, slice.Length));
    }

    /// <summary>Any pair test in the function counts, unless it plainly belongs to another cut.</summary>
    private static bool HasPairTest(Inquiry inquiry, Slice slice)
    {
        var signs = inquiry.SignsOfPairs(slice.Operation.EnclosingFunction());
        return signs.Take(MaxSignsOfPairs).Any(sign => MayProtect(inquiry, sign, slice));
    }

    private static bool MayProtect(Inquiry inquiry, IOperation sign, Slice slice)
    {
        if (sign.IsWithin(slice.Operation))
            return true;
        if (sign.Ancestors().Any(parent => Slice.From(parent) is not null))
            return false;

        var moved = sign.EnclosingStatement()?.Descendants().Where(IsMovedPosition).ToList() ?? [];
        return moved.Count == 0 || moved.Any(position => DependsOn(inquiry, slice, position.Variable()));
    }

    private static bool IsMovedPosition(IOperation part) =>
        part.Variable() is ILocalSymbol { Type.SpecialType: SpecialType.System_Int32 } && Write.To(part) is not null;

    private static bool DependsOn(Inquiry inquiry, Slice slice, ISymbol? position) =>
        slice.Operation.Mentions(position)
        || inquiry.Terms(slice.Length ?? slice.Operation).Any(term => term.Mentions(position));

    /// <summary>Chars that never become text make no part, and parts that are written in a row join up again.</summary>
    private static bool MakesPart(Inquiry inquiry, Slice slice)
    {
        var part = slice.Operation;
        if (part.Uses(Apis.TakeQueries))
            return inquiry.BecomesText(new(part));

        return !part.Uses(Apis.AppendOrWrite) || (slice.Start is null && !part.EnclosingLoops().Any());
    }

    /// <summary>The head and the rest are one cut.</summary>
    private static bool IsRestOfEarlierCut(Inquiry inquiry, Slice slice)
    {
        return slice.Start is not null && slice.Operation.PartsOfFunction().Select(Slice.From).Any(IsItsHead);

        bool IsItsHead(Slice? head) =>
            head is { Start: null, IsTail: false }
            && inquiry.AreSame(head.Sequence, slice.Sequence)
            && inquiry.AreSame(head.Length, slice.Start);
    }
}
