namespace EncodingAnalyzers.Knowledge;

/// <summary>The parameter names by which the analysis picks an argument of a known API.</summary>
internal static class Parameters
{
    public static readonly Spelling BigEndian = new("bigEndian");
    public static readonly Spelling ByteCount = new("byteCount");
    public static readonly Spelling ByteIndex = new("byteIndex");
    public static readonly Spelling CharCount = new("charCount");
    public static readonly Spelling CharIndex = new("charIndex");
    public static readonly Spelling CodingStart = new("index byteIndex charIndex");
    public static readonly Spelling ComparisonType = new("comparisonType");
    public static readonly Spelling Contents = new("contents");
    public static readonly Spelling CopyTarget = new("destination destinationArray dst array stream");
    public static readonly Spelling Count = new("count");
    public static readonly Spelling CountOrSize = new("count size");
    public static readonly Spelling Data = new("data");
    public static readonly Spelling Declaration = new("declaration");
    public static readonly Spelling DetectBom = new("detectEncodingFromByteOrderMarks");
    public static readonly Spelling EmitsBom = new("encoderShouldEmitUTF8Identifier byteOrderMark");
    public static readonly Spelling Encoding = new("encoding");
    public static readonly Spelling FileName = new("fileName");
    public static readonly Spelling FilledBuffer = new("buffer destination output outputBuffer chars");
    public static readonly Spelling Flush = new("flush");
    public static readonly Spelling Format = new("format");
    public static readonly Spelling Input = new("input");
    public static readonly Spelling Key = new("key");
    public static readonly Spelling Length = new("length");
    public static readonly Spelling MediaType = new("mediaType");
    public static readonly Spelling Mode = new("mode");
    public static readonly Spelling Name = new("name");
    public static readonly Spelling Nonce = new("iv nonce");
    public static readonly Spelling Offset = new("offset");
    public static readonly Spelling OldValue = new("oldValue");
    public static readonly Spelling Options = new("options");
    public static readonly Spelling OutputBuffer = new("outputBuffer");
    public static readonly Spelling Path = new("path");
    public static readonly Spelling Pattern = new("pattern");
    public static readonly Spelling Provider = new("provider");
    public static readonly Spelling Replacement = new("replacement");
    public static readonly Spelling SearchPattern = new("searchPattern");
    public static readonly Spelling Settings = new("settings");
    public static readonly Spelling SliceStart = new("startIndex start");
    public static readonly Spelling Sought = new("oldValue pattern key separator");
    public static readonly Spelling ThrowsOnInvalid = new("throwOnInvalidBytes throwOnInvalidCharacters");
    public static readonly Spelling ToBase = new("toBase");
    public static readonly Spelling Transform = new("transform");
    public static readonly Spelling UriString = new("uriString");
    public static readonly Spelling Value = new("value");

    /// <summary>A place in a text or a buffer, or a number of its units.</summary>
    public static readonly Spelling Positions = new(
        "start startIndex index offset count length size sourceIndex srcOffset byteIndex byteCount charIndex charCount"
    );

    /// <summary>What a decryption checks, but does not decrypt.</summary>
    public static readonly Spelling AssociatedData = new("optionalEntropy associatedData");

    /// <summary>They say how the other arguments are written.</summary>
    public static readonly Spelling FormatSettings = new("format provider separator");

    /// <summary>What steers a string method, and does not end up in its result.</summary>
    public static readonly Spelling NotInResult = new("provider culture oldValue oldChar trimChar trimChars");
}
