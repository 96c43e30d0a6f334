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

    /// <summary>
    /// Swaps the encoding at a site, and at the sites of its type that read what it writes or write what it reads.
    /// </summary>
    public bool AtBothEnds(TextSite site) => At(site) && OtherEnds(site).All(At);

    /// <summary>Swaps the expression that makes the encoding, for every place that it reaches.</summary>
    public bool AtOrigin(IOperation origin)
    {
        var uses = ForwardTrace.From(inquiry, new(origin));
        if (!uses.All(Suits))
            return false;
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
        var nearby = SitesInTypeOf(site).Where(other => MayCarryText(other) && !IsSecret(other) && !IsSecret(site));
        var ends = linked.OfType<TextSite>().Concat(nearby);
        return ends.Where(other => other.Decodes != site.Decodes && Loss.KindOf(inquiry, other, null) == kind);
    }

    private IEnumerable<TextSite> SitesInTypeOf(TextSite site)
    {
        var type = site.Operation.EnclosingSymbol()?.ContainingType;
        var parts = type?.DeclaringSyntaxReferences.AsEnumerable() ?? [];
        var nodes = parts.SelectMany(part => part.GetSyntax(inquiry.Cancellation).DescendantNodes());
        return nodes
            .Where(MayBeSite)
            .Select(node => TextSite.From(inquiry.Program.OperationOf(node, inquiry.Cancellation)))
            .OfType<TextSite>();
    }

    private static bool MayBeSite(SyntaxNode node) =>
        node is InvocationExpressionSyntax call
            ? TextSite.Names.Contains(call.Expression.GetLastToken().ValueText)
            : node is BaseObjectCreationExpressionSyntax;

    /// <summary>Latin-1 that decodes has no finding of its own, so the test is not whether the site has one.</summary>
    private bool MayCarryText(TextSite site)
    {
        if (!site.Decodes)
            return Loss.At(inquiry, site, null) is not null;
        return inquiry.BinaryAt(site) is null
            && !inquiry.OnlyMattersAsAscii(inquiry.OutputOf(site))
            && inquiry.BytesInto(site).Any(origin => origin.Kind != ByteKind.Ascii);
    }

    private bool IsSecret(TextSite site, Frame? frame = null) =>
        !site.Decodes
        && inquiry
            .OutputOf(site, frame)
            .Any(destination => destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential);

    private bool Suits(Use use) =>
        TextSite.From(use.Consumer) is { } site ? Suits(site, use.Value.Frame) : IsCount(use.Call);

    private bool Suits(TextSite site, Frame? frame)
    {
        if (site.Coding is { ReturnsResult: false } || site.Operation.Type.Is(Types.BinaryReader))
            return false;
        if (site.Decodes)
            return site.Coding is null || !inquiry.BytesInto(site, frame).Any(MayBeBrokenUtf8);
        if (inquiry.TextInto(site, frame).IsAscii())
            return true;

        // A key of the same chars would have another length; a hash of them would no longer match the stored one.
        var output = inquiry.OutputOf(site, frame);
        repair.ChangesStoredValues |= IsSecret(site, frame);
        if (output.Any(destination => destination.Sink == Sink.Key || destination.Sink.NeedsBinary()))
            return false;
        return site.Input is null || CharCountsBecomeByteCounts(site);
    }

    /// <summary>A piece of a stream or of a text can end inside a UTF-8 sequence.</summary>
    private static bool MayBeBrokenUtf8(ByteOrigin origin) =>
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
            if (length.IsWithin(site.Operation) || IsTestForEmpty(length))
                continue;

            var arguments = length.ReceivingCall()?.Arguments.Select(argument => argument.Value.WithoutConversions());
            var bytes = arguments?.FirstOrDefault(value =>
                value is ILocalReferenceOperation && inquiry.Definition(value) == site.Operation
            );
            if (bytes is null)
                return false;
            repair.Replace(length.AsLengthOf()!.Syntax, bytes.Syntax.ToString());
        }

        return true;
    }

    private static bool IsTestForEmpty(IOperation length) =>
        length.Parent is IBinaryOperation test
        && test.IsComparison()
        && test.OtherOperand(length).IntegerConstant() is 0 or 1;

    private string Spelling(IOperation encoding, IEnumerable<TextSite?> sites) =>
        sites.Any(site => site is { Decodes: false } && site.Operation.Member()!.ContainingType.Is(Types.AnyOfIO))
            ? repair.Utf8NoBom(encoding.Syntax)
            : repair.Utf8(encoding.Syntax);

    private static bool IsCount(Call? call) => call?.Is(Types.Encoding, "GetByteCount", "GetCharCount") == true;
}
