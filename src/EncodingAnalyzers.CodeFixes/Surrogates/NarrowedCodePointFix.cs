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
        if (
            NarrowedCodePointRule.NarrowedNumber(narrowed) is not { } number
            || (narrowed.IsImplicit && narrowed is IConversionOperation)
        )
        {
            yield break;
        }

        var whole = new Use(new(narrowed)) switch
        {
            { IsSubject: true, Call: { Name: "ToString", Arguments.Length: < 2 } text } => text.Operation,
            { Call: { IsConstructor: true } text }
                when text.Operation.Type.IsString() && text.Argument(1).IntegerConstant() == 1 => text.Operation,
            _ => Placement.Of(narrowed) is { Format: null, Whole: var place }
            && (place.Member()?.Name != "Append" || Call.From(place)!.Arguments.Length == 1)
                ? narrowed
                : null,
        };
        if (whole is null)
            yield break;

        var repair = new Repair(site, "Convert the code point to a string");
        var target =
            whole == narrowed && narrowed.Syntax.Parent is ParenthesizedExpressionSyntax parentheses
                ? parentheses
                : whole.Syntax;
        if (number is IPropertyReferenceOperation { Instance: { } rune } && NarrowedCodePointRule.IsScalar(number))
        {
            var isAppended =
                whole == narrowed
                && narrowed.ReceivingCall()?.Name == "Append"
                && RuneCalls.AppendsWithoutAllocating(site)
                && rune.IsSimple();
            repair.Replace(target, isAppended ? $"$\"{{{rune.Syntax}}}\"" : $"{rune.Syntax}.ToString()");
        }
        else if (
            site
                .Inquiry.OriginsOf(new(number))
                .All(origin => origin is { } known && NarrowedCodePointRule.IsScalar(known.Operation))
        )
        {
            repair.Replace(target, $"char.ConvertFromUtf32({number.Syntax})");
        }
        else
        {
            // ConvertFromUtf32 throws for a surrogate, but a pair that was written as two numbers used to come out right.
            var name = number.IsSimple() ? number.Syntax.ToString() : repair.FreshName("codePoint", number.Syntax);
            var declaration = number.IsSimple() ? "" : $"{number.AsOperand()} is var {name} && ";
            var asInt = number.Type!.SpecialType == SpecialType.System_Int32 ? name : $"(int){name}";
            var asChar =
                narrowed is IConversionOperation
                    ? $"((char){name})"
                    : $"{((InvocationExpressionSyntax)narrowed.Syntax).Expression}({name})";
            repair.ReplaceLoosely(
                target,
                $"{declaration}{name} > 0xFFFF && {name} <= 0x10FFFF ? char.ConvertFromUtf32({asInt}) : {asChar}.ToString()"
            );
        }

        yield return repair;
    }
}
