namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Where a call that always throws is caught, the handler is the code that works today.</summary>
internal static class Handlers
{
    /// <summary>Whether the call, or a call to its member, is in a <c>try</c> whose handler goes on.</summary>
    public static bool Catch(FixSite site, IOperation call)
    {
        var callers = call.NamedOwner() is { } owner ? site.Solution.ReferencesTo(owner) : [];
        return callers.Prepend(call).Any(IsCaught);
    }

    private static bool IsCaught(IOperation call)
    {
        var attempts = call.Ancestors().OfType<ITryOperation>().Where(attempt => call.IsWithin(attempt.Body));
        var handlers = attempts.SelectMany(attempt => attempt.Catches);
        return handlers.Any(handler => !handler.Handler.Operations.Any(step => step is IThrowOperation));
    }
}
