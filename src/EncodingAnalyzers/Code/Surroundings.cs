namespace EncodingAnalyzers.Code;

/// <summary>
/// The code that is searched for signs about a place. A huge member is searched only near the place, or the cost would
/// grow with its square.
/// </summary>
internal static class Surroundings
{
    private const int MaxMemberLength = 20_000;
    private const int Reach = 20;

    public static IEnumerable<IOperation> PartsOfMember(this IOperation place) => PartsOf(place.Root(), place);

    public static IEnumerable<IOperation> PartsOfFunction(this IOperation place) =>
        PartsOf(place.EnclosingFunction(), place);

    private static IEnumerable<IOperation> PartsOf(IOperation scope, IOperation place)
    {
        if (IsShort(scope))
            return scope.Descendants();

        var part = place.Ancestors().TakeWhile(IsShort).LastOrDefault() ?? place;
        if (part.Parent is not IBlockOperation { Operations: var statements })
            return part.DescendantsAndSelf();

        var at = statements.IndexOf(part);
        var first = Math.Max(at - Reach, 0);
        var last = Math.Min(at + Reach, statements.Length - 1);
        var nearby = Enumerable.Range(first, last - first + 1).Select(index => statements[index]);
        return nearby.Where(IsShort).SelectMany(statement => statement.DescendantsAndSelf());
    }

    private static bool IsShort(IOperation code) => code.Syntax.Span.Length <= MaxMemberLength;
}
