namespace EncodingAnalyzers.Flow;

/// <summary>Recognises text that only tells a person what has already gone wrong. A few odd characters in it harm nobody.</summary>
internal static class Complaints
{
    private static readonly string[] LogMethods = ["Log", "Trace", "Debug", "Info", "Warn", "Error", "Fatal", "Verbose"];

    /// <summary>Whether the consumer makes an exception, or writes to a log while one is handled.</summary>
    public static bool IsComplaint(this IOperation consumer) => consumer is IObjectCreationOperation
        ? consumer.Type.Inherits("System.Exception")
        : consumer.CalledName() is { } name && LogMethods.Any(start => name.StartsWith(start, StringComparison.Ordinal))
            && consumer.Parent is IExpressionStatementOperation && consumer.Ancestors().Any(parent => parent is ICatchClauseOperation);
}
