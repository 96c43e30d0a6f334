namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>Runs statements under a supposition.</summary>
internal static class Outcomes
{
    // In chars of source. A longer method is not a test of its argument, and is costly to bind.
    private const int MaxGuardLength = 2000;

    public static bool? AsResult(this Outcome outcome) =>
        (outcome & ~Outcome.Throws) switch
        {
            Outcome.ReturnsTrue => true,
            Outcome.ReturnsFalse => false,
            _ => null,
        };

    public static bool Can(this Outcome outcome, Outcome ways) => (outcome & ways) != 0;

    public static Outcome Run(this Inquiry inquiry, IOperation? statement, Supposition supposed)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound)
            return Outcome.Completes | Outcome.Returns;

        return statement switch
        {
            IBlockOperation block => inquiry.RunAll(block.Operations, supposed),
            IThrowOperation => Outcome.Throws,
            IReturnOperation { Kind: not OperationKind.YieldReturn } result => inquiry.RunReturn(result, supposed),
            IBranchOperation { BranchKind: BranchKind.Break } => Outcome.Breaks,
            IBranchOperation { BranchKind: BranchKind.Continue } => Outcome.Continues,
            IBranchOperation => Outcome.Returns,
            IConditionalOperation choice => inquiry.RunChoice(choice, supposed),
            ISwitchOperation choice => inquiry.RunSwitch(choice, supposed),
            ILoopOperation loop => inquiry.RunLoop(loop, supposed),
            IUsingOperation scope => inquiry.Run(scope.Body, supposed),
            ILockOperation scope => inquiry.Run(scope.Body, supposed),
            ITryOperation attempt => inquiry.RunTry(attempt, supposed),
            IExpressionStatementOperation { Operation: IInvocationOperation call } => inquiry.RunHelper(
                Call.From(call)!,
                supposed
            ) == Outcome.Throws
                ? Outcome.Throws
                : Outcome.Completes,
            _ => Outcome.Completes,
        };
    }

    /// <summary>Runs a helper that receives the supposed unit or sequence.</summary>
    public static Outcome RunHelper(this Inquiry inquiry, Call call, Supposition supposed)
    {
        if (call.Method.GetAttributes().Any(IsDoesNotReturn))
            return Outcome.Throws;
        if (!call.Method.IsInSource())
            return Outcome.Returns;

        var unit = ParameterGiven(call, value => inquiry.RangeOf(value, supposed) == supposed.Range);
        var sequence = ParameterGiven(call, supposed.Holds);
        if (unit is null && sequence is null && !call.Method.IsNamedWith(Words.Throwing))
            return Outcome.Returns;
        if (call.Method.DeclaringSyntaxReferences is [{ Span.Length: > MaxGuardLength }])
            return Outcome.Returns;

        var inside = new Supposition(supposed.Range)
        {
            IsUnit = operation => operation.Variable().IsSameAs(unit),
            IsSequence = operation => operation.Variable().IsSameAs(sequence),
        };
        var key = (call.Method.OriginalDefinition, unit?.Ordinal, sequence?.Ordinal, supposed.Range);
        return inquiry.Once(nameof(RunHelper), key, fresh => fresh.RunHelper(call.Method, inside), Outcome.Returns);
    }

    public static Outcome RunHelper(this Inquiry inquiry, IMethodSymbol method, Supposition inside) =>
        inquiry.Program.BodyOf(method, inquiry.Cancellation)?.Block is { } body
            ? inquiry.Run(body, inside)
            : Outcome.Returns;

    /// <summary>
    /// The supposition for the units that a loop takes from the supposed sequence; null when it walks something else.
    /// </summary>
    public static Supposition? UnitsOf(this Supposition supposed, ILoopOperation loop)
    {
        if (loop is IForEachLoopOperation each)
        {
            var variable = each.LoopControlVariable.Variable();
            return supposed.Holds(each.Collection)
                ? supposed.ForUnits(operation => operation.Variable().IsSameAs(variable))
                : null;
        }

        bool IsUnit(IOperation operation) =>
            operation.AsElementAccess() is var (sequence, index)
            && index.IntegerConstant() is null
            && supposed.Holds(sequence);
        return loop.Descendants().Any(IsUnit) ? supposed.ForUnits(IsUnit) : null;
    }

    /// <summary>Whether a switch section is the one taken; null when it may be.</summary>
    public static bool? Takes(this Inquiry inquiry, ISwitchCaseOperation section, Supposition supposed)
    {
        var choice = (ISwitchOperation)section.Parent!;
        if (inquiry.RangeOf(choice.Value, supposed) is not { } range)
            return null;

        if (!section.IsDefault())
            return inquiry.Matches(section, range, supposed);

        bool? takesOther = false;
        foreach (var other in choice.Cases.Where(other => other != section))
            takesOther |= inquiry.Matches(other, range, supposed);

        return !takesOther;
    }

    private static bool? Matches(
        this Inquiry inquiry,
        ISwitchCaseOperation section,
        UnitRange range,
        Supposition supposed
    )
    {
        bool? matchesAny = false;
        foreach (var clause in section.Clauses)
        {
            matchesAny |= clause switch
            {
                ISingleValueCaseClauseOperation exact => Conditions.Compare(
                    range,
                    BinaryOperatorKind.Equals,
                    exact.Value.IntegerConstant()
                ),
                IPatternCaseClauseOperation { Guard: null } plain => Conditions.Matches(plain.Pattern, range),
                IPatternCaseClauseOperation guarded => Conditions.Matches(guarded.Pattern, range)
                    & inquiry.Evaluate(guarded.Guard, supposed),
                _ => false,
            };
        }

        return matchesAny;
    }

    private static bool IsDoesNotReturn(AttributeData attribute) =>
        Markers.DoesNotReturnAttribute.Has(attribute.AttributeClass?.Name);

    private static IParameterSymbol? ParameterGiven(Call call, Func<IOperation, bool> isWanted) =>
        call.Arguments.FirstOrDefault(argument => isWanted(argument.Value))?.Parameter;

    private static Outcome RunAll(this Inquiry inquiry, IEnumerable<IOperation> statements, Supposition supposed)
    {
        var outcome = Outcome.Completes;
        foreach (var statement in statements)
        {
            outcome = (outcome & ~Outcome.Completes) | inquiry.Run(statement, supposed);
            if (!outcome.Can(Outcome.Completes))
                break;
        }

        return outcome;
    }

    private static Outcome RunReturn(this Inquiry inquiry, IReturnOperation result, Supposition supposed)
    {
        if (result.ReturnedValue is not { } value || !value.Type.IsBoolean())
            return Outcome.Returns;

        return inquiry.Evaluate(value, supposed) switch
        {
            true => Outcome.ReturnsTrue,
            false => Outcome.ReturnsFalse,
            null => Outcome.Returns,
        };
    }

    private static Outcome RunChoice(this Inquiry inquiry, IConditionalOperation choice, Supposition supposed) =>
        inquiry.Evaluate(choice.Condition, supposed) switch
        {
            true => inquiry.Run(choice.WhenTrue, supposed),
            false => inquiry.Run(choice.WhenFalse, supposed),
            null => inquiry.Run(choice.WhenTrue, supposed) | inquiry.Run(choice.WhenFalse, supposed),
        };

    private static Outcome RunTry(this Inquiry inquiry, ITryOperation attempt, Supposition supposed)
    {
        var outcome = inquiry.Run(attempt.Body, supposed);
        foreach (var clause in attempt.Catches)
            outcome |= inquiry.Run(clause.Handler, supposed);

        return outcome;
    }

    private static Outcome RunSwitch(this Inquiry inquiry, ISwitchOperation choice, Supposition supposed)
    {
        var outcome = choice.Cases.Any(OperationFacts.IsDefault) ? Outcome.None : Outcome.Completes;
        foreach (var section in choice.Cases)
        {
            if (inquiry.Takes(section, supposed) != false)
                outcome |= inquiry.RunAll(section.Body, supposed);
        }

        return outcome.Can(Outcome.Breaks) ? (outcome & ~Outcome.Breaks) | Outcome.Completes : outcome;
    }

    private static Outcome RunLoop(this Inquiry inquiry, ILoopOperation loop, Supposition supposed)
    {
        const Outcome staysInFunction = Outcome.Completes | Outcome.Continues | Outcome.Breaks;
        var anyPass = inquiry.Run(loop.Body, supposed);
        var leavesAtBadUnit =
            supposed.UnitsOf(loop) is { } units
            && !anyPass.Can(Outcome.Breaks)
            && !inquiry.Run(loop.Body, units).Can(staysInFunction);
        return (anyPass & ~staysInFunction) | (leavesAtBadUnit ? Outcome.None : Outcome.Completes);
    }
}
