namespace EncodingAnalyzers.Facts.Text;

/// <summary>What the uses of a builder or buffer put into it.</summary>
internal static class TextWrites
{
    public static void AddWrite(this TextTrace trace, Use use)
    {
        if (use.Gap != Gap.None)
        {
            trace.Add(use.Gap == Gap.OutOfReach ? TextKind.OutOfReach : TextKind.Unknown, use.Value);
            return;
        }

        var isBuilder = use.Operation.Type.IsStringBuilder();
        if (isBuilder && use.Call is { } call)
            trace.AddBuilderCall(use, call);
        else if (!isBuilder && (use.AsElementStore()?.Value ?? use.CopiedIn()) is { } stored)
            trace.Follow(use.Value.With(stored));
        else
            trace.AddOverwrite(use);
    }

    private static void AddOverwrite(this TextTrace trace, Use buffer)
    {
        var formatted = KindFormattedInto(trace.Inquiry, buffer);
        if (formatted == TextKind.Bmp)
            trace.AddWithoutPairs(buffer.Value);
        else if (formatted is not null || buffer.MayOverwrite())
            trace.Add(formatted ?? TextKind.Unknown, buffer.Value);
    }

    private static void AddBuilderCall(this TextTrace trace, Use builder, Call call)
    {
        if (!builder.IsSubject || call.IsConstructor)
        {
            if (!call.Method.ContainingType.IsStringBuilder())
                trace.Add(TextKind.Unknown, builder.Value);
            return;
        }

        trace.FollowAll(TextParts.ContentArguments(call), builder.Value);

        // Each call in a chain returns the builder.
        if (!call.Method.ReturnType.IsStringBuilder())
            return;
        foreach (var next in ForwardTrace.From(trace.Inquiry, builder.Value.With(call.Operation), aliasesOnly: true))
            trace.AddWrite(next);
    }

    private static TextKind? KindFormattedInto(Inquiry inquiry, Use buffer) =>
        buffer.Call is { Instance: { } formatted } call && call.Is(Apis.TryFormat)
            ? inquiry.KindFormattedBy(call, buffer.Value.With(formatted))
            : null;
}
