using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts;

/// <summary>Answers: which runtimes is this code written for?</summary>
internal static class Runtimes
{
    /// <summary>Sources that test for a target with <c>#if</c> are built for more than the one at hand.</summary>
    public static RuntimeKind RuntimeOfSources(this Inquiry inquiry)
    {
        var target = inquiry.Program.Compilation.TargetRuntime();
        if (target != RuntimeKind.Net)
            return target;

        var isShared = inquiry.Program.Remember(nameof(RuntimeOfSources), "", () =>
            inquiry.Program.Compilation.SyntaxTrees.Any(TellsRuntimesApart)
        );
        return isShared ? RuntimeKind.Any : target;

        bool TellsRuntimesApart(SyntaxTree file) =>
            inquiry.Program.Spells(file, Markers.IfDirective, inquiry.Cancellation)
            && file.GetCompilationUnitRoot(inquiry.Cancellation).GetFirstDirective(TestsForRuntime) is not null;
    }

    private static bool TestsForRuntime(DirectiveTriviaSyntax directive) =>
        directive is ConditionalDirectiveTriviaSyntax test
        && test.Condition.DescendantTokens().Any(symbol => Markers.RuntimeSymbol.IsMatch(symbol.ValueText));
}
