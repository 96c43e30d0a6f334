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
        var repair = new Repair(site, "Use only the part that was filled", Effect.Resizes);
        var isDone = Coding.From(site.Operation) is { Decodes: true } decoding
            ? LimitBytes(repair, decoding)
            : LimitChars(repair);
        yield return isDone ? repair : null;
    }

    private static bool LimitBytes(Repair repair, Coding decoding)
    {
        var place = repair.Site.Operation;
        if (IgnoredCountRule.Find(repair.Site.Inquiry, decoding) is not { } cause)
            return false;
        if (Call.From(cause.Producer.Operation) is { Name: "GetBuffer" } capacity)
            return TakeContent(repair, decoding, capacity);
        if (IsFilledInOtherWays(repair.Site.Inquiry, decoding, cause))
            return false;
        if (cause.Kind != ByteKind.Native || !place.Type.IsString())
            return PassCount(repair, decoding.Call, decoding.Input, CountOf(repair, cause));

        repair.InsertAfter(place.Syntax, @".Split('\0')[0]");
        return true;
    }

    /// <summary>Unlike the stream's length, <c>ToArray</c> can still be asked for once the stream is closed.</summary>
    private static bool TakeContent(Repair repair, Coding decoding, Call capacity)
    {
        if (!repair.Site.Inquiry.AreSame(decoding.Input, capacity.Operation))
            return false;
        if (capacity.Operation.MemberName() is not { } name)
            return false;

        // A copy would not see what is written to the stream, or into the buffer, in between.
        var uses = ForwardTrace.From(repair.Site.Inquiry, new(capacity.Operation));
        if (!uses.All(use => use.Consumer?.IsWithin(decoding.Operation) == true))
            return false;

        repair.Move(capacity.Instance!, decoding.Operation.Syntax);
        repair.Supersede(name);
        repair.Replace(name, "ToArray");
        return true;
    }

    /// <summary>One count covers only one read, and not a second one.</summary>
    private static bool IsFilledInOtherWays(Inquiry inquiry, Coding decoding, ByteOrigin cause)
    {
        if (decoding.Start is { } start && start.IntegerConstant() != 0)
            return true;
        if (cause.Kind != ByteKind.StreamPiece)
            return false;

        var earlier = inquiry.EarlierUses(new(decoding.Input.WithoutConversions()));
        var others = earlier.Where(use =>
            use.Consumer != cause.Producer.Operation && !use.Consumer.Uses(Apis.ClearOrFill)
        );
        return others.Any(use => use.MayOverwrite() || use.AsElementStore() is not null);
    }

    private static bool LimitChars(Repair repair)
    {
        var place = repair.Site.Operation;
        if (Call.From(place) is not { Arguments.Length: 1 } text)
            return false;

        var calls = place.Root().Descendants().Select(Call.From);
        if (calls.FirstOrDefault(call => FillsBufferOf(repair.Site, call)) is not { } fill)
            return false;
        return StartsAtZero(fill) && PassCount(repair, text, text.Argument(0)!, Captured(repair, fill.Operation));
    }

    private static bool FillsBufferOf(FixSite site, Call? fill) =>
        fill?.Instance is not null
        && fill.Operation.Type.Unwrapped().IsInteger()
        && IgnoredCountRule.TextOfWholeBuffer(site.Inquiry, fill)?.Consumer == site.Operation;

    /// <summary>
    /// The expression for a read's count, where a local that is visible at the place holds the read's result.
    /// </summary>
    internal static string? CountInScope(Inquiry inquiry, IOperation place, IOperation read)
    {
        var wrappers = read.Ancestors()
            .TakeWhile(parent => parent is IAwaitOperation || Views.Table.Find(parent.Member()) == View.Unwrap);
        var result = wrappers.LastOrDefault() ?? read;
        var holder = result.Parent is ISimpleAssignmentOperation store ? store.Target : result.Parent?.Parent;
        if (holder.Variable() is not ILocalSymbol local || read.Root() != place.Root())
            return null;

        var model = inquiry.Program.ModelOf(place.Syntax.SyntaxTree);
        if (!model.LookupSymbols(place.Syntax.SpanStart, name: local.Name).Any(local.IsSameAs))
            return null;

        var writes = inquiry.Program.AccessesAround(place).Writes(local);
        if (writes.Any(write => RunsBetween(read, write.Store, place)))
            return null;
        if (local.Type.IsInteger())
            return local.Name;
        var isMessage = local.Type.Name.EndsWith("WebSocketReceiveResult", StringComparison.Ordinal);
        return isMessage ? $"{local.Name}.Count" : null;
    }

    private static bool RunsBetween(IOperation first, IOperation middle, IOperation last) =>
        !first.IsWithin(middle)
        && ExecutionOrder.MayRunBefore(first, middle)
        && ExecutionOrder.MayRunBefore(middle, last);

    private static string? CountOf(Repair repair, ByteOrigin cause)
    {
        if (cause.Producer.Frame is not null || Call.From(cause.Producer.Operation) is not { } fill)
            return null;

        if (fill.Name.Contains("Exactly"))
            return AskedCount(repair, fill);
        return fill.Name != "Rent" && StartsAtZero(fill) ? Captured(repair, fill.Operation) : null;
    }

    private static string? AskedCount(Repair repair, Call fill)
    {
        var asked = fill.Argument("count") ?? Slice.From(fill.Argument(0).WithoutConversions())?.Length;
        return asked is not null && asked.IsSimple() && StartsAtZero(fill)
            ? repair.Move(asked, repair.Site.Operation.Syntax)
            : null;
    }

    private static bool StartsAtZero(Call fill) =>
        fill.Argument(parameter => IsStartInBuffer(fill, parameter)) is not { } start || start.IntegerConstant() == 0;

    private static bool IsStartInBuffer(Call fill, IParameterSymbol parameter) =>
        parameter.Name switch
        {
            "offset" or "index" or "charIndex" => true,
            "byteIndex" => fill.Name != "GetChars",
            _ => false,
        };

    private static string? Captured(Repair repair, IOperation fill)
    {
        var place = repair.Site.Operation;
        if (CountInScope(repair.Site.Inquiry, place, fill) is { } existing)
            return existing;
        if (fill.EnclosingStatement() is not IExpressionStatementOperation statement)
            return null;
        if (!statement.Operation.Type.IsInteger() || statement.Operation is IAssignmentOperation)
            return null;
        if (!place.IsWithin(statement.Parent))
            return null;

        var name = repair.FreshName("count", statement.Syntax);
        repair.InsertBefore(statement.Syntax, $"var {name} = ");
        return name;
    }

    private static bool PassCount(Repair repair, Call call, IOperation buffer, string? count)
    {
        if (count is null)
            return false;
        var whole = Slice.From(call.Operation)?.Length;
        repair.Drop(whole);
        if (whole is not null)
            repair.Replace(whole.Syntax, count);
        else if (buffer.WithoutConversions().Type is IArrayTypeSymbol)
            repair.InsertAfter(buffer.Syntax, $", 0, {count}");
        else
            repair.AppendMember(buffer.Syntax, $"Slice(0, {count})");
        return true;
    }
}
