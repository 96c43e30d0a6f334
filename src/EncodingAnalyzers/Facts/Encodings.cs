namespace EncodingAnalyzers.Facts;

/// <summary>Answers: which encoding is this?</summary>
internal static class Encodings
{
    public static IReadOnlyList<EncodingInfo> EncodingOf(this Inquiry inquiry, Value encoding) =>
        inquiry.Shared(nameof(EncodingOf), encoding, () => inquiry.IdentifyAll(inquiry.OriginsOf(encoding)));

    /// <summary>The same, or nothing if one is not known. That is often clear before any caller is sought.</summary>
    public static IReadOnlyList<EncodingInfo> KnownEncodingsOf(this Inquiry inquiry, Value encoding)
    {
        return inquiry.Shared(nameof(KnownEncodingsOf), encoding, Find);

        IReadOnlyList<EncodingInfo> Find()
        {
            var origins = inquiry.OriginsOf(encoding, endsAtGap: true);
            return origins.Contains(null) ? [] : inquiry.IdentifyAll(origins);
        }
    }

    /// <summary>Whether the compilation makes further code pages available anywhere.</summary>
    public static bool RegistersProvider(this Inquiry inquiry)
    {
        return inquiry.Program.Remember(nameof(RegistersProvider), "", () =>
            Apis.RegisterProvider.Names.Any(IsMentioned)
        );

        bool IsMentioned(string name) => inquiry.Program.Names(name, inquiry.Cancellation).Any();
    }

    public static bool IsAlways(this IReadOnlyList<EncodingInfo> encodings, EncodingKind kind) =>
        encodings.Count > 0 && encodings.All(encoding => encoding.Kind == kind);

    /// <summary>The encoding that this very expression makes, whatever the target.</summary>
    public static EncodingInfo Identify(IOperation origin)
    {
        if (origin is IPropertyReferenceOperation read)
            return Read(read);

        return Call.From(origin) switch
        {
            { IsConstructor: true } creation when creation.Method.ContainingType.Is(Types.AnyOfText) => Created(
                creation
            ),
            { } call when IsLookup(call) => LookedUp(call),
            _ => new(EncodingKind.Unknown, origin),
        };
    }

    /// <summary>Whether some of the encodings can take several bytes for a char. One that is not known can.</summary>
    public static bool MayBeMultiByte(this IReadOnlyList<EncodingInfo> encodings) => encodings.Any(MayTakeSeveralBytes);

    /// <summary>Whether the call can have no other kind of encoding.</summary>
    public static bool IsAlwaysIn(this Inquiry inquiry, Coding coding, EncodingKind kind, Frame? frame = null) =>
        inquiry.KnownEncodingsOf(new(coding.Encoding, frame)).IsAlways(kind);

    /// <summary>Whether every encoding that gets here has one byte a char, once all callers are read.</summary>
    public static bool IsSingleByteForAllCallers(this Inquiry inquiry, IOperation encoding) =>
        inquiry.Thorough().EncodingOf(new(encoding)) is { Count: > 0 } all && !all.MayBeMultiByte();

    /// <summary>The one encoding that some text was turned into bytes with, where that is known.</summary>
    public static EncodingInfo? WrittenAs(this Inquiry inquiry, ByteOrigin origin)
    {
        if (origin.Kind != ByteKind.Text)
            return null;

        // A writer that is given no encoding uses UTF-8.
        if (origin.Encoding is not { } encoding || encoding.Operation.IsNull())
            return new(EncodingKind.Utf8, null);
        if (inquiry.KnownEncodingsOf(encoding) is not [var only])
            return null;

        return only.Kind is EncodingKind.Unknown or EncodingKind.SystemDefault ? null : only;
    }

    /// <summary>The name that a header or declaration would give the encoding.</summary>
    public static string? WebName(this EncodingInfo encoding) =>
        KnownEncodings.WebNameOf(encoding.Kind) ?? EncodingNames.CodePage(encoding.Key)?.WebName;

    public static bool IsUnicode(this EncodingKind kind) =>
        kind is >= EncodingKind.Utf8 and <= EncodingKind.Utf32BigEndian;

    public static string Describe(this EncodingKind kind) =>
        kind switch
        {
            EncodingKind.Ascii => "ASCII",
            EncodingKind.Latin1 => "Latin-1",
            EncodingKind.Utf8 => "UTF-8",
            EncodingKind.Utf16 or EncodingKind.Utf16BigEndian => "UTF-16",
            EncodingKind.Utf32 or EncodingKind.Utf32BigEndian => "UTF-32",
            _ => "a text encoding",
        };

    private static IReadOnlyList<EncodingInfo> IdentifyAll(this Inquiry inquiry, IEnumerable<Value?> origins) =>
        [
            .. origins.Select(origin =>
                origin is null ? new(EncodingKind.Unknown, null) : inquiry.OnTarget(Identify(origin.Operation))
            ),
        ];

    /// <summary>On .NET the default is UTF-8 without a BOM, though a provider makes code page 0 the ANSI one.</summary>
    private static EncodingInfo OnTarget(this Inquiry inquiry, EncodingInfo encoding)
    {
        if (encoding.Kind != EncodingKind.SystemDefault)
            return encoding;
        if (inquiry.Program.Compilation.TargetRuntime() != RuntimeKind.Net)
            return encoding;
        if (encoding.Key is not null && inquiry.RegistersProvider())
            return encoding;

        return encoding with
        {
            Kind = EncodingKind.Utf8,
        };
    }

    private static bool MayTakeSeveralBytes(EncodingInfo encoding) =>
        encoding.Kind switch
        {
            EncodingKind.Ascii or EncodingKind.Latin1 => false,
            EncodingKind.CodePage => EncodingNames.CodePage(encoding.Key)?.IsSingleByte == false,
            _ => true,
        };

    private static EncodingInfo Read(IPropertyReferenceOperation read)
    {
        var property = read.Property;
        if (property.IsStatic && property.ContainingType.Is(Types.Encoding))
        {
            var kind = KnownEncodings.Properties.Find(property) ?? EncodingKind.CodePage;
            return new(kind, read) { EmitsBom = kind.IsUnicode() };
        }

        if (property.ContainingType.Is(Types.TextEncodings))
        {
            var kind = property.Is(Apis.StrictAscii) ? EncodingKind.Ascii : EncodingKind.Utf8;
            return new(kind, read) { Throws = !property.Is(Apis.Utf8NoBom) };
        }

        return new(EncodingKind.Unknown, read);
    }

    private static EncodingInfo Created(Call creation)
    {
        var isBigEndian = Flag(creation, Parameters.BigEndian) == true;
        var kind = KnownEncodings.OfType(creation.Method.ContainingType, isBigEndian);
        return new(kind, creation.Operation)
        {
            EmitsBom = Flag(creation, Parameters.EmitsBom) ?? (kind.IsUnicode() && kind != EncodingKind.Utf8),
            Throws = Flag(creation, Parameters.ThrowsOnInvalid) == true,
        };
    }

    /// <summary>Null when the overload has no such flag, and false when it is not constant.</summary>
    private static bool? Flag(Call creation, Spelling name) =>
        creation.Argument(name) is { } flag ? flag.BooleanConstant() == true : null;

    private static bool IsLookup(Call call)
    {
        var owner = call.Method.ContainingType;
        return call.Is(Apis.GetEncoding) && (owner.Is(Types.AnyOfText) || owner.Inherits(Types.EncodingProvider));
    }

    private static EncodingInfo LookedUp(Call lookup)
    {
        var name = lookup.Argument(0).TextConstant();
        var number = lookup.Argument(0).IntegerConstant();
        var kind = name is null ? KnownEncodings.OfNumber(number) : KnownEncodings.OfName(name);
        var fallback = lookup.Argument(1).WithoutConversions();
        return new(kind, lookup.Operation)
        {
            EmitsBom = kind.IsUnicode(),
            Key = name ?? (object?)number,
            HasChosenFallback = fallback is not null,
            Throws = fallback.Uses(Apis.ExceptionFallback) || fallback?.Type.Is(Types.EncoderExceptionFallback) == true,
        };
    }
}
