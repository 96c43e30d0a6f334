namespace EncodingAnalyzers.Facts;

internal enum EncodingKind
{
    Unknown,
    Ascii,
    Latin1,
    Utf8,
    Utf16,
    Utf16BigEndian,
    Utf32,
    Utf32BigEndian,

    /// <summary><c>Encoding.Default</c>: the ANSI code page on .NET Framework, and UTF-8 on .NET.</summary>
    SystemDefault,
    CodePage,
}

/// <summary>One encoding that an expression can be.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Origin">The expression that made it; null when unknown.</param>
internal sealed record EncodingInfo(EncodingKind Kind, IOperation? Origin)
{
    public bool EmitsBom { get; init; }

    public bool Throws { get; init; }

    /// <summary>Whether the author chose what happens to a character that does not fit.</summary>
    public bool HasChosenFallback { get; init; }

    /// <summary>The name or number that a code page was looked up by.</summary>
    public object? Key { get; init; }

    public bool LosesSilently => Kind is EncodingKind.Ascii or EncodingKind.Latin1 && !Throws && !HasChosenFallback;
}

/// <summary>Answers: which encoding is this?</summary>
internal static class Encodings
{
    public static IReadOnlyList<EncodingInfo> EncodingOf(this Inquiry inquiry, Value encoding) => inquiry.Shared<IReadOnlyList<EncodingInfo>>(nameof(EncodingOf), encoding, () =>
        [.. inquiry.OriginsOf(encoding).Select(origin => origin is { } known ? Identify(known.Operation) : new(EncodingKind.Unknown, null))]);

    /// <summary>The same, or nothing if one of them is not known. That is often clear before any caller is looked for.</summary>
    public static IReadOnlyList<EncodingInfo> KnownEncodingsOf(this Inquiry inquiry, Value encoding) => inquiry.Shared<IReadOnlyList<EncodingInfo>>(nameof(KnownEncodingsOf), encoding, () =>
        inquiry.OriginsOf(encoding, endsAtGap: true) is var origins && origins.Contains(null) ? [] : [.. origins.Select(origin => Identify(origin!.Operation))]);

    /// <summary>Whether the compilation makes further code pages available anywhere.</summary>
    public static bool RegistersProvider(this Inquiry inquiry) =>
        inquiry.Program.Remember(nameof(RegistersProvider), "", () => inquiry.Program.Names("RegisterProvider", inquiry.Cancellation).Any());

    public static bool IsAlways(this IReadOnlyList<EncodingInfo> encodings, EncodingKind kind) => encodings.Count > 0 && encodings.All(encoding => encoding.Kind == kind);

    /// <summary>The encoding that this very expression makes.</summary>
    public static EncodingInfo Identify(IOperation origin)
    {
        if (origin is IPropertyReferenceOperation { Property: { IsStatic: true } property } && property.ContainingType.Is(Types.Encoding))
        {
            var kind = property.Name switch
            {
                "ASCII" => EncodingKind.Ascii,
                "Latin1" => EncodingKind.Latin1,
                "UTF8" => EncodingKind.Utf8,
                "Unicode" => EncodingKind.Utf16,
                "BigEndianUnicode" => EncodingKind.Utf16BigEndian,
                "UTF32" => EncodingKind.Utf32,
                "Default" => EncodingKind.SystemDefault,
                _ => EncodingKind.CodePage,
            };
            return new(kind, origin) { EmitsBom = kind.IsUnicode() };
        }

        if (origin is IPropertyReferenceOperation { Property: var strict } && strict.ContainingType.Is(Types.TextEncodings))
        {
            return new(strict.Name == "StrictAscii" ? EncodingKind.Ascii : EncodingKind.Utf8, origin) { Throws = strict.Name != "Utf8NoBom" };
        }

        return Call.From(origin) switch
        {
            { IsConstructor: true } creation when creation.Method.ContainingType.Is(Types.AnyOfText) => Created(creation),
            { Name: "GetEncoding" } lookup when lookup.Method.ContainingType.Is(Types.AnyOfText) || lookup.Method.ContainingType.Inherits(Types.EncodingProvider) => LookedUp(lookup),
            _ => new(EncodingKind.Unknown, origin),
        };
    }

    /// <summary>Whether some of the encodings can take several bytes for a char. One that is not known can.</summary>
    public static bool MayBeMultiByte(this IReadOnlyList<EncodingInfo> encodings) => encodings.Any(encoding => encoding.Kind switch
    {
        EncodingKind.Ascii or EncodingKind.Latin1 => false,
        EncodingKind.CodePage => EncodingNames.CodePage(encoding.Key)?.IsSingleByte == false,
        _ => true,
    });

    /// <summary>The one encoding that some text was turned into bytes with, where that is known. A writer that is given none uses UTF-8.</summary>
    public static EncodingInfo? WrittenAs(this Inquiry inquiry, ByteOrigin origin) => origin.Kind != ByteKind.Text ? null
        : origin.Encoding is not { } encoding || encoding.Operation.IsNull() ? new(EncodingKind.Utf8, null)
        : inquiry.KnownEncodingsOf(encoding) is [{ Kind: not (EncodingKind.Unknown or EncodingKind.SystemDefault) } only] ? only : null;

    /// <summary>The name that a header or declaration would give the encoding.</summary>
    public static string? WebName(this EncodingInfo encoding) => encoding.Kind switch
    {
        EncodingKind.Ascii => "us-ascii",
        EncodingKind.Latin1 => "iso-8859-1",
        EncodingKind.Utf8 => "utf-8",
        EncodingKind.Utf16 => "utf-16",
        EncodingKind.Utf16BigEndian => "utf-16BE",
        EncodingKind.Utf32 => "utf-32",
        EncodingKind.Utf32BigEndian => "utf-32BE",
        _ => EncodingNames.CodePage(encoding.Key)?.WebName,
    };

    public static bool IsUnicode(this EncodingKind kind) => kind is >= EncodingKind.Utf8 and <= EncodingKind.Utf32BigEndian;

    public static string Describe(this EncodingKind kind) => kind switch
    {
        EncodingKind.Ascii => "ASCII",
        EncodingKind.Latin1 => "Latin-1",
        EncodingKind.Utf8 => "UTF-8",
        EncodingKind.Utf16 or EncodingKind.Utf16BigEndian => "UTF-16",
        EncodingKind.Utf32 or EncodingKind.Utf32BigEndian => "UTF-32",
        _ => "a text encoding",
    };

    private static EncodingInfo Created(Call creation)
    {
        bool? Flag(params string[] names) => creation.Argument(parameter => names.Contains(parameter.Name)) is { } flag ? flag.BooleanConstant() ?? false : null;

        var isBigEndian = Flag("bigEndian") == true;
        var kind = creation.Method.ContainingType.Name switch
        {
            "ASCIIEncoding" => EncodingKind.Ascii,
            "UTF8Encoding" => EncodingKind.Utf8,
            "UnicodeEncoding" => isBigEndian ? EncodingKind.Utf16BigEndian : EncodingKind.Utf16,
            "UTF32Encoding" => isBigEndian ? EncodingKind.Utf32BigEndian : EncodingKind.Utf32,
            _ => EncodingKind.Unknown,
        };
        return new(kind, creation.Operation)
        {
            EmitsBom = Flag("encoderShouldEmitUTF8Identifier", "byteOrderMark") ?? (kind.IsUnicode() && kind != EncodingKind.Utf8),
            Throws = Flag("throwOnInvalidBytes", "throwOnInvalidCharacters") == true,
        };
    }

    private static EncodingInfo LookedUp(Call lookup)
    {
        var key = lookup.Argument(0);
        var kind = (key.TextConstant() is { } name ? EncodingNames.BuiltInCodePage(name) ?? -1 : key.IntegerConstant()) switch
        {
            null => EncodingKind.Unknown,
            0 => EncodingKind.SystemDefault,
            20127 => EncodingKind.Ascii,
            28591 => EncodingKind.Latin1,
            65001 => EncodingKind.Utf8,
            1200 => EncodingKind.Utf16,
            1201 => EncodingKind.Utf16BigEndian,
            12000 => EncodingKind.Utf32,
            12001 => EncodingKind.Utf32BigEndian,
            _ => EncodingKind.CodePage,
        };
        var fallback = lookup.Argument(1).WithoutConversions();
        return new(kind, lookup.Operation)
        {
            EmitsBom = kind.IsUnicode(),
            Key = key.TextConstant() ?? (object?)key.IntegerConstant(),
            HasChosenFallback = fallback is not null,
            Throws = fallback?.Member()?.Name == "ExceptionFallback" || fallback?.Type?.Name == "EncoderExceptionFallback",
        };
    }
}
