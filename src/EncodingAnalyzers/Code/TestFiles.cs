using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Code;

/// <summary>
/// Tests hold broken text on purpose, so a test project, and a file that shows a test framework, are left out unless
/// their options ask for them.
/// </summary>
internal static class TestFiles
{
    public static bool IsLeftOut(SyntaxTree tree, AnalyzerOptions options, CancellationToken cancellation)
    {
        var config = options.AnalyzerConfigOptionsProvider;
        var isTest = IsOn(config.GlobalOptions, TestMarkers.ProjectProperty) || ShowsTests(tree.GetRoot(cancellation));
        return isTest && !IsOn(config.GetOptions(tree), TestMarkers.AnalyzeOption);
    }

    private static bool IsOn(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out var value) && bool.TryParse(value, out var isOn) && isOn;

    private static bool ShowsTests(SyntaxNode root) =>
        root is CompilationUnitSyntax file && (file.Usings.Any(ImportsFramework) || DeclaresTest(file.Members));

    private static bool ImportsFramework(UsingDirectiveSyntax directive)
    {
        if (directive.Name is not { } name)
            return false;

        var first = name.GetFirstToken().ValueText;
        return TestMarkers.Frameworks.Has(first)
            || (first == TestMarkers.MSTestStart && name.GetLastToken().ValueText == TestMarkers.MSTestEnd);
    }

    private static bool DeclaresTest(SyntaxList<MemberDeclarationSyntax> members)
    {
        foreach (var member in members)
        {
            if (IsOrHoldsTest(member))
                return true;
        }

        return false;
    }

    private static bool IsOrHoldsTest(MemberDeclarationSyntax member) =>
        member switch
        {
            MethodDeclarationSyntax => IsMarked(member),
            TypeDeclarationSyntax type => IsMarked(type) || DeclaresTest(type.Members),
            BaseNamespaceDeclarationSyntax space => IsForTests(space.Name) || DeclaresTest(space.Members),
            _ => false,
        };

    private static bool IsForTests(NameSyntax space) =>
        space switch
        {
            QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText == TestMarkers.InnerNamespace
                || IsForTests(qualified.Right)
                || IsForTests(qualified.Left),
            SimpleNameSyntax simple => TestMarkers.Namespaces.Has(simple.Identifier.ValueText),
            _ => false,
        };

    /// <summary>By spelling, which needs no binding.</summary>
    private static bool IsMarked(MemberDeclarationSyntax member)
    {
        foreach (var list in member.AttributeLists)
        {
            foreach (var attribute in list.Attributes)
            {
                if (TestMarkers.IsTestAttribute(attribute.Name.GetLastToken().ValueText))
                    return true;
            }
        }

        return false;
    }
}
