namespace EncodingAnalyzers.Knowledge;

/// <summary>Regular expressions that recognise the regular expressions which people write.</summary>
internal static class PatternShapes
{
    /// <summary>
    /// An escape of five digits, only where four and a fifth char make no sense: the emoji and mathematical blocks,
    /// U+10FFFF, and the two ends of a range of five-digit values.
    /// </summary>
    public const string FiveDigitEscape =
        @"\G\\u(?:1F[0-9A][0-9A-F]{2}|1D[4-7][0-9A-F]{2}|10FFFF"
        + @"|[12][0-9A-F]{4}(?=-\\{1,2}u(?:[12][0-9A-F]{4}|10FFFF))"
        + @"|(?<=\\u[12][0-9A-F]{4}-\\{1,2}u)[12][0-9A-F]{4})";

    /// <summary>A pattern that is anchored at both ends and has nothing but ASCII between.</summary>
    public const string OnlyAscii =
        $@"\A(?:\^|\\A)(?>\[(?!\^){AsciiClassBody}\]|{AsciiEscape}|[ -#%-\-/-Z_-~])*(?:\$|\\[zZ])\z";

    /// <summary>A pattern that finds any char outside a class of ASCII.</summary>
    public const string AnyButAscii = $@"\A(?:\[\^{AsciiClassBody}\]|\\P\{{IsBasicLatin\}})\+?\z";

    /// <summary>No letter, mark, digit or space is a surrogate, since a pattern looks at each half alone.</summary>
    public const string BmpClass = @"\\[ws]|\\p\{(?:[LMNPSZ][a-z]?|Is(?!\w*Surrogates)[\w-]+)\}|[\u0080-\uD7FF]";

    /// <summary>What takes the place of such a class, to leave a pattern of ASCII.</summary>
    public const string AsciiStandIn = "a";

    // One ASCII char as a pattern spells it. \w, \s, \p and the wildcard are missing since they match more;
    // \d is let in since it is meant as 0 to 9.
    private const string AsciiEscape =
        @"\\x[0-7][0-9A-Fa-f]|\\u00[0-7][0-9A-Fa-f]|\\[dtrn0]|\\[ -/:-@\[-`{-~]|\\p\{IsBasicLatin\}";

    private const string AsciiClassBody = $@"(?:{AsciiEscape}|[\x00-\[\^-\x7F])+";
}
