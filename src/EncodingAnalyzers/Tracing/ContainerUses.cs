namespace EncodingAnalyzers.Tracing;

/// <summary>What was done to an array, stream or builder before it is read; such values change without being assigned.</summary>
internal static class ContainerUses
{
    private const int MaxReferences = 200;

    /// <summary>The uses earlier in the same member, latest first.</summary>
    public static IEnumerable<Use> EarlierUses(this Inquiry inquiry, Value read)
    {
        var operation = read.Operation;
        if (operation.Variable() is not { } variable || !operation.Type.IsMutableContainer()) return [];

        var accesses = inquiry.Program.AccessesAround(operation);
        var others = accesses.Reads(variable);
        if (others.Count > MaxReferences) return [new(read, Gap.OutOfReach)];

        var reaching = accesses.Reaching(operation);
        return others.Reverse()
            .Where(other => other != operation && Sameness.HasSameShape(other, operation) && ExecutionOrder.MayRunBefore(other, operation))
            .Where(other => accesses.Reaching(other) is var seen && ((seen.SeesInitialValue && reaching.SeesInitialValue) || seen.Writes.Intersect(reaching.Writes).Any()))
            .SelectMany(other => Enumerable.Reverse(ForwardTrace.From(inquiry, read.With(other), aliasesOnly: true)));
    }

    /// <summary>The uses of a field or property in other members, which can run in any order.</summary>
    public static IEnumerable<Use> UsesElsewhere(this Inquiry inquiry, Value read)
    {
        if (read.Operation is not IMemberReferenceOperation { Member: var member } || !member.IsInSource() || !read.Operation.Type.IsMutableContainer()) return [];
        if (inquiry.Program.UsesOf(member, inquiry.Cancellation) is not { } candidates) return [new(read, Gap.Unknown)];
        if (!inquiry.CanBind(candidates)) return [new(read, Gap.OutOfReach)];

        var here = read.Operation.Root().Syntax;
        return inquiry.Bind(candidates).Where(other => other.Root().Syntax != here && Write.To(other) is null).SelectMany(other => ForwardTrace.From(inquiry, new(other), aliasesOnly: true));
    }

    /// <summary>The assignment in <c>container[index] = value</c>, when that is the use.</summary>
    public static IAssignmentOperation? AsElementStore(this Use use) =>
        use.Consumer.AsElementAccess()?.Sequence == use.Operation && use.Consumer!.Parent is IAssignmentOperation store && store.Target == use.Consumer ? store : null;

    /// <summary>What the use copies or adds into the container, if anything.</summary>
    public static IOperation? CopiedIn(this Use use)
    {
        if (use.Call is not { } call || call.Method.IsInSource()) return null;
        if (use.IsSubject && call.Name is "Add" or "AddRange" or "Insert" or "InsertRange" or "Enqueue" or "Push" or "TryAdd") return call.Arguments.LastOrDefault()?.Value;
        var isTarget = use.Parameter?.Name is "destination" or "destinationArray" or "dst" or "array" or "stream";
        return isTarget && !use.IsSubject && call.Name is "Copy" or "BlockCopy" or "ConstrainedCopy" or "CopyTo" or "CopyToAsync" or "TryCopyTo" or "WriteTo" ? call.Subject : null;
    }

    /// <summary>Whether code that cannot be read may write into the buffer here.</summary>
    public static bool MayOverwrite(this Use use)
    {
        if (use.Gap != Gap.None) return use.Gap == Gap.OutOfReach;
        if (use.Consumer is IInvalidOperation) return true;
        if (use is not { Call: { } call, Parameter: { } parameter } || parameter.Type.Name.StartsWith("ReadOnly", StringComparison.Ordinal)) return false;
        if (Consumers.Table.Find(call.Method) is not null && (use.IsSubject || parameter.Ordinal == 0)) return false;
        return call.Method.IsInSource() || call.Method.MethodKind == MethodKind.DelegateInvoke || parameter.Type.IsWritableView() || parameter.Type is IPointerTypeSymbol
            || parameter.Name is "buffer" or "destination" or "output" or "outputBuffer" or "chars" || call.Is(Types.Array, "Clear", "Fill");
    }
}
