namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Finds the code that has to agree with a site which uses ASCII or Latin-1.</summary>
internal sealed class NarrowEnds(FixSite fix, EncodingKind kind)
{
    private readonly Inquiry inquiry = fix.Inquiry;
    private readonly SolutionIndex solution = fix.Solution;

    /// <summary>The code that may be an end, though no flow leads there.</summary>
    public IEnumerable<IOperation> Unlinked(TextSite site) =>
        site.Decodes
            ? OppositesInLatin1(site)
            : [.. OppositesInLatin1(site), .. CountsElsewhere(), .. LabelsNear(site), .. LengthsAsOffsets(site)];

    public bool IsSecret(TextSite site, Frame? frame = null) =>
        !site.Decodes
        && inquiry.OutputOf(site, frame).Any(end => end.Sink is Sink.Hashed or Sink.Key or Sink.Credential);

    public IEnumerable<TextSite> LinkedTo(TextSite site)
    {
        var linked = site.Decodes
            ? inquiry.BytesInto(site).Select(origin => TextSite.From(origin.Producer.Operation))
            : inquiry.OutputOf(site).Select(destination => TextSite.From(destination.Use.Consumer));
        var ends = linked.OfType<TextSite>();
        return ends.Where(other => other.Decodes != site.Decodes && Loss.KindOf(inquiry, other, null) == kind);
    }

    /// <summary>Latin-1 carries more than ASCII, so a site that goes the other way may be an end that works.</summary>
    private IEnumerable<IOperation> OppositesInLatin1(TextSite site)
    {
        if (kind != EncodingKind.Latin1)
            return [];

        var alike = solution.SitesIn(EncodingKind.CodePage).Concat(solution.SitesIn(EncodingKind.SystemDefault));
        var sites = solution.SitesIn(kind).Concat(alike.Where(other => other.Operation.IsInFileOf(site.Operation)));
        return sites
            .Where(other => other.Decodes != site.Decodes)
            .Select(other => other.Operation)
            .Concat(solution.CastsNear(site.Operation, toChar: !site.Decodes));
    }

    /// <summary>A password that is hashed at one place to be saved and at another to be checked needs one encoding.</summary>
    public IEnumerable<TextSite> TwinSecretsOf(TextSite site)
    {
        if (!IsSecret(site))
            return [];

        var twins = solution.SitesIn(kind).Where(other => other.Operation.Syntax != site.Operation.Syntax);
        var secrets = twins.Where(other => other.Operation.IsInFileOf(site.Operation) && IsSecret(other)).ToList();
        return secrets.Append(site).Any(each => new Storage(solution, [each.Operation]).IsMatched) ? secrets : [];
    }

    /// <summary>A count of the old encoding's bytes can be the declared length of what the site writes.</summary>
    private IEnumerable<IOperation> CountsElsewhere()
    {
        var counts = Apis.GetByteCount.Names.SelectMany(solution.Named).Select(Call.From).Where(Utf8Fit.IsCount);
        return counts.Where(count => MayCountIn(count!)).Select(count => count!.Operation);

        bool MayCountIn(Call count) =>
            solution.About(count.Operation).EncodingOf(new(count.Instance!)).Any(each => each.Kind == kind);
    }

    /// <summary>The lengths of texts that are used as places in bytes.</summary>
    private IEnumerable<IOperation> LengthsAsOffsets(TextSite site)
    {
        var lengths = solution.Neighbours(site.Operation).Where(part => part is IPropertyReferenceOperation);
        var ofTexts = lengths.Where(length => length.AsLengthOf()?.Type.IsString() == true);
        return ofTexts.Where(length => IsPlaceInBytes(length) && !IsEncodedBeside(length));
    }

    /// <summary>A member that encodes the text itself counts its own bytes.</summary>
    private bool IsEncodedBeside(IOperation length)
    {
        var inputs = length.Root().Descendants().Select(part => TextSite.From(part)?.Input);
        return inputs.Any(input => inquiry.AreSame(input, length.AsLengthOf()));
    }

    private bool IsPlaceInBytes(IOperation length) =>
        !inquiry.CharsOf(new(length.AsLengthOf()!)).IsAscii()
        && inquiry.UsesOfNumber(length).Any(use => use.SequenceAt()?.Type.IsBytes() == true);

    /// <summary>A header or a declaration that names the old encoding tells the reader how to decode.</summary>
    private IEnumerable<IOperation> LabelsNear(TextSite site) => solution.Neighbours(site.Operation).Where(IsLabel);

    private bool IsLabel(IOperation part)
    {
        if (part is ILiteralOperation && part.TextConstant() is { } text)
            return NamesNarrowCharset(text) && part.ReceivingCall()?.Is(Apis.GetEncoding) != true;
        if (!part.Type.IsEncoding() || Encodings.Identify(part).Kind != kind)
            return false;

        var taker = part.WithConversions().Parent;
        return taker is IPropertyReferenceOperation
            || (taker is IAssignmentOperation store && store.Target.Member()?.IsInSource() == false);
    }

    private static bool NamesNarrowCharset(string text)
    {
        var name = (DeclaredCharsets.InMediaType(text) ?? DeclaredCharsets.InMarkup(text))?.Value ?? text;
        return EncodingNames.Exists(name) && Words.NarrowEncodings.IsIn(name);
    }
}
