namespace EncodingAnalyzers.Facts.Text;

/// <summary>The casts, decodings and known members that make a text of their own.</summary>
internal static class ProducedText
{
    /// <summary>Returns false, and adds nothing, for any other expression.</summary>
    public static bool TryAddProduced(this TextTrace trace, Value value)
    {
        if (KindOfCast(value.Operation) is { } cast)
        {
            trace.Add(cast, value);
            return true;
        }

        if (Coding.From(value.Operation) is { Decodes: true } decoding)
        {
            trace.AddDecoded(decoding, value);
            return true;
        }

        var listed = trace.Inquiry.KindOfFormatted(value) ?? TextProducers.Table.Find(value.Operation.Member());
        if (listed == TextKind.Bmp || trace.Inquiry.IsMatchWithoutPairs(value))
        {
            trace.AddWithoutPairs(value);
            return true;
        }

        if (listed is null or TextKind.Derived)
            return false;

        trace.Add(listed.Value, value);
        return true;
    }

    private static TextKind? KindOfCast(IOperation operation)
    {
        if (operation.NumberCastToChar() is not { } number)
        {
            var isCastToChar = operation.Parent is IConversionOperation cast && cast.Type.IsChar();
            return isCastToChar && operation.Type.IsBytes() ? TextKind.Latin1 : null;
        }

        if (number.Type!.SpecialType == SpecialType.System_Byte)
            return TextKind.Latin1;

        // A char that is computed, other than as an offset from another, may hold a byte or a number as well as text.
        var isComputed = operation.WithoutConversions() is IBinaryOperation arithmetic && !IsOffsetFromChar(arithmetic);
        return isComputed ? TextKind.OutOfReach : TextKind.Unknown;
    }

    private static bool IsOffsetFromChar(IBinaryOperation arithmetic) =>
        arithmetic.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract
        && arithmetic.LeftOperand.WithoutConversions().Type.IsChar();

    private static bool IsMatchWithoutPairs(this Inquiry inquiry, Value value)
    {
        if (value.Operation is not IPropertyReferenceOperation { Instance: { } capture } read)
            return false;
        if (!read.Uses(Apis.AnyValue) || !(capture.Type.Is(Types.Match) || capture.Type.Is(Types.Group)))
            return false;

        return PatternUse.OfMatch(inquiry, value) is { Pattern: var pattern } && !AsciiPatterns.MayTakeInPair(pattern);
    }

    public static bool ReplacesPairs(this Inquiry inquiry, Value value)
    {
        if (Call.From(value.Operation) is not { } call || !call.Is(Apis.RegexReplace))
            return false;
        if (PatternUse.Behind(inquiry, call) is not { Pattern: var pattern })
            return false;

        return AsciiPatterns.MatchesEverySurrogate(pattern)
            && call.Argument(Parameters.Replacement) is { } replacement
            && inquiry.CharsOf(value.With(replacement)).IsAscii();
    }

    private static void AddDecoded(this TextTrace trace, Coding decoding, Value value)
    {
        var encoding = trace.Inquiry.EncodingOf(value.With(decoding.Encoding));
        if (encoding.IsAlways(EncodingKind.Ascii))
            trace.Add(TextKind.Ascii, value);
        else if (encoding.IsAlways(EncodingKind.Latin1))
            trace.Add(TextKind.Latin1, value);
        else
            trace.FollowBytes(decoding, value);
    }

    private static void FollowBytes(this TextTrace trace, Coding decoding, Value value)
    {
        var origins = trace.Inquiry.BytesOf(decoding, value.Frame);
        foreach (var origin in origins.DefaultIfEmpty(new(ByteKind.Unknown, value)))
        {
            if (origin.Text is { } text)
                trace.Follow(text);
            else
                trace.Add(KindOfDecoded(origin.Kind), value);
        }
    }

    private static TextKind KindOfDecoded(ByteKind bytes) =>
        bytes switch
        {
            ByteKind.FileContent => TextKind.FileContent,
            ByteKind.HttpContent => TextKind.HttpContent,
            ByteKind.Document => TextKind.Document,
            _ => TextKind.Unknown,
        };
}
