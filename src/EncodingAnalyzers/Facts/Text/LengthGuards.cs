namespace EncodingAnalyzers.Facts.Text;

/// <summary>
/// Answers: is this slice taken only when its sequence is too long? A limit lets short text through whole.
/// A test that turns short text away belongs to a fixed format.
/// </summary>
internal static class LengthGuards
{
    private const int MinShortenedLength = 5;
    private const int MaxEllipsisLength = 20;
    private const int MaxLaterStatements = 4;

    public static bool IsGuardedByLength(this Inquiry inquiry, Slice slice, IOperation position, List<IOperation> terms)
    {
        if (PlacesOfCut(slice, position).SelectMany(OperationFacts.Ancestors).Any(IsGuard))
            return true;

        var earlierTests = Reachability.EarlierStatements(slice.Operation).OfType<IConditionalOperation>();
        return earlierTests.Any(early => Tests(early.Condition) && KeepsWhole(slice, early.WhenTrue));

        bool IsGuard(IOperation parent) =>
            parent switch
            {
                ILoopOperation loop => Tests(Reachability.ConditionOf(loop)) && inquiry.IsRewritten(slice, loop),
                IConditionalOperation choice => Tests(choice.Condition) && inquiry.SparesShortText(slice, choice),
                _ => false,
            };

        bool Tests(IOperation? condition)
        {
            var tests = condition?.DescendantsAndSelf().OfType<IBinaryOperation>() ?? [];
            return tests.Any(test => inquiry.ComparesLengthWithCut(test, slice, terms));
        }
    }

    /// <summary>Whether the part takes the place of the text, in its own variable or in one that held it.</summary>
    public static bool ReplacesText(this Inquiry inquiry, Slice slice)
    {
        if (slice.Sequence.Type.IsStringBuilder() && !slice.Operation.Uses(Apis.AnyToString))
            return true;

        var assignment = slice.Operation.Ancestors().OfType<ISimpleAssignmentOperation>().FirstOrDefault();
        if (assignment?.Target is not { } target || target.Variable() is not { } variable)
            return false;
        if (Shapes.HasSameShape(target, slice.Sequence))
            return true;

        var writes = inquiry.Program.AccessesAround(target).Writes(variable);
        return writes.Any(write => inquiry.AreSame(write.Assigned, slice.Sequence));
    }

    /// <summary>The slice, and the position too if another statement computes it.</summary>
    private static IOperation[] PlacesOfCut(Slice slice, IOperation position)
    {
        var cut = slice.Operation;
        var isApart = position.Root() == cut.Root() && position.EnclosingStatement() != cut.EnclosingStatement();
        return isApart ? [cut, position] : [cut];
    }

    private static bool ComparesLengthWithCut(
        this Inquiry inquiry,
        IBinaryOperation test,
        Slice slice,
        List<IOperation> terms
    )
    {
        if (test.OperatorKind is not (>= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan))
            return false;

        var sides = inquiry.Terms(test);
        if (!sides.Any(side => inquiry.AreSame(LengthOwner(side), slice.Sequence)))
            return false;

        var limits = sides.Where(side => LengthOwner(side) is null && side.IntegerConstant() is null or > 1);
        return limits.Any(limit => terms.Any(term => inquiry.AreSame(term, limit) || IsJustBelow(term, limit)));
    }

    /// <summary>As in <c>if (text.Length > 100) text[..97] + "..."</c>.</summary>
    private static bool IsJustBelow(IOperation term, IOperation limit)
    {
        var cut = term.IntegerConstant();
        return cut >= MinShortenedLength && limit.IntegerConstant() - cut is > 0 and <= MaxEllipsisLength;
    }

    /// <summary>The text in <c>text.Length</c>, <c>text?.Length</c> or <c>text?.Length ?? 0</c>.</summary>
    private static IOperation? LengthOwner(IOperation term)
    {
        var measured = term is ICoalesceOperation fallback ? fallback.Value : term;
        var owner = measured is IConditionalAccessOperation access
            ? access.WhenNotNull.AsLengthOf()
            : term.AsLengthOf();
        return owner is IConditionalAccessInstanceOperation ? BackwardSteps.ConditionalReceiver(owner) : owner;
    }

    private static bool IsRewritten(this Inquiry inquiry, Slice slice, ILoopOperation loop) =>
        inquiry.Program.AccessesAround(loop).Writes(slice.Sequence.Variable() ?? slice.Sequence.Type!).Count > 0;

    private static bool SparesShortText(this Inquiry inquiry, Slice slice, IConditionalOperation choice)
    {
        var otherBranch = slice.Operation.IsWithin(choice.WhenFalse) ? choice.WhenTrue : choice.WhenFalse;
        if (KeepsWhole(slice, otherBranch) || inquiry.ReplacesText(slice))
            return true;
        if (choice.WhenFalse is not null || !ExecutionOrder.LeavesFunction(choice.WhenTrue))
            return false;

        return LaterStatements(choice).Any(later => KeepsWhole(slice, later));
    }

    private static bool KeepsWhole(Slice slice, IOperation? path)
    {
        // Encoded text has no fixed format, so any test of its length is a limit.
        if (slice.Sequence.Type.IsBytes())
            return true;

        var variables = path?.DescendantsAndSelf().Where(part => part.Variable() is not null) ?? [];
        return variables.Any(part => Shapes.HasSameShape(part, slice.Sequence) && IsPassedOnWhole(part));
    }

    private static bool IsPassedOnWhole(IOperation text)
    {
        var use = new Use(new(text.WithConversions()));
        if (use.IsSubject && use.Call?.Is(Apis.WholeOfText) != true)
            return false;
        if (use.Consumer is IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or INameOfOperation)
            return false;
        if (text.Ancestors().Any(parent => parent is IThrowOperation))
            return false;

        return use.Consumer.AsElementAccess() is null;
    }

    private static IEnumerable<IOperation> LaterStatements(IOperation statement)
    {
        var enclosing = statement.Ancestors().Prepend(statement).TakeWhile(node => !node.IsFunction());
        return enclosing.SelectMany(NextInBlock);
    }

    private static IEnumerable<IOperation> NextInBlock(IOperation statement) =>
        statement.Parent is IBlockOperation block
            ? block.Operations.Skip(block.Operations.IndexOf(statement) + 1).Take(MaxLaterStatements)
            : [];
}
