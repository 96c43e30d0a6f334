namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Answers: can this be null? A fix must do for null what the old code did.</summary>
internal static class Nulls
{
    public static bool MayBeNull(this Inquiry inquiry, IOperation value)
    {
        value = value.WithoutConversions();
        if (value.Type?.IsValueType == true || value is IConditionalAccessInstanceOperation)
            return false;

        // A type without a question mark is no proof: a caller can still pass null.
        var state = value.SemanticModel!.GetTypeInfo(value.Syntax).Nullability.FlowState;
        if (state == NullableFlowState.MaybeNull)
            return true;

        return !IsMadeHere(inquiry.Definition(value)) && !NullGuards.Protect(inquiry, value);
    }

    public static bool IsMadeHere(IOperation value) =>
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
}
