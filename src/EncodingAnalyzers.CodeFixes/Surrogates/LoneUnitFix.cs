using System.Composition;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1005: takes a whole character where one char was taken.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(LoneUnitFix))]
[Shared]
public sealed class LoneUnitFix() : RepairProvider(Catalog.LoneUnit)
{
    private const string Title = "Take a surrogate pair whole";
    private const string AnyPair = @"[\uD800-\uDBFF][\uDC00-\uDFFF]|";

    private protected override IEnumerable<Repair?> Plan(FixSite site)
    {
        // An implicit conversion has no syntax of its own to be found by.
        var implicitConversion = site.Operation.Parent is IConversionOperation { IsImplicit: true } parent
            ? parent
            : null;
        if (LoneUnits.At(site.Inquiry, site.Operation) is null && implicitConversion is not null)
            site = site with { Operation = implicitConversion };

        if (LoneUnits.At(site.Inquiry, site.Operation) is not { } fault)
            return [];
        if (fault.Pattern is { } pattern)
            return [MatchPairs(new(site, Title), fault, pattern)];
        return WalkRepairs
            .For(site, fault.Walks, numbersAreCodePoints: true)
            .Concat(fault.Walks.Take(1).Select(walk => Widen(new(site, Title), walk)));
    }

    /// <summary>
    /// Makes a slice of one char two long at a pair, and the loop step by as much. This needs no Rune.
    /// </summary>
    private static Repair? Widen(Repair repair, CharWalk walk)
    {
        var text = walk.Text.Operation;
        if (!text.Type.IsString() || !text.IsSimple())
            return null;

        var place = repair.Site.Operation;
        var one = Slice.From(place)?.Length ?? Call.From(place)?.Argument(2);
        return walk.IsSingle ? WidenFirst(repair, text, one) : WidenInLoop(repair, walk, one);
    }

    private static Repair? WidenFirst(Repair repair, IOperation text, IOperation? one)
    {
        var place = repair.Site.Operation;
        if (one is null || place.EnclosingLoops().Any() || Slice.From(place) is not { Start: null })
            return null;
        if (place.EnclosingFunction().Descendants().Any(part => Slice.From(part)?.Start is not null))
            return null;

        repair.Replace(one.Syntax, $"char.IsSurrogatePair({text.Syntax}, 0) ? 2 : 1");
        return repair;
    }

    private static Repair? WidenInLoop(Repair repair, CharWalk walk, IOperation? one)
    {
        var place = repair.Site.Operation;
        var text = walk.Text.Operation;
        var accesses = repair.Site.Inquiry.Program.AccessesAround(place);
        if (walk.Driver is not IForLoopOperation loop || accesses.Writes(walk.Index!) is not [_, var step])
            return null;
        if (!PairSteps.AddsOne(step.Store) || step.Store.IsWithin(loop.Body))
            return null;

        // Any other look at the text would now miss the low half.
        var others = accesses
            .Reads(walk.Index!)
            .Where(read => read.IsWithin(loop.Body) && !read.IsWithin(place))
            .Select(read => new Use(new(read)).Consumer);
        if (others.Any(other => other.AsElementAccess() is null || !IsOnlyTestedOrBmp(repair.Site.Inquiry, other!)))
            return null;

        var width = $"char.IsSurrogatePair({text.Syntax}, {walk.Index!.Name}) ? 2 : 1";
        if (one is not null)
            repair.Replace(one.Syntax, width);
        else if (place.Member()?.Name != "ConvertToUtf32")
            return null;
        repair.Replace(step.Store.Syntax, $"{walk.Index.Name} += {width}");
        return repair;
    }

    private static bool IsOnlyTestedOrBmp(Inquiry inquiry, IOperation unit) =>
        ForwardTrace
            .From(inquiry, new(unit))
            .All(use =>
                use.Consumer?.Type.IsBoolean() == true || inquiry.ExcludesSurrogates(use.Operation.WithoutConversions())
            );

    private static Repair? MatchPairs(Repair repair, LoneUnit fault, PatternUse pattern)
    {
        if (StringLiteral.From(pattern.Source) is not { } literal)
            return null;
        literal.Replace(repair, 0, 0, literal.Spell(AnyPair));

        var place = repair.Site.Operation;
        if (!fault.Unit.Type.IsChar())
        {
            var code = place.EnclosingFunction().Descendants();
            return code.Any(part => part.AsElementAccess()?.Sequence.Type.IsString() == true) ? null : repair;
        }

        // The number of the first char becomes that of the pair.
        if (fault.Unit.AsElementAccess() is not var (match, _))
            return null;
        if (!match.IsPure() || !place.Type.IsInteger())
            return null;

        var number = $"{match.Syntax}.Length == 2 ? char.ConvertToUtf32({match.Syntax}, 0) : {fault.Unit.Syntax}";
        repair.ReplaceLoosely(place.Syntax, number);
        return repair;
    }
}
