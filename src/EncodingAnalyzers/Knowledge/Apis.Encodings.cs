namespace EncodingAnalyzers.Knowledge;

// The members that choose or use an encoding.
internal static partial class Apis
{
    public static readonly Api ByteMeasuring = Api.Named("GetByteCount GetMaxByteCount");
    public static readonly Api BytesToHex = Api.Named("ToString ToHexString ToHexStringLower ToHex ToHexLower");
    public static readonly Api ConvertToBase64String = Api.Of(Types.Convert, "ToBase64String");
    public static readonly Api Decode = Api.Named("GetString GetChars TryGetChars");
    public static readonly Api Encode = Api.Named("GetBytes TryGetBytes");
    public static readonly Api EncodeOrCountBytes = Api.Of(Types.Encoding, "GetBytes GetByteCount");
    public static readonly Api EncodingConvert = Api.Of(Types.Encoding, "Convert");
    public static readonly Api EncodingGetByteCount = Api.Of(Types.Encoding, "GetByteCount");
    public static readonly Api EncodingGetEncoding = Api.Of(Types.Encoding, "GetEncoding");
    public static readonly Api EncodingNameTakers = Api.Named("GetEncoding CharSet");
    public static readonly Api EncodingProperty = Api.Named("Encoding");
    public static readonly Api ExceptionFallback = Api.Named("ExceptionFallback");
    public static readonly Api GetByteCount = Api.Named("GetByteCount");
    public static readonly Api GetBytes = Api.Named("GetBytes");
    public static readonly Api GetCharCount = Api.Named("GetCharCount");
    public static readonly Api GetChars = Api.Named("GetChars");
    public static readonly Api GetCoder = Api.Named("GetDecoder GetEncoder");
    public static readonly Api GetEncoding = Api.Named("GetEncoding");
    public static readonly Api GetString = Api.Named("GetString");
    public static readonly Api Preamble = Api.Named("GetPreamble Preamble");
    public static readonly Api RegisterProvider = Api.Named("RegisterProvider");
    public static readonly Api StrictAscii = Api.Of(Types.TextEncodings, "StrictAscii");
    public static readonly Api ToBase64String = Api.Named("ToBase64String");
    public static readonly Api Utf8NoBom = Api.Of(Types.TextEncodings, "Utf8NoBom");
    public static readonly Api Utf8Validation = Api.Named("DecodeLastFromUtf8 DecodeFromUtf8 IsValid");

    /// <summary>What can give ASCII or Latin-1.</summary>
    public static readonly Api LossyEncodingSources = Api.Of(Types.Encoding, "ASCII Latin1 GetEncoding")
        .Or(Types.ASCIIEncoding, ".ctor");

    /// <summary>What a file must spell to encode a string again.</summary>
    public static readonly Api RoundTripEnd = Api.Named("GetBytes").Or(Types.StringContent, ".ctor");

    /// <summary>The calls that decode all of their input at once.</summary>
    public static readonly Api RoundTripStart = Api.Named(
        "GetString ReadAsStringAsync GetStringAsync ReadToEnd ReadToEndAsync"
    );

    /// <summary>The work of a <c>Decoder</c> or an <c>Encoder</c>.</summary>
    public static readonly Api StatefulCoding = Api.Named("GetChars GetBytes Convert");

    /// <summary>What can give the system's default encoding.</summary>
    public static readonly Api SystemEncodingSources = Api.Of(Types.Encoding, "Default GetEncoding");

    /// <summary>What undoes the garbling of a text.</summary>
    public static readonly Api TryRepair = Api.Named("TryRepair");
}
