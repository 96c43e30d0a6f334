namespace EncodingAnalyzers.Facts;

/// <summary>Any place where an encoding is put to work: a call on it, a method group of it, or a reader, writer or file API that is given it.</summary>
/// <param name="Operation">The call or method group.</param>
/// <param name="Encoding">The encoding.</param>
/// <param name="Decodes">Whether bytes become text, rather than the reverse.</param>
/// <param name="Input">What goes in: text, bytes, or a stream. Null for a file that is read, and for a writer, which gets its text later.</param>
internal sealed record TextSite(IOperation Operation, IOperation Encoding, bool Decodes, IOperation? Input)
{
    /// <summary>The names under which such a place is found; a constructor goes by its type.</summary>
    public static IEnumerable<string> Names => [.. Coding.DecodingMethods, .. Coding.EncodingMethods, .. TextApis.Names, "StringContent"];

    public Coding? Coding => Coding.From(Operation);

    /// <summary>Whether the operation makes a reader or writer, which does the work later.</summary>
    public bool IsDeferred => Operation.Member() is IMethodSymbol { MethodKind: MethodKind.Constructor } && Operation.Member()!.ContainingType.Is(Types.AnyOfIO);

    public static TextSite? From(IOperation? operation)
    {
        if (Coding.From(operation) is { } coding) return new(coding.Operation, coding.Encoding, coding.Decodes, coding.Input);
        if (operation is IMethodReferenceOperation { Instance: { } instance } group && Consumers.Table.Find(group.Method) is (Sink.Encoded or Sink.Decoded) and var sink)
        {
            return VariableSources.IteratingCall(group) is { } each ? new(group, instance, sink == Sink.Decoded, each.Subject) : null;
        }

        if (Call.From(operation) is not { } call || call.EncodingArgument() is not { } encoding) return null;
        if (call.IsConstructor && call.Method.ContainingType.Is(Types.StringContent)) return new(call.Operation, encoding, false, call.Argument(0));
        return TextApis.Find(call.Method) is not { } api ? null
            : new(call.Operation, encoding, api.IsReader(), api.IsReader() ? call.Argument(parameter => parameter.Type.IsStream()) : call.Argument("contents"));
    }
}

/// <summary>What passes through a <see cref="TextSite"/>.</summary>
internal static class TextSiteQuestions
{
    public static IReadOnlyList<ByteOrigin> BytesInto(this Inquiry inquiry, TextSite site, Frame? frame = null) => site switch
    {
        { Coding: { } decoding } => inquiry.BytesOf(decoding, frame),
        { Input: { } input } => inquiry.BytesOf(new Value(input, frame)),
        _ => [new(ByteKind.FileContent, new(site.Operation, frame))],
    };

    public static IReadOnlyList<TextOrigin> TextInto(this Inquiry inquiry, TextSite site, Frame? frame = null) => inquiry.TextInto(site, frame, inquiry.TextOf);

    /// <summary>The same, with another question about each text.</summary>
    public static IReadOnlyList<TextOrigin> TextInto(this Inquiry inquiry, TextSite site, Frame? frame, Func<Value, IReadOnlyList<TextOrigin>> originsOf)
    {
        if (site.Coding is { Start: { } start } coding && inquiry.IsScannedAscii(coding.Input, start, coding.Length)) return [TextOrigin.Ascii(new(coding.Input, frame))];
        if (site.Input is { } input) return originsOf(new(input, frame));

        var writer = new Value(site.Operation, frame);
        if (site.Operation is not IObjectCreationOperation) return [new(TextKind.Unknown, writer)];
        return [.. ForwardTrace.From(inquiry, writer).SelectMany(use => use switch
        {
            { IsSubject: true, Call: { } call } => WrittenText(call).SelectMany(text => originsOf(use.Value.With(text))),
            { Call: { } call } when ByteProducers.Table.Find(call.Method) == ByteKind.Document => [new(TextKind.Document, use.Value)],
            { Consumer: IMemberReferenceOperation or IUsingOperation } => [],
            _ => [new TextOrigin(TextKind.Unknown, use.Value)],
        })];
    }

    /// <summary>Where the text or bytes that come out go.</summary>
    public static IReadOnlyList<Destination> OutputOf(this Inquiry inquiry, TextSite site, Frame? frame = null)
    {
        var result = new Value(site.Operation is IMethodReferenceOperation ? VariableSources.IteratingCall(site.Operation)!.Operation : site.Operation, frame);
        if (!site.IsDeferred) return site.Coding is { ReturnsResult: false } ? [new(Sink.Other, new(result, Gap.Unknown), false)] : inquiry.DestinationsOf(result);
        return [.. ForwardTrace.From(inquiry, result).SelectMany(use => use switch
        {
            { IsSubject: true, Call: { } call } when site.Decodes && call.Method.ReturnType.Unwrapped() is var type && (type.IsText() || type.IsChar()) =>
                inquiry.DestinationsOf(use.Value.With(call.Operation)),
            { IsSubject: true, Call.Name: not ("Read" or "ReadAsync" or "ReadBlock" or "ReadBlockAsync") } or { Consumer: IMemberReferenceOperation or IUsingOperation } => [],
            _ => [new Destination(Sink.Other, use, false)],
        })];
    }

    /// <summary>Whether a binary reader or writer is used for strings or chars, and so puts its encoding to work.</summary>
    public static bool HandlesText(this Inquiry inquiry, Value readerOrWriter) => ForwardTrace.From(inquiry, readerOrWriter).Any(use =>
        use is { IsSubject: true, Call.Method: var method } && (method.Name is "ReadString" or "ReadChar" or "ReadChars"
            || (method is { Name: "Write" or "Read", Parameters: [{ Type: var first }, ..] } && (first.IsText() || first.IsChar()))));

    private static IEnumerable<IOperation> WrittenText(Call call) => call.Name.StartsWith("Write", StringComparison.Ordinal)
        ? call.Arguments.Select(argument => argument.Value).Where(value => !value.Type.IsBytes() && value.Type?.Name != "CancellationToken")
        : [];
}
