using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3005 where a whole text or buffer is cast unit by unit and nothing else is done: UTF-8 instead.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(CastAsTranscodingFix))]
[Shared]
public sealed class CastAsTranscodingFix() : RepairProvider(Catalog.CastAsTranscoding)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var cast = site.Operation;
        if (CastAsTranscodingRule.OperandOf(cast) is not { } unit)
            yield break;
        if (cast.WithConversions().Parent is IBinaryOperation test && test.IsComparison() && unit.Type.IsChar())
        {
            var plain = new Repair(site, "Compare the whole char");
            yield return plain.Unwrap(cast.Syntax, unit.Syntax) ? plain : null;
            yield break;
        }

        if (site.Inquiry.SourcesOf(new(unit)) is not { Items: [{ ElementVia: { } via, Value.Operation: var source }] })
            yield break;
        var repair = new Repair(site, "Use UTF-8") { ChangesStoredValues = true };
        source = source.WithoutConversions();
        yield return via switch
        {
            IForEachLoopOperation loop => InForEach(repair, loop, source),
            IInvocationOperation { TargetMethod.Name: "Select" or "ConvertAll" } select => InLinq(
                repair,
                select,
                source
            ),
            _ => cast.EnclosingLoops().FirstOrDefault() is IForLoopOperation loop ? InFor(repair, loop, source) : null,
        };
    }

    /// <summary>The source in its other form. Bytes that were just made from a text give that text.</summary>
    private static string Converted(Repair repair, IOperation source, string decode = "GetString") =>
        Coding.From(source) is { Decodes: false, Call.Arguments.Length: 1 } made
        && made.Input.Type.IsString()
        && decode == "GetString"
            ? made.Input.Syntax.ToString()
            : $"{repair.Utf8(source.Syntax)}.{(source.Type.IsText() ? "GetBytes" : decode)}({source.Syntax})";

    private static Repair? InLinq(Repair repair, IOperation select, IOperation source)
    {
        var cast = repair.Site.Operation;
        if (
            cast.EnclosingFunction() is not IAnonymousFunctionOperation lambda
            || new FunctionBody(lambda).Results is not [var result]
            || result != cast
            || lambda.Body.Operations.Length > 1
        )
        {
            return null;
        }

        var whole = select.ReceivingCall() is { Name: "ToArray" } array ? array.Operation : select;
        if (
            cast.Type.IsChar()
            && whole.ReceivingCall() is { Name: ".ctor" or "Concat", Arguments.Length: 1 } text
            && text.Operation.Type.IsString()
        )
        {
            repair.Replace(text.Operation.Syntax, Converted(repair, source));
        }
        else
            repair.Replace(whole.Syntax, Converted(repair, source, "GetChars"));
        return UsesLength(repair, source, whole) ? null : repair;
    }

    private static Repair? InForEach(Repair repair, IForEachLoopOperation loop, IOperation source)
    {
        var cast = repair.Site.Operation;
        if (
            OnlyStatement(loop) is not { } statement
            || loop.Syntax is not ForEachStatementSyntax syntax
            || UsesLength(repair, source, loop)
        )
        {
            return null;
        }

        if (repair.Site.Inquiry.Program.AccessesAround(loop).Reads(loop.LoopControlVariable.Variable()!).Count != 1)
            return null;
        if (cast.Type.IsChar())
            return Appended(repair, loop, statement, source);

        repair.Replace(syntax.Expression, Converted(repair, source));
        if (!syntax.Type.IsVar)
            repair.Replace(syntax.Type, "byte");
        return
            statement is IInvocationOperation
            && repair.Unwrap(cast.Syntax, CastAsTranscodingRule.OperandOf(cast)!.Syntax)
            ? repair
            : null;
    }

    private static Repair? InFor(Repair repair, IForLoopOperation loop, IOperation source)
    {
        var inquiry = repair.Site.Inquiry;
        if (
            OnlyStatement(loop) is not { } statement
            || loop.Locals is not [var index]
            || inquiry.Program.AccessesAround(loop).Writes(index)
                is not [{ Assigned: { } start }, { Store.Kind: OperationKind.Increment }]
        )
        {
            return null;
        }

        if (
            start.IntegerConstant() != 0
            || loop.Condition
                is not IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan, RightOperand: var bound }
            || !source.IsSimple()
        )
        {
            return null;
        }

        if (
            CastAsTranscodingRule.OperandOf(repair.Site.Operation).AsElementAccess()?.Index.Variable().IsSameAs(index)
            != true
        )
        {
            return null;
        }

        if (statement is not ISimpleAssignmentOperation store)
        {
            return inquiry.AreSame(bound.AsLengthOf(), source) && repair.Site.Operation.Type.IsChar()
                ? Appended(repair, loop, statement, source)
                : null;
        }

        // The array that the loop fills is made by the encoding instead.
        if (
            store.Value != repair.Site.Operation
            || store.Target.AsElementAccess() is not var (target, at)
            || !at.Variable().IsSameAs(index)
        )
        {
            return null;
        }

        if (
            inquiry.Definition(target) is not IArrayCreationOperation { DimensionSizes: [var size] } array
            || !inquiry.AreSame(size.AsLengthOf(), source)
        )
        {
            return null;
        }

        if (!inquiry.AreSame(bound.AsLengthOf(), source) && !inquiry.AreSame(bound.AsLengthOf(), target))
            return null;

        repair.Replace(array.Syntax, Converted(repair, source, "GetChars"));
        repair.RemoveStatement((StatementSyntax)loop.Syntax);
        return UsesLength(repair, source, loop, array) ? null : repair;
    }

    /// <summary>Replaces a loop that appends each char with one statement that appends the text.</summary>
    private static Repair? Appended(Repair repair, ILoopOperation loop, IOperation statement, IOperation source)
    {
        var cast = repair.Site.Operation;
        if (
            Placement.Of(cast)?.Whole != statement
            || Call.From(statement)?.Name is "WriteLine" or "AppendLine" or "Insert" or "AppendFormat"
        )
        {
            return null;
        }

        repair.Replace(
            loop.Syntax.SyntaxTree,
            TextSpan.FromBounds(loop.Syntax.SpanStart, statement.Syntax.SpanStart),
            ""
        );
        repair.Replace(cast.Syntax, Converted(repair, source));
        repair.Replace(
            loop.Syntax.SyntaxTree,
            TextSpan.FromBounds(statement.Parent!.Syntax.Span.End, loop.Syntax.Span.End),
            ""
        );
        return repair;
    }

    private static IOperation? OnlyStatement(ILoopOperation loop) =>
        (loop.Body is IBlockOperation { Operations: [var only] } ? only : loop.Body)
            is IExpressionStatementOperation statement
            ? statement.Operation
            : null;

    /// <summary>Chars and bytes are no longer equally many.</summary>
    private static bool UsesLength(Repair repair, IOperation source, params IOperation[] replaced) =>
        source
            .Root()
            .Descendants()
            .Any(part =>
                part is IPropertyReferenceOperation
                && repair.Site.Inquiry.AreSame(part.AsLengthOf(), source)
                && !replaced.Any(part.IsWithin)
            );
}
