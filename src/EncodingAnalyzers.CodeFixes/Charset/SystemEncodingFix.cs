using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Fixes ENCA3002: UTF-8 without a BOM, which is what the default already is on .NET.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SystemEncodingFix))]
[Shared]
public sealed class SystemEncodingFix() : RepairProvider(Catalog.SystemEncoding)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var encoding = site.Operation;
        if (SystemEncodingRule.ClientsWithoutEncoding(site.Inquiry, encoding) is { Count: > 0 } clients)
        {
            var repair = NewRepair(site);
            foreach (var client in clients)
            {
                var setting = $"Encoding = {repair.Utf8(client.Syntax)}";
                repair.AddSetting((BaseObjectCreationExpressionSyntax)client.Syntax, setting);
            }

            yield return repair;
            yield break;
        }

        if (Encodings.Identify(encoding).Kind != EncodingKind.SystemDefault)
            yield break;
        if (SystemEncodingRule.AsksForAnsi(site.Inquiry, encoding) || DecodesForeignBytes(site.Inquiry, encoding))
            yield break;

        var at = encoding.Syntax;
        var plain = NewRepair(site);
        var utf8 = Coding.From(encoding.Parent) is null ? plain.Utf8NoBom(at) : plain.Utf8(at);
        yield return plain.ReplaceEncoding(encoding, utf8) ? plain : null;

        // Where the type is inferred from the expression, as in a conditional, the narrower type may not compile.
        var cast = NewRepair(site);
        var widened = $"({cast.Type("System.Text.Encoding", at)}){cast.Utf8NoBom(at)}";
        yield return cast.ReplaceEncoding(encoding, widened) ? cast : null;
    }

    private static Repair NewRepair(FixSite site) =>
        new(site, "Use UTF-8 without a BOM")
        {
            ChangesStoredValues = site.Compilation.TargetRuntime() != RuntimeKind.Net,
        };

    /// <summary>
    /// Only the author knows what a device or another program sends. Naming UTF-8 for it would hide the warning and
    /// decode as wrongly as before.
    /// </summary>
    private static bool DecodesForeignBytes(Inquiry inquiry, IOperation encoding)
    {
        foreach (var use in ForwardTrace.From(inquiry, new(encoding)))
        {
            if (Coding.From(use.Consumer) is not { Decodes: true } decoding)
                continue;
            if (inquiry.BytesOf(decoding, use.Value.Frame).Any(ComesFromStream))
                return true;
            if (inquiry.EncodingOf(use.Value).Any(IsLookedUpAtRunTime))
                return true;
        }

        return false;
    }

    private static bool ComesFromStream(ByteOrigin origin) =>
        origin.Producer.Operation.Subject()?.Type.IsStream() == true || origin.Kind == ByteKind.StreamPiece;

    private static bool IsLookedUpAtRunTime(EncodingInfo encoding) =>
        encoding is { Kind: EncodingKind.Unknown, Origin: IInvocationOperation { TargetMethod.Name: "GetEncoding" } };
}
