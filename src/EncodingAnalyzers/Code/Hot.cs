using System.Runtime.CompilerServices;

namespace EncodingAnalyzers.Code;

internal static class Hot
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores.
    /// A short build is over before the runtime would optimise such a method by itself.
    /// </summary>
    public const MethodImplOptions Path = (MethodImplOptions)512;
}
