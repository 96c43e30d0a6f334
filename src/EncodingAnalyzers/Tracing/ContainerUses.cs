namespace EncodingAnalyzers.Tracing;

/// <summary>
/// What was done to an array, stream or builder before it is read; such values change without being assigned.
/// </summary>
internal static class ContainerUses
{
    private const int MaxReferences = 200;

    /// <summary>The uses earlier in the same member, latest first.</summary>
    public static IEnumerable<Use> EarlierUses(this Inquiry inquiry, Value read)
    {
        var operation = read.Operation;
        if (operation.Variable() is not { } variable || !operation.Type.IsMutableContainer())
            return [];

        var accesses = inquiry.Program.AccessesAround(operation);
        var others = accesses.Reads(variable);
        if (others.Count > MaxReferences)
            return [new(read, Gap.OutOfReach)];

        var reaching = accesses.Reaching(operation);
        var earlier = others
            .Reverse()
            .Where(IsEarlier)
            .Where(other => MaySeeSameValue(accesses.Reaching(other), reaching));
        return earlier.SelectMany(other => Enumerable.Reverse(inquiry.UsesOfAliases(read.With(other))));

        bool IsEarlier(IOperation other) =>
            other != operation
            && Shapes.HasSameShape(other, operation)
            && ExecutionOrder.MayRunBefore(other, operation);
    }

    /// <summary>The uses of a field or property in other members, which can run in any order.</summary>
    public static IEnumerable<Use> UsesElsewhere(this Inquiry inquiry, Value read)
    {
        if (read.Operation is not IMemberReferenceOperation { Member: var member })
            return [];
        if (!member.IsInSource() || !read.Operation.Type.IsMutableContainer())
            return [];
        if (inquiry.Program.UsesOf(member, inquiry.Cancellation) is not { } candidates)
            return [new(read, Gap.Unknown)];
        if (!inquiry.CanBind(candidates))
            return [new(read, Gap.OutOfReach)];

        var here = read.Operation.Root().Syntax;
        var reads = inquiry.Bind(candidates).Where(other => other.Root().Syntax != here && Write.To(other) is null);
        return reads.SelectMany(other => inquiry.UsesOfAliases(new(other)));
    }

    /// <summary>The assignment in <c>container[index] = value</c>, when that is the use.</summary>
    public static IAssignmentOperation? AsElementStore(this Use use)
    {
        if (use.Consumer is not { } element || element.AsElementAccess()?.Sequence != use.Operation)
            return null;

        return element.Parent is IAssignmentOperation store && store.Target == element ? store : null;
    }

    /// <summary>What the use copies or adds into the container, if anything.</summary>
    public static IOperation? CopiedIn(this Use use)
    {
        if (use.Call is not { } call || call.Method.IsInSource())
            return null;
        if (use.IsSubject)
            return call.Is(Apis.Adding) ? call.Arguments.LastOrDefault()?.Value : null;

        return use.Parameter.Is(Parameters.CopyTarget) && call.Is(Apis.CopyingInto) ? call.Subject : null;
    }

    /// <summary>Whether code that cannot be read may write into the buffer here.</summary>
    public static bool MayOverwrite(this Use use)
    {
        if (use.Gap != Gap.None)
            return use.Gap == Gap.OutOfReach;
        if (use.Consumer is IInvalidOperation)
            return true;
        if (use is not { Call: { } call, Parameter: { } parameter })
            return false;
        if (parameter.Type.Name.StartsWith(Markers.ReadOnlyTypePrefix, StringComparison.Ordinal))
            return false;
        if (Consumers.Table.Find(call.Method) is not null && (use.IsSubject || parameter.Ordinal == 0))
            return false;
        if (call.Method.IsInSource() || call.Method.MethodKind == MethodKind.DelegateInvoke)
            return true;
        if (parameter.Type.IsWritableView() || parameter.Type is IPointerTypeSymbol)
            return true;

        return parameter.Is(Parameters.FilledBuffer) || call.Is(Apis.ArrayOverwrite);
    }

    private static bool MaySeeSameValue(ReachingWrites first, ReachingWrites second) =>
        (first.SeesInitialValue && second.SeesInitialValue) || first.Writes.Intersect(second.Writes).Any();

    private static List<Use> UsesOfAliases(this Inquiry inquiry, Value container) =>
        ForwardTrace.From(inquiry, container, aliasesOnly: true);
}
