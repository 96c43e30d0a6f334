using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Rules;

/// <summary>ENCA0001: a line of a file that describes APIs is malformed, or names nothing.</summary>
internal static class ApiFileCheck
{
    public static void Run(AdditionalFileAnalysisContext context, Preset preset)
    {
        foreach (var entry in ApiFile.Read(context.AdditionalFile, context.Compilation, context.CancellationToken))
        {
            if (entry.Problem is null)
                continue;
            if (preset.SeverityOf(Catalog.BadApiLine, null, context.CancellationToken) is not { } severity)
                continue;

            var position = entry.Line.Text!.Lines.GetLinePositionSpan(entry.Line.Span);
            var place = Location.Create(context.AdditionalFile.Path, entry.Line.Span, position);
            context.ReportDiagnostic(
                Diagnostic.Create(Catalog.BadApiLine, place, severity, null, null, entry.Problem, "")
            );
        }
    }
}
