namespace EncodingAnalyzers.Knowledge;

/// <summary>The framework and library members that the analysis knows, in one file for each topic.</summary>
internal static partial class Apis { }
