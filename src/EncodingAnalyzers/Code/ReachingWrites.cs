namespace EncodingAnalyzers.Code;

/// <summary>Walks the code backwards from a read, in execution order, to the writes that it can see.</summary>
internal sealed class ReachingWrites
{
    private const int MaxWrites = 200;
    private const int MaxNesting = 100;

    private readonly IReadOnlyList<Write> all;
    private readonly List<Write> found = [];

    public ReachingWrites(IOperation read, IReadOnlyList<Write> all, bool hasGoto)
    {
        this.all = all;
        if (all.Count > MaxWrites)
        {
            IsPastBound = true;
        }
        else if (all.Count == 0 || (all.Count == 1 && read is ILocalReferenceOperation) || hasGoto)
        {
            found.AddRange(all);
            SeesInitialValue = read is not ILocalReferenceOperation;
        }
        else
        {
            SeesInitialValue = !WalkOutwards(read) && read is not ILocalReferenceOperation;
        }

        Writes = [.. found.Distinct()];
    }

    public IReadOnlyList<Write> Writes { get; }

    /// <summary>Whether a parameter or field can still hold the value that it had on entry.</summary>
    public bool SeesInitialValue { get; }

    public bool IsPastBound { get; private set; }

    /// <summary>Returns whether every path to the read passes a write.</summary>
    private bool WalkOutwards(IOperation read)
    {
        // A function can be called at any time, so its writes are seen everywhere outside it.
        found.AddRange(all.Where(write => IsInOtherFunction(write, read)));

        for (var node = read; node.Parent is { } parent; node = parent)
        {
            if (ScanBefore(node, parent))
                return true;
        }

        return false;
    }

    private static bool IsInOtherFunction(Write write, IOperation read) =>
        write.Store.Ancestors().FirstOrDefault(OperationFacts.IsFunction) is { } function && !read.IsWithin(function);

    /// <summary>Collects the writes in the parent before the node. Returns whether they hide older ones.</summary>
    private bool ScanBefore(IOperation node, IOperation parent)
    {
        var isHandler = node is IBlockOperation && parent is ICatchClauseOperation;
        if (parent is ICatchClauseOperation or ITryOperation && !isHandler)
        {
            if (parent is ITryOperation attempt && node != attempt.Body)
                found.AddRange(WritesIn(attempt).Where(write => Ends(write) <= node.Syntax.SpanStart));

            return false;
        }

        if (parent is ILoopOperation loop)
        {
            if (RunsAfterBody(loop, node) && Scan(loop.Body, 0))
                return true;
            if (ExecutionOrder.Repeats(loop, node) && ScanLoopEntry(loop, node))
                return true;
        }

        // A lambda can run after any later write, and a local function after any write at all.
        if (parent is ILocalFunctionOperation)
            found.AddRange(all);
        else if (parent is IAnonymousFunctionOperation)
            found.AddRange(all.Where(write => Ends(write) > parent.Syntax.SpanStart));

        return ScanSequence(EarlierSiblings(parent, node), 0);
    }

    private static bool RunsAfterBody(ILoopOperation loop, IOperation node) =>
        loop switch
        {
            IForLoopOperation counted => counted.AtLoopBottom.Contains(node),
            IWhileLoopOperation { ConditionIsTop: false } doWhile => node == doWhile.Condition,
            _ => false,
        };

    private bool ScanLoopEntry(ILoopOperation loop, IOperation node)
    {
        var eachPass = loop switch
        {
            IForEachLoopOperation each => each.LoopControlVariable,
            IWhileLoopOperation { ConditionIsTop: true } test => test.Condition,
            IForLoopOperation counted => counted.Condition,
            _ => null,
        };
        if (eachPass != node && eachPass is not null && Scan(eachPass, 0))
            return true;

        // What the previous pass left behind. A variable declared in the body starts afresh.
        var startsAfresh = all.Any(write =>
            write.Target is IVariableDeclaratorOperation && write.Target.IsWithin(loop.Body)
        );
        if (!startsAfresh)
            Scan(loop.Body, 0);
        if (loop is IForLoopOperation { AtLoopBottom: var steps })
            ScanSequence(steps.Reverse(), 0);
        return false;
    }

    private IEnumerable<IOperation> EarlierSiblings(IOperation parent, IOperation node) =>
        parent switch
        {
            IConditionalOperation choice => node == choice.Condition ? [] : [choice.Condition],
            ISwitchOperation choice => node == choice.Value ? [] : [choice.Value],
            ISwitchExpressionOperation choice => node == choice.Value ? [] : [choice.Value],
            IForLoopOperation loop => loop.Before.TakeWhile(start => start != node).Reverse(),
            IForEachLoopOperation loop => node == loop.Collection ? [] : [loop.Collection],
            IWhileLoopOperation => [],
            _ => ChildrenWithWrites(parent)
                .Where(child => child != node && child.Syntax.Span.End <= node.Syntax.SpanStart),
        };

    /// <summary>Collects the writes that are live at the node's end. Returns whether they hide older ones.</summary>
    private bool Scan(IOperation? node, int nesting)
    {
        if (node is null || node.IsFunction())
            return false;
        if (nesting > MaxNesting)
            return IsPastBound = true;
        if (ExecutionOrder.LeavesFunction(node))
            return true;
        if (!HoldsWrite(node))
            return false;

        var own = all.Where(write => write.Store == node).ToList();
        found.AddRange(own);
        if (own.Any(write => !write.IsOptional))
            return true;

        return ScanChildren(node, nesting + 1);
    }

    private bool ScanChildren(IOperation node, int nesting)
    {
        switch (node)
        {
            case IConditionalOperation choice:
                var bothWrite = Scan(choice.WhenTrue, nesting) & Scan(choice.WhenFalse, nesting);
                return bothWrite || Scan(choice.Condition, nesting);
            case ISwitchOperation choice:
                var allWrite = ScanEach(choice.Cases, nesting) && choice.Cases.Any(OperationFacts.IsDefault);
                return allWrite || Scan(choice.Value, nesting);
            case ITryOperation attempt:
                return Scan(attempt.Finally, nesting) || ScanEach([attempt.Body, .. attempt.Catches], nesting);
            case ILoopOperation or ISwitchExpressionOperation or ICoalesceOperation or IConditionalAccessOperation:
            case IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
            }:
                ScanEach(ChildrenWithWrites(node), nesting);
                return false;
            default:
                return ScanSequence(ChildrenWithWrites(node), nesting);
        }
    }

    private bool ScanSequence(IEnumerable<IOperation> lastFirst, int nesting) =>
        lastFirst.Any(node => Scan(node, nesting));

    private bool ScanEach(IEnumerable<IOperation> branches, int nesting) =>
        branches.Aggregate(true, (covered, branch) => Scan(branch, nesting) && covered);

    private bool HoldsWrite(IOperation node)
    {
        for (var at = 0; at < all.Count; at++)
        {
            if (all[at].Store.IsWithin(node))
                return true;
        }

        return false;
    }

    /// <summary>The last one comes first.</summary>
    private IEnumerable<IOperation> ChildrenWithWrites(IOperation parent)
    {
        if (!HoldsWrite(parent))
            return [];

        var children = WritesIn(parent).Select(write => ExecutionOrder.ChildHolding(parent, write.Store));
        return children.OfType<IOperation>().Distinct().OrderByDescending(child => child.Syntax.SpanStart);
    }

    private IEnumerable<Write> WritesIn(IOperation node) => all.Where(write => write.Store.IsWithin(node));

    private static int Ends(Write write) => write.Store.Syntax.Span.End;
}
