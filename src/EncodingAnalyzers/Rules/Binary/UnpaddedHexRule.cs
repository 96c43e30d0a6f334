namespace EncodingAnalyzers.Rules.Binary;

/// <summary>ENCA2005: numbers are written as hex with no width and joined, so that leading zeros are lost.</summary>
internal sealed class UnpaddedHexRule() : Rule(Catalog.UnpaddedHex)
{
    private const int HexBase = 16;
    private const int BitsInDigit = 4;
    private const int DigitsInByte = 2;
    private const int MaxDigitsInLong = 15;
    private const int MaxHops = 4;

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.AnyToString.Names, context => Check(context, context.Operation));
        triggers.OnMember(Apis.AppendFormatted.Names, context =>
            Check(context, Call.From(context.Operation)?.Argument(0))
        );
        triggers.OnMember(Apis.CompositeFormatting.Names, CheckComposite);
        triggers.OnOperation<IInterpolationOperation>(
            OperationKind.Interpolation,
            hole => hole.FormatString is not null,
            context => Check(context, context.Operation.ChildOperations.First())
        );
    }

    /// <summary>
    /// The number that an expression writes as hex with no width, and the format's letter.
    /// The expression is the number itself when a hole holds the format.
    /// </summary>
    public static (IOperation Number, char Letter)? AsBareHex(IOperation operation)
    {
        if (Call.From(operation) is { } call && call.Is(Apis.AnyToString) && !call.Method.IsInSource())
            return WithBareHexFormat(call.Subject, FormatOf(call));
        if (!operation.WithoutConversions().Type.IsInteger())
            return null;

        return WithBareHexFormat(operation, Placement.Of(operation)?.Format);
    }

    public static IEnumerable<IOperation> BareHexIn(IOperation whole) =>
        (whole.EnclosingStatement() ?? whole)
            .Descendants()
            .Where(part => part is not IConversionOperation && AsBareHex(part) is not null);

    /// <summary>The digits of the number's type, or of what a mask or a shift leaves of it.</summary>
    public static int? DigitsOf(IOperation number)
    {
        if (DigitsOfType(number) is not { } digits)
            return null;
        if (number is not IBinaryOperation { RightOperand: var right } part)
            return digits;
        if (right.IntegerConstant() is not { } operand)
            return digits;

        return part.OperatorKind switch
        {
            BinaryOperatorKind.And => DigitsIn(operand),
            BinaryOperatorKind.Remainder => DigitsIn(operand - 1),
            BinaryOperatorKind.RightShift => digits - (int)(operand / BitsInDigit),
            _ => digits,
        };
    }

    private static int DigitsIn(long largest) => Convert.ToString(largest, HexBase).Length;

    private static int? DigitsOfType(IOperation number) =>
        number.Type?.SpecialType switch
        {
            SpecialType.System_Byte or SpecialType.System_SByte => DigitsInByte,
            SpecialType.System_UInt16 => sizeof(ushort) * DigitsInByte,
            SpecialType.System_UInt32 => sizeof(uint) * DigitsInByte,
            SpecialType.System_UInt64 => sizeof(ulong) * DigitsInByte,
            _ => null,
        };

    private static void CheckComposite(RuleContext context)
    {
        if (Call.From(context.Operation) is not { } call)
            return;

        var format = call.Argument(Parameters.Format).TextConstant();
        if (format is null || format.IndexOf(Markers.HexFormatInHole, StringComparison.OrdinalIgnoreCase) < 0)
            return;

        foreach (var value in Placement.FormattedValues(call))
            Check(context, value.WithoutConversions());
    }

    private static void Check(RuleContext context, IOperation? hex)
    {
        var inquiry = context.Inquiry;
        if (hex is null || AsBareHex(hex) is not var (number, letter))
            return;

        // A call that gives a string is checked by itself, not as the content of a hole.
        if (context.Operation != hex && hex.Type.IsString())
            return;
        if (DigitsOf(inquiry.Definition(number)) is not { } digits)
            return;
        if (HasFixedWidth(inquiry, number, digits))
            return;
        if (!IsJoined(inquiry, hex, isByte: digits == DigitsInByte, hops: 0))
            return;
        if (IsPaddedByHand(number))
            return;

        var evidence = new Evidence(inquiry.OriginOfSmallByte(number, hex), inquiry.FateOf(hex, BreaksOn.SmallNumber));
        context.Report(Catalog.UnpaddedHex, hex, evidence, number, $"{letter}{digits}");
    }

    private static string? FormatOf(Call toString) =>
        toString.Argument(Parameters.ToBase).IntegerConstant() == HexBase
            ? Markers.BareHexFormat
            : toString.Argument(Parameters.Format).TextConstant();

    private static (IOperation Number, char Letter)? WithBareHexFormat(IOperation? number, string? format) =>
        format is ['x' or 'X'] or ['x' or 'X', '1'] && number is not null
            ? (number.WithoutConversions(), format[0])
            : null;

    /// <summary>Whether the number always takes one digit, or always takes all of them.</summary>
    private static bool HasFixedWidth(Inquiry inquiry, IOperation number, int digits)
    {
        if (digits <= 1 || inquiry.UnitExcludes(number, new(HexBase, long.MaxValue)))
            return true;

        var leastOfFullWidth = 1L << (BitsInDigit * (Math.Min(digits, MaxDigitsInLong) - 1));
        return inquiry.UnitExcludes(number, new(0, leastOfFullWidth - 1));
    }

    /// <summary>Whether the digits touch those of another value, or must be two after a percent sign.</summary>
    private static bool IsJoined(Inquiry inquiry, IOperation hex, bool isByte, int hops) =>
        hops < MaxHops && ForwardTrace.From(inquiry, new(hex)).Any(use => IsJoinedAt(inquiry, use, isByte, hops));

    private static bool IsJoinedAt(Inquiry inquiry, Use use, bool isByte, int hops)
    {
        if (use is { IsSubject: true, Call: { } call } && call.Is(Apis.ChangeCase))
            return IsJoined(inquiry, call.Operation, isByte, hops + 1);
        if (use.Gap != Gap.None || Placement.Of(use.Operation) is not { } place)
            return false;
        if (place.Before is [.., '%'])
            return isByte;
        if (TouchesOtherHex(place))
            return true;
        if (place.Before is { Length: > 0 } || place.After is { Length: > 0 })
            return false;

        var whole = place.Whole;
        if (place.Before is "" || place.After is "")
            return Repeats(whole) && IsAccumulated(whole);
        if (whole.Uses(Apis.ConcatOrJoin))
            return !use.Operation.Type.IsString();
        if (IsAppend(whole))
            return Repeats(whole) && !HasSeparator(whole);

        return IsJoined(inquiry, whole, isByte, hops + 1);
    }

    private static bool TouchesOtherHex(Placement place)
    {
        if (place.Before is "" && FollowsHex(place.Whole))
            return true;

        return place.After is "" && BareHexIn(place.Whole).Count() > 1;
    }

    /// <summary>The first of several numbers needs no width if the others have one; any later one does.</summary>
    private static bool FollowsHex(IOperation whole)
    {
        var statement = whole.EnclosingStatement() ?? whole;
        return Markers.HexFormatInCode.Matches(statement.Syntax.ToString()).Count > 1;
    }

    private static bool IsAccumulated(IOperation text) =>
        text.Ancestors().Any(parent => parent is ISimpleAssignmentOperation or IAnonymousFunctionOperation);

    private static bool IsAppend(IOperation output) =>
        output is ICompoundAssignmentOperation || (output.Member() is { } member && !member.Is(Apis.AnyFormat));

    private static bool Repeats(IOperation output)
    {
        if (output.EnclosingLoops().Any())
            return true;

        return output.EnclosingFunction() is IAnonymousFunctionOperation lambda
            && VariableSources.IteratingCall(lambda) is not null;
    }

    /// <summary>Any other text that the loop writes may stand between the values.</summary>
    private static bool HasSeparator(IOperation output)
    {
        if (output.EnclosingLoops().FirstOrDefault() is not { } loop)
            return false;

        var others = loop.Body.Descendants().Where(part => !part.IsWithin(output));
        return others.Any(part => part.TextConstant() is { Length: > 0 } && Placement.Of(part) is not null);
    }

    private static bool IsPaddedByHand(IOperation number)
    {
        var scope = number.EnclosingLoops().FirstOrDefault() ?? number.EnclosingFunction();
        var zeros = scope.Descendants().Where(part => part.TextConstant() is [.., '0']);
        return zeros.Any(zero => zero.WithConversions().Parent is not IBinaryOperation { Type.IsValueType: true });
    }
}
