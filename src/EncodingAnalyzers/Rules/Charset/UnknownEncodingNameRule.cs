using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3006.</summary>
internal sealed class UnknownEncodingNameRule() : Rule(Catalog.UnknownEncodingName)
{
    // After a media type only: a connection string's charset=utf8 is the database's name for it.
    private static readonly Regex MediaType = new(@"\b(?:text|application|multipart|image)/[\w.+-]+\s*;\s*charset=[""']?(?<name>[\w.:-]+)", RegexOptions.CultureInvariant | RegexOptions.IgnoreCase);

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["GetEncoding", "CharSet"], CheckLookup);
        triggers.OnText(text => text.Length > 16 && text.IndexOf('=') > 0, CheckLiteral);
    }

    /// <summary>The constants that reach a lookup, or a content type's charset, and name no encoding.</summary>
    public static List<IOperation> UnknownNames(Inquiry inquiry, IOperation lookup)
    {
        var name = Call.From(lookup) is { } call ? (call.Is(Types.Encoding, "GetEncoding") || call.Method.ContainingType.Is(Types.AnyOfText) ? call.Argument("name") : null)
            : lookup.Member()?.ContainingType.Name is "MediaTypeHeaderValue" or "ContentType" ? Write.To(lookup)?.Assigned : null;
        if (name is null) return [];

        // Among values that are read at run time, a constant from another file may never get this far.
        var origins = inquiry.OriginsOf(new(name)).Select(origin => origin?.Operation).ToList();
        var isMixed = origins.Any(origin => origin.TextConstant() is null);
        var names = origins.Append(DefaultOf(inquiry, name)).OfType<IOperation>().Where(origin => !isMixed || origin.Syntax.SyntaxTree == lookup.Syntax.SyntaxTree)
            .Where(origin => origin.Syntax is ExpressionSyntax and not InvocationExpressionSyntax && origin.TextConstant() is { Length: > 0 } text && !EncodingNames.Exists(text)).ToList();

        // A provider of the project's own can give any name a meaning.
        return names.Count > 0 && inquiry.Program.Names("EncodingProvider", inquiry.Cancellation).Any(mention => mention.Ancestors().Any(parent => parent is BaseListSyntax)) ? [] : names;
    }

    /// <summary>The charset that a media type in the text declares.</summary>
    public static Group? DeclaredIn(string text) => text.IndexOf("charset=", StringComparison.OrdinalIgnoreCase) >= 0 && MediaType.Match(text) is { Success: true } match ? match.Groups["name"] : null;

    private static IOperation? DefaultOf(Inquiry inquiry, IOperation name) =>
        name.Variable() is IParameterSymbol { HasExplicitDefaultValue: true, DeclaringSyntaxReferences: [var declaration] } && declaration.GetSyntax(inquiry.Cancellation) is ParameterSyntax { Default: { } value }
            ? (inquiry.Program.OperationOf(value, inquiry.Cancellation) as IParameterInitializerOperation)?.Value : null;

    private static void CheckLookup(RuleContext context)
    {
        if (UnknownNames(context.Inquiry, context.Operation) is not [var first, ..]) return;

        // Code that tries the names in a list, and catches the error, expects some to be unknown.
        var isProbe = !first.IsWithin(context.Operation) && first.Member() is null
            && context.Operation.Ancestors().OfType<ITryOperation>().Any(attempt => context.Operation.IsWithin(attempt.Body) && attempt.Catches.Any(handler => !handler.Descendants().OfType<IThrowOperation>().Any()));
        Report(context, first.TextConstant()!, !isProbe);
    }

    private static void CheckLiteral(RuleContext context)
    {
        var text = Literals.ValueOf(context.Operation)!;
        if (DeclaredIn(text) is not { } name || EncodingNames.Exists(name.Value)) return;

        // A name may be completed at run time, and one that is only recognised is the peer's mistake.
        var isUnfinished = name.Index + name.Length == text.Length && Placement.Of(context.Operation)?.After is not null && EncodingNames.Correct(name.Value) is null;
        if (!isUnfinished && !context.Inquiry.DestinationsOf(new(context.Operation)).Any(destination => destination.Sink is Sink.Compared or Sink.Searched)) Report(context, name.Value, isProven: true);
    }

    private static void Report(RuleContext context, string name, bool isProven) =>
        context.Report(isProven, Catalog.UnknownEncodingName, context.Operation, name, EncodingNames.Correct(name) is { } right ? $"'{right}'" : "a name such as 'utf-8' or 'windows-1252'");
}
