namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: does this decoding serve only to turn bytes of unknown content into a string that is encoded again unchanged?</summary>
internal static class RoundTrips
{
    private static readonly string[] EncodingWords = ["GetBytes", "StringContent"];
    private static readonly string[] CleaningWords = ["sanitize", "sanitise", "normalize", "normalise", "scrub", "clean", "repair", "valid", "validate"];

    public static IEnumerable<string> Names => ["GetString", "ReadAsStringAsync", "GetStringAsync", "ReadToEnd", "ReadToEndAsync"];

    /// <summary>The use that encodes the text again, when bytes can be lost on the way.</summary>
    public static Use? RoundTripOf(this Inquiry inquiry, IOperation decoding)
    {
        // Following every decoded string is costly, and most files encode nothing.
        if (!EncodingWords.Any(word => inquiry.Program.Spells(decoding.Syntax.SyntaxTree, word, inquiry.Cancellation))) return null;
        if (Call.From(decoding) is not { } call || inquiry.Decoded(call) is not var (kind, bytes)) return null;
        var encodings = inquiry.DestinationsOf(new(decoding)).Where(destination => destination is { Sink: Sink.Encoded, IsAltered: false }).Select(destination => destination.Use).ToList();

        // A string that is encoded in another file, and not by a helper called for just that, went there as text.
        encodings.RemoveAll(use => !use.Operation.IsInFileOf(decoding) && use.Value.Frame is not { Depth: 1 });
        if (encodings.Count == 0 || inquiry.IsFieldOfRecord(decoding) || decoding.EnclosingSymbol().IsNamedWith(CleaningWords)) return null;

        // What a public method reads and returns as a string is text by its contract, whatever one caller then does with it.
        var isReadHere = call.Argument(0).WithoutConversions().Variable() is { } buffer && inquiry.Program.AccessesAround(decoding).Writes(buffer).Count > 0;
        if (isReadHere && decoding.EnclosingSymbol() is IMethodSymbol { Parameters: [] } reader && reader.ReturnType.Unwrapped().IsString() && reader.IsExternallyVisible())
        {
            encodings.RemoveAll(use => use.Operation.Root().Syntax != decoding.Root().Syntax);
        }

        var origins = bytes();
        if (origins.Any(origin => origin.Kind.IsBinary() || origin.Producer.Operation is IInvalidOperation)) return null;
        return encodings.FirstOrDefault(use => inquiry.KindAt(use) == kind && origins.Any(origin => inquiry.MayBeBinary(origin, use)) && !inquiry.IsOnlyRead(use));
    }

    /// <summary>Whether a round trip is shown to be given bytes that it loses. A protocol that is decoded as UTF-8 mostly says that it carries UTF-8.</summary>
    public static bool CarriesAnyBytes(this Inquiry inquiry, IOperation decoding, Use encoding)
    {
        if (Call.From(decoding) is not { } call || inquiry.Decoded(call) is not var (kind, bytes)) return false;

        // Decrypted or Base64 bytes make a round trip only when they end up as a key, which is proof enough.
        var origins = bytes();
        if (origins.Any(origin => origin.Kind == ByteKind.Restored)) return true;
        if (!encoding.Operation.IsInFileOf(decoding) || decoding.EnclosingSymbol().IsNamedWith("parse")) return false;
        if (encoding.Operation.Root().Syntax != decoding.Root().Syntax && !origins.Any(origin => origin.Kind == ByteKind.Input)) return false;

        // Text that is searched, or built into something else, is meant as text.
        var uses = inquiry.DestinationsOf(new(decoding));
        if (uses.Any(use => use.Sink is Sink.Searched or Sink.Parsed || (use.IsAltered && use.Sink == Sink.Encoded))) return false;
        return origins.Any(origin => (origin.Kind != ByteKind.Unknown || kind == EncodingKind.Ascii) && inquiry.ArrivesWhole(origin, decoding));
    }

    /// <summary>The encoding that a call decodes with, and its input; null when it loses nothing, or throws rather than lose something.</summary>
    private static (EncodingKind Kind, Func<IReadOnlyList<ByteOrigin>> Bytes)? Decoded(this Inquiry inquiry, Call call)
    {
        if (call.Is(Types.HttpContent, "ReadAsStringAsync") || call.Is(Types.HttpClient, "GetStringAsync"))
        {
            return (EncodingKind.Utf8, () => [new(ByteKind.HttpContent, new(call.Operation))]);
        }

        var made = call.Is(Types.TextReader, "ReadToEnd", "ReadToEndAsync") && inquiry.SoleOriginOf(new(call.Instance!)) is { } reader ? Call.From(reader.Operation) : null;
        if (made?.Argument(parameter => parameter.Type.IsStream()) is { } stream && made.Method.ContainingType.Is(Types.StreamReader))
        {
            return inquiry.LossyKind(made.EncodingArgument()) is { } read ? (read, () => inquiry.BytesOf(new Value(stream))) : null;
        }

        return Coding.From(call.Operation) is { Decodes: true } coding && inquiry.LossyKind(coding.Encoding) is { } kind ? (kind, () => inquiry.BytesOf(coding)) : null;
    }

    /// <summary>So many bytes read from a stream, or bytes at an offset that the data itself gives, are a field, which the format says is text.</summary>
    private static bool IsFieldOfRecord(this Inquiry inquiry, IOperation decoding) => Coding.From(decoding) is { } coding
        && (ReadsFixedWidth(inquiry.Definition(coding.Input)) || ReadsFixedWidth(inquiry.SoleOriginOf(new(coding.Input))?.Operation)
            || ((coding.Start ?? Slice.From(coding.Input.WithoutConversions())?.Start) is { } start
                && inquiry.Terms(start).Any(term => term is IInvocationOperation || term.AsElementAccess() is not null)));

    private static bool ReadsFixedWidth(IOperation? read) => read is IInvocationOperation { TargetMethod.Name: "ReadBytes", Arguments: [.., { Value.ConstantValue.HasValue: true }] };

    private static EncodingKind? LossyKind(this Inquiry inquiry, IOperation? encoding) => encoding is null || encoding.IsNull() ? EncodingKind.Utf8
        : inquiry.KnownEncodingsOf(new(encoding)) is [{ Throws: false, Kind: not (EncodingKind.Unknown or EncodingKind.Latin1 or EncodingKind.CodePage) } only] ? only.Kind : null;

    /// <summary>Another encoding at the second step makes it a conversion of text.</summary>
    private static EncodingKind? KindAt(this Inquiry inquiry, Use use) => inquiry.LossyKind(Coding.From(use.Consumer)?.Encoding ?? use.Call?.EncodingArgument());

    /// <summary>What was decrypted or came out of Base64 is usually text, unless it then serves as a key. A content type that is named says that it is text.</summary>
    private static bool MayBeBinary(this Inquiry inquiry, ByteOrigin origin, Use encoding) => origin.Kind switch
    {
        ByteKind.Restored => inquiry.DestinationsOf(encoding.Value.With(encoding.Consumer!)).Any(next => next.Sink is Sink.Key or Sink.Credential || next.Sink.NeedsBinary() || next.Use.Parameter?.Name == "key"),
        ByteKind.Input or ByteKind.Unknown or ByteKind.HttpContent or ByteKind.StreamPiece or ByteKind.Received or ByteKind.FileContent or ByteKind.Constant =>
            encoding.Call?.Argument("mediaType").TextConstant() is null && !origin.Producer.Operation.Variable().IsNamedWith("utf", "text", "json", "xml", "ascii")
            && !encoding.Operation.Variable().IsNamedWith("json", "xml"),
        _ => false,
    };

    /// <summary>Bytes that are only compared, or are made for a JSON or XML reader, are not passed on.</summary>
    private static bool IsOnlyRead(this Inquiry inquiry, Use encoding) => inquiry.DestinationsOf(encoding.Value.With(encoding.Consumer!)) is var uses
        && (uses.All(next => next.Sink is Sink.Compared or Sink.Measured) || uses.Any(next => next.Use.Call?.Method is { } reader && !reader.IsInSource() && IsForDocuments(reader.ContainingType)));

    private static bool IsForDocuments(ITypeSymbol type) => type.IsNamedWith("json", "xml", "yaml") || type.Is(Types.AnyOfXmlLinq);
}
