namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4005: a byte-order mark stays in what is parsed, or the test for it cannot see it.</summary>
internal sealed class KeptBomRule() : Rule(Catalog.KeptBom)
{
    private const string KeptInText =
        "can start with a byte-order mark, which GetString keeps as U+FEFF and parsers refuse; "
        + "use File.ReadAllText or a StreamReader";
    private const string KeptInJson =
        "can start with a byte-order mark, which the JSON parser refuses; give it the text, or a stream";
    private const string BlindTest =
        "compares by culture, which ignores U+FEFF, so every string seems to start with a byte-order mark; "
        + "pass StringComparison.Ordinal";

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(Apis.GetString.Names, CheckDecoding);
        triggers.OnMember(Apis.JsonParsing.Names, CheckJson);
        triggers.OnMember(Apis.SearchAtStart.Names, CheckTest);
    }

    /// <summary>Whether a Unicode decoding here would keep the BOM of a file or response.</summary>
    public static bool WouldKeepBom(Inquiry inquiry, Coding decoding)
    {
        if (inquiry.MayStartWithBom(inquiry.BytesOf(decoding), decoding.Operation) is null)
            return false;
        if (inquiry.RoundTripOf(decoding.Operation) is not null)
            return false;

        var destinations = inquiry.DestinationsOf(new(decoding.Operation));
        return !destinations.All(destination => destination.Sink == Sink.Complaint || IgnoresBom(destination.Use.Call));
    }

    private static bool IgnoresBom(Call? call) =>
        call is not null && (call.Is(Apis.SearchPastStart) || call.Method.ContainingType.Is(Types.Console));

    private static void CheckDecoding(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Coding.From(context.Operation) is not { } decoding || !WouldKeepBom(inquiry, decoding))
            return;

        var encodings = inquiry.EncodingOf(new(decoding.Encoding));
        if (!encodings.Any(encoding => encoding.Kind.IsUnicode() || encoding.Kind == EncodingKind.SystemDefault))
            return;

        var origin = inquiry.OriginOfBom(inquiry.BytesOf(decoding), decoding.Operation);
        var evidence = new Evidence(origin, inquiry.FateOf(decoding.Operation, BreaksOn.Bom));
        context.Report(Catalog.KeptBom, decoding.Operation, evidence, decoding.Input, KeptInText);
    }

    private static void CheckJson(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { } parse)
            return;
        if (parse.Argument(0) is not { } json || !json.Type.IsBytes())
            return;
        if (!Markers.JsonNamespaces.Has(parse.Method.ContainingNamespace.Name) || parse.Method.IsInSource())
            return;

        var origins = inquiry.BytesOf(new Value(json));
        if (inquiry.MayStartWithBom(origins, parse.Operation) is null)
            return;

        var evidence = new Evidence(inquiry.OriginOfBom(origins, parse.Operation), Fate.ThrowsAt(parse.Operation));
        context.Report(Catalog.KeptBom, parse.Operation, evidence, json, KeptInJson);
    }

    private static void CheckTest(RuleContext context)
    {
        var inquiry = context.Inquiry;
        if (Call.From(context.Operation) is not { Instance.Type.SpecialType: SpecialType.System_String } test)
            return;
        if (test.Argument(0) is not { } sought || !sought.Type.IsString())
            return;
        if (!ComparesByCulture(test) || sought is IParameterReferenceOperation)
            return;
        if (!inquiry.OriginsOf(new(sought), endsAtGap: true).Any(origin => IsBom(inquiry, origin?.Operation)))
            return;

        var origin = inquiry.OriginOfText(new(test.Instance), BreaksOn.NoBom);
        context.Report(
            Catalog.KeptBom,
            test.Operation,
            new(origin, Fate.KeptAt(test.Operation)),
            test.Operation,
            BlindTest
        );
    }

    private static bool ComparesByCulture(Call test) =>
        test.Argument(Parameters.ComparisonType) is not { } comparison
        || comparison.IntegerConstant() < (long)StringComparison.Ordinal;

    private static bool IsBom(Inquiry inquiry, IOperation? text)
    {
        if (text.TextConstant() == Markers.BomText)
            return true;

        return Coding.From(text) is { Decodes: true } decoding
            && inquiry.Definition(decoding.Input).Uses(Apis.Preamble);
    }
}
