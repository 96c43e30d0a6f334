namespace EncodingAnalyzers.Rules;

/// <summary>One kind of fault. A rule names the rare operations that set it off, and asks about them.</summary>
internal abstract class Rule(params DiagnosticDescriptor[] descriptors)
{
    public IReadOnlyList<DiagnosticDescriptor> Descriptors => descriptors;

    public abstract void Register(Triggers triggers);
}
