namespace EncodingAnalyzers.Facts;

/// <summary>What passes through a <see cref="TextSite"/>.</summary>
internal static class TextSiteQuestions
{
    public static IReadOnlyList<ByteOrigin> BytesInto(this Inquiry inquiry, TextSite site, Frame? frame = null) =>
        site switch
        {
            { Coding: { } decoding } => inquiry.BytesOf(decoding, frame),
            { Input: { } input } => inquiry.BytesOf(new Value(input, frame)),
            _ => [new(ByteKind.FileContent, new(site.Operation, frame))],
        };

    public static IReadOnlyList<TextOrigin> TextInto(this Inquiry inquiry, TextSite site, Frame? frame = null) =>
        inquiry.TextInto(site, frame, inquiry.TextOf);

    /// <summary>The same, with another question about each text.</summary>
    public static IReadOnlyList<TextOrigin> TextInto(
        this Inquiry inquiry,
        TextSite site,
        Frame? frame,
        Func<Value, IReadOnlyList<TextOrigin>> originsOf
    )
    {
        if (site.Coding is { Start: { } start } coding && inquiry.IsScannedAscii(coding.Input, start, coding.Length))
            return [TextOrigin.Ascii(new(coding.Input, frame))];
        if (site.Input is { } input)
            return originsOf(new(input, frame));

        var writer = new Value(site.Operation, frame);
        if (site.Operation is not IObjectCreationOperation)
            return [new(TextKind.Unknown, writer)];

        return [.. ForwardTrace.From(inquiry, writer).SelectMany(use => TextWrittenBy(use, originsOf))];
    }

    /// <summary>Where the text or bytes that come out go.</summary>
    public static IReadOnlyList<Destination> OutputOf(this Inquiry inquiry, TextSite site, Frame? frame = null)
    {
        var isMethodGroup = site.Operation is IMethodReferenceOperation;
        var producer = isMethodGroup ? VariableSources.IteratingCall(site.Operation)!.Operation : site.Operation;
        var result = new Value(producer, frame);
        if (site.IsDeferred)
            return [.. ForwardTrace.From(inquiry, result).SelectMany(use => inquiry.OutputOfUse(site, use))];
        if (site.Coding is { ReturnsResult: false })
            return [new(Sink.Other, new(result, Gap.Unknown), IsAltered: false)];

        return inquiry.DestinationsOf(result);
    }

    /// <summary>Whether a binary reader or writer is used for text, and so puts its encoding to work.</summary>
    public static bool HandlesText(this Inquiry inquiry, Value readerOrWriter) =>
        ForwardTrace
            .From(inquiry, readerOrWriter)
            .Any(use => use is { IsSubject: true, Call: { } call } && MovesText(call));

    private static IEnumerable<TextOrigin> TextWrittenBy(
        Use writer,
        Func<Value, IReadOnlyList<TextOrigin>> originsOf
    ) =>
        writer switch
        {
            { IsSubject: true, Call: { } call } => WrittenText(call)
                .SelectMany(text => originsOf(writer.Value.With(text))),
            { Call: { } call } when ByteProducers.Table.Find(call.Method) == ByteKind.Document =>
            [
                new(TextKind.Document, writer.Value),
            ],
            { Consumer: IMemberReferenceOperation or IUsingOperation } => [],
            _ => [new(TextKind.Unknown, writer.Value)],
        };

    private static IEnumerable<IOperation> WrittenText(Call call)
    {
        if (!call.Name.StartsWith(Markers.WritePrefix, StringComparison.Ordinal))
            return [];

        var values = call.Arguments.Select(argument => argument.Value);
        return values.Where(value => !value.Type.IsBytes() && !value.Type.Is(Types.CancellationToken));
    }

    /// <summary>Where the output goes at one use of a reader or writer.</summary>
    private static IEnumerable<Destination> OutputOfUse(this Inquiry inquiry, TextSite site, Use use)
    {
        if (use is { IsSubject: true, Call: { } call })
        {
            if (site.Decodes && IsTextOrChar(call.Method.ReturnType.Unwrapped()))
                return inquiry.DestinationsOf(use.Value.With(call.Operation));
            if (!call.Is(Apis.ReadIntoChars))
                return [];
        }

        return use.Consumer is IMemberReferenceOperation or IUsingOperation ? [] : [new(Sink.Other, use, false)];
    }

    private static bool MovesText(Call call)
    {
        if (call.Is(Apis.BinaryReadText))
            return true;

        return call.Is(Apis.BinaryReadOrWrite) && call.Method.Parameters is [var first, ..] && IsTextOrChar(first.Type);
    }

    private static bool IsTextOrChar(ITypeSymbol? type) => type.IsText() || type.IsChar();
}
