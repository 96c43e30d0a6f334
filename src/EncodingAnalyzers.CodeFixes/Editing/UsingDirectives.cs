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
        var newLine = Layout.NewLine(tree);
        var added = namespaces.OrderBy(SortKey, StringComparer.OrdinalIgnoreCase).ToList();
        if (existing.Count == 0 && added.Count > 0)
        {
            var gap = root.Usings.Count == 0 ? newLine : "";
            return
            [
                new(
                    tree,
                    new(TopOf(root), 0),
                    string.Concat(added.Select(name => $"using {name};{newLine}")) + gap,
                    long.MinValue
                ),
            ];
        }

        return added.Select(
            (name, order) =>
            {
                var previous = existing.LastOrDefault(directive =>
                    directive is { Alias: null, StaticKeyword.RawKind: 0 }
                    && StringComparer.OrdinalIgnoreCase.Compare(SortKey(directive.Name.ToString()), SortKey(name)) < 0
                );
                return previous is null
                    ? new Edit(
                        tree,
                        new(existing[0].SpanStart, 0),
                        $"using {name};{existing[0].Separator()}",
                        long.MinValue + order
                    )
                    : new Edit(
                        tree,
                        new(Members.EndOfLine(previous), 0),
                        $"{previous.Separator()}using {name};",
                        long.MinValue + order
                    );
            }
        );
    }

    private static string SortKey(string name) =>
        name == "System" || name.StartsWith("System.", StringComparison.Ordinal) ? $"0{name}" : $"1{name}";

    private static bool IsConditional(SyntaxNode root, SyntaxNode directive) =>
        root.ContainsDirectives
        && root.DescendantTrivia(new Microsoft.CodeAnalysis.Text.TextSpan(0, directive.SpanStart))
            .Where(piece => piece.SpanStart < directive.SpanStart)
            .Sum(piece =>
                piece.Kind() switch
                {
                    SyntaxKind.IfDirectiveTrivia => 1,
                    SyntaxKind.EndIfDirectiveTrivia => -1,
                    _ => 0,
                }
            ) > 0;

    /// <summary>Behind extern aliases, global usings, <c>#define</c> lines and the file's header comment.</summary>
    private static int TopOf(CompilationUnitSyntax root)
    {
        var leading = root
            .Externs.Concat<SyntaxNode>(root.Usings.Where(directive => directive.GlobalKeyword.RawKind != 0))
            .LastOrDefault();
        if (leading is not null)
            return leading.FullSpan.End;

        var trivia = root.GetLeadingTrivia();
        var position = 0;
        for (
            var at = 0;
            at < trivia.Count
                && trivia[at].Kind()
                    is not (SyntaxKind.IfDirectiveTrivia or SyntaxKind.SingleLineDocumentationCommentTrivia);
            at++
        )
        {
            var isBlankLine =
                trivia[at].IsKind(SyntaxKind.EndOfLineTrivia)
                && at > 0
                && (trivia[at - 1].IsKind(SyntaxKind.EndOfLineTrivia) || trivia[at - 1].IsDirective);
            if (isBlankLine || (trivia[at].IsDirective && !trivia[at].IsKind(SyntaxKind.RegionDirectiveTrivia)))
                position = trivia[at].FullSpan.End;
        }

        return position;
    }
}
