namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Repairs a scanner that only asks about its chars: the (string, index) overloads read a whole pair, and the index
/// steps over it. This suits <c>while</c> loops, and needs no Rune.
/// </summary>
internal static class PairSteps
{
    public static bool AddsOne(IOperation step) =>
        step is ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum
            ? sum.Value.IntegerConstant() == 1
            : step is IIncrementOrDecrementOperation { Kind: OperationKind.Increment };

    public static Repair? Rewrite(FixSite site, CharWalk walk)
    {
        var text = walk.Text.Operation;
        var index = walk.Index!;
        var scope = (ILoopOperation)CharWalks.Whole(walk);
        var accesses = site.Inquiry.Program.AccessesAround(scope);
        if (!text.Type.IsString() || !IndexLoops.StaysTheSame(accesses, text, scope))
            return null;
        if (CharCounts.AreKeptIn(site.Inquiry, scope, index))
            return null;

        var repair = new Repair(site, "Read surrogate pairs whole", Effect.KeepsWidth);
        var steps = accesses
            .Writes(index)
            .Where(write => write.Store.IsWithin(scope) && write.Target is not IVariableDeclaratorOperation)
            .ToList();
        foreach (var step in steps)
        {
            if (!AddsOne(step.Store) || step.Store.Parent is not IExpressionStatementOperation)
                return null;
            if (!IsInBounds(step.Store, index, steps))
                return null;

            var target = step.Target.Syntax;
            repair.Replace(step.Store.Syntax, $"{target} += char.IsSurrogatePair({text.Syntax}, {target}) ? 2 : 1");
        }

        var reads = accesses.Reads(index).Where(read => read.IsWithin(scope) && Write.To(read) is null);
        return reads.All(read => AdaptIndex(repair, read, text, steps)) ? repair : null;
    }

    private static bool AdaptIndex(Repair repair, IOperation read, IOperation text, List<Write> steps)
    {
        var inquiry = repair.Site.Inquiry;
        var use = new Use(new(read));
        if (CountsOnSingleChars(use, read))
            return false;
        if (use.Consumer.AsElementAccess() is not var (sequence, _))
            return true;
        if (!inquiry.AreSame(sequence, text))
            return false;

        var element = use.Consumer!;
        var arguments = $"{text.Syntax}, {read.Syntax}";
        var unitUses = ForwardTrace.From(inquiry, new(element));
        return unitUses.All(unitUse => AdaptUnit(repair, unitUse, element, arguments, steps));
    }

    /// <summary>As in <c>i + 1</c> or <c>Substring(i, 1)</c>.</summary>
    private static bool CountsOnSingleChars(Use use, IOperation index)
    {
        if (use.Call?.Arguments.Any(argument => argument.Value.IntegerConstant() == 1) == true)
            return true;
        return use.Consumer is IBinaryOperation arithmetic
            && !arithmetic.IsComparison()
            && arithmetic.OtherOperand(index).IntegerConstant() is not null;
    }

    private static bool AdaptUnit(Repair repair, Use use, IOperation element, string arguments, List<Write> steps)
    {
        if (use.Gap != Gap.None || use.Value.Frame is not null)
            return false;

        var method = CharMethods.Table.Find(use.Consumer.Member());
        if (method is not (CharMethod.Classifies or CharMethod.Categorises or CharMethod.Numeric))
        {
            return method is CharMethod.BmpOnly or CharMethod.AsciiOnly
                || MeetsOnlyConstants(use)
                || repair.Site.Inquiry.ExcludesSurrogates(use.Operation.WithoutConversions());
        }

        // A local may hold the char from before the index moved.
        if (use.Operation != element && steps.Any(step => MayRunBetween(element, step.Store, use.Operation)))
            return false;

        repair.Drop(use.Operation);
        repair.Replace(use.Operation.Syntax, arguments);
        repair.RemoveIfOnlyReadHere(use.Operation);
        return true;
    }

    private static bool MeetsOnlyConstants(Use use) =>
        use.Consumer is IBinaryOperation or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation
        && !use.Consumer.IsConcatenation()
        && Destinations.Counterparts(use).All(other => other.IntegerConstant() is not null);

    private static bool MayRunBetween(IOperation first, IOperation middle, IOperation last) =>
        ExecutionOrder.MayRunBefore(first, middle) && ExecutionOrder.MayRunBefore(middle, last);

    /// <summary>
    /// <c>IsSurrogatePair</c> throws at the end of the text, so the loop's own test of the index must still hold at the
    /// step.
    /// </summary>
    private static bool IsInBounds(IOperation step, ISymbol index, List<Write> writes)
    {
        var loop = step.EnclosingLoops().FirstOrDefault();
        if (loop is null or IWhileLoopOperation { ConditionIsTop: false })
            return false;
        if (Reachability.ConditionOf(loop) is not { } condition || !SetsUpperBound(condition, index))
            return false;

        var others = writes.Where(other => other.Store != step && other.Store.IsWithin(loop));
        return !others.Any(other => !step.IsWithin(loop.Body) || ExecutionOrder.MayRunBefore(other.Store, step));
    }

    private static bool SetsUpperBound(IOperation condition, ISymbol index)
    {
        var tests = condition is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } all
            ? all.Operands()
            : [condition];
        return tests.Any(test =>
            test is IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan } bound
            && bound.LeftOperand.Variable().IsSameAs(index)
        );
    }
}
