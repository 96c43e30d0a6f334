namespace EncodingAnalyzers.Flow;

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

    public bool LosesSilently => Kind is EncodingKind.Ascii or EncodingKind.Latin1 && !Throws && !HasChosenFallback;
}

/// <summary>Answers: which encoding is this?</summary>
internal static class Encodings
{
    public static IReadOnlyList<EncodingInfo> EncodingOf(this Inquiry inquiry, Value encoding) =>
        [.. inquiry.OriginsOf(encoding).Select(origin => origin is { } known ? Identify(known.Operation) : new(EncodingKind.Unknown, null))];

    public static bool IsAlways(this IReadOnlyList<EncodingInfo> encodings, EncodingKind kind) => encodings.Count > 0 && encodings.All(encoding => encoding.Kind == kind);

    /// <summary>The encoding that this very expression makes.</summary>
    public static EncodingInfo Identify(IOperation origin)
    {
        if (origin is IPropertyReferenceOperation { Property: { IsStatic: true } property } && property.ContainingType.Is("System.Text.Encoding"))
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

        if (origin is IPropertyReferenceOperation { Property: var strict } && strict.ContainingType.Is(RuntimeLibrary.TextEncodings))
        {
            return new(strict.Name == "StrictAscii" ? EncodingKind.Ascii : EncodingKind.Utf8, origin) { Throws = strict.Name != "Utf8NoBom" };
        }

        return Call.From(origin) switch
        {
            { IsConstructor: true } creation when creation.Method.ContainingType.Is("System.Text.*") => Created(creation),
            { Name: "GetEncoding" } lookup when lookup.Method.ContainingType.Is("System.Text.*") || lookup.Method.ContainingType.Inherits("System.Text.EncodingProvider") => LookedUp(lookup),
            _ => new(EncodingKind.Unknown, origin),
        };
    }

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
        var kind = (key.TextConstant()?.ToUpperInvariant() ?? (object?)key.IntegerConstant()) switch
        {
            null => EncodingKind.Unknown,
            0L => EncodingKind.SystemDefault,
            20127L or "ASCII" or "US-ASCII" or "US" or "ANSI_X3.4-1968" or "ISO646-US" or "CP367" or "IBM367" or "CSASCII" => EncodingKind.Ascii,
            28591L or "ISO-8859-1" or "ISO_8859-1" or "ISO8859-1" or "LATIN1" or "L1" or "CP819" or "IBM819" or "CSISOLATIN1" => EncodingKind.Latin1,
            65001L or "UTF-8" => EncodingKind.Utf8,
            1200L or "UTF-16" or "UTF-16LE" or "UNICODE" or "UCS-2" => EncodingKind.Utf16,
            1201L or "UTF-16BE" or "UNICODEFFFE" => EncodingKind.Utf16BigEndian,
            12000L or "UTF-32" or "UTF-32LE" => EncodingKind.Utf32,
            12001L or "UTF-32BE" => EncodingKind.Utf32BigEndian,
            _ => EncodingKind.CodePage,
        };
        var fallback = lookup.Argument(1).WithoutConversions();
        return new(kind, lookup.Operation)
        {
            EmitsBom = kind.IsUnicode(),
            HasChosenFallback = fallback is not null,
            Throws = fallback?.Member()?.Name == "ExceptionFallback" || fallback?.Type?.Name == "EncoderExceptionFallback",
        };
    }
}
