using System.Reflection;

namespace EncodingAnalyzers.Benchmarks;

/// <summary>The analyzers that every build runs, from the SDK that built this program.</summary>
internal sealed class SdkAnalyzers : IAnalyzerAssemblyLoader
{
    public static IEnumerable<DiagnosticAnalyzer> Load()
    {
        var folder = typeof(SdkAnalyzers)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == nameof(SdkAnalyzers))
            .Value;
        return Directory
            .GetFiles(folder, "*NetAnalyzers.dll")
            .Where(path => !path.Contains("VisualBasic", StringComparison.Ordinal))
            .SelectMany(path => new AnalyzerFileReference(path, new SdkAnalyzers()).GetAnalyzers(LanguageNames.CSharp));
    }

    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
