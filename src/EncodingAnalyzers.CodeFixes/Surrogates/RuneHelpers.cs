namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Carries a Rune into the user's own methods: in place where nothing else calls them, and otherwise as a new overload.
/// </summary>
internal sealed class RuneHelpers(RuneRewrite rewrite)
{
    private readonly Dictionary<ISymbol, Helper> helpers = new(SymbolEqualityComparer.Default);

    public bool IsRetyped(IParameterSymbol parameter) =>
        helpers.TryGetValue(parameter.ContainingSymbol.OriginalDefinition, out var helper)
        && helper.Ordinal == parameter.Ordinal;

    /// <summary>Notes a call or method group that now gives a Rune for the parameter.</summary>
    public bool Call(IOperation site, IParameterSymbol parameter)
    {
        var method = (IMethodSymbol)parameter.ContainingSymbol.OriginalDefinition;
        if (!helpers.TryGetValue(method, out var helper))
        {
            if (HasRuneOverload(method, parameter.Ordinal))
                return CarryResult(site, method.ReturnType.IsChar());

            helper = Retype(method, parameter.Ordinal);
            if (helper is null)
                return false;
        }

        helper.Sites.Add(site.Syntax);
        return helper.Ordinal == parameter.Ordinal && CarryResult(site, helper.ReturnsRune);
    }

    private bool CarryResult(IOperation site, bool returnsRune) =>
        !returnsRune || site is IMethodReferenceOperation || rewrite.Becomes(site);

    /// <summary>Makes a parameter a Rune, and carries that through the method's body.</summary>
    private Helper? Retype(IMethodSymbol method, int ordinal)
    {
        if (method.IsOverridable())
            return null;
        if (rewrite.Inquiry.Program.BodyOf(method, rewrite.Inquiry.Cancellation) is not { Block: { } block } body)
            return null;

        var parameter = method.Parameters[ordinal];
        if (parameter.DeclaringSyntaxReferences is not [var reference])
            return null;
        if (reference.GetSyntax() is not ParameterSyntax { Default: null } declared)
            return null;

        // It is noted first, since its body may return a Rune or call it again.
        var helper = new Helper(method, ordinal, declared.Parent!.Parent!, body);
        helpers[method] = helper;
        return rewrite.Retype(parameter, block, declared.Type) ? helper : null;
    }

    /// <summary>Whether the helper behind a call or method group now gives a Rune.</summary>
    public bool GivesRune(IMethodSymbol method) =>
        helpers.TryGetValue(method.OriginalDefinition, out var helper)
            ? helper.ReturnsRune
            : method.ReturnType.IsChar();

    /// <summary>Notes that a helper or lambda returns a Rune.</summary>
    public bool Returns(IOperation rune)
    {
        if (rune.Ancestors().FirstOrDefault(OperationFacts.IsFunction) is IAnonymousFunctionOperation lambda)
        {
            new FunctionBody(lambda).Results.ForEach(rewrite.Expect);
            var iteration = VariableSources.IteratingCall(lambda);
            if (iteration is not { Name: "Select" or "OrderBy" or "OrderByDescending" } call)
                return false;
            return rewrite.Walks.Any(walk => call.Operation.IsWithin(CharWalks.Whole(walk)));
        }

        if (rune.EnclosingSymbol() is not { } method || !helpers.TryGetValue(method.OriginalDefinition, out var helper))
            return false;
        var type = (helper.Declaration as MethodDeclarationSyntax)?.ReturnType
            ?? ((LocalFunctionStatementSyntax)helper.Declaration).ReturnType;
        rewrite.Repair.Replace(type, rewrite.TypeAt(type));
        helper.Body.Results.ForEach(rewrite.Expect);
        helper.ReturnsRune = true;
        return true;
    }

    public bool Finish() => helpers.Values.All(helper => HasNoOtherCallers(helper) || AddOverload(helper));

    private bool HasNoOtherCallers(Helper helper)
    {
        if (helper.Method.IsExternallyVisible() || helper.Method.FulfilsContract())
            return false;

        var references = rewrite.Inquiry.Program.ReferencesTo(helper.Method, rewrite.Inquiry.Cancellation);
        return references?.All(site => helper.Sites.Contains(site.Syntax)) == true;
    }

    private bool AddOverload(Helper helper)
    {
        if (helper.Declaration is not MethodDeclarationSyntax declaration)
            return false;

        // The overload is no part of the public API.
        var isCalledInside = helper.Sites.All(site =>
            site.SyntaxTree == declaration.SyntaxTree && declaration.Parent!.Span.Contains(site.Span)
        );
        var access = declaration
            .Modifiers.Where(modifier => modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.ProtectedKeyword)
            .ToList();
        if (access is [var keyword])
            rewrite.Repair.Replace(keyword, isCalledInside ? "private" : "internal");
        if (rewrite.Repair.Extract(declaration) is not { } overload)
            return false;

        var newLine = Layout.NewLine(declaration.SyntaxTree);
        var text = newLine + newLine + declaration.Indentation() + overload;
        rewrite.Repair.InsertAt(declaration.SyntaxTree, Members.EndOfLine(declaration), text);
        return true;
    }

    private bool HasRuneOverload(IMethodSymbol method, int ordinal)
    {
        bool Fits(IParameterSymbol parameter) =>
            parameter.Ordinal == ordinal
                ? parameter.Type.Is(rewrite.Api.TypeName)
                : parameter.Type.IsSameAs(method.Parameters[parameter.Ordinal].Type);

        var overloads = method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>();
        return overloads.Any(other =>
            other.Parameters.Length == method.Parameters.Length && other.Parameters.All(Fits)
        );
    }

    private sealed record Helper(IMethodSymbol Method, int Ordinal, SyntaxNode Declaration, FunctionBody Body)
    {
        public HashSet<SyntaxNode> Sites { get; } = [];

        public bool ReturnsRune { get; set; }
    }
}
