using System.Net;
using System.Net.Sockets;
using System.Text;

namespace EncodingAnalyzers.Tests.Harness;

/// <summary>What the expressions in a case's header can call.</summary>
public static class Probe
{
    /// <summary>U+20BB7, a letter in Japanese family names.</summary>
    public const string Han = "\U00020BB7";

    /// <summary>U+10400 and U+10428, a Deseret letter in both cases.</summary>
    public const string Capital = "\U00010400",
        Small = "\U00010428";

    public const string Emoji = "\U0001F600";

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static string Hex(IEnumerable<byte> bytes) => Convert.ToHexString([.. bytes]);

    public static bool IsWellFormed(string text) => !text.EnumerateRunes().Contains(Rune.ReplacementChar);

    public static string Joined<T>(IEnumerable<T> pieces) => string.Join('|', pieces);

    public static bool Throws<TException>(Action action) => Record.Exception(action) is TException;

    /// <summary>The bytes that an action writes to a stream, in hex.</summary>
    public static string Sent(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return Hex(stream.ToArray());
    }

    /// <summary>The bytes that an action writes to a file, in hex.</summary>
    public static string Saved(Action<string> write) => WithFile([], path =>
        {
            write(path);
            return Hex(File.ReadAllBytes(path));
        });

    /// <summary>A stream that gives one byte a read.</summary>
    public static Stream Trickle(params byte[] content) => new OneByteAtATime(content);

    /// <summary>The bytes that an action sends over a loopback connection, in hex.</summary>
    public static string OverSocket(Action<TcpClient> send)
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        using (var client = new TcpClient())
        {
            client.Connect((IPEndPoint)listener.LocalEndpoint);
            send(client);
        }

        using var peer = listener.AcceptTcpClient();
        return Sent(peer.GetStream().CopyTo);
    }

    public static T WithFile<T>(byte[] content, Func<string, T> use)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, content);
            return use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private sealed class OneByteAtATime(byte[] content) : MemoryStream(content)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1));
    }
}
