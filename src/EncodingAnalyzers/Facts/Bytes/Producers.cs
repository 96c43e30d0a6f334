namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>The producers whose output depends on how they are set up, so that a table row cannot tell.</summary>
internal static class Producers
{
    /// <summary>The value of both <c>CompressionMode.Decompress</c> and <c>ZipArchiveMode.Read</c>.</summary>
    private const int ReadingMode = 0;
    private const int FrameMaskLength = 4;

    /// <summary>What a cipher or compression call gives: its result, or what flows through its stream.</summary>
    public static ByteKind? KindFrom(this Inquiry inquiry, Call call, Value at)
    {
        if (call.Is(Apis.TransformBlock) && call.Instance is { } transform)
        {
            var isHash = transform.Type.Inherits(Types.HashAlgorithm);
            return isHash ? ByteKind.Unknown : inquiry.KindOfTransform(at.With(transform));
        }

        if (!call.IsConstructor)
            return null;
        if (call.Is(Apis.NewCryptoStream))
            return call.Argument(Parameters.Transform) is { } given ? inquiry.KindOfTransform(at.With(given)) : null;
        if (!call.Method.ContainingType.Is(Types.AnyOfCompression) || call.Argument(0)?.Type.IsStream() != true)
            return null;

        return KindOfCompression(mode: call.Argument(1));
    }

    /// <summary>Narrows a table row by the call's arguments.</summary>
    public static ByteKind Refine(ByteKind kind, Call? call) =>
        kind switch
        {
            ByteKind.Number when HoldsText(call?.Argument(Parameters.Value).WithoutConversions()) => ByteKind.Unknown,
            ByteKind.Document when call is not null && call.WritesEscapedJson() => ByteKind.Ascii,
            _ => kind,
        };

    /// <summary>System.Text.Json escapes everything outside ASCII unless its options say otherwise.</summary>
    public static bool WritesEscapedJson(this Call call) =>
        call.Method.ContainingType.Is(Types.JsonSerializer) && call.Argument(Parameters.Options).IsNull();

    /// <summary>XOR scrambles and also unscrambles, so it gives binary only when it is applied to plain data.</summary>
    public static ByteKind KindOfXor(this ByteTrace trace, Value left, Value right)
    {
        if (FlipsLowBits(left.Operation) || FlipsLowBits(right.Operation))
            return ByteKind.Unknown;
        if (left.Operation.EnclosingSymbol().IsNamedWith(Words.Undoing))
            return ByteKind.Unknown;
        if (IsFrameMask(left.Operation) || IsFrameMask(right.Operation))
            return ByteKind.Unknown;

        var isKeyFirst = IsCycled(left.Operation) || left.Operation.IntegerConstant() is not null;
        var data = isKeyFirst ? right : left;
        var key = isKeyFirst ? left : right;

        var origins = trace.Collect(data);
        var isPlain =
            origins.Count > 0
            && origins.All(origin => origin.Kind is ByteKind.Input or ByteKind.Text or ByteKind.Document);
        var isOwnMask = trace.Inquiry.AreSame(SequenceOf(key), SequenceOf(data));
        return isPlain && !isOwnMask ? ByteKind.Xor : ByteKind.Unknown;
    }

    /// <summary>Whether the operand is an element of a key that repeats, as in <c>key[i % key.Length]</c>.</summary>
    public static bool IsCycled(IOperation operand) => CycleOf(operand) is not null;

    private static ByteKind KindOfCompression(IOperation? mode)
    {
        if (mode?.Type is not { } type)
            return ByteKind.Unknown;

        return mode.IntegerConstant() switch
        {
            ReadingMode when type.Is(Types.CompressionMode) => ByteKind.Restored,
            null when type.Is(Types.CompressionMode) => ByteKind.Unknown,
            ReadingMode or null when type.Is(Types.ZipArchiveMode) => ByteKind.Unknown,
            _ => ByteKind.Compressed,
        };
    }

    private static ByteKind KindOfTransform(this Inquiry inquiry, Value transform)
    {
        var kinds = inquiry.OriginsOf(transform).Select(origin => KindMadeBy(origin?.Operation.Member()));
        return kinds.Distinct().ToList() is [var only] ? only : ByteKind.Unknown;
    }

    private static ByteKind KindMadeBy(ISymbol? factory) =>
        factory switch
        {
            null => ByteKind.Unknown,
            _ when factory.Is(Apis.CreateEncryptor) => ByteKind.Ciphertext,
            _ when factory.Is(Apis.CreateDecryptor) => ByteKind.Restored,
            _ when factory.ContainingType.Is(Types.FromBase64Transform) => ByteKind.Restored,
            _ when factory.ContainingType.Is(Types.ToBase64Transform) => ByteKind.Ascii,
            _ => ByteKind.Unknown,
        };

    /// <summary>A char, a code point or a four-letter tag kept in a number is text.</summary>
    private static bool HoldsText(IOperation? number)
    {
        if (number is null)
            return false;

        return number.Type.IsChar()
            || number.IntegerConstant() is not null
            || number.Variable().IsNamedWith(Words.TextTag);
    }

    /// <summary>Flipping low bits by a constant keeps ASCII within ASCII.</summary>
    private static bool FlipsLowBits(IOperation operand) => operand.IntegerConstant() <= CodeUnits.LastAscii;

    private static IOperation? SequenceOf(Value element) =>
        element.Operation.WithoutConversions().AsElementAccess()?.Sequence;

    private static IBinaryOperation? CycleOf(IOperation operand)
    {
        var index = operand.WithoutConversions().AsElementAccess()?.Index.WithoutConversions() as IBinaryOperation;
        return index?.OperatorKind is BinaryOperatorKind.Remainder or BinaryOperatorKind.And ? index : null;
    }

    /// <summary>A WebSocket frame is unmasked with a key of four bytes.</summary>
    private static bool IsFrameMask(IOperation operand)
    {
        if (CycleOf(operand) is not { } cycle)
            return false;

        var expected = cycle.OperatorKind == BinaryOperatorKind.And ? FrameMaskLength - 1 : FrameMaskLength;
        return cycle.RightOperand.IntegerConstant() == expected;
    }
}
