namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1004.</summary>
internal sealed class CutAtLimitRule() : Rule(Catalog.CutAtLimit)
{
    private const int LongestCode = 3;

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Slice.Methods, Slice.MayBe, CheckSlice);
        triggers.OnMember(["Length"], length => length.Parent is ISimpleAssignmentOperation store && store.Target == length, context => CheckSlice(context, context.Operation.Parent));
        triggers.OnMember(["Chunk"], CheckChunk);
        triggers.OnOperation<IRangeOperation>(OperationKind.Range, _ => true, context => CheckSlice(context, new Use(new(context.Operation)).Consumer));
    }

    private static void CheckSlice(RuleContext context) => CheckSlice(context, context.Operation);

    private static void CheckSlice(RuleContext context, IOperation? operation)
    {
        var inquiry = context.Inquiry;
        if (Slice.From(operation) is not { } slice || !slice.Sequence.Type.IsText() || inquiry.LimitOf(slice) is not { } limit) return;
        if (IsRewind(inquiry, slice) || HasPairTest(inquiry, slice) || !inquiry.CharsOf(new(slice.Sequence)).MayHoldPairs() || !IsKept(inquiry, slice) || IsRestOfEarlierCut(inquiry, slice)) return;
        context.Report(IsProven(inquiry, slice) && !IsPosition(inquiry, limit), Catalog.CutAtLimit, slice.Operation, slice.Sequence, limit);
    }

    private static void CheckChunk(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments: [var text, var size] } call || !call.Is(Types.Enumerable, "Chunk") || !text.Value.WithoutConversions().Type.IsString()) return;
        if (context.Inquiry.CharsOf(new(text.Value)).MayHoldPairs()) context.Report(Catalog.CutAtLimit, call.Operation, text.Value, size.Value);
    }

    /// <summary>A key or password does its job with half a pair at its end, and a span that never becomes a string is most likely only read.</summary>
    private static bool IsProven(Inquiry inquiry, Slice slice) => inquiry.EntrancesOf(new(slice.Sequence)) is var entrances
        && (entrances.IsLikelyFreeText(new(slice.Sequence)) || (entrances.MayBeFreeText() && IsForReaders(slice)))
        && slice.Operation.NamedOwner().WordsOfName().LastOrDefault() is not ("key" or "hash") && !slice.Sequence.Variable().IsNamedWith("password")
        && (slice.Operation.Type?.IsRefLikeType != true || inquiry.DestinationsOf(new(slice.Operation)).Any(IsCopiedOut));

    /// <summary>An ellipsis is for a person to read, and a limit that callers choose is for any text.</summary>
    private static bool IsForReaders(Slice slice) => slice.Operation.Descendants().Any(part => part is IParameterReferenceOperation && part.Type.IsInteger())
        || slice.Operation.PartsOfFunction().Any(part => part.TextConstant() is { } mark && (mark.Contains("...") || mark.Contains("\u2026")));

    /// <summary>A position that is only kept inside the text was found elsewhere. So short a limit belongs to a code.</summary>
    private static bool IsPosition(Inquiry inquiry, IOperation limit) => limit.IntegerConstant() <= LongestCode
        || inquiry.Terms(limit).Any(term => term.Variable() is { } name and not ILocalSymbol && name.IsNamedWith("index", "pos", "position", "offset", "caret") && !name.IsNamedWith("max"));

    private static bool IsCopiedOut(Destination span) => span.Use.Gap == Gap.Outside || span.Sink is Sink.Encoded or Sink.Written || span.Use.Call?.Name is "CopyTo" or "TryCopyTo"
        || span.Use.Operation.Type.IsString() || span.Use.Consumer?.Type.IsString() == true || Placement.Of(span.Use.Operation) is not null;

    /// <summary>A builder that is set back to where its end was just copied from gets that end again in another form.</summary>
    private static bool IsRewind(Inquiry inquiry, Slice slice) => slice.Sequence.Type.IsStringBuilder() && slice.Operation.Member()?.Name != "ToString"
        && Reachability.EarlierStatements(slice.Operation).Take(4).SelectMany(statement => statement.Descendants()).OfType<IInvocationOperation>().Any(copy =>
            copy.Type.IsString() && copy.Mentions(slice.Sequence.Variable()) && copy.Arguments.Any(argument => inquiry.AreSame(argument.Value, slice.Length)));

    /// <summary>Any pair test in the function counts, unless it plainly belongs to another cut.</summary>
    private static bool HasPairTest(Inquiry inquiry, Slice slice) => inquiry.SignsOfPairs(slice.Operation.EnclosingFunction()).Take(50).Any(sign =>
    {
        if (sign.IsWithin(slice.Operation)) return true;
        if (sign.Ancestors().Any(parent => Slice.From(parent) is not null)) return false;
        var moved = sign.EnclosingStatement()?.Descendants().Where(part => part.Variable() is ILocalSymbol { Type.SpecialType: SpecialType.System_Int32 } && Write.To(part) is not null).ToList() ?? [];
        return moved.Count == 0 || moved.Any(position => slice.Operation.Mentions(position.Variable()) || inquiry.Terms(slice.Length ?? slice.Operation).Any(term => term.Mentions(position.Variable())));
    });

    /// <summary>Half a pair does no harm in a part that is only looked at, nor where the parts are written out one after the other.</summary>
    private static bool IsKept(Inquiry inquiry, Slice slice)
    {
        if (slice.Operation.Member()?.Name is "Take" or "TakeLast") return inquiry.BecomesText(new(slice.Operation)) && !IsOnlyLookedAt(inquiry, slice.Operation);
        if (slice.Operation.Member()?.Name is "Append" or "Write") return slice.Start is null && !slice.Operation.EnclosingLoops().Any();
        return (slice.Sequence.Type.IsStringBuilder() && slice.Operation.Member()?.Name != "ToString") || !IsOnlyLookedAt(inquiry, slice.Operation);
    }

    private static bool IsOnlyLookedAt(Inquiry inquiry, IOperation part) => inquiry.DestinationsOf(new(part)).All(destination =>
        destination.Sink is Sink.Compared or Sink.Searched or Sink.Parsed or Sink.Measured or Sink.Discarded or Sink.Complaint
        || (destination.Sink == Sink.Encoded && Coding.From(destination.Use.Consumer) is { } coding && !inquiry.EncodingOf(destination.Use.Value.With(coding.Encoding)).MayBeMultiByte())
        || destination.Use.Gap == Gap.OutOfReach || destination.Use.Call is { Name: "CopyTo" or "TryCopyTo" or "Any" or "All" or "Count" } || destination.Use.Consumer.AsElementAccess() is not null
        || destination.Use.Call?.Method.ContainingType.Is(Types.Encoder) == true);

    /// <summary>The head and the rest are one cut.</summary>
    private static bool IsRestOfEarlierCut(Inquiry inquiry, Slice slice) => slice.Start is not null && slice.Operation.PartsOfFunction().Select(Slice.From).Any(head =>
        head is { Start: null, IsTail: false } && inquiry.AreSame(head.Sequence, slice.Sequence) && inquiry.AreSame(head.Length, slice.Start));
}
