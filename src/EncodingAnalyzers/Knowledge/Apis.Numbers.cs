namespace EncodingAnalyzers.Knowledge;

// The members that read, write and bound numbers.
internal static partial class Apis
{
    public static readonly Api AnyBound = Api.Named("Min Max Clamp");
    public static readonly Api AnyMin = Api.Named("Min");
    public static readonly Api ConvertToChar = Api.Of(Types.Convert, "ToChar");
    public static readonly Api ConvertToCharOrByte = Api.Of(Types.Convert, "ToChar ToByte");
    public static readonly Api ConvertToInt32 = Api.Of(Types.Convert, "ToInt32");
    public static readonly Api MinOrMax = Api.Named("Min Max");
    public static readonly Api NumberAsBytes = Api.Of(Types.BitConverter, "GetBytes TryWriteBytes")
        .Or(Types.BinaryWriter, "Write Write7BitEncodedInt")
        .Or(Types.Stream, "WriteByte");
    public static readonly Api TryParse = Api.Named("TryParse TryParseExact");
    public static readonly Api UpperBound = Api.Named("Min Clamp");

    /// <summary>The same number in another width or byte order.</summary>
    public static readonly Api NumberForTheWire = Api.Named(
        "HostToNetworkOrder ReverseEndianness ToInt16 ToUInt16 ToUInt32 ToByte"
    );

    /// <summary>Counts, and the parts of a date.</summary>
    public static readonly Api NeverNegative = Api.Of(Types.AnyOfSystem, "Length LongLength Count")
        .Or(Types.AnyOfGenericCollections, "Count")
        .Or(Types.AnyOfImmutableCollections, "Length")
        .Or(Types.AnyOfIO, "Length Position")
        .Or(Types.StringBuilder, "Length")
        .Or(Types.Enumerable, "Count LongCount")
        .Or(Types.Encoding, "GetByteCount GetCharCount")
        .Or(Types.DateTime, "Year Month Day DayOfYear Hour Minute Second Millisecond Ticks")
        .Or(Types.DateTimeOffset, "Year Month Day DayOfYear Hour Minute Second Millisecond Ticks")
        .Or(Types.Stopwatch, "ElapsedMilliseconds ElapsedTicks")
        .Or(Types.Version, "Major Minor")
        .Or(Types.IPEndPoint, "Port")
        .Or(Types.Math, "Abs");

    /// <summary>They give numbers from zero up, or from the first of two arguments.</summary>
    public static readonly Api NumbersInRange = Api.Of(Types.Random, "Next NextInt64")
        .Or(Types.RandomNumberGenerator, "GetInt32")
        .Or(Types.Enumerable, "Range");

    public static readonly Api Now = Api.Of(Types.DateTimeOffset, "Now UtcNow");

    /// <summary>Negative before 1970.</summary>
    public static readonly Api UnixTime = Api.Of(Types.DateTimeOffset, "ToUnixTimeSeconds ToUnixTimeMilliseconds");
}
