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
        var decoder = Encoding.UTF8.GetDecoder();
        while ((count = await input.ReadAsync(buffer)) > 0) text.Append(DecodePiece(decoder, buffer.Span[..count], flush: false));
        text.Append(DecodePiece(decoder, default, flush: true));
        return text.ToString();
    }

    public static async Task<string> Message(WebSocket socket)
    {
        var text = "";
        var buffer = new byte[16];
        WebSocketReceiveResult result;
        var decoder = Encoding.UTF8.GetDecoder();
        do
        {
            result = await socket.ReceiveAsync(new ArraySegment<byte>(buffer), CancellationToken.None);
            text += DecodePiece(decoder, buffer, 0, result.Count, flush: result.EndOfMessage);
        }
        while (!result.EndOfMessage);
        return text;
    }

    public static string Segments(ReadOnlySequence<byte> bytes)
    {
        var text = new StringBuilder();
        var decoder = Encoding.UTF8.GetDecoder();
        foreach (var segment in bytes) text.Append(DecodePiece(decoder, segment.Span, flush: false));
        text.Append(DecodePiece(decoder, default, flush: true));
        return text.ToString();
    }

    public static void Chunks(StringBuilder text, Stream output)
    {
        var encoder = Encoding.UTF8.GetEncoder();
        foreach (var chunk in text.GetChunks()) output.Write(EncodePiece(encoder, chunk.ToString(), flush: false));
        var rest = EncodePiece(encoder, default, flush: true);
        if (rest.Length > 0) output.Write(rest);
    }

    private static string DecodePiece(Decoder decoder, ReadOnlySpan<byte> bytes, bool flush)
    {
        var chars = new char[decoder.GetCharCount(bytes, flush)];
        return new string(chars, 0, decoder.GetChars(bytes, chars, flush));
    }

    private static string DecodePiece(Decoder decoder, byte[] bytes, int index, int count, bool flush)
    {
        var chars = new char[decoder.GetCharCount(bytes, index, count, flush)];
        return new string(chars, 0, decoder.GetChars(bytes, index, count, chars, 0, flush));
    }

    private static byte[] EncodePiece(Encoder encoder, ReadOnlySpan<char> chars, bool flush)
    {
        var bytes = new byte[encoder.GetByteCount(chars, flush)];
        encoder.GetBytes(chars, bytes, flush);
        return bytes;
    }
}
