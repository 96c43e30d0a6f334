namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Repairs a scanner that only asks about its chars: the (string, index) overloads read a whole pair, and the index steps over it.
/// This suits <c>while</c> loops, and needs no Rune.
/// </summary>
internal static class PairSteps
{
    public static bool AddsOne(IOperation step) =>
        step is IIncrementOrDecrementOperation { Kind: OperationKind.Increment }
        || (
            step is ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum
            && sum.Value.IntegerConstant() == 1
        );

    public static Repair? Rewrite(FixSite site, CharWalk walk)
    {
        var (inquiry, text, index) = (site.Inquiry, walk.Text.Operation, walk.Index!);
        var scope = (ILoopOperation)CharWalks.Whole(walk);
        var accesses = inquiry.Program.AccessesAround(scope);
        if (
            !text.Type.IsString()
            || text.Variable() is not { } variable
            || !text.IsPure()
            || accesses.Writes(variable).Any(write => write.Store.IsWithin(scope))
        )
        {
            return null;
        }

        if (CharCounts.AreKeptIn(inquiry, scope, index))
            return null;

        var repair = new Repair(site, "Read surrogate pairs whole");
        var writes = accesses
            .Writes(index)
            .Where(write => write.Store.IsWithin(scope) && write.Target is not IVariableDeclaratorOperation)
            .ToList();
        foreach (var write in writes)
        {
            if (
                !AddsOne(write.Store)
                || write.Store.Parent is not IExpressionStatementOperation
                || !IsInBounds(write.Store, index, writes)
            )
            {
                return null;
            }

            repair.Replace(
                write.Store.Syntax,
                $"{write.Target.Syntax} += char.IsSurrogatePair({text.Syntax}, {write.Target.Syntax}) ? 2 : 1"
            );
        }

        foreach (var read in accesses.Reads(index).Where(read => read.IsWithin(scope) && Write.To(read) is null))
        {
            var use = new Use(new(read));
            if (
                use.Consumer is IBinaryOperation arithmetic
                && !arithmetic.IsComparison()
                && arithmetic.OtherOperand(read).IntegerConstant() is not null
            )
            {
                return null;
            }

            if (use.Call?.Arguments.Any(argument => argument.Value.IntegerConstant() == 1) == true)
                return null;
            if (use.Consumer.AsElementAccess() is not var (sequence, _))
                continue;
            if (
                !inquiry.AreSame(sequence, text)
                || !ForwardTrace
                    .From(inquiry, new(use.Consumer!))
                    .All(unitUse => Adapt(repair, unitUse, use.Consumer!, $"{text.Syntax}, {read.Syntax}", writes))
            )
            {
                return null;
            }
        }

        return repair;
    }

    private static bool Adapt(Repair repair, Use use, IOperation element, string arguments, List<Write> steps)
    {
        if (use.Gap != Gap.None || use.Value.Frame is not null)
            return false;
        if (
            CharMethods.Table.Find(use.Consumer.Member())
            is not (CharMethod.Classifies or CharMethod.Categorises or CharMethod.Numeric)
        )
        {
            return CharMethods.Table.Find(use.Consumer.Member()) is CharMethod.BmpOnly or CharMethod.AsciiOnly
                || (
                    use.Consumer
                        is IBinaryOperation
                            or IIsPatternOperation
                            or ISwitchOperation
                            or ISwitchExpressionOperation
                    && !use.Consumer.IsConcatenation()
                    && Destinations.Counterparts(use).All(other => other.IntegerConstant() is not null)
                )
                || repair.Site.Inquiry.ExcludesSurrogates(use.Operation.WithoutConversions());
        }

        // A local may hold the char from before the index moved.
        if (
            use.Operation != element
            && steps.Any(step =>
                ExecutionOrder.MayRunBefore(element, step.Store)
                && ExecutionOrder.MayRunBefore(step.Store, use.Operation)
            )
        )
        {
            return false;
        }

        repair.Replace(use.Operation.Syntax, arguments);
        repair.RemoveIfOnlyReadHere(use.Operation);
        return true;
    }

    /// <summary><c>IsSurrogatePair</c> throws at the end of the text, so the loop's own test of the index must still hold at the step.</summary>
    private static bool IsInBounds(IOperation step, ISymbol index, List<Write> writes)
    {
        if (
            step.EnclosingLoops().FirstOrDefault() is not { } loop
            || loop is IWhileLoopOperation { ConditionIsTop: false }
        )
        {
            return false;
        }

        if (Reachability.ConditionOf(loop) is not { } condition)
            return false;
        var tests = condition is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } all
            ? all.Operands()
            : [condition];
        return tests.Any(test =>
                test is IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan } bound
                && bound.LeftOperand.Variable().IsSameAs(index)
            )
            && !writes.Any(other =>
                other.Store != step
                && other.Store.IsWithin(loop)
                && (!step.IsWithin(loop.Body) || ExecutionOrder.MayRunBefore(other.Store, step))
            );
    }
}
