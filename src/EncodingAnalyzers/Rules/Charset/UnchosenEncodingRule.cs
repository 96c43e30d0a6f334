using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3010: text crosses to another process or to native code, and no encoding is chosen for it.</summary>
internal sealed class UnchosenEncodingRule() : Rule(Catalog.UnchosenEncoding)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(ProcessStreams.ByRedirection.Keys, CheckRedirection);
        triggers.OnMember(Apis.DllImport.Names, CheckImport);
    }

    /// <summary>The property that goes with a redirection, such as <c>StandardOutputEncoding</c>.</summary>
    public static string EncodingProperty(IOperation redirection) => StreamOf(redirection).EncodingProperty;

    private static ProcessStream StreamOf(IOperation redirection) =>
        ProcessStreams.ByRedirection[redirection.Member()!.Name];

    private static void CheckRedirection(RuleContext context)
    {
        var redirection = context.Operation;
        var owner = redirection.Member()!.ContainingType;
        if (!owner.Is(Types.ProcessStartInfo) || Write.To(redirection)?.Assigned.BooleanConstant() != true)
            return;

        var stream = StreamOf(redirection);
        if (owner.GetMembers(stream.EncodingProperty).IsEmpty)
            return;
        if (!CarriesText(context.Inquiry, redirection, stream))
            return;
        if (HasEncoding(context.Inquiry, redirection, stream) || SetsConsoleEncoding(context.Inquiry))
            return;

        context.Advise(Catalog.UnchosenEncoding, redirection, stream.Name, stream.EncodingProperty);
    }

    private static void CheckImport(RuleContext context)
    {
        const string Advice = "CharSet or MarshalAs to what the native function expects";

        var attribute = context.Operation;
        if (MethodWith(attribute) is not { } method)
            return;
        if (method.GetDllImportData() is not { ModuleName: { } library } import)
            return;
        if (attribute.Syntax.ToString().Contains(Markers.CharSetArgument))
            return;
        if (method.ContainingModule.GetAttributes().Any(IsChoice))
            return;

        // Outside Windows the default is UTF-8.
        if (NativeLibraries.IsOutsideWindows(library))
            return;
        if (NativeLibraries.TakesOnlyAnsi(import.EntryPointName ?? method.Name))
            return;
        if (method.Parameters.FirstOrDefault(IsTextWithoutChoice) is not { } text)
            return;

        context.Advise(Catalog.UnchosenEncoding, attribute, $"{method.Name}({text.Name})", Advice);
    }

    private static IEnumerable<SyntaxNode> MentionsInType(Inquiry inquiry, IOperation place, string name)
    {
        var type = place.Syntax.Ancestors().First(parent => parent is TypeDeclarationSyntax or CompilationUnitSyntax);
        return inquiry.Program.Names(name, [type], inquiry.Cancellation);
    }

    private static bool CarriesText(Inquiry inquiry, IOperation redirection, ProcessStream stream) =>
        MentionsInType(inquiry, redirection, stream.Name).Any(MayUseText)
        || MentionsInType(inquiry, redirection, stream.LineReader).Any();

    private static bool MayUseText(SyntaxNode stream) =>
        stream.Parent?.Parent is not MemberAccessExpressionSyntax access
        || !Apis.TextlessReaderMembers.IsSpelled(access.Name.Identifier.ValueText);

    /// <summary>An encoding that another member sets may be for this process, unless it starts its own.</summary>
    private static bool HasEncoding(Inquiry inquiry, IOperation redirection, ProcessStream stream)
    {
        var member = redirection.Root().Syntax;
        var settings = MentionsInType(inquiry, redirection, stream.EncodingProperty);
        return settings.Any(setting => member.Span.Contains(setting.Span) || !HasOwnRedirection(setting));
    }

    private static bool HasOwnRedirection(SyntaxNode mention) =>
        mention.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.ToString().Contains(ProcessStreams.RedirectionPrefix)
        == true;

    private static bool SetsConsoleEncoding(Inquiry inquiry)
    {
        var mentions = Apis.ConsoleOutputEncoding.Names.SelectMany(name =>
            inquiry.Program.Names(name, inquiry.Cancellation)
        );
        return mentions.Any(mention => mention.Parent?.Parent is AssignmentExpressionSyntax);
    }

    private static IMethodSymbol? MethodWith(IOperation attribute) =>
        attribute.Syntax.Parent?.Parent is { } declaration
            ? attribute.SemanticModel?.GetDeclaredSymbol(declaration) as IMethodSymbol
            : null;

    private static bool IsTextWithoutChoice(IParameterSymbol parameter) =>
        (parameter.Type.IsString() || parameter.Type.IsStringBuilder()) && !parameter.GetAttributes().Any(IsChoice);

    private static bool IsChoice(AttributeData attribute) =>
        attribute.AttributeClass.Is(Types.MarshalAsAttribute)
        || attribute.AttributeClass.Is(Types.DefaultCharSetAttribute);
}
