namespace EncodingAnalyzers.Code;

/// <summary>Which operation of one member can run before which.</summary>
internal static class ExecutionOrder
{
    public static bool MayRunBefore(IOperation first, IOperation second)
    {
        var branch = first;
        while (branch.Parent is { } parent && !Encloses(parent, second))
        {
            if (parent.IsFunction())
                return true;
            branch = parent;
            if (branch is IBlockOperation && LeavesFunction(branch))
                return false;
        }

        if (branch.Parent is not { } common)
            return false;
        if (second.Ancestors().TakeWhile(ancestor => ancestor != common).Any(OperationFacts.IsFunction))
            return true;
        return branch.Syntax.Span.End <= second.Syntax.SpanStart && !AreAlternatives(common, branch);
    }

    /// <summary>Whether the statement ends in a return or throw, so that nothing after it runs.</summary>
    public static bool LeavesFunction(IOperation statement) =>
        LastStatement(statement) is IThrowOperation or IReturnOperation { Kind: not OperationKind.YieldReturn };

    /// <summary>Whether this child of a loop runs on every pass, unlike the loop's initializer or collection.</summary>
    public static bool Repeats(ILoopOperation loop, IOperation child) =>
        loop switch
        {
            IForLoopOperation counted => !counted.Before.Contains(child),
            IForEachLoopOperation each => child != each.Collection,
            _ => true,
        };

    public static IOperation? ChildHolding(IOperation parent, IOperation descendant)
    {
        var child = descendant;
        while (child is not null && child.Parent != parent)
            child = child.Parent;
        return child;
    }

    private static bool Encloses(IOperation outer, IOperation inner) =>
        outer.Syntax.Span.Contains(inner.Syntax.Span) && inner.Parent?.IsWithin(outer) == true;

    private static IOperation LastStatement(IOperation statement) =>
        statement switch
        {
            IBlockOperation { Operations: [.., var last] } => last,
            ISwitchCaseOperation { Body: [.., var last] } => last,
            ICatchClauseOperation clause => LastStatement(clause.Handler),
            _ => statement,
        };

    private static bool AreAlternatives(IOperation common, IOperation branch) =>
        common is IConditionalOperation choice
            ? branch != choice.Condition
            : branch is ISwitchCaseOperation or ISwitchExpressionArmOperation;
}
