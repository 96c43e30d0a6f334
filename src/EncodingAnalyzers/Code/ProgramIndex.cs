using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace EncodingAnalyzers.Code;

/// <summary>
/// Finds bodies and references in one compilation on demand, and remembers them. Safe for concurrent use.
/// </summary>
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

    /// <summary>Whether the project sets a build property to true.</summary>
    public bool IsSwitchedOn(string property) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue(property, out var value)
        && bool.TryParse(value, out var isOn)
        && isOn;

    /// <summary>Whether the file is test code, which gets no findings and is no evidence about other code.</summary>
    public bool LeavesOut(SyntaxTree tree, CancellationToken cancellation)
    {
        if (!leftOut.TryGetValue(tree, out var answer))
            leftOut[tree] = answer = TestFiles.IsLeftOut(tree, options, cancellation);

        return (bool)answer;
    }

    /// <summary>Reuses a model whose bodies the host has already bound.</summary>
    public void Adopt(SemanticModel? model)
    {
        if (model is not null)
            models.TryAdd(model.SyntaxTree, model);
    }

#pragma warning disable RS1030 // A helper in another file needs that file's model; it is made once and kept.
    public SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, key => compilation.GetSemanticModel(key));
#pragma warning restore RS1030

    public IOperation? OperationOf(SyntaxNode node, CancellationToken cancellation) =>
        compilation.ContainsSyntaxTree(node.SyntaxTree)
            ? ModelOf(node.SyntaxTree).GetOperation(node, cancellation)
            : null;

    /// <summary>The reads and writes of variables in the member that holds the operation.</summary>
    public VariableAccesses AccessesAround(IOperation operation) =>
        accesses.GetOrAdd(operation.Root(), static root => new VariableAccesses(root));

    /// <summary>Computes an answer once a compilation.</summary>
    public T Remember<T>(string kind, object key, Func<T> compute) =>
        (T)answers.GetOrAdd(new(kind, key), _ => compute())!;

    public FunctionBody? BodyOf(IMethodSymbol? method, CancellationToken cancellation)
    {
        if (method is null || !method.IsInSource())
            return null;
        var definition = (method.ReducedFrom ?? method).OriginalDefinition;
        var implementation = definition.PartialImplementationPart ?? definition;
        return bodies.GetOrAdd(implementation, symbol => FindBody(symbol, cancellation));
    }

    /// <summary>Every call, read and write of a member; null when its name is too common to check.</summary>
    public IReadOnlyList<IOperation>? ReferencesTo(ISymbol member, CancellationToken cancellation) =>
        UsesOf(member, cancellation)?.Bind(int.MaxValue, cancellation);

    /// <summary>The places that may use a member; null when there are too many.</summary>
    public Candidates? UsesOf(ISymbol member, CancellationToken cancellation) =>
        uses.GetOrAdd(member.OriginalDefinition, symbol => FindUses(symbol, cancellation));

    /// <summary>The first places that may use a member, in whichever files they are.</summary>
    public Candidates SampleOfUses(ISymbol member, CancellationToken cancellation)
    {
        var symbol = member.OriginalDefinition;
        return Remember(nameof(SampleOfUses), symbol, () =>
            Candidates.SampleOf(Mentions.Of(symbol, NamesOf(symbol, cancellation), cancellation), symbol, this)
        );
    }

    /// <summary>Whether other assemblies use the symbol. Nothing references a program.</summary>
    public bool IsOpenToOthers(ISymbol symbol) =>
        compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary && symbol.IsExternallyVisible();

    /// <summary>The uses of a field or property that may write to it; null when there are too many.</summary>
    public Candidates? StoresOf(ISymbol member, CancellationToken cancellation) =>
        stores.GetOrAdd(member.OriginalDefinition, symbol => FindStores(symbol, cancellation));

    /// <summary>The project's methods that implement an interface method or override an abstract one.</summary>
    public IReadOnlyList<IMethodSymbol> ImplementationsOf(IMethodSymbol contract, CancellationToken cancellation) =>
        Remember(nameof(ImplementationsOf), contract.OriginalDefinition, () =>
            FindImplementations(contract, cancellation)
        );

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
            return words ??= new(
                [.. compilation.SyntaxTrees.Where(file => !LeavesOut(file, cancellation))],
                cancellation
            );
        }
    }

    /// <summary>
    /// Whether the text of a file holds these chars anywhere: a cheap test to make before a search that needs them.
    /// </summary>
    public bool Spells(SyntaxTree file, string chars, CancellationToken cancellation) =>
        Remember(chars, file, () => file.GetText(cancellation).ToString().Contains(chars));

    private FunctionBody? FindBody(ISymbol method, CancellationToken cancellation)
    {
        var declaration = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);
        if (declaration is null or TypeDeclarationSyntax)
            return null;

        return OperationOf(declaration, cancellation) is { } operation ? new FunctionBody(operation) : null;
    }

    private Candidates? FindUses(ISymbol member, CancellationToken cancellation)
    {
        var names = NamesInOwnFiles(member, cancellation) ?? NamesOf(member, cancellation);
        return Candidates.Among(Mentions.Of(member, names, cancellation), member, this);
    }

    /// <summary>
    /// A public member has unseen users anyway, so one that is much used is looked for in its own files alone.
    /// Null for any other member.
    /// </summary>
    private IEnumerable<SyntaxNode>? NamesInOwnFiles(ISymbol member, CancellationToken cancellation)
    {
        if (!member.IsExternallyVisible() || FirstNames(member.Spelling(), cancellation).Count <= MaxMentionsOfPublic)
            return null;
        if (member.ContainingType is not { } type)
            return null;

        var files = type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree.GetRoot(cancellation)).Distinct();
        return this.Names(member.Spelling(), files, cancellation);
    }

    private Candidates? FindStores(ISymbol member, CancellationToken cancellation)
    {
        var isSetInsideType =
            member
            is IFieldSymbol { IsReadOnly: true }
                or IPropertySymbol { SetMethod: null or { DeclaredAccessibility: Accessibility.Private } };
        var names = isSetInsideType
            ? this.NamesIn(member.ContainingType, member.Name, cancellation)
            : NamesOf(member, cancellation);
        return Candidates.Among(names.Where(Mentions.MayBeWritten), member, this);
    }

    private List<IMethodSymbol> FindImplementations(IMethodSymbol contract, CancellationToken cancellation)
    {
        var namesakes = compilation.GetSymbolsWithName(contract.Name, SymbolFilter.Member, cancellation);
        return [.. namesakes.OfType<IMethodSymbol>().Where(Fulfils)];

        bool Fulfils(IMethodSymbol method) =>
            method.OverriddenMethod.IsSameAs(contract)
            || method.ContainingType.FindImplementationForInterfaceMember(contract).IsSameAs(method);
    }

    private IEnumerable<SyntaxNode> NamesOf(ISymbol symbol, CancellationToken cancellation)
    {
        var name = symbol.Spelling();
        if (symbol is IParameterSymbol || symbol.DeclaredAccessibility == Accessibility.Private)
            return this.NamesIn(symbol.ContainingType, name, cancellation);

        var first = FirstNames(name, cancellation);
        return first.Count <= MaxMentionsOfPublic ? first : this.Names(name, cancellation);
    }

    /// <summary>Many members can share a name, and each would search the same files again.</summary>
    private List<SyntaxNode> FirstNames(string name, CancellationToken cancellation) =>
        Remember(nameof(FirstNames), name, () => this.Names(name, cancellation).Take(MaxMentionsOfPublic + 1).ToList());
}
