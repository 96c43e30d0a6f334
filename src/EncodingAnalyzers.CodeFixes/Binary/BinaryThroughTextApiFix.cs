using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2007 where the text is never looked at: uses the API for bytes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BinaryThroughTextApiFix))]
[Shared]
public sealed class BinaryThroughTextApiFix() : RepairProvider(Catalog.BinaryThroughTextApi)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, "Use the API for bytes");
        yield return Call.From(site.Operation) switch
        {
            { Name: "PeekChar", Instance: { } reader } when reader.IsSimple() => ComparePosition(repair, reader),
            { Name: "ReadChars", Operation.Parent: IExpressionStatementOperation } skip => Rename(
                repair,
                skip,
                "ReadBytes"
            ),
            { Name: "ReadAllText" or "ReadAllTextAsync" } read => ReadBytes(repair, read),
            _ => null,
        };
    }

    private static Repair? ComparePosition(Repair repair, IOperation reader)
    {
        if (
            repair.Site.Operation.Parent is not IBinaryOperation test
            || test.LeftOperand != repair.Site.Operation
            || test.RightOperand.IntegerConstant() is not { } bound
        )
        {
            return null;
        }

        if (
            Conditions.Compare(new(0, 0xFFFF), test.OperatorKind, bound) is not { } hasMore
            || Conditions.Compare(new(-1, -1), test.OperatorKind, bound) == hasMore
        )
        {
            return null;
        }

        repair.Replace(
            test.Syntax,
            $"{reader.Syntax}.BaseStream.Position {(hasMore ? "<" : ">=")} {reader.Syntax}.BaseStream.Length"
        );
        return repair;
    }

    private static Repair? ReadBytes(Repair repair, Call read)
    {
        if (
            ForwardTrace.From(repair.Site.Inquiry, new(read.Operation)) is not { Count: > 0 } uses
            || Rename(repair, read, read.Name.Replace("Text", "Bytes")) is null
        )
        {
            return null;
        }

        foreach (var use in uses)
        {
            if (
                use is not { Value.Frame: null, Call: { } taker }
                || use.Operation.Root() != read.Operation.Root()
                || repair.Site.Inquiry.OriginsOf(use.Value).Count > 1
            )
            {
                return null;
            }

            if (
                repair.Site.Inquiry.Definition(use.Operation).Syntax.Parent?.Parent?.Parent
                    is VariableDeclarationSyntax { Type.IsVar: false } declaration
                && use.Operation is ILocalReferenceOperation
            )
            {
                repair.Replace(declaration.Type, "byte[]");
            }

            var isDone =
                use.Parameter?.Name == "contents" && taker.Name.StartsWith("WriteAllText", StringComparison.Ordinal)
                    ? Rename(repair, taker, taker.Name.Replace("Text", "Bytes")) is not null
                    : Coding.From(taker.Operation) is { Call.Arguments.Length: 1 }
                        && repair.Unwrap(taker.Operation.Syntax, use.Operation.Syntax);
            if (!isDone)
                return null;
        }

        return repair;
    }

    /// <summary>Calls another method of the same type, without the encoding.</summary>
    private static Repair? Rename(Repair repair, Call call, string name)
    {
        if (call.Operation.MemberName() is not { } old || call.Operation.ArgumentList() is not { } list)
            return null;
        repair.Replace(old, name);
        if (call.EncodingArgument() is not { } encoding)
            return repair;

        var position = list.Arguments.IndexOf(argument => argument.Span.Contains(encoding.Syntax.Span));
        if (position < 1 || !encoding.IsPure())
            return null;
        repair.Replace(
            list.SyntaxTree,
            TextSpan.FromBounds(list.Arguments[position - 1].Span.End, list.Arguments[position].Span.End),
            ""
        );
        return repair;
    }
}
