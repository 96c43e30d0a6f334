namespace EncodingAnalyzers.Rules.Buffers;

/// <summary>ENCA4005.</summary>
internal sealed class KeptBomRule() : Rule(Catalog.KeptBom)
{
    private static readonly string[] Serializers = ["Serialize", "SerializeAsync", "SerializeToUtf8Bytes"];

    public override void Register(Triggers triggers)
    {
        triggers.OnMember(["GetString"], CheckDecoding);
        triggers.OnMember(["Parse", "Deserialize", "Utf8JsonReader"], CheckJson);
        triggers.OnMember(["StartsWith", "IndexOf"], CheckTest);
    }

    /// <summary>Whether a Unicode decoding here would keep the BOM of a file or response.</summary>
    public static bool WouldKeepBom(Inquiry inquiry, Coding decoding) =>
        inquiry.MayStartWithBom(inquiry.BytesOf(decoding), decoding.Operation) is not null && inquiry.RoundTripOf(decoding.Operation) is null
        && !inquiry.DestinationsOf(new(decoding.Operation)).All(destination =>
            destination.Sink == Sink.Complaint || destination.Use.Call?.Name is "Contains" or "EndsWith" || destination.Use.Call?.Method.ContainingType.Is(Types.Console) == true);

    private static void CheckDecoding(RuleContext context)
    {
        if (Coding.From(context.Operation) is not { } decoding || !WouldKeepBom(context.Inquiry, decoding)) return;
        if (context.Inquiry.EncodingOf(new(decoding.Encoding)).Any(encoding => encoding.Kind.IsUnicode() || encoding.Kind == EncodingKind.SystemDefault))
        {
            context.Report(IsProven(context.Inquiry, context.Inquiry.BytesOf(decoding), decoding.Operation), Catalog.KeptBom, decoding.Operation, decoding.Input, "can start with a byte-order mark, which GetString keeps as U+FEFF and parsers refuse; use File.ReadAllText or a StreamReader");
        }
    }

    private static void CheckJson(RuleContext context)
    {
        if (Call.From(context.Operation) is not { } parse || parse.Argument(0) is not { } json || !json.Type.IsBytes() || parse.Method.ContainingNamespace.Name is not ("Json" or "Nodes") || parse.Method.IsInSource()) return;
        var origins = context.Inquiry.BytesOf(new Value(json));
        if (context.Inquiry.MayStartWithBom(origins, parse.Operation) is not null)
        {
            context.Report(IsProven(context.Inquiry, origins, parse.Operation), Catalog.KeptBom, parse.Operation, json, "can start with a byte-order mark, which the JSON parser refuses; give it the text, or a stream");
        }
    }

    /// <summary>
    /// Editors put a BOM into files. A web API sends none, so a response counts only where its text is handed on whole, whatever the address.
    /// A type that serializes is most likely reading its own files.
    /// </summary>
    private static bool IsProven(Inquiry inquiry, IReadOnlyList<ByteOrigin> origins, IOperation reading) => !IsInReadingLoop(origins, reading) && origins.Any(origin => inquiry.ArrivesWhole(origin, reading) && origin.Kind switch
    {
        ByteKind.FileContent => !SerializesItself(inquiry, reading),
        ByteKind.HttpContent => reading.Type.IsString() && ForwardTrace.Nearby(inquiry, reading).Any(use => use.Gap != Gap.None),
        _ => false,
    });

    /// <summary>What is decoded in the loop that reads it is a copy of one piece.</summary>
    private static bool IsInReadingLoop(IReadOnlyList<ByteOrigin> origins, IOperation reading) =>
        origins.Any(origin => origin.Kind == ByteKind.Received && origin.Producer.Operation.EnclosingLoops().FirstOrDefault() is IWhileLoopOperation loop && reading.IsWithin(loop));

    private static bool SerializesItself(Inquiry inquiry, IOperation reading) => !reading.Type.IsString() && reading.EnclosingSymbol()?.ContainingType is { } type
        && Serializers.Any(name => inquiry.Program.NamesIn(type, name, inquiry.Cancellation).Any());

    private static void CheckTest(RuleContext context)
    {
        if (Call.From(context.Operation) is not { Instance.Type.SpecialType: SpecialType.System_String } test || test.Argument(0) is not { } sought || !sought.Type.IsString()) return;
        if (test.Argument("comparisonType") is { } comparison && comparison.IntegerConstant() is not < (long)StringComparison.Ordinal) return;
        if (sought is IParameterReferenceOperation || !context.Inquiry.OriginsOf(new(sought), endsAtGap: true).Any(origin => IsBom(context.Inquiry, origin))) return;
        context.Report(Catalog.KeptBom, test.Operation, test.Operation, "compares by culture, which ignores U+FEFF, so every string seems to start with a byte-order mark; pass StringComparison.Ordinal");
    }

    private static bool IsBom(Inquiry inquiry, Value? text) => text?.Operation.TextConstant() == "\uFEFF"
        || (Coding.From(text?.Operation) is { Decodes: true } decoding && inquiry.Definition(decoding.Input).Member()?.Name is "GetPreamble" or "Preamble");
}
