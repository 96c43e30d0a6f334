using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Flow;

/// <summary>Finds bodies and references in one compilation on demand, and remembers them. Safe for concurrent use.</summary>
internal sealed class ProgramIndex(Compilation compilation, AnalyzerOptions options)
{
    private const int MaxMentions = 40;
    private const int MaxMentionsOfPublic = 8;

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly ConcurrentDictionary<IOperation, VariableAccesses> accesses = new();
    private readonly ConcurrentDictionary<ISymbol, FunctionBody?> bodies = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, IReadOnlyList<IOperation>?> references = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, IReadOnlyList<Write>?> stores = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<Tuple<string, object>, object?> answers = new();
    private readonly ConcurrentDictionary<SyntaxTree, object> leftOut = new();
    private readonly IdentifierIndex words = new(compilation);

    public Compilation Compilation => compilation;

    public DescribedApis Described { get; } = new(compilation, options);

    /// <summary>Whether the file is test code, which gets no findings and is no evidence about other code.</summary>
    public bool LeavesOut(SyntaxTree tree, CancellationToken cancellation) =>
        (bool)(leftOut.TryGetValue(tree, out var answer) ? answer : leftOut[tree] = TestFiles.IsLeftOut(tree, options, cancellation));

    /// <summary>Reuses a model whose bodies the host has already bound.</summary>
    public void Adopt(SemanticModel? model)
    {
        if (model is not null) models.TryAdd(model.SyntaxTree, model);
    }

#pragma warning disable RS1030 // A helper in another file needs that file's model; it is made once and kept.
    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, key => compilation.GetSemanticModel(key));
#pragma warning restore RS1030

    public IOperation? OperationOf(SyntaxNode node, CancellationToken cancellation) =>
        compilation.ContainsSyntaxTree(node.SyntaxTree) ? ModelOf(node.SyntaxTree).GetOperation(node, cancellation) : null;

    /// <summary>The reads and writes of variables in the member that holds the operation.</summary>
    public VariableAccesses AccessesAround(IOperation operation) => accesses.GetOrAdd(operation.Root(), root => new VariableAccesses(root));

    /// <summary>Computes an answer once a compilation.</summary>
    public T Remember<T>(string kind, object key, Func<T> compute) => (T)answers.GetOrAdd(new(kind, key), _ => compute())!;

    public FunctionBody? BodyOf(IMethodSymbol? method, CancellationToken cancellation)
    {
        if (method is null || !method.IsInSource()) return null;
        var definition = (method.ReducedFrom ?? method).OriginalDefinition;
        return bodies.GetOrAdd(definition.PartialImplementationPart ?? definition, symbol =>
            symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) is { } declaration and not TypeDeclarationSyntax
            && OperationOf(declaration, cancellation) is { } operation ? new FunctionBody(operation) : null);
    }

    /// <summary>
    /// Every call, read and write of a member; null when its name is too common to check.
    /// A public member has unseen users anyway, so one that is much used is looked for in its own files alone.
    /// </summary>
    public IReadOnlyList<IOperation>? ReferencesTo(ISymbol member, CancellationToken cancellation) => references.GetOrAdd(member.OriginalDefinition, symbol =>
    {
        var isWidelyUsed = symbol.IsExternallyVisible()
            && Names(symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType.Name : symbol.Name, cancellation).Skip(MaxMentionsOfPublic).Any();
        return BindAll(Mentions(symbol, isWidelyUsed ? symbol.ContainingType?.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).Distinct() : null, cancellation), symbol, cancellation);
    });

    /// <summary>Every write to a field or property; null when there are too many to check.</summary>
    public IReadOnlyList<Write>? StoresInto(ISymbol member, CancellationToken cancellation) => stores.GetOrAdd(member.OriginalDefinition, symbol =>
    {
        var isSetInsideType = symbol is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null or { DeclaredAccessibility: Accessibility.Private } };
        var mentions = isSetInsideType ? Names(symbol.Name, symbol.ContainingType, cancellation) : Mentions(symbol, null, cancellation);
        return BindAll(mentions.Where(MayBeWritten), symbol, cancellation)?.Select(Write.To).OfType<Write>().ToList();
    });

    /// <summary>The methods in the compilation that implement an interface method or override an abstract one.</summary>
    public IReadOnlyList<IMethodSymbol> ImplementationsOf(IMethodSymbol contract, CancellationToken cancellation) =>
        Remember<IReadOnlyList<IMethodSymbol>>(nameof(ImplementationsOf), contract.OriginalDefinition, () =>
        [
            .. compilation.GetSymbolsWithName(contract.Name, SymbolFilter.Member, cancellation).OfType<IMethodSymbol>().Where(method =>
                method.OverriddenMethod.IsSameAs(contract) || method.ContainingType.FindImplementationForInterfaceMember(contract).IsSameAs(method)),
        ]);

    /// <summary>Every call to a method of this name, in the type or else in the whole compilation.</summary>
    public IEnumerable<Call> CallsNamed(string name, INamedTypeSymbol? within, CancellationToken cancellation) =>
        Names(name, within, cancellation).Select(node => Call.From(Bind(node, cancellation))).OfType<Call>();

    /// <summary>Every place where the name is spelled in an expression or a type, found without binding anything.</summary>
    public IEnumerable<SyntaxNode> Names(string name, CancellationToken cancellation) => Names(name, null, cancellation);

    private IEnumerable<SyntaxNode> Mentions(ISymbol symbol, IEnumerable<SyntaxTree>? files, CancellationToken cancellation)
    {
        var owner = symbol is IParameterSymbol || symbol.DeclaredAccessibility == Accessibility.Private ? symbol.ContainingType : null;
        if (symbol is not IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: var type }) return Names(symbol.Name, owner, cancellation, files).Where(mention => MayName(mention, symbol));

        // A target-typed `new` names no type, so it is looked for in the files that mention the type elsewhere.
        var typeNames = Names(type.Name, owner, cancellation, files).ToList();
        var trees = typeNames.Select(name => name.SyntaxTree).Concat(type.DeclaringSyntaxReferences.Select(reference => reference.SyntaxTree)).Distinct().ToList();
        return typeNames.Select(name => name.Parent is QualifiedNameSyntax qualified ? qualified.Parent : name.Parent)
            .Where(node => node is ObjectCreationExpressionSyntax or PrimaryConstructorBaseTypeSyntax)
            .Concat(Keywords("new").OfType<ImplicitObjectCreationExpressionSyntax>())
            .Concat(Keywords("this").Concat(Keywords("base")).OfType<ConstructorInitializerSyntax>())!;

        IEnumerable<SyntaxNode?> Keywords(string word) => trees.SelectMany(tree => IdentifierIndex.Find(tree, word, cancellation)).Select(token => token.Parent);
    }

    private IEnumerable<SyntaxNode> Names(string name, INamedTypeSymbol? within, CancellationToken cancellation, IEnumerable<SyntaxTree>? files = null)
    {
        if (within?.DeclaringSyntaxReferences is { } parts)
        {
            return NamesIn(parts.Select(part => part.SyntaxTree).Distinct(), name, cancellation).Where(node => parts.Any(part => part.SyntaxTree == node.SyntaxTree && part.Span.Contains(node.Span)));
        }

        if (files is not null) return NamesIn(files, name, cancellation);

        // Many members can share a name, and each would search the same files again.
        var all = NamesIn(words.FilesWith(name, cancellation), name, cancellation);
        var first = Remember(nameof(Names), name, () => all.Take(MaxMentionsOfPublic + 1).ToList());
        return first.Count > MaxMentionsOfPublic ? first.Concat(all.Skip(first.Count)) : first;
    }

    private IEnumerable<SyntaxNode> NamesIn(IEnumerable<SyntaxTree> files, string name, CancellationToken cancellation) => files
        .Where(tree => compilation.ContainsSyntaxTree(tree) && !LeavesOut(tree, cancellation)).SelectMany(tree => IdentifierIndex.Find(tree, name, cancellation))
        .Select(token => token.Parent).OfType<SimpleNameSyntax>();

    private List<IOperation>? BindAll(IEnumerable<SyntaxNode> mentions, ISymbol symbol, CancellationToken cancellation)
    {
        var nodes = mentions.Take(MaxMentions + 1).ToList();
        if (nodes.Count > MaxMentions) return null;
        return [.. nodes.Select(node => Bind(node, cancellation)).OfType<IOperation>().Where(operation => (operation.Member() ?? operation.Variable()).IsSameAs(symbol))];
    }

    /// <summary>Binding is the main cost, so a call with the wrong number of arguments is passed over.</summary>
    private static bool MayName(SyntaxNode mention, ISymbol symbol)
    {
        if (WithQualifier(mention) is not { Parent: InvocationExpressionSyntax call } || symbol is not IMethodSymbol method) return true;
        var (given, receivers) = (call.ArgumentList.Arguments.Count, method.IsExtensionMethod ? 1 : 0);
        return (given <= method.Parameters.Length + (method.ReducedFrom is null ? 0 : 1) || method.Parameters is [.., { IsParams: true }])
            && given + receivers >= method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams);
    }

    private static bool MayBeWritten(SyntaxNode mention) => WithQualifier(mention) is var node && node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ArgumentSyntax argument => argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax,
        var parent => parent is PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax,
    };

    private static SyntaxNode WithQualifier(SyntaxNode mention) => mention.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == mention => access,
        MemberBindingExpressionSyntax binding => binding,
        _ => mention,
    };

    private IOperation? Bind(SyntaxNode mention, CancellationToken cancellation)
    {
        var node = WithQualifier(mention);
        if (node.Parent is InvocationExpressionSyntax invocation && invocation.Expression == node) node = invocation;
        var operation = OperationOf(node, cancellation);
        return (operation as IDelegateCreationOperation)?.Target ?? operation.WithoutConversions();
    }
}
