namespace EncodingAnalyzers.Tracing.Guards;

/// <summary>The ways in which a statement can end.</summary>
[Flags]
internal enum Outcome
{
    None = 0,
    Completes = 1,
    Continues = 2,
    Breaks = 4,
    Throws = 8,
    ReturnsTrue = 16,
    ReturnsFalse = 32,
    Returns = ReturnsTrue | ReturnsFalse,
}

/// <summary>Runs statements under a supposition.</summary>
internal static class Outcomes
{
    // In chars of source. A longer method is not a test of its argument, and is costly to bind.
    private const int MaxGuardLength = 2000;

    public static bool? AsResult(this Outcome outcome) => (outcome & ~Outcome.Throws) switch
    {
        Outcome.ReturnsTrue => true,
        Outcome.ReturnsFalse => false,
        _ => null,
    };

    public static bool Can(this Outcome outcome, Outcome ways) => (outcome & ways) != 0;

    public static Outcome Run(this Inquiry inquiry, IOperation? statement, Supposition supposed)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound) return Outcome.Completes | Outcome.Returns;

        return statement switch
        {
            IBlockOperation block => inquiry.RunAll(block.Operations, supposed),
            IThrowOperation => Outcome.Throws,
            IReturnOperation { Kind: not OperationKind.YieldReturn } result => (result.ReturnedValue?.Type.IsBoolean() == true ? inquiry.Evaluate(result.ReturnedValue, supposed) : null) switch
            {
                true => Outcome.ReturnsTrue,
                false => Outcome.ReturnsFalse,
                null => Outcome.Returns,
            },
            IBranchOperation jump => jump.BranchKind switch { BranchKind.Break => Outcome.Breaks, BranchKind.Continue => Outcome.Continues, _ => Outcome.Returns },
            IConditionalOperation choice => inquiry.Evaluate(choice.Condition, supposed) is { } taken
                ? inquiry.Run(taken ? choice.WhenTrue : choice.WhenFalse, supposed)
                : inquiry.Run(choice.WhenTrue, supposed) | inquiry.Run(choice.WhenFalse, supposed),
            ISwitchOperation choice => inquiry.RunSwitch(choice, supposed),
            ILoopOperation loop => inquiry.RunLoop(loop, supposed),
            IUsingOperation scope => inquiry.Run(scope.Body, supposed),
            ILockOperation scope => inquiry.Run(scope.Body, supposed),
            ITryOperation attempt => attempt.Catches.Aggregate(inquiry.Run(attempt.Body, supposed), (all, clause) => all | inquiry.Run(clause.Handler, supposed)),
            IExpressionStatementOperation { Operation: IInvocationOperation call } =>
                inquiry.RunHelper(Call.From(call)!, supposed) == Outcome.Throws ? Outcome.Throws : Outcome.Completes,
            _ => Outcome.Completes,
        };
    }

    /// <summary>Runs a helper that receives the supposed unit or sequence.</summary>
    public static Outcome RunHelper(this Inquiry inquiry, Call call, Supposition supposed)
    {
        if (call.Method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute")) return Outcome.Throws;
        if (!call.Method.IsInSource()) return Outcome.Returns;

        var unit = call.Arguments.FirstOrDefault(argument => inquiry.RangeOf(argument.Value, supposed) == supposed.Range)?.Parameter;
        var sequence = call.Arguments.FirstOrDefault(argument => supposed.Holds(argument.Value))?.Parameter;
        if (unit is null && sequence is null && !call.Method.IsNamedWith("throw", "fail")) return Outcome.Returns;
        if (call.Method.DeclaringSyntaxReferences is [{ Span.Length: > MaxGuardLength }]) return Outcome.Returns;

        var inside = new Supposition(supposed.Range)
        {
            IsUnit = operation => operation.Variable().IsSameAs(unit),
            IsSequence = operation => operation.Variable().IsSameAs(sequence),
        };
        return inquiry.Once(nameof(RunHelper), (call.Method.OriginalDefinition, unit?.Ordinal, sequence?.Ordinal, supposed.Range), fresh => fresh.RunHelper(call.Method, inside), Outcome.Returns);
    }

    public static Outcome RunHelper(this Inquiry inquiry, IMethodSymbol method, Supposition inside) =>
        inquiry.Program.BodyOf(method, inquiry.Cancellation)?.Block is { } body ? inquiry.Run(body, inside) : Outcome.Returns;

    /// <summary>The supposition for the units that a loop takes from the supposed sequence; null when it walks something else.</summary>
    public static Supposition? UnitsOf(this Supposition supposed, ILoopOperation loop)
    {
        if (loop is IForEachLoopOperation each)
        {
            return supposed.Holds(each.Collection) ? supposed.ForUnits(operation => operation.Variable().IsSameAs(each.LoopControlVariable.Variable())) : null;
        }

        bool IsUnit(IOperation operation) => operation.AsElementAccess() is var (sequence, index) && index.IntegerConstant() is null && supposed.Holds(sequence);
        return loop.Descendants().Any(IsUnit) ? supposed.ForUnits(IsUnit) : null;
    }

    /// <summary>Whether a switch section is the one taken; null when it may be.</summary>
    public static bool? Takes(this Inquiry inquiry, ISwitchCaseOperation section, Supposition supposed)
    {
        var choice = (ISwitchOperation)section.Parent!;
        if (inquiry.RangeOf(choice.Value, supposed) is not { } range) return null;

        bool? Matches(ISwitchCaseOperation candidate) => candidate.Clauses.Aggregate((bool?)false, (any, clause) => any | clause switch
        {
            ISingleValueCaseClauseOperation exact => Conditions.Compare(range, BinaryOperatorKind.Equals, exact.Value.IntegerConstant()),
            IPatternCaseClauseOperation pattern => Conditions.Matches(pattern.Pattern, range) & (pattern.Guard is null ? true : inquiry.Evaluate(pattern.Guard, supposed)),
            _ => false,
        });

        return section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default)
            ? !choice.Cases.Where(other => other != section).Aggregate((bool?)false, (any, other) => any | Matches(other))
            : Matches(section);
    }

    private static Outcome RunAll(this Inquiry inquiry, IEnumerable<IOperation> statements, Supposition supposed)
    {
        var outcome = Outcome.Completes;
        foreach (var statement in statements.TakeWhile(_ => outcome.Can(Outcome.Completes))) outcome = (outcome & ~Outcome.Completes) | inquiry.Run(statement, supposed);
        return outcome;
    }

    private static Outcome RunSwitch(this Inquiry inquiry, ISwitchOperation choice, Supposition supposed)
    {
        var hasDefault = choice.Cases.Any(section => section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default));
        var outcome = choice.Cases.Where(section => inquiry.Takes(section, supposed) != false)
            .Aggregate(hasDefault ? Outcome.None : Outcome.Completes, (all, section) => all | inquiry.RunAll(section.Body, supposed));
        return outcome.Can(Outcome.Breaks) ? (outcome & ~Outcome.Breaks) | Outcome.Completes : outcome;
    }

    private static Outcome RunLoop(this Inquiry inquiry, ILoopOperation loop, Supposition supposed)
    {
        const Outcome staysInFunction = Outcome.Completes | Outcome.Continues | Outcome.Breaks;
        var anyPass = inquiry.Run(loop.Body, supposed);
        var meetsBadUnit = supposed.UnitsOf(loop) is { } units && !anyPass.Can(Outcome.Breaks) && !inquiry.Run(loop.Body, units).Can(staysInFunction);
        return (anyPass & ~staysInFunction) | (meetsBadUnit ? Outcome.None : Outcome.Completes);
    }
}
