using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1006 where the char goes into text, which can as well take a string.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NarrowedCodePointFix))]
[Shared]
public sealed class NarrowedCodePointFix() : RepairProvider(Catalog.NarrowedCodePoint)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var narrowed = site.Operation;
        if (NarrowedCodePointRule.NarrowedNumber(narrowed) is not { } number)
            yield break;
        if (narrowed is IConversionOperation { IsImplicit: true } || TextMadeOf(narrowed) is not { } whole)
            yield break;

        var repair = new Repair(site, "Convert the code point to a string", Effect.Resizes);
        repair.ChangesResultOf(whole);
        repair.Supersede(narrowed);
        if (Call.From(whole) is { } text && whole != narrowed)
            Replaces(repair, text, narrowed);

        var isBare = whole == narrowed;
        var target = isBare && whole.Syntax.Parent is ParenthesizedExpressionSyntax outer ? outer : whole.Syntax;
        if (number is IPropertyReferenceOperation { Instance: { } rune } && NarrowedCodePointRule.IsScalar(number))
        {
            repair.Supersede(number);
            var interpolates = isBare && IsAppendedWithoutAllocating(site) && rune.IsSimple();
            repair.Replace(target, interpolates ? $"$\"{{{rune.Syntax}}}\"" : $"{rune.Syntax}.ToString()");
        }
        else if (IsAlwaysScalar(site.Inquiry, number))
        {
            repair.Replace(target, $"char.ConvertFromUtf32({number.Syntax})");
        }
        else
        {
            var helper = GuardedConversion(repair, number).NameAt(repair, number.Syntax);
            repair.Replace(target, $"{helper}({number.Syntax})");
        }

        yield return repair;
    }

    /// <summary>A culture or a count of one makes no difference to the string of one char.</summary>
    private static void Replaces(Repair repair, Call text, IOperation narrowed)
    {
        repair.Supersede(text.Operation);
        foreach (var argument in text.Arguments.Where(argument => !narrowed.IsWithin(argument)))
            repair.Drop(argument.Value);
    }

    /// <summary>The call that makes a string of the char, or the char itself where it is put into text.</summary>
    private static IOperation? TextMadeOf(IOperation narrowed)
    {
        var use = new Use(new(narrowed));
        if (use is { IsSubject: true, Call: { Name: "ToString", Arguments.Length: < 2 } text })
            return text.Operation;
        if (use.Call is { } creation && MakesStringOfOne(creation))
            return creation.Operation;
        if (Placement.Of(narrowed) is not { Format: null, Whole: var place })
            return null;
        return place.Member()?.Name != "Append" || Call.From(place)!.Arguments.Length == 1 ? narrowed : null;
    }

    private static bool MakesStringOfOne(Call call) =>
        call.IsConstructor && call.Operation.Type.IsString() && call.Argument(1).IntegerConstant() == 1;

    private static bool IsAppendedWithoutAllocating(FixSite site) =>
        site.Operation.ReceivingCall()?.Name == "Append" && RuneCalls.AppendsWithoutAllocating(site);

    private static bool IsAlwaysScalar(Inquiry inquiry, IOperation number) =>
        inquiry
            .OriginsOf(new(number))
            .All(origin => origin is { } known && NarrowedCodePointRule.IsScalar(known.Operation));

    /// <summary>
    /// ConvertFromUtf32 throws for a surrogate, but a pair that was written as two numbers used to come out right.
    /// </summary>
    private static HelperMethod GuardedConversion(Repair repair, IOperation number)
    {
        var at = number.Syntax;
        var asInt = number.Type!.SpecialType == SpecialType.System_Int32 ? "codePoint" : "(int)codePoint";
        var wraps = repair.Site.Operation is IConversionOperation { IsChecked: false };
        var name = wraps ? "CodePointToString" : "CheckedCodePointToString";
        var asChar = wraps ? "((char)codePoint)" : $"{repair.Type("System.Convert", at)}.ToChar(codePoint)";
        return new(
            name,
            $"private static string {name}({repair.Spell(number.Type, at)} codePoint)",
            "{",
            "    var needsPair = codePoint > 0xFFFF && codePoint <= 0x10FFFF;",
            $"    return needsPair ? char.ConvertFromUtf32({asInt}) : {asChar}.ToString();",
            "}"
        );
    }
}
