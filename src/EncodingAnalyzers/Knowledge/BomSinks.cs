namespace EncodingAnalyzers.Knowledge;

internal enum BomSink
{
    Connection,
    Pipe,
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
        { BomSink.HttpBody, Types.HttpResponse, "Body BodyWriter" },
        { BomSink.HttpBody, Types.HttpListenerResponse, "OutputStream" },
        { BomSink.HttpBody, Types.AnyOfWeb, "OutputStream" },
        { BomSink.HttpBody, Types.WebRequest, "GetRequestStream GetRequestStreamAsync EndGetRequestStream" },
        { BomSink.HttpBody, Types.WebClient, "OpenWrite UploadData" },
        { BomSink.HttpBody, Types.HttpContent, ".ctor" },
        { BomSink.ChildProcess, Types.Process, "StandardInput" },
        { BomSink.Connection, Types.Socket, "Send SendAsync SendTo SendToAsync" },
        { BomSink.Connection, Types.UdpClient, "Send SendAsync" },
        { BomSink.Connection, Types.WebSocket, "SendAsync" },
    };

    public static BomSink? OfType(ITypeSymbol? stream)
    {
        if (stream.Inherits(Types.NetworkStream) || stream.Inherits(Types.AuthenticatedStream))
            return BomSink.Connection;

        return stream.Inherits(Types.PipeStream) ? BomSink.Pipe : null;
    }

    public static string Describe(this BomSink sink) =>
        sink switch
        {
            BomSink.Connection or BomSink.Pipe => "to a peer as part of the first message",
            BomSink.ChildProcess => "to the child process as part of its first line",
            BomSink.HttpBody => "into an HTTP body, where parsers refuse them",
            BomSink.Hash => "into a hash, which then differs from that of the text",
            BomSink.String => "into a string as U+FEFF",
            BomSink.Script => "ahead of a script's first line, which then does not run",
            BomSink.Described => "to an API that is marked as rejecting a byte-order mark",
            _ => "into the middle of the file each time that it is appended to",
        };
}
