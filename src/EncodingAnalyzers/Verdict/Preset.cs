using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Verdict;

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
    public DiagnosticSeverity? SeverityOf(DiagnosticDescriptor rule, SyntaxTree? file, CancellationToken cancellation, bool isProven = true)
    {
        var severity = mode == "ALL" ? DiagnosticSeverity.Warning : isProven ? rule.DefaultSeverity : DiagnosticSeverity.Info;
        var isOff = IsAllOff || (mode == "MINIMUM" && (severity != DiagnosticSeverity.Warning || rule.Id == Catalog.MissingEncoding.Id));
        if (isOff && SetByUser(rule, file, cancellation) == ReportDiagnostic.Default) return null;

        // The compiler would raise a doubtful finding along with the rule's proven ones, and fail a build on it.
        if (!isProven && mode != "ALL" && SetByUser(rule, file, cancellation) is ReportDiagnostic.Warn or ReportDiagnostic.Error) return null;
        return warningsAreErrors && severity == DiagnosticSeverity.Warning ? DiagnosticSeverity.Error : severity;
    }

    private static string Property(AnalyzerOptions options, string name) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue($"build_property.{name}", out var value) ? value.Trim().ToUpperInvariant() : "";

    /// <summary>What the user set for the rule, looked up in the compiler's order.</summary>
    private ReportDiagnostic SetByUser(DiagnosticDescriptor rule, SyntaxTree? file, CancellationToken cancellation)
    {
        if (file is null) return ReportDiagnostic.Default;
        if (compilation.Options.SpecificDiagnosticOptions.TryGetValue(rule.Id, out var asked) && asked != ReportDiagnostic.Default) return asked;

        var (byId, inBulk) = (compilation.Options.SyntaxTreeOptionsProvider, options.AnalyzerConfigOptionsProvider.GetOptions(file));
        if (byId is not null && (byId.TryGetDiagnosticValue(file, rule.Id, cancellation, out asked) || byId.TryGetGlobalDiagnosticValue(rule.Id, cancellation, out asked))) return asked;
        if (!inBulk.TryGetValue($"dotnet_analyzer_diagnostic.category-{rule.Category}.severity", out var text) && !inBulk.TryGetValue("dotnet_analyzer_diagnostic.severity", out text)) return ReportDiagnostic.Default;
        return text.Trim().ToUpperInvariant() switch
        {
            "ERROR" => ReportDiagnostic.Error,
            "WARNING" => ReportDiagnostic.Warn,
            "SUGGESTION" => ReportDiagnostic.Info,
            "SILENT" or "REFACTORING" => ReportDiagnostic.Hidden,
            "NONE" => ReportDiagnostic.Suppress,
            _ => ReportDiagnostic.Default,
        };
    }
}
