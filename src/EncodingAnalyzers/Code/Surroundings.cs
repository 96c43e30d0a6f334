namespace EncodingAnalyzers.Code;

/// <summary>The code that is searched for signs about a place. A huge member is searched only near the place, or the cost would grow with its square.</summary>
internal static class Surroundings
{
    private const int MaxMemberLength = 20_000;
    private const int Reach = 20;

    public static IEnumerable<IOperation> PartsOfMember(this IOperation place) => PartsOf(place.Root(), place);

    public static IEnumerable<IOperation> PartsOfFunction(this IOperation place) => PartsOf(place.EnclosingFunction(), place);

    private static IEnumerable<IOperation> PartsOf(IOperation scope, IOperation place)
    {
        if (scope.Syntax.Span.Length <= MaxMemberLength) return scope.Descendants();

        var part = place.Ancestors().TakeWhile(parent => parent.Syntax.Span.Length <= MaxMemberLength).LastOrDefault() ?? place;
        if (part.Parent is not IBlockOperation { Operations: var statements }) return part.DescendantsAndSelf();

        var at = statements.IndexOf(part);
        return Enumerable.Range(at - Reach, (2 * Reach) + 1).Where(index => index >= 0 && index < statements.Length).Select(index => statements[index])
            .Where(statement => statement.Syntax.Span.Length <= MaxMemberLength).SelectMany(statement => statement.DescendantsAndSelf());
    }
}
