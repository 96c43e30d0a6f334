namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Adapts the operator, statement or variable that took a char and now gets a Rune.</summary>
internal static class RuneUses
{
    public static bool Adapt(RuneRewrite rewrite, IOperation rune)
    {
        var numbers = rune.Ancestors().TakeWhile(parent => parent is IConversionOperation && parent.Type.IsNumber());
        if (numbers.LastOrDefault() is { } number)
            return AdaptNumber(rewrite, rune, number);

        var outer = rune.WithConversions();
        var isConverted = outer != rune;
        if (isConverted && outer.Type.Is(rewrite.Api.TypeName))
            return rewrite.Repair.Unwrap(outer.Syntax, rune.Syntax);
        if (isConverted && !outer.IsImplicit)
            return Narrow(rewrite, rune);

        switch (outer.Parent)
        {
            case IInterpolationOperation { FormatString: null }:
            case IArrayInitializerOperation { Parent.IsImplicit: true } when isConverted:
            case { } joined when joined.IsConcatenation():
                return true;
            case IArrayInitializerOperation { ElementValues.Length: 1, Parent: { } array }
                when array.ReceivingCall() is { } taker:
                return RuneCalls.AdaptOneCharText(rewrite, rune, array, taker);
            case ITupleOperation tuple when IsDeconstructed(tuple):
            case ISimpleAssignmentOperation store when rewrite.IsRuneBuffer(store.Target.AsElementAccess()?.Sequence):
                return true;
        }

        if (!isConverted && AdaptUnconverted(rewrite, rune) is { } isAdapted)
            return isAdapted;
        return RuneCalls.Adapt(rewrite, rune, new(new(outer))) ?? Narrow(rewrite, rune);
    }

    /// <summary>Null unless the char, as a char, is tested, chosen, stored or returned.</summary>
    private static bool? AdaptUnconverted(RuneRewrite rewrite, IOperation rune)
    {
        switch (rune.Parent)
        {
            case IBinaryOperation comparison when comparison.IsComparison():
            case IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation when TestsOnlyValue(rune.Parent):
                rewrite.Repair.AppendMember(rune.Syntax, "Value");
                return true;
            case IConditionalOperation choice:
                rewrite.Expect(choice.WhenTrue);
                rewrite.Expect(choice.WhenFalse!);
                return rewrite.Becomes(choice);
            case ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice }:
                foreach (var arm in choice.Arms)
                    rewrite.Expect(arm.Value);
                return rewrite.Becomes(choice);
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator }:
                return RetypeLocal(rewrite, declarator.Symbol, rune);
            case ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment:
                return assignment.Target switch
                {
                    ILocalReferenceOperation target => RetypeLocal(rewrite, target.Local, rune),
                    IParameterReferenceOperation target => rewrite.Helpers.IsRetyped(target.Parameter),
                    _ => Narrow(rewrite, rune) || Store(rewrite, assignment),
                };
            case IReturnOperation { Kind: OperationKind.Return } when rewrite.Helpers.Returns(rune):
                return true;
            default:
                return null;
        }
    }

    private static bool IsDeconstructed(ITupleOperation tuple)
    {
        var taker = tuple.Parent is IConversionOperation conversion ? conversion.Parent : tuple.Parent;
        return taker is IDeconstructionAssignmentOperation;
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

    private static bool AdaptNumber(RuneRewrite rewrite, IOperation rune, IOperation number)
    {
        if (!MayBeCodePoint(rewrite, rune, number))
            return false;

        var repair = rewrite.Repair;
        var taker = (number.Parent as IArgumentOperation)?.Parent;
        if (taker is IInvocationOperation { TargetMethod.Name: "ConvertFromUtf32" })
        {
            repair.Unwrap(taker.Syntax, rune.Syntax);
            repair.AppendMember(rune.Syntax, "ToString()");
            return true;
        }

        if (number.Syntax is CastExpressionSyntax cast && number.Type!.SpecialType == SpecialType.System_Int32)
            repair.Remove(cast.SyntaxTree, cast.SpanStart, cast.Expression.SpanStart);
        repair.AppendMember(rune.Syntax, "Value");
        return true;
    }

    /// <summary>
    /// Comparing a code point is sound. Other arithmetic, such as a four-digit escape or a table index, was written for
    /// 16 bits.
    /// </summary>
    private static bool MayBeCodePoint(RuneRewrite rewrite, IOperation rune, IOperation number)
    {
        var isWide = number.Type!.SpecialType >= SpecialType.System_Int32;
        if (isWide && number.Parent is IBinaryOperation comparison && comparison.IsComparison())
            return true;
        if (IsBmp(rewrite, rune) || IsRangeTest(number))
            return true;
        if (!rewrite.NumbersAreCodePoints || !isWide)
            return false;
        return ForwardTrace.From(rewrite.Inquiry, new(number)).All(use => TakesCodePoint(rewrite, use));
    }

    private static bool TakesCodePoint(RuneRewrite rewrite, Use use)
    {
        if (use.Gap != Gap.None)
            return false;
        if (LoneUnits.IsCodePointNotation(use.Operation))
            return true;
        if (use.Call?.Name is "ContainsKey" or "TryGetValue" or "ConvertFromUtf32")
            return true;
        if (use.Consumer is IBinaryOperation or IIsPatternOperation && use.Consumer.Type.IsBoolean())
            return true;
        return IsBmp(rewrite, use.Operation.WithoutConversions());
    }

    /// <summary>As in <c>(uint)(c - 'a') &lt; 26</c>.</summary>
    private static bool IsRangeTest(IOperation number) =>
        number.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } offset
        && offset.WithConversions() is { Parent: IBinaryOperation test, Type.SpecialType: >= SpecialType.System_Int32 }
        && test.IsComparison();

    private static bool RetypeLocal(RuneRewrite rewrite, ILocalSymbol local, IOperation inside)
    {
        if (!local.Type.IsChar() || local.DeclaringSyntaxReferences is not [var reference])
            return false;
        if (reference.GetSyntax().Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
            return false;
        return rewrite.Retype(local, inside, declaration.Type);
    }

    /// <summary>A Rune stored into a char buffer takes one or two places.</summary>
    private static bool Store(RuneRewrite rewrite, ISimpleAssignmentOperation assignment)
    {
        if (assignment.Target.AsElementAccess() is not var (buffer, index) || !buffer.IsPure())
            return false;

        var isArray = buffer.Type is IArrayTypeSymbol;
        if (!isArray && !buffer.Type.IsSpan())
            return false;

        var cursor = index is IIncrementOrDecrementOperation { Kind: OperationKind.Increment, IsPostfix: true } step
            ? step.Target
            : null;

        // Only a case mapping of the walk's own character is sure to be as long as what it replaces.
        var isInPlace =
            rewrite.Walks.Any(walk => index.Variable().IsSameAs(walk.Index))
            && CharMethods.Table.Find(assignment.Value.Member()) == CharMethod.MapsCase;
        if (cursor is null && !isInPlace)
            return false;
        if (!IsAsLongAsText(rewrite, buffer))
            return false;

        var repair = rewrite.Repair;
        var syntax = (AssignmentExpressionSyntax)assignment.Syntax;
        if (isArray)
            repair.ImportExtensions("System.MemoryExtensions", syntax);

        var advance = cursor is null ? "" : $"{cursor.Syntax} += ";
        var destination = $"{buffer.Syntax}.{(isArray ? "AsSpan" : "Slice")}({(cursor ?? index).Syntax})";
        repair.Replace(syntax.SyntaxTree, syntax.SpanStart, syntax.Right.SpanStart, advance);
        repair.AppendMember(syntax.Right, $"EncodeToUtf16({destination})");
        return !assignment.Target.Descendants().Any(rewrite.IsRune);
    }

    /// <summary>A buffer of another size has room for one more char where a Rune needs two.</summary>
    private static bool IsAsLongAsText(RuneRewrite rewrite, IOperation buffer)
    {
        var inquiry = rewrite.Inquiry;
        var made = inquiry.Definition(buffer);
        var code = made.DescendantsAndSelf()
            .Select(inquiry.Definition)
            .SelectMany(part => part.DescendantsAndSelf())
            .ToList();
        return !code.Any(part => part.Uses(Apis.AnyMin))
            && rewrite.Walks.Any(walk => code.Any(part => inquiry.AreSame(part, CharWalks.Source(walk))));
    }

    private static bool TestsOnlyValue(IOperation test) => !Patterns(test).Any(DeclaresOrTestsType);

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
