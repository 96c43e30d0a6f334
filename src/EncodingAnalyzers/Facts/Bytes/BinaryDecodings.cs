namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Binary data that reaches a decoding.</summary>
/// <param name="Kind">What the data is.</param>
/// <param name="IsCertain">Whether nothing but binary data can reach it.</param>
internal sealed record BinaryDecoding(ByteKind Kind, bool IsCertain);

/// <summary>Answers: is binary data damaged by this decoding? Several rules ask, so that only the most specific one reports.</summary>
internal static class BinaryDecodings
{
    public static BinaryDecoding? BinaryAt(this Inquiry inquiry, TextSite site, Frame? frame = null)
    {
        if (!site.Decodes) return null;
        var origins = inquiry.BytesInto(site, frame).Where(origin => origin.Kind is not (ByteKind.Capacity or ByteKind.Received)).ToList();
        if (origins.FirstOrDefault(origin => origin.Kind.IsBinary()) is not { } binary) return null;

        // A part of a mixed buffer may well be its text header.
        var isCertain = origins.All(origin => origin.Kind.IsBinary());
        var isMixed = origins.Any(origin => !origin.Kind.IsBinary() && origin.Kind != ByteKind.StreamPiece);
        if (isMixed && binary.Part is not null && Slice.From(binary.Part.Operation) is not { Start: null, Length.ConstantValue.HasValue: false }) return null;

        var destinations = inquiry.OutputOf(site, frame);
        var isMeantAsText = destinations.All(destination => destination.Sink != Sink.Measured) && destinations.Any(destination => destination.Sink != Sink.Complaint);
        if (isMeantAsText && inquiry.OnlyMattersAsAscii(destinations)) return null;
        var encodings = inquiry.KnownEncodingsOf(new(site.Encoding, frame));
        if (encodings.IsAlways(EncodingKind.Latin1) && inquiry.IsLatin1Carrier(site, destinations)) return null;
        if (IsHomeMade(site.Encoding.WithoutConversions().Type) || encodings.Any(encoding => IsHomeMade(encoding.Origin?.Type))) return null;
        return new(origins.FirstOrDefault(origin => !origin.Kind.IsHashLike() && origin.Kind.IsBinary())?.Kind ?? binary.Kind, isCertain);
    }

    /// <summary>The codings in the same type that go the other way.</summary>
    public static IEnumerable<Coding> OppositeCodings(this Inquiry inquiry, TextSite site) =>
        (site.Decodes ? Coding.EncodingMethods : Coding.DecodingMethods)
            .SelectMany(name => inquiry.Program.CallsNamed(name, site.Operation.EnclosingSymbol()?.ContainingType, inquiry.Cancellation))
            .Select(call => Coding.From(call.Operation)).OfType<Coding>();

    /// <summary>Nothing is known about an encoding that a project or library defines, and many are made to carry bytes.</summary>
    private static bool IsHomeMade(ITypeSymbol? encoding) => encoding is { BaseType: var parent } && parent.Is(Types.Encoding) && !encoding.Is(Types.AnyOfText);

    /// <summary>Latin-1 maps every byte to a char and back, so it loses nothing while both ends use it.</summary>
    private static bool IsLatin1Carrier(this Inquiry inquiry, TextSite site, IReadOnlyList<Destination> destinations)
    {
        bool IsLatin1(Coding? coding) => coding is not null && inquiry.KnownEncodingsOf(new(coding.Encoding)).IsAlways(EncodingKind.Latin1);

        var encodings = destinations.Where(destination => destination.Sink == Sink.Encoded).Select(destination => Coding.From(destination.Use.Consumer)).ToList();
        if (encodings.Count > 0) return encodings.All(IsLatin1);
        return destinations.All(destination => destination.Sink is Sink.Compared or Sink.Searched) || inquiry.OppositeCodings(site).Any(IsLatin1);
    }
}
