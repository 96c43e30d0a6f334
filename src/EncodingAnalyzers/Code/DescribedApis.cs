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

    public DescribedApis(Compilation compilation, AnalyzerOptions options) => listed = new(() => options.AdditionalFiles
        .SelectMany(file => ApiFile.Read(file, compilation, CancellationToken.None))
        .SelectMany(line => line.Symbols.Select(symbol => Tuple.Create(symbol, (object)line.Fact)))
        .ToLookup(entry => entry.Item1, entry => entry.Item2, SymbolEqualityComparer.Default));

    public bool Says(ApiFacts fact, ISymbol? symbol) => symbol is not (null or ILocalSymbol) && (FactsOf(symbol) & fact) != 0;

    // Facts are kept boxed, since the framework's collections come compiled for classes only.
    private ApiFacts FactsOf(ISymbol symbol) => (ApiFacts)(known.TryGetValue(symbol, out var facts) ? facts : known[symbol] = Gather(symbol));

    private static ApiFacts FactOf(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "BinaryDataAttribute" or "BinaryData" => ApiFacts.BinaryData,
        "AsciiTextAttribute" or "AsciiText" => ApiFacts.AsciiText,
        "RejectsBomAttribute" or "RejectsBom" => ApiFacts.RejectsBom,
        _ => ApiFacts.None,
    };

    /// <summary>What holds for a member holds for those that override or implement it, and for derived types.</summary>
    private ApiFacts Gather(ISymbol symbol)
    {
        var definition = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        var isFrameworks = definition.ContainingAssembly?.Name is { } assembly && !definition.IsInSource() && (assembly is "mscorlib" or "netstandard" || assembly.StartsWith("System", StringComparison.Ordinal));
        if (isFrameworks && listed.Value.Count == 0) return ApiFacts.None;

        var attributes = definition is IMethodSymbol method ? method.GetAttributes().Concat(method.GetReturnTypeAttributes()) : definition.GetAttributes();
        var inherited = (definition as IMethodSymbol)?.OverriddenMethod ?? (definition as IPropertySymbol)?.OverriddenProperty ?? (ISymbol?)(definition as ITypeSymbol)?.BaseType;
        var facts = inherited is null ? ApiFacts.None : FactsOf(inherited);
        foreach (var attribute in attributes) facts |= FactOf(attribute);
        foreach (var fact in listed.Value[definition]) facts |= (ApiFacts)fact;
        foreach (var contract in definition.Contracts()) facts |= FactsOf(contract);
        return facts;
    }
}
