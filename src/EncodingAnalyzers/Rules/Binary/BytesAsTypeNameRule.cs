namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2004: bytes are formatted as text, which gives the name of their type and not their content.</summary>
internal sealed class BytesAsTypeNameRule() : Rule(Catalog.BytesAsTypeName)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.AnyToString.Names, CheckToString);
        triggers.OnMember(Apis.AppendFormatted.Names, context =>
            CheckHole(context, Call.From(context.Operation)?.Argument(0))
        );
        triggers.OnOperation<IInterpolationOperation>(
            OperationKind.Interpolation,
            hole => FormatsAsTypeName(hole.Expression.Type),
            context => CheckHole(context, context.Operation.ChildOperations.First())
        );
        triggers.OnConversionToObject(boxing => FormatsAsTypeName(boxing.Operand.Type), CheckBoxing);
    }

    private static bool FormatsAsTypeName(ITypeSymbol? type) =>
        type is IArrayTypeSymbol or INamedTypeSymbol { Arity: 1, TypeKind: not TypeKind.Interface }
        && type.IsBytes()
        && !type.IsInSource();

    private static void CheckToString(RuleContext context)
    {
        if (context.Operation is IInvocationOperation { Instance: { } value })
            Check(context, value, at: context.Operation);
    }

    private static void CheckHole(RuleContext context, IOperation? value)
    {
        if (value is not null && Placement.Of(value)?.Whole is { } text && FormatsAtOnce(text))
            Check(context, value, at: value);
    }

    private static void CheckBoxing(RuleContext context)
    {
        var boxing = (IConversionOperation)context.Operation;
        if (IsFormatted(context.Inquiry, boxing))
            Check(context, boxing.Operand, at: boxing.Operand);
    }

    private static void Check(RuleContext context, IOperation value, IOperation at)
    {
        if (!FormatsAsTypeName(value.Type))
            return;

        var bytes = value is IConditionalAccessInstanceOperation ? BackwardSteps.ConditionalReceiver(value)! : value;
        var evidence = Evidence.InCode(context.Inquiry, at, BreaksOn.EveryRun);
        context.Report(Catalog.BytesAsTypeName, at, evidence, bytes);
    }

    /// <summary>A <c>FormattableString</c> or a logger's own handler keeps the value, and decides for itself.</summary>
    private static bool FormatsAtOnce(IOperation interpolated)
    {
        if (!interpolated.Type.IsString())
            return IsFrameworks(interpolated.Type);

        var target = interpolated.WithConversions().Type;
        return !target.Is(Types.FormattableString) && !target.Is(Types.IFormattable);
    }

    private static bool IsFrameworks(ITypeSymbol? handler)
    {
        var space = handler?.ContainingNamespace.ToDisplayString();
        return space?.StartsWith(Markers.SystemNamespace, StringComparison.Ordinal) == true;
    }

    private static bool IsFormatted(Inquiry inquiry, IConversionOperation boxing)
    {
        // A hole has a check of its own.
        var text = Placement.Of(boxing.Operand)?.Whole;
        if (text is not (null or IInterpolatedStringOperation or IInterpolatedStringHandlerCreationOperation))
            return true;

        return !IsOneOfManyResults(boxing) && IsFormattedFurtherOn(inquiry, new(boxing), []);
    }

    /// <summary>A method that returns values of several types leaves it to its callers to pick the right one.</summary>
    private static bool IsOneOfManyResults(IOperation boxing)
    {
        var result = boxing.Parent;
        return result is IReturnOperation or ISwitchExpressionArmOperation
            && boxing.PartsOfFunction().Any(other => other != result && other.Kind == result.Kind);
    }

    /// <summary>Whether the object reaches a helper or a collection whose code formats it, whatever its type.</summary>
    private static bool IsFormattedFurtherOn(Inquiry inquiry, Value boxed, HashSet<Value> seen)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound || !seen.Add(boxed))
            return false;

        var uses = ForwardTrace.From(inquiry, boxed);
        if (uses.Any(use => use.Operation != boxed.Operation && LooksAtTypes(use.Operation)))
            return false;

        // Of a public member that holds any object, the readers that test its type may be out of sight.
        if (uses.Any(use => use.Gap == Gap.Outside))
            return false;

        return uses.Any(use =>
            use.Gap == Gap.None && (Formats(use) || inquiry.TakenOutAgain(use).Any(IsFormattedElement))
        );

        bool IsFormattedElement(Value element) =>
            !LooksAtTypes(element.Operation) && IsFormattedFurtherOn(inquiry, element, seen);
    }

    private static bool Formats(Use use)
    {
        if (use.Operation.Type?.SpecialType != SpecialType.System_Object)
            return false;
        if (use is { IsSubject: true, Call: { } call } && call.Is(Apis.AnyToString))
            return true;

        return Placement.Of(use.Operation)?.Whole is { } text
            && (text is IInvocationOperation || text.WithConversions().Type.IsString());
    }

    private static bool LooksAtTypes(IOperation value) => value.PartsOfMember().Any(IsTypeTest);

    private static bool IsTypeTest(IOperation operation) =>
        operation switch
        {
            IIsTypeOperation or IDeclarationPatternOperation or ITypePatternOperation => true,
            IConversionOperation conversion => conversion.IsTryCast,
            _ => operation.Uses(Apis.AnyGetType),
        };
}
