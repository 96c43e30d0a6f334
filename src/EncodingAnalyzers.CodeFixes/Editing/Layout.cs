using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>Reads a file's line ends and indentation, so that new lines match them.</summary>
internal static class Layout
{
    public static string NewLine(SyntaxTree tree)
    {
        var text = tree.GetText();
        return text.Lines.Count > 1
            ? text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak))
            : "\n";
    }

    public static string IndentationAt(SyntaxTree tree, int position)
    {
        var line = tree.GetText().Lines.GetLineFromPosition(position).ToString();
        return line.Substring(0, line.Length - line.TrimStart(' ', '\t').Length);
    }

    public static string Indentation(this SyntaxNode node) => IndentationAt(node.SyntaxTree, node.SpanStart);

    public static bool StartsLine(this SyntaxNode node)
    {
        var line = node.SyntaxTree.GetText().Lines.GetLineFromPosition(node.SpanStart);
        return node.SpanStart - line.Start == node.Indentation().Length;
    }

    /// <summary>What goes between a statement and a new one beside it.</summary>
    public static string Separator(this SyntaxNode statement) =>
        statement.StartsLine() ? NewLine(statement.SyntaxTree) + statement.Indentation() : " ";

    /// <summary>
    /// Adds a statement ahead of another, with braces around both where the other stood alone under an <c>if</c> or a
    /// loop.
    /// </summary>
    public static void InsertStatementBefore(this Repair repair, StatementSyntax statement, string added)
    {
        repair.InsertBefore(statement, added + statement.Separator());
        repair.EnsureBraces(statement);
    }

    /// <summary>The same, behind the statement and its comment.</summary>
    public static void InsertStatementAfter(this Repair repair, StatementSyntax statement, string added)
    {
        var comment = statement
            .GetTrailingTrivia()
            .LastOrDefault(piece => piece.IsKind(SyntaxKind.SingleLineCommentTrivia));
        if (comment != default && statement.StartsLine())
            repair.InsertAt(statement.SyntaxTree, comment.Span.End, statement.Separator() + added);
        else
            repair.InsertAfter(statement, statement.Separator() + added);
        repair.EnsureBraces(statement);
    }

    private static void EnsureBraces(this Repair repair, StatementSyntax statement)
    {
        if (statement.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax)
            return;
        if (!statement.StartsLine())
        {
            repair.Wrap(statement, "{ ", " }");
            return;
        }

        var tree = statement.SyntaxTree;
        var outer = statement.Parent!.Indentation();
        var lines = tree.GetText().Lines;
        repair.InsertAt(tree, lines.GetLineFromPosition(statement.FullSpan.Start).Start, $"{outer}{{{NewLine(tree)}");
        repair.InsertAt(tree, lines.GetLineFromPosition(statement.Span.End).End, $"{NewLine(tree)}{outer}}}");
    }

    /// <summary>Removes a statement, and its line when nothing else is on it.</summary>
    public static void RemoveStatement(this Repair repair, StatementSyntax statement)
    {
        var blank = statement
            .GetTrailingTrivia()
            .TakeWhile(piece => piece.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia)
            .ToList();
        var ownsLine = statement.StartsLine() && blank.Any(piece => piece.IsKind(SyntaxKind.EndOfLineTrivia));
        var removed = blank.Where(piece => ownsLine || piece.IsKind(SyntaxKind.WhitespaceTrivia));
        var start = statement.SpanStart - (ownsLine ? statement.Indentation().Length : 0);
        var end = removed.Select(piece => piece.Span.End).DefaultIfEmpty(statement.Span.End).Last();
        repair.Remove(statement.SyntaxTree, start, end);
    }
}
