namespace EncodingAnalyzers.CodeFixes.Binary;

/// <summary>
/// Finds the calls that turn a writer's text back into its bytes. They must change with the writer, or they would read
/// Base64 as if it were the data.
/// </summary>
internal static class MatchingReaders
{
    /// <summary>Null when a reader also gets other text, so that no single edit suits it.</summary>
    public static IReadOnlyList<Call>? Find(Inquiry inquiry, IOperation writer, ByteKind kind)
    {
        var readers = new List<Call>();
        foreach (var destination in inquiry.DestinationsOf(new(writer)).Where(IsEncodedAgain))
        {
            var reader = ReaderAt(inquiry, destination.Use);
            if (reader?.Argument(0) is not { } text)
                return null;

            var readsOnlyWriter = inquiry.OriginsOf(new(text)).All(origin => origin?.Operation.Syntax == writer.Syntax);
            if (readsOnlyWriter || ReadsBack(inquiry, reader, kind))
                readers.Add(reader);
            else if (!OnlyHashed(inquiry, reader))
                return null;
        }

        // Text usually reaches its reader through a database or a file, so readers are also known by what they do with
        // the bytes.
        var byPurpose = ReadersOf(inquiry, kind, writer.EnclosingSymbol()?.ContainingType);
        if (byPurpose.Count == 0 && kind is ByteKind.Ciphertext or ByteKind.Compressed)
            byPurpose = ReadersOf(inquiry, kind, null);
        readers.AddRange(byPurpose);
        return [.. readers.GroupBy(reader => reader.Operation.Syntax).Select(same => same.First())];
    }

    private static bool IsEncodedAgain(Destination destination) =>
        !destination.IsAltered && Coding.From(destination.Use.Consumer) is { Decodes: false };

    /// <summary>The call that encodes or, when it is all that a helper does, the call to that helper.</summary>
    private static Call? ReaderAt(Inquiry inquiry, Use use) =>
        use.Value.Frame is { } frame && Coding.WrappedBy(inquiry, frame.Method) is not null
            ? Call.From(frame.Site)
            : use.Call;

    private static List<Call> ReadersOf(Inquiry inquiry, ByteKind kind, INamedTypeSymbol? within)
    {
        var calls = inquiry.Program.CallsNamed("GetBytes", within, inquiry.Cancellation);
        var codings = calls.Where(call => Coding.From(call.Operation) is not null);
        return
        [
            .. codings.SelectMany(call => CallsThrough(inquiry, call)).Where(call => ReadsBack(inquiry, call, kind)),
        ];
    }

    /// <summary>The call itself or, when it is all that a helper does, the calls to that helper.</summary>
    private static IEnumerable<Call> CallsThrough(Inquiry inquiry, Call call) =>
        call.Operation.EnclosingSymbol() is IMethodSymbol helper && Coding.WrappedBy(inquiry, helper) is not null
            ? inquiry.Program.ReferencesTo(helper, inquiry.Cancellation)?.Select(Call.From).OfType<Call>() ?? []
            : [call];

    private static bool ReadsBack(Inquiry inquiry, Call reader, ByteKind kind)
    {
        if (reader.Argument(0) is not { } text)
            return false;
        if (inquiry.TextOf(new(text)).Any(origin => origin.Producer.Operation.TextConstant() is { Length: > 0 }))
            return false;

        var destinations = inquiry.DestinationsOf(new(reader.Operation));
        if (destinations.Any(destination => destination.Sink.Reads(kind) && destination.Sink != Sink.Xored))
            return true;

        return kind == ByteKind.Xor
            && reader.Operation.EnclosingSymbol().IsNamedWith(Words.Undoing)
            && inquiry.DestinationsOf(new(reader.Operation)).Any(IsXoredAsData);
    }

    /// <summary>Bytes that are cycled through are the key.</summary>
    private static bool IsXoredAsData(Destination destination) =>
        destination.Sink == Sink.Xored && !Producers.IsCycled(destination.Use.Operation);

    /// <summary>A salt works as well when the bytes of its Base64 text are hashed.</summary>
    private static bool OnlyHashed(Inquiry inquiry, Call reader) =>
        inquiry
            .DestinationsOf(new(reader.Operation))
            .All(destination => destination.Sink is Sink.Hashed or Sink.Measured or Sink.Written);
}
