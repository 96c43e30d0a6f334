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

    /// <summary>They choose the encoding themselves when they are given a stream.</summary>
    public static readonly Api XmlSave = Api.Of(Types.XDocument, "Save SaveAsync")
        .Or(Types.XElement, "Save SaveAsync")
        .Or(Types.XStreamingElement, "Save")
        .Or(Types.XmlDocument, "Save");

    /// <summary>Those of them that go by the document's declaration.</summary>
    public static readonly Api DeclaredXmlSave = Api.Of(Types.XDocument, "Save SaveAsync")
        .Or(Types.XmlDocument, "Save");

    public static readonly Api XmlDeclarationMakers = Api.Of(Types.XmlDocument, "CreateXmlDeclaration");
    public static readonly Api XmlDeclarationOfDocument = Api.Of(Types.XDocument, "Declaration");
    public static readonly Api XmlParsing = Api.Of(Types.XDocument, "Parse").Or(Types.XmlDocument, "LoadXml");

    /// <summary>The names under which libraries parse JSON or XML from a string.</summary>
    public static readonly Api DocumentParsing = Api.Named("Parse Deserialize DeserializeObject LoadXml FromJson");
}
