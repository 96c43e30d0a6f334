namespace EncodingAnalyzers.Tracing;

/// <summary>What the result of a call is copied from.</summary>
internal static class CallSources
{
    public static Sources? SourcesOfCall(this Inquiry inquiry, Value value)
    {
        if (Call.From(value.Operation) is not { } call)
            return null;
        if (call.Is(Apis.SequenceJoining))
            return Sources.Of(value, call.Argument(0), call.Argument(1));
        if (call.Is(Apis.ResultFromFirstArgument))
            return Sources.Of(value, call.Argument(0));
        if (call.Is(Apis.Projection))
            return Sources.Of(value, call.Argument(1));

        if (call.Method.MethodKind == MethodKind.DelegateInvoke)
        {
            var function = inquiry.Definition(call.Instance!).AsDelegateTarget();
            return function is null ? null : Sources.Of(value, function);
        }

        var items = (value.Operation as IObjectCreationOperation)?.Initializer;
        if (items is not null && value.Operation.Type.ElementType() is not null)
            return Sources.Of(value, items.Initializers.Select(ElementAddedBy));
        if (call.Method.IsAbstract && call.Method.IsInSource())
            return inquiry.ResultsOfImplementations(value, call.Method);

        return call.IsConstructor ? null : inquiry.ResultsOf(value, call.Method);
    }

    /// <summary>What a method returns when it is called at the site; null when it has no body to read.</summary>
    public static Sources? ResultsOf(this Inquiry inquiry, Value site, IMethodSymbol? method)
    {
        if (inquiry.Program.BodyOf(method, inquiry.Cancellation) is not { Block: not null } body)
            return null;
        if (site.Frame?.Running(method) is not null)
            return new Sources().Leave(Gap.Unknown);
        if (Inquiry.Descend(site, method!) is not { } frame)
            return new Sources().Leave(Gap.OutOfReach);

        var results = body.Results.Where(result => !inquiry.IsSwitchedOff(result, site.Operation));
        var mayReturnOthers = method!.IsOverridable() || body.Results.Count == 0;
        return Sources.Of(new Value(site.Operation, frame), results).Leave(mayReturnOthers ? Gap.Unknown : Gap.None);
    }

    private static IOperation? ElementAddedBy(IOperation initializer) =>
        (initializer as IAssignmentOperation)?.Value ?? Call.From(initializer)?.Arguments.LastOrDefault()?.Value;

    private static Sources ResultsOfImplementations(this Inquiry inquiry, Value site, IMethodSymbol contract)
    {
        var sources = new Sources { AreShared = true }.Leave(Gap.Unknown);
        foreach (var implementation in inquiry.Program.ImplementationsOf(contract, inquiry.Cancellation))
        {
            sources.Items.AddRange(inquiry.ResultsOf(site, implementation)?.Items ?? []);
        }

        return sources;
    }

    /// <summary>Whether a result lies in the branch of a flag that this call gives the other value.</summary>
    private static bool IsSwitchedOff(this Inquiry inquiry, IOperation result, IOperation site)
    {
        var choices = result.Ancestors().OfType<IConditionalOperation>();
        return choices.Any(choice => inquiry.BranchTaken(choice, site) == result.IsWithin(choice.WhenFalse));
    }

    /// <summary>The value of a condition that tests a parameter for which the call passes a constant.</summary>
    private static bool? BranchTaken(this Inquiry inquiry, IConditionalOperation choice, IOperation site)
    {
        var negated = choice.Condition is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not
            ? not.Operand
            : null;
        if ((negated ?? choice.Condition) is not IParameterReferenceOperation { Parameter: var flag })
            return null;
        if (inquiry.Program.AccessesAround(choice).Writes(flag).Count > 0)
            return null;

        var given = Call.From(site)?.Argument(flag.IsSameAs).BooleanConstant();
        return negated is null ? given : !given;
    }
}
