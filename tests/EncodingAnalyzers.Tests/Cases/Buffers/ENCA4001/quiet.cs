// targets: net10.0
using System;
using System.Buffers;
using System.Collections.Generic;
using System.IO;
using System.IO.Pipelines;
using System.Linq;
using System.Net.Sockets;
using System.Text;

public static class Subject
{
    public static string Western(Stream input)
    {
        var (text, buffer) = (new StringBuilder(), new byte[16]);
        for (int count; (count = input.Read(buffer)) > 0;) text.Append(Encoding.Latin1.GetString(buffer, 0, count));
        return text.ToString();
    }

    public static string Filled(Stream input)
    {
        var (buffer, total) = (new byte[256], 0);
        for (int count; (count = input.Read(buffer, total, buffer.Length - total)) > 0;) total += count;
        return Encoding.UTF8.GetString(buffer, 0, total);
    }

    public static IEnumerable<string> Datagrams()
    {
        var socket = new Socket(SocketType.Dgram, ProtocolType.Udp);
        var buffer = new byte[1500];
        while (true) yield return Encoding.UTF8.GetString(buffer, 0, socket.Receive(buffer));
    }

    public static IEnumerable<string> Records(Stream input)
    {
        var buffer = new byte[256];
        for (int size; (size = input.ReadByte()) > 0;)
        {
            var count = input.Read(buffer, 0, size);
            yield return Encoding.UTF8.GetString(buffer, 0, count);
        }
    }

    public static async IAsyncEnumerable<string> Lines(PipeReader reader)
    {
        while (true)
        {
            var buffer = (await reader.ReadAsync()).Buffer;
            if (buffer.PositionOf((byte)'\n') is { } end) yield return Encoding.UTF8.GetString(buffer.Slice(0, end));
        }
    }

    public static IEnumerable<string> Heads(string[] paths, Func<string, Stream> open)
    {
        foreach (var path in paths)
        {
            using var input = open(path);
            var buffer = new byte[4096];
            var count = input.Read(buffer, 0, buffer.Length);
            yield return Encoding.UTF8.GetString(buffer, 0, count);
        }
    }
}
