using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3010.</summary>
internal sealed class UnchosenEncodingRule() : Rule(Catalog.UnchosenEncoding)
{
    private const string Redirect = "Redirect";

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["RedirectStandardOutput", "RedirectStandardError", "RedirectStandardInput"], CheckRedirection);
        triggers.OnMember(["DllImportAttribute"], CheckImport);
    }

    /// <summary>The property that goes with a redirection, such as <c>StandardOutputEncoding</c>.</summary>
    public static string EncodingProperty(IOperation redirection) => $"{redirection.Member()!.Name.Substring(Redirect.Length)}Encoding";

    private static void CheckRedirection(RuleContext context)
    {
        var (inquiry, property) = (context.Inquiry, context.Operation);
        var owner = property.Member()!.ContainingType;
        if (!owner.Is(Types.ProcessStartInfo) || Write.To(property)?.Assigned.BooleanConstant() != true || owner.GetMembers(EncodingProperty(property)).IsEmpty) return;

        var stream = property.Member()!.Name.Substring(Redirect.Length);
        var type = property.Syntax.Ancestors().First(parent => parent is TypeDeclarationSyntax or CompilationUnitSyntax);
        IEnumerable<SyntaxNode> Mentions(string name) => inquiry.Program.Names(name, [type], inquiry.Cancellation);

        var isText = Mentions(stream).Any(mention => mention.Parent?.Parent is not MemberAccessExpressionSyntax { Name.Identifier.ValueText: "BaseStream" or "Close" or "Dispose" })
            || Mentions($"Begin{stream.Substring("Standard".Length)}ReadLine").Any();
        var isChosen = Mentions(EncodingProperty(property)).Any(mention => property.Root().Syntax.Span.Contains(mention.Span) || !HasOwnRedirection(mention))
            || inquiry.Program.Names("OutputEncoding", inquiry.Cancellation).Any(mention => mention.Parent?.Parent is AssignmentExpressionSyntax);
        if (isText && !isChosen) context.Report(Catalog.UnchosenEncoding, property, stream, EncodingProperty(property));
    }

    /// <summary>An encoding that is set in another member may be for this process, unless that member starts one of its own.</summary>
    private static bool HasOwnRedirection(SyntaxNode mention) => mention.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.ToString().Contains("RedirectStandard") == true;

    private static void CheckImport(RuleContext context)
    {
        var syntax = context.Operation.Syntax;
        if (syntax.Parent?.Parent is not { } declaration || context.Operation.SemanticModel?.GetDeclaredSymbol(declaration) is not IMethodSymbol method) return;
        if (method.GetDllImportData() is not { ModuleName: { } library } || syntax.ToString().Contains("CharSet") || method.ContainingModule.GetAttributes().Any(IsChoice)) return;

        // Outside Windows the default is UTF-8, and a function whose name ends in A takes nothing but ANSI.
        if (library.StartsWith("lib", StringComparison.Ordinal) || library is "c" or "__Internal" || library.Contains(".so") || library.Contains(".dylib") || library.Contains("/")) return;
        if ((method.GetDllImportData()!.EntryPointName ?? method.Name) is [.., >= 'a' and <= 'z', 'A'] or "GetProcAddress") return;
        if (method.Parameters.FirstOrDefault(parameter => (parameter.Type.IsString() || parameter.Type.IsStringBuilder()) && !parameter.GetAttributes().Any(IsChoice)) is { } text)
        {
            context.Report(Catalog.UnchosenEncoding, context.Operation, $"{method.Name}({text.Name})", "CharSet or MarshalAs to what the native function expects");
        }
    }

    private static bool IsChoice(AttributeData attribute) => attribute.AttributeClass?.Name is "MarshalAsAttribute" or "DefaultCharSetAttribute";
}
