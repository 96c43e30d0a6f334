using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>
/// Fixes ENCA4007: encodes U+FEFF ahead of the text, which gives the preamble of any Unicode encoding.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnwrittenBomFix))]
[Shared]
public sealed class UnwrittenBomFix() : RepairProvider(Catalog.UnwrittenBom)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        if (TextSite.From(site.Operation) is not { Input: { } text } writer)
            yield break;
        if (!text.Type.IsString() || writer.Coding?.Call.Arguments.Length > 1)
            yield break;

        // A BOM belongs at the start only, so the call must be the only one of its kind, and run once.
        var writers = site.Operation.Root().Descendants().Count(part => TextSite.From(part) is { Decodes: false });
        if (writers > 1)
            yield break;
        if (site.Inquiry.OutputOf(writer).Any(destination => IsStreamFromElsewhere(site.Inquiry, destination)))
            yield break;

        if (!MayTakeMark(site, writer))
            yield break;

        var repair = new Repair(site, "Write the byte-order mark", Effect.Respells);
        repair.HasEnds(ReadersThatKeepMark(site, writer));
        if (site.Inquiry.MayBeNull(text))
            RefuseNull(repair, text);
        else if (text.Syntax.IsPrimary() || IsJoinedFromString(text))
            repair.InsertBefore(text.Syntax, "\"\\uFEFF\" + ");
        else
            repair.Wrap(text.Syntax, "\"\\uFEFF\" + (", ")");
        yield return repair;
    }

    /// <summary>A concatenation would take null for an empty text.</summary>
    private static void RefuseNull(Repair repair, IOperation text)
    {
        var name = text.Variable() is null ? "" : $"nameof({text.Syntax})";
        var error = $"throw new {repair.Type("System.ArgumentNullException", text.Syntax)}({name})";
        var (open, close) = text.Syntax.IsPrimary() ? ("", "") : ("(", ")");
        repair.Wrap(text.Syntax, $"\"\\uFEFF\" + ({open}", $"{close} ?? {error})");
    }

    /// <summary>Parsers refuse a mark, and one in the middle of a file is garbage.</summary>
    private static bool MayTakeMark(FixSite site, TextSite writer)
    {
        var mediaType = Call.From(writer.Operation)?.Argument(Parameters.MediaType);
        if (mediaType is not null && !Words.Spreadsheets.IsIn(mediaType.TextConstant() ?? ""))
            return false;
        if (site.Inquiry.TextInto(writer).Any(IsJson))
            return false;

        var places = Spread.OfContent(site.Solution, writer.Operation).Places.ToList();
        var calls = places.Where(place => place.Member() is IMethodSymbol method && method.IsInSource()).ToList();
        if (calls.Any(MayRunOften) || calls.GroupBy(call => call.Root()).Any(inOneMember => inOneMember.Count() > 1))
            return false;

        return !MayRunOften(writer.Operation)
            && !places.Any(place => place.Type.IsBytes() && IsAddedToOtherBytes(place));
    }

    private static bool MayRunOften(IOperation call) =>
        call is IMethodReferenceOperation
        || call.EnclosingLoops().Any()
        || call.EnclosingFunction() is IAnonymousFunctionOperation;

    private static bool IsJson(TextOrigin origin) =>
        origin.Kind == TextKind.Document
        || origin.Producer.Operation.Variable().IsNamedWith(Words.DocumentText)
        || origin.Producer.Operation.TextConstant() is ['{' or '[', ..];

    private static bool IsAddedToOtherBytes(IOperation bytes) =>
        bytes.ReceivingCall() is { } call
        && (
            call.Is(Apis.SequenceJoining)
            || call.Is(Apis.Adding)
            || call.Name.StartsWith("Append", StringComparison.Ordinal)
        );

    /// <summary><c>GetString</c> keeps the mark as a char. In UTF-8 only the file's own calls are likely to meet it.</summary>
    private static IEnumerable<IOperation> ReadersThatKeepMark(FixSite site, TextSite writer)
    {
        var kind = site.Inquiry.EncodingOf(new(writer.Encoding))[0].Kind;
        var readers = site.Solution.SitesIn(kind).Where(reader => reader.Coding is { Decodes: true });
        return readers
            .Select(reader => reader.Operation)
            .Where(reader => (kind != EncodingKind.Utf8 || reader.IsInFileOf(writer.Operation)) && !reader.MindsBom());
    }

    private static bool IsStreamFromElsewhere(Inquiry inquiry, Destination destination) =>
        destination.Use.Call?.Instance is { } stream
        && stream.Type.IsStream()
        && inquiry.Definition(stream).Variable() is not null;

    private static bool IsJoinedFromString(IOperation text) =>
        text.IsConcatenation() && text.ChildOperations.First().WithoutConversions().Type.IsString();
}
