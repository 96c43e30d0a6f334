namespace EncodingAnalyzers.Symbols;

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
    private const string Crypto = "System.Security.Cryptography.";
    private const string Bouncy = "Org.BouncyCastle.";

    public static readonly ApiTable<ByteKind> Table = new()
    {
        { ByteKind.Digest, Crypto + "*", "ComputeHash ComputeHashAsync TryComputeHash HashData HashDataAsync TryHashData Hash HmacData HmacDataAsync TryHmacData" },
        { ByteKind.Digest, Crypto + "*", "GetHashAndReset TryGetHashAndReset GetCurrentHash TryGetCurrentHash" },
        { ByteKind.Digest, Crypto + "X509Certificates.X509Certificate", "GetCertHash TryGetCertHash" },
        { ByteKind.Digest, "System.IO.Hashing.*", "Hash TryHash GetCurrentHash TryGetCurrentHash GetHashAndReset TryGetHashAndReset" },
        { ByteKind.Digest, Bouncy + "Crypto.IDigest", "DoFinal" },
        { ByteKind.Digest, Bouncy + "Crypto.IMac", "DoFinal" },
        { ByteKind.Digest, Bouncy + "Security.DigestUtilities", "CalculateDigest DoFinal" },
        { ByteKind.Digest, Bouncy + "Security.MacUtilities", "CalculateMac DoFinal" },
        { ByteKind.Signature, Crypto + "*", "SignData TrySignData SignHash TrySignHash CreateSignature TryCreateSignature" },
        { ByteKind.Signature, Bouncy + "Crypto.ISigner", "GenerateSignature" },
        { ByteKind.DerivedKey, Crypto + "DeriveBytes", "GetBytes Pbkdf2 CryptDeriveKey" },
        { ByteKind.DerivedKey, Crypto + "*", "DeriveKey DeriveBytes Extract Expand DeriveKeyMaterial DeriveKeyFromHash DeriveKeyFromHmac DeriveRawSecretAgreement" },
        { ByteKind.DerivedKey, "Microsoft.AspNetCore.Cryptography.KeyDerivation.KeyDerivation", "Pbkdf2" },
        { ByteKind.DerivedKey, Bouncy + "Crypto.Generators.*", "Generate GenerateBytes" },

        { ByteKind.Ciphertext, Crypto + "*", "Encrypt TryEncrypt EncryptCbc TryEncryptCbc EncryptEcb TryEncryptEcb EncryptCfb TryEncryptCfb EncryptValue EncryptKeyWrapPadded Protect" },
        { ByteKind.Ciphertext, "Microsoft.AspNetCore.DataProtection.IDataProtector", "Protect" },
        { ByteKind.Ciphertext, "System.Web.Security.MachineKey", "Protect" },
        { ByteKind.Random, Crypto + "RandomNumberGenerator", "GetBytes GetNonZeroBytes Fill" },
        { ByteKind.Random, "System.Random", "NextBytes" },
        { ByteKind.Random, Crypto + "DeriveBytes", "Salt" },
        { ByteKind.Key, Crypto + "*", "Key IV Modulus ExportCspBlob ExportRSAPublicKey ExportRSAPrivateKey ExportECPrivateKey" },
        { ByteKind.Key, Crypto + "*", "ExportSubjectPublicKeyInfo ExportPkcs8PrivateKey ExportEncryptedPkcs8PrivateKey" },
        { ByteKind.Key, Crypto + "X509Certificates.X509Certificate", "RawData GetRawCertData GetPublicKey Export" },
        { ByteKind.Compressed, "System.IO.Compression.*", "Compress TryCompress" },
        { ByteKind.Guid, "System.Guid", "ToByteArray TryWriteBytes" },
        { ByteKind.Number, "System.BitConverter", "GetBytes TryWriteBytes" },
        { ByteKind.Number, "System.Numerics.BigInteger", "ToByteArray TryWriteBytes" },
        { ByteKind.Image, "System.Drawing.Image", "Save" },
        { ByteKind.Image, "System.Windows.Media.Imaging.BitmapEncoder", "Save" },
        { ByteKind.Image, "SixLabors.ImageSharp.*", "SaveAsPng SaveAsPngAsync SaveAsJpeg SaveAsJpegAsync SaveAsGif SaveAsGifAsync SaveAsWebp SaveAsWebpAsync" },
        { ByteKind.Serialized, "System.Runtime.Serialization.Formatters.Binary.BinaryFormatter", "Serialize" },
        { ByteKind.Serialized, "System.Formats.Asn1.AsnWriter", "Encode TryEncode" },
        { ByteKind.Serialized, "MessagePack.MessagePackSerializer", "Serialize SerializeAsync" },
        { ByteKind.Serialized, "ProtoBuf.Serializer", "Serialize" },
        { ByteKind.Serialized, "Google.Protobuf.MessageExtensions", "ToByteArray WriteTo" },

        { ByteKind.Restored, Crypto + "*", "Decrypt TryDecrypt DecryptCbc TryDecryptCbc DecryptEcb TryDecryptEcb DecryptCfb TryDecryptCfb Unprotect" },
        { ByteKind.Restored, "System.IO.Compression.*", "Decompress TryDecompress" },
        { ByteKind.Restored, "System.Convert", "FromBase64String FromBase64CharArray TryFromBase64String TryFromBase64Chars FromHexString" },
        { ByteKind.Restored, RuntimeLibrary.BinaryText, "FromHex FromBase64 FromBase64Url" },
        { ByteKind.Ascii, "System.Buffers.Text.*", "EncodeToUtf8 EncodeToUtf8InPlace TryEncodeToUtf8 TryFormat" },
        { ByteKind.Document, "System.Text.Json.JsonSerializer", "SerializeToUtf8Bytes Serialize SerializeAsync" },
        { ByteKind.Document, "System.Runtime.Serialization.XmlObjectSerializer", "WriteObject" },
        { ByteKind.Document, "System.Xml.Serialization.XmlSerializer", "Serialize" },
        { ByteKind.Document, "System.Xml.Linq.XContainer", "Save SaveAsync" },
        { ByteKind.Document, "System.Xml.XmlDocument", "Save" },
        { ByteKind.FileContent, "System.IO.File", "ReadAllBytes ReadAllBytesAsync OpenRead Open" },
        { ByteKind.FileContent, "System.IO.FileInfo", "OpenRead Open" },
        { ByteKind.FileContent, "System.IO.FileStream", ".ctor" },
        { ByteKind.HttpContent, "System.Net.Http.HttpContent", "ReadAsByteArrayAsync ReadAsStream ReadAsStreamAsync CopyTo CopyToAsync" },
        { ByteKind.HttpContent, "System.Net.Http.HttpClient", "GetByteArrayAsync GetStreamAsync" },
        { ByteKind.HttpContent, "System.Net.WebClient", "DownloadData DownloadDataTaskAsync UploadData UploadDataTaskAsync UploadValues OpenRead" },
        { ByteKind.HttpContent, "System.Net.WebResponse", "GetResponseStream" },
        { ByteKind.HttpContent, "System.Net.HttpListenerRequest", "InputStream" },
        { ByteKind.HttpContent, "Microsoft.AspNetCore.Http.HttpRequest", "Body" },
        { ByteKind.StreamPiece, "System.Net.Sockets.Socket", "Receive ReceiveAsync BeginReceive" },
        { ByteKind.StreamPiece, "System.Net.WebSockets.WebSocket", "ReceiveAsync" },
        { ByteKind.StreamPiece, "System.IO.Ports.SerialPort", "Read" },
        { ByteKind.StreamPiece, "System.IO.Pipelines.ReadResult", "Buffer" },
        { ByteKind.StreamPiece, "System.Net.Sockets.SocketAsyncEventArgs", "Buffer MemoryBuffer" },
        { ByteKind.StreamPiece, "System.Net.Sockets.SocketTaskExtensions", "ReceiveAsync" },
        { ByteKind.FileContent, "System.Reflection.Assembly", "GetManifestResourceStream" },
        { ByteKind.FileContent, "Microsoft.AspNetCore.Http.IFormFile", "OpenReadStream CopyTo CopyToAsync" },
    };

    private static readonly string[] OutputNames = ["destination", "ciphertext", "tag", "output", "outputBuffer", "outBytes"];

    public static bool IsBinary(this ByteKind kind) => kind >= ByteKind.Digest;

    public static bool IsHashLike(this ByteKind kind) => kind is ByteKind.Digest or ByteKind.Signature or ByteKind.DerivedKey;

    /// <summary>Whether a producer puts its bytes into this parameter, rather than reading from it.</summary>
    public static bool Fills(this IMethodSymbol producer, IParameterSymbol parameter)
    {
        if (producer.ReturnType.Unwrapped().IsBytes() || parameter.Type.Name.StartsWith("ReadOnly", StringComparison.Ordinal)) return false;
        if (producer.Name == "Decrypt") return parameter.Name == "plaintext";
        if (parameter.Type.IsWritableView() || parameter.Type.IsStream() || OutputNames.Contains(parameter.Name)) return true;
        return parameter.Type.IsBytes() && producer.Parameters.Count(other => other.Type.IsBytes() || other.Type.IsStream()) == 1;
    }

    public static string Describe(this ByteKind kind) => kind switch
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
