using System.IO;
using System.Text;

public static class Subject
{
    public static byte[] Sent(string text)
    {
        var peer = new MemoryStream();
        var wire = ToWire(text);
        peer.Write(wire, 0, wire.Length);
        return peer.ToArray();
    }

    private static byte[] ToWire(string text) => Encoding.UTF8.GetBytes(text);
}
