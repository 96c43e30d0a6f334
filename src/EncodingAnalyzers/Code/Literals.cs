using Microsoft.CodeAnalysis.CSharp;

namespace EncodingAnalyzers.Code;

/// <summary>String, char and UTF-8 literals, and the constant parts of interpolated strings.</summary>
internal static class Literals
{
    public static string? ValueOf(IOperation literal) =>
        (SyntaxKind)literal.Syntax.RawKind switch
        {
            SyntaxKind.StringLiteralExpression
            or SyntaxKind.CharacterLiteralExpression
            or SyntaxKind.InterpolatedStringText => literal.ConstantValue.Value?.ToString(),
            SyntaxKind.Utf8StringLiteralExpression => (literal as IUtf8StringOperation)?.Value,
            _ => null,
        };

    public static bool HasCharBetween(this string text, char first, char last)
    {
        foreach (var unit in text)
        {
            if (unit >= first && unit <= last)
                return true;
        }

        return false;
    }
}
