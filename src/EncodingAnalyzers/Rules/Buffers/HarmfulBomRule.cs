namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4006.</summary>
internal sealed class HarmfulBomRule() : Rule(Catalog.HarmfulBom)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["StreamWriter", "XmlTextWriter", "Create", "Save", "SaveAsync"], CheckWriter);
        triggers.OnMember(["WriteAllText", "WriteAllTextAsync", "WriteAllLines", "WriteAllLinesAsync", "AppendAllText"], CheckWriter);
        triggers.OnMember(["StandardInputEncoding"], CheckChildInput);
    }

    /// <summary>The expression that chooses the call's encoding; null where an XML API is left to its default, which has a BOM.</summary>
    public static IOperation? ChosenEncoding(Inquiry inquiry, Call writer) => writer.EncodingArgument() ?? (writer.Argument("settings") is not { } settings ? null
        : inquiry.OriginsOf(new(settings)).SelectMany(origin => origin?.Operation.PartsOfMember() ?? [])
            .Where(part => part.Member() is { Name: "Encoding", ContainingType.Name: "XmlWriterSettings" }).Select(part => Write.To(part)?.Assigned).FirstOrDefault(value => value is not null));

    private static void CheckWriter(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { } writer || writer.Method.IsInSource() || !WritesBom(inquiry, writer) || SinkOf(inquiry, writer) is not { } sink) return;

        // An XML parser must accept a BOM, so it does harm only on the way to something else.
        var goesToXmlParser = sink == BomSink.HttpBody && writer.Method.ContainingType.Is(Types.AnyOfXml);
        context.Report(!goesToXmlParser, Catalog.HarmfulBom, writer.Operation, writer.Operation, sink.Describe());
    }

    private static void CheckChildInput(RuleContext context)
    {
        if (Write.To(context.Operation) is { Assigned: { } encoding } write && context.Operation.Member()!.ContainingType.Is(Types.AnyOfDiagnostics) && HasUtf8Bom(context.Inquiry, encoding))
        {
            context.Report(Catalog.HarmfulBom, write.Store, write.Store, BomSink.ChildProcess.Describe());
        }
    }

    private static bool WritesBom(Inquiry inquiry, Call writer)
    {
        var isXml = writer.Is(Types.XmlWriter, "Create") || (writer.Name.StartsWith("Save", StringComparison.Ordinal) && writer.Method.ContainingType.Is(Types.AnyOfXmlLinq));
        if (!isXml && TextApis.Find(writer.Method) != TextApi.Writes && !writer.Is(Types.XmlTextWriter, ".ctor")) return false;
        if (isXml && writer.Argument(0)?.Type.IsStream() != true) return false;
        if (ChosenEncoding(inquiry, writer) is { } encoding) return HasUtf8Bom(inquiry, encoding);
        return isXml && (writer.Argument("settings") is not { } settings || inquiry.OriginsOf(new(settings)).All(origin => origin?.Operation is IObjectCreationOperation));
    }

    private static bool HasUtf8Bom(Inquiry inquiry, IOperation encoding) => inquiry.EncodingOf(new(encoding)).Any(each => each is { Kind: EncodingKind.Utf8, EmitsBom: true });

    private static BomSink? SinkOf(Inquiry inquiry, Call writer)
    {
        if (writer.Argument(parameter => parameter.Type.IsStream()) is { } stream) return inquiry.SinkOf(new(stream)) ?? (IsShebang(inquiry, writer) ? BomSink.Script : IsJsonBody(inquiry, writer, stream) ? BomSink.HttpBody : null);
        return (writer.Argument("path") is { } path && inquiry.IsScriptPath(new(path))) || IsShebang(inquiry, writer) ? BomSink.Script : null;
    }

    private static bool IsShebang(Inquiry inquiry, Call writer) =>
        inquiry.Program.Remember(nameof(IsShebang), "", () => inquiry.Program.Compilation.SyntaxTrees.Any(file => inquiry.Program.Spells(file, "#!/", inquiry.Cancellation)))
        && TextSite.From(writer.Operation) is { } site && inquiry.TextInto(site) is [var first, ..] && first.Producer.Operation.TextConstant()?.StartsWith("#!/", StringComparison.Ordinal) == true;

    /// <summary>JSON that goes to the stream of something with a content type is sent, and must not have a BOM (RFC 8259, section 8.1).</summary>
    private static bool IsJsonBody(Inquiry inquiry, Call writer, IOperation stream) =>
        stream.WithoutConversions() is IPropertyReferenceOperation { Property.ContainingType: var message } && !message.GetMembers("ContentType").IsEmpty
        && TextSite.From(writer.Operation) is { } site && inquiry.TextInto(site).Any(origin => origin.Producer.Operation.Member()?.ContainingType.Name is "JsonSerializer" or "JsonConvert");
}
