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
        if (!inquiry.CharsOf(new(slice.Sequence)).MayHoldPairs())
            return;
        if (!IsKept(inquiry, slice))
            return;
        if (IsRestOfEarlierCut(inquiry, slice))
            return;

        var isProven = CutEvidence.IsProven(inquiry, slice, limit);
        context.Report(isProven, Catalog.CutAtLimit, slice.Operation, slice.Sequence, limit);
    }

    private static void CheckChunk(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments: [var text, var size] } call)
            return;
        if (!call.Is(Apis.EnumerableChunk) || !text.Value.WithoutConversions().Type.IsString())
            return;
        if (!context.Inquiry.CharsOf(new(text.Value)).MayHoldPairs())
            return;

        context.Report(Catalog.CutAtLimit, call.Operation, text.Value, size.Value);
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

    /// <summary>Half a pair does no harm in a part that is only looked at, nor in parts written in a row.</summary>
    private static bool IsKept(Inquiry inquiry, Slice slice)
    {
        var part = slice.Operation;
        if (part.Uses(Apis.TakeQueries))
            return inquiry.BecomesText(new(part)) && !IsOnlyLookedAt(inquiry, part);
        if (part.Uses(Apis.AppendOrWrite))
            return slice.Start is null && !part.EnclosingLoops().Any();

        return ShortensBuilder(slice) || !IsOnlyLookedAt(inquiry, part);
    }

    private static bool IsOnlyLookedAt(Inquiry inquiry, IOperation part) =>
        inquiry.DestinationsOf(new(part)).All(destination => IsHarmless(inquiry, destination));

    private static bool IsHarmless(Inquiry inquiry, Destination destination)
    {
        var use = destination.Use;
        if (destination.Sink is Sink.Compared or Sink.Searched or Sink.Parsed or Sink.Measured)
            return true;
        if (destination.Sink is Sink.Discarded or Sink.Complaint)
            return true;
        if (destination.Sink == Sink.Encoded && IsEncodedInSingleBytes(inquiry, use))
            return true;
        if (use.Gap == Gap.OutOfReach || use.Consumer.AsElementAccess() is not null)
            return true;
        if (use.Call is not { } call)
            return false;

        return call.Is(Apis.SpanCopies) || call.Is(Apis.TestingQueries) || call.Method.ContainingType.Is(Types.Encoder);
    }

    private static bool IsEncodedInSingleBytes(Inquiry inquiry, Use use) =>
        Coding.From(use.Consumer) is { } coding
        && !inquiry.EncodingOf(use.Value.With(coding.Encoding)).MayBeMultiByte();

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
