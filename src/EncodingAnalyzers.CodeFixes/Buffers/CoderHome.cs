namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Declares a Decoder or Encoder where it outlives the pieces, and flushes it where they end.</summary>
internal sealed class CoderHome(Repair repair, Coding coding, Piece piece, string kind)
{
    private readonly Inquiry inquiry = repair.Site.Inquiry;
    private readonly SyntaxNode place = coding.Operation.Syntax;

    private string Creation => $"{coding.Encoding.AsOperand()}.Get{kind}()";

    public bool KeepInLocal(string name, List<string> flush)
    {
        var loop = (StatementSyntax)piece.Loop!.Syntax;
        if (loop.Parent is not (BlockSyntax or GlobalStatementSyntax))
            return false;

        if (!piece.Loop.ReadsOneStream(repair, piece.Read))
            return false;

        repair.Move(coding.Encoding, loop);
        repair.InsertStatementBefore(loop, $"var {name} = {Creation};");
        if (flush.Count > 0 && !IsEndless(piece.Loop))
            repair.InsertStatementAfter(loop, string.Join(loop.Separator(), flush));
        return true;
    }

    public bool KeepInField(string name, List<string> flush)
    {
        if (OwnerOfStream() is not { } type)
            return false;

        // The encoding is worked out once for the object, outside the member that it stood in.
        repair.Move(coding.Encoding, place.FirstAncestorOrSelf<TypeDeclarationSyntax>()!);
        var declaration = $"private readonly {repair.Type($"System.Text.{kind}", place)} {name}";
        if (!coding.Encoding.DescendantsAndSelf().Any(part => part is IInstanceReferenceOperation))
            return repair.AddField(place, $"{declaration} = {Creation};") && FlushOnDispose(type, flush);

        return AssignInConstructors(type, name)
            && repair.AddField(place, $"{declaration};")
            && FlushOnDispose(type, flush);
    }

    private static bool IsEndless(ILoopOperation loop) =>
        loop is not IForEachLoopOperation
        && Reachability.ConditionOf(loop) is null or { ConstantValue.HasValue: true }
        && !loop.Descendants().Any(part => part is IBranchOperation { BranchKind: BranchKind.Break });

    /// <summary>The stream must belong to the instance, or one decoder would mix the bytes of several.</summary>
    private INamedTypeSymbol? OwnerOfStream()
    {
        var isWritten = Pieces.IsGivenToWriteOverride(piece.Read);
        var isMember = piece.Read.Subject() is IMemberReferenceOperation { Instance: IInstanceReferenceOperation };
        if (!isWritten && !isMember)
            return null;
        if (coding.Operation.EnclosingSymbol() is not { IsStatic: false, ContainingType: { } type })
            return null;
        if (!type.IsReferenceType || !type.IsSameAs(piece.Read.EnclosingSymbol()?.ContainingType))
            return null;

        if (isWritten)
            return HasOtherDecodings(type) ? null : type;
        if (!Steadiness.IsFixedMember(repair, piece.Read.Subject().Variable()!) || IsReadElsewhere())
            return null;
        var hasMovingStart = coding.Length is not null && coding.Start.IntegerConstant() is null;
        return hasMovingStart ? null : type;
    }

    /// <summary>Another read or a seek takes bytes that the decoder is waiting for.</summary>
    private bool IsReadElsewhere()
    {
        var uses = repair.Site.Solution.ReferencesTo(piece.Read.Subject().Variable()!).Select(use => use.Parent);
        return uses.Any(use => use?.Syntax != piece.Read.Syntax && use.MovesStream());
    }

    /// <summary>Two overrides of Write would each get a decoder of their own.</summary>
    private bool HasOtherDecodings(INamedTypeSymbol type)
    {
        var calls = inquiry.Program.CallsNamed(coding.Call.Name, type, inquiry.Cancellation);
        return calls.Any(call =>
            call.Operation.Syntax != place
            && Coding.From(call.Operation) is { } other
            && PieceDecodedAloneRule.Find(inquiry, other) is not null
        );
    }

    /// <summary>An encoding that is a member is known as soon as a constructor has assigned it.</summary>
    private bool AssignInConstructors(INamedTypeSymbol type, string name)
    {
        var encoding = coding.Encoding.Variable();
        if (encoding is not (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }))
            return false;

        foreach (var constructor in type.InstanceConstructors)
        {
            if (DeclarationOf(constructor) is not ConstructorDeclarationSyntax { Body: { } body } declaration)
                return false;
            if (declaration.Initializer.IsKind(SyntaxKind.ThisConstructorInitializer))
                continue;
            if (repair.Site.Solution.OperationOf(body) is not IBlockOperation code)
                return false;
            if (inquiry.Program.AccessesAround(code).Writes(encoding) is not [{ Store.Parent: { } statement }])
                return false;
            if (statement.Parent != code)
                return false;

            repair.InsertStatementAfter((StatementSyntax)statement.Syntax, $"{name} = {Creation};");
        }

        return true;
    }

    private bool FlushOnDispose(INamedTypeSymbol type, List<string> flush)
    {
        if (flush.Count == 0 || !type.IsStream())
            return true;
        if (DeclarationOf(type.GetMembers("Dispose").FirstOrDefault()) is not MethodDeclarationSyntax dispose)
            return repair.AddMember(place, DisposeOverride(flush));
        if (dispose is not { Body.Statements: [var first, ..], ParameterList.Parameters: [var disposing] })
            return false;

        var body = flush is [var only] ? only : $"{{ {string.Join(" ", flush)} }}";
        repair.InsertStatementBefore(first, $"if ({disposing.Identifier}) {body}");
        return true;
    }

    private static string[] DisposeOverride(List<string> flush) =>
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
        ];

    private static SyntaxNode? DeclarationOf(ISymbol? member) =>
        member?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
}
