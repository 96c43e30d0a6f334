namespace EncodingAnalyzers.Knowledge;

internal enum ByteKind
{
    Unknown,

    /// <summary>Supplied by a caller outside the compilation.</summary>
    Input,

    /// <summary>Bytes below 128: a constant, or checked by a guard.</summary>
    Ascii,

    /// <summary>Spelled out in the source, with values above 127.</summary>
    Constant,

    /// <summary>Encoded text.</summary>
    Text,

    /// <summary>XML or JSON in UTF-8, from a serializer.</summary>
    Document,
    FileContent,
    HttpContent,

    /// <summary>As many bytes as one read happened to return.</summary>
    StreamPiece,

    /// <summary>Read from a stream to a known end: a whole record, or pieces put together.</summary>
    Received,

    /// <summary>A buffer that is longer than its content.</summary>
    Capacity,

    /// <summary>A buffer that native code filled.</summary>
    Native,

    /// <summary>Decrypted, decompressed, or decoded from Base64 or hex: whatever was put in.</summary>
    Restored,

    Digest,
    Signature,
    DerivedKey,
    Ciphertext,
    Random,
    Key,
    Compressed,
    Xor,
    Guid,
    Number,
    Image,
    Serialized,

    /// <summary>From an API that its users describe as giving binary data.</summary>
    Described,
}

/// <summary>The members that return bytes of a known kind, or fill a buffer or stream with them.</summary>
internal static class ByteProducers
{
    public static readonly ApiTable<ByteKind> Table = new()
    {
        {
            ByteKind.Digest,
            Types.AnyOfCryptography,
            "ComputeHash ComputeHashAsync TryComputeHash HashData HashDataAsync TryHashData Hash HmacData HmacDataAsync TryHmacData"
        },
        {
            ByteKind.Digest,
            Types.AnyOfCryptography,
            "GetHashAndReset TryGetHashAndReset GetCurrentHash TryGetCurrentHash"
        },
        { ByteKind.Digest, Types.X509Certificate, "GetCertHash TryGetCertHash" },
        {
            ByteKind.Digest,
            Types.AnyOfHashing,
            "Hash TryHash GetCurrentHash TryGetCurrentHash GetHashAndReset TryGetHashAndReset"
        },
        { ByteKind.Digest, Types.IDigest, "DoFinal" },
        { ByteKind.Digest, Types.IMac, "DoFinal" },
        { ByteKind.Digest, Types.DigestUtilities, "CalculateDigest DoFinal" },
        { ByteKind.Digest, Types.MacUtilities, "CalculateMac DoFinal" },
        {
            ByteKind.Signature,
            Types.AnyOfCryptography,
            "SignData TrySignData SignHash TrySignHash CreateSignature TryCreateSignature"
        },
        { ByteKind.Signature, Types.ISigner, "GenerateSignature" },
        { ByteKind.DerivedKey, Types.DeriveBytes, "GetBytes Pbkdf2 CryptDeriveKey" },
        {
            ByteKind.DerivedKey,
            Types.AnyOfCryptography,
            "DeriveKey DeriveBytes Extract Expand DeriveKeyMaterial DeriveKeyFromHash DeriveKeyFromHmac DeriveRawSecretAgreement"
        },
        { ByteKind.DerivedKey, Types.KeyDerivation, "Pbkdf2" },
        { ByteKind.DerivedKey, Types.AnyOfBouncyCastleGenerators, "Generate GenerateBytes" },
        {
            ByteKind.Ciphertext,
            Types.AnyOfCryptography,
            "Encrypt TryEncrypt EncryptCbc TryEncryptCbc EncryptEcb TryEncryptEcb EncryptCfb TryEncryptCfb EncryptValue EncryptKeyWrapPadded Protect"
        },
        { ByteKind.Ciphertext, Types.IDataProtector, "Protect" },
        { ByteKind.Ciphertext, Types.MachineKey, "Protect" },
        { ByteKind.Random, Types.RandomNumberGenerator, "GetBytes GetNonZeroBytes Fill" },
        { ByteKind.Random, Types.Random, "NextBytes" },
        { ByteKind.Random, Types.DeriveBytes, "Salt" },
        {
            ByteKind.Key,
            Types.AnyOfCryptography,
            "Key IV Modulus ExportCspBlob ExportRSAPublicKey ExportRSAPrivateKey ExportECPrivateKey"
        },
        {
            ByteKind.Key,
            Types.AnyOfCryptography,
            "ExportSubjectPublicKeyInfo ExportPkcs8PrivateKey ExportEncryptedPkcs8PrivateKey"
        },
        { ByteKind.Key, Types.X509Certificate, "RawData GetRawCertData GetPublicKey Export" },
        { ByteKind.Compressed, Types.AnyOfCompression, "Compress TryCompress" },
        { ByteKind.Guid, Types.Guid, "ToByteArray TryWriteBytes" },
        { ByteKind.Number, Types.BitConverter, "GetBytes TryWriteBytes" },
        { ByteKind.Number, Types.BigInteger, "ToByteArray TryWriteBytes" },
        { ByteKind.Image, Types.Image, "Save" },
        { ByteKind.Image, Types.BitmapEncoder, "Save" },
        {
            ByteKind.Image,
            Types.AnyOfImageSharp,
            "SaveAsPng SaveAsPngAsync SaveAsJpeg SaveAsJpegAsync SaveAsGif SaveAsGifAsync SaveAsWebp SaveAsWebpAsync"
        },
        { ByteKind.Serialized, Types.BinaryFormatter, "Serialize" },
        { ByteKind.Serialized, Types.AsnWriter, "Encode TryEncode" },
        { ByteKind.Serialized, Types.MessagePackSerializer, "Serialize SerializeAsync" },
        { ByteKind.Serialized, Types.ProtoBufSerializer, "Serialize" },
        { ByteKind.Serialized, Types.MessageExtensions, "ToByteArray WriteTo" },
        {
            ByteKind.Restored,
            Types.AnyOfCryptography,
            "Decrypt TryDecrypt DecryptCbc TryDecryptCbc DecryptEcb TryDecryptEcb DecryptCfb TryDecryptCfb Unprotect"
        },
        { ByteKind.Restored, Types.AnyOfCompression, "Decompress TryDecompress" },
        {
            ByteKind.Restored,
            Types.Convert,
            "FromBase64String FromBase64CharArray TryFromBase64String TryFromBase64Chars FromHexString"
        },
        { ByteKind.Restored, Types.BinaryText, "FromHex FromBase64 FromBase64Url" },
        { ByteKind.Ascii, Types.AnyOfBuffersText, "EncodeToUtf8 EncodeToUtf8InPlace TryEncodeToUtf8 TryFormat" },
        { ByteKind.Document, Types.JsonSerializer, "SerializeToUtf8Bytes Serialize SerializeAsync" },
        { ByteKind.Document, Types.XmlObjectSerializer, "WriteObject" },
        { ByteKind.Document, Types.XmlSerializer, "Serialize" },
        { ByteKind.Document, Types.XContainer, "Save SaveAsync" },
        { ByteKind.Document, Types.XmlDocument, "Save" },
        { ByteKind.FileContent, Types.File, "ReadAllBytes ReadAllBytesAsync OpenRead Open" },
        { ByteKind.FileContent, Types.FileInfo, "OpenRead Open" },
        { ByteKind.FileContent, Types.FileStream, ".ctor" },
        {
            ByteKind.HttpContent,
            Types.HttpContent,
            "ReadAsByteArrayAsync ReadAsStream ReadAsStreamAsync CopyTo CopyToAsync"
        },
        { ByteKind.HttpContent, Types.HttpClient, "GetByteArrayAsync GetStreamAsync" },
        {
            ByteKind.HttpContent,
            Types.WebClient,
            "DownloadData DownloadDataTaskAsync UploadData UploadDataTaskAsync UploadValues OpenRead"
        },
        { ByteKind.HttpContent, Types.WebResponse, "GetResponseStream" },
        { ByteKind.HttpContent, Types.HttpListenerRequest, "InputStream" },
        { ByteKind.HttpContent, Types.HttpRequest, "Body" },
        { ByteKind.StreamPiece, Types.Socket, "Receive ReceiveAsync BeginReceive" },
        { ByteKind.StreamPiece, Types.WebSocket, "ReceiveAsync" },
        { ByteKind.StreamPiece, Types.SerialPort, "Read" },
        { ByteKind.StreamPiece, Types.ReadResult, "Buffer" },
        { ByteKind.StreamPiece, Types.SocketAsyncEventArgs, "Buffer MemoryBuffer" },
        { ByteKind.StreamPiece, Types.SocketTaskExtensions, "ReceiveAsync" },
        { ByteKind.FileContent, Types.Assembly, "GetManifestResourceStream" },
        { ByteKind.FileContent, Types.IFormFile, "OpenReadStream CopyTo CopyToAsync" },
    };

    private static readonly string[] OutputNames =
    [
        "destination",
        "ciphertext",
        "tag",
        "output",
        "outputBuffer",
        "outBytes",
    ];

    public static bool IsBinary(this ByteKind kind) => kind >= ByteKind.Digest;

    /// <summary>Whether bytes of the kind are taken to be text: a program decodes no other file or body.</summary>
    public static bool IsText(this ByteKind kind) =>
        kind is ByteKind.Ascii or ByteKind.Text or ByteKind.Document or ByteKind.FileContent or ByteKind.HttpContent;

    public static bool IsHashLike(this ByteKind kind) =>
        kind is ByteKind.Digest or ByteKind.Signature or ByteKind.DerivedKey;

    /// <summary>Whether a producer puts its bytes into this parameter, rather than reading from it.</summary>
    public static bool Fills(this IMethodSymbol producer, IParameterSymbol parameter)
    {
        if (
            producer.ReturnType.Unwrapped().IsBytes()
            || parameter.Type.Name.StartsWith("ReadOnly", StringComparison.Ordinal)
        )
        {
            return false;
        }

        if (producer.Name == "Decrypt")
            return parameter.Name == "plaintext";
        if (parameter.Type.IsWritableView() || parameter.Type.IsStream() || OutputNames.Contains(parameter.Name))
            return true;
        return parameter.Type.IsBytes()
            && producer.Parameters.Count(other => other.Type.IsBytes() || other.Type.IsStream()) == 1;
    }

    public static string Describe(this ByteKind kind) =>
        kind switch
        {
            ByteKind.Digest => "a hash",
            ByteKind.Signature => "a signature",
            ByteKind.DerivedKey => "a derived key",
            ByteKind.Ciphertext => "ciphertext",
            ByteKind.Random => "random bytes",
            ByteKind.Key => "key material",
            ByteKind.Compressed => "compressed data",
            ByteKind.Xor => "XOR output",
            ByteKind.Guid => "the bytes of a Guid",
            ByteKind.Number => "the bytes of a number",
            ByteKind.Image => "an image",
            ByteKind.Serialized => "serialized binary data",
            ByteKind.Described => "binary data",
            ByteKind.Document => "serializer output",
            ByteKind.FileContent => "file content",
            ByteKind.HttpContent => "HTTP content",
            ByteKind.Text => "encoded text",
            _ => "bytes",
        };
}
