using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>
/// Fixes ENCA3005 where a whole text or buffer is cast unit by unit and nothing else is done: UTF-8 instead.
/// </summary>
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
            var plain = new Repair(site, "Compare the whole char", Effect.KeepsWidth);
            yield return plain.Unwrap(cast.Syntax, unit.Syntax) ? plain : null;
            yield break;
        }

        if (site.Inquiry.SourcesOf(new(unit)) is not { Items: [{ ElementVia: { } via, Value.Operation: var source }] })
            yield break;
        source = source.WithoutConversions();
        if (!SuitsUtf8(site, source))
            yield break;

        var repair = new Repair(site, "Use UTF-8", Effect.Respells);
        repair.HasEnds(OtherEnds(site, source));
        yield return via switch
        {
            IForEachLoopOperation loop => InForEach(repair, loop, source),
            IInvocationOperation { TargetMethod.Name: "Select" or "ConvertAll" } => InLinq(repair, via, source),
            _ => cast.EnclosingLoops().FirstOrDefault() is IForLoopOperation loop ? InFor(repair, loop, source) : null,
        };
    }

    private static bool SuitsUtf8(FixSite site, IOperation source) =>
        source.Type.IsText()
            ? !SetWidths.Has(site, source) && !LengthUses.StandForBytesElsewhere(site, source)
            : !site.Inquiry.BytesOf(new Value(source)).Any(Utf8Fit.MayBeBroken);

    /// <summary>The opposite cast, or Latin-1, gives back what this cast was given, up to U+00FF.</summary>
    private static IEnumerable<IOperation> OtherEnds(FixSite site, IOperation source)
    {
        var decodes = !source.Type.IsText();
        var casts = site.Solution.CastsNear(source, toChar: !decodes);
        var sites = site.Solution.SitesIn(EncodingKind.Latin1).Where(other => other.Decodes != decodes);
        return casts.Concat(sites.Select(other => other.Operation));
    }

    /// <summary>The source in its other form. Bytes that were just made from a text give that text.</summary>
    private static string Converted(Repair repair, IOperation source, string decode = "GetString")
    {
        var made = decode == "GetString" ? Coding.From(source) : null;
        if (made is { Decodes: false, Call.Arguments.Length: 1 } && made.Input.Type.IsString())
        {
            repair.Drop(made.Encoding);
            return made.Input.Syntax.ToString();
        }

        var method = source.Type.IsText() ? "GetBytes" : decode;
        return $"{repair.Utf8(source.Syntax)}.{method}({source.Syntax})";
    }

    private static Repair? InLinq(Repair repair, IOperation select, IOperation source)
    {
        var cast = repair.Site.Operation;
        if (cast.EnclosingFunction() is not IAnonymousFunctionOperation { Body.Operations.Length: <= 1 } lambda)
            return null;
        if (new FunctionBody(lambda).Results is not [var result] || result != cast)
            return null;

        var whole = select.ReceivingCall() is { Name: "ToArray" } array ? array.Operation : select;
        var text = cast.Type.IsChar() ? StringMadeOf(whole) : null;
        if (!IsPlainProjection(select, source))
            return null;

        repair.Absorb(text ?? whole);
        repair.ChangesResultOf(text ?? whole);
        repair.Replace((text ?? whole).Syntax, Converted(repair, source, text is null ? "GetChars" : "GetString"));
        return UsesLength(repair, source, whole) ? null : repair;
    }

    /// <summary>Whether the projection gets the source itself, with no filter in between.</summary>
    private static bool IsPlainProjection(IOperation select, IOperation source) =>
        select.Subject().WithoutConversions() == source;

    private static IOperation? StringMadeOf(IOperation chars)
    {
        if (chars.ReceivingCall() is not { Name: ".ctor" or "Concat", Arguments.Length: 1 } text)
            return null;
        return text.Operation.Type.IsString() ? text.Operation : null;
    }

    private static Repair? InForEach(Repair repair, IForEachLoopOperation loop, IOperation source)
    {
        var cast = repair.Site.Operation;
        if (OnlyStatement(loop) is not { } statement || loop.Syntax is not ForEachStatementSyntax syntax)
            return null;
        if (UsesLength(repair, source, loop))
            return null;
        if (repair.Site.Inquiry.Program.AccessesAround(loop).Reads(loop.LoopControlVariable.Variable()!).Count != 1)
            return null;
        if (cast.Type.IsChar())
            return Appended(repair, loop, statement, source);
        if (statement is not IInvocationOperation)
            return null;

        repair.ChangesResultOf(cast);
        repair.Replace(syntax.Expression, Converted(repair, source));
        if (!syntax.Type.IsVar)
            repair.Replace(syntax.Type, "byte");
        return repair.Unwrap(cast.Syntax, CastAsTranscodingRule.OperandOf(cast)!.Syntax) ? repair : null;
    }

    private static Repair? InFor(Repair repair, IForLoopOperation loop, IOperation source)
    {
        var inquiry = repair.Site.Inquiry;
        var cast = repair.Site.Operation;
        if (OnlyStatement(loop) is not { } statement || loop.Locals is not [var index])
            return null;
        if (BoundOfCount(inquiry, loop, index) is not { } bound || !source.IsSimple())
            return null;
        if (CastAsTranscodingRule.OperandOf(cast).AsElementAccess()?.Index.Variable().IsSameAs(index) != true)
            return null;

        if (statement is not ISimpleAssignmentOperation store)
        {
            var appendsAll = inquiry.AreSame(bound.AsLengthOf(), source) && cast.Type.IsChar();
            return appendsAll ? Appended(repair, loop, statement, source) : null;
        }

        // The array that the loop fills is made by the encoding instead.
        if (store.Value != cast || store.Target.AsElementAccess() is not var (target, at))
            return null;
        if (!at.Variable().IsSameAs(index))
            return null;
        if (inquiry.Definition(target) is not IArrayCreationOperation { DimensionSizes: [var size] } array)
            return null;
        if (!inquiry.AreSame(size.AsLengthOf(), source))
            return null;
        if (!inquiry.AreSame(bound.AsLengthOf(), source) && !inquiry.AreSame(bound.AsLengthOf(), target))
            return null;

        repair.Move(source, array.Syntax);
        repair.Absorb(array);
        repair.Absorb(loop);
        repair.ChangesResultOf(array);
        repair.Replace(array.Syntax, Converted(repair, source, "GetChars"));
        repair.RemoveStatement((StatementSyntax)loop.Syntax);
        return UsesLength(repair, source, loop, array) ? null : repair;
    }

    /// <summary>The bound in <c>for (i = 0; i &lt; bound; i++)</c>.</summary>
    private static IOperation? BoundOfCount(Inquiry inquiry, IForLoopOperation loop, ILocalSymbol index)
    {
        var writes = inquiry.Program.AccessesAround(loop).Writes(index);
        if (writes is not [{ Assigned: { } start }, { Store.Kind: OperationKind.Increment }])
            return null;
        if (start.IntegerConstant() != 0)
            return null;
        return loop.Condition is IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan } test
            ? test.RightOperand
            : null;
    }

    /// <summary>Replaces a loop that appends each char with one statement that appends the text.</summary>
    private static Repair? Appended(Repair repair, ILoopOperation loop, IOperation statement, IOperation source)
    {
        var cast = repair.Site.Operation;
        if (Placement.Of(cast)?.Whole != statement)
            return null;
        if (Call.From(statement)?.Name is "WriteLine" or "AppendLine" or "Insert" or "AppendFormat")
            return null;

        var tree = loop.Syntax.SyntaxTree;
        repair.Absorb(cast);
        foreach (var part in loop.ChildOperations.Where(part => part != loop.Body))
            repair.Absorb(part);

        repair.Remove(tree, loop.Syntax.SpanStart, statement.Syntax.SpanStart);
        repair.Replace(cast.Syntax, Converted(repair, source));
        repair.Remove(tree, statement.Parent!.Syntax.Span.End, loop.Syntax.Span.End);
        return repair;
    }

    private static IOperation? OnlyStatement(ILoopOperation loop)
    {
        var body = loop.Body is IBlockOperation { Operations: [var only] } ? only : loop.Body;
        return (body as IExpressionStatementOperation)?.Operation;
    }

    /// <summary>Chars and bytes are no longer equally many.</summary>
    private static bool UsesLength(Repair repair, IOperation source, params IOperation[] replaced)
    {
        var properties = source.Root().Descendants().OfType<IPropertyReferenceOperation>();
        var lengths = properties.Where(property => repair.Site.Inquiry.AreSame(property.AsLengthOf(), source));
        return lengths.Any(length => !replaced.Any(length.IsWithin));
    }
}
