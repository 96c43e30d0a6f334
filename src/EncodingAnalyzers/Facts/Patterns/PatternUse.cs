using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Patterns;

/// <summary>A constant regular expression, where it is given to <c>Regex</c> or to <c>[GeneratedRegex]</c>.</summary>
/// <param name="Argument">The argument that holds it.</param>
/// <param name="Source">The expression that spells it, at the far end of any constant or variable.</param>
/// <param name="Options">The options, as far as they are constant.</param>
internal sealed record PatternUse(IOperation Argument, IOperation Source, RegexOptions Options)
{
    public static readonly string[] Methods = ["Regex", "GeneratedRegexAttribute", "IsMatch", "Match", "Matches", "Replace", "Split", "Count", "EnumerateMatches", "EnumerateSplits"];

    public string Pattern => Source.TextConstant()!;

    public IEnumerable<PatternFault> Faults => PatternFaults.In(Pattern, Options.HasFlag(RegexOptions.IgnorePatternWhitespace) || Pattern.StartsWith("(?x)", StringComparison.Ordinal));

    public static PatternUse? From(Inquiry inquiry, IOperation? operation)
    {
        if (Call.From(operation) is not { } call || !call.Method.ContainingType.Is(Types.AnyOfRegularExpressions) || call.Argument("pattern") is not { } pattern) return null;
        var source = pattern is ILiteralOperation ? pattern : inquiry.SoleOriginOf(new(pattern)) is { } origin ? origin.Operation : pattern;
        return source.TextConstant() is null ? null : new(pattern, source, (RegexOptions)(call.Argument("options").IntegerConstant() ?? 0));
    }

    /// <summary>The pattern behind a call on <c>Regex</c>, static or not.</summary>
    public static PatternUse? Behind(Inquiry inquiry, Call call)
    {
        if (call.Instance is null) return From(inquiry, call.Operation);
        if (inquiry.Definition(call.Instance).Member()?.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "GeneratedRegexAttribute") is { } generated)
        {
            return generated.ApplicationSyntaxReference?.GetSyntax(inquiry.Cancellation) is AttributeSyntax syntax
                ? From(inquiry, inquiry.Program.OperationOf(syntax, inquiry.Cancellation)?.ChildOperations.FirstOrDefault())
                : null;
        }

        return inquiry.SoleOriginOf(new(call.Instance)) is { } origin ? From(inquiry, origin.Operation) : null;
    }

    /// <summary>The pattern whose match an expression such as <c>match.Groups[1].Value</c> comes from.</summary>
    public static PatternUse? OfMatch(Inquiry inquiry, Value value)
    {
        var operation = value.Operation.WithoutConversions();
        while (operation is IPropertyReferenceOperation { Instance: { } owner } && operation.Member()!.ContainingType.Is(Types.AnyOfRegularExpressions)) operation = owner;
        if (operation.Type?.Name is not ("Match" or "Group")) return null;

        if (operation.Variable() is IParameterSymbol parameter && value.Frame?.Running(parameter.ContainingSymbol) is { } frame)
        {
            return VariableSources.ArgumentAt(new(frame.Site, frame.Caller), parameter) is { } given ? OfMatch(inquiry, given.Value) : null;
        }

        var call = operation.Variable() is IParameterSymbol { ContainingSymbol: IMethodSymbol method }
            ? (operation.Ancestors().OfType<IAnonymousFunctionOperation>().FirstOrDefault(lambda => lambda.Symbol.IsSameAs(method))
                ?? inquiry.Program.ReferencesTo(method, inquiry.Cancellation)?.ElementAtOrDefault(0))?.ReceivingCall()
            : inquiry.SoleOriginOf(value.With(operation)) is { } origin ? Call.From(origin.Operation) : null;
        return call?.Method.ContainingType.Is(Types.Regex) == true ? Behind(inquiry, call) : null;
    }
}
