using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>Adds <c>using</c> directives where the file keeps its own, in order, and outside any <c>#if</c>.</summary>
internal static class UsingDirectives
{
    public static IEnumerable<Edit> Add(SyntaxTree tree, IEnumerable<string> namespaces)
    {
        var root = tree.GetCompilationUnitRoot();
        var declared =
            root.Usings.Count == 0 && root.Members is [BaseNamespaceDeclarationSyntax only] ? only.Usings : root.Usings;
        var existing = declared
            .Where(directive => directive.GlobalKeyword.RawKind == 0 && !IsConditional(root, directive))
            .ToList();
        var added = namespaces.OrderBy(SortKey, StringComparer.OrdinalIgnoreCase).ToList();
        if (existing.Count > 0 || added.Count == 0)
            return added.Select((name, order) => Among(existing, name, long.MinValue + order));

        var newLine = Layout.NewLine(tree);
        var lines = string.Concat(added.Select(name => $"using {name};{newLine}"));
        var gap = root.Usings.Count == 0 ? newLine : "";
        return [new(tree, new(TopOf(root), 0), lines + gap, long.MinValue)];
    }

    private static Edit Among(List<UsingDirectiveSyntax> existing, string name, long order)
    {
        var first = existing[0];
        if (existing.LastOrDefault(directive => SortsBefore(directive, name)) is not { } previous)
            return new(first.SyntaxTree, new(first.SpanStart, 0), $"using {name};{first.Separator()}", order);

        var text = $"{previous.Separator()}using {name};";
        return new(previous.SyntaxTree, new(Members.EndOfLine(previous), 0), text, order);
    }

    private static bool SortsBefore(UsingDirectiveSyntax directive, string name) =>
        directive is { Alias: null, StaticKeyword.RawKind: 0 }
        && StringComparer.OrdinalIgnoreCase.Compare(SortKey(directive.Name.ToString()), SortKey(name)) < 0;

    private static string SortKey(string name) =>
        name == "System" || name.StartsWith("System.", StringComparison.Ordinal) ? $"0{name}" : $"1{name}";

    private static bool IsConditional(SyntaxNode root, SyntaxNode directive)
    {
        if (!root.ContainsDirectives)
            return false;

        var ahead = root.DescendantTrivia(new TextSpan(0, directive.SpanStart))
            .Where(piece => piece.SpanStart < directive.SpanStart)
            .ToList();
        var opened = ahead.Count(piece => piece.IsKind(SyntaxKind.IfDirectiveTrivia));
        var closed = ahead.Count(piece => piece.IsKind(SyntaxKind.EndIfDirectiveTrivia));
        return opened > closed;
    }

    /// <summary>Behind extern aliases, global usings, <c>#define</c> lines and the file's header comment.</summary>
    private static int TopOf(CompilationUnitSyntax root)
    {
        var globals = root.Usings.Where(directive => directive.GlobalKeyword.RawKind != 0);
        if (root.Externs.Concat<SyntaxNode>(globals).LastOrDefault() is { } leading)
            return leading.FullSpan.End;

        var position = 0;
        var isAtLineStart = false;
        foreach (var piece in root.GetLeadingTrivia())
        {
            if (piece.Kind() is SyntaxKind.IfDirectiveTrivia or SyntaxKind.SingleLineDocumentationCommentTrivia)
                break;

            var endsLine = piece.IsKind(SyntaxKind.EndOfLineTrivia);
            var isBlankLine = endsLine && isAtLineStart;
            if (isBlankLine || (piece.IsDirective && !piece.IsKind(SyntaxKind.RegionDirectiveTrivia)))
                position = piece.FullSpan.End;
            isAtLineStart = endsLine || piece.IsDirective;
        }

        return position;
    }
}
