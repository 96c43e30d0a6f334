namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>The producers whose output depends on how they are set up, so that a table row cannot tell.</summary>
internal static class Producers
{
    public static readonly string[] UndoingWords = ["decrypt", "decode", "decipher", "unmask", "unscramble", "deobfuscate", "unprotect", "reveal"];
    private static readonly string[] TextTagWords = ["fourcc", "cc", "identifier", "tag", "magic", "signature", "vendor", "ascii", "chars"];

    /// <summary>What a cipher or compression call gives: its result, or what flows through the stream that it makes.</summary>
    public static ByteKind? KindFrom(this Inquiry inquiry, Call call, Value at)
    {
        if (call.Name is "TransformFinalBlock" or "TransformBlock" && call.Instance is { } transform)
        {
            return transform.Type.Inherits(Types.HashAlgorithm) ? ByteKind.Unknown : inquiry.KindOfTransform(at.With(transform));
        }

        if (!call.IsConstructor) return null;
        if (call.Is(Types.CryptoStream, ".ctor")) return call.Argument("transform") is { } given ? inquiry.KindOfTransform(at.With(given)) : null;
        if (!call.Method.ContainingType.Is(Types.AnyOfCompression) || call.Argument(0)?.Type.IsStream() != true) return null;

        var mode = call.Argument(1);
        return (mode?.Type?.Name, mode.IntegerConstant()) switch
        {
            ("CompressionMode", 0) => ByteKind.Restored,
            ("CompressionMode" or "ZipArchiveMode", null) or ("ZipArchiveMode", 0) or (null, _) => ByteKind.Unknown,
            _ => ByteKind.Compressed,
        };
    }

    /// <summary>Narrows a table row by the call's arguments.</summary>
    public static ByteKind Refine(ByteKind kind, Call? call) => kind switch
    {
        // A char, a code point or a four-letter tag kept in a number is text.
        ByteKind.Number when call?.Argument(parameter => parameter.Name == "value").WithoutConversions() is { } number
            && (number.Type.IsChar() || number.IntegerConstant() is not null || number.Variable().IsNamedWith(TextTagWords)) => ByteKind.Unknown,
        ByteKind.Document when call is not null && call.WritesEscapedJson() => ByteKind.Ascii,
        _ => kind,
    };

    /// <summary>System.Text.Json escapes everything outside ASCII unless its options say otherwise.</summary>
    public static bool WritesEscapedJson(this Call call) =>
        call.Method.ContainingType.Is(Types.JsonSerializer) && call.Argument("options") is { } options && options.IsNull();

    /// <summary>XOR scrambles and also unscrambles, so it gives binary only when it is applied to plain data.</summary>
    public static ByteKind KindOfXor(this ByteTrace trace, Value left, Value right)
    {
        // Flipping low bits by a constant keeps ASCII within ASCII.
        if (left.Operation.IntegerConstant() < 0x80 || right.Operation.IntegerConstant() < 0x80) return ByteKind.Unknown;
        if (left.Operation.EnclosingSymbol().IsNamedWith(UndoingWords) || IsFrameMask(left.Operation) || IsFrameMask(right.Operation)) return ByteKind.Unknown;

        var (data, key) = IsCycled(left.Operation) || left.Operation.IntegerConstant() is not null ? (right, left) : (left, right);
        var origins = trace.Collect(_ => trace.Follow(data));
        var isPlain = origins.Count > 0 && origins.All(origin => origin.Kind is ByteKind.Input or ByteKind.Text or ByteKind.Document);
        var isOwnMask = key.Operation.WithoutConversions().AsElementAccess() is var (keys, _) && trace.Inquiry.AreSame(keys, data.Operation.WithoutConversions().AsElementAccess()?.Sequence);
        return isPlain && !isOwnMask ? ByteKind.Xor : ByteKind.Unknown;
    }

    private static ByteKind KindOfTransform(this Inquiry inquiry, Value transform) =>
        inquiry.OriginsOf(transform).Select(origin => origin?.Operation.Member() switch
        {
            { Name: "CreateEncryptor" } => ByteKind.Ciphertext,
            { Name: "CreateDecryptor" } or { ContainingType.Name: "FromBase64Transform" } => ByteKind.Restored,
            { ContainingType.Name: "ToBase64Transform" } => ByteKind.Ascii,
            _ => ByteKind.Unknown,
        }).Distinct().ToList() is [var only] ? only : ByteKind.Unknown;

    private static IBinaryOperation? CycleOf(IOperation operand) =>
        operand.WithoutConversions().AsElementAccess()?.Index.WithoutConversions() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Remainder or BinaryOperatorKind.And } cycle ? cycle : null;

    /// <summary>Whether the operand is an element of a key that repeats, as in <c>key[i % key.Length]</c>.</summary>
    public static bool IsCycled(IOperation operand) => CycleOf(operand) is not null;

    /// <summary>A WebSocket frame is unmasked with a key of four bytes.</summary>
    private static bool IsFrameMask(IOperation operand) =>
        CycleOf(operand) is { } cycle && cycle.RightOperand.IntegerConstant() == (cycle.OperatorKind == BinaryOperatorKind.And ? 3 : 4);
}
