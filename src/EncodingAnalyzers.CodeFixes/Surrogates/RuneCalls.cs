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
        var repair = rewrite.Repair;
        if (use.Parameter is not { } parameter)
        {
            return call is not { Name: "ToString", Arguments.Length: 0 }
                ? null
                : call.Operation.ReceivingCall() is not { } taker
                    || AdaptOneCharText(rewrite, rune, call.Operation, taker);
        }

        if (call.Method.IsInSource())
        {
            return RuneUses.Narrow(rewrite, rune)
                || (parameter.Type.IsChar() && rewrite.Helpers.Call(call.Operation, parameter));
        }

        if (CharMethods.Table.Find(call.Method) is { } kind)
            return AdaptQuestion(rewrite, rune, call, kind);
        if (parameter.Type.SpecialType == SpecialType.System_Object)
        {
            return TextProducers.Table.Find(call.Method) == TextKind.Derived || call.Name is "Write" or "WriteLine"
                ? true
                : null;
        }

        var type = call.Method.ContainingType;
        switch (call.Name)
        {
            case ".ctor" when type.Is(rewrite.Api.TypeName):
                return repair.Unwrap(call.Operation.Syntax, rune.Syntax);
            case ".ctor" when type.IsString() && call.Argument(1).IntegerConstant() == 1:
            case "ToString" when call.Method.IsStatic:
                repair.AppendMember(rune.Syntax, "ToString()");
                return repair.Unwrap(call.Operation.Syntax, rune.Syntax);
            case "ToInt32" when rewrite.NumbersAreCodePoints && LoneUnits.IsCodePointNotation(call.Operation):
                repair.AppendMember(rune.Syntax, "Value");
                return repair.Unwrap(call.Operation.Syntax, rune.Syntax);

            // The string overload would write a length first.
            case "Write" when type.Inherits(Types.BinaryWriter):
                repair.AppendMember(rune.Syntax, "ToString().ToCharArray()");
                return true;
            case "Add" or "Contains" when type.Is(Types.HashSet) && RetypeSet(rewrite, call.Instance):
                return true;

            // From .NET 6 the builder formats an interpolated value straight into itself, with no string in between.
            case "Append"
                when type.IsStringBuilder()
                    && call.Arguments.Length == 1
                    && AppendsWithoutAllocating(repair.Site)
                    && rune.Syntax.IsPrimary()
                    && !HasQuotesOrLines(rune.Syntax):
                repair.Wrap(rune.Syntax, "$\"{", "}\"");
                return true;
            case "Append" or "Insert" when type.IsStringBuilder() && parameter.Ordinal == call.Arguments.Length - 1:
            case "Write"
            or "WriteLine"
            or "WriteAsync"
            or "WriteLineAsync" when type.Inherits(Types.TextWriter) || type.Is(Types.Console):
            case "Contains" when type.IsString():
                repair.AppendMember(rune.Syntax, "ToString()");
                return true;
            case "IndexOf"
                when type.IsString()
                    && call.Arguments.Length == 1
                    && call.Operation.Parent is IBinaryOperation test
                    && test.IsComparison():
                repair.AppendMember(
                    rune.Syntax,
                    $"ToString(), {repair.Type("System.StringComparison", rune.Syntax)}.Ordinal"
                );
                return true;
            case "Add" when type.Is(Types.List) && call.Operation.MemberName() is { } name:
                repair.Replace(name, "AddRange");
                repair.AppendMember(rune.Syntax, "ToString()");
                return true;
            case "Contains" or "ContainsKey" or "TryGetValue" when !use.IsSubject:
            case var question when AsciiOnlyQuestions.Contains(question) && parameter.Ordinal == 0:
                return AskOnlyForBmp(rewrite, rune, call);
            default:
                return null;
        }
    }

    /// <summary>Adapts <c>new[] { c }</c> or <c>c.ToString()</c> as an argument. A count of UTF-8 bytes needs no string at all.</summary>
    public static bool AdaptOneCharText(RuneRewrite rewrite, IOperation rune, IOperation text, Call taker)
    {
        var isCounted =
            taker is { Name: "GetByteCount", Arguments.Length: 1, Instance: { } encoding }
            && encoding.IsPure()
            && rewrite.Inquiry.EncodingOf(new(encoding)).IsAlways(EncodingKind.Utf8);
        if (!isCounted && text.Type.IsString())
            return true;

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
        if (
            group.Instance is not null
            || CharMethods.Table.Find(group.Method) is null or CharMethod.AsciiOnly or CharMethod.KnowsPairs
        )
        {
            return false;
        }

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

        var (repair, at) = (rewrite.Repair, call.Operation.Syntax);
        if (NeedsCulture(call.Method))
        {
            var culture = call.Instance is null
                ? CurrentCulture(rewrite, at)
                : (call.Instance as IPropertyReferenceOperation)?.Instance?.Syntax.ToString();
            if (culture is null || (call.Instance is not null && call.Instance.Member()?.Name != "TextInfo"))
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
        rewrite.Repair.Wrap(syntax, $"{(isOperand ? "(" : "")}{rune.Syntax}.IsBmp && ", isOperand ? ")" : "");
        return true;
    }

    /// <summary>A local set that starts empty and only ever sees the walk's chars can hold Runes instead.</summary>
    private static bool RetypeSet(RuneRewrite rewrite, IOperation? set)
    {
        if (
            set is not ILocalReferenceOperation { Local: var local }
            || rewrite.Inquiry.Definition(set)
                is not IObjectCreationOperation { Arguments.Length: 0, Initializer: null } creation
        )
        {
            return false;
        }

        var uses = rewrite.Inquiry.Program.AccessesAround(set).Reads(local).Select(read => new Use(new(read))).ToList();
        if (
            !uses.All(use =>
                use is { IsSubject: true, Call.Name: "Add" or "Contains" } or { Consumer: IPropertyReferenceOperation }
            )
        )
        {
            return false;
        }

        if (!rewrite.Buffers.Add(local))
            return true;

        foreach (var type in creation.Syntax.Parent!.Parent!.Parent!.DescendantNodes().OfType<TypeArgumentListSyntax>())
            rewrite.Repair.Replace(type.Arguments[0], rewrite.TypeAt(type));
        foreach (var use in uses.Where(use => use.Call is not null))
            rewrite.Expect(use.Call!.Argument(0)!);
        return true;
    }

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
