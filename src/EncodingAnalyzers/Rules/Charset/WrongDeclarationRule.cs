using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3008: XML, HTML or a content type declares one charset, and the text is saved in another.</summary>
internal sealed class WrongDeclarationRule() : Rule(Catalog.WrongDeclaration)
{
    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.InMemoryWriterMakers.Names, CheckWriter);
        triggers.OnText(DeclaredCharsets.MayBeIn, CheckLiteral);
    }

    /// <summary>
    /// The encoding that the XML from a <c>StringWriter</c>, or from an <c>XmlWriter</c> on a builder, is saved in,
    /// unless that is UTF-16.
    /// </summary>
    public static string? SavedAs(Inquiry inquiry, IOperation writer)
    {
        if (Call.From(writer) is not { } call)
            return null;

        var isStringWriter = writer is IObjectCreationOperation && writer.Type.Is(Types.StringWriter);
        var uses = isStringWriter ? ForwardTrace.From(inquiry, new(writer)) : [];
        var declares = isStringWriter
            ? uses.Any(use => GetsDeclaration(inquiry, use))
            : DeclaresInBuilder(inquiry, call);
        if (!declares)
            return null;

        var texts = uses.Concat(UsesOfBuilder(inquiry, call)).Select(TextTakenBy).OfType<Value>();
        var encodings = texts.SelectMany(text => RealEncodings(inquiry, text));
        return encodings.FirstOrDefault(name => !name.StartsWith(Markers.Utf16Name, StringComparison.Ordinal));
    }

    /// <summary>The charset that a literal declares, and the other one that it is saved in.</summary>
    public static (Group Declared, string Real)? Mismatch(Inquiry inquiry, IOperation literal)
    {
        var text = Literals.ValueOf(literal)!;
        var inMarkup = DeclaredCharsets.InMarkup(text);
        if ((inMarkup ?? DeclaredCharsets.InMediaType(text)) is not { } declared)
            return null;
        if (EncodingNames.Correct(declared.Value) is not { } meant)
            return null;

        var encodings = inMarkup is null
            ? BodyEncodings(inquiry, literal)
            : RealEncodings(inquiry, new(WholeTextOf(literal)));
        if (encodings.Distinct().ToList() is not [var real])
            return null;

        var agrees = real == Markers.AsciiName || real.StartsWith(meant, StringComparison.OrdinalIgnoreCase);
        return agrees ? null : (declared, real);
    }

    private static void CheckWriter(RuleContext context)
    {
        const string Advice = "use a writer that reports that encoding";

        var writer = context.Operation;
        if (SavedAs(context.Inquiry, writer) is not { } real)
            return;

        context.Report(
            Catalog.WrongDeclaration,
            writer,
            Evidence.InCode(context.Inquiry, writer, BreaksOn.EveryRun),
            writer,
            Markers.Utf16Name,
            real,
            Advice
        );
    }

    private static void CheckLiteral(RuleContext context)
    {
        var literal = context.Operation;
        if (Mismatch(context.Inquiry, literal) is not var (declared, real))
            return;

        context.Report(
            Catalog.WrongDeclaration,
            literal,
            Evidence.InCode(context.Inquiry, literal, BreaksOn.LongCharacter),
            literal,
            declared.Value,
            real,
            "make the two agree"
        );
    }

    private static bool GetsDeclaration(Inquiry inquiry, Use writer) =>
        writer is { Parameter: not null, Call: { } xml } && DeclaresEncoding(inquiry, xml);

    private static bool DeclaresInBuilder(Inquiry inquiry, Call call) =>
        call.Is(Apis.XmlWriterCreate)
        && call.Argument(0)?.Type.IsStringBuilder() == true
        && DeclaresEncoding(inquiry, call);

    private static bool DeclaresEncoding(Inquiry inquiry, Call xml)
    {
        if (xml.Is(Apis.XmlSerializerSerialize))
            return true;
        if (xml.Is(Apis.AnySave) && ByteProducers.Table.Find(xml.Method) == ByteKind.Document)
            return true;
        if (xml.Is(Apis.NewXmlTextWriter))
            return ForwardTrace.From(inquiry, new(xml.Operation)).Any(StartsDocument);
        if (!xml.Is(Apis.XmlWriterCreate))
            return false;
        if (xml.Argument(Parameters.Settings) is not { } settings)
            return true;

        return inquiry.OriginsOf(new(settings)).All(origin => KeepsDeclaration(origin?.Operation));
    }

    private static bool StartsDocument(Use writer) => writer.Call?.Is(Apis.XmlDocumentStarters) == true;

    private static bool KeepsDeclaration(IOperation? settings) =>
        settings is IObjectCreationOperation && !settings.PartsOfMember().Any(MayOmitDeclaration);

    private static bool MayOmitDeclaration(IOperation part) =>
        part.Uses(Apis.XmlDeclarationSettings) && Write.To(part)?.Assigned.BooleanConstant() != false;

    private static IEnumerable<Use> UsesOfBuilder(Inquiry inquiry, Call writer)
    {
        if (writer.Argument(parameter => parameter.Type.IsStringBuilder()).Variable() is not { } builder)
            return [];

        return inquiry.Program.AccessesAround(writer.Operation).Reads(builder).Select(read => new Use(new(read)));
    }

    /// <summary>The text that a use takes out of a writer or its builder.</summary>
    private static Value? TextTakenBy(Use use)
    {
        if (use is not { IsSubject: true, Call: { } call } || !call.Is(Apis.WrittenTextGetters))
            return null;

        var next = call.Operation.Parent;
        return use.Value.With(next is IInvocationOperation && next.Uses(Apis.AnyToString) ? next : call.Operation);
    }

    /// <summary>The interpolated string that the literal is a part of, or else the literal.</summary>
    private static IOperation WholeTextOf(IOperation literal)
    {
        var wholes = literal.Ancestors().OfType<IInterpolatedStringOperation>();
        return wholes.FirstOrDefault(whole => whole.Syntax == literal.Syntax.Parent) ?? literal;
    }

    /// <summary>The encodings in which the text ends up as bytes, unless its declaration may be edited first.</summary>
    private static IEnumerable<string> RealEncodings(Inquiry inquiry, Value text)
    {
        if (text.Operation.PartsOfMember().Any(part => part.Uses(Apis.TextEdits)))
            return [];

        var isLiteral = text.Operation.TextConstant() is not null || text.Operation is IInterpolatedStringOperation;
        var outputs = inquiry.DestinationsOf(text).Where(output => output.Sink is Sink.Encoded or Sink.Written);
        var intact = outputs.Where(output => isLiteral || !output.IsAltered);
        return intact.Select(output => EncodingAt(inquiry, output.Use)).OfType<string>();
    }

    /// <summary>The encodings that the member uses for the body, when the literal is its content type.</summary>
    private static IEnumerable<string> BodyEncodings(Inquiry inquiry, IOperation literal)
    {
        var store = literal.Ancestors().OfType<ISimpleAssignmentOperation>().FirstOrDefault();
        if (store is null || !store.Target.Uses(Apis.AnyContentType))
            return [];

        var sites = literal.PartsOfMember().Select(TextSite.From).OfType<TextSite>();
        var bodies = sites.Where(site => !site.Decodes && inquiry.TextInto(site).MayReach(CodeUnits.FirstNonAscii));
        return bodies.Select(site => NameOf(inquiry, new(site.Encoding))).OfType<string>();
    }

    private static string? EncodingAt(Inquiry inquiry, Use use)
    {
        if (CallWithEncoding(inquiry, use) is not { } call)
            return null;

        var coding = Coding.From(call.Operation);
        if (coding is not null && IsOnlyHashedOrMeasured(inquiry, use.Value.With(call.Operation)))
            return null;

        var encoding = coding?.Encoding ?? call.EncodingArgument();
        return encoding is null || encoding.IsNull() ? Markers.Utf8Name : NameOf(inquiry, use.Value.With(encoding));
    }

    /// <summary>The call that takes the text or, for a writer's method, the call that made the writer.</summary>
    private static Call? CallWithEncoding(Inquiry inquiry, Use use)
    {
        var call = use.Call!;
        if (call.Instance is not { } writer || !writer.Type.Inherits(Types.TextWriter))
            return call;

        var creation = Call.From(inquiry.SoleOriginOf(use.Value.With(writer))?.Operation);
        return creation is not null && TextApis.Find(creation.Method) == TextApi.Writes ? creation : null;
    }

    private static bool IsOnlyHashedOrMeasured(Inquiry inquiry, Value bytes) =>
        inquiry.DestinationsOf(bytes).All(next => next.Sink is Sink.Hashed or Sink.Measured);

    private static string? NameOf(Inquiry inquiry, Value encoding) =>
        inquiry.EncodingOf(encoding) is [var only] ? only.WebName() : null;
}
