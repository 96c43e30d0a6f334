using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3006: a constant that is looked up, or declared as a charset, is the name of no encoding.</summary>
internal sealed class UnknownEncodingNameRule() : Rule(Catalog.UnknownEncodingName)
{
    private const string Unknown = "is the name of no encoding";
    private const string SwitchedOff = "is UTF-7, which is switched off since .NET 5";
    private const string Utf7Advice = "UTF-8, or set EnableUnsafeUTF7Encoding in the application";

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.EncodingNameTakers.Names, CheckLookup);
        triggers.OnMember(Apis.EncodingGetEncoding.Names, CheckUtf7);
        triggers.OnText(DeclaredCharsets.MayBeIn, CheckLiteral);
    }

    /// <summary>The constants that reach a lookup, or a content type's charset, and name no encoding.</summary>
    public static List<IOperation> UnknownNames(Inquiry inquiry, IOperation lookup)
    {
        if (NameGivenTo(lookup) is not { } name)
            return [];

        // Among values that are read at run time, a constant from another file may never get this far.
        var origins = inquiry.OriginsOf(new(name)).Select(origin => origin?.Operation).ToList();
        var isMixed = origins.Any(origin => origin.TextConstant() is null);
        var values = origins.Append(DefaultOf(inquiry, name)).OfType<IOperation>();
        var unknown = values.Where(value => (!isMixed || value.IsInFileOf(lookup)) && IsUnknownName(value)).ToList();

        return unknown.Count > 0 && HasOwnProvider(inquiry) ? [] : unknown;
    }

    private static void CheckLookup(RuleContext context)
    {
        if (UnknownNames(context.Inquiry, context.Operation) is not [var first, ..])
            return;

        Report(context, first.TextConstant()!, OriginOf(context.Operation, first));
    }

    private static void CheckUtf7(RuleContext context)
    {
        var lookup = context.Operation;
        if (context.Inquiry.RefusedUtf7Key(lookup) is not { } key)
            return;

        var spelled = key.TextConstant() ?? (object)EncodingNames.Utf7;
        var evidence = new Evidence(OriginOf(lookup, key), Fate.ThrowsAt(lookup));
        context.Report(Catalog.UnknownEncodingName, lookup, evidence, spelled, SwitchedOff, Utf7Advice);
    }

    private static void CheckLiteral(RuleContext context)
    {
        var literal = context.Operation;
        var text = Literals.ValueOf(literal)!;
        if (DeclaredCharsets.InMediaType(text) is not { } name || EncodingNames.Exists(name.Value))
            return;
        if (IsCompletedAtRunTime(literal, text, name))
            return;

        // A name that is only recognised is the peer's mistake.
        var destinations = context.Inquiry.DestinationsOf(new(literal));
        if (destinations.Any(destination => destination.Sink is Sink.Compared or Sink.Searched))
            return;

        Report(context, name.Value, Origin.InCode(literal, BreaksOn.EveryRun));
    }

    private static IOperation? NameGivenTo(IOperation lookup)
    {
        var owner = lookup.Member()?.ContainingType;
        if (Call.From(lookup) is { } call)
        {
            var findsEncoding = call.Is(Apis.EncodingGetEncoding) || owner.Is(Types.AnyOfText);
            return findsEncoding ? call.Argument(Parameters.Name) : null;
        }

        return owner.Is(Types.MediaTypeHeaderValue) || owner.Is(Types.ContentType) ? Write.To(lookup)?.Assigned : null;
    }

    private static IOperation? DefaultOf(Inquiry inquiry, IOperation name)
    {
        if (name.Variable() is not IParameterSymbol { HasExplicitDefaultValue: true } parameter)
            return null;
        if (parameter.DeclaringSyntaxReferences is not [var declaration])
            return null;
        if (declaration.GetSyntax(inquiry.Cancellation) is not ParameterSyntax { Default: { } value })
            return null;

        return (inquiry.Program.OperationOf(value, inquiry.Cancellation) as IParameterInitializerOperation)?.Value;
    }

    private static bool IsUnknownName(IOperation value) =>
        value.Syntax is ExpressionSyntax and not InvocationExpressionSyntax
        && value.TextConstant() is { Length: > 0 } text
        && !EncodingNames.Exists(text);

    /// <summary>A provider of the project's own can give any name a meaning.</summary>
    private static bool HasOwnProvider(Inquiry inquiry)
    {
        var mentions = inquiry.Program.Names(Types.EncodingProvider.Name, inquiry.Cancellation);
        return mentions.Any(mention => mention.Ancestors().Any(parent => parent is BaseListSyntax));
    }

    private static bool IsCompletedAtRunTime(IOperation literal, string text, Group name)
    {
        var endsLiteral = name.Index + name.Length == text.Length;
        return endsLiteral && Placement.Of(literal)?.After is not null && EncodingNames.Correct(name.Value) is null;
    }

    private static void Report(RuleContext context, string name, Origin origin)
    {
        var advice = EncodingNames.Correct(name) is { } right
            ? $"'{right}'"
            : "a name such as 'utf-8' or 'windows-1252'";
        var evidence = new Evidence(origin, Fate.ThrowsAt(context.Operation));
        context.Report(Catalog.UnknownEncodingName, context.Operation, evidence, name, Unknown, advice);
    }

    /// <summary>Code that tries the names in a list, and catches the error, expects some to be unknown.</summary>
    private static Origin OriginOf(IOperation lookup, IOperation name)
    {
        var origin = Origin.InCode(name, BreaksOn.EveryRun);
        var isOneOfSeveral = !name.IsWithin(lookup) && name.Member() is null;
        return isOneOfSeveral && IsCaught(lookup) ? origin.With(Sign.Intent) : origin;
    }

    private static bool IsCaught(IOperation lookup)
    {
        var attempts = lookup.Ancestors().OfType<ITryOperation>().Where(attempt => lookup.IsWithin(attempt.Body));
        var handlers = attempts.SelectMany(attempt => attempt.Catches);
        return handlers.Any(handler => !handler.Descendants().OfType<IThrowOperation>().Any());
    }
}
