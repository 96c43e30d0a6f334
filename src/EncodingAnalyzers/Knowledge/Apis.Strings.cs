namespace EncodingAnalyzers.Knowledge;

// The members of strings, spans and builders.
internal static partial class Apis
{
    public static readonly Api AnyFormat = Api.Named("Format");
    public static readonly Api AnyParse = Api.Named("Parse TryParse ParseExact TryParseExact");
    public static readonly Api AnyReplace = Api.Named("Replace");
    public static readonly Api AnySplit = Api.Named("Split");
    public static readonly Api TakingPiece = Api.Of(Types.String, "Split Substring");
    public static readonly Api AnyToString = Api.Named("ToString");
    public static readonly Api AppendFormatted = Api.Named("AppendFormatted");
    public static readonly Api AppendOrWrite = Api.Named("Append Write");
    public static readonly Api ChangeCase = Api.Named("ToUpper ToLower ToUpperInvariant ToLowerInvariant");
    public static readonly Api CompositeFormatting = Api.Named("Format AppendFormat Write");
    public static readonly Api ConcatOrJoin = Api.Named("Concat Join");
    public static readonly Api EnumNames = Api.Of(Types.Enum, "GetName GetNames");
    public static readonly Api FormatInvariantly = Api.Of(Types.FormattableString, "Invariant");
    public static readonly Api GetChunks = Api.Named("GetChunks");
    public static readonly Api InvariantCulture = Api.Named("InvariantCulture InvariantInfo");
    public static readonly Api IsNullOrEmpty = Api.Named("IsNullOrEmpty");
    public static readonly Api MeasureDrawnText = Api.Named("MeasureString MeasureText");
    public static readonly Api PartOfText = Api.Named("Substring Slice AsSpan");
    public static readonly Api StringBuilderAppend = Api.Of(Types.StringBuilder, "Append");
    public static readonly Api StringBuilderInsert = Api.Of(Types.StringBuilder, "Insert");
    public static readonly Api StringConcat = Api.Of(Types.String, "Concat");
    public static readonly Api StringFormat = Api.Of(Types.String, "Format");
    public static readonly Api StringJoin = Api.Of(Types.String, "Join");
    public static readonly Api TextEdits = Api.Named("Replace Substring Remove");
    public static readonly Api TryFormat = Api.Named("TryFormat");
    public static readonly Api WriteOrWriteLine = Api.Named("Write WriteLine WriteAsync WriteLineAsync");

    /// <summary>What can make a writer whose text stays in memory.</summary>
    public static readonly Api InMemoryWriterMakers = Api.Of(Types.StringWriter, ".ctor").Or(Types.XmlWriter, "Create");

    public static readonly Api Padding = Api.Of(Types.String, "PadLeft PadRight");
    public static readonly Api TestsForNoText = Api.Of(Types.String, "IsNullOrEmpty IsNullOrWhiteSpace");

    /// <summary>They write a line break after their value.</summary>
    public static readonly Api LineWrites = Api.Named("AppendLine WriteLine WriteLineAsync");

    /// <summary>Searches that can tell what a text starts with.</summary>
    public static readonly Api SearchAtStart = Api.Named("StartsWith IndexOf");

    /// <summary>Searches that an extra char at the start does not disturb.</summary>
    public static readonly Api SearchPastStart = Api.Named("Contains EndsWith");

    /// <summary>They put their arguments into a larger text.</summary>
    public static readonly Api TextComposition = Api.Of(Types.String, "Format Concat Join")
        .Or(Types.StringBuilder, "Append AppendLine AppendFormat Insert");

    /// <summary>What makes or writes a text out of a sequence of chars.</summary>
    public static readonly Api TextFromChars = Api.Of(Types.String, ".ctor Concat Join")
        .Or(Types.StringBuilder, "Append")
        .Or(Types.TextWriter, "Write WriteLine");

    /// <summary>They take an array of chars as text.</summary>
    public static readonly Api TextOfCharBuffer = Api.Of(Types.String, ".ctor")
        .Or(Types.StringBuilder, "Append")
        .Or(Types.TextWriter, "Write");

    /// <summary>The same text under another type.</summary>
    public static readonly Api ViewOfText = Api.Named("AsSpan ToCharArray ToString");

    /// <summary>The same text as a sequence of chars or runes.</summary>
    public static readonly Api ViewOfUnits = Api.Named("AsSpan ToCharArray EnumerateRunes");

    /// <summary>The members whose result holds all of the text that they are called on.</summary>
    public static readonly Api WholeOfText = Api.Named("ToString PadRight PadLeft");

    /// <summary>What takes the text out of such a writer, or out of its builder.</summary>
    public static readonly Api WrittenTextGetters = Api.Named("ToString GetStringBuilder");

    public static readonly Api EnumerateRunes = Api.Named("EnumerateRunes");
}
