using System.Text;
using System.Text.RegularExpressions;

namespace EncodingAnalyzers.PackageTests;

/// <summary>However a file is saved or spelled, it gets the same findings, and a fix changes nothing else about it.</summary>
[Collection(nameof(Feed))]
public class SourceFileTests(Feed feed)
{
    private static readonly UTF8Encoding Plain = new(false);

    private static readonly Dictionary<string, (Encoding Encoding, Func<string, string> Layout)> Forms = new()
    {
        ["Plain"] = (Plain, text => text),
        ["Crlf"] = (Plain, text => text.Replace("\n", "\r\n", StringComparison.Ordinal)),
        ["Tabs"] = (Plain, text => text.Replace("    ", "\t", StringComparison.Ordinal)),
        ["Bom"] = (Encoding.UTF8, text => text),
        ["Utf16"] = (Encoding.Unicode, text => text.Replace("\n", "\r\n", StringComparison.Ordinal)),
        ["Utf16BigEndian"] = (Encoding.BigEndianUnicode, text => text.TrimEnd()),
        ["Regions"] = (Plain, text =>
            text.Replace("    // Counts", "#if NET\n    // Counts", StringComparison.Ordinal)
                .Replace(";\n}", ";\n#else\n    not   C#\n#endif\n}", StringComparison.Ordinal)
        ),
    };

    [Fact]
    public void FixesKeepEncodingAndLayout()
    {
        var project = new UserProject(
            feed,
            "<TargetFramework>net10.0</TargetFramework><OutputType>Library</OutputType>"
        );
        byte[] Saved(string form, string text) =>
            [
                .. Forms[form].Encoding.Preamble,
                .. Forms[form]
                    .Encoding.GetBytes(Forms[form].Layout(Regex.Replace(text, @"class \w+", $"class {form}"))),
            ];
        foreach (var form in Forms.Keys)
        {
            File.WriteAllBytes(
                Path.Combine(project.Folder, $"{form}.cs"),
                Saved(form, "// Zoë 𠮷\n" + UserProject.Program("FourPitfalls.cs"))
            );
        }

        var before = project.Build().Succeeded();
        project.Dotnet("format", "analyzers").Succeeded();

        Assert.All(Forms.Keys, form => Assert.Equal(UserProject.FourPitfalls, IdsIn(before, form)));
        Assert.All(Forms.Keys, form =>
            Assert.Equal(
                Saved(form, project.Read("Plain.cs")),
                File.ReadAllBytes(Path.Combine(project.Folder, $"{form}.cs"))
            )
        );
        project.Build("-warnaserror").Succeeded();
    }

    [Fact]
    public void TopLevelStatementsWithAliasesAndStaticImportsAreFixed()
    {
        var project = new UserProject(feed).Write("Program.cs", UserProject.Program("OtherSpellings.cs"));

        Assert.Equal(UserProject.FourPitfalls, project.Build().Succeeded().Ids("warning"));
        project.Dotnet("format", "analyzers").Succeeded();

        project.Build("-warnaserror").Succeeded();
        Assert.Equal("2\nv4tFMNjSRt10rFOhNHG7oXlB3/c=\nC3-A9\nC3-A9\n", project.Run());
    }

    private static string[] IdsIn(CommandResult build, string form) =>
        new CommandResult(
            0,
            string.Join(
                '\n',
                build
                    .Output.Split('\n')
                    .Where(line => line.Contains($"{Path.DirectorySeparatorChar}{form}.cs(", StringComparison.Ordinal))
            )
        ).Ids("warning");
}
