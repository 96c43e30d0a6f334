using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Configuration;

/// <summary>
/// The severities that the two MSBuild properties give to the catalog's rules. They are applied here rather than by a shipped .globalconfig,
/// whose lines for single ids would beat what a user sets for a category.
/// </summary>
internal sealed class Preset(Compilation compilation, AnalyzerOptions options)
{
    private readonly string mode = Property(options, "EncodingAnalysisMode");
    private readonly bool warningsAreErrors = Property(options, "EncodingAnalyzersTreatWarningsAsErrors") == "TRUE";

    public bool IsAllOff => mode == "NONE";

    /// <summary>The severity to report with, or null for a rule that is off. The compiler then applies what the user set for the rule.</summary>
    public DiagnosticSeverity? SeverityOf(DiagnosticDescriptor rule, SyntaxTree? file, CancellationToken cancellation)
    {
        var isOff = IsAllOff || (mode == "MINIMUM" && (rule.DefaultSeverity != DiagnosticSeverity.Warning || rule.Id == Catalog.MissingEncoding.Id));
        if (isOff && (file is null || !IsSetByUser(rule, file, cancellation))) return null;

        var severity = mode == "ALL" ? DiagnosticSeverity.Warning : rule.DefaultSeverity;
        return warningsAreErrors && severity == DiagnosticSeverity.Warning ? DiagnosticSeverity.Error : severity;
    }

    private static string Property(AnalyzerOptions options, string name) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue($"build_property.{name}", out var value) ? value.Trim().ToUpperInvariant() : "";

    private bool IsSetByUser(DiagnosticDescriptor rule, SyntaxTree file, CancellationToken cancellation)
    {
        var (byId, inBulk) = (compilation.Options.SyntaxTreeOptionsProvider, options.AnalyzerConfigOptionsProvider.GetOptions(file));
        return (compilation.Options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var asked) && asked != ReportDiagnostic.Default)
            || byId?.TryGetDiagnosticValue(file, rule.Id, cancellation, out _) == true || byId?.TryGetGlobalDiagnosticValue(rule.Id, cancellation, out _) == true
            || inBulk.TryGetValue($"dotnet_analyzer_diagnostic.category-{rule.Category}.severity", out _) || inBulk.TryGetValue("dotnet_analyzer_diagnostic.severity", out _);
    }
}
