using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Rules;

/// <summary>ENCA0001.</summary>
internal static class ApiFileCheck
{
    public static void Run(AdditionalFileAnalysisContext context, Preset preset)
    {
        foreach (var entry in ApiFile.Read(context.AdditionalFile, context.Compilation, context.CancellationToken))
        {
            if (entry.Problem is null || preset.SeverityOf(Catalog.BadApiLine, null, context.CancellationToken) is not { } severity) continue;
            var place = Location.Create(context.AdditionalFile.Path, entry.Line.Span, entry.Line.Text!.Lines.GetLinePositionSpan(entry.Line.Span));
            context.ReportDiagnostic(Diagnostic.Create(Catalog.BadApiLine, place, severity, null, null, entry.Problem));
        }
    }
}
