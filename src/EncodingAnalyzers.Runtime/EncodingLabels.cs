using System.Globalization;
using System.Text;

namespace EncodingAnalyzers.Runtime;

/// <summary>Finds the encoding that a label means, however it is spelled. The analyzer compiles this file too.</summary>
internal static class EncodingLabels
{
    private const int Utf7CodePage = 65000;

    // Windows uses the code pages up to this one, and 42, to mean "whatever this machine is set to".
    private const int LastPlaceholderCodePage = 3;

    private static readonly char[] Wrapping = [' ', '\t', '\r', '\n', '"', '\'', ';', ','];
    private static readonly string[] CodePagePrefixes = ["", "cp", "xcp", "codepage", "windows", "win", "ms", "ibm"];

    public static Encoding? Find(string label)
    {
        var name = label.Trim(Wrapping).ToLowerInvariant();
        if (name.StartsWith("charset=", StringComparison.Ordinal))
            name = name.Substring("charset=".Length).Trim(Wrapping);

        var found =
            name.Length == 0
                ? null
                : Lookup(name) ?? LookupMisspelt(string.Concat(name.Where(unit => unit is not ('-' or '_' or ' '))));
        return found?.CodePage == Utf7CodePage ? null : found;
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
            _ when compact.StartsWith("iso8859", StringComparison.Ordinal) =>
                $"iso-8859-{compact.Substring("iso8859".Length)}",
            _ => compact,
        };
        foreach (var prefix in CodePagePrefixes.Where(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            var digits = name.Substring(prefix.Length);
            if (ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var codePage))
                return Lookup(codePage);
        }

        return name.Length == 0 ? null : Lookup(name);
    }

    private static Encoding? Lookup(string name) =>
        OrNull(() => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name));

    private static Encoding? Lookup(int codePage) =>
        codePage is <= LastPlaceholderCodePage or 42
            ? null
            : OrNull(() => CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage));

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
