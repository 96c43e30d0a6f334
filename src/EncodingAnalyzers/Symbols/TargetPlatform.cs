namespace EncodingAnalyzers.Symbols;

internal enum Runtime
{
    /// <summary>A .NET Standard library, which runs on either of the others.</summary>
    Any,
    NetFramework,
    Net,
}

/// <summary>What the compilation's target framework offers.</summary>
internal static class TargetPlatform
{
    public static Runtime TargetRuntime(this Compilation compilation) =>
        compilation.GetSpecialType(SpecialType.System_Object).ContainingAssembly?.Name switch
        {
            "mscorlib" => Runtime.NetFramework,
            "System.Runtime" or "System.Private.CoreLib" => Runtime.Net,
            _ => Runtime.Any,
        };

    public static INamedTypeSymbol? PublicType(this Compilation compilation, string metadataName) =>
        compilation.GetTypesByMetadataName(metadataName).FirstOrDefault(type => type.DeclaredAccessibility == Accessibility.Public);

    public static bool HasMethod(this Compilation compilation, string typeName, string methodName, Func<IMethodSymbol, bool>? matches = null) =>
        compilation.PublicType(typeName)?.GetMembers(methodName).OfType<IMethodSymbol>().Any(matches ?? (_ => true)) == true;
}
