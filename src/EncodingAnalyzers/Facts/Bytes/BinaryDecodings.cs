namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Binary data that reaches a decoding.</summary>
/// <param name="Kind">What the data is.</param>
/// <param name="IsCertain">Whether nothing but binary data can reach it.</param>
/// <param name="Producer">The expression that made it.</param>
internal sealed record BinaryDecoding(ByteKind Kind, bool IsCertain, IOperation Producer)
{
    /// <summary>Whether what reaches it on another path is known to be text.</summary>
    public bool MayBeText { get; init; }
}

/// <summary>
/// Answers: is binary data damaged by this decoding? Several rules ask, so that only the most specific one reports.
/// </summary>
internal static class BinaryDecodings
{
    public static BinaryDecoding? BinaryAt(this Inquiry inquiry, TextSite site, Frame? frame = null)
    {
        if (!site.Decodes)
            return null;

        var origins = inquiry.BytesInto(site, frame).Where(IsContent).ToList();
        if (origins.FirstOrDefault(origin => origin.Kind.IsBinary()) is not { } binary)
            return null;
        if (MayBeTextHeader(binary, origins))
            return null;

        var destinations = inquiry.OutputOf(site, frame);
        if (IsMeantAsText(destinations) && inquiry.OnlyMattersAsAscii(destinations))
            return null;

        var encodings = inquiry.KnownEncodingsOf(new(site.Encoding, frame));
        if (encodings.IsAlways(EncodingKind.Latin1) && inquiry.IsLatin1Carrier(site, destinations))
            return null;
        if (origins.All(origin => IsCodeUnit(origin, encodings)))
            return null;
        if (IsHomeMade(site.Encoding.WithoutConversions()) || encodings.Any(encoding => IsHomeMade(encoding.Origin)))
            return null;

        var worst = origins.FirstOrDefault(origin => !origin.Kind.IsHashLike() && origin.Kind.IsBinary()) ?? binary;
        return new(worst.Kind, IsCertain: origins.All(origin => origin.Kind.IsBinary()), worst.Producer.Operation)
        {
            MayBeText = origins.Any(origin => origin.Kind.IsText()),
        };
    }

    /// <summary>The codings in the same type that go the other way.</summary>
    public static IEnumerable<Coding> OppositeCodings(this Inquiry inquiry, TextSite site)
    {
        var calls = inquiry.CallsInTypeOf(site.Operation, site.Decodes ? Apis.Encode : Apis.Decode);
        return calls.Select(call => Coding.From(call.Operation)).OfType<Coding>();
    }

    /// <summary>The calls that are spelled like the members, in the type that holds the place.</summary>
    public static IEnumerable<Call> CallsInTypeOf(this Inquiry inquiry, IOperation place, Api members)
    {
        var type = place.EnclosingSymbol()?.ContainingType;
        return members.Names.SelectMany(name => inquiry.Program.CallsNamed(name, type, inquiry.Cancellation));
    }

    private static bool IsContent(ByteOrigin origin) => origin.Kind is not (ByteKind.Capacity or ByteKind.Received);

    /// <summary>A part of a mixed buffer may well be its text header, unless it is all that was filled.</summary>
    private static bool MayBeTextHeader(ByteOrigin binary, List<ByteOrigin> origins)
    {
        var isMixed = origins.Any(origin => !origin.Kind.IsBinary() && origin.Kind != ByteKind.StreamPiece);
        if (!isMixed || binary.Part is null)
            return false;

        return Slice.From(binary.Part.Operation) is not { Start: null, Length.ConstantValue.HasValue: false };
    }

    private static bool IsMeantAsText(IReadOnlyList<Destination> destinations) =>
        destinations.All(destination => destination.Sink != Sink.Measured)
        && destinations.Any(destination => destination.Sink != Sink.Complaint);

    /// <summary>Nothing is known about an encoding that a project or library defines, and many carry bytes.</summary>
    private static bool IsHomeMade(IOperation? encoding) =>
        encoding?.Type is { } type && type.BaseType.Is(Types.Encoding) && !type.Is(Types.AnyOfText);

    /// <summary>Latin-1 maps every byte to a char and back, so it loses nothing while both ends use it.</summary>
    private static bool IsLatin1Carrier(this Inquiry inquiry, TextSite site, IReadOnlyList<Destination> destinations)
    {
        var encodings = destinations.Where(destination => destination.Sink == Sink.Encoded).ToList();
        if (encodings.Count > 0)
            return encodings.All(IsEncodedAsLatin1);
        if (destinations.All(destination => destination.Sink is Sink.Compared or Sink.Searched))
            return true;

        return inquiry.OppositeCodings(site).Any(coding => inquiry.IsAlwaysIn(coding, EncodingKind.Latin1));

        bool IsEncodedAsLatin1(Destination end) =>
            Coding.From(end.Use.Consumer) is { } coding
            && inquiry.IsAlwaysIn(coding, EncodingKind.Latin1, end.Use.Value.Frame);
    }

    /// <summary>A number as wide as the units of UTF-32 or UTF-16 is a character in that encoding.</summary>
    private static bool IsCodeUnit(ByteOrigin origin, IReadOnlyList<EncodingInfo> encodings)
    {
        if (origin.Kind != ByteKind.Number)
            return false;

        var producer = origin.Producer.Operation;
        return (producer.Member() as IMethodSymbol)?.Parameters.LastOrDefault()?.Type.SpecialType switch
        {
            SpecialType.System_Int32 or SpecialType.System_UInt32 => encodings.IsAlways(EncodingKind.Utf32),
            SpecialType.System_Int16 or SpecialType.System_UInt16 => encodings.IsAlways(EncodingKind.Utf16),
            _ => false,
        };
    }
}
