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
                repair.AddSetting(
                    (BaseObjectCreationExpressionSyntax)client.Syntax,
                    $"Encoding = {repair.Utf8(client.Syntax)}"
                );
            }

            yield return repair;
        }
        else if (
            Encodings.Identify(encoding).Kind == EncodingKind.SystemDefault
            && !SystemEncodingRule.AsksForAnsi(site.Inquiry, encoding)
            && !DecodesForeignBytes(site.Inquiry, encoding)
        )
        {
            var (plain, cast) = (NewRepair(site), NewRepair(site));
            var at = encoding.Syntax;
            yield return plain.ReplaceEncoding(
                encoding,
                Coding.From(encoding.Parent) is null ? plain.Utf8NoBom(at) : plain.Utf8(at)
            )
                ? plain
                : null;

            // Where the type is inferred from the expression, as in a conditional, the narrower type may not compile.
            yield return cast.ReplaceEncoding(
                encoding,
                $"({cast.Type("System.Text.Encoding", at)}){cast.Utf8NoBom(at)}"
            )
                ? cast
                : null;
        }
    }

    private static Repair NewRepair(FixSite site) =>
        new(site, "Use UTF-8 without a BOM")
        {
            ChangesStoredValues = site.Compilation.TargetRuntime() != RuntimeKind.Net,
        };

    /// <summary>Only the author knows what a device or another program sends. Naming UTF-8 for it would hide the warning and decode as wrongly as before.</summary>
    private static bool DecodesForeignBytes(Inquiry inquiry, IOperation encoding) =>
        ForwardTrace
            .From(inquiry, new(encoding))
            .Any(use =>
                Coding.From(use.Consumer) is { Decodes: true } decoding
                && (
                    inquiry
                        .BytesOf(decoding, use.Value.Frame)
                        .Any(origin =>
                            origin.Producer.Operation.Subject()?.Type.IsStream() == true
                            || origin.Kind == ByteKind.StreamPiece
                        )
                    || inquiry
                        .EncodingOf(use.Value)
                        .Any(other =>
                            other
                                is {
                                    Kind: EncodingKind.Unknown,
                                    Origin: IInvocationOperation { TargetMethod.Name: "GetEncoding" }
                                }
                        )
                )
            );
}
