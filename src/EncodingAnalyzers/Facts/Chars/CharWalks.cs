namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Finds the walks that a char comes from.</summary>
internal static class CharWalks
{
    /// <summary>The careless walks that can bring half a surrogate pair to a call or method group.</summary>
    public static IReadOnlyList<CharWalk> WalksThrough(this Inquiry inquiry, IOperation question) =>
        inquiry.Careless(inquiry.WalksInto(question).Where(walk => !walk.IsSingle), question);

    /// <summary>Where the chars come from that a call or method group is asked about.</summary>
    public static IReadOnlyList<CharWalk> WalksInto(this Inquiry inquiry, IOperation question)
    {
        if (Call.From(question) is not { } call)
            return WalksIntoMethodGroup(inquiry, question);
        if (call.Argument(0) is not { } first)
            return [];
        if (!first.Type.IsString())
            return inquiry.WalksOf(new(first));

        return call.Argument(1) is { } index ? [inquiry.WalkAt(new(first), index)] : [];
    }

    /// <summary>The walks whose text can hold pairs, and that show no care for them on the way to a place.</summary>
    public static IReadOnlyList<CharWalk> Careless(
        this Inquiry inquiry,
        IEnumerable<CharWalk> walks,
        IOperation place
    ) => [.. walks.Where(walk => IsCareless(inquiry, walk, place))];

    /// <summary>The first operation that has a fault of one kind in the same walk as a place.</summary>
    public static IOperation? FirstFault(
        this Inquiry inquiry,
        string kind,
        CharWalk walk,
        IOperation place,
        Func<IOperation, IReadOnlyList<CharWalk>> faultyWalks
    )
    {
        var scope = place.IsWithin(walk.Driver) ? Whole(walk) : place.EnclosingFunction();
        var key = (scope, Source(walk).Syntax.ToString());
        return inquiry.Program.Remember(kind, key, () => scope.Descendants().FirstOrDefault(HasFault));

        bool HasFault(IOperation other) => faultyWalks(other).Any(IsSameWalk);

        bool IsSameWalk(CharWalk other) => other.Driver == walk.Driver || inquiry.AreSame(Source(other), Source(walk));
    }

    /// <summary>The whole LINQ chain, or the outermost loop, that the walk is part of.</summary>
    public static IOperation Whole(CharWalk walk)
    {
        if (walk.Driver is not ILoopOperation)
            return ChainAfter(walk.Driver).LastOrDefault(IsLinq) ?? walk.Driver;
        if (walk.Index is null)
            return walk.Driver;

        return walk.Driver.EnclosingLoops().LastOrDefault(outer => outer is not IForEachLoopOperation) ?? walk.Driver;
    }

    /// <summary>The later calls in a chain of calls, with the arguments and conversions that link them.</summary>
    public static IEnumerable<IOperation> ChainAfter(IOperation link) =>
        link.Ancestors()
            .TakeWhile(parent => parent is IArgumentOperation or IConversionOperation or IInvocationOperation);

    /// <summary>The text at the start of the LINQ chain.</summary>
    public static IOperation Source(CharWalk walk)
    {
        var text = walk.Text.Operation;
        while (IsLinq(text) && text.Subject().WithoutConversions() is { } inner && inner.Type.IsText())
            text = inner;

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
            if (step.IsPastBound || !seen.Add(next) || !operation.Type.IsChar())
                return;

            // A char kept in a field has left its walk, and a guard on the way keeps surrogates out.
            if (operation.Variable() is IFieldSymbol or IPropertySymbol || inquiry.ExcludesSurrogates(operation))
                return;

            if (Call.From(operation) is { } call && call.Operation.MapsCase())
            {
                Follow(next.With(call.Argument(0)!));
                return;
            }

            foreach (var source in inquiry.SourcesOf(next)?.Items ?? [])
            {
                if (source.ElementVia is null)
                    Follow(source.Value);
                else if (inquiry.WalkThrough(source.ElementVia, source.Value) is { } walk)
                    walks.Add(walk);
            }
        }
    }

    /// <summary>The walk that an element access, a foreach or a LINQ call makes over a text.</summary>
    public static CharWalk? WalkThrough(this Inquiry inquiry, IOperation via, Value text)
    {
        text = text.With(text.Operation.WithoutConversions());
        if (!text.Operation.Type.IsText())
            return null;

        return via.AsElementAccess() is var (_, index) ? inquiry.WalkAt(text, index) : new(via, text);
    }

    /// <summary>The loop that moves an index over a text, or else the single char at that index.</summary>
    public static CharWalk WalkAt(this Inquiry inquiry, Value text, IOperation index)
    {
        var variables = index.DescendantsAndSelf().Select(OperationFacts.Variable).OfType<ISymbol>().ToList();
        var accesses = inquiry.Program.AccessesAround(index);
        foreach (var loop in index.EnclosingLoops())
        {
            if (variables.Find(variable => accesses.StepsIn(loop, variable).Any()) is { } counter)
                return new(loop, text, counter);
        }

        return new(index, text) { IsSingle = true };
    }

    /// <summary>The writes inside a loop that move a counter on.</summary>
    public static IEnumerable<Write> StepsIn(this VariableAccesses accesses, IOperation loop, ISymbol counter) =>
        accesses.Writes(counter).Where(write => IsStep(write) && write.Store.IsWithin(loop));

    /// <summary>A number that is divided or shifted picks digits from an alphabet, and walks nothing.</summary>
    public static bool IsStep(Write write) =>
        write.Assigned switch
        {
            IIncrementOrDecrementOperation => true,
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } =>
                true,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum => sum
                .LeftOperand.Variable()
                .IsSameAs(write.Target.Variable()),
            _ => false,
        };

    /// <summary>Whether the operation calls or names a method that maps the case of one char.</summary>
    public static bool MapsCase(this IOperation operation) =>
        CharMethods.Table.Find(operation.Member()) == CharMethod.MapsCase;

    /// <summary>Whether the operation reads the walk's counter for anything but taking an element.</summary>
    public static bool UsesPosition(this CharWalk walk, IOperation operation) =>
        operation.Variable().IsSameAs(walk.Index) && new Use(new(operation)).Consumer.AsElementAccess() is null;

    private static IReadOnlyList<CharWalk> WalksIntoMethodGroup(Inquiry inquiry, IOperation group)
    {
        if (VariableSources.IteratingCall(group) is not { } each)
            return [];

        return inquiry.WalkThrough(each.Operation, new(each.Subject!)) is { } walk ? [walk] : [];
    }

    private static bool IsCareless(Inquiry inquiry, CharWalk walk, IOperation place)
    {
        var walkingCode = walk.IsSingle ? walk.Driver.EnclosingFunction() : walk.Driver;
        if (inquiry.KnowsPairs(walkingCode, place))
            return false;
        if (!place.IsWithin(walk.Driver) && inquiry.KnowsPairs(place.EnclosingFunction(), place))
            return false;

        return inquiry.CharsOf(walk.Text).MayHoldPairs();
    }

    private static bool IsLinq(IOperation operation) => operation.Member()?.ContainingType.Is(Types.Enumerable) == true;
}
