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
        if (SystemEncodingRule.AsksForAnsi(site.Inquiry, encoding) || DecodesForeignBytes(site, encoding))
            yield break;

        if (site.Solution.Neighbours(encoding).Any(IsToldByIdentity))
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

    /// <summary>Code that asks whether an encoding is the default would no longer know this one.</summary>
    private static bool IsToldByIdentity(IOperation part)
    {
        if (!part.Uses(Apis.SystemEncodingSources) || Encodings.Identify(part).Kind != EncodingKind.SystemDefault)
            return false;

        var use = new Use(new(part.WithConversions()));
        return use.IsTest() || use.Consumer is IPropertyReferenceOperation || use.Consumer.Uses(Apis.ObjectInspections);
    }

    private static Repair NewRepair(FixSite site)
    {
        const string Title = "Use UTF-8 without a BOM";
        if (site.Compilation.TargetRuntime() == RuntimeKind.Net)
            return new(site, Title, Effect.KeepsWidth);

        var repair = new Repair(site, Title, Effect.Respells);
        var own = SitesOf(site.Inquiry, site.Operation).Select(each => each.Site).ToList();
        own.ForEach(each => repair.ChangesResultOf(each.Operation));
        var readers = site.Solution.SitesIn(EncodingKind.SystemDefault).Where(other => other.Decodes);
        if (own.Any(each => !each.Decodes))
            repair.HasEnds(readers.Select(reader => reader.Operation));
        if (own.Any(each => each is { Decodes: false, Input: { } text } && SetWidths.Has(site, text)))
            repair.Withhold();

        return repair;
    }

    private static IEnumerable<(TextSite Site, Use Use)> SitesOf(Inquiry inquiry, IOperation encoding)
    {
        foreach (var use in ForwardTrace.From(inquiry, new(encoding)))
        {
            if (TextSite.From(use.Consumer) is { } site)
                yield return (site, use);
        }
    }

    /// <summary>
    /// Only the author knows what a file, a device or another program holds. Naming UTF-8 for it would hide the warning
    /// and decode as wrongly as before. Bytes that the same encoding has written are the exception.
    /// </summary>
    private static bool DecodesForeignBytes(FixSite site, IOperation encoding)
    {
        var inquiry = site.Inquiry;
        var sites = SitesOf(inquiry, encoding).ToList();
        var readers = sites.Where(each => each.Site.Decodes && !ReadsOwnUtf8File(site, each.Site)).ToList();
        if (readers.Count == 0)
            return sites.Count == 0;

        return readers.Count == sites.Count || readers.Any(reader => inquiry.EncodingOf(reader.Use.Value).Count > 1);
    }

    /// <summary>Whether code nearby writes that very file, and only ever as UTF-8.</summary>
    private static bool ReadsOwnUtf8File(FixSite site, TextSite reader)
    {
        if (Call.From(reader.Operation)?.Argument(Parameters.Path) is not { } path)
            return false;

        var calls = site.Solution.Neighbours(path).Select(Call.From).OfType<Call>();
        var writers = calls
            .Where(call => TextApis.Find(call.Method) == TextApi.Writes && WritesTo(call, path))
            .ToList();
        return writers.Count > 0 && writers.All(writer => WritesUtf8(site.Inquiry, writer));
    }

    private static bool WritesTo(Call writer, IOperation path) =>
        writer.Argument(Parameters.Path) is { } other && Shapes.HasSameShape(other, path);

    private static bool WritesUtf8(Inquiry inquiry, Call writer) =>
        writer.EncodingArgument() is not { } encoding || inquiry.EncodingOf(new(encoding)).IsAlways(EncodingKind.Utf8);
}
