namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What the uses of a buffer or stream put into it.</summary>
internal static class ByteWrites
{
    /// <summary>Adds the writes among the uses, latest first. Returns whether one of them replaced all that was there before.</summary>
    public static bool AddWrites(this ByteTrace trace, IEnumerable<Use> uses)
    {
        foreach (var use in uses)
        {
            if (use.Operation.Type.IsStream()) trace.AddStreamWrite(use);
            else if (trace.AddBufferWrite(use)) return true;
        }

        return false;
    }

    private static bool AddBufferWrite(this ByteTrace trace, Use use)
    {
        if (use.AsElementStore() is { } store)
        {
            // A store at a fixed index patches a byte, as when the version bits of a UUID are set.
            if (store.Target.AsElementAccess()?.Index.IntegerConstant() is not null && use.Operation.Type.IsBytes() && store is not ISimpleAssignmentOperation) return false;
            if (store is ISimpleAssignmentOperation && use.Operation.Type.Is(Types.AnyOfGenericCollections)) trace.AddCollected(use.Value.With(store.Value));
            else if (store is ISimpleAssignmentOperation) trace.Follow(use.Value.With(store.Value));
            else if (store is ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr }) trace.Add(trace.KindOfXor(use.Value.With(store.Target), use.Value.With(store.Value)), use.Value.With(store));
            else trace.Add(ByteKind.Unknown, use.Value);
            return use.Operation.Type.IsBytes() && store.EnclosingLoops().Any();
        }

        if (use.CopiedIn() is { } copied)
        {
            trace.AddCollected(use.Value.With(copied));
            return false;
        }

        if (use is { Call: { } call, Parameter: { } parameter } && trace.TryAddFill(use.Value.With(call.Operation), call, parameter)) return true;
        if (!use.MayOverwrite()) return false;
        trace.Add(use.Call?.Method is { IsExtern: true } or { MethodKind: MethodKind.DelegateInvoke } || IsImported(use.Call?.Method) ? ByteKind.Native : ByteKind.Unknown, use.Value.With(use.Consumer ?? use.Operation));
        return true;
    }

    private static bool IsImported(IMethodSymbol? method) => method?.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "LibraryImportAttribute") == true;

    /// <summary>What is copied into something larger is no longer a piece or a part.</summary>
    private static void AddCollected(this ByteTrace trace, Value copied)
    {
        foreach (var origin in trace.Collect(_ => trace.Follow(copied)).Where(origin => origin.Kind != ByteKind.Capacity))
        {
            trace.Add(origin.Kind == ByteKind.StreamPiece ? new(ByteKind.Received, origin.Producer) : origin with { Part = null });
        }
    }

    private static bool TryAddFill(this ByteTrace trace, Value site, Call call, IParameterSymbol parameter)
    {
        if (Coding.From(call.Operation) is { Decodes: false } && parameter.Type.IsBytes())
        {
            trace.Follow(site);
            if (trace.Inquiry.IsPooled(site.With(call.Argument(parameter.Ordinal)!))) trace.Add(ByteKind.Capacity, site);
        }
        else if (call.Instance is { } source && call.Name is "Read" or "ReadAsync" or "BeginRead" or "ReadExactly" or "ReadExactlyAsync" or "ReadAtLeast" or "ReadAtLeastAsync" && source.Type.IsStream())
        {
            var content = trace.Collect(_ => trace.Follow(site.With(source)));
            var isComplete = trace.Inquiry.ReadsToKnownEnd(call, site);
            foreach (var origin in content.Where(origin => origin.Kind is not (ByteKind.Unknown or ByteKind.Input)))
            {
                var isRecord = isComplete && origin.Kind is ByteKind.FileContent or ByteKind.HttpContent && !trace.Inquiry.ReadsWholeStream(call, site);
                trace.Add(isRecord ? origin with { Part = site } : origin);
            }

            trace.Add(isComplete ? ByteKind.Received : ByteKind.StreamPiece, site);
            if (call.Name.Contains("Exactly") && trace.Inquiry.IsPooled(site.With(call.Argument(0)!))) trace.Add(ByteKind.Capacity, site);
        }
        else if (ByteProducers.Table.Find(call.Method) is { } kind && call.Method.Fills(parameter))
        {
            trace.Add(kind == ByteKind.StreamPiece && trace.Inquiry.ReadsToKnownEnd(call, site) ? ByteKind.Received : Producers.Refine(kind, call), site);
        }
        else if (parameter.Name == "outputBuffer" && trace.Inquiry.KindFrom(call, site) is { } transformed)
        {
            trace.Add(transformed, site);
        }
        else
        {
            return false;
        }

        return true;
    }

    private static void AddStreamWrite(this ByteTrace trace, Use use)
    {
        if (use.Gap == Gap.OutOfReach || use.Consumer is IInvalidOperation) trace.Add(ByteKind.Unknown, use.Value);
        if (use.Call is not { } call) return;

        var site = use.Value.With(call.Operation);
        if (use.Parameter is not { } parameter)
        {
            if (call.Name is "Write" or "WriteAsync" or "WriteByte" && call.Argument(0) is { } written) trace.AddCollected(site.With(written));
        }
        else if (ByteProducers.Table.Find(call.Method) is { } kind)
        {
            if (call.Method.Fills(parameter)) trace.Add(Producers.Refine(kind, call), site);
        }
        else if (use.CopiedIn() is { } copied)
        {
            trace.Follow(site.With(copied));
        }
        else if (trace.Inquiry.KindFrom(call, site) is { } filtered)
        {
            if (!ReadsInnerStream(call, filtered) || trace.IsWrittenTo(site)) trace.Add(filtered, site);
        }
        else if (TextApis.Find(call.Method) is { } api)
        {
            if (api == TextApi.Writes) trace.Add(new(ByteKind.Text, site) { Encoding = call.EncodingArgument() is { } encoding ? site.With(encoding) : null });
            if (api == TextApi.WritesBinary) trace.AddBinaryWriterOutput(site);
        }
        else
        {
            trace.Add(call.Is(Types.XmlWriter, "Create") ? ByteKind.Document : ByteKind.Unknown, site);
        }
    }

    private static bool ReadsInnerStream(Call wrapper, ByteKind output) =>
        wrapper.Argument("mode") is { Type.Name: "CryptoStreamMode" } mode ? mode.IntegerConstant() == 0 : output != ByteKind.Compressed;

    private static bool IsWrittenTo(this ByteTrace trace, Value stream) =>
        ForwardTrace.From(trace.Inquiry, stream, aliasesOnly: true).Any(use => use is { IsSubject: true, Call.Name: "Write" or "WriteAsync" });

    private static void AddBinaryWriterOutput(this ByteTrace trace, Value writer)
    {
        foreach (var use in ForwardTrace.From(trace.Inquiry, writer, aliasesOnly: true))
        {
            if (use is not { IsSubject: true, Call: { Name: "Write" } call } || call.Argument(0) is not { } written) continue;
            if (written.Type.IsBytes() || written.Type?.SpecialType == SpecialType.System_Byte) trace.Follow(use.Value.With(written));
            else trace.Add(written.Type.IsNumber() ? ByteKind.Serialized : ByteKind.Unknown, use.Value.With(call.Operation));
        }
    }
}
