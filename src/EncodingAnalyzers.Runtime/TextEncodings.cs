using System.Diagnostics.CodeAnalysis;

namespace EncodingAnalyzers.Runtime;

/// <summary>Encodings that write no BOM and do not hide errors.</summary>
public static class TextEncodings
{
    /// <summary>UTF-8 without a BOM. Ill-formed input becomes U+FFFD.</summary>
    public static Encoding Utf8NoBom { get; } = new UTF8Encoding(false);

    /// <summary>UTF-8 without a BOM. Ill-formed bytes and lone surrogates throw.</summary>
    public static Encoding StrictUtf8 { get; } = new UTF8Encoding(false, true);

    /// <summary>ASCII that throws for anything above 127.</summary>
    public static Encoding StrictAscii { get; } =
        Encoding.GetEncoding(CodePages.Ascii, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    /// <summary>Finds the encoding for a label as headers and configuration files carry it, such as <c>utf8</c>, <c>"UTF-8"</c>, <c>cp1252</c> or <c>936</c>.</summary>
    /// <returns>An encoding that writes no BOM, throws on bad input, and never substitutes a look-alike. No provider is registered.</returns>
    /// <exception cref="ArgumentException">No encoding has the label, or it names UTF-7 or the machine's default.</exception>
    public static Encoding Resolve(string label) =>
        TryResolve(Require.NotNull(label), out var encoding)
            ? encoding
            : throw new ArgumentException(
                $"'{label}' names no supported encoding. Use a name such as utf-8 or windows-1252, or a code page number.",
                nameof(label)
            );

    /// <summary>As <see cref="Resolve"/>, but returns false for a label that is null or unknown.</summary>
    public static bool TryResolve([NotNullWhen(true)] string? label, [NotNullWhen(true)] out Encoding? encoding)
    {
        encoding = label is null ? null : EncodingLabels.Find(label)?.Strict();
        return encoding is not null;
    }
}
