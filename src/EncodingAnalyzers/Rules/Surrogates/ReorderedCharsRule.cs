namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1003: chars are reversed, sorted, shuffled or deduplicated into new text, which parts pairs.</summary>
internal sealed class ReorderedCharsRule() : Rule(Catalog.ReorderedChars)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Reorderings.VerbsByCall.Keys, Check);
        triggers.OnOperation<ILoopOperation>(OperationKind.Loop, MayReorder, Check);
    }

    /// <summary>The text whose chars the call or loop reorders into new text.</summary>
    public static Reordering? Find(Inquiry inquiry, IOperation operation)
    {
        var found = operation is ILoopOperation loop ? ReorderingLoops.Find(inquiry, loop) : InCall(inquiry, operation);
        if (found is null || IsReversedBack(found) || inquiry.KnowsPairs(operation.EnclosingFunction()))
            return null;

        return inquiry.CharsOf(new(found.Chars)).MayHoldPairs() ? found : null;
    }

    private static bool MayReorder(ILoopOperation loop)
    {
        if (loop is IForEachLoopOperation each && !each.Collection.WithoutConversions().Type.IsText())
            return false;

        return ReorderingLoops.MayMoveChar(loop.Body);
    }

    private static void Check(RuleContext context)
    {
        if (Find(context.Inquiry, context.Operation) is not { } found)
            return;

        var text = CharWalks.Source(new(found.Place, new(found.Chars)));
        var origin = context.Inquiry.OriginOfText(found.Chars, found.Place, BreaksOn.Emoji);
        context.Report(Catalog.ReorderedChars, found.Place, new(origin, Fate.KeptAt(found.Place)), text, found.Verb);
    }

    private static Reordering? InCall(Inquiry inquiry, IOperation operation)
    {
        if (Call.From(operation) is not { } call || call.Method.IsInSource())
            return null;
        if (!Reorderings.VerbsByCall.TryGetValue(call.Method.Spelling(), out var verb))
            return null;

        var chars = (call.Instance?.Type.IsText() == true ? call.Instance : call.Argument(0)).WithoutConversions();
        if (chars is null || !chars.Type.IsText() || IsReordered(chars))
            return null;

        var worksInPlace = call.Method.ReturnsVoid && !call.IsConstructor;
        var becomesText = worksInPlace
            ? inquiry.LaterBecomesText(chars)
            : inquiry.BecomesText(new(operation), orIsCompared: verb == Reorderings.Reversed);
        return becomesText ? new(verb, chars, operation) : null;
    }

    /// <summary>Only the first step of a chain is reported.</summary>
    private static bool IsReordered(IOperation chars)
    {
        if (Call.From(chars) is not { } earlier || earlier.Method.IsInSource())
            return false;
        if (Reorderings.VerbsByCall.ContainsKey(earlier.Name))
            return true;

        return earlier.Subject.WithoutConversions() is { } inner && inner.Type.IsText() && IsReordered(inner);
    }

    /// <summary>A chain that reverses twice only works from the end, and gives the pairs back in order.</summary>
    private static bool IsReversedBack(Reordering found) =>
        found.Verb == Reorderings.Reversed
        && CharWalks.ChainAfter(found.Place).Any(later => later.Uses(Apis.AnyReverse));
}
