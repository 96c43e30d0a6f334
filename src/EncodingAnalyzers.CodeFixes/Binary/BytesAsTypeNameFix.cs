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
        // Bytes that are handed on as an object may be needed as bytes by other code.
        var call = site.Operation
            is IInvocationOperation { TargetMethod.Name: "ToString", Instance: not null } formatted
            ? formatted
            : null;
        var bytes = call?.Instance ?? site.Operation.WithoutConversions();
        if (
            bytes is IConditionalAccessInstanceOperation
            || (
                call is null
                && Placement.Of(bytes) is null
                && bytes.ReceivingCall()?.Is(Types.Convert, "ToString") != true
            )
        )
        {
            yield break;
        }

        var origins = site.Inquiry.BytesOf(new Value(bytes));
        if (
            origins.Count > 0
            && origins.All(origin =>
                origin.Kind is ByteKind.Ascii or ByteKind.Document
                || (origin.Encoding is { } encoding && site.Inquiry.EncodingOf(encoding).IsAlways(EncodingKind.Utf8))
            )
        )
        {
            var text = new Repair(site, "Decode as UTF-8");
            yield return Spell(
                text,
                bytes,
                call,
                ($"{text.Type("System.Text.Encoding", bytes.Syntax)}.UTF8.GetString(", ")")
            );
        }

        var (base64, hex) = (
            new Repair(site, "Use Base64") { ChangesStoredValues = true },
            new Repair(site, "Use hex") { ChangesStoredValues = true, Choice = "Hex" }
        );
        yield return Spell(base64, bytes, call, base64.Around(BinarySpelling.Base64, bytes.Syntax));
        yield return Spell(hex, bytes, call, hex.Around(BinarySpelling.Hex, bytes.Syntax));
    }

    private static Repair? Spell(
        Repair repair,
        IOperation bytes,
        IOperation? call,
        (string Before, string After) around
    )
    {
        if (bytes.Type is not IArrayTypeSymbol && !bytes.Type.IsSpan())
        {
            var isMemory =
                bytes.Type!.Name.EndsWith("Memory", StringComparison.Ordinal)
                && repair.Site.Compilation.TargetRuntime() == RuntimeKind.Net;
            if (bytes.Type.Name == "ArraySegment" && repair.Site.Compilation.TargetRuntime() != RuntimeKind.Net)
                repair.ImportExtensions("System.Linq.Enumerable", bytes.Syntax);
            repair.AppendMember(bytes.Syntax, isMemory ? "Span" : "ToArray()");
        }

        // A null array was formatted as nothing, and must not start to throw.
        if (
            call is null
            && bytes.Type is IArrayTypeSymbol
            && bytes.Variable() is not null
            && MayBeNull(repair.Site.Inquiry, bytes)
        )
        {
            repair.Wrap(
                bytes.Syntax.WithParentheses(),
                "",
                $" ?? {repair.Type("System.Array", bytes.Syntax)}.Empty<byte>()"
            );
        }

        if (call is not null)
            repair.Unwrap(call.Syntax, bytes.Syntax);
        if (bytes.Syntax.WithParentheses().Parent is InterpolationSyntax { FormatClause: { } format })
            repair.Replace(format, "");
        repair.Wrap(bytes.Syntax.WithParentheses(), around.Before, around.After);
        return repair;
    }

    private static bool MayBeNull(Inquiry inquiry, IOperation bytes) =>
        bytes.SemanticModel!.GetTypeInfo(bytes.Syntax).Nullability.FlowState switch
        {
            NullableFlowState.None => inquiry.OriginsOf(new(bytes)).Any(origin => origin is null),
            var state => state == NullableFlowState.MaybeNull,
        };
}
