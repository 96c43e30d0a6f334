namespace EncodingAnalyzers.Tracing;

/// <summary>
/// Follows a value backwards through expressions and helpers. A container counts as the source of its elements.
/// </summary>
internal static class BackwardSteps
{
    /// <summary>Null when the value is made here rather than copied.</summary>
    public static Sources? SourcesOf(this Inquiry inquiry, Value value, bool endsAtGap = false)
    {
        var operation = value.Operation;
        if (operation.IsNull() || operation is IThrowOperation)
            return new();
        if (operation.AsElementAccess() is var (sequence, _))
        {
            var isSlice = operation.Type.IsSameAs(sequence.Type);
            return new Sources().Add(value.With(sequence), isSlice ? null : operation);
        }

        if (ViewedBy(operation) is { } viewed)
            return Sources.Of(value, viewed);

        return operation switch
        {
            IConversionOperation { OperatorMethod: { } method } when method.IsInSource() => inquiry.ResultsOf(
                value,
                method
            ),
            IConversionOperation conversion => Sources.Of(value, conversion.Operand),
            IAwaitOperation awaited => Sources.Of(value, awaited.Operation),
            IConditionalOperation choice => Sources.Of(value, choice.WhenTrue, choice.WhenFalse),
            ICoalesceOperation choice => Sources.Of(value, choice.Value, choice.WhenNull),
            ISwitchExpressionOperation choice => Sources.Of(value, choice.Arms.Select(arm => arm.Value)),
            IConditionalAccessOperation access => Sources.Of(value, access.WhenNotNull),
            IConditionalAccessInstanceOperation => Sources.Of(value, ConditionalReceiver(operation)),
            ISimpleAssignmentOperation assignment => Sources.Of(value, assignment.Value),
            ICoalesceAssignmentOperation assignment => Sources.Of(value, assignment.Target, assignment.Value),
            IAddressOfOperation address => Sources.Of(value, address.Reference),
            ITranslatedQueryOperation query => Sources.Of(value, query.Operation),
            IArrayCreationOperation { Initializer: { } initializer } => Sources.Of(value, initializer.ElementValues),
            IArrayInitializerOperation initializer => Sources.Of(value, initializer.ElementValues),
            IDelegateCreationOperation creation => Sources.Of(value, creation.Target),
            IAnonymousFunctionOperation lambda => Sources.Of(value, new FunctionBody(lambda).Results),
            IMethodReferenceOperation reference => inquiry.ResultsOf(value, reference.Method),
            IFieldReferenceOperation { Field.CorrespondingTupleField: { } field, Instance: { } tuple } =>
                inquiry.AddTupleElement(new(), value.With(tuple), PositionInTuple(field)),
            ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation =>
                inquiry.SourcesOfVariable(value, endsAtGap),
            IPropertyReferenceOperation reference => inquiry.ResultsOf(value, reference.Property.GetMethod)
                ?? inquiry.SourcesOfVariable(value, endsAtGap),
            IInvocationOperation or IObjectCreationOperation => inquiry.SourcesOfCall(value),
            _ when operation.IsCollectionExpression() || operation.IsSpread() || IsPinning(operation) => Sources.Of(
                value,
                operation.ChildOperations
            ),
            _ => null,
        };
    }

    /// <summary>
    /// The expressions that make the value, at the far end of all its copies. A null stands for a source that is not
    /// known.
    /// </summary>
    public static List<Value?> OriginsOf(this Inquiry inquiry, Value value, bool endsAtGap = false)
    {
        var origins = new List<Value?>();
        var seen = new HashSet<Value>();
        Trace(value);
        return origins;

        void Trace(Value next)
        {
            if (endsAtGap && origins is [.., null])
                return;
            if (!seen.Add(next))
                return;

            using var step = inquiry.Enter();
            var sources = step.IsPastBound ? new Sources().Leave(Gap.OutOfReach) : inquiry.SourcesOf(next, endsAtGap);
            if (sources is null)
                origins.Add(next);
            else if (sources.Gap != Gap.None)
                origins.Add(null);
            sources?.Items.ForEach(source => Trace(source.Value));
        }
    }

    /// <summary>The one expression that makes the value; null if there may be others.</summary>
    public static Value? SoleOriginOf(this Inquiry inquiry, Value value) =>
        inquiry.OriginsOf(value, endsAtGap: true) is [var only] ? only : null;

    public static Sources AddTupleElement(this Inquiry inquiry, Sources sources, Value tuple, int position)
    {
        foreach (var origin in inquiry.OriginsOf(tuple))
        {
            var element = (origin?.Operation as ITupleOperation)?.Elements.ElementAtOrDefault(position);
            if (element is not null)
                sources.Add(origin!.With(element));
            else
                sources.Leave(Gap.Unknown);
        }

        return sources;
    }

    public static IOperation? ConditionalReceiver(IOperation instance)
    {
        var accesses = instance.Ancestors().OfType<IConditionalAccessOperation>();
        var owner = accesses.FirstOrDefault(access =>
            ExecutionOrder.ChildHolding(access, instance) == access.WhenNotNull
        );
        return owner?.Operation;
    }

    private static IOperation? ViewedBy(IOperation operation)
    {
        if (Views.Table.Find(operation.Member()) is null)
            return null;

        // A number that a collection's constructor takes is its capacity.
        return operation.Subject() is { } viewed && !viewed.Type.IsInteger() ? viewed : null;
    }

    private static int PositionInTuple(IFieldSymbol field)
    {
        var names = field.ContainingType.TupleElements.Select(element => element.CorrespondingTupleField!.Name);
        return names.ToList().IndexOf(field.Name);
    }

    /// <summary>The compiler has no operation kind for the initializer of a <c>fixed</c> statement.</summary>
    private static bool IsPinning(IOperation operation) =>
        operation is { Kind: OperationKind.None, ChildOperations: { Count: 1 } parts }
        && parts.First().Syntax == operation.Syntax;
}
