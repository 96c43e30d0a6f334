namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1003.</summary>
internal sealed class ReorderedCharsRule() : Rule(Catalog.ReorderedChars)
{
    private const string Reversed = "reversed", Sorted = "sorted", Shuffled = "shuffled", Deduplicated = "deduplicated";

    private static readonly Dictionary<string, string> Calls = new(StringComparer.Ordinal)
    {
        ["Reverse"] = Reversed,
        ["Stack"] = Reversed,
        ["Sort"] = Sorted,
        ["Order"] = Sorted,
        ["OrderBy"] = Sorted,
        ["OrderDescending"] = Sorted,
        ["OrderByDescending"] = Sorted,
        ["SortedSet"] = Sorted,
        ["Shuffle"] = Shuffled,
        ["Distinct"] = Deduplicated,
        ["ToHashSet"] = Deduplicated,
        ["HashSet"] = Deduplicated,
    };

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Calls.Keys, Check);
        triggers.OnOperation<ILoopOperation>(OperationKind.Loop, loop => (loop is not IForEachLoopOperation each || each.Collection.WithoutConversions().Type.IsText()) && ReorderingLoops.MayMoveChar(loop.Body), Check);
    }

    /// <summary>The text whose chars the call or loop reorders into new text.</summary>
    public static Reordering? Find(Inquiry inquiry, IOperation operation)
    {
        var found = operation is ILoopOperation loop ? ReorderingLoops.Find(inquiry, loop) : InCall(inquiry, operation);
        return found is not null && !inquiry.KnowsPairs(operation.EnclosingFunction()) && inquiry.CharsOf(new(found.Chars)).MayHoldPairs() ? found : null;
    }

    private static Reordering? InCall(Inquiry inquiry, IOperation operation)
    {
        if (Call.From(operation) is not { } call || call.Method.IsInSource() || !Calls.TryGetValue(call.IsConstructor ? call.Method.ContainingType.Name : call.Name, out var verb)) return null;
        var chars = (call.Instance?.Type.IsText() == true ? call.Instance : call.Argument(0)).WithoutConversions();
        if (chars is null || !chars.Type.IsText() || IsReordered(chars)) return null;
        return (call.Method.ReturnsVoid && !call.IsConstructor ? inquiry.LaterBecomesText(chars) : inquiry.BecomesText(new(operation), verb == Reversed)) ? new(verb, chars, operation) : null;
    }

    /// <summary>Only the first step of a chain is reported.</summary>
    private static bool IsReordered(IOperation chars) => Call.From(chars) is { } earlier && !earlier.Method.IsInSource()
        && (Calls.ContainsKey(earlier.Name) || (earlier.Subject.WithoutConversions() is { } inner && inner.Type.IsText() && IsReordered(inner)));

    private static void Check(RuleContext context)
    {
        if (Find(context.Inquiry, context.Operation) is { } found)
        {
            var isProven = !IsReversedBack(found) && context.Inquiry.EntrancesOf(new(found.Chars)).MayBeFreeText();
            context.Report(isProven, Catalog.ReorderedChars, found.Place, CharWalks.Source(new(found.Place, new(found.Chars))), found.Verb);
        }
    }

    /// <summary>A chain that reverses twice only works from the end, and gives the pairs back in order.</summary>
    private static bool IsReversedBack(Reordering found) => found.Verb == Reversed
        && found.Place.Ancestors().TakeWhile(parent => parent is IArgumentOperation or IConversionOperation or IInvocationOperation).Any(later => later.Member()?.Name == "Reverse");
}
