namespace EncodingAnalyzers.Code;

/// <summary>A part of a string, span, array or builder, however it is spelled.</summary>
/// <param name="Operation">The expression that takes the part.</param>
/// <param name="Sequence">What it is a part of.</param>
/// <param name="Start">Where it starts; null at the very start.</param>
/// <param name="Length">How long it is, where a length is given.</param>
internal sealed record Slice(IOperation Operation, IOperation Sequence, IOperation? Start, IOperation? Length)
{
    /// <summary>The names under which a slice is found; a constructor goes by its type.</summary>
    public static readonly string[] Methods = [.. Apis.Slicing.Names];

    /// <summary>Where it ends, for a range that has a start of its own.</summary>
    public IOperation? End { get; init; }

    /// <summary>Whether the part is the last <see cref="Length"/> units.</summary>
    public bool IsTail { get; init; }

    /// <summary>A cheap first test for a call: every slice is given a number.</summary>
    public static bool MayBe(IOperation call)
    {
        foreach (var child in call.ChildOperations)
        {
            if (child is IArgumentOperation { Value.Type.SpecialType: SpecialType.System_Int32 })
                return true;
        }

        return false;
    }

    public static Slice? From(IOperation? operation)
    {
        if (operation.AsElementAccess() is var (sequence, index))
            return index.WithoutConversions() is IRangeOperation range ? OfRange(operation!, sequence, range) : null;
        if (operation is ISimpleAssignmentOperation assignment)
            return OfLengthStore(assignment);

        return Call.From(operation) is { } call ? OfCall(call) : null;
    }

    /// <summary>As in <c>builder.Length = max</c>.</summary>
    private static Slice? OfLengthStore(ISimpleAssignmentOperation store)
    {
        if (store.Target is not IPropertyReferenceOperation { Instance: { } builder } target)
            return null;

        return target.Property.Is(Apis.AnyLength) ? new(store, builder, null, store.Value) : null;
    }

    private static Slice? OfCall(Call call)
    {
        if (!MayBe(call.Operation) || call.Method.IsInSource())
            return null;
        if (call.Subject.WithoutConversions() is not { } subject)
            return null;

        var values = call.Arguments.Select(argument => argument.Value);
        var numbers = values.Where(value => value.Type?.SpecialType == SpecialType.System_Int32).ToList();
        if (CopiedSequence(call) is { } copied)
            return OfCopy(call, copied, numbers);

        return subject.Type.ElementType() is null ? null : OfSubject(call, subject, numbers);
    }

    private static IOperation? CopiedSequence(Call call)
    {
        if (!call.Is(Apis.CopyOfPart))
            return null;

        var input = call.Argument(0).WithoutConversions();
        return input?.Type.ElementType() is null ? null : input;
    }

    /// <summary>As in <c>builder.Append(text, start, count)</c>.</summary>
    private static Slice? OfCopy(Call call, IOperation copied, List<IOperation> numbers) =>
        numbers switch
        {
            [var start, var count, ..] => Of(call.Operation, copied, start, count),
            [var count] when call.Is(Apis.GetString) => new(call.Operation, copied, null, count),
            _ => null,
        };

    /// <summary>As in <c>text.Substring(start, count)</c>.</summary>
    private static Slice? OfSubject(Call call, IOperation subject, List<IOperation> numbers)
    {
        var operation = call.Operation;
        return numbers switch
        {
            [var start, var count] when call.Is(Apis.PartByStartAndCount) => Of(operation, subject, start, count),
            [var start] when call.Is(Apis.PartFromStart) => Of(operation, subject, start, null),
            [var count] when call.Is(Apis.Remove) && subject.Type.IsString() => new(operation, subject, null, count),
            [var count, var rest] when call.Is(Apis.Remove) && IsRest(rest, count) => new(
                operation,
                subject,
                null,
                count
            ),
            [var count] when call.Is(Apis.Take) => new(operation, subject, null, count),
            [var count] when call.Is(Apis.TakeLast) => new(operation, subject, null, count) { IsTail = true },
            _ => null,
        };
    }

    /// <summary>Whether the number is <c>sequence.Length - count</c>.</summary>
    private static bool IsRest(IOperation number, IOperation count) =>
        number is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } rest
        && rest.LeftOperand.AsLengthOf() is not null
        && Shapes.HasSameShape(rest.RightOperand, count);

    private static Slice Of(IOperation operation, IOperation sequence, IOperation? start, IOperation? length) =>
        new(operation, sequence, start.IntegerConstant() == 0 ? null : start, length);

    private static Slice OfRange(IOperation operation, IOperation sequence, IRangeOperation range)
    {
        var start = range.LeftOperand.WithoutConversions();
        var end = range.RightOperand.WithoutConversions();
        if (start is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd && end is null)
            return new(operation, sequence, null, fromEnd.Operand) { IsTail = true };
        if (end is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat })
            return new(operation, sequence, start, null) { End = end };
        if (start is null || start.IntegerConstant() == 0)
            return new(operation, sequence, null, end);
        if (AddedTo(start, end) is { } length)
            return new(operation, sequence, start, length);

        return new(operation, sequence, start, null) { End = end };
    }

    /// <summary>The length in <c>start..(start + length)</c>.</summary>
    private static IOperation? AddedTo(IOperation start, IOperation? end)
    {
        if (end is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum)
            return null;

        return Shapes.HasSameShape(sum.LeftOperand, start) ? sum.RightOperand : null;
    }
}
