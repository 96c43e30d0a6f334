using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.Tests;

/// <summary>The promises of every fix that one case file cannot show.</summary>
public class FixPromiseTests
{
    private const string Load = "class Subject { string Load(string path) => System.IO.File.ReadAllText(path); }\n";

    [Theory]
    [InlineData("", "using System.Text;\n\n")]
    [InlineData("// Header.\n\n", "// Header.\n\nusing System.Text;\n\n")]
    [InlineData(
        "#define A\n/// <summary>A type.</summary>\n",
        "#define A\nusing System.Text;\n\n/// <summary>A type.</summary>\n"
    )]
    [InlineData(
        "using System; // why\nusing System.Threading;\n",
        "using System; // why\nusing System.Text;\nusing System.Threading;\n"
    )]
    [InlineData("using Microsoft.Win32;\n", "using System.Text;\nusing Microsoft.Win32;\n")]
    [InlineData(
        "using System;\n#if !NEVER\nusing System.IO;\n#endif\n",
        "using System;\nusing System.Text;\n#if !NEVER\nusing System.IO;\n#endif\n"
    )]
    [InlineData("namespace App;\n\nusing System;\n", "namespace App;\n\nusing System;\nusing System.Text;\n")]
    [InlineData("global using System.Text;\n", "global using System.Text;\n")]
    public async Task UsingGoesWhereTheFileKeepsThem(string before, string after)
    {
        var project = await Editor.FixAllAsync(Target.Net10.Open(before + Load).Project);

        Assert.Equal(after + Load.Replace("(path); }", "(path, Encoding.UTF8); }"), await project.TextAsync());
    }

    [Fact]
    public async Task NameIsQualifiedWhenAUsingWouldMakeAnotherAmbiguous()
    {
        var source =
            $"using Codecs;\nnamespace Codecs {{ class Decoder {{ }} }}\nclass Player {{ public Decoder Audio() => null; }}\n{Load}";

        var project = await Editor.FixAllAsync(Target.Net10.Open(source).Project);

        Assert.Equal(source.Replace("(path); }", "(path, System.Text.Encoding.UTF8); }"), await project.TextAsync());
    }

    [Fact]
    public async Task ReaderInAnotherFileChangesWithItsWriter()
    {
        const string usings = "using System; using System.Security.Cryptography; using System.Text;\n";
        var project = Target
            .Net10.Open(
                usings
                    + "class Writer { string Seal(RSA key, byte[] data) => Encoding.UTF8.GetString(key.Encrypt(data, RSAEncryptionPadding.Pkcs1)); }"
            )
            .Project.AddDocument(
                "Reader.cs",
                usings
                    + "class Reader { byte[] Open(RSA key, string text) => key.Decrypt(Encoding.UTF8.GetBytes(text), RSAEncryptionPadding.Pkcs1); }"
            )
            .Project;

        Assert.Contains(
            "key.Decrypt(Convert.FromBase64String(text), ",
            await (await Editor.FixOneByOneAsync(project)).TextAsync("Reader.cs")
        );
    }

    [Fact]
    public async Task ReaderInAnotherProjectChangesWithItsWriter()
    {
        var library = Snippet
            .Open("static string Pack(Guid id) => Encoding.Unicode.GetString(id.ToByteArray());")
            .WithApplication("class App { Guid Unpack(string text) => new Guid(Encoding.Unicode.GetBytes(text)); }");

        var solution = (await Editor.FixOneByOneAsync(library)).Solution;

        var application = solution.Projects.Single(project => project.Name == "App");
        Assert.Contains("new Guid(Convert.FromBase64String(text))", await application.TextAsync("App.cs"));
    }

    [Fact]
    public async Task HelperIsAddedOnceToAPartialType()
    {
        const string part =
            "public partial class Clips { public string NAME(string text) => text.Length > 40 ? text[..40] : text; }";
        var project = Snippet.Open(
            $"int Size; }} {part.Replace("NAME", "First")} class Last {{",
            part.Replace("NAME", "Second")
        );

        var after = await Editor.FixAllAsync(project);

        var code = await after.TextAsync() + await after.TextAsync("Other.cs");
        Assert.Empty(await after.FindingsAsync());
        Assert.Equal(2, code.Split("private static int").Length);
    }

    [Fact]
    public async Task HelperDoesNotTakeAMemberThatOnlyHasItsName()
    {
        var project = Snippet.Open(
            "string Clip(string text) => text.Length > 40 ? text[..40] : text; static int BeforeSplitPair(string text, int index) => 0;"
        );

        Assert.Contains("text[..BeforeSplitPair2(text, 40)]", await (await Editor.FixAllAsync(project)).TextAsync());
    }

    [Theory]
    [InlineData(
        "Binary/ENCA2001/hex-as-second-choice",
        "Use Base64 (changes stored values)|Use hex (changes stored values)"
    )]
    [InlineData("Charset/ENCA3003/throw-as-second-choice", "Use UTF-8|Throw on characters outside ASCII")]
    [InlineData("Charset/ENCA3003/evidence", "Use UTF-8 (changes stored values)|Throw on characters outside ASCII")]
    public async Task TitleSaysWhenStoredValuesChange(string name, string titles)
    {
        var project = Target.Net10.Open(new RuleCase(name).Source).Project;

        var actions = await Editor.ActionsAsync(project, (await Editor.AnalyzeAsync(project))[0]);

        Assert.Equal(titles, string.Join('|', actions.Select(action => action.Title)));
    }

    [Fact]
    public async Task PatternOfAGeneratedRegexIsFixed()
    {
        const string source =
            """class Subject { [System.Text.RegularExpressions.GeneratedRegex("[😀a]+")] static void Marks() { } }""";

        Assert.Equal(
            source.Replace("[😀a]", "(?:😀|[a])"),
            await (await Editor.FixAllAsync(Target.Net10.Open(source).Project)).TextAsync()
        );
    }

    [Fact]
    public async Task SafeFixAllLeavesStoredValuesAlone()
    {
        var project = Target
            .Net10.Open(new RuleCase("FixAll/two-fixes-in-one-statement").Source)
            .Project.AddAnalyzerConfigDocument(
                ".editorconfig",
                SourceText.From("[*.cs]\nencoding_analyzers.fix_all = safe\n"),
                filePath: "/src/.editorconfig"
            )
            .Project;

        var remaining = await Editor.AnalyzeAsync(await Editor.FixAllAsync(project));

        Assert.Equal(["ENCA2001", "ENCA2001"], remaining.Select(finding => finding.Id));
    }

    [Theory]
    [InlineData("net10.0", "always UTF-8 on .NET")]
    [InlineData("net472", "is the machine's ANSI code page, which differs")]
    [InlineData("netstandard2.0", "on .NET Framework, but UTF-8 on .NET")]
    public async Task DefaultEncodingMessageFitsTheTarget(string target, string expected)
    {
        var findings = await Editor.AnalyzeAsync(
            Target.Named(target).Open(new RuleCase("Charset/ENCA3002/foreign-bytes").Source).Project
        );

        Assert.Contains(expected, findings[0].GetMessage(System.Globalization.CultureInfo.InvariantCulture));
    }
}
