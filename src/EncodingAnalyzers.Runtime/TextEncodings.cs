using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace EncodingAnalyzers.Runtime;

/// <summary>Encodings that write no BOM and do not hide errors.</summary>
public static class TextEncodings
{
    private const int Utf7CodePage = 65000;

    // Windows uses the code pages up to this one, and 42, to mean "whatever this machine is set to".
    private const int LastPlaceholderCodePage = 3;

    private static readonly char[] Wrapping = [' ', '\t', '\r', '\n', '"', '\'', ';', ','];
    private static readonly string[] CodePagePrefixes = ["", "cp", "xcp", "codepage", "windows", "win", "ms", "ibm"];

    /// <summary>UTF-8 without a BOM. Ill-formed input becomes U+FFFD.</summary>
    public static Encoding Utf8NoBom { get; } = new UTF8Encoding(false);

    /// <summary>UTF-8 without a BOM. Ill-formed bytes and lone surrogates throw.</summary>
    public static Encoding StrictUtf8 { get; } = new UTF8Encoding(false, true);

    /// <summary>ASCII that throws for anything above 127.</summary>
    public static Encoding StrictAscii { get; } = Encoding.GetEncoding(CodePages.Ascii, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    /// <summary>Finds the encoding for a label as headers and configuration files carry it, such as <c>utf8</c>, <c>"UTF-8"</c>, <c>cp1252</c> or <c>936</c>.</summary>
    /// <returns>An encoding that writes no BOM, throws on bad input, and never substitutes a look-alike. No provider is registered.</returns>
    /// <exception cref="ArgumentException">No encoding has the label, or it names UTF-7 or the machine's default.</exception>
    public static Encoding Resolve(string label) => TryResolve(Require.NotNull(label), out var encoding)
        ? encoding
        : throw new ArgumentException($"'{label}' names no supported encoding. Use a name such as utf-8 or windows-1252, or a code page number.", nameof(label));

    /// <summary>As <see cref="Resolve"/>, but returns false for a label that is null or unknown.</summary>
    public static bool TryResolve([NotNullWhen(true)] string? label, [NotNullWhen(true)] out Encoding? encoding)
    {
        var name = label?.Trim(Wrapping).ToLowerInvariant() ?? "";
        if (name.StartsWith("charset=", StringComparison.Ordinal)) name = name.Substring("charset=".Length).Trim(Wrapping);

        var found = name.Length == 0 ? null : Lookup(name) ?? LookupMisspelt(string.Concat(name.Where(unit => unit is not ('-' or '_' or ' '))));
        encoding = found is null or { CodePage: Utf7CodePage } ? null : found.Strict();
        return encoding is not null;
    }

    private static Encoding? LookupMisspelt(string compact)
    {
        var name = compact switch
        {
            "utf8" or "utf8mb3" or "utf8mb4" or "utf8sig" or "utf8bom" => "utf-8",
            "utf16" or "utf16le" or "ucs2" => "utf-16",
            "utf16be" => "utf-16be",
            "utf32" or "utf32le" => "utf-32",
            "utf32be" => "utf-32be",
            "usascii" => "us-ascii",
            "shiftjis" or "windows31j" => "shift_jis",
            "eucjp" or "euckr" or "koi8r" or "koi8u" => compact.Insert(compact[0] == 'e' ? 3 : 4, "-"),
            _ when compact.StartsWith("iso8859", StringComparison.Ordinal) => $"iso-8859-{compact.Substring("iso8859".Length)}",
            _ => compact,
        };
        foreach (var prefix in CodePagePrefixes.Where(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            var digits = name.Substring(prefix.Length);
            if (ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var codePage)) return Lookup(codePage);
        }

        return name.Length == 0 ? null : Lookup(name);
    }

    private static Encoding? Lookup(string name) => OrNull(() => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name));

    private static Encoding? Lookup(int codePage) =>
        codePage is <= LastPlaceholderCodePage or 42 ? null : OrNull(() => CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage));

    private static Encoding? OrNull(Func<Encoding> lookup)
    {
        try
        {
            return lookup();
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
