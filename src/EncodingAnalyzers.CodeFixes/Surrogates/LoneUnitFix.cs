using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace EncodingAnalyzers.CodeFixes.Surrogates;

/// <summary>Fixes ENCA1005: takes a whole character where one char was taken.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(LoneUnitFix))]
[Shared]
public sealed class LoneUnitFix() : RepairProvider(Catalog.LoneUnit)
{
    private const string Title = "Take a surrogate pair whole";
    private const string AnyPair = @"[\uD800-\uDBFF][\uDC00-\uDFFF]|";

    private static readonly Regex OnlyGroupStarts = new(@"^(\((\?:|\?<\w+>)?)*$");

    private static readonly HelperMethod FirstCodePoint = new(
        "FirstCodePoint",
        "private static int FirstCodePoint(string text)",
        "{",
        "    return char.IsSurrogatePair(text, 0) ? char.ConvertToUtf32(text, 0) : text[0];",
        "}"
    );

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
        if (site.Operation.Type.IsInteger() && HasReaderOfHalves(site))
            return [];
        if (fault.Pattern is { } pattern)
            return [MatchPairs(new(site, Title, Effect.KeepsWidth), fault, pattern)];
        return WalkRepairs
            .For(site, fault.Walks, numbersAreCodePoints: true)
            .Concat(fault.Walks.Take(1).Select(walk => Widen(new(site, Title, Effect.Resizes), walk)));
    }

    /// <summary>A reader that makes one char of each number gets a pair back only from its two halves.</summary>
    private static bool HasReaderOfHalves(FixSite site)
    {
        var casts = site.Solution.CastsNear(site.Operation, toChar: true);
        return casts.Any(cast =>
            cast.Root().Syntax != site.Operation.Root().Syntax && IsOfParsedNumber(site.Inquiry, cast)
        );
    }

    private static bool IsOfParsedNumber(Inquiry inquiry, IOperation cast) =>
        cast.Root().Descendants().Any(part => Consumers.Table.Find(part.Member()) == Sink.Parsed)
        && !inquiry.KnowsPairs(cast.Root());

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

        repair.Supersede(one);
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
        if (one is null && place.Member()?.Name != "ConvertToUtf32")
            return null;
        if (CharCounts.AreKeptIn(repair.Site.Inquiry, loop, walk.Index))
            return null;

        if (one is not null)
            repair.Replace(one.Syntax, width);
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
        if (StringLiteral.From(pattern.Source) is not { } literal || !IsUsedOnce(repair, literal, pattern))
            return null;

        // The pair goes inside the groups around the pattern's one atom, so that they capture it too.
        var atom = new PatternScanner(pattern.Pattern, ignoresWhiteSpace: false).Scan()[0];
        if (!OnlyGroupStarts.IsMatch(pattern.Pattern.Substring(0, atom.Start)))
            return null;
        if (pattern.Pattern.Substring(atom.End).Trim(')') != "")
            return null;

        literal.Replace(repair, atom.Start, atom.Start, literal.Spell(AnyPair));
        var place = repair.Site.Operation;
        var matches = place.EnclosingFunction().Descendants().Where(IsCharOfString);
        if (!fault.Unit.Type.IsChar())
            return matches.Any() ? null : repair;

        // The number of the first char becomes that of the pair.
        if (fault.Unit.AsElementAccess() is not var (match, first) || matches.Count() > 1 || !place.Type.IsInteger())
            return null;

        repair.Supersede(place);
        repair.Drop(first);
        repair.Replace(place.Syntax, $"{FirstCodePoint.NameAt(repair, place.Syntax)}({match.Syntax})");
        return repair;
    }

    private static bool IsCharOfString(IOperation part) => part.AsElementAccess()?.Sequence.Type.IsString() == true;

    /// <summary>Other code that runs the pattern expects matches of one char.</summary>
    private static bool IsUsedOnce(Repair repair, StringLiteral literal, PatternUse pattern)
    {
        literal.ServesOnly(repair, use => use.Operation.Syntax == pattern.Argument.Syntax);
        return pattern.Argument.ReceivingCall() is not { IsConstructor: true } regex
            || ForwardTrace.From(repair.Site.Inquiry, new(regex.Operation)).Count <= 1;
    }
}
