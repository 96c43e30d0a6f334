namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>
/// Answers: does this decoding serve only to turn bytes of unknown content into a string
/// that is encoded again unchanged?
/// </summary>
internal static class RoundTrips
{
    public static IEnumerable<string> Names => Apis.RoundTripStart.Names;

    /// <summary>The use that encodes the text again, when bytes can be lost on the way.</summary>
    public static Use? RoundTripOf(this Inquiry inquiry, IOperation decoding)
    {
        // Following every decoded string is costly, and most files encode nothing.
        if (!inquiry.SpellsEncoding(decoding.Syntax.SyntaxTree))
            return null;
        if (LossyDecoding.From(inquiry, decoding) is not { } lossy)
            return null;

        var encodings = inquiry.EncodingsOfResult(decoding);
        if (encodings.Count == 0)
            return null;
        if (inquiry.IsFieldOfRecord(decoding) || decoding.EnclosingSymbol().IsNamedWith(Words.Cleaning))
            return null;
        if (inquiry.IsTextByContract(decoding))
            encodings.RemoveAll(use => !IsInMemberOf(use, decoding));

        var origins = lossy.FindBytes();
        if (origins.Any(origin => origin.Kind.IsBinary() || origin.Producer.Operation is IInvalidOperation))
            return null;

        return encodings.FirstOrDefault(PassesBytesOn);

        // Another encoding at the second step makes it a conversion of text.
        bool PassesBytesOn(Use encoding) =>
            inquiry.KindAt(encoding) == lossy.Kind
            && origins.Any(origin => inquiry.MayBeBinary(origin, encoding))
            && !inquiry.IsOnlyRead(encoding);
    }

    /// <summary>Text that is searched, or built into something else, is meant as text.</summary>
    public static bool IsUsedAsText(this Inquiry inquiry, IOperation decoding) =>
        inquiry
            .DestinationsOf(new(decoding))
            .Any(use => use is { Sink: Sink.Searched or Sink.Parsed } or { Sink: Sink.Encoded, IsAltered: true });

    /// <summary>The use of the bytes that come out which shows that they are not text; null if there is none.</summary>
    public static IOperation? UseOfExactBytes(this Inquiry inquiry, Use encoding) =>
        inquiry.DestinationsOfBytes(encoding).FirstOrDefault(NeedsExactBytes)?.Use.Consumer;

    private static bool SpellsEncoding(this Inquiry inquiry, SyntaxTree file) =>
        Apis.RoundTripEnd.Names.Any(name => inquiry.Program.Spells(file, name, inquiry.Cancellation));

    private static bool IsInMemberOf(Use use, IOperation place) => use.Operation.Root().Syntax == place.Root().Syntax;

    private static List<Use> EncodingsOfResult(this Inquiry inquiry, IOperation decoding)
    {
        var encodings = inquiry
            .DestinationsOf(new(decoding))
            .Where(destination => destination is { Sink: Sink.Encoded, IsAltered: false })
            .Select(destination => destination.Use);

        // A string that is encoded in another file, and not by a helper called for just that, went there as text.
        return [.. encodings.Where(use => use.Operation.IsInFileOf(decoding) || use.Value.Frame is { Depth: 1 })];
    }

    /// <summary>What a public method reads and returns as a string is text, whatever one caller does with it.</summary>
    private static bool IsTextByContract(this Inquiry inquiry, IOperation decoding)
    {
        if (Call.From(decoding)!.Argument(0).WithoutConversions().Variable() is not { } buffer)
            return false;
        if (inquiry.Program.AccessesAround(decoding).Writes(buffer).Count == 0)
            return false;

        return decoding.EnclosingSymbol() is IMethodSymbol { Parameters: [] } reader
            && reader.ReturnType.Unwrapped().IsString()
            && reader.IsExternallyVisible();
    }

    /// <summary>
    /// So many bytes read from a stream, or bytes at an offset that the data itself gives, are a field,
    /// which the format says is text.
    /// </summary>
    private static bool IsFieldOfRecord(this Inquiry inquiry, IOperation decoding)
    {
        if (Coding.From(decoding) is not { } coding)
            return false;
        if (ReadsFixedWidth(inquiry.Definition(coding.Input)))
            return true;
        if (ReadsFixedWidth(inquiry.SoleOriginOf(new(coding.Input))?.Operation))
            return true;
        if ((coding.Start ?? Slice.From(coding.Input.WithoutConversions())?.Start) is not { } start)
            return false;

        return inquiry.Terms(start).Any(term => term is IInvocationOperation || term.AsElementAccess() is not null);
    }

    private static bool ReadsFixedWidth(IOperation? read) =>
        read is IInvocationOperation { Arguments: [.., { Value.ConstantValue.HasValue: true }] }
        && read.Uses(Apis.ReadBytes);

    private static EncodingKind? KindAt(this Inquiry inquiry, Use use) =>
        LossyDecoding.KindOf(inquiry, Coding.From(use.Consumer)?.Encoding ?? use.Call?.EncodingArgument());

    private static bool MayBeBinary(this Inquiry inquiry, ByteOrigin origin, Use encoding) =>
        origin.Kind switch
        {
            // What was decrypted or came out of Base64 is usually text, unless it then serves as a key.
            ByteKind.Restored => inquiry.UseOfExactBytes(encoding) is not null,
            ByteKind.Input
            or ByteKind.Unknown
            or ByteKind.HttpContent
            or ByteKind.StreamPiece
            or ByteKind.Received
            or ByteKind.FileContent
            or ByteKind.Constant => !IsNamedAsText(origin, encoding),
            _ => false,
        };

    private static IReadOnlyList<Destination> DestinationsOfBytes(this Inquiry inquiry, Use encoding) =>
        inquiry.DestinationsOf(encoding.Value.With(encoding.Consumer!));

    private static bool NeedsExactBytes(Destination destination) =>
        destination.Sink is Sink.Key or Sink.Credential
        || destination.Sink.NeedsBinary()
        || destination.Use.Parameter.Is(Parameters.Key);

    /// <summary>A content type, or the name of the bytes or of the string, can say that it is text.</summary>
    private static bool IsNamedAsText(ByteOrigin origin, Use encoding) =>
        encoding.Call?.Argument(Parameters.MediaType).TextConstant() is not null
        || origin.Producer.Operation.Variable().IsNamedWith(Words.TextualBytes)
        || encoding.Operation.Variable().IsNamedWith(Words.DocumentText);

    /// <summary>Bytes that are only compared, or are made for a JSON or XML reader, are not passed on.</summary>
    private static bool IsOnlyRead(this Inquiry inquiry, Use encoding)
    {
        var uses = inquiry.DestinationsOfBytes(encoding);
        return uses.All(next => next.Sink is Sink.Compared or Sink.Measured) || uses.Any(IsDocumentReader);
    }

    private static bool IsDocumentReader(Destination destination)
    {
        if (destination.Use.Call?.Method is not { } reader || reader.IsInSource())
            return false;

        return reader.ContainingType.IsNamedWith(Words.DocumentReader) || reader.ContainingType.Is(Types.AnyOfXmlLinq);
    }
}
