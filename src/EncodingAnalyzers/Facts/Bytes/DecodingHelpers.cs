using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Finds the decoding that happens inside a helper to which bytes are given.</summary>
internal static class DecodingHelpers
{
    private const int MaxLevels = 3;

    /// <summary>Each decoding that an argument of the call reaches, with that argument and the calls that lead there.</summary>
    public static IEnumerable<(IOperation Argument, Coding Decoding, Frame Frame)> DecodingsInside(this Inquiry inquiry, Call call)
    {
        if (!inquiry.MayDecode(call)) yield break;
        if (inquiry.Program.BodyOf(call.Method, inquiry.Cancellation)?.Block is not { } body) yield break;

        foreach (var argument in call.Arguments.Where(argument => argument.Parameter?.Type.IsBytes() == true))
        {
            foreach (var use in ForwardTrace.FromParameter(inquiry, argument.Parameter!, body, new(call.Operation, call.Method, null)))
            {
                if (Coding.From(use.Consumer) is { Decodes: true } decoding && use.Value.Frame is { } frame) yield return (argument.Value, decoding, frame);
            }
        }
    }

    public static bool MayDecode(this Inquiry inquiry, Call call) => (call.Method.PartialImplementationPart ?? call.Method).DeclaringSyntaxReferences is [var declaration, ..]
        && inquiry.Program.Remember(nameof(DecodingHelpers), "", () => PossibleDecoders(inquiry)).Contains(declaration.GetSyntax(inquiry.Cancellation));

    /// <summary>The methods that take bytes and spell a decoding call, or a call to such a method. Only those are worth binding.</summary>
    private static HashSet<SyntaxNode> PossibleDecoders(Inquiry inquiry)
    {
        var (declarations, searched) = (new HashSet<SyntaxNode>(), new HashSet<string>(StringComparer.Ordinal));
        IEnumerable<string> latest = Coding.DecodingMethods;
        for (var level = 0; level < MaxLevels; level++)
        {
            latest = [.. latest.Where(searched.Add).SelectMany(name => inquiry.Program.Names(name, inquiry.Cancellation)).SelectMany(mention => mention.Ancestors())
                .Where(parent => NameIfItTakesBytes(parent) is not null && declarations.Add(parent)).Select(parent => NameIfItTakesBytes(parent)!)];
        }

        return declarations;
    }

    private static string? NameIfItTakesBytes(SyntaxNode declaration) => declaration switch
    {
        MethodDeclarationSyntax method when TakesBytes(method.ParameterList) => method.Identifier.ValueText,
        LocalFunctionStatementSyntax function when TakesBytes(function.ParameterList) => function.Identifier.ValueText,
        _ => null,
    };

    private static bool TakesBytes(ParameterListSyntax list) =>
        list.Parameters.Any(parameter => parameter.Type?.ToString().IndexOf("byte", StringComparison.OrdinalIgnoreCase) >= 0);
}
