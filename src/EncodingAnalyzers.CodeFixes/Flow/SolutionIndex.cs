namespace EncodingAnalyzers.CodeFixes.Flow;

/// <summary>Finds code in all the C# projects of a solution. The other end of a value can be in any of them.</summary>
internal sealed class SolutionIndex
{
    private const int MaxMentions = 400;

    private readonly List<ProgramIndex> programs;
    private readonly CancellationToken cancellation;

    private SolutionIndex(List<ProgramIndex> programs, CancellationToken cancellation)
    {
        this.programs = programs;
        this.cancellation = cancellation;
    }

    /// <summary>The project that is being fixed.</summary>
    public ProgramIndex Own => programs[0];

    public static async Task<SolutionIndex> OpenAsync(Project own, bool isAlone, CancellationToken cancellation)
    {
        var others = isAlone ? [] : own.Solution.Projects.Where(other => other.Language == LanguageNames.CSharp);

        // The targets of one project share their files, so one of them stands for all.
        var projects = others.Prepend(own).GroupBy(project => project.FilePath ?? (object)project.Id);
        var programs = new List<ProgramIndex>();
        foreach (var project in projects.Select(targets => targets.First()))
        {
            var compilation = await project.GetCompilationAsync(cancellation).ConfigureAwait(false);
            programs.Add(new(compilation!, project.AnalyzerOptions));
        }

        return new(programs, cancellation);
    }

    /// <summary>For questions about an operation of any project.</summary>
    public Inquiry About(IOperation operation) =>
        new(ProgramOf(operation.Syntax.SyntaxTree) ?? Own, ValueFacts.Instance, cancellation);

    /// <summary>Every place that spells the name, outside test code.</summary>
    public IEnumerable<SyntaxNode> Mentions(string name) =>
        programs.SelectMany(program => program.Names(name, cancellation));

    /// <summary>The calls, creations, reads and writes that spell the name.</summary>
    public IReadOnlyList<IOperation> Named(string name) =>
        Own.Remember(nameof(Named), name, () => Mentions(name).Select(Bind).OfType<IOperation>().ToList());

    /// <summary>Whether a member's name is spelled too often for its uses to be read.</summary>
    public bool IsTooCommon(ISymbol member) => MentionsOf(member).Count > MaxMentions;

    /// <summary>The uses of a member, and of the interface and base members that it stands in for.</summary>
    public IReadOnlyList<IOperation> ReferencesTo(ISymbol member) =>
        Own.Remember(nameof(ReferencesTo), member.OriginalDefinition, () => FindReferences(member));

    /// <summary>The reads of a local, parameter, field or property.</summary>
    public IEnumerable<IOperation> ReadsOf(ISymbol variable, IOperation near)
    {
        if (IsLocalToMember(variable))
            return About(near).Program.AccessesAround(near).Reads(variable);

        return ReferencesTo(variable).Where(use => Write.To(use) is not { Store: ISimpleAssignmentOperation });
    }

    /// <summary>What a variable is assigned or initialized with, and what the callers pass for a parameter.</summary>
    public IEnumerable<IOperation> ValuesOf(ISymbol variable, IOperation near)
    {
        var writes = IsLocalToMember(variable)
            ? About(near).Program.AccessesAround(near).Writes(variable)
            : ReferencesTo(variable).Select(Write.To);
        var given = variable is IParameterSymbol parameter ? ArgumentsFor(parameter) : InitializersOf(variable);
        return writes.Select(write => write?.Assigned).Concat(given).OfType<IOperation>();
    }

    public IEnumerable<IOperation> ArgumentsFor(IParameterSymbol parameter) =>
        ReferencesTo(parameter.ContainingSymbol)
            .Select(site => Call.From(site)?.Argument(parameter.Ordinal))
            .OfType<IOperation>();

    /// <summary>The body of a method, and those of the methods that can run in its place.</summary>
    public IEnumerable<FunctionBody> BodiesOf(IMethodSymbol method)
    {
        var others = method.IsOverridable() ? programs.SelectMany(ImplementationsIn) : [];
        return others.Prepend(method).Select(BodyOf).OfType<FunctionBody>();

        IEnumerable<IMethodSymbol> ImplementationsIn(ProgramIndex program) =>
            program.ImplementationsOf(method, cancellation);
    }

    /// <summary>
    /// Every operation in the file of a place, and in the other parts of its type. Code that shares a format is mostly
    /// written side by side.
    /// </summary>
    public IReadOnlyList<IOperation> Neighbours(IOperation place)
    {
        var parts = place.EnclosingSymbol()?.ContainingType?.DeclaringSyntaxReferences.AsEnumerable() ?? [];
        var files = parts.Select(part => part.SyntaxTree).Prepend(place.Syntax.SyntaxTree).Distinct();
        return [.. files.SelectMany(CodeOf)];
    }

    public SemanticModel ModelOf(SyntaxTree file) => (ProgramOf(file) ?? Own).ModelOf(file);

    public IOperation? OperationOf(SyntaxNode node) => ProgramOf(node.SyntaxTree)?.OperationOf(node, cancellation);

    private List<IOperation> FindReferences(ISymbol member)
    {
        var overridden = (member as IMethodSymbol)?.OverriddenMethod;
        var identities = member.Contracts().Append(member).Append(overridden).OfType<ISymbol>().ToList();
        var uses = MentionsOf(member).Take(MaxMentions).Select(Bind).OfType<IOperation>();
        return [.. uses.Where(use => identities.Any(identity => AreSame(identity, use.Member() ?? use.Variable())))];
    }

    private List<IOperation> CodeOf(SyntaxTree file) => Own.Remember(nameof(CodeOf), file, () => FindCode(file));

    private List<IOperation> FindCode(SyntaxTree file)
    {
        var bodies = file.GetRoot(cancellation).DescendantNodes(IsAboveCode).Where(node => !IsAboveCode(node));
        return [.. bodies.Select(OperationOf).SelectMany(body => body?.DescendantsAndSelf() ?? [])];
    }

    private static bool IsAboveCode(SyntaxNode node) =>
        node is not (BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax or GlobalStatementSyntax);

    /// <summary>The parameter of a primary constructor is read all over its type.</summary>
    private static bool IsLocalToMember(ISymbol variable) =>
        variable is ILocalSymbol or IParameterSymbol
        && !variable.DeclaringSyntaxReferences.Any(part => part.GetSyntax().Parent?.Parent is TypeDeclarationSyntax);

    /// <summary>Each project has its own symbol for a member of another.</summary>
    private static bool AreSame(ISymbol member, ISymbol? other)
    {
        if (member.IsSameAs(other))
            return true;
        if (other is null || member is IParameterSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction })
            return false;

        return member.OriginalDefinition.GetDocumentationCommentId() is { } id
            && id == other.OriginalDefinition.GetDocumentationCommentId();
    }

    private List<SyntaxNode> MentionsOf(ISymbol member) =>
        Own.Remember(nameof(MentionsOf), member.OriginalDefinition, () => FindMentions(member));

    private List<SyntaxNode> FindMentions(ISymbol member)
    {
        var name = member.Spelling();
        var isPrivate = member is IParameterSymbol || member.DeclaredAccessibility == Accessibility.Private;
        var names = isPrivate
            ? programs.SelectMany(program => program.NamesIn(member.ContainingType, name, cancellation))
            : Mentions(name);
        return [.. Code.Mentions.Of(member, names, cancellation).Take(MaxMentions + 1)];
    }

    private IEnumerable<IOperation?> InitializersOf(ISymbol member) =>
        member
            .DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax(cancellation).ChildNodes())
            .OfType<EqualsValueClauseSyntax>()
            .Select(initializer => OperationOf(initializer.Value));

    private FunctionBody? BodyOf(IMethodSymbol method) =>
        ProgramOf(method.Locations.FirstOrDefault()?.SourceTree)?.BodyOf(method, cancellation);

    private IOperation? Bind(SyntaxNode mention) => ProgramOf(mention.SyntaxTree)?.Bind(mention, cancellation);

    private ProgramIndex? ProgramOf(SyntaxTree? file) =>
        file is null ? null : programs.Find(program => program.Compilation.ContainsSyntaxTree(file));
}
