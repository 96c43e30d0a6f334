namespace EncodingAnalyzers.Code;

/// <summary>A part of a string, span, array or builder, however it is spelled.</summary>
/// <param name="Operation">The expression that takes the part.</param>
/// <param name="Sequence">What it is a part of.</param>
/// <param name="Start">Where it starts; null at the very start.</param>
/// <param name="Length">How long it is, where a length is given.</param>
internal sealed record Slice(IOperation Operation, IOperation Sequence, IOperation? Start, IOperation? Length)
{
    /// <summary>The names under which a slice is found; a constructor goes by its type.</summary>
    public static readonly string[] Methods = ["Substring", "Slice", "AsSpan", "AsMemory", "Remove", "ToString", "ToCharArray", "Append", "String", "Take", "TakeLast", "Write"];

    /// <summary>Where it ends, for a range that has a start of its own.</summary>
    public IOperation? End { get; init; }

    /// <summary>Whether the part is the last <see cref="Length"/> units.</summary>
    public bool IsTail { get; init; }

    /// <summary>A cheap first test for a call: every slice is given a number.</summary>
    public static bool MayBe(IOperation call)
    {
        foreach (var child in call.ChildOperations)
        {
            if (child is IArgumentOperation { Value.Type.SpecialType: SpecialType.System_Int32 }) return true;
        }

        return false;
    }

    public static Slice? From(IOperation? operation)
    {
        if (operation.AsElementAccess() is var (sequence, index)) return index.WithoutConversions() is IRangeOperation range ? OfRange(operation!, sequence, range) : null;
        if (operation is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property.Name: "Length", Instance: { } builder }, Value: var length })
        {
            return new(operation, builder, null, length);
        }

        if (Call.From(operation) is not { } call || !MayBe(call.Operation) || call.Method.IsInSource() || call.Subject.WithoutConversions() is not { } subject) return null;
        var numbers = call.Arguments.Select(argument => argument.Value).Where(value => value.Type?.SpecialType == SpecialType.System_Int32).ToList();
        var isCopied = call.Name is "Append" or "Write" or "GetString" or "GetChars" or "ToBase64String" && call.Argument(0).WithoutConversions()?.Type.ElementType() is not null;
        return subject.Type.ElementType() is null && !isCopied ? null : (call.Name, numbers) switch
        {
            (_, [var start, var count, ..]) when isCopied => Of(call.Operation, call.Argument(0).WithoutConversions()!, start, count),
            ("GetString", [var count]) when isCopied => new(call.Operation, call.Argument(0).WithoutConversions()!, null, count),
            ("Substring" or "Slice" or "AsSpan" or "AsMemory" or "ToString" or "ToCharArray" or ".ctor", [var start, var count]) => Of(call.Operation, subject, start, count),
            ("Substring" or "Slice" or "AsSpan" or "AsMemory", [var start]) => Of(call.Operation, subject, start, null),
            ("Remove", [var count]) when subject.Type.IsString() => new(call.Operation, subject, null, count),
            ("Remove", [var count, IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } rest]) when rest.LeftOperand.AsLengthOf() is not null && Sameness.HasSameShape(rest.RightOperand, count) =>
                new(call.Operation, subject, null, count),
            ("Take", [var count]) => new(call.Operation, subject, null, count),
            ("TakeLast", [var count]) => new(call.Operation, subject, null, count) { IsTail = true },
            _ => null,
        };
    }

    private static Slice Of(IOperation operation, IOperation sequence, IOperation? start, IOperation? length) => new(operation, sequence, start.IntegerConstant() == 0 ? null : start, length);

    private static Slice? OfRange(IOperation operation, IOperation sequence, IRangeOperation range) => (range.LeftOperand.WithoutConversions(), range.RightOperand.WithoutConversions()) switch
    {
        (IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd, null) => new(operation, sequence, null, fromEnd.Operand) { IsTail = true },
        (_, IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd) => new(operation, sequence, range.LeftOperand.WithoutConversions(), null) { End = fromEnd },
        (var start, var end) when start is null || start.IntegerConstant() == 0 => new(operation, sequence, null, end),
        (var start, IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } end) when Sameness.HasSameShape(end.LeftOperand, start!) => new(operation, sequence, start, end.RightOperand),
        (var start, var end) => new(operation, sequence, start, null) { End = end },
    };
}
