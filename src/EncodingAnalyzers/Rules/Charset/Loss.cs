namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Data that is not known to fit the ASCII or Latin-1 that it goes through.</summary>
/// <param name="Kind">ASCII or Latin-1.</param>
/// <param name="Evidence">Why characters are lost, as part of a sentence; null when that is only not ruled out.</param>
internal sealed record Loss(EncodingKind Kind, string? Evidence)
{
    /// <summary>False where the data may well be a notation or a field of a format, which is ASCII by definition.</summary>
    public bool IsProven { get; init; }

    public static Loss? At(Inquiry inquiry, TextSite site, Frame? frame)
    {
        if (KindOf(inquiry, site, frame) is not { } kind) return null;
        var loss = site.Decodes ? InDecoding(inquiry, site, frame, kind) : InEncoding(inquiry, site, frame, kind);
        return loss is { Evidence: null, Kind: EncodingKind.Latin1 } ? null : loss;
    }

    /// <summary>ASCII or Latin-1, when the site can have no other encoding.</summary>
    public static EncodingKind? KindOf(Inquiry inquiry, TextSite site, Frame? frame) =>
        inquiry.KnownEncodingsOf(new(site.Encoding, frame)) is [var first, ..] all && all.All(encoding => encoding.LosesSilently && encoding.Kind == first.Kind) ? first.Kind : null;

    private static Loss? InEncoding(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind)
    {
        var limit = kind == EncodingKind.Ascii ? 0x80 : 0x100;
        var text = inquiry.TextInto(site, frame);
        if (!text.MayReach(limit)) return null;

        var output = inquiry.OutputOf(site, frame);
        if (output.Any(destination => destination.Sink.NeedsBinary()) || IsRoundTripTest(inquiry, output)) return null;

        // Latin-1 bytes that are decoded another way are a carrier, or a fault with a rule of its own.
        if (kind == EncodingKind.Latin1 && output.Any(destination => Coding.From(destination.Use.Consumer) is { Decodes: true } next && !inquiry.KnownEncodingsOf(new(next.Encoding)).IsAlways(kind))) return null;

        if (kind == EncodingKind.Latin1 && site.Operation.NamedOwner().IsNamedWith("latin", "iso")) return null;

        var known = text.Where(origin => origin.MaxUnit >= limit && origin.Kind is not (TextKind.Unknown or TextKind.OutOfReach or TextKind.Latin1))
            .OrderBy(origin => origin.Kind).FirstOrDefault();
        var secret = output.FirstOrDefault(destination => destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential);
        return new(kind, secret is not null && known?.Kind != TextKind.Constant ? $"goes into {(secret.Sink == Sink.Hashed ? "a hash" : "a key or credential")}"
            : known is not null ? $"holds {known.Kind.Describe()}" : null)
        {
            IsProven = known is { Kind: not TextKind.Input } || ((known is not null || secret is not null) && TakesFreeText(inquiry, site, frame, kind, secret is not null)),
        };
    }

    /// <summary>Latin-1 is seldom chosen by accident. What a method decodes or parses is in a notation, and so is what is hashed with a fixed GUID, as in a WebSocket handshake.</summary>
    private static bool TakesFreeText(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind, bool isSecret)
    {
        var entrances = inquiry.TextInto(site, frame, text => inquiry.EntrancesOf(text, isOnTheWire: true));
        if (isSecret) return entrances.MayBeFreeText(0x80) && !entrances.Any(part => Guid.TryParse(part.Producer.Operation.TextConstant(), out _));
        var member = site.Operation.NamedOwner();
        return kind == EncodingKind.Ascii && entrances.IsFreeText(0x80) && !NameHints.NamesByteCodec(member) && !member.IsNamedWith("decode", "parse")
            && !inquiry.IsInBinaryFormat(site.Operation);
    }

    private static Loss? InDecoding(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind)
    {
        var bytes = inquiry.BytesInto(site, frame).Where(origin => !FitsAscii(inquiry, origin)).ToList();
        if (bytes.Count == 0 || (site.Coding is not null || site.Operation is IMethodReferenceOperation) && bytes.Any(origin => origin.Kind.IsBinary())) return null;

        var output = inquiry.OutputOf(site, frame);
        if (inquiry.RoundTripOf(site.Operation) is not null || inquiry.BinaryContentAt(site.Operation) is not null) return null;
        if (bytes.All(origin => origin.Kind == ByteKind.Text) && (frame is null || kind == EncodingKind.Latin1) && bytes.All(origin => inquiry.WrittenAs(origin) is not null)) return null;
        if (inquiry.OnlyMattersAsAscii(output) || (site.IsDeferred && output.Count == 0)) return null;

        // Latin-1 decodes any byte, so only bytes known to be UTF-8 go wrong. A field of fixed width in a binary format is usually ASCII by definition.
        // So is a token that a parser has marked off.
        var isToken = site.Coding is { Start.ConstantValue.HasValue: false, Length: { } length } && inquiry.Definition(length) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } span
            && span.LeftOperand.AsLengthOf() is null;
        var isField = isToken || site.Coding?.Length.IntegerConstant() is not null || site.Operation.Type.Is(Types.BinaryReader);
        var known = bytes.FirstOrDefault(origin => origin.Kind switch
        {
            ByteKind.Document => true,
            ByteKind.Text => kind == EncodingKind.Ascii,
            ByteKind.FileContent or ByteKind.HttpContent or ByteKind.Input => kind == EncodingKind.Ascii && !isField,
            _ => false,
        });
        return new(kind, known is null ? null : $"{(site.Input is null ? "reads" : "holds")} {(known.Kind == ByteKind.Input ? TextKind.Input.Describe() : known.Kind.Describe())}")
        {
            IsProven = known is not null && inquiry.ArrivesWhole(known, site.Operation) && !NameHints.NamesByteCodec(site.Operation.NamedOwner())
                && (known.Kind is not (ByteKind.Text or ByteKind.Input) || bytes.All(origin => origin.Kind == known.Kind)),
        };
    }

    /// <summary>Text that went through ASCII lost its characters there, not where it is decoded.</summary>
    private static bool FitsAscii(Inquiry inquiry, ByteOrigin origin) =>
        origin.Kind is ByteKind.Ascii or ByteKind.Capacity
        || (origin.Kind == ByteKind.Input && origin.Producer.Operation.Variable() is var name && (name.IsNamedWith("ascii", "hex", "base64") || name.IsInAsciiType()))
        || (origin.Encoding is { } encoding && inquiry.KnownEncodingsOf(encoding).IsAlways(EncodingKind.Ascii))
        || (origin.Text is { } text && !inquiry.CharsOf(text).MayReach(0x80));

    /// <summary>Encoding a text, decoding it again and comparing is a way to test whether it fits.</summary>
    private static bool IsRoundTripTest(Inquiry inquiry, IReadOnlyList<Destination> output) => output.Any(destination =>
        destination.Sink == Sink.Decoded && inquiry.DestinationsOf(destination.Use.Value.With(destination.Use.Consumer!)) is { Count: > 0 } again
        && again.All(next => next.Sink == Sink.Compared));
}
