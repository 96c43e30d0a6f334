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
        var repair = new Repair(site, "Write no byte-order mark", Effect.Respells);
        var writer = Call.From(site.Operation);
        if (IsMarkWanted(site))
            yield break;

        var chosen = writer is null
            ? (site.Operation as IAssignmentOperation)?.Value
            : HarmfulBomRule.ChosenEncoding(site.Inquiry, writer);
        if (chosen is not null)
            yield return ReplaceChosen(repair, chosen);
        else if (writer is { Name: "Create" })
            yield return NameInXmlSettings(repair, writer);
    }

    /// <summary>Excel needs the mark in a CSV file, and a reader with another default goes by it.</summary>
    private static bool IsMarkWanted(FixSite site)
    {
        var spread = Spread.OfContent(site.Solution, site.Operation);
        var members = spread.Places.Select(place => place.Root()).Distinct().ToList();
        if (members.Any(member => member.MindsBom() || member.Descendants().Any(NamesSpreadsheet)))
            return true;

        var isHashed = spread.Places.Any(place => site.Solution.About(place).SinkAt(new(new(place))) == Sink.Hashed);
        if (isHashed && site.Solution.Neighbours(site.Operation).Any(part => SavesFileWithMark(site, part)))
            return true;

        var readers = spread.SitesTaking().Where(reader => reader is { Decodes: true, IsDeferred: true });
        return readers.Any(reader => !site.Solution.MayUse(reader, EncodingKind.Utf8));
    }

    /// <summary>A hash with the mark may be meant to match that file.</summary>
    private static bool SavesFileWithMark(FixSite site, IOperation part) =>
        TextSite.From(part) is { Decodes: false } writer
        && Call.From(part)?.Argument(Parameters.Path) is not null
        && site.Inquiry.EncodingOf(new(writer.Encoding)).Any(encoding => encoding.EmitsBom)
        && !site.Inquiry.TextInto(writer).Any(text => text.Producer.Operation.TextConstant() is ['#', '!', ..]);

    private static bool NamesSpreadsheet(IOperation part) => Words.Spreadsheets.IsIn(part.TextConstant() ?? "");

    /// <summary>
    /// Where the encoding can be several, only the one with the BOM changes, and only if it is made in this member.
    /// </summary>
    private static Repair? ReplaceChosen(Repair repair, IOperation chosen)
    {
        var at = repair.Site.Operation.Syntax;
        var encodings = repair.Site.Inquiry.EncodingOf(new(chosen));
        var withBom = encodings.Where(each => each is { EmitsBom: true, Kind: EncodingKind.Utf8 });
        var replaced = encodings.Count == 1 ? [chosen] : withBom.Select(each => each.Origin!);
        var isStrict = encodings.Any(each => each is { EmitsBom: true, Throws: true });
        foreach (var encoding in replaced)
        {
            if (encoding.Root() != chosen.Root())
                return null;
            if (!repair.ReplaceEncoding(encoding, isStrict ? repair.StrictUtf8(at) : repair.Utf8NoBom(at)))
                return null;
        }

        return repair;
    }

    private static Repair NameInXmlSettings(Repair repair, Call writer)
    {
        var at = repair.Site.Operation.Syntax;
        if (writer.Argument("settings") is not { } settings)
        {
            var type = repair.Type("System.Xml.XmlWriterSettings", at);
            repair.InsertAfter(writer.Argument(0)!.Syntax, $", new {type} {{ Encoding = {repair.Utf8NoBom(at)} }}");
            return repair;
        }

        if (repair.Site.Inquiry.Definition(settings).Syntax is BaseObjectCreationExpressionSyntax creation)
            repair.AddSetting(creation, $"Encoding = {repair.Utf8NoBom(at)}");
        return repair;
    }
}
