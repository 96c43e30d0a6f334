namespace EncodingAnalyzers.Knowledge;

// The members of streams, files and sockets.
internal static partial class Apis
{
    public static readonly Api AnyReadByte = Api.Named("ReadByte");
    public static readonly Api AnyWrite = Api.Named("Write WriteAsync");
    public static readonly Api AppendMode = Api.Named("Append");
    public static readonly Api BinaryReadOrWrite = Api.Named("Read Write");
    public static readonly Api BinaryReadText = Api.Named("ReadString ReadChar ReadChars");
    public static readonly Api BinaryWrite = Api.Named("Write");
    public static readonly Api BinaryWriterWrite = Api.Of(Types.BinaryWriter, "Write");
    public static readonly Api BufferOfResult = Api.Named("Buffer");
    public static readonly Api CanSeek = Api.Named("CanSeek");
    public static readonly Api CharBufferRead = Api.Of(Types.TextReader, "Read ReadAsync ReadBlock ReadBlockAsync");
    public static readonly Api CopyToStream = Api.Named("CopyTo CopyToAsync WriteTo");
    public static readonly Api CountInResult = Api.Named("Count BytesTransferred");
    public static readonly Api FileForWriting = Api.Of(Types.File, "Create OpenWrite");
    public static readonly Api GetBuffer = Api.Named("GetBuffer");
    public static readonly Api LengthOfContent = Api.Named("Length ContentLength ContentLength64");
    public static readonly Api PathBuilding = Api.Of(Types.Path, "Combine Join ChangeExtension");
    public static readonly Api PeekChar = Api.Named("PeekChar");
    public static readonly Api ReadBytes = Api.Named("ReadBytes");
    public static readonly Api ReadChar = Api.Named("ReadChar");
    public static readonly Api ReadChars = Api.Named("ReadChars");
    public static readonly Api ReadIntoBytes = Api.Named(
        "Read ReadAsync BeginRead ReadExactly ReadExactlyAsync ReadAtLeast ReadAtLeastAsync"
    );
    public static readonly Api ReadIntoChars = Api.Named("Read ReadAsync ReadBlock ReadBlockAsync");
    public static readonly Api ReadToEnd = Api.Of(Types.TextReader, "ReadToEnd ReadToEndAsync");
    public static readonly Api SendingOrJoiningBytes = Api.Named(
        "Write WriteAsync Send SendAsync Concat AddRange CopyTo Copy BlockCopy"
    );
    public static readonly Api StandardInputEncoding = Api.Named("StandardInputEncoding");
    public static readonly Api StreamWrite = Api.Of(Types.Stream, "Write WriteAsync");
    public static readonly Api UnderlyingStream = Api.Named("BaseStream AsStream");
    public static readonly Api WholeFileTextWriters = Api.Of(
        Types.File,
        "WriteAllText WriteAllTextAsync WriteAllLines"
    );
    public static readonly Api WriteAllBytes = Api.Named("WriteAllBytes");
    public static readonly Api WriteBytes = Api.Named("Write WriteAsync WriteByte");

    /// <summary>The members that decode chars with no length stored before them.</summary>
    public static readonly Api BinaryReadChars = Api.Named("PeekChar ReadChars ReadChar");

    /// <summary>They start their output with the byte-order mark of its encoding.</summary>
    public static readonly Api BomWriters = Api.Named(
            "WriteAllText WriteAllTextAsync WriteAllLines WriteAllLinesAsync AppendAllText Save SaveAsync"
        )
        .Or(Types.StreamWriter, ".ctor")
        .Or(Types.XmlTextWriter, ".ctor")
        .Or(Types.XmlWriter, "Create");

    /// <summary>What a <c>FileInfo</c> reads once and then remembers.</summary>
    public static readonly Api CachedFileState = Api.Of(Types.FileInfo, "Exists Length")
        .Or(Types.FileSystemInfo, "Exists Attributes CreationTime CreationTimeUtc LastWriteTime LastWriteTimeUtc");

    /// <summary>The members that say how many bytes arrived.</summary>
    public static readonly Api CountOfRead = Api.Named(
        "Read ReadAsync ReadAtLeast ReadAtLeastAsync Receive ReceiveAsync EndRead EndReceive Count BytesTransferred"
    );

    /// <summary>The members through which a callback gets one piece each time.</summary>
    public static readonly Api PieceOfCallback = Api.Named("BeginRead BeginReceive Buffer MemoryBuffer");

    /// <summary>The members of a reader or writer that move no text.</summary>
    public static readonly Api TextlessReaderMembers = Api.Named("BaseStream Close Dispose");

    public static readonly Api StreamSeek = Api.Of(Types.Stream, "Seek Position");
}
