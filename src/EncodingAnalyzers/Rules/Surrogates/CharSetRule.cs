using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>
/// ENCA1009: a supplementary character is taken for its two chars, in a set of chars, a pattern or an escape.
/// </summary>
internal sealed class CharSetRule() : Rule(Catalog.CharSet)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(PatternUse.Methods, CheckPattern);
        triggers.OnMember(Apis.CharSetTakers.Names, CheckSet);
        triggers.OnMember(Apis.MembershipTests.Names, CheckMembership);
        triggers.OnText(MayHoldFiveDigitEscape, CheckLiteral);
    }

    /// <summary>The constant whose chars a call takes as a set, when there is a pair among them.</summary>
    public static IOperation? PairInSet(Inquiry inquiry, Call call)
    {
        if (!IsFrameworkSearch(call))
            return null;
        if (call.Argument(parameter => TakesSet(call.Method, parameter)) is not { } set)
            return null;
        if (IsListOfChars(set.WithoutConversions()))
            return null;

        // The Split of a span takes its chars as one separator.
        if (call.Is(Apis.AnySplit) && call.Method.IsExtensionMethod)
            return null;

        var origins = inquiry.OriginsOf(new(set), endsAtGap: true);
        return origins.Select(origin => origin?.Operation).FirstOrDefault(HasPair);
    }

    private static void CheckPattern(RuleContext context)
    {
        // A pattern that callers pass is seldom the same for all, and finding that out means reading them.
        var isPassedIn = Call.From(context.Operation)?.Argument(Parameters.Pattern) is IParameterReferenceOperation;
        if (isPassedIn && !MaySpellFault(context.Inquiry, context.Operation.Syntax.SyntaxTree))
            return;
        if (PatternUse.From(context.Inquiry, context.Operation) is not { } use)
            return;
        if (use.Faults.FirstOrDefault() is not { } fault)
            return;

        var faultyPart = use.Pattern.Substring(fault.Start, fault.End - fault.Start);
        var evidence = new Evidence(Origin.InCode(use.Source, BreaksOn.Emoji), Fate.KeptAt(use.Argument));
        context.Report(Catalog.CharSet, use.Argument, evidence, faultyPart, Describe(fault.Kind));
    }

    private static void CheckSet(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments.Length: > 0 } call)
            return;
        if (PairInSet(context.Inquiry, call) is not { } set)
            return;

        ReportSet(context, set);
    }

    private static void CheckMembership(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments: [.., { Value: var unit }], Subject: { } subject } call)
            return;
        if (unit.ConstantValue.HasValue || !unit.Type.IsChar())
            return;
        if (call.Method.IsInSource() || IsPassedFromOutside(subject))
            return;
        if (context.Inquiry.SoleOriginOf(new(subject))?.Operation is not { } set || !HasPair(set))
            return;
        if (context.Inquiry.KnowsPairs(unit.EnclosingFunction()))
            return;

        ReportSet(context, set);
    }

    private static void CheckLiteral(RuleContext context)
    {
        if (context.Operation.Syntax is not (LiteralExpressionSyntax or InterpolatedStringTextSyntax))
            return;

        var source = context.Operation.Syntax.ToString();
        var isVerbatim = source[0] == '@';
        if (isVerbatim)
            return;

        foreach (var start in FiveDigitEscapes.InSource(source).Take(1))
        {
            var escape = source.Substring(start, FiveDigitEscapes.LengthAt(source, start));
            var codePoint = FiveDigitEscapes.ValueAt(source, start);
            var problem = $"is a four-digit escape followed by a digit; write \\U{codePoint:X8}";
            var evidence = Evidence.InCode(context.Operation, BreaksOn.EveryRun);
            context.Report(Catalog.CharSet, context.Operation, evidence, escape, problem);
        }
    }

    /// <summary>The first four digits of a code point in planes 1 and 2 make a char in this range.</summary>
    private static bool MayHoldFiveDigitEscape(string text) =>
        text.Length > 1 && text.HasCharBetween('\u1000', '\u2FFF');

    private static bool MaySpellFault(Inquiry inquiry, SyntaxTree file) =>
        inquiry.Program.Remember(nameof(MaySpellFault), file, () =>
            PatternFaults.MayBeIn(file.GetText(inquiry.Cancellation).ToString())
        );

    private static bool IsFrameworkSearch(Call call)
    {
        if (call.Method.IsInSource())
            return false;

        var owner = call.Method.ContainingType;
        return owner.IsString() || owner.Is(Types.MemoryExtensions) || call.Is(Apis.SearchValuesCreate);
    }

    private static bool TakesSet(IMethodSymbol method, IParameterSymbol parameter)
    {
        var isReceiver = method.IsExtensionMethod && parameter.Ordinal == 0;
        return parameter.Type.IsText() && !parameter.Type.IsString() && !isReceiver;
    }

    private static bool IsPassedFromOutside(IOperation value) =>
        value.WithoutConversions() is IParameterReferenceOperation reference
        && reference.Parameter.ContainingSymbol.IsExternallyVisible();

    private static bool IsListOfChars(IOperation set) =>
        set is IArrayCreationOperation
        || (set.IsCollectionExpression() && set.ChildOperations.All(element => element.Type.IsChar()));

    private static bool HasPair(IOperation? constant) =>
        constant.TextConstant() is { Length: > 1 } text
        && text.Any(char.IsHighSurrogate)
        && text.Any(char.IsLowSurrogate);

    private static void ReportSet(RuleContext context, IOperation set)
    {
        const string Problem =
            "is used as a set of chars, so each half of its surrogate pairs also matches half of other characters; "
            + "compare whole strings";
        var evidence = new Evidence(Origin.InCode(set, BreaksOn.Emoji), Fate.KeptAt(context.Operation));
        context.Report(Catalog.CharSet, context.Operation, evidence, set, Problem);
    }

    private static string Describe(PatternFaultKind fault) =>
        fault switch
        {
            PatternFaultKind.FiveDigitEscape => "is a four-digit escape followed by a digit; write the surrogate pair",
            PatternFaultKind.PairInClass =>
                "holds each half of a surrogate pair as a member, so it matches halves of other characters too; "
                    + "use alternation",
            PatternFaultKind.QuantifiedPair =>
                "is two chars, and the quantifier repeats only the second; put it in a group",
            PatternFaultKind.NegatedBmp =>
                "matches both halves of every emoji and other character above U+FFFF; leave surrogate pairs out",
            _ => "matches nothing, since characters above U+FFFF are made of two chars in that range; "
                + "match surrogate pairs",
        };
}
