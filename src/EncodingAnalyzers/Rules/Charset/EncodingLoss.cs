namespace EncodingAnalyzers.Rules.Charset;

/// <summary>Finds what is lost where text is encoded as ASCII or Latin-1.</summary>
internal sealed class EncodingLoss(Inquiry inquiry, TextSite site, Frame? frame, EncodingKind kind)
{
    private int FirstLost => kind == EncodingKind.Ascii ? CodeUnits.FirstNonAscii : CodeUnits.FirstNonLatin1;

    public Loss? Find()
    {
        var text = inquiry.TextInto(site, frame);
        if (!text.MayReach(FirstLost))
            return null;

        var output = inquiry.OutputOf(site, frame);
        if (output.Any(destination => destination.Sink.NeedsBinary()) || output.Any(IsRoundTripTest))
            return null;
        if (kind == EncodingKind.Latin1 && IsLatin1Meant(output))
            return null;

        var known = text.Where(IsKnownNotToFit).OrderBy(origin => origin.Kind).FirstOrDefault();
        var secret = output.FirstOrDefault(destination =>
            destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential
        );
        return new(kind, Evidence(known, secret)) { IsProven = IsProven(known, secret) };
    }

    private static string? Evidence(TextOrigin? known, Destination? secret)
    {
        if (secret is not null && known?.Kind != TextKind.Constant)
            return secret.Sink == Sink.Hashed ? "goes into a hash" : "goes into a key or credential";

        return known is null ? null : $"holds {known.Kind.Describe()}";
    }

    private bool IsKnownNotToFit(TextOrigin origin) =>
        origin.MaxUnit >= FirstLost && origin.Kind is not (TextKind.Unknown or TextKind.OutOfReach or TextKind.Latin1);

    /// <summary>Encoding a text, decoding it again and comparing is a way to test whether it fits.</summary>
    private bool IsRoundTripTest(Destination destination)
    {
        if (destination.Sink != Sink.Decoded)
            return false;

        var again = inquiry.DestinationsOf(destination.Use.Value.With(destination.Use.Consumer!));
        return again.Count > 0 && again.All(next => next.Sink == Sink.Compared);
    }

    /// <summary>Latin-1 bytes that are decoded another way are a carrier, or a fault with a rule of its own.</summary>
    private bool IsLatin1Meant(IReadOnlyList<Destination> output) =>
        output.Any(IsDecodedAnotherWay) || site.Operation.NamedOwner().IsNamedWith(Words.Latin1);

    private bool IsDecodedAnotherWay(Destination destination) =>
        Coding.From(destination.Use.Consumer) is { Decodes: true } next
        && !inquiry.KnownEncodingsOf(new(next.Encoding)).IsAlways(kind);

    private bool IsProven(TextOrigin? known, Destination? secret)
    {
        if (known is { Kind: not TextKind.Input })
            return true;
        if (known is null && secret is null)
            return false;

        var entrances = inquiry.TextInto(site, frame, text => inquiry.EntrancesOf(text, isOnTheWire: true));

        // What is hashed with a fixed GUID, as in a WebSocket handshake, is in a notation.
        if (secret is not null)
            return entrances.MayBeFreeText(CodeUnits.FirstNonAscii) && !entrances.Any(IsGuid);

        // Latin-1 is seldom chosen by accident.
        if (kind != EncodingKind.Ascii || !entrances.IsFreeText(CodeUnits.FirstNonAscii))
            return false;

        var member = site.Operation.NamedOwner();
        return !Names.NamesByteCodec(member)
            && !member.IsNamedWith(Words.NotationReading)
            && !inquiry.IsInBinaryFormat(site.Operation);
    }

    private static bool IsGuid(TextOrigin part) => Guid.TryParse(part.Producer.Operation.TextConstant(), out _);
}
