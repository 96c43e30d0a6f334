namespace EncodingAnalyzers.Knowledge;

// The members of HTTP clients and servers.
internal static partial class Apis
{
    public static readonly Api AnyContentType = Api.Named("ContentType");
    public static readonly Api ContentLength = Api.Named("ContentLength ContentLength64");
    public static readonly Api DatagramSocketKind = Api.Named("Dgram Udp");
    public static readonly Api DownloadAsString = Api.Named(
        "ReadAsStringAsync GetStringAsync DownloadString DownloadStringTaskAsync"
    );
    public static readonly Api EndOfMessage = Api.Named("EndOfMessage IsMessageComplete");
    public static readonly Api HttpBodyAsString = Api.Of(Types.HttpContent, "ReadAsStringAsync")
        .Or(Types.HttpClient, "GetStringAsync");
    public static readonly Api HttpGet = Api.Named("GetAsync");
    public static readonly Api NewStringContent = Api.Of(Types.StringContent, ".ctor");
    public static readonly Api ReadContentAsString = Api.Of(Types.HttpContent, "ReadAsStringAsync");
    public static readonly Api ResponseContent = Api.Named("Content");
    public static readonly Api WebClientTextCalls = Api.Of(
            Types.WebClient,
            "DownloadString DownloadStringAsync DownloadStringTaskAsync"
        )
        .Or(Types.WebClient, "UploadString UploadStringAsync UploadStringTaskAsync");

    /// <summary>The encoders that escape all but ASCII. Others let through the ranges that they are made with.</summary>
    public static readonly Api DefaultTextEncoder = Api.Of(Types.TextEncoder, "Default");

    public static readonly Api TextEncoderEncode = Api.Of(Types.TextEncoder, "Encode");

    /// <summary>It leaves the host, the query and the fragment as they are.</summary>
    public static readonly Api UrlPathEncode = Api.Of(Types.HttpUtility, "UrlPathEncode");
}
