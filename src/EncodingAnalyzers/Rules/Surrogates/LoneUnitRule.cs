namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1005.</summary>
internal sealed class LoneUnitRule() : Rule(Catalog.LoneUnit)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["ToString", "String", "Substring", "Slice", "AsSpan", "ReadOnlySpan", "Span"], Check);
        triggers.OnMember(["Value"], value => value is IPropertyReferenceOperation { Instance.Type.Name: "Match" }, Check);
        triggers.OnMember(["Write", "Rune", "ConvertToUtf32", "ConvertFromUtf32", "GetBytes", "GetByteCount", "ToInt32"], Check);
        triggers.OnCharConversion(conversion => conversion.Operand.Type.IsChar() && !conversion.Operand.ConstantValue.HasValue && conversion.Parent is not IBinaryOperation { Type.IsValueType: true }, Check);
        triggers.OnOperation<IArrayCreationOperation>(OperationKind.ArrayCreation, array => array.Type.IsText(), Check);
        triggers.OnOperation<IInterpolatedStringOperation>(OperationKind.InterpolatedString, text => text.Parts.Length == 1, Check);
    }

    private static void Check(RuleContext context)
    {
        var (inquiry, operation) = (context.Inquiry, context.Operation);
        if (LoneUnits.At(inquiry, operation) is not { } fault) return;
        if (fault.Walks is [var walk, ..] && inquiry.FirstFault(nameof(LoneUnitRule), walk, operation, other => LoneUnits.At(inquiry, other)?.Walks ?? []) is { } first && first != operation) return;
        context.Report(Catalog.LoneUnit, operation, fault.Unit, fault.Damage);
    }
}
