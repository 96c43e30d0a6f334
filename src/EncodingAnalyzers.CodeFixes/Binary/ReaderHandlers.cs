namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Bad text gives a FormatException once it is read as Base64. A handler for bad data has to catch that too.</summary>
internal static class ReaderHandlers
{
    /// <summary>False where the handler cannot be widened without catching other errors.</summary>
    public static bool Widen(Repair repair, Call reader)
    {
        var attempts = reader.Operation.Root().Descendants().OfType<ITryOperation>();
        var handlers = attempts.SelectMany(attempt => attempt.Catches).ToList();
        if (handlers.Count == 0 || handlers.Any(CatchesBadFormat))
            return true;
        if (handlers is not [{ Filter: null, Parent: ITryOperation attempt } handler])
            return false;
        if (!reader.Operation.IsWithin(attempt.Body) || attempt.Body.Descendants().Any(MayRefuseFormat))
            return false;
        if (handler.Syntax is not CatchClauseSyntax { Declaration: { } caught })
            return false;

        var name = caught.Identifier.Text is "" ? repair.FreshName("error", caught) : caught.Identifier.Text;
        var any = repair.Type("System.Exception", caught);
        var format = repair.Type("System.FormatException", caught);
        repair.Replace(caught, $"({any} {name}) when ({name} is {caught.Type} || {name} is {format})");
        return true;
    }

    private static bool CatchesBadFormat(ICatchClauseOperation handler) =>
        handler.ExceptionType.Name is "Object" or "Exception" or "FormatException";

    private static bool MayRefuseFormat(IOperation part) =>
        Call.From(part) is { } call && (call.Method.IsInSource() || Consumers.Table.Find(call.Method) == Sink.Parsed);
}
