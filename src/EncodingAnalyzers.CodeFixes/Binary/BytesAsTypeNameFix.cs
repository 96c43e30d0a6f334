using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>Fixes ENCA2004: Base64, or hex as the second choice; bytes known to be UTF-8 text are decoded.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BytesAsTypeNameFix))]
[Shared]
public sealed class BytesAsTypeNameFix() : RepairProvider(Catalog.BytesAsTypeName)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var call = site.Operation as IInvocationOperation;
        if (call is not { TargetMethod.Name: "ToString", Instance: not null })
            call = null;

        var bytes = call?.Instance ?? site.Operation.WithoutConversions();
        if (bytes is IConditionalAccessInstanceOperation)
            yield break;

        // Bytes that are handed on as an object may be needed as bytes by other code.
        if (call is null && !IsFormatted(bytes))
            yield break;

        var origins = site.Inquiry.BytesOf(new Value(bytes));
        if (origins.Count > 0 && origins.All(origin => IsUtf8Text(site.Inquiry, origin)))
        {
            var text = new Repair(site, "Decode as UTF-8", Effect.Resizes);
            var decode = $"{text.Type("System.Text.Encoding", bytes.Syntax)}.UTF8.GetString(";
            yield return Spell(text, bytes, call, (decode, ")"));
        }
        else if (origins.Any(IsDocument))
        {
            // A document is meant to be read, and what else gets here may be binary.
            yield break;
        }

        foreach (var (spelling, repair) in Alphabets.Offers(site, [site.Operation]))
            yield return Spell(repair, bytes, call, repair.Around(spelling, bytes.Syntax));
    }

    private static bool IsFormatted(IOperation bytes) =>
        Placement.Of(bytes) is not null || bytes.ReceivingCall()?.Is(Types.Convert, "ToString") == true;

    private static bool IsDocument(ByteOrigin origin) =>
        origin.Kind == ByteKind.Document || Call.From(origin.Producer.Operation)?.WritesEscapedJson() == true;

    private static bool IsUtf8Text(Inquiry inquiry, ByteOrigin origin) =>
        origin.Kind is ByteKind.Ascii or ByteKind.Document
        || (origin.Encoding is { } encoding && inquiry.EncodingOf(encoding).IsAlways(EncodingKind.Utf8));

    private static Repair? Spell(
        Repair repair,
        IOperation bytes,
        IOperation? call,
        (string Before, string After) around
    )
    {
        repair.ReplacesPlaceholder = true;

        // A null array was formatted as nothing, and must not start to throw.
        var syntax = bytes.Syntax.WithParentheses();

        var mayBeNull = call is null && repair.Site.Inquiry.MayBeNull(bytes);
        if (bytes.Type is not IArrayTypeSymbol && !bytes.Type.IsSpan())
            AppendArrayOrSpan(repair, bytes, mayBeNull);
        if (mayBeNull)
            repair.Wrap(syntax, "", $" ?? {repair.Type("System.Array", bytes.Syntax)}.Empty<byte>()");

        if (call is not null)
            repair.Unwrap(call.Syntax, bytes.Syntax);
        if (syntax.Parent is InterpolationSyntax { FormatClause: { } format })
            repair.Replace(format, "");
        repair.Wrap(syntax, around.Before, around.After);
        return repair;
    }

    private static void AppendArrayOrSpan(Repair repair, IOperation bytes, bool mayBeNull)
    {
        var takesSpans = repair.Site.Compilation.TargetRuntime() == RuntimeKind.Net;
        var isMemory = bytes.Type!.Name.EndsWith("Memory", StringComparison.Ordinal);
        if (bytes.Type.Name == "ArraySegment" && !takesSpans)
            repair.ImportExtensions("System.Linq.Enumerable", bytes.Syntax);
        if (mayBeNull && bytes.Syntax.IsPrimary())
            repair.InsertAfter(bytes.Syntax, "?.ToArray()");
        else
            repair.AppendMember(bytes.Syntax, isMemory && takesSpans ? "Span" : "ToArray()");
    }
}
