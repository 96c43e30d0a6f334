namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4003: the bytes of a text are cut at a limit that can fall inside a character, and decoded.</summary>
internal sealed class BytesCutAtLimitRule() : Rule(Catalog.BytesCutAtLimit)
{
    public override void Register(Triggers triggers) =>
        triggers.OnMember([.. Coding.DecodingMethods, .. Apis.ToBase64String.Names], Check);

    /// <summary>
    /// The cut that the bytes of a text have been through before they are decoded, the limit that placed it, and the
    /// text.
    /// </summary>
    public static (Slice Cut, IOperation Limit, ByteOrigin Bytes)? Find(Inquiry inquiry, IOperation decoding)
    {
        if (InputOf(decoding) is not { } input)
            return null;

        var origins = inquiry.BytesOf(new Value(input));
        if (origins is not [var first, ..] || !origins.All(origin => origin.Kind == ByteKind.Text))
            return null;
        if (!MayHaveLongCharacters(inquiry, first))
            return null;
        if (CutOf(inquiry, decoding, input, origins) is not { } cut)
            return null;
        if (LooksForBoundary(cut.Operation) || LooksForBoundary(decoding))
            return null;
        if ((inquiry.LimitOf(cut) ?? GivenLength(inquiry, cut, first)) is not { } limit)
            return null;
        if (Coding.From(decoding) is not null && inquiry.OnlyMattersAsAscii(inquiry.DestinationsOf(new(decoding))))
            return null;

        return (cut, limit, first);
    }

    private static void Check(RuleContext context)
    {
        var inquiry = context.Inquiry;
        var decoding = context.Operation;
        if (Find(inquiry, decoding) is not var (cut, limit, bytes))
            return;

        var origin = inquiry.OriginOfBytes([bytes], decoding, BreaksOn.SplitCharacter);
        var evidence = new Evidence(origin, inquiry.FateOf(decoding, BreaksOn.SplitCharacter));
        context.Report(Catalog.BytesCutAtLimit, decoding, evidence, cut.Sequence, limit);
    }

    private static IOperation? InputOf(IOperation decoding)
    {
        if (Coding.From(decoding) is { Decodes: true } coding)
            return coding.Input;

        return IsEncodedWord(decoding) ? Call.From(decoding)!.Argument(0) : null;
    }

    /// <summary>A mail reader decodes each encoded word of a header by itself (RFC 2047, section 5).</summary>
    private static bool IsEncodedWord(IOperation base64) =>
        base64.Uses(Apis.ToBase64String)
        && Placement.Of(base64)?.Before?.EndsWith(Markers.Base64EncodedWord, StringComparison.OrdinalIgnoreCase)
            == true;

    private static bool MayHaveLongCharacters(Inquiry inquiry, ByteOrigin bytes)
    {
        if (bytes.Encoding is not { } encoding || !inquiry.EncodingOf(encoding).MayBeMultiByte())
            return false;

        return bytes.Text is not { } text || inquiry.CharsOf(text).MayReach(UnitRange.FirstNonAscii);
    }

    private static Slice? CutOf(
        Inquiry inquiry,
        IOperation decoding,
        IOperation input,
        IReadOnlyList<ByteOrigin> origins
    )
    {
        var places = origins.Select(origin => origin.Part?.Operation).Prepend(decoding);
        var slices = places.Select(Slice.From).Append(Resized(inquiry, input));
        return slices.FirstOrDefault(slice => slice is not null && !inquiry.IsWhole(slice));
    }

    private static Slice? Resized(Inquiry inquiry, IOperation bytes)
    {
        if (bytes.WithoutConversions() is not ILocalReferenceOperation local)
            return null;

        var writes = inquiry.Program.AccessesAround(local).Reaching(local).Writes;
        var resize = Call.From(writes.FirstOrDefault(write => write.Store.Uses(Apis.ArrayResize))?.Store);
        return resize is null ? null : new(resize.Operation, resize.Argument(0)!, null, resize.Argument(1));
    }

    /// <summary>A length from a parameter or field, unless it can be the count that GetBytes returned.</summary>
    private static IOperation? GivenLength(Inquiry inquiry, Slice cut, ByteOrigin bytes)
    {
        if (cut is not { Start: null, Length: { } length })
            return null;
        if (inquiry.Definition(length).Variable() is not (IParameterSymbol or IFieldSymbol))
            return null;

        var encoding = bytes.Producer.Operation;
        return Coding.From(encoding)?.ReturnsResult == true && encoding.Root() == cut.Operation.Root() ? length : null;
    }

    /// <summary>Whether the code tests for continuation bytes, or removes the U+FFFD that the cut leaves.</summary>
    private static bool LooksForBoundary(IOperation place) => place.PartsOfMember().Any(IsSignOfBoundary);

    private static bool IsSignOfBoundary(IOperation part)
    {
        if (part is ILiteralOperation && Markers.IsBoundaryConstant(part.IntegerConstant()))
            return true;
        if (part.TextConstant() == Markers.ReplacementText || part is ICatchClauseOperation)
            return true;

        return part.Uses(Apis.Utf8Validation) || part.Member().IsNamedWith(Words.ByteBoundary);
    }
}
