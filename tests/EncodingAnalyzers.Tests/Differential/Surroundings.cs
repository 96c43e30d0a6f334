using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Tests.Differential;

/// <summary>Puts a specimen into the shapes that real code has around a bug.</summary>
internal static partial class Surroundings
{
    public const string Parameters =
        "string text, int max, byte[] bytes, Stream stream, string path, Action<string> log";

    public const string Refusal = nameof(InvalidDataException);

    private const string Arguments = "text, max, bytes, stream, path, log";

    private const string Usings = """
        using System; using System.Collections.Generic; using System.Diagnostics; using System.IO; using System.Linq;
        using System.Linq.Expressions; using System.Security.Cryptography; using System.Text;
        using System.Text.RegularExpressions; using System.Threading.Tasks;
        """;

    /// <summary>Each gives other statements with the same result, or null where it does not apply.</summary>
    private static readonly Dictionary<string, Func<string, string>> Wrappers = new()
    {
        ["guard"] = body => $"if (string.IsNullOrEmpty(text) || max < 0) throw new {Refusal}(); {body}",
        ["?."] = body => MemberOfText().IsMatch(body) ? MemberOfText().Replace(body, "text?.") : null,
        ["lambda"] = body => $"Func<object> later = () => {{ {body} }}; log(\"made\"); return later();",
        ["tree"] = InExpressionTree,
        ["loop"] = body => $"for (var pass = 0; ; pass++) {{ log(\"pass\"); if (pass == 0) continue; {body} }}",
        ["using"] = body =>
            $"using (var scope = new StringWriter()) {{ try {{ {body} }} finally {{ log(\"left\"); }} }}",
        ["else"] = body => $"if (max > 1000) return null; else {{ log(\"else\"); {body} }}",
        ["await"] = body =>
            $"return Run().GetAwaiter().GetResult(); async Task<object> Run() {{ await Task.CompletedTask; {body} }}",
    };

    /// <summary>The plain programs come first. Then each wrapper, and some seeded pairs of them.</summary>
    public static IEnumerable<(string Shape, string Source)> Of(string body, int seed)
    {
        yield return ("plain", Program(body));
        yield return ("plain, with nullable types", $"#nullable enable\n{Program(body)}");
        yield return ("second caller", WithSecondCaller(body));
        yield return ("getter", WithCountedGetter(body));

        var random = new Random(seed);
        var singles = Wrappers.Keys.Select(name => new[] { name });
        var pairs = Enumerable.Range(0, 2).Select(_ => Wrappers.Keys.OrderBy(_ => random.Next()).Take(2).ToArray());
        foreach (var names in singles.Concat(pairs))
        {
            if (names.Aggregate(body, (inner, name) => inner is null ? null : Wrappers[name](inner)) is { } wrapped)
                yield return (string.Join(" in ", names), Program(wrapped));
        }
    }

    private static string Program(string body, string members = "") =>
        $"{Usings}\npublic static class Subject\n{{\n    public static object Run({Parameters})\n    {{\n        {body}\n    }}\n{members}\n}}\n";

    /// <summary>A provider sees the calls in the tree, so they are among its effects.</summary>
    private static string InExpressionTree(string body)
    {
        if (!body.StartsWith("return ", StringComparison.Ordinal))
            return null;

        var calls = """string.Concat(Regex.Matches(tree.ToString(), @"\w+\("))""";
        return $"Expression<Func<object>> tree = () => {body["return ".Length..]} log({calls}); return tree.Compile(true)();";
    }

    private static string WithSecondCaller(string body) =>
        Program(
            $"log(Other(bytes, path)); return Core({Arguments});",
            $$"""
            public static string Other(byte[] bytes, string path) => Core("abc", 9, [65], new MemoryStream(), path, _ => { }) is null ? "none" : "some";
            public static object Core({{Parameters}}) { {{body}} }
            """
        );

    /// <summary>Each read of the text is an effect, so that a fix which repeats or drops one shows.</summary>
    private static string WithCountedGetter(string body) =>
        Program(
            $"var box = new Box(text, log); {WordText().Replace(body, "box.Text")}",
            """public class Box(string text, Action<string> log) { public string Text { get { log("read"); return text; } } }"""
        );

    [GeneratedRegex(@"\btext\.(?!Length)")]
    private static partial Regex MemberOfText();

    [GeneratedRegex(@"\btext\b")]
    private static partial Regex WordText();
}
