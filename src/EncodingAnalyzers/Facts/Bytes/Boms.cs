namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>What code does about byte-order marks.</summary>
internal static class Boms
{
    private static readonly string[] TextExtensions = [".json", ".xml", ".txt", ".csv", ".config", ".yaml", ".yml", ".html", ".ini"];

    /// <summary>Whether the member spells a BOM in any form, and so has dealt with it.</summary>
    public static bool MindsBom(this IOperation place) => place.PartsOfMember().Any(part =>
        part.Member()?.Name is "GetPreamble" or "Preamble" || (part.Member() ?? part.Variable()).IsNamedWith("bom", "preamble")
        || (part is ILiteralOperation or IUtf8StringOperation && (part.IntegerConstant() is 0xEF or 0xFEFF or 0xFE || Literals.ValueOf(part)?.StartsWith("\uFEFF", StringComparison.Ordinal) == true)));

    /// <summary>Whether a test of the first byte decides that the place runs.</summary>
    private static bool KnowsFirstByte(IOperation place) => place.Ancestors().OfType<IConditionalOperation>().Any(choice => place.IsWithin(choice.WhenTrue)
        && choice.Condition.DescendantsAndSelf().Any(part => part is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals, RightOperand.ConstantValue.HasValue: true } test
            && test.LeftOperand.WithoutConversions().AsElementAccess() is var (bytes, index) && bytes.Type.IsBytes() && index.IntegerConstant() == 0));

    /// <summary>The file or response that the bytes are the whole of, when a BOM in it would reach the place.</summary>
    public static ByteOrigin? MayStartWithBom(this Inquiry inquiry, IReadOnlyList<ByteOrigin> origins, IOperation place)
    {
        if (origins.Any(origin => origin.Kind == ByteKind.StreamPiece || origin.Kind.IsBinary())) return null;
        var content = origins.FirstOrDefault(origin => origin.Part is null && (origin.Kind is ByteKind.FileContent or ByteKind.HttpContent || IsNamedTextFile(origin)));
        if (content is null || place.MindsBom() || KnowsFirstByte(place) || content.Producer.Operation.MindsBom()) return null;

        // A type that writes the bytes of its files itself knows that they have no BOM.
        var owner = place.EnclosingSymbol()?.ContainingType;
        return content.Kind == ByteKind.FileContent && inquiry.Program.CallsNamed("WriteAllBytes", owner, inquiry.Cancellation).Any(write =>
            write.Argument(1) is { } bytes && inquiry.BytesOf(new Value(bytes)).All(origin => origin.Kind is ByteKind.Text or ByteKind.Document or ByteKind.Ascii)) ? null : content;
    }

    /// <summary>Bytes that some other API gives for the name of a text file.</summary>
    private static bool IsNamedTextFile(ByteOrigin origin) => origin.Kind == ByteKind.Unknown && Call.From(origin.Producer.Operation)?.Arguments.Any(argument =>
        argument.Value.TextConstant() is { } name && TextExtensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase))) == true;
}
