using System.Composition.Hosting;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

// Loads the DLLs of a folder as an editor does, and prints each finding in the files with the fixes that are offered at its span.
var assemblies = Directory.GetFiles(args[0], "*.dll").Select(Assembly.LoadFrom).ToList();
var analyzers = assemblies
    .SelectMany(assembly => assembly.GetTypes())
    .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
    .Select(Activator.CreateInstance)
    .Cast<DiagnosticAnalyzer>()
    .ToList();
using var container = new ContainerConfiguration().WithAssemblies(assemblies).CreateContainer();
var fixers = container
    .GetExports<Lazy<CodeFixProvider, IDictionary<string, object>>>()
    .Where(export => export.Metadata["Languages"] is string[] languages && languages.Contains(LanguageNames.CSharp))
    .Select(export => export.Value)
    .ToList();
var framework = Directory
    .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
    .Where(path => !path.Contains("Native", StringComparison.Ordinal))
    .Select(path => MetadataReference.CreateFromFile(path))
    .ToList();

Console.WriteLine($"roslyn {typeof(Compilation).Assembly.GetName().Version.ToString(2)}");
Console.WriteLine(
    $"not composed {assemblies.SelectMany(assembly => assembly.GetTypes()).Count(type => !type.IsAbstract && type.IsSubclassOf(typeof(CodeFixProvider))) - fixers.Count}"
);
using var workspace = new AdhocWorkspace();
var project = workspace
    .AddProject("Edited", LanguageNames.CSharp)
    .WithMetadataReferences(framework)
    .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true))
    .WithParseOptions(new CSharpParseOptions(LanguageVersion.Preview));
foreach (var path in args.Skip(1))
{
    var document = project.AddDocument(path, await File.ReadAllTextAsync(path, System.Text.Encoding.UTF8));
    var compilation = await document.Project.GetCompilationAsync();
    foreach (
        var finding in await compilation
            .WithAnalyzers([.. analyzers], document.Project.AnalyzerOptions)
            .GetAnalyzerDiagnosticsAsync()
    )
    {
        var actions = new List<CodeAction>();
        foreach (var fixer in fixers.Where(fixer => fixer.FixableDiagnosticIds.Contains(finding.Id)))
        {
            await fixer.RegisterCodeFixesAsync(
                new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None)
            );
        }

        var changes = actions is [var first, ..] ? await first.GetOperationsAsync(CancellationToken.None) : [];
        var isChanged =
            changes is [ApplyChangesOperation change]
            && (await change.ChangedSolution.GetDocument(document.Id).GetTextChangesAsync(document)).Any();
        Console.WriteLine($"{finding.Id} {(isChanged ? "fixed" : "unfixed")}");
    }
}
