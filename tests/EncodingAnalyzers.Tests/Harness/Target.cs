using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CSharp;

namespace EncodingAnalyzers.Tests.Harness;

/// <summary>A target framework, with the language version that its users have.</summary>
internal sealed record Target(string Name, LanguageVersion Language, IReadOnlyList<MetadataReference> References)
{
    private static readonly MetadataReference SystemMemory = MetadataReference.CreateFromFile(
        Path.Combine(AppContext.BaseDirectory, "references", "System.Memory.dll")
    );

    public static MetadataReference Library { get; } =
        MetadataReference.CreateFromFile(typeof(Runtime.UnicodeText).Assembly.Location);

    public static Target Net10 { get; } = new("net10.0", LanguageVersion.CSharp14, [.. Net100.References.All]);

    public static Target NetStandard { get; } =
        new("netstandard2.0", LanguageVersion.CSharp14, [.. NetStandard20.References.All]);

    public static Target NetFramework { get; } = new("net472", LanguageVersion.CSharp7_3, [.. Net472.References.All]);

    public static IReadOnlyList<Target> All { get; } = [Net10, NetStandard, NetFramework];

    public CSharpParseOptions ParseOptions => new(Language);

    public static CSharpCompilationOptions CompilationOptions =>
        new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);

    public static Target Named(string name) => All.Single(target => target.Name == name);

    /// <summary>The same target in a project that references the runtime library, and so System.Memory.</summary>
    public Target WithRuntime() =>
        this with
        {
            References = [.. References, Library, .. this == Net10 ? [] : new[] { SystemMemory }],
        };

    /// <summary>The same target in an ASP.NET Core project. The build lists that framework's reference assemblies.</summary>
    public Target WithAspNetCore() =>
        this with
        {
            References =
            [
                .. References,
                .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "aspnetcore.txt"))
                    .Select(path => MetadataReference.CreateFromFile(path)),
            ],
        };

    public Project NewProject() =>
        new AdhocWorkspace()
            .AddProject("Subject", LanguageNames.CSharp)
            .WithCompilationOptions(CompilationOptions)
            .WithParseOptions(ParseOptions)
            .WithMetadataReferences(References);

    public Document Open(string source) => NewProject().AddDocument("Subject.cs", source, filePath: "/src/Subject.cs");
}
