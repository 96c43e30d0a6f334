namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: does this read end where the data does, rather than wherever the stream pauses?</summary>
internal static class CompleteReads
{
    /// <summary>Whether the read goes on until a buffer is full, or asks for as much as the data announced.</summary>
    public static bool ReadsToKnownEnd(this Inquiry inquiry, Call read, Value site)
    {
        var buffer = read.BufferArgument().WithoutConversions();
        if (buffer is null || read.Name.Contains(Markers.ExactReadInfix))
            return true;
        if (inquiry.ShrinksAsItFills(buffer, read) || inquiry.IsShortReadRefused(read))
            return true;

        var part = Slice.From(inquiry.Definition(buffer));
        if (IsMovingOffset(read.Argument(Parameters.Offset) ?? part?.Start))
            return true;

        var asked = read.Argument(Parameters.CountOrSize) ?? part?.Length;
        if (asked is not null && asked.AsLengthOf()?.Type.IsBytes() != true)
            return inquiry.IsAnnounced(site.With(asked));

        return inquiry.SizesOf(site.With(buffer)).Any(inquiry.IsAnnounced);
    }

    /// <summary>Whether the buffer is as long as the stream, unlike one for a record inside it.</summary>
    public static bool ReadsWholeStream(this Inquiry inquiry, Call read, Value site)
    {
        if (read.BufferArgument() is not { } buffer)
            return false;

        var lengths = inquiry.SizesOf(site.With(buffer)).SelectMany(size => inquiry.OriginsOf(size));
        return lengths.Any(length => IsStreamLength(length?.Operation));
    }

    /// <summary>The size of each array that the buffer can be.</summary>
    private static IEnumerable<Value> SizesOf(this Inquiry inquiry, Value buffer)
    {
        foreach (var origin in inquiry.OriginsOf(buffer))
        {
            if (origin is { Operation: IArrayCreationOperation { DimensionSizes: [var size] } })
                yield return origin.With(size);
        }
    }

    private static bool IsMovingOffset(IOperation? offset) =>
        offset is { ConstantValue.HasValue: false } && !offset.Uses(Apis.SegmentOffset);

    /// <summary>As in <c>while (rest.Length > 0) rest = rest[stream.Read(rest)..];</c>.</summary>
    private static bool ShrinksAsItFills(this Inquiry inquiry, IOperation buffer, Call read)
    {
        if (buffer.Variable() is not { } rest || read.Operation.EnclosingLoops().FirstOrDefault() is not { } loop)
            return false;

        var writes = inquiry.Program.AccessesAround(buffer).Writes(rest);
        return writes.Any(write => write.Store.IsWithin(loop) && IsTailOf(write.Assigned, rest));
    }

    private static bool IsTailOf(IOperation? value, ISymbol buffer) =>
        Slice.From(value.WithoutConversions()) is { Start: not null, Length: null } tail
        && tail.Sequence.Variable().IsSameAs(buffer);

    /// <summary>As in <c>if (stream.Read(record) &lt; size) return;</c>, after which the record is whole.</summary>
    private static bool IsShortReadRefused(this Inquiry inquiry, Call read) =>
        ForwardTrace.Nearby(inquiry, read.Operation).Any(count => RefusesShortRead(count, read));

    private static bool RefusesShortRead(Use count, Call read)
    {
        if (count.Consumer is not IBinaryOperation { Parent: IConditionalOperation refusal } test)
            return false;
        if (test.OperatorKind is not (BinaryOperatorKind.LessThan or BinaryOperatorKind.NotEquals))
            return false;
        if (test.LeftOperand != count.Operation || test.RightOperand.IntegerConstant() <= 1)
            return false;

        return ExecutionOrder.LeavesFunction(refusal.WhenTrue) && !IsAfterUse(refusal, read);
    }

    /// <summary>A test that comes after the buffer was used only ends the loop.</summary>
    private static bool IsAfterUse(IOperation test, Call read)
    {
        var variables = read.Argument(0)?.DescendantsAndSelf().Select(OperationFacts.Variable);
        if (variables?.FirstOrDefault(name => name is not null) is not { } buffer)
            return false;

        var readAt = read.Operation.Syntax.SpanStart;
        return Reachability
            .EarlierStatements(test)
            .Any(statement => statement.Syntax.SpanStart > readAt && statement.Mentions(buffer));
    }

    private static bool IsAnnounced(this Inquiry inquiry, Value size) =>
        inquiry.OriginsOf(size).Any(origin => ComesFromData(origin?.Operation));

    private static bool ComesFromData(IOperation? size) =>
        size switch
        {
            IInvocationOperation => !size.Uses(Apis.MinOrMax),
            IBinaryOperation { ConstantValue.HasValue: false } => size.Descendants()
                .Any(part => part.AsElementAccess() is not null || part is IInvocationOperation),
            _ => IsStreamLength(size),
        };

    private static bool IsStreamLength(IOperation? size) =>
        size is IPropertyReferenceOperation { Instance: { } owner }
        && size.Uses(Apis.LengthOfContent)
        && !owner.Type.IsBytes();
}
