using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Buffers;

/// <summary>Fixes ENCA4003 for UTF-8: the cut steps back over continuation bytes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BytesCutAtLimitFix))]
[Shared]
public sealed class BytesCutAtLimitFix() : RepairProvider(Catalog.BytesCutAtLimit)
{
    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        var inquiry = site.Inquiry;
        if (BytesCutAtLimitRule.Find(inquiry, site.Operation) is not var (cut, limit, bytes))
            yield break;
        if (cut is not { Start: null, IsTail: false } || !limit.IsPure())
            yield break;
        if (!inquiry.EncodingOf(bytes.Encoding!).IsAlways(EncodingKind.Utf8))
            yield break;
        if (cut.Operation.Root() != site.Operation.Root())
            yield break;

        // Code that takes the rest, or fills a field of that many bytes, would have to move too.
        if (LimitUses.Of(site, cut, limit) is not { Rests.Count: 0, Padding: null })
            yield break;

        var sequence = cut.Sequence is IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var viewed] }
            ? viewed.Value
            : cut.Sequence;
        if (!sequence.IsSimple())
            yield break;

        var repair = new Repair(site, "Cut at a character boundary", Effect.Resizes);
        repair.ChangesResultOf(site.Operation);
        repair.ChangesResultOf(cut.Operation);
        var helper = StepBack(repair.Spell(sequence.Type!, limit.Syntax)).NameAt(repair, limit.Syntax);
        repair.Wrap(limit.Syntax, $"{helper}({sequence.Syntax}, ", ")");
        yield return repair;
    }

    private static HelperMethod StepBack(string type) =>
        new(
            "Utf8BoundaryBefore",
            $"private static int Utf8BoundaryBefore({type} bytes, int index)",
            "{",
            "    while (index > 0 && index < bytes.Length && (bytes[index] & 0xC0) == 0x80)",
            "    {",
            "        index--;",
            "    }",
            "",
            "    return index;",
            "}"
        );
}
