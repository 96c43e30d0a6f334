using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Code;

/// <summary>Tests hold broken text on purpose, so a test project, and a file that shows a test framework, are left out unless their options ask for them.</summary>
internal static class TestFiles
{
    private const string Option = "encoding_analyzers.analyze_tests";

    private static readonly string[] Attributes = ["Test", "TestCase", "TestCaseSource", "TestFixture", "TestClass", "TestMethod", "DataTestMethod"];

    public static bool IsLeftOut(SyntaxTree tree, AnalyzerOptions options, CancellationToken cancellation) =>
        (IsOn(options.AnalyzerConfigOptionsProvider.GlobalOptions, "build_property.IsTestProject")
            || (tree.GetRoot(cancellation) is CompilationUnitSyntax file && (file.Usings.Any(ImportsFramework) || DeclaresTest(file.Members))))
        && !IsOn(options.AnalyzerConfigOptionsProvider.GetOptions(tree), Option);

    private static bool IsOn(AnalyzerConfigOptions options, string key) => options.TryGetValue(key, out var value) && bool.TryParse(value, out var isOn) && isOn;

    private static bool ImportsFramework(UsingDirectiveSyntax directive) => directive.Name is { } name && name.GetFirstToken().ValueText switch
    {
        "Xunit" or "NUnit" or "TUnit" => true,
        var first => first == "Microsoft" && name.GetLastToken().ValueText == "UnitTesting",
    };

    private static bool DeclaresTest(SyntaxList<MemberDeclarationSyntax> members)
    {
        foreach (var member in members)
        {
            if (member is MethodDeclarationSyntax or TypeDeclarationSyntax && member.AttributeLists.Count > 0 && IsMarked(member)) return true;
            if (member is BaseNamespaceDeclarationSyntax { Name: var name } && IsForTests(name)) return true;
            if (DeclaresTest(member switch { BaseNamespaceDeclarationSyntax space => space.Members, TypeDeclarationSyntax type => type.Members, _ => default })) return true;
        }

        return false;
    }

    /// <summary>A namespace that is just <c>Test</c> is someone trying things out.</summary>
    private static bool IsForTests(NameSyntax space) => space is QualifiedNameSyntax qualified
        ? qualified.Right.Identifier.ValueText == "Test" || IsForTests(qualified.Right) || IsForTests(qualified.Left)
        : space is SimpleNameSyntax { Identifier.ValueText: "Tests" or "UnitTests" or "IntegrationTests" };

    /// <summary>By spelling, which needs no binding. xUnit's extensions end in Fact or Theory.</summary>
    private static bool IsMarked(MemberDeclarationSyntax member)
    {
        foreach (var list in member.AttributeLists)
        {
            foreach (var attribute in list.Attributes)
            {
                var name = attribute.Name.GetLastToken().ValueText.Replace("Attribute", "");
                if (Array.IndexOf(Attributes, name) >= 0 || name.EndsWith("Fact", StringComparison.Ordinal) || name.EndsWith("Theory", StringComparison.Ordinal)) return true;
            }
        }

        return false;
    }
}
