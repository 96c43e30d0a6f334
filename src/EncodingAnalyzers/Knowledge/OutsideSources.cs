namespace EncodingAnalyzers.Knowledge;

internal enum OutsideSource
{
    Request,
    Screen,
    Stream,
    Database,
    FileName,
    ErrorMessage,
    Document,
}

/// <summary>The members whose text a person or another program chose.</summary>
internal static class OutsideSources
{
    public static readonly ApiTable<OutsideSource> Table = new()
    {
        { OutsideSource.Request, Types.IQueryCollection, "this[]" },
        { OutsideSource.Request, Types.IFormCollection, "this[]" },
        { OutsideSource.Request, Types.IFormFile, "FileName" },
        { OutsideSource.Screen, Types.FormsControl, "Text" },
        { OutsideSource.Screen, Types.WpfTextBox, "Text" },
        { OutsideSource.Screen, Types.WpfPasswordBox, "Password" },
        { OutsideSource.Screen, Types.WebTextControl, "Text" },
        { OutsideSource.Screen, Types.FormsClipboard, "GetText" },
        { OutsideSource.Screen, Types.WpfClipboard, "GetText" },
        { OutsideSource.Stream, Types.StreamReader, "ReadLine ReadLineAsync ReadToEnd ReadToEndAsync" },
        { OutsideSource.Stream, Types.TextReader, "ReadLine ReadLineAsync ReadToEnd ReadToEndAsync" },
        { OutsideSource.Database, Types.IDataRecord, "GetString" },
        { OutsideSource.FileName, Types.FileSystemInfo, "Name FullName" },
        { OutsideSource.FileName, Types.Directory, "GetFiles GetDirectories EnumerateFiles EnumerateDirectories" },
        { OutsideSource.FileName, Types.FormsFileDialog, "FileName FileNames" },
        { OutsideSource.ErrorMessage, Types.Exception, "Message ToString" },
        { OutsideSource.Document, Types.XElement, "Value" },
        { OutsideSource.Document, Types.JsonElement, "GetString" },
    };

    /// <summary>The base types whose public methods a web framework calls with the values of a request.</summary>
    public static readonly Spelling RequestHandlers = new("Controller ControllerBase ApiController PageModel Hub");

    public static string Describe(this OutsideSource source) =>
        source switch
        {
            OutsideSource.Request => "a request",
            OutsideSource.Screen => "what a person typed",
            OutsideSource.Stream => "a file or stream",
            OutsideSource.Database => "a database",
            OutsideSource.FileName => "a file's name",
            OutsideSource.ErrorMessage => "an exception's message",
            _ => "a document",
        };
}
