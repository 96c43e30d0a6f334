namespace EncodingAnalyzers.Knowledge;

/// <summary>The optional companion package.</summary>
internal static class RuntimeLibrary
{
    public const string Namespace = "EncodingAnalyzers.Runtime";
    public const string UnicodeText = Namespace + ".UnicodeText";
    public const string BinaryText = Namespace + ".BinaryText";
    public const string TextEncodings = Namespace + ".TextEncodings";

    public static bool HasRuntimeLibrary(this Compilation compilation) =>
        compilation.PublicType(UnicodeText) is not null;
}
