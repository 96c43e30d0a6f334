namespace EncodingAnalyzers.Facts.Chars;

/// <param name="Verb">What is done, as part of a sentence.</param>
/// <param name="Chars">The chars that it is done to.</param>
/// <param name="Place">The call or assignment that does it.</param>
internal sealed record Reordering(string Verb, IOperation Chars, IOperation Place);

/// <summary>Recognises the loops that reverse, shuffle or deduplicate chars by hand.</summary>
internal static class ReorderingLoops
{
    private const int MaxStatements = 8;

    /// <summary>A cheap first test of a loop's body: a statement of its own adds or stores a char.</summary>
    public static bool MayMoveChar(IOperation statement, int nesting = 0)
    {
        if (statement is IExpressionStatementOperation expression)
            return MayStoreOrAddChar(expression.Operation);
        if (nesting == CharOutputs.MaxNesting)
            return false;
        if (statement is IConditionalOperation choice)
            return MayMoveChar(choice.WhenTrue, nesting + 1);
        if (statement is not IBlockOperation block)
            return false;

        foreach (var inner in block.Operations)
        {
            if (MayMoveChar(inner, nesting + 1))
                return true;
        }

        return false;
    }

    public static Reordering? Find(Inquiry inquiry, ILoopOperation loop)
    {
        if (loop.Body is IBlockOperation { Operations.Length: > MaxStatements })
            return null;

        foreach (var statement in CharOutputs.OwnStatements(loop.Body))
        {
            if (InStatement(inquiry, loop, statement) is { } found)
                return found;
        }

        return null;
    }

    private static bool MayStoreOrAddChar(IOperation step) =>
        step is IDeconstructionAssignmentOperation
        || (step is IAssignmentOperation && step.Type.IsChar())
        || CharOutputs.Of(step).Unit is not null;

    private static Reordering? InStatement(Inquiry inquiry, ILoopOperation loop, IOperation statement)
    {
        var (unit, prepends) = CharOutputs.Of(statement);
        if (unit is null || inquiry.WalksOf(new(unit)).FirstOrDefault(each => each.Driver == loop) is not { } walk)
            return statement is IAssignmentOperation store ? Moved(inquiry, loop, store) : null;

        var readsBackwards =
            walk.Index is not null
            && inquiry.Definition(unit).AsElementAccess() is var (_, index)
            && RunsBackwards(inquiry, loop, index, walk.Index);
        if (readsBackwards != prepends)
            return new(Reorderings.Reversed, walk.Text.Operation, statement);
        if (IsFirstOccurrence(inquiry, statement, unit))
            return new(Reorderings.Deduplicated, walk.Text.Operation, statement);

        return null;
    }

    private static bool RunsBackwards(Inquiry inquiry, ILoopOperation loop, IOperation index, ISymbol counter)
    {
        var countsDown = inquiry.Program.AccessesAround(loop).StepsIn(loop, counter).All(IsStepDown);
        var isSubtracted = index.DescendantsAndSelf().Any(part => Subtracts(part, counter));
        return countsDown != isSubtracted;
    }

    private static bool IsStepDown(Write step) =>
        step.Store
            is { Kind: OperationKind.Decrement }
                or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract };

    private static bool Subtracts(IOperation part, ISymbol counter) =>
        part switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference =>
                difference.RightOperand.Mentions(counter),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } => true,
            _ => false,
        };

    /// <summary>As in <c>if (seen.Add(c))</c>, or <c>if (!result.Contains(c))</c> before adding to result.</summary>
    private static bool IsFirstOccurrence(Inquiry inquiry, IOperation statement, IOperation unit)
    {
        if (statement.Ancestors().OfType<IConditionalOperation>().FirstOrDefault() is not { } choice)
            return false;

        return choice.Condition.DescendantsAndSelf().Select(Call.From).Any(AsksIfSeen);

        bool AsksIfSeen(Call? test)
        {
            if (test?.Arguments is not [.., var last] || !inquiry.AreSame(last.Value, unit))
                return false;
            if (test.Is(Apis.AnyAdd))
                return true;

            return test.Is(Apis.MembershipTests) && test.Subject!.DescendantsAndSelf().Any(IsResult);
        }

        bool IsResult(IOperation part) =>
            part.Variable() is { } result && statement.ChildOperations.First().Mentions(result);
    }

    /// <summary>An element that is swapped within one buffer, or copied in the opposite direction.</summary>
    private static Reordering? Moved(Inquiry inquiry, ILoopOperation loop, IAssignmentOperation store)
    {
        var (target, value) = FirstStoreOf(store);
        if (!target.Type.IsChar() || target.AsElementAccess() is not var (buffer, to))
            return null;
        if (inquiry.Definition(value).AsElementAccess() is not var (source, from))
            return null;

        if (inquiry.AreSame(buffer, source))
        {
            var swaps = IsSwap(inquiry, loop, store, from) && !IsTrial(inquiry, loop, buffer);
            return swaps && inquiry.LaterBecomesText(buffer) ? new(Reorderings.Swapped, source, store) : null;
        }

        if (GoesBackwards(inquiry, loop, buffer, to) is not { } writesBackwards)
            return null;
        if (GoesBackwards(inquiry, loop, source, from) is not { } readsBackwards)
            return null;

        var reverses = writesBackwards != readsBackwards;
        return reverses && inquiry.LaterBecomesText(buffer) ? new(Reorderings.Reversed, source, store) : null;
    }

    /// <summary>The two sides of an assignment, or the first of each in <c>(a, b) = (b, a)</c>.</summary>
    private static (IOperation Target, IOperation Value) FirstStoreOf(IAssignmentOperation store)
    {
        if (store.Target is not ITupleOperation { Elements: [var target, _] })
            return (store.Target, store.Value);
        if (store.Value.WithoutConversions() is not ITupleOperation { Elements: [var value, _] })
            return (store.Target, store.Value);

        return (target, value);
    }

    private static bool IsSwap(Inquiry inquiry, ILoopOperation loop, IAssignmentOperation store, IOperation from)
    {
        if (store is IDeconstructionAssignmentOperation)
            return true;

        var others = CharOutputs
            .OwnStatements(loop.Body)
            .OfType<ISimpleAssignmentOperation>()
            .Where(other => other != store);
        return others.Any(other => other.Target.AsElementAccess() is var (_, index) && inquiry.AreSame(index, from));
    }

    /// <summary>One swap in a fresh copy on each pass tries out misspellings.</summary>
    private static bool IsTrial(Inquiry inquiry, ILoopOperation loop, IOperation buffer)
    {
        if (buffer.Variable() is null)
            return false;

        var copies = inquiry.Program.AccessesAround(buffer).Reaching(buffer);
        return !copies.SeesInitialValue && copies.Writes.All(copy => copy.Store.IsWithin(loop.Body));
    }

    /// <summary>Null when the loop does not move the index.</summary>
    private static bool? GoesBackwards(Inquiry inquiry, ILoopOperation loop, IOperation sequence, IOperation index)
    {
        var walk = inquiry.WalkAt(new(sequence), index);
        return walk.Index is { } counter && walk.Driver == loop ? RunsBackwards(inquiry, loop, index, counter) : null;
    }
}
