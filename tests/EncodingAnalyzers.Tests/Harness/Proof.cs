using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis.CSharp;

namespace EncodingAnalyzers.Tests.Harness;

/// <summary>Compiles a case for its target, and evaluates expressions against it on this runtime.</summary>
internal static class Proof
{
    private const string Usings = """
        using System; using System.Collections.Generic; using System.IO; using System.IO.Compression; using System.Linq; using System.Net; using System.Net.Http;
        using System.Security.Cryptography; using System.Text; using System.Threading.Tasks; using static EncodingAnalyzers.Tests.Harness.Probe;
        """;

    private static readonly IReadOnlyList<MetadataReference> References = Target
        .Net10.WithRuntime()
        .WithAspNetCore()
        .References;

    /// <summary>The expressions that are false or throw, each with the reason.</summary>
    public static async Task<List<string>> FailuresAsync(Project project, IReadOnlyList<string> expressions)
    {
        var subject = Emit(await project.GetCompilationAsync());
        var methods = expressions.Select(
            (expression, number) => $"public static bool Check{number}() => {expression};"
        );
        var checks = CSharpCompilation.Create(
            "Checks",
            [CSharpSyntaxTree.ParseText($"{Usings} public static class Checks {{ {string.Join('\n', methods)} }}")],
            [
                .. References,
                MetadataReference.CreateFromImage(subject),
                MetadataReference.CreateFromFile(typeof(Probe).Assembly.Location),
            ],
            Target.CompilationOptions
        );

        var context = new AssemblyLoadContext("case", isCollectible: true);
        context.LoadFromStream(new MemoryStream(subject));
        var type = context.LoadFromStream(new MemoryStream(Emit(checks))).GetType("Checks");
        var failures = await Task.Run(() =>
            expressions
                .Select((expression, number) => Evaluate(type.GetMethod($"Check{number}"), expression))
                .OfType<string>()
                .ToList()
        );
        context.Unload();
        return failures;
    }

    private static string Evaluate(MethodInfo check, string expression)
    {
        try
        {
            return (bool)check.Invoke(null, null) ? null : $"false: {expression}";
        }
        catch (TargetInvocationException error)
        {
            return $"{error.GetBaseException().GetType().Name}: {expression}";
        }
    }

    public static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        Assert.True(
            result.Success,
            string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        );
        return image.ToArray();
    }
}
