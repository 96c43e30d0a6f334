using EncodingAnalyzers.CodeFixes.Buffers;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Replaces a single-byte encoding with UTF-8, wherever it has to change at once.</summary>
internal sealed class Utf8Swap(Repair repair, EncodingKind kind)
{
    private readonly Inquiry inquiry = repair.Site.Inquiry;
    private readonly Utf8Fit fit = new(repair.Site);
    private readonly NarrowEnds ends = new(repair.Site, kind);
    private readonly HashSet<SyntaxNode> swapped = [];
    private readonly HashSet<SyntaxNode> dropped = [];

    /// <summary>Swaps the encoding at a site, and at the sites that its bytes flow to or from.</summary>
    public bool AtBothEnds(TextSite site)
    {
        var linked = ends.LinkedTo(site).ToList();

        // A trip there and back in one member is meant to drop what does not fit.
        if (linked.Any(other => other.Coding is not null && other.Operation.Root() == site.Operation.Root()))
            return false;

        return At(site) && linked.Concat(ends.TwinSecretsOf(site)).All(At);
    }

    /// <summary>Swaps the expression that makes the encoding, for every place that it reaches.</summary>
    public bool AtOrigin(IOperation origin)
    {
        var uses = ForwardTrace.From(inquiry, new(origin));
        if (!uses.All(fit.Suits))
            return false;
        if (!swapped.Add(origin.Syntax))
            return true;

        foreach (var use in uses)
        {
            if (TextSite.From(use.Consumer) is { } site)
                Adapt(site, use.Value.Frame);
            else
                repair.ChangesResultOf(use.Consumer!);
        }

        var sites = uses.Select(use => TextSite.From(use.Consumer));
        return repair.ReplaceEncoding(origin, Spelling(origin, sites));
    }

    private bool At(TextSite site)
    {
        if (!fit.Suits(site, null))
            return false;

        DropBom(site);
        if (AtOriginOfVariable(site.Encoding) || !swapped.Add(site.Encoding.Syntax))
            return true;

        Adapt(site, null);
        var calls = site.Operation.Root().Descendants().Select(Call.From);
        var counts = calls.Where(call => Utf8Fit.IsCount(call) && inquiry.AreSame(call!.Argument(0), site.Input));
        return repair.ReplaceEncoding(site.Encoding, Spelling(site.Encoding, [site]))
            && counts.All(count => repair.ReplaceEncoding(count!.Instance!, repair.Utf8(count.Operation.Syntax)));
    }

    /// <summary>States what the swap does at a site, and rewrites <c>Write(bytes, 0, text.Length)</c> there.</summary>
    private void Adapt(TextSite site, Frame? frame)
    {
        if (fit.GetsOnlyAscii(site, frame))
            return;

        repair.ChangesResultOf(site.Operation);
        repair.HasEnds(ends.Unlinked(site));
        if (site.Decodes)
            return;

        // A hash of the same chars no longer matches the stored one.
        if (ends.IsSecret(site, frame))
            repair.Effect = Effect.Respells;

        foreach (var length in fit.LengthsBeside(site))
        {
            repair.Drop(length);
            repair.Replace(length.AsLengthOf()!.Syntax, $"{fit.BytesBeside(length, site)!.Syntax}");
        }
    }

    /// <summary>Without this the fix would leave a new warning behind.</summary>
    private void DropBom(TextSite site)
    {
        if (site.Coding is not { Decodes: true } decoding || !KeptBomRule.WouldKeepBom(inquiry, decoding))
            return;
        if (dropped.Add(site.Operation.Syntax))
            KeptBomFix.TrimBom(repair, decoding);
    }

    /// <summary>
    /// An encoding kept in a variable is changed where it is made, as a person would, unless its name would then be a
    /// lie.
    /// </summary>
    private bool AtOriginOfVariable(IOperation encoding)
    {
        var variable = encoding.WithoutConversions().Variable();
        if (variable?.IsInSource() != true || variable.IsNamedWith(Words.NarrowEncodings))
            return false;
        return inquiry.SoleOriginOf(new(encoding)) is { } origin && AtOrigin(origin.Operation);
    }

    private string Spelling(IOperation encoding, IEnumerable<TextSite?> sites) =>
        sites.Any(site => site is { Decodes: false } && site.Operation.Member()!.ContainingType.Is(Types.AnyOfIO))
            ? repair.Utf8NoBom(encoding.Syntax)
            : repair.Utf8(encoding.Syntax);
}
