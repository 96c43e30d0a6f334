using System.Collections.Immutable;
using EncodingAnalyzers.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.Tests.Harness;

/// <summary>Drives the analyzer and the fixes as an editor does.</summary>
internal static class Editor
{
    private const int MaxRounds = 60;

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [new EncodingAnalyzer()];

    public static IReadOnlyList<CodeFixProvider> Fixers { get; } =
    [
        .. typeof(RepairProvider)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(RepairProvider)))
            .Select(Activator.CreateInstance)
            .Cast<CodeFixProvider>(),
    ];

    /// <summary>The findings in source order. An analyzer that throws fails the test.</summary>
    public static async Task<Diagnostic[]> AnalyzeAsync(Project project)
    {
        var compilation = await project.GetCompilationAsync();
        var found = await compilation.WithAnalyzers(Analyzers, project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync();
        Assert.Empty(
            found
                .Where(diagnostic => diagnostic.Id == "AD0001")
                .Select(crash => crash.ToString() + crash.Descriptor.Description)
        );
        return
        [
            .. found
                .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath)
                .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)
                .ThenBy(diagnostic => diagnostic.Id),
        ];
    }

    public static async Task<List<CodeAction>> ActionsAsync(Project project, Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        if (FixerOf(diagnostic.Id) is { } fixer)
        {
            await fixer.RegisterCodeFixesAsync(
                new CodeFixContext(
                    project.GetDocument(diagnostic.Location.SourceTree),
                    diagnostic,
                    (action, _) => actions.Add(action),
                    default
                )
            );
        }

        return actions;
    }

    public static async Task<Project> ApplyAsync(Project project, CodeAction action) =>
        (await action.GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution.GetProject(project.Id);

    /// <summary>Applies one fix at a time until none is offered.</summary>
    public static async Task<Project> FixOneByOneAsync(Project project, string choice = null)
    {
        for (var round = 0; round < MaxRounds; round++)
        {
            CodeAction next = null;
            foreach (var diagnostic in await AnalyzeAsync(project))
            {
                next ??= (await ActionsAsync(project, diagnostic)).FirstOrDefault(action =>
                    choice is null || action.EquivalenceKey == choice
                );
            }

            if (next is null)
                return project;
            project = await ApplyAsync(project, next);
        }

        throw new InvalidOperationException($"A fix is still offered after {MaxRounds} rounds.");
    }

    /// <summary>Runs Fix All once for each id, as <c>dotnet format</c> does.</summary>
    public static async Task<Project> FixAllAsync(Project project, string choice = null)
    {
        foreach (var id in (await AnalyzeAsync(project)).Select(diagnostic => diagnostic.Id).Distinct().Order())
        {
            if (FixerOf(id) is not { } fixer)
                continue;
            var context = new FixAllContext(
                project.Documents.First(),
                fixer,
                FixAllScope.Solution,
                choice,
                [id],
                new Findings(id),
                default
            );
            project = await ApplyAsync(project, await fixer.GetFixAllProvider().GetFixAsync(context));
        }

        return project;
    }

    public static async Task<string> TextAsync(this Project project, string name = "Subject.cs") =>
        (await project.Documents.Single(document => document.Name == name).GetTextAsync()).ToString();

    public static Project WithOptions(this Project project, string options) =>
        project
            .AddAnalyzerConfigDocument(
                ".globalconfig",
                SourceText.From($"is_global = true\n{options}"),
                filePath: "/src/.globalconfig"
            )
            .Project;

    private static CodeFixProvider FixerOf(string id) =>
        Fixers.SingleOrDefault(fixer => fixer.FixableDiagnosticIds.Contains(id));

    private sealed class Findings(string id) : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => (await AnalyzeAsync(project)).Where(diagnostic => diagnostic.Id == id);

        public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) =>
            (await GetAllDiagnosticsAsync(document.Project, cancellationToken)).Where(diagnostic =>
                diagnostic.Location.SourceTree.FilePath == document.FilePath
            );

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
