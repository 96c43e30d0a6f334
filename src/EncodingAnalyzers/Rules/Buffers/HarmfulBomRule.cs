namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4006: a UTF-8 byte-order mark is written for a reader that does not expect one.</summary>
internal sealed class HarmfulBomRule() : Rule(Catalog.HarmfulBom)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.BomWriters.Names, CheckWriter);
        triggers.OnMember(Apis.StandardInputEncoding.Names, CheckChildInput);
    }

    /// <summary>
    /// The expression that chooses the call's encoding; null where an XML API is left to its default, which has a BOM.
    /// </summary>
    public static IOperation? ChosenEncoding(Inquiry inquiry, Call writer)
    {
        if (writer.EncodingArgument() is { } encoding)
            return encoding;
        if (writer.Argument(Parameters.Settings) is not { } settings)
            return null;

        var nearSettings = inquiry
            .OriginsOf(new(settings))
            .SelectMany(origin => origin?.Operation.PartsOfMember() ?? []);
        var references = writer
            .Operation.PartsOfMember()
            .Concat(nearSettings)
            .Where(part => part.Uses(Apis.XmlSettingsEncoding));
        return references.Select(part => Write.To(part)?.Assigned).FirstOrDefault(value => value is not null);
    }

    private static void CheckWriter(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { } writer || writer.Method.IsInSource())
            return;
        if (!WritesBom(inquiry, writer))
            return;
        if (SinkOf(inquiry, writer) is not { } sink)
            return;

        context.Report(
            Catalog.HarmfulBom,
            writer.Operation,
            EvidenceOf(inquiry, writer, sink),
            writer.Operation,
            sink.Describe()
        );
    }

    private static void CheckChildInput(RuleContext context)
    {
        if (Write.To(context.Operation) is not { Assigned: { } encoding } write)
            return;
        if (!context.Operation.Member()!.ContainingType.Is(Types.AnyOfDiagnostics))
            return;
        if (!HasUtf8Bom(context.Inquiry, encoding))
            return;

        var evidence = new Evidence(Origin.InCode(encoding, BreaksOn.EveryRun), Fate.KeptAt(write.Store));
        context.Report(Catalog.HarmfulBom, write.Store, evidence, write.Store, BomSink.ChildProcess.Describe());
    }

    private static bool WritesBom(Inquiry inquiry, Call writer)
    {
        if (writer.Is(Apis.XmlSave))
            return writer.Argument(0)?.Type.IsStream() == true && inquiry.SavesUtf8Bom(writer);
        if (writer.Is(Apis.XmlWriterCreate))
            return XmlWritesBom(inquiry, writer);
        if (TextApis.Find(writer.Method) != TextApi.Writes && !writer.Is(Apis.NewXmlTextWriter))
            return false;

        return ChosenEncoding(inquiry, writer) is { } encoding && HasUtf8Bom(inquiry, encoding);
    }

    private static bool XmlWritesBom(Inquiry inquiry, Call writer)
    {
        if (writer.Argument(0)?.Type.IsStream() != true)
            return false;
        if (ChosenEncoding(inquiry, writer) is { } encoding)
            return HasUtf8Bom(inquiry, encoding);
        if (writer.Argument(Parameters.Settings) is not { } settings)
            return true;

        return inquiry.OriginsOf(new(settings)).All(origin => origin?.Operation is IObjectCreationOperation);
    }

    private static bool HasUtf8Bom(Inquiry inquiry, IOperation encoding) =>
        inquiry.EncodingOf(new(encoding)).Any(each => each is { Kind: EncodingKind.Utf8, EmitsBom: true });

    private static BomSink? SinkOf(Inquiry inquiry, Call writer)
    {
        if (writer.Argument(parameter => parameter.Type.IsStream()) is { } stream)
            return SinkOfStream(inquiry, writer, stream);

        var hasScriptPath = writer.Argument(Parameters.Path) is { } path && inquiry.IsScriptPath(new(path));
        return hasScriptPath || IsShebang(inquiry, writer) ? BomSink.Script : null;
    }

    private static BomSink? SinkOfStream(Inquiry inquiry, Call writer, IOperation stream)
    {
        if (inquiry.SinkOf(new(stream)) is { } sink)
            return sink;
        if (IsShebang(inquiry, writer))
            return BomSink.Script;

        return IsJsonBody(inquiry, writer, stream) ? BomSink.HttpBody : null;
    }

    private static bool IsShebang(Inquiry inquiry, Call writer)
    {
        if (!inquiry.Program.Remember(nameof(SpellsShebang), "", () => SpellsShebang(inquiry)))
            return false;
        if (TextSite.From(writer.Operation) is not { } site || inquiry.TextInto(site) is not [var first, ..])
            return false;

        return first.Producer.Operation.TextConstant()?.StartsWith(Markers.Shebang, StringComparison.Ordinal) == true;
    }

    private static bool SpellsShebang(Inquiry inquiry) =>
        inquiry.Program.Compilation.SyntaxTrees.Any(file =>
            inquiry.Program.Spells(file, Markers.Shebang, inquiry.Cancellation)
        );

    /// <summary>
    /// JSON that goes to the stream of something with a content type is sent, and must not have a BOM (RFC 8259,
    /// section 8.1).
    /// </summary>
    private static bool IsJsonBody(Inquiry inquiry, Call writer, IOperation stream)
    {
        if (stream.WithoutConversions() is not IPropertyReferenceOperation { Property.ContainingType: var message })
            return false;
        if (Apis.AnyContentType.Names.All(name => message.GetMembers(name).IsEmpty))
            return false;
        if (TextSite.From(writer.Operation) is not { } site)
            return false;

        var producers = inquiry.TextInto(site).Select(origin => origin.Producer.Operation.Member());
        return producers.Any(producer => Markers.JsonSerializerTypes.Has(producer?.ContainingType.Name));
    }

    private static Evidence EvidenceOf(Inquiry inquiry, Call writer, BomSink sink)
    {
        var origin = Origin.InCode(ChosenEncoding(inquiry, writer) ?? writer.Operation, BreaksOn.EveryRun);
        var fate = new Fate(FateKind.Kept, "is written to", writer.Argument(0) ?? writer.Operation);

        // An XML parser must accept a BOM, so it does harm only on the way to something else.
        var goesToXmlParser = sink == BomSink.HttpBody && writer.Method.ContainingType.Is(Types.AnyOfXml);

        // The other end of a pipe is nearly always the project's own StreamReader, which skips it.
        var goesToPipe = sink == BomSink.Pipe;
        return new(goesToXmlParser || goesToPipe ? origin.With(Sign.KnownEnd) : origin, fate);
    }
}
