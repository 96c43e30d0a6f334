namespace EncodingAnalyzers.Facts;

/// <summary>Recognises text that only tells a person what has already gone wrong. A few odd characters in it harm nobody.</summary>
internal static class Complaints
{
    private static readonly string[] LogMethods = ["Log", "Trace", "Debug", "Info", "Verbose"];
    private static readonly string[] Alarms = ["Warn", "Warning", "Error", "Fatal", "LogWarning", "LogError", "LogCritical"];

    /// <summary>Whether the consumer makes an exception, logs an error, or writes to a log while an exception is handled.</summary>
    public static bool IsComplaint(this IOperation consumer) => consumer.Member() is IMethodSymbol { MethodKind: MethodKind.Constructor } made
        ? made.ContainingType.Inherits(Types.Exception)
        : consumer.CalledName() is { } name && (consumer.Parent as IConditionalAccessOperation ?? consumer).Parent is IExpressionStatementOperation && (Alarms.Contains(name)
            || (LogMethods.Any(start => name.StartsWith(start, StringComparison.Ordinal)) && consumer.Ancestors().Any(parent => parent is ICatchClauseOperation)));
}
