namespace EncodingAnalyzers.Knowledge;

// The members of ciphers and hashes.
internal static partial class Apis
{
    public static readonly Api CreateDecryptor = Api.Named("CreateDecryptor");
    public static readonly Api CreateEncryptor = Api.Named("CreateEncryptor");
    public static readonly Api NewCryptoStream = Api.Of(Types.CryptoStream, ".ctor");
    public static readonly Api TransformBlock = Api.Named("TransformFinalBlock TransformBlock");
}
