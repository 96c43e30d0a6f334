namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Finds where the length of a text stands for the number of its encoded bytes, and the reverse.</summary>
internal static class ByteCounts
{
    public const string Prefix = "the length prefix of its bytes";
    public const string Count = "the number of bytes";
    public const string Size = "the size of the buffer for its bytes";

    private const int MaxLengths = 20;
    private const int Utf16BytesPerChar = 2;
    private const int Utf8BytesPerChar = 3;

    /// <summary>
    /// The <c>text.Length</c> expressions that stand for the number of bytes which the call makes, each with its role.
    /// </summary>
    public static List<(IOperation Length, string Role)> Miscounted(Inquiry inquiry, Coding coding) =>
        inquiry.Shared(nameof(Miscounted), new(coding.Operation), () => FindMiscounted(inquiry, coding));

    /// <summary>The length of a text that is sent in the same member, as the value of a Content-Length.</summary>
    public static IOperation? AsContentLength(Inquiry inquiry, IOperation? value, IOperation header)
    {
        if (value is null)
            return null;

        var numbers = header is ILiteralOperation ? FirstNumberAfter(inquiry, header, value) : inquiry.Terms(value);
        if (numbers.FirstOrDefault(IsLengthOfText) is not { } length)
            return null;
        if (EncodesOnlySingleBytes(inquiry, header))
            return null;

        return MayBeNonAscii(inquiry, length.AsLengthOf()!) ? length : null;
    }

    /// <summary>As in <c>if (GetByteCount(text) > max) text = text[..max]</c> or <c>text[..bytes.Length]</c>.</summary>
    public static Slice? CutByByteLimit(Inquiry inquiry, IOperation measuring)
    {
        if (Call.From(measuring) is not { Arguments: [{ Value: var text }], Instance: { } encoding } call)
            return null;
        if (!encoding.Type.IsEncoding() || !text.Type.IsString())
            return null;
        if (CutAtCount(inquiry, call, text) is not { } cut)
            return null;

        var shrinksAfterwards = measuring.PartsOfMember().Any(part => part is ILoopOperation);
        if (shrinksAfterwards)
            return null;

        return inquiry.EncodingOf(new(encoding)).MayBeMultiByte() && MayBeNonAscii(inquiry, text) ? cut : null;
    }

    /// <summary>The text behind <c>text.AsSpan()</c> or <c>text.ToCharArray()</c>.</summary>
    public static IOperation Unviewed(Inquiry inquiry, IOperation text)
    {
        if (inquiry.Definition(text) is not IInvocationOperation view || !view.Uses(Apis.ViewOfText))
            return text;
        if (Slice.From(view) is not null)
            return text;

        return view.Subject() is { } whole && whole.Type.IsText() ? whole : text;
    }

    private static List<(IOperation Length, string Role)> FindMiscounted(Inquiry inquiry, Coding coding)
    {
        var lengths = LengthsOfInput(inquiry, coding);
        if (lengths.All(length => length.ReceivingCall()?.Operation == coding.Operation))
            return [];

        var encodings = inquiry.EncodingOf(new(coding.Encoding));
        if (!encodings.MayBeMultiByte())
            return [];

        var isUtf16 = encodings.All(encoding => encoding.Kind is EncodingKind.Utf16 or EncodingKind.Utf16BigEndian);
        var roleOf = RoleFinder(inquiry, coding, isUtf16 ? Utf16BytesPerChar : Utf8BytesPerChar);
        var miscounted = new List<(IOperation Length, string Role)>();
        foreach (var length in lengths)
        {
            if (roleOf(length) is { } role && (isUtf16 || MayBeNonAscii(inquiry, coding.Input)))
                miscounted.Add((length, role));
        }

        return miscounted;
    }

    private static List<IOperation> LengthsOfInput(Inquiry inquiry, Coding coding)
    {
        var text = Unviewed(inquiry, coding.Input);
        var properties = coding.Operation.PartsOfMember().Where(part => part is IPropertyReferenceOperation);
        return [.. properties.Where(property => inquiry.AreSame(property.AsLengthOf(), text)).Take(MaxLengths)];
    }

    private static Func<IOperation, string?> RoleFinder(Inquiry inquiry, Coding coding, int bytesPerChar)
    {
        var bytes = ForwardTrace.From(inquiry, new(coding.Operation));
        if (coding.Call.Argument(parameter => parameter.Type.IsBytes()) is { } target)
            return new RolesInFilling(inquiry, coding, target, bytesPerChar).RoleOf;

        return new RolesBesideArray(inquiry, coding, bytes).RoleOf;
    }

    private static bool MayBeNonAscii(Inquiry inquiry, IOperation text) =>
        inquiry.CharsOf(new(text)).MayReach(UnitRange.FirstNonAscii);

    private static IEnumerable<IOperation> FirstNumberAfter(Inquiry inquiry, IOperation header, IOperation statement)
    {
        var numbers = statement.Descendants().Where(part => part.Type.IsInteger());
        var first = numbers.FirstOrDefault(number => number.Syntax.SpanStart > header.Syntax.SpanStart);
        return first is null ? [] : [inquiry.Definition(first)];
    }

    private static bool IsLengthOfText(IOperation number) =>
        number.AsLengthOf()?.Type is { } type && (type.IsString() || type.IsStringBuilder());

    private static bool EncodesOnlySingleBytes(Inquiry inquiry, IOperation place)
    {
        var sites = place.PartsOfMember().Select(TextSite.From).Where(site => site is { Decodes: false }).ToList();
        return sites.Count > 0 && sites.All(site => !inquiry.EncodingOf(new(site!.Encoding)).MayBeMultiByte());
    }

    /// <summary>The start of the text, cut at the number of its bytes or at a limit for that number.</summary>
    private static Slice? CutAtCount(Inquiry inquiry, Call measuring, IOperation text)
    {
        var counts = UsesOfCount(inquiry, measuring);
        if (counts.Count == 0)
            return null;

        var limits = counts.Select(LimitHeldAgainst).Where(limit => limit.AsLengthOf() is null).ToList();
        return measuring.Operation.PartsOfMember().Select(Slice.From).FirstOrDefault(IsCut);

        bool IsCut(Slice? slice)
        {
            if (slice is not { Start: null, Length: { } length } || !inquiry.AreSame(slice.Sequence, text))
                return false;
            if (counts.Any(use => use.Operation == length))
                return true;

            return limits.Any(limit => inquiry.AreSame(limit, length)) && !slice.Operation.EnclosingLoops().Any();
        }
    }

    private static List<Use> UsesOfCount(Inquiry inquiry, Call measuring)
    {
        var uses = KnownUses(measuring.Operation);
        if (measuring.Is(Apis.GetByteCount))
            return [.. uses];

        var lengths = uses.Select(use => use.Consumer).Where(consumer => consumer.AsLengthOf() is not null);
        return [.. lengths.SelectMany(length => KnownUses(length!))];

        IEnumerable<Use> KnownUses(IOperation value) =>
            ForwardTrace.Nearby(inquiry, value).Where(use => use.Gap == Gap.None);
    }

    private static IOperation? LimitHeldAgainst(Use count)
    {
        if (count.Consumer is not IBinaryOperation test)
            return null;

        var isOrdering = test.OperatorKind is >= BinaryOperatorKind.LessThan and <= BinaryOperatorKind.GreaterThan;
        return isOrdering ? test.OtherOperand(count.Operation) : null;
    }
}
