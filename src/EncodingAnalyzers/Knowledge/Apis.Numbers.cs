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
}
