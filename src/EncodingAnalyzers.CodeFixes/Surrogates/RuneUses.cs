namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Adapts the operator, statement or variable that took a char and now gets a Rune.</summary>
internal static class RuneUses
{
    public static bool Adapt(RuneRewrite rewrite, IOperation rune)
    {
        var outer = rune.WithConversions();
        if (
            rune.Ancestors()
                .TakeWhile(parent => parent is IConversionOperation && parent.Type.IsNumber())
                .LastOrDefault() is
            { } number
        )
        {
            return AdaptNumber(rewrite, rune, number);
        }

        if (outer != rune && outer.Type.Is(rewrite.Api.TypeName))
            return rewrite.Repair.Unwrap(outer.Syntax, rune.Syntax);
        if (outer != rune && !outer.IsImplicit)
            return Narrow(rewrite, rune);

        switch (outer.Parent)
        {
            case IInterpolationOperation { FormatString: null }:
            case IArrayInitializerOperation { Parent.IsImplicit: true } when outer != rune:
            case { } joined when joined.IsConcatenation():
                return true;
            case IArrayInitializerOperation { ElementValues.Length: 1, Parent: { } array }
                when array.ReceivingCall() is { } taker:
                return RuneCalls.AdaptOneCharText(rewrite, rune, array, taker);
            case ITupleOperation { Parent: var swap }
                when swap
                    is IDeconstructionAssignmentOperation
                        or IConversionOperation { Parent: IDeconstructionAssignmentOperation }:
            case ISimpleAssignmentOperation store when rewrite.IsRuneBuffer(store.Target.AsElementAccess()?.Sequence):
                return true;
            case IBinaryOperation comparison when comparison.IsComparison() && outer == rune:
            case IIsPatternOperation
            or ISwitchOperation
            or ISwitchExpressionOperation when outer == rune && !Patterns(outer.Parent).Any(DeclaresOrTestsType):
                rewrite.Repair.AppendMember(rune.Syntax, "Value");
                return true;
            case IConditionalOperation choice when outer == rune:
                rewrite.Expect(choice.WhenTrue);
                rewrite.Expect(choice.WhenFalse!);
                return rewrite.Becomes(choice);
            case ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } when outer == rune:
                foreach (var arm in choice.Arms)
                    rewrite.Expect(arm.Value);
                return rewrite.Becomes(choice);
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } when outer == rune:
                return RetypeLocal(rewrite, declarator.Symbol, rune);
            case ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment when outer == rune:
                return assignment.Target switch
                {
                    ILocalReferenceOperation target => RetypeLocal(rewrite, target.Local, rune),
                    IParameterReferenceOperation target => rewrite.Helpers.IsRetyped(target.Parameter),
                    _ => Narrow(rewrite, rune) || Store(rewrite, assignment),
                };
            case IReturnOperation { Kind: OperationKind.Return } when outer == rune && rewrite.Helpers.Returns(rune):
                return true;
            default:
                return RuneCalls.Adapt(rewrite, rune, new(new(outer))) ?? Narrow(rewrite, rune);
        }
    }

    /// <summary>Behind a guard that lets only BMP characters through, the Rune can be a char again.</summary>
    public static bool Narrow(RuneRewrite rewrite, IOperation rune)
    {
        if (!IsBmp(rewrite, rune))
            return false;
        rewrite.Repair.AppendMember(rune.Syntax, "Value");
        var isReceiver = rune.Syntax.WithParentheses().Parent is MemberAccessExpressionSyntax;
        rewrite.Repair.Wrap(rune.Syntax.WithParentheses(), isReceiver ? "((char)" : "(char)", isReceiver ? ")" : "");
        return true;
    }

    private static bool IsBmp(RuneRewrite rewrite, IOperation rune) =>
        rewrite.Inquiry.UnitExcludes(rune, UnitRange.Supplementary);

    /// <summary>Comparing a code point is sound. Other arithmetic, such as a four-digit escape or a table index, was written for 16 bits.</summary>
    private static bool AdaptNumber(RuneRewrite rewrite, IOperation rune, IOperation number)
    {
        var isCompared =
            number.Parent is IBinaryOperation comparison
            && comparison.IsComparison()
            && number.Type!.SpecialType >= SpecialType.System_Int32;
        if (
            !isCompared
            && !IsBmp(rewrite, rune)
            && !IsRangeTest(number)
            && !(rewrite.NumbersAreCodePoints && ServesAsCodePoint(rewrite, number))
        )
        {
            return false;
        }

        if (
            number.Parent is IArgumentOperation
            {
                Parent: IInvocationOperation { TargetMethod.Name: "ConvertFromUtf32" } text
            }
        )
        {
            rewrite.Repair.Unwrap(text.Syntax, rune.Syntax);
            rewrite.Repair.AppendMember(rune.Syntax, "ToString()");
            return true;
        }

        if (number.Syntax is CastExpressionSyntax cast && number.Type!.SpecialType == SpecialType.System_Int32)
        {
            rewrite.Repair.Replace(
                cast.SyntaxTree,
                Microsoft.CodeAnalysis.Text.TextSpan.FromBounds(cast.SpanStart, cast.Expression.SpanStart),
                ""
            );
        }

        rewrite.Repair.AppendMember(rune.Syntax, "Value");
        return true;
    }

    private static bool ServesAsCodePoint(RuneRewrite rewrite, IOperation number) =>
        number.Type!.SpecialType >= SpecialType.System_Int32
        && ForwardTrace
            .From(rewrite.Inquiry, new(number))
            .All(use =>
                use.Gap == Gap.None
                && (
                    LoneUnits.IsCodePointNotation(use.Operation)
                    || use.Call?.Name is "ContainsKey" or "TryGetValue" or "ConvertFromUtf32"
                    || (use.Consumer is IBinaryOperation or IIsPatternOperation && use.Consumer.Type.IsBoolean())
                    || IsBmp(rewrite, use.Operation.WithoutConversions())
                )
            );

    /// <summary>As in <c>(uint)(c - 'a') &lt; 26</c>.</summary>
    private static bool IsRangeTest(IOperation number) =>
        number.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } offset
        && offset.WithConversions() is { Parent: IBinaryOperation test, Type.SpecialType: >= SpecialType.System_Int32 }
        && test.IsComparison();

    private static bool RetypeLocal(RuneRewrite rewrite, ILocalSymbol local, IOperation inside) =>
        local.Type.IsChar()
        && local.DeclaringSyntaxReferences is [var reference]
        && reference.GetSyntax().Parent is VariableDeclarationSyntax { Variables.Count: 1 } declaration
        && rewrite.Retype(local, inside, declaration.Type);

    /// <summary>A Rune stored into a char buffer takes one or two places.</summary>
    private static bool Store(RuneRewrite rewrite, ISimpleAssignmentOperation assignment)
    {
        if (
            assignment.Target.AsElementAccess() is not var (buffer, index)
            || !buffer.IsPure()
            || !(buffer.Type is IArrayTypeSymbol || buffer.Type.IsSpan())
        )
        {
            return false;
        }

        var cursor = index is IIncrementOrDecrementOperation { Kind: OperationKind.Increment, IsPostfix: true } step
            ? step.Target
            : null;

        // Only a case mapping of the walk's own character is sure to be as long as what it replaces.
        var isInPlace =
            rewrite.Walks.Any(walk => index.Variable().IsSameAs(walk.Index))
            && CharMethods.Table.Find(assignment.Value.Member()) == CharMethod.MapsCase;
        if (cursor is null && !isInPlace)
            return false;

        var (repair, syntax) = (rewrite.Repair, (AssignmentExpressionSyntax)assignment.Syntax);
        if (buffer.Type is IArrayTypeSymbol)
            repair.ImportExtensions("System.MemoryExtensions", syntax);
        repair.Replace(
            syntax.SyntaxTree,
            Microsoft.CodeAnalysis.Text.TextSpan.FromBounds(syntax.SpanStart, syntax.Right.SpanStart),
            cursor is null ? "" : $"{cursor.Syntax} += "
        );
        repair.AppendMember(
            syntax.Right,
            $"EncodeToUtf16({buffer.Syntax}.{(buffer.Type is IArrayTypeSymbol ? "AsSpan" : "Slice")}({(cursor ?? index).Syntax}))"
        );
        return !assignment.Target.Descendants().Any(rewrite.IsRune);
    }

    private static IEnumerable<IOperation> Patterns(IOperation test) =>
        test switch
        {
            IIsPatternOperation match => [match.Pattern],
            ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses),
            _ => ((ISwitchExpressionOperation)test).Arms.Select(arm => arm.Pattern),
        };

    private static bool DeclaresOrTestsType(IOperation pattern) =>
        pattern
            .DescendantsAndSelf()
            .Any(part => part is IDeclarationPatternOperation or ITypePatternOperation or IRecursivePatternOperation);
}
