using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2005.</summary>
internal sealed class UnpaddedHexRule() : Rule(Catalog.UnpaddedHex)
{
    private static readonly Regex HexFormat = new(@"""[xX]\d*""|:[xX]\d*\}|, ?16\)", RegexOptions.CultureInvariant);

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["ToString"], context => Check(context, context.Operation));
        triggers.OnMember(["AppendFormatted"], context => Check(context, Call.From(context.Operation)?.Argument(0)));
        triggers.OnMember(["Format", "AppendFormat", "Write"], CheckComposite);
        triggers.OnOperation<IInterpolationOperation>(OperationKind.Interpolation, hole => hole.FormatString is not null, context => Check(context, context.Operation.ChildOperations.First()));
    }

    /// <summary>The number that an expression writes as hex with no width, and the format's letter. The expression is the number itself when a hole holds the format.</summary>
    public static (IOperation Number, char Letter)? AsBareHex(IOperation operation)
    {
        var (number, format) = Call.From(operation) is { Name: "ToString" } call && !call.Method.IsInSource()
            ? (call.Subject, call.Argument("toBase").IntegerConstant() == 16 ? "x" : call.Argument("format").TextConstant())
            : (operation, operation.WithoutConversions().Type.IsInteger() ? Placement.Of(operation)?.Format : null);
        return format is ['x' or 'X'] or ['x' or 'X', '1'] && number is not null ? (number.WithoutConversions(), format[0]) : null;
    }

    public static IEnumerable<IOperation> BareHexIn(IOperation whole) =>
        (whole.EnclosingStatement() ?? whole).Descendants().Where(part => part is not IConversionOperation && AsBareHex(part) is not null);

    public static int? DigitsOf(IOperation number) => number.Type?.SpecialType switch
    {
        SpecialType.System_Byte or SpecialType.System_SByte => 2,
        SpecialType.System_UInt16 => 4,
        SpecialType.System_UInt32 => 8,
        SpecialType.System_UInt64 => 16,
        _ => null,
    };

    private static void CheckComposite(RuleContext context)
    {
        if (Call.From(context.Operation) is not { } call || call.Argument("format").TextConstant()?.IndexOf(":x", StringComparison.OrdinalIgnoreCase) is not >= 0) return;
        foreach (var value in Placement.FormattedValues(call)) Check(context, value.WithoutConversions());
    }

    private static void Check(RuleContext context, IOperation? hex)
    {
        if (hex is null || AsBareHex(hex) is not var (number, letter) || (context.Operation != hex && hex.Type.IsString()) || DigitsOf(context.Inquiry.Definition(number)) is not { } digits) return;
        if (context.Inquiry.UnitExcludes(number, new(16, long.MaxValue)) || context.Inquiry.UnitExcludes(number, new(0, (1L << (4 * (Math.Min(digits, 15) - 1))) - 1))) return;
        if (IsJoined(context.Inquiry, hex, isByte: digits == 2, hops: 0) && !IsPaddedByHand(number)) context.Report(Catalog.UnpaddedHex, hex, number, $"{letter}{digits}");
    }

    /// <summary>Whether the digits touch those of another value, or must be two after a percent sign.</summary>
    private static bool IsJoined(Inquiry inquiry, IOperation hex, bool isByte, int hops) => hops < 4 && ForwardTrace.From(inquiry, new(hex)).Any(use =>
    {
        if (use is { IsSubject: true, Call: { Name: "ToUpper" or "ToLower" or "ToUpperInvariant" or "ToLowerInvariant" } cased }) return IsJoined(inquiry, cased.Operation, isByte, hops + 1);
        if (use.Gap != Gap.None || Placement.Of(use.Operation) is not { } place) return false;
        if (place.Before is [.., '%']) return isByte;
        if ((place.Before is "" && FollowsHex(place.Whole)) || (place.After is "" && BareHexIn(place.Whole).Count() > 1)) return true;
        if (place.Before is { Length: > 0 } || place.After is { Length: > 0 }) return false;
        if (place.Before is "" || place.After is "") return Repeats(place.Whole) && place.Whole.Ancestors().Any(parent => parent is ISimpleAssignmentOperation or IAnonymousFunctionOperation);
        if (place.Whole.Member()?.Name is "Concat" or "Join") return !use.Operation.Type.IsString();
        return place.Whole is ICompoundAssignmentOperation || place.Whole.Member() is { Name: not "Format" } ? Repeats(place.Whole) && !HasSeparator(place.Whole) : IsJoined(inquiry, place.Whole, isByte, hops + 1);
    });

    /// <summary>The first of several numbers needs no width if the others have one; any later one does.</summary>
    private static bool FollowsHex(IOperation whole) => HexFormat.Matches((whole.EnclosingStatement() ?? whole).Syntax.ToString()).Count > 1;

    private static bool Repeats(IOperation output) => output.EnclosingLoops().Any() || (output.EnclosingFunction() is IAnonymousFunctionOperation lambda && VariableSources.IteratingCall(lambda) is not null);

    /// <summary>Any other text that the loop writes may stand between the values.</summary>
    private static bool HasSeparator(IOperation output) => output.EnclosingLoops().FirstOrDefault()?.Body.Descendants().Any(part =>
        !part.IsWithin(output) && part.TextConstant() is { Length: > 0 } && Placement.Of(part) is not null) == true;

    private static bool IsPaddedByHand(IOperation number) =>
        (number.EnclosingLoops().FirstOrDefault() ?? number.EnclosingFunction()).Descendants().Any(part => part.TextConstant() is [.., '0'] && part.WithConversions().Parent is not IBinaryOperation { Type.IsValueType: true });
}
