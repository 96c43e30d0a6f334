using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Flow;

/// <summary>String, char and UTF-8 literals, and the constant parts of interpolated strings.</summary>
internal static class Literals
{
    public static string? ValueOf(IOperation literal) => literal is IUtf8StringOperation bytes ? bytes.Value : literal.Syntax is LiteralExpressionSyntax or InterpolatedStringTextSyntax ? literal.TextConstant() : null;

    public static bool HasNonAscii(IOperation literal)
    {
        foreach (var unit in (literal.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Boolean ? null : ValueOf(literal)) ?? "")
        {
            if (unit >= 0x80) return true;
        }

        return false;
    }
}
