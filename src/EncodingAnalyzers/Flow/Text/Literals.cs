using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Flow;

/// <summary>String, char and UTF-8 literals, and the constant parts of interpolated strings.</summary>
internal static class Literals
{
    public static string? ValueOf(IOperation literal) => literal is IUtf8StringOperation bytes ? bytes.Value : literal.Syntax is LiteralExpressionSyntax or InterpolatedStringTextSyntax ? literal.TextConstant() : null;

    public static bool HasCharBetween(this string text, char first, char last)
    {
        foreach (var unit in text)
        {
            if (unit >= first && unit <= last) return true;
        }

        return false;
    }
}
