namespace EncodingAnalyzers.Knowledge;

// The members that read and write XML and JSON.
internal static partial class Apis
{
    public static readonly Api AnySave = Api.Named("Save");
    public static readonly Api AnySerialize = Api.Named("Serialize");
    public static readonly Api JsonParsing = Api.Named("Parse Deserialize").Or(Types.Utf8JsonReader, ".ctor");
    public static readonly Api NewXmlTextWriter = Api.Of(Types.XmlTextWriter, ".ctor");
    public static readonly Api Save = Api.Named("Save SaveAsync");
    public static readonly Api Serializing = Api.Named("Serialize SerializeAsync SerializeToUtf8Bytes");
    public static readonly Api XmlSerializerSerialize = Api.Of(Types.XmlSerializer, "Serialize");
    public static readonly Api XmlSettingsEncoding = Api.Of(Types.XmlWriterSettings, "Encoding");
    public static readonly Api XmlWriterCreate = Api.Of(Types.XmlWriter, "Create");

    /// <summary>The settings that can leave the XML declaration out.</summary>
    public static readonly Api XmlDeclarationSettings = Api.Named("OmitXmlDeclaration ConformanceLevel");

    /// <summary>What writes an XML declaration to a writer.</summary>
    public static readonly Api XmlDocumentStarters = Api.Named("WriteStartDocument Serialize Save");
}
