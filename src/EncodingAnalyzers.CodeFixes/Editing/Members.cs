namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>Adds members to the type around a place, and settings to an object that is being set up.</summary>
internal static class Members
{
    /// <summary>
    /// Adds a member at the end of the type or, among top-level statements, at the end of the file. Four spaces in the
    /// lines stand for the file's own indentation.
    /// </summary>
    public static bool AddMember(this Repair repair, SyntaxNode place, params string[] lines)
    {
        var tree = place.SyntaxTree;
        var type = place.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        var last = type is null
            ? tree.GetCompilationUnitRoot().Members.LastOrDefault(member => member is GlobalStatementSyntax)
            : type.Members.LastOrDefault();
        if (last is null)
            return false;

        var indentation = last.Indentation();
        var newLine = Layout.NewLine(tree);
        var step =
            type is not null && indentation.Length > type.Indentation().Length
                ? indentation.Substring(type.Indentation().Length)
                : "    ";
        if (type is null)
            lines[0] = lines[0].Replace("private ", "");

        var indented = lines.Select(line => line == "" ? "" : indentation + line.Replace("    ", step));
        repair.InsertAt(tree, EndOfLine(last), newLine + string.Concat(indented.Select(line => newLine + line)));
        return true;
    }

    /// <summary>Adds a field behind the type's last one, or ahead of its first member.</summary>
    public static bool AddField(this Repair repair, SyntaxNode place, string declaration)
    {
        if (place.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { Members: [var first, ..] } type)
            return false;

        var tree = place.SyntaxTree;
        if (type.Members.LastOrDefault(member => member is FieldDeclarationSyntax) is { } field)
        {
            repair.InsertAt(tree, EndOfLine(field), field.Separator() + declaration);
            return true;
        }

        var newLine = Layout.NewLine(tree);
        var text = first.StartsLine() ? first.Indentation() + declaration + newLine + newLine : $"{declaration} ";
        repair.InsertAt(tree, first.FullSpan.Start, text);
        return true;
    }

    /// <summary>A name that no member of the type around the place has, and that nothing in the type uses.</summary>
    public static string FreshMemberName(this SyntaxNode place, string wanted)
    {
        var scope = place.FirstAncestorOrSelf<TypeDeclarationSyntax>() ?? place.SyntaxTree.GetRoot();
        var taken = new HashSet<string>(scope.DescendantTokens().Select(token => token.ValueText));
        return NumberedNames(wanted).First(name => !taken.Contains(name));
    }

    /// <summary>The name itself, and then the name with 2, 3 and so on behind it.</summary>
    public static IEnumerable<string> NumberedNames(string wanted) =>
        Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? wanted : $"{wanted}{number}");

    /// <summary>Adds <c>Name = value</c> to an object's initializer.</summary>
    public static void AddSetting(this Repair repair, BaseObjectCreationExpressionSyntax creation, string setting)
    {
        if (creation.Initializer is null)
            repair.InsertAfter(creation, $" {{ {setting} }}");
        else if (creation.Initializer.Expressions is [var first, ..])
            repair.InsertBefore(first, $"{setting},{first.Separator()}");
        else
            repair.Replace(creation.Initializer, $"{{ {setting} }}");
    }

    /// <summary>The end of the node, and of the comments on its last line.</summary>
    public static int EndOfLine(SyntaxNode node)
    {
        var comments = node.GetTrailingTrivia()
            .Where(piece => piece.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia);
        return comments.Select(piece => piece.Span.End).DefaultIfEmpty(node.Span.End).Last();
    }
}
