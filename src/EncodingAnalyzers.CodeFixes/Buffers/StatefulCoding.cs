namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>
/// Replaces a call on an <c>Encoding</c> with one on a Decoder or Encoder that lives as long as the stream, through a
/// small helper method.
/// </summary>
internal sealed class StatefulCoding(Repair repair, Coding coding, Piece piece)
{
    private readonly Inquiry inquiry = repair.Site.Inquiry;
    private readonly SyntaxNode place = coding.Operation.Syntax;
    private readonly string kind = coding.Decodes ? "Decoder" : "Encoder";
    private readonly string helperName = coding.Decodes ? "DecodePiece" : "EncodePiece";

    private bool TakesSpan => coding.Input.Type is not IArrayTypeSymbol;

    public bool Apply()
    {
        if (!IsPlainCall() || EmptyPieces.MayBeMistaken(inquiry, coding.Operation) || Arguments() is not { } arguments)
            return false;

        var helper = new HelperMethod(helperName, coding.Decodes ? DecodingHelper() : EncodingHelper()).NameAt(
            repair,
            place
        );
        repair.Supersede(coding.Operation);
        repair.Drop(coding.Length);

        var isLocal = IsInLoopOfPieces();
        var name = isLocal
            ? repair.FreshName(kind.ToLowerInvariant(), place)
            : place.FreshMemberName(FieldPrefix() + kind.ToLowerInvariant());
        var isLast = IsLastPiece();
        repair.Replace(place, $"{helper}({name}, {arguments}, flush: {isLast ?? "false"})");

        var finalFlush = new FinalFlush(repair, coding, piece, isLocal);
        var flush = isLast is null ? finalFlush.Statements($"{helper}({name}, {Nothing()}, flush: true)") : [];
        var home = new CoderHome(repair, coding, piece, kind);
        return isLocal ? home.KeepInLocal(name, flush) : home.KeepInField(name, flush);
    }

    private bool IsPlainCall()
    {
        if (coding.Operation.Type.IsString() != coding.Decodes || !coding.ReturnsResult)
            return false;
        if (!coding.Encoding.IsPure() || coding.Call.Instance is null)
            return false;
        if (coding.Input.Type is IPointerTypeSymbol)
            return false;
        return !coding.Call.Arguments.Any(argument => argument.Syntax is ArgumentSyntax { NameColon: not null });
    }

    private bool IsInLoopOfPieces() =>
        piece.Loop is { } loop
        && coding.Operation.IsWithin(loop)
        && coding.Operation.EnclosingFunction() == loop.EnclosingFunction();

    /// <summary>
    /// The bytes, and for an array their offset and count. A buffer that was decoded whole gets the count that it was
    /// missing.
    /// </summary>
    private string? Arguments()
    {
        var input = coding.Input.Syntax;
        if (coding.Decodes && IgnoredCountRule.Find(inquiry, coding) is not null)
        {
            if (TakesSpan || IgnoredCountFix.CountInScope(inquiry, coding.Operation, piece.Read) is not { } count)
                return null;
            return $"{input}, {coding.Start?.Syntax.ToString() ?? "0"}, {count}";
        }

        if (TakesSpan)
            return coding.Call.Arguments.Length == 1 ? input.ToString() : null;
        if (coding is { Start: { } start, Length: { } length })
            return $"{input}, {start.Syntax}, {length.Syntax}";
        if (!coding.Input.IsSimple())
            return null;

        var origins = inquiry.BytesOf(coding);
        if (origins.Any(origin => origin.Part is null && origin.Producer.Operation is IInvocationOperation))
            return null;
        return $"{input}, 0, {input}.Length";
    }

    private string Nothing()
    {
        var unit = coding.Decodes ? "byte" : "char";
        return TakesSpan ? "default" : $"{repair.Type("System.Array", place)}.Empty<{unit}>(), 0, 0";
    }

    /// <summary>
    /// A condition under which this piece is the last, where the code gets to see that: the end of a WebSocket message,
    /// or a read of nothing.
    /// </summary>
    private string? IsLastPiece()
    {
        var result = IgnoredCountFix.CountInScope(inquiry, coding.Operation, piece.Read);
        if (result is not null && piece.Read.Subject()?.Type.Inherits(Types.WebSocket) == true)
            return result.Replace(".Count", ".EndOfMessage");

        var count = coding.Length ?? Slice.From(coding.Input.WithoutConversions())?.Length;
        if (count?.Variable() is null || Pieces.IsGivenToWriteOverride(piece.Read))
            return null;
        if (inquiry.UnitExcludes(count, new(0, 0)) || IsAssignedInCondition(count))
            return null;
        return $"{count.Syntax} == 0";
    }

    private bool IsAssignedInCondition(IOperation count) =>
        piece.Loop is IWhileLoopOperation { ConditionIsTop: true } or IForLoopOperation
        && Reachability.ConditionOf(piece.Loop).Mentions(count.Variable());

    private string FieldPrefix()
    {
        var members = coding.Operation.EnclosingSymbol()?.ContainingType?.GetMembers();
        return members?.Any(member => member is IFieldSymbol { Name: ['_', ..] }) == true ? "_" : "";
    }

    private string[] DecodingHelper()
    {
        var input = TakesSpan ? "bytes" : "bytes, index, count";
        var output = TakesSpan ? "chars" : "chars, 0";
        return
        [
            $"private static string {helperName}({HelperParameters("byte")})",
            "{",
            $"    var chars = new char[decoder.GetCharCount({input}, flush)];",
            $"    return new string(chars, 0, decoder.GetChars({input}, {output}, flush));",
            "}",
        ];
    }

    private string[] EncodingHelper()
    {
        var input = TakesSpan ? "chars" : "chars, index, count";
        var output = TakesSpan ? "bytes" : "bytes, 0";
        return
        [
            $"private static byte[] {helperName}({HelperParameters("char")})",
            "{",
            $"    var bytes = new byte[encoder.GetByteCount({input}, flush)];",
            $"    encoder.GetBytes({input}, {output}, flush);",
            "    return bytes;",
            "}",
        ];
    }

    private string HelperParameters(string unit)
    {
        var input = TakesSpan
            ? $"{repair.Type("System.ReadOnlySpan", place)}<{unit}> {unit}s"
            : $"{unit}[] {unit}s, int index, int count";
        return $"{repair.Type($"System.Text.{kind}", place)} {kind.ToLowerInvariant()}, {input}, bool flush";
    }
}
