namespace EncodingAnalyzers.Facts.Chars;

/// <param name="Verb">What is done, as part of a sentence.</param>
/// <param name="Chars">The chars that it is done to.</param>
/// <param name="Place">The call or assignment that does it.</param>
internal sealed record Reordering(string Verb, IOperation Chars, IOperation Place);

/// <summary>Recognises the loops that reverse, shuffle or deduplicate chars by hand.</summary>
internal static class ReorderingLoops
{
    private const int MaxStatements = 8;
    private const int MaxNesting = 3;

    /// <summary>A cheap first test of a loop's body: some statement of its own adds a char to a text, or stores one.</summary>
    public static bool MayMoveChar(IOperation statement, int nesting = 0)
    {
        if (statement is IExpressionStatementOperation { Operation: var step })
        {
            return step is IDeconstructionAssignmentOperation || (step is IAssignmentOperation && step.Type.IsChar()) || Output(step).Unit is not null;
        }

        if (nesting == MaxNesting || statement is not IBlockOperation block) return nesting < MaxNesting && statement is IConditionalOperation choice && MayMoveChar(choice.WhenTrue, nesting + 1);
        foreach (var inner in block.Operations)
        {
            if (MayMoveChar(inner, nesting + 1)) return true;
        }

        return false;
    }

    public static Reordering? Find(Inquiry inquiry, ILoopOperation loop)
    {
        if (loop.Body is IBlockOperation { Operations.Length: > MaxStatements }) return null;
        foreach (var statement in OwnStatements(loop.Body))
        {
            var (unit, prepends) = Output(statement);
            if (unit is not null && inquiry.WalksOf(new(unit)).FirstOrDefault(walk => walk.Driver == loop) is { } walk)
            {
                var runsBackwards = walk.Index is not null && inquiry.Definition(unit).AsElementAccess() is var (_, index) && RunsBackwards(inquiry, loop, index, walk.Index);
                if (runsBackwards != prepends) return new("reversed", walk.Text.Operation, statement);
                if (IsFirstOccurrence(inquiry, statement, unit)) return new("deduplicated", walk.Text.Operation, statement);
            }
            else if (statement is IAssignmentOperation store && Moved(inquiry, loop, store) is { } moved)
            {
                return moved;
            }
        }

        return null;
    }

    /// <summary>Whether a sequence of chars is made into a string, or, if asked, compared with one.</summary>
    public static bool BecomesText(this Inquiry inquiry, Value chars, bool orIsCompared = false)
    {
        using var step = inquiry.Enter();
        return !step.IsPastBound && (chars.Operation.Type.IsString() || ForwardTrace.From(inquiry, chars).Any(use =>
            use.Operation.Type.IsString() || (orIsCompared && use.Call?.Name == "SequenceEqual")
            || (use.Call is { } call && (call.Is(Types.String, ".ctor", "Concat", "Join") || call.Is(Types.StringBuilder, "Append") || call.Is(Types.TextWriter, "Write", "WriteLine")))
            || (use.Consumer is IForEachLoopOperation loop && OwnStatements(loop.Body).Any(statement => Output(statement).Unit.Mentions(loop.LoopControlVariable.Variable())))
            || (use is { IsSubject: true, Call: { Name: "Select" or "ThenBy" or "Shuffle" } next } && next.Operation.Type.IsText() && inquiry.BecomesText(use.Value.With(next.Operation)))));
    }

    /// <summary>The same for a buffer that is changed in place.</summary>
    public static bool LaterBecomesText(this Inquiry inquiry, IOperation buffer)
    {
        while (buffer.Variable() is null && Views.Table.Find(buffer.Member()) == View.Alias && buffer.Subject().WithoutConversions() is { } viewed) buffer = viewed;
        return buffer.Variable() is { } variable && inquiry.Program.AccessesAround(buffer).Reads(variable).Take(50)
            .Any(read => read != buffer && ExecutionOrder.MayRunBefore(buffer, read) && (inquiry.BecomesText(new(read)) || (read.Type.IsStringBuilder() && read.Parent.Member()?.Name == "ToString")));
    }

    private static IEnumerable<IOperation> OwnStatements(IOperation? statement, int nesting = 0) => nesting > MaxNesting ? [] : statement switch
    {
        IExpressionStatementOperation expression => [expression.Operation],
        IBlockOperation block => block.Operations.SelectMany(inner => OwnStatements(inner, nesting + 1)),
        IConditionalOperation choice => OwnStatements(choice.WhenTrue, nesting + 1),
        _ => [],
    };

    /// <summary>The char that a statement adds to a text, and whether it goes in front.</summary>
    private static (IOperation? Unit, bool Prepends) Output(IOperation statement)
    {
        var (unit, prepends) = statement switch
        {
            ICompoundAssignmentOperation append when append.IsConcatenation() => (append.Value, false),
            ISimpleAssignmentOperation { Value: IBinaryOperation sum } store when sum.IsConcatenation() =>
                Sameness.HasSameShape(sum.RightOperand, store.Target) ? (sum.LeftOperand, true) : (Sameness.HasSameShape(sum.LeftOperand, store.Target) ? sum.RightOperand : null, false),
            IInvocationOperation { TargetMethod.Name: "Append", Arguments: [var added] } call when call.Instance?.Type.IsStringBuilder() == true => (added.Value, false),
            IInvocationOperation { TargetMethod.Name: "Insert", Arguments: [var at, var added] } call when call.Instance?.Type.IsStringBuilder() == true && at.Value.IntegerConstant() == 0 => (added.Value, true),
            _ => (null, false),
        };
        unit = unit.WithoutConversions() is IInvocationOperation { TargetMethod.Name: "ToString", Instance: { } owner } ? owner : unit.WithoutConversions();
        return (unit?.Type.IsChar() == true ? unit : null, prepends);
    }

    private static bool RunsBackwards(Inquiry inquiry, ILoopOperation loop, IOperation index, ISymbol counter)
    {
        var steps = inquiry.Program.AccessesAround(loop).Writes(counter).Where(write => CharWalks.IsStep(write) && write.Store.IsWithin(loop)).ToList();
        var countsDown = steps.All(step => step.Store is { Kind: OperationKind.Decrement } or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract });
        var isSubtracted = index.DescendantsAndSelf().Any(part =>
            (part is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference && difference.RightOperand.Mentions(counter)) || part is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat });
        return countsDown != isSubtracted;
    }

    /// <summary>As in <c>if (seen.Add(c))</c> or <c>if (!result.Contains(c))</c>, where the result is what the statement adds to.</summary>
    private static bool IsFirstOccurrence(Inquiry inquiry, IOperation statement, IOperation unit) =>
        statement.Ancestors().OfType<IConditionalOperation>().FirstOrDefault()?.Condition.DescendantsAndSelf().Select(Call.From).Any(test =>
            test?.Arguments is [.., var last] && inquiry.AreSame(last.Value, unit)
            && (test.Name == "Add" || (test.Name is "Contains" or "IndexOf" && test.Subject!.DescendantsAndSelf().Any(part => part.Variable() is { } result && statement.ChildOperations.First().Mentions(result))))) == true;

    /// <summary>An element that is stored at another index: swapped within one buffer, or copied in the opposite direction.</summary>
    private static Reordering? Moved(Inquiry inquiry, ILoopOperation loop, IAssignmentOperation store)
    {
        var (target, value) = store is { Target: ITupleOperation { Elements: [var left, _] }, Value: var right } && right.WithoutConversions() is ITupleOperation { Elements: [var first, _] }
            ? (left, first) : (store.Target, store.Value);
        if (!target.Type.IsChar() || target.AsElementAccess() is not var (buffer, to) || inquiry.Definition(value).AsElementAccess() is not var (source, from)) return null;
        if (inquiry.AreSame(buffer, source))
        {
            var isSwap = store is IDeconstructionAssignmentOperation
                || OwnStatements(loop.Body).OfType<ISimpleAssignmentOperation>().Any(back => back != store && back.Target.AsElementAccess() is var (_, other) && inquiry.AreSame(other, from));

            // One swap in a fresh copy on each pass tries out misspellings.
            var isTrial = buffer.Variable() is not null && inquiry.Program.AccessesAround(buffer).Reaching(buffer) is { SeesInitialValue: false, Writes: var copies }
                && copies.All(copy => copy.Store.IsWithin(loop.Body));
            return isSwap && !isTrial && inquiry.LaterBecomesText(buffer) ? new("swapped", source, store) : null;
        }

        bool? Direction(IOperation sequence, IOperation index) => inquiry.WalkAt(new(sequence), index) is { Index: { } counter } walk && walk.Driver == loop ? RunsBackwards(inquiry, loop, index, counter) : null;
        return Direction(buffer, to) is { } writes && Direction(source, from) is { } reads && writes != reads && inquiry.LaterBecomesText(buffer) ? new("reversed", source, store) : null;
    }
}
