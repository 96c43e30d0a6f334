using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2003 where the bytes are still at hand when the text is encoded again: copies them instead.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TextRoundTripFix))]
[Shared]
public sealed class TextRoundTripFix() : RepairProvider(Catalog.TextRoundTrip)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (
            Coding.From(site.Operation) is not { Call.Arguments.Length: 1 } decoding
            || inquiry.RoundTripOf(site.Operation) is not { Value.Frame: null } use
        )
        {
            yield break;
        }

        if (
            Coding.From(use.Consumer) is not { Call.Arguments.Length: 1 } encoding
            || inquiry.Definition(encoding.Input) != site.Operation
            || !encoding.Encoding.IsPure()
        )
        {
            yield break;
        }

        var bytes = decoding.Input.WithoutConversions();
        var isAtHand =
            site.Operation.IsWithin(encoding.Operation)
            || (
                bytes is ILocalReferenceOperation or IParameterReferenceOperation
                && !inquiry
                    .Program.AccessesAround(bytes)
                    .Reads(bytes.Variable()!)
                    .Concat(
                        inquiry.Program.AccessesAround(bytes).Writes(bytes.Variable()!).Select(write => write.Target)
                    )
                    .Any(other =>
                        ExecutionOrder.MayRunBefore(site.Operation, other)
                        && ExecutionOrder.MayRunBefore(other, encoding.Operation)
                        && other.Parent.AsLengthOf() is null
                    )
            );
        if (!isAtHand)
            yield break;

        // GetBytes gave a new array, which the code may go on to change.
        var repair = new Repair(site, "Keep the bytes");
        repair.Replace(
            encoding.Operation.Syntax,
            bytes.Type is IArrayTypeSymbol ? $"(byte[]){bytes.AsOperand()}.Clone()" : $"{bytes.AsOperand()}.ToArray()"
        );
        if (
            encoding.Input.WithoutConversions() is ILocalReferenceOperation { Local: var text }
            && inquiry.Program.AccessesAround(bytes).Reads(text).Count == 1
            && site.Operation.Syntax.Parent?.Parent?.Parent
                is VariableDeclarationSyntax { Variables.Count: 1, Parent: StatementSyntax declaration }
            && decoding.Encoding.IsPure()
        )
        {
            repair.RemoveStatement(declaration);
        }

        yield return encoding.Operation.Syntax.StandsAlone() || bytes.Type is not IArrayTypeSymbol ? repair : null;
    }
}
