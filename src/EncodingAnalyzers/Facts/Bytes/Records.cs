namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: does this read get one whole record, rather than as many bytes as happen to have come?</summary>
internal static class Records
{
    public static bool FillsRecord(this Inquiry inquiry, Value fill, IOperation step)
    {
        if (Call.From(fill.Operation) is not { Instance: { } source } read || !read.Is(Apis.ReadIntoBytes))
            return false;

        var size = read.Argument(0) is { } buffer ? inquiry.SizeOf(fill.With(buffer)) : null;
        if (size is null)
            return false;
        if (fill.Operation.EnclosingLoops().Concat(step.EnclosingLoops()).FirstOrDefault() is { } loop)
            return size.IsWithin(loop) && (IsComputed(size) || inquiry.VariesIn(loop, size));

        // One read of a file or of memory gives all that it is asked for, and a connection gives what has come.
        var isConnection = BomSinks.OfType(source.Type) is not null || source.Type.Is(Types.Socket);
        return !isConnection && inquiry.IsSizeOfRecord(size);
    }

    /// <summary>The size that the buffer was made with.</summary>
    public static IOperation? SizeOf(this Inquiry inquiry, Value buffer)
    {
        var made = inquiry.SoleOriginOf(buffer)?.Operation;
        return made is not null && made.Member() is null ? made.ChildOperations.FirstOrDefault() : null;
    }

    private static bool IsComputed(IOperation size) =>
        size.WithoutConversions() is IBinaryOperation { ConstantValue.HasValue: false };

    private static bool VariesIn(this Inquiry inquiry, ILoopOperation loop, IOperation size)
    {
        var accesses = inquiry.Program.AccessesAround(loop);
        var terms = size.DescendantsAndSelf().OfType<ILocalReferenceOperation>();
        return terms.Any(term => accesses.Writes(term.Local).Any(write => write.Target.IsWithin(loop)));
    }

    /// <summary>Such a size is computed for the data, or is too small to be room for any text.</summary>
    private static bool IsSizeOfRecord(this Inquiry inquiry, IOperation size)
    {
        var defined = inquiry.Definition(size);
        if (defined.IntegerConstant() is { } constant)
            return constant <= Markers.MaxFieldWidth;

        return defined.Variable() is null or ILocalSymbol;
    }
}
