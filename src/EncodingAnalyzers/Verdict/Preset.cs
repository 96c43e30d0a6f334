using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Verdict;

/// <summary>
/// The severities that the two MSBuild properties give to the catalog's rules. They are applied here rather than by a shipped .globalconfig,
/// whose lines for single ids would beat what a user sets for a category.
/// </summary>
internal sealed class Preset(Compilation compilation, AnalyzerOptions options)
{
    /// <summary>The tag of a rule that reports correct code by design.</summary>
    public const string HouseStyle = "HouseStyle";

    private const string None = "NONE";
    private const string Minimum = "MINIMUM";
    private const string All = "ALL";

    private readonly string mode = Property(options, "EncodingAnalysisMode");
    private readonly bool warningsAreErrors = Property(options, "EncodingAnalyzersTreatWarningsAsErrors") == "TRUE";

    public bool IsAllOff => mode == None;

    /// <summary>The severity to report with; null for a rule that is off. The user's own setting applies after.</summary>
    public DiagnosticSeverity? SeverityOf(
        DiagnosticDescriptor rule,
        SyntaxTree? file,
        CancellationToken cancellation,
        Level level = Level.Warning
    )
    {
        if (level == Level.Nothing)
            return null;

        var severity = level == Level.Warning ? rule.DefaultSeverity : DiagnosticSeverity.Info;
        if (mode == All)
            severity = DiagnosticSeverity.Warning;
        if (LeavesOut(rule, severity) && SetByUser(rule, file, cancellation) == ReportDiagnostic.Default)
            return null;

        // The compiler would raise a lowered finding along with the rule's warnings, and fail a build on it.
        var isLowered = severity < rule.DefaultSeverity;
        if (isLowered && SetByUser(rule, file, cancellation) is ReportDiagnostic.Warn or ReportDiagnostic.Error)
            return null;

        return warningsAreErrors && severity == DiagnosticSeverity.Warning ? DiagnosticSeverity.Error : severity;
    }

    private bool LeavesOut(DiagnosticDescriptor rule, DiagnosticSeverity severity)
    {
        var claimsBug = severity == DiagnosticSeverity.Warning && !rule.CustomTags.Contains(HouseStyle);
        return IsAllOff || (mode == Minimum && !claimsBug);
    }

    private static string Property(AnalyzerOptions options, string name) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue($"build_property.{name}", out var value)
            ? value.Trim().ToUpperInvariant()
            : "";

    /// <summary>What the user set for the rule, looked up in the compiler's order.</summary>
    private ReportDiagnostic SetByUser(DiagnosticDescriptor rule, SyntaxTree? file, CancellationToken cancellation)
    {
        if (file is null)
            return ReportDiagnostic.Default;

        var byOption = compilation.Options.SpecificDiagnosticOptions;
        if (byOption.TryGetValue(rule.Id, out var asked) && asked != ReportDiagnostic.Default)
            return asked;

        var byId = compilation.Options.SyntaxTreeOptionsProvider;
        if (byId?.TryGetDiagnosticValue(file, rule.Id, cancellation, out asked) == true)
            return asked;
        if (byId?.TryGetGlobalDiagnosticValue(rule.Id, cancellation, out asked) == true)
            return asked;

        return SetInBulk(rule, options.AnalyzerConfigOptionsProvider.GetOptions(file));
    }

    private static ReportDiagnostic SetInBulk(DiagnosticDescriptor rule, AnalyzerConfigOptions settings)
    {
        var isSet =
            settings.TryGetValue($"dotnet_analyzer_diagnostic.category-{rule.Category}.severity", out var text)
            || settings.TryGetValue("dotnet_analyzer_diagnostic.severity", out text);

        return (isSet ? text?.Trim().ToUpperInvariant() : null) switch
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
