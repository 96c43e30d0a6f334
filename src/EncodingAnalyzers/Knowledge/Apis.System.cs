namespace EncodingAnalyzers.Knowledge;

// The members of processes, logs, tasks and the runtime.
internal static partial class Apis
{
    public static readonly Api AnyGetType = Api.Named("GetType");
    public static readonly Api AnyValue = Api.Named("Value");
    public static readonly Api ConsoleOutputEncoding = Api.Of(Types.Console, "OutputEncoding");
    public static readonly Api ContinueWith = Api.Named("ContinueWith");
    public static readonly Api DllImport = Api.Of(Types.DllImportAttribute, ".ctor");
    public static readonly Api LogAlarm = Api.Named("Warn Warning Error Fatal LogWarning LogError LogCritical");
    public static readonly Api ObjectInspections = Api.Named("Equals ReferenceEquals ToString");
    public static readonly Api ProcessOutputEncodings = Api.Named("StandardOutputEncoding StandardErrorEncoding");

    /// <summary>The second name is the one that the compiler gives to top-level statements.</summary>
    public static readonly Api EntryPoint = Api.Named("Main <Main>$");

    public static readonly Api OwnResource = Api.Of(Types.Assembly, "GetManifestResourceStream");
    public static readonly Api DiagnosticOutput = Api.Of(Types.Debug, "Write WriteLine Print")
        .Or(Types.Trace, "Write WriteLine");

    /// <summary>What puts a text before a person's eyes.</summary>
    public static readonly Api Showing = Api.Of(Types.Console, "Write WriteLine")
        .Or(Types.FormsControl, "Text")
        .Or(Types.FormsMessageBox, "Show")
        .Or(Types.WpfMessageBox, "Show");
}
