namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Finds the tests for null in code that has no nullable annotations.</summary>
internal static class NullGuards
{
    /// <summary>Whether a guard has turned null away, or a member of the variable has been used on every path.</summary>
    public static bool Protect(Inquiry inquiry, IOperation value)
    {
        if (value.Variable() is not { } variable)
            return false;

        var writes = inquiry.Program.AccessesAround(value).Writes(variable);
        if (writes.Any(write => write.Target is not IVariableDeclaratorOperation && MayStoreNull(write)))
            return false;

        var conditions = value.Ancestors().Select(parent => ConditionFor(parent, value));
        return conditions.Any(known => known is var (condition, holds) && RulesOutNull(condition, holds, value))
            || Reachability.EarlierStatements(value).Any(statement => StopsNull(statement, value));
    }

    private static bool MayStoreNull(Write write) =>
        write.Assigned is not { } value || !Nulls.IsMadeHere(value.WithoutConversions());

    /// <summary>The condition that the parent has tested before it runs the value, and what came of it.</summary>
    private static (IOperation Condition, bool Holds)? ConditionFor(IOperation parent, IOperation value) =>
        parent switch
        {
            IConditionalOperation choice when !value.IsWithin(choice.Condition) => (
                choice.Condition,
                value.IsWithin(choice.WhenTrue)
            ),
            IBinaryOperation both when both.Type.IsBoolean() && value.IsWithin(both.RightOperand) => (
                both.LeftOperand,
                both.OperatorKind == BinaryOperatorKind.ConditionalAnd
            ),
            _ => null,
        };

    private static bool StopsNull(IOperation statement, IOperation value)
    {
        if (statement is IExpressionStatementOperation or IVariableDeclarationGroupOperation)
            return ThrowsForNull(statement, value);
        if (statement is not IConditionalOperation guard)
            return false;

        return ExecutionOrder.LeavesFunction(guard.WhenTrue)
            ? RulesOutNull(guard.Condition, holds: false, value)
            : ThrowsForNull(guard.Condition, value);
    }

    private static bool RulesOutNull(IOperation condition, bool holds, IOperation value) =>
        condition switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } negation => RulesOutNull(
                negation.Operand,
                !holds,
                value
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => holds
                && both.Operands().Any(part => RulesOutNull(part, holds, value)),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => !holds
                && either.Operands().Any(part => RulesOutNull(part, holds, value)),
            _ => AnswerForNull(condition, value) == !holds || ThrowsForNull(condition, value),
        };

    /// <summary>What a test gives when the value is null; null if it is no such test.</summary>
    private static bool? AnswerForNull(IOperation test, IOperation value) =>
        test switch
        {
            IBinaryOperation comparison when IsIt(comparison.LeftOperand, value) && comparison.RightOperand.IsNull() =>
                comparison.OperatorKind == BinaryOperatorKind.Equals,
            IIsPatternOperation match when IsIt(match.Value, value) => MatchesNull(match.Pattern),
            _ => test.Uses(Apis.TestsForNoText) && IsIt(test.Subject(), value) ? true : null,
        };

    private static bool? MatchesNull(IPatternOperation pattern) =>
        pattern switch
        {
            INegatedPatternOperation negation => !MatchesNull(negation.Pattern),
            IConstantPatternOperation constant => constant.Value.IsNull(),
            _ => pattern is IRecursivePatternOperation ? false : null,
        };

    private static bool ThrowsForNull(IOperation code, IOperation value) =>
        code switch
        {
            IConditionalOperation or IConditionalAccessOperation or ICoalesceOperation or IAnonymousFunctionOperation =>
                false,
            IBinaryOperation test when test.Type.IsBoolean() => ThrowsForNull(test.LeftOperand, value),
            _ => RefusesNull(code, value) || code.ChildOperations.Any(child => ThrowsForNull(child, value)),
        };

    private static bool RefusesNull(IOperation use, IOperation value) =>
        use switch
        {
            IPropertyReferenceOperation read => IsIt(read.Instance, value),
            IInvocationOperation { Instance: { } receiver } => IsIt(receiver, value),
            IInvocationOperation guard => guard.TargetMethod.Name.StartsWith(
                Markers.ThrowIfPrefix,
                StringComparison.Ordinal
            ) && IsIt(guard.Subject(), value),
            _ => false,
        };

    private static bool IsIt(IOperation? operand, IOperation value) =>
        operand is not null && Shapes.HasSameShape(operand.WithoutConversions(), value);
}
