using System.Text.RegularExpressions;

namespace EncodingAnalyzers.Rules.Charset;

/// <summary>ENCA3008.</summary>
internal sealed class WrongDeclarationRule() : Rule(Catalog.WrongDeclaration)
{
    private static readonly Regex Declaration = new(
        @"(?:^\s*<\?xml[^>]*\bencoding|<meta[^>]*\bcharset)\s*=\s*[""']?(?<name>[\w.:-]+)", RegexOptions.CultureInvariant | RegexOptions.IgnoreCase);

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["StringWriter", "Create"], CheckWriter);
        triggers.OnText(text => text.Length > 16 && text.IndexOf('=') > 0, CheckLiteral);
    }

    /// <summary>The encoding that the XML from a <c>StringWriter</c>, or from an <c>XmlWriter</c> on a builder, is saved in, unless that is UTF-16.</summary>
    public static string? SavedAs(Inquiry inquiry, IOperation writer)
    {
        var call = Call.From(writer);
        var isStringWriter = writer is IObjectCreationOperation && writer.Type.Is(Types.StringWriter);
        if (call is null || !(isStringWriter || (call.Is(Types.XmlWriter, "Create") && call.Argument(0)?.Type.IsStringBuilder() == true && DeclaresEncoding(inquiry, call)))) return null;

        var uses = isStringWriter ? ForwardTrace.From(inquiry, new(writer)) : [];
        if (isStringWriter && !uses.Any(use => use is { Parameter: not null, Call: { } xml } && DeclaresEncoding(inquiry, xml))) return null;

        var builder = call.Argument(parameter => parameter.Type.IsStringBuilder()).Variable();
        var reads = builder is null ? [] : inquiry.Program.AccessesAround(writer).Reads(builder).Select(read => new Use(new(read)));
        return uses.Concat(reads).Where(use => use is { IsSubject: true, Call.Name: "ToString" or "GetStringBuilder" })
            .SelectMany(use => RealEncodings(inquiry, use.Value.With(use.Consumer!.Parent is IInvocationOperation { TargetMethod.Name: "ToString" } text ? text : use.Consumer)))
            .FirstOrDefault(name => !name.StartsWith("utf-16", StringComparison.Ordinal));
    }

    /// <summary>The charset that a literal declares, and the other one that it is saved in.</summary>
    public static (Group Declared, string Real)? Mismatch(Inquiry inquiry, IOperation literal)
    {
        var text = Literals.ValueOf(literal)!;
        if (text.IndexOf("encoding", StringComparison.Ordinal) < 0 && text.IndexOf("charset", StringComparison.OrdinalIgnoreCase) < 0) return null;

        var inContent = Declaration.Match(text) is { Success: true } match ? match.Groups["name"] : null;
        var declared = inContent ?? UnknownEncodingNameRule.DeclaredIn(text);
        if (declared is null || EncodingNames.Correct(declared.Value) is not { } meant) return null;

        var whole = literal.Ancestors().FirstOrDefault(parent => parent is IInterpolatedStringOperation && parent.Syntax == literal.Syntax.Parent) ?? literal;
        var real = inContent is not null ? RealEncodings(inquiry, new(whole)) : BodyEncodings(inquiry, literal);
        return real.Distinct().ToList() is [var only] && only != "us-ascii" && !only.StartsWith(meant, StringComparison.OrdinalIgnoreCase) ? (declared, only) : null;
    }

    private static void CheckWriter(RuleContext context)
    {
        if (SavedAs(context.Inquiry, context.Operation) is { } real) context.Report(Catalog.WrongDeclaration, context.Operation, context.Operation, "utf-16", real, "use a writer that reports that encoding");
    }

    private static void CheckLiteral(RuleContext context)
    {
        if (Mismatch(context.Inquiry, context.Operation) is var (declared, real)) context.Report(Catalog.WrongDeclaration, context.Operation, context.Operation, declared.Value, real, "make the two agree");
    }

    private static bool DeclaresEncoding(Inquiry inquiry, Call xml)
    {
        if (xml.Is(Types.XmlSerializer, "Serialize") || (xml.Name == "Save" && ByteProducers.Table.Find(xml.Method) == ByteKind.Document)) return true;
        if (xml.Is(Types.XmlTextWriter, ".ctor")) return ForwardTrace.From(inquiry, new(xml.Operation)).Any(use => use.Call?.Name is "WriteStartDocument" or "Serialize" or "Save");
        if (!xml.Is(Types.XmlWriter, "Create")) return false;
        return xml.Argument("settings") is not { } settings || inquiry.OriginsOf(new(settings)).All(origin =>
            origin?.Operation is IObjectCreationOperation made && !made.PartsOfMember().Any(part => part.Member()?.Name is "OmitXmlDeclaration" or "ConformanceLevel" && Write.To(part)?.Assigned.BooleanConstant() != false));
    }

    /// <summary>The names of the encodings in which the text ends up as bytes. Text whose declaration may have been edited on the way is left out.</summary>
    private static IEnumerable<string> RealEncodings(Inquiry inquiry, Value text) => text.Operation.PartsOfMember().Any(part => part.Member()?.Name is "Replace" or "Substring" or "Remove") ? []
        : inquiry.DestinationsOf(text).Where(destination => destination.Sink is Sink.Encoded or Sink.Written && !(destination.IsAltered && text.Operation.TextConstant() is null && text.Operation is not IInterpolatedStringOperation))
            .Select(destination => EncodingAt(inquiry, destination.Use)).OfType<string>();

    /// <summary>The encodings that the member uses for the body, when the literal is its content type.</summary>
    private static IEnumerable<string> BodyEncodings(Inquiry inquiry, IOperation literal) =>
        literal.Ancestors().OfType<ISimpleAssignmentOperation>().FirstOrDefault()?.Target.Member()?.Name != "ContentType" ? []
        : literal.PartsOfMember().Select(TextSite.From).Where(site => site is { Decodes: false } && inquiry.TextInto(site).MayReach(0x80))
            .Select(site => inquiry.EncodingOf(new(site!.Encoding)) is [var only] ? only.WebName() ?? "" : "").Where(name => name != "");

    private static string? EncodingAt(Inquiry inquiry, Use use)
    {
        var call = use.Call!;
        if (call.Instance?.Type.Inherits(Types.TextWriter) == true)
        {
            call = inquiry.SoleOriginOf(use.Value.With(call.Instance)) is { } made ? Call.From(made.Operation) : null;
            if (call is null || TextApis.Find(call.Method) != TextApi.Writes) return null;
        }

        var encoding = Coding.From(call.Operation)?.Encoding ?? call.EncodingArgument();
        if (Coding.From(call.Operation) is not null && inquiry.DestinationsOf(use.Value.With(call.Operation)).All(next => next.Sink is Sink.Hashed or Sink.Measured)) return null;
        return encoding is null || encoding.IsNull() ? "utf-8" : inquiry.EncodingOf(use.Value.With(encoding)) is [var only] ? only.WebName() : null;
    }
}
