namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>Whether a cut at a limit is shown to damage real text.</summary>
internal static class CutEvidence
{
    private const int LongestCode = 3;

    public static bool IsProven(Inquiry inquiry, Slice slice, IOperation limit)
    {
        if (!CutsFreeText(inquiry, slice) || IsSecret(slice))
            return false;

        // A span that never becomes a string is most likely only read.
        var isSpan = slice.Operation.Type?.IsRefLikeType == true;
        if (isSpan && !inquiry.DestinationsOf(new(slice.Operation)).Any(IsCopiedOut))
            return false;

        // So short a limit belongs to a code.
        return !(limit.IntegerConstant() <= LongestCode || inquiry.Terms(limit).Any(IsPosition));
    }

    private static bool CutsFreeText(Inquiry inquiry, Slice slice)
    {
        var entrances = inquiry.EntrancesOf(new(slice.Sequence));
        return entrances.IsLikelyFreeText(new(slice.Sequence)) || (entrances.MayBeFreeText() && IsForReaders(slice));
    }

    /// <summary>A key or password does its job with half a pair at its end.</summary>
    private static bool IsSecret(Slice slice) =>
        Words.KeyOrHash.All.Contains(slice.Operation.NamedOwner().WordsOfName().LastOrDefault())
        || slice.Sequence.Variable().IsNamedWith(Words.Password);

    /// <summary>An ellipsis is for a person to read, and a limit that callers choose is for any text.</summary>
    private static bool IsForReaders(Slice slice) =>
        slice.Operation.Descendants().Any(part => part is IParameterReferenceOperation && part.Type.IsInteger())
        || slice.Operation.PartsOfFunction().Any(HasEllipsis);

    private static bool HasEllipsis(IOperation part) =>
        part.TextConstant() is { } text && Markers.Ellipses.Any(text.Contains);

    /// <summary>A position that is only kept inside the text was found elsewhere.</summary>
    private static bool IsPosition(IOperation term) =>
        term.Variable() is { } name and not ILocalSymbol
        && name.IsNamedWith(Words.Positions)
        && !name.IsNamedWith(Words.Max);

    private static bool IsCopiedOut(Destination span)
    {
        var use = span.Use;
        if (use.Gap == Gap.Outside || span.Sink is Sink.Encoded or Sink.Written)
            return true;
        if (use.Call?.Is(Apis.SpanCopies) == true)
            return true;

        return use.Operation.Type.IsString()
            || use.Consumer?.Type.IsString() == true
            || Placement.Of(use.Operation) is not null;
    }
}
