namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: what becomes of this result, if it is damaged?</summary>
internal static class FateQuestions
{
    public static Fate FateOf(this Inquiry inquiry, IOperation result, BreakingInput breaksOn) =>
        inquiry.FateAmong(inquiry.DestinationsOf(new(result)), result, breaksOn);

    /// <summary>The fate of what is left of a text after a cut.</summary>
    public static Fate FateOfCut(this Inquiry inquiry, IOperation cut, bool isInPlace)
    {
        var fate = isInPlace ? Fate.KeptAt(cut) : inquiry.FateOf(cut, BreaksOn.EmojiAtLimit);
        if (fate.Kind == FateKind.Inspected || Abridgements.EllipsisBeside(cut) is not { } ellipsis)
            return fate;

        return new(FateKind.Abridged, "is marked for a reader with", ellipsis);
    }

    /// <summary>The fate of the text or the bytes that come out of an encoding.</summary>
    public static Fate FateOf(this Inquiry inquiry, TextSite site, Frame? frame, BreakingInput breaksOn) =>
        inquiry.FateAmong(inquiry.OutputOf(site, frame), site.Operation, breaksOn);

    private static Fate FateAmong(
        this Inquiry inquiry,
        IReadOnlyList<Destination> destinations,
        IOperation result,
        BreakingInput breaksOn
    )
    {
        if (inquiry.IsOverwritten(result))
            return new(FateKind.Inspected, "is overwritten at", result);

        var fates = destinations.Select(destination => inquiry.FateAt(destination, breaksOn));
        return fates.OrderByDescending(fate => fate.Kind).FirstOrDefault() ?? Fate.KeptAt(result);
    }

    private static Fate FateAt(this Inquiry inquiry, Destination destination, BreakingInput breaksOn)
    {
        var use = destination.Use;
        var place = use.Consumer ?? use.Operation;
        if (inquiry.IsSpared(destination, breaksOn))
            return new(FateKind.Inspected, "is only inspected by", place);

        if (destination.IsCut && breaksOn.IsRare)
            return new(FateKind.Picked, "is taken apart on its way to", place);

        return destination.Sink switch
        {
            Sink.Complaint => new(FateKind.Logged, "is quoted by", place),
            Sink.Hashed or Sink.Verified => new(FateKind.Identity, "goes into a hash at", place),
            Sink.Key or Sink.Credential => new(FateKind.Identity, "goes into a key or credential at", place),
            Sink.Compared or Sink.Searched => new(FateKind.Kept, "is compared at", place),
            Sink.Written or Sink.Encoded => new(FateKind.Kept, "is written out by", place),
            Sink.Escapes => new(FateKind.Kept, "goes to other code as", place),
            _ => FateOfOtherUse(destination, place, breaksOn),
        };
    }

    private static Fate FateOfOtherUse(Destination destination, IOperation place, BreakingInput breaksOn)
    {
        var isParsed = destination.Sink == Sink.Parsed || Apis.DocumentParsing.IsSpelled(place.CalledName());
        if (isParsed && breaksOn.Damage == Damage.AddsChars)
            return new(FateKind.Throws, "is refused by", place);
        if (place.Uses(Apis.RegexMatches) && breaksOn.Damage != Damage.Total)
            return new(FateKind.Picked, "is searched by", place);
        if (destination.Use.Parameter.Is(Parameters.Path))
            return new(FateKind.Identity, "names a file at", place);
        if (place.WritesLog())
            return new(FateKind.Logged, "is logged by", place);

        var member = (place as IAssignmentOperation)?.Target ?? place;
        return member.Uses(Apis.Showing) ? new(FateKind.Shown, "is shown by", place) : Fate.KeptAt(place);
    }
}
