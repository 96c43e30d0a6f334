using EncodingAnalyzers.CodeFixes.Buffers;

namespace EncodingAnalyzers.CodeFixes.Charset;

/// <summary>Replaces a single-byte encoding with UTF-8, provided that no code around it counts on one byte a char.</summary>
internal sealed class Utf8Swap(Repair repair, EncodingKind kind)
{
    private readonly Inquiry inquiry = repair.Site.Inquiry;
    private readonly HashSet<SyntaxNode> swapped = [];
    private readonly HashSet<SyntaxNode> dropped = [];

    /// <summary>Swaps the encoding at a site, and at the sites of its type that read what it writes or write what it reads.</summary>
    public bool AtBothEnds(TextSite site) => At(site) && OtherEnds(site).All(At);

    /// <summary>Swaps the expression that makes the encoding, for every place that it reaches.</summary>
    public bool AtOrigin(IOperation origin)
    {
        var uses = ForwardTrace.From(inquiry, new(origin));
        if (
            !uses.All(use => TextSite.From(use.Consumer) is { } site ? Suits(site, use.Value.Frame) : IsCount(use.Call))
        )
        {
            return false;
        }

        return !swapped.Add(origin.Syntax)
            || repair.ReplaceEncoding(origin, Spelling(origin, uses.Select(use => TextSite.From(use.Consumer))));
    }

    private bool At(TextSite site)
    {
        if (!Suits(site, null))
            return false;

        // Otherwise the fix would leave a new warning behind.
        if (
            site.Coding is { Decodes: true } decoding
            && KeptBomRule.WouldKeepBom(inquiry, decoding)
            && dropped.Add(site.Operation.Syntax)
        )
        {
            KeptBomFix.TrimBom(repair, decoding);
        }

        // An encoding kept in a variable is changed where it is made, as a person would, unless its name would then be a lie.
        var variable = site.Encoding.WithoutConversions().Variable();
        if (
            variable?.IsInSource() == true
            && !variable.IsNamedWith(Words.NarrowEncodings)
            && inquiry.SoleOriginOf(new(site.Encoding)) is { } origin
            && AtOrigin(origin.Operation)
        )
        {
            return true;
        }

        if (!swapped.Add(site.Encoding.Syntax))
            return true;

        var counts = site
            .Operation.Root()
            .Descendants()
            .Select(Call.From)
            .Where(call => IsCount(call) && inquiry.AreSame(call!.Argument(0), site.Input));
        return repair.ReplaceEncoding(site.Encoding, Spelling(site.Encoding, [site]))
            && counts.All(count => repair.ReplaceEncoding(count!.Instance!, repair.Utf8(count.Operation.Syntax)));
    }

    private IEnumerable<TextSite> OtherEnds(TextSite site)
    {
        var type = site.Operation.EnclosingSymbol()?.ContainingType;
        var nearby = (type?.DeclaringSyntaxReferences.AsEnumerable() ?? [])
            .SelectMany(part => part.GetSyntax(inquiry.Cancellation).DescendantNodes())
            .Where(node =>
                node is BaseObjectCreationExpressionSyntax
                || (
                    node is InvocationExpressionSyntax call
                    && TextSite.Names.Contains(call.Expression.GetLastToken().ValueText)
                )
            )
            .Select(node => TextSite.From(inquiry.Program.OperationOf(node, inquiry.Cancellation)));
        var linked = site.Decodes
            ? inquiry.BytesInto(site).Select(origin => TextSite.From(origin.Producer.Operation))
            : inquiry.OutputOf(site).Select(destination => TextSite.From(destination.Use.Consumer));

        return linked
            .OfType<TextSite>()
            .Concat(
                nearby.OfType<TextSite>().Where(other => MayCarryText(other) && !IsSecret(other) && !IsSecret(site))
            )
            .Where(other => other.Decodes != site.Decodes && Loss.KindOf(inquiry, other, null) == kind);
    }

    /// <summary>Latin-1 that decodes has no finding of its own, so the test is not whether the site has one.</summary>
    private bool MayCarryText(TextSite site) =>
        site.Decodes
            ? inquiry.BinaryAt(site) is null
                && !inquiry.OnlyMattersAsAscii(inquiry.OutputOf(site))
                && inquiry.BytesInto(site).Any(origin => origin.Kind != ByteKind.Ascii)
            : Loss.At(inquiry, site, null) is not null;

    private bool IsSecret(TextSite site, Frame? frame = null) =>
        !site.Decodes
        && inquiry
            .OutputOf(site, frame)
            .Any(destination => destination.Sink is Sink.Hashed or Sink.Key or Sink.Credential);

    private bool Suits(TextSite site, Frame? frame)
    {
        if (site.Coding is { ReturnsResult: false } || site.Operation.Type.Is(Types.BinaryReader))
            return false;

        // A piece of a stream can end inside a UTF-8 sequence.
        if (site.Decodes)
        {
            return site.Coding is null
                || !inquiry
                    .BytesInto(site, frame)
                    .Any(origin =>
                        origin.Kind is ByteKind.StreamPiece or ByteKind.Native
                        || origin.Kind.IsBinary()
                        || (origin.Kind == ByteKind.Text && origin.Part is not null)
                    );
        }

        if (inquiry.TextInto(site, frame).IsAscii())
            return true;

        // A key of the same chars would have another length; a hash of them would no longer match the stored one.
        var output = inquiry.OutputOf(site, frame);
        repair.ChangesStoredValues |= IsSecret(site, frame);
        return output.All(destination => destination.Sink != Sink.Key && !destination.Sink.NeedsBinary())
            && (site.Input is null || CharCountsBecomeByteCounts(site));
    }

    /// <summary>Rewrites <c>Write(bytes, 0, text.Length)</c>. Any other use of the length as a number may be a byte count too, so it rules the fix out.</summary>
    private bool CharCountsBecomeByteCounts(TextSite site)
    {
        foreach (
            var length in site
                .Operation.Root()
                .Descendants()
                .Where(part => part is IPropertyReferenceOperation && inquiry.AreSame(part.AsLengthOf(), site.Input))
        )
        {
            if (
                length.IsWithin(site.Operation)
                || (
                    length.Parent is IBinaryOperation test
                    && test.IsComparison()
                    && test.OtherOperand(length).IntegerConstant() is 0 or 1
                )
            )
            {
                continue;
            }

            var bytes = length
                .ReceivingCall()
                ?.Arguments.Select(argument => argument.Value.WithoutConversions())
                .FirstOrDefault(value =>
                    value is ILocalReferenceOperation && inquiry.Definition(value) == site.Operation
                );
            if (bytes is null)
                return false;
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
