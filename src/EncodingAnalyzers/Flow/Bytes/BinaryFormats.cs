using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Flow;

/// <summary>Answers: are these bytes shown to be a whole file, body or argument, rather than a field whose encoding a binary format defines?</summary>
internal static class BinaryFormats
{
    private static readonly string[] NumberWords = ["int", "uint", "short", "ushort", "long", "ulong", "dword"];

    public static bool ArrivesWhole(this Inquiry inquiry, ByteOrigin origin, IOperation decoding)
    {
        if (origin.Kind is ByteKind.Text or ByteKind.Document) return true;
        if (Slice.From(origin.Part?.Operation)?.Start is not null) return false;

        // A stream or buffer from another file may have been read in part on its way here.
        var producer = origin.Producer.Operation;
        var isDirect = producer.IsInFileOf(decoding) || (origin.Kind is ByteKind.FileContent or ByteKind.HttpContent && producer.Type.Unwrapped().IsBytes());
        return isDirect && !Notation.NamesValue(producer.Variable(), isOnTheWire: true) && !inquiry.ReadsBinaryFormat(decoding);
    }

    /// <summary>Whether the type around a place reads numbers out of bytes. It is judged by its text, which saves binding its members.</summary>
    private static bool ReadsBinaryFormat(this Inquiry inquiry, IOperation place) => place.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type
        && inquiry.Program.Remember(nameof(ReadsBinaryFormat), type, () => type.DescendantNodes().OfType<InvocationExpressionSyntax>().Any(call => ReadsNumber(call.Expression)));

    private static bool ReadsNumber(ExpressionSyntax callee)
    {
        var (owner, name) = callee is MemberAccessExpressionSyntax member ? (member.Expression.GetLastToken().ValueText, member.Name) : ("", callee as SimpleNameSyntax);
        var words = Naming.Words(name?.Identifier.ValueText ?? "");
        return (words.Contains("read") || (owner == "BitConverter" && words.Contains("to")) || (words.Contains("get") && words.Contains("uint"))) && words.Any(NumberWords.Contains);
    }
}
