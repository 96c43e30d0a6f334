namespace EncodingAnalyzers.Knowledge;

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
    public static readonly ApiTable<Sink> Table = new()
    {
        { Sink.Compared, Types.Object, "Equals" },
        { Sink.Compared, Types.String, "Compare CompareOrdinal CompareTo" },
        { Sink.Compared, Types.MemoryExtensions, "SequenceEqual" },
        { Sink.Compared, Types.Enumerable, "SequenceEqual" },
        { Sink.Searched, Types.String, "Contains StartsWith EndsWith IndexOf LastIndexOf IndexOfAny" },
        { Sink.Searched, Types.MemoryExtensions, "Contains StartsWith EndsWith IndexOf LastIndexOf IndexOfAny" },
        { Sink.Searched, Types.Enumerable, "Contains" },
        { Sink.Searched, Types.AnyOfGenericCollections, "Contains ContainsKey TryGetValue IndexOf" },
        { Sink.Searched, Types.Regex, "IsMatch" },
        { Sink.Measured, Types.String, "Length IsNullOrEmpty IsNullOrWhiteSpace" },
        { Sink.Measured, Types.AnyOfSystem, "Length IsEmpty" },
        { Sink.Measured, Types.Graphics, "MeasureString" },
        { Sink.Measured, Types.TextRenderer, "MeasureText" },
        {
            Sink.Parsed,
            Types.Convert,
            "ToByte ToInt16 ToInt32 ToInt64 ToUInt16 ToUInt32 ToUInt64 ToDouble ToDecimal ToBoolean FromBase64String FromHexString"
        },
        { Sink.Parsed, Types.ValueType, "Parse TryParse ParseExact TryParseExact" },
        { Sink.Parsed, Types.Version, "Parse TryParse" },
        { Sink.Parsed, Types.IPAddress, "Parse TryParse" },
        { Sink.Verified, Types.AnyOfCryptography, "FixedTimeEquals VerifyData VerifyHash VerifySignature" },
        {
            Sink.Decrypted,
            Types.AnyOfCryptography,
            "Decrypt TryDecrypt DecryptCbc TryDecryptCbc DecryptEcb TryDecryptEcb DecryptCfb TryDecryptCfb Unprotect"
        },
        { Sink.Decrypted, Types.IDataProtector, "Unprotect" },
        {
            Sink.Hashed,
            Types.AnyOfCryptography,
            "ComputeHash ComputeHashAsync TryComputeHash HashData HashDataAsync TryHashData AppendData SignData Pbkdf2 DeriveKey"
        },
        { Sink.Hashed, Types.HashAlgorithm, ".ctor TransformBlock TransformFinalBlock" },
        { Sink.Hashed, Types.DeriveBytes, ".ctor" },
        { Sink.Hashed, Types.AnyOfHashing, "Hash Append HashToUInt32 HashToUInt64" },
        { Sink.Hashed, Types.AnyOfBouncyCastle, "BlockUpdate" },
        {
            Sink.Key,
            Types.AnyOfCryptography,
            "Key IV CreateEncryptor CreateDecryptor ImportCspBlob ImportRSAPublicKey ImportRSAPrivateKey ImportECPrivateKey"
        },
        { Sink.Key, Types.AnyOfCryptography, "ImportSubjectPublicKeyInfo ImportPkcs8PrivateKey" },
        { Sink.Key, Types.AesGcm, ".ctor" },
        { Sink.Credential, Types.SymmetricSecurityKey, ".ctor" },
        { Sink.Credential, Types.AuthenticationHeaderValue, ".ctor" },
        { Sink.Decompressed, Types.AnyOfCompression, "Decompress TryDecompress" },
        { Sink.ReadAsGuid, Types.Guid, ".ctor" },
        {
            Sink.ReadAsNumber,
            Types.BitConverter,
            "ToInt16 ToInt32 ToInt64 ToUInt16 ToUInt32 ToUInt64 ToSingle ToDouble"
        },
        { Sink.ReadAsNumber, Types.BigInteger, ".ctor" },
        { Sink.ReadAsImage, Types.Image, ".ctor FromStream" },
        { Sink.Deserialized, Types.BinaryReader, ".ctor" },
        { Sink.Deserialized, Types.BinaryFormatter, "Deserialize" },
        { Sink.Deserialized, Types.MessagePackSerializer, "Deserialize" },
        { Sink.Deserialized, Types.ProtoBufSerializer, "Deserialize" },
        { Sink.Deserialized, Types.MessageParser, "ParseFrom" },
        { Sink.Encoded, Types.Encoding, "GetBytes TryGetBytes" },
        { Sink.Encoded, Types.StringContent, ".ctor" },
        { Sink.Decoded, Types.Encoding, "GetString GetChars TryGetChars" },
        { Sink.Decoded, Types.EncodingExtensions, "GetString" },
        { Sink.Written, Types.Stream, "Write WriteAsync BeginWrite" },
        { Sink.Written, Types.TextWriter, "Write WriteAsync WriteLine WriteLineAsync" },
        { Sink.Written, Types.Socket, "Send SendAsync SendTo SendToAsync BeginSend" },
        {
            Sink.Written,
            Types.File,
            "WriteAllBytes WriteAllBytesAsync WriteAllText WriteAllTextAsync AppendAllText AppendAllTextAsync"
        },
    };

    /// <summary>Whether the sink reads back what a producer of this kind made.</summary>
    public static bool Reads(this Sink sink, ByteKind kind) =>
        (sink, kind) switch
        {
            (Sink.Verified, _) => kind.IsHashLike(),
            (Sink.Key, ByteKind.Key or ByteKind.Random or ByteKind.DerivedKey) => true,

            (Sink.Decrypted, ByteKind.Ciphertext) or (Sink.Decompressed, ByteKind.Compressed) => true,
            (Sink.Xored, ByteKind.Xor) => true,
            (Sink.ReadAsGuid, ByteKind.Guid) or (Sink.ReadAsNumber, ByteKind.Number) => true,
            (Sink.ReadAsImage, ByteKind.Image) or (Sink.Deserialized, ByteKind.Serialized) => true,
            _ => false,
        };

    /// <summary>Whether only binary data makes sense in the sink.</summary>
    public static bool NeedsBinary(this Sink sink) =>
        sink is Sink.Decrypted or Sink.Decompressed or Sink.ReadAsGuid or Sink.ReadAsNumber or Sink.ReadAsImage;
}
