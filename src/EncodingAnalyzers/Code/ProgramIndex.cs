using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Code;

/// <summary>Finds bodies and references in one compilation on demand, and remembers them. Safe for concurrent use.</summary>
internal sealed class ProgramIndex(Compilation compilation, AnalyzerOptions options)
{
    private const int MaxMentionsOfPublic = 4;

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();
    private readonly ConcurrentDictionary<IOperation, VariableAccesses> accesses = new();
    private readonly ConcurrentDictionary<ISymbol, FunctionBody?> bodies = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Candidates?> uses = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Candidates?> stores = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<Tuple<string, object>, object?> answers = new();
    private readonly ConcurrentDictionary<SyntaxTree, object> leftOut = new();
    private IdentifierIndex? words;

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
    public VariableAccesses AccessesAround(IOperation operation) => accesses.GetOrAdd(operation.Root(), static root => new VariableAccesses(root));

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

    /// <summary>Every call, read and write of a member; null when its name is too common to check.</summary>
    public IReadOnlyList<IOperation>? ReferencesTo(ISymbol member, CancellationToken cancellation) => UsesOf(member, cancellation)?.Bind(int.MaxValue, cancellation);

    /// <summary>Null when there are too many. A public member has unseen users anyway, so one that is much used is looked for in its own files alone.</summary>
    public Candidates? UsesOf(ISymbol member, CancellationToken cancellation) => uses.GetOrAdd(member.OriginalDefinition, symbol =>
    {
        var isWidelyUsed = symbol.IsExternallyVisible() && FirstNames(symbol.Spelling(), cancellation).Count > MaxMentionsOfPublic;
        var ownFiles = isWidelyUsed ? symbol.ContainingType?.DeclaringSyntaxReferences.Select(part => part.SyntaxTree.GetRoot(cancellation)).Distinct() : null;
        return Candidates.Among(Mentions.Of(symbol, ownFiles is null ? NamesOf(symbol, cancellation) : this.Names(symbol.Spelling(), ownFiles, cancellation), cancellation), symbol, this);
    });

    /// <summary>The uses of a field or property that may write to it; null when there are too many.</summary>
    public Candidates? StoresOf(ISymbol member, CancellationToken cancellation) => stores.GetOrAdd(member.OriginalDefinition, symbol =>
    {
        var isSetInsideType = symbol is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null or { DeclaredAccessibility: Accessibility.Private } };
        var names = isSetInsideType ? this.NamesIn(symbol.ContainingType, symbol.Name, cancellation) : NamesOf(symbol, cancellation);
        return Candidates.Among(names.Where(Mentions.MayBeWritten), symbol, this);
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
        this.NamesIn(within, name, cancellation).Select(node => Call.From(Bind(node, cancellation))).OfType<Call>();

    /// <summary>The call, read or write that a name is spelled for.</summary>
    public IOperation? Bind(SyntaxNode mention, CancellationToken cancellation)
    {
        var operation = OperationOf(Mentions.WholeUse(mention), cancellation);
        return (operation as IDelegateCreationOperation)?.Target ?? operation.WithoutConversions();
    }

    public IdentifierIndex Words(CancellationToken cancellation)
    {
        lock (leftOut)
        {
            return words ??= new([.. compilation.SyntaxTrees.Where(file => !LeavesOut(file, cancellation))], cancellation);
        }
    }

    /// <summary>Whether the text of a file holds these chars anywhere, which is a cheap test to make before a search that needs them.</summary>
    public bool Spells(SyntaxTree file, string chars, CancellationToken cancellation) => Remember(chars, file, () => file.GetText(cancellation).ToString().Contains(chars));

    private IEnumerable<SyntaxNode> NamesOf(ISymbol symbol, CancellationToken cancellation)
    {
        if (symbol is IParameterSymbol || symbol.DeclaredAccessibility == Accessibility.Private) return this.NamesIn(symbol.ContainingType, symbol.Spelling(), cancellation);
        return FirstNames(symbol.Spelling(), cancellation) is { Count: <= MaxMentionsOfPublic } all ? all : this.Names(symbol.Spelling(), cancellation);
    }

    /// <summary>Many members can share a name, and each would search the same files again.</summary>
    private List<SyntaxNode> FirstNames(string name, CancellationToken cancellation) =>
        Remember(nameof(FirstNames), name, () => this.Names(name, cancellation).Take(MaxMentionsOfPublic + 1).ToList());
}
