namespace EncodingAnalyzers.Facts.Text;

/// <summary>Answers: which chars does a number, date or enum give, in the format and culture that it is written with?</summary>
internal static class FormattedValues
{
    private const string SomeLiteral = "__";

    /// <summary>
    /// ASCII, no pairs or unknown, for such a value and for the call that formats it. Null for other expressions, and
    /// for a date in words.
    /// </summary>
    public static TextKind? KindOfFormatted(this Inquiry inquiry, Value value)
    {
        if (Call.From(value.Operation) is { Instance: { } instance } call && call.Is(Apis.AnyToString))
            return inquiry.KindFormattedBy(call, value.With(instance));
        if (!IsFormattable(value.Operation))
            return null;

        var placement = Placement.Of(value.Operation);
        var receiver = (placement?.Whole ?? value.Operation).ReceivingCall();
        if (placement is null && TakesAsNumber(receiver, value.Operation))
            return TextKind.Ascii;

        var writer = Call.From(placement?.Whole) ?? receiver;
        return inquiry.KindOf(new(value, placement?.Format ?? "", writer));
    }

    /// <summary>The same for the instance of a call of <c>ToString</c> or <c>TryFormat</c>.</summary>
    public static TextKind? KindFormattedBy(this Inquiry inquiry, Call call, Value instance)
    {
        if (!IsFormattable(instance.Operation))
            return null;

        return inquiry.KindOf(new(instance, inquiry.FormatOf(call, instance), call));
    }

    public static bool HasAsciiNames(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Enum } names && names.MemberNames.All(IsAscii);

    private static bool IsFormattable(IOperation value) => value.Type.Unwrapped().IsPlainValue() || value.Type.IsDate();

    /// <summary>A position, a count or an option is not written, and a binary writer stores a number's bytes.</summary>
    private static bool TakesAsNumber(Call? call, IOperation value)
    {
        if (call is null || value.WithConversions().Parent is not IArgumentOperation { Parameter: { } parameter })
            return false;
        if (call.Is(Apis.BinaryWriterWrite) || call.Argument(Parameters.ToBase) is not null)
            return true;

        return !call.Method.IsInSource() && IsSetting(parameter);
    }

    private static bool IsSetting(IParameterSymbol parameter) =>
        parameter.OriginalDefinition.Type.IsPlainValue() && !parameter.Is(Parameters.Value);

    /// <summary>Empty for the default format; null when it is not known.</summary>
    private static string? FormatOf(this Inquiry inquiry, Call call, Value at)
    {
        if (call.Argument(Parameters.Format).WithoutConversions() is not { } format)
            return "";
        if (format.IsNull() || format is IDefaultValueOperation)
            return "";

        return format.TextConstant() ?? inquiry.SoleOriginOf(at.With(format))?.Operation.TextConstant();
    }

    private static TextKind? KindOf(this Inquiry inquiry, Formatting formatting)
    {
        var type = formatting.Type;
        if (type.IsAlwaysAscii())
            return TextKind.Ascii;
        if (type.IsDate())
            return inquiry.KindOfDate(formatting);

        // An enum writes its names, which are identifiers and so have no pairs.
        if (type.TypeKind == TypeKind.Enum)
            return AsciiOrBmp(type.HasAsciiNames() && !WritesNegativeMember(formatting));
        if (formatting.Format is not { } format)
            return TextKind.Bmp;
        if (!IsAscii(format))
            return format.Any(char.IsSurrogate) ? TextKind.Unknown : TextKind.Bmp;
        if (type.IsAnyNumber())
            return inquiry.KindOfNumber(formatting, format);

        return AsciiOrBmp(!ValueFormats.LocalDuration.IsMatch(format) || inquiry.IsInvariant(formatting));
    }

    private static TextKind KindOfNumber(this Inquiry inquiry, Formatting number, string format)
    {
        if (ValueFormats.Currency.IsMatch(format))
            return TextKind.Unknown;
        if (ValueFormats.Bits.IsMatch(format) || inquiry.IsInvariant(number))
            return TextKind.Ascii;
        if (!number.Type.IsAnyInteger() || !ValueFormats.Digits.IsMatch(WithoutQuoted(format)))
            return TextKind.Bmp;

        return AsciiOrBmp(new NumberSigns(inquiry).IsNeverNegative(number.Value));
    }

    private static TextKind? KindOfDate(this Inquiry inquiry, Formatting date)
    {
        if (date.Format is not { } format)
            return inquiry.IsInvariant(date) ? TextKind.Bmp : null;
        if (!IsAscii(format))
            return null;
        if (ValueFormats.InvariantDate.IsMatch(format) || inquiry.IsInvariant(date))
            return TextKind.Ascii;

        var fields = WithoutQuoted(format);
        return ValueFormats.DateInWords.IsMatch(fields)
            ? null
            : AsciiOrBmp(!ValueFormats.DateSeparator.IsMatch(fields));
    }

    private static bool WritesNegativeMember(Formatting member)
    {
        if (!ValueFormats.EnumAsNumber.IsMatch(member.Format ?? ""))
            return false;

        var values = member.Type.GetMembers().OfType<IFieldSymbol>().Select(field => field.ConstantValue);
        return values.Any(value => value is IConvertible number && number.ToDouble(null) < 0);
    }

    private static bool IsInvariant(this Inquiry inquiry, Formatting formatting)
    {
        if (formatting.Writer?.Is(Apis.FormatInvariantly) == true)
            return true;
        if (formatting.Writer?.Argument(Parameters.Provider) is not { } provider)
            return false;

        var origins = inquiry.OriginsOf(formatting.Value.With(provider), endsAtGap: true);
        return origins.Count > 0 && origins.All(origin => origin?.Operation.Uses(Apis.InvariantCulture) == true);
    }

    private static string WithoutQuoted(string format) => ValueFormats.Quoted.Replace(format, SomeLiteral);

    private static bool IsAscii(string text) => text.All(unit => unit <= CodeUnits.LastAscii);

    private static TextKind AsciiOrBmp(bool isAscii) => isAscii ? TextKind.Ascii : TextKind.Bmp;

    /// <param name="Value">What is written.</param>
    /// <param name="Format">Empty for the default format; null when it is not known.</param>
    /// <param name="Writer">The call that can name a culture.</param>
    private sealed record Formatting(Value Value, string? Format, Call? Writer)
    {
        public ITypeSymbol Type => Value.Operation.Type.Unwrapped()!;
    }
}
