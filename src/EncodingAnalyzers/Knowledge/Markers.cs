namespace EncodingAnalyzers.Knowledge;

/// <summary>The constant text that the analysis looks for in literals and in source files.</summary>
internal static partial class Markers { }
