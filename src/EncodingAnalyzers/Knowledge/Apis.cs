namespace EncodingAnalyzers.Knowledge;

/// <summary>The framework and library members that the analysis knows, in one file for each topic.</summary>
/// <remarks>A row is made of types and names alone, since rows in different files start up in no fixed order.</remarks>
internal static partial class Apis;
