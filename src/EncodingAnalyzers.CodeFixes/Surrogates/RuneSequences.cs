namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Makes a text that <c>foreach</c> or LINQ walks a sequence of Runes, and adapts what follows.</summary>
internal static class RuneSequences
{
    /// <summary>The LINQ methods whose result has elements of the type that they were given.</summary>
    private static readonly string[] ElementKeepers =
    [
        "Where",
        "TakeWhile",
        "SkipWhile",
        "Reverse",
        "Distinct",
        "ToArray",
        "ToList",
        "OrderBy",
        "OrderByDescending",
        "Order",
        "OrderDescending",
        "ToHashSet",
        "Shuffle",
    ];

    public static bool Rewrite(RuneRewrite rewrite, IOperation text)
    {
        var repair = rewrite.Repair;
        if (Call.From(text) is { Name: "ToCharArray", Arguments.Length: 0 } && text.MemberName() is { } name)
        {
            repair.Supersede(name);
            repair.Replace(name, rewrite.Api.EnumerateAt(repair, name, onString: true));
            if (text.Parent is IVariableInitializerOperation)
            {
                repair.ImportExtensions("System.Linq.Enumerable", name);
                repair.InsertAfter(text.Syntax, ".ToArray()");
            }

            return Adapt(rewrite, text);
        }

        var isAfterNullTest = text is IConditionalAccessInstanceOperation && text.Type.IsString();
        if (isAfterNullTest && text.Parent?.Parent?.Parent?.MemberName() is { } first)
        {
            repair.InsertBefore(first, $"{rewrite.Api.EnumerateAt(repair, first, onString: true)}().");
            return Adapt(rewrite, text);
        }

        // Only the enumerator of a string can be given to LINQ.
        var isLooped = text.WithConversions().Parent is IForEachLoopOperation;
        var isBuffer = text.Type.IsSpan() || text.Type is IArrayTypeSymbol;
        if (!text.Type.IsString() && !(isLooped && isBuffer))
            return false;
        if (text.ReceivingCall() is not null && rewrite.Api.IsMemberOfString && rewrite.Inquiry.MayBeNull(text))
            repair.Wrap(text.Syntax, $"{RunesOf(repair, text.Syntax).NameAt(repair, text.Syntax)}(", ")");
        else
            repair.AppendMember(text.Syntax, Enumeration(rewrite, text));
        return Adapt(rewrite, text);
    }

    /// <summary>LINQ refuses null with an ArgumentNullException, which a member of the string would not throw.</summary>
    private static HelperMethod RunesOf(Repair repair, SyntaxNode at) =>
        new(
            "RunesOf",
            $"private static {repair.Type("System.Text.StringRuneEnumerator", at)} RunesOf(string source)",
            "{",
            $"    return source?.EnumerateRunes() ?? throw new {repair.Type("System.ArgumentNullException", at)}(nameof(source));",
            "}"
        );

    /// <summary>The member that walks a string, span or array by Rune.</summary>
    public static string Enumeration(RuneRewrite rewrite, IOperation text)
    {
        var isArray = text.Type is IArrayTypeSymbol;
        if (isArray)
            rewrite.Repair.ImportExtensions("System.MemoryExtensions", text.Syntax);

        var method = rewrite.Api.EnumerateAt(rewrite.Repair, text.Syntax, text.Type.IsString());
        return isArray ? $"AsSpan().{method}()" : $"{method}()";
    }

    private static bool Adapt(RuneRewrite rewrite, IOperation sequence)
    {
        var use = new Use(new(sequence.WithConversions()));
        switch (use.Consumer)
        {
            case ITranslatedQueryOperation query:
                return Adapt(rewrite, query);
            case IForEachLoopOperation loop:
                return AdaptLoop(rewrite, loop);
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local }:
                return AdaptLocal(rewrite, local);
            case IPropertyReferenceOperation { Property.Name: "Length" or "Count" } count:
                return IsIndexed(rewrite, sequence) || !CharCounts.IsUsedAsLength(rewrite.Inquiry, count);
            case { } element when element.AsElementAccess()?.Sequence == sequence && element.Type.IsChar():
                return AdaptElement(rewrite, sequence, element);
            case IObjectCreationOperation { Type.SpecialType: SpecialType.System_String, Arguments.Length: 1 } creation:
                Concatenate(rewrite.Repair, creation, sequence);
                return true;
            default:
                return AdaptCall(rewrite, use);
        }
    }

    private static bool AdaptLoop(RuneRewrite rewrite, IForEachLoopOperation loop)
    {
        if (loop.LoopControlVariable is not IVariableDeclaratorOperation unit || !unit.Symbol.Type.IsChar())
            return false;
        if (loop.Syntax is not ForEachStatementSyntax syntax)
            return false;

        if (!syntax.Type.IsVar)
            rewrite.Repair.Replace(syntax.Type, rewrite.TypeAt(syntax));
        return rewrite.Retype(unit.Symbol, loop, null, unit) && !CharCounts.AreKeptIn(rewrite.Inquiry, loop, null);
    }

    private static bool AdaptLocal(RuneRewrite rewrite, IVariableDeclaratorOperation local)
    {
        if (local.Syntax.Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
            return false;

        if (!declaration.Type.IsVar)
            rewrite.Repair.Replace(declaration.Type, "var");
        rewrite.Buffers.Add(local.Symbol);

        var accesses = rewrite.Inquiry.Program.AccessesAround(local);
        return accesses.Writes(local.Symbol).Count == 1
            && accesses.Reads(local.Symbol).All(read => Adapt(rewrite, read));
    }

    private static bool AdaptElement(RuneRewrite rewrite, IOperation sequence, IOperation element)
    {
        if (Write.To(element) is not { } store)
            return IsIndexed(rewrite, sequence) && rewrite.Becomes(element);
        if (store.Assigned is null)
            return false;

        rewrite.Expect(store.Assigned);
        return true;
    }

    private static bool AdaptCall(RuneRewrite rewrite, Use use)
    {
        if (use.Call is not { } call)
            return false;
        if (call.Is(Types.String, "Concat", "Join") || IsReorderedWhole(call))
            return true;
        return use.IsSubject && AdaptLinq(rewrite, call);
    }

    private static bool IsReorderedWhole(Call call) =>
        call is { Name: "Reverse" or "Sort" or "Shuffle", Method.ReturnsVoid: true }
        && call.Arguments.All(argument => argument.Value.Type.IsText());

    /// <summary>
    /// Whether the buffer is indexed, with no other text's length in the member that its indices could come from.
    /// </summary>
    private static bool IsIndexed(RuneRewrite rewrite, IOperation buffer)
    {
        var code = buffer.Root().Descendants().ToList();
        if (!code.Any(part => rewrite.IsRuneBuffer(part.AsElementAccess()?.Sequence)))
            return false;

        var measured = code.Select(part => part.AsLengthOf()).OfType<IOperation>();
        return !measured.Any(other => other.Type.IsText() && !rewrite.IsRuneBuffer(other));
    }

    private static bool AdaptLinq(RuneRewrite rewrite, Call call)
    {
        if (!call.Method.ContainingType.Is(Types.Enumerable) || call.Arguments.Length > 2)
            return false;
        var function = call.Argument(1).AsDelegateTarget();
        if (call.Arguments.Length == 2 && !AdaptFunction(rewrite, function))
            return false;

        return call.Name switch
        {
            var name when ElementKeepers.Contains(name) => Adapt(rewrite, call.Operation),
            "Select" => !GivesRune(rewrite, function!) || Adapt(rewrite, call.Operation),
            "All" or "Any" => true,
            "Count" or "LongCount" or "Sum" => !CharCounts.IsUsedAsLength(rewrite.Inquiry, call.Operation),
            _ => false,
        };
    }

    private static bool AdaptFunction(RuneRewrite rewrite, IOperation? function)
    {
        if (function is IMethodReferenceOperation group)
            return RuneCalls.AdaptMethodGroup(rewrite, group);
        if (function is not IAnonymousFunctionOperation { Symbol.Parameters: [var unit] } lambda)
            return false;

        var type = (lambda.Syntax as ParenthesizedLambdaExpressionSyntax)?.ParameterList.Parameters[0].Type;
        return rewrite.Retype(unit, lambda, type);
    }

    private static bool GivesRune(RuneRewrite rewrite, IOperation function) =>
        function is IMethodReferenceOperation group
            ? rewrite.Helpers.GivesRune(group.Method)
            : new FunctionBody(function).Results.Any(rewrite.IsRune);

    /// <summary>Turns <c>new string(runes.ToArray())</c> into <c>string.Concat(runes)</c>.</summary>
    private static void Concatenate(Repair repair, IOperation creation, IOperation runes)
    {
        var tree = creation.Syntax.SyntaxTree;
        repair.Replace(tree, creation.Syntax.SpanStart, creation.ArgumentList()!.SpanStart, "string.Concat");
        if (runes.Member()?.Name != "ToArray")
            return;
        if (runes.Syntax is not InvocationExpressionSyntax { ArgumentList.Arguments.Count: 0 } call)
            return;

        repair.Supersede(runes);
        if (call.Expression is MemberAccessExpressionSyntax access)
            repair.Remove(tree, access.Expression.Span.End, call.Span.End);
    }
}
