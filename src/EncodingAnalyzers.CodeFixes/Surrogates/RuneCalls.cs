namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Adapts the call that took a char and now gets a Rune.</summary>
internal static class RuneCalls
{
    private static readonly string[] AsciiOnlyQuestions = ["IsBetween", "IsHexDigit"];

    /// <summary>Null when the use is not a call that has a counterpart for Rune.</summary>
    public static bool? Adapt(RuneRewrite rewrite, IOperation rune, Use use)
    {
        if (use.Call is not { } call)
            return null;
        if (use.Parameter is not { } parameter)
            return AdaptReceiver(rewrite, rune, call);
        if (call.Method.IsInSource())
        {
            return RuneUses.Narrow(rewrite, rune)
                || (parameter.Type.IsChar() && rewrite.Helpers.Call(call.Operation, parameter));
        }

        if (CharMethods.Table.Find(call.Method) is { } kind)
            return AdaptQuestion(rewrite, rune, call, kind);
        if (parameter.Type.SpecialType == SpecialType.System_Object)
            return FormatsObjects(call) ? true : null;

        return AdaptConversion(rewrite, rune, call)
            ?? AdaptTextArgument(rewrite.Repair, rune, call, parameter)
            ?? AdaptCollection(rewrite, rune, call, use);
    }

    private static bool? AdaptReceiver(RuneRewrite rewrite, IOperation rune, Call call)
    {
        if (call is not { Name: "ToString", Arguments.Length: 0 })
            return null;
        return call.Operation.ReceivingCall() is not { } taker
            || AdaptOneCharText(rewrite, rune, call.Operation, taker);
    }

    private static bool FormatsObjects(Call call) =>
        TextProducers.Table.Find(call.Method) == TextKind.Derived || call.Name is "Write" or "WriteLine";

    /// <summary>A call that made a Rune, a string or a number of the char gives way to a member of the Rune.</summary>
    private static bool? AdaptConversion(RuneRewrite rewrite, IOperation rune, Call call)
    {
        var type = call.Method.ContainingType;
        switch (call.Name)
        {
            case ".ctor" when type.Is(rewrite.Api.TypeName):
                break;
            case ".ctor" when type.IsString() && call.Argument(1).IntegerConstant() == 1:
            case "ToString" when call.Method.IsStatic:
                rewrite.Repair.AppendMember(rune.Syntax, "ToString()");
                break;
            case "ToInt32" when rewrite.NumbersAreCodePoints && LoneUnits.IsCodePointNotation(call.Operation):
                rewrite.Repair.AppendMember(rune.Syntax, "Value");
                break;
            default:
                return null;
        }

        if (call.IsConstructor)
            rewrite.Repair.Drop(call.Argument(1));
        return rewrite.Repair.Unwrap(call.Operation.Syntax, rune.Syntax);
    }

    /// <summary>A call that writes or seeks the char goes to its overload for text.</summary>
    private static bool? AdaptTextArgument(Repair repair, IOperation rune, Call call, IParameterSymbol parameter)
    {
        var type = call.Method.ContainingType;
        switch (call.Name)
        {
            // The string overload would write a length first.
            case "Write" when type.Inherits(Types.BinaryWriter):
                repair.AppendMember(rune.Syntax, "ToString().ToCharArray()");
                return true;

            // From .NET 6 the builder formats an interpolated value straight into itself, with no string in between.
            case "Append" when type.IsStringBuilder() && CanInterpolate(repair.Site, rune, call):
                repair.Wrap(rune.Syntax, "$\"{", "}\"");
                return true;
            case "Append" or "Insert" when type.IsStringBuilder() && parameter.Ordinal == call.Arguments.Length - 1:
            case "Write" or "WriteLine" or "WriteAsync" or "WriteLineAsync" when WritesText(type):
            case "Contains" when type.IsString():
                repair.AppendMember(rune.Syntax, "ToString()");
                return true;
            case "IndexOf" when type.IsString() && call.Arguments.Length == 1 && IsCompared(call.Operation):
                var comparison = repair.Type("System.StringComparison", rune.Syntax);
                repair.AppendMember(rune.Syntax, $"ToString(), {comparison}.Ordinal");
                return true;
            default:
                return null;
        }
    }

    /// <summary>Adapts a call that adds the char to a collection, or asks whether it is in a set or a range.</summary>
    private static bool? AdaptCollection(RuneRewrite rewrite, IOperation rune, Call call, Use use)
    {
        var type = call.Method.ContainingType;
        switch (call.Name)
        {
            case "Add" or "Contains" when type.Is(Types.HashSet) && RuneSets.Retype(rewrite, call.Instance):
                return true;
            case "Add" when type.Is(Types.List) && call.Operation.MemberName() is { } name:
                rewrite.Repair.Supersede(name);
                rewrite.Repair.Replace(name, "AddRange");
                rewrite.Repair.AppendMember(rune.Syntax, "ToString()");
                return true;
            case "Contains" or "ContainsKey" or "TryGetValue" when !use.IsSubject:
            case var question when AsciiOnlyQuestions.Contains(question) && use.Parameter!.Ordinal == 0:
                return AskOnlyForBmp(rewrite, rune, call);
            default:
                return null;
        }
    }

    private static bool WritesText(ITypeSymbol type) => type.Inherits(Types.TextWriter) || type.Is(Types.Console);

    private static bool IsCompared(IOperation value) => value.Parent is IBinaryOperation test && test.IsComparison();

    private static bool CanInterpolate(FixSite site, IOperation rune, Call append)
    {
        if (append.Arguments.Length != 1 || !AppendsWithoutAllocating(site))
            return false;
        return rune.Syntax.IsPrimary() && !HasQuotesOrLines(rune.Syntax);
    }

    /// <summary>
    /// Adapts <c>new[] { c }</c> or <c>c.ToString()</c> as an argument. A count of UTF-8 bytes needs no string at all.
    /// </summary>
    public static bool AdaptOneCharText(RuneRewrite rewrite, IOperation rune, IOperation text, Call taker)
    {
        var isCounted =
            taker is { Name: "GetByteCount", Arguments.Length: 1, Instance: { } encoding }
            && encoding.IsPure()
            && rewrite.Inquiry.EncodingOf(new(encoding)).IsAlways(EncodingKind.Utf8);
        if (!isCounted && text.Type.IsString())
            return true;

        if (isCounted)
            rewrite.Repair.Drop(taker.Instance);

        rewrite.Repair.Supersede(text);
        rewrite.Repair.AppendMember(rune.Syntax, isCounted ? "Utf8SequenceLength" : "ToString()");
        return taker.Arguments.Length == 1
            && taker.Method.ContainingType.IsEncoding()
            && rewrite.Repair.Unwrap(isCounted ? taker.Operation.Syntax : text.Syntax, rune.Syntax);
    }

    /// <summary>The Rune counterpart of a method group such as <c>char.IsLetter</c>.</summary>
    public static bool AdaptMethodGroup(RuneRewrite rewrite, IMethodReferenceOperation group)
    {
        if (group.Method.IsInSource())
            return group.Method.Parameters is [var unit] && rewrite.Helpers.Call(group, unit);
        if (group.Instance is not null)
            return false;
        if (CharMethods.Table.Find(group.Method) is null or CharMethod.AsciiOnly or CharMethod.KnowsPairs)
            return false;

        var target = $"{rewrite.TypeAt(group.Syntax)}.{group.Method.Name}";
        var name = rewrite.Repair.FreshName("rune", group.Syntax);
        rewrite.Repair.Replace(
            group.Syntax,
            NeedsCulture(group.Method) ? $"{name} => {target}({name}, {CurrentCulture(rewrite, group.Syntax)})" : target
        );
        return true;
    }

    private static bool AdaptQuestion(RuneRewrite rewrite, IOperation rune, Call call, CharMethod kind)
    {
        if (kind == CharMethod.KnowsPairs)
            return false;
        if (kind == CharMethod.AsciiOnly)
            return AskOnlyForBmp(rewrite, rune, call);

        var repair = rewrite.Repair;
        var at = call.Operation.Syntax;
        if (NeedsCulture(call.Method))
        {
            var culture = call.Instance is null ? CurrentCulture(rewrite, at) : CultureOf(call.Instance);
            if (culture is null)
                return false;
            repair.InsertAfter(call.Operation.ArgumentList()!.Arguments[0], $", {culture}");
        }

        return repair.RedirectCall(call, $"{rewrite.TypeAt(at)}.{call.Name}")
            && (kind != CharMethod.MapsCase || rewrite.Becomes(call.Operation));
    }

    /// <summary>A set of chars, or a test for ASCII, says no to every supplementary character.</summary>
    private static bool AskOnlyForBmp(RuneRewrite rewrite, IOperation rune, Call call)
    {
        if (rune.Variable() is null || call.Operation.Syntax.Parent is ConditionalAccessExpressionSyntax)
            return false;
        if (RuneUses.Narrow(rewrite, rune))
            return true;

        var syntax = call.Operation.Syntax;
        var isOperand =
            syntax.Parent is ExpressionSyntax and not (ParenthesizedExpressionSyntax or LambdaExpressionSyntax)
            && !syntax.Parent.IsKind(SyntaxKind.LogicalAndExpression);
        rewrite.Repair.Wrap(rune.Syntax, "(char)", ".Value");
        var guard = $"{rune.Syntax}.IsBmp && ";
        rewrite.Repair.Wrap(syntax, isOperand ? $"({guard}" : guard, isOperand ? ")" : "");
        return true;
    }

    /// <summary>The culture in <c>culture.TextInfo</c>.</summary>
    private static string? CultureOf(IOperation textInfo) =>
        textInfo.Member()?.Name == "TextInfo"
            ? (textInfo as IPropertyReferenceOperation)?.Instance?.Syntax.ToString()
            : null;

    private static bool NeedsCulture(IMethodSymbol method) =>
        method is { Name: "ToUpper" or "ToLower", Parameters.Length: 1 };

    private static string CurrentCulture(RuneRewrite rewrite, SyntaxNode at) =>
        $"{rewrite.Repair.Type("System.Globalization.CultureInfo", at)}.CurrentCulture";

    public static bool AppendsWithoutAllocating(FixSite site) =>
        site.Language >= LanguageVersion.CSharp10
        && site.Compilation.PublicType("System.Text.StringBuilder+AppendInterpolatedStringHandler") is not null;

    private static bool HasQuotesOrLines(SyntaxNode expression) =>
        expression.ToString().IndexOfAny(['"', '\n', ':', '/']) >= 0;
}
