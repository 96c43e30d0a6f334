namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>Edits to calls and other expressions that several fixes make.</summary>
internal static class Expressions
{
    public static SyntaxNode WithParentheses(this SyntaxNode expression)
    {
        while (expression.Parent is ParenthesizedExpressionSyntax outer)
            expression = outer;
        return expression;
    }

    /// <summary>Whether a member access can follow the expression without parentheses.</summary>
    public static bool IsPrimary(this SyntaxNode expression) =>
        expression
            is NameSyntax
                or MemberAccessExpressionSyntax
                or MemberBindingExpressionSyntax
                or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax
                or LiteralExpressionSyntax
                or ParenthesizedExpressionSyntax
                or InterpolatedStringExpressionSyntax
                or ObjectCreationExpressionSyntax
                or ThisExpressionSyntax
                or PostfixUnaryExpressionSyntax;

    /// <summary>The expression's text, in parentheses unless it can stand as an operand as it is.</summary>
    public static string AsOperand(this IOperation operation) =>
        operation.Syntax.IsPrimary() ? operation.Syntax.ToString() : $"({operation.Syntax})";

    /// <summary>Puts an expression of low precedence, such as a conditional, in the place of another.</summary>
    public static void ReplaceLoosely(this Repair repair, SyntaxNode expression, string text) =>
        repair.Replace(expression, expression.StandsAlone() ? text : $"({text})");

    /// <summary>Whether no operator binds to the expression from outside.</summary>
    public static bool StandsAlone(this SyntaxNode expression) =>
        expression.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Right == expression,
            ParenthesizedExpressionSyntax or LambdaExpressionSyntax => true,
            ExpressionSyntax or InterpolationSyntax => false,
            _ => true,
        };

    public static ArgumentListSyntax? ArgumentList(this IOperation call) =>
        call.Syntax switch
        {
            InvocationExpressionSyntax invocation => invocation.ArgumentList,
            BaseObjectCreationExpressionSyntax creation => creation.ArgumentList,
            ConstructorInitializerSyntax initializer => initializer.ArgumentList,
            PrimaryConstructorBaseTypeSyntax baseCall => baseCall.ArgumentList,
            _ => null,
        };

    /// <summary>The name of the method in a call or method group, or of the member in an access.</summary>
    public static SimpleNameSyntax? MemberName(this IOperation operation) =>
        ((operation.Syntax as InvocationExpressionSyntax)?.Expression ?? operation.Syntax) switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax binding => binding.Name,
            var other => other as SimpleNameSyntax,
        };

    /// <summary>
    /// Makes a call go to a static method with the same arguments. The old receiver is dropped, unless it is the first
    /// argument of an extension method.
    /// </summary>
    public static bool RedirectCall(this Repair repair, Call call, string target)
    {
        if (call.Operation.Syntax is not InvocationExpressionSyntax invocation)
            return false;
        if (invocation.Expression is MemberBindingExpressionSyntax || call.Instance?.IsPure() == false)
            return false;
        if (call.Arguments.Where((argument, position) => argument.Parameter?.Ordinal != position).Any())
            return false;

        repair.Supersede(call.Operation);
        repair.Drop(call.Instance);
        var list = invocation.ArgumentList;
        foreach (var argument in list.Arguments.Where(argument => argument.NameColon is not null))
            repair.Remove(argument.SyntaxTree, argument.SpanStart, argument.Expression.SpanStart);

        var passesReceiver = call.Method.IsExtensionMethod && call.Arguments is [{ IsImplicit: true }, ..];
        if (!passesReceiver || invocation.Expression is not MemberAccessExpressionSyntax access)
        {
            repair.Replace(invocation.Expression, target);
            repair.RemoveIfOnlyReadHere(call.Instance);
            return true;
        }

        if (invocation.Parent is ConditionalAccessExpressionSyntax)
            return false;

        repair.InsertBefore(invocation, $"{target}(");
        var separator = list.Arguments.Count > 0 ? ", " : "";
        repair.Replace(access.SyntaxTree, access.Expression.Span.End, list.OpenParenToken.Span.End, separator);
        return true;
    }

    /// <summary>Leaves of an expression only one of its parts. A call that goes counts as superseded.</summary>
    public static bool Unwrap(this Repair repair, SyntaxNode outer, SyntaxNode inner)
    {
        if (outer is InvocationExpressionSyntax call)
            repair.Supersede(call.Expression.GetLastToken().Parent!);

        var wrapped = inner.WithParentheses();
        var kept = outer.Span.Contains(wrapped.Span) ? wrapped : inner;
        repair.Remove(outer.SyntaxTree, outer.SpanStart, kept.SpanStart);
        repair.Remove(outer.SyntaxTree, kept.Span.End, outer.Span.End);
        return kept.IsPrimary() || outer.StandsAlone();
    }

    /// <summary>Removes the declaration of a local whose only read an edit takes away.</summary>
    public static void RemoveIfOnlyReadHere(this Repair repair, IOperation? read)
    {
        if (read.WithoutConversions() is not ILocalReferenceOperation { Local: var local } reference)
            return;
        var accesses = repair.Site.Inquiry.Program.AccessesAround(reference);
        if (accesses.Reads(local).Count != 1)
            return;
        if (accesses.Writes(local) is not [{ Assigned: { } value } write] || !value.IsPure())
            return;
        if (write.Target.Syntax.Parent is not VariableDeclarationSyntax { Variables.Count: 1 } declaration)
            return;

        if (declaration.Parent is not LocalDeclarationStatementSyntax statement)
            return;

        repair.Drop(value);
        repair.RemoveStatement(statement);
    }
}
