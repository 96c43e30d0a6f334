namespace EncodingAnalyzers.Tests.Harness;

/// <summary>Members of a public class, analysed beside a second file.</summary>
internal static class Snippet
{
    private const string Usings = """
        using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Net;
        using System.Net.Http; using System.Net.Sockets; using System.Security.Cryptography; using System.Text;
        using System.Text.RegularExpressions;
        """;

    private const string Elsewhere = """
        public class Order { public string Note { get; set; } public string Stage { get; set; } }
        """;

    public static Project Open(string members, string otherFile = "", string target = "net10.0") =>
        Target
            .Named(target)
            .Open($"{Usings} public class Subject {{ public {members} }}")
            .Project.AddDocument("Other.cs", $"{Usings} {Elsewhere} {otherFile}", filePath: "/src/Other.cs")
            .Project;

    /// <summary>The same project, in a solution where a second one references it.</summary>
    public static Project WithApplication(this Project library, string source) =>
        library
            .Solution.AddProject("App", "App", LanguageNames.CSharp)
            .WithCompilationOptions(library.CompilationOptions)
            .WithParseOptions(library.ParseOptions)
            .WithMetadataReferences(library.MetadataReferences)
            .AddProjectReference(new(library.Id))
            .AddDocument("App.cs", $"{Usings} {source}", filePath: "/app/App.cs")
            .Project.Solution.GetProject(library.Id);

    /// <summary>The code must compile, since broken code is quiet for another reason.</summary>
    public static async Task<Diagnostic[]> FindingsAsync(this Project project)
    {
        var problems = (await project.GetCompilationAsync()).GetDiagnostics();
        Assert.Empty(
            problems.Where(problem => problem.Severity == DiagnosticSeverity.Error).Select(error => $"{error}")
        );
        return await Editor.AnalyzeAsync(project);
    }

    /// <summary>Each finding's id and severity.</summary>
    public static async Task<string> LevelsAsync(this Project project) =>
        string.Join(", ", (await project.FindingsAsync()).Select(finding => $"{finding.Id} {finding.Severity}"));
}
