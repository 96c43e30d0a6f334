using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

internal static class ByteQuestions
{
    /// <summary>Answers: what are these bytes? Works for arrays, spans, streams and single bytes.</summary>
    public static IReadOnlyList<ByteOrigin> BytesOf(this Inquiry inquiry, Value bytes) =>
        inquiry.Shared(nameof(BytesOf), bytes, () => new ByteTrace(inquiry).Collect(trace => trace.Follow(bytes)));

    /// <summary>What a decoding call receives, with the guards on its slice taken into account.</summary>
    public static IReadOnlyList<ByteOrigin> BytesOf(this Inquiry inquiry, Coding decoding, Frame? frame = null) =>
        decoding.Start is { } start && inquiry.Once(nameof(Reachability.IsScannedAscii), decoding.Operation, fresh => fresh.IsScannedAscii(decoding.Input, start, decoding.Length), false)
            ? [new(ByteKind.Ascii, new(decoding.Input, frame))]
            : inquiry.BytesOf(new Value(decoding.Input, frame)) is var all && Slice.From(decoding.Operation) is { } part && !inquiry.IsWhole(part)
                ? [.. all.Where(origin => origin.Kind != ByteKind.Capacity).Select(origin => origin with { Part = new(decoding.Operation, frame) })]
                : all;
}

/// <summary>Follows bytes backwards to what produced them.</summary>
internal sealed class ByteTrace(Inquiry inquiry)
{
    private readonly HashSet<Value> active = [];
    private List<ByteOrigin> found = [];

    public Inquiry Inquiry => inquiry;

    /// <summary>Runs part of the search and returns what it found, without adding that to the answer.</summary>
    public List<ByteOrigin> Collect(Action<ByteTrace> search)
    {
        var outer = found;
        found = [];
        search(this);
        (outer, found) = (found, outer);
        return outer;
    }

    public void Add(ByteKind kind, Value producer) => found.Add(new(kind, producer));

    public void Add(ByteOrigin origin) => found.Add(origin);

    public void Follow(Value value)
    {
        if (!active.Add(value)) return;
        using (var step = inquiry.Enter())
        {
            if (step.IsPastBound) Add(ByteKind.Unknown, value);
            else if (!TryRecognise(value) && !this.AddWrites(inquiry.EarlierUses(value))) FollowSources(value);
        }

        active.Remove(value);
    }

    private void FollowSources(Value value)
    {
        if (inquiry.SourcesOf(value) is not { } sources)
        {
            // A new buffer has no content of its own; what is written into it was seen on the way here.
            if (value.Operation.Member()?.Name == "Rent") Add(ByteKind.Capacity, value);
            else if (!IsAllocation(value.Operation)) Add(ByteKind.Unknown, value);
            return;
        }

        var origins = Collect(_ =>
        {
            // One store of unknown bytes settles what a member holds, and finding the others is costly.
            bool IsOpen() => !sources.AreShared || !found.Any(origin => origin.Kind is ByteKind.Unknown or ByteKind.Input);
            foreach (var source in sources.Items.TakeWhile(_ => IsOpen())) Follow(source.Value);
            foreach (var use in sources.AreShared && IsOpen() ? inquiry.UsesElsewhere(value).TakeWhile(_ => IsOpen()) : []) this.AddWrites([use]);
        });

        if (Slice.From(value.Operation) is { } part ? !inquiry.IsWhole(part) : value.Operation.Member()?.Name is "Slice" or "Skip" or "TakeWhile") origins = [.. origins.Where(origin => origin.Kind != ByteKind.Capacity).Select(origin => origin with { Part = value })];
        if (value.Operation.Member() is { Name: "GetBuffer" } getter && getter.ContainingType.IsStream()) origins.Add(new(ByteKind.Capacity, value));
        if (sources.Items is [{ ElementVia: IForEachLoopOperation, Value.Operation: var whole }] && whole.WithoutConversions().Type?.Name == "ReadOnlySequence")
        {
            origins = [new(ByteKind.StreamPiece, new(sources.Items[0].ElementVia!, value.Frame))];
        }

        // A member is read without knowing which store came last, or on which object, so it is binary only if every store is.
        if (sources.AreShared && origins.Any(origin => origin.Kind.IsBinary()))
        {
            found.AddRange(origins.All(origin => origin.Kind.IsBinary()) ? origins : [new(ByteKind.Unknown, value)]);
            return;
        }

        found.AddRange(origins.Distinct());
        if (sources.Gap != Gap.None) Add(sources.Gap == Gap.Outside ? ByteKind.Input : ByteKind.Unknown, value);
    }

    private bool TryRecognise(Value value)
    {
        var operation = value.Operation;
        if (Call.From(operation) is { Arguments.Length: >= 3 } conversion && conversion.Is(Types.Encoding, "Convert"))
        {
            Add(new(ByteKind.Text, value) { Encoding = value.With(conversion.Argument(1)!) });
        }
        else if (Coding.From(operation) is { Decodes: false } encoding)
        {
            Add(new(ByteKind.Text, value) { Encoding = value.With(encoding.Encoding), Text = value.With(encoding.Input) });
        }
        else if (KindOf(value) is { } kind)
        {
            Add(kind, value);
        }
        else
        {
            return false;
        }

        return true;
    }

    private ByteKind? KindOf(Value value)
    {
        var operation = value.Operation;
        if (operation.IntegerConstant() is { } constant) return constant is >= 0 and < 0x80 ? ByteKind.Ascii : ByteKind.Constant;
        if (inquiry.Program.Described.Says(ApiFacts.BinaryData, operation.Member() ?? operation.Variable())) return ByteKind.Described;
        if (inquiry.Program.Described.Says(ApiFacts.AsciiText, operation.Member() ?? operation.Variable())) return ByteKind.Ascii;
        if (operation is IUtf8StringOperation literal) return literal.Value.All(unit => unit < 0x80) ? ByteKind.Ascii : ByteKind.Document;
        if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.ExclusiveOr } xor) return this.KindOfXor(value.With(xor.LeftOperand), value.With(xor.RightOperand));
        if (Pieces.IsGivenToWriteOverride(operation)) return ByteKind.StreamPiece;
        if (operation.Member() is { Name: "Empty", IsStatic: true } empty && !empty.IsInSource()) return null;
        if (operation.Variable() is not null && operation.Type.IsBytes() && inquiry.IsCheckedAscii(operation)) return ByteKind.Ascii;
        if (operation.Type.IsInteger() && operation is not IConversionOperation && inquiry.UnitExcludes(operation, UnitRange.NonAscii)) return ByteKind.Ascii;
        if (ByteProducers.Table.Find(operation.Member()) is { } produced) return Producers.Refine(produced, Call.From(operation));
        return Call.From(operation) is { } call ? inquiry.KindFrom(call, value) : null;
    }

    private static bool IsAllocation(IOperation operation) =>
        operation is IArrayCreationOperation || operation.Member() is { Name: "Empty", ContainingType.Name: "Array" }
        || (operation is IObjectCreationOperation && (operation.Type.Is(Types.MemoryStream) || operation.Type.ElementType() is not null))
        || operation.Syntax is StackAllocArrayCreationExpressionSyntax;
}
