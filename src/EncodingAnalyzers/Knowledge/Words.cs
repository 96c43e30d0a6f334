namespace EncodingAnalyzers.Knowledge;

/// <summary>Every word that the analysis reads in the names of a project's own members and variables.</summary>
internal static partial class Words { }
