using System.Collections.Concurrent;

namespace EncodingAnalyzers.Code;

/// <summary>Every read and write of every variable in one member, in source order.</summary>
internal sealed class VariableAccesses
{
    private readonly Dictionary<ISymbol, List<IOperation>> reads = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, List<Write>> writes = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IOperation, ReachingWrites> reaching = new(concurrencyLevel: 1, capacity: 4);

    public VariableAccesses(IOperation root)
    {
        foreach (var operation in root.DescendantsAndSelf())
        {
            HasGoto |=
                operation.Kind == OperationKind.Branch && operation is IBranchOperation { BranchKind: BranchKind.GoTo };
            if (operation.Variable()?.OriginalDefinition is not { } variable)
                continue;

            var write = Write.To(operation);
            if (write is not null)
                Add(writes, variable, write);
            var isAlsoRead = write is null || write.IsOptional || write.Assigned == write.Store;
            if (isAlsoRead && operation is not IVariableDeclaratorOperation)
                Add(reads, variable, operation);
        }
    }

    public bool HasGoto { get; }

    public IReadOnlyList<IOperation> Reads(ISymbol variable) =>
        reads.TryGetValue(variable.OriginalDefinition, out var found) ? found : [];

    public IReadOnlyList<Write> Writes(ISymbol variable) =>
        writes.TryGetValue(variable.OriginalDefinition, out var found) ? found : [];

    /// <summary>The writes whose value a read of a variable can see.</summary>
    public ReachingWrites Reaching(IOperation read) =>
        reaching.TryGetValue(read, out var known)
            ? known
            : reaching[read] = new(read, WritesToSamePlace(read), HasGoto);

    private IReadOnlyList<Write> WritesToSamePlace(IOperation read) =>
        read is IMemberReferenceOperation member
            ? [.. Writes(member.Member).Where(write => Shapes.HasSameShape(write.Target, read))]
            : Writes(read.Variable()!);

    private static void Add<T>(Dictionary<ISymbol, List<T>> lists, ISymbol variable, T item)
    {
        if (!lists.TryGetValue(variable, out var list))
            lists[variable] = list = [];
        list.Add(item);
    }
}
