using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>
/// Fixes ENCA1003: reorders Runes, or with the runtime library reverses graphemes as the second choice.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReorderedCharsFix))]
[Shared]
public sealed class ReorderedCharsFix() : RepairProvider(Catalog.ReorderedChars)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var place = site.Operation;
        var candidates = place.EnclosingLoops().Prepend(place);
        var reorderings = candidates.Select(candidate => ReorderedCharsRule.Find(site.Inquiry, candidate));
        if (reorderings.FirstOrDefault(reordering => reordering?.Place.Syntax == place.Syntax) is not { } found)
            yield break;

        if (TwinReorderings.MayExist(site, found))
            yield break;

        var hasLibrary = site.Compilation.HasRuntimeLibrary();
        if (hasLibrary)
            yield return WithLibrary(new(site, "Reverse by Rune", Effect.KeepsWidth), found, "ReverseRunes");
        foreach (var repair in WalkRepairs.For(site, WalksOver(site, found.Chars)))
            yield return repair;
        if (hasLibrary)
        {
            var graphemes = new Repair(site, "Reverse by grapheme", Effect.KeepsWidth) { Choice = "Graphemes" };
            yield return WithLibrary(graphemes, found, "ReverseGraphemes");
        }
    }

    private static List<CharWalk> WalksOver(FixSite site, IOperation chars)
    {
        var place = site.Operation;
        if (!chars.Type.IsString())
        {
            var isView = chars.Variable() is null && Views.Table.Find(chars.Member()) == View.Alias;
            var buffer = site.Inquiry.Definition(isView ? chars.Subject()! : chars);
            return [new(place, new(buffer))];
        }

        if (place is IInvocationOperation { TargetMethod.IsExtensionMethod: true })
            return [new(place, new(chars))];

        var units = place.Descendants().Where(part => part.Type.IsChar());
        return [.. units.SelectMany(unit => site.Inquiry.WalksOf(new(unit)))];
    }

    /// <summary>Replaces the whole of <c>new string(text.Reverse().ToArray())</c>.</summary>
    private static Repair? WithLibrary(Repair repair, Reordering found, string method)
    {
        var text = Call.From(found.Chars) is { Name: "ToCharArray", Arguments.Length: 0, Instance: { } whole }
            ? whole
            : found.Chars;
        var result = found.Place.ReceivingCall() is { Name: "ToArray" } array ? array.Operation : found.Place;
        if (found.Place.Member()?.Name != "Reverse" || !text.Type.IsString())
            return null;
        if (result.ReceivingCall() is not { Name: ".ctor" or "Concat", Arguments.Length: 1 } joined)
            return null;

        repair.Absorb(result);
        repair.ImportExtensions(RuntimeLibrary.UnicodeText, text.Syntax);
        repair.AppendMember(text.Syntax, $"{method}()");
        return joined.Operation.Type.IsString() && repair.Unwrap(joined.Operation.Syntax, text.Syntax) ? repair : null;
    }
}
