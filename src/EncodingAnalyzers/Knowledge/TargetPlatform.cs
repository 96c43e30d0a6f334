namespace EncodingAnalyzers.Knowledge;

internal enum RuntimeKind
{
    /// <summary>A .NET Standard library, which runs on either of the others.</summary>
    Any,
    NetFramework,
    Net,
}

/// <summary>What the compilation's target framework offers.</summary>
internal static class TargetPlatform
{
    private const int FirstNetWithoutUtf7 = 5;

    public static RuntimeKind TargetRuntime(this Compilation compilation) =>
        compilation.GetSpecialType(SpecialType.System_Object).ContainingAssembly?.Name switch
        {
            "mscorlib" => RuntimeKind.NetFramework,
            "System.Runtime" or "System.Private.CoreLib" => RuntimeKind.Net,
            _ => RuntimeKind.Any,
        };

    public static bool DisablesUtf7(this Compilation compilation) =>
        compilation.TargetRuntime() == RuntimeKind.Net
        && compilation.ObjectType.ContainingAssembly.Identity.Version.Major >= FirstNetWithoutUtf7;

    public static bool Has(this Compilation compilation, KnownType type) =>
        compilation.PublicType(type.FullName) is not null;

    public static INamedTypeSymbol? PublicType(this Compilation compilation, string metadataName) =>
        compilation
            .GetTypesByMetadataName(metadataName)
            .FirstOrDefault(type => type.DeclaredAccessibility == Accessibility.Public);

    public static bool HasMethod(
        this Compilation compilation,
        string typeName,
        string methodName,
        Func<IMethodSymbol, bool>? matches = null
    ) =>
        compilation.PublicType(typeName)?.GetMembers(methodName).OfType<IMethodSymbol>().Any(matches ?? (_ => true))
        == true;
}
