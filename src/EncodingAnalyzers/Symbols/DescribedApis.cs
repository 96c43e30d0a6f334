using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Symbols;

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
    private readonly Lazy<ILookup<ISymbol, ApiFacts>> listed;

    public DescribedApis(Compilation compilation, AnalyzerOptions options) => listed = new(() => options.AdditionalFiles
        .SelectMany(file => ApiFile.Read(file, compilation, CancellationToken.None))
        .SelectMany(line => line.Symbols.Select(symbol => Tuple.Create(symbol, line.Fact)))
        .ToLookup(entry => entry.Item1, entry => entry.Item2, SymbolEqualityComparer.Default));

    public bool Says(ApiFacts fact, ISymbol? symbol) => symbol is not (null or ILocalSymbol) && ((ApiFacts)known.GetOrAdd(symbol, key => FactsOf(key)) & fact) != 0;

    private static ApiFacts FactOf(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "BinaryDataAttribute" or "BinaryData" => ApiFacts.BinaryData,
        "AsciiTextAttribute" or "AsciiText" => ApiFacts.AsciiText,
        "RejectsBomAttribute" or "RejectsBom" => ApiFacts.RejectsBom,
        _ => ApiFacts.None,
    };

    /// <summary>What holds for a member holds for those that override or implement it, and for derived types.</summary>
    private ApiFacts FactsOf(ISymbol symbol)
    {
        var definition = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        var isFrameworks = definition.ContainingAssembly?.Name is { } assembly && !definition.IsInSource() && (assembly is "mscorlib" or "netstandard" || assembly.StartsWith("System", StringComparison.Ordinal));
        if (isFrameworks && listed.Value.Count == 0) return ApiFacts.None;

        var attributes = definition is IMethodSymbol method ? method.GetAttributes().Concat(method.GetReturnTypeAttributes()) : definition.GetAttributes();
        var inherited = (definition as IMethodSymbol)?.OverriddenMethod ?? (definition as IPropertySymbol)?.OverriddenProperty ?? (ISymbol?)(definition as ITypeSymbol)?.BaseType;
        return attributes.Select(FactOf).Concat(listed.Value[definition]).Concat(definition.Contracts().Append(inherited).OfType<ISymbol>().Select(FactsOf))
            .Aggregate(ApiFacts.None, (all, fact) => all | fact);
    }
}
