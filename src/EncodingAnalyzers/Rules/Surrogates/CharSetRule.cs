using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Rules.Surrogates;

/// <summary>ENCA1009.</summary>
internal sealed class CharSetRule() : Rule(Catalog.CharSet)
{
    private static readonly string[] SetMethods =
        ["Trim", "TrimStart", "TrimEnd", "Split", "SplitAny", "IndexOfAny", "LastIndexOfAny", "IndexOfAnyExcept", "ContainsAny", "ContainsAnyExcept", "Create"];

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(PatternUse.Methods, CheckPattern);
        triggers.OnMember(SetMethods, CheckSet);
        triggers.OnMember(["Contains", "IndexOf"], CheckMembership);
        triggers.OnText(text => text.Length > 1 && text.HasCharBetween('\u1000', '\u2FFF'), CheckLiteral);
    }

    /// <summary>The constant whose chars a call takes as a set, when there is a pair among them.</summary>
    public static IOperation? PairInSet(Inquiry inquiry, Call call)
    {
        if (call.Method.IsInSource() || !(call.Method.ContainingType.IsString() || call.Method.ContainingType.Is(Types.MemoryExtensions) || call.Is(Types.SearchValues, "Create"))) return null;
        var set = call.Argument(parameter => parameter.Type.IsText() && !parameter.Type.IsString() && (parameter.Ordinal > 0 || !call.Method.IsExtensionMethod));
        if (set is null || IsListOfChars(set.WithoutConversions()) || (call.Name == "Split" && call.Method.IsExtensionMethod)) return null;
        return inquiry.OriginsOf(new(set), endsAtGap: true).Select(origin => origin?.Operation).FirstOrDefault(HasPair);
    }

    private static void CheckPattern(RuleContext context)
    {
        // A pattern that callers pass is seldom the same for all, and finding that out means reading them.
        if (Call.From(context.Operation)?.Argument("pattern") is IParameterReferenceOperation && !MaySpellFault(context)) return;
        if (PatternUse.From(context.Inquiry, context.Operation) is not { } use || use.Faults.FirstOrDefault() is not { } fault) return;
        context.Report(Catalog.CharSet, use.Argument, use.Pattern.Substring(fault.Start, fault.End - fault.Start), fault.Kind switch
        {
            PatternFaultKind.FiveDigitEscape => "is a four-digit escape followed by a digit; write the surrogate pair",
            PatternFaultKind.PairInClass => "holds each half of a surrogate pair as a member, so it matches halves of other characters too; use alternation",
            PatternFaultKind.QuantifiedPair => "is two chars, and the quantifier repeats only the second; put it in a group",
            PatternFaultKind.NegatedBmp => "matches both halves of every emoji and other character above U+FFFF; leave surrogate pairs out",
            _ => "matches nothing, since characters above U+FFFF are made of two chars in that range; match surrogate pairs",
        });
    }

    private static void CheckSet(RuleContext context)
    {
        if (Call.From(context.Operation) is { Arguments.Length: > 0 } call && PairInSet(context.Inquiry, call) is { } set) ReportSet(context, set);
    }

    private static void CheckMembership(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Arguments: [.., { Value: { ConstantValue.HasValue: false } unit }], Subject: { } subject } call || !unit.Type.IsChar() || call.Method.IsInSource()) return;
        if (subject.WithoutConversions() is IParameterReferenceOperation { Parameter.ContainingSymbol: var method } && method.IsExternallyVisible()) return;
        if (context.Inquiry.SoleOriginOf(new(subject)) is { Operation: var set } && HasPair(set) && !context.Inquiry.KnowsPairs(unit.EnclosingFunction())) ReportSet(context, set);
    }

    private static void CheckLiteral(RuleContext context)
    {
        if (context.Operation.Syntax is not (LiteralExpressionSyntax or InterpolatedStringTextSyntax) || context.Operation.Syntax.ToString() is var source && source[0] == '@') return;
        foreach (var start in FiveDigitEscapes.InSource(source).Take(1))
        {
            var escape = source.Substring(start, FiveDigitEscapes.LengthAt(source, start));
            context.Report(Catalog.CharSet, context.Operation, escape, $"is a four-digit escape followed by a digit; write \\U{FiveDigitEscapes.ValueAt(source, start):X8}");
        }
    }

    private static bool MaySpellFault(RuleContext context) => context.Operation.Syntax.SyntaxTree is var file
        && context.Inquiry.Program.Remember(nameof(MaySpellFault), file, () => PatternFaults.MayBeIn(file.GetText(context.Inquiry.Cancellation).ToString()));

    private static void ReportSet(RuleContext context, IOperation set) =>
        context.Report(Catalog.CharSet, context.Operation, set, "is used as a set of chars, so each half of its surrogate pairs also matches half of other characters; compare whole strings");

    private static bool IsListOfChars(IOperation set) => set is IArrayCreationOperation || (set.IsCollectionExpression() && set.ChildOperations.All(element => element.Type.IsChar()));

    private static bool HasPair(IOperation? constant) => constant.TextConstant() is { Length: > 1 } text && text.Any(char.IsHighSurrogate) && text.Any(char.IsLowSurrogate);
}
