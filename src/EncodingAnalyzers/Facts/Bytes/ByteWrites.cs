namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What the uses of a buffer put into it.</summary>
internal static class ByteWrites
{
    /// <summary>
    /// Adds the writes among the uses, latest first. Returns whether one of them replaced all that was there before.
    /// </summary>
    public static bool AddWrites(this ByteTrace trace, IEnumerable<Use> uses)
    {
        foreach (var use in uses)
        {
            if (use.Operation.Type.IsStream())
                trace.AddStreamWrite(use);
            else if (trace.AddBufferWrite(use))
                return true;
        }

        return false;
    }

    /// <summary>What is copied into something larger is no longer a piece or a part.</summary>
    public static void AddCollected(this ByteTrace trace, Value copied)
    {
        foreach (var origin in trace.Collect(copied))
        {
            if (origin.Kind == ByteKind.StreamPiece)
                trace.Add(ByteKind.Received, origin.Producer);
            else if (origin.Kind != ByteKind.Capacity)
                trace.Add(origin with { Part = null });
        }
    }

    private static bool AddBufferWrite(this ByteTrace trace, Use use)
    {
        if (use.AsElementStore() is { } store)
        {
            if (IsPatch(use, store))
                return false;

            trace.AddElementStore(use, store);
            return use.Operation.Type.IsBytes() && store.EnclosingLoops().Any();
        }

        if (use.CopiedIn() is { } copied)
        {
            trace.AddCollected(use.Value.With(copied));
            return false;
        }

        if (trace.TryAddFill(use))
            return true;
        if (!use.MayOverwrite())
            return false;

        var kind = use.Call is { } call && IsNative(call.Method) ? ByteKind.Native : ByteKind.Unknown;
        trace.Add(kind, use.Value.With(use.Consumer ?? use.Operation));
        return true;
    }

    /// <summary>A change at a fixed index patches a byte, as when the version bits of a UUID are set.</summary>
    private static bool IsPatch(Use buffer, IAssignmentOperation store) =>
        store.Target.AsElementAccess()?.Index.IntegerConstant() is not null
        && buffer.Operation.Type.IsBytes()
        && store is not ISimpleAssignmentOperation;

    private static void AddElementStore(this ByteTrace trace, Use buffer, IAssignmentOperation store)
    {
        var stored = buffer.Value.With(store.Value);
        switch (store)
        {
            case ISimpleAssignmentOperation when buffer.Operation.Type.Is(Types.AnyOfGenericCollections):
                trace.AddCollected(stored);
                break;
            case ISimpleAssignmentOperation:
                trace.Follow(stored);
                break;
            case ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr }:
                trace.Add(trace.KindOfXor(buffer.Value.With(store.Target), stored), buffer.Value.With(store));
                break;
            default:
                trace.Add(ByteKind.Unknown, buffer.Value);
                break;
        }
    }

    private static bool IsNative(IMethodSymbol method) =>
        method.IsExtern
        || method.MethodKind == MethodKind.DelegateInvoke
        || method.GetAttributes().Any(attribute => attribute.AttributeClass.Is(Types.LibraryImportAttribute));

    /// <summary>Returns whether the buffer is given to a call that is known to fill it.</summary>
    private static bool TryAddFill(this ByteTrace trace, Use buffer)
    {
        if (buffer is not { Call: { } call, Parameter: { } parameter })
            return false;

        var site = buffer.Value.With(call.Operation);
        if (Coding.From(call.Operation) is { Decodes: false } && parameter.Type.IsBytes())
        {
            trace.Follow(site);
            trace.AddSpareRoom(site, call.Argument(parameter.Ordinal)!);
            return true;
        }

        if (call.Instance is { } source && call.Is(Apis.ReadIntoBytes) && source.Type.IsStream())
        {
            trace.AddRead(site, call, source);
            return true;
        }

        if (trace.Inquiry.KindOfFill(site, call, parameter) is not { } kind)
            return false;

        trace.Add(kind, site);
        return true;
    }

    private static ByteKind? KindOfFill(this Inquiry inquiry, Value site, Call call, IParameterSymbol buffer)
    {
        if (ByteProducers.Table.Find(call.Method) is { } kind && call.Method.Fills(buffer))
        {
            var isComplete = kind == ByteKind.StreamPiece && inquiry.ReadsToKnownEnd(call, site);
            return isComplete ? ByteKind.Received : Producers.Refine(kind, call);
        }

        return buffer.Is(Parameters.OutputBuffer) ? inquiry.KindFrom(call, site) : null;
    }

    private static void AddRead(this ByteTrace trace, Value site, Call read, IOperation stream)
    {
        var content = trace.Collect(site.With(stream));
        var isComplete = trace.Inquiry.ReadsToKnownEnd(read, site);
        foreach (var origin in content.Where(origin => origin.Kind is not (ByteKind.Unknown or ByteKind.Input)))
        {
            var isFileOrBody = origin.Kind is ByteKind.FileContent or ByteKind.HttpContent;
            var isRecord = isComplete && isFileOrBody && !trace.Inquiry.ReadsWholeStream(read, site);
            trace.Add(isRecord ? origin with { Part = site } : origin);
        }

        trace.Add(isComplete ? ByteKind.Received : ByteKind.StreamPiece, site);
        if (read.Name.Contains(Markers.ExactReadInfix))
            trace.AddSpareRoom(site, read.Argument(0)!);
    }

    /// <summary>A pool lends more than it is asked for.</summary>
    private static void AddSpareRoom(this ByteTrace trace, Value site, IOperation buffer)
    {
        if (trace.Inquiry.IsPooled(site.With(buffer)))
            trace.Add(ByteKind.Capacity, site);
    }
}
