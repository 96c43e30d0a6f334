using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Follows bytes backwards to what produced them.</summary>
internal sealed class ByteTrace(Inquiry inquiry)
{
    private readonly HashSet<Value> active = [];
    private List<ByteOrigin> found = [];

    public Inquiry Inquiry => inquiry;

    /// <summary>Follows some bytes and returns what they are, without adding that to the answer.</summary>
    public List<ByteOrigin> Collect(Value bytes) => Collect(() => Follow(bytes));

    public void Add(ByteKind kind, Value producer) => found.Add(new(kind, producer));

    public void Add(ByteOrigin origin) => found.Add(origin);

    public void Follow(Value value)
    {
        if (!active.Add(value))
            return;

        using var step = inquiry.Enter();
        if (step.IsPastBound)
            Add(ByteKind.Unknown, value);
        else if (this.Recognise(value) is { } origin)
            Add(origin);
        else if (!this.AddWrites(inquiry.EarlierUses(value)))
            FollowSources(value);

        active.Remove(value);
    }

    private List<ByteOrigin> Collect(Action search)
    {
        var outer = found;
        found = [];
        search();

        var collected = found;
        found = outer;
        return collected;
    }

    private void FollowSources(Value value)
    {
        if (inquiry.SourcesOf(value) is not { } sources)
        {
            // A new buffer has no content of its own; what is written into it was seen on the way here.
            if (value.Operation.Uses(Apis.PoolRent))
                Add(ByteKind.Capacity, value);
            else if (!IsAllocation(value.Operation))
                Add(ByteKind.Unknown, value);
            return;
        }

        var origins = AsSeenThrough(value, sources, Collect(() => FollowEach(value, sources)));

        // A member is read without knowing which store came last, or on which object,
        // so it is binary only if every store is.
        if (sources.AreShared && origins.Any(origin => origin.Kind.IsBinary()))
        {
            found.AddRange(origins.All(origin => origin.Kind.IsBinary()) ? origins : [new(ByteKind.Unknown, value)]);
            return;
        }

        found.AddRange(origins.Distinct());
        if (sources.Gap != Gap.None)
            Add(sources.Gap == Gap.Outside ? ByteKind.Input : ByteKind.Unknown, value);
    }

    private void FollowEach(Value value, Sources sources)
    {
        foreach (var source in sources.Items.TakeWhile(_ => IsOpen()))
            Follow(source.Value);

        if (!sources.AreShared || !IsOpen())
            return;
        foreach (var use in inquiry.UsesElsewhere(value).TakeWhile(_ => IsOpen()))
            this.AddWrites([use]);

        // One store of unknown bytes settles what a member holds, and finding the others is costly.
        bool IsOpen() => !sources.AreShared || !found.Any(origin => origin.Kind is ByteKind.Unknown or ByteKind.Input);
    }

    /// <summary>A view can give a part of its source, the spare room after it, or one segment at a time.</summary>
    private List<ByteOrigin> AsSeenThrough(Value view, Sources sources, List<ByteOrigin> origins)
    {
        if (LoopOverSegments(sources) is { } loop)
            return [new(ByteKind.StreamPiece, view.With(loop))];
        if (TakesPart(view.Operation))
            origins = origins.CutBy(view);
        if (view.Operation.Member() is { } getter && getter.Is(Apis.GetBuffer) && getter.ContainingType.IsStream())
            origins.Add(new(ByteKind.Capacity, view));

        return origins;
    }

    private bool TakesPart(IOperation view) =>
        Slice.From(view) is { } slice ? !inquiry.IsWhole(slice) : view.Uses(Apis.DropElements);

    private static IOperation? LoopOverSegments(Sources sources)
    {
        if (sources.Items is not [{ ElementVia: IForEachLoopOperation loop, Value: var whole }])
            return null;

        return whole.Operation.WithoutConversions().Type.Is(Types.ReadOnlySequence) ? loop : null;
    }

    private static bool IsAllocation(IOperation operation) =>
        operation switch
        {
            IArrayCreationOperation => true,
            IObjectCreationOperation { Type: var type } when type.Is(Types.MemoryStream) => true,
            IObjectCreationOperation { Type: var type } when type.ElementType() is not null => true,
            _ => operation.Uses(Apis.ArrayEmpty) || operation.Syntax is StackAllocArrayCreationExpressionSyntax,
        };
}
