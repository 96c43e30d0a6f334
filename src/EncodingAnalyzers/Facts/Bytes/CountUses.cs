using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What is done with a number that counts chars or bytes.</summary>
internal static class CountUses
{
    private const int MaxHops = 3;

    /// <summary>Where a number goes, also after something is added to it or it is byte-swapped.</summary>
    public static IEnumerable<Use> Of(Inquiry inquiry, IOperation number, int hops = 0)
    {
        var uses = ForwardTrace.From(inquiry, new(number));
        return uses.SelectMany(use => hops < MaxHops && KeepsCount(use) ? Of(inquiry, use.Consumer!, hops + 1) : [use]);
    }

    public static bool IsAllocation(Use use)
    {
        if (use.Consumer is IArrayCreationOperation && use.Consumer.Type.IsBytes())
            return true;

        return use.Call?.Is(Apis.BufferAllocation) == true
            || use.Consumer?.Syntax is StackAllocArrayCreationExpressionSyntax;
    }

    public static bool IsWrittenAsNumber(Use use) => IsGivenToNumberWriter(use) || IsStoredAsByte(use);

    private static bool KeepsCount(Use use)
    {
        if (use.Value.Frame is not null)
            return false;
        if (use.Consumer is not IBinaryOperation { Type.IsValueType: true } arithmetic)
            return use.Call?.Is(Apis.NumberForTheWire) == true;

        return arithmetic.OperatorKind
            is BinaryOperatorKind.Add
                or BinaryOperatorKind.RightShift
                or BinaryOperatorKind.And;
    }

    private static bool IsGivenToNumberWriter(Use use)
    {
        if (use.Call is not { } call || !use.Parameter.Is(Parameters.Value))
            return false;

        return call.Is(Apis.NumberAsBytes) || call.Method.ContainingType.Is(Types.BinaryPrimitives);
    }

    private static bool IsStoredAsByte(Use use)
    {
        if (use.Operation.Type?.SpecialType != SpecialType.System_Byte || use.Consumer is not { } consumer)
            return false;

        return consumer is IArrayInitializerOperation or ISimpleAssignmentOperation
            || use.Call?.Is(Apis.AnyAdd) == true
            || consumer.IsCollectionExpression();
    }
}
