using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>A constant regular expression, where it is given to <c>Regex</c> or to <c>[GeneratedRegex]</c>.</summary>
/// <param name="Argument">The argument that holds it.</param>
/// <param name="Source">The expression that spells it, at the far end of any constant or variable.</param>
/// <param name="Options">The options, as far as they are constant.</param>
internal sealed record PatternUse(IOperation Argument, IOperation Source, RegexOptions Options)
{
    public static readonly string[] Methods = [.. Apis.PatternTakers.Names];

    public string Pattern => Source.TextConstant()!;

    public IEnumerable<PatternFault> Faults => PatternFaults.In(Pattern, IgnoresWhiteSpace);

    private bool IgnoresWhiteSpace =>
        Options.HasFlag(RegexOptions.IgnorePatternWhitespace)
        || Pattern.StartsWith(RegexSyntax.IgnoreWhiteSpaceOption, StringComparison.Ordinal);

    public static PatternUse? From(Inquiry inquiry, IOperation? operation)
    {
        if (Call.From(operation) is not { } call || !call.Method.ContainingType.Is(Types.AnyOfRegularExpressions))
            return null;
        if (call.Argument(Parameters.Pattern) is not { } pattern)
            return null;

        var source = pattern is ILiteralOperation ? pattern : inquiry.SoleOriginOf(new(pattern))?.Operation ?? pattern;
        if (source.TextConstant() is null)
            return null;

        return new(pattern, source, (RegexOptions)(call.Argument(Parameters.Options).IntegerConstant() ?? 0));
    }

    /// <summary>The pattern behind a call on <c>Regex</c>, static or not.</summary>
    public static PatternUse? Behind(Inquiry inquiry, Call call)
    {
        if (call.Instance is null)
            return From(inquiry, call.Operation);

        var attributes = inquiry.Definition(call.Instance).Member()?.GetAttributes();
        var generated = attributes?.FirstOrDefault(attribute => attribute.AttributeClass.Is(Types.GeneratedRegex));
        if (generated is not null)
            return OfAttribute(inquiry, generated);

        return From(inquiry, inquiry.SoleOriginOf(new(call.Instance))?.Operation);
    }

    /// <summary>The pattern whose match an expression such as <c>match.Groups[1].Value</c> comes from.</summary>
    public static PatternUse? OfMatch(Inquiry inquiry, Value value)
    {
        var match = WithoutRegexProperties(value.Operation.WithoutConversions());
        if (!match.Type.Is(Types.Match) && !match.Type.Is(Types.Group))
            return null;

        var parameter = match.Variable() as IParameterSymbol;
        if (parameter is not null && value.Frame?.Running(parameter.ContainingSymbol) is { } frame)
        {
            var given = VariableSources.ArgumentAt(new(frame.Site, frame.Caller), parameter);
            return given is null ? null : OfMatch(inquiry, given.Value);
        }

        var call = CallThatMatches(inquiry, value.With(match));
        return call is not null && call.Method.ContainingType.Is(Types.Regex) ? Behind(inquiry, call) : null;
    }

    private static PatternUse? OfAttribute(Inquiry inquiry, AttributeData attribute)
    {
        if (attribute.ApplicationSyntaxReference?.GetSyntax(inquiry.Cancellation) is not AttributeSyntax syntax)
            return null;

        return From(
            inquiry,
            inquiry.Program.OperationOf(syntax, inquiry.Cancellation)?.ChildOperations.FirstOrDefault()
        );
    }

    private static IOperation WithoutRegexProperties(IOperation operation)
    {
        while (operation is IPropertyReferenceOperation { Instance: { } owner } read && IsOfRegex(read.Property))
            operation = owner;

        return operation;

        static bool IsOfRegex(ISymbol member) => member.ContainingType.Is(Types.AnyOfRegularExpressions);
    }

    /// <summary>The call that returns the match, or that hands it to an evaluator.</summary>
    private static Call? CallThatMatches(Inquiry inquiry, Value match)
    {
        if (match.Operation.Variable() is not IParameterSymbol { ContainingSymbol: IMethodSymbol evaluator })
            return Call.From(inquiry.SoleOriginOf(match)?.Operation);

        var function = match.Operation.EnclosingLambda(evaluator)
            ?? inquiry.Program.ReferencesTo(evaluator, inquiry.Cancellation)?.ElementAtOrDefault(0);
        return function?.ReceivingCall();
    }
}
