namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: is this file, stream or download, which a text API reads, binary?</summary>
internal static class BinaryContents
{
    private static readonly HashSet<string> Extensions = new(
        "pdf png jpg jpeg gif bmp ico webp tif tiff zip gz tgz bz2 7z rar tar nupkg jar docx xlsx pptx xls dll exe so pfx p12 der mp3 mp4 wav ogg avi ttf otf woff woff2 sqlite wasm".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => [.. TextApis.Names, "ReadAsStringAsync", "GetStringAsync", "DownloadString", "DownloadStringTaskAsync"];

    /// <summary>What the content is, as part of a sentence; null unless it is known to be binary.</summary>
    public static string? BinaryContentAt(this Inquiry inquiry, IOperation reading)
    {
        if (Call.From(reading) is not { } call || call.Subject is not { } subject) return null;
        if (call.Is(Types.HttpContent, "ReadAsStringAsync")) return inquiry.OfResponse(subject);
        if (TextProducers.Table.Find(call.Method) == TextKind.HttpContent) return call.Argument(0) is { } address ? inquiry.OfName(new(address)) : null;
        if (TextApis.Find(call.Method) != TextApi.Reads || (call.EncodingArgument() is { } encoding && inquiry.KnownEncodingsOf(new(encoding)).IsAlways(EncodingKind.Latin1))) return null;
        if (!subject.Type.IsStream()) return inquiry.OfName(new(subject));

        var origins = inquiry.BytesOf(new Value(subject));
        var kinds = origins.Select(origin => origin.Kind.IsBinary() ? origin.Kind.Describe()
            : origin.Kind is ByteKind.FileContent or ByteKind.HttpContent && Call.From(origin.Producer.Operation)?.Argument(0) is { } name ? inquiry.OfName(origin.Producer.With(name)) : null).ToList();
        return kinds.Contains(null) ? null : kinds.FirstOrDefault();
    }

    /// <summary>Most readers are for any file that a caller names. Their callers are looked for only where a binary file is named nearby.</summary>
    private static string? OfName(this Inquiry inquiry, Value path)
    {
        var file = path.Operation.Syntax.SyntaxTree;
        var namesBinaryFile = inquiry.Program.Remember(nameof(OfName), file, () => file.GetText(inquiry.Cancellation).ToString().Split('"').Any(part => Extensions.Contains(ExtensionOf(part))));
        var all = inquiry.SuffixesOf(path, endsAtGap: !namesBinaryFile).Select(ExtensionOf).ToList();
        return all is [var first, ..] && all.All(Extensions.Contains) ? $"a .{first} file" : null;
    }

    private static string ExtensionOf(string name) => name.LastIndexOf('.') is >= 0 and var dot ? name.Substring(dot + 1) : "";

    private static string? OfResponse(this Inquiry inquiry, IOperation content) =>
        inquiry.SoleOriginOf(new(content)) is { Operation: IPropertyReferenceOperation { Property.Name: "Content", Instance: { } response } } read && inquiry.SoleOriginOf(read.With(response)) is { } request
        && Call.From(request.Operation) is { Name: "GetAsync" } get && get.Argument(0) is { } address ? inquiry.OfName(request.With(address)) : null;
}
