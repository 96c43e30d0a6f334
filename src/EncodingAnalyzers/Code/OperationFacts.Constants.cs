namespace EncodingAnalyzers.Code;

// The values of constants.
internal static partial class OperationFacts
{
    /// <summary>The value of a constant of any integer, char or enum type.</summary>
    public static long? IntegerConstant(this IOperation? operation) =>
        operation.Constant() switch
        {
            char value => value,
            ulong value => value <= long.MaxValue ? (long)value : null,
            IConvertible value and (sbyte or byte or short or ushort or int or uint or long) => value.ToInt64(null),
            _ => null,
        };

    /// <summary>The text of a string or char constant.</summary>
    public static string? TextConstant(this IOperation? operation) =>
        operation.WithoutConversions().Constant() switch
        {
            string text => text,
            char unit => unit.ToString(),
            _ => null,
        };

    public static bool? BooleanConstant(this IOperation? operation) => operation.Constant() as bool?;

    public static bool IsNull(this IOperation? operation) =>
        operation.WithoutConversions()
            is { ConstantValue: { HasValue: true, Value: null } }
                or IDefaultValueOperation { Type.IsValueType: false };

    private static object? Constant(this IOperation? operation)
    {
        while (operation is IConversionOperation { ConstantValue.HasValue: false } conversion)
            operation = conversion.Operand;
        return operation is { ConstantValue: { HasValue: true } constant } ? constant.Value : null;
    }
}
