namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>A small private member that a fix calls, and adds once to a type.</summary>
/// <param name="Name">The name that it gets, unless that is taken.</param>
/// <param name="Lines">Its code. Four spaces stand for the file's own indentation.</param>
internal sealed record HelperMethod(string Name, params string[] Lines)
{
    /// <summary>The name to call it by at a place. A member with the same code that is there already is used.</summary>
    public string NameAt(Repair repair, SyntaxNode place)
    {
        foreach (var name in Members.NumberedNames(Name))
        {
            string[] lines = [.. Lines.Select(line => line.Replace(Name, name))];
            var declaration = SyntaxFactory.ParseMemberDeclaration(string.Join("\n", lines))!;
            var namesakes = repair.ModelAt(place).LookupSymbols(place.SpanStart, name: name);
            if (namesakes.Any(namesake => IsDeclaredAs(namesake, declaration)))
                return name;
            if (!namesakes.All(namesake => IsOverloadOf(namesake, declaration, place)))
                continue;

            repair.AddHelper(place, name, lines);
            return name;
        }

        return Name;
    }

    private static bool IsDeclaredAs(ISymbol member, SyntaxNode declaration) =>
        member.DeclaringSyntaxReferences is [var only] && Code(only.GetSyntax()).SequenceEqual(Code(declaration));

    /// <summary>The same helper for another type of text can share the name.</summary>
    private static bool IsOverloadOf(ISymbol member, SyntaxNode declaration, SyntaxNode place)
    {
        if (member.DeclaringSyntaxReferences is not [var only] || only.GetSyntax() is not MethodDeclarationSyntax other)
            return false;

        return declaration is MethodDeclarationSyntax added
            && other.Parent == place.FirstAncestorOrSelf<TypeDeclarationSyntax>()
            && other.ParameterList.Parameters.FirstOrDefault()?.Identifier.Text
                == added.ParameterList.Parameters[0].Identifier.Text
            && !TypesOf(other).SequenceEqual(TypesOf(added));
    }

    private static IEnumerable<string> TypesOf(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters.SelectMany(parameter => Code(parameter.Type));

    /// <summary>The words of the code, whatever a formatter has done to its layout and braces.</summary>
    private static IEnumerable<string> Code(SyntaxNode? node) =>
        (node?.DescendantTokens() ?? [])
            .Where(token => token.Kind() is not (SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken))
            .Where(token => !token.IsKind(SyntaxKind.PrivateKeyword))
            .Select(token => token.ValueText);
}
