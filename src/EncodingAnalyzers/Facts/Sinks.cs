namespace EncodingAnalyzers.Facts;

/// <summary>Answers: what does this one use do with its value?</summary>
internal static class Sinks
{
    /// <summary>Null when the consumer is not known to be an end of the value's way.</summary>
    public static Sink? SinkAt(this Inquiry inquiry, Use use) =>
        use.Consumer switch
        {
            null => use.Gap == Gap.Outside ? Sink.Escapes : Sink.Other,
            IExpressionStatementOperation => Sink.Discarded,
            IBinaryOperation comparison when comparison.IsComparison() => Sink.Compared,
            IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation => Sink.Compared,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr } => Sink.Xored,
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr } => Sink.Xored,
            ISimpleAssignmentOperation assignment => Consumers.Table.Find(assignment.Target.Member()),
            var report when report.IsComplaint() => Sink.Complaint,
            IInvalidOperation unbound => SinkBySpelling(unbound.CalledName()),
            var joined when IsBasicAuthorization(joined) => Sink.Credential,
            var consumer => inquiry.SinkOfFilter(use) ?? Refine(Consumers.Table.Find(consumer.Member()), use),
        };

    /// <summary>A call that lacks a reference or its last argument still shows a harmless purpose.</summary>
    private static Sink? SinkBySpelling(string? method)
    {
        if (Apis.AnyParse.IsSpelled(method))
            return Sink.Parsed;

        return Apis.MeasureDrawnText.IsSpelled(method) ? Sink.Measured : null;
    }

    private static Sink? Refine(Sink? sink, Use use) =>
        sink switch
        {
            Sink.Decrypted when use.Parameter.Is(Parameters.Nonce) => Sink.Key,
            Sink.Decrypted when use.Parameter.Is(Parameters.AssociatedData) => Sink.Hashed,
            Sink.Verified when use.Parameter.Is(Parameters.Data) => Sink.Hashed,
            Sink.ReadAsGuid when !use.Operation.Type.IsBytes() => Sink.Parsed,
            _ => sink,
        };

    /// <summary>Ciphers and compression streams undo or scramble depending on how they were made.</summary>
    private static Sink? SinkOfFilter(this Inquiry inquiry, Use use)
    {
        if (inquiry.FilterOf(use) is not { } filter || Call.From(filter.Operation) is not { } made)
            return null;
        if (inquiry.KindFrom(made, filter) != ByteKind.Restored)
            return null;

        return made.Method.ContainingType.Is(Types.AnyOfCompression) ? Sink.Decompressed : Sink.Decrypted;
    }

    /// <summary>What made the stream that the value is written to, or else the call that takes the value.</summary>
    private static Value? FilterOf(this Inquiry inquiry, Use use)
    {
        if (use.Call is not { } call)
            return null;

        var writesToStream = call.Is(Apis.AnyWrite) && call.Instance?.Type.IsStream() == true;
        if (!writesToStream || use.IsSubject)
            return use.Value.With(call.Operation);

        return inquiry.OriginsOf(use.Value.With(call.Instance!)) is [var only] ? only : null;
    }

    private static bool IsBasicAuthorization(IOperation consumer) =>
        FirstPartOf(consumer).TextConstant()?.EndsWith(Markers.BasicScheme, StringComparison.OrdinalIgnoreCase) == true;

    private static IOperation? FirstPartOf(IOperation joined)
    {
        if (joined is IInterpolationOperation)
            return joined.Parent!.ChildOperations.First().ChildOperations.FirstOrDefault();

        return joined.IsConcatenation() ? joined.ChildOperations.First() : null;
    }
}
