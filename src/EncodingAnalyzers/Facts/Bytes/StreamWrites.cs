namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What the uses of a stream put into it.</summary>
internal static class StreamWrites
{
    private const int CryptoStreamModeRead = 0;

    public static void AddStreamWrite(this ByteTrace trace, Use use)
    {
        if (use.Gap == Gap.OutOfReach || use.Consumer is IInvalidOperation)
            trace.Add(ByteKind.Unknown, use.Value);
        if (use.Call is not { } call)
            return;

        var site = use.Value.With(call.Operation);
        if (use.Parameter is not { } parameter)
        {
            if (call.Is(Apis.WriteBytes) && call.Argument(0) is { } written)
                trace.AddCollected(site.With(written));
        }
        else if (ByteProducers.Table.Find(call.Method) is { } kind)
        {
            if (trace.Inquiry.SavesOtherEncoding(call, site.Frame))
                trace.Add(ByteKind.Unknown, site);
            else if (call.Method.Fills(parameter))
                trace.Add(Producers.Refine(kind, call), site);
        }
        else if (use.CopiedIn() is { } copied)
        {
            trace.Follow(site.With(copied));
        }
        else
        {
            trace.AddOutputOfWrapper(call, site);
        }
    }

    /// <summary>What a filter or writer that is made around the stream puts into it.</summary>
    private static void AddOutputOfWrapper(this ByteTrace trace, Call wrapper, Value site)
    {
        if (trace.Inquiry.KindFrom(wrapper, site) is { } filtered)
        {
            if (!ReadsInnerStream(wrapper, filtered) || trace.CallsOn(site, Apis.AnyWrite).Any())
                trace.Add(filtered, site);
            return;
        }

        switch (TextApis.Find(wrapper.Method))
        {
            case TextApi.Writes:
                var encoding = wrapper.EncodingArgument() is { } given ? site.With(given) : null;
                trace.Add(new(ByteKind.Text, site) { Encoding = encoding });
                break;
            case TextApi.WritesBinary:
                trace.AddBinaryWriterOutput(site);
                break;
            case null:
                trace.Add(wrapper.Is(Apis.XmlWriterCreate) ? ByteKind.Document : ByteKind.Unknown, site);
                break;
        }
    }

    private static bool ReadsInnerStream(Call wrapper, ByteKind output)
    {
        if (wrapper.Argument(Parameters.Mode) is { } mode && mode.Type.Is(Types.CryptoStreamMode))
            return mode.IntegerConstant() == CryptoStreamModeRead;

        return output != ByteKind.Compressed;
    }

    private static void AddBinaryWriterOutput(this ByteTrace trace, Value writer)
    {
        foreach (var use in trace.CallsOn(writer, Apis.BinaryWrite))
        {
            var write = use.Call!;
            if (write.Argument(0) is not { } written)
                continue;

            var kind = written.Type.IsNumber() ? ByteKind.Serialized : ByteKind.Unknown;
            if (written.Type.IsBytes() || written.Type?.SpecialType == SpecialType.System_Byte)
                trace.Follow(use.Value.With(written));
            else
                trace.Add(kind, use.Value.With(write.Operation));
        }
    }

    private static IEnumerable<Use> CallsOn(this ByteTrace trace, Value target, Api methods)
    {
        var uses = ForwardTrace.From(trace.Inquiry, target, aliasesOnly: true);
        return uses.Where(use => use is { IsSubject: true, Call: { } call } && call.Is(methods));
    }
}
