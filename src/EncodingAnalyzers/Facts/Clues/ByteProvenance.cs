namespace EncodingAnalyzers.Facts.Clues;

/// <summary>Answers: can these bytes be the input that breaks a step, and what shows that?</summary>
internal static class ByteProvenance
{
    public static Origin OriginOfBytes(
        this Inquiry inquiry,
        IOperation bytes,
        IOperation step,
        BreakingInput breaksOn
    ) => inquiry.OriginOfBytes(inquiry.Thorough().BytesOf(new Value(bytes)), step, breaksOn);

    /// <param name="inquiry">The bounds to work within.</param>
    /// <param name="parts">What the bytes can be.</param>
    /// <param name="step">The code that takes them.</param>
    /// <param name="breaksOn">The input that breaks it.</param>
    public static Origin OriginOfBytes(
        this Inquiry inquiry,
        IReadOnlyList<ByteOrigin> parts,
        IOperation step,
        BreakingInput breaksOn
    )
    {
        var origins = parts.Where(part => part.Kind != ByteKind.Capacity).Select(OriginOf).ToList();
        if (Origin.Strongest(origins) is not { } strongest)
            return Origin.Unknown(step, breaksOn);

        var hasSafeCallers = strongest.Kind == OriginKind.Open && origins.Any(origin => origin.Kind == OriginKind.Safe);

        return inquiry.WithSignAround(step, hasSafeCallers ? strongest.With(Sign.SafeCallers) : strongest);

        Origin OriginOf(ByteOrigin part) =>
            inquiry.OriginOfPart(part, breaksOn).With(SignOf(part, step)).SeenFrom(step);
    }

    public static Origin OriginOfDecoded(this Inquiry inquiry, TextSite site, Frame? frame, BreakingInput breaksOn)
    {
        var origin = inquiry.OriginOfBytes(inquiry.Thorough().BytesInto(site, frame), site.Operation, breaksOn);

        // What the type itself wrote as ASCII has lost its characters already.
        var isOwn = origin.Kind < OriginKind.Outside && inquiry.HasTwinInAscii(site);
        return isOwn ? origin.With(Sign.KnownEnd) : origin;
    }

    /// <summary>The origin of the data that one read, or one native call, puts into a buffer.</summary>
    public static Origin OriginOfFill(this Inquiry inquiry, Value fill, IOperation step, BreakingInput breaksOn)
    {
        // Code in another file may have gathered whole records on the way here.
        if (!fill.IsNear(step))
            return Origin.Unknown(fill.Operation, breaksOn);

        var origin = new Origin(OriginKind.Outside, breaksOn, "one read into a buffer", fill.Operation);
        return inquiry.WithSignAround(step, inquiry.FillsRecord(fill, step) ? origin.With(Sign.Field) : origin);
    }

    /// <summary>Editors put a BOM into files. Servers, packers and serializers seldom write one.</summary>
    public static Origin OriginOfBom(this Inquiry inquiry, IReadOnlyList<ByteOrigin> parts, IOperation step)
    {
        var origin = inquiry.OriginOfBytes(parts, step, BreaksOn.Bom);
        var isFile = parts.Any(part => part.Kind == ByteKind.FileContent && !inquiry.ReadsOwnResource(part.Producer));
        var isFromProgram = parts.Any(part => part.Kind is ByteKind.HttpContent or ByteKind.Restored);
        return isFile && !isFromProgram && !inquiry.SerializesItself(step) ? origin : origin.With(Sign.KnownEnd);
    }

    /// <summary>Every byte value occurs in binary data, while text seldom has a byte below 0x10.</summary>
    public static Origin OriginOfSmallByte(this Inquiry inquiry, IOperation number, IOperation step)
    {
        var isOfText = inquiry.BytesOf(new Value(number)) is [_, ..] parts && parts.All(part => part.Kind.IsText());
        return isOfText ? Origin.Unknown(step, BreaksOn.SmallNumber) : Origin.InCode(step, BreaksOn.SmallNumber);
    }

    /// <summary>A number that is decoded as text is often a tag of four letters.</summary>
    public static Origin OriginOfBinary(BinaryDecoding binary)
    {
        var kind = IsShownToBeBinary(binary) ? OriginKind.Failing : OriginKind.Unknown;
        var origin = new Origin(kind, BreaksOn.Binary, binary.Kind.Describe(), binary.Producer);
        return binary.Kind == ByteKind.Number ? origin.With(Sign.Field) : origin;
    }

    /// <summary>
    /// XOR unscrambles as well as it scrambles, unless it is given text. And where text comes on another path, a flag
    /// mostly keeps the two apart.
    /// </summary>
    private static bool IsShownToBeBinary(BinaryDecoding binary) =>
        binary.Kind == ByteKind.Xor ? binary.Producer.PartsOfMember().Any(EncodesText) : !binary.MayBeText;

    private static bool EncodesText(IOperation part) => Coding.From(part) is { Decodes: false };

    private static Origin OriginOfPart(this Inquiry inquiry, ByteOrigin part, BreakingInput breaksOn)
    {
        var place = part.Producer.Operation;
        if (part.Kind.IsBinary() && breaksOn == BreaksOn.Binary)
            return new(OriginKind.Failing, breaksOn, part.Kind.Describe(), place);
        if (part.Text is { } text)
            return inquiry.OriginOfText(text, breaksOn);

        return part.Kind switch
        {
            ByteKind.Ascii => Origin.Safe(place, breaksOn),
            ByteKind.Input => Entrances.OriginOf(place, breaksOn),
            ByteKind.Text or ByteKind.Document => new(OriginKind.Open, breaksOn, part.Kind.Describe(), place),
            ByteKind.Restored => new(OriginKind.Open, breaksOn, "decrypted or unpacked data", place),
            ByteKind.FileContent or ByteKind.HttpContent => new(
                OriginKind.Outside,
                breaksOn,
                part.Kind.Describe(),
                place
            ),
            _ => Origin.Unknown(place, breaksOn),
        };
    }

    private static Sign SignOf(ByteOrigin part, IOperation step)
    {
        if (part.Kind is ByteKind.Text or ByteKind.Document || part.Kind.IsBinary())
            return Sign.None;

        var producer = part.Producer.Operation;
        if (producer.Uses(Apis.OwnResource))
            return Sign.KnownEnd;
        if (Slice.From(part.Part?.Operation)?.Start is not null || MayBeReadInPart(part, step))
            return Sign.Field;

        return Names.NamesValue(producer.Variable(), isOnTheWire: true) ? Sign.ValueName : Sign.None;
    }

    /// <summary>A stream from another file may have been read in part on its way here, and one that seeks is.</summary>
    private static bool MayBeReadInPart(ByteOrigin part, IOperation step)
    {
        var producer = part.Producer.Operation;
        var isReadAtOnce =
            part.Kind is ByteKind.FileContent or ByteKind.HttpContent && producer.Type.Unwrapped().IsBytes();
        if (isReadAtOnce)
            return false;

        return !producer.IsInFileOf(step) || (producer.Type.IsStream() && step.PartsOfMember().Any(SeeksPastStart));
    }

    private static bool SeeksPastStart(IOperation part)
    {
        var position = part.Uses(Apis.StreamSeek) ? Call.From(part)?.Argument(0) ?? Write.To(part)?.Assigned : null;
        return position is not null && position.IntegerConstant() != 0;
    }

    private static bool SerializesItself(this Inquiry inquiry, IOperation reading) =>
        reading.EnclosingSymbol()?.ContainingType is { } type
        && Apis.Serializing.Names.Any(name => inquiry.Program.NamesIn(type, name, inquiry.Cancellation).Any());
}
