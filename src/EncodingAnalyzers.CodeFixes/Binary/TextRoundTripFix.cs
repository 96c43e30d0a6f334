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

        // An encoding that throws is there to check the bytes.
        if (inquiry.EncodingOf(new(decoding.Encoding)).Any(each => each.Throws || each.HasChosenFallback))
            yield break;

        // GetBytes gave a new array, which the code may go on to change.
        var repair = new Repair(site, "Keep the bytes", Effect.KeepsWidth);
        if (bytes.Type is IArrayTypeSymbol)
            repair.ImportExtensions("System.Linq.Enumerable", bytes.Syntax);

        repair.Move(bytes, encoding.Operation.Syntax);
        repair.Absorb(encoding.Operation);
        repair.Replace(encoding.Operation.Syntax, $"{bytes.AsOperand()}.ToArray()");
        if (UnneededDeclaration(site, bytes, encoding) is { } declaration)
        {
            repair.Absorb(site.Operation);
            repair.RemoveStatement(declaration);
        }

        yield return decoding.Encoding.IsPure() ? repair : null;
    }

    /// <summary>Whether nothing but a look at their length touches the bytes before the text is encoded.</summary>
    private static bool IsAtHand(FixSite site, IOperation bytes, IOperation encoding)
    {
        if (site.Operation.IsWithin(encoding))
            return true;
        if (site.Operation.EnclosingFunction() != encoding.EnclosingFunction() || MayPause(site.Operation, encoding))
            return false;
        if (bytes is not (ILocalReferenceOperation or IParameterReferenceOperation))
            return false;

        // Another name for the same array, or a field that holds it, can be written to unseen.
        var made = site.Inquiry.Definition(bytes);
        if (made != bytes && made.Variable() is not null)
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

    /// <summary>While the method waits, its caller can fill the buffer anew.</summary>
    private static bool MayPause(IOperation first, IOperation last) =>
        first
            .Root()
            .Descendants()
            .Any(part =>
                part.Kind is OperationKind.Await or OperationKind.YieldReturn
                && ExecutionOrder.MayRunBefore(first, part)
                && ExecutionOrder.MayRunBefore(part, last)
            );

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
