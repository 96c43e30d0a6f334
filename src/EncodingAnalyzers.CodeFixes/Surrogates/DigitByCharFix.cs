using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1002: an ASCII test where the digits are read as 0 to 9, and otherwise a walk by Rune.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(DigitByCharFix))]
[Shared]
public sealed class DigitByCharFix() : RepairProvider(Catalog.DigitByChar)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site) =>
        DigitByCharRule.IsReadAsAscii(site.Inquiry, site.Operation)
            ? [TestForAscii(new(site, "Test for an ASCII digit", Effect.KeepsWidth))]
            : WalkRepairs.ForQuestions(site, DigitByCharRule.FaultyWalks(site.Inquiry, site.Operation));

    private static Repair? TestForAscii(Repair repair)
    {
        var test = repair.Site.Operation;
        if (OtherDigits.Matter(repair.Site.Inquiry, test))
            return null;

        repair.Supersede(test);
        var hasMethod = repair.Site.Compilation.HasMethod("System.Char", "IsAsciiDigit");
        if (Call.From(test) is not { } call)
        {
            var name = repair.FreshName("c", test.Syntax);
            repair.Replace(test.Syntax, hasMethod ? "char.IsAsciiDigit" : $"{name} => {name} >= '0' && {name} <= '9'");
            return repair;
        }

        if (hasMethod && call.Arguments.Length == 1)
            return repair.RedirectCall(call, "char.IsAsciiDigit") ? repair : null;
        if (!call.Arguments.All(argument => argument.Value.IsPure()))
            return null;

        var unit = call.Argument(0)!.AsOperand() + (call.Argument(1) is { } index ? $"[{index.Syntax}]" : "");
        var inRange = $"{unit} >= '0' && {unit} <= '9'";
        if (hasMethod)
            repair.Replace(test.Syntax, $"char.IsAsciiDigit({unit})");
        else if (test.Syntax.Parent.IsKind(SyntaxKind.LogicalAndExpression))
            repair.Replace(test.Syntax, inRange);
        else
            repair.ReplaceLoosely(test.Syntax, inRange);
        return repair;
    }
}
