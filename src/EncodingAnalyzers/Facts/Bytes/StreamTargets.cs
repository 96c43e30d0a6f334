namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: who reads what is written to this stream, if that reader cannot take a byte-order mark?</summary>
internal static class StreamTargets
{
    public static BomSink? SinkOf(this Inquiry inquiry, Value stream) => inquiry.SinkOf(stream, [], isWrapped: false);

    public static bool IsScriptPath(this Inquiry inquiry, Value path) =>
        inquiry.SuffixesOf(path).Any(HasScriptExtension);

    /// <summary>Whether the value is given to a method, or a parameter, that is described as rejecting a BOM.</summary>
    public static bool IsRejectingBom(this Inquiry inquiry, Use use) =>
        use.Parameter is { } parameter && (inquiry.RejectsBom(parameter) || inquiry.RejectsBom(use.Call?.Method));

    private static bool RejectsBom(this Inquiry inquiry, ISymbol? symbol) =>
        inquiry.Program.Described.Says(ApiFacts.RejectsBom, symbol);

    private static bool HasScriptExtension(string name) =>
        Markers.ScriptExtensions.Any(extension => name.EndsWith(extension, StringComparison.Ordinal));

    private static BomSink? SinkOf(this Inquiry inquiry, Value stream, HashSet<Value> seen, bool isWrapped)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound || !seen.Add(stream))
            return null;

        var operation = stream.Operation;
        if (inquiry.KnownSink(operation) is { } known)
            return known;
        if (operation.Uses(Apis.UnderlyingStream) && operation.Subject() is { } owner)
            return inquiry.SinkOf(stream.With(owner), seen, isWrapped);

        if (Call.From(operation) is { } call && (call.IsConstructor || !call.Method.IsInSource()))
        {
            if (operation.Type.Is(Types.MemoryStream))
                return isWrapped ? null : inquiry.ReaderOfMemory(stream);
            if (FeedsHash(call))
                return BomSink.Hash;
            if (call.Argument(Parameters.Path) is { } path)
                return inquiry.SinkOfFile(call, stream.With(path), isWrapped);
            if (call.IsConstructor && call.StreamArgument() is { } inner)
                return inquiry.SinkOf(stream.With(inner), seen, isWrapped || inquiry.HidesPosition(operation.Type!));
        }

        var sinks = inquiry.SourcesOf(stream)?.Items.Select(source => inquiry.SinkOf(source.Value, seen, isWrapped));
        return sinks?.FirstOrDefault(sink => sink is not null);
    }

    /// <summary>The reader that the stream's type or name alone shows.</summary>
    private static BomSink? KnownSink(this Inquiry inquiry, IOperation stream)
    {
        if (inquiry.RejectsBom(stream.Type) || inquiry.RejectsBom(stream.Member() ?? stream.Variable()))
            return BomSink.Described;
        if (BomSinks.OfType(stream.Type) is { } byType)
            return byType;
        if (stream is not IObjectCreationOperation && BomSinks.Table.Find(stream.Member()) is { } listed)
            return listed;

        return IsGivenToHttpContent(stream) ? BomSink.HttpBody : null;
    }

    private static bool IsGivenToHttpContent(IOperation stream) =>
        stream is IParameterReferenceOperation { Parameter.ContainingSymbol: { IsOverride: true } method }
        && method.ContainingType.Inherits(Types.HttpContent);

    private static bool FeedsHash(Call creation) =>
        creation.Argument(Parameters.Transform).WithoutConversions()?.Type.Inherits(Types.HashAlgorithm) == true;

    private static BomSink? SinkOfFile(this Inquiry inquiry, Call open, Value path, bool isWrapped)
    {
        if (inquiry.IsScriptPath(path))
            return BomSink.Script;

        var isAppending = open.Argument(Parameters.Mode).WithoutConversions().Uses(Apis.AppendMode);
        return isWrapped && isAppending ? BomSink.MiddleOfFile : null;
    }

    /// <summary>A writer leaves the BOM out only when it can see that the stream is past its start.</summary>
    private static bool HidesPosition(this Inquiry inquiry, ITypeSymbol wrapper)
    {
        if (!wrapper.IsInSource())
            return !wrapper.Is(Types.BufferedStream);

        var canSeek = wrapper.GetMembers().OfType<IPropertySymbol>().FirstOrDefault(Apis.CanSeek.Has);
        var getter = inquiry.Program.BodyOf(canSeek?.GetMethod, inquiry.Cancellation);
        return getter?.SoleExpression.BooleanConstant() == false;
    }

    private static BomSink? ReaderOfMemory(this Inquiry inquiry, Value memory) =>
        inquiry.DestinationsOf(memory).Select(inquiry.ReaderAt).FirstOrDefault(sink => sink is not null);

    private static BomSink? ReaderAt(this Inquiry inquiry, Destination destination)
    {
        var use = destination.Use;
        if (destination.Sink == Sink.Decoded && use.Consumer is { } decoding)
            return SkipsBom(decoding) ? null : BomSink.String;
        if (inquiry.IsRejectingBom(use))
            return BomSink.Described;
        if (destination.Sink == Sink.Hashed)
            return BomSink.Hash;
        if (use.Call is not { } call)
            return null;
        if (!call.Is(use.IsSubject ? Apis.CopyToStream : Apis.StreamWrite))
            return BomSinks.Table.Find(call.Method);

        var target = use.IsSubject ? call.Argument(0)! : call.Instance!;
        var next = inquiry.SinkOf(use.Value.With(target));
        return next == BomSink.String ? null : next;
    }

    private static bool SkipsBom(IOperation decoding) => decoding.MindsBom() || Slice.From(decoding)?.Start is not null;
}
