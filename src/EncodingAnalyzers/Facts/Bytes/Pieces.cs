namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>One of several pieces of a stream, as it reaches a decoding.</summary>
/// <param name="Read">The read, the loop over segments, or the parameter that the piece comes from.</param>
/// <param name="Loop">The loop that gets one piece a pass; null when the pieces come in separate calls.</param>
internal sealed record Piece(IOperation Read, ILoopOperation? Loop)
{
    /// <summary>The call through which the read was reached, if it is in a helper.</summary>
    public Frame? Frame { get; init; }
}

/// <summary>Answers: can these bytes start or end in the middle of a character, because a stream handed them over as they came?</summary>
internal static class Pieces
{
    /// <summary>Null for a whole record, a slice at a delimiter, a datagram, and a single read with nothing after it.</summary>
    public static Piece? PieceAmong(this Inquiry inquiry, IEnumerable<ByteOrigin> origins)
    {
        foreach (var origin in origins.Where(origin => origin.Kind == ByteKind.StreamPiece))
        {
            var read = origin.Producer.Operation;
            if ((origin.Part is { } part && !inquiry.EndsWithRead(part, read)) || inquiry.KeepsMessagesWhole(read)) continue;

            var loop = read as ILoopOperation ?? read.EnclosingLoops().FirstOrDefault(outer => !inquiry.OpensStream(outer, read)) ?? LoopAfterFirstRead(read);
            if (loop is not null || inquiry.IsCalledForEachPiece(read)) return new(read, loop) { Frame = origin.Producer.Frame };
        }

        return null;
    }

    /// <summary>Whether a number is the count that the read gave.</summary>
    public static bool IsCountOf(this Inquiry inquiry, Value number, IOperation read) =>
        number.Operation.WithoutConversions() is IPropertyReferenceOperation { Property.Name: "Count" or "BytesTransferred", Instance: { } result } && !result.Type.IsBytes()
        || inquiry.OriginsOf(number).Any(origin => origin is null
            ? IsGivenToWriteOverride(read) && number.Operation.WithoutConversions() is IParameterReferenceOperation
            : origin.Operation.Member()?.Name is "Read" or "ReadAsync" or "ReadAtLeast" or "ReadAtLeastAsync" or "Receive" or "ReceiveAsync" or "EndRead" or "EndReceive" or "Count" or "BytesTransferred");

    public static bool IsGivenToWriteOverride(IOperation operation) =>
        operation is IParameterReferenceOperation { Parameter: { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsOverride: true, Name: "Write" or "WriteAsync" } write } } && write.ContainingType.IsStream();

    /// <summary>Whether the read goes on until a buffer is full, or asks for just as many bytes as the data itself announced.</summary>
    public static bool ReadsToKnownEnd(this Inquiry inquiry, Call read, Value site)
    {
        var buffer = read.Argument(parameter => parameter.Type.IsBytes()).WithoutConversions();
        if (buffer is null || read.Name.Contains("Exactly")) return true;

        if (inquiry.ShrinksAsItFills(buffer, read) || inquiry.IsShortReadRefused(read)) return true;

        var part = Slice.From(inquiry.Definition(buffer));
        if ((read.Argument("offset") ?? part?.Start) is { ConstantValue.HasValue: false } offset && offset.Member()?.Name != "Offset") return true;

        var asked = read.Argument(parameter => parameter.Name is "count" or "size") ?? part?.Length;
        if (asked is not null && asked.AsLengthOf()?.Type.IsBytes() != true) return inquiry.IsAnnounced(site.With(asked));
        return inquiry.OriginsOf(site.With(buffer)).Any(origin => origin is { Operation: IArrayCreationOperation { DimensionSizes: [var size] } } made && inquiry.IsAnnounced(made.With(size)));
    }

    /// <summary>Whether the buffer is as long as the stream, unlike one for a record inside it.</summary>
    public static bool ReadsWholeStream(this Inquiry inquiry, Call read, Value site) => read.Argument(parameter => parameter.Type.IsBytes()) is { } buffer
        && inquiry.OriginsOf(site.With(buffer)).Any(origin => origin is { Operation: IArrayCreationOperation { DimensionSizes: [var size] } }
            && inquiry.OriginsOf(origin.With(size)).Any(length => IsStreamLength(length?.Operation)));

    public static bool IsPooled(this Inquiry inquiry, Value buffer) => inquiry.OriginsOf(buffer).Any(origin => origin?.Operation.Member()?.Name == "Rent");

    /// <summary>As in <c>while (rest.Length > 0) rest = rest[stream.Read(rest)..];</c>.</summary>
    private static bool ShrinksAsItFills(this Inquiry inquiry, IOperation buffer, Call read) => buffer.Variable() is { } rest && read.Operation.EnclosingLoops().FirstOrDefault() is { } loop
        && inquiry.Program.AccessesAround(buffer).Writes(rest).Any(write => write.Store.IsWithin(loop) && Slice.From(write.Assigned.WithoutConversions()) is { Start: not null, Length: null } tail && tail.Sequence.Variable().IsSameAs(rest));

    /// <summary>As in <c>if (stream.Read(record) &lt; size) return;</c>, after which the record is whole.</summary>
    private static bool IsShortReadRefused(this Inquiry inquiry, Call read) => ForwardTrace.Nearby(inquiry, read.Operation).Any(count =>
        count.Consumer is IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan or BinaryOperatorKind.NotEquals, Parent: IConditionalOperation refusal } test
        && test.LeftOperand == count.Operation && test.RightOperand.IntegerConstant() is null or > 1 && ExecutionOrder.LeavesFunction(refusal.WhenTrue) && !IsAfterUse(refusal, read));

    /// <summary>A test that comes after the buffer was used only ends the loop.</summary>
    private static bool IsAfterUse(IOperation test, Call read) => read.Argument(0)?.DescendantsAndSelf().Select(OperationFacts.Variable).FirstOrDefault(name => name is not null) is { } buffer
        && Reachability.EarlierStatements(test).Any(statement => statement.Syntax.SpanStart > read.Operation.Syntax.SpanStart && statement.Mentions(buffer));

    private static bool IsAnnounced(this Inquiry inquiry, Value size) => inquiry.OriginsOf(size).Any(origin => origin?.Operation switch
    {
        IInvocationOperation { TargetMethod.Name: not ("Min" or "Max") } => true,
        IPropertyReferenceOperation length => IsStreamLength(length),
        IBinaryOperation { ConstantValue.HasValue: false } computed => computed.Descendants().Any(part => part.AsElementAccess() is not null || part is IInvocationOperation),
        _ => false,
    });

    private static bool IsStreamLength(IOperation? size) =>
        size is IPropertyReferenceOperation { Property.Name: "Length" or "ContentLength" or "ContentLength64", Instance.Type: var owner } && !owner.IsBytes();

    /// <summary>Whether a slice runs to the end of what the read gave, at least on some path.</summary>
    private static bool EndsWithRead(this Inquiry inquiry, Value part, IOperation read) =>
        Slice.From(part.Operation) is { } slice && (slice.Length ?? slice.End) is { } length && inquiry.Terms(length) is var terms
        && (!Limits.IsFound(terms) || inquiry.Definition(length).DescendantsAndSelf().Any(term => term is IConditionalOperation))
        && terms.Any(term => inquiry.IsCountOf(part.With(term), read));

    /// <summary>A datagram is whole. So is a WebSocket message that is refused, or gathered in a branch of its own, unless it came in one frame.</summary>
    private static bool KeepsMessagesWhole(this Inquiry inquiry, IOperation read)
    {
        var code = read.PartsOfMember();
        if (read.Subject() is { Type.Name: "Socket" } socket)
        {
            return inquiry.OriginsOf(new(socket)).Any(origin => origin?.Operation.Descendants().Any(part => part.Member()?.Name is "Dgram" or "Udp") == true)
                || socket.Variable().IsNamedWith("udp", "datagram");
        }

        return code.Any(part => part.Member()?.Name is "EndOfMessage" or "IsMessageComplete"
            && part.Ancestors().OfType<IConditionalOperation>().FirstOrDefault() is { } test && part.IsWithin(test.Condition)
            && (part.Parent is IUnaryOperation ? test.WhenTrue : test.WhenFalse) is { } unfinished && (ExecutionOrder.LeavesFunction(unfinished)
                || (test.WhenFalse is not null && !read.IsWithin(unfinished) && unfinished.Descendants().Any(again => again.Member().IsSameAs(read.Member())))));
    }

    /// <summary>As in <c>n = Read(); while (n > 0) { ...; n = Read(); }</c>.</summary>
    private static ILoopOperation? LoopAfterFirstRead(IOperation read) => read.PartsOfFunction().OfType<ILoopOperation>().FirstOrDefault(loop =>
        loop.Syntax.SpanStart > read.Syntax.SpanStart && loop.Descendants().Any(again => again is IInvocationOperation && again.Member().IsSameAs(read.Member())
            && again.Subject() is { } stream && read.Subject() is { } first && Sameness.HasSameShape(stream, first)
            && Call.From(again)!.Argument(0) is { } buffer && Sameness.HasSameShape(buffer, Call.From(read)!.Argument(0)!)));

    /// <summary>A loop that opens a new stream on each pass reads each only once.</summary>
    private static bool OpensStream(this Inquiry inquiry, ILoopOperation loop, IOperation read) => read.Subject().WithoutConversions() is ILocalReferenceOperation stream
        && inquiry.Program.AccessesAround(read).Writes(stream.Local).All(write => write.Target.IsWithin(loop) && read.Member()?.Name != "Buffer");

    private static bool IsCalledForEachPiece(this Inquiry inquiry, IOperation read) =>
        IsGivenToWriteOverride(read) || read.Member()?.Name is "BeginRead" or "BeginReceive" or "Buffer" or "MemoryBuffer"
        || (read.Subject() is { } source && source.Variable() is IFieldSymbol or IPropertySymbol && source.Member()!.IsInSource() && (source as IMemberReferenceOperation)?.Instance is null or IInstanceReferenceOperation)
        || (read.Subject().WithoutConversions() is IParameterReferenceOperation stream && read.EnclosingSymbol() is IMethodSymbol method
            && inquiry.Program.ReferencesTo(method, inquiry.Cancellation)?.Any(call => call.EnclosingLoops().Any(loop =>
                Call.From(call)?.Argument(stream.Parameter.Ordinal).WithoutConversions().Variable() is { } given && !inquiry.Program.AccessesAround(call).Writes(given).Any(write => write.Target.IsWithin(loop)))) == true);
}
