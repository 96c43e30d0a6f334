namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: is this file, stream or download, which a text API reads, binary?</summary>
internal static class BinaryContents
{
    public static IEnumerable<string> Names => [.. TextApis.Names, .. Apis.DownloadAsString.Names];

    /// <summary>What the content is, as part of a sentence; null unless it is known to be binary.</summary>
    public static string? BinaryContentAt(this Inquiry inquiry, IOperation reading)
    {
        if (Call.From(reading) is not { Subject: { } subject } call)
            return null;
        if (call.Is(Apis.ReadContentAsString))
            return inquiry.OfResponse(subject);
        if (TextProducers.Table.Find(call.Method) == TextKind.HttpContent)
            return inquiry.OfFirstArgument(new(reading));
        if (TextApis.Find(call.Method) != TextApi.Reads || inquiry.ReadsAsLatin1(call))
            return null;
        if (!subject.Type.IsStream())
            return inquiry.OfName(new(subject));

        var contents = inquiry.BytesOf(new Value(subject)).Select(inquiry.OfOrigin).ToList();
        return contents.Contains(null) ? null : contents.FirstOrDefault();
    }

    private static bool ReadsAsLatin1(this Inquiry inquiry, Call read) =>
        read.EncodingArgument() is { } encoding
        && inquiry.KnownEncodingsOf(new(encoding)).IsAlways(EncodingKind.Latin1);

    private static string? OfOrigin(this Inquiry inquiry, ByteOrigin origin)
    {
        if (origin.Kind.IsBinary())
            return origin.Kind.Describe();

        return origin.Kind is ByteKind.FileContent or ByteKind.HttpContent
            ? inquiry.OfFirstArgument(origin.Producer)
            : null;
    }

    private static string? OfResponse(this Inquiry inquiry, IOperation content)
    {
        var read = inquiry.SoleOriginOf(new(content));
        if (read?.Operation is not IPropertyReferenceOperation { Instance: { } response } property)
            return null;
        if (!property.Uses(Apis.ResponseContent) || inquiry.SoleOriginOf(read.With(response)) is not { } request)
            return null;

        return request.Operation.Uses(Apis.HttpGet) ? inquiry.OfFirstArgument(request) : null;
    }

    /// <summary>The content of the path or address that a call is given first.</summary>
    private static string? OfFirstArgument(this Inquiry inquiry, Value call) =>
        Call.From(call.Operation)?.Argument(0) is { } name ? inquiry.OfName(call.With(name)) : null;

    private static string? OfName(this Inquiry inquiry, Value path)
    {
        // Most readers are for any file that a caller names.
        // Their callers are looked for only where a binary file is named nearby.
        var file = path.Operation.Syntax.SyntaxTree;
        var namesBinaryFile = inquiry.Program.Remember(nameof(OfName), file, () => inquiry.NamesBinaryFile(file));

        var extensions = inquiry.SuffixesOf(path, endsAtGap: !namesBinaryFile).Select(ExtensionOf).ToList();
        var isBinary = extensions.Count > 0 && extensions.All(Markers.BinaryFileExtensions.Contains);
        return isBinary ? $"a .{extensions[0]} file" : null;
    }

    private static bool NamesBinaryFile(this Inquiry inquiry, SyntaxTree file)
    {
        var betweenQuotes = file.GetText(inquiry.Cancellation).ToString().Split('"');
        return betweenQuotes.Select(ExtensionOf).Any(Markers.BinaryFileExtensions.Contains);
    }

    private static string ExtensionOf(string name)
    {
        var dot = name.LastIndexOf('.');
        return dot < 0 ? "" : name.Substring(dot + 1);
    }
}
