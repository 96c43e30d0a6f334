namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>
/// Finds the calls that turn a writer's text back into its bytes. They must change with the writer, or they would read
/// Base64 as if it were the data.
/// </summary>
internal sealed class MatchingReaders
{
    private readonly FixSite site;
    private readonly ByteKind kind;
    private readonly List<EncodingKind> encodings;
    private readonly List<Call> readers = [];

    private MatchingReaders(FixSite site, ByteKind kind)
    {
        this.site = site;
        this.kind = kind;
        var decoding = MatchingWriters.DecodingAt(site).Encoding;
        encodings = [.. site.Inquiry.EncodingOf(new(decoding)).Select(encoding => encoding.Kind).Distinct()];
    }

    /// <summary>Bytes that look random do not come back from UTF-8, so no working code reads them back.</summary>
    private bool MayComeBack =>
        encodings.Any(encoding => encoding != EncodingKind.Utf8)
        || kind is ByteKind.Number or ByteKind.Xor or ByteKind.Serialized or ByteKind.Described;

    /// <summary>Null when some code may read the text back, and it is not sure that it reads nothing else.</summary>
    public static IReadOnlyList<Call>? Find(FixSite site, ByteKind kind)
    {
        var search = new MatchingReaders(site, kind);
        if (!search.AddByFlow() || !search.AddByPurpose())
            return null;

        if (search.readers.Count == 0 && site.Solution.Neighbours(site.Operation).Any(search.UndoesFromText))
            return null;

        // With no other reader, the method that scrambles is the one that unscrambles.
        if (kind == ByteKind.Xor && search.readers.Count == 0)
            return null;

        var readers = search.readers.GroupBy(reader => reader.Operation.Syntax).Select(same => same.First()).ToList();
        return PlainText.MayReach(site, readers) ? null : readers;
    }

    private bool AddByFlow()
    {
        var inquiry = site.Inquiry;
        foreach (var destination in inquiry.DestinationsOf(new(site.Operation)).Where(IsEncodedAgain))
        {
            if (ReaderAt(destination.Use) is not { } reader || reader.Argument(0) is not { } text)
                return false;

            var origins = inquiry.OriginsOf(new(text));
            if (origins.All(origin => origin?.Operation.Syntax == site.Operation.Syntax) || NeedsTheData(reader))
                readers.Add(reader);
            else if (!DestinationsOf(reader).All(IsContentWithAnyText))
                return false;
        }

        return true;
    }

    /// <summary>Text usually reaches its reader through a file or a database, where no flow can be seen.</summary>
    private bool AddByPurpose()
    {
        var codings = encodings.SelectMany(site.Solution.SitesIn).Where(other => other.Coding is { Decodes: false });
        var calls = codings.SelectMany(other => CallsThrough(other.Coding!.Call));
        foreach (var call in calls.Where(MayGetTheText).ToList())
        {
            if (NeedsTheData(call))
                readers.Add(call);
            else if (DestinationsOf(call).Any(destination => MayWantTheData(call, destination)))
                return false;
        }

        return true;
    }

    /// <summary>A member that is given text and restores this kind of data is a reader, however it gets its bytes.</summary>
    private bool UndoesFromText(IOperation part)
    {
        if (Call.From(part) is not { } call || part.NamedOwner() is not IMethodSymbol owner)
            return false;
        if (part.Root().Syntax == site.Operation.Root().Syntax || !owner.Parameters.Any(given => given.Type.IsString()))
            return false;

        var sinks = call.Arguments.Select(argument => site.Inquiry.SinkAt(new(new(argument.Value))));
        return sinks.Any(sink => sink is { } end && end.NeedsBinary() && end.Reads(kind));
    }

    private static bool IsEncodedAgain(Destination destination) =>
        !destination.IsAltered && Coding.From(destination.Use.Consumer) is { Decodes: false };

    /// <summary>The call that encodes or, when it is all that a helper does, the call to that helper.</summary>
    private Call? ReaderAt(Use use) =>
        use.Value.Frame is { } frame && Coding.WrappedBy(site.Inquiry, frame.Method) is not null
            ? Call.From(frame.Site)
            : use.Call;

    /// <summary>The call itself or, when it is all that a helper does, the calls to that helper.</summary>
    private IEnumerable<Call> CallsThrough(Call call)
    {
        if (call.Operation.EnclosingSymbol() is not IMethodSymbol helper)
            return [call];
        if (Coding.WrappedBy(site.Solution.About(call.Operation), helper) is null)
            return [call];

        return site.Solution.ReferencesTo(helper).Select(Call.From).OfType<Call>().DefaultIfEmpty(call);
    }

    private bool MayGetTheText(Call call)
    {
        if (call.Argument(0) is not { } text || readers.Any(reader => reader.Operation.Syntax == call.Operation.Syntax))
            return false;

        var origins = site.Solution.About(text).TextOf(new(text));
        return !origins.Any(origin => origin.Producer.Operation.TextConstant() is { Length: > 0 });
    }

    /// <summary>Whether the bytes go where no text can do, so that the call is broken unless it reads the data back.</summary>
    private bool NeedsTheData(Call reader)
    {
        var destinations = DestinationsOf(reader);
        if (kind == ByteKind.Xor)
            return reader.Operation.EnclosingSymbol().IsNamedWith(Words.Undoing) && destinations.Any(IsXoredAsData);

        return destinations.Any(end =>
            end.Sink.Reads(kind) && (end.Sink.NeedsBinary() || end.Sink == Sink.Deserialized)
        );
    }

    /// <summary>A key can be this text or one from the settings, and nothing tells which.</summary>
    private bool MayWantTheData(Call reader, Destination destination) =>
        destination.Sink switch
        {
            Sink.Key => destination.Sink.Reads(kind) && (MayComeBack || kind == ByteKind.Key),
            Sink.Compared or Sink.Verified => IsHeldAgainstData(destination),
            Sink.Escapes or Sink.Other => MayComeBack && IsLikelyOtherEnd(reader),
            _ => false,
        };

    private bool IsLikelyOtherEnd(Call reader)
    {
        if (DestinationsOf(reader).Any(IsXoredAsData) && kind != ByteKind.Xor)
            return false;

        var hasRareEncoding = encodings.Any(encoding => encoding is not (EncodingKind.Utf8 or EncodingKind.Ascii));
        return hasRareEncoding || reader.Operation.IsInFileOf(site.Operation);
    }

    private bool IsHeldAgainstData(Destination destination)
    {
        var inquiry = site.Solution.About(destination.Use.Operation);
        var others = Destinations.Counterparts(destination.Use).Where(other => other.Type.IsBytes());
        return others.Any(other =>
            inquiry.BytesOf(destination.Use.Value.With(other)).Any(origin => origin.Kind.IsBinary())
        );
    }

    private IReadOnlyList<Destination> DestinationsOf(Call reader) =>
        site.Solution.About(reader.Operation).DestinationsOf(new(reader.Operation));

    /// <summary>Bytes that are cycled through are the key.</summary>
    private static bool IsXoredAsData(Destination destination) =>
        destination.Sink == Sink.Xored && !Producers.IsCycled(destination.Use.Operation);

    /// <summary>A salt works as well when the bytes of its Base64 text are hashed.</summary>
    private static bool IsContentWithAnyText(Destination destination) =>
        destination.Sink is Sink.Hashed or Sink.Measured or Sink.Written;
}
