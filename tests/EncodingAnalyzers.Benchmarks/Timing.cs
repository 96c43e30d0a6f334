namespace EncodingAnalyzers.Benchmarks;

/// <summary>The time that the compiler books to these rules and to the other analyzers, in one run on one thread.</summary>
internal sealed record Timing(TimeSpan Ours, TimeSpan Others)
{
    public static async Task<Timing> Of(Corpus corpus, DiagnosticAnalyzer[] analyzers, bool compilesConcurrently = true)
    {
        var compilation = corpus.Compile(compilesConcurrently);
        GC.Collect();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]),
            null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true
        );
        var result = await compilation
            .WithAnalyzers([.. analyzers], options)
            .GetAnalysisResultAsync(CancellationToken.None);
        var ticks = result.AnalyzerTelemetryInfo.ToLookup(
            entry => entry.Key is EncodingAnalyzer,
            entry => entry.Value.ExecutionTime.Ticks
        );
        return new(new(ticks[true].Sum()), new(ticks[false].Sum()));
    }
}
