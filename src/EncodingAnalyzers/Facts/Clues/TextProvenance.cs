namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: can this text be the input that breaks a step, and what shows that?</summary>
internal static class TextProvenance
{
    public static Origin OriginOfText(this Inquiry inquiry, Value text, BreakingInput breaksOn) =>
        OriginAmong(inquiry.ProvenanceOf(text), text.Operation, breaksOn);

    /// <summary>The same for the text that a step takes, with the signs in the code around the step.</summary>
    public static Origin OriginOfText(this Inquiry inquiry, IOperation text, IOperation step, BreakingInput breaksOn) =>
        inquiry.WithSignAround(step, inquiry.OriginOfText(new Value(text), breaksOn));

    /// <summary>A text that needs a limit has no fixed form, even where its source cannot be followed.</summary>
    public static Origin OriginOfCut(this Inquiry inquiry, Slice cut)
    {
        var origin = inquiry.OriginOfText(cut.Sequence, cut.Operation, BreaksOn.EmojiAtLimit);
        return origin.Kind == OriginKind.Unknown ? origin with { Kind = OriginKind.Open } : origin;
    }

    public static Origin OriginOfWalks(
        this Inquiry inquiry,
        IEnumerable<CharWalk> walks,
        IOperation step,
        BreakingInput breaksOn
    )
    {
        var origins = walks.Select(walk =>
            inquiry.WithSignAround(walk.Driver, inquiry.OriginOfText(walk.Text, breaksOn))
        );
        var strongest = Origin.Strongest(origins.Select(origin => origin.SeenFrom(step)));
        return inquiry.WithSignAround(step, strongest ?? Origin.Unknown(step, breaksOn));
    }

    /// <summary>The origin of the text or the bytes that go through an encoding.</summary>
    public static Origin OriginInto(this Inquiry inquiry, TextSite site, Frame? frame, BreakingInput breaksOn)
    {
        if (site.Decodes)
            return inquiry.OriginOfDecoded(site, frame, breaksOn);

        var parts = inquiry.TextInto(site, frame, inquiry.ProvenanceOf);
        var origin = OriginAmong(parts, site.Operation, breaksOn);

        // Nobody encodes and at once decodes by accident.
        var isDecodedAtOnce = Coding.From(new Use(new(site.Operation)).Consumer) is { Decodes: true };
        if (isDecodedAtOnce && origin.Kind != OriginKind.Failing)
            return origin.With(Sign.Intent);

        // A cipher takes a key of one exact length, so its text is chosen to have one byte a char.
        var isCipherKey =
            origin.Kind < OriginKind.Outside && inquiry.OutputOf(site, frame).Any(output => output.Sink == Sink.Key);
        return inquiry.WithSignAround(site.Operation, isCipherKey ? origin.With(Sign.Field) : origin);
    }

    private static IReadOnlyList<TextOrigin> ProvenanceOf(this Inquiry inquiry, Value text) =>
        inquiry.Shared(nameof(ProvenanceOf), text, () =>
            TextTrace.Run(inquiry.Thorough(), text, TextSearch.AllOrigins)
        );

    private static Origin OriginAmong(IReadOnlyList<TextOrigin> parts, IOperation text, BreakingInput breaksOn)
    {
        // What lies past a bound counts only where the rest is safe.
        var reached = parts.Where(part => part.Kind != TextKind.OutOfReach).ToList();
        var weighed = reached.Any(part => MayBreak(part, breaksOn)) ? reached : parts;
        var origins = weighed.Select(part => OriginOfPart(part, text, breaksOn).SeenFrom(text));
        var strongest = Origin.Strongest(origins) ?? Origin.Unknown(text, breaksOn);
        if (breaksOn.IsRare && strongest.Kind == OriginKind.Open && parts.Any(HasCallersInSight))
            strongest = strongest with { IsDistant = true };

        return parts.Any(IsFixedGuid) ? strongest.With(Sign.Notation) : strongest;
    }

    private static Origin OriginOfPart(TextOrigin part, IOperation text, BreakingInput breaksOn)
    {
        var place = part.Producer.Operation;
        if (!MayBreak(part, breaksOn))
            return Origin.Safe(place, breaksOn);
        if (part.Kind == TextKind.Constant && !IsDistantChar(part, text))
            return new(OriginKind.Failing, breaksOn, "a constant that does not fit", place);

        var origin = OriginOfVaryingPart(part, breaksOn).With(SignOf(part, breaksOn));
        var isFieldOfRecord = origin.Kind == OriginKind.Outside && part.IsSplitOff && breaksOn.SparesFields;
        return isFieldOfRecord ? origin.With(Sign.Field) : origin;
    }

    /// <summary>Such a constant is a separator or an entry of a table, which seldom travels with the text.</summary>
    private static bool IsDistantChar(TextOrigin constant, IOperation text) =>
        constant.Producer.Operation.Type.IsChar() && !constant.Producer.Operation.IsInFileOf(text);

    private static Sign SignOf(TextOrigin part, BreakingInput breaksOn)
    {
        // Numbers in a culture's signs, identifiers and bytes as chars are not a person's words.
        if (part.MaxUnit < char.MaxValue)
            return Sign.Notation;
        if (part.Path.Any(name => Names.NamesValue(name, breaksOn.IsOnTheWire)))
            return Sign.ValueName;

        var given = part.Siblings.Where(sibling => sibling.Producer.Operation.TextConstant() is not "").ToList();
        return given.Count > 0 && given.All(IsUnlikely) ? Sign.SafeCallers : Sign.None;

        // A sibling's own siblings are among these too.
        bool IsUnlikely(TextOrigin sibling) =>
            HasCallersInSight(sibling)
            || !MayBreak(sibling, breaksOn)
            || SignOf(sibling with { Siblings = [] }, breaksOn) != Sign.None;
    }

    private static bool HasCallersInSight(TextOrigin part) => part is { Kind: TextKind.Input, Siblings.Count: > 0 };

    private static Origin OriginOfVaryingPart(TextOrigin part, BreakingInput breaksOn)
    {
        var place = part.Producer.Operation;
        if (OutsideSources.Table.Find(place.Member()) is { } source)
            return new(OriginKind.Outside, breaksOn, source.Describe(), place);

        return part.Kind switch
        {
            TextKind.Input => Entrances.OriginOf(place, breaksOn),
            TextKind.Document => new(OriginKind.Open, breaksOn, part.Kind.Describe(), place),
            TextKind.UserInput or TextKind.FileContent or TextKind.HttpContent => new(
                OriginKind.Outside,
                breaksOn,
                part.Kind.Describe(),
                place
            ),
            _ => Origin.Unknown(place, breaksOn),
        };
    }

    private static bool MayBreak(TextOrigin part, BreakingInput breaksOn)
    {
        if (part.MaxUnit < breaksOn.FirstUnit)
            return false;

        var needsPair = breaksOn.FirstUnit == CodeUnits.FirstSurrogate;
        return !needsPair || part.Producer.Operation.TextConstant()?.Any(char.IsSurrogate) != false;
    }

    /// <summary>What is joined to a fixed GUID, as in a WebSocket handshake, is defined by a protocol.</summary>
    private static bool IsFixedGuid(TextOrigin part) => Guid.TryParse(part.Producer.Operation.TextConstant(), out _);
}
