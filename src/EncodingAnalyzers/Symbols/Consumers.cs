namespace EncodingAnalyzers.Symbols;

internal enum Sink
{
    Other,

    /// <summary>Handed to code outside the compilation.</summary>
    Escapes,
    Discarded,

    /// <summary>Quoted in the report of an error.</summary>
    Complaint,
    Compared,
    Searched,
    Parsed,
    Measured,
    Hashed,
    Credential,

    /// <summary>A key or IV, whose length and bytes must be exact.</summary>
    Key,
    Verified,
    Decrypted,
    Decompressed,
    Xored,
    ReadAsGuid,
    ReadAsNumber,
    ReadAsImage,
    Deserialized,

    /// <summary>Text given to <c>Encoding.GetBytes</c>.</summary>
    Encoded,

    /// <summary>Bytes given to <c>Encoding.GetString</c>.</summary>
    Decoded,
    Written,
}

/// <summary>The members that take text or bytes for a known purpose.</summary>
internal static class Consumers
{
    private const string Crypto = "System.Security.Cryptography.";

    public static readonly ApiTable<Sink> Table = new()
    {
        { Sink.Compared, "System.Object", "Equals" },
        { Sink.Compared, "System.String", "Compare CompareOrdinal CompareTo" },
        { Sink.Compared, "System.MemoryExtensions", "SequenceEqual" },
        { Sink.Compared, "System.Linq.Enumerable", "SequenceEqual" },
        { Sink.Searched, "System.String", "Contains StartsWith EndsWith IndexOf LastIndexOf IndexOfAny" },
        { Sink.Searched, "System.MemoryExtensions", "Contains StartsWith EndsWith IndexOf LastIndexOf IndexOfAny" },
        { Sink.Searched, "System.Linq.Enumerable", "Contains" },
        { Sink.Searched, "System.Collections.Generic.*", "Contains ContainsKey TryGetValue IndexOf" },
        { Sink.Searched, "System.Text.RegularExpressions.Regex", "IsMatch" },
        { Sink.Measured, "System.String", "Length IsNullOrEmpty IsNullOrWhiteSpace" },
        { Sink.Measured, "System.*", "Length IsEmpty" },
        { Sink.Measured, "System.Drawing.Graphics", "MeasureString" },
        { Sink.Measured, "System.Windows.Forms.TextRenderer", "MeasureText" },
        { Sink.Parsed, "System.Convert", "ToByte ToInt16 ToInt32 ToInt64 ToUInt16 ToUInt32 ToUInt64 ToDouble ToDecimal ToBoolean FromBase64String FromHexString" },
        { Sink.Parsed, "System.ValueType", "Parse TryParse ParseExact TryParseExact" },
        { Sink.Parsed, "System.Version", "Parse TryParse" },
        { Sink.Parsed, "System.Net.IPAddress", "Parse TryParse" },

        { Sink.Verified, Crypto + "*", "FixedTimeEquals VerifyData VerifyHash VerifySignature" },
        { Sink.Decrypted, Crypto + "*", "Decrypt TryDecrypt DecryptCbc TryDecryptCbc DecryptEcb TryDecryptEcb DecryptCfb TryDecryptCfb Unprotect" },
        { Sink.Decrypted, "Microsoft.AspNetCore.DataProtection.IDataProtector", "Unprotect" },
        { Sink.Hashed, Crypto + "*", "ComputeHash ComputeHashAsync TryComputeHash HashData HashDataAsync TryHashData AppendData SignData Pbkdf2 DeriveKey" },
        { Sink.Hashed, Crypto + "HashAlgorithm", ".ctor TransformBlock TransformFinalBlock" },
        { Sink.Hashed, Crypto + "DeriveBytes", ".ctor" },
        { Sink.Hashed, "System.IO.Hashing.*", "Hash Append HashToUInt32 HashToUInt64" },
        { Sink.Hashed, "Org.BouncyCastle.Crypto.*", "BlockUpdate" },
        { Sink.Key, Crypto + "*", "Key IV CreateEncryptor CreateDecryptor ImportCspBlob ImportRSAPublicKey ImportRSAPrivateKey ImportECPrivateKey" },
        { Sink.Key, Crypto + "*", "ImportSubjectPublicKeyInfo ImportPkcs8PrivateKey" },
        { Sink.Key, Crypto + "AesGcm", ".ctor" },
        { Sink.Credential, "Microsoft.IdentityModel.Tokens.SymmetricSecurityKey", ".ctor" },
        { Sink.Credential, "System.Net.Http.Headers.AuthenticationHeaderValue", ".ctor" },
        { Sink.Decompressed, "System.IO.Compression.*", "Decompress TryDecompress" },
        { Sink.ReadAsGuid, "System.Guid", ".ctor" },
        { Sink.ReadAsNumber, "System.BitConverter", "ToInt16 ToInt32 ToInt64 ToUInt16 ToUInt32 ToUInt64 ToSingle ToDouble" },
        { Sink.ReadAsNumber, "System.Numerics.BigInteger", ".ctor" },
        { Sink.ReadAsImage, "System.Drawing.Image", ".ctor FromStream" },
        { Sink.Deserialized, "System.IO.BinaryReader", ".ctor" },
        { Sink.Deserialized, "System.Runtime.Serialization.Formatters.Binary.BinaryFormatter", "Deserialize" },
        { Sink.Deserialized, "MessagePack.MessagePackSerializer", "Deserialize" },
        { Sink.Deserialized, "ProtoBuf.Serializer", "Deserialize" },
        { Sink.Deserialized, "Google.Protobuf.MessageParser", "ParseFrom" },

        { Sink.Encoded, "System.Text.Encoding", "GetBytes TryGetBytes" },
        { Sink.Encoded, "System.Net.Http.StringContent", ".ctor" },
        { Sink.Decoded, "System.Text.Encoding", "GetString GetChars TryGetChars" },
        { Sink.Decoded, "System.Text.EncodingExtensions", "GetString" },
        { Sink.Written, "System.IO.Stream", "Write WriteAsync BeginWrite" },
        { Sink.Written, "System.IO.TextWriter", "Write WriteAsync WriteLine WriteLineAsync" },
        { Sink.Written, "System.Net.Sockets.Socket", "Send SendAsync SendTo SendToAsync BeginSend" },
        { Sink.Written, "System.IO.File", "WriteAllBytes WriteAllBytesAsync WriteAllText WriteAllTextAsync AppendAllText AppendAllTextAsync" },
    };

    /// <summary>Whether the sink reads back what a producer of this kind made.</summary>
    public static bool Reads(this Sink sink, ByteKind kind) => (sink, kind) switch
    {
        (Sink.Verified, _) => kind.IsHashLike(),
        (Sink.Key, ByteKind.Key or ByteKind.Random or ByteKind.DerivedKey) => true,
        (Sink.Decrypted, ByteKind.Ciphertext) or (Sink.Decompressed, ByteKind.Compressed) or (Sink.Xored, ByteKind.Xor) => true,
        (Sink.ReadAsGuid, ByteKind.Guid) or (Sink.ReadAsNumber, ByteKind.Number) => true,
        (Sink.ReadAsImage, ByteKind.Image) or (Sink.Deserialized, ByteKind.Serialized) => true,
        _ => false,
    };

    /// <summary>Whether only binary data makes sense in the sink.</summary>
    public static bool NeedsBinary(this Sink sink) => sink is Sink.Decrypted or Sink.Decompressed or Sink.ReadAsGuid or Sink.ReadAsNumber or Sink.ReadAsImage;
}
