namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Answers: does the code around a site still work when a char can take several bytes?</summary>
internal sealed class Utf8Fit(FixSite fix)
{
    private readonly Inquiry inquiry = fix.Inquiry;

    public static bool IsCount(Call? call) => call?.Is(Types.Encoding, "GetByteCount", "GetCharCount") == true;

    /// <summary>A piece of a stream or of a text can end inside a UTF-8 sequence.</summary>
    public static bool MayBeBroken(ByteOrigin origin) =>
        origin.Kind switch
        {
            ByteKind.StreamPiece or ByteKind.Native => true,
            ByteKind.Text when origin.Part is not null => true,
            _ => origin.Kind.IsBinary(),
        };

    /// <summary>The same for one use of an encoding.</summary>
    public bool Suits(Use use) =>
        TextSite.From(use.Consumer) is { } site ? Suits(site, use.Value.Frame) : CountsWhatIsEncoded(use.Call);

    public bool Suits(TextSite site, Frame? frame)
    {
        if (site.Coding is { ReturnsResult: false } || site.Operation.Type.Is(Types.BinaryReader))
            return false;
        if (GetsOnlyAscii(site, frame))
            return true;
        if (LooksForStandIn(site))
            return false;

        return site.Decodes ? SuitsDecoding(site, frame) : SuitsEncoding(site, frame);
    }

    public bool GetsOnlyAscii(TextSite site, Frame? frame) => !site.Decodes && inquiry.TextInto(site, frame).IsAscii();

    /// <summary>The reads of the text's length that may stand for a number of bytes.</summary>
    public IEnumerable<IOperation> LengthsBeside(TextSite site)
    {
        var properties = site.Operation.Root().Descendants().OfType<IPropertyReferenceOperation>();
        var lengths = properties.Where(property => inquiry.AreSame(property.AsLengthOf(), site.Input));
        return lengths.Where(length => !length.IsWithin(site.Operation) && !length.IsTestForEmpty());
    }

    /// <summary>The bytes in <c>Write(bytes, 0, text.Length)</c>, whose own length can take that place.</summary>
    public IOperation? BytesBeside(IOperation length, TextSite site)
    {
        var arguments = length.ReceivingCall()?.Arguments.Select(argument => argument.Value.WithoutConversions());
        return arguments?.FirstOrDefault(value =>
            value is ILocalReferenceOperation && inquiry.Definition(value) == site.Operation
        );
    }

    /// <summary>A count with no encoding beside it can stand for anything, such as a number of columns.</summary>
    private static bool CountsWhatIsEncoded(Call? call) =>
        IsCount(call) && call!.Operation.Root().Descendants().Any(part => TextSite.From(part) is not null);

    /// <summary>Code that looks for the question marks counts on the loss.</summary>
    private static bool LooksForStandIn(TextSite site) =>
        site.Operation.Root().Descendants().Any(part => part.TextConstant() is "?" && Placement.Of(part) is null);

    private bool SuitsDecoding(TextSite site, Frame? frame)
    {
        if (site.Coding is not null && inquiry.BytesInto(site, frame).Any(MayBeBroken))
            return false;

        // In a dump, each char stands beside the digits of its byte.
        if (site.Operation.Root().Descendants().Any(WritesHex))
            return false;

        return !Offsets.AreTakenFrom(fix, site.Operation);
    }

    private static bool WritesHex(IOperation part)
    {
        if (part.Uses(Apis.BytesToHex) && part.Member()!.IsStatic)
            return part.Subject().WithoutConversions()?.Type.IsBytes() == true;

        return part.TextConstant() is { } format && Markers.PaddedHexFormats.Contains(format);
    }

    private bool SuitsEncoding(TextSite site, Frame? frame)
    {
        // A key of the same chars would have another length.
        if (inquiry.OutputOf(site, frame).Any(end => end.Sink == Sink.Key || end.Sink.NeedsBinary()))
            return false;
        if (TextsInto(site, frame).Any(IsCountedInChars))
            return false;
        if (site.Coding is not null && !GrowingBytes.AreOnlyPassedOn(fix, site.Operation))
            return false;

        return LengthsBeside(site).All(length => BytesBeside(length, site) is not null);
    }

    private bool IsCountedInChars(IOperation text) =>
        SetWidths.Has(fix, text) || LengthUses.StandForBytesElsewhere(fix, text);

    private IEnumerable<IOperation> TextsInto(TextSite site, Frame? frame)
    {
        if (site.Input is { } text)
            return [text];

        var calls = ForwardTrace.From(inquiry, new(site.Operation, frame)).Where(use => use.IsSubject);
        return calls.SelectMany(use => use.Call?.Arguments.AsEnumerable() ?? []).Select(argument => argument.Value);
    }
}
