using System.Text.RegularExpressions;

namespace EncodingAnalyzers.CodeFixes.Promises;

/// <summary>
/// A fix understands all that it replaces. Each name and constant that an edit removes is written again in the same
/// statement, or the fix has said that it supersedes, drops or moves it.
/// </summary>
internal static class Accounting
{
    public static bool CoversAllThatIsRemoved(Repair repair) =>
        repair.Edits.All(edit => RemovedBy(edit).All(token => IsCovered(repair, edit, token)));

    private static IEnumerable<SyntaxToken> RemovedBy(Edit edit) =>
        edit.Tree.GetRoot().DescendantTokens(edit.Span).Where(token => edit.Span.Contains(token.Span));

    private static bool IsCovered(Repair repair, Edit edit, SyntaxToken token) =>
        repair.AccountsFor(token) || IsWrittenAgain(repair, edit, token) || !HasMeaning(repair, token);

    private static bool IsWrittenAgain(Repair repair, Edit edit, SyntaxToken token)
    {
        var statement = token.Parent!.AncestorsAndSelf().First(IsStatementOrMember);
        var nearby = repair.Edits.Where(other =>
            other == edit || (other.Tree == edit.Tree && statement.Span.Contains(other.Span))
        );
        return nearby.Any(other => Regex.IsMatch(other.Text, $@"(?<!\w){Regex.Escape(token.Text)}(?!\w)"));
    }

    private static bool IsStatementOrMember(SyntaxNode node) =>
        node is StatementSyntax or MemberDeclarationSyntax or CompilationUnitSyntax;

    /// <summary>Types and punctuation are left to the compiler, which has to accept the result.</summary>
    private static bool HasMeaning(Repair repair, SyntaxToken token)
    {
        if (token.Parent is LiteralExpressionSyntax or AwaitExpressionSyntax or ThrowStatementSyntax)
            return true;
        if (token.Parent is not SimpleNameSyntax { Parent: not NameColonSyntax } name)
            return false;

        var model = repair.ModelAt(name);
        return model.GetSymbolInfo(name).Symbol is not INamespaceOrTypeSymbol && !name.IsVar;
    }
}
