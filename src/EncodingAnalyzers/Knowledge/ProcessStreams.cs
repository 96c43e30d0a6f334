namespace EncodingAnalyzers.Knowledge;

/// <param name="Name">The property of a process that holds the stream.</param>
/// <param name="EncodingProperty">The property of its start info that chooses the stream's encoding.</param>
/// <param name="LineReader">The name for a method that reads the stream line by line.</param>
internal sealed record ProcessStream(string Name, string EncodingProperty, string LineReader);

/// <summary>The standard streams of a child process.</summary>
internal static class ProcessStreams
{
    public const string RedirectionPrefix = "RedirectStandard";

    public static readonly Dictionary<string, ProcessStream> ByRedirection = new(StringComparer.Ordinal)
    {
        ["RedirectStandardOutput"] = new("StandardOutput", "StandardOutputEncoding", "BeginOutputReadLine"),
        ["RedirectStandardError"] = new("StandardError", "StandardErrorEncoding", "BeginErrorReadLine"),
        ["RedirectStandardInput"] = new("StandardInput", "StandardInputEncoding", "BeginInputReadLine"),
    };
}
