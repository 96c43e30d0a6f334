using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Code;

[Flags]
internal enum ApiFacts
{
    None = 0,
    BinaryData = 1,
    AsciiText = 2,
    RejectsBom = 4,
}

/// <summary>What a team says about its own APIs, by attributes or in an additional file.</summary>
internal sealed class DescribedApis
{
    private readonly ConcurrentDictionary<ISymbol, object> known = new(SymbolEqualityComparer.Default);
    private readonly Lazy<ILookup<ISymbol, object>> listed;

    public DescribedApis(Compilation compilation, AnalyzerOptions options) =>
        listed = new(() => ReadFiles(compilation, options));

    public bool Says(ApiFacts fact, ISymbol? symbol) =>
        symbol is not (null or ILocalSymbol) && (FactsOf(symbol) & fact) != 0;

    private static ILookup<ISymbol, object> ReadFiles(Compilation compilation, AnalyzerOptions options)
    {
        var lines = options.AdditionalFiles.SelectMany(file => ApiFile.Read(file, compilation, CancellationToken.None));
        var entries = lines.SelectMany(line => line.Symbols.Select(symbol => Tuple.Create(symbol, (object)line.Fact)));
        return entries.ToLookup(entry => entry.Item1, entry => entry.Item2, SymbolEqualityComparer.Default);
    }

    // Facts are kept boxed, since the framework's collections come compiled for classes only.
    private ApiFacts FactsOf(ISymbol symbol) =>
        (ApiFacts)(known.TryGetValue(symbol, out var facts) ? facts : known[symbol] = Gather(symbol));

    /// <summary>What holds for a member holds for those that override or implement it, and for derived types.</summary>
    private ApiFacts Gather(ISymbol symbol)
    {
        var definition = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        if (IsInFramework(definition) && listed.Value.Count == 0)
            return ApiFacts.None;

        var facts = BaseOf(definition) is { } inherited ? FactsOf(inherited) : ApiFacts.None;
        foreach (var attribute in AttributesOf(definition))
            facts |= FactOf(attribute);
        foreach (var fact in listed.Value[definition])
            facts |= (ApiFacts)fact;
        foreach (var contract in definition.Contracts())
            facts |= FactsOf(contract);

        return facts;
    }

    private static bool IsInFramework(ISymbol symbol)
    {
        if (symbol.ContainingAssembly?.Name is not { } assembly || symbol.IsInSource())
            return false;

        return Markers.CoreAssemblies.Has(assembly)
            || assembly.StartsWith(Markers.SystemNamespace, StringComparison.Ordinal);
    }

    private static ISymbol? BaseOf(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            ITypeSymbol type => type.BaseType,
            _ => null,
        };

    private static IEnumerable<AttributeData> AttributesOf(ISymbol symbol) =>
        symbol is IMethodSymbol method
            ? method.GetAttributes().Concat(method.GetReturnTypeAttributes())
            : symbol.GetAttributes();

    private static ApiFacts FactOf(AttributeData attribute)
    {
        var name = attribute.AttributeClass?.Name;
        if (Markers.BinaryDataAttribute.Has(name))
            return ApiFacts.BinaryData;
        if (Markers.AsciiTextAttribute.Has(name))
            return ApiFacts.AsciiText;

        return Markers.RejectsBomAttribute.Has(name) ? ApiFacts.RejectsBom : ApiFacts.None;
    }
}
