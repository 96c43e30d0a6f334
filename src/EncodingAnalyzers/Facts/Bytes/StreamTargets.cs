namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: who reads what is written to this stream, if that reader cannot take a byte-order mark?</summary>
internal static class StreamTargets
{
    public static BomSink? SinkOf(this Inquiry inquiry, Value stream) => inquiry.SinkOf(stream, [], isWrapped: false);

    public static bool IsScriptPath(this Inquiry inquiry, Value path) =>
        inquiry.SuffixesOf(path).Any(name => name.EndsWith(".sh", StringComparison.Ordinal) || name.EndsWith(".bat", StringComparison.Ordinal) || name.EndsWith(".cmd", StringComparison.Ordinal));

    /// <summary>Whether the value is given to a method, or a parameter, that is described as rejecting a BOM.</summary>
    public static bool IsRejectingBom(this Inquiry inquiry, Use use) =>
        use.Parameter is { } parameter && (inquiry.Program.Described.Says(ApiFacts.RejectsBom, parameter) || inquiry.Program.Described.Says(ApiFacts.RejectsBom, use.Call?.Method));

    private static BomSink? SinkOf(this Inquiry inquiry, Value stream, HashSet<Value> seen, bool isWrapped)
    {
        using var step = inquiry.Enter();
        var operation = stream.Operation;
        if (step.IsPastBound || !seen.Add(stream)) return null;
        if (new[] { operation.Type, operation.Member() ?? operation.Variable() }.Any(symbol => inquiry.Program.Described.Says(ApiFacts.RejectsBom, symbol))) return BomSink.Described;
        if (operation.Type.IsConnection()) return BomSink.Connection;
        if (operation is not IObjectCreationOperation && BomSinks.Table.Find(operation.Member()) is { } known) return known;
        if (operation is IParameterReferenceOperation { Parameter.ContainingSymbol: { IsOverride: true } method } && method.ContainingType.Inherits(Types.HttpContent)) return BomSink.HttpBody;
        if (operation.Member()?.Name is "BaseStream" or "AsStream" && operation.Subject() is { } owner) return inquiry.SinkOf(stream.With(owner), seen, isWrapped);

        if (Call.From(operation) is { } call && (call.IsConstructor || !call.Method.IsInSource()))
        {
            if (operation.Type.Is(Types.MemoryStream)) return isWrapped ? null : inquiry.ReaderOfMemory(stream);
            if (call.Argument("transform").WithoutConversions()?.Type.Inherits(Types.HashAlgorithm) == true) return BomSink.Hash;
            if (call.Argument("path") is { } path) return inquiry.IsScriptPath(stream.With(path)) ? BomSink.Script : isWrapped && IsAppending(call) ? BomSink.MiddleOfFile : null;
            if (call.IsConstructor && call.Argument(parameter => parameter.Type.IsStream()) is { } inner) return inquiry.SinkOf(stream.With(inner), seen, isWrapped || inquiry.HidesPosition(operation.Type!));
        }

        return inquiry.SourcesOf(stream)?.Items.Select(source => inquiry.SinkOf(source.Value, seen, isWrapped)).FirstOrDefault(sink => sink is not null);
    }

    private static bool IsAppending(Call open) => open.Argument("mode").WithoutConversions().Member()?.Name == "Append";

    /// <summary>A writer leaves the BOM out only when it can see that the stream is past its start.</summary>
    private static bool HidesPosition(this Inquiry inquiry, ITypeSymbol wrapper) => !wrapper.IsInSource()
        ? !wrapper.Is(Types.BufferedStream)
        : inquiry.Program.BodyOf(wrapper.GetMembers("CanSeek").OfType<IPropertySymbol>().FirstOrDefault()?.GetMethod, inquiry.Cancellation)?.SoleExpression.BooleanConstant() == false;

    private static BomSink? ReaderOfMemory(this Inquiry inquiry, Value memory) => inquiry.DestinationsOf(memory).Select(destination => destination switch
    {
        { Sink: Sink.Decoded, Use.Consumer: { } decoding } => decoding.MindsBom() || Slice.From(decoding)?.Start is not null ? (BomSink?)null : BomSink.String,
        { Use: var use } when inquiry.IsRejectingBom(use) => BomSink.Described,
        { Sink: Sink.Hashed } => BomSink.Hash,
        { Use: { Call: { } call } use } when (use.IsSubject ? call.Name is "CopyTo" or "CopyToAsync" or "WriteTo" : call.Is(Types.Stream, "Write", "WriteAsync")) =>
            inquiry.SinkOf(use.Value.With(use.IsSubject ? call.Argument(0)! : call.Instance!)) is var next && next != BomSink.String ? next : null,
        { Use.Call: { } call } => BomSinks.Table.Find(call.Method),
        _ => null,
    }).FirstOrDefault(sink => sink is not null);
}
