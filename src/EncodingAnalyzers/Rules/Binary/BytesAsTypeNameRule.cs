namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2004.</summary>
internal sealed class BytesAsTypeNameRule() : Rule(Catalog.BytesAsTypeName)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["ToString"], context => Check(context, (context.Operation as IInvocationOperation)?.Instance, context.Operation));
        triggers.OnMember(["AppendFormatted"], context => CheckHole(context, Call.From(context.Operation)?.Argument(0)));
        triggers.OnOperation<IInterpolationOperation>(OperationKind.Interpolation, hole => FormatsAsTypeName(hole.Expression.Type), context => CheckHole(context, context.Operation.ChildOperations.First()));
        triggers.OnConversionToObject(boxing => FormatsAsTypeName(boxing.Operand.Type), CheckBoxing);
    }

    private static bool FormatsAsTypeName(ITypeSymbol? type) => type is IArrayTypeSymbol or INamedTypeSymbol { Arity: 1, TypeKind: not TypeKind.Interface } && type.IsBytes() && !type.IsInSource();

    private static void Check(RuleContext context, IOperation? value, IOperation at)
    {
        if (FormatsAsTypeName(value?.Type)) context.Report(Catalog.BytesAsTypeName, at, value is IConditionalAccessInstanceOperation ? BackwardSteps.ConditionalReceiver(value)! : value!);
    }

    /// <summary>A <c>FormattableString</c> or a logger's own handler keeps the value, and decides for itself.</summary>
    private static void CheckHole(RuleContext context, IOperation? value)
    {
        if (value is not null && Placement.Of(value)?.Whole is { } text && (text.Type.IsString() ? text.WithConversions().Type?.Name is not ("FormattableString" or "IFormattable") : IsFrameworks(text.Type)))
        {
            Check(context, value, value);
        }
    }

    private static bool IsFrameworks(ITypeSymbol? handler) => handler?.ContainingNamespace.ToDisplayString().StartsWith("System", StringComparison.Ordinal) == true;

    private static void CheckBoxing(RuleContext context)
    {
        var (inquiry, bytes) = (context.Inquiry, ((IConversionOperation)context.Operation).Operand);
        var isFormattedHere = Placement.Of(bytes) is { Whole: not (IInterpolatedStringOperation or IInterpolatedStringHandlerCreationOperation) };
        if (isFormattedHere || (!IsOneOfManyResults(context.Operation) && IsFormattedFurtherOn(inquiry, new(context.Operation), []))) Check(context, bytes, bytes);
    }

    /// <summary>A method that returns values of several types leaves it to its callers to ask for the right one.</summary>
    private static bool IsOneOfManyResults(IOperation boxing) =>
        boxing.Parent is IReturnOperation or ISwitchExpressionArmOperation && boxing.PartsOfFunction().Any(other => other != boxing.Parent && other.Kind == boxing.Parent.Kind);

    /// <summary>Whether the object reaches a helper or a collection whose code formats it without looking at its type.</summary>
    private static bool IsFormattedFurtherOn(Inquiry inquiry, Value boxed, HashSet<Value> seen)
    {
        using var step = inquiry.Enter();
        if (step.IsPastBound || !seen.Add(boxed)) return false;

        var uses = ForwardTrace.From(inquiry, boxed);
        return !uses.Any(use => use.Operation != boxed.Operation && LooksAtTypes(use.Operation))
            && uses.Any(use => use.Gap == Gap.None && (Formats(use) || inquiry.TakenOutAgain(use).Any(element => !LooksAtTypes(element.Operation) && IsFormattedFurtherOn(inquiry, element, seen))));
    }

    private static bool Formats(Use use) => use.Operation.Type?.SpecialType == SpecialType.System_Object
        && (use is { IsSubject: true, Call.Name: "ToString" } || (Placement.Of(use.Operation)?.Whole is { } text && (text is IInvocationOperation || text.WithConversions().Type.IsString())));

    private static bool LooksAtTypes(IOperation value) => value.PartsOfMember().Any(part =>
        part is IIsTypeOperation or IDeclarationPatternOperation or ITypePatternOperation or IConversionOperation { IsTryCast: true } || part.Member()?.Name == "GetType");
}
