using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.Tests.Rewriting;

/// <summary>Rewrites that keep what a member does. Each lists the ways to apply it to one member; the caller drops those that do not compile.</summary>
internal static class Refactorings
{
    public delegate IEnumerable<TextChange[]> Refactoring(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    );

    public static IReadOnlyDictionary<string, Refactoring> All { get; } =
        new Dictionary<string, Refactoring>
        {
            ["extract a local"] = ExtractLocal,
            ["extract a helper"] = ExtractHelper,
            ["move to a field"] = MoveToField,
            ["foreach to for"] = ForEachToFor,
            ["for to foreach"] = ForToForEach,
            ["add await"] = AddAwait,
        };

    /// <summary>Gives every variable, field and method a name that says nothing.</summary>
    public static TextChange[] RenameEverything(SemanticModel model)
    {
        var names = new Dictionary<string, string>();
        return
        [
            .. from token in model.SyntaxTree.GetRoot().DescendantTokens()
            where
                token.IsKind(SyntaxKind.IdentifierToken)
                && token.ValueText is not ("value" or "_" or "Main" or "Dispose")
            let symbol = model.GetDeclaredSymbol(token.Parent) ?? model.GetSymbolInfo(token.Parent).Symbol
            where
                symbol
                    is ILocalSymbol
                        or IParameterSymbol
                        or IFieldSymbol
                        or IMethodSymbol { MethodKind: not MethodKind.Constructor, IsExtern: false }
                && !symbol.IsOverride
                && symbol.Locations is [{ IsInSource: true }]
            select new TextChange(
                token.Span,
                names.TryAdd(token.ValueText, $"n{names.Count}") ? $"n{names.Count - 1}" : names[token.ValueText]
            ),
        ];
    }

    private static IEnumerable<TextChange[]> ExtractLocal(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    ) =>
        from value in Values(model, method)
        let statement = value.FirstAncestorOrSelf<StatementSyntax>()
        where
            statement is ExpressionStatementSyntax or ReturnStatementSyntax or LocalDeclarationStatementSyntax
            && statement.Parent is BlockSyntax
            && !value
                .Ancestors()
                .TakeWhile(parent => parent != statement)
                .Any(parent =>
                    parent
                        is LambdaExpressionSyntax
                            or ConditionalExpressionSyntax
                            or BinaryExpressionSyntax
                            or SwitchExpressionSyntax
                )
        select new[] { Insert(statement.SpanStart, $"var {fresh} = {value}; "), new(value.Span, fresh) };

    private static IEnumerable<TextChange[]> ExtractHelper(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    ) =>
        from value in Values(model, method)
        let flow = model.AnalyzeDataFlow(value)
        where
            flow.Succeeded
            && flow.WrittenInside.Except(flow.VariablesDeclared, SymbolEqualityComparer.Default).FirstOrDefault()
                is null
        let inputs = flow
            .ReadInside.Except(flow.VariablesDeclared, SymbolEqualityComparer.Default)
            .Where(input => input.Name != "this")
            .ToList()
        let parameters = string.Join(
            ", ",
            inputs.Select(input => $"{(input as ILocalSymbol)?.Type ?? (input as IParameterSymbol)?.Type} {input.Name}")
        )
        select new[]
        {
            new(value.Span, $"{fresh}({string.Join(", ", inputs.Select(input => input.Name))})"),
            Insert(
                method.Span.End,
                $" private {Static(method)}{model.GetTypeInfo(value).Type} {fresh}({parameters}) => {value};"
            ),
        };

    private static IEnumerable<TextChange[]> MoveToField(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    ) =>
        from declaration in method.DescendantNodes().OfType<LocalDeclarationStatementSyntax>()
        where
            declaration
                is { IsConst: false, UsingKeyword.RawKind: 0, Declaration.Variables: [{ Initializer: not null }] }
        let variable = declaration.Declaration.Variables[0]
        let local = (ILocalSymbol)model.GetDeclaredSymbol(variable)
        where !local.Type.IsValueType
        select ReplaceUses(model, method, local, fresh)
            .Append(new(TextSpan.FromBounds(declaration.SpanStart, variable.Identifier.Span.End), fresh))
            .Append(Insert(method.Span.End, $" private {Static(method)}{local.Type} {fresh};"))
            .ToArray();

    private static IEnumerable<TextChange[]> ForEachToFor(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    ) =>
        from loop in method.DescendantNodes().OfType<ForEachStatementSyntax>()
        where loop.Expression is IdentifierNameSyntax
        let element = $"{model.GetDeclaredSymbol(loop).Type} {loop.Identifier} = ({model.GetDeclaredSymbol(loop).Type}){loop.Expression}[{fresh}];"
        select new[]
        {
            new(
                TextSpan.FromBounds(loop.SpanStart, loop.Statement.SpanStart),
                $"for (var {fresh} = 0; {fresh} < {loop.Expression}.Length; {fresh}++) {{ {element} "
            ),
            Insert(loop.Span.End, " }"),
        };

    private static IEnumerable<TextChange[]> ForToForEach(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    ) =>
        from loop in method.DescendantNodes().OfType<ForStatementSyntax>()
        let index = loop.Declaration?.Variables[0].Identifier.Text
        let sequence = ((loop.Condition as BinaryExpressionSyntax)?.Right as MemberAccessExpressionSyntax)?.Expression
        where
            $"{loop.Declaration?.Variables};{loop.Condition};{loop.Incrementors}"
            == $"{index} = 0;{index} < {sequence}.Length;{index}++"
        select loop
            .Statement.DescendantNodes()
            .OfType<ElementAccessExpressionSyntax>()
            .Where(element => $"{element}" == $"{sequence}[{index}]")
            .Select(element => new TextChange(element.Span, fresh))
            .Append(
                new(
                    TextSpan.FromBounds(loop.SpanStart, loop.CloseParenToken.Span.End),
                    $"foreach (var {fresh} in {sequence})"
                )
            )
            .ToArray();

    private static IEnumerable<TextChange[]> AddAwait(
        SemanticModel model,
        MethodDeclarationSyntax method,
        string fresh
    ) =>
        from value in Values(model, method)
        where !method.Modifiers.Any(SyntaxKind.AsyncKeyword) && method.Modifiers.Any(SyntaxKind.PublicKeyword)
        select new TextChange[]
        {
            new(
                method.ReturnType.Span,
                $"async System.Threading.Tasks.Task{($"{method.ReturnType}" == "void" ? "" : $"<{method.ReturnType}>")}"
            ),
            new(value.Span, $"(await System.Threading.Tasks.Task.FromResult({value}))"),
        };

    /// <summary>The computed texts, buffers, streams and encodings that are passed on.</summary>
    private static IEnumerable<ExpressionSyntax> Values(SemanticModel model, MethodDeclarationSyntax method) =>
        method
            .DescendantNodes()
            .OfType<ExpressionSyntax>()
            .Where(value =>
                value
                    is InvocationExpressionSyntax
                        or ObjectCreationExpressionSyntax
                        or MemberAccessExpressionSyntax
                        or BinaryExpressionSyntax
                && value.Parent
                    is ArgumentSyntax { RefKindKeyword.RawKind: 0 }
                        or EqualsValueClauseSyntax
                        or MemberAccessExpressionSyntax
                && model.GetSymbolInfo(value).Symbol is not INamespaceOrTypeSymbol
                && model.GetTypeInfo(value).Type is { IsReferenceType: true }
                && !model.GetConstantValue(value).HasValue
            );

    private static IEnumerable<TextChange> ReplaceUses(
        SemanticModel model,
        SyntaxNode scope,
        ISymbol variable,
        string text
    ) =>
        scope
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name =>
                name.Identifier.ValueText == variable.Name
                && SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name).Symbol, variable)
            )
            .Select(name => new TextChange(name.Span, text));

    private static string Static(MethodDeclarationSyntax method) =>
        method.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static " : "";

    private static TextChange Insert(int position, string text) => new(new(position, 0), text);
}
