using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Code;

/// <summary>Finds where a member may be used, by spelling alone. Binding is the main cost of a question, so as much as possible is ruled out before it.</summary>
internal static class Mentions
{
    /// <summary>Every place outside test code where the name is spelled in an expression or a type.</summary>
    public static IEnumerable<SyntaxNode> Names(this ProgramIndex program, string name, CancellationToken cancellation) =>
        program.Names(name, program.Words(cancellation).FilesWith(name).Select(file => file.GetRoot(cancellation)), cancellation);

    public static IEnumerable<SyntaxNode> Names(this ProgramIndex program, string name, IEnumerable<SyntaxNode> scopes, CancellationToken cancellation)
    {
        foreach (var scope in scopes)
        {
            if (!program.Compilation.ContainsSyntaxTree(scope.SyntaxTree) || program.LeavesOut(scope.SyntaxTree, cancellation)) continue;
            foreach (var token in IdentifierIndex.Find(scope, name, cancellation))
            {
                if (token.Parent is SimpleNameSyntax mention) yield return mention;
            }
        }
    }

    /// <summary>The same inside a type, or everywhere if none is given.</summary>
    public static IEnumerable<SyntaxNode> NamesIn(this ProgramIndex program, INamedTypeSymbol? type, string name, CancellationToken cancellation) =>
        type is null ? program.Names(name, cancellation) : program.Names(name, type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation)), cancellation);

    /// <summary>The name that code spells to use the member.</summary>
    public static string Spelling(this ISymbol symbol) => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType.Name : symbol.Name;

    /// <summary>Those of the places that spell a member's name which can be uses of it.</summary>
    public static IEnumerable<SyntaxNode> Of(ISymbol symbol, IEnumerable<SyntaxNode> names, CancellationToken cancellation)
    {
        if (symbol is not IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: var type }) return names.Where(mention => MayName(mention, symbol));

        // A target-typed `new` names no type, so it is looked for in the files that mention the type elsewhere.
        var typeNames = names.ToList();
        var trees = typeNames.Select(name => name.SyntaxTree).Concat(type.DeclaringSyntaxReferences.Select(reference => reference.SyntaxTree)).Distinct().ToList();
        return typeNames.Select(name => name.Parent is QualifiedNameSyntax qualified ? qualified.Parent : name.Parent)
            .Where(node => node is ObjectCreationExpressionSyntax or PrimaryConstructorBaseTypeSyntax)
            .Concat(Keywords("new").OfType<ImplicitObjectCreationExpressionSyntax>())
            .Concat(Keywords("this").Concat(Keywords("base")).OfType<ConstructorInitializerSyntax>())!;

        IEnumerable<SyntaxNode?> Keywords(string word) => trees.SelectMany(tree => IdentifierIndex.Find(tree.GetRoot(cancellation), word, cancellation)).Select(token => token.Parent);
    }

    public static bool MayBeWritten(SyntaxNode mention) => WithQualifier(mention) is var node && node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ArgumentSyntax argument => argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax,
        var parent => parent is PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax,
    };

    /// <summary>The call or member access that a name is the last part of.</summary>
    public static SyntaxNode WholeUse(SyntaxNode mention) =>
        WithQualifier(mention) is var node && node.Parent is InvocationExpressionSyntax invocation && invocation.Expression == node ? invocation : node;

    private static bool MayName(SyntaxNode mention, ISymbol symbol)
    {
        if (WithQualifier(mention) is not { Parent: InvocationExpressionSyntax call } || symbol is not IMethodSymbol method) return true;
        var (given, receivers) = (call.ArgumentList.Arguments.Count, method.IsExtensionMethod ? 1 : 0);
        return (given <= method.Parameters.Length + (method.ReducedFrom is null ? 0 : 1) || method.Parameters is [.., { IsParams: true }])
            && given + receivers >= method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
    }

    private static SyntaxNode WithQualifier(SyntaxNode mention) => mention.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == mention => access,
        MemberBindingExpressionSyntax binding => binding,
        _ => mention,
    };
}
