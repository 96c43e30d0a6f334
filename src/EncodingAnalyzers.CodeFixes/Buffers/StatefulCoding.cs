namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Replaces a call on an <c>Encoding</c> with one on a Decoder or Encoder that lives as long as the stream, through a small helper method.</summary>
internal sealed class StatefulCoding(Repair repair, Coding coding, Piece piece)
{
    private readonly Inquiry inquiry = repair.Site.Inquiry;
    private readonly SyntaxNode place = coding.Operation.Syntax;
    private readonly string kind = coding.Decodes ? "Decoder" : "Encoder";
    private readonly string helper = coding.Decodes ? "DecodePiece" : "EncodePiece";

    private bool TakesSpan => coding.Input.Type is not IArrayTypeSymbol;

    public bool Apply()
    {
        if (
            coding.Operation.Type.IsString() != coding.Decodes
            || !coding.ReturnsResult
            || !coding.Encoding.IsPure()
            || coding.Call.Instance is null
            || coding.Input.Type is IPointerTypeSymbol
        )
        {
            return false;
        }

        if (
            coding.Call.Arguments.Any(argument => argument.Syntax is ArgumentSyntax { NameColon: not null })
            || Arguments() is not { } arguments
        )
        {
            return false;
        }

        var isLocal =
            piece.Loop is { } loop
            && coding.Operation.IsWithin(loop)
            && coding.Operation.EnclosingFunction() == loop.EnclosingFunction();
        var name = isLocal
            ? repair.FreshName(kind.ToLowerInvariant(), place)
            : place.FreshMemberName(FieldPrefix() + kind.ToLowerInvariant());
        var isLast = IsLastPiece();
        repair.Replace(place, $"{helper}({name}, {arguments}, flush: {isLast ?? "false"})");

        var flush = isLast is null ? FlushStatements($"{helper}({name}, {Nothing()}, flush: true)", isLocal) : [];
        return (isLocal ? KeepInLocal(name, flush) : KeepInField(name, flush)) && AddHelper();
    }

    /// <summary>The bytes, and for an array their offset and count. A buffer that was decoded whole gets the count that it was missing.</summary>
    private string? Arguments()
    {
        var input = coding.Input.Syntax;
        if (coding.Decodes && IgnoredCountRule.Find(inquiry, coding) is not null)
        {
            return TakesSpan || IgnoredCountFix.CountInScope(inquiry, coding.Operation, piece.Read) is not { } count
                ? null
                : $"{input}, {coding.Start?.Syntax.ToString() ?? "0"}, {count}";
        }

        if (TakesSpan)
            return coding.Call.Arguments.Length == 1 ? input.ToString() : null;
        if (coding is { Start: { } start, Length: { } length })
            return $"{input}, {start.Syntax}, {length.Syntax}";
        return
            coding.Input.IsSimple()
            && inquiry
                .BytesOf(coding)
                .All(origin => origin.Part is not null || origin.Producer.Operation is not IInvocationOperation)
            ? $"{input}, 0, {input}.Length"
            : null;
    }

    private string Nothing() =>
        TakesSpan
            ? "default"
            : $"{repair.Type("System.Array", place)}.Empty<{(coding.Decodes ? "byte" : "char")}>(), 0, 0";

    /// <summary>A condition under which this piece is the last, where the code gets to see that: the end of a WebSocket message, or a read of nothing.</summary>
    private string? IsLastPiece()
    {
        var count = coding.Length ?? Slice.From(coding.Input.WithoutConversions())?.Length;
        if (
            IgnoredCountFix.CountInScope(inquiry, coding.Operation, piece.Read) is { } result
            && piece.Read.Subject()?.Type.Inherits(Types.WebSocket) == true
        )
        {
            return result.Replace(".Count", ".EndOfMessage");
        }

        var seesEnd =
            count?.Variable() is not null
            && !Pieces.IsGivenToWriteOverride(piece.Read)
            && !inquiry.UnitExcludes(count, new(0, 0))
            && !IsAssignedInCondition(count);
        return seesEnd ? $"{count!.Syntax} == 0" : null;
    }

    private bool IsAssignedInCondition(IOperation count) =>
        piece.Loop is IWhileLoopOperation { ConditionIsTop: true } or IForLoopOperation
        && Reachability.ConditionOf(piece.Loop).Mentions(count.Variable());

    /// <summary>The statement that uses the text, repeated for what the flush gives. Empty when there is no single such statement.</summary>
    private List<string> FlushStatements(string flushed, bool isLocal)
    {
        var value = coding.Operation;
        if (
            value.Parent?.Parent is IVariableDeclaratorOperation { Symbol: var local }
            && inquiry.Program.AccessesAround(value).Reads(local) is [var read]
        )
        {
            value = read;
        }

        var statement = value
            .Ancestors()
            .FirstOrDefault(parent => parent.Syntax is StatementSyntax or ArrowExpressionClauseSyntax);
        var used = statement is IReturnOperation { Kind: OperationKind.YieldReturn }
            ? statement
            : value
                .Ancestors()
                .TakeWhile(parent => parent != statement)
                .LastOrDefault(parent => parent is not IExpressionStatementOperation);
        var isRepeatable =
            statement
                is IExpressionStatementOperation
                    or IReturnOperation { Kind: OperationKind.YieldReturn }
                    or IBlockOperation
            && used is not IReturnOperation { Kind: OperationKind.Return };
        if (
            !isRepeatable
            || used is null
            || used.Descendants().Any(part => !part.IsWithin(value) && !IsVisibleAtEnd(part, isLocal))
        )
        {
            return [];
        }

        string Repeat(string text) =>
            used.Syntax.ToString()
                .Remove(value.Syntax.SpanStart - used.Syntax.SpanStart, value.Syntax.Span.Length)
                .Insert(value.Syntax.SpanStart - used.Syntax.SpanStart, text)
                .TrimEnd(';') + ";";
        if (Placement.Of(value) is { Before: null or "", After: null or "" } joined && joined.Whole == used)
            return [Repeat(flushed)];

        var rest = repair.FreshName("rest", place);
        return [$"var {rest} = {flushed};", $"if ({rest}.Length > 0) {Repeat(rest)}"];
    }

    private bool IsVisibleAtEnd(IOperation part, bool isLocal) =>
        part switch
        {
            ILocalReferenceOperation { Local: var local } => isLocal
                && local.Locations.All(location => !piece.Loop!.Syntax.Span.Contains(location.SourceSpan)),
            _ => isLocal || part is not (IParameterReferenceOperation or IAwaitOperation),
        };

    private bool KeepInLocal(string name, List<string> flush)
    {
        var loop = (StatementSyntax)piece.Loop!.Syntax;
        if (loop.Parent is not (BlockSyntax or GlobalStatementSyntax))
            return false;
        repair.InsertStatementBefore(loop, $"var {name} = {coding.Encoding.AsOperand()}.Get{kind}();");

        var isEndless =
            piece.Loop is not IForEachLoopOperation
            && Reachability.ConditionOf(piece.Loop) is null or { ConstantValue.HasValue: true }
            && !piece.Loop.Descendants().Any(part => part is IBranchOperation { BranchKind: BranchKind.Break });
        if (flush.Count > 0 && !isEndless)
            repair.InsertStatementAfter(loop, string.Join(loop.Separator(), flush));
        return true;
    }

    /// <summary>The stream must belong to the instance, or one decoder would mix the bytes of several.</summary>
    private bool KeepInField(string name, List<string> flush)
    {
        var isOwnStream =
            Pieces.IsGivenToWriteOverride(piece.Read)
            || piece.Read.Subject() is IMemberReferenceOperation { Instance: IInstanceReferenceOperation };
        if (
            !isOwnStream
            || coding.Operation.EnclosingSymbol()
                is not { IsStatic: false, ContainingType: { IsReferenceType: true } type }
        )
        {
            return false;
        }

        if (
            !type.IsSameAs(piece.Read.EnclosingSymbol()?.ContainingType)
            || (
                Pieces.IsGivenToWriteOverride(piece.Read)
                    ? OtherDecodings(type).Any()
                    : coding.Length is not null && coding.Start.IntegerConstant() is null
            )
        )
        {
            return false;
        }

        var (declaration, creation) = (
            $"private readonly {repair.Type($"System.Text.{kind}", place)} {name}",
            $"{coding.Encoding.AsOperand()}.Get{kind}()"
        );
        if (!coding.Encoding.DescendantsAndSelf().Any(part => part is IInstanceReferenceOperation))
            return repair.AddField(place, $"{declaration} = {creation};") && FlushOnDispose(type, flush);

        // An encoding that is a member is known only at the end of each constructor.
        var bodies = type
            .InstanceConstructors.Select(constructor =>
                constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as ConstructorDeclarationSyntax
            )
            .ToList();
        if (
            coding.Encoding.Variable() is not (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null })
            || bodies.Any(body => body?.Body is not { Statements.Count: > 0 })
        )
        {
            return false;
        }

        foreach (var body in bodies)
            repair.InsertStatementAfter(body!.Body!.Statements.Last(), $"{name} = {creation};");
        return repair.AddField(place, $"{declaration};") && FlushOnDispose(type, flush);
    }

    /// <summary>Two overrides of Write would each get a decoder of their own.</summary>
    private IEnumerable<Call> OtherDecodings(INamedTypeSymbol type) =>
        inquiry
            .Program.CallsNamed(coding.Call.Name, type, inquiry.Cancellation)
            .Where(call =>
                call.Operation.Syntax != place
                && Coding.From(call.Operation) is { } other
                && PieceDecodedAloneRule.Find(inquiry, other) is not null
            );

    private bool FlushOnDispose(INamedTypeSymbol type, List<string> flush)
    {
        if (flush.Count == 0 || !type.IsStream())
            return true;
        if (
            type.GetMembers("Dispose").FirstOrDefault()?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is not MethodDeclarationSyntax dispose
        )
        {
            return repair.AddMember(
                place,
                [
                    "protected override void Dispose(bool disposing)",
                    "{",
                    "    if (disposing)",
                    "    {",
                    .. flush.Select(line => $"        {line}"),
                    "    }",
                    "",
                    "    base.Dispose(disposing);",
                    "}",
                ]
            );
        }

        if (dispose is not { Body.Statements: [var first, ..], ParameterList.Parameters: [var disposing] })
            return false;
        repair.InsertStatementBefore(
            first,
            flush is [var only]
                ? $"if ({disposing.Identifier}) {only}"
                : $"if ({disposing.Identifier}) {{ {string.Join(" ", flush)} }}"
        );
        return true;
    }

    private string FieldPrefix() =>
        coding
            .Operation.EnclosingSymbol()
            ?.ContainingType?.GetMembers()
            .Any(member => member is IFieldSymbol { Name: ['_', ..] }) == true
            ? "_"
            : "";

    private bool AddHelper()
    {
        var (input, output, inputs, outputs) = coding.Decodes
            ? ("byte", "char", "bytes", "chars")
            : ("char", "byte", "chars", "bytes");
        var (count, get) = coding.Decodes ? ("GetCharCount", "GetChars") : ("GetByteCount", "GetBytes");
        var existing = inquiry.Program.ModelOf(place.SyntaxTree).LookupSymbols(place.SpanStart, name: helper);
        if (existing.OfType<IMethodSymbol>().Any(method => method.Parameters.Length == (TakesSpan ? 3 : 5)))
            return true;

        var (coder, given) = (kind.ToLowerInvariant(), TakesSpan ? inputs : $"{inputs}, index, count");
        var parameters = TakesSpan
            ? $"{repair.Type("System.ReadOnlySpan", place)}<{input}> {inputs}"
            : $"{input}[] {inputs}, int index, int count";
        var convert = $"{coder}.{get}({given}, {outputs}, {(TakesSpan ? "" : "0, ")}flush)";
        return repair.AddMember(
            place,
            [
                $"private static {(coding.Decodes ? "string" : "byte[]")} {helper}({repair.Type($"System.Text.{kind}", place)} {coder}, {parameters}, bool flush)",
                "{",
                $"    var {outputs} = new {output}[{coder}.{count}({given}, flush)];",
                .. coding.Decodes
                    ? [$"    return new string(chars, 0, {convert});"]
                    : new[] { $"    {convert};", "    return bytes;" },
                "}",
            ]
        );
    }
}
