using EncodingAnalyzers.CodeFixes.Buffers;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>
/// Replaces a single-byte encoding with UTF-8, provided that no code around it counts on one byte a char.
/// </summary>
internal sealed class Utf8Swap(Repair repair, EncodingKind kind)
{
    private readonly Inquiry inquiry = repair.Site.Inquiry;
    private readonly HashSet<SyntaxNode> swapped = [];
    private readonly HashSet<SyntaxNode> dropped = [];

    /// <summary>Swaps the encoding at a site, and at the sites that its bytes flow to or from.</summary>
    public bool AtBothEnds(TextSite site)
    {
        var linked = OtherEnds(site).ToList();

        // A trip there and back in one member is meant to drop what does not fit.
        if (linked.Any(other => other.Coding is not null && other.Operation.Root() == site.Operation.Root()))
            return false;

        return At(site) && linked.Concat(TwinSecrets(site)).All(At);
    }

    /// <summary>Swaps the expression that makes the encoding, for every place that it reaches.</summary>
    public bool AtOrigin(IOperation origin)
    {
        var uses = ForwardTrace.From(inquiry, new(origin));
        if (!uses.All(Suits))
            return false;

        foreach (var count in uses.Where(use => IsCount(use.Call)))
            repair.ChangesResultOf(count.Consumer!);

        if (!swapped.Add(origin.Syntax))
            return true;

        var sites = uses.Select(use => TextSite.From(use.Consumer));
        return repair.ReplaceEncoding(origin, Spelling(origin, sites));
    }

    private bool At(TextSite site)
    {
        if (!Suits(site, null))
            return false;

        DropBom(site);
        if (AtOriginOfVariable(site.Encoding) || !swapped.Add(site.Encoding.Syntax))
            return true;

        var calls = site.Operation.Root().Descendants().Select(Call.From);
        var counts = calls.Where(call => IsCount(call) && inquiry.AreSame(call!.Argument(0), site.Input));
        return repair.ReplaceEncoding(site.Encoding, Spelling(site.Encoding, [site]))
            && counts.All(count => repair.ReplaceEncoding(count!.Instance!, repair.Utf8(count.Operation.Syntax)));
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

    private IEnumerable<TextSite> OtherEnds(TextSite site)
    {
        var linked = site.Decodes
            ? inquiry.BytesInto(site).Select(origin => TextSite.From(origin.Producer.Operation))
            : inquiry.OutputOf(site).Select(destination => TextSite.From(destination.Use.Consumer));
        var ends = linked.OfType<TextSite>();
        return ends.Where(other => other.Decodes != site.Decodes && Loss.KindOf(inquiry, other, null) == kind);
    }

    /// <summary>
    /// Latin-1 carries more than ASCII, so a site that goes the other way may be an end that works, though no flow
    /// leads there.
    /// </summary>
    private IEnumerable<IOperation> UnlinkedEnds(TextSite site)
    {
        if (kind != EncodingKind.Latin1)
            return [];

        var solution = repair.Site.Solution;
        var alike = solution.SitesIn(EncodingKind.CodePage).Concat(solution.SitesIn(EncodingKind.SystemDefault));
        var sites = solution.SitesIn(kind).Concat(alike.Where(other => other.Operation.IsInFileOf(site.Operation)));
        return sites
            .Where(other => other.Decodes != site.Decodes)
            .Select(other => other.Operation)
            .Concat(solution.CastsNear(site.Operation, toChar: !site.Decodes));
    }

    /// <summary>A password that is hashed at one place to be saved and at another to be checked needs one encoding.</summary>
    private IEnumerable<TextSite> TwinSecrets(TextSite site)
    {
        if (!IsSecret(site))
            return [];

        var solution = repair.Site.Solution;
        var twins = solution.SitesIn(kind).Where(other => other.Operation.Syntax != site.Operation.Syntax);
        var secrets = twins.Where(other => other.Operation.IsInFileOf(site.Operation) && IsSecret(other)).ToList();
        return secrets.Append(site).Any(each => new Storage(solution, [each.Operation]).IsMatched) ? secrets : [];
    }

    /// <summary>A count of the old encoding's bytes can be the declared length of what the site writes.</summary>
    private IEnumerable<IOperation> CountsElsewhere()
    {
        var solution = repair.Site.Solution;
        var counts = Apis.GetByteCount.Names.SelectMany(solution.Named).Select(Call.From).Where(IsCount);
        return counts.Where(count => MayCountIn(count!)).Select(count => count!.Operation);

        bool MayCountIn(Call count) =>
            solution.About(count.Operation).EncodingOf(new(count.Instance!)).Any(each => each.Kind == kind);
    }

    private bool IsSecret(TextSite site, Frame? frame = null) =>
        !site.Decodes
        && inquiry
            .OutputOf(site, frame)
            .Any(destination => destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential);

    private bool Suits(Use use) =>
        TextSite.From(use.Consumer) is { } site ? Suits(site, use.Value.Frame) : CountsWhatIsEncoded(use.Call);

    /// <summary>A count with no encoding beside it can stand for anything, such as a number of columns.</summary>
    private static bool CountsWhatIsEncoded(Call? call) =>
        IsCount(call) && call!.Operation.Root().Descendants().Any(part => TextSite.From(part) is not null);

    private bool Suits(TextSite site, Frame? frame)
    {
        if (site.Coding is { ReturnsResult: false } || site.Operation.Type.Is(Types.BinaryReader))
            return false;
        if (!site.Decodes && inquiry.TextInto(site, frame).IsAscii())
            return true;
        if (LooksForStandIn(site))
            return false;

        repair.ChangesResultOf(site.Operation);
        repair.HasEnds(UnlinkedEnds(site));
        return site.Decodes ? SuitsDecoding(site, frame) : SuitsEncoding(site, frame);
    }

    /// <summary>Code that looks for the question marks counts on the loss.</summary>
    private static bool LooksForStandIn(TextSite site) =>
        site.Operation.Root().Descendants().Any(part => part.TextConstant() is "?" && Placement.Of(part) is null);

    private bool SuitsDecoding(TextSite site, Frame? frame)
    {
        if (site.Coding is not null && inquiry.BytesInto(site, frame).Any(MayBeBrokenUtf8))
            return false;

        return !Offsets.AreTakenFrom(repair.Site, site.Operation);
    }

    private bool SuitsEncoding(TextSite site, Frame? frame)
    {
        // A key of the same chars would have another length; a hash of them would no longer match the stored one.
        var output = inquiry.OutputOf(site, frame);
        if (IsSecret(site, frame))
            repair.Effect = Effect.Respells;
        if (output.Any(destination => destination.Sink == Sink.Key || destination.Sink.NeedsBinary()))
            return false;
        if (TextsInto(site, frame).Any(CountsOnOneBytePerChar))
            return false;

        if (site.Coding is not null && !GrowingBytes.AreOnlyPassedOn(repair.Site, site.Operation))
            return false;

        repair.HasEnds(CountsElsewhere());

        return site.Input is null || CharCountsBecomeByteCounts(site);
    }

    private IEnumerable<IOperation> TextsInto(TextSite site, Frame? frame)
    {
        if (site.Input is { } text)
            return [text];

        var calls = ForwardTrace.From(inquiry, new(site.Operation, frame)).Where(use => use.IsSubject);
        return calls.SelectMany(use => use.Call?.Arguments.AsEnumerable() ?? []).Select(argument => argument.Value);
    }

    private bool CountsOnOneBytePerChar(IOperation text) =>
        SetWidths.Has(repair.Site, text) || LengthUses.StandForBytesElsewhere(repair.Site, text);

    /// <summary>A piece of a stream or of a text can end inside a UTF-8 sequence.</summary>
    public static bool MayBeBrokenUtf8(ByteOrigin origin) =>
        origin.Kind switch
        {
            ByteKind.StreamPiece or ByteKind.Native => true,
            ByteKind.Text when origin.Part is not null => true,
            _ => origin.Kind.IsBinary(),
        };

    /// <summary>
    /// Rewrites <c>Write(bytes, 0, text.Length)</c>. Any other use of the length as a number may be a byte count too,
    /// so it rules the fix out.
    /// </summary>
    private bool CharCountsBecomeByteCounts(TextSite site)
    {
        var properties = site.Operation.Root().Descendants().OfType<IPropertyReferenceOperation>();
        foreach (var length in properties.Where(property => inquiry.AreSame(property.AsLengthOf(), site.Input)))
        {
            if (length.IsWithin(site.Operation) || length.IsTestForEmpty())
                continue;

            var arguments = length.ReceivingCall()?.Arguments.Select(argument => argument.Value.WithoutConversions());
            var bytes = arguments?.FirstOrDefault(value =>
                value is ILocalReferenceOperation && inquiry.Definition(value) == site.Operation
            );
            if (bytes is null)
                return false;
            repair.Drop(length);
            repair.Replace(length.AsLengthOf()!.Syntax, bytes.Syntax.ToString());
        }

        return true;
    }

    private string Spelling(IOperation encoding, IEnumerable<TextSite?> sites) =>
        sites.Any(site => site is { Decodes: false } && site.Operation.Member()!.ContainingType.Is(Types.AnyOfIO))
            ? repair.Utf8NoBom(encoding.Syntax)
            : repair.Utf8(encoding.Syntax);

    private static bool IsCount(Call? call) => call?.Is(Types.Encoding, "GetByteCount", "GetCharCount") == true;
}
