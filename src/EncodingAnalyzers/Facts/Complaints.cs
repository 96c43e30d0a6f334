namespace EncodingAnalyzers.Facts;

/// <summary>
/// Recognises text that only tells a person what has already gone wrong. A few odd characters in it harm nobody.
/// </summary>
internal static class Complaints
{
    /// <summary>Whether the consumer makes an exception, logs an error, or logs while one is handled.</summary>
    public static bool IsComplaint(this IOperation consumer)
    {
        if (consumer.Member() is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
            return constructor.ContainingType.Inherits(Types.Exception);
        if (consumer.CalledName() is not { } name || !IsStatement(consumer))
            return false;
        if (Apis.LogAlarm.IsSpelled(name))
            return true;

        return IsLogging(name) && consumer.Ancestors().Any(parent => parent is ICatchClauseOperation);
    }

    /// <summary>Whether the consumer writes to a log, at any level.</summary>
    public static bool WritesLog(this IOperation consumer)
    {
        if (consumer.Uses(Apis.DiagnosticOutput))
            return true;

        return consumer.CalledName() is { } name && IsStatement(consumer) && IsLogging(name);
    }

    private static bool IsStatement(IOperation call) =>
        (call.Parent as IConditionalAccessOperation ?? call).Parent is IExpressionStatementOperation;

    private static bool IsLogging(string method) =>
        Markers.LogPrefixes.Any(prefix => method.StartsWith(prefix, StringComparison.Ordinal));
}
