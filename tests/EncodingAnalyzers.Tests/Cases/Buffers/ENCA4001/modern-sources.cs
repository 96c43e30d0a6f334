// targets: net10.0
// repaired: Subject.Spans(Trickle(0xC3, 0xA9)).Result == "é" && Sent(stream => Subject.Chunks(new StringBuilder(2).Append("a😀"), stream)) == "61F09F9880"
// repaired: Subject.Message(System.Net.WebSockets.WebSocket.CreateFromStream(new MemoryStream([0x01, 1, 0xC3, 0x80, 1, 0xA9]), new System.Net.WebSockets.WebSocketCreationOptions())).Result == "é"
// kept: Subject.Segments(new(Utf8("é"))) == "é"
using System;
using System.Buffers;
using System.IO;
using System.Net.WebSockets;
using System.Text;
using System.Threading;
using System.Threading.Tasks;

public static class Subject
{
    public static async Task<string> Spans(Stream input)
    {
        var text = new StringBuilder();
        Memory<byte> buffer = new byte[16];
        int count;
        while ((count = await input.ReadAsync(buffer)) > 0) text.Append({|ENCA4001:Encoding.UTF8.GetString(buffer.Span[..count])|});
        return text.ToString();
    }

    public static async Task<string> Message(WebSocket socket)
    {
        var text = "";
        var buffer = new byte[16];
        WebSocketReceiveResult result;
        do
        {
            result = await socket.ReceiveAsync(new ArraySegment<byte>(buffer), CancellationToken.None);
            text += {|ENCA4001:Encoding.UTF8.GetString(buffer, 0, result.Count)|};
        }
        while (!result.EndOfMessage);
        return text;
    }

    public static string Segments(ReadOnlySequence<byte> bytes)
    {
        var text = new StringBuilder();
        foreach (var segment in bytes) text.Append({|ENCA4001:Encoding.UTF8.GetString(segment.Span)|});
        return text.ToString();
    }

    public static void Chunks(StringBuilder text, Stream output)
    {
        foreach (var chunk in text.GetChunks()) output.Write({|ENCA4001:Encoding.UTF8.GetBytes(chunk.ToString())|});
    }
}
