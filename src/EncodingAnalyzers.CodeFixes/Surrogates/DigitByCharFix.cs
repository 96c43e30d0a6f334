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
        if (CaresForOtherDigits(repair.Site.Inquiry, test))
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

    /// <summary>Digits of other scripts change sides. That must not send them to code that keeps them, or past code for them.</summary>
    private static bool CaresForOtherDigits(Inquiry inquiry, IOperation test)
    {
        var code = test.EnclosingFunction().Descendants().ToList();
        if (code.Any(part => part.Uses(Apis.GetNumericValue) || HasOtherDigit(part)))
            return true;
        if (Call.From(test) is not { Arguments: [var unit] })
            return false;

        var others = code.Where(part =>
            !part.IsWithin(test) && part.Type.IsChar() && inquiry.AreSame(part, unit.Value)
        );
        return !others.All(other => SuitsAnyDigit(inquiry, other));
    }

    private static bool HasOtherDigit(IOperation part) =>
        part.TextConstant()?.Any(unit => unit > UnitRange.Ascii.Max && char.IsNumber(unit)) == true;

    private static bool SuitsAnyDigit(Inquiry inquiry, IOperation unit)
    {
        var use = new Use(new(unit.WithConversions()));
        if (use.Consumer is IVariableInitializerOperation or IForEachLoopOperation or ISwitchOperation)
            return true;
        if (use.IsTest())
            return Destinations.Counterparts(use).All(other => other.IntegerConstant() <= UnitRange.Ascii.Max);
        if (CharMethods.Table.Find(use.Consumer.Member()) is not null)
            return use.Consumer!.Type.IsBoolean();

        // Behind the test it is a digit. Its value must not be tested, since that is how other scripts are told.
        var isDigit = inquiry.ExcludesSurrogates(unit);
        return isDigit && !inquiry.UsesOfNumber(use.Operation).Any(value => value.IsTest());
    }
}
