using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4004: passes the count, and keeps it in a new local where it was thrown away.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(IgnoredCountFix))]
[Shared]
public sealed class IgnoredCountFix() : RepairProvider(Catalog.IgnoredCount)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var (inquiry, repair) = (site.Inquiry, new Repair(site, "Use only the part that was filled"));
        if (Coding.From(site.Operation) is { Decodes: true } decoding)
        {
            var cause = IgnoredCountRule.Find(inquiry, decoding);
            if (cause?.Kind == ByteKind.Native && site.Operation.Type.IsString())
                repair.InsertAfter(site.Operation.Syntax, @".Split('\0')[0]");
            else if (cause is null || !PassCount(repair, decoding.Call, decoding.Input, CountOf(repair, cause)))
                yield break;
            yield return repair;
        }
        else if (
            Call.From(site.Operation) is { Arguments.Length: 1 } text
            && site
                .Operation.Root()
                .Descendants()
                .Select(Call.From)
                .FirstOrDefault(fill =>
                    fill?.Instance is not null
                    && fill.Operation.Type.Unwrapped().IsInteger()
                    && IgnoredCountRule.TextOfWholeBuffer(inquiry, fill)?.Consumer == site.Operation
                )
                is { } filled
        )
        {
            yield return StartsAtZero(filled)
            && PassCount(repair, text, text.Argument(0)!, Captured(repair, filled.Operation))
                ? repair
                : null;
        }
    }

    /// <summary>The expression for a read's count, where a local that is visible at the place holds the read's result.</summary>
    internal static string? CountInScope(Inquiry inquiry, IOperation place, IOperation read)
    {
        var result = read.Ancestors()
            .TakeWhile(parent => parent is IAwaitOperation || Views.Table.Find(parent.Member()) == View.Unwrap)
            .LastOrDefault()
            ?? read;
        var holder = result.Parent is ISimpleAssignmentOperation store ? store.Target : result.Parent?.Parent;
        if (
            holder.Variable() is not ILocalSymbol local
            || read.Root() != place.Root()
            || !inquiry
                .Program.ModelOf(place.Syntax.SyntaxTree)
                .LookupSymbols(place.Syntax.SpanStart, name: local.Name)
                .Any(local.IsSameAs)
        )
        {
            return null;
        }

        return local.Type.IsInteger() ? local.Name
            : local.Type.Name.EndsWith("WebSocketReceiveResult", StringComparison.Ordinal) ? $"{local.Name}.Count"
            : null;
    }

    private static string? CountOf(Repair repair, ByteOrigin cause)
    {
        if (cause.Producer.Frame is not null || Call.From(cause.Producer.Operation) is not { } fill)
            return null;
        if (fill is { Name: "GetBuffer", Instance: { } memory })
            return memory.IsSimple() ? $"(int){memory.Syntax}.Length" : null;
        if (fill.Name.Contains("Exactly"))
        {
            return
                (fill.Argument("count") ?? Slice.From(fill.Argument(0).WithoutConversions())?.Length) is { } asked
                && asked.IsSimple()
                && StartsAtZero(fill)
                ? asked.Syntax.ToString()
                : null;
        }

        return fill.Name != "Rent" && StartsAtZero(fill) ? Captured(repair, fill.Operation) : null;
    }

    private static bool StartsAtZero(Call fill) =>
        fill.Argument(parameter =>
            parameter.Name is "offset" or "index" or "byteIndex" or "charIndex"
            && !(fill.Name == "GetChars" && parameter.Name == "byteIndex")
        )
            is not { } start
        || start.IntegerConstant() == 0;

    private static string? Captured(Repair repair, IOperation fill)
    {
        var place = repair.Site.Operation;
        if (CountInScope(repair.Site.Inquiry, place, fill) is { } existing)
            return existing;
        if (
            fill.EnclosingStatement() is not IExpressionStatementOperation statement
            || !statement.Operation.Type.IsInteger()
            || statement.Operation is IAssignmentOperation
            || !place.IsWithin(statement.Parent)
        )
        {
            return null;
        }

        var name = repair.FreshName("count", statement.Syntax);
        repair.InsertBefore(statement.Syntax, $"var {name} = ");
        return name;
    }

    private static bool PassCount(Repair repair, Call call, IOperation buffer, string? count)
    {
        if (count is null)
            return false;
        if (Slice.From(call.Operation)?.Length is { } whole)
            repair.Replace(whole.Syntax, count);
        else if (buffer.WithoutConversions().Type is IArrayTypeSymbol)
            repair.InsertAfter(buffer.Syntax, $", 0, {count}");
        else
            repair.AppendMember(buffer.Syntax, $"Slice(0, {count})");
        return true;
    }
}
