using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: is this text a field of a binary format, which defines its encoding and its width?</summary>
internal static class BinaryFormats
{
    private const int SignsInType = 3;

    /// <summary>
    /// Whether the member packs numbers into bytes or takes them out, or its type often does.
    /// It is judged by its text, which saves binding.
    /// </summary>
    public static bool IsInBinaryFormat(this Inquiry inquiry, IOperation place)
    {
        if (inquiry.SignsIn(place.Root().Syntax) > 0)
            return true;

        return place.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type
            && inquiry.SignsIn(type) == SignsInType;
    }

    private static int SignsIn(this Inquiry inquiry, SyntaxNode code) =>
        inquiry.Program.Remember(nameof(IsInBinaryFormat), code, () => CountSigns(code));

    private static int CountSigns(SyntaxNode code) => code.DescendantNodes().Where(IsSign).Take(SignsInType).Count();

    private static bool IsSign(SyntaxNode code) =>
        (SyntaxKind)code.RawKind switch
        {
            SyntaxKind.InvocationExpression => MovesNumber(((InvocationExpressionSyntax)code).Expression),
            SyntaxKind.LeftShiftExpression or SyntaxKind.RightShiftExpression => ShiftsByBytes(
                (BinaryExpressionSyntax)code
            ),
            SyntaxKind.BracketedArgumentList => IsHexIndex(code),
            _ => false,
        };

    private static bool ShiftsByBytes(BinaryExpressionSyntax shift) =>
        shift.Right is LiteralExpressionSyntax bits && Markers.WholeByteShifts.Contains(bits.Token.Text);

    private static bool IsHexIndex(SyntaxNode brackets)
    {
        var index = brackets.GetFirstToken().GetNextToken();
        return index.Text.StartsWith(Markers.HexLiteralPrefix, StringComparison.OrdinalIgnoreCase);
    }

    private static bool MovesNumber(ExpressionSyntax callee)
    {
        var access = callee as MemberAccessExpressionSyntax;
        var method = (access?.Name ?? callee as SimpleNameSyntax)?.Identifier.ValueText ?? "";
        if (Words.ByteOrder.IsIn(method))
            return true;
        if (!Words.IntegerType.IsIn(method))
            return false;

        var owner = access?.Expression.GetLastToken().ValueText;
        return owner == Types.BitConverter.Name || Words.Transfer.IsIn(method);
    }
}
