namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>Answers: is a value seen to reach a file, a database, a cookie or a cache?</summary>
internal sealed class Storage(SolutionIndex solution, IReadOnlyList<IOperation> values)
{
    private const int MaxSources = 200;

    private readonly Spread spread = Spread.OfProducts(solution, values);

    /// <summary>A value that spreads too far to be followed counts as stored.</summary>
    public bool IsReached => !spread.IsComplete || spread.Places.Any(GoesToStore) || Matched.Any(ComesFromStore);

    /// <summary>Whether the value is held against another, which some other code may have stored.</summary>
    public bool IsMatched => Matched.Any(other => !other.ConstantValue.HasValue && !spread.Holds(other));

    /// <summary>What the values are compared with, and what they are decoded from.</summary>
    private IEnumerable<IOperation> Matched =>
        spread
            .Places.Select(place => new Use(new(place)))
            .Where(use => solution.About(use.Operation).SinkAt(use) is Sink.Compared or Sink.Verified)
            .SelectMany(use => Comparisons.Counterparts(spread, use))
            .Concat(values.Select(TextSite.From).Where(IsReading).Select(site => site!.Input!));

    private bool IsReading(TextSite? site) =>
        site is { Decodes: true, Input: not null } && solution.About(site.Operation).BinaryAt(site) is null;

    private bool GoesToStore(IOperation place)
    {
        var use = new Use(new(place));
        var taker = use.Consumer is IAssignmentOperation store ? store.Target : use.Consumer;
        return IsStore(place) || (taker is not null && IsStore(taker));
    }

    private bool ComesFromStore(IOperation value)
    {
        var seen = new HashSet<IOperation>();
        var pending = new Queue<IOperation>([value]);
        while (pending.Count > 0 && seen.Count < MaxSources)
        {
            var parts = pending.Dequeue().DescendantsAndSelf().Where(seen.Add).ToList();
            if (parts.Any(IsStore))
                return true;

            parts.SelectMany(SourcesOf).ToList().ForEach(pending.Enqueue);
        }

        return false;
    }

    private IEnumerable<IOperation> SourcesOf(IOperation part)
    {
        if (part is IInvocationOperation call)
            return solution.BodiesOf(call.TargetMethod).SelectMany(body => body.Results);

        return part.Variable() is { } variable && variable.IsInSource() ? solution.ValuesOf(variable, part) : [];
    }

    private bool IsStore(IOperation operation)
    {
        if (operation.Variable().IsNamedWith(Words.Stores) && !operation.Type.IsText())
            return true;
        if (operation is IInvalidOperation)
            return operation.Syntax.DescendantTokens().Any(token => Words.Stores.IsIn(token.ValueText));
        if (operation.Member() is not { ContainingType: { } owner } member)
            return false;
        if (member is IPropertySymbol && IsEntity(owner))
            return true;

        // The project's own method is judged by its body, if it has one.
        var hasBody = member.IsInSource() && !member.IsAbstract;
        return !hasBody && Stores.Has(member);
    }

    /// <summary>Whether a mapper keeps the objects of a type in a table.</summary>
    private bool IsEntity(INamedTypeSymbol type)
    {
        if (!type.IsInSource())
            return false;

        var attributes = type.GetMembers().Append(type).SelectMany(member => member.GetAttributes());
        return attributes.Any(Stores.MarksEntity) || solution.Mentions(type.Name).Any(IsRowOfTable);
    }

    private static bool IsRowOfTable(SyntaxNode type) =>
        type.Parent?.Parent is GenericNameSyntax table && Stores.Tables.Has(table.Identifier.ValueText);
}
