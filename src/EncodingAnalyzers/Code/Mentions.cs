using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Code;

/// <summary>
/// Finds where a member may be used, by spelling alone. Binding is the main cost of a question, so as much as possible
/// is ruled out before it.
/// </summary>
internal static class Mentions
{
    /// <summary>Every place outside test code where the name is spelled in an expression or a type.</summary>
    public static IEnumerable<SyntaxNode> Names(this ProgramIndex program, string name, CancellationToken cancellation)
    {
        var files = program.Words(cancellation).FilesWith(name);
        return program.Names(name, files.Select(file => file.GetRoot(cancellation)), cancellation);
    }

    public static IEnumerable<SyntaxNode> Names(
        this ProgramIndex program,
        string name,
        IEnumerable<SyntaxNode> scopes,
        CancellationToken cancellation
    )
    {
        foreach (var scope in scopes)
        {
            if (!program.Compilation.ContainsSyntaxTree(scope.SyntaxTree))
                continue;
            if (program.LeavesOut(scope.SyntaxTree, cancellation))
                continue;

            foreach (var token in IdentifierIndex.Find(scope, name, cancellation))
            {
                if (token.Parent is SimpleNameSyntax mention)
                    yield return mention;
            }
        }
    }

    /// <summary>The same inside a type, or everywhere if none is given.</summary>
    public static IEnumerable<SyntaxNode> NamesIn(
        this ProgramIndex program,
        INamedTypeSymbol? type,
        string name,
        CancellationToken cancellation
    )
    {
        if (type is null)
            return program.Names(name, cancellation);

        var parts = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation));
        return program.Names(name, parts, cancellation);
    }

    /// <summary>The name that code spells to use the member.</summary>
    public static string Spelling(this ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType.Name : symbol.Name;

    /// <summary>Those of the places that spell a member's name which can be uses of it.</summary>
    public static IEnumerable<SyntaxNode> Of(
        ISymbol symbol,
        IEnumerable<SyntaxNode> names,
        CancellationToken cancellation
    )
    {
        if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor })
            return Creations(symbol.ContainingType, [.. names], cancellation);

        return names.Where(mention => MayName(mention, symbol));
    }

    public static bool MayBeWritten(SyntaxNode mention)
    {
        var node = WithQualifier(mention);
        return node.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == node,
            ArgumentSyntax argument => argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax,
            PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax => true,
            _ => false,
        };
    }

    /// <summary>The call or member access that a name is the last part of.</summary>
    public static SyntaxNode WholeUse(SyntaxNode mention)
    {
        var node = WithQualifier(mention);
        return node.Parent is InvocationExpressionSyntax call && call.Expression == node ? call : node;
    }

    /// <summary>The places that may run a constructor of the type.</summary>
    private static IEnumerable<SyntaxNode> Creations(
        INamedTypeSymbol type,
        List<SyntaxNode> typeNames,
        CancellationToken cancellation
    )
    {
        var named = typeNames
            .Select(name => name.Parent is QualifiedNameSyntax qualified ? qualified.Parent : name.Parent)
            .Where(node => node is ObjectCreationExpressionSyntax or PrimaryConstructorBaseTypeSyntax);

        // A target-typed `new` names no type, so it is looked for in the files that mention the type elsewhere.
        var ownFiles = type.DeclaringSyntaxReferences.Select(reference => reference.SyntaxTree);
        var files = typeNames.Select(name => name.SyntaxTree).Concat(ownFiles).Distinct().ToList();
        var targetTyped = NodesWith(SyntaxKind.NewKeyword).OfType<ImplicitObjectCreationExpressionSyntax>();
        var chained = NodesWith(SyntaxKind.ThisKeyword).Concat(NodesWith(SyntaxKind.BaseKeyword));
        return named.Concat(targetTyped).Concat(chained.OfType<ConstructorInitializerSyntax>())!;

        IEnumerable<SyntaxNode?> NodesWith(SyntaxKind keyword)
        {
            var word = SyntaxFacts.GetText(keyword);
            var tokens = files.SelectMany(file => IdentifierIndex.Find(file.GetRoot(cancellation), word, cancellation));
            return tokens.Select(token => token.Parent);
        }
    }

    /// <summary>Rules out a call that has too many or too few arguments for the method.</summary>
    private static bool MayName(SyntaxNode mention, ISymbol symbol)
    {
        if (WithQualifier(mention).Parent is not InvocationExpressionSyntax call || symbol is not IMethodSymbol method)
            return true;

        var given = call.ArgumentList.Arguments.Count;
        var most = method.Parameters.Length + (method.ReducedFrom is null ? 0 : 1);
        if (given > most && method.Parameters is not [.., { IsParams: true }])
            return false;

        var receivers = method.IsExtensionMethod ? 1 : 0;
        var required = method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
        return given + receivers >= required;
    }

    private static SyntaxNode WithQualifier(SyntaxNode mention) =>
        mention.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == mention => access,
            MemberBindingExpressionSyntax binding => binding,
            _ => mention,
        };
}
