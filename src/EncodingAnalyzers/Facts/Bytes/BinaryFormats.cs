using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Answers: is this text a field of a binary format, which defines its encoding and its width?</summary>
internal static class BinaryFormats
{
    private const int SignsInType = 3;

    private static readonly string[] Endian = ["endian"];
    private static readonly string[] Transfers = ["read", "write", "put"];
    private static readonly string[] Numbers = ["int", "short", "long", "uint", "ushort", "ulong", "dword"];

    /// <summary>Whether the bytes are shown to be a whole file, body or argument.</summary>
    public static bool ArrivesWhole(this Inquiry inquiry, ByteOrigin origin, IOperation decoding)
    {
        if (origin.Kind is ByteKind.Text or ByteKind.Document) return true;
        if (Slice.From(origin.Part?.Operation)?.Start is not null) return false;

        // A stream or buffer from another file may have been read in part on its way here.
        var producer = origin.Producer.Operation;
        var isDirect = producer.IsInFileOf(decoding) || (origin.Kind is ByteKind.FileContent or ByteKind.HttpContent && producer.Type.Unwrapped().IsBytes());
        return isDirect && !NameHints.NamesValue(producer.Variable(), isOnTheWire: true) && !inquiry.IsInBinaryFormat(decoding);
    }

    /// <summary>Whether the member packs numbers into bytes or takes them out, or its type often does. It is judged by its text, which saves binding.</summary>
    public static bool IsInBinaryFormat(this Inquiry inquiry, IOperation place)
    {
        int SignsIn(SyntaxNode? code) => code is null ? 0 : inquiry.Program.Remember(nameof(IsInBinaryFormat), code, () => code.DescendantNodes().Where(IsSign).Take(SignsInType).Count());

        return SignsIn(place.Root().Syntax) > 0 || SignsIn(place.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>()) == SignsInType;
    }

    private static bool IsSign(SyntaxNode code) => (SyntaxKind)code.RawKind switch
    {
        SyntaxKind.InvocationExpression => MovesNumber(((InvocationExpressionSyntax)code).Expression),
        SyntaxKind.LeftShiftExpression or SyntaxKind.RightShiftExpression => ((BinaryExpressionSyntax)code).Right is LiteralExpressionSyntax { Token.Text: "8" or "16" or "24" },
        SyntaxKind.BracketedArgumentList => code.GetFirstToken().GetNextToken().Text.StartsWith("0x", StringComparison.OrdinalIgnoreCase),
        _ => false,
    };

    private static bool MovesNumber(ExpressionSyntax callee)
    {
        var (owner, name) = callee is MemberAccessExpressionSyntax member ? (member.Expression.GetLastToken().ValueText, member.Name) : ("", callee as SimpleNameSyntax);
        var method = name?.Identifier.ValueText ?? "";
        return Naming.HasWord(method, Endian) || (Naming.HasWord(method, Numbers) && (owner == "BitConverter" || Naming.HasWord(method, Transfers)));
    }
}
