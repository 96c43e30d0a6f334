namespace EncodingAnalyzers.CodeFixes.Editing;

/// <summary>Edits the value of a string literal in place, keeping the way that the rest of it is spelled.</summary>
internal sealed class StringLiteral
{
    private readonly SyntaxToken token;
    private readonly bool hasEscapes;

    // Where each char of the value starts in the token, and where the last one ends.
    private readonly List<int> offsets = [];

    private StringLiteral(SyntaxToken token)
    {
        this.token = token;
        var source = token.Text;
        var quotes = token.IsKind(SyntaxKind.SingleLineRawStringLiteralToken)
            ? source.TakeWhile(unit => unit == '"').Count()
            : 1;
        hasEscapes = source[0] == '"' && quotes == 1;
        for (var at = source.IndexOf('"') + quotes; at < source.Length - quotes; at += LengthAt(source, at, quotes))
        {
            offsets.Add(at);
            if (hasEscapes && IsPairEscape(source, at))
                offsets.Add(at + LengthAt(source, at, quotes));
        }

        offsets.Add(source.Length - quotes);
    }

    /// <summary>Null unless the constant is spelled as one literal on one line, here or where it is declared.</summary>
    public static StringLiteral? From(IOperation constant)
    {
        var declared = constant.Variable()?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var syntax = (declared as VariableDeclaratorSyntax)?.Initializer?.Value ?? constant.Syntax;
        if (syntax is not LiteralExpressionSyntax { Token: { ContainsDiagnostics: false } token })
            return null;
        if (token.Kind() is not (SyntaxKind.StringLiteralToken or SyntaxKind.SingleLineRawStringLiteralToken))
            return null;

        var literal = new StringLiteral(token);
        return literal.offsets.Count == token.ValueText.Length + 1 ? literal : null;
    }

    /// <summary>How a part of the value is spelled in the source.</summary>
    public string Source(int start, int end) => token.Text.Substring(offsets[start], offsets[end] - offsets[start]);

    /// <summary>How new text, which has no quotes, is spelled in this kind of literal.</summary>
    public string Spell(string text) => hasEscapes ? text.Replace(@"\", @"\\") : text;

    /// <summary>Withholds the repair if code of another kind reads the literal too, and needs it as it is.</summary>
    public void ServesOnly(Repair repair, Func<Use, bool> isSuited)
    {
        if (!IsOnlyUsed(repair.Site.Solution, isSuited))
            repair.Withhold();
    }

    public bool IsOnlyUsed(SolutionIndex solution, Func<Use, bool> isSuited)
    {
        if (solution.OperationOf(token.Parent!) is not { } literal)
            return false;

        var uses = ForwardTrace.From(solution.About(literal), new(literal));
        return uses.All(use => isSuited(use) || use.Consumer is IParameterInitializerOperation or INameOfOperation);
    }

    public void Replace(Repair repair, int start, int end, string source) =>
        repair.Replace(token.SyntaxTree!, token.SpanStart + offsets[start], token.SpanStart + offsets[end], source);

    /// <summary>Whether one escape stands for two chars of the value.</summary>
    private static bool IsPairEscape(string source, int at) =>
        source[at] == '\\' && source[at + 1] == 'U' && source.Substring(at + 2, 4) != "0000";

    private int LengthAt(string source, int at, int quotes)
    {
        if (!hasEscapes)
            return source[at] == '"' && quotes == 1 ? 2 : 1;
        if (source[at] != '\\')
            return 1;

        return source[at + 1] switch
        {
            'u' => 6,
            'U' => 10,
            'x' => 2 + source.Substring(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
            _ => 2,
        };
    }
}
