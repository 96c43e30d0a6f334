using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;

namespace EncodingAnalyzers.Tests.Differential;

/// <summary>All that a run of a program shows.</summary>
/// <param name="Result">The value as text, with bytes in hex; null after an exception.</param>
/// <param name="Error">The type of the exception.</param>
/// <param name="Effects">What it logged, and what it left in its file.</param>
internal sealed record Outcome(string Result, string Error, string Effects)
{
    /// <summary>One for each of <see cref="Input.All"/>.</summary>
    public static async Task<List<Outcome>> OfAsync(Project project)
    {
        var context = new AssemblyLoadContext("specimen", isCollectible: true);
        var folder = Directory.CreateTempSubdirectory("specimen-");
        try
        {
            var image = Proof.Emit(await project.GetCompilationAsync());
            var run = context.LoadFromStream(new MemoryStream(image)).GetType("Subject").GetMethod("Run");
            return [.. Input.All.Select(input => Of(run, input, Path.Combine(folder.FullName, "file")))];
        }
        finally
        {
            context.Unload();
            folder.Delete(recursive: true);
        }
    }

    private static Outcome Of(MethodInfo run, Input input, string path)
    {
        File.WriteAllBytes(path, input.FileContent);
        File.WriteAllBytes($"{path}.bin", input.Binary);
        var log = new List<string>();
        var stream = input.Text is null ? null : Probe.Trickle(input.Bytes);
        try
        {
            var result = run.Invoke(null, [input.Text, input.Max, input.Bytes, stream, path, (Action<string>)log.Add]);
            return new(Show(result), null, Effects());
        }
        catch (TargetInvocationException error)
        {
            return new(null, error.InnerException.GetType().Name, Effects());
        }

        string Effects() => $"{string.Join(',', log)} {Probe.Hex(File.ReadAllBytes(path))}";
    }

    private static string Show(object result) =>
        result switch
        {
            null => "(null)",
            byte[] bytes => Probe.Hex(bytes),
            _ => Convert.ToString(result, CultureInfo.InvariantCulture),
        };
}
