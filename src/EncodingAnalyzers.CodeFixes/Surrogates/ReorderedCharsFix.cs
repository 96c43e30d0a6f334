using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1003: reorders Runes, or with the runtime library reverses graphemes as the second choice.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ReorderedCharsFix))]
[Shared]
public sealed class ReorderedCharsFix() : RepairProvider(Catalog.ReorderedChars)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var (inquiry, place) = (site.Inquiry, site.Operation);
        var found = place
            .EnclosingLoops()
            .Prepend(place)
            .Select(candidate => ReorderedCharsRule.Find(inquiry, candidate))
            .FirstOrDefault(reordering => reordering?.Place.Syntax == place.Syntax);
        if (found is null)
            yield break;

        if (site.Compilation.HasRuntimeLibrary())
            yield return WithLibrary(new(site, "Reverse by Rune"), found, "ReverseRunes");
        var buffer = inquiry.Definition(
            found.Chars.Variable() is null && Views.Table.Find(found.Chars.Member()) == View.Alias
                ? found.Chars.Subject()!
                : found.Chars
        );
        var walks =
            found.Chars.Type.IsString() && place is not IInvocationOperation { TargetMethod.IsExtensionMethod: true }
                ? place
                    .Descendants()
                    .Where(part => part.Type.IsChar())
                    .SelectMany(unit => inquiry.WalksOf(new(unit)))
                    .ToList()
                : [new(place, new(found.Chars.Type.IsString() ? found.Chars : buffer))];
        foreach (var repair in WalkRepairs.For(site, walks))
            yield return repair;
        if (site.Compilation.HasRuntimeLibrary())
        {
            yield return WithLibrary(
                new(site, "Reverse by grapheme") { Choice = "Graphemes" },
                found,
                "ReverseGraphemes"
            );
        }
    }

    /// <summary>Replaces the whole of <c>new string(text.Reverse().ToArray())</c>.</summary>
    private static Repair? WithLibrary(Repair repair, Reordering found, string method)
    {
        var text = Call.From(found.Chars) is { Name: "ToCharArray", Arguments.Length: 0, Instance: { } whole }
            ? whole
            : found.Chars;
        var result = found.Place.ReceivingCall() is { Name: "ToArray" } array ? array.Operation : found.Place;
        if (
            found.Place.Member()?.Name != "Reverse"
            || !text.Type.IsString()
            || result.ReceivingCall() is not { Name: ".ctor" or "Concat", Arguments.Length: 1 } joined
        )
        {
            return null;
        }

        repair.ImportExtensions(RuntimeLibrary.UnicodeText, text.Syntax);
        repair.AppendMember(text.Syntax, $"{method}()");
        return joined.Operation.Type.IsString() && repair.Unwrap(joined.Operation.Syntax, text.Syntax) ? repair : null;
    }
}
