using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EncodingAnalyzers.Facts.Bytes;

/// <summary>Finds the decoding that happens inside a helper to which bytes are given.</summary>
internal static class DecodingHelpers
{
    private const int MaxLevels = 3;

    /// <summary>Each decoding that an argument reaches, with that argument and the calls that lead there.</summary>
    public static IEnumerable<(IOperation Argument, Coding Decoding, Frame Frame)> DecodingsInside(
        this Inquiry inquiry,
        Call call
    )
    {
        if (!inquiry.MayDecode(call))
            yield break;
        if (inquiry.Program.BodyOf(call.Method, inquiry.Cancellation)?.Block is not { } body)
            yield break;

        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter is not { } parameter || !parameter.Type.IsBytes())
                continue;

            var entry = new Frame(call.Operation, call.Method, null);
            foreach (var use in ForwardTrace.FromParameter(inquiry, parameter, body, entry))
            {
                if (Coding.From(use.Consumer) is { Decodes: true } decoding && use.Value.Frame is { } frame)
                    yield return (argument.Value, decoding, frame);
            }
        }
    }

    public static bool MayDecode(this Inquiry inquiry, Call call)
    {
        var method = call.Method.PartialImplementationPart ?? call.Method;
        if (method.DeclaringSyntaxReferences is not [var declaration, ..])
            return false;

        var decoders = inquiry.Program.Remember(nameof(DecodingHelpers), "", () => PossibleDecoders(inquiry));
        return decoders.Contains(declaration.GetSyntax(inquiry.Cancellation));
    }

    /// <summary>
    /// The methods that take bytes and spell a decoding call, or a call to such a method. Only those are worth binding.
    /// </summary>
    private static HashSet<SyntaxNode> PossibleDecoders(Inquiry inquiry)
    {
        var declarations = new HashSet<SyntaxNode>();
        var searched = new HashSet<string>(StringComparer.Ordinal);
        var callees = Apis.Decode.Names;
        for (var level = 0; level < MaxLevels; level++)
        {
            var mentions = callees
                .Where(searched.Add)
                .SelectMany(name => inquiry.Program.Names(name, inquiry.Cancellation));
            var callers = new List<string>();
            foreach (var parent in mentions.SelectMany(mention => mention.Ancestors()))
            {
                if (NameIfItTakesBytes(parent) is { } name && declarations.Add(parent))
                    callers.Add(name);
            }

            callees = callers;
        }

        return declarations;
    }

    private static string? NameIfItTakesBytes(SyntaxNode declaration) =>
        declaration switch
        {
            MethodDeclarationSyntax method when TakesBytes(method.ParameterList) => method.Identifier.ValueText,
            LocalFunctionStatementSyntax function when TakesBytes(function.ParameterList) => function
                .Identifier
                .ValueText,
            _ => null,
        };

    private static bool TakesBytes(ParameterListSyntax list) =>
        list.Parameters.Any(parameter =>
            parameter.Type?.ToString().IndexOf(Markers.ByteTypeName, StringComparison.OrdinalIgnoreCase) >= 0
        );
}
