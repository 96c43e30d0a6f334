namespace EncodingAnalyzers.Tracing;

/// <summary>What a parameter is given, for a thorough inquiry. In a program <c>public</c> opens nothing.</summary>
internal static class AllCallers
{
    public static Sources AddAllCallers(
        this Inquiry inquiry,
        Sources sources,
        IMethodSymbol method,
        IParameterSymbol parameter
    )
    {
        if (HandlesRequests(method))
            return sources.Leave(Gap.Outside);

        var member = method.AssociatedSymbol ?? method;
        var spellings = ContractsOf(member).Prepend(member).ToList();
        var sites = spellings.SelectMany(spelling => inquiry.SitesOf(spelling, sources)).ToList();
        foreach (var site in sites.Where(site => member is IMethodSymbol || Write.To(site) is not null))
            sources.AddArgument(new(site), parameter);

        // What nothing calls yet, or a framework calls, can be given anything.
        var isUncalled = sources is { Items.Count: 0, Gap: Gap.None };
        var isCalledByOthers =
            inquiry.Program.IsOpenToOthers(method) || spellings.Any(spelling => !spelling.IsInSource());
        return isUncalled || isCalledByOthers ? sources.Leave(Gap.Outside) : sources;
    }

    public static bool HandlesRequests(ISymbol method)
    {
        if (
            method is not IMethodSymbol { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public }
        )
        {
            return false;
        }

        for (var type = method.ContainingType.BaseType; type is not null; type = type.BaseType)
        {
            if (OutsideSources.RequestHandlers.Has(type.Name))
                return !method.IsStatic;
        }

        return false;
    }

    private static IEnumerable<ISymbol> ContractsOf(ISymbol member) =>
        (member as IMethodSymbol)?.OverriddenMethod is { } overridden ? [overridden] : member.Contracts();

    /// <summary>Leaves a gap where some calls were not read, or do not compile.</summary>
    private static List<IOperation> SitesOf(this Inquiry inquiry, ISymbol member, Sources sources)
    {
        if (!member.IsInSource())
            return [];

        var candidates = inquiry.Program.SampleOfUses(member, inquiry.Cancellation);
        var isComplete = !candidates.IsSample && inquiry.CanBind(candidates);
        var sites = inquiry.Bind(candidates);
        if (!isComplete || candidates.HasBrokenUses(inquiry.Cancellation))
            sources.Leave(Gap.Unknown);

        return sites;
    }
}
