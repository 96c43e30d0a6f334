using System.Composition;
using EncodingAnalyzers.CodeFixes.Charset;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4006: UTF-8 without a BOM, also where an XML writer had no encoding named.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(HarmfulBomFix))]
[Shared]
public sealed class HarmfulBomFix() : RepairProvider(Catalog.HarmfulBom)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var (inquiry, repair) = (
            site.Inquiry,
            new Repair(site, "Write no byte-order mark") { ChangesStoredValues = true }
        );
        var writer = Call.From(site.Operation);
        var at = site.Operation.Syntax;
        if (
            (
                writer is null
                    ? (site.Operation as IAssignmentOperation)?.Value
                    : HarmfulBomRule.ChosenEncoding(inquiry, writer)
            ) is
            { } chosen
        )
        {
            // Where the encoding can be several, only the one with the BOM changes, and only if it is made in this member.
            var encodings = inquiry.EncodingOf(new(chosen));
            var replaced =
                encodings.Count == 1
                    ? [chosen]
                    : encodings
                        .Where(each => each is { EmitsBom: true, Kind: EncodingKind.Utf8 })
                        .Select(each => each.Origin!)
                        .ToList();
            var isStrict = encodings.Any(each => each is { EmitsBom: true, Throws: true });
            yield return replaced.All(encoding =>
                encoding.Root() == chosen.Root()
                && repair.ReplaceEncoding(encoding, isStrict ? repair.StrictUtf8(at) : repair.Utf8NoBom(at))
            )
                ? repair
                : null;
        }
        else if (writer is { Name: "Create" })
        {
            var settings = writer.Argument("settings");
            if (settings is null)
            {
                repair.InsertAfter(
                    writer.Argument(0)!.Syntax,
                    $", new {repair.Type("System.Xml.XmlWriterSettings", at)} {{ Encoding = {repair.Utf8NoBom(at)} }}"
                );
            }
            else if (inquiry.Definition(settings).Syntax is BaseObjectCreationExpressionSyntax creation)
                repair.AddSetting(creation, $"Encoding = {repair.Utf8NoBom(at)}");
            yield return repair;
        }
    }
}
