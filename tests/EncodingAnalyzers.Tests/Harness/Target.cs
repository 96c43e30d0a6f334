using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CSharp;

namespace EncodingAnalyzers.Tests.Harness;

/// <summary>A target framework, with the language version that its users have.</summary>
internal sealed record Target(string Name, LanguageVersion Language, IReadOnlyList<MetadataReference> References)
{
    public static Target Net10 { get; } = new("net10.0", LanguageVersion.CSharp14, [.. Net100.References.All]);

    public static Target NetStandard { get; } = new("netstandard2.0", LanguageVersion.CSharp14, [.. NetStandard20.References.All]);

    public static Target NetFramework { get; } = new("net472", LanguageVersion.CSharp7_3, [.. Net472.References.All]);

    public static IReadOnlyList<Target> All { get; } = [Net10, NetStandard, NetFramework];

    public CSharpParseOptions ParseOptions => new(Language);

    public static CSharpCompilationOptions CompilationOptions => new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);

    public static Target Named(string name) => All.Single(target => target.Name == name);

    public Project NewProject() => new AdhocWorkspace().AddProject("Subject", LanguageNames.CSharp)
        .WithCompilationOptions(CompilationOptions).WithParseOptions(ParseOptions).WithMetadataReferences(References);

    public Document Open(string source) => NewProject().AddDocument("Subject.cs", source, filePath: "/src/Subject.cs");
}
