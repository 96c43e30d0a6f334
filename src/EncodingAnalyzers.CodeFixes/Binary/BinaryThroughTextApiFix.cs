using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2007 where the text is never looked at: uses the API for bytes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BinaryThroughTextApiFix))]
[Shared]
public sealed class BinaryThroughTextApiFix() : RepairProvider(Catalog.BinaryThroughTextApi)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var repair = new Repair(site, "Use the API for bytes", Effect.KeepsWidth);
        var isDiscarded = site.Operation.Parent is IExpressionStatementOperation;
        yield return Call.From(site.Operation) switch
        {
            { Name: "PeekChar", Instance: { } reader } when reader.IsSimple() => ComparePosition(repair, reader),
            { Name: "ReadChars" } skip when isDiscarded => Rename(repair, skip, "ReadBytes"),
            { Name: "ReadAllText" or "ReadAllTextAsync" } read => ReadBytes(repair, read),
            _ => null,
        };
    }

    private static Repair? ComparePosition(Repair repair, IOperation reader)
    {
        var peek = repair.Site.Operation;
        if (peek.Parent is not IBinaryOperation test || test.LeftOperand != peek)
            return null;
        if (test.RightOperand.IntegerConstant() is not { } bound)
            return null;

        // The test must give one answer for every char, and the other for the end of the stream.
        if (Conditions.Compare(new(0, 0xFFFF), test.OperatorKind, bound) is not { } hasMore)
            return null;
        if (Conditions.Compare(new(-1, -1), test.OperatorKind, bound) == hasMore)
            return null;

        repair.Supersede(peek);
        repair.Drop(test.RightOperand);
        var helper = HasMoreBytes(repair, test.Syntax).NameAt(repair, test.Syntax);
        repair.Replace(test.Syntax, $"{(hasMore ? "" : "!")}{helper}({reader.Syntax})");
        return repair;
    }

    /// <summary>Like <c>PeekChar</c>, it sees nothing in a stream that cannot seek.</summary>
    private static HelperMethod HasMoreBytes(Repair repair, SyntaxNode at) =>
        new(
            "HasMoreBytes",
            $"private static bool HasMoreBytes({repair.Type("System.IO.BinaryReader", at)} reader)",
            "{",
            "    var stream = reader.BaseStream;",
            "    return stream.CanSeek && stream.Position < stream.Length;",
            "}"
        );

    private static Repair? ReadBytes(Repair repair, Call read)
    {
        if (ForwardTrace.From(repair.Site.Inquiry, new(read.Operation)) is not { Count: > 0 } uses)
            return null;
        if (Rename(repair, read, read.Name.Replace("Text", "Bytes")) is null)
            return null;
        return uses.All(use => TakeBytes(repair, read, use)) ? repair : null;
    }

    /// <summary>Adapts a use of the text that only writes it to a file or encodes it.</summary>
    private static bool TakeBytes(Repair repair, Call read, Use use)
    {
        var inquiry = repair.Site.Inquiry;
        if (use is not { Value.Frame: null, Call: { } taker })
            return false;
        if (use.Operation.Root() != read.Operation.Root() || inquiry.OriginsOf(use.Value).Count > 1)
            return false;

        var holder = inquiry.Definition(use.Operation).Syntax.Parent?.Parent?.Parent;
        var isLocal = use.Operation is ILocalReferenceOperation;
        if (isLocal && holder is VariableDeclarationSyntax { Type.IsVar: false } local)
            repair.Replace(local.Type, "byte[]");

        if (use.Parameter?.Name == "contents" && taker.Name.StartsWith("WriteAllText", StringComparison.Ordinal))
            return Rename(repair, taker, taker.Name.Replace("Text", "Bytes")) is not null;
        if (Coding.From(taker.Operation) is not { Call.Arguments.Length: 1 } encoding)
            return false;

        repair.Drop(encoding.Encoding);
        return repair.Unwrap(taker.Operation.Syntax, use.Operation.Syntax);
    }

    /// <summary>Calls another method of the same type, without the encoding.</summary>
    private static Repair? Rename(Repair repair, Call call, string name)
    {
        if (call.Operation.MemberName() is not { } old || call.Operation.ArgumentList() is not { } list)
            return null;
        repair.Supersede(old);
        repair.Replace(old, name);
        if (call.EncodingArgument() is not { } encoding)
            return repair;

        var position = list.Arguments.IndexOf(argument => argument.Span.Contains(encoding.Syntax.Span));
        if (position < 1)
            return null;

        repair.Drop(encoding);
        repair.Remove(list.SyntaxTree, list.Arguments[position - 1].Span.End, list.Arguments[position].Span.End);
        return repair;
    }
}
