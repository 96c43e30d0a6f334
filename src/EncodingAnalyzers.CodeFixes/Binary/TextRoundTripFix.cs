using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>
/// Fixes ENCA2003 where the bytes are still at hand when the text is encoded again: copies them instead.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TextRoundTripFix))]
[Shared]
public sealed class TextRoundTripFix() : RepairProvider(Catalog.TextRoundTrip)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (Coding.From(site.Operation) is not { Call.Arguments.Length: 1 } decoding)
            yield break;
        if (inquiry.RoundTripOf(site.Operation) is not { Value.Frame: null } use)
            yield break;
        if (Coding.From(use.Consumer) is not { Call.Arguments.Length: 1 } encoding)
            yield break;
        if (inquiry.Definition(encoding.Input) != site.Operation || !encoding.Encoding.IsPure())
            yield break;

        var bytes = decoding.Input.WithoutConversions();
        if (!IsAtHand(site, bytes, encoding.Operation))
            yield break;

        // GetBytes gave a new array, which the code may go on to change.
        var repair = new Repair(site, "Keep the bytes");
        var isArray = bytes.Type is IArrayTypeSymbol;
        var copy = isArray ? $"(byte[]){bytes.AsOperand()}.Clone()" : $"{bytes.AsOperand()}.ToArray()";
        repair.Replace(encoding.Operation.Syntax, copy);
        if (UnneededDeclaration(site, bytes, encoding) is { } declaration && decoding.Encoding.IsPure())
            repair.RemoveStatement(declaration);

        if (encoding.Operation.Syntax.StandsAlone() || !isArray)
            yield return repair;
    }

    /// <summary>Whether nothing but a look at their length touches the bytes before the text is encoded.</summary>
    private static bool IsAtHand(FixSite site, IOperation bytes, IOperation encoding)
    {
        if (site.Operation.IsWithin(encoding))
            return true;
        if (bytes is not (ILocalReferenceOperation or IParameterReferenceOperation))
            return false;

        var accesses = site.Inquiry.Program.AccessesAround(bytes);
        var variable = bytes.Variable()!;
        var touches = accesses.Reads(variable).Concat(accesses.Writes(variable).Select(write => write.Target));
        return !touches.Any(other =>
            ExecutionOrder.MayRunBefore(site.Operation, other)
            && ExecutionOrder.MayRunBefore(other, encoding)
            && other.Parent.AsLengthOf() is null
        );
    }

    /// <summary>The declaration of the text, where only the encoding reads it.</summary>
    private static StatementSyntax? UnneededDeclaration(FixSite site, IOperation bytes, Coding encoding)
    {
        if (encoding.Input.WithoutConversions() is not ILocalReferenceOperation { Local: var text })
            return null;
        if (site.Inquiry.Program.AccessesAround(bytes).Reads(text).Count != 1)
            return null;

        var holder = site.Operation.Syntax.Parent?.Parent?.Parent;
        return holder is VariableDeclarationSyntax { Variables.Count: 1 } ? holder.Parent as StatementSyntax : null;
    }
}
