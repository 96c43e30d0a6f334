using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace EncodingAnalyzers.PackageTests;

/// <summary>A test that needs csharp-ls, which .ci/run installs.</summary>
public sealed class LanguageServerFactAttribute : FactAttribute
{
    public LanguageServerFactAttribute() =>
        Skip = LanguageServer.Program is null ? "Set CSHARP_LS to the path of csharp-ls." : null;
}

/// <summary>Just enough of a client to open a file in csharp-ls, over its standard streams, and ask for the diagnostics.</summary>
internal sealed class LanguageServer : IDisposable
{
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private readonly Process process;
    private readonly string folder;
    private int lastId;

    public LanguageServer(string folder)
    {
        var start = Shell.StartInfo(Program, folder);
        start.RedirectStandardInput = true;
        (this.folder, process) = (folder, Process.Start(start));
        process.BeginErrorReadLine();
    }

    public static string Program => Environment.GetEnvironmentVariable("CSHARP_LS");

    public async Task<JsonArray> DiagnosticsAsync(string file)
    {
        var (root, uri) = (new Uri(folder).AbsoluteUri, new Uri(Path.Combine(folder, file)).AbsoluteUri);
        var capabilities = new
        {
            workspace = new { configuration = true },
            textDocument = new { diagnostic = new { }, publishDiagnostics = new { codeDescriptionSupport = true } },
        };
        await AskAsync(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = root,
                workspaceFolders = new[] { new { uri = root, name = "App" } },
                capabilities,
            }
        );
        Send(
            new
            {
                jsonrpc = "2.0",
                method = "initialized",
                @params = new { },
            }
        );
        var textDocument = new
        {
            uri,
            languageId = "csharp",
            version = 1,
            text = File.ReadAllText(Path.Combine(folder, file), Encoding.UTF8),
        };
        Send(
            new
            {
                jsonrpc = "2.0",
                method = "textDocument/didOpen",
                @params = new { textDocument },
            }
        );

        // The answers are empty until the project has loaded.
        while (true)
        {
            if (
                (await AskAsync("textDocument/diagnostic", new { textDocument = new { uri } }))?["items"] is JsonArray
                {
                    Count: > 0
                } items
            )
            {
                return items;
            }

            await Task.Delay(500, patience.Token);
        }
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
        patience.Dispose();
    }

    private async Task<JsonNode> AskAsync(string method, object parameters)
    {
        Send(
            new
            {
                jsonrpc = "2.0",
                id = ++lastId,
                method,
                @params = parameters,
            }
        );
        while (true)
        {
            var message = await ReceiveAsync();
            if (message["method"] is not { } asked)
                return message["result"];
            if (message["id"] is not { } id)
                continue;
            Send(
                new
                {
                    jsonrpc = "2.0",
                    id,
                    result = (string)asked == "workspace/configuration"
                        ? new[] { new { analyzersEnabled = true } }
                        : null,
                }
            );
        }
    }

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        process.StandardInput.BaseStream.Write([
            .. Encoding.UTF8.GetBytes($"Content-Length: {body.Length}\r\n\r\n"),
            .. body,
        ]);
        process.StandardInput.BaseStream.Flush();
    }

    private async Task<JsonNode> ReceiveAsync()
    {
        var header = "";
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
            header += (char)(await ReadAsync(1))[0];
        var length = header
            .Split("\r\n")
            .Single(line => line.StartsWith("Content-Length:", StringComparison.Ordinal))
            .Split(':')[1];
        return JsonNode.Parse(await ReadAsync(int.Parse(length, CultureInfo.InvariantCulture)));
    }

    private async Task<byte[]> ReadAsync(int count)
    {
        var bytes = new byte[count];
        await process.StandardOutput.BaseStream.ReadExactlyAsync(bytes).AsTask().WaitAsync(patience.Token);
        return bytes;
    }
}
