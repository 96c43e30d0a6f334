namespace EncodingAnalyzers.Facts.Chars;

/// <summary>Recognises the code that makes a text out of chars.</summary>
internal static class CharOutputs
{
    /// <summary>How many blocks and conditions deep a statement still counts as a loop's own.</summary>
    public const int MaxNesting = 3;

    private const int MaxReads = 50;

    /// <summary>Whether a sequence of chars is made into a string, or, if asked, compared with one.</summary>
    public static bool BecomesText(this Inquiry inquiry, Value chars, bool orIsCompared = false)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound)
            return false;
        if (chars.Operation.Type.IsString())
            return true;

        return ForwardTrace.From(inquiry, chars).Any(use => MakesText(inquiry, use, orIsCompared));
    }

    /// <summary>The same for a buffer that is changed in place.</summary>
    public static bool LaterBecomesText(this Inquiry inquiry, IOperation buffer)
    {
        while (ViewedBy(buffer) is { } viewed)
            buffer = viewed;

        if (buffer.Variable() is not { } variable)
            return false;

        var reads = inquiry.Program.AccessesAround(buffer).Reads(variable).Take(MaxReads);
        var laterReads = reads.Where(read => read != buffer && ExecutionOrder.MayRunBefore(buffer, read));
        return laterReads.Any(read => inquiry.BecomesText(new(read)) || IsBuiltIntoString(read));
    }

    /// <summary>The expressions that a loop's body runs itself, at once or when a condition holds.</summary>
    public static IEnumerable<IOperation> OwnStatements(IOperation? statement, int nesting = 0)
    {
        if (nesting > MaxNesting)
            return [];

        return statement switch
        {
            IExpressionStatementOperation expression => [expression.Operation],
            IBlockOperation block => block.Operations.SelectMany(inner => OwnStatements(inner, nesting + 1)),
            IConditionalOperation choice => OwnStatements(choice.WhenTrue, nesting + 1),
            _ => [],
        };
    }

    /// <summary>The char that a statement adds to a text, and whether it goes in front.</summary>
    public static (IOperation? Unit, bool Prepends) Of(IOperation statement)
    {
        var (added, prepends) = Addition(statement);
        var unit = added.WithoutConversions();
        if (unit is IInvocationOperation { Instance: { } owner } && unit.Uses(Apis.AnyToString))
            unit = owner;

        return (unit?.Type.IsChar() == true ? unit : null, prepends);
    }

    private static (IOperation? Added, bool Prepends) Addition(IOperation statement)
    {
        switch (statement)
        {
            case ICompoundAssignmentOperation append when append.IsConcatenation():
                return (append.Value, false);

            case ISimpleAssignmentOperation { Value: IBinaryOperation sum } store when sum.IsConcatenation():
                if (Shapes.HasSameShape(sum.RightOperand, store.Target))
                    return (sum.LeftOperand, true);
                return (Shapes.HasSameShape(sum.LeftOperand, store.Target) ? sum.RightOperand : null, false);

            case IInvocationOperation { Arguments: [var added] } when statement.Uses(Apis.StringBuilderAppend):
                return (added.Value, false);

            case IInvocationOperation { Arguments: [var at, var added] } when statement.Uses(Apis.StringBuilderInsert):
                return at.Value.IntegerConstant() == 0 ? (added.Value, true) : (null, false);

            default:
                return (null, false);
        }
    }

    private static bool MakesText(Inquiry inquiry, Use use, bool orIsCompared)
    {
        if (use.Operation.Type.IsString())
            return true;
        if (use.Consumer is IForEachLoopOperation loop)
            return AddsEachChar(loop);
        if (use.Call is not { } call)
            return false;
        if (call.Is(Apis.TextFromChars) || (orIsCompared && call.Is(Apis.SequenceEqual)))
            return true;

        var handsCharsOn = use.IsSubject && call.Is(Apis.QueriesAfterReordering) && call.Operation.Type.IsText();
        return handsCharsOn && inquiry.BecomesText(use.Value.With(call.Operation));
    }

    private static bool AddsEachChar(IForEachLoopOperation loop) =>
        OwnStatements(loop.Body).Any(statement => Of(statement).Unit.Mentions(loop.LoopControlVariable.Variable()));

    private static IOperation? ViewedBy(IOperation view)
    {
        var isAlias = view.Variable() is null && Views.Table.Find(view.Member()) == View.Alias;
        return isAlias ? view.Subject().WithoutConversions() : null;
    }

    private static bool IsBuiltIntoString(IOperation read) =>
        read.Type.IsStringBuilder() && read.Parent.Uses(Apis.AnyToString);
}
