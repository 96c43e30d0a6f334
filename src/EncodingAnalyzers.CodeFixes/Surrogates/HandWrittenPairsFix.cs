using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1010: the framework's call in the place of the formula that joins a pair.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(HandWrittenPairsFix))]
[Shared]
public sealed class HandWrittenPairsFix() : RepairProvider(Catalog.HandWrittenPairs)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (site.Operation is not IBinaryOperation formula)
            yield break;
        if (PairArithmetic.AsJoining(site.Inquiry, formula) is not var (high, low))
            yield break;
        if (!MayGetBrokenPair(site.Inquiry, formula, high, low))
            yield return Join(new(site, "Use char.ConvertToUtf32", Effect.KeepsWidth), formula, high, low);
    }

    /// <summary>
    /// The framework throws for what is no pair, where the formula went on. That is harmless behind a test of both halves,
    /// and in a function that is nothing but the formula.
    /// </summary>
    private static bool MayGetBrokenPair(Inquiry inquiry, IOperation formula, IOperation high, IOperation low)
    {
        if (inquiry.UnitExcludes(high, UnitRange.Ascii) && inquiry.UnitExcludes(low, UnitRange.Ascii))
            return false;
        if (new FunctionBody(formula.EnclosingFunction()).SoleExpression != formula)
            return true;

        return inquiry.Program.ReferencesTo(formula.EnclosingSymbol()!, inquiry.Cancellation) is not { } calls
            || calls.Any(call => !IsGivenTestedPair(inquiry, call));
    }

    private static bool IsGivenTestedPair(Inquiry inquiry, IOperation call) =>
        Call.From(call)?.Arguments.All(half => inquiry.UnitExcludes(half.Value.WithoutConversions(), UnitRange.Ascii))
        == true;

    private static Repair? Join(Repair repair, IBinaryOperation formula, IOperation high, IOperation low)
    {
        // A half that is read through a local of its own may be out of scope.
        if (!high.IsWithin(formula) || !low.IsWithin(formula))
            return null;

        // The order of two reads with side effects must stay.
        if (high.Syntax.SpanStart > low.Syntax.SpanStart && !formula.IsPure())
            return null;

        static string AsChar(IOperation half) =>
            half.Type.IsChar() ? half.Syntax.ToString() : $"(char){half.AsOperand()}";

        var cast = formula.Type!.SpecialType == SpecialType.System_UInt32 ? "(uint)" : "";
        repair.Absorb(formula);
        repair.Replace(formula.Syntax, $"{cast}char.ConvertToUtf32({AsChar(high)}, {AsChar(low)})");
        return repair;
    }
}
