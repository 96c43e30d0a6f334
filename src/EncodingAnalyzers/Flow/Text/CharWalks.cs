namespace EncodingAnalyzers.Flow;

/// <summary>Code that takes the chars of a text one at a time.</summary>
/// <param name="Driver">The loop, or the LINQ call, that does so.</param>
/// <param name="Text">The text.</param>
/// <param name="Index">The variable that holds the position, in a walk by index.</param>
internal sealed record CharWalk(IOperation Driver, Value Text, ISymbol? Index = null);

/// <summary>Finds the walks that a char comes from.</summary>
internal static class CharWalks
{
    /// <summary>The walks that can bring half a surrogate pair to a call or method group, and show no sign of dealing with pairs.</summary>
    public static IReadOnlyList<CharWalk> WalksThrough(this Inquiry inquiry, IOperation question)
    {
        IEnumerable<CharWalk> walks = Call.From(question) switch
        {
            null => VariableSources.IteratingCall(question) is { } each && inquiry.WalkThrough(each.Operation, new(each.Subject!)) is { } walk ? [walk] : [],
            var call when call.Argument(0) is { } text && text.Type.IsString() => call.Argument(1) is { } index && inquiry.WalkAt(new(text), index) is { } walk ? [walk] : [],
            var call => call.Argument(0) is { } unit ? inquiry.WalksOf(new(unit)) : [],
        };
        var holder = question.Ancestors().FirstOrDefault(OperationFacts.IsFunction) ?? question.Root();
        return [.. walks.Where(walk =>
            !inquiry.KnowsPairs(walk.Driver) && (question.IsWithin(walk.Driver) || !inquiry.KnowsPairs(holder)) && inquiry.TextOf(walk.Text).MayHoldPairs())];
    }

    /// <summary>The whole LINQ chain, or the outermost loop, that the walk is part of.</summary>
    public static IOperation Whole(CharWalk walk) => walk.Driver is ILoopOperation
        ? walk.Driver.EnclosingLoops().LastOrDefault(outer => walk.Index is not null && outer is not IForEachLoopOperation) ?? walk.Driver
        : walk.Driver.Ancestors().TakeWhile(parent => parent is IArgumentOperation or IConversionOperation or IInvocationOperation).LastOrDefault(IsLinq) ?? walk.Driver;

    /// <summary>The text at the start of the LINQ chain.</summary>
    public static IOperation Source(CharWalk walk)
    {
        var text = walk.Text.Operation;
        while (IsLinq(text) && text.Subject().WithoutConversions() is { } inner && inner.Type.IsText()) text = inner;
        return text;
    }

    public static IReadOnlyList<CharWalk> WalksOf(this Inquiry inquiry, Value unit)
    {
        var walks = new List<CharWalk>();
        var seen = new HashSet<Value>();
        Follow(unit);
        return walks;

        void Follow(Value next)
        {
            using var step = inquiry.Enter();
            var operation = next.Operation;
            if (step.IsPastBound || !seen.Add(next) || !operation.Type.IsChar()) return;

            // A char kept in a field has left its walk, and a guard on the way keeps surrogates out.
            if (operation.Variable() is IFieldSymbol or IPropertySymbol || inquiry.ExcludesSurrogates(operation)) return;
            if (Call.From(operation) is { } call && CharMethods.Table.Find(call.Method) == CharMethod.MapsCase)
            {
                Follow(next.With(call.Argument(0)!));
                return;
            }

            foreach (var source in inquiry.SourcesOf(next)?.Items ?? [])
            {
                if (source.ElementVia is null) Follow(source.Value);
                else if (inquiry.WalkThrough(source.ElementVia, source.Value) is { } walk) walks.Add(walk);
            }
        }
    }

    /// <summary>The walk that an element access, a foreach or a LINQ call makes over a text.</summary>
    public static CharWalk? WalkThrough(this Inquiry inquiry, IOperation via, Value text)
    {
        text = text.With(text.Operation.WithoutConversions());
        if (!text.Operation.Type.IsText()) return null;
        return via.AsElementAccess() is var (_, index) ? inquiry.WalkAt(text, index) : new(via, text);
    }

    /// <summary>The loop that moves an index over a text.</summary>
    public static CharWalk? WalkAt(this Inquiry inquiry, Value text, IOperation index)
    {
        var variables = index.DescendantsAndSelf().Select(OperationFacts.Variable).OfType<ISymbol>().ToList();
        var accesses = inquiry.Program.AccessesAround(index);
        return index.EnclosingLoops()
            .SelectMany(loop => variables.Where(variable => accesses.Writes(variable).Any(write => IsStep(write) && write.Store.IsWithin(loop)))
                .Select(variable => new CharWalk(loop, text, variable)))
            .FirstOrDefault();
    }

    /// <summary>Whether the walk tests for surrogates or decodes pairs, so that its author has dealt with them.</summary>
    public static bool KnowsPairs(this Inquiry inquiry, IOperation code) => inquiry.Program.Remember(nameof(KnowsPairs), code, () => code.DescendantsAndSelf().Any(part =>
        CharMethods.Table.Find(part.Member()) == CharMethod.KnowsPairs
        || part.IntegerConstant() is >= 0xD7FF and <= 0xE000 or 0xFFFF or 0x10000
        || part.Member() is { Name: "Surrogate", ContainingType.Name: "UnicodeCategory" }
        || (part is IInvocationOperation { TargetMethod: var helper } && helper.IsInSource() && helper.IsNamedWith("surrogate"))));

    public static bool ExcludesSurrogates(this Inquiry inquiry, IOperation unit) =>
        inquiry.UnitExcludes(unit, UnitRange.HighSurrogates) && inquiry.UnitExcludes(unit, UnitRange.LowSurrogates);

    private static bool IsLinq(IOperation operation) => operation.Member()?.ContainingType.Is("System.Linq.Enumerable") == true;

    private static bool IsStep(Write write) => write.Assigned is IIncrementOrDecrementOperation or ICompoundAssignmentOperation
        || (write.Assigned is IBinaryOperation sum && sum.LeftOperand.Variable().IsSameAs(write.Target.Variable()));
}
