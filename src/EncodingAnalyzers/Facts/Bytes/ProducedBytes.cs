namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>The expressions that show by themselves what their bytes are.</summary>
internal static class ProducedBytes
{
    /// <summary>Null when the bytes have to be followed further back.</summary>
    public static ByteOrigin? Recognise(this ByteTrace trace, Value value)
    {
        if (Call.From(value.Operation) is { Arguments.Length: >= 3 } conversion && conversion.Is(Apis.EncodingConvert))
            return new(ByteKind.Text, value) { Encoding = value.With(conversion.Argument(1)!) };
        if (Coding.From(value.Operation) is { Decodes: false } coding)
            return Encoded(value, coding);

        return trace.KindOf(value) is { } kind ? new(kind, value) : null;
    }

    private static ByteOrigin Encoded(Value bytes, Coding coding) =>
        new(ByteKind.Text, bytes) { Encoding = bytes.With(coding.Encoding), Text = bytes.With(coding.Input) };

    private static ByteKind? KindOf(this ByteTrace trace, Value value)
    {
        var inquiry = trace.Inquiry;
        var operation = value.Operation;
        if (operation.IntegerConstant() is { } constant)
            return constant is >= 0 and <= CodeUnits.LastAscii ? ByteKind.Ascii : ByteKind.Constant;
        if (inquiry.DescribedKind(operation.Member() ?? operation.Variable()) is { } described)
            return described;
        if (operation is IUtf8StringOperation literal)
            return literal.Value.All(unit => unit <= CodeUnits.LastAscii) ? ByteKind.Ascii : ByteKind.Document;
        if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr } xor)
            return trace.KindOfXor(value.With(xor.LeftOperand), value.With(xor.RightOperand));
        if (Pieces.IsGivenToWriteOverride(operation))
            return ByteKind.StreamPiece;
        if (IsEmpty(operation.Member()))
            return null;
        if (inquiry.IsGuardedAscii(operation))
            return ByteKind.Ascii;
        if (ByteProducers.Table.Find(operation.Member()) is { } produced)
            return Producers.Refine(produced, Call.From(operation));

        return Call.From(operation) is { } call ? inquiry.KindFrom(call, value) : null;
    }

    private static ByteKind? DescribedKind(this Inquiry inquiry, ISymbol? symbol)
    {
        if (inquiry.Program.Described.Says(ApiFacts.BinaryData, symbol))
            return ByteKind.Described;

        return inquiry.Program.Described.Says(ApiFacts.AsciiText, symbol) ? ByteKind.Ascii : null;
    }

    private static bool IsEmpty(ISymbol? member) => member.Is(Apis.AnyEmpty) && member.IsStatic && !member.IsInSource();

    private static bool IsGuardedAscii(this Inquiry inquiry, IOperation bytes)
    {
        if (bytes.Type.IsInteger())
            return bytes is not IConversionOperation && inquiry.UnitExcludes(bytes, UnitRange.NonAscii);

        return bytes.Variable() is not null && bytes.Type.IsBytes() && inquiry.IsCheckedAscii(bytes);
    }
}
