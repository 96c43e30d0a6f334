namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What code does about byte-order marks.</summary>
internal static class Boms
{
    private const int BomChar = 0xFEFF;
    private const int FirstByteInUtf8 = 0xEF;
    private const int HighByteInUtf16 = 0xFE;

    /// <summary>Whether the member spells a BOM in any form, and so has dealt with it.</summary>
    public static bool MindsBom(this IOperation place) => place.PartsOfMember().Any(SpellsBom);

    /// <summary>The file or response that the bytes are the whole of, when a BOM in it would reach the place.</summary>
    public static ByteOrigin? MayStartWithBom(this Inquiry inquiry, IReadOnlyList<ByteOrigin> origins, IOperation place)
    {
        if (origins.Any(origin => origin.Kind == ByteKind.StreamPiece || origin.Kind.IsBinary()))
            return null;
        if (origins.FirstOrDefault(IsWholeContent) is not { } content)
            return null;
        if (place.MindsBom() || KnowsFirstByte(place) || content.Producer.Operation.MindsBom())
            return null;

        return content.Kind == ByteKind.FileContent && inquiry.WritesOwnFiles(place) ? null : content;
    }

    private static bool SpellsBom(IOperation part)
    {
        if (part.Uses(Apis.Preamble) || (part.Member() ?? part.Variable()).IsNamedWith(Words.Bom))
            return true;
        if (part is not (ILiteralOperation or IUtf8StringOperation))
            return false;

        return part.IntegerConstant() is BomChar or FirstByteInUtf8 or HighByteInUtf16
            || Literals.ValueOf(part)?.StartsWith(Markers.BomText, StringComparison.Ordinal) == true;
    }

    private static bool IsWholeContent(ByteOrigin origin) =>
        origin.Part is null && (origin.Kind is ByteKind.FileContent or ByteKind.HttpContent || IsNamedTextFile(origin));

    /// <summary>Bytes that some other API gives for the name of a text file.</summary>
    private static bool IsNamedTextFile(ByteOrigin origin)
    {
        if (origin.Kind != ByteKind.Unknown || Call.From(origin.Producer.Operation) is not { } call)
            return false;

        return call.Arguments.Any(argument => argument.Value.TextConstant() is { } name && HasTextExtension(name));
    }

    private static bool HasTextExtension(string name) =>
        Markers.TextFileExtensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a test of the first byte decides that the place runs.</summary>
    private static bool KnowsFirstByte(IOperation place)
    {
        var guards = place.Ancestors().OfType<IConditionalOperation>().Where(choice => place.IsWithin(choice.WhenTrue));
        return guards.Any(guard => guard.Condition.DescendantsAndSelf().Any(TestsFirstByte));
    }

    private static bool TestsFirstByte(IOperation condition)
    {
        if (condition is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test)
            return false;
        if (!test.RightOperand.ConstantValue.HasValue)
            return false;
        if (test.LeftOperand.WithoutConversions().AsElementAccess() is not { } element)
            return false;

        return element.Sequence.Type.IsBytes() && element.Index.IntegerConstant() == 0;
    }

    /// <summary>A type that writes the bytes of its files itself knows that they have no BOM.</summary>
    private static bool WritesOwnFiles(this Inquiry inquiry, IOperation place)
    {
        var writes = inquiry.CallsInTypeOf(place, Apis.WriteAllBytes);
        return writes.Any(write => write.Argument(1) is { } bytes && inquiry.BytesOf(new Value(bytes)).All(HasNoBom));

        bool HasNoBom(ByteOrigin origin) =>
            origin.Kind is ByteKind.Text or ByteKind.Document or ByteKind.Ascii && !inquiry.IsSavedWithBom(origin);
    }

    private static bool IsSavedWithBom(this Inquiry inquiry, ByteOrigin origin) =>
        Call.From(origin.Producer.Operation) is { } save && inquiry.SavesUtf8Bom(save, origin.Producer.Frame);
}
