namespace EncodingAnalyzers.Tracing;

/// <summary>Follows a value backwards through expressions and helpers. A container counts as the source of its elements.</summary>
internal static class BackwardSteps
{
    /// <summary>Null when the value is made here rather than copied.</summary>
    public static Sources? SourcesOf(this Inquiry inquiry, Value value, bool endsAtGap = false)
    {
        var operation = value.Operation;
        if (operation.IsNull() || operation is IThrowOperation) return new();
        if (operation.AsElementAccess() is var (sequence, _)) return new Sources().Add(value.With(sequence), operation.Type.IsSameAs(sequence.Type) ? null : operation);
        if (Views.Table.Find(operation.Member()) is not null && operation.Subject() is { } viewed && !viewed.Type.IsInteger()) return Sources.Of(value, viewed);

        return operation switch
        {
            IConversionOperation { OperatorMethod: { } method } when method.IsInSource() => inquiry.ResultsOf(value, method),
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
                inquiry.AddTupleElement(new(), value.With(tuple), field.ContainingType.TupleElements.Select(element => element.CorrespondingTupleField!.Name).ToList().IndexOf(field.Name)),
            ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation => inquiry.SourcesOfVariable(value, endsAtGap),
            IPropertyReferenceOperation reference => inquiry.ResultsOf(value, reference.Property.GetMethod) ?? inquiry.SourcesOfVariable(value, endsAtGap),
            IInvocationOperation or IObjectCreationOperation => inquiry.SourcesOfCall(value),
            _ when operation.IsCollectionExpression() || operation.IsSpread() || IsPinning(operation) => Sources.Of(value, operation.ChildOperations),
            _ => null,
        };
    }

    /// <summary>The expressions that make the value, at the far end of all its copies. A null stands for a source that is not known.</summary>
    public static List<Value?> OriginsOf(this Inquiry inquiry, Value value, bool endsAtGap = false)
    {
        var origins = new List<Value?>();
        var seen = new HashSet<Value>();
        Trace(value);
        return origins;

        void Trace(Value next)
        {
            if ((endsAtGap && origins is [.., null]) || !seen.Add(next)) return;
            using var step = inquiry.Enter();
            var sources = step.IsPastBound ? new Sources().Leave(Gap.OutOfReach) : inquiry.SourcesOf(next, endsAtGap);
            if (sources is null) origins.Add(next);
            else if (sources.Gap != Gap.None) origins.Add(null);
            sources?.Items.ForEach(source => Trace(source.Value));
        }
    }

    /// <summary>The one expression that makes the value; null if there may be others.</summary>
    public static Value? SoleOriginOf(this Inquiry inquiry, Value value) => inquiry.OriginsOf(value, endsAtGap: true) is [var only] ? only : null;

    public static Sources AddTupleElement(this Inquiry inquiry, Sources sources, Value tuple, int position)
    {
        foreach (var origin in inquiry.OriginsOf(tuple))
        {
            if (origin is { Operation: ITupleOperation literal } made && literal.Elements.ElementAtOrDefault(position) is { } element) sources.Add(made.With(element));
            else sources.Leave(Gap.Unknown);
        }

        return sources;
    }

    public static IOperation? ConditionalReceiver(IOperation instance) =>
        instance.Ancestors().OfType<IConditionalAccessOperation>().FirstOrDefault(access => ExecutionOrder.ChildHolding(access, instance) == access.WhenNotNull)?.Operation;

    private static Sources? SourcesOfCall(this Inquiry inquiry, Value value)
    {
        if (Call.From(value.Operation) is not { } call) return null;
        if (call.Is(Types.Enumerable, "Concat", "Append", "Prepend")) return Sources.Of(value, call.Argument(0), call.Argument(1));
        if (call.Is(Types.Enumerable, "Repeat")) return Sources.Of(value, call.Argument(0));
        if (call.Is(Types.Enumerable, "Select", "SelectMany") || call.Is(Types.Array, "ConvertAll")) return Sources.Of(value, call.Argument(1));
        if (call.Is(Types.Task, "Run") || call.Is(Types.Lazy, ".ctor")) return Sources.Of(value, call.Argument(0));
        if (call.Method.MethodKind == MethodKind.DelegateInvoke) return inquiry.Definition(call.Instance!).AsDelegateTarget() is { } function ? Sources.Of(value, function) : null;
        if (value.Operation is IObjectCreationOperation { Initializer: { } items } && value.Operation.Type.ElementType() is not null)
        {
            return Sources.Of(value, items.Initializers.Select(item => (item as IAssignmentOperation)?.Value ?? Call.From(item)?.Arguments.LastOrDefault()?.Value));
        }

        if (call.Method.IsAbstract && call.Method.IsInSource()) return inquiry.ResultsOfImplementations(value, call.Method);
        return call.IsConstructor ? null : inquiry.ResultsOf(value, call.Method);
    }

    private static Sources ResultsOfImplementations(this Inquiry inquiry, Value site, IMethodSymbol contract)
    {
        var sources = new Sources { AreShared = true }.Leave(Gap.Unknown);
        foreach (var implementation in inquiry.Program.ImplementationsOf(contract, inquiry.Cancellation))
        {
            sources.Items.AddRange(inquiry.ResultsOf(site, implementation)?.Items ?? []);
        }

        return sources;
    }

    private static Sources? ResultsOf(this Inquiry inquiry, Value site, IMethodSymbol? method)
    {
        if (inquiry.Program.BodyOf(method, inquiry.Cancellation) is not { Block: not null } body) return null;
        if (site.Frame?.Running(method) is not null) return new Sources().Leave(Gap.Unknown);
        if (Inquiry.Descend(site, method!) is not { } frame) return new Sources().Leave(Gap.OutOfReach);
        return Sources.Of(new Value(site.Operation, frame), body.Results.Where(result => !inquiry.IsSwitchedOff(result, site.Operation)))
            .Leave(method!.IsOverridable() || body.Results.Count == 0 ? Gap.Unknown : Gap.None);
    }

    /// <summary>Whether a result lies in the branch of a flag that this call gives the other value.</summary>
    private static bool IsSwitchedOff(this Inquiry inquiry, IOperation result, IOperation site) => result.Ancestors().OfType<IConditionalOperation>().Any(choice =>
    {
        var negated = choice.Condition is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not ? not.Operand : null;
        return (negated ?? choice.Condition) is IParameterReferenceOperation { Parameter: var flag } && inquiry.Program.AccessesAround(result).Writes(flag).Count == 0
            && Call.From(site)?.Argument(flag.IsSameAs).BooleanConstant() == (result.IsWithin(choice.WhenFalse) == negated is null);
    });

    /// <summary>The compiler has no operation kind for the initializer of a <c>fixed</c> statement.</summary>
    private static bool IsPinning(IOperation operation) =>
        operation is { Kind: OperationKind.None, ChildOperations: { Count: 1 } parts } && parts.First().Syntax == operation.Syntax;
}
