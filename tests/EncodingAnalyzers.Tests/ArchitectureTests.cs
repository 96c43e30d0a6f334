using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using NetArchTest.Rules;

namespace EncodingAnalyzers.Tests;

/// <summary>Holds the analyzer to the design in docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    private static readonly string[] Layers = ["Knowledge", "Code", "Tracing", "Facts", "Verdict", "Rules"];

    public static IEnumerable<object[]> LayersBelowTheTop => Layers.SkipLast(1).Select(layer => new object[] { layer });

    [Theory]
    [MemberData(nameof(LayersBelowTheTop))]
    public void LayerUsesNoneAboveIt(string layer)
    {
        var above = Layers.SkipWhile(lower => lower != layer).Skip(1).Select(NamespaceOf).ToArray();

        Assert.NotEmpty(TypesIn(layer).GetTypes());
        Assert.Empty(TypesIn(layer).And().HaveDependencyOnAny(above).GetTypes().Select(type => type.FullName));
    }

    [Fact]
    public void UseOfAnotherLayerIsSeen() =>
        Assert.NotEmpty(TypesIn("Rules").And().HaveDependencyOnAny(NamespaceOf("Facts")).GetTypes());

    [Fact]
    public void NoRuleUsesAnother()
    {
        var rules = TypesIn("Rules").And().Inherit(typeof(Rules.Rule)).GetTypes().Select(rule => rule.Name).ToHashSet();
        var uses =
            from file in SourceFiles("EncodingAnalyzers", "Rules")
            from name in file.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            where rules.Contains(name.Identifier.Text)
            where name.Identifier.Text != Path.GetFileNameWithoutExtension(file.FilePath)
            select Describe(name);

        Assert.NotEmpty(rules);
        Assert.Empty(uses);
    }

    [Theory]
    [InlineData("EncodingAnalyzers")]
    [InlineData("EncodingAnalyzers.CodeFixes")]
    public void FolderIsNamespace(string project)
    {
        foreach (var file in SourceFiles(project))
        {
            var folder = Path.GetRelativePath(Repository.PathOf("src"), Path.GetDirectoryName(file.FilePath));
            var declared = file.GetRoot().DescendantNodes().OfType<BaseNamespaceDeclarationSyntax>().Single();

            Assert.Equal(folder.Replace(Path.DirectorySeparatorChar, '.'), declared.Name.ToString());
        }
    }

    /// <summary>A literal of one word names an API, a parameter or a word of a name. Messages have several.</summary>
    [Theory]
    [InlineData("Code")]
    [InlineData("Tracing")]
    [InlineData("Facts")]
    [InlineData("Rules")]
    public void ConditionsHoldNoNames(string layer)
    {
        var names =
            from file in SourceFiles("EncodingAnalyzers", layer)
            from literal in file.GetRoot().DescendantNodes().OfType<LiteralExpressionSyntax>()
            where literal.IsKind(SyntaxKind.StringLiteralExpression) && OneWord().IsMatch(literal.Token.ValueText)
            where IsTested(literal)
            select Describe(literal);

        Assert.Empty(names);
    }

    private static bool IsTested(LiteralExpressionSyntax literal) =>
        literal.Parent switch
        {
            ConstantPatternSyntax or CaseSwitchLabelSyntax => true,
            BinaryExpressionSyntax test => test.Kind() is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => Question()
                .IsMatch(call.Expression.GetLastToken().Text),
            ExpressionElementSyntax or InitializerExpressionSyntax => true,
            _ => false,
        };

    private static string NamespaceOf(string layer) => $"EncodingAnalyzers.{layer}";

    private static PredicateList TypesIn(string layer) =>
        Types.InAssembly(typeof(EncodingAnalyzer).Assembly).That().ResideInNamespace(NamespaceOf(layer));

    private static string Describe(SyntaxNode node) => $"{node.GetLocation().GetLineSpan()}: {node}";

    private static List<SyntaxTree> SourceFiles(params string[] folder)
    {
        var files = Directory
            .GetFiles(Repository.PathOf(["src", .. folder]), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path))
            .ToList();

        Assert.NotEmpty(files);
        return files;
    }

    [GeneratedRegex(@"^\.?[A-Za-z][\w.]+$")]
    private static partial Regex OneWord();

    [GeneratedRegex(
        "^(Is|Has|Contains|Equals|StartsWith|EndsWith|IndexOf|Argument|Spells|Names|CallsNamed|GetMembers|On)"
    )]
    private static partial Regex Question();
}
