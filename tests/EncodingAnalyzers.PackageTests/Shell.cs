using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace EncodingAnalyzers.PackageTests;

public sealed partial record CommandResult(int ExitCode, string Output)
{
    /// <summary>The ids of the diagnostics of this severity in a build's output, each once, in order.</summary>
    public string[] Ids(string severity) =>
        [
            .. Diagnostic()
                .Matches(Output)
                .Where(match => match.Groups[1].Value == severity)
                .Select(match => match.Groups[2].Value)
                .Distinct()
                .Order(),
        ];

    public CommandResult Succeeded()
    {
        Assert.True(ExitCode == 0, Output);
        return this;
    }

    [GeneratedRegex(@"\b(warning|error) ([A-Z]+\d+):")]
    private static partial Regex Diagnostic();
}

/// <summary>Runs a program as a user would from a terminal.</summary>
internal static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static CommandResult Dotnet(string folder, params string[] arguments) => Run("dotnet", folder, arguments);

    public static CommandResult Run(string program, string folder, params string[] arguments)
    {
        using var process = Process.Start(StartInfo(program, folder, arguments));
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} {string.Join(' ', arguments)} did not end within {Patience}.");
        }

        return new(process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }

    public static ProcessStartInfo StartInfo(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // The test host's own MSBuild settings would leak into the child, and a lingering node would hold its output open.
        foreach (
            var name in start
                .Environment.Keys.Where(key => key.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        return start;
    }
}
