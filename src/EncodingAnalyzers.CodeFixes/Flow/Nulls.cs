namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Answers: can this be null? A fix must do for null what the old code did.</summary>
internal static class Nulls
{
    public static bool MayBeNull(this Inquiry inquiry, IOperation value)
    {
        value = value.WithoutConversions();
        if (value.Type?.IsValueType == true || value is IConditionalAccessInstanceOperation)
            return false;

        var state = value.SemanticModel!.GetTypeInfo(value.Syntax).Nullability.FlowState;
        if (state != NullableFlowState.None)
            return state == NullableFlowState.MaybeNull;

        return !IsMadeHere(inquiry.Definition(value)) && !WasLookedAt(inquiry, value);
    }

    private static bool IsMadeHere(IOperation value) =>
        value switch
        {
            { ConstantValue.HasValue: true } => !value.IsNull(),
            IConditionalOperation choice => IsMadeHere(choice.WhenTrue) && IsMadeHere(choice.WhenFalse!),
            ICoalesceOperation fallback => IsMadeHere(fallback.WhenNull.WithoutConversions()),
            IObjectCreationOperation or IArrayCreationOperation or IInterpolatedStringOperation => true,
            IInvocationOperation { TargetMethod: var method } => !method.IsInSource()
                && method.ReturnNullableAnnotation != NullableAnnotation.Annotated,
            IPropertyReferenceOperation { Property: var property } => !property.IsInSource()
                && property.NullableAnnotation == NullableAnnotation.NotAnnotated,
            _ => value.IsConcatenation() || value is IThrowOperation || value.Uses(Apis.AnyEmpty),
        };

    /// <summary>Code that has tested a variable for null, or has used a member of it, has dealt with null.</summary>
    private static bool WasLookedAt(Inquiry inquiry, IOperation value)
    {
        if (value.Variable() is not { } variable)
            return false;

        var reads = inquiry.Program.AccessesAround(value).Reads(variable);
        return reads.Any(read => RulesOutNull(read, value) && ExecutionOrder.MayRunBefore(read, value));
    }

    private static bool RulesOutNull(IOperation read, IOperation later)
    {
        if (read.EnclosingStatement() is not { } statement || !later.IsWithin(statement.Parent))
            return false;

        var use = new Use(new(read.WithConversions()));
        if (use.Consumer is IPropertyReferenceOperation or IInvocationOperation && use.Parameter is null)
            return true;
        if (use.Call?.Name.StartsWith(Markers.ThrowIfPrefix, StringComparison.Ordinal) == true)
            return true;

        var isTested = use.IsTest() || use.Consumer.Uses(Apis.TestsForNoText);
        return isTested && (later.IsWithin(statement) || LeavesIfTrue(statement));
    }

    private static bool LeavesIfTrue(IOperation statement) =>
        statement is IConditionalOperation guard && ExecutionOrder.LeavesFunction(guard.WhenTrue);
}
