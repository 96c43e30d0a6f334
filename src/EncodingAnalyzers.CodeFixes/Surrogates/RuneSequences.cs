using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Makes a text that <c>foreach</c> or LINQ walks a sequence of Runes, and adapts what follows.</summary>
internal static class RuneSequences
{
    public static bool Rewrite(RuneRewrite rewrite, IOperation text)
    {
        var repair = rewrite.Repair;
        if (Call.From(text) is { Name: "ToCharArray", Arguments.Length: 0 } && text.MemberName() is { } name)
        {
            repair.Replace(name, rewrite.Api.EnumerateAt(repair, name, onString: true));
            if (text.Parent is IVariableInitializerOperation)
            {
                repair.ImportExtensions("System.Linq.Enumerable", name);
                repair.InsertAfter(text.Syntax, ".ToArray()");
            }

            return Adapt(rewrite, text);
        }

        // Only the enumerator of a string can be given to LINQ.
        var isLooped = text.WithConversions().Parent is IForEachLoopOperation;
        if (
            text is IConditionalAccessInstanceOperation
            && text.Type.IsString()
            && text.Parent?.Parent?.Parent?.MemberName() is { } first
        )
        {
            repair.InsertBefore(first, $"{rewrite.Api.EnumerateAt(repair, first, onString: true)}().");
            return Adapt(rewrite, text);
        }

        if (!text.Type.IsString() && !(isLooped && (text.Type.IsSpan() || text.Type is IArrayTypeSymbol)))
            return false;
        repair.AppendMember(text.Syntax, Enumeration(rewrite, text));
        return Adapt(rewrite, text);
    }

    /// <summary>The member that walks a string, span or array by Rune.</summary>
    public static string Enumeration(RuneRewrite rewrite, IOperation text)
    {
        if (text.Type is IArrayTypeSymbol)
            rewrite.Repair.ImportExtensions("System.MemoryExtensions", text.Syntax);
        return $"{(text.Type is IArrayTypeSymbol ? "AsSpan()." : "")}{rewrite.Api.EnumerateAt(rewrite.Repair, text.Syntax, text.Type.IsString())}()";
    }

    private static bool Adapt(RuneRewrite rewrite, IOperation sequence)
    {
        var use = new Use(new(sequence.WithConversions()));
        switch (use.Consumer)
        {
            case ITranslatedQueryOperation query:
                return Adapt(rewrite, query);
            case IForEachLoopOperation
            {
                LoopControlVariable: IVariableDeclaratorOperation unit,
                Syntax: ForEachStatementSyntax syntax
            } loop when unit.Symbol.Type.IsChar():
                if (!syntax.Type.IsVar)
                    rewrite.Repair.Replace(syntax.Type, rewrite.TypeAt(syntax));
                return rewrite.Retype(unit.Symbol, loop, null, unit)
                    && !CharCounts.AreKeptIn(rewrite.Inquiry, loop, null);
            case IVariableInitializerOperation
            {
                Parent: IVariableDeclaratorOperation
                {
                    Syntax.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration
                } local
            }:
                var accesses = rewrite.Inquiry.Program.AccessesAround(local);
                if (!declaration.Type.IsVar)
                    rewrite.Repair.Replace(declaration.Type, "var");
                rewrite.Buffers.Add(local.Symbol);
                return accesses.Writes(local.Symbol).Count == 1
                    && accesses.Reads(local.Symbol).All(read => Adapt(rewrite, read));
            case IPropertyReferenceOperation { Property.Name: "Length" or "Count" } count:
                return IsIndexed(rewrite, sequence) || !CharCounts.IsUsedAsLength(rewrite.Inquiry, count);
            case var element when element.AsElementAccess()?.Sequence == sequence && element!.Type.IsChar():
                if (Write.To(element) is not { } store)
                    return IsIndexed(rewrite, sequence) && rewrite.Becomes(element);
                if (store.Assigned is not null)
                    rewrite.Expect(store.Assigned);
                return store.Assigned is not null;
            case IObjectCreationOperation { Type.SpecialType: SpecialType.System_String, Arguments.Length: 1 } creation:
                Concatenate(rewrite.Repair, creation, sequence);
                return true;
            default:
                return use.Call is { } call
                    && (
                        call.Is(Types.String, "Concat", "Join")
                        || IsReorderedWhole(call)
                        || (use.IsSubject && AdaptLinq(rewrite, call))
                    );
        }
    }

    private static bool IsReorderedWhole(Call call) =>
        call is { Name: "Reverse" or "Sort" or "Shuffle", Method.ReturnsVoid: true }
        && call.Arguments.All(argument => argument.Value.Type.IsText());

    /// <summary>Whether the buffer is indexed, with no other text's length in the member that its indices could come from.</summary>
    private static bool IsIndexed(RuneRewrite rewrite, IOperation buffer) =>
        buffer.Root().Descendants().ToList() is var code
        && code.Any(part => rewrite.IsRuneBuffer(part.AsElementAccess()?.Sequence))
        && !code.Any(part =>
            part.AsLengthOf() is { } measured && measured.Type.IsText() && !rewrite.IsRuneBuffer(measured)
        );

    private static bool AdaptLinq(RuneRewrite rewrite, Call call)
    {
        if (!call.Method.ContainingType.Is(Types.Enumerable) || call.Arguments.Length > 2)
            return false;
        var function = call.Argument(1).AsDelegateTarget();
        if (call.Arguments.Length == 2 && !AdaptFunction(rewrite, function))
            return false;

        return call.Name switch
        {
            "Where"
            or "TakeWhile"
            or "SkipWhile"
            or "Reverse"
            or "Distinct"
            or "ToArray"
            or "ToList"
            or "OrderBy"
            or "OrderByDescending"
            or "Order"
            or "OrderDescending"
            or "ToHashSet"
            or "Shuffle" => Adapt(rewrite, call.Operation),
            "Select" => !GivesRune(rewrite, function!) || Adapt(rewrite, call.Operation),
            "All" or "Any" => true,
            "Count" or "LongCount" or "Sum" => !CharCounts.IsUsedAsLength(rewrite.Inquiry, call.Operation),
            _ => false,
        };
    }

    private static bool AdaptFunction(RuneRewrite rewrite, IOperation? function) =>
        function switch
        {
            IAnonymousFunctionOperation { Symbol.Parameters: [var unit] } lambda => rewrite.Retype(
                unit,
                lambda,
                (lambda.Syntax as ParenthesizedLambdaExpressionSyntax)?.ParameterList.Parameters[0].Type
            ),
            IMethodReferenceOperation group => RuneCalls.AdaptMethodGroup(rewrite, group),
            _ => false,
        };

    private static bool GivesRune(RuneRewrite rewrite, IOperation function) =>
        function is IMethodReferenceOperation group
            ? rewrite.Helpers.GivesRune(group.Method)
            : new FunctionBody(function).Results.Any(rewrite.IsRune);

    /// <summary>Turns <c>new string(runes.ToArray())</c> into <c>string.Concat(runes)</c>.</summary>
    private static void Concatenate(Repair repair, IOperation creation, IOperation runes)
    {
        repair.Replace(
            creation.Syntax.SyntaxTree,
            TextSpan.FromBounds(creation.Syntax.SpanStart, creation.ArgumentList()!.SpanStart),
            "string.Concat"
        );
        if (
            runes.Member()?.Name == "ToArray"
            && runes.Syntax
                is InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax access,
                    ArgumentList.Arguments.Count: 0
                }
        )
        {
            repair.Replace(
                access.SyntaxTree,
                TextSpan.FromBounds(access.Expression.Span.End, runes.Syntax.Span.End),
                ""
            );
        }
    }
}
