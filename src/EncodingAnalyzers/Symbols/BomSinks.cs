namespace EncodingAnalyzers.Symbols;

internal enum BomSink
{
    Connection,
    ChildProcess,
    HttpBody,
    Hash,
    String,
    Script,
    MiddleOfFile,
    Described,
}

/// <summary>The streams and members whose reader does not expect a byte-order mark.</summary>
internal static class BomSinks
{
    /// <summary>Members that give such a stream, or that take bytes for such a reader.</summary>
    public static readonly ApiTable<BomSink> Table = new()
    {
        { BomSink.HttpBody, "Microsoft.AspNetCore.Http.HttpResponse", "Body BodyWriter" },
        { BomSink.HttpBody, "System.Net.HttpListenerResponse", "OutputStream" },
        { BomSink.HttpBody, "System.Web.*", "OutputStream" },
        { BomSink.HttpBody, "System.Net.WebRequest", "GetRequestStream GetRequestStreamAsync EndGetRequestStream" },
        { BomSink.HttpBody, "System.Net.WebClient", "OpenWrite UploadData" },
        { BomSink.HttpBody, "System.Net.Http.HttpContent", ".ctor" },
        { BomSink.ChildProcess, "System.Diagnostics.Process", "StandardInput" },
        { BomSink.Connection, "System.Net.Sockets.Socket", "Send SendAsync SendTo SendToAsync" },
        { BomSink.Connection, "System.Net.Sockets.UdpClient", "Send SendAsync" },
        { BomSink.Connection, "System.Net.WebSockets.WebSocket", "SendAsync" },
    };

    public static bool IsConnection(this ITypeSymbol? stream) =>
        stream.Inherits("System.Net.Sockets.NetworkStream") || stream.Inherits("System.Net.Security.AuthenticatedStream") || stream.Inherits("System.IO.Pipes.PipeStream");

    public static string Describe(this BomSink sink) => sink switch
    {
        BomSink.Connection => "to a peer as part of the first message",
        BomSink.ChildProcess => "to the child process as part of its first line",
        BomSink.HttpBody => "into an HTTP body, where parsers refuse them",
        BomSink.Hash => "into a hash, which then differs from that of the text",
        BomSink.String => "into a string as U+FEFF",
        BomSink.Script => "ahead of a script's first line, which then does not run",
        BomSink.Described => "to an API that is marked as rejecting a byte-order mark",
        _ => "into the middle of the file each time that it is appended to",
    };
}
