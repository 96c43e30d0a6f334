namespace EncodingAnalyzers.Knowledge;

/// <summary>The parameter names by which the analysis picks an argument of a known API.</summary>
internal static partial class Parameters { }
